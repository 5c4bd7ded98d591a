import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { channelOf, channelSelection, findChannel } from "../state/channels.js";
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
import { type Gesture, moving, sending, shifting } from "./drags.js";
import type { Frame, FrameSource } from "./frame.js";
import type { Point } from "./geometry.js";
import { type Carried, listenForGestures } from "./gestures.js";
import type { GraphPicture } from "./graph.js";
import { pinMarks } from "./pins.js";
import { type Camera, type Projection, type Target, targetOf, WHOLE_VIEW } from "./projection.js";
import type { Shape } from "./shapes.js";
import { isDrawnInClusters } from "./tree.js";

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;
/** So few parties are read without zooming or folding. */
const FEW = 12;
/** In pixels: with this room between them, the parties of a large cluster have their names. */
const READABLE_SPACING = 80;
/** How long a payment that is sent by hand takes. */
const SENDING_MS = 1800;
/** The share of a channel that a key shifts. */
const NUDGE = 0.1;

/**
 * The moving picture. It paints only when something has changed. Its event `fold` tells whether it shows only folded
 * clusters, and its event `gesture` what the reader asks of the balances.
 */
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
  /** What a drag draws. */
  private carried: Shape[] = [];
  /** Who was named by key to pay. */
  private payer?: number;
  /** Fetched for the first network that is not drawn in clusters. */
  private graph?: GraphPicture | "fetching";
  private drawn?: Frame;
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
    if (change === "plan" && !this.frames && shown && this.projection && !sameParties(shown, this.projection.shown))
      [this.camera, this.folded, this.payer] = [WHOLE_VIEW, false, undefined];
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
      grab: (at, event) => this.grab(at, event),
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
        ?hidden=${parties <= FEW || !(this.store.shown && isDrawnInClusters(this.store.shown))} @click=${() => (this.folded = !this.folded)}>${icons.fold}</button>
    </div>`;
    return html`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        ${this.display.canvases}
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channels. ${this.isToy ? "P on one party and then on another sends a payment, and the square brackets shift a channel's balance." : nothing} Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom") && (close || parties > (this.plain ? FEW : this.store.isFresh || this.store.layout.guide !== undefined ? 2 * FEW : 0)) ? zoom : nothing}`;
  }

  private drawSoon(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private draw(): void {
    const { store, display, camera, folded } = this;
    if (!store.played) return;
    const { time, step, rushing } = store.playback;
    const clock = prefersReducedMotion() || rushing ? step : time;
    const frame = this.arranged(this.frames?.at(clock) ?? this.planFrame(store.played, clock));
    if (!frame) return;
    if (frame.pictured !== this.projection?.shown) this.pointed = undefined;
    const payer: Target | undefined = this.payer === undefined ? undefined : { kind: "party", index: this.payer };
    const marked = [targetOf(store.selection, frame.pictured), this.pointed, payer, ...(frame.marked ?? [])];
    this.drawn = frame;
    display.draw({ ...frame, marked, rushing }, { scheme: store.scheme, camera, folded });
    if (display.gliding) this.drawSoon();
    const allFolded = this.projection?.patches.some(({ folded }) => folded) === true && this.projection.nodes.size <= 1;
    if (allFolded !== this.allFolded)
      this.dispatchEvent(new CustomEvent("fold", { detail: allFolded, bubbles: true, composed: true }));
    this.allFolded = allFolded;
  }

  private planFrame(shown: Shown, time: number): Frame {
    const { byHand, pins = [] } = this.store.layout;
    const marks = (projection: Projection) => {
      const { under, over } = pinMarks(projection, pins);
      return { under, over: [...over, ...this.carried] };
    };
    const move = byHand?.at(-1);
    if (!move) return { pictured: shown, ledger: ledgerOf(shown), time, marks };
    const done = prefersReducedMotion() ? 1 : Math.min((performance.now() - move.madeAt) / SENDING_MS, 1);
    if (done < 1 && move.channel === undefined) this.drawSoon();
    const ledger = ledgerOf(move);
    // A marked channel shows its balances, and so why it stopped a payment.
    const obstacle =
      move.record.accepted[0] === 0 && done === 1 && !ledger.cutOnLoops(0) ? ledger.obstacle(0) : undefined;
    const index = obstacle === undefined ? move.channel : channelOf(obstacle);
    return {
      pictured: shown,
      ledger,
      time: done,
      marked: index === undefined ? [] : [{ kind: "channel", index }],
      marks,
    };
  }

  /** With places for its parties, once the code that finds those has come. */
  private arranged(frame: Frame): Frame | undefined {
    const [{ pictured }, { store }, graph] = [frame, this, this.graph];
    if (pictured.tree || isDrawnInClusters(pictured)) return frame;
    if (!graph) {
      this.graph = "fetching";
      import("./graph.js").then(
        ({ GraphPicture }) => {
          this.graph = new GraphPicture();
          this.drawSoon();
        },
        (error: unknown) => store.fail(error),
      );
    }
    if (typeof graph !== "object") return undefined;
    const party = store.selection?.kind === "payment" || store.layout.byHand ? undefined : store.selection?.index;
    return {
      ...frame,
      pictured: graph.of(pictured, { ...frame, party, stars: store.shown?.solution.double_star?.network }),
    };
  }

  /** Whether payments can be sent and balances dragged. */
  private get isToy(): boolean {
    return !this.frames && this.store.shows("toy");
  }

  private readonly make = (detail: Gesture): void => {
    this.dispatchEvent(new CustomEvent("gesture", { detail, bubbles: true, composed: true }));
  };

  private grab(at: Point, { pointerType, shiftKey }: PointerEvent): Carried | undefined {
    const [{ projection, store }, drawn, { shown }, touch] = [this, this.drawn, this.store, pointerType === "touch"];
    const hit = projection?.hit(at, touch ? 18 : 8);
    if (!projection || !shown || !hit || this.frames) return undefined;
    const show = (shapes: Shape[]): void => {
      this.carried = shapes;
      this.drawSoon();
    };
    const { kind, index } = hit;
    if (
      kind === "party" &&
      shiftKey &&
      shown.solution.on_tree &&
      !projection.tree.places &&
      store.shows("editing") &&
      !projection.tree.isHub(index)
    )
      return moving(
        projection,
        index,
        show,
        (hub) => store.shown === shown && store.edit(moveParty(shown, index, hub)),
      );
    if (!this.isToy) return undefined;
    if (kind === "party") return sending(projection, index, show, this.make);
    const held = drawn?.ledger?.held(2 * index, Math.min(Math.ceil(drawn.time), drawn.ledger.end)) ?? 0;
    return shifting(projection, index, touch ? { at, held } : undefined, this.make);
  }

  private move(factor: number, shift: Point = { x: 0, y: 0 }, about?: Point): void {
    if (!this.projection || !this.store.shows("zoom")) return;
    const { width, height } = this.projection.options;
    this.camera = moved(this.projection, this.camera, about ?? { x: width / 2, y: height / 2 }, factor, shift);
  }

  private reveal(party: number): void {
    const point =
      this.projection?.shown.record === this.store.played?.record ? this.projection?.points[party] : undefined;
    if (this.projection && point && !this.projection.inFrame(point, 0))
      this.camera = centredOn(this.projection, point, 1);
  }

  private tap(point: Point, slack: number): void {
    const { projection } = this;
    const patch = projection?.patchAt(point);
    const hit = projection?.hit(point, patch?.folded ? 1 : slack);
    if (!hit && projection && patch?.folded && this.store.shows("zoom")) {
      const filling = Math.min(projection.options.width, projection.options.height) / (2.15 * patch.r);
      // A cluster too large to be read whole opens on its middle node, with those nearest to it.
      const reading = patch.filled ? READABLE_SPACING / patch.spacing : 0;
      this.camera = centredOn(projection, patch, Math.max(filling, reading));
      this.folded = false;
      if (reading > filling) this.select({ kind: "party", index: patch.hub });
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
      const order = projection.tree.hubs.flatMap((hub) => projection.tree.members(hub));
      const index = order.at(party === undefined ? Math.min(by, 0) : (order.indexOf(party) + by) % order.length);
      if (index !== undefined) this.select({ kind: "party", index });
    };
    const pan = (x: number, y: number) => () => this.move(1, { x: x * PAN_STEP, y: y * PAN_STEP });
    const channel = selection?.kind === "channel" ? findChannel(projection.shown.record.network, selection) : undefined;
    const shift = (nudge: number) => () => channel !== undefined && this.make({ kind: "shift", channel, nudge });
    const pay = (): void => {
      const { payer } = this;
      this.namePayer(payer === undefined ? party : undefined);
      if (payer !== undefined && party !== undefined && party !== payer)
        this.make({ kind: "send", from: payer, to: party });
    };
    const keys: Record<string, () => unknown> = {
      "+": () => this.move(ZOOM_STEP),
      "=": () => this.move(ZOOM_STEP),
      "-": () => this.move(1 / ZOOM_STEP),
      "0": () => this.move(0),
      ...(event.shiftKey
        ? { ArrowLeft: pan(1, 0), ArrowRight: pan(-1, 0), ArrowUp: pan(0, 1), ArrowDown: pan(0, -1) }
        : { ArrowDown: () => next(1), ArrowUp: () => next(-1) }),
      Enter: () => party !== undefined && this.selectNextChannel(projection, party, channel),
      ...(this.isToy && { p: pay, P: pay, "[": shift(-NUDGE), "]": shift(NUDGE) }),
      ...(this.payer !== undefined && { Escape: () => this.namePayer(undefined) }),
    };
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    keys[event.key]();
  }

  private namePayer(party: number | undefined): void {
    this.payer = party;
    this.drawSoon();
  }

  /** Each channel that starts at a party in turn, and then the party again. In a tree that is one. */
  private selectNextChannel({ shown }: Projection, party: number, after = -1): void {
    const side = shown.record.network.ends.findIndex(
      (end, side) => end === party && side % 2 === 0 && side > 2 * after,
    );
    this.select(side < 0 ? { kind: "party", index: party } : { kind: "channel", index: channelOf(side) });
  }
}

define("ds-network", NetworkView);
