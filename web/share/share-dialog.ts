import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { copyField } from "../kit/copy-field.js";
import { dialogStyles, LinkDialog, localNotice } from "../kit/dialog-base.js";
import { save } from "../kit/save.js";
import { LONGEST_ADDRESS, lengthWarning } from "../link/length.js";
import { fragmentOf, siteOf } from "../link/site.js";
import { type View, viewOf } from "../link/view.js";
import { definePanel } from "../state/store-element.js";
import { checkbox } from "../ui/controls.js";
import { formatCount, formatNumber } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { scenarioJson } from "./export/data.js";

class ShareDialog extends LinkDialog {
  static override styles = dialogStyles;
  /** As it was when the dialog opened. */
  private view: View = {};
  @state() private atStep = true;
  @state() private playing = false;

  protected override firstUpdated(): void {
    this.view = viewOf(this.store);
    this.playing = this.view.play === 1;
    this.write();
  }

  private write(): void {
    const place: View = this.atStep ? {} : { step: 0, payment: undefined };
    const view: View = { ...this.view, ...place, play: this.playing ? 1 : undefined };
    this.writeLink((signal) => fragmentOf(this.store, view, signal));
  }

  private option(label: string, name: "atStep" | "playing"): TemplateResult {
    return checkbox(label, this[name], (checked) => {
      this[name] = checked;
      this.write();
    });
  }

  private saveScenario(): void {
    this.attempt(async (signal) => save(this.shown, "scenario.json", await scenarioJson(this.shown, signal)));
  }

  protected override render(): TemplateResult {
    const { link } = this;
    const { step } = this.view;
    const warning = lengthWarning(link.length);
    return html`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${link.length > LONGEST_ADDRESS ? nothing : copyField("Link", link ? formatCount(link.length, "character") : "Writing…", link)}
      <div>
        ${step ? this.option(`Open at payment ${formatNumber(step)}`, "atStep") : nothing}
        ${this.option("Start playing", "playing")}
      </div>
      ${warning ? html`<p class="notice" role="alert">${warning}</p>` : nothing}
      ${this.failureNotice()}
      ${
        warning || this.failure
          ? html`<div><button type="button" @click=${this.saveScenario}>${icons.download} Download the scenario file</button></div>`
          : nothing
      }
      ${localNotice(siteOf(this.store) ?? "")}
    </div>`;
  }
}

export const panel = definePanel("ds-share-dialog", ShareDialog);
