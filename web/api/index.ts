export type {
  Amounts,
  Bounds,
  Channel,
  Cost,
  CostSettings,
  Costs,
  Flip,
  Generator,
  Method,
  PaperFacts,
  Plan,
  Scenario,
  Topology,
  Transaction,
} from "../wasm/doublestar.js";
export * from "./link.js";
export * from "./read.js";
export * from "./solve.js";
export * from "./study.js";
