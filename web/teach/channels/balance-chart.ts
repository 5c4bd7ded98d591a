import { css, html, nothing, svg, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { showsAsCarried } from "../../kit/as-carried.js";
import { channelName } from "../../kit/pointers.js";
import { endsOf } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Change } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { CROSS, chartStyles, percent, stretched } from "../../ui/charts.js";
import { define } from "../../ui/define.js";
import { formatAmount, formatBare, formatCount, formatNumber, formatShort, partyLabel } from "../../ui/format.js";
import { isNode } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import { type ChannelHistory, hasFractional, historyOf } from "./history.js";

/** A line has at most this many steps, each of which spans all that the balance did there. */
const COLUMNS = 500;
/** More rejections than this would hide the line, so they go in a strip under it. */
const MOST_CROSSES = 60;

/** A channel's balance over time, inside its capacity. Pressing it selects the nearest payment. */
class BalanceChart extends StoreElement {
  @property({ type: Number }) channel = 0;
  protected override watches: readonly Change[] = ["plan", "step"];
  private history?: ChannelHistory;

  static override styles = [
    shared,
    chartStyles,
    css`
      figure { padding: 8px 4px 0 40px; }
      svg.plot { height: 190px; margin-bottom: 34px; cursor: pointer; }
      .own { fill: var(--ds-own); fill-opacity: 0.42; }
      .other { fill: var(--ds-other); fill-opacity: 0.42; }
      .balance, .fractional { fill: none; stroke-linejoin: round; }
      .balance { stroke: var(--ds-ink); stroke-width: 1.6; }
      .fractional { stroke: var(--ds-ink); stroke-width: 1.2; stroke-dasharray: 2 2.5; }
      .crowded .balance { stroke-width: 0.6; }
      .crowded .fractional { stroke-width: 0.6; opacity: 0.6; }
      .strip { stroke: var(--ds-reject); }
      .held { fill: var(--ds-accent); stroke: var(--ds-paper); stroke-width: 1.5; }
      .key { margin: 0 0 3px -36px; }
      .holdings { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, max-content)); font-variant-numeric: tabular-nums; }
      .key b { color: var(--ds-ink); font-weight: 600; }
    `,
  ];

  protected override render(): unknown {
    const { played: shown, playback } = this.store;
    if (!shown || !(this.channel < shown.record.open.length)) return nothing;
    const history = historyOf(shown, this.channel);
    this.history = history;
    const now = percent(playback.step / (shown.accepted.length || 1));
    const [low, high] = endsOf(shown.record.network, this.channel).map((party) =>
      partyLabel(shown.prepared, party, 16),
    );
    const label = `${low}’s balance in ${channelName(shown, this.channel)} over time. It opens at ${formatAmount(history.opening, shown.prepared)} of ${formatAmount(history.capacity, shown.prepared)}, with ${formatCount(history.rejections.length, "rejection")}.`;
    const [held, rest] = [0, 1].map((end) => ledgerOf(shown).held(2 * this.channel + end, playback.step));
    const [own, other] = isNode(shown.solution)
      ? ["Remote would be", "Local would be"]
      : [`${low} holds`, `${high} holds`];
    const source = shown.solution.summary.paper ? "The paper’s LP" : "Fractional solution";
    return html`<figure>
      <svg class="plot ${history.payments.length > COLUMNS ? "crowded" : ""}" role="img" aria-label=${label} @click=${this.pick}>
        ${guard([history], () => this.drawing(history))}
        <line class="now" x1=${now} x2=${now} y1="-4" y2="100%" />
        <circle class="held" cx=${now} cy=${percent(heightOf(history, held))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${own} <b>${formatAmount(held, shown.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${other} <b>${formatAmount(rest, shown.prepared)}</b></li>
      </ul>
      <ul class="key" ?hidden=${showsAsCarried(shown)}>
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${CROSS} /></svg>Rejected</li>
        <li ?hidden=${!hasFractional(shown)}><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${source}: if payments could be accepted in part</li>
      </ul>
    </figure>`;
  }

  private drawing(history: ChannelHistory): TemplateResult {
    const { shown, opening, capacity, payments, balances, fractional, rejections } = history;
    const count = shown.accepted.length;
    const x = (place: number): number => (payments[place] + 1) / count;
    const y = (balance: number): number => heightOf(history, balance);
    const [line, dotted] = [balances, fractional].map((values) => stepLine(opening, values, x, y));
    const cross = (place: number) => svg`<svg x=${percent(x(place))} y=${percent(y(balances[place]))}>
      <path class="halo" d=${CROSS} /><path class="cross" d=${CROSS} /></svg>`;
    const columns = [...byColumn(rejections.length, (at) => x(rejections[at]))].map(
      ([first]) => columnOf(x(rejections[first])) / COLUMNS,
    );
    const strip = svg`<path class="strip" d=${columns.map((at) => `M${at} 1.015v.04`).join("")} />`;
    const crossed = rejections.length <= MOST_CROSSES;
    const level = (balance: number) =>
      svg`<text x="-7" y=${percent(y(balance))} dy="4" text-anchor="end">${formatBare(balance, shown.prepared, formatShort)}</text>`;
    return svg`<rect width="100%" height="100%" fill="transparent" />
      ${stretched(svg`
        <path class="other" d="${line}V${y(capacity)}H0z" /><path class="own" d="${line}V${y(0)}H0z" />
        ${hasFractional(shown) ? svg`<path class="fractional" d=${dotted} />` : nothing}
        <path class="balance" d=${line} />${crossed ? nothing : strip}`)}
      ${crossed ? Array.from(rejections, cross) : nothing}
      ${level(0)}${y(0) - y(capacity) > 0.08 ? level(capacity) : nothing}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">${isNode(shown.solution) ? "Forward" : "Payment"} ${formatNumber(count)}</text>`;
  }

  private pick(event: MouseEvent): void {
    if (!this.history?.payments.length) return;
    const { payments, shown } = this.history;
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const aim = ((event.clientX - left) / width) * shown.accepted.length - 1;
    const index = payments.reduce((best, payment) => (Math.abs(payment - aim) < Math.abs(best - aim) ? payment : best));
    this.store.select({ kind: "payment", index });
  }
}

function heightOf({ extent: [least, most] }: ChannelHistory, balance: number): number {
  return most > least ? (most - balance) / (most - least) : 1;
}

const columnOf = (x: number): number => Math.round(x * COLUMNS);

/** The stretches of places that share a column, by bisection, since there may be millions. `x` must not fall. */
function* byColumn(count: number, x: (place: number) => number): Generator<[first: number, end: number]> {
  for (let first = 0; first < count; ) {
    let [end, beyond] = [first + 1, count];
    while (end < beyond) {
      const middle = (end + beyond) >> 1;
      if (columnOf(x(middle)) === columnOf(x(first))) end = middle + 1;
      else beyond = middle;
    }
    yield [first, end];
    first = end;
  }
}

type Scale = (value: number) => number;

function stepLine(start: number, balances: Float64Array, x: Scale, y: Scale): string {
  let path = `M0 ${y(start).toFixed(4)}`;
  for (const [first, end] of byColumn(balances.length, x)) {
    const last = balances[end - 1];
    const stops = end - first > 1 ? [...extremes(balances.subarray(first, end)), last] : [last];
    path += `H${x(first).toFixed(4)}${stops.map((balance) => `V${y(balance).toFixed(4)}`).join("")}`;
  }
  return `${path}H1`;
}

function extremes(values: Float64Array): [most: number, least: number] {
  let most = values[0];
  let least = most;
  for (let at = 1; at < values.length; at++) {
    if (values[at] > most) most = values[at];
    if (values[at] < least) least = values[at];
  }
  return [most, least];
}

define("ds-balance", BalanceChart);
