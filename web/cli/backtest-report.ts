// A backtest as text.

import { priceWords } from "../statement/words.js";
import { displayUnit, formatBare, formatCost, formatCount, formatDate, formatNumber } from "../ui/format.js";
import { DUST } from "../ui/rounding.js";
import type { Backtest, BacktestPeriod, Prepared } from "../wasm/doublestar.js";
import { channelLines, priceLines } from "./report.js";
import { aligned, wrapped } from "./text.js";

/** Of more periods than this, the middle ones are left out. */
const SHOWN_PERIODS = 40;

function headline(prepared: Prepared, policy: string, result: Backtest): string {
  const { cost, reject_all, bound, periods } = result;
  const money = (value: number): string => formatCost(value, prepared, result);
  const saved = reject_all - cost.total;
  const costs = `Policy ${policy} cost ${money(cost.total)}${result.costs_chosen ? " at invented prices" : ""}`;
  const foresight =
    bound >= reject_all * (1 - DUST)
      ? "Funding nothing was best: no run could have cost less, even with foresight."
      : `Even with foresight, no run on ${result.given_tree ? "this tree" : "any network"} costs less than ${money(bound)}.`;
  if (periods.every(({ channels }) => channels.length === 0))
    return `${costs}: it funded nothing, and so lost every fee. ${foresight}`;
  if (Math.abs(saved) <= DUST * reject_all) return `${costs}, the same as opening nothing. ${foresight}`;
  return saved > 0
    ? `${costs}, which is ${money(saved)} less than opening nothing. ${foresight}`
    : `${costs}. Funding nothing would have been better, by ${money(-saved)}. ${foresight}`;
}

function table(prepared: Prepared, result: Backtest): string[] {
  const { periods } = result;
  const refills = result.refill_rate !== undefined;
  const figures = ({ cost, reject_all, bound }: Backtest | BacktestPeriod): string[] =>
    [
      cost.channels,
      cost.capacity,
      ...(refills ? [cost.refills] : []),
      cost.rejection,
      cost.total,
      reject_all,
      bound,
    ].map((value) => formatBare(value, prepared));
  const acceptedOf = (accepted: boolean[]): string =>
    `${formatNumber(accepted.filter(Boolean).length)} of ${formatNumber(accepted.length)}`;
  const row = (period: BacktestPeriod): string[] => [
    period.start === undefined ? `payment ${formatNumber(period.first + 1)}` : formatDate(period.start),
    period.held_back ? "held back" : formatNumber(period.channels.length),
    acceptedOf(period.accepted),
    ...figures(period),
  ];
  const costs = ["Opening", "Capital", ...(refills ? ["Refills"] : []), "Rejected", "Total", "Nothing", "Bound"];
  const head = ["From", "Channels", "Accepted", ...costs];
  const hidden = Math.max(periods.length - SHOWN_PERIODS, 0);
  const [early, late] = [periods.slice(0, SHOWN_PERIODS / 2), periods.slice(SHOWN_PERIODS / 2 + hidden)];
  const gap = hidden > 0 ? [head.map((_, column) => (column === 0 ? `${formatNumber(hidden)} more` : ""))] : [];
  const whole = ["All", "", acceptedOf(periods.flatMap(({ accepted }) => accepted)), ...figures(result)];
  return aligned([head, ...early.map(row), ...gap, ...late.map(row), whole], [0]);
}

function tableNote(prepared: Prepared, { period, periods, costs, costs_chosen, interest }: Backtest): string {
  const length = typeof period === "number" ? formatCount(period, "payment") : formatCount(parseInt(period, 10), "day");
  const unit = costs_chosen ? "" : displayUnit(prepared).name;
  return [
    `Periods are ${length}, and the first is history only.`,
    interest === undefined && "Each pays its share of the price of locking funds.",
    unit && `Costs are in ${unit}.`,
    `"Nothing" is the cost of opening nothing, and "Bound" holds even with foresight.`,
    costs.channel > 0 && "Only the bound for all periods counts the price of channels.",
    periods.some(({ held_back }) => held_back) && "The policy held back where its own record said that it would lose.",
  ]
    .filter(Boolean)
    .join(" ");
}

function refillLine(prepared: Prepared, { refill_rate, refill_base = 0, costs_chosen }: Backtest): string {
  if (refill_rate === undefined) return "Refills: none. --refill-rate allows them";
  const { rate, amount } = priceWords(prepared, { costs_chosen });
  return `Refills: ${rate(refill_rate)} and ${amount(refill_base)} a refill`;
}

function nextLines(prepared: Prepared, { next }: Backtest): string[] {
  if (next.length === 0) return ["For the next period, the policy would fund nothing."];
  const unit = displayUnit(prepared).name;
  const lead = `For the next period, the policy would fund ${formatCount(next.length, "channel")}${unit && `, in ${unit}`}:`;
  return [lead, ...channelLines(prepared, next)];
}

export function backtestReport(prepared: Prepared, policy: string, result: Backtest): string[] {
  return [
    ...wrapped(headline(prepared, policy, result)),
    "",
    ...table(prepared, result),
    "",
    ...wrapped(tableNote(prepared, result)),
    ...priceLines(prepared, result, "the first period"),
    refillLine(prepared, result),
    ...wrapped(
      "This is what the rule would have done, and no promise of profit. Traffic changes, and a history lacks the payments that other funds would have drawn or turned away.",
    ),
    "",
    ...nextLines(prepared, result),
  ];
}
