import type { Content } from "../engine/content.js";
import type { Counted, FundedNetwork, GuaranteeReport, LightningStudy, NetworkComparison, Sampling, Scenario } from "../wasm/doublestar.js";
export type { ClusterLink, ClusterReport, Conditions, Counted, DegreeBin, Finding, Findings, FundedNetwork, Guarantee, GuaranteeReport, LightningStudy, NetworkComparison, Ratios, Sampling, SnapshotFormat, UserCluster, Verdict, Witness, } from "../wasm/doublestar.js";
/** A snapshot file's content, plain or gzipped, or `{ generated: true }` for a made-up network. */
export type Snapshot = Content | {
    generated: true;
};
export interface GuaranteeOptions {
    /** Which payments the conditions count; `all` by default. */
    counted?: Counted;
}
/** Checks the clustering conditions on a scenario's tree, and runs the paper's method there whatever its `method`. */
export declare function checkGuarantee(scenario: Scenario, { counted }?: GuaranteeOptions): Promise<GuaranteeReport>;
/** A scenario built to meet all three clustering conditions. */
export declare function clusteredExample(): Promise<Scenario>;
/** Funds any channels so that they carry every payment, for at most 24 parties and 5,000 payments. */
export declare function fundNetwork(scenario: Scenario, channels: readonly (readonly [string, string])[]): Promise<FundedNetwork>;
/** Funds the complete graph, the star and the double star, within the limits of `fundNetwork`. */
export declare function compareNetworks(scenario: Scenario): Promise<NetworkComparison>;
/** Runs the paper's case study on a snapshot of the Lightning Network. A string is the content, never a path. */
export declare function studyLightning(snapshot: Snapshot): Promise<LightningStudy>;
/** Draws payments from the clusters that `studyLightning` finds in the same snapshot. */
export declare function sampleLightning(snapshot: Snapshot, sampling?: Sampling): Promise<Scenario>;
