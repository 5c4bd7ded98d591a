import { prefersReducedMotion } from "../ui/motion.js";
import type { Pictured } from "./balances.js";
import type { Marks } from "./frame.js";
import { ease, type Point } from "./geometry.js";
import type { Layer } from "./layer.js";
import { Projection, type ProjectionOptions } from "./projection.js";
import { type Moment, Scene } from "./scene.js";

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

  draw(shown: Pictured, options: ProjectionOptions, moment: Moment, marks: (projection: Projection) => Marks): void {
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
    const { under = [], over = [] } = marks(scene.projection);
    this.moving.show(under.concat(scene.moving(moment), over), options);
  }

  private projectionFor(shown: Pictured, options: ProjectionOptions, old: Projection | undefined): Projection {
    if (old && old.shown !== shown) {
      const glides = old.points.length <= MOST_GLIDING && !prefersReducedMotion();
      const same = glides && sameParties(old.shown, shown);
      const rewired = same && old.tree.parent.some((above, party) => above !== shown.solution.parent[party]);
      if (rewired) this.glide = { from: old.points, start: performance.now() };
      else if (!same) {
        // In a live run, parties join a scenario that is otherwise the same.
        const joined = glides && old.shown.prepared.settings === shown.prepared.settings;
        this.glide = joined ? { from: placesByName(old, shown), start: performance.now() } : undefined;
      }
    }
    const share = this.glide ? (performance.now() - this.glide.start) / GLIDE_MS : 1;
    if (share >= 1) this.glide = undefined;
    return new Projection(shown, { ...options, morph: this.glide && { from: this.glide.from, share: ease(share) } });
  }
}

function placesByName({ shown, points }: Projection, next: Pictured): (Point | undefined)[] {
  const places = new Map(shown.prepared.traffic.names.map((name, party) => [name, points[party]]));
  return next.prepared.traffic.names.map((name) => places.get(name));
}

export function sameParties(a: Pictured, b: Pictured): boolean {
  const [first, second] = [a.prepared.traffic.names, b.prepared.traffic.names];
  return first === second || (first.length === second.length && first.every((name, party) => name === second[party]));
}
