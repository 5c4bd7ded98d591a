import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { hasUnopened } from "../network/balances.js";
import "../network/network-view.js";
import { describeNetwork } from "../kit/sentences.js";
import { type Change, DEFAULT_SCENARIO } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton, progressBar } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatCount } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { Stage } from "../wasm/doublestar.js";
import { legend, legendStyles } from "./legend.js";

const STAGES: Record<Stage, string> = {
  topology: "Choosing channels",
  bounds: "Proving bounds",
  deciding: "Deciding payments",
  comparing: "Comparing methods",
};

const LEDE =
  "Parties pay each other through channels of locked funds. Locking more costs money, but so does rejecting a payment.";

/** The network with its title, legend and progress. */
class Figure extends StoreElement {
  /** Says what generated payments are about, where no page or lesson around it does. */
  @property({ type: Boolean }) introduces = false;
  @state() private folded = false;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
    legendStyles,
    css`
      :host { position: relative; }
      .top { display: flex; align-items: center; gap: 8px; min-height: 32px; }
      .title { flex: 1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; }
      h2 { max-width: 100%; overflow: hidden; font-size: 19px; text-overflow: ellipsis; white-space: nowrap; }
      .history { display: flex; color: var(--ds-muted); }
      .frame { position: relative; }
      ds-network { height: var(--ds-network-height, var(--ds-natural-height)); }
      .busy {
        position: absolute; top: 6px; left: 50%; translate: -50%; width: max-content; max-width: 100%; padding: 6px 14px;
        border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface);
        animation: appear 0.5s steps(1, end);
      }
      /* A quick solve shows no bar at all. */
      @keyframes appear { from { visibility: hidden; } }
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; }
      .empty .row { justify-content: center; }
      .lede { margin-bottom: 8px; font: 15px/20px var(--ds-serif); text-wrap: pretty; }
      @container (width < 600px) { .lede { margin: 4px 0; font-size: 14px; line-height: 18px; } }
      .explained::part(zoom) { bottom: -32px; }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { shown, status, progress } = store;
    const busy = progressBar(progress ? STAGES[progress.stage] : "Solving", progress?.fraction, () => store.cancel());
    const empty = shown?.solution.parent.length === 0;
    const generated = shown?.prepared.settings.generator !== undefined;
    const explained = store.shows("legend") && shown !== undefined && !empty;
    return html`${store.shows("title") ? this.top() : nothing}
      ${this.introduces && generated ? html`<p class="lede muted">${LEDE}</p>` : nothing}
      <div class="frame">
        <ds-network class=${explained ? "explained" : ""} .store=${store}
          @fold=${({ detail }: CustomEvent<boolean>) => (this.folded = detail)}></ds-network>
        ${empty ? this.invitation() : nothing}
        ${status === "solving" ? html`<div class="busy">${busy}</div>` : nothing}
      </div>
      ${explained ? legend(this.folded, hasUnopened(shown)) : nothing}`;
  }

  private invitation(): TemplateResult {
    const { store } = this;
    const enter = (): Promise<void> =>
      import("./tabs/payment-forms.js").then(
        ({ openPaymentForm }) => openPaymentForm(store),
        (error: unknown) => store.fail(error),
      );
    return html`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!store.shows("editing")}>
        <button @click=${enter}>${icons.plus} Enter the first</button>
        <button @click=${() => store.load(DEFAULT_SCENARIO, { playing: true })}>${icons.shuffle} Generate some</button>
      </div>
    </div>`;
  }

  private top(): TemplateResult {
    const { store } = this;
    const { shown } = store;
    if (!shown) return html`<div class="top"></div>`;
    const { title, facts } = describeNetwork(shown);
    const content = html`<ul>${shown.notes.map((note) => html`<li>${note}</li>`)}</ul>`;
    const notes = html`<button class="link" @click=${() => store.openDialog({ title: "Notes on this data", content })}>${formatCount(shown.notes.length, "note")}</button>`;
    return html`<div class="top">
      <div class="title">
        <h2 title=${title}>${title || "Untitled"}</h2>
        <span class="muted">${facts}</span>
        ${shown.notes.length > 0 ? notes : nothing}
      </div>
      <div class="history" ?hidden=${!store.shows("editing")}>
        ${iconButton("Undo", icons.undo, () => store.undo(), store.canUndo)}
        ${iconButton("Redo", icons.redo, () => store.redo(), store.canRedo)}
      </div>
    </div>`;
  }
}

define("ds-figure", Figure);
