import { css, html, nothing } from "lit";
import { run } from "../../engine/engine.js";
import { channelName, goToTab, linkButton, paymentNumber, scrollTo } from "../../kit/pointers.js";
import { introduction } from "../../kit/sentences.js";
import { channelSelection } from "../../state/channels.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { shared } from "../../ui/styles.js";
import type { PaperTrace, Reversal } from "../../wasm/doublestar.js";
import { Batches } from "./batches.js";
import { cause, decision, type Links, tradeOff } from "./reversal.js";

/** Nobody reads a reason at a higher speed, so none is worked out. */
const FASTEST_READ = 10;

/** Why the current payment was accepted or rejected. */
export class Explainer extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "step", "playback", "selection"];
  private readonly reversals = new Batches<Reversal[]>(this);
  private readonly traces = new Batches<PaperTrace>(this);
  /** Fetched when a plan first needs it. */
  private card?: typeof import("./paper-card.js") | "fetching" | "failed";
  private revealing = false;

  static override styles = [
    shared,
    css`
      :host { container-type: inline-size; scroll-margin: 12px; }
      /* Room for a long reason, so that what follows stays put during playback. */
      .words { min-height: 72px; outline: none; }
      .prose { max-width: none; line-height: 1.4; }
      .prose b { font-weight: 600; }
      .prose + p { margin-top: 3px; }
      @container (width < 620px) { .words { min-height: 92px; } .prose { font-size: 16px; } }
      @container (width < 420px) { .words { min-height: 112px; } .prose { font-size: 15px; line-height: 1.35; } }
    `,
  ];

  private readonly links: Links = {
    payment: (index) =>
      linkButton(paymentNumber(index), () => {
        // The link is about to go, and would take the focus with it.
        this.renderRoot.querySelector<HTMLElement>(".words")?.focus({ preventScroll: true });
        this.store.select({ kind: "payment", index });
      }),
    channel: (index) => {
      const { store } = this;
      const shown = store.shown as Shown;
      const name = channelName(shown, index);
      if (!store.shows("tabs") || !store.shows("channels")) return name;
      return linkButton(name, () => {
        store.playback.pause();
        goToTab(this, store, "channels");
        store.select(channelSelection(shown.record.network, index));
      });
    },
  };

  /** Scrolls into view once the reason is complete, since only then is its height known. */
  reveal(): void {
    this.revealing = true;
    this.requestUpdate();
  }

  protected override updated(): void {
    if (!this.revealing || this.renderRoot.querySelector("[aria-busy=true]")) return;
    this.revealing = false;
    scrollTo(this);
  }

  protected override render(): unknown {
    const { shown, payment, playback } = this.store;
    if (!shown) return nothing;
    if (payment === undefined || payment >= shown.accepted.length) {
      return html`<div class="words"><p class="prose">${introduction(shown)}</p></div>`;
    }
    const readable = !playback.playing || playback.speed <= FASTEST_READ;
    const reversal = readable ? this.reversal(shown, payment) : undefined;
    const error = this.reversals.error ?? this.traces.error;
    const pending = !readable
      ? "Pause or slow down to see why."
      : error && `The reason could not be worked out: ${error}`;
    return html`<div class="words" tabindex="-1" aria-busy=${!reversal && !pending}>
        <p class="prose">${decision(shown, payment)}
          <span aria-live=${playback.playing ? "off" : "polite"}>${reversal ? cause(shown, payment, reversal, this.links) : nothing}</span></p>
        <p class="muted">${pending || (reversal && tradeOff(shown, payment, reversal))}</p>
      </div>
      ${shown.solution.summary.paper && readable ? this.paper(shown, payment) : nothing}`;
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
