import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { NODE, WITHOUT_FEES } from "../support/forwards.mjs";
import { button, host, openPlayground, planOf, replanning } from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const answers = (page, text) => page.locator("ds-sidebar").getByText(text).waitFor();

test("a node's statement leads the page, follows its prices and flips, sorts and exports", async (t) => {
  const page = await openPlayground(site, t, NODE);
  await answers(page, "At 1% a year, 2 of your 4 channels pay for their funds.");
  await answers(page, "Carrying everything breaks even at 0.025% a year.");
  await page.getByRole("img", { name: /At 1%: 30 sat left, with 2 channels/ }).waitFor();
  const names = () => page.locator("ds-channel-table tbody th").allTextContents();
  assert.deepEqual(await names(), [NODE.labels.a, "b", "c", "d"]);
  await button(page, "Your funds").click();
  assert.equal((await names())[0], "b");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").click()]);
  assert.equal(
    (await readFile(await download.path(), "utf8")).split("\r\n")[1],
    "b,b,hub,true,1,1,1000,25,0,1000,0.025,",
  );

  await replanning(page, () => page.getByRole("slider", { name: "Interest, % a year" }).press("ArrowRight"));
  const { interest, own_fees, costs_chosen } = await planOf(page);
  assert.deepEqual([interest, own_fees, costs_chosen], [0.011, true, false]);
  await host(page).evaluate(({ store }) => store.flip(1));
  await answers(page, "At 1.1% a year, your 4 channels earn 2,171 sat less than they cost under this plan.");

  await replanning(page, () => button(page, "One fee rate").click());
  const flat = await planOf(page);
  assert.deepEqual(
    [flat.costs.fee_rate, flat.interest, flat.connected, flat.costs_chosen],
    [0.000505, 0.011, false, false],
  );

  const slider = page.getByRole("slider", { name: "Interest, % a year" });
  for (const key of ["Home", "ArrowRight"]) await replanning(page, () => slider.press(key));
  const { interest: lowest } = await planOf(page);
  assert.ok(lowest > 0 && lowest < 0.00001, `the slider reaches below 0.001%, not just ${lowest}`);
});

test("invented prices stay invented when dragged, until real ones are entered", async (t) => {
  const page = await openPlayground(site, t, WITHOUT_FEES);
  await replanning(page, () => page.getByRole("slider", { name: "Rejecting, per unit" }).press("ArrowRight"));
  await answers(page, "at invented prices");
  assert.doesNotMatch(await page.locator("ds-sidebar .total").textContent(), /sat/);
  await page.getByText("How low could it go?").click();
  await answers(page, "any network that connects everyone");

  await button(page, "Enter real prices").first().click();
  await page.getByLabel("Fee rate, ppm").fill("30000");
  await replanning(page, () => button(page, "Use these prices").click());
  await answers(page, "At 1% a year, your 4 channels pay for their funds.");
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Statement");
  assert.deepEqual((await planOf(page)).costs, { channel: 0, capital: 0.01, fee_rate: 0.03, fee_base: 0 });
});
