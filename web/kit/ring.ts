// Parties on a ring, to draw between. Unlike in the picture of a plan, nobody moves when a channel does.
import { css, html, LitElement, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { away, bearing, between, distance, type Point, type Size, TURN } from "../network/geometry.js";
import type { Shown } from "../state/store.js";
import { define } from "../ui/define.js";
import { formatBare, formatShort, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { Prepared } from "../wasm/doublestar.js";
import type { Pair } from "./drawing.js";

export interface RingChannel {
  ends: Pair;
  /** One that is not drawn is dashed. */
  drawn: boolean;
  /** What it locks, and that as a share of the most that any does. */
  funds?: { text: string; share: number };
}

export interface RingContent {
  labels: string[];
  channels: RingChannel[];
  /** From payer to payee. */
  arrow?: Pair;
  marked?: number;
  /** Two parties were pressed in turn, or one was dragged to the other. */
  join?(pair: Pair): void;
  /** Without `join`: one party was pressed. */
  pick?(party: number): void;
  /** Makes the drawn channels buttons. */
  remove?(pair: Pair): void;
}

/** Beyond this many parties, names are smaller and channels bear no figures. */
export const ROOMY = 10;
const DRAG_SLACK = 8;

export function labelsOf(prepared: Prepared): string[] {
  return prepared.traffic.names.map((_, party) => partyLabel(prepared, party, 14));
}

/** What the solver locks in the channel between two parties, if its plan has one. */
export function fundsBetween({ prepared, solution }: Shown, a: string, b: string): RingChannel["funds"] {
  const { parent, funding } = solution;
  const [first, second] = [a, b].map((name) => prepared.traffic.names.indexOf(name));
  const channel = parent[first] === second ? first : parent[second] === first ? second : undefined;
  if (channel === undefined) return undefined;
  const locked = funding.own.map((own, party) => own + funding.other[party]);
  return {
    text: formatBare(locked[channel], prepared, formatShort),
    share: locked[channel] / Math.max(...locked) || 0,
  };
}

/** Its children stand in the middle. */
class Ring extends LitElement {
  @property({ attribute: false }) content!: RingContent;
  @state() private size: Size = { width: 0, height: 0 };
  /** The first of two. */
  @state() private first?: number;
  @state() private drag?: { from: number; start: Point; at?: Point };
  private dragged = false;
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => {
    this.size = contentRect;
  });

  static override styles = [
    shared,
    css`
      :host { position: relative; height: var(--ds-network-height, clamp(290px, 40cqw, 440px)); user-select: none; }
      svg.lines { position: absolute; width: 100%; height: 100%; fill: none; stroke-linecap: round; stroke-linejoin: round; }
      .channel { stroke: var(--ds-capacity); }
      .channel.undrawn { stroke: var(--ds-faint); stroke-dasharray: 2 7; }
      .arrow { stroke: var(--ds-accept); stroke-width: 2.5; }
      .band { stroke: var(--ds-accent); stroke-width: 2.5; stroke-dasharray: 6 6; }
      .party, .tag, .middle { position: absolute; translate: -50% -50%; }
      button.party { min-width: 46px; min-height: 42px; padding: 0 12px; border: 1.6px solid var(--ds-ink); border-radius: 21px; font-weight: 600; touch-action: none; }
      button.party[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .crowded button.party { min-width: 34px; min-height: 30px; padding: 0 6px; font-size: 11.5px; }
      .tag, button.tag:not(.link) {
        display: flex; align-items: center; gap: 4px; min-height: 26px; padding: 0 7px; border: 1px solid var(--ds-line); border-radius: 13px;
        background: var(--ds-surface); font-size: 12px; font-weight: 500;
      }
      span.tag { pointer-events: none; }
      .tag svg.icon { width: 12px; height: 12px; color: var(--ds-muted); }
      .middle { top: 50%; left: 50%; user-select: text; }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override willUpdate(): void {
    if (!this.content.join || (this.first ?? 0) >= this.content.labels.length) this.first = undefined;
  }

  private get points(): Point[] {
    const { labels } = this.content;
    const { width, height } = this.size;
    // Room for half of the longest name.
    const margin = 16 + 4 * Math.max(3, ...labels.map(({ length }) => length));
    const [across, down] = [Math.min(width / 2 - margin, height * 0.8), height / 2 - 26];
    const start = labels.length === 2 ? -TURN / 2 : -TURN / 4 - (labels.length % 2 ? 0 : TURN / 2 / labels.length);
    return labels.map((_, party) => {
      const angle = start + (TURN * party) / labels.length;
      // Three make a triangle that is centred on its box, not on its circle.
      const drop = labels.length === 3 ? down / 4 : 0;
      return { x: width / 2 + across * Math.cos(angle), y: height / 2 + down * Math.sin(angle) + drop };
    });
  }

  protected override render(): TemplateResult {
    const { points, drag } = this;
    const { labels, channels, arrow, marked } = this.content;
    const line = ({ ends: [a, b], drawn, funds }: RingChannel) =>
      svg`<path class="channel ${drawn ? "" : "undrawn"}" d=${through(points[a], points[b])}
        stroke-width=${drawn ? 2.5 + 7 * (funds?.share ?? 0) : 2.5} />`;
    const party = (label: string, index: number) =>
      html`<button class="party" data-party=${index} style=${placed(points[index])} dir="auto"
        aria-pressed=${index === (drag?.at ? drag.from : (this.first ?? marked))}
        @click=${() => this.press(index)} @pointerdown=${(event: PointerEvent) => this.grab(event, index)}>${label}</button>`;
    return html`<div class=${labels.length > ROOMY ? "crowded" : ""} role="group" aria-label="Parties and channels"
      @pointermove=${this.move} @pointerup=${this.release} @pointercancel=${() => (this.drag = undefined)} @keydown=${this.key}>
      <svg class="lines" aria-hidden="true" @click=${() => (this.first = undefined)}>
        ${channels.map(line)}
        ${arrow ? curvedArrow(points[arrow[0]], points[arrow[1]]) : nothing}
        ${drag?.at ? svg`<path class="band" d=${through(points[drag.from], drag.at)} />` : nothing}
      </svg>
      ${labels.map(party)}
      ${channels.map((channel) => this.tag(channel, points))}
    </div>
    <div class="middle"><slot></slot></div>`;
  }

  private tag({ ends, drawn, funds }: RingChannel, points: Point[]): unknown {
    const { labels, remove } = this.content;
    const [a, b] = ends.toSorted((a, b) => a - b);
    // Channels across the ring meet in their middles.
    const place = placed(between(points[a], points[b], 2 * (b - a) === labels.length && b > 1 ? 0.33 : 0.5));
    const text = labels.length > ROOMY ? undefined : funds?.text;
    if (!drawn || !remove) return text ? html`<span class="tag" style=${place}>${text}</span>` : nothing;
    const name = `Remove the channel ${labels[a]}–${labels[b]}${funds ? `, which locks ${funds.text}` : ""}`;
    const press = (): void => {
      // The button is about to go, and the focus must not go with it.
      this.renderRoot.querySelectorAll<HTMLElement>(".party")[a].focus({ preventScroll: true });
      remove(ends);
    };
    return html`<button class="tag" style=${place} aria-label=${name} title=${name} @click=${press}>${text}${icons.trash}</button>`;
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

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    // A slide deck may have scaled the element.
    const { left, top, width } = this.getBoundingClientRect();
    return { x: ((clientX - left) * this.size.width) / width, y: ((clientY - top) * this.size.width) / width };
  }

  private grab(event: PointerEvent, from: number): void {
    this.dragged = false;
    if (!this.content.join || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.drag = { from, start: this.pointOf(event) };
  }

  private move(event: PointerEvent): void {
    const [{ drag }, at] = [this, this.pointOf(event)];
    if (drag && (drag.at || distance(at, drag.start) > DRAG_SLACK)) this.drag = { ...drag, at };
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

const through = (...points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;
const placed = ({ x, y }: Point) => styleMap({ left: `${x}px`, top: `${y}px` });

/** It bows, so as not to lie on a channel. */
function curvedArrow(from: Point, to: Point): SVGTemplateResult {
  const bow = away(between(from, to, 0.5), bearing(from, to) + TURN / 4, 46);
  const tip = away(to, bearing(to, bow), 36);
  const [left, right] = [0.5, -0.5].map((turn) => away(tip, bearing(to, bow) + turn, 11));
  return svg`<path class="arrow" d="M${from.x} ${from.y}Q${bow.x} ${bow.y} ${tip.x} ${tip.y}${through(left, tip, right)}" />`;
}

define("ds-ring", Ring);
