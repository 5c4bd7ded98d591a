import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { features } from "../features.js";
import type { Action } from "../kit/feature.js";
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
/** With more buttons than this, a narrow header folds them into a menu. */
const MOST_UNFOLDED = 2;

class Header extends StoreElement {
  /** On a page of its own, the name is the page's heading. */
  @property({ type: Boolean }) fill = false;
  @state() private open = false;
  protected override watches: readonly Change[] = ["layout"];

  static override styles = [
    shared,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 18px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      nav, .actions { display: flex; flex-wrap: wrap; gap: 2px; }
      nav button { color: var(--ds-muted); }
      nav button[aria-current="true"] { background: var(--ds-wash); color: var(--ds-ink); }
      .ways { display: flex; gap: 8px; margin-left: auto; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      button.menu, .end .icon .label { display: none; }
      .ways + .start { margin-left: -10px; }
      @container (width < 1340px) {
        :host { column-gap: 10px; }
        .ways + .start { margin-left: -4px; }
        .actions button, nav button { padding: 0 8px; }
        .end .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (920px <= width < 1100px) {
        .start .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (width < 920px) {
        :host { gap: 0 4px; padding-block: 4px; }
        button.menu { display: inline-flex; }
        .menu[aria-expanded="true"] { background: var(--ds-wash); }
        .folds:is(nav, .actions) { display: none; order: 1; flex-basis: 100%; margin: 4px 0 0; padding-top: 4px; border-top: 1px solid var(--ds-line); }
        .folds.open:has(button) { display: grid; grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); }
        .folds:is(nav, .actions) button { justify-content: start; width: auto; padding: 0 8px; color: var(--ds-ink); }
        .folds.end button .label { display: inline; position: static; width: auto; clip-path: none; }
      }
      @container (width < 400px) {
        .brand { gap: 5px; font-size: 17px; }
        .ways { gap: 2px; }
        .primary svg { display: none; }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const views = [{ id: "playground", label: "Playground" }, ...features.views.filter(({ id }) => store.shows(id))];
    const offered = features.actions.filter(({ id }) => store.shows(id));
    const button = (action: Action) => html`<button class=${action.primary ? "primary" : "quiet"} title=${action.label}
      @click=${() => this.run(action)}>${action.icon}<span class=${action.icon ? "label" : ""}>${action.label}</span></button>`;
    const actions = (side: Action["side"]) => offered.filter((each) => each.side === side && !each.primary).map(button);
    const tool = (label: string, picture: TemplateResult, run: Action["run"]) =>
      html`<button class="icon" aria-label=${label} title=${label} @click=${() => this.run({ run })}>${picture}<span class="label">${label}</span></button>`;
    const theme = store.scheme === "dark" ? "light" : "dark";
    const nav = views.map(
      ({ id, label }) => html`<button class="quiet" aria-current=${id === store.layout.view}
        @click=${() => this.run({ run: () => store.arrange({ view: id }) })}>${label}</button>`,
    );
    const folds = offered.length + views.length - 1 > MOST_UNFOLDED;
    const folding = folds ? `folds ${this.open ? "open" : ""}` : "";
    const menu = html`<button class="icon menu" aria-label="Menu" aria-expanded=${this.open} @click=${() => (this.open = !this.open)}>${MENU}</button>`;
    return html`${this.fill ? html`<h1 class="brand">${brand}</h1>` : html`<span class="brand">${brand}</span>`}
      ${views.length > 1 ? html`<nav class=${folding} aria-label="Views">${nav}</nav>` : nothing}
      <div class="ways">${offered.filter(({ primary }) => primary).map(button)}${folds ? menu : nothing}</div>
      <div class="actions start ${folding}">${actions("start")}</div>
      <div class="actions end ${folding}">
        ${actions("end")}
        ${this.fill ? tool(`Use the ${theme} theme`, icons.theme, () => store.arrange({ theme })) : nothing}
        ${tool("How it works", icons.help, async () => (await import("./help.js")).openHelp(store))}
      </div>`;
  }

  private async run(action: Pick<Action, "run">): Promise<void> {
    // The button pressed is about to be folded away, and a dialog needs a place to hand the focus back to.
    if (this.open) this.renderRoot.querySelector<HTMLElement>(".menu")?.focus();
    this.open = false;
    try {
      await action.run(this.store);
    } catch (error) {
      this.store.fail(error);
    }
  }
}

define("ds-header", Header);
