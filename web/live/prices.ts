// The prices of a live run or a game, in words.
import { formatAmount, formatCost, formatNumber } from "../ui/format.js";
import { areReal } from "../ui/prices.js";
import type { Prepared, Terms } from "../wasm/doublestar.js";

export type Priced = Pick<Terms, "costs" | "costs_chosen" | "refill_rate" | "refill_base">;

/** "0.5 a unit, plus 2", or "300 ppm, plus 1 sat". */
export function rateAndBase(rate: number, base: number, prepared: Prepared, priced: Priced): string {
  const real = areReal(prepared, priced);
  const part = real ? `${formatNumber(rate * 1e6)} ppm` : `${formatNumber(rate)} a unit`;
  if (base === 0) return part;
  return `${part}, plus ${real ? formatAmount(base, prepared) : formatCost(base, prepared, priced)}`;
}

export function lockingPrice({ traffic }: Prepared, { interest, period, costs }: Terms): string {
  if (interest !== undefined) return `${formatNumber(100 * interest)}% a year`;
  if (typeof period !== "number") return `${formatNumber(costs.capital)} over all periods`;
  return `${formatNumber((costs.capital * period) / traffic.amount.length)} a period`;
}
