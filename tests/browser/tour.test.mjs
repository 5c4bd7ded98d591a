import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  costOf,
  gainsByStep,
  groupedPayments,
  host,
  replanning,
  SMALL,
  scenarioOf,
  stepOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import {
  assertSays,
  caseOf,
  finding,
  fundsOf,
  numbersIn,
  openLesson,
  openStill,
  sum,
  textOf,
} from "../support/teaching.mjs";

const guide = (page) => page.locator("ds-guide");
const change = (page, settings) => host(page).evaluate((element, settings) => element.update(settings), settings);
const flip = (page, payment) => replanning(page, () => host(page).evaluate((element, at) => element.flip(at), payment));
const bars = async (page) => (await guide(page).locator(".bars .number").allTextContents()).join(" ");
const lockedBy = ({ plan, transactions }, accepted) =>
  sum(Object.values(fundsOf(plan.channels, transactions, accepted)));
const withReserves = ({ cost, paper }) => cost.channels + cost.rejection + paper.provisioned + paper.top_up;

test("lesson 1: beads run dry by hand, and the text follows the plan and the reader's flips", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, 1);
  const beads = page.locator("ds-beads");
  const pay = async (name, outcome, held) => {
    await button(beads, `${name} pays 1`).click();
    assert.match(await textOf(beads.getByRole("status")), outcome);
    assertSays((await beads.locator(".end b").allTextContents()).join(" "), [held, 6 - held]);
    assert.equal(await beads.locator("i:not(.far)").count(), held);
  };
  for (const held of [2, 1, 0]) await pay("Ana", /^Accepted/, held);
  await pay("Ana", /^Rejected\. Ana’s end has run dry/, 0);
  await pay("Ben", /^Accepted/, 1);

  const check = async (words) => {
    const [text, shown] = [await finding(page), await caseOf(page)];
    const { plan, transactions, accepted } = shown;
    const numbers = [lockedBy(shown, accepted), sum(transactions.map(({ amount }, at) => amount * accepted[at]))];
    const dry = accepted.indexOf(false);
    if (dry >= 0) {
      const gains = gainsByStep(plan.channels, transactions, accepted).Ana;
      const held = transactions[dry].from === "Ana" ? gains[dry] - Math.min(...gains) : Math.max(...gains) - gains[dry];
      numbers.push(dry + 1, ...(held > 0 ? [held] : []), transactions[dry].amount);
    }
    assertSays(text, numbers);
    assert.match(text, words);
  };
  await check(/Ana holds nothing .* so it is rejected/);
  await button(guide(page), /^payment #/).click();
  await page.locator("ds-explainer").getByText("rejected", { exact: true }).waitFor();
  await replanning(page, () => button(page, "Never run dry").click());
  await check(/enough for every one/);
  await flip(page, 1);
  await check(/Ben holds .* yet it is rejected/);
});

test("lesson 2: rejecting pays until the fee is raised, and a bad flip is called dearer", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, 2);
  const check = async (words) => {
    const [text, shown] = [await finding(page), await caseOf(page)];
    const { plan, transactions, accepted } = shown;
    const [all, none] = [true, false].map((decision) => accepted.map(() => decision));
    const [everything, own, nothing] = [all, accepted, none].map((decisions) => costOf(plan, transactions, decisions));
    assertSays(await bars(page), [everything, own, nothing]);
    const amounts = transactions.filter((_, at) => !accepted[at]).map(({ amount }) => amount);
    const locked = lockedBy(shown, accepted);
    const comparison = [
      ...(amounts.length > 1 ? [amounts.length] : []),
      ...[Math.max(...amounts), own - locked, Math.abs(lockedBy(shown, all) - locked)],
      Number(Math.abs(100 * (1 - own / everything)).toPrecision(2)),
    ];
    assertSays(text, [everything, ...(amounts.length > 0 ? comparison : [])]);
    assert.match(text, words);
  };
  await check(/Ana’s 150.*% less/);
  await replanning(page, () => guide(page).getByRole("slider").press("End"));
  await check(/just what this plan does/);
  await flip(page, 2);
  await check(/rejects only Cai’s 20.* more for locked funds.*% more/);
});

test("lesson 3: the star's funds are a replay's, within twice those of any network", async (t) => {
  const page = await openStill(site, t, SMALL);
  const text = await openLesson(page, 3);
  const shown = await caseOf(page);
  const star = lockedBy(shown, shown.accepted);
  const [pairs, complete, spokes, funds] = numbersIn(
    (await guide(page).locator(".networks p").allTextContents()).join(" "),
  );
  assert.deepEqual([pairs, spokes, funds], [15, 5, star]);
  assert.ok(complete < star && star <= 2 * complete);
  const [ratio, fewer, breakEven, price] = numbersIn(text);
  assert.deepEqual([fewer, price], [10, shown.plan.costs.channel]);
  assert.ok(Math.abs(ratio - star / complete) < 0.01 && Math.abs(breakEven - (star - complete) / fewer) < 0.1, text);

  await host(page).evaluate((element) =>
    element.load({ ...element.scenario, generator: { clusters: 1, cluster_size: 30 }, effort: 0 }),
  );
  await guide(page).getByText("This lesson is about").waitFor();
  assert.equal(await guide(page).locator(".finding").count(), 0);
});

test("lesson 4: each rule leads to a payment where it fires, and another method is no basis for it", async (t) => {
  const page = await openStill(site, t, SMALL);
  const text = await openLesson(page, 4);
  const { shares } = await caseOf(page);
  const rounded = shares.filter((share) => share < 1).length;
  assertSays(text, [rounded, shares.length]);
  assert.equal(await guide(page).locator(".reserve .rule").count(), rounded);
  for (const rule of ["Weak", "Covered", "Strong", "Undo"]) {
    const control = button(guide(page), new RegExp(`^${rule}`));
    await control.click();
    const said = page.locator("ds-explainer .paper").getByText(new RegExp(`^${rule}[:.]`));
    await said.first().waitFor();
    assert.ok(numbersIn(await textOf(control.locator(".where"))).includes(await stepOf(page)));
    assert.equal(await control.getAttribute("aria-current"), "true");
  }
  await change(page, { method: "best" });
  await guide(page).getByText("This lesson is about the method Paper").waitFor();
  assert.equal(await guide(page).locator(".rules").count(), 0);
  await replanning(page, () => button(page, "Reset the lesson").click());
  assert.equal(await finding(page), text);
});

test("lesson 5: pairs and costs are those of the star and the double star", async (t) => {
  const page = await openStill(site, t, SMALL);
  const text = await openLesson(page, 5);
  const measured = async () => {
    const { plan, transactions } = await caseOf(page);
    const above = new Map(plan.channels.map(({ a, b }) => [a, b]));
    const line = (party) => (above.has(party) ? [...line(above.get(party)), party] : [party]);
    // Where the two lines from the root part, each goes on to a child or ends.
    const pair = ({ from, to }) => {
      const [x, y] = [line(from), line(to)];
      const fork = x.findLastIndex((party, depth) => party === y[depth]);
      return [x, y]
        .map((path) => path[fork + 1] ?? path[fork])
        .sort()
        .join();
    };
    return { pairs: new Set(transactions.map(pair)).size, cost: withReserves(plan) };
  };
  const double = await measured();
  await replanning(page, () => button(guide(page), "Star").click());
  const star = await measured();
  for (const said of [text, await finding(page)])
    assert.deepEqual(numbersIn(said).slice(0, 2), [star.pairs, double.pairs]);
  assertSays(await bars(page), [star.cost, double.cost]);
  assert.ok(double.cost < star.cost, "the example should show what the double star is for");
  await replanning(page, () => button(guide(page), "Double star").click());
  await button(guide(page), "the proof’s conditions").click();
  await page.getByText("No guarantee applies").first().waitFor();
});

test("lesson 6: ratios are the plans' own, at any price, and only on a star", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, 6);
  await change(page, { costs: { fee_base: 9 } });
  const text = await finding(page);
  const { plan: paper } = await caseOf(page);
  await replanning(page, () => button(page, "Show Best").click());
  const { plan: best } = await caseOf(page);
  const locked = (paper.paper.provisioned + paper.paper.top_up) / paper.paper.lp_capacity;
  const ratios = [withReserves(paper), paper.cost.total, best.cost.total].map(
    (cost) => cost / paper.bounds.this_topology,
  );
  assertSays(text, [9, 1 + 8 * Math.sqrt(3), locked, ...ratios]);
  assert.ok(locked <= 1 + 8 * Math.sqrt(3));
  await change(page, { topology: "double-star", clusters: 3 });
  await guide(page).getByText("This lesson is about a finished plan on a star").waitFor();
});

test("the tour loads on demand, runs by keyboard, and gives the reader's scenario back", async (t) => {
  const page = await openStill(site, t, { title: "Mine", transactions: groupedPayments(20) });
  const loaded = () =>
    page.evaluate(() =>
      ["guide", "gallery", "experiment", "channels"].filter((name) => customElements.get(`ds-${name}`)),
    );
  assert.deepEqual(await loaded(), []);
  await flip(page, 3);
  await host(page).evaluate((element) => element.seek(7));
  const mine = await scenarioOf(page);
  await button(page, "Take the tour").press("Enter");
  for (const words of ["runs dry", "can pay", "within twice", "with reserves", "double star", "in practice"]) {
    await guide(page).locator("h2:focus", { hasText: words }).waitFor();
    await button(guide(page), /^(Next|Finish)$/).press("Enter");
  }
  await guide(page).waitFor({ state: "detached" });
  assert.deepEqual([await scenarioOf(page), await stepOf(page)], [mine, 7]);
  assert.equal(await button(page, "Take the tour").and(page.locator(":focus")).count(), 1);
});

test("a link holds a lesson as the reader left it; undo follows lessons, and another scenario ends the tour", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, 2);
  await flip(page, 4);
  const [text, link] = [await finding(page), await host(page).evaluate((element) => element.shareLink())];
  const other = await site.open(link.slice(link.indexOf("#")));
  t.after(() => other.close());
  assert.equal(await finding(other), text);
  await button(other, "Leave the tour").click();
  await guide(other).waitFor({ state: "detached" });
  assert.equal((await scenarioOf(other)).title, "Four friends");

  await openLesson(page, 3);
  await button(page, "Undo").click();
  await guide(page).getByText("Rejecting can pay").waitFor();
  assert.equal(await finding(page), text);
  await host(page).evaluate((element, transactions) => element.load({ transactions }), groupedPayments(5));
  await guide(page).waitFor({ state: "detached" });
});
