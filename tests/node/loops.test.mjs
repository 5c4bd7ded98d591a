// Networks with loops, through the library and the command line.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { explain, fromLink, hindsight, readNetwork, run, solve, statement } from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { assertRefused, cli } from "../support/cli.mjs";
import { growingStar } from "../support/gossip.mjs";
import { scratch } from "../support/scratch.mjs";

const PAYMENTS = "from,to,amount\nAna,Cai,4\nAna,Cai,1\nCai,Ben,2\n";
const TRIANGLE = "a,b,balance_a,balance_b\nAna,Ben,3,0\nBen,Cai,9,0\nAna,Cai,1,0\n";
const COSTS = ["--channel-cost", "1", "--capital-cost", "1", "--fee-rate", "1", "--fee-base", "0"];
const file = (content) => join(scratch({ network: content }), "network");
const onTriangle = (...args) => cli([...args, "-", "--network", file(TRIANGLE), ...COSTS], PAYMENTS);

test("the default example's mesh is proven within 12% of any network, and reports cheaper plans on its way", async () => {
  const totals = [];
  const onProgress = (_, better) => better && totals.push(better.cost.total);
  const mesh = await solve({ generator: {}, topology: "mesh" }, { onProgress });
  assert.ok(mesh.cost.total <= 1.12 * mesh.bounds.any_topology, `${mesh.cost.total} over ${mesh.bounds.any_topology}`);
  assert.ok(mesh.channels.length > 19 && totals.length > 2);
  assert.deepEqual(
    totals,
    totals.toSorted((a, b) => b - a),
  );
  const channels = mesh.channels.map(({ a, b, balance_a, balance_b }) => [a, b, balance_a, balance_b]);
  const { transactions } = JSON.parse(cli(["generate"]).stdout);
  const replayed = await run({
    topology: { channels },
    transactions: transactions.filter((_, at) => mesh.accepted[at]),
  });
  assert.ok(replayed.accepted.every(Boolean) && replayed.routes.some(({ length }) => length > 1));
});

test("run gives each payment's routes, single or split, and says what it found", () => {
  const split = JSON.parse(onTriangle("run", "--json").stdout);
  assert.deepEqual(split.routes, [
    [
      { path: ["Ana", "Cai"], amount: 1 },
      { path: ["Ana", "Ben", "Cai"], amount: 3 },
    ],
    [],
    [{ path: ["Cai", "Ben"], amount: 2 }],
  ]);
  assert.deepEqual(split.cost, { channels: 3, capacity: 13, rejection: 1, total: 17 });
  assert.deepEqual(JSON.parse(onTriangle("run", "--routing", "single", "--json").stdout).accepted, [
    false,
    true,
    false,
  ]);
  assert.match(
    onTriangle("run").stdout,
    /^Without foresight, 2 of 3 payments fit, 1 of them split.*3 by Ana → Ben → Cai/s,
  );
  assert.match(cli(["run", "-"], PAYMENTS).stdout, /that plan knew these payments/);
  assertRefused(onTriangle("run", "--routing", "widest"), /--routing must be one of split, single/);
});

test("a rejection is explained by its cut, and a reversal that given funds cannot carry is refused", async () => {
  const { stdout } = onTriangle("solve", "--explain", "2");
  assert.match(stdout, /Payment 2 is rejected.*Ana holds nothing towards everyone else.*cannot be reversed/s);
  assertRefused(onTriangle("solve", "--explain", "4"), /--explain must be from 1 to 3/);
  const scenario = await fromLink(onTriangle("link").stdout.trim());
  const { accepted, reversed, shortage } = await explain(scenario, 0);
  assert.deepEqual([accepted, reversed, shortage.payment, shortage.parties], [true, undefined, 2, ["Cai"]]);
  assert.equal((await explain(scenario, 2)).reversed.total, 19);
  await assert.rejects(explain(scenario, -1), { name: "InputError" });
  await assert.rejects(run(scenario, { routing: "widest" }), /single or split/);
  await assert.rejects(statement(scenario), /a statement works only on a tree/);
  assert.equal((await hindsight(scenario)).same_traffic.rejected, 1);
});

test("a plan's channels, as CSV or as JSON, are a network that carries what it accepts", () => {
  const scenario = cli(["generate", "--payments", "60", "--clusters", "1", "--shape", "ring"]).stdout;
  const planning = ["solve", "-", "--method", "accept-all"];
  for (const format of ["--csv", "--json"]) {
    const network = file(cli([...planning, format], scenario).stdout);
    const { stdout, stderr } = cli(["run", "-", "--network", network, "--json"], scenario);
    assert.deepEqual([JSON.parse(stdout).success.at(-1), stderr], [{ until: 60, rate: 1, so_far: 1 }, ""]);
  }
});

test("a generated network has a short link, and the same channels whether or not its payments are listed", async () => {
  const flags = [
    "generate",
    "--clusters",
    "1",
    "--cluster-size",
    "60",
    "--payments",
    "40",
    "--shape",
    "small-world",
    "--capacity",
    "30",
  ];
  const [short, listed] = [["--settings-only"], []].map((more) => cli([...flags, ...more]).stdout);
  const link = cli(["link", "-"], short).stdout.trim();
  assert.match(link, /#v3\.[\w-]{1,200}$/);
  assert.deepEqual(await run(await fromLink(link)), await run(JSON.parse(listed)));
  assertRefused(cli(["generate", "--capacity", "3"]), /--capacity needs --shape/);
  assertRefused(cli(["generate", "--shape", "grid", "--links", "3"]), /--links must be left out/);
});

test("every kind of snapshot is a network", async () => {
  const channels = async (content) => (await readNetwork(content)).scenario.topology.channels;
  const fixture = (name) => readFileSync(join(root, `tests/node/fixtures/lightning/${name}.json`));
  const pairs = (channels) => channels.map((channel) => channel.slice(0, 2).sort().join()).sort();
  const [lnd, ...others] = await Promise.all(
    ["describegraph", "listchannels", "timemachine"].map((name) => channels(gzipSync(fixture(name)))),
  );
  for (const other of others) assert.deepEqual(pairs(other), pairs(lnd));
  assert.ok((await channels(growingStar())).every(({ length }) => length === 2));
  await assert.rejects(readNetwork(growingStar(), {}, { at: "2001-01-01" }), /choose a moment/);
});

test("a fault in a network names its file, and flags that cannot go together are refused", () => {
  const network = file("a,b,capacity\nAna,Ben,x\n");
  assertRefused(
    cli(["read", "-", "--network", network], PAYMENTS),
    /network: line 2: "x" in "capacity" is not a number/,
  );
  assertRefused(onTriangle("solve", "--topology", "mesh"), /--network or --topology/);
  assertRefused(onTriangle("solve", "--method", "paper"), /method paper works only on a tree.*given balances/);
  assertRefused(onTriangle("backtest"), /a backtest works only on a tree/);
  assertRefused(cli(["solve", "-"], TRIANGLE), /If these are channels.*\(--network\)/);
});
