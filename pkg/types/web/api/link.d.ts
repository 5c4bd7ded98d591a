import type { Scenario } from "../wasm/doublestar.js";
/** Writes a scenario as the part of a share link that follows `#`. */
export declare function toLink(scenario: Scenario): Promise<string>;
/**
 * Reads the scenario in a share link, given whole or as the part that follows `#`.
 * A cut-off, damaged or newer link rejects with an error named `InputError`.
 */
export declare function fromLink(link: string): Promise<Scenario>;
