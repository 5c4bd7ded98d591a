import { bearing, TURN } from "../network/geometry.js";
import type { Projection } from "../network/projection.js";
import type { Shape } from "../network/shapes.js";
import { tag } from "../network/tags.js";
import type { Pair } from "../state/channels.js";
import { formatBare, formatShort } from "../ui/format.js";

/** Tags on the two parties of a payment that is not on its way yet. */
export function payerMarks(projection: Projection, [payer, payee]: Pair, amount?: number): Shape[] {
  const { ink: dark, paper, surface } = projection.palette;
  const beside = (party: number, text: string, fill: string, ink: string): Shape[] => {
    const [at, gap] = [projection.points[party], projection.outline(party).r + 6];
    // A leaf's name stands on its far side.
    const name = bearing(projection.points[projection.tree.parent[party]], at);
    const angle = projection.tree.isHub(party) ? -TURN / 12 : name - (Math.cos(name) < 0 ? -TURN : TURN) / 4;
    return tag(projection, { text, at, angle, gap, fill, ink, border: dark });
  };
  const text = amount === undefined ? "pays" : `pays ${formatBare(amount, projection.shown.prepared, formatShort)}`;
  return [...beside(payer, text, dark, paper), ...beside(payee, "is paid", surface, dark)];
}
