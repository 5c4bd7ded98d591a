import { formatBare, formatShort } from "../ui/format.js";
import { away, bearing, between, clamp, distance, distanceToSegment, ease, type Point, TURN } from "./geometry.js";
import { isOpen } from "./ledger.js";
import { extent } from "./outline.js";
import type { Shape } from "./shapes.js";
import type { Stage } from "./stage.js";
import { tag } from "./tags.js";
import type { Hop } from "./tree.js";

/** The parts of a step at which a payment sets out and arrives. It rests for the remainder. */
const DEPARTS = 0.08;
const ARRIVES = { accepted: 0.78, rejected: 0.5 };

/** The payment at the clock, on its way hop by hop. A rejected one stops where a channel is missing, or else holds too little. */
export class Journey {
  readonly payment: number;
  private readonly hops: Hop[];
  private readonly accepted: boolean;
  private readonly phase: number;
  /** In hops: how far it gets, and how far it is. */
  private readonly goal: number;
  private readonly travelled: number;

  constructor(
    private readonly stage: Stage,
    time: number,
  ) {
    this.payment = Math.ceil(time) - 1;
    this.phase = time - this.payment;
    this.hops = stage.ledger.route(this.payment);
    this.accepted = stage.shown.accepted[this.payment] === 1;
    const missing = this.hops.findIndex(({ channel }) => !isOpen(stage.shown, channel));
    this.goal = this.accepted
      ? this.hops.length
      : Math.max(0, missing >= 0 ? missing : stage.ledger.dryHop(this.payment)) + 0.45;
    const share = clamp((this.phase - DEPARTS) / (ARRIVES[this.accepted ? "accepted" : "rejected"] - DEPARTS), 0, 1);
    const [whole, part] = [Math.floor(share * this.goal), (share * this.goal) % 1];
    this.travelled = this.accepted ? whole + ease(part) : ease(share) * this.goal;
  }

  /** What it has so far added to the lower end of a channel. */
  moved(channel: number): number {
    const index = this.accepted ? this.hops.findIndex((hop) => hop.channel === channel) : -1;
    if (index < 0) return 0;
    const amount = this.stage.shown.prepared.traffic.amount[this.payment] * clamp(this.travelled - index, 0, 1);
    return this.hops[index].from === channel ? -amount : amount;
  }

  /** Drawn under the channels. */
  route(opacity = ease(this.phase / DEPARTS)): Shape[] {
    const { points, palette, unit } = this.stage;
    const stops = [points[this.hops[0].from], ...this.hops.map(({ to }) => points[to])];
    const spacing = Math.min(
      ...[this.hops[0], this.hops[this.hops.length - 1]].map(
        ({ channel }) => this.stage.patchOf(channel).spacing || Infinity,
      ),
    );
    const stroke = this.accepted ? palette.accept : palette.reject;
    const weight = clamp(Math.min(unit * 0.56, 8 + spacing * 0.28), 7, 38);
    return [{ kind: "line", points: stops, round: true, stroke, weight, opacity: 0.17 * opacity }];
  }

  /** A round coin that passes `under` the hubs. `over` them are its amount and, once it is rejected, a crossed square. */
  token(): { under: Shape[]; over: Shape[] } {
    const { stage, hops, accepted, travelled, phase } = this;
    const { palette, unit } = stage;
    const index = Math.min(Math.floor(travelled), hops.length - 1);
    const [from, to] = this.ends(index);
    const r = clamp(unit * 0.17, 4.5, 10);
    // It stops short of a hub, which would hide it.
    const last = hops[hops.length - 1].to;
    const heading = bearing(from, to);
    const short = stage.tree.isHub(last) && index === hops.length - 1 ? extent(stage.outline(last), heading) + r : 0;
    const at = between(from, to, Math.min(travelled - index, 1 - Math.min(short / distance(from, to) || 0, 0.5)));
    const veer = index > 0 ? ((heading - bearing(...this.ends(index - 1)) + 1.5 * TURN) % TURN) - TURN / 2 : 0;
    const angle = heading - veer * (1 - ease((travelled - index) * 2)) + (this.roomierSide() * TURN) / 4;
    const stopped = !accepted && travelled >= this.goal;
    const fill = accepted ? palette.accept : stopped ? palette.reject : palette.muted;
    const opacity = ease(phase / DEPARTS);
    const { prepared } = stage.shown;
    const amount = formatBare(prepared.traffic.amount[this.payment], prepared, formatShort);
    const fate = isOpen(stage.shown, hops[index].channel) ? " rejected" : " rejected: no channel";
    const text = stopped && unit > 40 ? amount + fate : amount;
    const colours = stopped ? { fill, ink: palette.paper } : { fill: palette.surface, ink: fill, border: fill };
    const label = tag(stage, { text, at, angle, gap: r * 1.35 + 3, ...colours, opacity });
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

  private ends(hop: number): [Point, Point] {
    return [this.stage.points[this.hops[hop].from], this.stage.points[this.hops[hop].to]];
  }

  /** The side of the route, 1 for right and -1 for left, with more room for the amount where it comes to rest. */
  private roomierSide(): number {
    const { stage } = this;
    const hop = Math.min(Math.floor(this.goal), this.hops.length - 1);
    const [from, to] = this.ends(hop);
    const [rest, heading] = [between(from, to, this.goal - hop), bearing(from, to)];
    const room = (side: number): number => {
      const spot = away(rest, heading + (side * TURN) / 4, 30);
      let least = stage.inFrame(spot, -16) ? 40 : 0;
      for (const [party, node] of stage.nodes) {
        if (party === this.hops[hop].channel) continue;
        least = Math.min(least, distanceToSegment(spot, node, stage.points[stage.tree.parent[party]]));
      }
      return least;
    };
    // Other things being equal, above: a channel's balances are written below.
    const above = Math.cos(heading) >= 0 ? -1 : 1;
    return room(-above) > room(above) + 2 ? -above : above;
  }
}
