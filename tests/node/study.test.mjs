import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  checkGuarantee,
  clusteredExample,
  compareNetworks,
  fundNetwork,
  sampleLightning,
  solve,
  studyLightning,
} from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { assertRefused, cli } from "../support/cli.mjs";

const snapshot = (name) => join(root, `tests/node/fixtures/lightning/${name}.json`);
const near = (found, expected) => assert.ok(Math.abs(found - expected) < 1e-6, `${found} is not ${expected}`);

const TRIANGLE = [
  ["a", "b"],
  ["b", "c"],
  ["c", "a"],
];
const triangle = {
  costs: { channel: 3, capital: 1 },
  transactions: TRIANGLE.map(([from, to]) => ({ from, to, amount: 10 })),
};

test("each tool's snapshot of one network gives the same study", async () => {
  const formats = { describegraph: "lnd", listchannels: "core-lightning", timemachine: "time-machine" };
  for (const [name, format] of Object.entries(formats)) {
    const study = await studyLightning(gzipSync(readFileSync(snapshot(name))));
    assert.deepEqual([study.format, study.component, study.users, study.pairs], [format, 8, 6, 9]);
    // Three pairs at each hub, and three with the user who is on both.
    near(study.volume, 3 / 2.01 + 3 / 2 + 3 / 1001.0101);
    assert.deepEqual(
      study.clusters.map(({ size }) => size),
      [3, 3],
    );
    assert.deepEqual(JSON.parse(cli(["lightning", snapshot(name), "--json"]).stdout), study);
  }
});

test("the lightning command reports, samples and refuses", async () => {
  assert.match(cli(["lightning", snapshot("describegraph")]).stdout, /Süd ⚡ +3 .*\n\n2 of 2 clusters reach/);
  assert.match(cli(["lightning", "generated"]).stdout, /^Generated network, not real data/);
  const sample = JSON.parse(
    cli(["lightning", "generated", "--sample", "2,3", "--users", "3", "--payments", "40"]).stdout,
  );
  assert.deepEqual(sample, await sampleLightning({ generated: true }, { clusters: [1, 2], users: 3, payments: 40 }));
  const plan = await solve(sample);
  assert.deepEqual([plan.channels.length, plan.accepted.length], [5, 40]);
  for (const [args, input, message] of [
    [["-"], "from,to,amount\na,b,1\n", /not a Lightning Network snapshot/],
    [["-"], '{"nodes": [], "edges": []}', /has no users/],
    [["generated", "--sample", "0"], "", /cluster numbers from 1/],
    [["generated", "--sample", "99"], "", /not among the \d+ that were found/],
    [["generated", "--users", "3"], "", /goes with --sample/],
  ]) {
    assertRefused(cli(["lightning", ...args], input), message);
  }
});

test("the constructed example has the guarantee until one payment spoils it", async () => {
  const example = await clusteredExample();
  const report = await checkGuarantee(example);
  assert.equal(report.guarantee, "square-root");
  assert.ok(report.conditions.strength >= 24 * Math.sqrt(17));
  assert.deepEqual(JSON.parse(cli(["guarantee", "example", "--json"]).stdout), report);

  example.transactions.splice(100, 0, { from: "Ben", to: "Fay", amount: 100 });
  const { guarantee, conditions } = await checkGuarantee(example);
  const { whole, windows } = conditions.clusters.find(({ middle }) => middle === "Ana");
  assert.deepEqual([guarantee, whole.closed.verdict, windows.closed.verdict], ["unmet", "holds", "fails"]);
  assert.ok(windows.closed.witness.first <= 100 && windows.closed.witness.last >= 100);
  assert.match(
    cli(["guarantee", "-"], JSON.stringify(example)).stdout,
    /^No guarantee applies.*Ana, condition 1: In payments/s,
  );
});

test("the relaxation counts fewer payments, and says that it was used", async () => {
  const scenario = { generator: { payments: 120 } };
  const { counted, conditions } = await checkGuarantee(scenario, { counted: "partly-accepted" });
  assert.equal(counted, "partly-accepted");
  assert.ok(conditions.payments > 0 && conditions.payments < 120);
  const { stdout } = cli(["guarantee", "-", "--partly-accepted"], JSON.stringify(scenario));
  assert.match(stdout, new RegExp(`the ${conditions.payments} payments that the LP accepts in part`));
  await assert.rejects(checkGuarantee(scenario, { counted: "some" }), { name: "InputError" });
});

test("any graph is funded, within the stated limit", async (context) => {
  const network = await fundNetwork(triangle, TRIANGLE);
  near(network.funds, 20);
  near(network.cost.total, 29);
  const comparison = await compareNetworks(triangle);
  near(comparison.star.cost.total, 26);
  assert.deepEqual(JSON.parse(cli(["networks", "-", "--json"], JSON.stringify(triangle)).stdout), comparison);

  const folder = mkdtempSync(join(tmpdir(), "doublestar-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const given = (text) => {
    writeFileSync(join(folder, "channels.json"), text);
    return cli(["networks", "-", "--channels", join(folder, "channels.json")], JSON.stringify(triangle));
  };
  assert.match(given(JSON.stringify(TRIANGLE)).stdout, /Given graph +3 +20 +9 +20 +29/);
  assert.match(given("a,b").stderr, /must hold JSON/);
  assert.match(given('[["a"]]').stderr, /list of pairs/);
  await assert.rejects(compareNetworks({ generator: { clusters: 5 } }), {
    name: "InputError",
    message: /more than 24 parties/,
  });
});
