import { countBelow, type Ledger, ledgerOf, NO_TOTALS, type Totals } from "../state/ledger.js";
import type { BacktestRun, PlayedPeriod, Prepared } from "../wasm/doublestar.js";

/** The values of `PlayedPeriod.reason`, and one for the payments before any period. */
export const REASON = { history: 0, fits: 1, refilled: 2, unjoined: 3, short: 4, capped: 5, declined: 6 } as const;

function added(a: Totals, b: Totals): Totals {
  const sum = { ...a };
  for (const name of Object.keys(sum) as (keyof Totals)[]) sum[name] += b[name];
  return sum;
}

/** A live run: one record for each period. No answer about a step depends on a payment after it. */
export class LiveRun {
  /** How many payments are history. The clock starts there. */
  readonly start: number;
  readonly accepted: Uint8Array;
  readonly terms: BacktestRun["terms"];

  private readonly firsts: number[];
  /** For each period: of all those before it. */
  private readonly before = [NO_TOTALS];

  constructor(
    readonly prepared: Prepared,
    readonly backtest: BacktestRun,
  ) {
    this.firsts = backtest.periods.map(({ first }) => first);
    this.start = this.firsts[0];
    this.terms = backtest.terms;
    this.accepted = new Uint8Array(prepared.traffic.amount.length);
    for (const [place, record] of backtest.periods.entries()) {
      const ledger = ledgerOf({ prepared, record });
      this.accepted.set(record.accepted, record.first);
      this.before.push(added(this.before[place], ledger.totalsAt(ledger.end)));
    }
  }

  /** How many periods have opened, after the history. */
  opened(step: number): number {
    return countBelow(this.firsts, Math.max(step, this.start + 1));
  }

  /** The period of the payment at a step, or at the start the one about to be played. */
  periodAt(step: number): PlayedPeriod {
    return this.backtest.periods[this.opened(step) - 1];
  }

  ledgerAt(step: number): Ledger {
    return ledgerOf({ prepared: this.prepared, record: this.periodAt(step) });
  }

  totalsAt(step: number): Totals {
    const ledger = this.ledgerAt(step);
    return added(this.before[this.opened(step) - 1], ledger.totalsAt(Math.min(Math.max(step, this.start), ledger.end)));
  }

  reason(payment: number): number {
    const { reason, first } = this.periodAt(payment + 1);
    return reason[payment - first] ?? REASON.history;
  }
}
