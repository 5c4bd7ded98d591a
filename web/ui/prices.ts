// What kind of prices a plan was made under.
import type { Plan, Prepared } from "../wasm/doublestar.js";

export type Summary = Omit<Plan, "channels" | "accepted">;
export type Pricing = Pick<Plan, "costs" | "costs_chosen" | "own_fees" | "interest">;

/** Whether a plan is told as a statement of earnings: its prices are real, and its fees or its interest too. */
export function hasStatement({ costs_chosen, own_fees, interest }: Summary): boolean {
  return !costs_chosen && (own_fees || interest !== undefined);
}

/** Whether the payments look like real ones, so that a cost could be taken for money. */
export function looksReal({ settings, traffic }: Prepared): boolean {
  return Boolean(settings.unit || traffic.fee || traffic.time);
}

/** A product or quotient without the dust of binary fractions: 0.07 × 100 gives 7. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
