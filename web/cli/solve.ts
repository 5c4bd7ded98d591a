import { load } from "../api/load.js";
import { toPlan } from "../engine/plan.js";
import { carriedHeadline } from "../statement/carried-words.js";
import { channelsCsv } from "../ui/csv.js";
import { hasStatement } from "../ui/prices.js";
import { type Command, InputError, wholeFlag } from "./command.js";
import { explanationLines } from "./explanation.js";
import { INPUT_FLAGS } from "./input.js";
import { planReport } from "./report.js";
import { openScenario, SETTING_FLAGS } from "./settings.js";
import { planAccount } from "./statement-report.js";
import { paragraphs } from "./text.js";

export const solve: Command = {
  argument: "INPUT",
  help: "Plan the channels, their funds and which payments to reject",
  flags: {
    ...SETTING_FLAGS,
    hindsight: { help: "Also price the funding with payments accepted first come, first served" },
    explain: { value: "N", help: "Also tell what reversing the decision on payment N would do, counting from 1" },
    csv: { help: "Print the channels as CSV, which --network reads" },
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const { prepared, notes } = await openScenario(input, flags);
    const [number, count] = [wholeFlag(flags, "explain"), prepared.traffic.amount.length];
    if (number !== undefined && (number < 1 || number > count))
      throw new InputError(`--explain must be from 1 to ${count}, not ${number}`);
    const wasm = await load();
    const solved = wasm.solveAny(prepared);
    const plan = toPlan(prepared, solved);
    const hindsight = flags.hindsight ? wasm.hindsight(prepared, solved) : undefined;
    const explanation = number === undefined ? undefined : wasm.explain(prepared, solved, number - 1);
    const lead = (): string[] => {
      if (!hasStatement(solved)) return [];
      const statement = wasm.statement(prepared, solved.network, solved.accepted);
      const stated = { prepared, summary: plan, statement, flipped: false };
      return [...(statement.node ? [carriedHeadline(stated)] : []), ...planAccount(stated)];
    };
    const reasons = (): string[] => (number && explanation ? explanationLines(prepared, number - 1, explanation) : []);
    return {
      json: () => ({ ...plan, hindsight, explanation }),
      text: () => paragraphs(lead(), planReport(prepared, plan, hindsight), reasons()),
      csv: flags.csv ? channelsCsv(plan.channels) : undefined,
      notes,
    };
  },
};
