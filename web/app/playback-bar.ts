import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { features } from "../features.js";
import "../kit/timeline.js";
import type { Change } from "../state/store.js";
import { StoreElement } from "../state/store-element.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatNumber, formatShort } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import "./lazy.js";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 10, 30, 100, 1000, 10_000, 100_000];

/** Play, pause, step and speed, around the timeline. */
class PlaybackBar extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "playback", "layout"];

  static override styles = [
    shared,
    css`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      [part="timeline"] { display: block; flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        [part="timeline"] { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { playback } = store;
    const line = store.mode.live
      ? html`<ds-lazy part="timeline" .store=${store} .load=${features.live?.timeline}></ds-lazy>`
      : html`<ds-timeline part="timeline" .store=${store}></ds-timeline>`;
    const timeline = store.shows("timeline") ? line : nothing;
    if (!store.shows("transport")) return html`${timeline}`;
    const any = playback.length > 0;
    const label = playback.playing && any ? "Pause" : "Play";
    const useful = SPEEDS.filter((speed) => speed <= Math.max(4, playback.length / 3));
    const speeds = [...new Set([...useful, playback.speed])].sort((a, b) => a - b);
    const choose = (event: Event): void => playback.setSpeed(speeds[(event.target as HTMLSelectElement).selectedIndex]);
    return html`<div class="buttons" role="group" aria-label="Playback">
        ${store.isFresh ? nothing : iconButton("To the start", icons.first, () => playback.seek(0), any)}
        ${iconButton("Step back", icons.left, () => playback.back(), any)}
        <button class="play primary" aria-label=${label} title=${label} ?disabled=${!any} @click=${() => playback.toggle()}>
          ${label === "Pause" ? icons.pause : icons.play}
        </button>
        ${iconButton("Step forward", icons.right, () => playback.forward(), any)}
        ${store.isFresh ? nothing : iconButton("To the end", icons.last, () => playback.seek(playback.length), any)}
      </div>
      ${timeline}
      <select aria-label="Speed" title="Speed" @change=${choose}>
        ${speeds.map((speed) => html`<option .selected=${live(speed === playback.speed)}>${(speed < 1e4 ? formatNumber : formatShort)(speed)}×</option>`)}
      </select>`;
  }
}

define("ds-playback-bar", PlaybackBar);
