// Cost over the bound: in full on a logarithmic scale, and close up on a linear one.
import { css, html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { percent, stretched } from "../../ui/charts.js";
import { cssProperties } from "../../ui/css-properties.js";
import { formatRatio } from "../../ui/format.js";
import { GUARANTEES, LINES, type SweepPoint } from "./results.js";
import type { RatioScale } from "./scales.js";

export const sweepChartStyles = css`
  .chart { padding: 10px 44px 44px 36px; }
  .chart svg.plot { height: 230px; }
  .chart.whole { padding-bottom: 12px; }
  .chart.close svg.plot { height: 150px; }
  .rule { stroke: var(--ds-line); }
  .rule.floor { stroke: var(--ds-ink); }
  .line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
  .band { fill: currentColor; opacity: 0.16; }
  .mark { fill: currentColor; stroke: var(--ds-surface); stroke-width: 1; }
  .guarantee { fill: none; stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 6 4; }
  .guarantee.root { stroke-dasharray: 1 4; stroke-linecap: round; stroke-width: 1.8; }
`;

export interface Axis {
  title: string;
  values: number[];
  format(value: number): string;
  /** Where a value lies along the axis, in any unit. */
  place(value: number): number;
  parties(value: number): number;
}

export const coloured = (colour: string) => cssProperties({ color: `var(--ds-${colour})` });

/** `series` has the points of each of `LINES`. */
export function sweepChart(name: string, axis: Axis, series: SweepPoint[][], scale: RatioScale): TemplateResult {
  const { values, place, format } = axis;
  const { kind, ticks } = scale;
  const [first, last] = [values[0], values[values.length - 1]];
  const x = (value: number): number => (place(value) - place(first)) / (place(last) - place(first));
  const y = (ratio: number): number =>
    1 - (scale.place(ratio) - scale.place(1)) / (scale.place(ticks[ticks.length - 1]) - scale.place(1));
  const through = (points: [value: number, ratio: number][]): string =>
    points.map(([value, ratio], at) => `${at ? "L" : "M"}${x(value).toFixed(4)} ${y(ratio).toFixed(4)}`).join("");
  const level = (tick: number) => svg`
    <line class="rule ${tick === 1 ? "floor" : ""}" x2="100%" y1=${percent(y(tick))} y2=${percent(y(tick))} />
    <text x="-9" y=${percent(y(tick))} dy="4" text-anchor="end">${formatRatio(tick)}</text>`;
  const guarantee = ({ id, label, of }: (typeof GUARANTEES)[number]) => svg`
    ${stretched(svg`<path class="guarantee ${id}" d=${through(values.map((value) => [value, of(axis.parties(value))]))} />`)}
    <text x="100%" dx="8" y=${percent(y(of(axis.parties(last))))} dy="4">${label}</text>`;
  const line = (
    { id, label, colour, mark }: (typeof LINES)[number],
    index: number,
  ): SVGTemplateResult | typeof nothing => {
    const points = series[index];
    if (points.length === 0) return nothing;
    const edge = (side: keyof SweepPoint) => points.map((point): [number, number] => [point.value, point[side]]);
    return svg`<g class=${id} ${coloured(colour)}>
      ${stretched(svg`<path class="band" d=${through([...edge("most"), ...edge("least").reverse()])} /><path class="line" d=${through(edge("mean"))} />`)}
      ${points.map(
        ({ value, mean }) => svg`<svg x=${percent(x(value))} y=${percent(y(mean))}>
          <path class="mark" d=${mark}><title>${label} at ${format(value)}: ${formatRatio(mean)}</title></path></svg>`,
      )}
    </g>`;
  };
  const foot = svg`${values.map((value) => svg`<text x=${percent(x(value))} y="100%" dy="19" text-anchor="middle">${format(value)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${axis.title}</text>`;
  return html`<div class="chart ${kind}">
    <svg class="plot" role="img" aria-label="${name}: each method’s cost over the bound. The numbers follow in a table.">
      ${ticks.map(level)}${kind === "whole" ? GUARANTEES.map(guarantee) : foot}${LINES.map(line)}
    </svg>
  </div>`;
}

export const keyOf = (
  lines: readonly { label: string; colour: string; mark: string }[],
): TemplateResult => html`<ul class="key">
  ${lines.map(
    ({ label, colour, mark }) => html`<li><svg aria-hidden="true" ${coloured(colour)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${mark} /></svg>${label}</li>`,
  )}
</ul>`;

export function sweepTable(name: string, axis: Axis, series: SweepPoint[][]): TemplateResult {
  const cell = (points: SweepPoint[], value: number) =>
    html`<td class="number">${formatRatio(points.find((point) => point.value === value)?.mean)}</td>`;
  return html`<div class="scroll" tabindex="0" role="group" aria-label="${name}, in numbers"><table class="small">
    <thead><tr><th>${axis.title}</th>${LINES.map(({ label }) => html`<th class="number">${label}</th>`)}</tr></thead>
    <tbody>${axis.values.map((value) => html`<tr><th scope="row">${axis.format(value)}</th>${series.map((points) => cell(points, value))}</tr>`)}</tbody>
  </table></div>`;
}
