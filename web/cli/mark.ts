import { existsSync } from "node:fs";
import { load } from "../api/load.js";
import { excessText, marksCsv, namedAfter } from "../exercise/marks-table.js";
import { bestLine, formatMark } from "../exercise/words.js";
import type { Marks, Prepared } from "../wasm/doublestar.js";
import { type Command, InputError } from "./command.js";
import { inputBytes, openInput } from "./input.js";

interface Answer {
  text: string;
  file?: string;
  /** Why its file could not be read. */
  error?: string;
}

/** A file may hold a whole class's links. */
async function answersAt(argument: string): Promise<Answer[]> {
  if (/^https?:\/\/|(^|#)v\d+\.[\w-]{8}/.test(argument) && !existsSync(argument)) return [{ text: argument }];
  const file = argument === "-" ? undefined : argument;
  try {
    const texts = (await load()).answersIn(new TextDecoder().decode(await inputBytes(argument)));
    return texts.map((text) => ({ text, file: texts.length === 1 ? file : undefined }));
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    return [{ text: "", file, error: error.message }];
  }
}

function table(marks: Marks, prepared: Prepared): string[] {
  const rows = marks.answers.map((mark, at) => [
    String(at + 1),
    mark.name ?? "–",
    ...(mark.cost === undefined
      ? [`not marked: ${mark.error}`]
      : [formatMark(mark.cost, prepared), excessText(mark, marks, prepared)]),
  ]);
  const all = [["#", "name", "cost", "above the best"], ...rows];
  const width = (column: number): number =>
    Math.max(...all.map((row) => (column < row.length - 1 ? row[column].length : 0)));
  const widths = all[0].map((_, column) => width(column));
  return all.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
}

export const mark: Command = {
  argument: "EXERCISE",
  further: "ANSWER",
  help: "Mark answers to an exercise; each is a link, a scenario or a file of links",
  flags: { csv: { help: "Print the marks as CSV" } },
  async run(exercise, flags, further) {
    if (flags.csv && flags.json) throw new InputError("give --csv or --json, not both");
    const { prepared } = await openInput(exercise, {});
    const answers: Answer[] = [];
    for (const argument of further) answers.push(...(await answersAt(argument)));
    const [texts, files] = [answers.map(({ text }) => text), answers.map(({ file }) => file)];
    const marks = namedAfter((await load()).mark(prepared, texts), files);
    for (const [at, { error }] of answers.entries()) if (error) marks.answers[at].error = error;
    const csv = flags.csv ? await marksCsv(marks).text() : undefined;
    return {
      json: () => marks,
      text: () => csv?.trimEnd().split("\r\n") ?? [bestLine(marks, prepared), ...table(marks, prepared)],
    };
  },
};
