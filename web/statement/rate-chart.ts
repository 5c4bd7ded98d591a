// What is left against the interest rate, on a logarithmic axis.

import { css, html, nothing, svg, type TemplateResult } from "lit";
import { stretched } from "../ui/charts.js";
import { formatAmount, formatCount, formatPercent } from "../ui/format.js";
import { amountAxis, Plot, type Spot } from "../ui/plot.js";
import { linearTicks, logTicks } from "../ui/ticks.js";
import type { RatePoint } from "../wasm/doublestar.js";
import { leftAt } from "./envelope.js";
import { type Stated, withMinus } from "./stated.js";
import { carryingAll } from "./words.js";

export const rateChartStyles = css`
  .chart { padding: 14px 18px 26px 52px; }
  .chart svg.plot { height: 190px; }
  .plot svg.clipped { overflow: hidden; }
  .found, .all { fill: none; stroke-width: 2; stroke-linejoin: round; }
  .found { stroke: var(--ds-accept); }
  .all { stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 5 4; }
  .point { fill: var(--ds-accept); }
  .here { fill: var(--ds-paper); stroke: var(--ds-ink); stroke-width: 2; }
`;

/** How far below zero the chart reaches, as a share of how far above. */
const LOSS_SHOWN = 0.25;
const SAMPLES = 240;

export function rateChart(stated: Stated, curve: RatePoint[]): TemplateResult {
  const { prepared, statement } = stated;
  const { plan, carry_all, interest = 0 } = statement;
  const points = curve.filter((point) => point.interest > 0);
  const most = Math.max(0, ...points.map(({ left }) => left));
  if (points.length < 2 || most === 0)
    return html`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;
  const [first, last] = [points[0].interest, points[points.length - 1].interest];
  const levels = linearTicks(0, most, 3);
  const rates = logTicks(first, last, last / first < 200 ? [1, 3] : [1], 5);
  const top = levels[levels.length - 1];
  const bottom = -LOSS_SHOWN * top;
  const plot = new Plot(
    { ticks: rates, range: [first, last], place: Math.log, format: formatPercent },
    { ...amountAxis(levels, prepared), range: [bottom, top] },
  );
  const sampled = (left: (rate: number) => number): string => {
    const rates = Array.from({ length: SAMPLES + 1 }, (_, at) => first * (last / first) ** (at / SAMPLES));
    return plot.through(rates.map((rate): Spot => [rate, left(rate)]));
  };
  const carrying = sampled((rate) => carry_all.fees - carry_all.opening - rate * (carry_all.fund_years ?? 0));
  const found = sampled((rate) => leftAt(points, rate));
  const told = ({ interest, left, channels }: RatePoint): string =>
    `At ${formatPercent(interest)}: ${withMinus(formatAmount(left, prepared))} left, with ${formatCount(channels, "channel")}`;
  const here = interest >= first && interest <= last && plan.left >= bottom && plan.left <= top;
  const dot = (point: RatePoint) =>
    plot.at([point.interest, point.left], svg`<circle class="point" r="3"><title>${told(point)}</title></circle>`);
  const content = svg`<svg class="clipped">${stretched(svg`<path class="all" d=${carrying} /><path class="found" d=${found} />`)}</svg>
    ${points.filter(({ left }) => left >= bottom).map(dot)}
    ${here ? plot.at([interest, plan.left], svg`<circle class="here" r="5" />`) : nothing}`;
  return html`<div class="chart">${plot.render(`What is left at each interest rate. ${points.map(told).join(". ")}.`, content, { floor: 0 })}</div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${carryingAll(stated)}</li>
      ${here ? html`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>` : nothing}
    </ul>`;
}
