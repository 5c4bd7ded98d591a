// A cost with its parts, as the sidebar and the game show it. It needs the sidebar's styles and `outcomeStyles`.
import { html, nothing, type TemplateResult } from "lit";
import { displayUnit, formatBare, formatCount } from "../ui/format.js";
import type { BacktestCost, Prepared } from "../wasm/doublestar.js";

export function costHead(label: string, total: number, prepared: Prepared, invented: boolean): TemplateResult {
  return html`<div class="heading first"><h3>${label}</h3>${invented ? html`<span class="small muted">at invented prices</span>` : nothing}</div>
    <p class="total">${formatBare(total, prepared)}<small>${invented ? "" : displayUnit(prepared).name}</small></p>`;
}

/** `refills` is undefined where none are allowed. */
export function costParts(
  cost: BacktestCost,
  prepared: Prepared,
  counts: { rejected: number; refills?: number },
): TemplateResult {
  const row = (part: keyof BacktestCost, label: string) =>
    html`<dt><i class=${part}></i>${label}</dt><dd class="number">${formatBare(cost[part], prepared)}</dd>`;
  return html`<dl>
    ${row("channels", "Opening channels")}${row("capacity", "Locking funds")}
    ${counts.refills === undefined ? nothing : row("refills", `Refilling ${formatCount(counts.refills, "time")}`)}
    ${row("rejection", `Rejecting ${formatCount(counts.rejected, "payment")}`)}
  </dl>`;
}
