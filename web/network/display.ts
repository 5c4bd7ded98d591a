import type { Shown } from "../state/store.js";
import { prefersReducedMotion } from "../ui/motion.js";
import { ease, type Point } from "./geometry.js";
import type { Layer } from "./layer.js";
import { Projection, type ProjectionOptions } from "./projection.js";
import { type Moment, Scene } from "./scene.js";
import type { Shape } from "./shapes.js";

const GLIDE_MS = 450;
const MOST_GLIDING = 1500;

/** Keeps two stacked canvases up to date, repainting the lower only when the projection changes. */
export class Display {
  scene?: Scene;
  private glide?: { from: Point[]; start: number };

  constructor(
    private readonly still: Layer,
    private readonly moving: Layer,
  ) {}

  /** Whether parties are on their way to new places, so that another frame is needed. */
  get gliding(): boolean {
    return this.glide !== undefined;
  }

  draw(shown: Shown, options: ProjectionOptions, moment: Moment, extra: Shape[]): void {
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
    this.moving.show(scene.moving(moment).concat(extra), options);
  }

  private projectionFor(shown: Shown, options: ProjectionOptions, old: Projection | undefined): Projection {
    if (old && old.shown !== shown) {
      const same = sameParties(old.shown, shown) && old.points.length <= MOST_GLIDING && !prefersReducedMotion();
      const rewired = same && old.tree.parent.some((above, party) => above !== shown.solution.parent[party]);
      if (rewired) this.glide = { from: old.points, start: performance.now() };
      else if (!same) this.glide = undefined;
    }
    const share = this.glide ? (performance.now() - this.glide.start) / GLIDE_MS : 1;
    if (share >= 1) this.glide = undefined;
    return new Projection(shown, { ...options, morph: this.glide && { from: this.glide.from, share: ease(share) } });
  }
}

export function sameParties(a: Shown, b: Shown): boolean {
  const [first, second] = [a.prepared.traffic.names, b.prepared.traffic.names];
  return first === second || (first.length === second.length && first.every((name, party) => name === second[party]));
}
