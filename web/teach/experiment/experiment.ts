import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { Panel } from "../../kit/feature.js";
import { saveAs } from "../../kit/save.js";
import type { Change, Shown, Store } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { type Options, selectField } from "../../ui/controls.js";
import { define } from "../../ui/define.js";
import { formatCost, formatCount, formatNumber, formatPercent } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { Task } from "../../ui/task.js";
import { type Axis, keyOf, sweepChart, sweepTable } from "./chart.js";
import "./live-experiment.js";
import { isLiveVariable, LIVE_VARIABLES } from "./live-sweep.js";
import { type Bound, GUARANTEES, LINES, pointsOf, toCsv } from "./results.js";
import { closeScale, wholeScale } from "./scales.js";
import { experimentStyles } from "./styles.js";
import {
  type Design,
  isCost,
  sweep,
  TOPOLOGIES,
  type Trial,
  trialCount,
  USUAL,
  type Variable,
  valuesOf,
} from "./sweep.js";

const VARIABLES: Record<Variable, string> = {
  parties: "Number of parties, p",
  crossing: "Share that crosses clusters",
  channel: "Cost of opening a channel",
  capital: "Cost of locking a unit",
  fee_rate: "Rejection fee per unit",
  fee_base: "Rejection fee per payment",
};
const bounds = (connected = true): Options<Bound> => [
  ["this_topology", "These channels"],
  ["any_topology", connected ? "Any network that connects everyone" : "Any network"],
];
const NAMES = { star: "Star", "double-star": "Double star" };
const FIRST_DESIGN: Design = { variable: "parties", paymentsEach: 50, seeds: 1, effort: 0.25 };

/** The last sweep that ran to its end, for a reader who comes back from another view. */
const finished = new WeakMap<Store, { design: Design; trials: Trial[] }>();

const numbers = (values: number[], ending = ""): Options<number> => values.map((value) => [value, `${value}${ending}`]);

/** Sweeps one setting and plots how far each method is from the bound. */
class Experiment extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "layout"];
  @state() private design = FIRST_DESIGN;
  @state() private trials: Trial[] = [];
  @state() private bound: Bound = "this_topology";
  private readonly task = new Task(this);

  static override styles = experimentStyles;

  protected override willUpdate(): void {
    if (!this.hasUpdated) Object.assign(this, finished.get(this.store));
    const { shown, layout } = this.store;
    if (isLiveVariable(layout.sweep)) {
      if (this.task.busy) this.design = { ...this.design };
      this.task.cancel();
      return;
    }
    const variable =
      (Object.keys(VARIABLES) as Variable[]).find((name) => name === layout.sweep) ?? FIRST_DESIGN.variable;
    if (variable !== this.design.variable)
      this.design = { ...this.design, variable, own: isCost(variable) ? this.design.own : undefined };
    const { own } = this.design;
    if (own && shown?.finished && shown.prepared !== own.prepared) this.design = { ...this.design, own: shown };
    const { design } = this;
    if (finished.get(this.store)?.design === design || !this.isConnected) return;
    this.task.follow([design], "Solving", async (signal) => {
      this.trials = [];
      for await (const trial of sweep(design, signal)) {
        signal.throwIfAborted();
        this.trials = [...this.trials, trial];
        const [done, all] = [this.trials.length, trialCount(design)];
        this.task.progress(done / all, `Solved ${done} of ${all}`);
      }
      finished.set(this.store, { design, trials: this.trials });
    });
  }

  protected override render(): TemplateResult {
    const { design, trials, bound, task } = this;
    const { sweep } = this.store.layout;
    if (isLiveVariable(sweep))
      return html`<ds-live-experiment .store=${this.store} .variable=${sweep} .chooser=${this.chooser(sweep)}></ds-live-experiment>`;
    const axis = axisOf(design);
    const charts = TOPOLOGIES.map((topology) => {
      const own = trials.filter((trial) => trial.topology === topology);
      const series = LINES.map(({ id }) => pointsOf(own, axis.values, id, bound));
      const close = series.map((points, line) => (LINES[line].id === "paper-reserves" ? [] : points));
      return { name: NAMES[topology], series, close };
    });
    // Both topologies share their scales, so that they can be compared.
    const highest = (part: "series" | "close"): number =>
      Math.max(1, ...charts.flatMap((chart) => chart[part].flat().map(({ most }) => most)));
    const ceilings = axis.values.map((value) => GUARANTEES[0].of(axis.parties(value)));
    const [whole, near] = [wholeScale(Math.max(highest("series"), ...ceilings)), closeScale(highest("close"))];
    const status = task.status();
    return html`<div class="stack" aria-busy=${task.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${status === nothing ? html`<p class="small muted" role="status">${this.summary()}</p>` : status}</div>
      ${keyOf(LINES)}
      <div class="pair">
        ${charts.map(
          ({ name, series, close }) => html`<section class="card" aria-label=${name}>
            <h3>${name}</h3>${sweepChart(name, axis, series, whole)}
            <p class="small muted">Close up, without the reserves</p>${sweepChart(`${name}, close up`, axis, close, near)}
            <details><summary class="small muted">The numbers</summary>${sweepTable(name, axis, series)}</details>
          </section>`,
        )}
      </div>
      ${notes}
    </div>`;
  }

  private chooser(chosen: string): TemplateResult {
    const options = Object.entries({ ...variablesOf(this.design), ...LIVE_VARIABLES });
    return selectField("Sweep", options, chosen, async (sweep) => {
      this.store.arrange({ sweep });
      // A live sweep has a control of its own, which takes over the focus.
      await this.updateComplete;
      const live = this.renderRoot.querySelector<StoreElement>("ds-live-experiment");
      await live?.updateComplete;
      (live ?? this).renderRoot.querySelector("select")?.focus();
    });
  }

  private controls(): TemplateResult {
    const { design, store } = this;
    const { variable, own, paymentsEach, seeds, effort } = design;
    const change = (patch: Partial<Design>): void => {
      this.design = { ...design, ...patch };
    };
    const sources: Options<boolean> = [
      [false, "Generated"],
      [true, "From the playground"],
    ];
    const download = () =>
      saveAs(`doublestar-${variable}.csv`, new Blob([toCsv(design, this.trials)], { type: "text/csv" }));
    return html`<div class="row controls">
      ${this.chooser(variable)}
      ${isCost(variable) && store.shown?.accepted.length ? selectField("Payments", sources, own !== undefined, (mine) => change({ own: mine ? store.shown : undefined })) : nothing}
      ${own ? nothing : selectField("Payments per party", numbers([5, 10, 20, 50, 100]), paymentsEach, (paymentsEach) => change({ paymentsEach }))}
      ${own ? nothing : selectField("Seeds", numbers([1, 3, 5, 10]), seeds, (seeds) => change({ seeds }))}
      ${selectField("Search effort", numbers([0, 0.25, 1, 4], "×"), effort, (effort) => change({ effort }))}
      ${selectField("Lower bound for", bounds(own?.solution.summary.connected), this.bound, (bound) => (this.bound = bound))}
      <button ?disabled=${this.trials.length === 0} @click=${download}>${icons.download} Download the data</button>
    </div>`;
  }

  private summary(): string {
    const { variable, own, seeds } = this.design;
    if (own) {
      const { amount, names } = own.prepared.traffic;
      const uncovered = own.solution.summary.own_fees ? " The paper’s guarantees do not cover own fees." : "";
      return `The playground’s ${formatCount(amount.length, "payment")} among ${formatCount(names.length, "party", "parties")}; ${usualWords(own, variable)}.${uncovered}`;
    }
    const side = variable === "parties" ? "√p" : Math.sqrt(USUAL.parties);
    const crossing = variable === "crossing" ? "" : `, ${formatPercent(USUAL.crossing)} of it between clusters`;
    const spread = seeds > 1 ? ` Lines are means of ${seeds} seeds, and bands their range.` : "";
    return `Generated traffic among ${side} clusters of ${side} parties${crossing}. ${isCost(variable) ? "At 1×, costs" : "Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${spread}`;
  }
}

/** The playground's scenario may give two of the prices in other terms. */
function variablesOf({ own }: Design): Record<Variable, string> {
  const summary = own?.solution.summary;
  return {
    ...VARIABLES,
    ...(summary?.interest !== undefined && { capital: "Yearly interest rate" }),
    ...(summary?.own_fees && { fee_rate: "The payments’ own fees" }),
  };
}

/** What 1× stands for in a sweep of the playground's scenario. */
function usualWords({ prepared, solution: { summary } }: Shown, variable: Variable): string {
  if (!isCost(variable) || summary.costs[variable] === 0)
    return "this cost is 0 there, so its multiples change nothing";
  const price = summary.costs[variable];
  if (variable === "capital" && summary.interest)
    return `1× is its own ${formatNumber(100 * summary.interest)}% a year`;
  if (variable === "fee_rate" && summary.own_fees) return "1× is each payment’s own fee";
  const perUnit = variable === "capital" || variable === "fee_rate";
  return `1× is its own ${perUnit ? formatNumber(price) : formatCost(price, prepared, summary)}`;
}

function axisOf(design: Design): Axis {
  const { variable, own } = design;
  const parties = Math.max(1, own?.prepared.traffic.names.length ?? USUAL.parties);
  const axis = { title: variablesOf(design)[variable], values: valuesOf(variable), parties: () => parties };
  if (variable === "parties") return { ...axis, format: formatNumber, place: Math.log, parties: (value) => value };
  if (variable === "crossing") return { ...axis, format: formatPercent, place: (value) => value };
  return { ...axis, format: (value) => (value < 1 ? `1/${1 / value}` : `${value}×`), place: Math.log };
}

const notes = html`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;

define("ds-experiment", Experiment);

export const panel: Panel = (store) => html`<ds-experiment .store=${store}></ds-experiment>`;
