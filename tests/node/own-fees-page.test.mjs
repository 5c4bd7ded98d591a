// What the page does with own fees and times, as far as that needs no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const web = await importSource(
  "state/payment-edits.ts",
  "ui/transactions.ts",
  "teach/gallery/routing-node.ts",
  "teach/experiment/method-trials.ts",
);

const prepared = {
  settings: { version: 1, flips: [{ payment: 0, accept: false }] },
  traffic: {
    names: ["a", "b", "c"],
    from: Uint32Array.of(0, 1, 2),
    to: Uint32Array.of(1, 2, 0),
    amount: Float64Array.of(100, 200, 700),
    fee: Float64Array.of(1, 0, 9),
    time: Float64Array.of(10, 20, 30),
  },
};
const rows = ({ traffic }) => web.transactionsOf(traffic).map((payment) => Object.values(payment).join(" "));

test("deleting and adding keep the others' fees and times, and a new payment gets the usual", () => {
  assert.deepEqual(rows(web.splicePayments(prepared, 1, 1, [])), ["a b 100 1 10", "c a 700 9 30"]);
  const added = web.splicePayments(prepared, 2, 0, [{ from: "d", to: "a", amount: 50 }]);
  assert.deepEqual(rows(added), ["a b 100 1 10", "b c 200 0 20", "d a 50 0.5 20", "c a 700 9 30"]);
});

test("a moved payment keeps its fee and its flip, and takes the nearest time that fits", () => {
  const later = web.movePayment(prepared, 0, 1);
  assert.deepEqual(rows(later), ["b c 200 0 20", "a b 100 1 20", "c a 700 9 30"]);
  assert.deepEqual(later.settings.flips, [{ payment: 1, accept: false }]);
  assert.deepEqual(rows(web.movePayment(prepared, 2, 0)), ["c a 700 9 10", "a b 100 1 10", "b c 200 0 20"]);
  assert.deepEqual([...prepared.traffic.time], [10, 20, 30]);
});

test("a new time gives a payment its place", () => {
  const edited = web.splicePayments(prepared, 0, 1, [{ from: "a", to: "b", amount: 100, fee: 1, time: 25 }]);
  const sorted = web.reordered(edited, web.timeOrder(edited));
  assert.deepEqual(rows(sorted), ["b c 200 0 20", "a b 100 1 25", "c a 700 9 30"]);
  assert.deepEqual(sorted.settings.flips, [{ payment: 1, accept: false }]);
});

test("a sweep keeps own fees and the interest rate in use", () => {
  const usual = { own_fees: true, interest: 0.01, costs: { channel: 5, capital: 1e-8, fee_rate: 0.01, fee_base: 0 } };
  const dearer = web.repriced(prepared, usual, "capital", 4);
  assert.deepEqual(dearer.settings.costs, { channel: 5, interest: 0.04 });
  const overUse = { ...prepared, settings: { costs: { interest_over: "use" } } };
  assert.equal(web.repriced(overUse, usual, "capital", 4).settings.costs.interest_over, "use");
  assert.deepEqual([...dearer.traffic.fee], [1, 0, 9]);
  assert.deepEqual([...web.repriced(prepared, usual, "fee_rate", 2).traffic.fee], [2, 0, 18]);
});

test("the made-up forwards have fees like a real node's", () => {
  for (const seed of [undefined, 7, 8]) {
    const ppm = web
      .inventedForwards(seed)
      .map(({ fee, amount }) => (1e6 * fee) / amount)
      .sort((a, b) => a - b);
    const at = (share) => ppm[Math.floor(share * ppm.length)];
    assert.ok(at(0.5) > 150 && at(0.5) < 260, `median ${at(0.5)}`);
    assert.ok(at(0.06) === 0 && at(0.15) > 0 && at(0.95) > 10 * at(0.25));
  }
});
