// The dialogs that add, change and paste payments.
import { html, type TemplateResult } from "lit";
import { run } from "../../engine/engine.js";
import { movePayment, splicePayments } from "../../state/payment-edits.js";
import type { Store } from "../../state/store.js";
import { withSettings } from "../../state/workspace.js";
import type { Packed } from "../../wasm/doublestar.js";

const MOST_SUGGESTED = 500;

/** Plans an edited scenario, and selects a payment in it. */
export function applyEdit(store: Store, packed: Packed, payment: number, notes?: readonly string[]): void {
  void store.edit(packed, { notes, arrive: () => store.select({ kind: "payment", index: payment }) });
}

/** Changes a payment or, without one, adds another after the current. */
export function openPaymentForm(store: Store, payment?: number): void {
  if (!store.shown) return;
  store.playback.pause();
  const { packed } = store.shown;
  const { names, from, to, amount } = packed.traffic;
  const adding = payment === undefined;
  const start = payment ?? store.playback.step;
  const save = async (data: FormData): Promise<void> => {
    const text = (name: string): string => String(data.get(name));
    // A name in use is taken as it is, even with spaces around it.
    const party = (name: string): string => (names.includes(text(name)) ? text(name) : text(name).trim());
    const entered = { from: party("from"), to: party("to"), amount: Number(text("amount")) };
    if (!entered.from || !entered.to) throw new Error("Name both the payer and the payee.");
    if (entered.from === entered.to) throw new Error("The payer and the payee must differ.");
    if (!(entered.amount >= 1e-100 && entered.amount <= 1e100))
      throw new Error("The amount must be above 0, from 1e-100 to 1e100.");
    const position = Number(text("position")) - 1;
    applyEdit(store, movePayment(splicePayments(packed, start, Number(!adding), [entered]), start, position), position);
  };
  const party = (label: string, name: string, column: Uint32Array) => html`<label class="field"><span>${label}</span>
    <input name=${name} list="parties" required autocomplete="off" ?autofocus=${name === "from"} .value=${adding ? "" : names[column[start]]} /></label>`;
  const fields = html`${party("From", "from", from)} ${party("To", "to", to)}
    <datalist id="parties">${names.slice(0, MOST_SUGGESTED).map((name) => html`<option value=${name}></option>`)}</datalist>
    <label class="field"><span>Amount</span>
      <input name="amount" type="number" min="0" step="any" required .value=${adding ? "" : String(amount[start])} /></label>
    <label class="field"><span>Position in the order</span>
      <input name="position" type="number" min="1" max=${amount.length + Number(adding)} required .value=${String(start + 1)} /></label>`;
  store.openDialog({
    title: adding ? "Add a payment" : `Payment ${start + 1}`,
    content: form(store, fields, "Save", save),
  });
}

/** Adds pasted rows after the last payment. */
export function openPaste(store: Store): void {
  if (!store.shown) return;
  const { packed, notes } = store.shown;
  const save = async (data: FormData): Promise<void> => {
    const read = await run("read", [new TextEncoder().encode(String(data.get("rows"))), {}]);
    const { names, from, to, amount } = read.packed.traffic;
    const { unit, labels } = read.packed.settings;
    if (amount.length === 0) throw new Error("There are no payments in this text.");
    if (unit && packed.settings.unit && unit !== packed.settings.unit) {
      throw new Error(`These amounts are in ${unit}, but the scenario’s are in ${packed.settings.unit}.`);
    }
    const added = Array.from(amount, (value, row) => ({ from: names[from[row]], to: names[to[row]], amount: value }));
    const end = packed.traffic.amount.length;
    const labelled = labels ? withSettings(packed, { labels: { ...labels, ...packed.settings.labels } }) : packed;
    applyEdit(store, splicePayments(labelled, end, 0, added), end, [
      ...notes,
      ...read.notes.map((note) => `Pasted rows: ${note}`),
    ]);
  };
  const fields = html`<label class="field"><span>Rows of payer, payee and amount, from a spreadsheet or as CSV. They go after the last payment.</span>
    <textarea name="rows" rows="9" required autofocus spellcheck="false" placeholder=${"Ana, Ben, 25\nBen, Cai, 10"}></textarea></label>`;
  store.openDialog({ title: "Paste payments", content: form(store, fields, "Add them", save) });
}

/** A form that stays open, with the reason, if `save` throws. */
function form(
  store: Store,
  fields: TemplateResult,
  verb: string,
  save: (data: FormData) => Promise<void>,
): TemplateResult {
  const attempt = async (element: HTMLFormElement): Promise<void> => {
    try {
      await save(new FormData(element));
      store.closeDialog();
    } catch (error) {
      const alert = element.querySelector("[role=alert]") as HTMLElement;
      Object.assign(alert, { hidden: false, textContent: (error as Error).message });
    }
  };
  // A sandboxed frame may forbid submitting, so the button, which Enter also presses, does the work itself.
  const press = (event: Event): void => {
    event.preventDefault();
    const element = (event.currentTarget as HTMLButtonElement).form;
    if (element?.reportValidity()) void attempt(element);
  };
  return html`<form class="stack">
    ${fields}
    <p class="notice error" role="alert" hidden></p>
    <div class="row">
      <button class="primary" @click=${press}>${verb}</button>
      <button type="button" @click=${() => store.closeDialog()}>Cancel</button>
    </div>
  </form>`;
}
