import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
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
import { sectionStyles, summaryStyles } from "../../kit/sidebar-styles.js";
import { foresightSwitch } from "./foresight.js";
import { summary } from "./summary.js";
import "./topology.js";

export const SIDEBAR_PARTS = ["summary", "comparison", "method", "hindsight", "topology", "costs", "generator"];

const generatorPanel: LazyPanel = async () => (await import("./generator.js")).panel;
const methodsPanel: LazyPanel = async () => (await import("./methods.js")).panel;

/** What the plan costs, and the settings that it follows from. */
class Sidebar extends StoreElement {
  /** Whether the reader has asked how close the plan is to the best. */
  @state() private probing = false;
  private method?: string;
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
    sectionStyles,
    summaryStyles,
    css`
      :host, .group { display: flex; flex-wrap: wrap; gap: 18px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 12px; }
    `,
  ];

  /** A scenario that names another method unfolds the methods. */
  protected override willUpdate(): void {
    const { method = "best" } = this.store.wanted?.settings ?? {};
    this.probing ||= method !== "best" && method !== this.method;
    this.method = method;
  }

  protected override render(): unknown {
    const { store } = this;
    const { shown, wanted } = store;
    if (!shown || !wanted) return nothing;
    const part = (name: string, content: () => TemplateResult) => (store.shows(name) ? content() : nothing);
    const live = store.mode.live && features.live;
    // What a node did is no method's choice.
    const planned = live || !showsAsCarried(shown) || !store.shows("hindsight");
    const compared = store.mode.name === "plan" && (store.shows("method") || store.shows("comparison"));
    const methods = compared ? lazy(store, methodsPanel) : nothing;
    const isFolded = store.layout.ownPage === true && !hasStatement(shown.solution);
    const fold = { isOpen: this.probing, toggle: (isOpen: boolean) => (this.probing = isOpen), methods };
    const results = live
      ? lazy(store, live.sidebar)
      : store.mode.routing && features.firstCome
        ? lazy(store, features.firstCome)
        : part("summary", () => summary(store, shown, isFolded ? fold : undefined));
    const choices = html`<div class="group" ?hidden=${!planned}>
      ${isFolded ? nothing : methods}
      ${part("topology", () => html`<ds-topology .store=${store}></ds-topology>`)}
    </div>`;
    // A statement turns on its prices, so they stand next to it.
    const pricesFirst = hasStatement(shown.solution);
    // A live run invents prices of its own, from its history alone.
    const priced = !live || !shown.solution.summary.costs_chosen;
    const costs = priced ? part("costs", () => html`<ds-costs .store=${store}></ds-costs>`) : nothing;
    const { generating = false } = store.layout;
    const generator = part(
      "generator",
      () => html`<details .open=${generating} @toggle=${({ target }: Event) => store.arrange({ generating: (target as HTMLDetailsElement).open })}>
      <summary>Generate payments ${icons.right}</summary>${generating ? lazy(store, generatorPanel) : nothing}</details>`,
    );
    return html`<div class="group results">
        ${part("hindsight", () => foresightSwitch(store))}
        ${results}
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
