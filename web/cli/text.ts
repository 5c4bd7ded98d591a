// Paragraphs and tables for a terminal.
import { formatNumber } from "../ui/format.js";

const WIDTH = 100;

export function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S+`, "gs")) ?? [];
}

/** The columns numbered in `words` are flush left, and the others flush right. */
export function aligned(rows: string[][], words: number[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    words.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd());
}

export function rest(count: number, shown: number): string[] {
  return count > shown ? [`  and ${formatNumber(count - shown)} more; --json lists all`] : [];
}

/** With an empty line between each two. */
export function paragraphs(...blocks: string[][]): string[] {
  return blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}
