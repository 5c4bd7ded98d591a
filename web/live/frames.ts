import type { Pictured } from "../network/balances.js";
import type { Frame, Marks } from "../network/frame.js";
import type { Projection } from "../network/projection.js";
import type { Shape } from "../network/shapes.js";
import type { PlayedPeriod } from "../wasm/doublestar.js";
import { excerpt, type Transfer, transfersDone } from "./excerpt.js";
import { countBelow, type Ledger } from "./ledger.js";
import { glow, refillMarks } from "./marks.js";

/** Payments of one period, for as long as no new party comes. */
interface Stretch {
  period: PlayedPeriod;
  seen: number;
  parties: number[];
  pictured: Pictured;
  /** For each payment from the period's first, how many transfers come before its own. */
  before: number[];
}

/** The picture of a live run at any time: that period's channels, among the parties seen by then. */
export class Frames {
  /** The parties in the order that they are first seen, and the payment that brings each. */
  private readonly newcomers: number[] = [];
  private readonly arrivals: number[] = [];
  private stretch?: Stretch;

  constructor(private readonly ledger: Ledger) {
    const { from, to, names } = ledger.prepared.traffic;
    const seen = new Uint8Array(names.length);
    const meet = (party: number, payment: number): void => {
      if (seen[party]) return;
      seen[party] = 1;
      this.newcomers.push(party);
      this.arrivals.push(payment);
    };
    from.forEach((payer, payment) => {
      meet(payer, payment);
      meet(to[payment], payment);
    });
  }

  at(clock: number): Frame {
    const { ledger } = this;
    const time = Math.max(clock, ledger.start);
    const step = Math.ceil(time);
    const { period, parties, pictured, before } = this.stretchAt(step);
    const refills = ledger.refillsFor(step - 1);
    const { done, bare } = transfersDone(time - (step - 1), refills.length);
    const marks = (projection: Projection): Marks => {
      const fresh = 0.3 * Math.min(1, period.first + 2 - time);
      const funded = (party: number, channel: number): Shape[] =>
        period.changed[party] ? glow(projection, channel, projection.palette.accent, fresh) : [];
      const moved = refills.map(({ channel, amount }) => ({ channel: parties.indexOf(channel), amount }));
      const { under, over } = refillMarks(projection, moved);
      return { under: fresh > 0 ? parties.flatMap(funded).concat(under) : under, over };
    };
    return { pictured, parties, time: step > ledger.start ? before[step - 1 - period.first] + done : 0, bare, marks };
  }

  private stretchAt(step: number): Stretch {
    const { ledger } = this;
    const [period, seen] = [ledger.periodAt(step), countBelow(this.arrivals, step)];
    if (this.stretch?.period === period && this.stretch.seen === seen) return this.stretch;
    const present = new Set<number>();
    // A given tree may lead through parties that have made no payment yet.
    for (const newcomer of this.newcomers.slice(0, seen))
      for (let party = newcomer; !present.has(party); party = period.parent[party]) present.add(party);
    const parties = [...present].sort((a, b) => a - b);
    const { from, to, amount } = ledger.prepared.traffic;
    const end = Math.min(period.first + period.count, this.arrivals[seen] ?? Infinity);
    const transfers: Transfer[] = [];
    const before: number[] = [];
    for (let payment = period.first; payment < end; payment++) {
      before.push(transfers.length);
      for (const refill of ledger.refillsFor(payment)) transfers.push({ ...refill, accepted: true });
      const accepted = ledger.accepted[payment] === 1;
      transfers.push({ from: from[payment], to: to[payment], amount: amount[payment], accepted });
    }
    this.stretch = { period, seen, parties, before, pictured: excerpt(ledger.prepared, parties, period, transfers) };
    return this.stretch;
  }
}
