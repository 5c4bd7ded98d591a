import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { showsAsCarried } from "../kit/as-carried.js";
import { openBacktest } from "../kit/live.js";
import type { Shown } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { chartStyles } from "../ui/charts.js";
import { displayUnit } from "../ui/format.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import { verdict } from "../ui/verdict.js";
import type { RatePoint } from "../wasm/doublestar.js";
import { carriedSection, carriedStyles } from "./carried.js";
import "./channel-table.js";
import { rateChart, rateChartStyles } from "./rate-chart.js";
import type { Stated } from "./stated.js";
import { StatedElement } from "./stated-element.js";
import { planTable } from "./tables.js";
import { accountRows, carryingAll, caveat, mostLeft, planLead } from "./words.js";

/** The chart takes a dozen searches, so beyond this many payments it waits to be asked. */
const MOST_PAYMENTS_UNASKED = 20_000;
const TRACING = "Trying other rates";

/** What a node carried, and then what the plan earns and needs: in all, at other rates, and channel by channel. */
class StatementTab extends StatedElement {
  @state() private curve?: { shown: Shown; stated: Stated; points?: RatePoint[]; error?: string };
  private readonly tracing = new Task(this);

  static override styles = [
    shared,
    chartStyles,
    rateChartStyles,
    carriedStyles,
    css`
      :host { container-type: inline-size; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
      .ways { margin-top: 10px; }
      .plan { outline: none; }
      .second { padding-top: 20px; border-top: 1px solid var(--ds-line); }
      .both { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 20px 40px; }
      th, td { padding: 4px 0 4px 12px; border: 0; font-weight: 400; }
      td { white-space: nowrap; }
      tr > :first-child { padding-left: 0; }
      thead tr { border-bottom: 1px solid var(--ds-line); }
      .sum > * { border-top: 1px solid var(--ds-line); font-weight: 600; }
      figcaption { padding-top: 4px; color: var(--ds-muted); font-size: 12px; font-weight: 500; }
      figure { min-height: 274px; }
      figure > p, figure > .working, table + p { margin-top: 8px; }
      .stale svg.plot { opacity: 0.4; }
      @container (width < 720px) { .both { grid-template-columns: minmax(0, 1fr); } figure { min-height: 0; } }
    `,
  ];

  protected override willUpdate(): void {
    super.willUpdate();
    const { shown, status } = this.store;
    if (this.stale) this.tracing.cancel();
    if (!shown || this.stale || status === "solving" || !this.isConnected) return;
    this.tracing.follow([shown], TRACING, async (signal) => {
      if (!showsAsCarried(shown) && shown.accepted.length <= MOST_PAYMENTS_UNASKED) await this.trace(signal);
    });
  }

  protected renderStatement(stated: Stated, asCarried: boolean): TemplateResult {
    const { node } = stated.statement;
    return html`<div class="stack awaited" aria-busy=${this.stale}>
      ${node ? carriedSection(stated) : nothing}
      <div class="plan ${node ? "second" : ""}" tabindex="-1">${asCarried ? this.offer() : this.planHead(stated)}</div>
      ${asCarried ? nothing : this.plan(stated)}
    </div>`;
  }

  private offer(): TemplateResult {
    const { store } = this;
    const ask = (): void => {
      // The button is about to go, and would take the focus with it.
      this.renderRoot.querySelector<HTMLElement>(".plan")?.focus({ preventScroll: true });
      void store.update({ method: "best" });
    };
    return html`<h2>What else could it have done?</h2>
      <p class="caveat muted">A plan that knows every forward in advance shows which were worth their funds. A backtest runs a policy that sees only the past.</p>
      <div class="row ways">
        ${store.shows("method") ? html`<button @click=${ask}>Plan it, with foresight</button>` : nothing}${this.backtest()}
      </div>`;
  }

  private backtest(): unknown {
    const open = (): void => openBacktest(this, this.store);
    return this.store.shows("hindsight")
      ? html`<button @click=${open}>Backtest it, without foresight</button>`
      : nothing;
  }

  private planHead(stated: Stated): TemplateResult {
    const [headline, second] = planLead(stated);
    return html`<h2>${headline}</h2>${second ? html`<p class="caveat">${second}</p>` : nothing}
      <p class="caveat muted">${caveat(stated)}</p><div class="row ways">${this.backtest()}</div>`;
  }

  private plan(stated: Stated): TemplateResult {
    const { name } = displayUnit(stated.prepared);
    const chart = html`<figure>
      <figcaption>What is left${name ? `, in ${name},` : ""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`;
    return html`<div class="both">${this.accounts(stated)}${stated.statement.years ? chart : nothing}</div>
      <ds-channel-table .stated=${stated} .tabulate=${planTable}></ds-channel-table>`;
  }

  private accounts(stated: Stated): TemplateResult {
    const total = this.result?.shown.record.cost.total ?? 0;
    return html`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${carryingAll(stated)}</th></tr></thead>
        <tbody>
          ${accountRows(stated).map(
            ({ label, figures, sum }) => html`<tr class=${sum ? "sum" : ""}>
              <th scope="row">${label}</th>${figures.map((figure) => html`<td class="number">${figure}</td>`)}</tr>`,
          )}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${verdict(total, stated.summary)}. ${mostLeft(stated)}</p>
    </div>`;
  }

  private chart(): unknown {
    const { curve, tracing, store } = this;
    const fresh = curve?.shown === store.shown;
    if (fresh && curve?.error) return html`<p class="notice error">${curve.error}</p>`;
    const coming = tracing.busy || store.status === "solving" || this.stale;
    // The last chart of the same payments stays, faded, while the next is on its way.
    if (curve?.points && (fresh || (coming && store.hasPaymentsOf(curve.shown.prepared))))
      return html`<div class=${fresh ? "" : "stale"}>${rateChart(curve.stated, curve.points)}</div>`;
    if (tracing.busy) return tracing.status();
    const start = () => tracing.start(TRACING, (signal) => this.trace(signal));
    return coming ? nothing : html`<p><button @click=${start}>Try other rates</button></p>`;
  }

  private async trace(signal: AbortSignal): Promise<void> {
    const { shown, stated } = this.result ?? {};
    if (!shown || !stated?.statement.years) return;
    const options = { signal, report: this.tracing.progress };
    const outcome = await run("rateCurve", [shown.prepared, shown.solution.network, shown.accepted], options).then(
      (points) => ({ points }),
      (error: Error) => ({ error: error.message }),
    );
    if (!signal.aborted) this.curve = { shown, stated, ...outcome };
  }
}

export const panel = definePanel("ds-statement", StatementTab);
