// Plain descriptions, for the line under the timeline and for screen readers.

import { treeOf } from "../network/tree.js";
import { capacityOf, channelOf, endsOf, findChannel, partiesOf } from "../state/channels.js";
import { ledgerOf } from "../state/ledger.js";
import type { Selection, Shown } from "../state/store.js";
import { formatAmount, formatCost, formatCount, formatNumber, looksLikeMoney, partyLabel } from "../ui/format.js";
import { isNode } from "../ui/prices.js";
import type { Prepared } from "../wasm/doublestar.js";
import { showsAsCarried } from "./as-carried.js";

export function introduction({ solution }: Shown): string {
  return isNode(solution)
    ? "Each bar is a channel, with the least balances that carry its forwards: not what it really held. Your local balance is at the centre’s end."
    : "Each bar is a channel: funds that two parties have locked. A payment shifts them from one end to the other.";
}

/** "Ana pays Ben 10". */
export function describeArrival(prepared: Prepared, payment: number): string {
  const { from, to, amount } = prepared.traffic;
  return `${partyLabel(prepared, from[payment])} pays ${partyLabel(prepared, to[payment])} ${formatAmount(amount[payment], prepared)}`;
}

/** "#5 Ana pays Ben 10", or for a node "#5 A forward of 10 sat, in by Ana and out by Ben". */
export function describeRequest({ prepared, solution }: Shown, payment: number): string {
  const { from, to, amount } = prepared.traffic;
  const [payer, payee] = [from, to].map((end) => partyLabel(prepared, end[payment]));
  const [number, sum] = [`#${formatNumber(payment + 1)}`, formatAmount(amount[payment], prepared)];
  if (isNode(solution)) return `${number} A forward of ${sum}, in by ${payer} and out by ${payee}`;
  return `${number} ${describeArrival(prepared, payment)}`;
}

export function describePayment(shown: Shown, payment: number): string {
  const { prepared, accepted, solution, record } = shown;
  const ledger = ledgerOf(shown);
  const opening = describeRequest(shown, payment);
  if (accepted[payment] && isNode(solution))
    return `${opening}, earns ${formatAmount(solution.fees[payment], prepared)}.`;
  const crossed = new Set(ledger.parts(payment).flatMap(({ sides }) => sides.map(channelOf)));
  if (accepted[payment]) return `${opening}: accepted, over ${formatCount(crossed.size, "channel")}.`;
  const side = ledger.obstacle(payment);
  if (side === undefined) return `${opening}: rejected.`;
  const [from, to] = partiesOf(record.network, side).map((party) => partyLabel(prepared, party));
  if (!record.open[channelOf(side)])
    return `${opening}: rejected. The channel between ${from} and ${to} is not opened.`;
  return `${opening}: rejected. ${from} holds ${formatAmount(ledger.held(side, payment), prepared)} in the channel to ${to}.`;
}

function describeChannel(shown: Shown, channel: number, step: number): string {
  const { prepared, solution, record } = shown;
  const [a, b] = endsOf(record.network, channel).map((party) => partyLabel(prepared, party));
  const opening = isNode(solution) ? `The channel ${a}` : `The channel between ${a} and ${b}`;
  if (!record.open[channel]) return `${opening} is not opened: no accepted payment crosses it.`;
  if (capacityOf(record, channel) === 0) return `${opening} locks nothing: no accepted payment crosses it.`;
  const [own, other] = [0, 1].map((end) => formatAmount(ledgerOf(shown).held(2 * channel + end, step), prepared));
  const capacity = formatAmount(capacityOf(record, channel), prepared);
  if (isNode(solution))
    return `${opening} needs at least ${capacity}. On that, ${other} would now be local and ${own} remote.`;
  return `${opening} locks ${capacity}. Now ${a} holds ${own} and ${b} holds ${other}.`;
}

function describeParty({ prepared, accepted, solution, record }: Shown, party: number): string {
  const { from, to, amount } = prepared.traffic;
  let [count, rejected, paid, received] = [0, 0, 0, 0];
  for (let payment = 0; payment < amount.length; payment++) {
    if (from[payment] !== party && to[payment] !== party) continue;
    count++;
    if (!accepted[payment]) rejected++;
    else if (from[payment] === party) paid += amount[payment];
    else received += amount[payment];
  }
  const tree = treeOf({ prepared, record });
  const role = party === tree.root ? ", the centre," : tree.isHub(party) ? ", a middle node," : "";
  const name = `${partyLabel(prepared, party, 44)}${role}`;
  if (count === 0) return `${name} neither pays nor is paid.`;
  if (isNode(solution)) {
    const [inbound, outbound] = [paid, received].map((sum) => formatAmount(sum, prepared));
    return `${name} carries ${formatNumber(count - rejected)} of ${formatCount(count, "forward")}: ${inbound} inbound and ${outbound} outbound.`;
  }
  const sums = `pays ${formatAmount(paid, prepared)} and receives ${formatAmount(received, prepared)}`;
  return `${name} ${sums}, with ${formatNumber(rejected)} of ${formatCount(count, "payment")} rejected.`;
}

/** Of a selected party or channel. */
export function describeSelection(shown: Shown, selection: Selection, step: number): string {
  if (selection.kind === "party") return describeParty(shown, selection.index);
  const channel = findChannel(shown.record.network, selection);
  return channel === undefined ? "" : describeChannel(shown, channel, step);
}

export function describeTotal(shown: Shown): string {
  const { prepared, solution, record } = shown;
  const { summary } = solution;
  if (showsAsCarried(shown)) return `${formatCount(shown.accepted.length, "forward")}, as carried.`;
  const invented = looksLikeMoney(prepared, summary) ? ", at invented prices" : "";
  return `Total cost ${formatCost(record.cost.total, prepared, summary)}${invented}.`;
}

export function describeNetwork({ prepared, solution, record }: Shown): {
  title: string;
  gloss: string;
  facts: string;
} {
  const { hubs, depth } = treeOf({ prepared, record });
  const { names, amount } = prepared.traffic;
  if (isNode(solution)) {
    const facts = `${formatCount(names.length - 1, "channel")}, ${formatCount(amount.length, "forward")}`;
    return { title: prepared.settings.title ?? "Your node", gloss: "", facts };
  }
  const levels = depth[hubs.at(-1) ?? 0];
  const deep = prepared.settings.topology === "hierarchy" ? "A hierarchy" : "A tree";
  const shape =
    names.length < 3
      ? ["No channels", "No channels", "One channel"][names.length]
      : (["A star", "A double star"][levels] ?? deep);
  const payments = formatCount(amount.length, prepared.settings.generator ? "generated payment" : "payment");
  return {
    title: prepared.settings.title ?? shape,
    gloss: prepared.settings.title === undefined && shape === "A double star" ? "stars joined by a star" : "",
    facts: `${formatCount(names.length, "party", "parties")}, ${payments}`,
  };
}
