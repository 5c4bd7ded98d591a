import type { Packed } from "../wasm/doublestar.js";
import { choiceFlag, type Flag, type Flags, given, numberFlag, textFlag, wholeFlag } from "./command.js";

const METHODS = ["best", "paper", "exact", "accept-all", "reject-all"] as const;
const TOPOLOGIES = ["star", "double-star", "hierarchy", "auto"] as const;

/** Flags that override a scenario's settings. */
export const SETTING_FLAGS: Record<string, Flag> = {
  method: { value: "M", help: METHODS.join(", ") },
  topology: { value: "T", help: TOPOLOGIES.join(", ") },
  centre: { value: "PARTY", help: "The party at the root" },
  clusters: { value: "N", help: "How many clusters to find" },
  depth: { value: "N", help: "Levels of clusters in a hierarchy" },
  effort: { value: "X", help: "Work to spend searching, as a multiple of the usual" },
  "channel-cost": { value: "K", help: "Cost of opening a channel" },
  "capital-cost": { value: "C", help: "Cost of locking one unit" },
  "fee-rate": { value: "F", help: "Cost of each unit rejected" },
  "fee-base": { value: "M", help: "Cost of each payment rejected" },
};

export function withSettings({ settings, traffic }: Packed, flags: Flags): Packed {
  const costs = given({
    channel: numberFlag(flags, "channel-cost"),
    capital: numberFlag(flags, "capital-cost"),
    fee_rate: numberFlag(flags, "fee-rate"),
    fee_base: numberFlag(flags, "fee-base"),
  });
  const overrides = given({
    method: choiceFlag(flags, "method", METHODS),
    topology: choiceFlag(flags, "topology", TOPOLOGIES),
    centre: textFlag(flags, "centre"),
    clusters: wholeFlag(flags, "clusters"),
    depth: wholeFlag(flags, "depth"),
    effort: numberFlag(flags, "effort"),
  });
  return { settings: { ...settings, ...overrides, costs: { ...settings.costs, ...costs } }, traffic };
}
