import { load } from "../api/load.js";
import { readerBytes } from "../api/reader-bytes.js";
import { type Answer, answersFrom, excessText, marksCsv, withSources } from "../exercise/marks-table.js";
import { bestLine, formatMark } from "../exercise/words.js";
import type { Marks, Prepared } from "../wasm/doublestar.js";
import { type Command, type Flags, given, InputError, textFlag } from "./command.js";
import { withOptionFlags } from "./flag-names.js";
import { INPUT_FLAGS, inputBytes, isLinkArgument, openInput } from "./input.js";

/** An argument is a file, which may hold a whole class's links, or else links itself. */
function answersAt(argument: string, flags: Flags): ReturnType<typeof answersFrom> {
  const isLink = isLinkArgument(argument);
  const options = isLink ? {} : given({ sheet: textFlag(flags, "sheet"), encoding: textFlag(flags, "encoding") });
  const read = async () =>
    (await load()).readClassList(await readerBytes(isLink ? argument : await inputBytes(argument)), options);
  return answersFrom(read, isLink || argument === "-" ? undefined : argument);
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
  flags: { csv: { help: "Print the marks as CSV" }, sheet: INPUT_FLAGS.sheet, encoding: INPUT_FLAGS.encoding },
  async run(exercise, flags, further) {
    if (flags.csv && flags.json) throw new InputError("give --csv or --json, not both");
    const { prepared } = await openInput(exercise, {});
    const [answers, notes]: [Answer[], string[]] = [[], []];
    for (const argument of further) {
      const list = await answersAt(argument, flags);
      answers.push(...list.answers);
      notes.push(...list.notes.map(withOptionFlags));
    }
    const texts = answers.map(({ text }) => text);
    const marks = withSources((await load()).mark(prepared, texts), answers);
    return {
      json: () => marks,
      text: () => [bestLine(marks, prepared), ...table(marks, prepared)],
      csv: flags.csv ? marksCsv(marks) : undefined,
      notes,
    };
  },
};
