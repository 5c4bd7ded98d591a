import { css, html, LitElement, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { cssProperties } from "../../ui/css-properties.js";
import { define } from "../../ui/define.js";
import { shared } from "../../ui/styles.js";

const BEADS = 6;
const NAMES = ["Ana", "Ben"];

/** A channel to try by hand. Unlike the playground's, its funds are fixed before the payments are known. It fires `dry`. */
class Beads extends LitElement {
  @state() private held = [BEADS / 2, BEADS / 2];
  @state() private last?: { payer: number; accepted: boolean };

  static override styles = [
    shared,
    css`
      :host { display: grid; gap: 10px; }
      .channel { display: grid; grid-template-columns: auto 1fr auto; align-items: center; gap: 8px; }
      .end { min-width: 28px; font-size: 12px; line-height: 1.15; text-align: center; }
      .end b { display: block; font: 600 20px/1.15 var(--ds-serif); }
      .wire {
        --bead: 19px; position: relative; height: 30px; border: solid var(--ds-ink); border-width: 0 3px;
        background: linear-gradient(var(--ds-faint) 0 0) center / 100% 2px no-repeat; forced-color-adjust: none;
      }
      i {
        position: absolute; top: 3px; left: calc(var(--place) * var(--bead) + 1px); width: 18px; height: 24px;
        border-radius: 9px; background: var(--ds-own); transition: left 0.35s ease-in-out, background 0.35s;
      }
      i.far { left: calc(100% - (${BEADS} - var(--place)) * var(--bead)); background: var(--ds-other); }
      .pay { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      p { min-height: 2.9em; }
    `,
  ];

  protected override render(): TemplateResult {
    const { held } = this;
    const end = (side: number) =>
      html`<span class="end ${held[side] ? "" : "reject"}">${NAMES[side]} <b>${held[side]}</b></span>`;
    const bead = (_: unknown, place: number) =>
      html`<i class=${place < held[0] ? "" : "far"} ${cssProperties({ "--place": String(place) })}></i>`;
    return html`<div class="channel">${end(0)}<div class="wire">${Array.from({ length: BEADS }, bead)}</div>${end(1)}</div>
      <div class="pay">
        <button @click=${() => this.pay(0)}>Ana pays 1</button>
        <button @click=${() => this.pay(1)}>Ben pays 1</button>
      </div>
      <p role="status">${this.outcome()}</p>`;
  }

  private outcome(): unknown {
    const { held, last } = this;
    if (!last) return `Ana and Ben have each locked ${BEADS / 2} coins.`;
    const [payer, payee] = [NAMES[last.payer], NAMES[1 - last.payer]];
    return last.accepted
      ? html`<b class="accept">Accepted.</b> ${payer} has ${held[last.payer] || "nothing"} left. The channel still holds ${BEADS} in all.`
      : html`<b class="reject">Rejected.</b> ${payer}’s end has run dry. Only a payment from ${payee} can refill it.`;
  }

  private pay(payer: number): void {
    const accepted = this.held[payer] > 0;
    if (accepted) this.held = this.held.map((beads, side) => beads + (side === payer ? -1 : 1));
    else this.dispatchEvent(new Event("dry"));
    this.last = { payer, accepted };
  }
}

define("ds-beads", Beads);
