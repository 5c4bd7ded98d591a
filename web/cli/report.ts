// A plan in a few lines, for people.

import { pricesInWords } from "../statement/words.js";
import {
  displayUnit,
  formatAmount,
  formatBare,
  formatCost,
  formatCount,
  formatNumber,
  formatParts,
  partyLabel,
} from "../ui/format.js";
import { inventedPrices, type Pricing, takesInterest } from "../ui/prices.js";
import { namedCapacity, sum } from "../ui/sum.js";
import { boundScopes, verdict } from "../ui/verdict.js";
import type { Channel, Hindsight, Plan, Prepared } from "../wasm/doublestar.js";
import { rest } from "./text.js";

const SHOWN_CHANNELS = 10;

export function channelLines(prepared: Prepared, channels: Channel[]): string[] {
  const side = (name: string, balance: number): string =>
    `${partyLabel(prepared, prepared.traffic.names.indexOf(name))} ${formatBare(balance, prepared)}`;
  const shown = channels.toSorted((a, b) => namedCapacity(b) - namedCapacity(a)).slice(0, SHOWN_CHANNELS);
  return [
    ...shown.map(({ a, b, balance_a, balance_b }) => `  ${side(a, balance_a)} | ${side(b, balance_b)}`),
    ...rest(channels.length, SHOWN_CHANNELS),
  ];
}

function hindsightLines(prepared: Prepared, { same_traffic, held_out }: Hindsight): string[] {
  const same = `First come, first served with these funds: ${formatBare(same_traffic.cost.total, prepared)}`;
  if (!held_out) return [same];
  const [blind, seeing] = [held_out.first_come, held_out.foresight].map(({ cost }) => formatBare(cost.total, prepared));
  return [same, `The later half, funded by a plan for the earlier half: ${blind} (${seeing} with foresight)`];
}

/** The prices and, if some are invented, the flags that would replace those. */
export function priceLines(prepared: Prepared, summary: Pricing, scaledTo = "the payments"): string[] {
  const prices = `Prices: ${pricesInWords(prepared, summary)}`;
  if (!summary.costs_chosen) return [prices];
  const locking = takesInterest(prepared) ? "--interest" : "--capital-cost";
  const flags = { channel: "--channel-cost", capital: locking, fee_rate: "--fee-rate", fee_base: "--fee-base" };
  const missing = inventedPrices(prepared, summary).map((name) => flags[name]);
  return [
    prices,
    `Invented prices are scaled to ${scaledTo}, so these costs are not money. For real ones, give ${missing.join(", ")}`,
  ];
}

export function planReport(prepared: Prepared, plan: Plan, hindsight: Hindsight | undefined): string[] {
  const { cost, bounds, channels, accepted, paper } = plan;
  const rejected = accepted.filter((accepted) => !accepted).length;
  const locked = sum(channels.map(namedCapacity));
  const unit = displayUnit(prepared).name;
  const scopes = boundScopes(plan);
  const bare = (value: number): string => formatBare(value, prepared);
  const parts = formatParts(cost, prepared);
  return [
    `Total cost ${formatCost(cost.total, prepared, plan)}${plan.costs_chosen ? " at invented prices," : ""} by method ${plan.method}, ${verdict(cost.total, plan)}`,
    `  ${parts.channels} to open ${formatCount(channels.length, "channel")}`,
    `  ${parts.capacity} to lock ${formatAmount(locked, prepared)}`,
    `  ${parts.rejection} to reject ${formatNumber(rejected)} of ${formatCount(accepted.length, "payment")}`,
    `Lower bounds: ${bare(bounds.this_topology)} on ${scopes.this_topology}, ${bare(bounds.any_topology)} on ${scopes.any_topology}`,
    ...priceLines(prepared, plan),
    ...(paper
      ? [`The paper's reserves would raise the cost of capacity to ${bare(paper.provisioned + paper.top_up)}`]
      : []),
    ...(hindsight ? hindsightLines(prepared, hindsight) : []),
    ...(channels.length > 0
      ? [`Opening balances${unit && ` in ${unit}`}, largest channels first:`, ...channelLines(prepared, channels)]
      : []),
  ];
}
