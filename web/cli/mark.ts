import { load } from "../api/load.js";
import { readerBytes } from "../api/reader-bytes.js";
import { type AnswerSource, excessText, markSources, marksCsv } from "../exercise/marks-table.js";
import { bestLine, formatMark } from "../exercise/words.js";
import type { Marks, Prepared } from "../wasm/doublestar.js";
import { type Command, type Flags, valuesOf } from "./command.js";
import { withOptionFlags } from "./flag-names.js";
import { INPUT_FLAGS, inputBytes, isLinkArgument, openInput } from "./input.js";

const LIST_FLAGS = { sheet: INPUT_FLAGS.sheet, encoding: INPUT_FLAGS.encoding };

/** An argument is a file, which may hold a whole class's links, or else links itself. */
function sourceAt(argument: string, flags: Flags): AnswerSource {
  const isLink = isLinkArgument(argument);
  const options = isLink ? {} : valuesOf(LIST_FLAGS, flags);
  const read = async () =>
    (await load()).readClassList(await readerBytes(isLink ? argument : await inputBytes(argument)), options);
  return { read, file: isLink || argument === "-" ? undefined : argument };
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
  flags: { csv: { help: "Print the marks as CSV" }, ...LIST_FLAGS },
  async run(exercise, flags, further) {
    const { prepared } = await openInput(exercise, {});
    const sources = further.map((argument) => sourceAt(argument, flags));
    const { marks, notes } = await markSources(sources, async (answers) => (await load()).mark(prepared, answers));
    return {
      json: () => marks,
      text: () => [bestLine(marks, prepared), ...table(marks, prepared)],
      csv: flags.csv ? marksCsv(marks) : undefined,
      notes: notes.map(withOptionFlags),
    };
  },
};
