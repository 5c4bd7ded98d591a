// Plain descriptions, for the line under the timeline and for screen readers.
import { balancesOf, isOpen } from "../network/balances.js";
import { treeOf } from "../network/tree.js";
import type { Shown } from "../state/store.js";
import { formatAmount, formatCost, formatCount, formatNumber, looksLikeMoney, partyLabel } from "../ui/format.js";

export const INTRODUCTION =
  "Each bar is a channel: funds that two parties have locked. A payment shifts them from one end to the other.";

export function describePayment(shown: Shown, payment: number): string {
  const { prepared, accepted } = shown;
  const { from, to, amount } = prepared.traffic;
  const name = (party: number): string => partyLabel(prepared, party);
  const balances = balancesOf(shown);
  const route = balances.route(payment);
  const opening = `#${formatNumber(payment + 1)} ${name(from[payment])} pays ${name(to[payment])} ${formatAmount(amount[payment], prepared)}`;
  if (accepted[payment]) return `${opening}: accepted, over ${formatCount(route.length, "channel")}.`;
  const missing = route.find(({ channel }) => !isOpen(shown, channel));
  if (missing)
    return `${opening}: rejected. The channel between ${name(missing.from)} and ${name(missing.to)} is not opened.`;
  const dry = route[balances.dryCrossing(payment)];
  if (!dry) return `${opening}: rejected.`;
  const held = balances.ends(dry.channel, payment)[dry.from === dry.channel ? 0 : 1];
  return `${opening}: rejected. ${name(dry.from)} holds ${formatAmount(held, prepared)} in the channel to ${name(dry.to)}.`;
}

export function describeChannel(shown: Shown, channel: number, step: number): string {
  const { prepared, solution } = shown;
  const balances = balancesOf(shown);
  const [a, b] = [channel, solution.parent[channel]].map((party) => partyLabel(prepared, party));
  const opening = `The channel between ${a} and ${b}`;
  if (!isOpen(shown, channel)) return `${opening} is not opened: no accepted payment crosses it.`;
  if (balances.capacity(channel) === 0) return `${opening} locks nothing: no accepted payment crosses it.`;
  const [own, other] = balances.ends(channel, step).map((held) => formatAmount(held, prepared));
  return `${opening} locks ${formatAmount(balances.capacity(channel), prepared)}. Now ${a} holds ${own} and ${b} holds ${other}.`;
}

export function describeParty({ prepared, accepted, solution }: Shown, party: number): string {
  const { from, to, amount } = prepared.traffic;
  let [count, rejected, paid, received] = [0, 0, 0, 0];
  for (let payment = 0; payment < amount.length; payment++) {
    if (from[payment] !== party && to[payment] !== party) continue;
    count++;
    if (!accepted[payment]) rejected++;
    else if (from[payment] === party) paid += amount[payment];
    else received += amount[payment];
  }
  const tree = treeOf(solution.parent);
  const role = party === tree.root ? ", the centre," : tree.isHub(party) ? ", a middle node," : "";
  const name = `${partyLabel(prepared, party, 44)}${role}`;
  if (count === 0) return `${name} neither pays nor is paid.`;
  const sums = `pays ${formatAmount(paid, prepared)} and receives ${formatAmount(received, prepared)}`;
  return `${name} ${sums}, with ${formatNumber(rejected)} of ${formatCount(count, "payment")} rejected.`;
}

export function describeTotal({ prepared, solution: { summary }, funding }: Shown): string {
  const invented = looksLikeMoney(prepared, summary) ? ", at invented prices" : "";
  return `Total cost ${formatCost(funding.cost.total, prepared, summary)}${invented}.`;
}

export function describeNetwork({ prepared, solution }: Shown): { title: string; gloss: string; facts: string } {
  const { hubs, depth } = treeOf(solution.parent);
  const { names, amount } = prepared.traffic;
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
