import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { features } from "../../features.js";
import { showsAsCarried } from "../../kit/as-carried.js";
import type { LazyPanel } from "../../kit/feature.js";
import type { Change } from "../../state/store.js";
import { StoreElement } from "../../state/store-element.js";
import { define } from "../../ui/define.js";
import { icons } from "../../ui/icons.js";
import { hasStatement } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import { lazy } from "../lazy.js";
import "./costs.js";
import { foresightSwitch } from "./foresight.js";
import "./methods.js";
import { sectionStyles, summaryStyles } from "../../kit/sidebar-styles.js";
import { summary } from "./summary.js";
import { topology } from "./topology.js";

export const SIDEBAR_PARTS = ["summary", "comparison", "method", "hindsight", "topology", "costs", "generator"];

const generatorPanel: LazyPanel = async () => (await import("./generator.js")).panel;

/** What the plan costs, and the settings that it follows from. */
class Sidebar extends StoreElement {
  /** Shows fewer figures until asked. */
  @property({ type: Boolean }) brief = false;
  @state() private generating = false;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    css`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 12px; }
    `,
  ];

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const part = (name: string, content: () => TemplateResult) => (store.shows(name) ? content() : nothing);
    const live = store.mode.live && features.live;
    // What a node did is no method's choice.
    const planned = live || !showsAsCarried(shown) || !store.shows("hindsight");
    const choices = html`<div class="group" ?hidden=${!planned}>
      ${!live && (store.shows("method") || store.shows("comparison")) ? html`<ds-methods .store=${store} .brief=${this.brief}></ds-methods>` : nothing}
      ${part("topology", () => topology(store, shown, wanted))}
    </div>`;
    // A statement turns on its prices, so they stand next to it.
    const pricesFirst = hasStatement(shown.solution.summary);
    // A live run invents prices of its own, from its history alone.
    const priced = !live || !shown.solution.summary.costs_chosen;
    const costs = priced ? part("costs", () => html`<ds-costs .store=${store}></ds-costs>`) : nothing;
    const generator = part(
      "generator",
      () => html`<details @toggle=${() => (this.generating = true)}>
      <summary>Generate traffic ${icons.right}</summary>${this.generating ? lazy(store, generatorPanel) : nothing}</details>`,
    );
    return html`<div class="group results">
        ${part("hindsight", () => foresightSwitch(store))}
        ${live ? lazy(store, live.sidebar) : part("summary", () => summary(store, shown))}
      </div>
      ${pricesFirst ? nothing : choices}
      <div class="group">
        ${costs}
        ${pricesFirst ? nothing : generator}
      </div>
      ${pricesFirst ? html`${choices}<div class="group">${generator}</div>` : nothing}`;
  }
}

define("ds-sidebar", Sidebar);
