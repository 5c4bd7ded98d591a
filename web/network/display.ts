import type { Shown } from "../state/store.js";
import { prefersReducedMotion } from "../ui/motion.js";
import { ease, type Point } from "./geometry.js";
import type { Layer } from "./layer.js";
import { type Moment, Scene } from "./scene.js";
import type { Shape } from "./shapes.js";
import { Stage, type StageOptions } from "./stage.js";

const GLIDE_MS = 450;
const MOST_GLIDING = 1500;

/** Keeps two stacked canvases up to date, repainting the lower only when the stage changes. */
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

  draw(shown: Shown, options: StageOptions, moment: Moment, extra: Shape[]): void {
    let { scene } = this;
    const old = scene?.stage;
    const changed = Object.entries(options).some(([key, value]) => old?.options[key as keyof StageOptions] !== value);
    if (!scene || old?.shown !== shown || changed || this.glide) {
      scene = new Scene(this.stageFor(shown, options, old));
      this.scene = scene;
      this.still.show(scene.still, options);
    }
    this.moving.show(scene.moving(moment).concat(extra), options);
  }

  private stageFor(shown: Shown, options: StageOptions, old: Stage | undefined): Stage {
    if (old && old.shown !== shown) {
      const same = sameParties(old.shown, shown) && old.points.length <= MOST_GLIDING && !prefersReducedMotion();
      const rewired = same && old.tree.parent.some((above, party) => above !== shown.solution.parent[party]);
      if (rewired) this.glide = { from: old.points, start: performance.now() };
      else if (!same) this.glide = undefined;
    }
    const share = this.glide ? (performance.now() - this.glide.start) / GLIDE_MS : 1;
    if (share >= 1) this.glide = undefined;
    return new Stage(shown, { ...options, morph: this.glide && { from: this.glide.from, share: ease(share) } });
  }
}

export function sameParties(a: Shown, b: Shown): boolean {
  const [first, second] = [a.prepared.traffic.names, b.prepared.traffic.names];
  return first === second || (first.length === second.length && first.every((name, party) => name === second[party]));
}
