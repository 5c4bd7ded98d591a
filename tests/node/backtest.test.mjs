import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import example from "../../examples/policy.mjs";
import { backtest, fromLink, generate, toLink } from "../../pkg/node.js";
import * as wasm from "../../web/wasm/doublestar.js";
import { assertRefused, cli } from "../support/cli.mjs";
import { scratch } from "../support/scratch.mjs";
import { importSource } from "../support/source.mjs";

const { Ledger, pairsOf } = await importSource("state/ledger.ts", "state/channels.ts");
wasm.initSync({ module: readFileSync(new URL("../../pkg/doublestar.wasm", import.meta.url)) });

const costs = { channel: 5, capital: 2, fee_rate: 0.2, fee_base: 1, refill_rate: 0.03, refill_base: 1 };
const shops = { generator: { payments: 600, clusters: 2, cluster_size: 3, one_way: 0.3 }, costs, effort: 0.2 };
const run = (scenario, ...flags) => cli(["backtest", "-", ...flags], JSON.stringify(scenario));
const sentences = ({ stdout }) => stdout.replace(/\s+/g, " ");
const near = (a, b) => assert.ok(Math.abs(a - b) <= 1e-9 * Math.abs(b) + 1e-9, `${a} is not ${b}`);

test("the example policy refills, saves, and gets the same report from the library and the command line", async () => {
  const result = await backtest(shops, { period: 150, policy: example });
  assert.ok(result.bound > 0 && result.bound < result.cost.total && result.cost.total < result.reject_all);
  assert.ok(result.periods.every(({ refills }) => refills.length > 0));
  assert.deepEqual(
    result.periods.map(({ cost }) => cost.channels),
    [25, 0, 0],
  );
  const { stdout } = run(shops, "--period", "150", "--policy", "examples/policy.mjs", "--json");
  assert.deepEqual(JSON.parse(stdout), result);
});

test("a policy that throws, answers nonsense or overdraws is told where", async () => {
  const fund = ({ tree }) => tree.map((channel) => ({ ...channel, balance_a: 1, balance_b: 1 }));
  const fail = () => assert.fail("out of ideas");
  for (const [policy, message] of [
    [{ fund: fail }, /^before period 2, the policy failed: fund threw: out of ideas$/],
    [{ fund, decide: fail }, /^at payment 151, the policy failed: decide threw: out of ideas$/],
    [{ fund }, /it has no method decide/],
    [{ fund: async () => [] }, /fund returned a promise/],
    [{ fund() {} }, /fund returned undefined, not a list of channels/],
    [{ fund: ({ tree }) => [{ ...tree[0], balance_a: Number.NaN }] }, /fund listed .*"NaN".* two finite numbers/],
    [{ fund, decide: () => true }, /decide returned true, not "accept", "reject" or \{refill/],
    [
      { fund, decide: () => "accept" },
      /^at payment 151, the policy overdrew a channel: it accepted \d+, but "\w+" holds 1/,
    ],
    ["best", /a policy is fitted, last-plan, cap, or an object/],
  ]) {
    await assert.rejects(backtest(shops, { period: 150, policy }), { name: "InputError", message });
  }
});

test("the command line refuses periods and policies that it cannot run", () => {
  const folder = scratch({ "broken.mjs": "export default {", "empty.mjs": "export default {};" });
  for (const [flags, message] of [
    [["--period", "30d"], /needs payments with times/],
    [["--period", "600"], /leaves nothing to test.*try 100/],
    [["--period", "1.5"], /a whole number of payments/],
    [["--policy", "best"], /one of fitted, last-plan, cap, or a JavaScript file/],
    [["--policy", "missing.mjs"], /there is no such file/],
    [["--policy", join(folder, "broken.mjs")], /cannot load .*broken\.mjs/],
    [["--policy", join(folder, "empty.mjs")], /must be an object with the methods fund and decide/],
    [["--refill-rate", "-1"], /: --refill-rate must be from 0/],
  ]) {
    assertRefused(run(shops, ...flags), message);
  }
  assertRefused(run({ generator: {} }, "--refill-base", "1"), /--refill-base needs --refill-rate/);
});

test("the report says when funding nothing was better, calls only real prices money, and ends with the next funds", () => {
  const real = { ...shops, unit: "sat" };
  const saving = sentences(run(real));
  assert.match(saving, /^Policy fitted cost [\d,]+ sat, which is [\d,]+ sat less than opening nothing/);
  assert.match(
    saving,
    /Periods are 100 payments.*no promise of profit.*would fund 5 channels, in sat:( \S+ \S+ \| \S+ \S+){5} $/,
  );
  const losing = run(real, "--capital-cost", "40", "--policy", "examples/policy.mjs");
  assert.match(sentences(losing), /Funding nothing would have been better, by [\d,]+ sat/);
  assert.match(sentences(run(real, "--capital-cost", "9000")), /it funded nothing.*Funding nothing was best: no run/);
  const invented = sentences(run({ ...real, costs: undefined }));
  assert.match(invented, /^Policy fitted cost [\d,]+ at invented prices.*scaled to the first period/);
  assert.doesNotMatch(invented.split("For the next period")[0], /\bsat\b/);
});

test("refill prices travel in a link of version 2", async () => {
  for (const price of ["refill_rate", "refill_base"]) {
    const link = await toLink({ generator: {}, costs: { [price]: 0.5 } });
    assert.match(link, /^v2\./);
    assert.deepEqual((await fromLink(link)).costs, { [price]: 0.5 });
  }
});

test("a run for the page replays to its own reasons, balances and costs, and the chart ends where it does", async () => {
  const { transactions } = await generate(shops.generator);
  const timed = transactions.map((payment, index) => ({ ...payment, time: 3600 * (index + (index > 300 ? 400 : 0)) }));
  timed[200].to = "Newcomer";
  const prepared = wasm.prepare({ ...shops, generator: undefined, parties: ["Idle"], transactions: timed });
  const { from, to, amount } = prepared.traffic;
  const { usual, choices } = wasm.backtestPeriods(prepared);
  assert.ok(usual === "7d" && choices.includes(usual));
  const chart = wasm.backtestChart(prepared, undefined);
  const seen = new Set();
  for (const { policy, line } of chart.policies) {
    const { periods, cost } = wasm.backtestRun(prepared, usual, policy);
    let total = 0;
    for (const period of periods) {
      const { first, network, changed, cost, reason, tightest, limit, fees, transfers } = period;
      const [{ ends }, held, ledger] = [network, period.balances.slice(), new Ledger(prepared, period)];
      assert.ok(!ends.includes(0));
      near(cost.channels, costs.channel * changed.filter(Boolean).length);
      const before = total;
      total += cost.channels + cost.capacity;
      const sideAbove = (party) => ends.findIndex((end, side) => end === party && side % 2 === 0);
      const above = (party) => (party === network.root ? [] : [sideAbove(party), ...above(ends[sideAbove(party) + 1])]);
      const move = (side, amount) => {
        held[side] -= amount;
        held[side ^ 1] += amount;
        assert.ok(held[side] > -1e-9);
      };
      for (let [at, refill] = [0, 0]; at < reason.length; at++) {
        const index = first + at;
        for (; transfers.payment[refill] === at; refill++) {
          move(period.sides[period.starts[transfers.route[refill]]], transfers.amount[refill]);
          total += transfers.cost[refill];
        }
        const [up, down] = [above(from[index]), above(to[index])];
        const descent = down.filter((side) => !up.includes(side)).map((side) => side + 1);
        const route = [...up.filter((side) => !down.includes(side)), ...descent.reverse()];
        assert.deepEqual(ledger.parts(index), [{ sides: route, amount: amount[index] }]);
        assert.equal(
          reason[at] === 3,
          route.some((side) => held[side] + held[side ^ 1] === 0),
        );
        if (reason[at] > 3) {
          near(limit[at], held[tightest[at]] * (reason[at] === 5 ? 0.8 : 1));
          assert.equal(amount[index] > limit[at], reason[at] < 6);
        }
        if (reason[at] > 2) total += fees[at];
        else for (const side of route) move(side, amount[index]);
        near(before + ledger.totalsAt(index + 1).total, total);
        for (const side of route) near(1 + ledger.held(side, index + 1), 1 + held[side]);
        seen.add(reason[at]);
      }
    }
    near(cost.total, total);
    near(line.at(-1), total);
    assert.ok(periods.some(({ accepted }) => accepted.length === 0) && chart.bound.line.at(-1) < total);
  }
  assert.ok([1, 2, 3, 4, 5].every((reason) => seen.has(reason)));
});

test("a game is played move by move to a score that foresight's own play reproduces", () => {
  const prepared = wasm.prepare({
    generator: { payments: 12, clusters: 1, cluster_size: 3 },
    costs: { ...costs, capital: 0.3 },
  });
  const { names } = prepared.traffic;
  const { network } = wasm.solve(prepared, false);
  const funds = pairsOf(network).map(([a, b]) => ({ a: names[a], b: names[b], balance_a: 20, balance_b: 20 }));
  const play = { funds, moves: [] };
  let game = wasm.playGame(prepared, network, play);
  for (; game.next; game = wasm.playGame(prepared, network, play))
    play.moves.push(game.next.moves.find((move) => move !== "reject") ?? "reject");
  const { cost, rivals, foresight } = wasm.scoreGame(prepared, network, play);
  assert.ok(play.moves.includes("refill") && cost.refills > 0);
  assert.deepEqual(cost, game.record.cost);
  assert.ok(foresight.optimal && [{ cost }, ...rivals].every((rival) => foresight.cost.total < rival.cost.total));
  near(wasm.playGame(prepared, network, foresight.play).record.cost.total, foresight.cost.total);
});
