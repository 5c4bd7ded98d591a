// What an exported picture holds. It travels without the page, so it brings a caption and a legend.

import { UNOPENED } from "../../network/backdrop.js";
import type { Point } from "../../network/geometry.js";
import { GraphPicture } from "../../network/graph.js";
import { type Pictured, Projection } from "../../network/projection.js";
import { Scene } from "../../network/scene.js";
import { type Font, type Shape, textWidth } from "../../network/shapes.js";
import { isDrawnInClusters } from "../../network/tree.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Shown } from "../../state/store.js";
import { formatAmount, formatNumber, partyLabel } from "../../ui/format.js";
import { PALETTES, type Palette } from "../../ui/palette.js";

export interface Look {
  shown: Shown;
  scheme: "light" | "dark";
}

export const SIZE = { width: 960, height: 600 };
const MARGIN = 22;
const FOOT = { height: 26, y: SIZE.height - MARGIN - 4 };
const CAPTION: Font = { size: 15 };
const LEGEND: Font = { size: 12 };

function shifted(shape: Shape, by: number): Shape {
  const moved = ({ x, y }: Point): Point => ({ x: x + by, y: y + by });
  return shape.kind === "line" ? { ...shape, points: shape.points.map(moved) } : { ...shape, ...moved(shape) };
}

function footText(text: string, left: number, font: Font, fill: string): Shape {
  return { kind: "text", text, x: left + textWidth(text, font) / 2, y: FOOT.y, ...font, fill };
}

/** Set from the right margin leftwards. */
function legendOf(
  { own, other, accept, reject, paper, muted, faint }: Palette,
  unopened: boolean,
): { shapes: Shape[]; left: number } {
  const { y } = FOOT;
  const bar = (x: number, fill: string): Shape => ({ kind: "box", x, y: y - 3, width: 14, height: 6, corner: 0, fill });
  const slash = (x: number, rise: number): Shape => {
    const points = [-1, 1].map((side) => ({ x: x + 3 * side, y: y + rise * side }));
    return { kind: "line", points, stroke: paper, weight: 1.5, round: true };
  };
  const entries: [text: string, width: number, mark: (x: number) => Shape[]][] = [
    [
      "Rejected",
      12,
      (x) => [
        { kind: "box", x, y: y - 6, width: 12, height: 12, corner: 2, fill: reject },
        slash(x + 6, 3),
        slash(x + 6, -3),
      ],
    ],
    ["Accepted", 11, (x) => [{ kind: "disc", x: x + 5.5, y, r: 5.5, fill: accept }]],
    ["Funds at each end", 28, (x) => [bar(x, own), bar(x + 14, other)]],
  ];
  const dashes = (x: number): Shape[] => [
    { kind: "line", points: [x, x + 24].map((x) => ({ x, y })), stroke: faint, ...UNOPENED },
  ];
  if (unopened) entries.splice(2, 0, ["Not opened", 24, dashes]);
  let left = SIZE.width - MARGIN;
  const shapes = entries.flatMap(([text, width, mark]) => {
    const start = left - textWidth(text, LEGEND);
    left = start - width - 22;
    return [...mark(start - width - 6), footText(text, start, LEGEND, muted)];
  });
  return { shapes, left };
}

function captionAt({ prepared, accepted }: Shown, step: number): string {
  if (step === 0) return "Opening balances";
  const { from, to, amount } = prepared.traffic;
  const index = step - 1;
  const [payer, payee] = [from, to].map((end) => partyLabel(prepared, end[index]));
  const place = `Payment ${formatNumber(step)} of ${formatNumber(amount.length)}`;
  return `${place}, ${accepted[index] ? "accepted" : "rejected"}: ${payer} pays ${payee} ${formatAmount(amount[index], prepared)}`;
}

function fitted(text: string, room: number): string {
  const letters = [...text].slice(0, 200);
  while (letters.length > 1 && textWidth(letters.join(""), CAPTION) > room) letters.splice(-2, 2, "…");
  return letters.join("");
}

/** Returns the function that gives the shapes at any time of the clock. */
export function sheet({ shown, scheme }: Look): (time: number) => Shape[] {
  const palette = PALETTES[scheme];
  const room = { width: SIZE.width - 2 * MARGIN, height: SIZE.height - 2 * MARGIN - FOOT.height };
  const [ledger, graph, stars] = [ledgerOf(shown), new GraphPicture(), shown.solution.double_star?.network];
  const legend = legendOf(palette, shown.record.open.includes(0));
  let drawn: { scene: Scene; still: Shape[] } | undefined;
  const draw = (pictured: Pictured) => {
    const scene = new Scene(new Projection(pictured, { ...room, scheme }));
    const ground: Shape = { kind: "box", x: 0, y: 0, ...SIZE, corner: 0, fill: palette.paper };
    return { scene, still: [ground, ...legend.shapes, ...scene.still.map((shape) => shifted(shape, MARGIN))] };
  };
  return (time) => {
    const pictured = isDrawnInClusters(shown) ? shown : graph.of(shown, { ledger, time, stars });
    if (drawn?.scene.projection.shown !== pictured) drawn = draw(pictured);
    const { scene, still } = drawn;
    const caption = captionAt(shown, Math.min(Math.ceil(time), shown.accepted.length));
    return [
      ...still,
      ...scene.moving({ ledger, time }).map((shape) => shifted(shape, MARGIN)),
      footText(fitted(caption, legend.left - MARGIN), MARGIN, CAPTION, palette.ink),
    ];
  };
}
