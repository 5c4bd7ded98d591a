import { boundsOf, type Disc, overlap, type Size } from "./geometry.js";
import { paint, type Shape } from "./shapes.js";

const DENSEST = 2.5;

/** A canvas that repaints only around the shapes that have come or gone. Shapes are told apart by identity. */
export class Layer {
  private painted = new Set<Shape>();

  constructor(private readonly canvas: HTMLCanvasElement) {
    // A browser short of memory may take the pixels away.
    canvas.addEventListener("contextrestored", () => this.painted.clear());
  }

  show(shapes: readonly Shape[], size: Size): void {
    const { canvas } = this;
    const context = canvas.getContext("2d");
    if (!context) return;
    const density = Math.min(devicePixelRatio, DENSEST);
    const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      this.painted.clear();
    }
    const [before, now] = [this.painted, new Set(shapes)];
    const changed = [...before].filter((shape) => !now.has(shape)).concat(shapes.filter((shape) => !before.has(shape)));
    this.painted = now;
    if (changed.length === 0) return;
    const area = boundsOf(changed.flatMap(cover));
    // On whole pixels, or the edge of the area would show.
    const [x, y] = [Math.floor(area.x * density), Math.floor(area.y * density)];
    const pixels = [x, y, Math.ceil(area.width * density) + 1, Math.ceil(area.height * density) + 1] as const;
    context.save();
    context.beginPath();
    context.rect(...pixels);
    context.clip();
    context.clearRect(...pixels);
    context.scale(density, density);
    paint(
      context,
      shapes.filter((shape) => overlap(area, boundsOf(cover(shape)))),
    );
    context.restore();
  }
}

/** Discs whose bounds hold all of a shape's ink, with a little to spare. */
function cover(shape: Shape): Disc[] {
  const r = (shape.weight ?? 1) / 2 + 3;
  if (shape.kind === "line") return shape.points.map(({ x, y }) => ({ x, y, r }));
  const { x, y } = shape;
  if (shape.kind === "disc") return [{ x, y, r: r + shape.r }];
  if (shape.kind === "text") return [{ x, y, r: r + 0.6 * shape.size * (shape.text.length + 1) }];
  return [
    { x, y, r },
    { x: x + shape.width, y: y + shape.height, r },
  ];
}
