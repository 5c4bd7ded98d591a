import type { Counted, FundedNetwork, GuaranteeReport, NetworkComparison, Scenario } from "../wasm/doublestar.js";
export type { ClusterReport, Conditions, Counted, Finding, Findings, FundedNetwork, Guarantee, GuaranteeReport, NetworkComparison, Ratios, Verdict, Witness, } from "../wasm/doublestar.js";
export interface GuaranteeOptions {
    /** Which payments the conditions count; `all` by default. */
    counted?: Counted;
}
/** Checks the clustering conditions on a scenario's tree, and runs the paper's method there whatever its `method`. */
export declare function checkGuarantee(scenario: Scenario, { counted }?: GuaranteeOptions): Promise<GuaranteeReport>;
/** A scenario built to meet all three clustering conditions. */
export declare function clusteredExample(): Promise<Scenario>;
/** Funds any channels so that they carry every payment. */
export declare function fundNetwork(scenario: Scenario, channels: readonly (readonly [string, string])[]): Promise<FundedNetwork>;
/** Funds the complete graph, the star and the double star, for at most 24 parties and 5,000 payments. */
export declare function compareNetworks(scenario: Scenario): Promise<NetworkComparison>;
