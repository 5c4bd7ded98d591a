import { css, html, nothing, type TemplateResult } from "lit";
import "../network/network-view.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton, progressBar } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatCount } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { Stage } from "../wasm/doublestar.js";
import { describeNetwork } from "./sentences.js";

const STAGES: Record<Stage, string> = {
  topology: "Choosing channels",
  bounds: "Proving bounds",
  deciding: "Deciding payments",
  comparing: "Comparing methods",
};

const legend = html`<ul class="legend small muted" aria-label="Legend">
  <li><i class="bar"></i>A channel’s funds, split between its two ends</li>
  <li><i class="coin"></i>Accepted</li>
  <li><i class="cross">${icons.close}</i>Rejected</li>
</ul>`;

/** The network with its title, legend and progress. */
class Figure extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "status", "layout"];

  static override styles = [
    shared,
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
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; pointer-events: none; }
      .legend { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 18px; padding: 4px 0 0; list-style: none; }
      li { display: flex; align-items: center; gap: 6px; }
      i { flex: none; forced-color-adjust: none; }
      .bar { width: 36px; height: 8px; background: linear-gradient(90deg, var(--ds-own) 20px, var(--ds-ink) 0 22px, var(--ds-other) 0); }
      .coin { width: 11px; height: 11px; border-radius: 50%; background: var(--ds-accept); }
      .cross { display: flex; border-radius: 2px; background: var(--ds-reject); color: var(--ds-paper); }
      .cross svg.icon { width: 12px; height: 12px; stroke-width: 2.2; }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { shown, status, progress } = store;
    const busy = progressBar(progress ? STAGES[progress.stage] : "Solving", progress?.fraction, () => store.cancel());
    return html`${store.shows("title") ? this.top() : nothing}
      <div class="frame">
        <ds-network .store=${store}></ds-network>
        ${status === "solving" ? html`<div class="busy">${busy}</div>` : nothing}
        ${shown?.solution.parent.length === 0 ? html`<p class="empty prose muted">There are no payments yet.</p>` : nothing}
      </div>
      ${store.shows("legend") ? legend : nothing}`;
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
        <h2>${title || "Untitled"}</h2>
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
