import { css, html, nothing, type TemplateResult } from "lit";
import type { Change } from "../state/store.js";
import { definePanel } from "../state/store-element.js";
import { displayUnit, formatBare, formatExact, formatNumber, partyLabel } from "../ui/format.js";
import { shared } from "../ui/styles.js";
import { rowStyles, VirtualRows } from "../ui/virtual-rows.js";
import { outcome, outcomeStyles } from "./outcome.js";
import type { LiveRun } from "./run.js";
import { LiveElement } from "./session.js";
import { describeReason } from "./words.js";

/** The payments so far, the latest first. */
class LivePayments extends LiveElement {
  protected override watches: readonly Change[] = ["plan", "playback"];
  private readonly rows = new VirtualRows(this);

  static override styles = [
    shared,
    rowStyles,
    outcomeStyles,
    css`
      .list { --columns: 56px repeat(3, minmax(56px, 1fr)) 72px minmax(0, 4fr); }
      b { font-weight: 500; }
      @container (width < 760px) { .list { --columns: 40px repeat(3, minmax(0, 1fr)) 64px; } .why { display: none; } }
    `,
  ];

  protected override storeChanged(change: Change): void {
    super.storeChanged(change);
    if (change === "step" && !this.store.playback.rushing) this.requestUpdate();
  }

  protected override render(): unknown {
    const liveRun = this.session.played?.liveRun;
    if (!liveRun) return nothing;
    const [{ step }, unit] = [this.store.playback, displayUnit(liveRun.prepared).name];
    const head = html`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${unit && `, ${unit}`}</span>
      <span role="columnheader">Decision</span><span role="columnheader" class="why">Why</span>`;
    return html`<div class="list">${this.rows.render("Payments so far, the latest first", head, step, (row) => this.row(liveRun, row, step - 1 - row))}</div>`;
  }

  private row(liveRun: LiveRun, row: number, payment: number): TemplateResult {
    const { prepared } = liveRun;
    const { from, to, amount } = prepared.traffic;
    const why = payment < liveRun.start ? "" : describeReason(liveRun, payment);
    return html`<div role="row" aria-rowindex=${row + 2} aria-current=${row === 0}>
      <span role="cell" class="muted">${formatNumber(payment + 1)}</span>
      ${[from, to].map((end) => html`<span role="cell">${partyLabel(prepared, end[payment], 30)}</span>`)}
      <span role="cell" class="number">${formatBare(amount[payment], prepared, formatExact)}</span>
      <span role="cell">${outcome(liveRun.reason(payment))}</span>
      <span role="cell" class="why muted" title=${why}>${why}</span>
    </div>`;
  }
}

export const panel = definePanel("ds-live-payments", LivePayments);
