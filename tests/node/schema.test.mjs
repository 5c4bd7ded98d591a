// Holds the JSON Schema against the Rust reader, field by field, so that neither can change alone.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv";
import { fromLink, toLink } from "../../pkg/node.js";

const schema = JSON.parse(readFileSync(new URL("../../scenario.schema.json", import.meta.url), "utf8"));
const validate = new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(schema);
const refusal = (scenario) =>
  toLink(scenario).then(
    () => undefined,
    (error) => (error.name === "InputError" ? error.message : assert.fail(error)),
  );

/** Between them, they hold every field. */
const listed = {
  $schema: "scenario.schema.json",
  version: 1,
  title: "Lunch",
  story: "Ana pays for it.",
  exercise: { task: "decisions", prompt: "Should she?", routing: "single" },
  unit: "sat",
  costs: { channel: 1, capital: 1, fee_rate: 1, fee_base: 1 },
  topology: {
    root: "hub",
    channels: [
      ["a", "hub"],
      ["b", "hub"],
    ],
  },
  centre: "hub",
  clusters: 2,
  depth: 2,
  method: "paper",
  effort: 2,
  parties: ["hub"],
  labels: { a: "Ana" },
  flips: [{ payment: 0, accept: false }],
  transactions: [{ from: "a", to: "b", amount: 1 }],
};
const priced = {
  decimals: 6,
  connected: false,
  costs: { interest: 0.01, interest_over: "use", refill_rate: 0.1, refill_base: 1, invented: true },
  transactions: [{ from: "a", to: "b", amount: 1, fee: 0.5, time: 1700000000 }],
};
const funded = { topology: { channels: [["a", "b", 3, 0.5]] } };
const generated = {
  topology: { shape: "power-law", links: 1, capacity: 10, capacities: "random", seed: 3 },
  generator: {
    seed: 1,
    payments: 1,
    clusters: 1,
    cluster_size: 2,
    depth: 1,
    crossing: 0,
    amounts: "equal",
    mean_amount: 1,
    one_way: 0,
    skew: 0,
  },
};

/** Every place in a value, with the part of the schema that describes it. */
function* places(value, rules, path = []) {
  const branches = rules.oneOf ?? [rules];
  yield { path, value, branches };
  if (typeof value !== "object") return;
  const { properties, items, additionalProperties } = branches.at(-1);
  for (const [key, inner] of Object.entries(value)) {
    yield* places(inner, properties?.[key] ?? items?.[key] ?? items ?? additionalProperties, [...path, key]);
  }
}

const everyPlace = [listed, priced, funded, generated].flatMap((base) =>
  [...places(base, schema)].map((place) => ({ base, ...place })),
);

function changed({ base, path }, value) {
  const holder = { scenario: structuredClone(base) };
  const keys = ["scenario", ...path];
  keys.slice(0, -1).reduce((outer, key) => outer[key], holder)[keys.at(-1)] = value;
  return JSON.parse(JSON.stringify(holder)).scenario;
}

const quoted = (message) => [...message.split("expected")[1].matchAll(/`([^`]+)`/g)].map(([, name]) => name);

test("the schema names just the fields and choices that the reader does", async () => {
  for (const place of everyPlace) {
    const { path, value, branches } = place;
    const { properties } = branches.at(-1);
    if (properties) {
      const message = await refusal(changed(place, { ...value, unheard_of: 1 }));
      assert.deepEqual(Object.keys(properties).sort(), quoted(message).sort(), path.join("."));
      for (const name of Object.keys(properties)) {
        const inner = [...path, name].join();
        assert.ok(
          everyPlace.some((other) => other.path.join() === inner),
          `no example holds ${inner}`,
        );
      }
    }
    if (branches[0].enum) {
      const message = await refusal(changed(place, "unheard-of"));
      const choices = /topology: (.*), or an object/.exec(message)?.[1].split(", ") ?? quoted(message);
      assert.deepEqual(branches[0].enum.toSorted(), choices.sort(), path.join("."));
    }
  }
});

/** Rules that relate one field to another, which a schema cannot state. */
const BEYOND_SCHEMA =
  /not a tree|who is not a party|flips must be about|more than \d+ parties|payments that have times|given with topology.capacity|for a ring or a grid/;

test("the schema and the reader agree on values of every type, and at every limit", async () => {
  for (const place of everyPlace.filter(({ path }) => path.length > 0)) {
    const { minimum = 0, maximum = 7, enum: choices = [] } = place.branches[0];
    const edges = [minimum, minimum - 1, minimum / 2, maximum, maximum + 1, maximum * 1.5];
    for (const value of [undefined, null, true, "", "text", 0.5, {}, ...edges, ...choices]) {
      const scenario = changed(place, value);
      const message = await refusal(scenario);
      if (BEYOND_SCHEMA.test(message)) continue;
      assert.equal(validate(scenario), !message, `${place.path.join(".")} = ${JSON.stringify(value)}: ${message}`);
    }
  }
  const both = { ...generated, transactions: listed.transactions };
  assert.ok(!validate(both) && (await refusal(both)));
});

test("the schema's defaults are the reader's", async () => {
  const defaults = ({ properties }) =>
    Object.fromEntries(
      Object.entries(properties).flatMap(([name, rules]) => ("default" in rules ? [[name, rules.default]] : [])),
    );
  const filled = await fromLink(await toLink({ generator: {} }));
  assert.deepEqual(filled, { ...defaults(schema), generator: defaults(schema.properties.generator) });
});
