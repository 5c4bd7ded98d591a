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

/** Links or a scenario, pasted or in a file. */
export interface AnswerSource {
  file?: string;
  read(): Promise<ClassList>;
}

/**
 * A source that cannot be read is one answer with an error, so that the rest are still marked.
 * An answer that has no name goes by that of the file which holds it alone.
 */
export async function markSources(
  sources: AnswerSource[],
  mark: (answers: string[]) => Promise<Marks>,
): Promise<{ marks: Marks; notes: string[] }> {
  const answers: { text: string; file?: string; error?: string }[] = [];
  const notes: string[] = [];
  for (const { file, read } of sources) {
    try {
      const list = await read();
      answers.push(...list.answers.map((text) => ({ text, file: list.answers.length === 1 ? file : undefined })));
      notes.push(...list.notes.map((note) => (file ? `In ${file}: ${note}` : note)));
    } catch (error) {
      if (!(error instanceof Error) || error.name !== "InputError") throw error;
      answers.push({ text: "", file, error: error.message });
    }
  }
  const marks = await mark(answers.map(({ text }) => text));
  const sourced = answers.map(({ file, error }, at) => ({ name: file, ...marks.answers[at], ...(error && { error }) }));
  return { marks: { ...marks, answers: sourced }, notes };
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
