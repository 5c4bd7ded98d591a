// On loops, the ways to accept the payment that waits.

import { css, html, type TemplateResult } from "lit";
import { formatAmount, formatCost, partyLabel } from "../../ui/format.js";
import type { Offer, Route, Routed, Turn } from "../../wasm/doublestar.js";
import type { Board } from "./board.js";

export const offerStyles = css`
  .offers { display: grid; gap: 6px; }
  .offers button { justify-content: start; gap: 8px; padding: 8px 12px; font-weight: 400; text-align: left; white-space: normal; }
  .offers .what { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  .offers kbd { margin: 0; }
`;

export function describeOffers({ offers = [] }: Turn): string {
  if (offers.length === 0) return "It does not fit, whichever way it goes.";
  const { rebalances = [], routes } = offers[0].routed;
  if (rebalances.length > 0 || routes.length > 1) return "No single route holds enough.";
  return "It fits. But will you need those funds for a later one?";
}

function label({ prepared }: Board, { rebalances = [], routes }: Routed): TemplateResult {
  const names = (path: string[]): string[] =>
    path.map((name) => partyLabel(prepared, prepared.traffic.names.indexOf(name)));
  const way = ({ path }: Route): string =>
    path.length > 2 ? `through ${names(path.slice(1, -1)).join(", ")}` : "directly";
  const amount = ({ amount }: Route): string => formatAmount(amount, prepared);
  if (rebalances.length > 0) {
    const loops = rebalances.map((loop) => `${amount(loop)} round ${names(loop.path).join(" → ")}`);
    return html`<b class="refill">Rebalance</b> ${loops.join(" and ")}, then send it ${way(routes[0])}`;
  }
  if (routes.length === 1) return html`<b class="accept">Send</b> it ${way(routes[0])}`;
  return html`<b class="accept">Split</b> it: ${routes.map((part) => `${amount(part)} ${way(part)}`).join("; ")}`;
}

/** Keys 1, 2 and so on choose the offers. */
export function offerButtons(
  board: Board,
  turn: Turn,
  make: (move: Routed | "reject") => void,
  point: (routed: Routed | undefined) => void,
): TemplateResult {
  const price = (cost: number) =>
    html`<span class="small muted">${cost > 0 ? `costs ${formatCost(cost, board.prepared, board.game)}` : "free"}</span>`;
  const button = (key: string, what: TemplateResult, cost: number, routed?: Routed) =>
    html`<button aria-keyshortcuts=${key} @click=${() => make(routed ?? "reject")} @pointerenter=${() => point(routed)}
      @pointerleave=${() => point(undefined)} @focus=${() => point(routed)} @blur=${() => point(undefined)}>
      <kbd aria-hidden="true">${key.toUpperCase()}</kbd><span class="what">${what}</span>${price(cost)}
    </button>`;
  const offer = ({ routed, cost }: Offer, at: number) => button(String(at + 1), label(board, routed), cost, routed);
  return html`<div class="offers" role="group" aria-label="Your move">
    ${turn.offers?.map(offer)}${button("r", html`<b class="reject">Reject</b> it`, turn.fee)}
  </div>`;
}
