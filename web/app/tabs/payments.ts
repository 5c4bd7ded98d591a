import { css, html, nothing, type TemplateResult } from "lit";
import { againstPlan, extraCost, flipCount, signed } from "../../kit/duel.js";
import { movePayment, splicePayments } from "../../state/payment-edits.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { iconButton } from "../../ui/controls.js";
import {
  displayUnit,
  formatBare,
  formatCount,
  formatDate,
  formatExact,
  formatNumber,
  partyLabel,
} from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { shared } from "../../ui/styles.js";
import { rowStyles, VirtualRows } from "../../ui/virtual-rows.js";
import type { Traffic } from "../../wasm/doublestar.js";
import { applyEdit, openPaste, openPaymentForm } from "./payment-forms.js";

/** Every payment, or one party's, with its decision and the tools that edit them. */
class Payments extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "selection", "playback", "layout"];
  private readonly rows = new VirtualRows(this);
  /** Whose payments are listed. It outlasts the selection while one of them is looked at. */
  private party?: string;
  private listed?: { traffic: Traffic; party: string; payments: number[] };
  private revealed?: string;
  private pointedAt = false;

  static override styles = [
    shared,
    rowStyles,
    css`
      .list { --columns: var(--index,) var(--date,) repeat(2, minmax(0, 1fr)) var(--sums) var(--decision); }
      .list { --index: 72px; --sums: minmax(0, 1fr); --decision: 128px; }
      .dated { --index: 52px; --date: 142px; --decision: 108px; }
      .priced { --sums: minmax(0, 1fr) minmax(0, 0.7fr); }
      .date { color: var(--ds-muted); font-variant-numeric: tabular-nums; }
      .tools { gap: 2px; margin-bottom: 2px; }
      .tools p { flex: 1 1 12em; min-width: 0; overflow-wrap: anywhere; }
      .scroller [role="row"] { cursor: pointer; }
      .index { padding: 0 !important; color: var(--ds-muted); font-weight: 400; font-variant-numeric: tabular-nums; }
      .decision { padding: 0 6px !important; font-weight: 400; }
      .decision:disabled { opacity: 1; }
      .decision.reject { font-weight: 600; }
      .last { text-align: right; }
      .flipped { box-shadow: inset 0 0 0 1px currentColor; }
      /* The timeline has the current payment's date. */
      @container (width < 760px) { .dated { --date: initial; } .date { display: none; } }
      @container (width < 560px) {
        .list { --index: 48px; --decision: 38px; }
        .priced { --index: initial; --sums: 88px 56px; }
        .priced [role="row"] > :first-child { display: none; }
        .word { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        .tools p { flex-basis: 100%; min-height: 2lh; align-content: center; }
        .tools button.quiet { padding: 0 6px; }
      }
    `,
  ];

  protected override storeChanged(change: Change): void {
    super.storeChanged(change);
    // At speed the rows would be a blur, and costly; they catch up on the pause.
    if (change === "step" && !this.store.playback.rushing) this.requestUpdate();
  }

  protected override willUpdate(): void {
    const { selection, shown } = this.store;
    const names = shown?.prepared.traffic.names ?? [];
    if (selection?.kind === "party") this.party = names[selection.index];
    else if (selection?.kind !== "payment") this.party = undefined;
  }

  protected override updated(): void {
    const { payment, shown, playback } = this.store;
    const key = `${payment} ${this.party}`;
    if (key === this.revealed || !shown || (playback.playing && this.pointedAt)) return;
    this.revealed = key;
    const payments = this.payments(shown);
    this.rows.reveal(
      Math.max(0, payments ? payments.findLastIndex((index) => index <= (payment ?? 0)) : (payment ?? 0)),
    );
  }

  protected override render(): unknown {
    const { store } = this;
    const { played: shown } = store;
    if (!shown) return nothing;
    const { prepared } = shown;
    const payments = this.payments(shown);
    const count = payments?.length ?? shown.accepted.length;
    const [{ time }, { own_fees }, unit] = [prepared.traffic, shown.solution.summary, displayUnit(prepared).name];
    const head = html`<span role="columnheader">#</span>${time ? html`<span role="columnheader" class="date">Time, UTC</span>` : nothing}<span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${unit && `, ${unit}`}</span>
      ${own_fees ? html`<span role="columnheader" class="number">Fee${unit && `, ${unit}`}</span>` : nothing}
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`;
    const whose = html`${formatCount(count, "payment")} to or from ${partyLabel(prepared, prepared.traffic.names.indexOf(this.party ?? ""))}.
      <button class="link" @click=${() => store.select(undefined)}>Show all</button>`;
    const editing = store.shows("editing");
    const invitation = shown.solution.summary.optimal
      ? "These decisions are proven the cheapest. Flip one to see what it costs."
      : "Flip a decision: can you beat the algorithm?";
    // The sidebar says as much, but has scrolled away by the time the list is in view.
    const extra = (part: "channels" | "capacity" | "rejection"): string => signed(extraCost(shown, part), prepared);
    const first = extraCost(shown, "channels") === 0 ? "Locking" : `Opening ${extra("channels")}, locking`;
    const score = html`${first} ${extra("capacity")}, rejecting ${extra("rejection")}: ${againstPlan(shown)}.`;
    return html`<div class="tools row">
        <p class="muted">${payments ? whose : nothing} ${!this.isPlanned ? nothing : flipCount(shown) > 0 ? score : editing && !payments ? invitation : nothing}</p>
        ${editing ? this.tools(shown) : nothing}
      </div>
      <div class="list ${time ? "dated" : ""} ${own_fees ? "priced" : ""}" @keydown=${this.key} @pointerenter=${() => (this.pointedAt = true)} @pointerleave=${() => (this.pointedAt = false)}>
        ${count > 0 ? this.rows.render("Payments", head, count, (row) => this.row(shown, row, payments?.[row] ?? row)) : nothing}
      </div>`;
  }

  /** Whether the decisions are the plan's, and so can be flipped. */
  private get isPlanned(): boolean {
    return this.store.mode.name === "plan";
  }

  private payments({ prepared: { traffic } }: Shown): number[] | undefined {
    const { party } = this;
    const index = party === undefined ? -1 : traffic.names.indexOf(party);
    if (party === undefined || index < 0) return undefined;
    if (this.listed?.traffic !== traffic || this.listed.party !== party) {
      const payments: number[] = [];
      traffic.from.forEach((from, payment) => {
        if (from === index || traffic.to[payment] === index) payments.push(payment);
      });
      this.listed = { traffic, party, payments };
    }
    return this.listed.payments;
  }

  private tools(shown: Shown): TemplateResult {
    const { store } = this;
    const { length } = shown.accepted;
    const at = store.playback.playing && store.playback.length > 0 ? undefined : store.payment;
    const chosen = at !== undefined;
    const payment = at ?? 0;
    const move = (to: number) => () => applyEdit(store, movePayment(shown.prepared, payment, to), to);
    return html`${iconButton("Edit the payment", icons.edit, () => openPaymentForm(store, payment), chosen)}
      ${iconButton("Move the payment earlier", icons.up, move(payment - 1), chosen && payment > 0)}
      ${iconButton("Move the payment later", icons.down, move(payment + 1), chosen && payment < length - 1)}
      ${iconButton("Delete the payment", icons.trash, () => store.edit(splicePayments(shown.prepared, payment, 1, [])), chosen)}
      <button class="quiet" aria-label="Add a payment" @click=${() => openPaymentForm(store)}>${icons.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${() => openPaste(store)}>${icons.copy} Paste</button>`;
  }

  private row({ prepared, accepted, solution }: Shown, row: number, payment: number): TemplateResult {
    const { store } = this;
    const { from, to, amount, time } = prepared.traffic;
    const current = payment === store.payment;
    const [kind, word, icon] = accepted[payment]
      ? ["accept", "Accepted", icons.check]
      : ["reject", "Rejected", icons.close];
    const flipped = this.isPlanned && accepted[payment] !== solution.accepted[payment];
    const number = formatNumber(payment + 1);
    const edit = () => store.shows("editing") && openPaymentForm(store, payment);
    const sum = (value: number) => {
      const text = formatBare(value, prepared, formatExact);
      return html`<span role="cell" class="number" title=${text}>${text}</span>`;
    };
    const party = (index: number) =>
      html`<span role="cell" title=${prepared.traffic.names[index]}>${partyLabel(prepared, index, 30)}</span>`;
    return html`<div role="row" aria-rowindex=${row + 2} aria-current=${current} @dblclick=${edit}
      @click=${() => store.select({ kind: "payment", index: payment })}>
      <span role="cell" class="index">${number}</span>
      ${time ? html`<span role="cell" class="date">${formatDate(time[payment], "minute")}</span>` : nothing}
      ${party(from[payment])}${party(to[payment])}
      ${sum(amount[payment])}${solution.summary.own_fees ? sum(solution.fees[payment]) : nothing}
      <span role="cell" class="last">
        <button class="decision quiet ${kind} ${flipped ? "flipped" : ""}" tabindex=${current ? 0 : -1} ?disabled=${!store.shows("editing") || !this.isPlanned}
          aria-label="${word}${flipped ? " by hand" : ""}: flip payment ${number}" title=${flipped ? "Flipped by hand" : "Flip this decision"}
          @click=${() => store.flip(payment)} @dblclick=${(event: Event) => event.stopPropagation()}>
          <span class="word">${word}</span>${icon}
        </button>
      </span>
    </div>`;
  }

  private key(event: KeyboardEvent): void {
    const { shown, payment = -1 } = this.store;
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!shown || by === undefined) return;
    event.preventDefault();
    const payments = this.payments(shown);
    const listed = by > 0 ? payments?.find((index) => index > payment) : payments?.findLast((index) => index < payment);
    const index = payments ? listed : payment + by;
    if (index === undefined || index < 0 || index >= shown.accepted.length) return;
    // A focused row may scroll out of the page.
    this.renderRoot.querySelector<HTMLElement>(".scroller")?.focus();
    this.store.select({ kind: "payment", index });
  }
}

export const panel = definePanel("ds-payments", Payments);
