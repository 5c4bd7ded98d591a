import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../ui/define.js";
import { formatNumber } from "../../ui/format.js";
import { shared } from "../../ui/styles.js";

/** One side's reserve, and the payments from that side of which the LP accepts only a part. */
export interface Rounds {
  reserve: number;
  payments: { amount: number; part: number }[];
}

/** A reserve to try by hand. It fires `round` with the decisions so far, and `done` after the last. */
class HandRounding extends LitElement {
  @property({ attribute: false }) rounds!: Rounds;
  @state() private ups: boolean[] = [];
  @state() private refused = false;

  static override styles = [
    shared,
    css`
      :host { display: grid; gap: 8px; }
      .row { flex-wrap: nowrap; align-items: stretch; }
      button { flex: 1; flex-direction: column; gap: 0; padding-inline: 4px; white-space: normal; }
      button span { font-weight: 400; }
      p { min-height: 2.9em; }
    `,
  ];

  protected override willUpdate(changed: PropertyValues): void {
    // Each decision changes the plan shown, which brings the same rounds again.
    if (changed.has("rounds") && JSON.stringify(changed.get("rounds")) !== JSON.stringify(this.rounds))
      [this.ups, this.refused] = [[], false];
  }

  private decide(ups: boolean[]): void {
    this.ups = ups;
    this.dispatchEvent(new CustomEvent("round", { detail: ups }));
  }

  private get held(): number {
    const { reserve, payments } = this.rounds;
    return this.ups.reduce((held, up, at) => held + payments[at].part - (up ? payments[at].amount : 0), reserve);
  }

  protected override render(): TemplateResult {
    const { ups, rounds } = this;
    const next = rounds.payments.at(ups.length);
    const note = (text: string) => html`<span class="small muted">${text}</span>`;
    // One button stays throughout, so that the focus has somewhere to be.
    return html`<p role="status">${this.situation()}</p>
      <div class="row">
        <button @click=${() => (next ? this.round(true) : this.decide([]))}>
          ${next ? html`Accept it all ${note(`take ${formatNumber(next.amount - next.part)} from the reserve`)}` : "Try again"}
        </button>
        <button ?hidden=${!next} @click=${() => this.round(false)}>Reject it ${note(`add its ${formatNumber(next?.part ?? 0)} to the reserve`)}</button>
      </div>`;
  }

  private situation(): unknown {
    const { ups, rounds } = this;
    const next = rounds.payments.at(ups.length);
    if (!next) return `You accepted ${ups.filter(Boolean).length} of ${ups.length}.`;
    if (this.refused)
      return html`<b class="reject">The reserve is too low</b> to pay the missing ${formatNumber(next.amount - next.part)}.`;
    return html`${ups.length + 1} of ${rounds.payments.length}: a payment of <b>${formatNumber(next.amount)}</b>, for which the LP
      has set aside only <b>${formatNumber(next.part)}</b>. The reserve holds <b>${formatNumber(this.held)}</b>.`;
  }

  private round(up: boolean): void {
    const { amount, part } = this.rounds.payments[this.ups.length];
    this.refused = up && amount - part > this.held;
    if (this.refused) return;
    this.decide([...this.ups, up]);
    if (this.ups.length < this.rounds.payments.length) return;
    this.renderRoot.querySelector("button")?.focus({ preventScroll: true });
    this.dispatchEvent(new Event("done"));
  }
}

define("ds-hand-rounding", HandRounding);
