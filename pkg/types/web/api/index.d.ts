export type { Account, Amounts, Bounds, Capacities, Carried, Channel, ChannelAccount, Cost, CostSettings, Costs, Exercise, Explanation, FirstCome, Flip, Generator, HeldOut, Hindsight, InterestOver, LeftOut, LeftOutReason, Mark, Marks, Method, NetworkGenerator, Outcome, PaperFacts, Plan, Route, Routing, Scenario, Shape, Shortage, Statement, Stretch, Task, Topology, Transaction, } from "../wasm/doublestar.js";
export * from "./backtest.js";
export * from "./lightning.js";
export * from "./link.js";
export * from "./mark.js";
export * from "./read.js";
export * from "./solve.js";
export * from "./study.js";
