import type { Cost, Funding, Prepared, Solution } from "../wasm/doublestar.js";
import { type Crossing, type Tree, treeOf } from "./tree.js";

/** As much of a plan as its picture takes. A stretch of a live run has as much. */
export interface Pictured {
  prepared: Prepared;
  accepted: Uint8Array;
  solution: Pick<Solution, "parent" | "fees"> & { summary: Pick<Solution["summary"], "connected" | "interest"> };
  funding: Pick<Funding, "own" | "other" | "interest"> & { cost: Pick<Cost, "capacity"> };
}

/** Checkpoints hold at most this many numbers in all. */
const CHECKPOINT_BUDGET = 4_000_000;
const LEAST_STRIDE = 256;
/** A shortfall below this share of the amount is rounding. */
const ROUNDING = 1e-9;

/** Where channels are optional, one that no accepted payment crosses is left unopened. */
export function isOpen({ solution, funding }: Pictured, channel: number): boolean {
  return solution.summary.connected || funding.own[channel] + funding.other[channel] > 0;
}

export function hasUnopened(shown: Pictured): boolean {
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
  /** Taken as the replay first passes them, so a plan that is never played to its end costs little. */
  private readonly checkpoints: Float64Array[];
  /** The net flow up each channel after `step` payments. */
  private readonly flow: Float64Array;
  private step = 0;
  private allFees?: Float64Array;

  constructor(private readonly shown: Pictured) {
    const { amount, names } = shown.prepared.traffic;
    this.tree = treeOf(shown.solution.parent);
    this.stride = Math.max(LEAST_STRIDE, Math.ceil((amount.length * names.length) / CHECKPOINT_BUDGET));
    this.capacityCost = shown.funding.interest ?? capacityCosts(shown);
    [this.rejectionCost, this.rejected] = rejections(shown.accepted, shown.solution.fees);
    this.flow = new Float64Array(names.length);
    this.checkpoints = [this.flow.slice()];
  }

  /** The fees of all payments up to a step, accepted or not. */
  feesBy(step: number): number {
    const { accepted, solution } = this.shown;
    this.allFees ??= rejections(new Uint8Array(accepted.length), solution.fees)[0];
    return this.allFees[step];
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
    const { checkpoints, stride, flow } = this;
    const checkpoint = Math.min(Math.floor(step / stride), checkpoints.length - 1);
    if (this.step > step || this.step < checkpoint * stride) {
      flow.set(checkpoints[checkpoint]);
      this.step = checkpoint * stride;
    }
    while (checkpoints.length * stride <= step) {
      this.advance(checkpoints.length * stride);
      checkpoints.push(flow.slice());
    }
    this.advance(step);
  }

  private advance(step: number): void {
    const { flow, tree } = this;
    const { accepted } = this.shown;
    const { from, to, amount } = this.shown.prepared.traffic;
    let payment = this.step;
    const cross = (channel: number, direction: number): void => {
      flow[channel] += direction * amount[payment];
    };
    for (; payment < step; payment++) if (accepted[payment]) tree.walk(from[payment], to[payment], cross);
    this.step = step;
  }
}

function capacityCosts({ prepared, solution, funding: { cost } }: Pictured): Float64Array {
  const { amount, time } = prepared.traffic;
  const costs = new Float64Array(amount.length + 1);
  const span = time?.length && solution.summary.interest !== undefined ? time[time.length - 1] - time[0] : 0;
  if (!time || span <= 0) return costs.fill(cost.capacity);
  for (let payment = 0; payment < time.length; payment++)
    costs[payment + 1] = ((time[payment] - time[0]) / span) * cost.capacity;
  return costs;
}

function rejections(accepted: Uint8Array, fees: Float64Array): [costs: Float64Array, counts: Uint32Array] {
  const [costs, counts] = [new Float64Array(accepted.length + 1), new Uint32Array(accepted.length + 1)];
  for (let payment = 0; payment < accepted.length; payment++) {
    const refused = 1 - accepted[payment];
    costs[payment + 1] = costs[payment] + refused * fees[payment];
    counts[payment + 1] = counts[payment] + refused;
  }
  return [costs, counts];
}

// Held weakly, so that the plans kept for undo do not keep their balances.
const known = new WeakMap<Pictured, WeakRef<Balances>>();

export function balancesOf(shown: Pictured): Balances {
  const balances = known.get(shown)?.deref() ?? new Balances(shown);
  if (known.get(shown)?.deref() !== balances) known.set(shown, new WeakRef(balances));
  return balances;
}
