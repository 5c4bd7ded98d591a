// What reversing a decision would change, in words.
import { html, nothing, type TemplateResult } from "lit";
import { paymentNumber } from "../../kit/pointers.js";
import { isOpen } from "../../network/balances.js";
import type { Shown } from "../../state/store.js";
import { formatAmount, formatCost, formatCount, looksLikeMoney, partyLabel } from "../../ui/format.js";
import type { Reversal } from "../../wasm/doublestar.js";

/** How a sentence points at a payment or a channel. */
export interface Links {
  payment(index: number): unknown;
  channel(index: number): unknown;
}

export function decision({ prepared, accepted, solution }: Shown, payment: number): TemplateResult {
  const { from, to, amount } = prepared.traffic;
  const [payer, payee] = [from, to].map((end) => partyLabel(prepared, end[payment]));
  const [kind, word] = accepted[payment] ? ["accept", "accepted"] : ["reject", "rejected"];
  const byHand = accepted[payment] === solution.accepted[payment] ? nothing : " by hand";
  const what = `${paymentNumber(payment)} ${payer} pays ${payee} ${formatAmount(amount[payment], prepared)}`;
  return html`${what}: <b class=${kind}>${word}</b>${byHand}.`;
}

export function tradeOff(
  { prepared, accepted, solution: { summary } }: Shown,
  payment: number,
  reversal: Reversal,
): string {
  const { funds, capacity, rejection, channels, opened, total } = reversal;
  const cost = (change: number): string => formatCost(Math.abs(change), prepared, summary);
  const priced = (change: number): string => ` (${change > 0 ? "costing" : "saving"} ${cost(change)})`;
  const [size, count] = [formatAmount(Math.abs(funds), prepared), formatCount(Math.abs(opened), "channel")];
  // Where locking a unit costs 1, as in the paper, funds and their cost are one number.
  const locking = `${funds > 0 ? `lock ${size} more` : `free ${size}`}${capacity === funds || capacity === 0 ? "" : priced(capacity)}`;
  const opening = `${opened > 0 ? "open" : "close"} ${count}${channels === 0 ? "" : priced(channels)}`;
  const [needs, spares] = [1, -1].map((sign) =>
    [opened * sign > 0 && opening, funds * sign > 0 && locking].filter(Boolean).join(" and "),
  );
  const invented = looksLikeMoney(prepared, summary) ? ", at invented prices" : "";
  const net = `${total === 0 ? "no gain or loss" : `a ${total > 0 ? "loss" : "gain"} of ${cost(total)}`}${invented}`;
  const fees = summary.own_fees ? `its fee of ${cost(rejection)}` : `${cost(rejection)} in fees`;
  if (accepted[payment]) {
    const lose = rejection === 0 ? "lose no fee" : `cost ${fees}`;
    if (!needs && !spares) return `Rejecting it would ${lose} and free no funds${invented}.`;
    const losses = needs ? `${lose} and ${needs}` : lose;
    return `Rejecting it would ${spares ? `${spares} ${rejection === 0 ? "and" : "but"} ${losses}` : losses}: ${net}.`;
  }
  const earn = rejection === 0 ? "earn no fee" : `${summary.own_fees ? "earn" : "save"} ${fees}`;
  if (!needs && !spares) return `Accepting it would ${earn} and lock no more${invented}.`;
  const gains = spares ? `${earn} and ${spares}` : earn;
  return `Accepting it would ${needs ? `${needs} ${rejection === 0 ? "but" : "to"} ${gains}` : gains}: ${net}.`;
}

export function bottleneck(shown: Shown, payment: number, reversal: Reversal, links: Links): unknown {
  const { prepared } = shown;
  if (!reversal.bottleneck) return "No channel is a bottleneck: each would need the same funds either way.";
  const { channel, funds, drained, short, at } = reversal.bottleneck;
  const opening = html`The bottleneck is ${links.channel(channel)}`;
  if (!isOpen(shown, channel)) return html`${opening}, which is not opened.`;
  if (funds < 0) {
    const offset = reversal.funds - funds;
    const others =
      offset > -funds * 1e-6 ? `, while the rest of the route would need ${formatAmount(offset, prepared)} more` : "";
    return html`${opening}, which would need ${formatAmount(-funds, prepared)} less${others}.`;
  }
  const when = at === payment ? "at once" : html`at payment ${links.payment(at)}`;
  return html`${opening}, where ${partyLabel(prepared, drained)} would be ${formatAmount(short, prepared)} short ${when}.`;
}
