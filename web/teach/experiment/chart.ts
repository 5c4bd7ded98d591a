// What a sweep found, as lines with a band for the seeds' range, and as a table.

import { css, html, nothing, svg, type TemplateResult } from "lit";
import { stretched } from "../../ui/charts.js";
import { cssProperties } from "../../ui/css-properties.js";
import type { Axis, Plot, Spot } from "../../ui/plot.js";
import { sum } from "../../ui/sum.js";

export const sweepChartStyles = css`
  .chart { padding: 10px 44px 44px 36px; }
  .chart svg.plot { height: 230px; }
  .chart.whole { padding-bottom: 12px; }
  .chart.close svg.plot { height: 150px; }
  .chart.live { padding: 20px 32px 56px 56px; }
  .chart.live svg.plot { height: 280px; }
  .gridline.floor { stroke: var(--ds-ink); }
  .line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
  .band { fill: currentColor; opacity: 0.16; }
  .mark { fill: currentColor; stroke: var(--ds-surface); stroke-width: 1; }
  .guarantee { fill: none; stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 6 4; }
  .guarantee.root { stroke-dasharray: 1 4; stroke-linecap: round; stroke-width: 1.8; }
`;

/** Each line has a mark of its own shape, so that colour is never all that tells them apart. */
export const MARKS = {
  square: "M-3.4-3.4h6.8v6.8h-6.8z",
  diamond: "M0-4.6 4.6 0 0 4.6-4.6 0z",
  up: "M0-4.4 4.4 3.4h-8.8z",
  down: "M0 4.4 4.4-3.4h-8.8z",
  disc: "M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0",
};

export interface Line<Id = string> {
  id: Id;
  label: string;
  colour: string;
  mark: string;
}

/** A line's ratio at one value, across the seeds. */
interface SweepPoint {
  value: number;
  mean: number;
  least: number;
  most: number;
}

export type Series = Line & { points: SweepPoint[] };

/** A value with no ratios gives no point. */
export function seriesOf<Id extends string>(
  lines: Line<Id>[],
  values: number[],
  ratiosAt: (value: number, id: Id) => number[],
): Series[] {
  const point = (value: number, ratios: number[]): SweepPoint[] => {
    const mean = sum(ratios) / ratios.length;
    return ratios.length > 0 ? [{ value, mean, least: Math.min(...ratios), most: Math.max(...ratios) }] : [];
  };
  return lines.map((line) => ({ ...line, points: values.flatMap((value) => point(value, ratiosAt(value, line.id))) }));
}

const coloured = (colour: string) => cssProperties({ color: `var(--ds-${colour})` });

/** `told` words a point, for its tooltip. */
export function drawnSeries(plot: Plot, series: Series[], told: (point: Spot) => string): unknown {
  return series.map(({ id, label, colour, mark, points }) => {
    if (points.length === 0) return nothing;
    const edge = (side: keyof SweepPoint) => points.map((point): Spot => [point.value, point[side]]);
    const band = plot.through([...edge("most"), ...edge("least").reverse()]);
    return svg`<g class=${id} ${coloured(colour)}>
      ${stretched(svg`<path class="band" d=${band} /><path class="line" d=${plot.through(edge("mean"))} />`)}
      ${edge("mean").map((spot) => plot.at(spot, svg`<path class="mark" d=${mark}><title>${label} at ${told(spot)}</title></path>`))}
    </g>`;
  });
}

export function keyOf(lines: Line[]): TemplateResult {
  const entry = ({ label, colour, mark }: Line) => html`<li><svg aria-hidden="true" ${coloured(colour)}>
    <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${mark} /></svg>${label}</li>`;
  return html`<ul class="key">${lines.map(entry)}</ul>`;
}

export function sweepTable(
  name: string,
  axis: Axis,
  series: Series[],
  format: (ratio: number) => string,
): TemplateResult {
  const cell = ({ points }: Series, value: number) => {
    const mean = points.find((point) => point.value === value)?.mean;
    return html`<td class="number">${mean === undefined ? "–" : format(mean)}</td>`;
  };
  return html`<div class="scroll" tabindex="0" role="group" aria-label=${name}><table class="small">
    <thead><tr><th>${axis.title}</th>${series.map(({ label }) => html`<th class="number">${label}</th>`)}</tr></thead>
    <tbody>${axis.ticks.map((value) => html`<tr><th scope="row">${axis.format(value)}</th>${series.map((line) => cell(line, value))}</tr>`)}</tbody>
  </table></div>`;
}
