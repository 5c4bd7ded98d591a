import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import type { Change } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { chartStyles } from "../ui/charts.js";
import { type Options, segmented } from "../ui/controls.js";
import { displayUnit, formatBare } from "../ui/format.js";
import { isBelow } from "../ui/rounding.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { BacktestChart, Prepared } from "../wasm/doublestar.js";
import { costChart, costChartStyles, type Line, linesOf } from "./cost-chart.js";
import { nextFunds } from "./next-funds.js";
import { LiveElement } from "./session.js";
import { conclusion } from "./words.js";

const MEASURES: Options<boolean> = [
  [false, "Cost so far"],
  [true, "Against opening nothing"],
];

/** The whole run, looked back on: every policy's cost, and what the chosen one would fund next. */
class BacktestTab extends LiveElement {
  @state() private charted?: { prepared: Prepared; chart: BacktestChart };
  @state() private relative = false;
  protected override watches: readonly Change[] = ["plan", "layout"];
  private readonly task = new Task(this);

  static override styles = [
    shared,
    chartStyles,
    costChartStyles,
    css`
      :host { container-type: inline-size; min-height: 380px; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
      .both { display: grid; grid-template-columns: minmax(0, 3fr) minmax(330px, 2fr); gap: 12px 36px; align-items: start; }
      .segmented { width: fit-content; margin-bottom: 6px; font-size: 12px; }
      th, td { padding: 5px 0 5px 12px; border: 0; font-weight: 400; overflow-wrap: anywhere; }
      td.number { white-space: nowrap; }
      tr > :first-child { padding-left: 0; }
      thead tr { border-bottom: 1px solid var(--ds-line); }
      th svg { width: 22px; height: 10px; margin-right: 8px; }
      tr[aria-current="true"] > * { font-weight: 600; }
      table + p { margin-top: 8px; }
      .next tr > :nth-child(3) { padding-left: 32px; }
      .next { display: grid; gap: 6px; max-width: 640px; }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
    `,
  ];

  protected override willUpdate(): void {
    const { shown, mode } = this.store;
    if (!shown || !mode.live || !this.isConnected) return;
    const [{ prepared }, { period }, { task }] = [shown, mode.live, this];
    task.follow([prepared, period], "Running each policy", async (signal) => {
      const chart = await run("backtestChart", [prepared, period], { signal, report: task.progress });
      this.charted = { prepared, chart };
    });
  }

  protected override render(): unknown {
    const { charted, task, relative } = this;
    const { played, policy } = this.session;
    if (!charted || !(task.busy || task.done) || !this.store.hasPaymentsOf(charted.prepared)) return task.status();
    const { prepared, chart } = charted;
    const { lead, rest } = conclusion(prepared, chart, policy);
    return html`<div class="stack awaited" aria-busy=${task.busy}>
      <div><h2>${lead}</h2><p class="caveat muted">${rest}</p></div>
      <div class="both">
        <figure>
          ${segmented("The chart shows", MEASURES, relative, (chosen) => (this.relative = chosen))}
          ${costChart(prepared, chart, policy, relative)}
        </figure>
        ${this.totals(prepared, chart)}
      </div>
      ${played ? nextFunds(this.store, played) : nothing}
    </div>`;
  }

  private totals(prepared: Prepared, chart: BacktestChart): TemplateResult {
    const unit = chart.terms.costs_chosen ? "" : displayUnit(prepared).name;
    const idle = chart.nothing[chart.nothing.length - 1];
    const row = ({ id, label, cost }: Line): TemplateResult => {
      const [total, chosen] = [cost[cost.length - 1], id === this.session.policy];
      const sign = isBelow(total, idle) ? "−" : isBelow(idle, total) ? "+" : "";
      return html`<tr aria-current=${chosen}>
        <th scope="row"><svg aria-hidden="true"><path class="line ${id} ${chosen ? "chosen" : ""}" d="M0 5H22" /></svg>${label}</th>
        <td class="number">${formatBare(total, prepared)}</td>
        <td class="number">${sign}${formatBare(sign ? Math.abs(total - idle) : 0, prepared)}</td>
      </tr>`;
    };
    return html`<div>
      <table aria-label="Cost of the whole run">
        <thead><tr><td></td><th class="number">Cost${unit && `, ${unit}`}</th><th class="number">Difference</th></tr></thead>
        <tbody>${linesOf(chart).map(row)}</tbody>
      </table>
      <p class="small muted">The bound is proven at each period’s end: no run on ${chart.terms.given_tree ? "these channels" : "any network"}
        has cost less by then. It may be lower than any run can reach.</p>
    </div>`;
  }
}

export const panel = definePanel("ds-backtest", BacktestTab);
