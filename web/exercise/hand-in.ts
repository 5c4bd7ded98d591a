import { html, nothing, type TemplateResult } from "lit";
import { copyField } from "../kit/copy-field.js";
import { dialogStyles, LinkDialog } from "../kit/dialog-base.js";
import { save } from "../kit/save.js";
import { LONGEST_CHAT_LINK } from "../link/length.js";
import { fragmentOf } from "../link/site.js";
import type { Store } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { icons } from "../ui/icons.js";

/** A student who hands in again need not type it again. */
const names = new WeakMap<Store, string>();

class HandIn extends LinkDialog {
  static override styles = dialogStyles;

  protected override firstUpdated(): void {
    this.write();
  }

  private write(): void {
    const { store } = this;
    const view = { student: names.get(store)?.trim() || undefined, game: store.mode.play };
    this.writeLink((signal) => fragmentOf(store, view, signal));
  }

  protected override render(): TemplateResult {
    const { store, link } = this;
    const sign = (event: Event): void => {
      names.set(store, (event.target as HTMLInputElement).value);
      this.write();
    };
    const download = (): void => save(this.shown, "answer.txt", new Blob([`${link}\n`], { type: "text/plain" }));
    return html`<div class="stack">
      <label class="field"><span>Your name</span>
        <input autocomplete="name" maxlength="100" dir="auto" .value=${names.get(store) ?? ""} @input=${sign} /></label>
      ${copyField("Your answer", "Nothing has been sent. Give this link to your lecturer.", link)}
      ${link.length > LONGEST_CHAT_LINK ? html`<p class="notice">Chat apps may cut a link this long. Hand in the file.</p>` : nothing}
      ${this.failureNotice()}
      <div><button ?disabled=${!link} @click=${download}>${icons.download} Save it as a file</button></div>
    </div>`;
  }
}

const panel = definePanel("ds-hand-in", HandIn);

export function openHandIn(store: Store): void {
  store.openDialog({ title: "Hand in", content: panel(store) });
}
