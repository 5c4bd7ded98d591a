import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { query, state } from "lit/decorators.js";
import { dialogStyles, OutputDialog, rangeAt, rangeFields } from "../kit/dialog-base.js";
import { save } from "../kit/save.js";
import { type View, viewOf } from "../link/view.js";
import type { Loop } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { type Options, segmented } from "../ui/controls.js";
import { formatCount, formatNumber } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { channelsCsv, decisionsCsv, planJson, scenarioJson } from "./export/data.js";
import { gif } from "./export/gif.js";
import { painter, png, svg } from "./export/image.js";
import { offlinePage } from "./export/page.js";
import type { Look } from "./export/sheet.js";

type Maker = (signal: AbortSignal) => Blob | Promise<Blob>;

const SCHEMES: Options<Look["scheme"]> = [
  ["light", "Light"],
  ["dark", "Dark"],
];

class ExportDialog extends OutputDialog {
  @state() private scheme: Look["scheme"] = "light";
  @state() private range: Loop = [0, 0];
  @query("canvas") private preview!: HTMLCanvasElement;
  /** As it was when the dialog opened. */
  private view: View = {};

  static override styles = [
    dialogStyles,
    css`
      section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding: 14px 0; border-top: 1px solid var(--ds-line); }
      section:last-of-type { padding-bottom: 0; }
      .picture { display: grid; grid-template-columns: minmax(0, 1fr) 208px; gap: 8px 16px; align-items: start; }
      .picture .stack { gap: 8px; }
      canvas { width: 100%; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
      .clip { align-items: end; }
      .clip .range { width: 220px; }
      .status { position: sticky; bottom: 0; background: var(--ds-paper); }
      .status:has(*) { padding: 12px 0; }
      @container (width < 440px) { .picture { grid-template-columns: minmax(0, 1fr); } }
    `,
  ];

  private get look(): Look {
    return { shown: this.shown, scheme: this.scheme };
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    [this.view, this.scheme, this.range] = [viewOf(this.store), this.store.scheme, rangeAt(this.store.playback)];
  }

  protected override updated(changed: PropertyValues): void {
    // Progress changes nothing in the preview.
    if (!this.task.busy || changed.has("scheme")) painter(this.look, 0.5, this.preview).paint(this.view.step ?? 0);
  }

  private button(label: string, ending: string, make: Maker): TemplateResult {
    const download = async (signal: AbortSignal): Promise<void> => {
      const content = await make(signal);
      if (!signal.aborted) save(this.shown, ending, content);
    };
    return html`<button type="button" @click=${() => this.attempt(download, `Making the ${label}`)}>${icons.download} ${label}</button>`;
  }

  private section(title: string, about: string, content: TemplateResult): TemplateResult {
    return html`<section><div><h3>${title}</h3><p class="small muted">${about}</p></div>${content}</section>`;
  }

  private planSection(): TemplateResult {
    const { shown } = this;
    const flips = shown.prepared.settings.flips?.length;
    const about = [
      "The channels to open, with both balances, and the decision on each payment.",
      flips ? `It includes your ${formatCount(flips, "flipped decision")}.` : "",
      shown.finished ? "" : "This is the best plan so far: solving has not finished.",
    ];
    return this.section(
      "Plan",
      about.join(" "),
      html`<div class="row">
        ${this.button("Plan JSON", "plan.json", (signal) => planJson(shown, signal))}
        ${this.button("Channels CSV", "channels.csv", (signal) => channelsCsv(shown, signal))}
        ${this.button("Decisions CSV", "decisions.csv", (signal) => decisionsCsv(shown, signal))}
      </div>`,
    );
  }

  private pictureSection(): TemplateResult {
    const { step = 0 } = this.view;
    const about =
      step > 0 ? `The network after payment ${formatNumber(step)}.` : "The network with its opening balances.";
    return html`<section class="picture">
      <div class="stack">
        <div><h3>Picture</h3><p class="small muted">${about}</p></div>
        <div class="row">
          ${this.button("SVG", "network.svg", () => svg(this.look, step))}
          ${this.button("PNG", "network.png", () => png(this.look, step))}
          ${segmented("Colours", SCHEMES, this.scheme, (scheme) => (this.scheme = scheme))}
        </div>
      </div>
      <canvas role="img" aria-label="Preview of the picture"></canvas>
    </section>`;
  }

  private animationSection(): unknown {
    const { length } = this.store.playback;
    if (length === 0) return nothing;
    return this.section(
      "Animation",
      "Each payment takes a second, or less to fit in half a minute.",
      html`<div class="row clip">
        ${rangeFields(this.range, length, (range) => (this.range = range))}
        ${this.button("GIF", "animation.gif", (signal) => gif(this.look, this.range, signal, this.task.progress))}
      </div>`,
    );
  }

  protected override render(): TemplateResult {
    const everything = html`<div class="row">
      ${this.button("Offline HTML", "playground.html", (signal) => offlinePage(this.store, this.view, signal))}
      ${this.button("Scenario JSON", "scenario.json", (signal) => scenarioJson(this.shown, signal))}
    </div>`;
    const notLive = html`<p class="notice">The plan, picture and animation here are those with foresight, not what is shown live.</p>`;
    return html`${this.store.mode.live || this.store.mode.play ? notLive : nothing}${this.planSection()}${this.pictureSection()}${this.animationSection()}
      ${this.section("To open again", "This playground as one file that needs no connection, or the scenario alone.", everything)}
      <div class="status">
        ${this.task.busy ? this.task.status() : this.failureNotice()}
      </div>`;
  }
}

export const panel = definePanel("ds-export-dialog", ExportDialog);
