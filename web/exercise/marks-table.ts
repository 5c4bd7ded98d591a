// A class's marks as rows, for the page and the command line.
import { type CsvValue, csvFile } from "../ui/csv.js";
import { formatPercent } from "../ui/format.js";
import type { Mark, Marks, Prepared } from "../wasm/doublestar.js";
import { formatMark } from "./words.js";

/** How an answer stands to the best: "0", or "+12 (4.9%)". */
export function excessText({ excess = 0 }: Mark, { best }: Marks, prepared: Prepared): string {
  if (excess === 0) return "0";
  const share = best > 0 ? ` (${formatPercent(Math.abs(excess) / best)})` : "";
  return `${excess > 0 ? "+" : "−"}${formatMark(Math.abs(excess), prepared)}${share}`;
}

/** An answer that has no name goes by its file's. */
export function namedAfter(marks: Marks, files: (string | undefined)[]): Marks {
  return { ...marks, answers: marks.answers.map((mark, at) => ({ name: files[at], ...mark })) };
}

export function marksCsv({ answers, best, optimal }: Marks): Blob {
  const rows = answers.map(({ name, cost, excess, error }, at): CsvValue[] => [
    at + 1,
    name,
    cost,
    excess,
    best,
    optimal,
    error,
  ]);
  return csvFile([["answer", "name", "cost", "excess", "best", "optimal", "error"], ...rows]);
}
