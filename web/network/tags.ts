import { type Box, clamp, overlap, type Point, type Size } from "./geometry.js";
import { beside } from "./labels.js";
import type { Projection } from "./projection.js";
import { type Shape, textWidth } from "./shapes.js";

export interface Tag {
  text: string;
  /** It stands `gap` from this point, in the direction `angle`. */
  at: Point;
  angle: number;
  gap: number;
  fill: string;
  ink: string;
  border?: string;
  opacity?: number;
}

export function isClearOf(shapes: readonly Shape[], others: readonly Shape[]): boolean {
  const boxes = (shapes: readonly Shape[]): Box[] => shapes.filter((shape) => shape.kind === "box");
  return !boxes(shapes).some((box) => boxes(others).some((other) => overlap(box, other)));
}

/** The first of some tags that no box among `others` covers, if there is one. */
export function clearTag(projection: Projection, choices: Tag[], others: readonly Shape[]): Shape[] {
  return choices.map((choice) => tag(projection, choice)).find((shapes) => isClearOf(shapes, others)) ?? [];
}

/** A few words on a coloured ground, kept within the frame. */
export function tag(projection: Projection, { text, at, angle, gap, fill, ink, border, opacity }: Tag): Shape[] {
  if (!projection.inFrame(at, 0)) return [];
  const font = { size: projection.unit > 100 ? 14 : projection.unit > 25 ? 12 : 10, bold: true };
  const size: Size = { width: textWidth(text, font) + font.size, height: font.size * 1.6 };
  const wanted = beside(at, angle, gap, size);
  const x = clamp(wanted.x, size.width / 2 + 1, projection.options.width - size.width / 2 - 1);
  const y = clamp(wanted.y, size.height / 2 + 1, projection.options.height - size.height / 2 - 1);
  return [
    { kind: "box", x: x - size.width / 2, y: y - size.height / 2, ...size, corner: 4, fill, stroke: border, opacity },
    { kind: "text", x, y, text, ...font, fill: ink, opacity },
  ];
}
