// How far each method is from the bound, as one setting varies.
import { html, nothing, svg } from "lit";
import type { Shown } from "../../state/store.js";
import { stretched } from "../../ui/charts.js";
import { numberOptions, type Options, selectField } from "../../ui/controls.js";
import { formatCost, formatCount, formatNumber, formatPercent, formatRatio } from "../../ui/format.js";
import { type Axis, Plot, type Spot } from "../../ui/plot.js";
import type { Bounds } from "../../wasm/doublestar.js";
import { starGuarantee } from "../methods.js";
import { drawnSeries, keyOf, type Line, MARKS, type Series, seriesOf, sweepTable } from "./chart.js";
import {
  type Contender,
  isCost,
  methodTrials,
  TOPOLOGIES,
  type Trial,
  USUAL,
  type Variable,
  valuesOf,
} from "./method-trials.js";
import { closeScale, wholeScale } from "./scales.js";
import { type Controls, type Design, formatMultiple, type Sweep } from "./sweep.js";

const VARIABLES: Record<Variable, string> = {
  parties: "Number of parties, p",
  crossing: "Share that crosses clusters",
  channel: "Cost of opening a channel",
  capital: "Cost of locking a unit",
  fee_rate: "Rejection fee per unit",
  fee_base: "Rejection fee per payment",
};
const bounds = (connected = true): Options<keyof Bounds> => [
  ["this_topology", "These channels"],
  ["any_topology", connected ? "Any network that connects everyone" : "Any network"],
];
const NAMES = { star: "Star", "double-star": "Double star" };

const LINES: Line<Contender>[] = [
  { id: "paper-reserves", label: "Paper, with reserves", colour: "series-5", mark: MARKS.square },
  { id: "paper-replayed", label: "Paper, replayed", colour: "series-1", mark: MARKS.diamond },
  { id: "accept-all", label: "Accept all", colour: "series-2", mark: MARKS.up },
  { id: "reject-all", label: "Reject all", colour: "series-4", mark: MARKS.down },
  { id: "best", label: "Best", colour: "series-0", mark: MARKS.disc },
];

/** The paper's guarantees, by the number of parties. */
const GUARANTEES = [
  { id: "linear", label: "O(p)", of: starGuarantee },
  { id: "root", label: "O(√p)", of: Math.sqrt },
];

export const methodSweep: Sweep<Trial> = {
  heading: "How far is each method from the best possible?",
  lead: "Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.",
  seeds: 1,
  variables: variablesOf,
  takesOwn: isCost,
  trials: methodTrials,
  results,
  summary,

  controls: ({ design: { own, paymentsEach, effort }, change, bound, setBound }) => html`
    ${own ? nothing : selectField("Payments per party", numberOptions([5, 10, 20, 50, 100]), paymentsEach, (paymentsEach) => change({ paymentsEach }))}
    ${selectField("Search effort", numberOptions([0, 0.25, 1, 4], "×"), effort, (effort) => change({ effort }))}
    ${selectField("Lower bound for", bounds(own?.solution.summary.connected), bound, setBound)}`,

  csv({ variable, effort }, trials) {
    const rows = trials.flatMap(({ value, topology, seed, parties, payments, crossing, costs, bounds, totals }) =>
      LINES.map(({ id }) => ({
        ...{ variable, value, topology, seed, parties, payments, crossing, effort, ...costs },
        method: id,
        cost: totals[id],
        bound_this_topology: bounds.this_topology,
        bound_any_topology: bounds.any_topology,
      })),
    );
    const lines = [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].map((row) => `${row.join()}\n`);
    return new Blob(lines, { type: "text/csv" });
  },
};

function results({ design, bound }: Controls, trials: Trial[]): unknown {
  const axis = axisOf(design);
  const charts = TOPOLOGIES.map((topology) => {
    // A bound of zero gives no ratio.
    const own = trials.filter((trial) => trial.topology === topology && trial.bounds[bound] > 0);
    const series = seriesOf(LINES, axis.ticks, (value, id) =>
      own.filter((trial) => trial.value === value).map(({ totals, bounds }) => totals[id] / bounds[bound]),
    );
    return { name: NAMES[topology], series, close: series.filter(({ id }) => id !== "paper-reserves") };
  });
  // Both topologies share their scales, so that they can be compared.
  const highest = (part: "series" | "close"): number =>
    Math.max(1, ...charts.flatMap((chart) => chart[part].flatMap(({ points }) => points.map(({ most }) => most))));
  const parties = Math.max(1, design.own?.prepared.traffic.names.length ?? USUAL.parties);
  const guaranteed = (of: (parties: number) => number) =>
    axis.ticks.map((value): Spot => [value, of(design.variable === "parties" ? value : parties)]);
  const ceilings = guaranteed(starGuarantee).map(([, ratio]) => ratio);
  const last = axis.ticks.length - 1;
  const unlabelled: Axis = { ...axis, range: [axis.ticks[0], axis.ticks[last]], ticks: [], title: undefined };
  const whole = new Plot(unlabelled, wholeScale(Math.max(highest("series"), ...ceilings)));
  const near = new Plot(axis, closeScale(highest("close")));
  const guarantees = GUARANTEES.map(
    ({ id, label, of }) => svg`
    ${stretched(svg`<path class="guarantee ${id}" d=${whole.through(guaranteed(of))} />`)}
    ${whole.at(guaranteed(of)[last], svg`<text dx="8" dy="4">${label}</text>`)}`,
  );
  const chart = (name: string, plot: Plot, series: Series[], beneath?: unknown) => {
    const lines = drawnSeries(plot, series, ([value, ratio]) => `${axis.format(value)}: ${formatRatio(ratio)}`);
    return plot.render(`${name}: each method’s cost over the bound. The numbers follow in a table.`, [beneath, lines], {
      floor: 1,
    });
  };
  return html`${keyOf(LINES)}
    <div class="pair">
      ${charts.map(
        ({ name, series, close }) => html`<section class="card" aria-label=${name}>
          <h3>${name}</h3><div class="chart whole">${chart(name, whole, series, guarantees)}</div>
          <p class="small muted">Close up, without the reserves</p><div class="chart close">${chart(`${name}, close up`, near, close)}</div>
          <details><summary class="small muted">The numbers</summary>${sweepTable(`${name}, in numbers`, axis, series, formatRatio)}</details>
        </section>`,
      )}
    </div>
    ${notes}`;
}

function summary({ variable, own }: Design): string {
  if (own) {
    const { amount, names } = own.prepared.traffic;
    const uncovered = own.solution.summary.own_fees ? " The paper’s guarantees do not cover own fees." : "";
    return `The playground’s ${formatCount(amount.length, "payment")} among ${formatCount(names.length, "party", "parties")}; ${usualWords(own, variable)}.${uncovered}`;
  }
  const side = variable === "parties" ? "√p" : Math.sqrt(USUAL.parties);
  const crossing = variable === "crossing" ? "" : `, ${formatPercent(USUAL.crossing)} of it between clusters`;
  return `Generated traffic among ${side} clusters of ${side} parties${crossing}. ${isCost(variable) ? "At 1×, costs" : "Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.`;
}

/** The playground's scenario may give two of the prices in other terms. */
function variablesOf(own: Shown | undefined): Record<Variable, string> {
  const summary = own?.solution.summary;
  return {
    ...VARIABLES,
    ...(summary?.interest !== undefined && { capital: "Yearly interest rate" }),
    ...(summary?.own_fees && { fee_rate: "The payments’ own fees" }),
  };
}

/** What 1× stands for in a sweep of the playground's scenario. */
function usualWords({ prepared, solution: { summary } }: Shown, variable: string): string {
  if (!isCost(variable) || summary.costs[variable] === 0)
    return "this cost is 0 there, so its multiples change nothing";
  const price = summary.costs[variable];
  if (variable === "capital" && summary.interest)
    return `at 1× the rate is ${formatNumber(100 * summary.interest)}% a year, as it is there`;
  if (variable === "fee_rate" && summary.own_fees) return "at 1× each payment has its own fee";
  const perUnit = variable === "capital" || variable === "fee_rate";
  return `at 1× this price is ${perUnit ? formatNumber(price) : formatCost(price, prepared, summary)}, as it is there`;
}

function axisOf({ variable, own }: Design): Axis {
  const axis = { title: variablesOf(own)[variable as Variable], ticks: valuesOf(variable) };
  if (variable === "crossing") return { ...axis, format: formatPercent };
  return { ...axis, format: variable === "parties" ? formatNumber : formatMultiple, place: Math.log };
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
