// A student's own cost, with the prices that make it up.

import { html, type TemplateResult } from "lit";
import { costRows } from "../kit/cost-parts.js";
import type { Shown } from "../state/store.js";
import { formatBare, formatNumber } from "../ui/format.js";
import type { Cost } from "../wasm/doublestar.js";
import { formatMark } from "./words.js";

/** Without a cost, it gives the prices alone. */
export function costParts(
  { prepared, solution: { summary } }: Shown,
  cost: Cost | undefined,
  rejects: boolean,
): TemplateResult {
  const { channel, capital, fee_rate, fee_base } = summary.costs;
  const base = fee_base > 0 ? ` + ${formatBare(fee_base, prepared)} each` : "";
  const label = (name: string, price: string) => html`${name} <span class="muted">at ${price}</span>`;
  const labels = {
    channels: label("Opening channels", `${formatBare(channel, prepared)} each`),
    capacity: label(
      "Locking funds",
      `${summary.interest_over === "use" ? "most " : ""}${formatNumber(capital)} a unit`,
    ),
    rejection:
      rejects && label("Rejecting", summary.own_fees ? "its own fee" : `${formatNumber(fee_rate)} a unit${base}`),
  };
  return html`<dl>${costRows(labels, (part) => (cost ? formatMark(cost[part], prepared) : "–"))}</dl>`;
}
