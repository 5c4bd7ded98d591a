import { type CSSResultGroup, css, html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { ledgerOf } from "../state/ledger.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import { formatCost, formatDate, formatNumber, looksLikeMoney } from "../ui/format.js";
import { isFree, isNode } from "../ui/prices.js";
import { shared } from "../ui/styles.js";
import type { Prepared } from "../wasm/doublestar.js";
import { showsAsCarried } from "./as-carried.js";
import { CHART, type Paths, timelinePaths } from "./timeline-paths.js";

const HEAD_PLACES = 2500;

/** Within this many seconds, the day alone would say too little. */
const SHORT_SPAN = 4 * 86_400;

export function costSoFar(
  cost: number,
  prepared: Prepared,
  pricing: { costs_chosen: boolean },
  when = "so far",
): TemplateResult {
  return html`<span>${looksLikeMoney(prepared, pricing) ? "Invented cost" : "Cost"} ${when} <b>${formatCost(cost, prepared, pricing)}</b></span>`;
}

function planCost(shown: Shown, step: number): TemplateResult {
  const [{ prepared, solution }, { fees, total }] = [shown, ledgerOf(shown).totalsAt(step)];
  if (showsAsCarried(shown))
    return html`<span>Fees so far <b>${formatCost(fees, prepared, solution.summary)}</b></span>`;
  return costSoFar(total, prepared, solution.summary, step > 0 ? undefined : "up front");
}

export const drawn = (paths: Paths): unknown => paths.map(([name, path]) => svg`<path class=${name} d=${path} />`);

/** When the payments at the ends and quarters were made. Payments are evenly spaced, so these times need not be. */
function dates(time: Float64Array): TemplateResult {
  const last = time.length - 1;
  const precision = time[last] - time[0] < SHORT_SPAN ? "minute" : "day";
  return html`<div class="dates muted">
    ${[0, 1, 2, 3, 4].map((quarter) => html`<span>${formatDate(time[Math.round((last * quarter) / 4)], precision)}</span>`)}
  </div>`;
}

/** Decisions and accumulating cost along the payments, with an invisible slider on top that scrubs. */
export class Timeline extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "playback", "selection"];

  static override styles: CSSResultGroup = [
    shared,
    css`
      :host { contain: layout style; }
      .readout { display: flex; justify-content: space-between; gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .readout span + span { overflow: hidden; text-overflow: ellipsis; }
      .now { margin-left: 12px; }
      .dates { container-type: inline-size; display: grid; grid-template-columns: 1fr repeat(3, 2fr) 1fr; margin-top: 2px; font-size: 11px; white-space: nowrap; }
      .dates span { display: flex; justify-content: center; min-width: 0; }
      .dates :first-child { justify-content: start; }
      .dates :last-child { justify-content: end; }
      @container (width < 560px) { .now { display: none; } .dates :nth-child(even) { visibility: hidden; } }
      b { color: var(--ds-ink); font-weight: 600; }
      .chart { position: relative; height: 50px; margin-top: 3px; border-radius: 2px; }
      .chart:has(:focus-visible) { outline: 2px solid var(--ds-accent); outline-offset: 3px; }
      svg, .window, .future, .chart input { position: absolute; inset: 0; width: 100%; height: 100%; }
      .window { overflow: hidden; }
      .future { border-left: 2px solid var(--ds-ink); background: color-mix(in srgb, var(--ds-paper) 48%, transparent); will-change: transform; }
      input { appearance: none; opacity: 0; cursor: ew-resize; }
      input::-webkit-slider-thumb { appearance: none; width: 2px; height: 50px; }
      input::-moz-range-thumb { width: 2px; height: 50px; border: 0; }
      .rejection { fill: var(--ds-rejection); }
      .refills { fill: var(--ds-series-4); }
      .capacity { fill: var(--ds-capacity); }
      .channels { fill: var(--ds-channels); }
      .fees { fill: var(--ds-accept); opacity: 0.45; }
      .accepts { fill: var(--ds-accept); }
      .rejects { fill: var(--ds-reject); }
      .loop { fill: var(--ds-highlight); }
    `,
  ];

  protected override storeChanged(change: Change): void {
    super.storeChanged(change);
    if (change === "time") this.placeHead();
  }

  protected override updated(): void {
    this.placeHead();
  }

  protected override render(): TemplateResult {
    const { shown, playback } = this.store;
    const { step, length } = playback;
    const time = shown?.prepared.traffic.time;
    const now = time?.[step - 1];
    return html`<div class="readout small muted">
        <span>${shown && isNode(shown.solution) ? "Forward" : "Payment"} <b>${formatNumber(step)}</b> of ${formatNumber(length)}${now === undefined ? nothing : html`<span class="now">${formatDate(now, "minute")} UTC</span>`}</span>
        ${this.costSoFar(step)}
      </div>
      <div class="chart">
        ${this.chart()}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${step} of ${length}" min="0" max=${length}
          .value=${live(String(step))} @input=${this.scrub} />
      </div>
      ${guard([time], () => (time?.length ? dates(time) : nothing))}`;
  }

  protected costSoFar(step: number): unknown {
    const { played, isFresh, playback } = this.store;
    return played && !(isFresh && playback.playing) && !isFree(played.solution.summary)
      ? planCost(played, step)
      : nothing;
  }

  protected chart(): unknown {
    const { played: shown, playback, selection } = this.store;
    const party = selection?.kind === "party" ? selection.index : undefined;
    return guard([shown, playback.loop, party], () => shown && this.planChart(shown, party));
  }

  private planChart(shown: Shown, party: number | undefined): TemplateResult {
    const { loop, length } = this.store.playback;
    const x = (step: number): number => (CHART.width * step) / (length || 1);
    return html`<svg viewBox="0 0 ${CHART.width} ${CHART.height}" preserveAspectRatio="none" aria-hidden="true">
      ${loop && loop[1] - loop[0] < length ? svg`<path class="loop" d="M${x(loop[0])} 0H${x(loop[1])}v${CHART.height}H${x(loop[0])}z" />` : nothing}
      ${drawn(timelinePaths(shown, party))}
    </svg>`;
  }

  private placeHead(): void {
    const { time, length } = this.store.playback;
    // Finer moves would not be seen, and each makes the browser sort the page into layers again.
    const share = length > 0 ? Math.round((HEAD_PLACES * time) / length) / HEAD_PLACES : 0;
    const future = this.renderRoot.querySelector<HTMLElement>(".future");
    future?.style.setProperty("transform", `translateX(calc(${100 * share}% - ${2 * share}px))`);
  }

  private scrub(event: Event): void {
    const step = (event.target as HTMLInputElement).valueAsNumber;
    this.store.playback.pause();
    this.store.playback.seek(step);
  }
}

define("ds-timeline", Timeline);
