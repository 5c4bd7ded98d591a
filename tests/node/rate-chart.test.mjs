import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { leftAt } = await importSource("statement/envelope.ts");

test("between two rates, the chart shows what one of their plans leaves, and no more", () => {
  // Over half a year, 8,000 locked earn 50. Opening nothing leaves 0.
  const points = [
    { interest: 0.01, left: 10, fund_years: 4000 },
    { interest: 0.05, left: 0, fund_years: 0 },
  ];
  const left = [0.01, 0.011, 0.0125, 0.02, 0.05].map((rate) => Number(leftAt(points, rate).toFixed(9)));
  assert.deepEqual(left, [10, 6, 0, 0, 0]);
});
