import type { Point } from "./geometry.js";
import { type Paint, type Shape, textWidth } from "./shapes.js";

/** A party as drawn: a disc, which for a hub is drawn out by `stretch` to either side to hold its name. */
export interface Outline {
  r: number;
  stretch: number;
  name?: { text: string; size: number };
}

const SMALLEST_NAME = 9;

/** With the first of `names` that needs no more than `room` to either side, in smaller type if need be, or else with none. */
export function hubOutline(names: string[], least: number, room: number): Outline {
  const largest = Math.round(Math.min(least * 0.4 + 6, 14));
  for (const text of names) {
    for (let size = largest; size >= Math.min(largest, SMALLEST_NAME); size--) {
      const r = Math.max(least, size * 0.75);
      const overhang = textWidth(text, { size, bold: true }) / 2 + 2.5 - r;
      const stretch = overhang > 0 ? overhang + Math.min(overhang, r / 4) : 0;
      if (r + stretch <= room) return { r, stretch, name: { text, size } };
    }
  }
  return { r: least, stretch: 0 };
}

/** From the middle to the outline, in some direction. */
export function extent({ r, stretch }: Outline, angle: number): number {
  const [along, across] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return r * along < stretch * across ? r / across : stretch * along + Math.sqrt(r ** 2 - (stretch * across) ** 2);
}

/** The outline as a shape, `margin` farther out. */
export function around({ x, y, r, stretch }: Point & Outline, margin: number, paint: Paint): Shape {
  const [corner, half] = [r + margin, r + margin + stretch];
  return { kind: "box", x: x - half, y: y - corner, width: 2 * half, height: 2 * corner, corner, ...paint };
}
