import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { NODE, WITHOUT_FEES } from "../support/forwards.mjs";
import { button, fromHeader, host, openPlayground, planOf, replanning, SMALL } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible } from "../support/study.mjs";

const answers = (page, text) => page.locator("ds-sidebar").getByText(text).waitFor();

test("a node's statement leads the page, follows its prices and flips, sorts and exports", async (t) => {
  const page = await openPlayground(site, t, NODE);
  await answers(page, "Your node earned 51 sat on 2 forwards in 365 days.");
  await answers(page, "At 1% a year, a plan with foresight carries 1 of 2 forwards on 2 of your 4 channels");
  await answers(page, "Carrying everything breaks even at 0.025% a year.");
  await page.getByRole("img", { name: /At 1%: 30 sat left, with 2 channels/ }).waitFor();
  const table = page.locator("ds-channel-table", { hasText: "Each channel in this plan" });
  const names = () => table.locator("tbody th").allTextContents();
  assert.deepEqual(await names(), [NODE.labels.a, "b", "c", "d"]);
  await button(table, "Local").click();
  assert.equal((await names())[0], "b");
  const [download] = await Promise.all([page.waitForEvent("download"), button(table, "Save as CSV").click()]);
  assert.equal(
    (await readFile(await download.path(), "utf8")).split("\r\n")[1],
    "b,b,hub,true,1,1,1000,25,0,1000,0.025,,0,1000,-1000,25,1000,0,1700000000,1700000000,0.304166666667",
  );

  await replanning(page, () => page.getByRole("slider", { name: "Interest, % a year" }).press("ArrowRight"));
  const { interest, own_fees, costs_chosen } = await planOf(page);
  assert.deepEqual([interest, own_fees, costs_chosen], [0.011, true, false]);
  await host(page).evaluate(({ store }) => store.flip(1));
  await answers(page, "At 1.1% a year, this plan carries 2 of 2 forwards on your 4 channels, and earns 2,171 sat less");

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
  await page.getByText("How close is that to the best?").click();
  await answers(page, "any network that connects everyone");

  await button(page, "Enter real prices").first().click();
  await page.getByLabel("Fee rate, ppm").fill("30000");
  await replanning(page, () => button(page, "Use these prices").click());
  await answers(page, "At 1% a year, a plan with foresight carries 2 of 2 forwards on your 4 channels");
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Statement");
  assert.deepEqual((await planOf(page)).costs, { channel: 0, capital: 0.01, fee_rate: 0.03, fee_base: 0 });
});

test("an upload asks whether it is a node's, opens as carried, and plans with foresight on request", async (t) => {
  const page = await openPlayground(site, t, SMALL);
  const rows = NODE.transactions.map(({ time, from, to, amount, fee }) => [time, from, to, amount, fee]);
  await fromHeader(page, "Upload");
  await page.getByLabel("Or paste rows").fill(["time,from,to,amount,fee", ...rows].join("\n"));
  await button(page, "Preview").click();
  await button(page.getByRole("group", { name: "Are these a routing node’s forwards?" }), "Yes").click();
  await page.getByText("51 in fees").waitFor();
  await replanning(page, () => button(page, "Use these payments").click());

  await answers(page, "Your node earned 51 on 2 forwards in 365 days.");
  await answers(
    page,
    "over each channel’s own time, those balances, your peers’ too, would cost 166: 115 more than the fees.",
  );
  assert.deepEqual((await planOf(page)).accepted, [true, true]);
  const cells = await page.locator("ds-channel-table tbody td").allTextContents();
  assert.ok(cells.length === 4 * 10 && cells.every((cell) => /\d/.test(cell)), `${cells}`);
  await page.getByText("2 channels drain: more went out than came in.").waitFor();
  assert.equal(await page.getByText(/foresight carries|Each channel in this plan/).count(), 0);
  await host(page).evaluate((element) => element.seek(1));
  await page.locator("ds-caption").getByText("#1 A forward of 1,000, in by a and out by b, earns 50.").waitFor();
  await page.locator("ds-timeline").getByText("Fees so far 50").waitFor();
  await assertFitsAndIsAccessible(page);

  await replanning(page, () => page.getByRole("slider", { name: "Interest, % a year" }).press("ArrowRight"));
  await replanning(page, () => button(page, "Reset").click());
  await replanning(page, () => button(page, "Plan it, with foresight").click());
  const { accepted, interest_over } = await planOf(page);
  assert.deepEqual([accepted, interest_over], [[true, false], "use"]);
  await answers(page, "Your node earned 51 on 2 forwards in 365 days.");
  await replanning(page, () => page.getByLabel("Charge a channel only for its own time").uncheck());
  await answers(page, "and earns 30 more than it costs.");
  await replanning(page, () => button(page, "As carried").click());
  await answers(page, "over the whole period, those balances, your peers’ too, would cost 2,020");
});

test("as carried, a tab that studies other networks shows only where a link or an embed asks for it", async (t) => {
  const page = await openPlayground(site, t, { ...NODE, method: "accept-all" });
  await answers(page, "Your node earned 51 sat");
  assert.deepEqual(await page.getByRole("tab").allTextContents(), ["Statement", "Payments", "Channels"]);
  await host(page).evaluate(({ store }) => store.arrange({ tab: "guarantee" }));
  await page.getByRole("tab", { name: "Guarantee", selected: true }).waitFor();
});
