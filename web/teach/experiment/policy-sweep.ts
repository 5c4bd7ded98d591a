// What each policy costs without foresight, as the period or the refill price varies.
import { html, nothing } from "lit";
import { formatPeriod, POLICIES } from "../../kit/live.js";
import { csvFile } from "../../ui/csv.js";
import { formatCount, formatNumber, formatPercent } from "../../ui/format.js";
import { type Axis, Plot } from "../../ui/plot.js";
import { linearTicks } from "../../ui/ticks.js";
import { drawnSeries, keyOf, type Line, MARKS, seriesOf, sweepTable } from "./chart.js";
import { LIVE_TRAFFIC, type LiveTrial, policyTrials } from "./policy-trials.js";
import { formatMultiple, type Sweep } from "./sweep.js";

const LINES: Line<keyof LiveTrial["totals"]>[] = [
  { id: "fitted", label: POLICIES.fitted.label, colour: "series-0", mark: MARKS.disc },
  { id: "last-plan", label: POLICIES["last-plan"].label, colour: "series-1", mark: MARKS.diamond },
  { id: "cap", label: POLICIES.cap.label, colour: "series-3", mark: MARKS.square },
  { id: "bound", label: "Bound, with foresight", colour: "muted", mark: MARKS.up },
];

export const policySweep: Sweep<LiveTrial> = {
  heading: "What does each policy cost without foresight?",
  lead: "Each point is a cost as a share of opening nothing. Above 100%, funding nothing would have been better.",
  seeds: 3,
  variables: () => ({ period: "Live: length of a period", refill_rate: "Live: price of a refill" }),
  takesOwn: () => true,
  trials: policyTrials,

  summary({ variable, own }, [{ terms }]) {
    const source = own
      ? "The playground’s payments"
      : `${formatCount(LIVE_TRAFFIC.payments, "generated payment")} among ${LIVE_TRAFFIC.cluster_size} parties on a star`;
    const fixed =
      variable === "period"
        ? `with${terms.refill_rate === undefined ? "out" : ""} refills. The first period is history, so a longer one leaves fewer payments to play`
        : `in periods of ${formatPeriod(terms.period)}`;
    return `${source}${terms.costs_chosen ? ", at invented prices" : ""}, ${fixed}.`;
  },

  results(_, trials) {
    if (trials.length === 0) return nothing;
    const axis = axisOf(trials);
    const series = seriesOf(LINES, axis.ticks, (column, id) =>
      trials
        .filter((trial) => trial.column === column && trial.nothing > 0)
        .map(({ totals, nothing }) => totals[id] / nothing),
    );
    const all = series.flatMap(({ points }) => points.flatMap(({ least, most }) => [least, most]));
    const plot = new Plot(axis, {
      ticks: linearTicks(Math.min(0.9, ...all), Math.max(1, ...all), 5),
      format: formatPercent,
    });
    const format = (share: number): string => `${(100 * share).toFixed(1)}%`;
    const lines = drawnSeries(plot, series, ([column, share]) => `${axis.format(column)}: ${format(share)}`);
    return html`${keyOf(LINES)}
      <div class="pair">
        <div class="card chart live">${plot.render("Each policy’s cost as a share of opening nothing. The numbers follow in a table.", lines, { floor: 1 })}</div>
        <div class="card">${sweepTable("In numbers", axis, series, format)}</div>
      </div>`;
  },

  csv(_, trials) {
    const prices = ["channel", "capital", "fee_rate", "fee_base"] as const;
    const head = ["seed", "period", ...prices, "refill_rate", "refill_base", "opening_nothing"];
    const rows = trials.map(({ seed, terms, nothing, totals }) => [
      ...[seed, terms.period, ...prices.map((price) => terms.costs[price]), terms.refill_rate, terms.refill_base],
      ...[nothing, ...LINES.map(({ id }) => totals[id])],
    ]);
    return csvFile([[...head, ...LINES.map(({ id }) => id)], ...rows]);
  },
};

/** Its values are the columns, each labelled once its first trial is in. */
function axisOf(trials: LiveTrial[]): Axis {
  const [{ terms, multiple, columns }] = trials;
  const periods = typeof terms.period === "number" ? "Payments in a period" : "Days in a period";
  const label = ({ terms, multiple }: LiveTrial): string =>
    multiple === undefined ? formatNumber(Number.parseInt(String(terms.period), 10)) : formatMultiple(multiple);
  return {
    title: multiple === undefined ? periods : `Refill rate over the ${terms.own_fees ? "mean " : ""}fee rate`,
    ticks: [...Array(columns).keys()],
    format: (column) => (trials[column] ? label(trials[column]) : ""),
  };
}
