import { channelOf, partiesOf } from "../state/channels.js";
import type { Ledger, Transfer } from "../state/ledger.js";
import { formatBare, formatShort } from "../ui/format.js";
import { away, bearing, between, clamp, distance, distanceToSegment, ease, type Point, TURN } from "./geometry.js";
import { extent } from "./outline.js";
import type { Projection } from "./projection.js";
import type { Shape } from "./shapes.js";
import { tag } from "./tags.js";

/** The parts of a step at which a payment sets out and arrives. It rests for the remainder. */
const DEPARTS = 0.08;
const ARRIVES = { accepted: 0.78, rejected: 0.5 };

/** One part of a payment, on its way channel by channel. A rejected one stops where a channel is missing, or else holds too little. */
export class Journey {
  private readonly accepted: boolean;
  /** The parties that it passes. */
  private readonly stops: number[];
  /** In channels: how far it gets, and how far it is. */
  private readonly goal: number;
  private readonly travelled: number;

  constructor(
    private readonly projection: Projection,
    ledger: Ledger,
    payment: number,
    readonly part: Transfer,
    private readonly phase: number,
  ) {
    const { sides } = part;
    const { network } = ledger.record;
    this.stops = [network.ends[sides[0]], ...sides.map((side) => partiesOf(network, side)[1])];
    this.accepted = ledger.isAccepted(payment);
    this.goal = this.accepted ? sides.length : sides.indexOf(ledger.obstacle(payment, part) ?? sides[0]) + 0.45;
    const share = clamp((phase - DEPARTS) / (ARRIVES[this.accepted ? "accepted" : "rejected"] - DEPARTS), 0, 1);
    const [whole, rest] = [Math.floor(share * this.goal), (share * this.goal) % 1];
    this.travelled = this.accepted ? whole + ease(rest) : ease(share) * this.goal;
  }

  /** What it has so far added to the first end of a channel. */
  moved(channel: number): number {
    const { sides, amount } = this.part;
    const index = this.accepted ? sides.findIndex((side) => channelOf(side) === channel) : -1;
    return index < 0 ? 0 : (sides[index] % 2 ? amount : -amount) * clamp(this.travelled - index, 0, 1);
  }

  /** Drawn under the channels. */
  route(opacity = ease(this.phase / DEPARTS)): Shape[] {
    const { points, palette, unit } = this.projection;
    const stops = this.stops.map((party) => points[party]);
    const spacings = [this.stops[0], this.stops[this.stops.length - 1]].map(
      (end) => this.projection.patchOf(end).spacing,
    );
    const spacing = Math.min(...spacings.map((spacing) => spacing || Infinity));
    const stroke = this.accepted ? palette.accept : palette.reject;
    const weight = clamp(Math.min(unit * 0.56, 8 + spacing * 0.28), 7, 38);
    return [
      {
        kind: "line",
        points: stops,
        round: true,
        stroke,
        weight,
        opacity: (this.projection.tree.places ? 0.26 : 0.17) * opacity,
      },
    ];
  }

  /** Whether it has come as far as it will. */
  get hasArrived(): boolean {
    return this.travelled >= this.goal;
  }

  /** A round coin, smaller for a `share` of its payment, that passes `under` the hubs. `over` them are its amount and, once it is rejected, a crossed square. */
  token(amount = this.part.amount, share = 1): { under: Shape[]; over: Shape[] } {
    const { projection, stops, accepted, travelled, phase } = this;
    const { sides } = this.part;
    const { palette, unit } = projection;
    const index = Math.min(Math.floor(travelled), sides.length - 1);
    const [from, to] = this.ends(index);
    const r = clamp(unit * 0.17, 4.5, 10) * (0.5 + 0.5 * Math.sqrt(share));
    // It stops short of a hub, which would hide it.
    const last = stops[sides.length];
    const heading = bearing(from, to);
    const short =
      projection.tree.isHub(last) && index === sides.length - 1 ? extent(projection.outline(last), heading) + r : 0;
    const at = between(from, to, Math.min(travelled - index, 1 - Math.min(short / distance(from, to) || 0, 0.5)));
    const veer = index > 0 ? ((heading - bearing(...this.ends(index - 1)) + 1.5 * TURN) % TURN) - TURN / 2 : 0;
    const angle = heading - veer * (1 - ease((travelled - index) * 2)) + (this.roomierSide() * TURN) / 4;
    const stopped = !accepted && travelled >= this.goal;
    const fill = accepted ? palette.accept : stopped ? palette.reject : palette.muted;
    const opacity = ease(phase / DEPARTS);
    const { prepared, record } = projection.shown;
    const figure = formatBare(amount, prepared, formatShort);
    const fate = record.open[channelOf(sides[index])] ? " is rejected" : " has no channel";
    const text = stopped && unit > 40 ? figure + fate : figure;
    const colours = stopped ? { fill, ink: palette.paper } : { fill: palette.surface, ink: fill, border: fill };
    const label = tag(projection, { text, at, angle, gap: r * 1.35 + 3, ...colours, opacity });
    const rim = { fill, stroke: palette.paper, weight: 2, opacity };
    if (!stopped) return { under: [{ kind: "disc", ...at, r, ...rim }], over: label };
    const burst = ease((phase - ARRIVES.rejected) / 0.35);
    const half = r * 1.35;
    const stroke = (slope: number): Shape => {
      const points = [-0.42, 0.42].map((reach) => ({ x: at.x + reach * half, y: at.y + reach * half * slope }));
      return { kind: "line", points, stroke: palette.paper, weight: Math.max(1.6, r / 3.5), round: true };
    };
    const over: Shape[] = [
      { kind: "disc", ...at, r: half * (1 + 2 * burst), stroke: palette.reject, weight: 2, opacity: 1 - burst },
      { kind: "box", x: at.x - half, y: at.y - half, width: 2 * half, height: 2 * half, corner: 3, ...rim },
      stroke(1),
      stroke(-1),
      ...label,
    ];
    return { under: [], over };
  }

  private ends(index: number): [Point, Point] {
    return [this.projection.points[this.stops[index]], this.projection.points[this.stops[index + 1]]];
  }

  /** The side of the route, 1 for right and -1 for left, with more room for the amount where it comes to rest. */
  private roomierSide(): number {
    const { projection } = this;
    const index = Math.min(Math.floor(this.goal), this.part.sides.length - 1);
    const [from, to] = this.ends(index);
    const [rest, heading] = [between(from, to, this.goal - index), bearing(from, to)];
    const room = (side: number): number => {
      const spot = away(rest, heading + (side * TURN) / 4, 30);
      let least = projection.inFrame(spot, -16) ? 40 : 0;
      for (const { channel, own, other } of projection.bars.values())
        if (channel !== channelOf(this.part.sides[index])) least = Math.min(least, distanceToSegment(spot, own, other));
      return least;
    };
    // Other things being equal, above: a channel's balances are written below.
    const above = Math.cos(heading) >= 0 ? -1 : 1;
    return room(-above) > room(above) + 2 ? -above : above;
  }
}
