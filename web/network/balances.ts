import type { Shown } from "../state/store.js";
import { type Crossing, type Tree, treeOf } from "./tree.js";

/** Checkpoints hold at most this many numbers in all. */
const CHECKPOINT_BUDGET = 4_000_000;
const LEAST_STRIDE = 256;
/** A shortfall below this share of the amount is rounding. */
const ROUNDING = 1e-9;

/** Where channels are optional, one that no accepted payment crosses is left unopened. */
export function isOpen({ solution, funding }: Shown, channel: number): boolean {
  return solution.summary.connected || funding.own[channel] + funding.other[channel] > 0;
}

export function hasUnopened(shown: Shown): boolean {
  return shown.solution.parent.some((above, party) => above !== party && !isOpen(shown, party));
}

/** Balances at any step, and how much of the plan's costs has come up by then. A seek replays only from the checkpoint before it. */
export class Balances {
  readonly tree: Tree;
  /** By step: the cost of the funds, which are locked from the start (or the interest run up by then), of the rejections so far, and their number. */
  readonly capacityCost: Float64Array;
  readonly rejectionCost: Float64Array;
  readonly rejected: Uint32Array;
  private readonly stride: number;
  private readonly checkpoints: Float64Array[] = [];
  /** The net flow up each channel after `step` payments. */
  private readonly flow: Float64Array;
  private step: number;

  constructor(private readonly shown: Shown) {
    const { from, to, amount, names, time } = shown.prepared.traffic;
    const { summary, fees } = shown.solution;
    const { cost } = shown.funding;
    const span = time?.length && summary.interest !== undefined ? time[time.length - 1] - time[0] : 0;
    this.tree = treeOf(shown.solution.parent);
    this.stride = Math.max(LEAST_STRIDE, Math.ceil((amount.length * names.length) / CHECKPOINT_BUDGET));
    this.capacityCost = new Float64Array(amount.length + 1).fill(span > 0 ? 0 : cost.capacity);
    this.rejectionCost = new Float64Array(amount.length + 1);
    this.rejected = new Uint32Array(amount.length + 1);
    const flow = new Float64Array(names.length);
    let payment = 0;
    const cross = (channel: number, direction: number): void => {
      flow[channel] += direction * amount[payment];
    };
    for (; payment <= amount.length; payment++) {
      if (payment % this.stride === 0) this.checkpoints.push(flow.slice());
      if (payment === amount.length) break;
      const refused = 1 - shown.accepted[payment];
      if (!refused) this.tree.walk(from[payment], to[payment], cross);
      if (time && span > 0) this.capacityCost[payment + 1] = ((time[payment] - time[0]) / span) * cost.capacity;
      this.rejectionCost[payment + 1] = this.rejectionCost[payment] + refused * fees[payment];
      this.rejected[payment + 1] = this.rejected[payment] + refused;
    }
    this.flow = flow;
    this.step = amount.length;
  }

  capacity(channel: number): number {
    return this.shown.funding.own[channel] + this.shown.funding.other[channel];
  }

  /** What a channel's lower end holds once `step` payments are settled. */
  at(channel: number, step: number): number {
    if (step !== this.step) this.seek(step);
    return this.shown.funding.own[channel] - this.flow[channel];
  }

  /** What each end holds, lower end first, without the dust that rounding leaves. */
  ends(channel: number, step: number): [own: number, other: number] {
    const [own, capacity] = [this.at(channel, step), this.capacity(channel)];
    const clean = (value: number): number => (value > capacity * ROUNDING ? value : 0);
    return [clean(own), clean(capacity - own)];
  }

  route(payment: number): Crossing[] {
    const { from, to } = this.shown.prepared.traffic;
    return this.tree.route(from[payment], to[payment]);
  }

  /** The first of a payment's crossings whose sending end holds too little when it comes, or -1. */
  dryCrossing(payment: number): number {
    const needed = this.shown.prepared.traffic.amount[payment] * (1 - ROUNDING);
    return this.route(payment).findIndex(
      ({ channel, from }) => this.ends(channel, payment)[from === channel ? 0 : 1] < needed,
    );
  }

  private seek(step: number): void {
    const checkpoint = Math.floor(step / this.stride);
    if (this.step > step || this.step < checkpoint * this.stride) {
      this.flow.set(this.checkpoints[checkpoint]);
      this.step = checkpoint * this.stride;
    }
    const { from, to, amount } = this.shown.prepared.traffic;
    const cross = (channel: number, direction: number): void => {
      this.flow[channel] += direction * amount[this.step];
    };
    for (; this.step < step; this.step++) {
      if (this.shown.accepted[this.step]) this.tree.walk(from[this.step], to[this.step], cross);
    }
  }
}

// Held weakly, so that the plans kept for undo do not keep their balances.
const known = new WeakMap<Shown, WeakRef<Balances>>();

export function balancesOf(shown: Shown): Balances {
  const balances = known.get(shown)?.deref() ?? new Balances(shown);
  if (known.get(shown)?.deref() !== balances) known.set(shown, new WeakRef(balances));
  return balances;
}
