import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { closeScale, linearTicks, logTicks, wholeScale } = await importSource(
  "ui/ticks.ts",
  "teach/experiment/scales.ts",
);

test("logarithmic axes are labelled at round numbers", () => {
  assert.deepEqual(wholeScale(1).ticks, [1, 2]);
  assert.deepEqual(wholeScale(20).ticks, [1, 2, 5, 10, 20]);
  assert.deepEqual(wholeScale(3000).ticks, [1, 10, 100, 1000, 10_000]);
  assert.deepEqual(logTicks(0.002, 0.2, [1, 3], 5), [0.003, 0.01, 0.03, 0.1]);
});

test("an axis holds its largest value, with few enough labels to read", () => {
  for (let most = 1; most < 1e7; most *= 1.013) {
    for (const ticks of [wholeScale(most).ticks, closeScale(most).ticks, linearTicks(0, most, 3)]) {
      assert.ok(ticks.length >= 2 && ticks.length <= 11 && ticks.at(-1) >= most, `${most}: ${ticks}`);
      assert.ok(ticks[0] <= 1 && ticks.every((tick, at) => at === 0 || tick > ticks[at - 1]), `${most}: ${ticks}`);
    }
  }
});
