import { displayUnit } from "../ui/format.js";
import { overlaid } from "../ui/prices.js";
import type { CostSettings, Opened, Prepared } from "../wasm/doublestar.js";
import { choiceFlag, type Flag, type Flags, field, given, InputError, measureFlag, valuesOf } from "./command.js";
import { openInput } from "./input.js";

const PLAN_FLAGS = {
  method: field.choice("M", ["best", "paper", "exact", "accept-all", "reject-all"]),
  topology: field.choice("T", ["star", "double-star", "hierarchy", "auto", "mesh"]),
  centre: field.text("PARTY", "The party at the root"),
  clusters: field.whole("How many clusters to find"),
  depth: field.whole("Levels of clusters in a hierarchy"),
  effort: field.number("X", "Work to spend searching, as a multiple of the usual"),
  connected: field.choice("yes|no", ["yes", "no"], "Whether every channel is opened, even at a loss"),
};

/** Flags that override a scenario's settings. */
export const SETTING_FLAGS: Record<string, Flag> = {
  ...PLAN_FLAGS,
  "channel-cost": { value: "K", help: "Cost of opening a channel, such as 500 or 500sat" },
  interest: { value: "RATE", help: "Yearly cost of locked funds, such as 1%; it needs payments with times" },
  "interest-over": { value: "period|use", help: "Whether a channel pays it for the whole period, or for its own time" },
  "capital-cost": { value: "C", help: "Cost of locking one unit for the whole period, in place of interest" },
  "fee-rate": { value: "F", help: "Cost of each unit rejected, such as 200ppm, in place of the payments' own fees" },
  "fee-base": { value: "M", help: "Cost of each payment rejected, in place of the payments' own fees" },
  "own-fees": { help: "Use the payments' own fees, in place of the scenario's fee rate" },
};

/** Prices that only a backtest uses. */
export const REFILL_FLAGS: Record<string, Flag> = {
  "refill-rate": {
    value: "R",
    help: "Cost of each unit moved to a channel's other end, such as 60ppm; allows refills",
  },
  "refill-base": { value: "B", help: "Cost of each refill" },
};

const RATES = new Map(Object.entries({ "%": -2, ppm: -6 }));

/** The scenario's prices with those of the flags laid over them. */
function costsOf(prepared: Prepared, flags: Flags): CostSettings {
  const { name, scale } = displayUnit(prepared);
  const money = new Map(name ? [[name, Math.round(Math.log10(scale))]] : []);
  const asked = given({
    channel: measureFlag(flags, "channel-cost", money),
    capital: measureFlag(flags, "capital-cost", RATES),
    interest: measureFlag(flags, "interest", RATES),
    interest_over: choiceFlag(flags, "interest-over", ["period", "use"] as const),
    fee_rate: measureFlag(flags, "fee-rate", RATES),
    fee_base: measureFlag(flags, "fee-base", money),
    refill_rate: measureFlag(flags, "refill-rate", RATES),
    refill_base: measureFlag(flags, "refill-base", money),
  });
  const locks = "capital" in asked || "interest" in asked;
  if ("capital" in asked && "interest" in asked) throw new InputError("give --interest or --capital-cost, not both");
  const ownFees = flags["own-fees"] === true;
  if (ownFees && ("fee_rate" in asked || "fee_base" in asked))
    throw new InputError("give --own-fees or --fee-rate and --fee-base, not both");
  if (ownFees && !prepared.traffic.fee) throw new InputError("--own-fees needs payments that have fees");
  const kept: CostSettings = given({
    ...prepared.settings.costs,
    ...(locks && { capital: undefined, interest: undefined }),
    ...(ownFees && { fee_rate: undefined, fee_base: undefined }),
  });
  if ("refill_base" in asked && (asked.refill_rate ?? kept.refill_rate ?? null) === null)
    throw new InputError("--refill-base needs --refill-rate, which may be 0");
  return overlaid(kept, asked);
}

export function withFlags(prepared: Prepared, flags: Flags): Prepared {
  const { connected, ...others } = valuesOf(PLAN_FLAGS, flags);
  const overrides = {
    ...others,
    ...(connected && { connected: connected === "yes" }),
    costs: costsOf(prepared, flags),
  };
  return { settings: { ...prepared.settings, ...overrides }, traffic: prepared.traffic };
}

/** Reads INPUT, and lays the flags over its settings. */
export async function openScenario(input: string, flags: Flags): Promise<Opened> {
  const opened = await openInput(input, flags);
  return { ...opened, prepared: withFlags(opened.prepared, flags) };
}
