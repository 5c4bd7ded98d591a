import { channelOf } from "../state/channels.js";
import type { Cut, Ledger, Transfer } from "../state/ledger.js";
import { formatBare, formatShort } from "../ui/format.js";
import { PALETTES, SERIES } from "../ui/palette.js";
import { bearing, between, ease, TURN } from "./geometry.js";
import { Journey } from "./journey.js";
import type { Projection } from "./projection.js";
import type { Shape } from "./shapes.js";
import { clearTag, isClearOf } from "./tags.js";

/** The share of a step that its refills take, before the payment sets out. */
const REFILLING = 0.4;
/** Of the parts of a payment, so many of the largest show their amounts. */
const MOST_TAGGED = 4;
const REFILL_COLOUR = SERIES[4];

/** Lights a channel from beneath. */
export function glow(projection: Projection, channel: number, stroke: string, opacity: number): Shape {
  const weight = (projection.bars.get(channel)?.width ?? 0) + 12;
  return { kind: "line", points: projection.span(channel), stroke, weight, round: true, opacity };
}

/** What a record moves at one time of the clock: a payment's refills, and then each of its parts. */
export class Step {
  readonly journeys: Journey[];
  /** The payer and the payee. */
  readonly ends: number[];
  /** What stopped it on loops, once it has stopped. */
  readonly cut?: Cut;

  private readonly amount: number;
  private readonly payment: number;
  private readonly refills: Transfer[];
  private readonly refilled: number;

  constructor(
    private readonly projection: Projection,
    private readonly ledger: Ledger,
    time: number,
  ) {
    const payment = Math.ceil(time) - 1;
    this.payment = payment;
    this.refills = ledger.refills(payment);
    this.refilled = ease((time - payment) / REFILLING);
    const wait = this.refills.length > 0 ? REFILLING : 0;
    const phase = (time - payment - wait) / (1 - wait);
    let parts = phase > 0 ? ledger.parts(payment).sort((a, b) => b.amount - a.amount) : [];
    const { from, to, amount } = ledger.prepared.traffic;
    [this.ends, this.amount] = [[from[payment], to[payment]], amount[payment]];
    if (!ledger.isAccepted(payment)) parts = parts.slice(0, 1).map(({ sides }) => ({ sides, amount: this.amount }));
    this.journeys = parts.map((part) => new Journey(projection, ledger, payment, part, phase));
    this.cut = this.journeys[0]?.hasArrived ? ledger.cutOnLoops(payment) : undefined;
  }

  /** The parts of a payment travel with their own amounts, and are one again once they arrive. */
  tokens(): { under: Shape[]; over: Shape[] } {
    const { journeys, amount } = this;
    if (journeys[0]?.hasArrived) return journeys[0].token(amount);
    const [under, over]: Shape[][] = [[], []];
    for (const [rank, journey] of journeys.entries()) {
      const token = journey.token(journey.part.amount, journey.part.amount / amount);
      under.push(...token.under);
      if (rank < MOST_TAGGED && isClearOf(token.over, over)) over.push(...token.over);
    }
    return { under, over };
  }

  /** What a channel's first end holds. */
  balance(channel: number): number {
    let held = this.ledger.held(2 * channel, this.payment);
    for (const journey of this.journeys) held += journey.moved(channel);
    for (const { sides, amount } of this.refills)
      for (const side of sides) if (channelOf(side) === channel) held += (side % 2 ? amount : -amount) * this.refilled;
    return held;
  }

  refillGlows(): Shape[] {
    return this.refills.flatMap(({ sides }) =>
      sides.map((side) => glow(this.projection, channelOf(side), REFILL_COLOUR, 0.55)),
    );
  }

  /** Each stands on whichever side of its channel is clear of `others`. */
  refillTags(others: readonly Shape[]): Shape[] {
    const { projection } = this;
    return this.refills.flatMap(({ sides, amount }) => {
      const [first, second] = projection.span(channelOf(sides[0]));
      const along = bearing(first, second);
      const above = along + (Math.cos(along) >= 0 ? -TURN : TURN) / 4;
      const look = {
        text: `${sides.length > 1 ? "rebalance" : "refill"} ${formatBare(amount, projection.shown.prepared, formatShort)}`,
        at: between(first, second, 0.5),
        gap: (projection.bars.get(channelOf(sides[0]))?.width ?? 0) / 2 + 9,
        fill: REFILL_COLOUR,
        ink: PALETTES.light.surface,
      };
      return clearTag(
        projection,
        [above, above + TURN / 2].map((angle) => ({ ...look, angle })),
        others,
      );
    });
  }
}
