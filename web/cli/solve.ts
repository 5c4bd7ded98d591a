import { load } from "../api/load.js";
import { toPlan } from "../engine/plan.js";
import { carriedHeadline } from "../statement/carried-words.js";
import { hasStatement } from "../ui/prices.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS } from "./input.js";
import { planReport } from "./report.js";
import { openScenario, SETTING_FLAGS } from "./settings.js";
import { planAccount } from "./statement-report.js";

export const solve: Command = {
  argument: "INPUT",
  help: "Plan the channels, their funds and which payments to reject",
  flags: {
    ...SETTING_FLAGS,
    hindsight: { help: "Also price the funding with payments accepted first come, first served" },
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const { prepared, notes } = await openScenario(input, flags);
    const wasm = await load();
    const solution = wasm.solve(prepared, false);
    const plan = toPlan(prepared, solution);
    const hindsight = flags.hindsight ? wasm.hindsight(prepared, solution.network, solution.accepted) : undefined;
    const lead = (): string[] => {
      if (!hasStatement(plan)) return [];
      const statement = wasm.statement(prepared, solution.network, solution.accepted);
      const stated = { prepared, summary: plan, statement, flipped: false };
      return [...(statement.node ? [carriedHeadline(stated)] : []), ...planAccount(stated), ""];
    };
    return {
      json: () => ({ ...plan, hindsight }),
      text: () => [...lead(), ...planReport(prepared, plan, hindsight)],
      notes,
    };
  },
};
