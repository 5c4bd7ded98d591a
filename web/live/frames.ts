import type { Frame, Marks } from "../network/frame.js";
import type { Pictured, Projection } from "../network/projection.js";
import { glow } from "../network/step.js";
import { parentsIn, Tree } from "../network/tree.js";
import { countBelow } from "../state/ledger.js";
import type { PlayedPeriod } from "../wasm/doublestar.js";
import type { LiveRun } from "./run.js";

/** The picture of a live run at any time: that period's channels, among the parties seen by then. */
export class Frames {
  /** The parties in the order that they are first seen, and the payment that brings each. */
  private readonly newcomers: number[] = [];
  private readonly arrivals: number[] = [];
  private latest?: Pictured & { seen: number };

  constructor(private readonly liveRun: LiveRun) {
    const { from, to, names } = liveRun.prepared.traffic;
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
    const time = Math.max(clock, this.liveRun.start);
    const step = Math.ceil(time);
    const period = this.liveRun.periodAt(step);
    const marks = (projection: Projection): Marks => {
      const fresh = 0.3 * Math.min(1, period.first + 2 - time);
      const funded = fresh > 0 ? [...projection.bars.keys()].filter((channel) => period.changed[channel]) : [];
      return { under: funded.map((channel) => glow(projection, channel, projection.palette.accent, fresh)) };
    };
    return {
      pictured: this.picture(period, countBelow(this.arrivals, step)),
      ledger: this.liveRun.ledgerAt(step),
      time,
      marks,
    };
  }

  private picture(record: PlayedPeriod, seen: number): Pictured {
    if (this.latest?.record === record && this.latest.seen === seen) return this.latest;
    const { prepared } = this.liveRun;
    const all = parentsIn(record.network, prepared.traffic.names.length);
    const parent = all.map(() => -1);
    // A given tree may lead through parties that have made no payment yet.
    for (const newcomer of this.newcomers.slice(0, seen))
      for (let party = newcomer; parent[party] < 0; party = all[party]) parent[party] = all[party];
    this.latest = { prepared, record, tree: new Tree(parent), seen };
    return this.latest;
  }
}
