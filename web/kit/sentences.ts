// Plain descriptions, for the line under the timeline and for screen readers.

import { treeOf } from "../network/tree.js";
import { capacityOf, channelOf, endsOf, findChannel, hasGivenFunds, partiesOf } from "../state/channels.js";
import { type Cut, ledgerOf, type Recorded } from "../state/ledger.js";
import type { Selection, Shown } from "../state/store.js";
import { formatAmount, formatCost, formatCount, formatNumber, looksLikeMoney, partyLabel } from "../ui/format.js";
import { isNode } from "../ui/prices.js";
import type { Prepared, Shape } from "../wasm/doublestar.js";
import { showsAsCarried } from "./as-carried.js";

export function introduction({ solution }: Shown): string {
  return isNode(solution)
    ? "Each bar is a channel, with the least balances that carry its forwards: not what it really held. Your local balance is at the centre’s end."
    : "Each bar in the picture is a channel: funds that two parties have locked. A payment shifts them from one end to the other.";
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

/** "over 2 channels", or on loops "through Ben" or "split over 3 routes". */
export function describeWay(recorded: Recorded, payment: number): string {
  const [{ prepared, record }, parts] = [recorded, ledgerOf(recorded).parts(payment)];
  if (parts.length > 1) return `split over ${parts.length} routes`;
  const passed = parts[0].sides.slice(1).map((side) => partyLabel(prepared, record.network.ends[side]));
  if (record.network.root !== undefined || passed.length > 3)
    return `over ${formatCount(passed.length + 1, "channel")}`;
  return passed.length > 0 ? `through ${passed.join(", ")}` : "directly";
}

function describeCut({ prepared, record }: Recorded, payment: number, cut: Cut, splits: boolean): string {
  const ends = [prepared.traffic.from[payment], prepared.traffic.to[payment]];
  const [payer, payee] = ends.map((party) => partyLabel(prepared, party));
  if (cut.channels === 0) return `No funded channels join ${payer} to ${payee}.`;
  const most = `${cut.held > 0 ? `only ${formatAmount(cut.held, prepared)}` : "nothing"}`;
  const how = cut.held === 0 || cut.channels === 1 ? "" : splits ? " in all" : " on one route";
  const isAt = (end: number): boolean =>
    cut.sides.length === cut.channels && cut.sides.every((side) => record.network.ends[side ^ end] === ends[end]);
  if (isAt(0)) return `${payer} can send ${most}${how}.`;
  if (isAt(1)) return `${payee} can receive ${most}${how}.`;
  if (cut.channels === 1) return `Every route crosses the channel marked red, which can pass ${most}.`;
  return `Every route crosses one of the channels marked red, and those can pass ${most}${how}.`;
}

/** Why a payment does not fit, if it does not. */
export function describeObstacle(recorded: Recorded, payment: number, splits = true): string | undefined {
  const [{ prepared, record }, ledger] = [recorded, ledgerOf(recorded)];
  const cut = ledger.cutOnLoops(payment);
  if (cut) return describeCut(recorded, payment, cut, splits);
  const side = ledger.obstacle(payment);
  if (side === undefined) return undefined;
  const [from, to] = partiesOf(record.network, side).map((party) => partyLabel(prepared, party));
  if (!record.open[channelOf(side)]) return `The channel between ${from} and ${to} is not opened.`;
  return `${from} holds ${formatAmount(ledger.held(side, payment), prepared)} in the channel to ${to}.`;
}

export function describePayment(shown: Shown, payment: number, splits = true): string {
  const { prepared, accepted, solution } = shown;
  const opening = describeRequest(shown, payment);
  if (accepted[payment] && isNode(solution))
    return `${opening}, earns ${formatAmount(solution.fees[payment], prepared)}.`;
  if (accepted[payment]) return `${opening}: accepted, ${describeWay(shown, payment)}.`;
  return `${opening}: rejected. ${describeObstacle(shown, payment, splits) ?? ""}`.trim();
}

function describeChannel(shown: Shown, channel: number, step: number): string {
  const { prepared, solution, record } = shown;
  const [a, b] = endsOf(record.network, channel).map((party) => partyLabel(prepared, party));
  const opening = isNode(solution) ? `The channel ${a}` : `The channel between ${a} and ${b}`;
  if (!record.open[channel]) return `${opening} is not opened: no accepted payment crosses it.`;
  if (capacityOf(record, channel) === 0)
    return `${opening} locks nothing${hasGivenFunds(prepared.settings) ? "" : ": no accepted payment crosses it"}.`;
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
  const tree = solution.on_tree ? treeOf({ prepared, record }) : undefined;
  const role = party === tree?.root ? ", the centre," : tree?.isHub(party) ? ", a middle node," : "";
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

export const SHAPES: Record<Shape, string> = {
  ring: "A ring",
  grid: "A grid",
  "small-world": "A small world",
  "power-law": "A power-law network",
};

const GLOSSES: Record<string, string> = {
  "A double star": "each group has a hub, and one hub joins them",
  "A mesh": "its loops give a payment several routes",
};

function shapeOf({ prepared, record }: Recorded): string {
  const { topology } = prepared.settings;
  if (record.open.length < 2) return record.open.length > 0 ? "One channel" : "No channels";
  if (typeof topology === "object" && "shape" in topology) return SHAPES[topology.shape];
  if (record.network.root === undefined) return topology === "mesh" ? "A mesh" : "A network";
  const { hubs, depth } = treeOf({ prepared, record });
  return ["A star", "A double star"][depth[hubs.at(-1) ?? 0]] ?? (topology === "hierarchy" ? "A hierarchy" : "A tree");
}

export function describeNetwork({ prepared, solution, record }: Shown): {
  title: string;
  gloss: string;
  facts: string;
} {
  const { names, amount } = prepared.traffic;
  if (isNode(solution)) {
    const facts = `${formatCount(names.length - 1, "channel")}, ${formatCount(amount.length, "forward")}`;
    return { title: prepared.settings.title ?? "Your node", gloss: "", facts };
  }
  const shape = shapeOf({ prepared, record });
  const payments = formatCount(amount.length, prepared.settings.generator ? "generated payment" : "payment");
  return {
    title: prepared.settings.title ?? shape,
    gloss: (prepared.settings.title === undefined && GLOSSES[shape]) || "",
    facts: `${formatCount(names.length, "party", "parties")}, ${payments}`,
  };
}
