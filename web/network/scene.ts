import { capacityOf } from "../state/channels.js";
import type { Ledger } from "../state/ledger.js";
import { formatBare, formatShort, partyLabel } from "../ui/format.js";
import { PALETTES } from "../ui/palette.js";
import { withoutDust } from "../ui/rounding.js";
import { backdrop, hubs } from "./backdrop.js";
import { away, bearing, between, clamp, distance, type Point, TURN } from "./geometry.js";
import { Labels } from "./labels.js";
import { around } from "./outline.js";
import type { Bar, Projection, Target } from "./projection.js";
import type { Shape } from "./shapes.js";
import { glow, Step } from "./step.js";
import { clearTag, type Tag, tag } from "./tags.js";

export interface Moment {
  /** Without one, the channels hold their opening balances. */
  ledger?: Ledger;
  time: number;
  /** Selected or pointed at. */
  marked?: readonly (Target | undefined)[];
  /** Too fast to follow one payment: the latest few show as fading routes. */
  rushing?: boolean;
  /** No payment or refill is drawn. */
  bare?: boolean;
}

const TRAIL = 10;
/** With so few channels there is room to write every balance. */
const MOST_WITH_BALANCES = 3;

/** The picture as shapes: `still` holds for the whole projection, and `moving` is drawn over it at each moment. */
export class Scene {
  readonly still: Shape[];
  private readonly labels: Labels;
  private readonly hubs: Shape[];
  /** A bar keeps its shapes while its balance stays, so that it need not be painted again. */
  private readonly bars = new Map<Bar, { balance: number; shapes: Shape[] }>();

  constructor(readonly projection: Projection) {
    this.labels = new Labels(projection);
    this.hubs = hubs(projection);
    this.still = backdrop(projection).concat(this.labels.shapes);
  }

  moving({ ledger, time: wanted, marked = [], rushing, bare }: Moment): Shape[] {
    const { projection } = this;
    const first = ledger?.record.first ?? 0;
    const time = clamp(rushing ? Math.ceil(wanted) : wanted, first, ledger?.end ?? 0);
    const stepAt = (time: number) => (ledger && time > first ? new Step(projection, ledger, time) : undefined);
    const shapes: Shape[] = [];
    for (let age = rushing ? TRAIL - 1 : 0; age > 0; age--)
      for (const journey of stepAt(time - age)?.journeys ?? []) shapes.push(...journey.route(0.5 * (1 - age / TRAIL)));
    const step = stepAt(time);
    const balance = (channel: number): number =>
      step?.balance(channel) ?? projection.shown.record.balances[2 * channel];
    const drawn = bare ? undefined : step;
    shapes.push(...(drawn?.refillGlows() ?? []));
    for (const journey of drawn?.journeys ?? []) shapes.push(...journey.route(rushing ? 0.5 : undefined));
    const channels = new Set(marked.flatMap((mark) => (mark?.kind === "channel" ? mark.index : [])));
    for (const channel of channels) shapes.push(glow(projection, channel, projection.palette.accent, 0.22));
    for (const bar of projection.bars.values()) shapes.push(...this.bar(bar, balance(bar.channel)));
    const tokens = rushing ? [] : (drawn?.journeys.map((journey) => journey.token()) ?? []);
    shapes.push(...tokens.flatMap(({ under }) => under), ...this.hubs);
    if (ledger && projection.tree.size <= MOST_WITH_BALANCES + 1)
      for (const channel of projection.bars.keys()) channels.add(channel);
    const tags = tokens.flatMap(({ over }) => over);
    tags.push(...(drawn?.refillTags(tags) ?? []));
    for (const channel of channels) tags.unshift(...this.balanceTags(channel, balance(channel), tags));
    shapes.push(...tags);
    for (const mark of marked) if (mark?.kind === "party") shapes.push(...this.ring(mark.index));
    return shapes;
  }

  private bar(bar: Bar, balance: number): Shape[] {
    const known = this.bars.get(bar);
    if (known?.balance === balance) return known.shapes;
    const shapes = this.splitBar(bar, balance);
    this.bars.set(bar, { balance, shapes });
    return shapes;
  }

  private splitBar({ channel, own, other, width }: Bar, balance: number): Shape[] {
    const { shown, palette } = this.projection;
    const capacity = capacityOf(shown.record, channel);
    if (capacity === 0 || !shown.record.open[channel]) return [];
    const split = between(own, other, clamp(balance / capacity, 0, 1));
    const sides: Shape[] = [
      { kind: "line", points: [own, split], stroke: palette.own, weight: width },
      { kind: "line", points: [split, other], stroke: palette.other, weight: width },
    ];
    if (width < 3) return sides;
    const across = bearing(own, other) + TURN / 4;
    const points = [away(split, across, width / 2 + 1.5), away(split, across, -width / 2 - 1.5)];
    return [...sides, { kind: "line", points, stroke: palette.ink, weight: clamp(width / 5, 1.2, 2.5), round: true }];
  }

  /** What each end holds, written on whichever side of it is clear of `others`. */
  private balanceTags(channel: number, balance: number, others: readonly Shape[]): Shape[] {
    const { projection } = this;
    const bar = projection.bars.get(channel);
    if (!bar || !projection.shown.record.open[channel]) return [];
    const capacity = capacityOf(projection.shown.record, channel);
    const text = (value: number): string =>
      formatBare(withoutDust(value, capacity), projection.shown.prepared, formatShort);
    const along = bearing(bar.own, bar.other);
    const below = along + (Math.cos(along) >= 0 ? TURN : -TURN) / 4;
    const roomy = distance(bar.own, bar.other) > 130;
    const [gap, inset] = [bar.width / 2 + 8, roomy ? 0.12 : 0.3];
    const own = { text: text(balance), fill: PALETTES.light.own, ink: PALETTES.light.surface };
    const other = { text: text(capacity - balance), fill: projection.palette.other, ink: PALETTES.light.ink };
    const sides = (look: typeof own, at: Point, angle: number): Tag[] =>
      [angle, angle + TURN / 2].map((angle) => ({ ...look, gap, at, angle }));
    const first = clearTag(projection, sides(own, between(bar.own, bar.other, inset), below), others);
    const choices = sides(other, between(bar.other, bar.own, inset), below + (roomy ? 0 : TURN / 2));
    return [...first, ...clearTag(projection, choices, [...others, ...first])];
  }

  /** Circles a party, and names it if the picture does not already. */
  private ring(party: number): Shape[] {
    const { projection } = this;
    const at = { ...projection.points[party], ...projection.outline(party) };
    const { accent, ink, paper } = projection.palette;
    const ring = around(at, 4, { stroke: accent, weight: 2.5 });
    const text = partyLabel(projection.shown.prepared, party, 44);
    if (this.labels.named.get(party) === text) return [ring];
    return [ring, ...tag(projection, { text, at, angle: -TURN / 4, gap: at.r + 8, fill: ink, ink: paper })];
  }
}
