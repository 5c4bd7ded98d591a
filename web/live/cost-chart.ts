// Cost over time: the policies between opening nothing and the bound.
import { css, html, svg, type TemplateResult } from "lit";
import { POLICIES } from "../kit/live.js";
import { percent, stretched } from "../ui/charts.js";
import { displayUnit, formatBare, formatDate, formatNumber, formatShort } from "../ui/format.js";
import { linearTicks } from "../ui/ticks.js";
import type { BacktestChart, BuiltIn, Prepared } from "../wasm/doublestar.js";
import { countBelow } from "./ledger.js";

export const costChartStyles = css`
  .chart { padding: 10px 4px 26px 54px; }
  .chart svg.plot { height: 220px; }
  .rule { stroke: var(--ds-line); }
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
  const base = (step: number): number => (relative ? chart.nothing[countBelow(chart.at, step)] : 0);
  const lines = linesOf(chart).map(({ id, at, cost }) => ({
    id,
    at,
    values: cost.map((value, mark) => value - base(at[mark])),
  }));
  const all = lines.flatMap(({ values }) => [...values]);
  const least = all.reduce((low, value) => Math.min(low, value), 0);
  const most = all.reduce((high, value) => Math.max(high, value), 0);
  const levels = linearTicks(least, most > least ? most : 1, 4);
  const [bottom, top] = [levels[0], levels[levels.length - 1]];
  const format = Math.max(top, -bottom) / displayUnit(prepared).scale < 1e5 ? formatNumber : formatShort;
  const { time } = prepared.traffic;
  const [first, last] = [chart.at[0], chart.at[chart.at.length - 1]];
  const timed = time !== undefined && time[last - 1] > time[first - 1];
  const place = (step: number): number => (timed ? time[step - 1] : step);
  const x = (step: number): number => (place(step) - place(first)) / (place(last) - place(first));
  const y = (value: number): number => (top - value) / (top - bottom);
  const path = ({ id, at, values }: (typeof lines)[number]) => {
    const points = [...values].map((value, mark) => `${x(at[mark]).toFixed(4)} ${y(value).toFixed(4)}`);
    return svg`<path class="line ${id} ${id === chosen ? "chosen" : ""}" d="M${points.join("L")}" />`;
  };
  const level = (value: number) => svg`<line class="rule" x2="100%" y1=${percent(y(value))} y2=${percent(y(value))} />
    <text x="-8" y=${percent(y(value))} dy="4" text-anchor="end">${formatBare(value, prepared, format).replace("-", "−")}</text>`;
  const moment = (share: number, index: number) => {
    const value = place(first) + share * (place(last) - place(first));
    const text = timed ? formatDate(value) : `${index ? "" : "Payment "}${formatNumber(Math.round(value))}`;
    return svg`<text x=${percent(share)} y="100%" dy="18" text-anchor=${["start", "middle", "end"][index]}>${text}</text>`;
  };
  return html`<div class="chart"><svg class="plot" role="img" aria-label="Cost over time. The table gives where each line ends.">
    ${levels.map(level)}${[0, 0.5, 1].map(moment)}
    ${stretched(lines.toSorted((a, b) => Number(a.id === chosen) - Number(b.id === chosen)).map(path))}
  </svg></div>`;
}
