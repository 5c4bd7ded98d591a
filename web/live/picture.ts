import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { linkButton } from "../kit/pointers.js";
import { modeOf } from "../state/mode.js";
import { definePanel } from "../state/store-element.js";
import "../network/network-view.js";
import { shared } from "../ui/styles.js";
import { LiveElement } from "./session.js";
import { periodName } from "./words.js";

/** The network as the policy has it, under the name of the period. */
class LivePicture extends LiveElement {
  static override styles = [
    shared,
    css`
      :host { position: relative; min-height: var(--ds-network-height, var(--ds-natural-height)); }
      ds-network { position: absolute; inset: 0; }
      @container (width < 600px) { ds-network { top: 22px; } }
      .explained::part(zoom) { bottom: -32px; }
      .period {
        position: absolute; top: 0; right: 0; padding: 2px 10px; border-radius: 12px; background: var(--ds-wash);
        font-variant-numeric: tabular-nums; pointer-events: none; animation: open 1.6s ease-in;
      }
      @keyframes open { from { background: var(--ds-highlight); box-shadow: 0 0 0 2px var(--ds-accent); } }
      .status { position: absolute; top: 40%; left: 50%; translate: -50%; width: max-content; max-width: min(100%, 460px); text-align: center; }
      .working { padding: 6px 14px; border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface); animation: appear 0.5s steps(1, end); }
      @keyframes appear { from { visibility: hidden; } }
    `,
  ];

  protected override render(): TemplateResult {
    const { store } = this;
    const { played, task } = this.session;
    const period = played && periodName(played.liveRun, store.playback.step);
    const { live } = store.mode;
    const usual = linkButton("Use the usual period", () =>
      store.arrange({ mode: modeOf({ ...live, period: undefined }) }),
    );
    const stuck = !played && !task.busy && live?.period !== undefined;
    return html`${played ? html`<ds-network class=${store.shows("legend") ? "explained" : ""} .store=${store} .frames=${played.frames}></ds-network>` : nothing}
      ${period ? keyed(period, html`<p class="period small"><b>Live</b> · ${period}</p>`) : nothing}
      <div class="status stack">${task.status()}${stuck ? html`<p>${usual}</p>` : nothing}</div>`;
  }
}

export const panel = definePanel("ds-live-picture", LivePicture);
