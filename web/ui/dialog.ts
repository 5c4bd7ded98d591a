import { css, html, LitElement, type TemplateResult } from "lit";
import { property, query } from "lit/decorators.js";
import { iconButton } from "./controls.js";
import { define } from "./define.js";
import { icons } from "./icons.js";
import { shared } from "./styles.js";

/** A modal dialog, open for as long as it is in the page. It fires `close`. Features use `store.openDialog`. */
class ModalDialog extends LitElement {
  @property() heading = "";
  @property({ type: Boolean, reflect: true }) wide = false;
  @query("dialog") private dialog?: HTMLDialogElement;

  static override styles = [
    shared,
    css`
      dialog {
        width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 32px); padding: 0;
        border: 1px solid var(--ds-line); border-radius: 14px;
        background: var(--ds-paper); color: inherit; box-shadow: var(--ds-shadow); overscroll-behavior: contain;
      }
      :host([wide]) dialog { width: min(940px, 100vw - 16px); }
      dialog::backdrop { background: #10131a80; }
      .sheet { padding: 18px clamp(14px, 3vw, 24px) 22px; container-type: inline-size; }
      .top { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
    `,
  ];

  /** Closing, unlike removal, hands the focus back. */
  close(): void {
    this.dialog?.close();
  }

  protected override firstUpdated(): void {
    if (this.isConnected) this.dialog?.showModal();
  }

  protected override render(): TemplateResult {
    return html`<dialog aria-labelledby="heading" @close=${() => this.dispatchEvent(new Event("close"))}
      @mousedown=${(event: Event) => event.target === this.dialog && this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${iconButton("Close", icons.close, () => this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`;
  }
}

define("ds-dialog", ModalDialog);

export type { ModalDialog };
