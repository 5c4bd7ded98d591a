// The picture with no clock, for channels that are being drawn or compared. Buttons over it take the presses.
import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { Display } from "../network/display.js";
import { between, distance, type Point } from "../network/geometry.js";
import { pointIn } from "../network/gestures.js";
import type { Pictured, Projection, Target } from "../network/projection.js";
import type { Shape } from "../network/shapes.js";
import { capacityOf, channelsOf, endsOf, type Pair } from "../state/channels.js";
import type { Change, Store } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { cssProperties } from "../ui/css-properties.js";
import { define } from "../ui/define.js";
import { formatBare, formatShort, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { Prepared } from "../wasm/doublestar.js";
import { payerMarks } from "./payer-marks.js";

export interface StillContent {
  name: string;
  pictured: Pictured;
  /** Writes on each channel what it locks, or what each end holds. */
  figures?: "funds" | "balances";
  /** A payer and a payee. */
  paying?: Pair;
  marked?: number;
  /** Two parties were pressed in turn, or one was dragged to the other. */
  join?(pair: Pair): void;
  /** Without `join`: one party was pressed. */
  pick?(party: number): void;
  /** Makes the open channels buttons. */
  remove?(pair: Pair): void;
  /** Makes all channels buttons. */
  edit?(pair: Pair): void;
}

/** Beyond this many parties, channels bear no figures. */
export const ROOMY = 10;
const DRAG_SLACK = 8;

export function labelsOf(prepared: Prepared): string[] {
  return prepared.traffic.names.map((_, party) => partyLabel(prepared, party, 14));
}

/** Its children stand in the middle. */
class Still extends StoreElement {
  @property({ attribute: false }) content!: StillContent;
  /** The first of two. */
  @state() private first?: number;
  @state() private drag?: { from: number; start: Point; at?: Point };
  @state() private pointed?: number;

  protected override watches: readonly Change[] = ["layout"];
  private dragged = false;
  private readonly display = new Display(this, () => this.requestUpdate());

  static override styles = [
    shared,
    css`
      :host { position: relative; height: var(--ds-network-height, clamp(290px, 40cqw, 440px)); }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { -webkit-user-select: none; user-select: none; }
      .party, .tag, .middle { position: absolute; translate: -50% -50%; }
      .surface button.party { width: var(--reach); height: var(--reach); min-height: 0; padding: 0; border: 0; border-radius: 50%; background: none; touch-action: none; }
      @media (hover: hover) { .surface button.party:hover { background: color-mix(in srgb, var(--ds-accent) 14%, transparent); } }
      .tag, button.tag:not(.link) {
        display: flex; align-items: center; gap: 4px; min-height: 26px; padding: 0 7px; border: 1px solid var(--ds-line); border-radius: 13px;
        background: var(--ds-surface); font-size: 12px; font-weight: 500;
      }
      span.tag { pointer-events: none; }
      .tag svg.icon { width: 12px; height: 12px; color: var(--ds-muted); }
      .middle { top: 50%; left: 50%; }
    `,
  ];

  private get projection(): Projection | undefined {
    return this.display.scene?.projection;
  }

  private get pressed(): number | undefined {
    return this.drag?.at ? this.drag.from : (this.first ?? this.content.marked);
  }

  /** It paints before it renders, since the buttons go where the picture has put things. */
  protected override willUpdate(): void {
    const { pictured, join } = this.content;
    if (!join || (this.first ?? 0) >= pictured.prepared.traffic.names.length) this.first = undefined;
    if (pictured !== this.projection?.shown) this.pointed = undefined;
    const target = (kind: Target["kind"], index?: number) => (index === undefined ? undefined : { kind, index });
    const marked = [target("party", this.pressed), target("channel", this.pointed)];
    const marks = (projection: Projection) => ({ over: this.marks(projection) });
    this.display.draw({ pictured, time: 0, marked, marks }, { scheme: this.store.scheme });
  }

  protected override updated(): void {
    if (this.display.gliding) requestAnimationFrame(() => this.requestUpdate());
  }

  private marks(projection: Projection): Shape[] {
    const [{ paying }, { drag }] = [this.content, this];
    if (paying) return payerMarks(projection, paying);
    if (!drag?.at) return [];
    const points = [projection.points[drag.from], drag.at];
    return [{ kind: "line", points, stroke: projection.palette.accent, weight: 2, dash: [5, 4] }];
  }

  protected override render(): TemplateResult {
    const { name, join, pick } = this.content;
    const projection = this.projection?.shown === this.content.pictured ? this.projection : undefined;
    const pressable = join ?? pick;
    return html`<div class="surface" role=${(pressable ?? this.content.edit) ? "group" : "img"} aria-label=${name} @keydown=${this.key}
        @pointermove=${this.move} @pointerup=${this.release} @pointercancel=${() => (this.drag = undefined)} @pointerleave=${() => (this.pointed = undefined)}>
        <div @click=${() => (this.first = undefined)}>${this.display.canvases}</div>
        ${projection && pressable ? projection.tree.ring?.map((party) => this.party(projection, party)) : nothing}
        ${projection && channelsOf(projection.shown.record.network).map((channel) => this.tag(projection, channel))}
      </div>
      <div class="middle"><slot></slot></div>`;
  }

  private party(projection: Projection, party: number): TemplateResult {
    const reach = `${Math.min(projection.patchOf(party).spacing, 64)}px`;
    return html`<button class="party" data-party=${party} ${placed(projection.points[party], { "--reach": reach })}
      aria-label=${partyLabel(projection.shown.prepared, party, 14)} aria-pressed=${party === this.pressed}
      @click=${() => this.press(party)} @pointerdown=${(event: PointerEvent) => this.grab(event, party)}></button>`;
  }

  private tag({ shown: { prepared, record }, points }: Projection, channel: number): unknown {
    const { figures, remove, edit } = this.content;
    const [ends, parties] = [endsOf(record.network, channel), prepared.traffic.names.length];
    const [a, b] = ends.toSorted((a, b) => a - b);
    // Channels across the ring meet in their middles.
    const place = placed(between(points[a], points[b], 2 * (b - a) === parties && b > 1 ? 0.33 : 0.5));
    const figure = (funds: number): string => formatBare(funds, prepared, formatShort);
    const locked = figures && figure(capacityOf(record, channel));
    const [first, second] = ends.map((party) => points[party]);
    const sides = (first.x - second.x) * 100 + first.y - second.y < 0 ? [0, 1] : [1, 0];
    const held = sides.map((end) => figure(record.balances[2 * channel + end])).join(" | ");
    const text = parties > ROOMY ? undefined : figures === "balances" ? held : locked;
    const called = [a, b].map((party) => partyLabel(prepared, party, 14)).join("–");
    if (edit)
      return html`<button class="tag" ${place} data-channel="${a} ${b}" aria-label="Set the balances of ${called}" @click=${() => edit(ends)}>${text}${icons.edit}</button>`;
    if (!record.open[channel] || !remove) return text ? html`<span class="tag" ${place}>${text}</span>` : nothing;
    const name = `Remove the channel ${called}${locked ? `, which locks ${locked}` : ""}`;
    const press = (): void => {
      // The button is about to go, and the focus must not go with it.
      this.focusParty(a);
      remove(ends);
    };
    return html`<button class="tag" ${place} aria-label=${name} title=${name} @click=${press}>${text}${icons.trash}</button>`;
  }

  focusParty(party: number): void {
    this.renderRoot.querySelector<HTMLElement>(`[data-party="${party}"]`)?.focus({ preventScroll: true });
  }

  focusChannel(ends: Pair): void {
    const name = ends.toSorted((a, b) => a - b).join(" ");
    this.renderRoot.querySelector<HTMLElement>(`[data-channel="${name}"]`)?.focus({ preventScroll: true });
  }

  private press(party: number): void {
    const { first, dragged } = this;
    const { join, pick } = this.content;
    if (dragged) return;
    if (!join) {
      pick?.(party);
      return;
    }
    this.first = first === undefined ? party : undefined;
    if (first !== undefined && first !== party) join([first, party]);
  }

  private key(event: KeyboardEvent): void {
    this.dragged = false;
    if (event.key === "Escape") this.first = undefined;
  }

  private grab(event: PointerEvent, from: number): void {
    this.dragged = false;
    if (!this.content.join || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.drag = { from, start: pointIn(this, event) };
  }

  private move(event: PointerEvent): void {
    const [{ drag }, at] = [this, pointIn(this, event)];
    if (drag && (drag.at || distance(at, drag.start) > DRAG_SLACK)) this.drag = { ...drag, at };
    const hit = drag || this.content.figures ? undefined : this.projection?.hit(at, 4);
    this.pointed = hit?.kind === "channel" ? hit.index : undefined;
  }

  private release({ clientX, clientY }: PointerEvent): void {
    const { drag } = this;
    this.drag = undefined;
    const over = this.shadowRoot?.elementFromPoint(clientX, clientY)?.closest<HTMLElement>(".party")?.dataset.party;
    // A press that only slipped on its party is still a press.
    if (!drag?.at || Number(over) === drag.from) return;
    [this.dragged, this.first] = [true, undefined];
    if (over !== undefined) this.content.join?.([drag.from, Number(over)]);
  }
}

const placed = ({ x, y }: Point, more = {}) => cssProperties({ left: `${x}px`, top: `${y}px`, ...more });

define("ds-still", Still);

export type { Still };

export function still(store: Store, content: StillContent, middle?: unknown): TemplateResult {
  return html`<ds-still .store=${store} .content=${content}>${middle}</ds-still>`;
}
