import { readFile } from "node:fs/promises";
import { load } from "../api/load.js";
import type { Packed } from "../wasm/doublestar.js";
import type { Flag, Flags } from "./command.js";

/** The flags of every command that takes INPUT. */
export const INPUT_FLAGS: Record<string, Flag> = {};

export async function openInput(input: string, _flags: Flags): Promise<{ packed: Packed; notes: string[] }> {
  return { packed: (await load()).pack(JSON.parse(await readFile(input, "utf8"))), notes: [] };
}
