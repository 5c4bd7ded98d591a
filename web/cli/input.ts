import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { load } from "../api/load.js";
import { readerBytes } from "../api/reader-bytes.js";
import { checkSize } from "../engine/file-bytes.js";
import { holdsLink } from "../link/text.js";
import type { Opened, ReadOptions } from "../wasm/doublestar.js";
import { type Flags, field, InputError, textFlag, valuesOf } from "./command.js";
import { withOptionFlags } from "./flag-names.js";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const READ_FLAGS = {
  sheet: field.text("NAME", "The sheet of a workbook"),
  encoding: field.text("NAME", "The text's encoding, such as windows-1251, gbk or shift_jis"),
  from: field.text("COLUMN", "The payers' column, by heading or number"),
  to: field.text("COLUMN", "The payees' column"),
  amount: field.text("COLUMN", "The amounts' column"),
  time: field.text("COLUMN", "The column of times to order by, or none"),
  fee: field.text("COLUMN", "The column of the fee that each payment earns, or none"),
  hub: field.switch("Take the rows for one node's forwards, from channel to channel"),
  "by-peer": field.switch("For forwards: take a peer's channels as one"),
  "asset-column": field.text("COLUMN", "The column that names each row's asset, or none"),
  asset: field.text("NAME", "The asset to keep, in place of the commonest"),
  decimals: field.whole("The decimals of a token whose smallest unit the amounts count"),
  busiest: field.whole("Keep only payments among the N busiest parties"),
  since: field.text("TIME", "Keep payments from this date or time on"),
  until: field.text("TIME", "Keep payments up to and including this date or time"),
  failed: field.switch("Keep failed payments too"),
  reverse: field.text("TYPES", "The types of row that go from payee to payer, such as charge,refund; or none"),
  unsigned: field.switch("Drop each amount's sign, since the row's parties say who pays"),
  decimal: field.choice("MARK", ["point", "comma"]),
  dates: field.choice("ORDER", ["day-first", "month-first"]),
};

/** The flags of every command that takes INPUT. */
export const INPUT_FLAGS = {
  network: { value: "FILE", help: "The channels, with their balances if it has them: a table, a graph or a snapshot" },
  at: { value: "DATE", help: "For a network from gossip, the moment to take, in UTC; by default its newest update" },
  ...READ_FLAGS,
};

async function drain(stream: AsyncIterable<Buffer>): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The system's error in words. Any other stays as it is. */
export function fileFault(path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code ? new InputError(`cannot read ${path}: ${FILE_FAULTS[code] ?? code}`) : error;
}

/** The bytes of a file, or of standard input for `-`. */
export async function inputBytes(path: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    if (path === "-") return await drain(process.stdin);
    checkSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw fileFault(path, error);
  }
}

/** Whether an argument is a link, and so no path. */
export function isLinkArgument(argument: string): boolean {
  return (/^https?:\/\//.test(argument) || holdsLink(argument)) && !existsSync(argument);
}

/** A fault in a file, with the reader's options as flags. */
function reading<T extends { notes: string[] }>(read: () => T, place = ""): T {
  try {
    const found = read();
    return { ...found, notes: found.notes.map(withOptionFlags) };
  } catch (error) {
    const isRefusal = error instanceof Error && error.name === "InputError";
    throw isRefusal ? new InputError(`${place}${withOptionFlags(error.message)}`) : error;
  }
}

/** Reads a path, `-` or a share link, and any network that is given beside it. */
export async function openInput(input: string, flags: Flags): Promise<Opened> {
  const [options, network]: [ReadOptions, string?] = [valuesOf(READ_FLAGS, flags), textFlag(flags, "network")];
  if (network !== undefined && flags.topology !== undefined)
    throw new InputError("give --network or --topology, not both");
  if (network === "-" && input === "-") throw new InputError("only one of INPUT and --network can be standard input");
  const at = textFlag(flags, "at");
  if (at !== undefined && network === undefined) throw new InputError("--at needs --network");
  const isLink = isLinkArgument(input);
  const [wasm, bytes] = await Promise.all([load(), readerBytes(isLink ? input : await inputBytes(input))]);
  const opened = reading(() => wasm.read(bytes, options));
  if (network === undefined) return opened;
  const [{ encoding, decimal }, channels] = [options, await readerBytes(await inputBytes(network))];
  const { prepared, notes } = reading(
    () => wasm.readNetwork(channels, opened.prepared, { encoding, decimal, at }),
    `${network}: `,
  );
  return { ...opened, prepared, notes: [...opened.notes, ...notes] };
}
