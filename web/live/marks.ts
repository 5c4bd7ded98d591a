// What a live picture adds to the plan's: refills, new funds, and a payment that waits for its decision.
import { REFILL_COLOUR } from "../kit/live.js";
import type { Marks } from "../network/frame.js";
import { bearing, between, TURN } from "../network/geometry.js";
import type { Projection } from "../network/projection.js";
import type { Shape } from "../network/shapes.js";
import { tag } from "../network/tags.js";
import { formatBare, formatShort } from "../ui/format.js";
import { PALETTES } from "../ui/palette.js";

export function glow({ bars, points, tree }: Projection, channel: number, stroke: string, opacity: number): Shape[] {
  const [bar, ends] = [bars.get(channel), [points[channel], points[tree.parent[channel]]]];
  return bar ? [{ kind: "line", points: ends, stroke, weight: bar.width + 14, round: true, opacity }] : [];
}

export function refillMarks(projection: Projection, refills: { channel: number; amount: number }[]): Required<Marks> {
  return {
    under: refills.flatMap(({ channel }) => glow(projection, channel, REFILL_COLOUR, 0.55)),
    over: refills.flatMap(({ channel, amount }) => refillTag(projection, channel, amount)),
  };
}

function refillTag(projection: Projection, channel: number, amount: number): Shape[] {
  const { points, tree, shown } = projection;
  const [lower, upper] = [points[channel], points[tree.parent[channel]]];
  const along = bearing(lower, upper);
  return tag(projection, {
    text: `refill ${formatBare(amount, shown.prepared, formatShort)}`,
    at: between(lower, upper, 0.5),
    angle: along + (Math.cos(along) >= 0 ? -TURN : TURN) / 4,
    gap: (projection.bars.get(channel)?.width ?? 0) / 2 + 9,
    fill: REFILL_COLOUR,
    ink: PALETTES.light.surface,
  });
}

export function waitingMark(projection: Projection, payer: number, payee: number, amount: number): Shape[] {
  const { ink: dark, paper, surface } = projection.palette;
  const beside = (party: number, text: string, fill: string, ink: string): Shape[] => {
    const [at, gap] = [projection.points[party], projection.outline(party).r + 6];
    // A leaf's name stands on its far side.
    const name = bearing(projection.points[projection.tree.parent[party]], at);
    const angle = projection.tree.isHub(party) ? -TURN / 12 : name - (Math.cos(name) < 0 ? -TURN : TURN) / 4;
    return tag(projection, { text, at, angle, gap, fill, ink, border: dark });
  };
  const text = formatBare(amount, projection.shown.prepared, formatShort);
  return [...beside(payer, `pays ${text}`, dark, paper), ...beside(payee, "is paid", surface, dark)];
}
