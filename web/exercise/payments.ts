// The payments of an exercise, which a student decides or only reads.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatBare, formatExact, formatNumber, partyLabel } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";

const PAGE = 50;

class Payments extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "selection"];
  /** Whether the student decides each. */
  @property({ type: Boolean }) deciding = false;
  /** Whether the decisions are only there to be read. */
  @property({ type: Boolean }) locked = false;
  /** Whether to say which the solver rejects. */
  @property({ type: Boolean }) decided = false;
  @property({ attribute: false }) hinted?: number;
  @state() private first = 0;

  static override styles = [
    shared,
    css`
      ol { padding: 0; list-style: none; }
      li { display: flex; align-items: center; gap: 6px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
      li button.paid { flex: 1; min-width: 0; gap: 8px; padding: 2px 6px; font-weight: 400; text-align: left; white-space: normal; }
      li button.paid[aria-current="true"] { background: var(--ds-highlight); }
      .index { min-width: 2ch; color: var(--ds-muted); text-align: right; }
      .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .decision { min-width: 102px; justify-content: start; }
      .decision:disabled { opacity: 1; border-color: transparent; background: none; }
      .hinted .decision { box-shadow: 0 0 0 3px var(--ds-other); }
      .pages { justify-content: space-between; }
    `,
  ];

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has("hinted") && this.hinted !== undefined) this.first = this.hinted - (this.hinted % PAGE);
    if (this.first >= (this.store.shown?.accepted.length ?? 0)) this.first = 0;
  }

  protected override render(): unknown {
    const { store, first } = this;
    const { shown } = store;
    if (!shown) return nothing;
    const { prepared, accepted, solution } = shown;
    const { from, to, amount } = prepared.traffic;
    const decision = (payment: number) => {
      const flip = (): void => {
        store.select({ kind: "payment", index: payment });
        void store.flip(payment);
      };
      const isWanted = !prepared.settings.flips?.some((flip) => flip.payment === payment && !flip.accept);
      const [kind, icon, text] = accepted[payment]
        ? ["accept", icons.check, "Accepted"]
        : isWanted
          ? ["muted", icons.minus, "Does not fit"]
          : ["reject", icons.close, "Rejected"];
      return html`<button class="decision ${kind}" role="switch" aria-checked=${isWanted}
        aria-label="Payment ${payment + 1} accepted" ?disabled=${this.locked} @click=${flip}>${icon} ${text}</button>`;
    };
    const row = (payment: number) => html`<li class=${payment === this.hinted ? "hinted" : ""}>
      <button class="quiet paid" aria-current=${payment === store.payment} @click=${() => store.select({ kind: "payment", index: payment })}>
        <span class="index">${payment + 1}</span>
        <span class="who">${partyLabel(prepared, from[payment])} pays ${partyLabel(prepared, to[payment])}
          ${solution.summary.own_fees ? html`<span class="small muted">fee ${formatBare(solution.fees[payment], prepared)}</span>` : nothing}
          ${this.decided && !solution.accepted[payment] ? html`<span class="small reject">rejected</span>` : nothing}</span>
        <b class="number">${formatBare(amount[payment], prepared, formatExact)}</b>
      </button>
      ${this.deciding ? decision(payment) : nothing}
    </li>`;
    const last = Math.min(first + PAGE, amount.length);
    const pages = html`<div class="row pages small muted">
      ${iconButton("Earlier payments", icons.left, () => (this.first -= PAGE), first > 0)}
      ${formatNumber(first + 1)} to ${formatNumber(last)} of ${formatNumber(amount.length)}
      ${iconButton("Later payments", icons.right, () => (this.first += PAGE), last < amount.length)}
    </div>`;
    return html`${amount.length > PAGE ? pages : nothing}
      <ol aria-label="Payments">${Array.from({ length: last - first }, (_, at) => row(first + at))}</ol>`;
  }
}

define("ds-exercise-payments", Payments);
