// What is said of a live run. A sentence about a step uses nothing that came after it.
import { formatPeriod, POLICIES } from "../kit/live.js";
import { treeOf } from "../network/tree.js";
import { formatAmount, formatCost, formatCount, formatDate, formatNumber, partyLabel } from "../ui/format.js";
import type { BacktestChart, BuiltIn, PlayedPeriod, Prepared } from "../wasm/doublestar.js";
import { type Ledger, REASON } from "./ledger.js";

/** Costs closer than this share are equal but for rounding. */
const ROUNDING = 1e-9;

export const isBelow = (cost: number, other: number): boolean => cost < other * (1 - ROUNDING);

/** The history is period 1. */
export function periodName(ledger: Ledger, step: number): string {
  const { start } = ledger.periodAt(step);
  const place = `period ${formatNumber(ledger.opened(step) + 1)} of ${formatNumber(ledger.run.periods.length + 1)}`;
  return start === undefined ? place : `${place}, from ${formatDate(start)}`;
}

export function describeFunding({ own, other, changed, held_back }: PlayedPeriod, prepared: Prepared): string {
  const funds = [...own].map((held, channel) => held + other[channel]);
  const open = funds.filter((held) => held > 0);
  if (held_back) return "The policy funds nothing, since by its own record it would lose.";
  if (open.length === 0) return "The policy finds no channel worth funding.";
  const fresh = funds.filter((held, channel) => held > 0 && changed[channel]).length;
  const locked = open.reduce((sum, held) => sum + held);
  const which =
    fresh === open.length ? "" : fresh ? `, ${formatNumber(fresh)} of them new or resized` : ", left as before";
  return `The policy locks ${formatAmount(locked, prepared)} in ${formatCount(open.length, "channel")}${which}.`;
}

export function describeHistory({ start }: Ledger): string {
  return `The first ${start === 1 ? "payment is" : `${formatNumber(start)} payments are`} history. The rest come one by one, unforeseen.`;
}

export function describeArrival(prepared: Prepared, payment: number): string {
  const { from, to, amount } = prepared.traffic;
  return `${partyLabel(prepared, from[payment])} pays ${partyLabel(prepared, to[payment])} ${formatAmount(amount[payment], prepared)}`;
}

export function describeReason(ledger: Ledger, payment: number): string {
  const { prepared, run } = ledger;
  const period = ledger.periodAt(payment + 1);
  const [payer, payee] = [prepared.traffic.from[payment], prepared.traffic.to[payment]];
  const route = treeOf(period.parent).route(payer, payee);
  const name = (party: number): string => partyLabel(prepared, party);
  const cost = (value: number): string => formatCost(value, prepared, run.terms);
  const [fee, limit] = [cost(run.fee[payment]), formatAmount(run.limit[payment], prepared)];
  const fault = route.find(({ channel }) => channel === run.channel[payment]) ?? route[0];
  switch (run.reason[payment]) {
    case REASON.fits:
      return `It fits, and rejecting it would have cost ${fee}.`;
    case REASON.refilled: {
      const refills = ledger.refillsFor(payment);
      const [{ from, to, amount }] = refills;
      const what =
        refills.length > 1
          ? `Refilling ${refills.length} channels`
          : `Moving ${formatAmount(amount, prepared)} to ${name(to)}’s end of the channel to ${name(from)}`;
      return `${what} cost ${cost(refills.reduce((sum, refill) => sum + refill.cost, 0))}. Rejecting would have cost ${fee}.`;
    }
    case REASON.unjoined: {
      const closed = route.find(({ channel }) => period.own[channel] + period.other[channel] === 0) ?? fault;
      const newcomer = [payer, payee].find((party) => !period.known[party]);
      if (period.held_back) return `Nothing is funded in this period. That costs its fee of ${fee}.`;
      if (newcomer !== undefined)
        return `${name(newcomer)} is new in this period, and has no channel in it. That costs ${fee}.`;
      return `The policy did not fund the channel between ${name(closed.from)} and ${name(closed.to)}. That costs ${fee}.`;
    }
    case REASON.short:
      return `${name(fault.from)} holds ${limit} in the channel to ${name(fault.to)}, which is too little. That costs ${fee}.`;
    case REASON.capped:
      return `It is over the cap of ${limit}: 80% of what ${name(fault.from)} holds in the channel to ${name(fault.to)}. That costs ${fee}.`;
    case REASON.declined:
      return `It fits, but to judge by earlier payments, the funds that it would use are worth more than its fee of ${fee}.`;
    default:
      return "It is history, which the policy learns from.";
  }
}

export function describeChannel(ledger: Ledger, channel: number, step: number, ends: [number, number]): string {
  const { prepared } = ledger;
  const [a, b] = [channel, ledger.periodAt(step).parent[channel]].map((party) => partyLabel(prepared, party));
  const [own, other, locked] = [...ends, ends[0] + ends[1]].map((held) => formatAmount(held, prepared));
  if (ends[0] + ends[1] === 0) return `The channel between ${a} and ${b} is not open in this period.`;
  return `The channel between ${a} and ${b} locks ${locked} in this period. Now ${a} holds ${own} and ${b} holds ${other}.`;
}

export function describeParty({ prepared, accepted, start }: Ledger, party: number, step: number): string {
  const { from, to } = prepared.traffic;
  let [count, rejected] = [0, 0];
  for (let payment = start; payment < step; payment++) {
    if (from[payment] !== party && to[payment] !== party) continue;
    count++;
    rejected += 1 - accepted[payment];
  }
  const name = partyLabel(prepared, party, 44);
  if (count === 0) return `${name} has had no payment since the history.`;
  return `${name} has had ${formatCount(count, "payment")} since the history, with ${formatNumber(rejected)} rejected.`;
}

/** "12 less than", to stand before what it is compared with. */
export function against(cost: number, other: number, format: (cost: number) => string): string {
  if (isBelow(cost, other)) return `${format(other - cost)} less than`;
  return isBelow(other, cost) ? `${format(cost - other)} more than` : "the same as";
}

/** What a whole backtest comes to, and how far that goes. */
export function conclusion(prepared: Prepared, chart: BacktestChart, policy: BuiltIn): { lead: string; rest: string } {
  const { terms, policies, at } = chart;
  const format = (cost: number): string => formatCost(cost, prepared, terms);
  const [nothing, bound] = [chart.nothing, chart.bound.line].map((line) => line[line.length - 1]);
  const total = policies.find((each) => each.policy === policy)?.cost.total ?? nothing;
  const own = `the policy “${POLICIES[policy].label}” cost ${against(total, nothing, format)} opening nothing.`;
  const hopeless = !isBelow(bound, nothing);
  const lead = hopeless
    ? "Funding nothing would have been best, even with foresight."
    : policies.some(({ cost }) => isBelow(cost.total, nothing))
      ? `Run live, ${own}`
      : "None of the policies cost less than funding nothing.";
  const sentences = [
    !lead.endsWith(own) && `Run live, ${own}`,
    !hopeless &&
      `Even with foresight, no run that funds each period anew could have saved more than ${format(nothing - bound)}.`,
    `This covers the ${formatCount(at[at.length - 1] - at[0], "payment")} after the first period, in periods of ${formatPeriod(terms.period)}, and is no forecast.`,
    terms.own_fees && "It sees only the payments in the file, and counts a rejected one’s fee as a cost.",
    terms.costs_chosen && "The prices are invented, so these costs are not money.",
  ];
  return { lead, rest: sentences.filter(Boolean).join(" ") };
}
