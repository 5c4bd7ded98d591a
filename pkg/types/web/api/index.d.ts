export type { Account, Amounts, Bounds, Carried, Channel, ChannelAccount, Cost, CostSettings, Costs, Exercise, Flip, Generator, HeldOut, Hindsight, InterestOver, LeftOut, LeftOutReason, Mark, Marks, Method, Outcome, PaperFacts, Plan, Scenario, Statement, Task, Topology, Transaction, } from "../wasm/doublestar.js";
export * from "./backtest.js";
export * from "./lightning.js";
export * from "./link.js";
export * from "./mark.js";
export * from "./read.js";
export * from "./solve.js";
export * from "./study.js";
