// The dialogs that add, change and paste payments.

import { html, nothing, type TemplateResult } from "lit";
import { run } from "../../engine/engine.js";
import { movePayment, reordered, splicePayments, timeOrder } from "../../state/payment-edits.js";
import type { Store } from "../../state/store.js";
import { withSettings } from "../../state/workspace.js";
import { submitButton } from "../../ui/controls.js";
import { displayUnit, formatBare, fromDisplayUnit } from "../../ui/format.js";
import { meanFeeRate, transactionAt, transactionsOf, usualFee, usualTime } from "../../ui/transactions.js";
import type { Prepared, Traffic, Transaction } from "../../wasm/doublestar.js";

const MOST_SUGGESTED = 500;

/** Plans an edited scenario, and selects a payment in it. */
export function applyEdit(store: Store, prepared: Prepared, payment: number, notes?: readonly string[]): void {
  void store.edit(prepared, { notes, arrive: () => store.select({ kind: "payment", index: payment }) });
}

/** Plans a scenario whose payment at `index` is new, once every payment is where its time puts it. */
function applyInTime(store: Store, prepared: Prepared, index: number, notes?: readonly string[]): void {
  const order = timeOrder(prepared);
  applyEdit(store, reordered(prepared, order), order.indexOf(index), notes);
}

/** As a `datetime-local` field has it, in UTC. */
function dateText(seconds: number): string {
  return new Date(seconds * 1000).toJSON()?.slice(0, 19) ?? "";
}

/** Changes a payment or, without one, adds another after the current. */
export function openPaymentForm(store: Store, payment?: number): void {
  if (!store.shown) return;
  store.playback.pause();
  const { prepared } = store.shown;
  const { traffic } = prepared;
  const { names } = traffic;
  const start = payment ?? store.playback.step;
  const old = payment === undefined ? undefined : transactionAt(traffic, payment);
  const time = old?.time ?? usualTime(traffic, start);
  const { name: unit, scale } = displayUnit(prepared);
  const written = (value?: number): string => (value === undefined ? "" : String(value / scale));
  const save = async (data: FormData): Promise<void> => {
    const text = (name: string): string => String(data.get(name));
    // A name in use is taken as it is, even with spaces around it.
    const party = (name: string): string => (names.includes(text(name)) ? text(name) : text(name).trim());
    // What was left alone keeps every digit, which a change of unit or a date's text would not.
    const sum = (name: "amount" | "fee"): number =>
      text(name) === written(old?.[name]) ? (old?.[name] ?? 0) : fromDisplayUnit(Number(text(name)), prepared);
    const entered: Transaction = { from: party("from"), to: party("to"), amount: sum("amount") };
    if (!entered.from || !entered.to) throw new Error("Name both the payer and the payee.");
    if (entered.from === entered.to) throw new Error("The payer and the payee must differ.");
    if (!(entered.amount >= 1e-100 && entered.amount <= 1e100))
      throw new Error(
        `The amount must be above 0, from ${formatBare(1e-100, prepared)} to ${formatBare(1e100, prepared)}.`,
      );
    if (traffic.fee) entered.fee = sum("fee");
    if (traffic.time) {
      const typed = Date.parse(`${text("time")}Z`) / 1000;
      if (Number.isNaN(typed)) throw new Error("The time must be a date with a year of four digits.");
      entered.time = typed === Math.floor(time) ? time : typed;
    }
    const edited = splicePayments(prepared, start, old ? 1 : 0, [entered]);
    if (traffic.time) return applyInTime(store, edited, start);
    const position = Number(text("position")) - 1;
    applyEdit(store, movePayment(edited, start, position), position);
  };
  const rate = meanFeeRate(traffic);
  let suggesting = !old && traffic.fee !== undefined;
  const suggestFee = (event: Event): void => {
    const { form, valueAsNumber } = event.target as HTMLInputElement;
    const field = form?.elements.namedItem("fee") as HTMLInputElement;
    if (suggesting) field.value = String(usualFee(valueAsNumber || 0, rate));
  };
  const party = (label: string, name: "from" | "to") => html`<label class="field"><span>${label}</span>
    <input name=${name} list="parties" required autocomplete="off" ?autofocus=${name === "from"} .value=${old?.[name] ?? ""} /></label>`;
  const inUnit = unit && `, ${unit}`;
  const fee = html`<label class="field"><span>Fee${inUnit}${old ? "" : " (at the mean rate, until you change it)"}</span>
    <input name="fee" type="number" min="0" step="any" required .value=${written(old?.fee)} @input=${() => (suggesting = false)} /></label>`;
  const place = traffic.time
    ? html`<label class="field"><span>Time in UTC, which sets its place in the order</span>
      <input name="time" type="datetime-local" step="1" required .value=${dateText(time)} /></label>`
    : html`<label class="field"><span>Position in the order</span>
      <input name="position" type="number" min="1" max=${traffic.amount.length + (old ? 0 : 1)} required .value=${String(start + 1)} /></label>`;
  const fields = html`${party("From", "from")} ${party("To", "to")}
    <datalist id="parties">${names.slice(0, MOST_SUGGESTED).map((name) => html`<option value=${name}></option>`)}</datalist>
    <label class="field"><span>Amount${inUnit}</span>
      <input name="amount" type="number" min="0" step="any" required .value=${written(old?.amount)} @input=${suggestFee} /></label>
    ${traffic.fee ? fee : nothing} ${place}`;
  store.openDialog({
    title: old ? `Payment ${start + 1}` : "Add a payment",
    content: form(store, fields, "Save", save),
  });
}

/** What becomes of fees and times that only one of the two has. */
function columnNotes(own: Traffic, pasted: Traffic): string[] {
  const usual = { fee: "a fee at the scenario’s mean rate", time: "the time of the last payment" };
  return (["fee", "time"] as const).flatMap((column) => {
    if (own[column] && !pasted[column]) return `They have no ${column}s, so each got ${usual[column]}.`;
    return !own[column] && pasted[column] ? `Their ${column}s were left out, since the other payments have none.` : [];
  });
}

/** Adds pasted rows after the last payment, or where their times put them. */
export function openPaste(store: Store): void {
  if (!store.shown) return;
  const { prepared, notes } = store.shown;
  const { name: shownUnit, scale } = displayUnit(prepared);
  const save = async (data: FormData): Promise<void> => {
    const read = await run("read", [new TextEncoder().encode(String(data.get("rows"))), {}]);
    const { traffic, settings } = read.prepared;
    const { unit, labels } = settings;
    if (traffic.amount.length === 0) throw new Error("There are no payments in this text.");
    if (unit && prepared.settings.unit && unit !== prepared.settings.unit) {
      throw new Error(`These amounts are in ${unit}, but the scenario’s are in ${prepared.settings.unit}.`);
    }
    // Rows that name no unit are in the one that the table shows.
    const own = (value: number): number => (unit ? value : fromDisplayUnit(value, prepared));
    const added = transactionsOf(traffic).map(({ amount, fee, ...rest }) => ({
      ...{ ...rest, amount: own(amount) },
      ...(fee !== undefined && { fee: own(fee) }),
    }));
    const end = prepared.traffic.amount.length;
    // The first payments decide whether there are fees and times.
    const none = new Float64Array();
    const host =
      end > 0 ? prepared.traffic : { ...prepared.traffic, fee: traffic.fee && none, time: traffic.time && none };
    const labelled = withSettings(
      { ...prepared, traffic: host },
      labels ? { labels: { ...labels, ...prepared.settings.labels } } : {},
    );
    const remarks = [...read.notes, ...columnNotes(host, traffic)].map((note) => `Pasted rows: ${note}`);
    applyInTime(store, splicePayments(labelled, end, 0, added), end, [...notes, ...remarks]);
  };
  const where = prepared.traffic.time ? "Those without a time go" : "They go";
  const fields = html`<label class="field"><span>Rows of payer, payee and amount${scale === 1 ? "" : ` in ${shownUnit}`}, from a spreadsheet or as CSV. ${where} after the last payment.</span>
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
  const attempt = async (data: FormData, element: HTMLFormElement): Promise<void> => {
    try {
      await save(data);
      store.closeDialog();
    } catch (error) {
      const alert = element.querySelector("[role=alert]") as HTMLElement;
      Object.assign(alert, { hidden: false, textContent: (error as Error).message });
    }
  };
  return html`<form class="stack">
    ${fields}
    <p class="notice error" role="alert" hidden></p>
    <div class="row">
      ${submitButton(verb, attempt)}
      <button type="button" @click=${() => store.closeDialog()}>Cancel</button>
    </div>
  </form>`;
}
