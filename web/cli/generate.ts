import { load } from "../api/load.js";
import type { Scenario } from "../wasm/doublestar.js";
import { type Command, choiceFlag, given, numberFlag, wholeFlag } from "./command.js";

const AMOUNTS = ["equal", "uniform", "lognormal", "pareto"] as const;

/** JSON with one payment to a line, so that people can read and edit it. */
function scenarioText({ transactions, ...settings }: Scenario): string[] {
  const fields = Object.entries(settings).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  const payments = transactions?.map((payment) => `    ${JSON.stringify(payment)}`);
  if (payments) fields.push(`  "transactions": [\n${payments.join(",\n")}\n  ]`);
  return `{\n${fields.join(",\n")}\n}`.split("\n");
}

export const generate: Command = {
  help: "Make a scenario of seeded, clustered traffic",
  flags: {
    seed: { value: "N", help: "The same seed gives the same payments" },
    payments: { value: "N", help: "How many payments" },
    clusters: { value: "N", help: "Clusters at each level" },
    "cluster-size": { value: "N", help: "Parties in each innermost cluster" },
    depth: { value: "N", help: "Levels of clusters" },
    crossing: { value: "SHARE", help: "Share of payments that leave their cluster" },
    amounts: { value: "A", help: AMOUNTS.join(", ") },
    "mean-amount": { value: "X", help: "The mean amount" },
    "one-way": { value: "SHARE", help: "Share of payments from a customer to a shop" },
    skew: { value: "X", help: "How unevenly active parties are, from 0 to 4" },
    "settings-only": { help: "Print the settings in place of the payments; such a scenario has a short link" },
  },
  async run(_, flags) {
    const generator = given({
      seed: wholeFlag(flags, "seed"),
      payments: wholeFlag(flags, "payments"),
      clusters: wholeFlag(flags, "clusters"),
      cluster_size: wholeFlag(flags, "cluster-size"),
      depth: wholeFlag(flags, "depth"),
      crossing: numberFlag(flags, "crossing"),
      amounts: choiceFlag(flags, "amounts", AMOUNTS),
      mean_amount: numberFlag(flags, "mean-amount"),
      one_way: numberFlag(flags, "one-way"),
      skew: numberFlag(flags, "skew"),
    });
    const wasm = await load();
    const scenario = wasm.toScenario(wasm.prepare({ generator }), !flags["settings-only"]);
    return { json: () => scenario, text: () => scenarioText(scenario) };
  },
};
