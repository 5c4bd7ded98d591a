// The file's first rows, and the first payments that they gave.
import { html, nothing, type TemplateResult } from "lit";
import { formatAmount, formatCount, formatExact, partyLabel } from "../ui/format.js";
import type { Packed, Preview } from "../wasm/doublestar.js";
import { columnName, ROLES } from "./choices.js";
import { totals } from "./totals.js";

const SHOWN_PAYMENTS = 4;
const NAME_LENGTH = 15;
const SHOWN_COLUMNS = 40;

/** The columns in use come first, since a tool's export is wider than the screen. */
export function fileTable(preview: Preview): TemplateResult {
  const roleOf = (column: number): string | undefined => ROLES.find(([role]) => preview.columns[role] === column)?.[1];
  const used = ROLES.flatMap(([role]) => preview.columns[role] ?? []);
  const columns = [...new Set([...used, ...preview.headings.keys()])].slice(0, SHOWN_COLUMNS);
  const tone = (column: number): string => (roleOf(column) ? "used" : "muted");
  return html`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${columns.map((column) => html`<th scope="col" class=${tone(column)}>${columnName(preview, column)}</th>`)}</tr></thead>
    <tbody>${preview.rows.map((row) => html`<tr>${columns.map((column) => html`<td class=${tone(column)}>${row[column]}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

export function paymentsSummary(packed: Packed): TemplateResult {
  const { from, to, amount } = packed.traffic;
  const { parties, volume } = totals(packed.traffic);
  const first = Array.from(
    amount.subarray(0, SHOWN_PAYMENTS),
    (value, i) => html`<li>
      <span><bdi>${partyLabel(packed, from[i], NAME_LENGTH)}</bdi> <span class="muted">→</span> <bdi>${partyLabel(packed, to[i], NAME_LENGTH)}</bdi></span>
      <span class="number">${formatExact(value)}</span>
    </li>`,
  );
  const more = amount.length - first.length;
  return html`<div class="stack">
    <p role="status">
      <strong>${formatCount(amount.length, "payment")} among ${formatCount(parties, "party", "parties")}</strong>
      <span class="muted">${formatAmount(volume, packed)} in all</span>
    </p>
    <ol class="payments" aria-label="First payments">
      ${first}${more > 0 ? html`<li class="muted">and ${formatCount(more, "more", "more")}</li>` : nothing}
    </ol>
  </div>`;
}
