import { capacityOf, channelOf } from "../state/channels.js";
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
import { clearTag, type Tag } from "./tags.js";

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
/** With so few channels there is room to write every balance, and on loops with twice as many. */
const MOST_WITH_BALANCES = 3;
/** Among more crossing channels than this, those that a payment does not concern are faint. */
const MOST_IN_FULL = 70;

/** The picture as shapes: `still` holds for the whole projection, and `moving` is drawn over it at each moment. */
export class Scene {
  readonly still: Shape[];
  private readonly labels: Labels;
  private readonly hubs: Shape[];
  /** A bar keeps its shapes while its balance stays, so that it need not be painted again. */
  private readonly bars = new Map<Bar, { balance: number; isFaint: boolean; shapes: Shape[] }>();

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
      step?.balance(channel) ?? (ledger ?? projection.shown).record.balances[2 * channel];
    const drawn = bare ? undefined : step;
    shapes.push(...(drawn?.refillGlows() ?? []));
    for (const journey of drawn?.cut ? [] : (drawn?.journeys ?? []))
      shapes.push(...journey.route(rushing ? 0.5 : undefined));
    const channels = new Set(marked.flatMap((mark) => (mark?.kind === "channel" ? mark.index : [])));
    for (const channel of channels) shapes.push(glow(projection, channel, projection.palette.accent, 0.22));
    const cut = drawn?.cut?.sides.map(channelOf).filter((channel) => projection.bars.has(channel)) ?? [];
    for (const channel of cut) shapes.push(glow(projection, channel, projection.palette.reject, 0.45));
    const concerned = new Set([
      ...channels,
      ...cut,
      ...(drawn?.journeys.flatMap(({ part }) => part.sides.map(channelOf)) ?? []),
    ]);
    const isFaint = (channel: number): boolean => projection.chords.length > MOST_IN_FULL && !concerned.has(channel);
    for (const bar of projection.bars.values())
      shapes.push(...this.bar(bar, balance(bar.channel), isFaint(bar.channel)));
    const { under = [], over: tags = [] } = (rushing ? undefined : drawn?.tokens()) ?? {};
    shapes.push(...under, ...this.hubs);
    const written = MOST_WITH_BALANCES * (projection.tree.places ? 2 : 1);
    if (ledger && projection.shown.record.open.length <= written)
      for (const channel of projection.bars.keys()) channels.add(channel);
    tags.push(...(drawn?.refillTags(tags) ?? []));
    for (const channel of channels) tags.unshift(...this.balanceTags(channel, balance(channel), tags));
    shapes.push(...tags);
    const paying = rushing || !projection.tree.places ? [] : (drawn?.ends ?? []);
    for (const party of paying) if (!this.labels.named.has(party)) shapes.push(...this.name(party, shapes));
    for (const mark of marked) if (mark?.kind === "party") shapes.push(...this.ring(mark.index));
    return shapes;
  }

  private bar(bar: Bar, balance: number, isFaint: boolean): Shape[] {
    const known = this.bars.get(bar);
    if (known?.balance === balance && known.isFaint === isFaint) return known.shapes;
    const shapes = this.splitBar(bar, balance).map((shape) => (isFaint ? { ...shape, opacity: 0.4 } : shape));
    this.bars.set(bar, { balance, isFaint, shapes });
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
    const capacity = capacityOf(projection.shown.record, channel);
    if (!bar || !projection.shown.record.open[channel] || (capacity === 0 && projection.tree.places)) return [];
    const text = (value: number): string =>
      formatBare(withoutDust(value, capacity), projection.shown.prepared, formatShort);
    const along = bearing(bar.own, bar.other);
    const below = along + (Math.cos(along) >= 0 ? TURN : -TURN) / 4;
    const roomy = distance(bar.own, bar.other) > 130;
    const [gap, inset] = [bar.width / 2 + 8, roomy ? (projection.tree.places ? 0.2 : 0.12) : 0.3];
    const own = { text: text(balance), fill: PALETTES.light.own, ink: PALETTES.light.surface };
    const other = { text: text(capacity - balance), fill: projection.palette.other, ink: PALETTES.light.ink };
    const sides = (look: typeof own, at: Point, angle: number): Tag[] =>
      [angle, angle + TURN / 2].map((angle) => ({ ...look, gap, at, angle }));
    const names = this.labels.taken.map((box): Shape => ({ kind: "box", ...box, corner: 0 }));
    const placed = (choices: Tag[], others: readonly Shape[]): Shape[] => {
      const clear = clearTag(projection, choices, [...others, ...names]);
      return clear.length > 0 ? clear : clearTag(projection, choices, others);
    };
    const first = placed(sides(own, between(bar.own, bar.other, inset), below), others);
    const choices = sides(other, between(bar.other, bar.own, inset), below + (roomy ? 0 : TURN / 2));
    return [...first, ...placed(choices, [...others, ...first])];
  }

  /** Circles a party, and names it if the picture does not already. */
  private ring(party: number): Shape[] {
    const { projection } = this;
    const at = { ...projection.points[party], ...projection.outline(party) };
    const ring = around(at, 4, { stroke: projection.palette.accent, weight: 2.5 });
    return this.labels.named.get(party) === partyLabel(projection.shown.prepared, party, 44)
      ? [ring]
      : [ring, ...this.name(party)];
  }

  /** A party's whole name, on whichever side is clear of `others`. */
  private name(party: number, others: readonly Shape[] = []): Shape[] {
    const { points, palette, shown } = this.projection;
    const look = { text: partyLabel(shown.prepared, party, 44), fill: palette.ink, ink: palette.paper };
    const place = { at: points[party], gap: this.projection.outline(party).r + 8 };
    return clearTag(
      this.projection,
      [-TURN / 4, TURN / 4].map((angle) => ({ ...look, ...place, angle })),
      others,
    );
  }
}
