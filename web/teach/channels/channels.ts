import { css, html, nothing, type TemplateResult } from "lit";
import { channelName } from "../../kit/pointers.js";
import { capacityOf, channelSelection, endsOf, findChannel } from "../../state/channels.js";
import type { Change, Shown } from "../../state/store.js";
import { definePanel, StoreElement } from "../../state/store-element.js";
import { percent } from "../../ui/charts.js";
import { iconButton } from "../../ui/controls.js";
import { formatAmount, formatBare, formatCount, formatNumber, formatShort, partyLabel } from "../../ui/format.js";
import { icons } from "../../ui/icons.js";
import { isNode } from "../../ui/prices.js";
import { shared } from "../../ui/styles.js";
import { rowStyles, VirtualRows } from "../../ui/virtual-rows.js";
import "./balance-chart.js";
import { type ChannelList, historyOf, listChannels } from "./history.js";

/** Every channel with its funds, and one channel's balance over time. */
class Channels extends StoreElement {
  protected override watches: readonly Change[] = ["plan", "selection"];
  private readonly rows = new VirtualRows(this, 8);
  private list?: ChannelList;
  /** The two parties of the channel drawn. It outlasts the selection while one of its payments is looked at. */
  private drawn: string[] = [];
  private row = 0;
  private revealed?: number;

  static override styles = [
    shared,
    rowStyles,
    css`
      :host { --columns: minmax(0, 1fr) 56px 4.2em 4.4em; container-type: inline-size; }
      .both { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 16px 28px; }
      .top { display: flex; align-items: start; gap: 8px; margin-bottom: 4px; }
      .top div:first-child { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .steps { display: flex; align-items: center; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .both [role="row"] { gap: 8px; }
      .scroller [role="row"] { cursor: pointer; }
      .split { display: block; width: 100%; height: 8px; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 480px) { .top { flex-direction: column; gap: 0; } }
    `,
  ];

  protected override willUpdate(): void {
    const { played: shown, selection } = this.store;
    if (!shown) return;
    this.list = listChannels(shown);
    const { names } = shown.prepared.traffic;
    const { network } = shown.record;
    const [index, peer] = this.drawn.map((name) => names.indexOf(name));
    const channel = findChannel(network, selection?.kind === "channel" ? selection : { index, peer });
    this.row = Math.max(0, this.list.order.indexOf(channel ?? -1));
    // A first plan may rank the channels quite differently.
    const kept = shown.finished ? this.list.order[this.row] : channel;
    if (kept !== undefined) this.drawn = endsOf(network, kept).map((party) => names[party]);
  }

  protected override updated(): void {
    if (this.revealed !== this.row) this.rows.reveal(this.row);
    this.revealed = this.row;
  }

  protected override render(): unknown {
    const { list } = this;
    if (!list) return nothing;
    if (list.order.length === 0)
      return html`<p class="muted">There are no channels: it takes two parties to open one.</p>`;
    const channel = list.order[this.row];
    const head = html`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;
    return html`<div class="both">
      <div>${this.heading(list, channel)}<ds-balance .store=${this.store} .channel=${channel}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels", head, list.order.length, (row) => this.line(list, row))}</div>
    </div>`;
  }

  private heading({ shown, crossings, rejections }: ChannelList, channel: number): TemplateResult {
    const step = (by: 1 | -1) => () => this.toRejection(shown, channel, by);
    const any = rejections[channel] > 0;
    return html`<div class="top">
      <div>
        <h3>${channelName(shown, channel)}</h3>
        <p class="muted">${opening(shown, channel)}. It carries ${formatNumber(crossings[channel] - rejections[channel])} of ${formatCount(crossings[channel], isNode(shown.solution) ? "forward" : "payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${iconButton("Previous rejection", icons.left, step(-1), any)}${iconButton("Next rejection", icons.right, step(1), any)}
      </div>
    </div>`;
  }

  private line({ shown, order, rejections }: ChannelList, row: number): TemplateResult {
    const { record } = shown;
    const [channel, name] = [order[row], channelName(shown, order[row])];
    const width = (funds: number): string => percent(funds / capacityOf(record, order[0]) || 0);
    const [own, other] = record.balances.subarray(2 * channel, 2 * channel + 2);
    return html`<div role="row" aria-rowindex=${row + 2} aria-current=${row === this.row} @click=${() => this.choose(channel)}>
      <span role="cell" class=${shown.record.open[channel] ? "" : "muted"} title=${name}>${name}</span>
      <span role="cell" title=${opening(shown, channel)}>
        <svg class="split" role="img" aria-label=${opening(shown, channel)}>
          <rect class="own" width=${width(own)} height="8" />
          <rect class="other" x=${width(own)} width=${width(other)} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${shown.record.open[channel] ? formatBare(own + other, shown.prepared, compact) : "–"}</span>
      <span role="cell" class="number">${formatShort(rejections[channel])}</span>
    </div>`;
  }

  private choose(channel: number): void {
    if (this.list) this.store.select(channelSelection(this.list.shown.record.network, channel));
  }

  /** It goes round at either end. */
  private toRejection(shown: Shown, channel: number, by: 1 | -1): void {
    const { payments, rejections } = historyOf(shown, channel);
    const rejected = rejections.map((place) => payments[place]);
    if (by < 0) rejected.reverse();
    const now = this.store.payment ?? -1;
    this.store.select({ kind: "payment", index: rejected.find((payment) => (payment - now) * by > 0) ?? rejected[0] });
  }

  private key(event: KeyboardEvent): void {
    const order = this.list?.order ?? [];
    const { row } = this;
    const next = { ArrowDown: row + 1, ArrowUp: row - 1, Enter: row, Home: 0, End: order.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (order[next] !== undefined) this.choose(order[next]);
  }
}

const compact = (value: number): string => (value < 1e5 ? formatNumber : formatShort)(value);

function opening(shown: Shown, channel: number): string {
  if (!shown.record.open[channel]) return "Not opened";
  const { prepared, solution, record } = shown;
  const [low, high] = endsOf(record.network, channel).map((party) => partyLabel(prepared, party));
  const [own, other] = [0, 1].map((end) => formatAmount(record.balances[2 * channel + end], prepared));
  if (isNode(solution)) return `It needs at least ${other} local and ${own} remote at the start`;
  return `${low} locks ${own} and ${high} ${other}`;
}

export const panel = definePanel("ds-channels", Channels);
