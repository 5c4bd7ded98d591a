import type { Pin } from "../state/store.js";
import type { Marks } from "./frame.js";
import { bearing, clamp, TURN } from "./geometry.js";
import type { Projection } from "./projection.js";
import type { Shape } from "./shapes.js";
import { tag } from "./tags.js";

export function pinMarks(projection: Projection, pins: readonly Pin[]): Required<Marks> {
  const { points, palette, tree, unit } = projection;
  const [under, over]: Shape[][] = [[], []];
  for (const { party, text, share } of pins) {
    const at = points[party];
    if (!at) continue;
    const { r } = projection.outline(party);
    if (share)
      under.push({
        kind: "disc",
        ...at,
        r: Math.sqrt(r * r + share * clamp(unit * 0.62, 12, 40) ** 2),
        fill: palette.other,
        opacity: 0.3,
      });
    // A name stands on a party's far side, and balances beside its bar. That leaves the room above, except at the top.
    const outward = tree.isHub(party) ? 0 : bearing(points[tree.parent[party]], at);
    const [across, down] = [Math.cos(outward), Math.sin(outward)];
    const place =
      down < -0.3
        ? { angle: across < -0.1 ? TURN / 2 : 0, gap: r + 24 }
        : { angle: -TURN / 4 + (down > 0.3 ? (across * TURN) / 10 : 0), gap: r + 34 };
    if (text) over.push(...tag(projection, { text, at, ...place, fill: palette.ink, ink: palette.paper }));
  }
  return { under, over };
}
