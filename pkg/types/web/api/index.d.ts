export type { Amounts, Bounds, Channel, Cost, CostSettings, Costs, Flip, Generator, HeldOut, Hindsight, Method, Outcome, PaperFacts, Plan, Scenario, Topology, Transaction, } from "../wasm/doublestar.js";
export * from "./link.js";
export * from "./read.js";
export * from "./solve.js";
export * from "./study.js";
