export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  r: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

export const TURN = 2 * Math.PI;
export const ORIGIN: Readonly<Point> = { x: 0, y: 0 };

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** From 0 to 1, slow at both ends. */
export function ease(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function bearing(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function away(from: Point, angle: number, length: number): Point {
  return { x: from.x + Math.cos(angle) * length, y: from.y + Math.sin(angle) * length };
}

/** How far from `a` to `b`, from 0 to 1, their segment comes nearest to a point. */
export function nearestShare(point: Point, a: Point, b: Point): number {
  const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
  return clamp(along / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2 || 1), 0, 1);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  return distance(point, between(a, b, nearestShare(point, a, b)));
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether the segment from `a` to `b` passes through a box. */
export function crosses(box: Box, a: Point, b: Point): boolean {
  const extent = {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
  const offset = (box.x + box.width / 2 - a.x) * (b.y - a.y) - (box.y + box.height / 2 - a.y) * (b.x - a.x);
  return overlap(box, extent) && 2 * Math.abs(offset) < box.width * extent.height + box.height * extent.width;
}

export function boundsOf(discs: Iterable<Disc>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, r } of discs) {
    left = Math.min(left, x - r);
    right = Math.max(right, x + r);
    top = Math.min(top, y - r);
    bottom = Math.max(bottom, y + r);
  }
  return left > right
    ? { x: 0, y: 0, width: 1, height: 1 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
