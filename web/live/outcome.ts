// What became of a payment, in a word and its colour.
import { css, html, type TemplateResult } from "lit";
import type { Move } from "../wasm/doublestar.js";
import { REASON } from "./run.js";

export const outcomeStyles = css`
  .refill { color: color-mix(in srgb, var(--ds-series-4) 65%, var(--ds-ink)); }
  i.refills { background: var(--ds-series-4); forced-color-adjust: none; }
`;

const DONE: Record<Move, string> = { accept: "accepted", reject: "rejected", refill: "refilled" };

export function moveDone(move: Move): TemplateResult {
  return html`<b class=${move}>${DONE[move]}</b>`;
}

export function outcome(reason: number): TemplateResult {
  if (reason === REASON.history) return html`<span class="muted">history</span>`;
  return moveDone(reason === REASON.fits ? "accept" : reason === REASON.refilled ? "refill" : "reject");
}
