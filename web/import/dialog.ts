import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, query, state } from "lit/decorators.js";
import type { Received } from "../kit/feature.js";
import { lastingNote, sentence } from "../kit/reader-notes.js";
import { hasGivenFunds, listedIn } from "../state/channels.js";
import type { Store } from "../state/store.js";
import { withSettings } from "../state/workspace.js";
import { progressBar } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatCount } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { Inspection, Prepared } from "../wasm/doublestar.js";
import { columnChoices } from "./columns.js";
import { Draft } from "./draft.js";
import { filterChoices, forwardsQuestion, textChoice } from "./filters.js";
import { NetworkDraft } from "./network-draft.js";
import { styles } from "./styles.js";
import { fileTable, paymentsSummary } from "./tables.js";

const EXAMPLE = "from,to,amount\nAna,Kim,12.50\nKim,Lee,4";
/** Longer text would make the field slow, so it goes straight to the preview. */
const LONGEST_EDITABLE = 100_000;

/** Takes a file or text and shows what was understood. The scenario changes only when the user confirms. */
class ImportDialog extends LitElement {
  @property({ attribute: false }) store!: Store;
  @property({ attribute: false }) received?: Received;
  @state() private draft?: Draft;
  @state() private network?: NetworkDraft;
  @state() private text = "";
  @state() private isDraggedOver = false;
  @state() private otherFiles = 0;
  @query(".zone input") private picker?: HTMLInputElement;
  private readonly reading = new Task(this);
  private readonly readingNetwork = new Task(this);

  static override styles = [shared, styles];

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("received") && this.received) this.take(this.received);
    const payments = this.draft?.inspection?.prepared;
    if (payments || !this.draft) this.network?.layOver(payments);
  }

  protected override updated(changed: PropertyValues): void {
    // The control that had the focus has gone with the other step.
    if (changed.has("draft")) this.renderRoot.querySelector<HTMLElement>(".first")?.focus();
  }

  private take(received: Received): void {
    const content = "files" in received ? received.files[0] : received.text;
    if (!content) return;
    this.otherFiles = "files" in received ? received.files.length - 1 : 0;
    if (typeof content === "string" && content.length <= LONGEST_EDITABLE) this.text = content;
    this.draft = new Draft(content, this.reading);
  }

  private startOver(): void {
    this.reading.cancel();
    this.draft = undefined;
  }

  private confirm({ prepared, preview }: Inspection): void {
    if (!prepared) return;
    const { fee, time } = prepared.traffic;
    // A node's history opens as it happened. Without fees and times there is no statement to tell it.
    const asCarried = this.draft?.isForwards && fee && time;
    const laid = this.network?.result;
    if (laid) this.open(laid.prepared, [...preview.notes, ...laid.notes]);
    else this.open(asCarried ? withSettings(prepared, { method: "accept-all" }) : prepared, preview.notes);
  }

  private open(prepared: Prepared, notes: string[]): void {
    this.store.closeDialog();
    void this.store.load(prepared, { notes: notes.map(lastingNote), layout: { view: "playground", guide: undefined } });
  }

  private takeNetwork(content: File | string | undefined): void {
    this.network = content ? new NetworkDraft(content, this.readingNetwork) : undefined;
  }

  /** A file of channels, which may come before the payments, after them or alone. */
  private renderNetwork(): TemplateResult {
    const { network, draft } = this;
    if (!network) {
      const pick = ({ target }: Event): void => this.takeNetwork((target as HTMLInputElement).files?.[0]);
      return html`<div class="row network">
        <button type="button" @click=${() => this.renderRoot.querySelector<HTMLElement>(".network input")?.click()}>Add a network</button>
        <input type="file" hidden aria-label="Network file" @change=${pick} />
        <span class="muted small">Your own channels, with or without balances: a table, or a Lightning snapshot. Without one, they are designed for you.</span>
      </div>`;
    }
    const { result, failure } = network;
    const facts = ({ settings, traffic }: Prepared): string =>
      `${formatCount(listedIn(settings)?.channels.length ?? 0, "channel")} among ${formatCount(traffic.names.length, "party", "parties")}, ${hasGivenFunds(settings) ? "with" : "without"} balances`;
    return html`<div class="stack network" role="group" aria-label="Network">
      <div class="row file"><strong>${network.name}</strong><span class="muted">${result && facts(result.prepared)}</span>
        <button type="button" class="link" @click=${() => this.takeNetwork(undefined)}>Remove the network</button></div>
      ${this.readingNetwork.busy ? progressBar("Reading", undefined, () => this.takeNetwork(undefined)) : nothing}
      ${failure ? html`<p class="notice error" role="alert">${sentence(failure)}</p>` : nothing}
      ${result?.notes.length ? html`<ul class="notes">${result.notes.map((note) => html`<li>${sentence(note)}</li>`)}</ul>` : nothing}
      ${result && !draft ? html`<div><button type="button" class="primary" @click=${() => this.open(result.prepared, result.notes)}>Use it with generated payments</button></div>` : nothing}
    </div>`;
  }

  private dragOver(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    this.isDraggedOver = event.type === "dragover";
  }

  /** Text that lands in a field is that field's business, unless it is too long for it. */
  private transfer(event: DragEvent | ClipboardEvent): void {
    event.stopPropagation();
    this.isDraggedOver = false;
    const data = "clipboardData" in event ? event.clipboardData : event.dataTransfer;
    const [files, text] = [[...(data?.files ?? [])], data?.getData("text/plain") ?? ""];
    // Cells copied from a spreadsheet come with a picture of themselves.
    const isText = text !== "" && files.every((file) => file.type.startsWith("image/"));
    if (isText && text.length <= LONGEST_EDITABLE && (event.target as Element).matches("textarea, input")) return;
    event.preventDefault();
    this.take(isText ? { text } : { files });
  }

  protected override render(): TemplateResult {
    return html`<div class="stack whole ${this.isDraggedOver ? "over" : ""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft ? this.renderDraft(this.draft) : this.renderStart()}
    </div>`;
  }

  private renderStart(): TemplateResult {
    const edit = ({ target }: Event): void => {
      this.text = (target as HTMLTextAreaElement).value;
    };
    return html`<div class="ways">
        <div class="zone">
          ${icons.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${() => this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${() => this.take({ files: [...(this.picker?.files ?? [])] })} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${EXAMPLE} .value=${this.text} @input=${edit}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${() => this.take({ text: this.text })}>Preview</button>
        </div>
      </div>
      ${this.renderNetwork()}
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning, Eclair, Ride The Lightning, ldk-server, LNDg or Balance of Satoshis; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`;
  }

  private renderDraft(draft: Draft): TemplateResult {
    const { inspection } = draft;
    const { busy } = this.reading;
    const error = draft.failure ?? inspection?.error;
    const canReset = Object.values(draft.options).some((option) => option !== undefined);
    const reread = (): void => {
      this.takeNetwork(draft.content);
      this.startOver();
    };
    const asNetwork = html`<p>Are these rows channels? <button type="button" class="link" @click=${reread}>Read them as a network</button></p>`;
    return html`<div class="row file">
        <strong>${draft.name}</strong><span class="muted">${inspection?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof draft.content === "string" ? "Edit the text" : "Choose another file"}
        </button>
      </div>
      ${this.otherFiles > 0 ? html`<p class="notice">One file is read at a time, and this is the first.</p>` : nothing}
      ${inspection ? this.renderChoices(draft, inspection) : nothing}
      ${error ? html`<p class="notice error" role="alert">${sentence(error)}</p>` : nothing}
      ${inspection ? this.renderOutcome(inspection, busy) : nothing}
      ${inspection?.prepared ? this.renderNetwork() : nothing}
      ${error || inspection?.preview.notes.some((note) => note.includes("option `network`")) ? asNetwork : nothing}
      <div class="row end">
        ${busy && !inspection ? progressBar("Reading", undefined, () => this.startOver()) : nothing}
        ${canReset ? html`<span><button type="button" class="link" @click=${() => draft.reset()}>Reset choices</button></span>` : nothing}
        <button type="button" @click=${() => this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${busy || !inspection?.prepared || (this.network && !this.network.result)}
          @click=${() => inspection && this.confirm(inspection)}>Use these payments</button>
      </div>`;
  }

  private renderChoices(draft: Draft, { preview, error }: Inspection): TemplateResult {
    const text = textChoice(draft, preview);
    return html`${preview.may_be_forwards ? forwardsQuestion(draft) : nothing}
      ${text ? html`<div class="choices">${text}</div>` : nothing}
      ${
        preview.headings.length > 0
          ? html`<div class="choices" role="group" aria-label="Columns">${columnChoices(draft, preview)}</div>
            ${fileTable(preview)}
            <div class="choices" role="group" aria-label="Filters">${filterChoices(draft, preview, [error, ...preview.notes].join())}</div>`
          : nothing
      }`;
  }

  private renderOutcome({ prepared, preview: { notes } }: Inspection, busy: boolean): TemplateResult | typeof nothing {
    if (!prepared) return nothing;
    return html`<div class="outcome ${busy ? "stale" : ""}" aria-busy=${busy}>
      ${paymentsSummary(prepared, this.draft?.isForwards === true)}
      ${
        notes.length > 0
          ? html`<div class="stack"><h3>Notes</h3><ul class="notes">${notes.map((note) => html`<li>${sentence(note)}</li>`)}</ul></div>`
          : html`<p class="muted">${icons.check} Nothing was dropped, reordered or assumed.</p>`
      }
    </div>`;
  }
}

define("ds-import", ImportDialog);

export function openImport(store: Store, received?: Received): void {
  const content = html`<ds-import .store=${store} .received=${received}></ds-import>`;
  store.openDialog({ title: "Your payments and network", wide: true, content });
}
