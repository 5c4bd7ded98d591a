import { load } from "../api/load.js";
import { byEarnings, statementCsv } from "../statement/columns.js";
import { type Command, InputError } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { priceLines } from "./report.js";
import { SETTING_FLAGS, withSettings } from "./settings.js";
import { curveLines, statementLead, tableLines } from "./statement-report.js";

/** A line break within quotes does not end a row. */
const CSV_ROW = /(?:"[^"]*"|[^"\r\n])+/g;

export const statement: Command = {
  argument: "INPUT",
  help: "Tell which channels pay for their funds, and at what interest rate",
  flags: { ...SETTING_FLAGS, csv: { help: "Print the table of channels as CSV" }, ...INPUT_FLAGS },
  async run(input, flags) {
    if (flags.csv && flags.json) throw new InputError("give --csv or --json, not both");
    const opened = await openInput(input, flags);
    const prepared = withSettings(opened.prepared, flags);
    const wasm = await load();
    const { summary, parent, accepted } = wasm.solve(prepared, false);
    const stated = { prepared, summary, statement: wasm.statement(prepared, parent, accepted), flipped: false };
    const curve = () => wasm.rateCurve(prepared, parent, accepted);
    const csv = flags.csv ? await statementCsv(stated, byEarnings(stated)).text() : undefined;
    const report = () => [
      ...statementLead(stated),
      ...priceLines(prepared, summary),
      ...curveLines(stated, curve()),
      ...tableLines(stated),
    ];
    return {
      json: () => ({ ...stated.statement, costs_chosen: summary.costs_chosen, curve: curve() }),
      text: () => csv?.match(CSV_ROW) ?? report(),
      notes: opened.notes,
    };
  },
};
