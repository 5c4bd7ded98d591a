import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import example from "../../examples/policy.mjs";
import { backtest, fromLink, generate, toLink } from "../../pkg/node.js";
import * as wasm from "../../web/wasm/doublestar.js";
import { assertRefused, cli } from "../support/cli.mjs";
import { scratch } from "../support/scratch.mjs";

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
    const { periods, reason, channel, limit, refills, cost_so_far, fee, cost } = wasm.backtestRun(
      prepared,
      usual,
      policy,
    );
    let [total, refill] = [0, 0];
    for (const { first, count, parent, known, own, other, changed, cost } of periods) {
      assert.ok(!known[0] && own[0] + other[0] === 0);
      near(cost.channels, costs.channel * changed.filter(Boolean).length);
      total += cost.channels + cost.capacity;
      const above = (party) => (parent[party] === party ? [] : [party, ...above(parent[party])]);
      const move = (channel, upward, amount) => {
        own[channel] -= upward ? amount : -amount;
        other[channel] += upward ? amount : -amount;
        assert.ok(Math.min(own[channel], other[channel]) > -1e-9);
      };
      for (let index = first; index < first + count; index++) {
        for (; refills.payment[refill] === index; refill++) {
          move(refills.channel[refill], refills.upward[refill], refills.amount[refill]);
          total += refills.cost[refill];
        }
        const [up, down] = [above(from[index]), above(to[index])];
        const route = [...up, ...down].filter((party) => up.includes(party) !== down.includes(party));
        const held = (party) => (up.includes(party) ? own : other)[party];
        assert.equal(
          reason[index] === 3,
          route.some((party) => own[party] + other[party] === 0),
        );
        if (reason[index] > 3) {
          near(limit[index], held(channel[index]) * (reason[index] === 5 ? 0.8 : 1));
          assert.equal(amount[index] > limit[index], reason[index] < 6);
        }
        if (reason[index] > 2) total += fee[index];
        else for (const party of route) move(party, up.includes(party), amount[index]);
        near(cost_so_far[index], total);
        seen.add(reason[index]);
      }
    }
    near(cost.total, total);
    near(line.at(-1), total);
    assert.ok(periods.some(({ count }) => count === 0) && chart.bound.line.at(-1) < total);
  }
  assert.ok([1, 2, 3, 4, 5].every((reason) => seen.has(reason)));
});

test("a game is played move by move to a score that foresight's own play reproduces", () => {
  const prepared = wasm.prepare({
    generator: { payments: 12, clusters: 1, cluster_size: 3 },
    costs: { ...costs, capital: 0.3 },
  });
  const { names } = prepared.traffic;
  const { parent } = wasm.solve(prepared, false);
  const channels = names.map((a, party) => ({ a, b: names[parent[party]], balance_a: 20, balance_b: 20 }));
  const play = { funds: channels.filter(({ a, b }) => a !== b), moves: [] };
  let game = wasm.playGame(prepared, parent, play);
  for (; game.next; game = wasm.playGame(prepared, parent, play))
    play.moves.push(game.next.moves.find((move) => move !== "reject") ?? "reject");
  const { cost, rivals, foresight } = wasm.scoreGame(prepared, parent, play);
  assert.ok(play.moves.includes("refill") && cost.refills > 0);
  assert.deepEqual(cost, game.cost);
  assert.ok(foresight.optimal && [{ cost }, ...rivals].every((rival) => foresight.cost.total < rival.cost.total));
  near(wasm.playGame(prepared, parent, foresight.play).cost.total, foresight.cost.total);
});
