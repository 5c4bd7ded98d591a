import type { Content } from "../engine/content.js";
import type { NetworkOptions, ReadOptions, Scenario, Transaction } from "../wasm/doublestar.js";
export type { Content } from "../engine/content.js";
export type { DateOrder, DecimalMark, NetworkOptions, ReadOptions } from "../wasm/doublestar.js";
export interface Reading {
    /** Every payment in order, those of a generator included. */
    transactions: Transaction[];
    /** A sentence for whatever was dropped, reordered or assumed. */
    notes: string[];
    /** The same payments with the file's settings, ready to solve. */
    scenario: Scenario;
}
/**
 * Reads a table of payments, a tool's export, a scenario file or a share link. A string is the content, never a path.
 * Bad input rejects with an error named `InputError`.
 */
export declare function read(content: Content, options?: ReadOptions): Promise<Reading>;
/**
 * Reads a file of channels, and gives the scenario with those as its topology.
 * Bad input rejects with an error named `InputError`.
 */
export declare function readNetwork(content: Content, scenario?: Scenario, options?: NetworkOptions): Promise<Omit<Reading, "transactions">>;
