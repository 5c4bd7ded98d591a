// A decision in words: its nearest cause, and what reversing it would change.

import { html, nothing, type TemplateResult } from "lit";
import { describeArrival, describeRequest, describeWay } from "../../kit/sentences.js";
import { channelOf } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Shown } from "../../state/store.js";
import { formatAmount, formatCost, formatCount, looksLikeMoney, partyLabel } from "../../ui/format.js";
import { areReal, isFree, isNode } from "../../ui/prices.js";
import { DUST, withoutDust } from "../../ui/rounding.js";
import type { Reversal } from "../../wasm/doublestar.js";

/** How a sentence points at a payment or a channel. */
export interface Links {
  payment(index: number): unknown;
  channel(index: number): unknown;
}

/** `inPassing`, the timeline tells its number. */
export function decision(shown: Shown, payment: number, inPassing: boolean): TemplateResult {
  const { accepted, solution } = shown;
  const [kind, word] = accepted[payment] ? ["accept", "accepted"] : ["reject", "rejected"];
  const byHand = accepted[payment] === solution.accepted[payment] ? nothing : " by hand";
  const request =
    inPassing && !isNode(solution) ? describeArrival(shown.prepared, payment) : describeRequest(shown, payment);
  const way =
    accepted[payment] && shown.record.network.root === undefined ? `, ${describeWay(shown, payment)}` : nothing;
  return html`${request}: <b class=${kind}>${word}</b>${byHand}${way}.`;
}

export function tradeOff(
  { prepared, accepted, solution: { summary } }: Shown,
  payment: number,
  reversal: Omit<Reversal, "bottleneck">,
): string {
  const { funds, capacity, rejection, channels, opened, total } = reversal;
  if (isFree(summary)) return "";
  const cost = (change: number): string => formatCost(Math.abs(change), prepared, summary);
  const priced = (change: number): string => ` (${change > 0 ? "costing" : "saving"} ${cost(change)})`;
  const [size, count] = [formatAmount(Math.abs(funds), prepared), formatCount(Math.abs(opened), "channel")];
  // Where locking a unit costs 1, as in the paper, funds and their cost are one number.
  const locking = `${funds > 0 ? `lock ${size} more` : `free ${size}`}${withoutDust(capacity - funds, 1000 * Math.abs(funds)) === 0 || capacity === 0 ? "" : priced(capacity)}`;
  const opening = `${opened > 0 ? "open" : "close"} ${count}${channels === 0 ? "" : priced(channels)}`;
  const [needs, spares] = [1, -1].map((sign) =>
    [opened * sign > 0 && opening, funds * sign > 0 && locking].filter(Boolean).join(" and "),
  );
  const invented = looksLikeMoney(prepared, summary) ? ", at invented prices" : "";
  const net = `${total === 0 ? "no gain or loss" : `a ${total > 0 ? "loss" : "gain"} of ${cost(total)}`}${invented}`;
  // A classroom's price of rejecting is far above any real fee, and is not called one.
  const fees = summary.own_fees
    ? `its fee of ${cost(rejection)}`
    : `${cost(rejection)}${areReal(prepared, summary) ? " in fees" : ""}`;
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

/** What stands in a rejected payment's way, or what an accepted one does to its channels. */
export function cause(shown: Shown, payment: number, { bottleneck, funds }: Reversal, links: Links): unknown {
  const { prepared } = shown;
  const accepted = shown.accepted[payment] === 1;
  const obstacle = accepted ? undefined : obstacleTo(shown, payment, links);
  if (obstacle) return obstacle;
  if (!bottleneck || (!accepted && bottleneck.funds < 0))
    return accepted ? "It fits in funds that are locked anyway." : "There are funds for it.";
  const channel = links.channel(bottleneck.channel);
  if (bottleneck.funds < 0)
    return html`It fits, thanks to extra funds ${funds < bottleneck.funds * (1 + DUST) ? "above all " : ""}in ${channel}.`;
  const [drained, short] = [partyLabel(prepared, bottleneck.drained), formatAmount(bottleneck.short, prepared)];
  const later = links.payment(bottleneck.at);
  return accepted
    ? html`It ${isNode(shown.solution) ? "rebalances" : "replenishes"} ${channel}: without it, ${drained} would be ${short} short at ${later}.`
    : html`It fits now, but the plan foresees that it would leave ${drained} ${short} short in ${channel} at ${later}.`;
}

/** The first channel on a payment's way that is not opened, or else that holds too little as it comes. */
function obstacleTo(shown: Shown, payment: number, links: Links): TemplateResult | undefined {
  const [{ prepared, record }, ledger] = [shown, ledgerOf(shown)];
  const side = ledger.obstacle(payment);
  if (side === undefined) return undefined;
  const [channel, held] = [links.channel(channelOf(side)), ledger.held(side, payment)];
  if (!record.open[channelOf(side)]) return html`The channel ${channel} is not opened.`;
  const holding = held > 0 ? `only ${formatAmount(held, prepared)}` : "nothing";
  return html`${partyLabel(prepared, record.network.ends[side])} holds ${holding} in the channel ${channel}.`;
}
