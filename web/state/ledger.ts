// The record of a run, looked up by step. Steps and payments are counted as in the scenario.
import { DUST, withoutDust } from "../ui/rounding.js";
import type { BacktestCost, Prepared, RunRecord } from "../wasm/doublestar.js";
import { capacityOf, channelOf, hasGivenFunds } from "./channels.js";

/** A record, with the scenario that it is of. */
export interface Recorded {
  prepared: Prepared;
  record: RunRecord;
}

/** Funds on their way. A refill has a cost. */
export interface Transfer {
  /** From payer to payee. */
  sides: number[];
  amount: number;
  cost?: number;
}

/** Some channels that every route of a payment crosses, and that hold too little for it. */
export interface Cut {
  /** Those that it would pay from. A large cut lists only some. */
  sides: number[];
  channels: number;
  /** Together or, if the payment may not split, in the fullest. */
  held: number;
}

/** What has come up by some step. */
export interface Totals extends BacktestCost {
  rejected: number;
  refilled: number;
  /** Of all payments, accepted or not. */
  fees: number;
}

/** Checkpoints of the balances hold at most this many numbers in all. */
const CHECKPOINT_BUDGET = 4_000_000;
/** Payments between checkpoints of the totals, and at least so many between those of the balances. */
const STRIDE = 256;

export const NO_TOTALS: Totals = {
  ...{ channels: 0, capacity: 0, refills: 0, rejection: 0, total: 0 },
  ...{ rejected: 0, refilled: 0, fees: 0 },
};

/** How many of the values, which ascend, are below a limit. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Checkpoints are taken as a seek first passes them, so a record that is never played to its end costs little. */
export class Ledger {
  /** The step after its last payment. */
  readonly end: number;

  private readonly stride: number;
  private readonly totals = [NO_TOTALS];
  private readonly checkpoints: Float64Array[];
  /** The net flow from each channel's first side, after `played` of the record's payments. */
  private readonly flow: Float64Array;
  private played = 0;

  constructor(
    readonly prepared: Prepared,
    readonly record: RunRecord,
  ) {
    const { first, accepted, open } = record;
    this.end = first + accepted.length;
    this.stride = Math.max(STRIDE, Math.ceil((accepted.length * open.length) / CHECKPOINT_BUDGET));
    this.flow = new Float64Array(open.length);
    this.checkpoints = [this.flow.slice()];
  }

  isAccepted(payment: number): boolean {
    return this.record.accepted[payment - this.record.first] === 1;
  }

  /** What a side holds once `step` payments are settled. */
  held(side: number, step: number): number {
    const { record, flow } = this;
    if (step - record.first !== this.played) this.seek(step - record.first);
    const channel = channelOf(side);
    return withoutDust(record.balances[side] + (side % 2 ? 1 : -1) * flow[channel], capacityOf(record, channel));
  }

  /** The routes that a payment took or, if rejected, would have. */
  parts(payment: number): Transfer[] {
    const { routes, first } = this.record;
    const parts = this.transfers(payment).filter(({ cost }) => cost === undefined);
    const whole = { sides: this.route(routes[payment - first]), amount: this.prepared.traffic.amount[payment] };
    return whole.sides.length > 0 ? [...parts, whole] : parts;
  }

  refills(payment: number): Transfer[] {
    return this.transfers(payment).filter(({ cost }) => cost !== undefined);
  }

  /** Why a payment did not fit, if it searched for its routes. */
  cut(payment: number): Cut | undefined {
    const { blockages, first } = this.record;
    const at = countBelow(blockages?.payment ?? [], payment - first);
    if (blockages?.payment[at] !== payment - first) return undefined;
    return { sides: this.route(blockages.sides[at]), channels: blockages.channels[at], held: blockages.held[at] };
  }

  /** The same on loops. On a tree, its one route tells more. */
  cutOnLoops(payment: number): Cut | undefined {
    return this.record.network.root === undefined ? this.cut(payment) : undefined;
  }

  /** On a route, the first side whose channel is not open, or else that is too short of funds as the payment comes. */
  obstacle(payment: number, { sides, amount } = this.parts(payment)[0] ?? { sides: [] }): number | undefined {
    const closed = sides.find((side) => !this.record.open[channelOf(side)]);
    if (this.record.network.root === undefined) {
      const cut = this.cut(payment);
      return cut && (sides.find((side) => cut.sides.includes(side)) ?? closed);
    }
    return closed ?? sides.find((side) => this.held(side, payment) < amount * (1 - DUST));
  }

  /** Visits each side that these payments and their refills leave from, or would have. */
  walk(visit: (side: number, amount: number, payment: number) => void, from = this.record.first, to = this.end): void {
    const { first, routes, starts, sides, transfers } = this.record;
    const { amount } = this.prepared.traffic;
    const follow = (route: number, amount: number, payment: number): void => {
      for (let at = starts[route]; at < starts[route + 1]; at++) visit(sides[at], amount, payment);
    };
    let next = countBelow(transfers.payment, from - first);
    for (let payment = from; payment < to; payment++) {
      for (; next < transfers.payment.length && transfers.payment[next] === payment - first; next++)
        follow(transfers.route[next], transfers.amount[next], payment);
      follow(routes[payment - first], amount[payment], payment);
    }
  }

  /** Channels are paid for at the start, and so are funds unless their interest accrues. */
  totalsAt(step: number): Totals {
    const [{ totals, record }, count] = [this, step - this.record.first];
    while (totals.length * STRIDE <= count) totals.push(this.summed(totals.length - 1, totals.length * STRIDE));
    const sums = this.summed(Math.floor(count / STRIDE), count);
    const { channels } = record.cost;
    const capacity = record.interest?.[step] ?? record.cost.capacity * this.accrued(step);
    return { ...sums, channels, capacity, total: channels + capacity + sums.refills + sums.rejection };
  }

  private accrued(step: number): number {
    const { time } = this.prepared.traffic;
    const span = time?.length && this.record.accrues ? time[time.length - 1] - time[0] : 0;
    return time && span > 0 ? (time[Math.max(step - 1, 0)] - time[0]) / span : 1;
  }

  /** From a checkpoint of the totals, up to so many of the record's payments. */
  private summed(checkpoint: number, count: number): Totals {
    const { accepted, fees, transfers } = this.record;
    const sums = { ...this.totals[checkpoint] };
    for (let at = checkpoint * STRIDE; at < count; at++) {
      sums.fees += fees[at];
      sums.rejected += 1 - accepted[at];
      sums.rejection += (1 - accepted[at]) * fees[at];
    }
    for (let at = countBelow(transfers.payment, checkpoint * STRIDE); transfers.payment[at] < count; at++) {
      sums.refilled += Number(transfers.cost[at] >= 0);
      sums.refills += transfers.cost[at] || 0;
    }
    return sums;
  }

  private route(route: number): number[] {
    const { starts, sides } = this.record;
    return [...sides.subarray(starts[route], starts[route + 1])];
  }

  private transfers(payment: number): Transfer[] {
    const { route, amount, cost, payment: payments } = this.record.transfers;
    const [found, own] = [[] as Transfer[], payment - this.record.first];
    for (let at = countBelow(payments, own); payments[at] === own; at++)
      found.push({ sides: this.route(route[at]), amount: amount[at], ...(cost[at] >= 0 && { cost: cost[at] }) });
    return found;
  }

  private seek(count: number): void {
    const { checkpoints, stride, flow } = this;
    const checkpoint = Math.min(Math.floor(count / stride), checkpoints.length - 1);
    if (this.played > count || this.played < checkpoint * stride) {
      flow.set(checkpoints[checkpoint]);
      this.played = checkpoint * stride;
    }
    while (checkpoints.length * stride <= count) {
      this.advance(checkpoints.length * stride);
      checkpoints.push(flow.slice());
    }
    this.advance(count);
  }

  private advance(count: number): void {
    const [{ flow }, { first, accepted }] = [this, this.record];
    const move = (side: number, amount: number, payment: number): void => {
      if (accepted[payment - first]) flow[side >> 1] += side & 1 ? -amount : amount;
    };
    this.walk(move, first + this.played, first + count);
    this.played = count;
  }
}

// Held weakly, so that the plans kept for undo do not keep their checkpoints.
const known = new WeakMap<RunRecord, WeakRef<Ledger>>();

export function ledgerOf({ prepared, record }: Recorded): Ledger {
  const ledger = known.get(record)?.deref() ?? new Ledger(prepared, record);
  if (known.get(record)?.deref() !== ledger) known.set(record, new WeakRef(ledger));
  return ledger;
}

/** Whether no flip could have a payment carried: given funds stop it, or no channels join its parties. */
export function isBeyondFunds(recorded: Recorded, payment: number): boolean {
  if (!recorded.record.blockages) return false;
  const ledger = ledgerOf(recorded);
  return hasGivenFunds(recorded.prepared.settings) ? !!ledger.cut(payment) : ledger.parts(payment).length === 0;
}
