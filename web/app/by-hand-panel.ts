import { css, html, nothing, type TemplateResult } from "lit";
import { hasShifted, keep, resend, undoMove } from "../kit/by-hand.js";
import { describeArrival, describeObstacle, describeWay } from "../kit/sentences.js";
import { endsOf } from "../state/channels.js";
import type { Change, HandMove } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { iconButton, numberField } from "../ui/controls.js";
import { displayUnit, formatAmount, fromDisplayUnit, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { tidy } from "../ui/prices.js";
import { shared } from "../ui/styles.js";

/** What came of the reader's last move in the picture, with the ways to change, undo or keep it. */
class ByHandPanel extends StoreElement {
  protected override watches: readonly Change[] = ["layout"];

  static override styles = [
    shared,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 16px; min-height: 76px; padding: 8px 8px 8px 14px; border-radius: 12px; background: var(--ds-highlight); }
      .prose { flex: 1 1 20em; min-width: 0; max-width: none; line-height: 1.35; overflow-wrap: anywhere; }
      .row { gap: 6px; }
      .field { display: flex; align-items: center; gap: 6px; }
      .field input { width: 5.5em; }
      @container (width < 560px) { .prose { font-size: 15px; } }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const moves = store.layout.byHand ?? [];
    const move = moves.at(-1);
    if (!move) return nothing;
    const [kept, effect] = hasShifted(store)
      ? ["Keep the balances", "Plays all the payments again, starting from these balances"]
      : ["Keep and plan again", "Adds what you sent to the payments, and plans again"];
    return html`<p class="prose" role="status">${move.channel === undefined ? this.sent(move) : shifted(move, move.channel)}</p>
      <div class="row" role="group" aria-label="Your move">
        ${move.channel === undefined ? this.amount(move) : nothing}
        <button @click=${() => undoMove(store)}>${icons.undo} Undo</button>
        ${store.shows("editing") ? html`<button title=${effect} @click=${() => keep(store)}>${kept}</button>` : nothing}
        ${iconButton("Undo all of your moves", icons.close, () => store.arrange({ byHand: undefined }))}
      </div>`;
  }

  private sent(move: HandMove): TemplateResult {
    const outcome = move.record.accepted[0]
      ? html`<b class="accept">accepted</b>, ${describeWay(move, 0)}.`
      : html`<b class="reject">rejected</b>. ${describeObstacle(move, 0, this.store.mode.routing !== "single")}`;
    return html`${describeArrival(move.prepared, 0)}: ${outcome}`;
  }

  private amount({ prepared }: HandMove): TemplateResult {
    const { name, scale } = displayUnit(prepared);
    const choose = (amount = 0): void => void (amount > 0 && resend(this.store, fromDisplayUnit(amount, prepared)));
    return numberField(
      name ? `Amount, ${name}` : "Amount",
      tidy(prepared.traffic.amount[0] / scale),
      { min: 0, step: "any" },
      choose,
    );
  }
}

function shifted({ prepared, record }: HandMove, channel: number): string {
  const [first, second] = endsOf(record.network, channel).map(
    (party, end) =>
      `${partyLabel(prepared, party)} holds ${formatAmount(record.balances[2 * channel + end], prepared)}`,
  );
  return `Now ${first} and ${second} in their channel. Drag from one party to another to try a payment.`;
}

export const panel = definePanel("ds-by-hand", ByHandPanel);
