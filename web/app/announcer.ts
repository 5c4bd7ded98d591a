import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { describePayment, describeSelection, describeTotal } from "../kit/sentences.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import { shared } from "../ui/styles.js";

/** Tells screen readers of each step, selection and new plan. During playback it waits for the pause, or it would never stop talking. */
class Announcer extends StoreElement {
  @state() private message = "";
  static override styles = shared;

  protected override storeChanged(change: Change): void {
    const { played: shown, selection, payment, playback, status } = this.store;
    const { live, play, routing } = this.store.mode;
    if (live || play) this.message = "";
    if (!shown || live || play || change === "time" || change === "layout") return;
    if (change === "plan" || change === "status") {
      if (status === "ready") this.message = describeTotal(shown);
    } else if (change === "selection" && selection && selection.kind !== "payment") {
      this.message = describeSelection(shown, selection, playback.step);
    } else if (!playback.playing) {
      const known = payment !== undefined && payment < shown.accepted.length;
      this.message = known ? describePayment(shown, payment, routing !== "single") : "Before the first payment.";
    }
  }

  protected override render(): TemplateResult {
    return html`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`;
  }
}

define("ds-announcer", Announcer);
