// What became of a payment, in a word and its colour, and of all so far.

import { css, html, type TemplateResult } from "lit";
import { costRows } from "../kit/cost-parts.js";
import type { Totals } from "../state/ledger.js";
import { formatBare, formatCount } from "../ui/format.js";
import type { Move, Prepared } from "../wasm/doublestar.js";
import { REASON } from "./run.js";

export const outcomeStyles = css`
  .refill { color: color-mix(in srgb, var(--ds-series-4) 65%, var(--ds-ink)); }
`;

const DONE = { accept: "accepted", reject: "rejected", refill: "refilled" };

export function moveDone(move: Move): TemplateResult {
  if (typeof move === "string") return html`<b class=${move}>${DONE[move]}</b>`;
  if (move.rebalances?.length) return html`<b class="refill">rebalanced</b>`;
  return html`<b class="accept">${move.routes.length > 1 ? "split" : DONE.accept}</b>`;
}

export function outcome(reason: number): TemplateResult {
  if (reason === REASON.history) return html`<span class="muted">history</span>`;
  return moveDone(reason === REASON.fits ? "accept" : reason === REASON.refilled ? "refill" : "reject");
}

export function costsSoFar(totals: Totals, prepared: Prepared, mayRefill: boolean, onLoops = false): TemplateResult {
  const isFunded = !onLoops || totals.channels + totals.capacity > 0;
  const labels = {
    channels: isFunded && "Opening channels",
    capacity: isFunded && "Locking funds",
    refills: mayRefill && `${onLoops ? "Rebalancing" : "Refilling"} ${formatCount(totals.refilled, "time")}`,
    rejection: `Rejecting ${formatCount(totals.rejected, "payment")}`,
  };
  return html`<dl>${costRows(labels, (part) => formatBare(totals[part], prepared))}</dl>`;
}
