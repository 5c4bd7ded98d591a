import { css, html, LitElement, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import { define } from "../ui/define.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";

const FEEDBACK_MS = 2500;

/** Text to take away, with a button that copies it. */
class CopyField extends LitElement {
  @property() label = "";
  @property() hint = "";
  @property() text = "";
  @state() private outcome?: "Copied" | "Selected: copy it by hand";
  @query("textarea") private field!: HTMLTextAreaElement;
  private timer?: number;

  static override styles = [
    shared,
    css`
      .stack { gap: 6px; }
      .row { flex-wrap: nowrap; }
      .row > div { flex: 1; }
      button { min-width: 92px; }
      textarea {
        width: 100%; max-height: calc(var(--ds-lines, 5) * 1lh + 10px); padding: 8px 10px; field-sizing: content;
        resize: none; background: var(--ds-wash);
      }
      .unbroken { word-break: break-all; }
    `,
  ];

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text);
      this.outcome = "Copied";
    } catch {
      // Plain HTTP and most iframes are denied the clipboard, but may still copy a selection.
      this.field.select();
      this.outcome = document.execCommand("copy") ? "Copied" : "Selected: copy it by hand";
    }
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.outcome = undefined;
    }, FEEDBACK_MS);
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <div class="row">
        <div><h3>${this.label}</h3><p class="small muted">${this.hint}</p></div>
        <button type="button" class="primary" ?disabled=${!this.text} @click=${this.copy}>
          ${this.outcome === "Copied" ? icons.check : icons.copy}
          <span aria-live="polite">${this.outcome ?? "Copy"}</span><span class="unseen">${this.label}</span>
        </button>
      </div>
      <textarea class=${this.text.includes(" ") ? "" : "unbroken"} readonly rows="4" spellcheck="false" aria-label=${this.label} .value=${this.text}
        @click=${() => this.field.select()}></textarea>
    </div>`;
  }
}

define("ds-copy-field", CopyField);

export function copyField(label: string, hint: string, text: string): TemplateResult {
  return html`<ds-copy-field .label=${label} .hint=${hint} .text=${text}></ds-copy-field>`;
}
