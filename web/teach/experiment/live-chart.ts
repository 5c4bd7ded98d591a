// Each policy's cost as a share of opening nothing, at each value swept.
import { html, svg, type TemplateResult } from "lit";
import { POLICIES } from "../../kit/live.js";
import { percent, stretched } from "../../ui/charts.js";
import { formatPercent } from "../../ui/format.js";
import { linearTicks } from "../../ui/ticks.js";
import { coloured, keyOf } from "./chart.js";
import type { LiveTrial } from "./live-sweep.js";
import { MARKS, type SweepPoint, spreadOf } from "./results.js";

export const LIVE_LINES = [
  { id: "fitted", label: POLICIES.fitted.label, colour: "series-0", mark: MARKS.disc },
  { id: "last-plan", label: POLICIES["last-plan"].label, colour: "series-1", mark: MARKS.diamond },
  { id: "cap", label: POLICIES.cap.label, colour: "series-3", mark: MARKS.square },
  { id: "bound", label: "Bound, with foresight", colour: "muted", mark: MARKS.up },
] as const;

/** `labels` names each column. */
export function liveChart(title: string, labels: string[], trials: readonly LiveTrial[]): TemplateResult {
  const series = LIVE_LINES.map(({ id }) =>
    labels.flatMap((_, column) =>
      spreadOf(
        column,
        trials
          .filter((trial) => trial.column === column && trial.nothing > 0)
          .map(({ totals, nothing }) => totals[id] / nothing),
      ),
    ),
  );
  const all = series.flat();
  const ticks = linearTicks(
    Math.min(0.9, ...all.map(({ least }) => least)),
    Math.max(1, ...all.map(({ most }) => most)),
    5,
  );
  const [bottom, top] = [ticks[0], ticks[ticks.length - 1]];
  const x = (column: number): number => (labels.length > 1 ? column / (labels.length - 1) : 0.5);
  const y = (share: number): number => (top - share) / (top - bottom);
  const rule = (share: number, kind: string) =>
    svg`<line class="rule ${kind}" x2="100%" y1=${percent(y(share))} y2=${percent(y(share))} />`;
  const level = (tick: number) =>
    svg`${rule(tick, "")}<text x="-9" y=${percent(y(tick))} dy="4" text-anchor="end">${formatPercent(tick)}</text>`;
  const line = ({ id, colour, mark }: (typeof LIVE_LINES)[number], index: number) => {
    const points = series[index];
    const edge = (side: keyof SweepPoint) =>
      points.map((point) => `${x(point.value).toFixed(4)} ${y(point[side]).toFixed(4)}`);
    const paths = svg`<path class="band" d="M${[...edge("most"), ...edge("least").reverse()].join("L")}" /><path class="line" d="M${edge("mean").join("L")}" />`;
    return svg`<g class=${id} ${coloured(colour)}>${points.length > 0 ? stretched(paths) : ""}
      ${points.map(({ value, mean }) => svg`<svg x=${percent(x(value))} y=${percent(y(mean))}><path class="mark" d=${mark} /></svg>`)}</g>`;
  };
  const cell = (points: SweepPoint[], column: number) => {
    const mean = points.find(({ value }) => value === column)?.mean;
    return html`<td class="number">${mean === undefined ? "–" : `${(100 * mean).toFixed(1)}%`}</td>`;
  };
  return html`${keyOf(LIVE_LINES)}
    <div class="pair">
      <div class="card chart live"><svg class="plot" role="img" aria-label="Each policy’s cost as a share of opening nothing. The numbers follow in a table.">
        ${ticks.map(level)}${rule(1, "floor")}${LIVE_LINES.map(line)}
        ${labels.map((label, column) => svg`<text x=${percent(x(column))} y="100%" dy="19" text-anchor="middle">${label}</text>`)}
        <text x="50%" y="100%" dy="38" text-anchor="middle">${title}</text>
      </svg></div>
      <div class="card scroll" tabindex="0" role="group" aria-label="In numbers"><table class="small">
        <thead><tr><th>${title}</th>${LIVE_LINES.map(({ label }) => html`<th class="number">${label}</th>`)}</tr></thead>
        <tbody>${labels.map((label, column) => html`<tr><th scope="row">${label}</th>${series.map((points) => cell(points, column))}</tr>`)}</tbody>
      </table></div>
    </div>`;
}
