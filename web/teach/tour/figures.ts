import { css, html, type TemplateResult } from "lit";
import { COST_PARTS, type CostPart, type CostParts, costStyles, stackedBar } from "../../kit/cost-parts.js";
import type { Shown } from "../../state/store.js";
import { formatNumber } from "../../ui/format.js";
import { sum } from "../../ui/sum.js";
import type { Cost, PaperFacts } from "../../wasm/doublestar.js";

export const figureStyles = css`
  ${costStyles}
  .bars { display: grid; grid-template-columns: auto minmax(40px, 1fr) auto; align-items: center; gap: 6px 10px; font-size: 12px; }
  figcaption + .bars { margin-top: 4px; }
  .bars > div { display: contents; }
  .bars .stacked { height: 11px; }
  .swatches { margin-top: 8px; gap: 2px 12px; }
  .swatches i { width: 9px; height: 9px; border-radius: 2px; forced-color-adjust: none; }
  .rules { display: grid; margin: -6px -8px 0; }
  .rules button { display: grid; grid-template-columns: 4.9em 1fr auto; align-items: baseline; gap: 8px; padding: 3px 7px; font-size: 12.5px; font-weight: 400; line-height: 1.3; text-align: left; white-space: normal; }
  .rules button[aria-current="true"] { background: var(--ds-highlight); }
  .rules button:disabled { opacity: 1; color: var(--ds-muted); }
  .rules button:enabled .where { color: var(--ds-accent); text-decoration: underline; text-underline-offset: 2px; }
`;

const PARTS: Partial<Record<CostPart, string>> = {
  channels: "Opening",
  capacity: "Locking",
  reserves: "Reserves",
  rejection: "Rejecting",
};

/** The paper's cost in parts, with all its reserves locked. */
export function withReserves(cost: Cost, { lp_capacity, provisioned, top_up }: PaperFacts): CostParts {
  return { ...cost, capacity: lp_capacity, reserves: provisioned + top_up - lp_capacity };
}

/** A cost as the sum of its parts, read out as it changes, and the prices behind it. */
export function costSum({ record, solution }: Shown): TemplateResult {
  const [{ channels, capacity, rejection, total }, { capital, fee_rate, fee_base }] = [
    record.cost,
    solution.summary.costs,
  ];
  return html`<div>
    <p role="status">${channels > 0 ? `Opening ${formatNumber(channels)} + locking` : "Locking"} ${formatNumber(capacity)} +
      rejecting ${formatNumber(rejection)} = <b>cost ${formatNumber(total)}</b></p>
    <p class="small muted">Each unit locked costs ${formatNumber(capital)}. Rejecting costs ${formatNumber(fee_rate)} a
      unit${fee_base > 0 ? `, plus ${formatNumber(fee_base)}` : ""}.</p>
  </div>`;
}

/** Costs side by side, each split into its parts. */
export function costBars(caption: string, rows: [label: string, cost: CostParts][]): TemplateResult {
  const parts = COST_PARTS.filter((part) => rows.some(([, cost]) => cost[part]));
  const totals = rows.map(([, cost]) => sum(parts.map((part) => cost[part] ?? 0)));
  return html`<figure><figcaption class="small muted">${caption}</figcaption><div class="bars">
      ${rows.map(
        ([label, cost], row) => html`<div><span>${label}</span>
          ${stackedBar(cost, Math.max(...totals))}
          <span class="number">${formatNumber(totals[row])}</span></div>`,
      )}
    </div>
    <ul class="key swatches">${parts.filter((part) => PARTS[part]).map((part) => html`<li><i class=${part}></i>${PARTS[part]}</li>`)}</ul></figure>`;
}
