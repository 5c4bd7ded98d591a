import { css, html, nothing, type TemplateResult } from "lit";
import { movePayment } from "../state/payment-edits.js";
import type { Store } from "../state/store.js";
import { iconButton } from "../ui/controls.js";
import { fieldValue } from "../ui/field-value.js";
import { displayUnit, formatCount, fromDisplayUnit, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { transactionAt } from "../ui/transactions.js";
import type { Prepared } from "../wasm/doublestar.js";
import { withPayments } from "./sketch.js";

/** The playground's own table takes any number. */
const MOST_LISTED = 60;

export const listStyles = css`
  ol { padding: 0; list-style: none; }
  li { display: flex; align-items: center; gap: 0 4px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
  li .index { min-width: 2ch; margin-right: 4px; color: var(--ds-muted); text-align: right; }
  li .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  li input { width: 78px; text-align: right; }
  li button.icon { color: var(--ds-muted); }
`;

/** The last payments, with what changes each. */
export function paymentList(store: Store, prepared: Prepared): TemplateResult {
  const { traffic } = prepared;
  const { length } = traffic.amount;
  if (length === 0) return html`<p class="muted">None yet. They are paid in the order that you enter them.</p>`;
  // Not `prepared`: leaving a field by pressing a button makes two edits before the next render.
  const edit = (change: (latest: Prepared) => Prepared) => () => store.edit(change(store.wanted ?? prepared));
  const decided = store.hasPaymentsOf(prepared) ? store.shown?.solution.accepted : undefined;
  const row = (payment: number): TemplateResult => {
    const number = payment + 1;
    const resize = ({ target }: Event): void => {
      const field = target as HTMLInputElement;
      field.setCustomValidity(field.valueAsNumber > 0 ? "" : "The amount must be above 0.");
      if (!field.reportValidity()) return;
      const paid = { ...transactionAt(traffic, payment), amount: fromDisplayUnit(field.valueAsNumber, prepared) };
      void edit((latest) => withPayments(latest, payment, 1, [paid]))();
    };
    const earlier = edit((latest) => movePayment(latest, payment, payment - 1));
    const remove = edit((latest) => withPayments(latest, payment, 1, []));
    return html`<li>
      <span class="index">${number}</span>
      <span class="who">${partyLabel(prepared, traffic.from[payment])} pays ${partyLabel(prepared, traffic.to[payment])}
        ${decided?.[payment] === 0 ? html`<span class="small reject">rejected</span>` : nothing}</span>
      <input type="number" step="any" aria-label="Amount of payment ${number}" @change=${resize}
        ${fieldValue(String(traffic.amount[payment] / displayUnit(prepared).scale))} />
      ${iconButton(`Move payment ${number} earlier`, icons.up, earlier, payment > 0)}
      ${iconButton(`Delete payment ${number}`, icons.trash, remove)}
    </li>`;
  };
  const first = Math.max(0, length - MOST_LISTED);
  return html`${first > 0 ? html`<p class="small muted">The playground’s Payments tab has the ${formatCount(first, "earlier one")}.</p>` : nothing}
    <ol>${Array.from({ length: length - first }, (_, at) => row(first + at))}</ol>`;
}
