import type { Content } from "../engine/content.js";
import type { LightningOptions, LightningStudy, Sampling, Scenario } from "../wasm/doublestar.js";
export type { ClusterLink, DegreeBin, LightningOptions, LightningStudy, Sampling, SnapshotFormat, UserCluster, } from "../wasm/doublestar.js";
/**
 * A snapshot or gossip file, plain or packed with gzip or bzip2: its content, or for a large one `{ chunks }`, which
 * are taken one at a time and not kept. `{ generated: true }` is a made-up network.
 */
export type Snapshot = Content | {
    chunks: Iterable<Uint8Array>;
} | {
    generated: true;
};
/** Runs the paper's case study on a snapshot of the Lightning Network. A string is the content, never a path. */
export declare function studyLightning(snapshot: Snapshot, options?: LightningOptions): Promise<LightningStudy>;
/** Draws payments from the clusters that `studyLightning` finds in the same snapshot, with the same options. */
export declare function sampleLightning(snapshot: Snapshot, sampling?: Sampling, options?: LightningOptions): Promise<Scenario>;
