// One side's reserve over time, from the trace of the paper's method.

import { css, html, nothing, svg } from "lit";
import { paymentNumber } from "../../kit/pointers.js";
import type { Shown, Store } from "../../state/store.js";
import { CROSS, percent, stretched } from "../../ui/charts.js";
import { formatNumber, formatShort, partyLabel } from "../../ui/format.js";
import { remembered } from "../../ui/remembered.js";
import type { PaperStep, PaperTrace } from "../../wasm/doublestar.js";
import { returnedBy } from "../paper-trace.js";

export const reserveChartStyles = css`
  .reserve svg.plot { height: 100px; margin: 6px 0 12px; }
  .reserve .axes { padding-left: 30px; }
  .reserve .rule { fill: var(--ds-ink); font-size: 11px; }
  .reserve .short { fill: var(--ds-reject); opacity: 0.1; }
  .reserve .level { stroke: var(--ds-muted); }
  .reserve .threshold { stroke-dasharray: 3 3; }
  .reserve .held { fill: none; stroke: var(--ds-capacity); stroke-width: 2; stroke-linejoin: round; }
  .reserve circle { fill: var(--ds-accept); stroke: var(--ds-surface); }
`;

const MOST_LABELS = 6;

/** Of the paying sides, the one that rounds most often. */
const busiest = remembered((steps: PaperStep[]): PaperStep["pair"] | undefined => {
  const rounded = steps.filter(({ rule }) => rule !== "whole").map(({ pair }) => pair);
  const count = ([payer, payee]: PaperStep["pair"]) => rounded.filter(([a, b]) => a === payer && b === payee).length;
  return rounded.length > 0 ? rounded.reduce((most, pair) => (count(pair) > count(most) ? pair : most)) : undefined;
});

/** Its marks are labelled with their `rules`, or just their `decisions`. */
export function reserveChart(
  store: Store,
  { prepared, solution }: Shown,
  { steps }: PaperTrace,
  labels: "rules" | "decisions",
): unknown {
  const pair = busiest(steps);
  if (!pair) return nothing;
  const own = steps.filter((step) => step.pair.every((member) => pair.includes(member)));
  const moves = own.map((step) => {
    const { payment, after, undone, rule } = step;
    const side = step.pair[0] === pair[0] ? 0 : 1;
    const returned = returnedBy(prepared, step);
    const name = undone.length === 1 ? `undo ${paymentNumber(undone[0])}` : undone.length > 0 ? "undo" : rule;
    return {
      payment,
      name,
      marked: side === 0 && rule !== "whole",
      dip: after[side] + (side ? returned : -returned),
      held: after[side],
    };
  });
  const { before, threshold } = own[0];
  const levels = [-0.2 * threshold, before[0], ...moves.flatMap(({ dip, held }) => [dip, held])];
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  const x = (payment: number): number => (payment + 0.5) / steps.length;
  const y = (level: number): number => (most - level) / (most - least);
  const line = moves.map(({ payment, dip, held }) => `H${x(payment)}V${y(dip)}V${y(held)}`).join("");
  const marked = moves.filter(({ marked }) => marked);
  const mark = ({ payment, name, dip }: (typeof moves)[number]) => {
    const cross = svg`<path class="halo" d=${CROSS} /><path class="cross" d=${CROSS} />`;
    // The line comes from above, unless a rejection has just raised it.
    const [dx, dy, anchor] = name === "weak" ? [0, -9, "middle"] : x(payment) < 0.2 ? [2, 16, "start"] : [-8, 4, "end"];
    const label = svg`<text class="rule" x=${dx} y=${dy} text-anchor=${anchor}>${labels === "rules" ? name : solution.accepted[payment] ? "accept" : "reject"}</text>`;
    return svg`<svg x=${percent(x(payment))} y=${percent(y(dip))}>
      ${solution.accepted[payment] ? svg`<circle r="4" />` : cross}${marked.length <= MOST_LABELS ? label : nothing}</svg>`;
  };
  const level = (kind: string, value: number) => svg`
    <line class="level ${kind}" x2="100%" y1=${percent(y(value))} y2=${percent(y(value))} />
    <text x="-4" y=${percent(y(value))} dy="4" text-anchor="end">${formatShort(value)}</text>`;
  const now = store.payment === undefined ? undefined : percent(x(store.payment));
  const name = `${partyLabel(prepared, pair[0], 14)}’s reserve for paying ${partyLabel(prepared, pair[1], 14)}`;
  return html`<figure class="reserve">
    <div class="axes"><svg class="plot" role="img" aria-label="${name}, over time. It starts at ${formatNumber(before[0])}, and its threshold is ${formatNumber(threshold)}">
      <rect class="short" y=${percent(y(threshold))} width="100%" height=${percent(1 - y(threshold))} />
      ${level("threshold", threshold)}${level("", 0)}
      ${now ? svg`<line class="now" x1=${now} x2=${now} y1="-4" y2="100%" />` : nothing}
      ${stretched(svg`<path class="held" d="M0 ${y(before[0])}${line}H1" />`)}
      ${marked.map(mark)}
    </svg></div>
    <figcaption class="small muted">${name}, payment by payment. The dashed line is its threshold.</figcaption>
  </figure>`;
}
