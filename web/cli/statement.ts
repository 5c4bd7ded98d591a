import { load } from "../api/load.js";
import { statementCsv } from "../statement/csv.js";
import { planTable } from "../statement/tables.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS } from "./input.js";
import { priceLines } from "./report.js";
import { openScenario, SETTING_FLAGS } from "./settings.js";
import { carriedReport, curveLines, planAccount, tableLines } from "./statement-report.js";
import { paragraphs } from "./text.js";

export const statement: Command = {
  argument: "INPUT",
  help: "Tell what each channel carried and earned, and which would pay for their funds",
  flags: {
    foresight: { help: "For a node: also tell what a plan with foresight would have carried" },
    ...SETTING_FLAGS,
    csv: { help: "Print the table of channels as CSV" },
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const { prepared, notes } = await openScenario(input, flags);
    const wasm = await load();
    const { summary, statement, network, accepted } = wasm.plannedStatement(prepared);
    const stated = { prepared, summary, statement, flipped: false };
    const curve = () => wasm.rateCurve(prepared, network, accepted);
    const { node } = stated.statement;
    const prices = priceLines(prepared, summary);
    const plan = () =>
      node && !flags.foresight && flags.method === undefined
        ? [[...prices, "For what a plan with foresight would have carried, add --foresight."]]
        : [[...planAccount(stated), ...prices], curveLines(stated, curve()), tableLines(stated, planTable(stated))];
    return {
      json: () => ({ ...stated.statement, curve: curve() }),
      text: () => paragraphs(node ? carriedReport(stated) : [], ...plan()),
      csv: flags.csv ? statementCsv(stated, planTable(stated).channels) : undefined,
      notes,
    };
  },
};
