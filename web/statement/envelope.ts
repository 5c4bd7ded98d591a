import type { RatePoint } from "../wasm/doublestar.js";

/** What the best of the plans at `points` leaves at another rate. Each plan's result falls in line with its funds. */
export function leftAt(points: RatePoint[], rate: number): number {
  return Math.max(...points.map(({ interest, left, fund_years }) => left - (rate - interest) * fund_years));
}
