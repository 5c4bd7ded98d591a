import type { ReactiveController, ReactiveElement } from "lit";
import { prefersReducedMotion } from "../ui/motion.js";
import type { Frame } from "./frame.js";
import { ease, type Point, type Size } from "./geometry.js";
import { Layer } from "./layer.js";
import { type Pictured, Projection, type ProjectionOptions } from "./projection.js";
import { Scene } from "./scene.js";
import { treeOf } from "./tree.js";

const GLIDE_MS = 600;
const MOST_GLIDING = 1500;

/** Two stacked canvases as large as their element. The lower is repainted only when the projection changes. */
export class Display implements ReactiveController {
  scene?: Scene;
  readonly canvases = [0, 1].map(() => Object.assign(document.createElement("canvas"), { ariaHidden: "true" }));

  private readonly still = new Layer(this.canvases[0]);
  private readonly moving = new Layer(this.canvases[1]);
  private readonly resizes: ResizeObserver;
  private size: Size = { width: 0, height: 0 };
  private glide?: { from: (Point | undefined)[]; start: number };

  constructor(
    private readonly host: ReactiveElement,
    resized: () => void,
  ) {
    this.resizes = new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: contentRect.width, height: contentRect.height };
      resized();
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
  }

  /** Whether parties are on their way to new places, so that another frame is needed. */
  get gliding(): boolean {
    return this.glide !== undefined;
  }

  draw({ pictured: shown, marks, ...moment }: Frame, look: Omit<ProjectionOptions, keyof Size>): void {
    const options = { ...this.size, ...look };
    if (!options.width || !options.height) return;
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
      const { parent, ring, places } = shown.tree ?? treeOf(shown);
      if (!glides || ring) this.glide = undefined;
      else if (places !== old.tree.places || old.tree.parent.some((above, party) => above !== parent[party]))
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
