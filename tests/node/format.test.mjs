import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { csvCell, formatAmount, formatCost, formatDate, formatNumber, formatParts, fromDisplayUnit } =
  await importSource("ui/format.ts", "ui/csv.ts");
const [sat, wei, token] = [{ unit: "sat" }, { unit: "wei" }, { unit: "USDC", decimals: 6 }].map((settings) => ({
  settings,
}));

test("amounts are in the unit that people use", () => {
  assert.equal(formatAmount(3.96e24, wei), "3,960,000 ETH");
  assert.equal(formatAmount(2_500_000, token), "2.5 USDC");
  assert.equal(formatAmount(0.163, sat), "0.163 sat");
  assert.equal(formatAmount(9_999_999, sat), "9,999,999 sat");
  assert.equal(formatAmount(-15_815_962, sat), "-0.158 BTC");
  assert.equal(formatAmount(12, { settings: {} }), "12");
  assert.equal(fromDisplayUnit(1.1, wei), 1.1e18);
  assert.equal(fromDisplayUnit(1e-7, token), 0.1);
});

test("a cost at invented prices has no unit", () => {
  assert.equal(formatCost(2e18, wei, { costs_chosen: true }), "2");
  assert.equal(formatCost(2e18, wei, { costs_chosen: false }), "2 ETH");
});

test("whole parts add up to the total that is shown, and each is within 1 of its value", () => {
  const shown = (text) => Number(text.replaceAll(",", ""));
  const eighths = Array.from({ length: 8 }, (_, eighth) => 100 + eighth / 8);
  for (const channels of [0, ...eighths])
    for (const capacity of eighths)
      for (const rejection of [7, ...eighths]) {
        const cost = { channels, capacity, rejection, total: channels + capacity + rejection };
        const parts = formatParts(cost, { settings: {} });
        assert.equal(
          shown(parts.channels) + shown(parts.capacity) + shown(parts.rejection),
          shown(formatNumber(cost.total)),
        );
        assert.equal(parts.capacity, formatNumber(capacity));
        for (const part in parts) assert.ok(Math.abs(shown(parts[part]) - cost[part]) < 1, JSON.stringify(cost));
      }
  const small = formatParts({ channels: 0.5e6, capacity: 100.5e6, rejection: 12.5e6, total: 113.5e6 }, token);
  assert.deepEqual(small, { channels: "0.5", capacity: "101", rejection: "12.5" });
});

test("dates are in UTC, and a time beyond the calendar is no error", () => {
  assert.equal(formatDate(1_678_060_799), "5 Mar 2023");
  assert.equal(formatDate(1_678_060_799, "minute"), "5 Mar 2023, 23:59");
  assert.equal(formatDate(1e30), "–");
});

test("CSV cells lose float dust and nothing else", () => {
  assert.equal(csvCell(559692.9890000001), "559692.989");
  assert.equal(csvCell(0.1 + 0.2), "0.3");
  assert.equal(csvCell(21_000_000_000.001), "21000000000.001");
  assert.equal(csvCell(Number.MAX_SAFE_INTEGER), "9007199254740991");
  assert.equal(csvCell(0.1 + 0.2, true), "0.30000000000000004");
});
