import { around } from "./outline.js";
import type { Patch, Projection } from "./projection.js";
import type { Shape } from "./shapes.js";
import { tints } from "./tints.js";

/** Past these numbers, hairlines and dots would merge into a blot. */
const MOST_HAIRLINES = 600;
const MOST_SEEDS = 12_000;

/** How a channel that is not opened differs from a hairline. */
export const UNOPENED = { dash: [3, 4], opacity: 0.85 };

/** What never moves during playback: the clusters' tints, a hairline for each channel, and the leaves. */
export function backdrop(projection: Projection): Shape[] {
  const { tree, patches, nodes, palette, placement, spokes, chords } = projection;
  const shapes: Shape[] = [];
  // Among packed clusters a channel passes beneath those in its way.
  const beneath: Shape[] = [];
  const hairline = (channel: number, opacity?: number, ends = projection.span(channel)): Shape => {
    const look = projection.shown.record.open[channel]
      ? { opacity }
      : { ...UNOPENED, opacity: UNOPENED.opacity * (opacity ?? 1) };
    return { kind: "line", points: ends, stroke: palette.faint, ...look };
  };
  // Whole levels, from the top, for as long as there are few enough.
  const tooDeep = tree.depth[tree.hubs[MOST_HAIRLINES]] ?? Infinity;
  for (const hub of tree.hubs.slice(1, MOST_HAIRLINES).filter((hub) => tree.depth[hub] < tooDeep)) {
    const bar = projection.bars.get(spokes[hub]);
    if (placement.packed) beneath.push(hairline(spokes[hub], 0.3));
    else if (bar && projection.patchOf(hub).folded) shapes.push(hairline(spokes[hub], undefined, [bar.own, bar.other]));
    else shapes.push(hairline(spokes[hub], 0.7));
  }
  for (const party of nodes.keys())
    if (!tree.isHub(party) && spokes[party] >= 0 && !projection.patchOf(party).filled)
      shapes.push(hairline(spokes[party], 0.7));
  for (const chord of chords.slice(0, MOST_HAIRLINES)) shapes.push(hairline(chord, tree.places && 0.35));
  const seeded = patches.filter(({ folded, filled, spacing, r }) => folded && filled && spacing >= 3 && r > 60);
  const dots = seeded.flatMap((patch) => seeds(projection, patch));
  for (const [party, { x, y, r }] of nodes) {
    const stroke = projection.isCutOff(party) ? palette.faint : palette.ink;
    const paint = { fill: palette.surface, stroke, weight: Math.min(1.75, r * 0.4) };
    if (!tree.isHub(party)) shapes.push({ kind: "disc", x, y, r, ...paint });
  }
  return beneath.concat(tints(projection), dots.length <= MOST_SEEDS ? dots : [], shapes);
}

/** The hubs, which are drawn over a payment's route so that their names stay clear. */
export function hubs({ nodes, tree, palette }: Projection): Shape[] {
  return [...nodes].flatMap(([party, node]): Shape[] => {
    if (!tree.isHub(party)) return [];
    const ringed = party === tree.root && tree.hubs.length > 1;
    return [
      ...(ringed ? [around(node, 2.5, { fill: palette.paper, stroke: palette.ink })] : []),
      around(node, 0, { fill: palette.ink }),
      ...(node.name
        ? [{ kind: "text", x: node.x, y: node.y, ...node.name, bold: true, fill: palette.paper } as const]
        : []),
    ];
  });
}

/** The leaves of a large folded cluster, as a texture. */
function seeds(projection: Projection, { hub, spacing, colour }: Patch): Shape[] {
  const inFrame = projection.tree.leaves(hub).filter((leaf) => projection.inFrame(projection.points[leaf], 0));
  return inFrame.map((leaf) => ({
    kind: "disc",
    ...projection.points[leaf],
    r: spacing * 0.2,
    fill: colour,
    opacity: 0.7,
  }));
}
