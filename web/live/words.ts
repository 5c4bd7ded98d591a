// What is said of a live run. A sentence about a step uses nothing that came after it.

import { formatPeriod, POLICIES } from "../kit/live.js";
import { capacityOf, endsOf, lockedIn, openCount, partiesOf } from "../state/channels.js";
import { formatAmount, formatCost, formatCount, formatDate, formatNumber, partyLabel } from "../ui/format.js";
import { isBelow } from "../ui/rounding.js";
import { sum } from "../ui/sum.js";
import type { BacktestChart, BuiltIn, PlayedPeriod, Prepared } from "../wasm/doublestar.js";
import { type LiveRun, REASON } from "./run.js";

/** The history is period 1. */
export function periodName(liveRun: LiveRun, step: number): string {
  const { start } = liveRun.periodAt(step);
  const place = `period ${formatNumber(liveRun.opened(step) + 1)} of ${formatNumber(liveRun.backtest.periods.length + 1)}`;
  return start === undefined ? place : `${place}, from ${formatDate(start)}`;
}

export function describeFunding(period: PlayedPeriod, prepared: Prepared): string {
  const [open, fresh] = [openCount(period), sum(period.changed)];
  if (period.held_back) return "The policy funds nothing, since by its own record it would lose.";
  if (open === 0) return "The policy finds no channel worth funding.";
  const which = fresh === open ? "" : fresh ? `, ${formatNumber(fresh)} of them new or resized` : ", left as before";
  return `The policy locks ${formatAmount(lockedIn(period), prepared)} in ${formatCount(open, "channel")}${which}.`;
}

export function describeHistory({ start }: LiveRun): string {
  return `The first ${start === 1 ? "payment is" : `${formatNumber(start)} payments are`} history. The rest come one by one, unforeseen.`;
}

export function describeReason(liveRun: LiveRun, payment: number): string {
  const [{ prepared, terms }, period] = [liveRun, liveRun.periodAt(payment + 1)];
  const own = payment - period.first;
  const name = (party: number): string => partyLabel(prepared, party);
  const names = (side: number): string[] => partiesOf(period.network, side).map(name);
  const cost = (value: number): string => formatCost(value, prepared, terms);
  const [fee, limit] = [cost(period.fees[own]), formatAmount(period.limit[own], prepared)];
  const [holder, peer] = names(period.tightest[own]);
  switch (liveRun.reason(payment)) {
    case REASON.fits:
      return `It fits, and rejecting it would have cost ${fee}.`;
    case REASON.refilled: {
      const refills = liveRun.ledgerAt(payment + 1).refills(payment);
      const [[from, to], { amount }] = [names(refills[0].sides[0]), refills[0]];
      const what =
        refills.length > 1
          ? `Refilling ${refills.length} channels`
          : `Moving ${formatAmount(amount, prepared)} to ${to}’s end of the channel to ${from}`;
      return `${what} cost ${cost(sum(refills.map((refill) => refill.cost ?? 0)))}. Rejecting would have cost ${fee}.`;
    }
    case REASON.unjoined: {
      const closed = liveRun.ledgerAt(payment + 1).obstacle(payment) ?? 0;
      const { from, to } = prepared.traffic;
      const newcomer = [from[payment], to[payment]].find((party) => period.newcomers.includes(party));
      if (period.held_back) return `Nothing is funded in this period. That costs its fee of ${fee}.`;
      if (newcomer !== undefined)
        return `${name(newcomer)} is new in this period, and has no channel in it. That costs ${fee}.`;
      return `The policy did not fund the channel between ${names(closed).join(" and ")}. That costs ${fee}.`;
    }
    case REASON.short:
      return `${holder} holds ${limit} in the channel to ${peer}, which is too little. That costs ${fee}.`;
    case REASON.capped:
      return `It is over the cap of ${limit}: 80% of what ${holder} holds in the channel to ${peer}. That costs ${fee}.`;
    case REASON.declined:
      return `It fits, but to judge by earlier payments, the funds that it would use are worth more than its fee of ${fee}.`;
    default:
      return "It is history, which the policy learns from.";
  }
}

export function describeChannel(liveRun: LiveRun, channel: number, step: number): string {
  const [{ prepared }, period] = [liveRun, liveRun.periodAt(step)];
  const [a, b] = endsOf(period.network, channel).map((party) => partyLabel(prepared, party));
  const ends = [0, 1].map((end) => liveRun.ledgerAt(step).held(2 * channel + end, Math.max(step, period.first)));
  const [own, other, locked] = [...ends, capacityOf(period, channel)].map((held) => formatAmount(held, prepared));
  if (!period.open[channel]) return `The channel between ${a} and ${b} is not open in this period.`;
  return `The channel between ${a} and ${b} locks ${locked} in this period. Now ${a} holds ${own} and ${b} holds ${other}.`;
}

export function describeParty({ prepared, accepted, start }: LiveRun, party: number, step: number): string {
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
