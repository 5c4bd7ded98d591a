import { css, html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../kit/feature.js";
import { paymentNumber } from "../kit/pointers.js";
import { balancesOf } from "../network/balances.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { outcome, outcomeStyles } from "./outcome.js";
import { LiveElement, type Played } from "./session.js";
import {
  describeArrival,
  describeChannel,
  describeFunding,
  describeHistory,
  describeParty,
  describeReason,
} from "./words.js";

/** The line under the timeline: what the policy did with the current payment and why, or what is selected. */
class LiveCaption extends LiveElement {
  static override styles = [
    shared,
    outcomeStyles,
    css`
      :host { display: flex; align-items: flex-start; gap: 16px; min-height: 52px; margin-top: 4px; }
      div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .prose { max-width: none; }
      @container (width < 560px) { :host { min-height: 92px; } .prose { font-size: 16px; } }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { played } = this.session;
    if (!played) return nothing;
    const selected = this.aboutSelection(played);
    // During playback it would never stop talking.
    return html`<div aria-live=${store.playback.playing ? "off" : "polite"} aria-atomic="true">
        ${selected ? html`<p class="prose">${selected}</p>` : this.aboutStep(played)}
      </div>
      ${selected ? iconButton("Clear the selection", icons.close, () => store.select(undefined)) : nothing}`;
  }

  private aboutSelection({ ledger, frames }: Played): string | undefined {
    const [{ selection }, { step }] = [this.store, this.store.playback];
    if (!selection || selection.kind === "payment") return undefined;
    const { pictured, parties, time } = frames.at(step);
    const place = parties.indexOf(selection.index);
    if (place < 0) return undefined;
    if (selection.kind === "party" || pictured.solution.parent[place] === place)
      return describeParty(ledger, selection.index, step);
    return describeChannel(ledger, selection.index, step, balancesOf(pictured).ends(place, time));
  }

  private aboutStep({ ledger }: Played): TemplateResult {
    const { step } = this.store.playback;
    const [period, payment] = [ledger.periodAt(step), step - 1];
    const funding = (): string => describeFunding(period, ledger.prepared);
    if (step <= ledger.start)
      return html`<p class="prose">${describeHistory(ledger)}</p><p class="muted">${funding()}</p>`;
    const opens = payment === period.first && payment > ledger.start;
    return html`<p class="prose">${paymentNumber(payment)} ${describeArrival(ledger.prepared, payment)}: ${outcome(ledger.run.reason[payment])}.</p>
      <p class="muted">${describeReason(ledger, payment)} ${opens ? html`<b>A new period began with it.</b> ${funding()}` : nothing}</p>`;
  }
}

define("ds-live-caption", LiveCaption);

export const panel: Panel = (store) => html`<ds-live-caption .store=${store}></ds-live-caption>`;
