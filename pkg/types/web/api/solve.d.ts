import type { Generator, Hindsight, Plan, Scenario, Statement } from "../wasm/doublestar.js";
export interface SolveOptions {
    /** Called as work goes on, with the share done and, when there is one, a better plan. */
    onProgress?: (fraction: number, plan: Plan | undefined) => void;
}
/** Plans a scenario, on the calling thread. Bad input rejects with an error named `InputError`. */
export declare function solve(scenario: Scenario, { onProgress }?: SolveOptions): Promise<Plan>;
/** What a scenario's plan costs an operator who cannot see ahead, and so accepts whatever fits. */
export declare function hindsight(scenario: Scenario): Promise<Hindsight>;
/** Plans a scenario, and draws up the accounts of that plan: in all, and for each channel. */
export declare function statement(scenario: Scenario): Promise<Statement>;
/** Makes a scenario that lists the payments which these settings give. */
export declare function generate(settings?: Generator): Promise<Scenario>;
