import { pathToFileURL } from "node:url";
import { load } from "../api/load.js";
import { messageOf } from "../ui/plain-text.js";
import type { BuiltIn, Period, Policy } from "../wasm/doublestar.js";
import { backtestReport } from "./backtest-report.js";
import { type Command, InputError, textFlag } from "./command.js";
import { INPUT_FLAGS, inputBytes } from "./input.js";
import { openScenario, REFILL_FLAGS, SETTING_FLAGS } from "./settings.js";

const BUILT_IN: readonly BuiltIn[] = ["fitted", "last-plan", "cap"];

// A backtest opens only the channels that its policy funds, for as long as it funds them, and no method decides in it.
const { method, connected, "interest-over": interestOver, ...settingFlags } = SETTING_FLAGS;

async function policyNamed(name: string): Promise<BuiltIn | Policy> {
  const builtIn = BUILT_IN.find((policy) => policy === name);
  if (builtIn) return builtIn;
  if (!/\.[cm]?js$/.test(name))
    throw new InputError(`--policy must be one of ${BUILT_IN.join(", ")}, or a JavaScript file, not "${name}"`);
  // It says plainly why a file cannot be read.
  await inputBytes(name);
  const { default: policy } = await import(pathToFileURL(name).href).catch((thrown: unknown) => {
    throw new InputError(`cannot load ${name}: ${messageOf(thrown)}`);
  });
  if (typeof policy?.fund !== "function" || typeof policy.decide !== "function")
    throw new InputError(`the default export of ${name} must be an object with the methods fund and decide`);
  return policy;
}

export const backtest: Command = {
  argument: "INPUT",
  help: "Run a policy that sees only the past, beside opening nothing and a bound with foresight",
  flags: {
    period: { value: "P", help: "How often funds are chosen: a number of payments, or days such as 30d" },
    policy: { value: "NAME", help: `${BUILT_IN.join(", ")}, or a JavaScript file of your own, which is run` },
    ...settingFlags,
    ...REFILL_FLAGS,
    ...INPUT_FLAGS,
  },
  async run(input, flags) {
    const name = textFlag(flags, "policy") ?? BUILT_IN[0];
    const policy = await policyNamed(name);
    const { prepared, notes } = await openScenario(input, flags);
    const result = (await load()).backtest(prepared, textFlag(flags, "period") as Period | undefined, policy);
    return { json: () => result, text: () => backtestReport(prepared, name, result), notes };
  },
};
