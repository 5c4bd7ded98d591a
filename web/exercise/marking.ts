// The lecturer pastes the class's links, and gets their marks.

import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { run } from "../engine/engine.js";
import { workerBytes } from "../engine/worker-bytes.js";
import { lastingNote } from "../kit/reader-notes.js";
import { save } from "../kit/save.js";
import type { Change, Shown, Store } from "../state/store.js";
import { definePanel, StoreElement } from "../state/store-element.js";
import { submitButton } from "../ui/controls.js";
import { formatCount, formatNumber } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import { Task } from "../ui/task.js";
import type { Mark, Marks, Prepared } from "../wasm/doublestar.js";
import { excessText, markSources, marksCsv } from "./marks-table.js";
import { bestLine, formatMark } from "./words.js";

/** So that a slip of the mouse, which closes the dialog, does not lose a class's links. */
const pasted = new WeakMap<Store, string>();

class Marking extends StoreElement {
  protected override watches: readonly Change[] = [];
  @state() private marked?: { prepared: Prepared; marks: Marks; notes: string[] };
  private readonly task = new Task(this);

  static override styles = [
    shared,
    css`
      textarea { width: 100%; white-space: pre; resize: vertical; }
      input[type="file"] { max-width: 100%; }
      td { overflow-wrap: anywhere; }
      td:first-child { width: 1%; color: var(--ds-muted); }
      td.number, td:first-child { white-space: nowrap; }
      .summary { justify-content: space-between; }
    `,
  ];

  protected override render(): TemplateResult {
    const keep = (event: Event) => pasted.set(this.store, (event.target as HTMLTextAreaElement).value);
    const ownLink = html`<label class="field"><span>The exercise’s own link, as you gave it to the class</span>
      <input name="exercise" required spellcheck="false" autocomplete="off" /></label>`;
    return html`<form class="stack">
      ${this.store.shown?.prepared.settings.exercise ? nothing : ownLink}
      <label class="field"><span>The class’s links, each after its student’s name if it holds none.</span>
        <textarea name="links" rows="6" spellcheck="false" .value=${pasted.get(this.store) ?? ""} @input=${keep}></textarea></label>
      <div class="row summary">
        <label class="row small muted">Or files <input type="file" name="files" multiple /></label>
        ${submitButton("Mark", (data) => this.submit(data))}
      </div>
      ${this.task.status()}
      ${this.marked && this.task.done ? this.table(this.marked) : nothing}
    </form>`;
  }

  private submit(data: FormData): void {
    const files = (data.getAll("files") as File[]).filter(({ name }) => name);
    void this.task.start("Marking", async (signal) => {
      const link = data.get("exercise");
      const { prepared } = link
        ? await run("openLink", [String(link).trim()], { signal })
        : (this.store.shown as Shown);
      const links = String(data.get("links"));
      const sources = [...(links.trim() ? [undefined] : []), ...files].map((file) => ({
        file: file?.name,
        read: async () => run("readClassList", [await workerBytes(file ?? links, signal), {}], { signal }),
      }));
      const marked = await markSources(sources, (answers) => {
        if (answers.length === 0) throw new Error("Paste some links, or choose files.");
        return run("mark", [prepared, answers], { signal });
      });
      this.marked = { prepared, ...marked };
    });
  }

  private table({ prepared, marks, notes }: NonNullable<Marking["marked"]>): TemplateResult {
    const outcome = (mark: Mark) =>
      mark.cost === undefined
        ? html`<td colspan="2" class="reject">Not marked: ${mark.error}</td>`
        : html`<td class="number">${formatMark(mark.cost, prepared)}</td>
            <td class="number ${(mark.excess ?? 0) > 0 ? "" : "accept"}">${excessText(mark, marks, prepared)}</td>`;
    const reached = marks.answers.filter(({ excess }) => excess !== undefined && excess <= 0).length;
    return html`<div class="row summary">
        <p role="status">${bestLine(marks, prepared)} That was reached by ${formatNumber(reached)} of ${formatCount(marks.answers.length, "answer")}.</p>
        <button type="button" @click=${() => save({ prepared }, "marks.csv", marksCsv(marks))}>${icons.download} Download CSV</button>
      </div>
      ${notes.map((note) => html`<p class="small muted">${lastingNote(note)}</p>`)}
      <table>
        <thead><tr><th>#</th><th>Name</th><th class="number">Cost</th><th class="number">Above the best</th></tr></thead>
        <tbody>${marks.answers.map((mark, at) => html`<tr><td>${at + 1}</td><td><bdi>${mark.name ?? "–"}</bdi></td>${outcome(mark)}</tr>`)}</tbody>
      </table>`;
  }
}

const panel = definePanel("ds-marking", Marking);

export function openMarking(store: Store): void {
  store.openDialog({ title: "Mark answers", wide: true, content: panel(store) });
}
