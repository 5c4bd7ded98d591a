import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { saveAs } from "../kit/save.js";
import { iconButton } from "../ui/controls.js";
import { define } from "../ui/define.js";
import { formatNumber } from "../ui/format.js";
import { icons } from "../ui/icons.js";
import { shared } from "../ui/styles.js";
import type { ChannelAccount } from "../wasm/doublestar.js";
import { statementCsv } from "./csv.js";
import { channelNamer, type Stated } from "./stated.js";
import type { Table } from "./tables.js";

/** Names wrap rather than lose their middle, so rows differ in height, and the table has pages. */
const PAGE = 15;
const NAME = "Channel";
const { compare } = new Intl.Collator("en", { numeric: true });

/** Every channel's account. */
class ChannelTable extends LitElement {
  @property({ attribute: false }) stated!: Stated;
  @property({ attribute: false }) tabulate!: (stated: Stated) => Table;
  @state() private order = { heading: "Fees", descending: true };
  @state() private page = 0;
  private table!: Table;
  private name!: (channel: ChannelAccount) => string;
  private sorted: ChannelAccount[] = [];

  static override styles = [
    shared,
    css`
      .top { justify-content: space-between; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .scroll { margin: 4px 0 8px; overflow-x: auto; scrollbar-width: thin; }
      table { font-size: 13px; }
      th, td { padding: 6px; border-color: var(--ds-wash); vertical-align: baseline; }
      tr > :first-child { position: sticky; left: 0; padding-left: 0; background: var(--ds-paper); }
      thead th { padding-block: 0; border-color: var(--ds-line); }
      thead button { min-height: 30px; padding: 0; border: 0; gap: 3px; background: none !important; font-size: 12px; white-space: normal; text-align: inherit; outline-offset: -2px; }
      [aria-sort] { color: var(--ds-ink); }
      tbody th { min-width: 9em; font-weight: 400; overflow-wrap: anywhere; }
      td.number { white-space: nowrap; }
      td.why { padding-left: 24px; }
      @container (width < 560px) {
        tbody th { min-width: 7.5em; }
        td.why { padding-left: 8px; font-size: 12px; }
        td.why p { max-width: calc(100cqw - 16em); min-width: 8em; }
      }
    `,
  ];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("stated") && !changed.has("order")) return;
    const { stated, order } = this;
    [this.table, this.name] = [this.tabulate(stated), channelNamer(stated)];
    const column = this.table.columns.find(({ heading }) => heading === order.heading);
    const rising = (a: ChannelAccount, b: ChannelAccount): number =>
      column ? column.value(a) - column.value(b) : compare(this.name(a), this.name(b));
    this.sorted = this.table.channels.toSorted((a, b) => (order.descending ? rising(b, a) : rising(a, b)));
    if (changed.has("order") || this.page * PAGE >= this.sorted.length) this.page = 0;
  }

  protected override render(): TemplateResult {
    const { stated, sorted, page } = this;
    const { title, columns, note } = this.table;
    const [from, to] = [page * PAGE, Math.min((page + 1) * PAGE, sorted.length)];
    const pages = html`<span class="small muted">${formatNumber(from + 1)} to ${formatNumber(to)} of ${formatNumber(sorted.length)}</span>
      ${iconButton("Previous channels", icons.left, () => this.page--, page > 0)}
      ${iconButton("Next channels", icons.right, () => this.page++, to < sorted.length)}`;
    return html`<div class="row top">
        <h3>${title}</h3>
        <div class="row">
          ${sorted.length > PAGE ? pages : nothing}
          <button @click=${() => saveAs("statement.csv", statementCsv(stated, sorted))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${title}><table>
        <thead><tr>${[NAME, ...columns.map(({ heading }) => heading)].map((heading) => this.heading(heading))}</tr></thead>
        <tbody>${sorted.slice(from, to).map((channel) => this.row(channel))}</tbody>
      </table></div>
      <p class="small muted">${note}</p>`;
  }

  private heading(heading: string): TemplateResult {
    const { descending } = this.order;
    const active = heading === this.order.heading;
    const sort = (): void => {
      this.order = { heading, descending: active ? !descending : heading !== NAME };
    };
    return html`<th class=${heading === NAME ? "" : "number"} aria-sort=${active ? (descending ? "descending" : "ascending") : nothing}>
      <button @click=${sort}>${heading}<span aria-hidden="true" ?hidden=${!active}>${descending ? "↓" : "↑"}</span></button>
    </th>`;
  }

  private row(channel: ChannelAccount): TemplateResult {
    const [{ columns }, why] = [this.table, this.table.excuse(channel)];
    return html`<tr class=${why ? "muted" : ""}>
      <th scope="row">${this.name(channel)}</th>
      ${(why ? columns.slice(0, 1) : columns).map(({ text }) => html`<td class="number">${text(channel)}</td>`)}
      ${why ? html`<td class="why muted" colspan=${columns.length - 1}><p>${why}</p></td>` : nothing}
    </tr>`;
  }
}

define("ds-channel-table", ChannelTable);
