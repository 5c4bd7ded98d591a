import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "../../pkg/node.js";
import { assertRefused, cli } from "../support/cli.mjs";

const TABLE = "from,to,amount\na,b,10\nb,a,10\na,b,500\n";
const COSTS = ["--channel-cost", "3", "--capital-cost", "1", "--fee-rate", "0.6", "--fee-base", "0"];

test("solve prints a plan for programs, under the costs in its flags", () => {
  const plan = JSON.parse(cli(["solve", "-", ...COSTS, "--json"], TABLE).stdout);
  assert.deepEqual(plan.accepted, [true, true, false]);
  assert.deepEqual(plan.cost, { channels: 3, capacity: 10, rejection: 300, total: 313 });
  assert.equal(plan.costs_chosen, false);
});

test("solve prints a report for people, and says when it chose the costs", () => {
  assert.match(cli(["solve", "-", ...COSTS], TABLE).stdout, /^Total cost 313 by method best, the optimum/);
  const { stdout } = cli(["solve", "-", "--hindsight"], TABLE);
  assert.match(stdout, /scaled to the payments/);
  assert.match(stdout, /First come, first served/);
});

test("generate gives the library's scenario, which solve takes, and flags override it", async () => {
  const { stdout } = cli(["generate", "--seed", "7", "--payments", "20", "--amounts", "pareto"]);
  assert.deepEqual(JSON.parse(stdout), await generate({ seed: 7, payments: 20, amounts: "pareto" }));
  const flags = ["--method", "reject-all", "--topology", "star", "--centre", "Eva", "--json"];
  const plan = JSON.parse(cli(["solve", "-", ...flags], stdout).stdout);
  assert.deepEqual(new Set(plan.accepted), new Set([false]));
  assert.deepEqual(new Set(plan.channels.map(({ b }) => b)), new Set(["Eva"]));
});

test("a wrong command, flag or file exits 2 with the cause", () => {
  for (const [args, message] of [
    [["plan"], /no command "plan"/],
    [["solve"], /takes one INPUT/],
    [["solve", "no-such-file.csv"], /no-such-file\.csv/],
    [["solve", "-", "--metod", "best"], /no flag --metod/],
    [["solve", "-", "--method", "bset"], /--method.*bset/],
    [["solve", "-", "--fee-rate", "-1"], /: --fee-rate must be from 0/],
    [["solve", "-", "--capital-cost", "-1"], /: --capital-cost must be from 0/],
    [["solve", "-", "--effort", "5000"], /: --effort must be/],
    [["solve", "-", "--fee-rate", "lots"], /--fee-rate.*lots/],
    [["generate", "--crossing", "2"], /: --crossing must be from 0 to 1/],
  ]) {
    assertRefused(cli(args, TABLE), message);
  }
});

test("a fault in a scenario file names the file's field, and not a flag", () => {
  const scenario = JSON.stringify({ version: 1, generator: {}, costs: { capital: -1 } });
  assertRefused(cli(["solve", "-"], scenario), /costs\.capital must be from 0/);
});

test("signed amounts between named parties are refused with a flag that reads them", () => {
  const signed = "from,to,amount\na,b,-10\nb,a,4\n";
  assertRefused(cli(["read", "-"], signed), /line 2.*\(--unsigned\)/);
  const { transactions } = JSON.parse(cli(["read", "-", "--unsigned", "--json"], signed).stdout);
  assert.deepEqual(transactions, [
    { from: "a", to: "b", amount: 10 },
    { from: "b", to: "a", amount: 4 },
  ]);
});

test("every command that plans from a file tells what the reader dropped", () => {
  for (const command of ["solve", "statement", "link", "guarantee", "networks"])
    assert.match(cli([command, "-"], `${TABLE}c,c,4\n`).stderr, /Dropped 1 payment from a party to itself/, command);
});

test("payments of one moment are not advised to take an interest rate", () => {
  const table = (later) => `from,to,amount,time\na,b,10,2024-01-01\nb,a,10,${later}\n`;
  assert.match(cli(["solve", "-"], table("2024-02-01")).stdout, /give --channel-cost, --interest,/);
  assert.match(cli(["solve", "-"], table("2024-01-01")).stdout, /give --channel-cost, --capital-cost,/);
});
