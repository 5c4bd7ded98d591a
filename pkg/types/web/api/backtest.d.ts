import type { Backtest, BuiltIn, Period, Policy, Scenario } from "../wasm/doublestar.js";
export type { Arrival, Backtest, BacktestCost, BacktestPeriod, BuiltIn, Decision, Leg, Past, Period, Policy, Prices, Refill, Terms, } from "../wasm/doublestar.js";
export interface BacktestOptions {
    /** A number of payments, or days such as `"30d"`. By default one is chosen. */
    period?: Period;
    /** `"fitted"` by default. */
    policy?: BuiltIn | Policy;
    /** Called as work goes on, with the share done. */
    onProgress?: (fraction: number) => void;
}
/** Runs a policy over a scenario's payments, showing it only the past. A policy's fault is an `InputError` too. */
export declare function backtest(scenario: Scenario, { period, policy, onProgress }?: BacktestOptions): Promise<Backtest>;
