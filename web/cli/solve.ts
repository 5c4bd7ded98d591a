import { load } from "../api/load.js";
import { toPlan } from "../api/plan.js";
import type { Command } from "./command.js";
import { INPUT_FLAGS, openInput } from "./input.js";
import { SETTING_FLAGS, withSettings } from "./settings.js";

export const solve: Command = {
  argument: "INPUT",
  help: "Plan the channels, their funds and which payments to reject",
  flags: { ...SETTING_FLAGS, ...INPUT_FLAGS },
  async run(input, flags) {
    const packed = withSettings((await openInput(input, flags)).packed, flags);
    const plan = toPlan((await load()).solve(packed, false));
    return { json: () => plan, text: () => `Total cost ${plan.cost.total}` };
  },
};
