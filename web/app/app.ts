import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { features } from "../features.js";
import { StoreElement } from "../state/store-element.js";
import { define } from "../ui/define.js";
import "../ui/dialog.js";
import { shared } from "../ui/styles.js";
import { tokens } from "../ui/tokens.js";
import { lazy } from "./lazy.js";

/** The whole playground. With the attribute `fill`, it is laid out as a page of its own. */
export class App extends StoreElement {
  static override styles = [
    tokens,
    shared,
    css`:host { container-type: inline-size; background: var(--ds-paper); color: var(--ds-ink); font: 13.5px/1.45 var(--ds-sans); }`,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { dialog, view, tab, guide } = store.layout;
    this.setAttribute("scheme", store.scheme);
    const section =
      features.views.find(({ id }) => id === view) ?? (store.shown && features.tabs.find(({ id }) => id === tab));
    return html`<div class="stack" @dragover=${(event: Event) => event.preventDefault()} @drop=${this.drop}>
      <div class="row">
        ${features.actions.map(({ label, run }) => html`<button @click=${() => run(store)}>${label}</button>`)}
        ${features.views.map(({ id, label }) => html`<button @click=${() => store.arrange({ view: id })}>${label}</button>`)}
        ${features.tabs.map(({ id, label }) => html`<button role="tab" @click=${() => store.arrange({ tab: id })}>${label}</button>`)}
      </div>
      ${store.error ? html`<p class="notice error" role="alert">${store.error}</p>` : nothing}
      ${guide !== undefined && features.guide ? lazy(store, features.guide) : nothing}
      ${store.shown && features.explainer ? lazy(store, features.explainer) : nothing}
      ${section ? lazy(store, section.load) : nothing}
      ${dialog ? keyed(dialog, html`<ds-dialog heading=${dialog.title} ?wide=${dialog.wide} @close=${() => store.closeDialog()}>${dialog.content}</ds-dialog>`) : nothing}
    </div>`;
  }

  private drop(event: DragEvent): void {
    event.preventDefault();
    void features.receive?.(this.store, { files: [...(event.dataTransfer?.files ?? [])] });
  }
}

define("ds-app", App);
