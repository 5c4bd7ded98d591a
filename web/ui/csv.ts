// Tables as CSV that spreadsheets read safely.
import type { Channel } from "../wasm/doublestar.js";
import { textInSlices } from "./slices.js";
import { namedCapacity } from "./sum.js";

export type CsvValue = string | number | boolean | undefined;

/** Drops the last digits, which sums of floats get wrong. Whole numbers and the msat of a large sum stay. */
function shortened(value: number): number {
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) return value;
  const toThousandths = Math.floor(Math.log10(Math.abs(value))) + 4;
  return Number(value.toPrecision(Math.min(Math.max(toThousandths, 12), 15)));
}

/** `exact` keeps every digit, for numbers that were given rather than computed. */
export function csvCell(value: CsvValue, exact = false): string {
  if (typeof value === "number") return String(exact ? value : shortened(value));
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first.
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) ? `'${value}` : value;
  return /^[\w.]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

function csvLine(row: CsvValue[], exact: boolean): string {
  return `${row.map((value) => csvCell(value, exact)).join(",")}\r\n`;
}

/** Excel reads UTF-8 only after a byte order mark, which other programs are better off without. */
const markFor = (text: string): string => (/\P{ASCII}/u.test(text) ? "\ufeff" : "");

/** The first row is the header. */
export function csvFile(rows: CsvValue[][], exact = false): Blob {
  const text = rows.map((row) => csvLine(row, exact)).join("");
  return new Blob([markFor(text), text], { type: "text/csv" });
}

/** As the reader takes them for a network. */
export function channelsCsv(channels: Channel[]): Blob {
  const rows = channels.map((it) => [it.a, it.b, it.balance_a, it.balance_b, namedCapacity(it)]);
  return csvFile([["a", "b", "balance_a", "balance_b", "capacity"], ...rows]);
}

/** A file of `count` rows, which may be millions. */
export async function longCsvFile(
  count: number,
  row: (index: number) => CsvValue[],
  exact: boolean,
  signal: AbortSignal,
): Promise<Blob> {
  const parts: Blob[] = [];
  let mark = "";
  for await (const text of textInSlices(count, (index) => csvLine(row(index), exact), signal)) {
    mark ||= markFor(text);
    parts.push(new Blob([text]));
  }
  return new Blob([mark, ...parts], { type: "text/csv" });
}
