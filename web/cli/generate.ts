import { load } from "../api/load.js";
import type { Scenario } from "../wasm/doublestar.js";
import { type Command, field, InputError, valuesOf } from "./command.js";

const GENERATOR_FLAGS = {
  seed: field.whole("The same seed gives the same payments"),
  payments: field.whole("How many payments"),
  clusters: field.whole("Clusters at each level"),
  "cluster-size": field.whole("Parties in each innermost cluster"),
  depth: field.whole("Levels of clusters"),
  crossing: field.number("SHARE", "Share of payments that leave their cluster"),
  amounts: field.choice("A", ["equal", "uniform", "lognormal", "pareto"]),
  "mean-amount": field.number("X", "The mean amount"),
  "one-way": field.number("SHARE", "Share of payments from a customer to a shop"),
  skew: field.number("X", "How unevenly active parties are, from 0 to 4"),
};

const NETWORK_FLAGS = {
  shape: field.choice(
    "S",
    ["ring", "grid", "small-world", "power-law"],
    "Also a network: ring, grid, small-world or power-law",
  ),
  links: field.whole("Channels that each party adds to a small world or a power law"),
  capacity: field.number("X", "Its channels' mean capacity; without it, the funds are left to the solver"),
  capacities: field.choice("C", ["equal", "random"]),
};

/** JSON with one payment to a line, so that people can read and edit it. */
function scenarioText({ transactions, ...settings }: Scenario): string[] {
  const fields = Object.entries(settings).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  const payments = transactions?.map((payment) => `    ${JSON.stringify(payment)}`);
  if (payments) fields.push(`  "transactions": [\n${payments.join(",\n")}\n  ]`);
  return `{\n${fields.join(",\n")}\n}`.split("\n");
}

export const generate: Command = {
  help: "Make a scenario of seeded, clustered traffic, and perhaps a network",
  flags: {
    ...GENERATOR_FLAGS,
    ...NETWORK_FLAGS,
    "settings-only": { help: "Print the settings in place of the payments; such a scenario has a short link" },
  },
  async run(_, flags) {
    const generator = valuesOf(GENERATOR_FLAGS, flags);
    const { shape, ...settings } = valuesOf(NETWORK_FLAGS, flags);
    const [stray] = Object.keys(settings);
    if (!shape && stray) throw new InputError(`--${stray} needs --shape`);
    const topology = shape && { shape, ...settings, seed: generator.seed };
    const wasm = await load();
    const scenario = wasm.toScenario(wasm.prepare({ generator, topology }), !flags["settings-only"]);
    return { json: () => scenario, text: () => scenarioText(scenario) };
  },
};
