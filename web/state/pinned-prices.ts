import { looksReal, type Summary } from "../ui/prices.js";
import type { Prepared } from "../wasm/doublestar.js";

/** Writes down the prices that were scaled to the payments before an edit, so that they do not follow the edit. */
export function withPricesOf(before: Summary, edited: Prepared): Prepared {
  if (!before.costs_chosen || before.own_fees) return edited;
  const { channel, capital, fee_rate, fee_base } = before.costs;
  const set = edited.settings.costs;
  const costs = {
    ...{ channel, fee_rate, fee_base },
    ...(set?.interest === undefined && { capital }),
    ...Object.fromEntries(Object.entries(set ?? {}).filter(([, price]) => price !== undefined)),
    ...(looksReal(edited) && { invented: true }),
  };
  return { ...edited, settings: { ...edited.settings, costs } };
}
