// The page on a node's forwards: own fees, times, interest and channels that are not opened.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { button, fromHeader, host, planOf, replanning, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { explained, openStill, textOf } from "../support/teaching.mjs";

const [START, YEAR] = [Date.UTC(2023, 0, 1) / 1000, 365 * 86_400];
const transactions = [
  { from: "a", to: "b", amount: 1000.1, fee: 50, time: START },
  { from: "b", to: "a", amount: 1000.1, fee: 0, time: START + YEAR / 4 },
  { from: "a", to: "c", amount: 5000, fee: 2.5, time: START + YEAR / 2 },
  { from: "a", to: "b", amount: 1000.1, fee: 50, time: START + YEAR },
];
const node = { unit: "sat", topology: "star", centre: "node", parties: ["node"], costs: { channel: 10 }, transactions };

async function exported(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

test("a channel that does not pay is not opened, until a flip opens it", async (t) => {
  const page = await openStill(site, t, node);
  await host(page).evaluate(({ store }) => store.arrange({ tab: "payments" }));
  assert.deepEqual((await planOf(page)).accepted, [true, true, false, true]);
  await page.getByLabel("Legend").getByText("Not opened").waitFor();
  assert.match(
    await textOf((await explained(page, 2)).locator(".words")),
    /open 1 channel \(costing 10 sat\) and lock 10,000 sat more \(costing 100 sat\) to earn its fee of 2.5 sat: a loss of 108 sat/,
  );
  // Two channels, half a year's interest on 2,000.2, and one fee.
  assert.match(await textOf(page.locator("ds-timeline .readout")), /2 Jul 2023, 12:00 UTC Cost so far 32.5 sat/);
  assert.match(await textOf((await explained(page, 1)).locator(".words")), /lose no fee and lock 2,000 sat more/);

  await fromHeader(page, "Export");
  assert.match(await exported(page, "SVG"), /stroke-dasharray.*Not opened/s);
  assert.equal((await exported(page, "Decisions CSV")).split("\r\n")[3], `3,a,c,5000,false,2.5,${START + YEAR / 2}`);
  await page.keyboard.press("Escape");

  await replanning(page, () => host(page).evaluate((element) => element.flip(2)));
  assert.equal(await page.getByLabel("Legend").getByText("Not opened").count(), 0);
  for (const payment of [0, 1, 3])
    await replanning(page, () => host(page).evaluate((element, at) => element.flip(at), payment));
  await fromHeader(page, "Export");
  const { channels, cost } = JSON.parse(await exported(page, "Plan JSON"));
  assert.deepEqual(channels.map(({ a }) => a).sort(), ["a", "c"]);
  assert.ok(Math.abs(cost.total - (2 * 10 + 0.01 * 10_000 + 100)) < 1e-9);
});

test("the form shows and keeps fees and times, and a link holds them", async (t) => {
  const page = await openStill(site, t, node);
  await host(page).evaluate(({ store }) => store.arrange({ tab: "payments" }));
  const row = page.locator('ds-payments [aria-rowindex="4"]');
  assert.match(await textOf(row), /^3 2 Jul 2023, 12:00 ac 5,0002.5 /);
  await row.click();
  await button(page, "Add a payment").click();
  await page.getByLabel("From", { exact: true }).fill("c");
  await page.getByLabel("To", { exact: true }).fill("b");
  await page.getByLabel("Amount, sat").fill("800");
  assert.equal(await page.getByLabel(/^Fee, sat/).inputValue(), "10.2");
  await page.getByLabel(/^Time in UTC/).fill("2023-01-02T00:00");
  await replanning(page, () => button(page, "Save").click());
  const edited = transactions.toSpliced(1, 0, { from: "c", to: "b", amount: 800, fee: 10.2, time: START + 86_400 });
  assert.deepEqual((await scenarioOf(page)).transactions, edited);
  const link = await host(page).evaluate((element) => element.shareLink());
  await button(page, "Undo").click();
  assert.deepEqual((await scenarioOf(page)).transactions, transactions);
  await host(page).evaluate((element, link) => element.load(link), link);
  assert.deepEqual((await scenarioOf(page)).transactions, edited);
});
