// A payment that waits for the reader's move.

import { css, html, nothing, type TemplateResult } from "lit";
import { paymentNumber } from "../../kit/pointers.js";
import { describeArrival } from "../../kit/sentences.js";
import { partiesOf } from "../../state/channels.js";
import { formatAmount, formatCost, formatNumber, partyLabel } from "../../ui/format.js";
import type { Move, Routed, Turn, TurnLeg } from "../../wasm/doublestar.js";
import type { Board } from "./board.js";
import { describeOffers, offerButtons } from "./offers.js";

export const turnStyles = css`
  .asked { min-height: 4.5em; }
  .asked .prose { font-size: 20px; line-height: 1.3; }
  .moves { display: flex; gap: 8px; }
  .moves button { flex: 1; flex-direction: column; gap: 0; min-width: 0; padding: 8px 4px; white-space: normal; }
  .moves [aria-disabled="true"] { opacity: 0.4; cursor: default; }
  kbd { margin-left: 4px; padding: 0 4px; border: 1px solid var(--ds-line); border-radius: 4px; color: var(--ds-muted); font: 11px var(--ds-sans); }
  @media (pointer: coarse) { kbd { display: none; } }
`;

export const MOVES: readonly { move: Exclude<Move, Routed>; label: string; key: string }[] = [
  { move: "accept", label: "Accept", key: "a" },
  { move: "refill", label: "Refill", key: "f" },
  { move: "reject", label: "Reject", key: "r" },
];

function describeFit({ prepared, game }: Board, { route, payment }: Turn): string {
  const ends = ({ side }: TurnLeg): string[] =>
    partiesOf(game.record.network, side).map((party) => partyLabel(prepared, party));
  const narrow = route.find(({ capacity, lacks }) => lacks > 0 && capacity < prepared.traffic.amount[payment]);
  if (narrow) {
    const fault = narrow.capacity > 0 ? `locks only ${formatAmount(narrow.capacity, prepared)} in all` : "is not open";
    return `The channel between ${ends(narrow).join(" and ")} ${fault}.`;
  }
  const short = route
    .filter(({ lacks }) => lacks > 0)
    .map((leg) => {
      const [payer, payee] = ends(leg);
      return `${payer} is ${formatAmount(leg.lacks, prepared)} short in the channel to ${payee}.`;
    });
  return short.join(" ") || "It fits. But will you need those funds for a later one?";
}

/** `point` hears which way the reader is about to choose. */
export function turnForm(
  board: Board,
  turn: Turn,
  make: (move: Move) => void,
  point: (routed?: Routed) => void,
): TemplateResult {
  const { prepared, game } = board;
  const cost = (value: number): string => `costs ${formatCost(value, prepared, game)}`;
  const prices = { accept: "is free", refill: cost(turn.refill_cost ?? 0), reject: cost(turn.fee) };
  const button = ({ move, label, key }: (typeof MOVES)[number]): unknown => {
    if (move === "refill" && game.refill_rate === undefined) return nothing;
    const possible = turn.moves.includes(move);
    // Not `disabled`, which would drop the focus.
    return html`<button aria-disabled=${!possible} aria-keyshortcuts=${key} @click=${() => make(move)}>
      <span><b class=${move}>${label}</b><kbd aria-hidden="true">${key.toUpperCase()}</kbd></span>
      <span class="small muted">${possible ? prices[move] : move === "refill" && turn.moves.includes("accept") ? "not needed" : "not possible"}</span>
    </button>`;
  };
  return html`<div class="asked" aria-live="polite" aria-atomic="true">
      <p class="prose"><span class="muted">${paymentNumber(turn.payment)} of ${formatNumber(prepared.traffic.amount.length)}</span> ${describeArrival(prepared, turn.payment)}.</p>
      <p class="muted">${turn.offers ? describeOffers(turn) : describeFit(board, turn)}</p>
    </div>
    ${turn.offers ? offerButtons(board, turn, make, point) : html`<div class="moves" role="group" aria-label="Your move">${MOVES.map(button)}</div>`}`;
}
