// What reversing a decision would change, in words.
import { html, nothing, type TemplateResult } from "lit";
import type { Shown } from "../../state/store.js";
import { formatAmount, formatNumber, partyLabel } from "../../ui/format.js";
import type { Reversal } from "../../wasm/doublestar.js";
import { paymentNumber } from "../pointers.js";

/** How a sentence points at a payment or a channel. */
export interface Links {
  payment(index: number): unknown;
  channel(index: number): unknown;
}

export function decision({ packed, accepted, solution }: Shown, payment: number): TemplateResult {
  const { from, to, amount } = packed.traffic;
  const [payer, payee] = [from, to].map((end) => partyLabel(packed, end[payment]));
  const [kind, word] = accepted[payment] ? ["accept", "accepted"] : ["reject", "rejected"];
  const byHand = accepted[payment] === solution.accepted[payment] ? nothing : " by hand";
  const what = `${paymentNumber(payment)} ${payer} pays ${payee} ${formatAmount(amount[payment], packed)}`;
  return html`${what}: <b class=${kind}>${word}</b>${byHand}.`;
}

export function tradeOff({ packed, accepted }: Shown, payment: number, reversal: Reversal): string {
  const { funds, capacity, rejection, total } = reversal;
  const size = (change: number): string => formatAmount(Math.abs(change), packed);
  // Where locking a unit costs 1, as in the paper, funds and their cost are one number.
  const priced = (verb: string): string => (capacity === funds ? "" : ` (${verb} ${size(capacity)})`);
  const [lock, free] = [`lock ${size(funds)} more${priced("costing")}`, `free ${size(funds)}${priced("saving")}`];
  const fees = `${size(rejection)} in fees`;
  const net = total === 0 ? "no gain or loss" : `a ${total > 0 ? "loss" : "gain"} of ${size(total)}`;
  if (accepted[payment]) {
    if (funds === 0) return `Rejecting it would cost ${fees} and free no funds.`;
    return `Rejecting it would ${funds < 0 ? `${free} but cost ${fees}` : `cost ${fees} and ${lock}`}: ${net}.`;
  }
  if (funds === 0) return `Accepting it would save ${fees} and lock no more.`;
  return `Accepting it would ${funds > 0 ? `${lock} to save ${fees}` : `save ${fees} and ${free}`}: ${net}.`;
}

export function bottleneck({ packed }: Shown, payment: number, reversal: Reversal, links: Links): unknown {
  if (!reversal.bottleneck) return "No channel is a bottleneck: each would need the same funds either way.";
  const { channel, funds, drained, short, at } = reversal.bottleneck;
  const opening = html`The bottleneck is ${links.channel(channel)}`;
  if (funds < 0) {
    const offset = reversal.funds - funds;
    const others =
      offset > -funds * 1e-6 ? `, while the rest of the route would need ${formatNumber(offset)} more` : "";
    return html`${opening}, which would need ${formatNumber(-funds)} less${others}.`;
  }
  const when = at === payment ? "at once" : html`at payment ${links.payment(at)}`;
  return html`${opening}, where ${partyLabel(packed, drained)} would be ${formatNumber(short)} short ${when}.`;
}
