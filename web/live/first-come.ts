// The sidebar while the plan's funds are played without foresight: each payment is accepted if it fits.
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { costList } from "../kit/cost-parts.js";
import { openGame } from "../kit/game.js";
import { sectionStyles, summaryStyles } from "../kit/sidebar-styles.js";
import { hasGivenFunds } from "../state/channels.js";
import { ledgerOf } from "../state/ledger.js";
import { firstCome, modeOf } from "../state/mode.js";
import type { Change, Shown } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { chartStyles, percent, stretched } from "../ui/charts.js";
import { type Options, segmented } from "../ui/controls.js";
import { cssProperties } from "../ui/css-properties.js";
import { formatCost, formatCount, formatNumber, formatPercent, formatShort } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { Plot, type Spot } from "../ui/plot.js";
import { shared } from "../ui/styles.js";
import type { Routing } from "../wasm/doublestar.js";
import { against } from "./words.js";

const ROUTINGS: Options<Routing> = [
  ["split", "May split"],
  ["single", "One route each"],
];
/** The curve has up to so many points, each for a stretch of at least so many payments. */
const STRETCHES = { most: 40, shortest: 20 };

class FirstCome extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "layout", "step"];

  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    chartStyles,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
      .chart { position: relative; margin: 6px 2px 22px 38px; }
      .chart svg.plot { height: 84px; }
      .chart i { position: absolute; inset-block: 0; border-left: 1.5px solid var(--ds-accent); }
      .so-far, .lately { fill: none; stroke: var(--ds-accept); stroke-width: 2.5; stroke-linejoin: round; }
      .lately { stroke: var(--ds-faint); stroke-width: 1.2; }
      .ways { display: grid; gap: 6px; }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { shown, played, mode } = store;
    if (!shown || !played || played === shown) return nothing;
    const routings = segmented("Routing", ROUTINGS, mode.routing, (routing) =>
      store.arrange({ mode: firstCome(routing) }),
    );
    const policies = html`<button @click=${() => store.arrange({ mode: modeOf({}), tab: "backtest" })}>Choose the funds live too</button>`;
    const game = html`<button @click=${() => openGame(store)}>${icons.play} Decide yourself: a short game</button>`;
    return html`${store.shows("summary") && played.accepted.length > 0 ? this.outcome(shown, played) : nothing}
      ${store.shows("method") && played.record.network.root === undefined ? routings : nothing}
      <div class="ways">
        ${store.shows("editing") ? game : nothing}
        ${store.shows("method") && shown.solution.on_tree ? policies : nothing}
      </div>`;
  }

  private outcome(planned: Shown, played: Shown): TemplateResult {
    const { prepared, record, solution, accepted } = played;
    const rate = 1 - ledgerOf(played).totalsAt(accepted.length).rejected / accepted.length;
    const cost = (value: number): string => formatCost(value, prepared, solution.summary);
    const funds = hasGivenFunds(prepared.settings) ? "" : " The funds are still those chosen with foresight.";
    // Rounding must not make "nearly all" into "all".
    const share = rate < 1 && rate > 0.99 ? "Over 99%" : formatPercent(rate);
    return html`<div class="section" role="group" aria-label="Success">
      <div class="heading first"><h3>Success rate</h3></div>
      <p class="total">${share}</p>
      <p class="meaning">of the ${formatCount(accepted.length, "payment")} go through when nobody looks ahead, and each is
        accepted if it fits.${funds}</p>
      <figure>
        <div class="chart">${guard([played], () => curve(played))}<i ${cssProperties({ left: percent(this.store.playback.step / accepted.length) })}></i></div>
        ${accepted.length >= 2 * STRETCHES.shortest ? KEY : nothing}
      </figure>
      <p>It costs <b>${cost(record.cost.total)}</b>${solution.summary.costs_chosen ? " at invented prices" : ""}:
        ${against(record.cost.total, planned.record.cost.total, cost)} with foresight.</p>
      ${costList(played)}
    </div>`;
  }
}

const KEY = html`<ul class="key">
  <li><svg aria-hidden="true"><path class="so-far" d="M0 6h22" /></svg>All payments so far</li>
  <li><svg aria-hidden="true"><path class="lately" d="M0 6h22" /></svg>Recent payments</li>
</ul>`;

function curve(played: Shown): TemplateResult {
  const [ledger, { length }] = [ledgerOf(played), played.accepted];
  const rate = (from: number, to: number): Spot => [
    to,
    1 - (ledger.totalsAt(to).rejected - ledger.totalsAt(from).rejected) / (to - from),
  ];
  const ends = (count: number): number[] =>
    Array.from({ length: count }, (_, at) => Math.round(((at + 1) * length) / count));
  const soFar = ends(Math.min(length, 3 * STRETCHES.most)).map((end) => rate(0, end));
  const stretches = ends(Math.min(STRETCHES.most, Math.floor(length / STRETCHES.shortest)));
  const lately = stretches.map((end, at) => rate(stretches[at - 1] ?? 0, end));
  const plot = new Plot(
    {
      ticks: [0, length],
      format: (step) => (step > 0 ? `${(step < 1e5 ? formatNumber : formatShort)(step)} payments` : "0"),
    },
    { ticks: [0, 0.5, 1], format: formatPercent },
  );
  const lines = svg`${lately.length > 1 ? svg`<path class="lately" d=${plot.through(lately)} />` : nothing}<path class="so-far" d=${plot.through(soFar)} />`;
  return plot.render("The success rate, payment by payment", stretched(lines), { within: true });
}

export const panel = definePanel("ds-first-come", FirstCome);
