import assert from "node:assert/strict";
import { test } from "node:test";
import { button, costOf, groupedPayments, replanning, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertSays, caseOf, openStill, sum, textOf } from "../support/teaching.mjs";

const locked = ({ channels }) => sum(channels.map(({ balance_a, balance_b }) => balance_a + balance_b));
const hubs = ({ channels }) => [...new Set(channels.map(({ b }) => b))].sort();
const rejectsSome = ({ accepted }) => accepted.includes(true) && accepted.includes(false);

/** What each story says of its scenario. */
const STORIES = {
  "Two routes": ({ plan }) => plan.channels.length === 5 && rejectsSome(plan),
  "A hundred parties": ({ plan, transactions }) =>
    rejectsSome(plan) && transactions.length === 1000 && transactions.every(({ amount }) => amount === 1),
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

/** How many of some payments are accepted and how many there are, and the same for the others. */
function contrast({ transactions, accepted }, chosen) {
  return [true, false].flatMap((side) => {
    const decisions = accepted.filter((_, at) => chosen(transactions[at]) === side);
    return [sum(decisions), decisions.length];
  });
}

const hubOf = (plan, party) => (hubs(plan).includes(party) ? party : plan.channels.find(({ a }) => a === party).b);

/** The figures that each answer should give. */
const ANSWERS = {
  // Ana's two ends hold 10. Her first 3 fit the short way, and her second the long way; then 4 needs both, and 1 is too
  // much. Cai's 8 fits either way back.
  "Two routes": () => [3, 1, 1],
  "A hundred parties": ({ accepted }) => [sum(accepted), 1000],
  Flatmates: (shown) => contrast(shown, ({ amount }) => amount < 100).toSpliced(2, 0, 100),
  "A village": ({ plan, transactions, accepted }) => [
    locked(plan),
    sum(transactions.map(({ amount }, at) => amount * accepted[at])),
  ],
  "Three streets": (shown) => contrast(shown, ({ to }) => hubs(shown.plan).includes(to)),
  "A company": (shown) => contrast(shown, ({ from, to }) => hubOf(shown.plan, from) === hubOf(shown.plan, to)),
  "A routing node": ({ plan }) => [plan.channels.length, 12],
  "A town": ({ plan }) => {
    const middles = hubs(plan);
    return [percent(locked({ channels: plan.channels.filter(({ a }) => middles.includes(a)) }) / locked(plan)), 19];
  },
  "The paper’s ideal": ({ plan: { paper } }) => [(paper.provisioned + paper.top_up) / paper.lp_capacity],
  "Random clusters": ({ plan, transactions, accepted }) => [
    accepted.length - sum(accepted),
    percent(
      1 -
        plan.cost.total /
          costOf(
            plan,
            transactions,
            accepted.map(() => true),
          ),
    ),
  ],
};
const percent = (share) => Number((100 * share).toPrecision(2));

test("every example keeps its question and answers it from the plan, and undo brings the reader's scenario back", async (t) => {
  const page = await openStill(site, t, { title: "Mine", transactions: groupedPayments(10) });
  for (const [title, isTrue] of Object.entries(STORIES)) {
    await button(page, "Examples").press("Enter");
    await button(page, new RegExp(`^${title}`)).waitFor();
    assert.equal(await page.locator("ds-gallery li").count(), Object.keys(STORIES).length);
    const question = await textOf(button(page, new RegExp(`^${title}`)).locator(".muted"));
    await replanning(page, () => button(page, new RegExp(`^${title}`)).press("Enter"));
    const shown = await caseOf(page);
    assert.ok(await isTrue(shown, page), title);
    assert.match(question, /\?$/);
    assert.equal(await textOf(page.locator("ds-heading .story")), question);
    assertSays(await textOf(page.locator("ds-heading .answer")), ANSWERS[title](shown));
    await button(page, "Undo").click();
    assert.equal((await scenarioOf(page)).title, "Mine");
  }
});
