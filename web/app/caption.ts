import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { features } from "../features.js";
import { showsAsCarried } from "../kit/as-carried.js";
import { describePayment, describeSelection, introduction } from "../kit/sentences.js";
import { isBeyondFunds } from "../state/ledger.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { flipCurrent } from "./keys.js";
import { lazy } from "./lazy.js";
import { partyTools } from "./party-tools.js";

/** The line under the timeline: about the selected party or channel, or else the current payment. */
class Caption extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "playback", "selection", "layout"];

  static override styles = [
    shared,
    css`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 76px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    this.store.playback.lingersOn = (payment) => this.store.played?.accepted[payment] === 0;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.store.playback.lingersOn = undefined;
  }

  protected override render(): unknown {
    const { store } = this;
    const { played: shown, selection } = store;
    if (!shown) return nothing;
    if (!selection || selection.kind === "payment") return this.aboutPayment(shown);
    const { kind, index } = selection;
    const tools = kind === "party" && store.shows("editing") && shown.solution.on_tree;
    return html`<p class="text prose">
        ${guard([shown, selection, kind === "channel" && store.playback.step], () => describeSelection(shown, selection, store.playback.step))}
      </p>
      <div class="row">
        ${guard([shown, index, tools], () => (tools ? partyTools(store, shown, index) : nothing))}
        ${iconButton("Clear the selection", icons.close, () => store.select(undefined))}
      </div>`;
  }

  private aboutPayment(shown: Shown): TemplateResult {
    const { store } = this;
    const { payment } = store;
    const plain = html`<p class="prose">${payment === undefined ? introduction(shown) : describePayment(shown, payment, store.mode.routing !== "single")}</p>`;
    // Pausing on the press keeps the payment from changing under the pointer.
    const flip = (index: number) => html`<div class="row">
      <button @pointerdown=${() => store.playback.pause()} @click=${() => flipCurrent(store)}>
        ${icons.flip} ${shown.accepted[index] ? "Reject" : "Accept"} it instead
      </button>
    </div>`;
    // What a node did needs no reasons from hindsight.
    const planned = store.mode.name === "plan";
    const explainer =
      planned && !showsAsCarried(shown) && features.explainers?.[shown.solution.on_tree ? "tree" : "loops"];
    const flips = planned && payment !== undefined && store.shows("editing") && !isBeyondFunds(shown, payment);
    return html`<div class="text">${explainer ? lazy(store, explainer, plain) : plain}</div>
      ${flips ? flip(payment) : nothing}`;
  }
}

define("ds-caption", Caption);
