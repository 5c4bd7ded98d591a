import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  costOf,
  groupedPayments,
  host,
  numberIn,
  openPlayground,
  placeOf,
  planOf,
  replanning,
  scenarioOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const transactions = groupedPayments(60);
const channels = [
  "b0 a0",
  "c0 a0",
  ..."abc".split("").flatMap((group) => [1, 2, 3].map((member) => `${group}${member} ${group}0`)),
];
const scenario = { transactions, topology: { root: "a0", channels: channels.map((ends) => ends.split(" ")) } };
const press = (page, name) => replanning(page, () => button(page, name).first().click());
const row = (page, number) => page.locator(`ds-payments [aria-rowindex="${number + 1}"]`);
const parents = async (page) => Object.fromEntries((await planOf(page)).channels.map(({ a, b }) => [a, b]));

test("flipping decisions reprices the plan as an independent replay does, with undo, redo and reset", async (t) => {
  const page = await openPlayground(site, t, scenario);
  const plan = await planOf(page);
  const assertTotal = async (...flipped) => {
    const accepted = plan.accepted.map((accepted, payment) => accepted !== flipped.includes(payment));
    const shown = numberIn(await page.locator("ds-sidebar .total").textContent());
    assert.ok(Math.abs(shown - costOf(plan, transactions, accepted)) <= 0.5);
    assert.deepEqual(
      (await scenarioOf(page)).flips ?? [],
      flipped.map((payment) => ({ payment, accept: accepted[payment] })),
    );
  };
  await press(page, /flip payment 3$/);
  await assertTotal(2);
  await row(page, 5).click();
  await press(page, /it instead/);
  await assertTotal(2, 4);
  await page.getByText(/With 2 decisions flipped you pay/).waitFor();
  const score = await page.locator("ds-payments .tools p").textContent();
  const [locking, rejecting] = score.match(/[+−±][\d.]+/g).map((part) => numberIn(part) * (part[0] === "−" ? -1 : 1));
  const flipped = plan.accepted.map((accepted, payment) => accepted !== [2, 4].includes(payment));
  assert.ok(Math.abs(plan.cost.total + locking + rejecting - costOf(plan, transactions, flipped)) <= 1, score);
  await replanning(page, () => page.keyboard.press("Control+z"));
  await assertTotal(2);
  await press(page, "Redo");
  await replanning(page, () => page.keyboard.press("f"));
  await assertTotal(2);
  await press(page, "Reset");
  await assertTotal();
});

test("payments can be changed, moved, deleted, added and pasted, and all of it undone", async (t) => {
  const page = await openPlayground(site, t, scenario);
  const [first, second, third, ...rest] = transactions;
  const states = [transactions];
  const assertPayments = async (...expected) => {
    assert.deepEqual((await scenarioOf(page)).transactions, expected);
    states.push(expected);
  };
  await row(page, 2).click();
  await button(page, "Edit the payment").click();
  await page.getByLabel("Amount", { exact: true }).fill("99.5");
  await replanning(page, () => page.keyboard.press("Enter"));
  const changed = { ...second, amount: 99.5 };
  await assertPayments(first, changed, third, ...rest);
  await press(page, "Move the payment later");
  await assertPayments(first, third, changed, ...rest);
  await press(page, "Delete the payment");
  await assertPayments(first, third, ...rest);

  await button(page, "Add a payment").click();
  const fill = async (fields) => {
    for (const [name, value] of Object.entries(fields)) await page.locator(`ds-dialog [name=${name}]`).fill(value);
  };
  await fill({ from: "b2", to: "b2", amount: "4", position: "1" });
  await button(page, "Save").click();
  assert.match(await page.getByRole("alert").textContent(), /must differ/);
  await fill({ to: "<b>new</b>" });
  await press(page, "Save");
  const added = { from: "b2", to: "<b>new</b>", amount: 4 };
  await assertPayments(added, first, third, ...rest);
  assert.equal((await parents(page))["<b>new</b>"], "b0");
  assert.match(await row(page, 1).textContent(), /<b>new<\/b>/);

  await button(page, "Paste payments").click();
  await fill({ rows: "from,to,amount\na1,c1,-3" });
  await button(page, "Add them").click();
  assert.match(await page.getByRole("alert").textContent(), /line 2/i);
  await fill({ rows: "a1\tc1\t3\nc1\ta1\t8" });
  await press(page, "Add them");
  await assertPayments(
    added,
    first,
    third,
    ...rest,
    { from: "a1", to: "c1", amount: 3 },
    { from: "c1", to: "a1", amount: 8 },
  );

  for (const expected of states.slice(0, -1).reverse()) {
    await press(page, "Undo");
    assert.deepEqual((await scenarioOf(page)).transactions, expected);
  }
});

test("flips follow their payments through edits, and a party leaves with its last payment", async (t) => {
  const lone = { from: "x", to: "a1", amount: 1 };
  const flips = [
    { payment: 0, accept: true },
    { payment: 2, accept: false },
  ];
  const page = await openPlayground(site, t, { transactions: [lone, ...transactions], flips });
  await row(page, 1).click();
  await press(page, "Delete the payment");
  assert.ok(!(await scenarioOf(page)).parties.includes("x"));
  assert.deepEqual((await scenarioOf(page)).transactions, transactions);
  assert.deepEqual((await scenarioOf(page)).flips, [{ payment: 1, accept: false }]);
  await row(page, 2).click();
  await press(page, "Move the payment earlier");
  assert.deepEqual((await scenarioOf(page)).flips, [{ payment: 0, accept: false }]);
});

test("a party shows its payments, and can be dragged, moved, or made a middle node or the centre", async (t) => {
  const page = await openPlayground(site, t, scenario);
  const before = await parents(page);
  await page.mouse.click(...(await placeOf(page, "b1")));
  const count = transactions.filter(({ from, to }) => from === "b1" || to === "b1").length;
  await page.getByText(`${count} payments to or from b1`).waitFor();
  const marks = (kind) =>
    page.locator(`ds-timeline .${kind}`).evaluate((path) => path.getAttribute("d").split("M").length - 1);
  const { accepted } = await planOf(page);
  const rejected = transactions.filter(
    ({ from, to }, payment) => [from, to].includes("b1") && !accepted[payment],
  ).length;
  assert.deepEqual([await marks("accepts"), await marks("rejects")], [count - rejected, rejected]);
  assert.equal(await page.getByRole("table", { name: "Payments" }).getAttribute("aria-rowcount"), String(count + 1));

  await page.mouse.move(...(await placeOf(page, "b1")));
  await page.keyboard.down("Shift");
  await page.mouse.down();
  await page.keyboard.up("Shift");
  await page.mouse.move(...(await placeOf(page, "c2")), { steps: 3 });
  await replanning(page, () => page.mouse.up());
  assert.deepEqual(await parents(page), { ...before, b1: "c0" });

  await page.getByRole("tab", { name: "Clusters" }).click();
  const clusters = page.locator("ds-clusters");
  await replanning(page, () => clusters.getByLabel("Move to another cluster").selectOption("b0’s cluster"));
  assert.deepEqual(await parents(page), before);
  await press(page, "Make middle node");
  assert.deepEqual(await parents(page), { ...before, b1: "a0", b0: "b1", b2: "b1", b3: "b1" });
  await press(page, "Undo");
  await button(clusters, "a2").click();
  await press(page, "Make centre");
  const { a2, ...others } = before;
  assert.deepEqual(await parents(page), { ...others, a0: "a2", a1: "a2", a3: "a2", b0: "a2", c0: "a2" });

  await page.mouse.click(...(await placeOf(page, "c3", "channel")));
  await page.locator("ds-caption").getByText("The channel between c3 and c0").waitFor();
});

test("an empty scenario can be filled by hand", async (t) => {
  const page = await openPlayground(site, t, { transactions: [] });
  await page.getByText("There are no payments yet.").waitFor();
  await button(page, "Paste payments").click();
  await page.locator("ds-dialog textarea").fill("Ana, Ben, 25");
  await press(page, "Add them");
  await page.getByRole("heading", { name: "One channel" }).waitFor();
  await press(page, "Delete the payment");
  assert.deepEqual(await host(page).evaluate(({ plan, step }) => [plan.accepted, step]), [[], 0]);
  await button(page, "Enter the first").click();
  for (const [name, value] of Object.entries({ from: "Ana", to: "Ben", amount: "3" }))
    await page.locator(`ds-dialog [name=${name}]`).fill(value);
  await press(page, "Save");
  assert.deepEqual((await scenarioOf(page)).transactions, [{ from: "Ana", to: "Ben", amount: 3 }]);
});
