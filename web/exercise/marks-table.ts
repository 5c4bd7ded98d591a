// A class's marks as rows, for the page and the command line.
import { type CsvValue, csvFile } from "../ui/csv.js";
import { formatPercent } from "../ui/format.js";
import type { ClassList, Mark, Marks, Prepared } from "../wasm/doublestar.js";
import { formatMark } from "./words.js";

/** How an answer stands to the best: "0", or "+12 (4.9%)". */
export function excessText({ excess = 0 }: Mark, { best }: Marks, prepared: Prepared): string {
  if (excess === 0) return "0";
  const share = best > 0 ? ` (${formatPercent(Math.abs(excess) / best)})` : "";
  return `${excess > 0 ? "+" : "−"}${formatMark(Math.abs(excess), prepared)}${share}`;
}

export interface Answer {
  text: string;
  /** The file that holds it alone. */
  file?: string;
  /** Why that could not be read. */
  error?: string;
}

/** A list that cannot be read is one answer with an error, so that the rest are still marked. */
export async function answersFrom(
  read: () => Promise<ClassList>,
  file: string | undefined,
): Promise<{ answers: Answer[]; notes: string[] }> {
  try {
    const { answers, notes } = await read();
    return {
      answers: answers.map((text) => ({ text, file: answers.length === 1 ? file : undefined })),
      notes: notes.map((note) => (file ? `In ${file}: ${note}` : note)),
    };
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    return { answers: [{ text: "", file, error: error.message }], notes: [] };
  }
}

/** An answer that has no name goes by its file's. */
export function withSources(marks: Marks, answers: Answer[]): Marks {
  const sourced = (mark: Mark, { file, error }: Answer): Mark => ({ name: file, ...mark, ...(error && { error }) });
  return { ...marks, answers: marks.answers.map((mark, at) => sourced(mark, answers[at])) };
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
