// What kind of prices a plan was made under.
import type { CostSettings, Plan, Prepared, Solution } from "../wasm/doublestar.js";

export type PriceName = "channel" | "capital" | "interest" | "fee_rate" | "fee_base";
export type Summary = Omit<Plan, "channels" | "accepted">;
export type Pricing = Pick<Plan, "costs" | "costs_chosen" | "own_fees" | "interest" | "interest_over">;

/** Whether a plan is told as a statement of earnings: it is on a tree, its prices are real, and its fees or interest too. */
export function hasStatement({ on_tree, summary }: Pick<Solution, "on_tree" | "summary">): boolean {
  return on_tree && !summary.costs_chosen && (summary.own_fees || summary.interest !== undefined);
}

/** Whether the page speaks of a routing node and its forwards. */
export function isNode(solution: Solution): boolean {
  return solution.node && hasStatement(solution);
}

/** What stays when all prices are replaced, since it is a rule and no price. */
export function withoutPrices({ settings: { costs } }: Prepared): CostSettings | undefined {
  return costs?.interest_over && { interest_over: costs.interest_over };
}

/** Whether the payments look like real ones, so that a cost could be taken for money. */
export function looksReal({ settings, traffic }: Prepared): boolean {
  return Boolean(settings.unit || traffic.fee || traffic.time);
}

/** Whether the payments span some time, as a yearly rate needs. */
export const takesInterest = ({ traffic: { time } }: Prepared): boolean => !!time && time[time.length - 1] > time[0];

/** Whether prices go by the words that people quote them in. */
export function areReal(prepared: Prepared, { costs_chosen }: Pick<Pricing, "costs_chosen">): boolean {
  return !costs_chosen && looksReal(prepared);
}

/** Prices as settings, so that none is scaled to the payments any longer. Own fees and an interest rate stay in use. */
export function writtenDown(
  prepared: Prepared,
  {
    costs: { channel, capital, fee_rate, fee_base },
    own_fees,
    interest,
  }: Pick<Pricing, "costs" | "own_fees" | "interest">,
): CostSettings {
  return {
    channel,
    ...(interest === undefined ? { capital } : { interest }),
    ...withoutPrices(prepared),
    ...(!own_fees && { fee_rate, fee_base }),
  };
}

/** Invented prices say so once they are written down. A classroom example is spared that, to keep its first-format link. */
export function inventedMark(prepared: Prepared, invented: boolean): CostSettings {
  return invented && looksReal(prepared) ? { invented } : {};
}

/** The prices that are still invented, and would have to be given for the costs to be money. */
export function inventedPrices({ settings: { costs = {} } }: Prepared, { own_fees, interest }: Pricing) {
  const names = (["channel", "capital", "fee_rate", "fee_base"] as const).slice(0, own_fees ? 2 : 4);
  const byDefault: CostSettings = { channel: own_fees ? 0 : undefined, capital: interest };
  return names.filter((name) => costs.invented || (costs[name] ?? byDefault[name]) === undefined);
}

/** Some prices laid over others, which stay invented until the last of them is replaced. */
export function overlaid({ invented, ...kept }: CostSettings, asked: CostSettings): CostSettings {
  const lasts = invented && Object.keys(kept).some((price) => !(price in asked || /^refill|_over$/.test(price)));
  return { ...kept, ...asked, ...(lasts && { invented }) };
}

/** A product or quotient without the dust of binary fractions: 0.07 × 100 gives 7. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** Whether nothing has a price, so that there is no cost to speak of. */
export function isFree({ costs, own_fees }: Pick<Pricing, "costs" | "own_fees">): boolean {
  return !own_fees && Object.values(costs).every((price) => price === 0);
}
