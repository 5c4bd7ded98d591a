import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { features } from "../features.js";
import { showsAsCarried } from "../kit/as-carried.js";
import "../network/network-view.js";
import { type Change, DEFAULT_SCENARIO } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { progressBar } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { Stage } from "../wasm/doublestar.js";
import "./heading.js";
import { lazy } from "./lazy.js";
import { legend, legendStyles } from "./legend.js";

const STAGES: Record<Stage, string> = {
  topology: "Choosing channels",
  bounds: "Proving bounds",
  deciding: "Deciding payments",
  comparing: "Comparing methods",
};

/** The network with its title, legend and progress. */
class Figure extends StoreElement {
  @state() private folded = false;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
    legendStyles,
    css`
      /* The picture takes up what the words leave, whatever their font. */
      :host { position: relative; display: flex; flex-direction: column; min-height: var(--ds-figure-height, 0); }
      .frame { position: relative; flex: 1; display: grid; }
      ds-lazy { display: grid; }
      ds-network { min-height: var(--ds-network-height, var(--ds-natural-height)); }
      .busy {
        position: absolute; top: 6px; left: 50%; translate: -50%; width: max-content; max-width: 100%; padding: 6px 14px;
        border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface);
        animation: appear 0.5s steps(1, end);
      }
      /* A quick solve shows no bar at all. */
      @keyframes appear { from { visibility: hidden; } }
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; }
      .empty .row { justify-content: center; }
      @container (width < 900px) { :host([guided]) :is(ds-heading, .legend) { display: none; } }
      .explained::part(zoom) { bottom: -32px; }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { shown, status, progress } = store;
    const planned = store.mode.name === "plan";
    const stage = progress ? STAGES[progress.stage] : "Solving";
    const busy = progressBar(planned ? stage : "Planning with foresight", progress?.fraction, () => store.cancel());
    const empty = shown?.prepared.traffic.names.length === 0;
    const live = !empty && store.mode.live && features.live;
    const explained = store.shows("legend") && shown !== undefined && !empty;
    return html`${store.shows("title") ? html`<ds-heading .store=${store}></ds-heading>` : nothing}
      <div class="frame" @fold=${({ detail }: CustomEvent<boolean>) => (this.folded = detail)}>
        ${live ? lazy(store, live.picture) : html`<ds-network class=${explained ? "explained" : ""} .store=${store}></ds-network>`}
        ${empty ? this.invitation() : nothing}
        ${status === "solving" ? html`<div class="busy">${busy}</div>` : nothing}
      </div>
      ${explained ? legend(shown, this.folded, store.mode.live !== undefined || shown.record.open.includes(0), planned && showsAsCarried(shown)) : nothing}`;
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
}

define("ds-figure", Figure);
