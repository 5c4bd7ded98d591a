import type { Explanation, FirstCome, Generator, Hindsight, Plan, Routing, Scenario, Statement } from "../wasm/doublestar.js";
export interface SolveOptions {
    /** Called as work goes on, with the share done and, when there is one, a better plan. */
    onProgress?: (fraction: number, plan: Plan | undefined) => void;
}
export interface RunOptions {
    /** `"split"` by default. */
    routing?: Routing;
}
/** Plans a scenario, on the calling thread. Bad input rejects with an error named `InputError`. */
export declare function solve(scenario: Scenario, { onProgress }?: SolveOptions): Promise<Plan>;
/** Plans a scenario, and tells what reversing its decision on one payment would do. Payments are counted from 0. */
export declare function explain(scenario: Scenario, payment: number): Promise<Explanation>;
/** Plays a scenario's payments on its given balances, or else on its plan's, and accepts each that fits. */
export declare function run(scenario: Scenario, { routing }?: RunOptions): Promise<FirstCome>;
/** What a scenario's plan costs an operator who cannot see ahead, and so accepts whatever fits. */
export declare function hindsight(scenario: Scenario): Promise<Hindsight>;
/** Plans a scenario on a tree, and draws up the accounts of that plan: in all, and for each channel. */
export declare function statement(scenario: Scenario): Promise<Statement>;
/** Makes a scenario that lists the payments which these settings give. */
export declare function generate(settings?: Generator): Promise<Scenario>;
