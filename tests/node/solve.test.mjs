import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, hindsight, solve } from "../../pkg/node.js";
import { crossingsOf, solveWithHighs } from "../support/highs.mjs";

const KINDS = {
  clustered: {},
  "heavy-tailed": { amounts: "pareto" },
  skewed: { skew: 1.5 },
  "one-way": { one_way: 0.5 },
};
const ROUNDING = 1e-7;

function assertBetween(value, low, high) {
  assert.ok(value >= low * (1 - ROUNDING) && value <= high * (1 + ROUNDING), `${value} is not in ${low}..${high}`);
}

for (const [kind, settings] of Object.entries(KINDS)) {
  test(`on ${kind} traffic, exact and best are held to the optimum that HiGHS proves`, async () => {
    const scenario = await generate({ ...settings, payments: 45, clusters: 2, cluster_size: 3 });
    const [exact, best] = await Promise.all(["exact", "best"].map((method) => solve({ ...scenario, method })));
    const { total, optimal } = await solveWithHighs(scenario, exact, { whole: true, mip_rel_gap: 0 });
    assert.ok(optimal && exact.optimal);
    assertBetween(exact.cost.total, total, total);
    assertBetween(best.cost.total, total, total * 1.01);
    assertBetween(best.bounds.this_topology, total * 0.97, total);
  });

  test(`on ${kind} traffic, the price method solves both programs to 0.1% of HiGHS`, async () => {
    const scenario = await generate({ ...settings, payments: 800 });
    const plan = await solve({ ...scenario, method: "paper" });
    const paper = await solveWithHighs(scenario, plan, { roomForLargest: true });
    assertBetween(
      plan.cost.channels + plan.paper.lp_capacity + plan.paper.lp_rejection,
      paper.total,
      paper.total * 1.001,
    );
    const relaxation = await solveWithHighs(scenario, plan);
    assert.ok(plan.bounds.this_topology > relaxation.total * 1.002, "the bound is tighter than the relaxation");
  });
}

for (const [kind, settings] of Object.entries({
  "own fees": { connected: true, costs: { capital: 1, channel: 30 } },
  "optional channels": { connected: false, costs: { capital: 1, channel: 60, fee_rate: 0.6, fee_base: 2 } },
  "own fees and optional channels": { costs: { capital: 1, channel: 60 } },
})) {
  test(`with ${kind}, exact and the bounds are held to what HiGHS proves`, async () => {
    let unopened = 0;
    for (const seed of [1, 2, 3]) {
      const { transactions } = await generate({ seed, payments: 36, clusters: 2, cluster_size: 3, skew: 1.5 });
      const parties = ["Ana", "Ben", "Cai", "Dev", "Eva", "Fay"];
      const channels = [0, 0, 0, 3, 3].map((above, at) => [parties[at + 1], parties[above]]);
      const scenario = {
        ...settings,
        parties,
        topology: { root: parties[0], channels },
        transactions: transactions.map((payment, at) => ({
          ...payment,
          fee: payment.amount * [0, 0.1, 0.8, 2][at % 4],
        })),
      };
      const [exact, best] = await Promise.all(["exact", "best"].map((method) => solve({ ...scenario, method })));
      const { total, optimal } = await solveWithHighs(scenario, exact, { whole: true, mip_rel_gap: 0 });
      const relaxation = await solveWithHighs(scenario, exact);
      assert.ok(optimal && exact.optimal);
      assertBetween(exact.cost.total, total, total);
      assertBetween(best.bounds.this_topology, relaxation.total, total);
      assertBetween(best.bounds.any_topology, 0, total);
      unopened += channels.length - exact.channels.length;
    }
    assert.equal(unopened > 0, settings.connected !== true);
  });
}

test("a sequence too long for one table of messages still gets a good plan that its funds carry", async () => {
  const scenario = await generate({ payments: 170_000 });
  const plan = await solve({ ...scenario, effort: 0 });
  assertBetween(plan.cost.total, plan.bounds.this_topology, plan.bounds.this_topology * 1.15);
  for (const [lane, crossings] of crossingsOf(scenario, plan).entries()) {
    const { balance_a, balance_b } = plan.channels[lane];
    let balance = balance_a;
    for (const { index, moved } of crossings) {
      if (plan.accepted[index]) balance -= moved;
      assert.ok(balance >= 0 && balance <= balance_a + balance_b);
    }
  }
});

test("exact does not call a plan optimal when its budget ends", async () => {
  const plan = await solve({ generator: { payments: 400, mean_amount: 999 }, method: "exact", effort: 0.01 });
  assert.equal(plan.optimal, false);
  assert.ok(plan.bounds.this_topology < plan.cost.total);
});

test("a scenario gives the same plan each time, and tells of plans on the way", async () => {
  const scenario = { generator: { payments: 100 }, topology: "auto", effort: 0.1 };
  const totals = [];
  const plan = await solve(scenario, { onProgress: (_, better) => better && totals.push(better.cost.total) });
  assert.deepEqual(await solve(scenario), plan);
  assert.ok(totals[0] > plan.cost.total);
  assert.equal(totals.at(-1), plan.cost.total);
});

test("funds that accept everything need no foresight on the same traffic, and do on later traffic", async () => {
  const scenario = { generator: {}, method: "accept-all" };
  const { same_traffic, held_out } = await hindsight(scenario);
  assert.deepEqual(same_traffic, { cost: (await solve(scenario)).cost, rejected: 0 });
  assert.equal(held_out.from, 150);
  assert.ok(held_out.first_come.rejected > 0 && held_out.foresight.rejected === 0);
});

test("a bad scenario is refused with its cause, and the next one is solved", async () => {
  const transactions = [{ from: "a", to: "b", amount: 2 }];
  await assert.rejects(solve({ transactions, methd: "best" }), { name: "InputError", message: /methd/ });
  await assert.rejects(solve({ transactions, costs: { capital: Number.NaN } }), { name: "InputError", message: /NaN/ });
  await assert.rejects(solve(undefined), { name: "InputError" });
  assert.equal((await solve({ transactions, method: "accept-all" })).cost.capacity, 2);
});
