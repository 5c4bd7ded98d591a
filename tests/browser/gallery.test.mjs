import assert from "node:assert/strict";
import { test } from "node:test";
import { button, groupedPayments, replanning, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { caseOf, openStill, sum } from "../support/teaching.mjs";

const locked = ({ channels }) => sum(channels.map(({ balance_a, balance_b }) => balance_a + balance_b));
const hubs = ({ channels }) => [...new Set(channels.map(({ b }) => b))].sort();
const rejectsSome = ({ accepted }) => accepted.includes(true) && accepted.includes(false);

/** What each story says of its scenario. */
const STORIES = {
  Flatmates: ({ plan, transactions }) =>
    plan.optimal && transactions.every(({ amount }, at) => plan.accepted[at] === amount < 100),
  "A village": ({ plan, transactions }) =>
    sum(transactions.map(({ amount }, at) => amount * plan.accepted[at])) > 5 * locked(plan),
  "Three streets": ({ plan }) => rejectsSome(plan) && hubs(plan).join() === "Bakery,Café,Grocer",
  "A company": ({ plan }) => rejectsSome(plan) && hubs(plan).length === 9,
  "A routing node": ({ plan }) =>
    plan.own_fees &&
    !plan.costs_chosen &&
    hubs(plan).join() === "My node" &&
    plan.channels.length > 2 &&
    plan.channels.length < 10,
  "A town": ({ plan }) => plan.channels.length === 599 && hubs(plan).length === 20,
  "The paper’s ideal": (_, page) =>
    page
      .getByText("The O(√p) guarantee applies")
      .first()
      .waitFor()
      .then(() => true),
  "Random clusters": async (_, page) => (await scenarioOf(page)).generator !== undefined,
};

test("every example opens as its story says, and undo brings the reader's scenario back", async (t) => {
  const page = await openStill(site, t, { title: "Mine", transactions: groupedPayments(10) });
  for (const [title, isTrue] of Object.entries(STORIES)) {
    await button(page, "Examples").press("Enter");
    await button(page, new RegExp(`^${title}`)).waitFor();
    assert.equal(await page.locator("ds-gallery li").count(), Object.keys(STORIES).length);
    await replanning(page, () => button(page, new RegExp(`^${title}`)).press("Enter"));
    assert.ok(await isTrue(await caseOf(page), page), title);
    await button(page, "Undo").click();
    assert.equal((await scenarioOf(page)).title, "Mine");
  }
});
