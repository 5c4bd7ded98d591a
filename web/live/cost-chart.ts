// Cost over time: the policies between opening nothing and the bound.

import { css, html, svg, type TemplateResult } from "lit";
import { POLICIES } from "../kit/live.js";
import { countBelow } from "../state/ledger.js";
import { stretched } from "../ui/charts.js";
import { formatDate, formatNumber } from "../ui/format.js";
import { type Axis, amountAxis, Plot, type Spot } from "../ui/plot.js";
import { linearTicks } from "../ui/ticks.js";
import type { BacktestChart, BuiltIn, Prepared } from "../wasm/doublestar.js";

export const costChartStyles = css`
  .chart { padding: 10px 4px 26px 54px; }
  .chart svg.plot { height: 220px; }
  .line { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
  .line.chosen { stroke-width: 3; }
  .fitted { stroke: var(--ds-series-0); }
  .last-plan { stroke: var(--ds-series-1); }
  .cap { stroke: var(--ds-series-3); }
  .nothing { stroke: var(--ds-ink); }
  .bound { stroke: var(--ds-muted); stroke-dasharray: 4 4; }
`;

export interface Line {
  id: BuiltIn | "nothing" | "bound";
  label: string;
  at: Uint32Array;
  cost: Float64Array;
}

export function linesOf({ at, nothing, policies, bound }: BacktestChart): Line[] {
  return [
    ...policies.map(({ policy, line }) => ({ id: policy, label: POLICIES[policy].label, at, cost: line })),
    { id: "nothing", label: "Opening nothing", at, cost: nothing },
    { id: "bound", label: "Bound, with foresight", at: bound.at, cost: bound.line },
  ];
}

/** `relative` draws each cost less that of opening nothing, where lines that run close together part. */
export function costChart(
  prepared: Prepared,
  chart: BacktestChart,
  chosen: BuiltIn,
  relative: boolean,
): TemplateResult {
  const { time } = prepared.traffic;
  const ends = [chart.at[0], chart.at[chart.at.length - 1]];
  const timed = time !== undefined && time[ends[1] - 1] > time[ends[0] - 1];
  const place = (step: number): number => (timed ? time[step - 1] : step);
  const base = (step: number): number => (relative ? chart.nothing[countBelow(chart.at, step)] : 0);
  const lines = linesOf(chart)
    .map(({ id, at, cost }) => ({
      id,
      spots: Array.from(at, (step, mark): Spot => [place(step), cost[mark] - base(step)]),
    }))
    .sort((a, b) => Number(a.id === chosen) - Number(b.id === chosen));
  const all = lines.flatMap(({ spots }) => spots.map(([, value]) => value));
  const [least, most] = [Math.min, Math.max].map((pick) => all.reduce((extreme, value) => pick(extreme, value), 0));
  const [first, last] = ends.map(place);
  const moments: Axis = {
    ticks: [first, (first + last) / 2, last],
    format: (value) =>
      timed ? formatDate(value) : `${value === first ? "Payment " : ""}${formatNumber(Math.round(value))}`,
  };
  const plot = new Plot(moments, amountAxis(linearTicks(least, most > least ? most : 1, 4), prepared));
  const paths = lines.map(
    ({ id, spots }) => svg`<path class="line ${id} ${id === chosen ? "chosen" : ""}" d=${plot.through(spots)} />`,
  );
  return html`<div class="chart">${plot.render("Cost over time. The table gives where each line ends.", stretched(paths), { within: true })}</div>`;
}
