import { refusal } from "../engine/file-bytes.js";
import type { Counted, FundedNetwork, GuaranteeReport, NetworkComparison, Scenario } from "../wasm/doublestar.js";
import { load } from "./load.js";

export type {
  ClusterReport,
  Conditions,
  Counted,
  Finding,
  Findings,
  FundedNetwork,
  Guarantee,
  GuaranteeReport,
  NetworkComparison,
  Ratios,
  Verdict,
  Witness,
} from "../wasm/doublestar.js";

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

/** Funds any channels so that they carry every payment. */
export async function fundNetwork(
  scenario: Scenario,
  channels: readonly (readonly [string, string])[],
): Promise<FundedNetwork> {
  const wasm = await load();
  return wasm.fundNetwork(wasm.prepare(scenario), channels);
}

/** Funds the complete graph, the star and the double star, for at most 24 parties and 5,000 payments. */
export async function compareNetworks(scenario: Scenario): Promise<NetworkComparison> {
  const wasm = await load();
  return wasm.compareNetworks(wasm.prepare(scenario));
}
