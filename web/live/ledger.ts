import type { BacktestCost, BacktestRun, PlayedPeriod, Prepared } from "../wasm/doublestar.js";

/** The values of `BacktestRun.reason`. */
export const REASON = { history: 0, fits: 1, refilled: 2, unjoined: 3, short: 4, capped: 5, declined: 6 } as const;

export interface Refill {
  channel: number;
  /** The ends that the funds leave and reach. */
  from: number;
  to: number;
  amount: number;
  cost: number;
}

/** Sums of the first 0, 1, … `count` values. */
function runningSums(count: number, value: (index: number) => number): Float64Array {
  const sums = new Float64Array(count + 1);
  for (let index = 0; index < count; index++) sums[index + 1] = sums[index] + value(index);
  return sums;
}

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

/** A live run, looked up by step. No answer depends on a payment after that step. */
export class Ledger {
  /** How many payments are history. The clock starts there. */
  readonly start: number;
  readonly accepted: Uint8Array;
  private readonly firsts: number[];
  private readonly sums: Record<"channels" | "capacity" | "refills" | "rejection" | "rejected" | "fees", Float64Array>;

  constructor(
    readonly prepared: Prepared,
    readonly run: BacktestRun,
  ) {
    const { periods, reason, fee, refills } = run;
    this.start = periods[0].first;
    this.firsts = periods.map(({ first }) => first);
    this.accepted = reason.map((why) => Number(why === REASON.fits || why === REASON.refilled));
    const rejected = (payment: number): number => Number(payment >= this.start && !this.accepted[payment]);
    this.sums = {
      channels: runningSums(periods.length, (period) => periods[period].cost.channels),
      capacity: runningSums(periods.length, (period) => periods[period].cost.capacity),
      refills: runningSums(refills.cost.length, (refill) => refills.cost[refill]),
      rejection: runningSums(fee.length, (payment) => rejected(payment) * fee[payment]),
      rejected: runningSums(fee.length, rejected),
      fees: runningSums(fee.length, (payment) => (payment < this.start ? 0 : fee[payment])),
    };
  }

  /** The period of the payment at a step, or at the start the one about to be played. */
  periodAt(step: number): PlayedPeriod {
    return this.run.periods[this.opened(step) - 1];
  }

  /** How many periods have opened, after the history. */
  opened(step: number): number {
    return countBelow(this.firsts, Math.max(step, this.start + 1));
  }

  costAt(step: number): BacktestCost {
    const { sums } = this;
    const [channels, capacity] = [sums.channels, sums.capacity].map((sum) => sum[this.opened(step)]);
    const [refills, rejection] = [sums.refills[this.refillCount(step)], sums.rejection[step]];
    return { channels, capacity, refills, rejection, total: channels + capacity + refills + rejection };
  }

  /** What opening nothing has cost by then. */
  nothingAt(step: number): number {
    return this.sums.fees[step];
  }

  rejectedCount(step: number): number {
    return this.sums.rejected[step];
  }

  refillCount(step: number): number {
    return countBelow(this.run.refills.payment, step);
  }

  refillsFor(payment: number): Refill[] {
    if (this.run.reason[payment] !== REASON.refilled) return [];
    const { channel, upward, amount, cost } = this.run.refills;
    const { parent } = this.periodAt(payment + 1);
    const first = this.refillCount(payment);
    return Array.from({ length: this.refillCount(payment + 1) - first }, (_, offset) => {
      const at = first + offset;
      const [lower, upper] = [channel[at], parent[channel[at]]];
      const [from, to] = upward[at] ? [lower, upper] : [upper, lower];
      return { channel: lower, from, to, amount: amount[at], cost: cost[at] };
    });
  }
}
