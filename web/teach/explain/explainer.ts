import { html, nothing } from "lit";
import { run } from "../../engine/engine.js";
import { introduction } from "../../kit/sentences.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { isFree } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import type { PaperTrace, Reversal } from "../../wasm/doublestar.js";
import { Batches } from "./batches.js";
import { linksOf, reasonStyles } from "./parts.js";
import { cause, decision, type Links, tradeOff } from "./reversal.js";

/** Nobody reads a reason at a higher speed, so none is worked out. */
const FASTEST_READ = 1;

/** Why the current payment was accepted or rejected. */
class Explainer extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "playback", "selection", "layout"];
  private readonly reversals = new Batches<Reversal[]>(this);
  private readonly traces = new Batches<PaperTrace>(this);
  /** Fetched when a plan first needs it. */
  private card?: typeof import("./paper-card.js") | "fetching" | "failed";

  static override styles = [shared, reasonStyles];

  private get links(): Links {
    return linksOf(this);
  }

  protected override render(): unknown {
    const { shown, payment, playback } = this.store;
    if (!shown) return nothing;
    if (payment === undefined || payment >= shown.accepted.length) {
      return html`<div class="words"><p class="prose">${introduction(shown)}</p></div>`;
    }
    const readable = !playback.playing || playback.speed <= FASTEST_READ;
    const reversal = readable ? this.reversal(shown, payment) : undefined;
    // In passing there is time for one reason, and the clock waits for that of a rejection.
    const isCaused = !shown.accepted[payment] || !(playback.playing || isFree(shown.solution.summary));
    const error = this.reversals.error ?? this.traces.error;
    const pending = !readable
      ? "Pause or slow down to see why."
      : error && `The reason could not be worked out: ${error}`;
    // The card's words are taught only in the lesson after this one.
    const isTraced = shown.solution.summary.paper && readable && this.store.layout.guide !== "rounding";
    return html`<div class="words" tabindex="-1" aria-busy=${!reversal && !pending}>
        <p class="prose">${decision(shown, payment, playback.playing)}
          <span aria-live=${playback.playing ? "off" : "polite"}>${reversal && isCaused ? cause(shown, payment, reversal, this.links) : nothing}</span></p>
        <p class="muted">${pending || (reversal && !playback.playing ? tradeOff(shown, payment, reversal) : nothing)}</p>
      </div>
      ${isTraced ? this.paper(shown, payment) : nothing}`;
  }

  private reversal(shown: Shown, payment: number): Reversal | undefined {
    const { prepared, solution, accepted } = shown;
    const found = this.reversals.at(shown, payment, accepted.length, (from, to) =>
      run("reversals", [prepared, solution.network, accepted, from, to]),
    );
    return found?.batch[found.offset];
  }

  private paper(shown: Shown, payment: number): unknown {
    const { prepared, solution } = shown;
    if (this.card === undefined) void this.fetchCard();
    const { card } = this;
    if (typeof card !== "object") return card === "failed" ? nothing : html`<div class="paper" aria-busy="true"></div>`;
    const found = this.traces.at(solution, payment, solution.accepted.length, (from, to) =>
      card.tracePaper(prepared, solution, [from, to]),
    );
    return !found && this.traces.error
      ? nothing
      : card.paperCard(shown, found, !this.store.playback.playing, this.links);
  }

  private async fetchCard(): Promise<void> {
    this.card = "fetching";
    try {
      this.card = await import("./paper-card.js");
      const root = this.renderRoot as ShadowRoot;
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.card.paperStyles.styleSheet as CSSStyleSheet];
    } catch {
      this.card = "failed";
      this.traces.error = "a part of the page did not load";
    }
    this.requestUpdate();
  }
}

export const panel = definePanel("ds-explainer", Explainer);
