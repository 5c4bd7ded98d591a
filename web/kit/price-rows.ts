// The prices as the sidebar offers them, and what changing one does to a scenario's settings.

import { displayUnit } from "../ui/format.js";
import type { PriceName } from "../ui/prices.js";
import { areReal, inventedMark, type Summary, withoutPrices, writtenDown } from "../ui/prices.js";
import { sum } from "../ui/sum.js";
import type { CostSettings, InterestOver, Prepared, Settings } from "../wasm/doublestar.js";

/** The prices in force, including changes that have no plan yet. */
export interface PricesInForce {
  prepared: Prepared;
  /** Has `interest` or else `capital`, and no fee prices when the payments' own fees are in use. */
  costs: CostSettings;
  /** The rate in force or, with own fees, their mean. */
  feeRate: number;
  ownFees: boolean;
  connected: boolean;
  invented: boolean;
}

export interface PriceRow {
  name: PriceName;
  label: string;
  /** The paper's. */
  symbol?: string;
  unit?: string;
  /** What is shown is the price times this. */
  scale: number;
}

export function pricesOf(summary: Summary, prepared: Prepared): PricesInForce {
  const { costs: set = {}, connected } = prepared.settings;
  const costs = { ...summary.costs, ...set };
  const ownFees = prepared.traffic.fee !== undefined && set.fee_rate === undefined && set.fee_base === undefined;
  const interest = set.capital === undefined ? (set.interest ?? summary.interest) : undefined;
  return {
    prepared,
    costs: {
      ...writtenDown(prepared, { costs, own_fees: ownFees, interest }),
      ...(set.refill_rate !== undefined && { refill_rate: set.refill_rate, refill_base: set.refill_base ?? 0 }),
    },
    feeRate: costs.fee_rate,
    ownFees,
    connected: connected ?? !ownFees,
    invented: summary.costs_chosen,
  };
}

/** Real prices go by the words that people quote them in, and others by the paper's. */
export function rowsOf({ prepared, costs, invented }: PricesInForce): PriceRow[] {
  const { name: unit, scale: units } = displayUnit(prepared);
  const scale = 1 / units;
  const interest: PriceRow = { name: "interest", label: "Interest", unit: "% a year", scale: 100 };
  const rows: PriceRow[] = !areReal(prepared, { costs_chosen: invented })
    ? [
        { name: "channel", label: "Opening a channel", symbol: "k", scale },
        { name: "capital", label: "Locking one unit", scale: 1 },
        interest,
        { name: "fee_rate", label: "Rejecting, per unit", symbol: "f", scale: 1 },
        { name: "fee_base", label: "Rejecting, per payment", symbol: "m", scale },
      ]
    : [
        interest,
        { name: "capital", label: "Locking funds", unit: "% for the period", scale: 100 },
        { name: "channel", label: "Opening a channel", unit, scale },
        { name: "fee_rate", label: "Fee rate", unit: "ppm", scale: 1e6 },
        { name: "fee_base", label: "Fee per payment", unit, scale },
      ];
  return rows.filter(({ name }) => name in costs);
}

/** Every price is set, since those left out would be scaled along with the one that moves. */
export function withPrice(
  { prepared, costs, invented }: PricesInForce,
  name: PriceName,
  price: number,
): Partial<Settings> {
  return { costs: { ...costs, [name]: price, ...inventedMark(prepared, invented) } };
}

/** Own fees switch some defaults, so what is in force is written down and only the fees change. */
export function withOwnFees(prices: PricesInForce, own: boolean): Partial<Settings> {
  const { costs, feeRate, ownFees, connected, invented } = prices;
  if (own === ownFees) return {};
  if (!own)
    return {
      ...withPrice({ ...prices, costs: { ...costs, fee_base: 0 } }, "fee_rate", Number(feeRate.toPrecision(3))),
      connected,
    };
  const { fee_rate, fee_base, ...others } = costs;
  return invented ? { costs: withoutPrices(prices.prepared) } : { costs: others, connected };
}

export function withInterestOver({ prepared }: PricesInForce, over: InterestOver | undefined): Partial<Settings> {
  const { interest_over, ...prices } = prepared.settings.costs ?? {};
  return { costs: { ...prices, ...(over && { interest_over: over }) } };
}

export function withConnected({ ownFees }: PricesInForce, connected: boolean): Partial<Settings> {
  return { connected: connected === !ownFees ? undefined : connected };
}

/** Where to anchor the slider of a price that is 0. */
export function typical({ prepared, costs, feeRate, invented }: PricesInForce, name: PriceName): number {
  const { amount } = prepared.traffic;
  const mean = sum(amount) / amount.length || 1;
  if (name === "interest") return 0.01;
  if (!areReal(prepared, { costs_chosen: invented }))
    return (costs.capital || 1) * { channel: mean / 2, capital: 1, fee_rate: 0.3, fee_base: mean / 10 }[name];
  const rate = feeRate || 1e-4;
  return { channel: 10 * mean * rate, capital: 0.01, fee_rate: rate, fee_base: (mean * rate) / 10 }[name];
}
