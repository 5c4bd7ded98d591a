import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { channelSelection } from "../state/channels.js";
import { ledgerOf } from "../state/ledger.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { moveParty } from "../state/tree-edits.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { prefersReducedMotion } from "../ui/motion.js";
import { shared } from "../ui/styles.js";
import { centredOn, moved } from "./camera.js";
import { Display, sameParties } from "./display.js";
import type { Frame, FrameSource } from "./frame.js";
import type { Point } from "./geometry.js";
import { listenForGestures } from "./gestures.js";
import { type Camera, type Patch, type Projection, type Target, targetOf, WHOLE_VIEW } from "./projection.js";
import type { Shape } from "./shapes.js";
import { treeOf } from "./tree.js";

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;
/** So few parties are read without zooming or folding. */
const FEW = 12;

/** The moving picture. It paints only when something has changed. Its event `fold` tells whether it shows only folded clusters. */
class NetworkView extends StoreElement {
  /** Shown in place of the plan. */
  @property({ attribute: false }) frames?: FrameSource;
  /** Offers no zoom buttons while the parties are few. */
  @property({ type: Boolean }) plain = false;
  @state() private camera: Camera = WHOLE_VIEW;
  @state() private folded = false;
  protected override watches: readonly Change[] = ["plan", "layout"];
  private readonly display = new Display(this, () => this.draw());
  private pointed?: Target;
  private carried?: { party: number; at: Point };
  private frame?: number;
  private allFolded?: boolean;

  static override styles = [
    shared,
    css`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; -webkit-user-select: none; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `,
  ];

  private get projection(): Projection | undefined {
    return this.display.scene?.projection;
  }

  protected override storeChanged(change: Change): void {
    super.storeChanged(change);
    const { shown, selection, playback } = this.store;
    if (change === "plan" && !this.frames && shown && this.projection) {
      const same = sameParties(shown, this.projection.shown);
      if (!same || treeOf(shown) !== this.projection.tree) this.pointed = this.carried = undefined;
      if (!same) [this.camera, this.folded] = [WHOLE_VIEW, false];
    }
    if (change === "selection" && selection && selection.kind !== "payment") this.reveal(selection.index);
    // The clock ticks within an animation frame, so waiting for the next would lag and skip.
    if (change === "time" && playback.ticking) this.draw();
    else if (change === "time" || change === "selection" || change === "playback") this.drawSoon();
  }

  protected override firstUpdated(): void {
    const surface = this.display.canvases[0].parentElement as HTMLElement;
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
    const [close, parties] = [this.camera.zoom > 1, this.store.shown?.prepared.traffic.names.length ?? 0];
    const zoom = html`<div class="zoom" part="zoom">
      ${close ? iconButton("Show the whole network", icons.fit, () => (this.camera = WHOLE_VIEW)) : nothing}
      ${iconButton("Zoom in", icons.plus, () => this.move(ZOOM_STEP))}
      ${iconButton("Zoom out", icons.minus, () => this.move(1 / ZOOM_STEP), close)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${parties <= FEW} @click=${() => (this.folded = !this.folded)}>${icons.fold}</button>
    </div>`;
    return html`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        ${this.display.canvases}
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom") && parties > (this.plain ? FEW : 0) ? zoom : nothing}`;
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private draw(): void {
    const { store, display, camera, folded } = this;
    if (!store.shown) return;
    const { time, step, rushing } = store.playback;
    const clock = prefersReducedMotion() || rushing ? step : time;
    const frame = this.frames?.at(clock) ?? this.planFrame(store.shown, clock);
    if (this.frames && frame.pictured !== this.projection?.shown) this.pointed = undefined;
    const marked = [targetOf(store.selection, frame.pictured), this.pointed, ...(frame.marked ?? [])];
    display.draw({ ...frame, marked, rushing }, { scheme: store.scheme, camera, folded });
    if (display.gliding) this.drawSoon();
    const allFolded = this.projection?.patches.some(({ folded }) => folded) === true && this.projection.nodes.size <= 1;
    if (allFolded !== this.allFolded)
      this.dispatchEvent(new CustomEvent("fold", { detail: allFolded, bubbles: true, composed: true }));
    this.allFolded = allFolded;
  }

  private planFrame(shown: Shown, time: number): Frame {
    return { pictured: shown, ledger: ledgerOf(shown), time, marks: () => ({ over: this.carriedShapes() }) };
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

  private select(target: Target | undefined): void {
    const network = this.projection?.shown.record.network;
    this.store.select(network && target?.kind === "channel" ? channelSelection(network, target.index) : target);
    if (target && !this.frames) this.store.arrange({ tab: target.kind === "channel" ? "channels" : "payments" });
  }

  private key(event: KeyboardEvent): void {
    const { projection } = this;
    if (!projection || event.ctrlKey || event.metaKey || event.altKey) return;
    const { selection } = this.store;
    const party =
      selection && selection.kind !== "payment" && projection.tree.has(selection.index) ? selection.index : undefined;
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
        const channel = { kind: "channel", index: projection.spokes[party] } as const;
        this.select(selection?.kind === "party" ? channel : { kind: "party", index: party });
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
