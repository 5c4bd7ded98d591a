import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { formatPeriod } from "../../kit/live.js";
import { saveAs } from "../../kit/save.js";
import type { Change } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { type Options, selectField } from "../../ui/controls.js";
import { csvFile } from "../../ui/csv.js";
import { define } from "../../ui/define.js";
import { formatCount, formatNumber } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { Task } from "../../ui/task.js";
import { LIVE_LINES, liveChart } from "./live-chart.js";
import { LIVE_TRAFFIC, type LiveTrial, type LiveVariable, liveSweep } from "./live-sweep.js";
import { experimentStyles } from "./styles.js";

const SOURCES: Options<boolean> = [
  [false, "Generated"],
  [true, "From the playground"],
];
const SEEDS: Options<number> = [1, 3, 5, 10].map((seeds) => [seeds, String(seeds)]);

/** Sweeps the period or the refill price, and plots what each policy costs without foresight. */
class LiveExperiment extends StoreElement {
  @property() variable: LiveVariable = "period";
  /** The control that chooses what is swept. */
  @property({ attribute: false }) chooser?: TemplateResult;
  @state() private mine = false;
  @state() private seeds = 3;
  @state() private trials: LiveTrial[] = [];
  @state() private columns = 0;
  protected override watches: readonly Change[] = ["plan"];
  private readonly task = new Task(this);

  static override styles = [
    experimentStyles,
    css`.chart.live { padding: 20px 32px 56px 56px; } .chart.live svg.plot { height: 280px; }`,
  ];

  protected override willUpdate(): void {
    const { variable, seeds, task } = this;
    const own = this.mine ? this.store.shown?.prepared : undefined;
    if (!this.isConnected) return;
    task.follow([variable, own, seeds], "Running live", async (signal) => {
      [this.trials, this.columns] = [[], 0];
      for await (const { trial, columns } of liveSweep({ variable, own, seeds }, signal)) {
        signal.throwIfAborted();
        [this.trials, this.columns] = [[...this.trials, trial], columns];
        const all = columns * (own ? 1 : seeds);
        task.progress(this.trials.length / all, `Ran ${this.trials.length} of ${all}`);
      }
    });
  }

  protected override render(): TemplateResult {
    const { trials, task, mine } = this;
    const status = task.status();
    const labels = Array.from({ length: this.columns }, (_, column) => (trials[column] ? labelOf(trials[column]) : ""));
    return html`<div class="stack" aria-busy=${task.busy}>
      <h2>What does each policy cost without foresight?</h2>
      <p class="prose">Each point is a cost as a share of opening nothing. Above 100%, funding nothing would have been better.</p>
      <div class="row controls">
        ${this.chooser}
        ${this.store.shown?.accepted.length ? selectField("Payments", SOURCES, mine, (mine) => (this.mine = mine)) : nothing}
        ${mine ? nothing : selectField("Seeds", SEEDS, this.seeds, (seeds) => (this.seeds = seeds))}
        <button ?disabled=${trials.length === 0} @click=${() => this.download()}>${icons.download} Download the data</button>
      </div>
      <div class="status">${status === nothing ? html`<p class="small muted" role="status">${this.summary()}</p>` : status}</div>
      ${trials.length > 0 ? liveChart(this.axisTitle(trials[0]), labels, trials) : nothing}
    </div>`;
  }

  private axisTitle({ terms }: LiveTrial): string {
    if (this.variable === "period")
      return typeof terms.period === "number" ? "Payments in a period" : "Days in a period";
    return `Refill rate over the ${terms.own_fees ? "mean " : ""}fee rate`;
  }

  private summary(): string {
    const [{ mine, seeds }, terms] = [this, this.trials[0]?.terms];
    if (!terms) return "";
    const source = mine
      ? "The playground’s payments"
      : `${formatCount(LIVE_TRAFFIC.payments, "generated payment")} among ${LIVE_TRAFFIC.cluster_size} parties on a star`;
    const fixed =
      this.variable === "period"
        ? `with${terms.refill_rate === undefined ? "out" : ""} refills. The first period is history, so a longer one leaves fewer payments to play`
        : `in periods of ${formatPeriod(terms.period)}`;
    const spread = !mine && seeds > 1 ? ` Lines are means of ${seeds} seeds, and bands their range.` : "";
    return `${source}${terms.costs_chosen ? ", at invented prices" : ""}, ${fixed}.${spread}`;
  }

  private download(): void {
    const prices = ["channel", "capital", "fee_rate", "fee_base"] as const;
    const head = [
      "seed",
      "period",
      ...prices,
      "refill_rate",
      "refill_base",
      "opening_nothing",
      ...LIVE_LINES.map(({ id }) => id),
    ];
    const rows = this.trials.map(({ seed, terms, nothing, totals }) => [
      ...[seed, terms.period, ...prices.map((price) => terms.costs[price]), terms.refill_rate, terms.refill_base],
      ...[nothing, ...LIVE_LINES.map(({ id }) => totals[id])],
    ]);
    saveAs(`doublestar-${this.variable}.csv`, csvFile([head, ...rows]));
  }
}

function labelOf({ terms, multiple }: LiveTrial): string {
  if (multiple === undefined) return formatNumber(Number.parseInt(String(terms.period), 10));
  return multiple < 1 ? `1/${1 / multiple}` : `${multiple}×`;
}

define("ds-live-experiment", LiveExperiment);
