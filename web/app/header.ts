import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { features } from "../features.js";
import type { Action, Section } from "../kit/feature.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import { icon, icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";

const brand = html`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`;

const MENU = icon("M2.5 4h11M2.5 8h11M2.5 12h11");
const PLAYGROUND = { id: "playground", label: "Playground" };

class Header extends StoreElement {
  @state() private open = false;
  private opening?: AbortController;
  protected override watches: readonly Change[] = ["layout"];

  static override styles = [
    shared,
    css`
      :host { position: relative; display: flex; align-items: center; gap: 4px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      .back { margin-left: 12px; }
      .ways { display: flex; gap: 4px; margin-left: auto; }
      .ways .primary { margin-right: 6px; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      .menu[aria-expanded="true"] { background: var(--ds-wash); }
      nav {
        position: absolute; top: calc(100% - 4px); right: var(--ds-gutter); z-index: 4; display: grid; min-width: 210px; padding: 6px;
        border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); box-shadow: var(--ds-shadow);
      }
      nav button { justify-content: start; }
      nav button[aria-current="true"] { background: var(--ds-wash); }
      nav div { display: grid; }
      nav div:has(button) + div:has(button) { margin-top: 4px; padding-top: 4px; border-top: 1px solid var(--ds-line); }
      @container (width >= 860px) { nav .narrow { display: none; } nav .narrow + div { margin: 0 !important; padding: 0 !important; border: 0 !important; } }
      @container (width < 860px) { :host { padding-block: 4px; } .ways .quiet, .back { display: none; } }
      @container (width < 400px) {
        .brand { gap: 5px; font-size: 17px; }
        .ways .primary { margin: 0; }
        .primary svg { display: none; }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { store, open } = this;
    const { ownPage, view } = store.layout;
    const button = (
      action: Omit<Action, "id">,
      current?: boolean,
    ) => html`<button class=${action.primary ? "primary" : "quiet"}
      aria-current=${current ?? nothing} @click=${() => this.run(action)}>${action.icon}${action.label}</button>`;
    const viewButton = ({ id, label }: Omit<Section, "load">) =>
      button({ label, run: () => store.arrange({ view: id }) }, id === view);
    const offered = features.actions.filter(
      ({ id, place }) => store.shows(id) && !(place === "shared" && store.shows("share")),
    );
    const inBar = offered.filter(({ place }) => place !== "menu");
    const views = features.views.filter(({ id }) => store.shows(id));
    const theme = store.scheme === "dark" ? "light" : "dark";
    const back = html`<button class="quiet back" @click=${() => store.arrange({ view: PLAYGROUND.id })}>${icons.left} Back to the playground</button>`;
    const menu = html`<nav aria-label="Menu">
      <div class="narrow">${inBar.filter(({ primary }) => !primary).map((action) => button(action))}</div>
      <div>${views.length > 0 ? [PLAYGROUND, ...views].map(viewButton) : nothing}</div>
      <div>
        ${offered.filter(({ place }) => place === "menu").map((action) => button(action))}
        ${ownPage ? button({ label: `Use the ${theme} theme`, run: () => store.arrange({ theme }) }) : nothing}
        ${button({ label: "How it works", run: async () => (await import("./help.js")).openHelp(store) })}
      </div>
    </nav>`;
    return html`${ownPage ? html`<h1 class="brand">${brand}</h1>` : html`<span class="brand">${brand}</span>`}
      ${view === PLAYGROUND.id ? nothing : back}
      <div class="ways">${inBar.map((action) => button(action))}</div>
      <button class="icon menu" aria-label="Menu" title="Menu" aria-expanded=${open} @click=${() => (this.open = !open)}>${MENU}</button>
      ${open ? menu : nothing}`;
  }

  /** An open menu closes at Escape, and at a press anywhere else. */
  protected override updated(): void {
    this.opening?.abort();
    this.toggleAttribute("open", this.open);
    if (!this.open) return;
    this.opening = new AbortController();
    const close = (event: Event): void => {
      if (event instanceof KeyboardEvent ? event.key === "Escape" : !event.composedPath().includes(this)) this.close();
    };
    for (const type of ["keydown", "pointerdown"]) document.addEventListener(type, close, this.opening);
  }

  /** The button with the focus is about to go, and a dialog needs a place to hand the focus back to. */
  private close(): void {
    if (this.open && this.matches(":focus-within")) this.renderRoot.querySelector<HTMLElement>(".menu")?.focus();
    this.open = false;
  }

  private async run(action: Pick<Action, "run">): Promise<void> {
    this.close();
    try {
      await action.run(this.store);
    } catch (error) {
      this.store.fail(error);
    }
  }
}

define("ds-header", Header);
