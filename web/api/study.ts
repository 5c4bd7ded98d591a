import type { Content } from "../engine/content.js";
import { refusal, toBytes } from "../engine/file-bytes.js";
import type {
  Counted,
  FundedNetwork,
  GuaranteeReport,
  LightningStudy,
  NetworkComparison,
  Sampling,
  Scenario,
} from "../wasm/doublestar.js";
import { load } from "./load.js";

export type {
  ClusterLink,
  ClusterReport,
  Conditions,
  Counted,
  DegreeBin,
  Finding,
  Findings,
  FundedNetwork,
  Guarantee,
  GuaranteeReport,
  LightningStudy,
  NetworkComparison,
  Ratios,
  Sampling,
  SnapshotFormat,
  UserCluster,
  Verdict,
  Witness,
} from "../wasm/doublestar.js";

/** A snapshot file's content, plain or gzipped, or `{ generated: true }` for a made-up network. */
export type Snapshot = Content | { generated: true };

export interface GuaranteeOptions {
  /** Which payments the conditions count; `all` by default. */
  counted?: Counted;
}

/** Checks the clustering conditions on a scenario's tree, and runs the paper's method there whatever its `method`. */
export async function checkGuarantee(
  scenario: Scenario,
  { counted = "all" }: GuaranteeOptions = {},
): Promise<GuaranteeReport> {
  if (counted !== "all" && counted !== "partly-accepted")
    throw refusal(`counted must be all or partly-accepted, not "${counted}"`);
  const wasm = await load();
  return wasm.checkGuarantee(wasm.prepare(scenario), undefined, counted === "partly-accepted");
}

/** A scenario built to meet all three clustering conditions. */
export async function clusteredExample(): Promise<Scenario> {
  return (await load()).clusteredExample();
}

/** Funds any channels so that they carry every payment, for at most 24 parties and 5,000 payments. */
export async function fundNetwork(
  scenario: Scenario,
  channels: readonly (readonly [string, string])[],
): Promise<FundedNetwork> {
  const wasm = await load();
  return wasm.fundNetwork(wasm.prepare(scenario), channels);
}

/** Funds the complete graph, the star and the double star, within the limits of `fundNetwork`. */
export async function compareNetworks(scenario: Scenario): Promise<NetworkComparison> {
  const wasm = await load();
  return wasm.compareNetworks(wasm.prepare(scenario));
}

/** Runs the paper's case study on a snapshot of the Lightning Network. A string is the content, never a path. */
export async function studyLightning(snapshot: Snapshot): Promise<LightningStudy> {
  return (await load()).studyLightning(await bytesOf(snapshot));
}

/** Draws payments from the clusters that `studyLightning` finds in the same snapshot. */
export async function sampleLightning(snapshot: Snapshot, sampling: Sampling = {}): Promise<Scenario> {
  return (await load()).sampleLightning(await bytesOf(snapshot), sampling);
}

function isGenerated(snapshot: Snapshot): snapshot is { generated: true } {
  return (snapshot as { generated?: unknown } | undefined)?.generated === true;
}

async function bytesOf(snapshot: Snapshot): Promise<Uint8Array | undefined> {
  return isGenerated(snapshot) ? undefined : toBytes(snapshot);
}
