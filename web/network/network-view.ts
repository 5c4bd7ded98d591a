import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Change, Selection } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { moveParty } from "../state/tree-edits.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { prefersReducedMotion } from "../ui/motion.js";
import { shared } from "../ui/styles.js";
import { centredOn, moved } from "./camera.js";
import { Display, sameParties } from "./display.js";
import type { FrameSource } from "./frame.js";
import type { Point, Size } from "./geometry.js";
import { listenForGestures } from "./gestures.js";
import { Layer } from "./layer.js";
import { type Camera, type Patch, type Projection, WHOLE_VIEW } from "./projection.js";
import type { Shape } from "./shapes.js";

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;

/** The moving picture. It paints only when something has changed. Its event `fold` tells whether it shows only folded clusters. */
class NetworkView extends StoreElement {
  /** Shown in place of the plan. */
  @property({ attribute: false }) frames?: FrameSource;
  @state() private camera: Camera = WHOLE_VIEW;
  @state() private folded = false;
  protected override watches: readonly Change[] = ["plan", "layout"];
  private display?: Display;
  private size?: Size;
  private pointed?: Selection;
  private carried?: { party: number; at: Point };
  private frame?: number;
  private allFolded?: boolean;
  /** The scenario's index of each party pictured, where those differ. */
  private parties?: readonly number[];
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => {
    this.size = { width: contentRect.width, height: contentRect.height };
    this.draw();
  });

  static override styles = [
    shared,
    css`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `,
  ];

  private get projection(): Projection | undefined {
    return this.display?.scene?.projection;
  }

  /** The store's selection, among the parties pictured. */
  private get selection(): Selection | undefined {
    const [{ selection }, { parties }] = [this.store, this];
    if (!selection || !parties || selection.kind === "payment") return selection;
    const index = parties.indexOf(selection.index);
    return index < 0 ? undefined : { ...selection, index };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override storeChanged(change: Change): void {
    super.storeChanged(change);
    const { shown, selection, playback } = this.store;
    if (
      change === "plan" &&
      !this.frames &&
      shown &&
      this.projection &&
      shown.solution.parent !== this.projection.shown.solution.parent
    ) {
      this.pointed = this.carried = undefined;
      if (!sameParties(shown, this.projection.shown)) [this.camera, this.folded] = [WHOLE_VIEW, false];
    }
    if (change === "selection" && selection && selection.kind !== "payment") this.reveal(selection.index);
    // The clock ticks within an animation frame, so waiting for the next would lag and skip.
    if (change === "time" && playback.ticking) this.draw();
    else if (change === "time" || change === "selection" || change === "playback") this.drawSoon();
  }

  protected override firstUpdated(): void {
    const [still, moving] = this.renderRoot.querySelectorAll("canvas");
    const surface = still.parentElement as HTMLElement;
    this.display = new Display(new Layer(still), new Layer(moving));
    listenForGestures(surface, {
      hover: (point) => {
        const pointed = point && this.projection?.hit(point, 8);
        const opens = pointed || (point && this.projection?.patchAt(point)?.folded);
        surface.style.cursor = opens ? "pointer" : this.camera.zoom > 1 ? "grab" : "";
        if (pointed?.kind === this.pointed?.kind && pointed?.index === this.pointed?.index) return;
        this.pointed = pointed;
        this.drawSoon();
      },
      tap: (point, touch) => this.tap(point, touch ? 18 : 8),
      move: (about, factor, shift) => this.move(factor, shift, about),
      grab: (at) => {
        const hit = this.projection?.hit(at, 8);
        const editable = this.store.shows("editing") && !this.frames;
        const movable = hit?.kind === "party" && !this.projection?.tree.isHub(hit.index) && editable;
        this.carried = movable && this.projection?.tree.hubs.length !== 1 ? { party: hit.index, at } : undefined;
        return this.carried !== undefined;
      },
      carry: (at) => {
        if (this.carried) this.carried.at = at;
        this.drawSoon();
      },
      release: (point) => {
        const [{ carried }, { shown }, target] = [this, this.store, point && this.dropTarget()];
        if (carried && shown && target) void this.store.edit(moveParty(shown, carried.party, target.hub));
        this.carried = undefined;
        this.drawSoon();
      },
    });
  }

  protected override updated(): void {
    this.drawSoon();
  }

  protected override render(): TemplateResult {
    const close = this.camera.zoom > 1;
    const zoom = html`<div class="zoom" part="zoom">
      ${close ? iconButton("Show the whole network", icons.fit, () => (this.camera = WHOLE_VIEW)) : nothing}
      ${iconButton("Zoom in", icons.plus, () => this.move(ZOOM_STEP))}
      ${iconButton("Zoom out", icons.minus, () => this.move(1 / ZOOM_STEP), close)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${(this.store.shown?.solution.parent.length ?? 0) <= 12} @click=${() => (this.folded = !this.folded)}>${icons.fold}</button>
    </div>`;
    return html`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        <canvas aria-hidden="true"></canvas><canvas aria-hidden="true"></canvas>
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom") && this.store.shown?.solution.parent.length ? zoom : nothing}`;
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private draw(): void {
    const { store, display, size, camera, folded } = this;
    if (!store.shown || !display || !size?.width || !size.height) return;
    const { time, step, rushing } = store.playback;
    const clock = prefersReducedMotion() || rushing ? step : time;
    const frame = this.frames?.at(clock);
    if (frame?.parties !== this.parties) [this.parties, this.pointed] = [frame?.parties, undefined];
    const channels = frame?.channels?.map((index): Selection => ({ kind: "channel", index })) ?? [];
    const marked = [this.selection, this.pointed, ...channels];
    const moment = { time: frame?.time ?? clock, marked, rushing, bare: frame?.bare };
    const options = { ...size, scheme: store.scheme, camera, folded };
    display.draw(
      frame?.pictured ?? store.shown,
      options,
      moment,
      frame?.marks ?? (() => ({ over: this.carriedShapes() })),
    );
    if (display.gliding) this.drawSoon();
    const allFolded = this.projection?.patches.some(({ folded }) => folded) === true && this.projection.nodes.size <= 1;
    if (allFolded !== this.allFolded)
      this.dispatchEvent(new CustomEvent("fold", { detail: allFolded, bubbles: true, composed: true }));
    this.allFolded = allFolded;
  }

  private move(factor: number, shift: Point = { x: 0, y: 0 }, about?: Point): void {
    if (!this.projection || !this.store.shows("zoom")) return;
    const { width, height } = this.projection.options;
    this.camera = moved(this.projection, this.camera, about ?? { x: width / 2, y: height / 2 }, factor, shift);
  }

  private reveal(party: number): void {
    const point = this.projection?.shown === this.store.shown ? this.projection?.points[party] : undefined;
    if (this.projection && point && !this.projection.inFrame(point, 0))
      this.camera = centredOn(this.projection, point, 1);
  }

  private tap(point: Point, slack: number): void {
    const { projection } = this;
    const patch = projection?.patchAt(point);
    const hit = projection?.hit(point, patch?.folded ? 1 : slack);
    if (!hit && projection && patch?.folded && this.store.shows("zoom")) {
      const filling = Math.min(projection.options.width, projection.options.height) / (2.15 * patch.r);
      this.camera =
        filling > 1.3 || this.folded ? centredOn(projection, patch, filling) : centredOn(projection, point, 2.5);
      this.folded = false;
    } else this.select(hit);
  }

  private select(selection: Selection | undefined): void {
    this.store.select(selection && { ...selection, index: this.parties?.[selection.index] ?? selection.index });
    if (selection && !this.frames) this.store.arrange({ tab: selection.kind === "channel" ? "channels" : "payments" });
  }

  private key(event: KeyboardEvent): void {
    const { projection } = this;
    if (!projection || event.ctrlKey || event.metaKey || event.altKey) return;
    const { selection } = this;
    const party = selection && selection.kind !== "payment" ? selection.index : undefined;
    const next = (by: number): void => {
      const order = projection.tree.hubs.flatMap((hub) => [hub, ...projection.tree.leaves(hub)]);
      const index = order.at(party === undefined ? Math.min(by, 0) : (order.indexOf(party) + by) % order.length);
      if (index !== undefined) this.select({ kind: "party", index });
    };
    const pan = (x: number, y: number) => () => this.move(1, { x: x * PAN_STEP, y: y * PAN_STEP });
    const keys: Record<string, () => unknown> = {
      "+": () => this.move(ZOOM_STEP),
      "=": () => this.move(ZOOM_STEP),
      "-": () => this.move(1 / ZOOM_STEP),
      "0": () => this.move(0),
      ...(event.shiftKey
        ? { ArrowLeft: pan(1, 0), ArrowRight: pan(-1, 0), ArrowUp: pan(0, 1), ArrowDown: pan(0, -1) }
        : { ArrowDown: () => next(1), ArrowUp: () => next(-1) }),
      Enter: () => {
        if (party === undefined || party === projection.tree.root) return;
        this.select({ kind: selection?.kind === "party" ? "channel" : "party", index: party });
      },
    };
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    keys[event.key]();
  }

  private dropTarget(): Patch | undefined {
    const patch = this.carried && this.projection?.patchAt(this.carried.at);
    return this.carried && patch?.hub !== this.projection?.tree.parent[this.carried.party] ? patch : undefined;
  }

  private carriedShapes(): Shape[] {
    const { carried, projection } = this;
    if (!carried || !projection) return [];
    const [target, stroke] = [this.dropTarget(), projection.palette.accent];
    const anchor = target ?? projection.points[carried.party];
    return [
      ...(target ? [{ kind: "disc", x: target.x, y: target.y, r: target.r, stroke, weight: 2 } as const] : []),
      { kind: "line", points: [anchor, carried.at], stroke, weight: 2, dash: [5, 4] },
      { kind: "disc", ...carried.at, r: 7, fill: projection.palette.surface, stroke, weight: 2.5 },
    ];
  }
}

define("ds-network", NetworkView);
