import type { RatePoint } from "../wasm/doublestar.js";

/** What the best of the plans at `points` leaves at another rate. Each plan's result falls in line with its funds. */
export function leftAt(points: RatePoint[], years: number, rate: number): number {
  return Math.max(...points.map(({ interest, left, funds }) => left - (rate - interest) * years * funds));
}
