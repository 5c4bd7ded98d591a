import { prefersReducedMotion } from "../ui/motion.js";
import type { Frame } from "./frame.js";
import { ease, type Point } from "./geometry.js";
import type { Layer } from "./layer.js";
import { type Pictured, Projection, type ProjectionOptions } from "./projection.js";
import { Scene } from "./scene.js";
import { treeOf } from "./tree.js";

const GLIDE_MS = 450;
const MOST_GLIDING = 1500;

/** Keeps two stacked canvases up to date, repainting the lower only when the projection changes. */
export class Display {
  scene?: Scene;
  private glide?: { from: (Point | undefined)[]; start: number };

  constructor(
    private readonly still: Layer,
    private readonly moving: Layer,
  ) {}

  /** Whether parties are on their way to new places, so that another frame is needed. */
  get gliding(): boolean {
    return this.glide !== undefined;
  }

  draw({ pictured: shown, marks, ...moment }: Frame, options: ProjectionOptions): void {
    let { scene } = this;
    const old = scene?.projection;
    const changed = Object.entries(options).some(
      ([key, value]) => old?.options[key as keyof ProjectionOptions] !== value,
    );
    if (!scene || old?.shown !== shown || changed || this.glide) {
      scene = new Scene(this.projectionFor(shown, options, old));
      this.scene = scene;
      this.still.show(scene.still, options);
    }
    const { under = [], over = [] } = marks?.(scene.projection) ?? {};
    this.moving.show(under.concat(scene.moving(moment), over), options);
  }

  private projectionFor(shown: Pictured, options: ProjectionOptions, old: Projection | undefined): Projection {
    if (old && old.shown !== shown) {
      const glides = old.tree.size <= MOST_GLIDING && !prefersReducedMotion() && sameParties(old.shown, shown);
      const { parent, ring } = shown.tree ?? treeOf(shown);
      if (!glides || ring) this.glide = undefined;
      else if (old.tree.parent.some((above, party) => above !== parent[party]))
        this.glide = { from: old.points, start: performance.now() };
    }
    const share = this.glide ? (performance.now() - this.glide.start) / GLIDE_MS : 1;
    if (share >= 1) this.glide = undefined;
    return new Projection(shown, { ...options, morph: this.glide && { from: this.glide.from, share: ease(share) } });
  }
}

export function sameParties(a: Pictured, b: Pictured): boolean {
  const [first, second] = [a.prepared.traffic.names, b.prepared.traffic.names];
  return first === second || (first.length === second.length && first.every((name, party) => name === second[party]));
}
