import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { load } from "../api/load.js";
import { readerBytes } from "../api/reader-bytes.js";
import { checkSize } from "../engine/file-bytes.js";
import { holdsLink } from "../link/text.js";
import type { Opened, ReadOptions } from "../wasm/doublestar.js";
import { choiceFlag, type Flag, type Flags, given, InputError, textFlag, wholeFlag } from "./command.js";
import { withOptionFlags } from "./flag-names.js";

const DECIMAL_MARKS = ["point", "comma"] as const;
const DATE_ORDERS = ["day-first", "month-first"] as const;
const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** The flags of every command that takes INPUT. */
export const INPUT_FLAGS: Record<string, Flag> = {
  sheet: { value: "NAME", help: "The sheet of a workbook" },
  encoding: { value: "NAME", help: "The text's encoding, such as windows-1251, gbk or shift_jis" },
  from: { value: "COLUMN", help: "The payers' column, by heading or number" },
  to: { value: "COLUMN", help: "The payees' column" },
  amount: { value: "COLUMN", help: "The amounts' column" },
  time: { value: "COLUMN", help: "The column of times to order by, or none" },
  fee: { value: "COLUMN", help: "The column of the fee that each payment earns, or none" },
  hub: { help: "Take the rows for one node's forwards, from channel to channel" },
  "by-peer": { help: "For forwards: take a peer's channels as one" },
  "asset-column": { value: "COLUMN", help: "The column that names each row's asset, or none" },
  asset: { value: "NAME", help: "The asset to keep, in place of the commonest" },
  decimals: { value: "N", help: "The decimals of a token whose smallest unit the amounts count" },
  busiest: { value: "N", help: "Keep only payments among the N busiest parties" },
  since: { value: "TIME", help: "Keep payments from this date or time on" },
  until: { value: "TIME", help: "Keep payments up to and including this date or time" },
  failed: { help: "Keep failed payments too" },
  reverse: { value: "TYPES", help: "The types of row that go from payee to payer, such as charge,refund; or none" },
  unsigned: { help: "Drop each amount's sign, since the row's parties say who pays" },
  decimal: { value: "MARK", help: DECIMAL_MARKS.join(", ") },
  dates: { value: "ORDER", help: DATE_ORDERS.join(", ") },
};

function readOptions(flags: Flags): ReadOptions {
  return given({
    sheet: textFlag(flags, "sheet"),
    encoding: textFlag(flags, "encoding"),
    from: textFlag(flags, "from"),
    to: textFlag(flags, "to"),
    amount: textFlag(flags, "amount"),
    time: textFlag(flags, "time"),
    fee: textFlag(flags, "fee"),
    hub: flags.hub === true,
    by_peer: flags["by-peer"] === true,
    asset_column: textFlag(flags, "asset-column"),
    asset: textFlag(flags, "asset"),
    decimals: wholeFlag(flags, "decimals"),
    busiest: wholeFlag(flags, "busiest"),
    since: textFlag(flags, "since"),
    until: textFlag(flags, "until"),
    failed: flags.failed === true,
    reverse: textFlag(flags, "reverse"),
    unsigned: flags.unsigned === true,
    decimal: choiceFlag(flags, "decimal", DECIMAL_MARKS),
    dates: choiceFlag(flags, "dates", DATE_ORDERS),
  });
}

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

/** Reads a path, `-` or a share link. */
export async function openInput(input: string, flags: Flags): Promise<Opened> {
  const options = readOptions(flags);
  const isLink = isLinkArgument(input);
  const [wasm, bytes] = await Promise.all([load(), readerBytes(isLink ? input : await inputBytes(input))]);
  try {
    const opened = wasm.read(bytes, options);
    return { ...opened, notes: opened.notes.map(withOptionFlags) };
  } catch (error) {
    throw error instanceof Error && error.name === "InputError"
      ? new InputError(withOptionFlags(error.message))
      : error;
  }
}
