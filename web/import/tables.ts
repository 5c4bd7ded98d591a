// The file's first rows, and the first payments that they gave.

import { html, nothing, type TemplateResult } from "lit";
import {
  displayUnit,
  formatAmount,
  formatBare,
  formatCount,
  formatDate,
  formatExact,
  partyLabel,
} from "../ui/format.js";
import { sum } from "../ui/sum.js";
import { activeParties } from "../ui/transactions.js";
import type { Prepared, Preview } from "../wasm/doublestar.js";
import { columnName, ROLES } from "./columns.js";

const SHOWN_PAYMENTS = 4;
const NAME_LENGTH = 11;
const SHOWN_COLUMNS = 40;

/** The columns in use come first, since a tool's export is wider than the screen. */
export function fileTable(preview: Preview): TemplateResult {
  const used = ROLES.flatMap(([role]) => preview.columns[role] ?? []);
  const columns = [...new Set([...used, ...preview.headings.keys()])].slice(0, SHOWN_COLUMNS);
  const tone = (column: number): string => (used.includes(column) ? "used" : "muted");
  return html`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${columns.map((column) => html`<th scope="col" class=${tone(column)}>${columnName(preview, column)}</th>`)}</tr></thead>
    <tbody>${preview.rows.map((row) => html`<tr>${columns.map((column) => html`<td class=${tone(column)}>${row[column]}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

function paymentRow(prepared: Prepared, i: number): TemplateResult {
  const { from, to, amount, fee, time } = prepared.traffic;
  const money = (value: number): TemplateResult =>
    html`<td class="number">${formatBare(value, prepared, formatExact)}</td>`;
  const party = (number: number): TemplateResult => html`<bdi>${partyLabel(prepared, number, NAME_LENGTH)}</bdi>`;
  return html`<tr>
    ${time ? html`<td class="when muted">${formatDate(time[i], "minute")}</td>` : nothing}
    <td class="who">${party(from[i])} <span class="muted">→</span> ${party(to[i])}</td>
    ${money(amount[i])}${fee ? money(fee[i]) : nothing}
  </tr>`;
}

export function paymentsSummary(prepared: Prepared, forwards: boolean): TemplateResult {
  const { amount, fee, time } = prepared.traffic;
  const parties = activeParties(prepared.traffic);
  const shown = Math.min(amount.length, SHOWN_PAYMENTS);
  const unit = displayUnit(prepared).name;
  const count = forwards
    ? `${formatCount(amount.length, "forward")} on ${formatCount(parties, "channel")}`
    : `${formatCount(amount.length, "payment")} among ${formatCount(parties, "party", "parties")}`;
  const facts = [
    `${formatAmount(sum(amount), prepared)} in all`,
    fee && `${formatAmount(sum(fee), prepared)} in fees`,
    time?.length && [...new Set([time[0], time[time.length - 1]].map((end) => formatDate(end)))].join(" to "),
  ];
  return html`<div class="stack">
    <p role="status">
      <strong>${count}</strong>
      <span class="muted">${facts.filter(Boolean).join(" · ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${time ? html`<th scope="col" class="when">Time (UTC)</th>` : nothing}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${unit && ` (${unit})`}</th>
        ${fee ? html`<th scope="col" class="number">Fee</th>` : nothing}
      </tr></thead>
      <tbody>${Array.from({ length: shown }, (_, i) => paymentRow(prepared, i))}</tbody>
    </table>
    ${amount.length > shown ? html`<p class="muted small">and ${formatCount(amount.length - shown, "more", "more")}</p>` : nothing}
  </div>`;
}
