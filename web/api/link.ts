import type { Scenario } from "../wasm/doublestar.js";
import { load } from "./load.js";

/** Writes a scenario as the part of a share link that follows `#`. */
export async function toLink(scenario: Scenario): Promise<string> {
  const wasm = await load();
  return wasm.writeLink(wasm.prepare(scenario), {});
}

/**
 * Reads the scenario in a share link, given whole or as the part that follows `#`.
 * A cut-off, damaged or newer link rejects with an error named `InputError`.
 */
export async function fromLink(link: string): Promise<Scenario> {
  const wasm = await load();
  return wasm.toScenario(wasm.openLink(String(link)).prepared, false);
}
