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
        opacity: 0.45,
      });
    // A name stands on a party's far side, and balances below its bar.
    const outward = tree.isHub(party) ? 0 : bearing(points[tree.parent[party]], at);
    const isLevel = Math.abs(Math.sin(outward)) < 0.3;
    const place = isLevel
      ? { angle: -TURN / 4, gap: r + 34 }
      : { angle: Math.cos(outward) < -0.1 ? TURN / 2 : 0, gap: r + 44 };
    if (text) over.push(...tag(projection, { text, at, ...place, fill: palette.ink, ink: palette.paper }));
  }
  return { under, over };
}
