import { css, html, nothing, type TemplateResult } from "lit";
import { paymentNumber } from "../kit/pointers.js";
import { describeArrival } from "../kit/sentences.js";
import { targetOf } from "../network/projection.js";
import { definePanel } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { outcome, outcomeStyles } from "./outcome.js";
import { LiveElement, type Played } from "./session.js";
import { describeChannel, describeFunding, describeHistory, describeParty, describeReason } from "./words.js";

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

  private aboutSelection({ liveRun, frames }: Played): string | undefined {
    const { step } = this.store.playback;
    const target = targetOf(this.store.selection, frames.at(step).pictured);
    return target && (target.kind === "party" ? describeParty : describeChannel)(liveRun, target.index, step);
  }

  private aboutStep({ liveRun }: Played): TemplateResult {
    const { step } = this.store.playback;
    const [period, payment] = [liveRun.periodAt(step), step - 1];
    const funding = (): string => describeFunding(period, liveRun.prepared);
    if (step <= liveRun.start)
      return html`<p class="prose">${describeHistory(liveRun)}</p><p class="muted">${funding()}</p>`;
    const opens = payment === period.first && payment > liveRun.start;
    return html`<p class="prose">${paymentNumber(payment)} ${describeArrival(liveRun.prepared, payment)}: ${outcome(liveRun.reason(payment))}.</p>
      <p class="muted">${describeReason(liveRun, payment)} ${opens ? html`<b>A new period began with it.</b> ${funding()}` : nothing}</p>`;
  }
}

export const panel = definePanel("ds-live-caption", LiveCaption);
