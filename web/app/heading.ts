import { css, html, nothing, type TemplateResult } from "lit";
import { features } from "../features.js";
import { describeNetwork } from "../kit/sentences.js";
import { EDITOR } from "../state/mode.js";
import type { Change, Shown } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatCount } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { lazy } from "./lazy.js";

const INTRODUCTION = html`<p class="story">On Bitcoin’s Lightning Network, two people lock money in a channel, drawn here as a bar, and then pay
  by shifting it from end to end. <b>Try it: drag from one person to another.</b></p>`;

/** The scenario's title and story, above the picture. */
class Heading extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
    css`
      .top { display: flex; align-items: start; gap: 8px; min-height: 32px; }
      .title { flex: 1; align-self: center; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; }
      h2 { min-width: 0; font-size: 19px; overflow-wrap: anywhere; }
      .history { display: flex; color: var(--ds-muted); }
      .story b { font-weight: 600; }
      .story, .answer { max-width: 108ch; margin-bottom: 6px; font: 15px/20px var(--ds-serif); overflow-wrap: anywhere; text-wrap: pretty; }
      /* A long story scrolls, so that the picture stays in view. */
      .own { max-height: 160px; overflow-y: auto; white-space: pre-line; }
      @container (width < 600px) {
        .top, .history button.icon { min-height: 30px; }
        .title { column-gap: 8px; }
        h2 { font-size: 17px; }
        .title .muted { font-size: 12px; }
        .introduced .facts { display: none; }
        .story, .answer { margin: 2px 0; font-size: 13.5px; line-height: 17px; }
        .own { max-height: 136px; }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { shown } = store;
    if (!shown) return html`<div class="top"></div>`;
    const { story, generator } = shown.prepared.settings;
    // Where no page, lesson or story says what generated payments are about.
    const introduced = store.layout.ownPage && store.layout.guide === undefined && generator !== undefined && !story;
    const { title, gloss, facts } = describeNetwork(shown);
    return html`<div class="top ${introduced ? "introduced" : ""}">
        <div class="title">
          <h2>${title || "Untitled"}</h2>
          <span class="muted">${gloss}<span class="facts" ?hidden=${store.isFresh}>${gloss && " · "}${facts}</span></span>
          ${this.notes(shown)}
        </div>
        <div class="history" ?hidden=${!store.shows("editing") || (store.isFresh && !store.canRedo)}>
          ${store.shows("new") && store.shows("header") ? iconButton("Open the editor", icons.edit, () => store.arrange({ mode: EDITOR })) : nothing}
          ${iconButton("Undo", icons.undo, () => store.undo(), store.canUndo)}
          ${iconButton("Redo", icons.redo, () => store.redo(), store.canRedo)}
        </div>
      </div>
      ${introduced ? INTRODUCTION : nothing}
      ${story ? html`<p class="story own" tabindex="0" dir="auto">${story}</p>` : nothing}
      ${story && features.answer && (store.mode.name === "plan" || store.mode.routing) ? lazy(store, features.answer) : nothing}`;
  }

  private notes({ notes }: Shown): unknown {
    if (notes.length === 0) return nothing;
    const content = html`<ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>`;
    const open = (): void => this.store.openDialog({ title: "Notes on this data", content });
    return html`<button class="link" @click=${open}>${formatCount(notes.length, "note")}</button>`;
  }
}

define("ds-heading", Heading);
