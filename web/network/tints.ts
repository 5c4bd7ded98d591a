// The coloured ground under the network: a disc for each cluster, within one shape for each branch of a deeper tree.
import { mix } from "../ui/palette.js";
import { away, bearing, between, clamp, type Disc, distance, type Point, TURN } from "./geometry.js";
import type { Projection } from "./projection.js";
import type { Shape } from "./shapes.js";

/** A neck leaves each disc this far to either side of the line between them. */
const SPREAD = 0.14 * TURN;
const CURVE_POINTS = 16;

export function tints(projection: Projection): Shape[] {
  const { tree, patches, palette, placement, options, unit } = projection;
  const strength = options.scheme === "dark" ? 1.3 : 1;
  // Opaque, so that the pieces of one shape do not darken where they overlap.
  const tint = (colour: string, share: number): string => mix(palette.paper, colour, strength * share);
  const shapes: Shape[] = [];
  const nested = new Set<number>();
  for (const hub of placement.packed || tree.isStringy ? [] : tree.hubs.filter((hub) => tree.depth[hub] > 1)) {
    const [lower, upper] = [hub, tree.parent[hub]].map((end): Disc => {
      const { x, y, r } = projection.patchOf(end);
      nested.add(end);
      return { x, y, r: r + clamp(unit * 0.25, 2, 8) };
    });
    const fill = tint(projection.patchOf(hub).colour, 0.065);
    shapes.push({ kind: "line", points: neck(lower, upper), fill });
    shapes.push({ kind: "disc", ...lower, fill }, { kind: "disc", ...upper, fill });
  }
  for (const { hub, x, y, r, reach, folded, colour } of patches) {
    if (!folded && (reach === 0 || tree.hubs.length === 1 || tree.isStringy)) continue;
    const share = folded ? (r < 8 ? 0.5 : 0.22) : nested.has(hub) ? 0.13 : 0.1;
    const ring = folded && hub === tree.root && tree.hubs.length > 1 ? { stroke: palette.ink, weight: 1.25 } : {};
    shapes.push({ kind: "disc", x, y, r: Math.max(r, 1), fill: tint(colour, share), ...ring });
  }
  return shapes;
}

/** The outline of a waist that joins two discs, meeting each along its tangent. */
function neck(a: Disc, b: Disc): Point[] {
  const side = (from: Disc, to: Disc): Point[] => {
    const [out, back] = [bearing(from, to) + SPREAD, bearing(to, from) - SPREAD];
    const [start, end] = [away(from, out, from.r), away(to, back, to.r)];
    const handle = ({ r }: Disc): number => Math.min(distance(start, end) * 0.4, r * 0.75);
    const controls = [start, away(start, out - TURN / 4, handle(from)), away(end, back + TURN / 4, handle(to)), end];
    return Array.from({ length: CURVE_POINTS + 1 }, (_, index) => alongCurve(controls, index / CURVE_POINTS));
  };
  return [...side(a, b), ...side(b, a)];
}

/** A point of a Bézier curve. */
function alongCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  return alongCurve(
    controls.slice(1).map((next, index) => between(controls[index], next, share)),
    share,
  );
}
