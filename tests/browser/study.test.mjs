import assert from "node:assert/strict";
import { test } from "node:test";
import { checkGuarantee, clusteredExample, compareNetworks, fundNetwork, generate } from "../../pkg/node.js";
import {
  button,
  drawnBars,
  gainsByStep,
  groupedPayments,
  host,
  numberIn,
  openUnfolded,
  planOf,
  replanning,
  scenarioOf,
  stepOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible, SCREENS, settled } from "../support/study.mjs";

async function openTab(page, name, element) {
  await page.getByRole("tab", { name }).click();
  return settled(page.locator(element));
}

function assertShown(text, value) {
  assert.ok(Math.abs(numberIn(text) - value) <= 0.006 * value, `${text} should show ${value}`);
}

test("the Guarantee tab shows why the conditions fail, and opens an example that meets them", async (t) => {
  const page = await openUnfolded(site, t);
  const tab = await openTab(page, "Guarantee", "ds-guarantee");
  const { conditions, ratios } = await checkGuarantee(await scenarioOf(page));
  assert.equal(await tab.locator("h2").innerText(), "No guarantee applies");
  assertShown(await tab.locator(".figures dd").first().innerText(), ratios.provisioned);

  const [cluster] = conditions.clusters;
  const row = tab.locator("tbody tr").first();
  await button(row, "fails").last().click();
  const { subset, first, last } = cluster.windows.balanced.witness;
  assert.match(
    await tab.locator(".witness").innerText(),
    new RegExp(`payments ${first + 1} to ${last + 1}, .${subset.join(", ")}. pays`),
  );
  await button(tab, /^Go to payment/).click();
  assert.equal(await stepOf(page), first + 1);
  await button(tab, "Whole sequence").click();
  assertShown(await row.locator("td").nth(1).innerText(), cluster.whole.strength);

  await tab.getByLabel("Count only partly accepted payments").check();
  await tab.getByText(/payments that the LP accepts in part/).waitFor();
  await tab.getByLabel("Count only partly accepted payments").uncheck();
  await replanning(page, () => button(tab, /^Open an example/).click());
  await settled(tab);
  assert.deepEqual((await scenarioOf(page)).transactions, (await clusteredExample()).transactions);
  assert.equal(await tab.locator("h2").innerText(), "The O(√p) guarantee applies");
  await button(tab, "Every window").click();
  assert.equal(await tab.getByRole("cell", { name: "holds" }).count(), 12);
});

test("a large cluster is said to have no violation found, never to hold", async (t) => {
  const names = Array.from({ length: 18 }, (_, at) => `p${at}`);
  const turn = (step) => names.map((from, at) => ({ from, to: names[(at + step) % 18], amount: 1 }));
  const transactions = [{ from: "p0", to: "p1", amount: 9 }, ...names.slice(1).flatMap((_, step) => turn(step + 1))];
  const channels = [["p0", "hub"], ...names.slice(1).map((leaf) => [leaf, "p0"])];
  const page = await openUnfolded(site, t, { topology: { root: "hub", channels }, method: "paper", transactions });
  const tab = await openTab(page, "Guarantee", "ds-guarantee");
  assert.equal(await tab.locator("h2").innerText(), "No guarantee is confirmed");
  assert.equal(await tab.getByRole("cell", { name: "no violation found" }).count(), 2);
  await replanning(page, () => button(page, "Star").click());
  await tab.getByText("The O(p) guarantee applies").waitFor();
});

test("the Networks tab prices three graphs and one of the reader's own", async (t) => {
  const scenario = { costs: { channel: 0 }, transactions: groupedPayments(80) };
  const page = await openUnfolded(site, t, scenario);
  const tab = await openTab(page, "Networks", "ds-networks");
  const card = (name) => tab.getByRole("region", { name, exact: true });
  const total = (name) => card(name).locator("dd").last().innerText();
  const { complete, star, double_star, break_even } = await compareNetworks(scenario);
  for (const [name, network] of Object.entries({
    "Complete graph": complete,
    Star: star,
    "Double star": double_star,
  })) {
    assertShown(await total(name), network.cost.total);
    assert.equal(
      await card(name)
        .locator("ds-still")
        .evaluate(({ display }) => display.scene.still.filter(({ kind }) => kind === "line").length),
      network.channels.length,
    );
  }
  await card("Complete graph").getByText("cheapest").waitFor();

  const own = card("Your own");
  const ring = await own.getByRole("button").evaluateAll((parties) => parties.map((party) => party.ariaLabel));
  const pairs = ring.map((party, at) => [party, ring[(at + 1) % ring.length]]);
  const toggle = async (a, b) => {
    await button(own, a).click();
    await button(own, b).press("Enter");
    await settled(tab);
  };
  await toggle(ring[0], ring[5]);
  assertShown(await total("Your own"), (await fundNetwork(scenario, [...pairs, [ring[0], ring[5]]])).cost.total);
  await toggle(...pairs[1]);
  await toggle(...pairs[2]);
  assert.match(await own.getByRole("alert").innerText(), /no route leads from/);

  await tab.getByLabel("Cost of a channel").fill(String(Math.ceil(break_even * 20)));
  await replanning(page, () => page.keyboard.press("Enter"));
  await card(star.funds <= double_star.funds ? "Star" : "Double star")
    .getByText("cheapest")
    .waitFor();
  assert.equal(await card("Complete graph").getByText("cheapest").count(), 0);
});

test("the Networks tab says what it left out of a scenario that is too large", async (t) => {
  const page = await openUnfolded(site, t, { method: "accept-all", generator: { clusters: 6, payments: 120 } });
  const tab = await openTab(page, "Networks", "ds-networks");
  assert.match(
    await tab.locator(".notice").innerText(),
    /of 120 payments: the first among the busiest 24 of 30 parties/,
  );
  await tab.getByLabel("Busiest parties").fill("6");
  await page.keyboard.press("Enter");
  await tab.getByText("busiest 6 of 30").waitFor();
});

test("a hierarchy is found, decided by the paper's method, drawn and played", async (t) => {
  const generator = { clusters: 2, cluster_size: 4, depth: 2, payments: 200 };
  const page = await openUnfolded(site, t, { generator, method: "paper" });
  await replanning(page, () => button(page, "Hierarchy").click());
  const { channels, accepted, paper } = await planOf(page);
  const above = new Map(channels.map(({ a, b }) => [a, b]));
  const depth = (party) => (above.has(party) ? 1 + depth(above.get(party)) : 0);
  assert.equal(Math.max(...[...above.keys()].map(depth)), 3);
  assert.ok(paper.provisioned > 0 && accepted.includes(true) && accepted.includes(false));

  await button(page, "Play").click();
  await page.waitForFunction(() => document.querySelector("doublestar-playground").step > 1);
  const gains = gainsByStep(channels, (await generate(generator)).transactions, accepted);
  for (const step of [90, 200]) {
    await host(page).evaluate((element, step) => {
      element.pause();
      element.seek(step);
    }, step);
    const bars = await drawnBars(page);
    for (const { a, balance_a, balance_b } of channels.filter((each) => each.balance_a + each.balance_b > 0)) {
      const split = (bars[a].length * (balance_a + gains[a][step])) / (balance_a + balance_b);
      assert.match(bars[a], /[ab]/);
      assert.ok(bars[a].lastIndexOf("a") <= split + 1 && !bars[a].slice(0, Math.max(0, split - 1)).includes("b"), a);
    }
  }
  const tab = await openTab(page, "Guarantee", "ds-guarantee");
  assert.match(await tab.locator(".lead").innerText(), /better ratio from a hierarchy/);
});

for (const [screen, options] of Object.entries(SCREENS))
  test(`both tabs fit ${screen} and pass axe`, async (t) => {
    const page = await openUnfolded(site, t, { transactions: groupedPayments(80) }, options);
    await button(await openTab(page, "Guarantee", "ds-guarantee"), "fails")
      .first()
      .click();
    await assertFitsAndIsAccessible(page);
    await openTab(page, "Networks", "ds-networks");
    await assertFitsAndIsAccessible(page);
  });
