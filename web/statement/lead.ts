import { css, html, nothing, type TemplateResult } from "lit";
import { goToTab } from "../kit/pointers.js";
import { sectionStyles, summaryStyles } from "../kit/sidebar-styles.js";
import { definePanel } from "../state/store-element.js";
import { formatAmount, formatBare, formatCount, formatNumber } from "../ui/format.js";
import { shared } from "../ui/styles.js";
import { carriedCost, carriedFacts, carriedHeadline } from "./carried-words.js";
import { duration, paymentWord, type Stated, withMinus } from "./stated.js";
import { StatedElement } from "./stated-element.js";
import { breakEven, planLead, planSentence } from "./words.js";

/** The statement's answer and its sum, at the head of the sidebar. */
class StatementLead extends StatedElement {
  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    css`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      .fees { background: var(--ds-accept); }
      .facts dt { padding-left: 0; text-indent: 0; }
      .left { font-weight: 600; }
    `,
  ];

  protected renderStatement(stated: Stated, asCarried: boolean): TemplateResult {
    const { store } = this;
    const [headline, second] = stated.statement.node
      ? [carriedHeadline(stated), planSentence(stated)]
      : planLead(stated);
    const more = html`<button class="link" @click=${() => goToTab(this, store, "statement")}>See the statement</button>`;
    const link = store.shows("tabs") && store.shows("statement") ? more : nothing;
    return html`<div class="section awaited" aria-busy=${this.stale}>
      <p class="answer">${headline}</p>
      ${asCarried ? carried(stated, link) : html`${second ? html`<p>${second}</p>` : nothing}${planned(stated, link)}`}
    </div>`;
  }
}

function carried(stated: Stated, link: unknown): TemplateResult {
  const facts = carriedFacts(stated).filter(({ brief }) => brief);
  return html`<dl class="facts">${facts.map(({ label, figure }) => html`<dt>${label}</dt><dd class="number">${figure}</dd>`)}</dl>
    <p class="small muted">${carriedCost(stated)} ${link}</p>`;
}

function planned(stated: Stated, link: unknown): TemplateResult {
  const { prepared, statement } = stated;
  const { plan, carry_all, years, interest } = statement;
  const row = (part: string, label: string, value: number) =>
    html`<dt><i class=${part}></i>${label}</dt><dd class="number">${withMinus(formatBare(value, prepared))}</dd>`;
  return html`<dl>
      ${row("fees", `Fees on ${formatNumber(plan.payments)} of ${formatCount(carry_all.payments, paymentWord(stated))}`, plan.fees)}
      ${row("capacity", `${interest === undefined ? "Locking" : "Interest on"} ${formatAmount(plan.funds, prepared)}`, -plan.locking)}
      ${row("channels", `Opening ${formatCount(plan.channels, "channel")}`, -plan.opening)}
      <dt class="left"><i></i>Left</dt><dd class="number left">${withMinus(formatAmount(plan.left, prepared))}</dd>
    </dl>
    <p class="small muted">${breakEven(stated)} In hindsight${years ? `, over ${duration(years)}` : ""}. ${link}</p>`;
}

export const panel = definePanel("ds-statement-lead", StatementLead);
