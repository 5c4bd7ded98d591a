import { css, html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { features } from "../features.js";
import type { Action } from "../kit/feature.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";

const brand = html`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`;

class Header extends StoreElement {
  /** On a page of its own, the name is the page's heading. */
  @property({ type: Boolean }) fill = false;
  protected override watches: readonly Change[] = ["layout"];

  static override styles = [
    shared,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 22px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      nav, .actions { display: flex; flex-wrap: wrap; gap: 2px; }
      nav button { color: var(--ds-muted); }
      nav button[aria-current="true"] { background: var(--ds-wash); color: var(--ds-ink); }
      .start { margin-left: auto; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      .primary { margin-right: 6px; }
      @container (width < 1120px) {
        :host { column-gap: 10px; }
        .end button { padding: 0 8px; }
        .end .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (width < 900px) {
        :host { column-gap: 0; padding-block: 6px; }
        .end { margin-left: auto; }
        .start, nav { order: 1; margin: 0; }
        .start { margin-block: 2px; }
        nav { margin-right: auto; }
        .start button, nav button { padding: 0 8px; }
        :host::after { content: ""; flex-basis: 100%; }
      }
      @container (width < 600px) {
        :host { padding-block: 4px 0; row-gap: 0; }
        nav, .start { flex-basis: 100%; }
        nav button, .start button { flex: auto; }
        nav { order: 2; margin: 0 0 -1px; }
        nav button, nav button[aria-current="true"] { min-height: 34px; border-width: 0 0 2px; border-radius: 0; background: none; }
        nav button[aria-current="true"] { border-color: var(--ds-ink); }
        .end { gap: 0; }
        .end button, .end button.icon { width: 36px; }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const views = [{ id: "playground", label: "Playground" }, ...features.views.filter(({ id }) => store.shows(id))];
    const actions = (side: Action["side"]) =>
      features.actions
        .filter((action) => action.side === side && store.shows(action.id))
        .map(
          (
            action,
          ) => html`<button class=${action.primary ? "primary" : "quiet"} title=${action.label} @click=${() => this.run(action)}>
            ${action.icon}<span class=${action.icon ? "label" : ""}>${action.label}</span>
          </button>`,
        );
    const theme = store.scheme === "dark" ? "light" : "dark";
    const nav = views.map(
      ({ id, label }) =>
        html`<button class="quiet" aria-current=${id === store.layout.view} @click=${() => store.arrange({ view: id })}>${label}</button>`,
    );
    return html`${this.fill ? html`<h1 class="brand">${brand}</h1>` : html`<span class="brand">${brand}</span>`}
      ${views.length > 1 ? html`<nav aria-label="Views">${nav}</nav>` : nothing}
      <div class="actions start">${actions("start")}</div>
      <div class="actions end">
        ${actions("end")}
        ${this.fill ? iconButton(`Use the ${theme} theme`, icons.theme, () => store.arrange({ theme })) : nothing}
        ${iconButton("How it works", icons.help, () => this.run({ run: async () => (await import("./help.js")).openHelp(store) }))}
      </div>`;
  }

  private async run(action: Pick<Action, "run">): Promise<void> {
    try {
      await action.run(this.store);
    } catch (error) {
      this.store.fail(error);
    }
  }
}

define("ds-header", Header);
