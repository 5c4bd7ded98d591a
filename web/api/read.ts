import type { Content } from "../engine/content.js";
import type { NetworkOptions, ReadOptions, Scenario, Transaction } from "../wasm/doublestar.js";
import { load } from "./load.js";
import { readerBytes } from "./reader-bytes.js";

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
export async function read(content: Content, options: ReadOptions = {}): Promise<Reading> {
  const wasm = await load();
  const { prepared, notes } = wasm.read(await readerBytes(content), options);
  const scenario = wasm.toScenario(prepared, true);
  return { transactions: scenario.transactions ?? [], notes, scenario };
}

/**
 * Reads a file of channels, and gives the scenario with those as its topology.
 * Bad input rejects with an error named `InputError`.
 */
export async function readNetwork(
  content: Content,
  scenario: Scenario = {},
  options: NetworkOptions = {},
): Promise<Omit<Reading, "transactions">> {
  const wasm = await load();
  const { prepared, notes } = wasm.readNetwork(await readerBytes(content), wasm.prepare(scenario), options);
  return { notes, scenario: wasm.toScenario(prepared, false) };
}
