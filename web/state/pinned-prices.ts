import { inventedMark, type Summary, writtenDown } from "../ui/prices.js";
import type { Prepared } from "../wasm/doublestar.js";

/** Writes down the prices that were scaled to the payments before an edit, so that they do not follow the edit. */
export function withPricesOf(before: Summary, edited: Prepared): Prepared {
  if (!before.costs_chosen || before.own_fees) return edited;
  const set = edited.settings.costs;
  const costs = {
    ...writtenDown(edited, { ...before, interest: set?.interest }),
    ...Object.fromEntries(Object.entries(set ?? {}).filter(([, price]) => price !== undefined)),
    ...inventedMark(edited, true),
  };
  return { ...edited, settings: { ...edited.settings, costs } };
}
