import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { copyField } from "../kit/copy-field.js";
import { dialogStyles, localNotice, OutputDialog, rangeAt, rangeFields } from "../kit/dialog-base.js";
import { LONGEST_ADDRESS } from "../link/length.js";
import { fragmentOf, siteOf } from "../link/site.js";
import { viewOf } from "../link/view.js";
import type { Loop, Theme } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { checkbox, type Options, segmented } from "../ui/controls.js";
import { formatCount } from "../ui/format.js";
import { type Attributes, elementSnippet, iframeSnippet } from "./snippets.js";

/** The parts of attribute `show`, in the sets that people choose between. */
const PART_SETS: Options<string> = [
  ["title", "Title and story"],
  ["network", "Network"],
  ["transport timeline", "Playback controls"],
  ["explanation", "Why each decision"],
  ["summary comparison", "Cost of the plan"],
  ["topology method", "Choice of network and method"],
  ["costs", "Price sliders"],
  ["tabs", "Tables and charts"],
  ["editing", "Readers can edit"],
  ["header", "Toolbar"],
];
const THEMES: Options<Theme> = [
  ["auto", "Reader’s"],
  ["light", "Light"],
  ["dark", "Dark"],
];

interface Embedding {
  parts: string[];
  autoplay: boolean;
  loop?: Loop;
  theme: Theme;
}

class EmbedDialog extends OutputDialog {
  @state() private fragment = "";
  @state() private height = 560;
  @state() private embedding: Embedding = {
    parts: PART_SETS.slice(1, 4).map(([parts]) => parts),
    autoplay: true,
    theme: "auto",
  };
  private readonly measure = new ResizeObserver(([{ contentRect }]) => {
    this.height = Math.ceil(contentRect.height) + 1;
  });

  static override styles = [
    dialogStyles,
    css`
      .columns { display: grid; grid-template-columns: 200px minmax(0, 1fr); gap: 20px; }
      .snippets { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 14px 20px; --ds-lines: 3; }
      fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
      legend { padding: 0 0 4px; font-weight: 600; }
      .preview { max-height: max(320px, 100dvh - 260px); overflow: auto; border-radius: 10px; }
      @container (width < 640px) {
        .columns, .snippets { grid-template-columns: minmax(0, 1fr); }
        .parts { display: grid; grid-template-columns: auto auto; column-gap: 8px; }
        .preview { max-height: none; }
      }
    `,
  ];

  protected override firstUpdated(): void {
    // The dialog's own controls decide about playing and looping, and a figure has no lesson or other view.
    const { play, loop, view, guide, ...rest } = viewOf(this.store);
    if (loop) this.choose({ loop: rangeAt(this.store.playback) });
    const { title, story } = this.store.shown?.prepared.settings ?? {};
    if (title || story) this.togglePart("title", true);
    this.attempt(async (signal) => {
      const fragment = await fragmentOf(this.store, rest, signal);
      if (fragment.length <= LONGEST_ADDRESS) this.fragment = fragment;
      else {
        throw new Error(
          `At ${formatCount(fragment.length, "character")}, this scenario is too large to go inside a snippet. ` +
            'Export the scenario file, put it beside your page, and use <doublestar-playground src="scenario.json">.',
        );
      }
    });
    this.measure.observe(this.renderRoot.querySelector(".preview > div") as Element);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.measure.disconnect();
  }

  private choose(change: Partial<Embedding>): void {
    this.embedding = { ...this.embedding, ...change };
  }

  private togglePart(part: string, on: boolean): void {
    const parts = PART_SETS.map(([each]) => each).filter((each) =>
      each === part ? on : this.embedding.parts.includes(each),
    );
    // An empty `show` would show everything.
    this.choose(parts.length > 0 ? { parts } : {});
  }

  private get elementAttributes(): Attributes {
    const { parts, autoplay, loop, theme } = this.embedding;
    const all = {
      show: parts.join(" "),
      autoplay: autoplay ? "" : undefined,
      loop: loop && `${loop[0] + 1}-${loop[1]}`,
      theme: theme === "auto" ? undefined : theme,
    };
    return Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined);
  }

  private options(): TemplateResult {
    const { parts, autoplay, loop, theme } = this.embedding;
    const { playback } = this.store;
    return html`<div class="stack">
      <fieldset>
        <legend>Show</legend>
        <div class="parts">
          ${PART_SETS.map(([part, label]) => checkbox(label, parts.includes(part), (on) => this.togglePart(part, on)))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Playback</legend>
        ${checkbox("Play when in view", autoplay, (autoplay) => this.choose({ autoplay }))}
        ${playback.length > 0 ? checkbox("Loop", loop !== undefined, (on) => this.choose({ loop: on ? rangeAt(playback) : undefined })) : nothing}
        ${loop ? rangeFields(loop, playback.length, (loop) => this.choose({ loop })) : nothing}
      </fieldset>
      <fieldset><legend>Theme</legend>${segmented("Theme", THEMES, theme, (theme) => this.choose({ theme }))}</fieldset>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { fragment, elementAttributes: attributes } = this;
    const site = siteOf(this.store) ?? "";
    const { show, autoplay, loop, theme } = Object.fromEntries(attributes);
    const preview = html`<doublestar-playground link=${fragment} site=${site} show=${show} ?autoplay=${autoplay !== undefined}
      loop=${loop ?? nothing} theme=${theme ?? nothing}></doublestar-playground>`;
    return html`${this.failureNotice()}
      <div class="stack" ?hidden=${this.failure !== undefined}>
        <div class="columns">
          ${this.options()}
          <div class="preview" role="group" aria-label="Preview" tabindex="0"><div>${fragment ? preview : nothing}</div></div>
        </div>
        <div class="snippets">
          ${copyField("Element", "Your page’s scripts can drive it.", fragment && elementSnippet(site, fragment, attributes))}
          ${copyField("Iframe", "For sites that strip scripts.", fragment && iframeSnippet(site, fragment, attributes, this.height))}
        </div>
        ${localNotice(site)}
      </div>`;
  }
}

export const panel = definePanel("ds-embed-dialog", EmbedDialog);
