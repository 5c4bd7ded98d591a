// A student's own cost, with the prices that make it up.
import { css, html, type TemplateResult } from "lit";
import type { Shown } from "../state/store.js";
import { formatBare, formatNumber } from "../ui/format.js";
import type { Cost } from "../wasm/doublestar.js";
import { formatMark } from "./words.js";

export const costStyles = css`
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 3px 12px; }
  dt::before { content: ""; display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; background: var(--colour); }
  dt.channels { --colour: var(--ds-channels); }
  dt.capacity { --colour: var(--ds-capacity); }
  dt.rejection { --colour: var(--ds-rejection); }
`;

/** Without a cost, it gives the prices alone. */
export function costParts(
  { prepared, solution: { summary } }: Shown,
  cost: Cost | undefined,
  rejects: boolean,
): TemplateResult {
  const { channel, capital, fee_rate, fee_base } = summary.costs;
  const base = fee_base > 0 ? ` + ${formatBare(fee_base, prepared)} each` : "";
  const rows: [part: keyof Cost, name: string, price: string][] = [
    ["channels", "Opening channels", `${formatBare(channel, prepared)} each`],
    ["capacity", "Locking funds", `${summary.interest_over === "use" ? "most " : ""}${formatNumber(capital)} a unit`],
    ["rejection", "Rejecting", summary.own_fees ? "its own fee" : `${formatNumber(fee_rate)} a unit${base}`],
  ];
  return html`<dl>${rows.slice(0, rejects ? 3 : 2).map(
    ([part, name, price]) => html`<dt class=${part}>${name} <span class="muted">at ${price}</span></dt>
      <dd class="number">${cost ? formatMark(cost[part], prepared) : "–"}</dd>`,
  )}</dl>`;
}
