import assert from "node:assert/strict";
import { test } from "node:test";
import { backtest, generate } from "../../pkg/node.js";
import { ready } from "../support/browser.mjs";
import { button, fromHeader, host, numberIn, openPlayground, SMALL, stepOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible, SCREENS } from "../support/study.mjs";

const costs = { channel: 2, capital: 0.5, fee_rate: 0.5, fee_base: 1, refill_rate: 0.1 };
const steady = (await generate({ clusters: 1, cluster_size: 4, crossing: 0, payments: 120, one_way: 0.4 }))
  .transactions;
const scenario = (transactions) => ({ transactions, costs, topology: "star", effort: 0 });
const near = (text, value) => assert.ok(Math.abs(numberIn(text) - value) <= 0.5, `${text} is not ${value}`);

async function goLive(page) {
  await button(page, "Live").click();
  await button(page, "Choose the funds live too").click();
  await page.locator("ds-live-sidebar .total").waitFor();
}

/** Every party and balance in the picture, once it is at rest at a step. */
async function pictureAt(page, step) {
  await host(page).evaluate((element, step) => element.seek(step), step);
  return page.locator("ds-network").evaluate(async (view, step) => {
    do await new Promise(requestAnimationFrame);
    while (view.frame !== undefined);
    const [{ shown, tree }, { ledger, time }] = [view.projection, view.frames.at(step)];
    const [{ names }, { network, open }] = [shown.prepared.traffic, shown.record];
    const sides = [...network.ends.keys()].filter((side) => open[side >> 1] && tree.has(network.ends[side & ~1]));
    const ends = sides.map((side) => [
      `${names[network.ends[side]]} ${names[network.ends[side ^ 1]]}`,
      ledger.held(side, time),
    ]);
    return { names: names.filter((_, party) => tree.has(party)), ends: Object.fromEntries(ends) };
  }, step);
}

test("live shows the balances and costs of the backtest's report, and its link opens the same run", async (t) => {
  const report = await backtest(scenario(steady), { period: 20 });
  const page = await openPlayground(site, t, scenario(steady));
  await goLive(page);
  await page.getByRole("combobox", { name: "Period" }).selectOption("20 payments");
  await page.getByText(/period \d of 6/).waitFor();

  const period = report.periods.find(({ refills }) => refills.length > 0);
  const step = period.refills[0].payment + 1;
  const ends = Object.fromEntries(
    period.channels.flatMap(({ a, b, balance_a, balance_b }) => [
      [`${a} ${b}`, balance_a],
      [`${b} ${a}`, balance_b],
    ]),
  );
  const move = (from, to, amount) => {
    ends[`${from} ${to}`] -= amount;
    ends[`${to} ${from}`] += amount;
  };
  const centre = period.channels[0].b;
  for (const { from, to, amount, payment } of period.refills) if (payment < step) move(from, to, amount);
  steady.slice(period.first, step).forEach(({ from, to, amount }, at) => {
    if (period.accepted[at] && from !== centre) move(from, centre, amount);
    if (period.accepted[at] && to !== centre) move(centre, to, amount);
  });
  const pictured = (await pictureAt(page, step)).ends;
  assert.deepEqual(Object.keys(pictured).sort(), Object.keys(ends).sort());
  for (const end in ends) assert.ok(Math.abs(pictured[end] - ends[end]) < 1e-6, end);
  assert.match(await page.locator("ds-live-caption .prose").textContent(), /refilled/);

  await button(page, "To the start").click();
  assert.equal(await stepOf(page), 20);
  await button(page, "To the end").click();
  const shared = await site.open(`#${(await host(page).evaluate((element) => element.shareLink())).split("#")[1]}`);
  t.after(() => shared.close());
  near(await shared.locator("ds-live-sidebar .total").textContent(), report.cost.total);
  const total = (name) => shared.getByRole("row", { name }).getByRole("cell").first().textContent();
  near(await total("Fitted"), report.cost.total);
  near(await total("Opening nothing"), report.reject_all);
  near(await total("Bound"), report.bound);
  await assertFitsAndIsAccessible(shared);
});

test("nothing that live shows at a step changes with the payments after it", async (t) => {
  const stranger = steady.map((payment, at) => (at < 70 ? payment : { ...payment, to: "Stranger", amount: 500 }));
  const page = await openPlayground(site, t, scenario(steady));
  await goLive(page);
  await page.getByRole("tab", { name: "Payments" }).click();
  const seen = async () => {
    await page.locator("ds-live-sidebar [aria-busy=false] .total").waitFor();
    const picture = await pictureAt(page, 70);
    const texts = [
      "ds-live-caption div",
      "ds-live-sidebar .cost",
      "ds-live-payments .list",
      "ds-live-timeline .readout",
    ];
    return { picture, texts: await Promise.all(texts.map((part) => page.locator(part).innerText())) };
  };
  const before = await seen();
  await host(page).evaluate((element, next) => element.load(next), scenario(stranger));
  assert.deepEqual(await seen(), before);
  assert.ok((await pictureAt(page, 71)).names.includes("Stranger"));
});

test("a game is played by keys to its score, and its link holds the payments and the moves", async (t) => {
  const page = await openPlayground(site, t, { ...SMALL, generator: { payments: 40 } });
  await goLive(page);
  await button(page, /Be the policy/).click();
  const fields = page.getByRole("spinbutton", { name: /funds in the channel/ });
  await fields.first().waitFor();
  for (const field of await fields.all()) {
    await field.fill("25");
    await field.blur();
  }
  const { transactions } = await generate((await host(page).evaluate(({ scenario }) => scenario)).generator);
  const prices = await host(page).evaluate(({ scenario }) => scenario.costs);
  let expected = 3 * (prices.channel + 50 * prices.capital);
  await button(page, `Start, at a cost of ${expected}`).press("Enter");
  const made = new Set();
  for (const [payment, { amount }] of transactions.entries()) {
    await page.getByText(`#${payment + 1} of ${transactions.length}`).waitFor();
    const possible = async (name) => (await button(page, name).getAttribute("aria-disabled")) === "false";
    const key = (await possible(/^Accept/)) ? "a" : (await possible(/^Refill/)) && !made.has("f") ? "f" : "r";
    if (key === "r") expected += prices.fee_rate * amount + prices.fee_base;
    if (key === "f")
      for (const [, lacks] of (await page.locator(".asked").textContent()).matchAll(/is ([\d.]+) short/g))
        expected += prices.refill_rate * lacks + prices.refill_base;
    made.add(key);
    await page.keyboard.press(key);
  }
  assert.deepEqual([...made].sort(), ["a", "f", "r"]);
  const score = (on, name) => on.getByRole("row", { name }).getByRole("cell").last().textContent();
  near(await score(page, "You"), expected);
  assert.ok(numberIn(await score(page, "The optimum")) < expected);

  const link = await host(page).evaluate((element) => element.shareLink());
  const phone = await site.open(`#${link.split("#")[1]}`, { ...SCREENS["a dark phone"], hasTouch: true });
  t.after(() => phone.close());
  near(await score(phone, "You"), expected);
  await assertFitsAndIsAccessible(phone);
  await button(phone, "Play again").tap();
  await button(phone, /^Start, at/).waitFor();
  await assertFitsAndIsAccessible(phone);
  await button(phone, /^Start, at/).tap();
  await button(phone, /^Reject/).tap();
  await phone.getByText(`#2 of ${transactions.length} ${transactions[1].from} pays ${transactions[1].to}`).waitFor();
  await assertFitsAndIsAccessible(phone);

  await button(page, "Leave the game").click();
  await ready(page);
  assert.equal(await host(page).evaluate(({ plan }) => plan.accepted.length), 40);
});

test("an embed opens live by its attribute, and a link's impossible period or move is explained", async (t) => {
  const page = await openPlayground(site, t, SMALL);
  await host(page).evaluate(
    (element, data) => {
      const attributes = { data, mode: "live", hide: "hindsight" };
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    },
    JSON.stringify(scenario(steady)),
  );
  await page.getByText("The first 20 payments are history").waitFor();
  assert.equal(await button(page, "With foresight").count(), 0);

  const arrange = (mode) => host(page).evaluate(({ store }, mode) => store.arrange({ mode }), mode);
  await arrange({ name: "live", live: { period: "30d" } });
  assert.match(await page.locator("ds-live-picture").getByRole("alert").textContent(), /time/);
  await button(page, "Use the usual period").click();
  await page.getByText("period 2 of 6").waitFor();

  await arrange({ name: "game", play: { funds: [], moves: ["accept"] } });
  assert.match(await page.locator("ds-game").getByRole("alert").textContent(), /payment 1\b/i);
  await button(page, "Start again").click();
  await button(page, "Start with no channel open").waitFor();
});

test("the experiment sweeps the period, and agrees with a backtest", async (t) => {
  const page = await openPlayground(site, t, scenario(steady));
  await host(page).evaluate(({ store }) => store.arrange({ sweep: "period" }));
  await fromHeader(page, "Experiment");
  await page.getByRole("combobox", { name: "Payments" }).selectOption("From the playground");
  await page.getByText("The playground’s payments").waitFor();
  const { cost, reject_all } = await backtest(scenario(steady), { period: 20 });
  const row = page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: "20", exact: true }) });
  assert.equal(await row.getByRole("cell").first().textContent(), `${((100 * cost.total) / reject_all).toFixed(1)}%`);
});
