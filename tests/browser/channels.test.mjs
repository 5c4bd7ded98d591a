import assert from "node:assert/strict";
import { test } from "node:test";
import { button, gainsByStep, groupedPayments, host, placeOf, replanning, stepOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertSays, caseOf, fundsOf, inPart, openStill, textOf } from "../support/teaching.mjs";

const SCENARIO = { transactions: groupedPayments(90), topology: "double-star", effort: 0 };

/** What a line of the chart shows just before each payment, read against the labels of its axis. */
function drawn(page, line, count) {
  return page.locator("ds-balance .plot").evaluate(
    (plot, [line, count]) => {
      const [zero, full] = [...plot.querySelectorAll("text")].map((text) => ({
        value: Number(text.textContent),
        y: Number.parseFloat(text.getAttribute("y")) / 100,
      }));
      const [, start, rest] = plot
        .querySelector(line)
        .getAttribute("d")
        .match(/M0 ([\d.-]+)(.*)/);
      const stairs = [...rest.matchAll(/H([\d.]+)V([\d.-]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
      return Array.from({ length: count }, (_, step) => {
        const y = stairs.findLast(({ x }) => x < (step + 0.5) / count)?.y ?? Number(start);
        return (full.value * (y - zero.y)) / (full.y - zero.y);
      });
    },
    [line, count],
  );
}

async function checkChart(page, end) {
  const { plan, transactions, accepted, shares } = await caseOf(page);
  const gains = gainsByStep(plan.channels, transactions, accepted)[end];
  const fractional = gainsByStep(
    plan.channels,
    inPart(transactions, shares),
    shares.map(() => true),
  )[end];
  const [opening, capacity] = [-Math.min(...gains), fundsOf(plan.channels, transactions, accepted)[end]];
  for (const [line, expected] of Object.entries({ ".balance": gains, ".fractional": fractional })) {
    const errors = (await drawn(page, line, transactions.length)).map((held, step) => held - opening - expected[step]);
    assert.ok(
      errors.every((error) => Math.abs(error) < 0.1),
      `${line} is off by ${errors}`,
    );
  }
  const held = opening + gains[await stepOf(page)];
  assertSays((await page.locator("ds-balance .holdings li").allTextContents()).join(" "), [held, capacity - held]);
  const all = gainsByStep(
    plan.channels,
    transactions,
    shares.map(() => true),
  )[end];
  const crossing = [...transactions.keys()].filter((payment) => all[payment + 1] !== all[payment]);
  const rejected = crossing.filter((payment) => !accepted[payment]);
  assert.equal(await page.locator("ds-balance .plot .cross").count(), rejected.length);
  const summary = await textOf(page.locator("ds-channels .top p"));
  assertSays(summary, [opening, capacity - opening, crossing.length - rejected.length, crossing.length]);
  return { crossing, rejected };
}

const heading = (page, { a, b }) => page.locator("ds-channels h3", { hasText: `${a}–${b}` }).waitFor();

test("a channel pressed in the picture shows its balance and the fractional solution, also after a flip", async (t) => {
  const page = await openStill(site, t, SCENARIO);
  const { channels } = (await caseOf(page)).plan;
  const funded = channels.toSorted((x, y) => y.balance_a + y.balance_b - x.balance_a - x.balance_b);
  // One has a whole cluster below it.
  const trunk = funded.find(({ a }) => channels.some(({ b }) => b === a));
  await host(page).evaluate((element) => element.seek(40));
  await page.mouse.click(...(await placeOf(page, funded[2].a, "channel")));
  await heading(page, funded[2]);
  const { crossing } = await checkChart(page, funded[2].a);
  await replanning(page, () => host(page).evaluate((element, payment) => element.flip(payment), crossing[0]));
  await checkChart(page, funded[2].a);

  await replanning(page, () => host(page).evaluate((element) => element.update({ method: "paper" })));
  await page.locator("ds-channels .scroller").focus();
  await page.keyboard.press("Home");
  while (!(await textOf(page.locator("ds-channels h3"))).startsWith(`${trunk.a}–`))
    await page.keyboard.press("ArrowDown");
  await checkChart(page, trunk.a);
  await page.locator("ds-balance").getByText("The paper’s LP").waitFor();
});

test("the list ranks channels by funds, and the chart leads to their payments", async (t) => {
  const flips = SCENARIO.transactions.map((_, payment) => ({ payment, accept: payment % 3 > 0 }));
  const page = await openStill(site, t, { ...SCENARIO, method: "accept-all", flips });
  const { plan, transactions, accepted } = await caseOf(page);
  await page.getByRole("tab", { name: "Channels" }).click();
  const rows = page.locator("ds-channels .scroller [role=row]");
  await rows.nth(1).click();
  const funds = Object.values(fundsOf(plan.channels, transactions, accepted)).sort((a, b) => b - a);
  assertSays((await rows.locator("[role=cell]:nth-child(3)").allTextContents()).join(" "), funds);

  const [end] = (await textOf(rows.nth(1).getByRole("cell").first())).split("–");
  const { crossing, rejected } = await checkChart(page, end);
  const visited = [];
  for (const _ of [...rejected, "and round again"]) {
    await button(page, "Next rejection").press("Enter");
    visited.push((await stepOf(page)) - 1);
  }
  assert.deepEqual(visited, [...rejected, rejected[0]]);
  await button(page, "Previous rejection").click();
  assert.equal(await stepOf(page), rejected.at(-1) + 1);

  const plot = page.locator("ds-balance .plot");
  const { width } = await plot.boundingBox();
  await plot.click({ position: { x: (width * (crossing[3] + 1)) / transactions.length, y: 50 } });
  assert.equal(await stepOf(page), crossing[3] + 1);
  await checkChart(page, end);
});

test("no channel, and a channel with no funds, are both explained", async (t) => {
  const page = await openStill(site, t, { ...SCENARIO, method: "reject-all" });
  await page.getByRole("tab", { name: "Channels" }).click();
  await page
    .locator("ds-channels")
    .getByText(/locks 0 and \w+ 0\. It carries 0 of/)
    .waitFor();
  assert.doesNotMatch(await page.locator("ds-balance figure").innerHTML(), /NaN|Infinity/);
  await host(page).evaluate((element) => element.load({ parties: ["Ana"] }));
  await page.getByText("There are no channels").waitFor();
});
