import assert from "node:assert/strict";
import { test } from "node:test";
import { ready } from "../support/browser.mjs";
import {
  button,
  groupedPayments,
  host,
  numberIn,
  openUnfolded,
  planOf,
  replanning,
  SMALL,
  scenarioOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const hubsOf = async (page) => new Set((await planOf(page)).channels.map(({ b }) => b));
const enter = (page, name, value) =>
  replanning(page, async () => {
    await page.getByLabel(name, { exact: true }).and(page.locator("input")).fill(value);
    await page.keyboard.press("Tab");
  });
/** Takes far longer than any test waits. */
const ENDLESS = { generator: { payments: 20_000 }, effort: 1000 };

test("each topology gives its shape, and the number of clusters can be set", async (t) => {
  const page = await openUnfolded(site, t, {
    generator: { clusters: 3, depth: 2, cluster_size: 3, crossing: 0.2 },
    effort: 0.25,
  });
  await replanning(page, () => button(page, "Star").click());
  assert.equal((await hubsOf(page)).size, 1);
  const star = (await planOf(page)).cost.total;
  await replanning(page, () => button(page, "Best tree").click());
  assert.ok((await planOf(page)).cost.total <= star);
  await replanning(page, () => button(page, "Hierarchy").click());
  await page.getByRole("heading", { name: "A hierarchy" }).waitFor();
  await enter(page, "Depth", "1");
  await page.getByRole("heading", { name: "A double star" }).waitFor();
  await replanning(page, () => button(page, "Double star").click());
  await enter(page, "Clusters", "2");
  assert.ok([2, 3].includes((await hubsOf(page)).size), "two middle nodes, of which one may be the centre");
});

test("the methods stand side by side at the costs that choosing them gives, with a true gap", async (t) => {
  const page = await openUnfolded(site, t, { transactions: groupedPayments(30) });
  const row = (name) => page.getByRole("group", { name: "Method" }).getByRole("button", { name });
  for (const name of ["Paper", "Accept all", "Reject all"]) {
    const listed = numberIn(await row(name).textContent());
    await replanning(page, () => row(name).click());
    const { cost, bounds, method } = await planOf(page);
    assert.equal(method, name.toLowerCase().replace(" ", "-"));
    assert.ok(Math.abs(listed - cost.total) <= 0.5);
    const [gap, stated] = [
      100 * (cost.total / bounds.this_topology - 1),
      numberIn(await page.getByText(/^at most/).textContent()),
    ];
    assert.ok(stated >= gap - 1e-9 && stated <= gap + 1, `${stated}% for ${gap}%`);
  }
  await replanning(page, () => row("Exact").click());
  await page.getByText("the optimum on these channels, proven").waitFor();
  await replanning(page, () => page.getByLabel("Effort").selectOption("4×"));
  assert.equal((await scenarioOf(page)).effort, 4);
});

test("a cost slider gives new plans while it is held, and the drag is one step of undo", async (t) => {
  const page = await openUnfolded(site, t);
  const first = await planOf(page);
  const slider = page.getByRole("slider", { name: "Rejecting, per unit" });
  await slider.hover();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.down();
  const rejected = [first.accepted.filter((accepted) => !accepted).length];
  for (const share of [0.62, 0.8]) {
    await page.mouse.move(x + width * share, y + height / 2, { steps: 4 });
    const rate = Number(await slider.getAttribute("aria-valuetext"));
    await page.waitForFunction(
      (rate) => document.querySelector("doublestar-playground").plan.costs.fee_rate === rate,
      rate,
    );
    rejected.push((await planOf(page)).accepted.filter((accepted) => !accepted).length);
  }
  assert.ok(rejected[0] > rejected[1] && rejected[1] > rejected[2], `${rejected}`);
  await replanning(page, () => page.mouse.up());
  assert.equal((await planOf(page)).costs.fee_base, first.costs.fee_base);
  await replanning(page, () => button(page, "Undo").click());
  assert.deepEqual(await planOf(page), first);

  await enter(page, "Locking one unit, as a number", "0.002");
  assert.deepEqual((await planOf(page)).costs, { ...first.costs, capital: 0.002 });
  await replanning(page, () => button(page, "Choose for me").click());
  assert.deepEqual((await planOf(page)).costs, first.costs);
});

test("a slider let go where it was taken up leaves the plan as it was", async (t) => {
  const page = await openUnfolded(site, t, { transactions: groupedPayments(30), costs: { fee_rate: 0.456 } });
  const first = await planOf(page);
  const slider = page.getByRole("slider", { name: "Rejecting, per unit" });
  await slider.hover();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.down();
  for (const share of [0.7, 0.5]) await page.mouse.move(x + width * share, y + height / 2);
  await replanning(page, () => page.mouse.up());
  assert.deepEqual((await planOf(page)).cost, first.cost);
});

test("undo withdraws a change that has no plan yet, and no more", async (t) => {
  const page = await openUnfolded(site, t, { transactions: groupedPayments(30) });
  await replanning(page, () => button(page, "Star").click());
  await host(page).evaluate(({ store }) => {
    store.update({ method: "paper" });
    store.undo();
  });
  await ready(page);
  const { topology, method = "best" } = await scenarioOf(page);
  assert.deepEqual([topology, method], ["star", "best"]);
});

test("the generator's fields make new traffic, and a refused one leaves the scenario", async (t) => {
  const page = await openUnfolded(site, t, SMALL);
  await page.getByText("Generate payments").click();
  await enter(page, "Payments", "60");
  await enter(page, "Groups", "2");
  const plan = await planOf(page);
  assert.deepEqual([plan.accepted.length, plan.channels.length], [60, 9]);
  await page.getByLabel("Parties in a group").fill("900000");
  await page.keyboard.press("Tab");
  assert.match(await page.getByRole("alert").textContent(), /cluster_size/);
  assert.deepEqual(await planOf(page), plan);
  assert.equal(await page.getByLabel("Parties in a group").inputValue(), "5");
  await replanning(page, () => button(page, "Draw again").click());
  assert.notEqual((await planOf(page)).cost.total, plan.cost.total);
});

test("a long solve shows its progress, can be cancelled and resumed, and is superseded by the next", async (t) => {
  const page = await openUnfolded(site, t, { transactions: [] });
  await host(page).evaluate(({ store }, scenario) => void store.load(scenario), ENDLESS);
  await page.getByRole("progressbar").waitFor();
  await page.getByText("20,000 generated payments").waitFor();
  await button(page, "Cancel").click();
  await ready(page);
  assert.equal((await planOf(page)).accepted.length, 20_000);
  await button(page, "Finish it").click();
  await page.getByRole("progressbar").waitFor();
  await host(page).evaluate((element) => element.load({ generator: { payments: 12 } }));
  assert.equal((await planOf(page)).accepted.length, 12);
  await ready(page);
});

test("after a worker crashes, the scenario is still there and the next request is solved", async (t) => {
  const page = await openUnfolded(site, t, SMALL);
  const plan = await planOf(page);
  // A panic ends in a trap. This one is thrown through the running wasm, as it reads a request for a star.
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const { get } = Reflect;
      Reflect.get = (object, name) => {
        if (name === "traffic" && object.settings.topology === "star") trap();
        return get(object, name);
      };
      const trap = () => {
        globalThis.trapped = true;
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
  await button(page, "Star").click();
  assert.match(await page.getByRole("alert").textContent(), /scenario is unchanged/);
  assert.deepEqual(await planOf(page), plan);
  await replanning(page, () => button(page, /^Reject all/).click());
  assert.deepEqual(new Set((await planOf(page)).accepted), new Set([false]));
  for (const worker of page.workers()) assert.ok(!(await worker.evaluate(() => globalThis.trapped).catch(() => false)));
});
