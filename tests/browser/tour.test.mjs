import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  costOf,
  drawnBars,
  groupedPayments,
  host,
  moved,
  movesMade,
  planOf,
  replanning,
  SMALL,
  scenarioOf,
  stepOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import {
  assertSays,
  CHAPTERS,
  caseOf,
  explained,
  finding,
  fundsOf,
  numbersIn,
  openLesson,
  openStill,
  startLesson,
  sum,
  textOf,
  worked,
} from "../support/teaching.mjs";

const guide = (page) => page.locator("ds-guide");
const change = (page, settings) => host(page).evaluate((element, settings) => element.update(settings), settings);
const flip = (page, payment) => replanning(page, () => host(page).evaluate((element, at) => element.flip(at), payment));
const bars = async (page) => (await guide(page).locator(".bars .number").allTextContents()).join(" ");
const lockedBy = ({ plan, transactions }, accepted) =>
  sum(Object.values(fundsOf(plan.channels, transactions, accepted)));
const withReserves = ({ cost, paper }) => cost.channels + cost.rejection + paper.provisioned + paper.top_up;

const untold = async (page) => assert.equal(await guide(page).locator(".finding, .bars").count(), 0);

test("the first lessons tell only once the reader has tried, and their figures are the plan's", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "dry");
  const pay = async (name, outcome, held) => {
    const before = await movesMade(page);
    await button(guide(page), `${name} pays 1`).click();
    await moved(page, before + 1);
    assert.match(await textOf(page.locator("ds-by-hand").getByRole("status")), outcome);
    const share =
      [...(await drawnBars(page)).Ana].filter((pixel) => pixel === "a").length / (await drawnBars(page)).Ana.length;
    assert.ok(Math.abs(share - held / 6) < 0.06, `Ana holds ${held} of 6, and ${share} of the bar`);
  };
  for (const held of [2, 1, 0]) await pay("Ana", /accepted/, held);
  await untold(page);
  await pay("Ana", /rejected\. Ana holds 0/, 0);
  assert.match(await finding(page), /outbound liquidity.*inbound liquidity/);
  await pay("Ben", /accepted/, 1);
  assert.equal(await page.getByText(/Cost (so far|up front)/).count(), 0);

  await startLesson(page, "route");
  await untold(page);
  await button(guide(page), "More").click();
  assert.match(await finding(page), /^Not so\. Dev owns the same: 30 more .* Ana, and 30 less .* Cai/);
  await button(guide(page), "The same").click();
  assert.match(await finding(page), /^Yes\./);
  assert.equal(await stepOf(page), 1);
  await button(guide(page), "Watch it again").click();
  assert.doesNotMatch(await textOf(await explained(page, 0)), /fees|cost/);
  assert.equal(await host(page).evaluate(({ playing }) => playing), false);
});

test("the first chapter goes on to the double star, loops and a game, and ends with a next step", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "hubs");
  const locked = async () => {
    const shown = await caseOf(page);
    return lockedBy(shown, shown.accepted);
  };
  const star = await locked();
  await replanning(page, () => button(guide(page), "A double star").click());
  assert.match(await finding(page), /^Yes\./);
  assertSays(await finding(page), [star, await locked()]);

  await startLesson(page, "loops");
  await button(guide(page), "She cannot").click();
  assert.match(await finding(page), /^Not so\. Ana pays Cai 8, split over 2 routes/);
  await button(guide(page), "Watch one fail").click();
  await page.getByText("Ana can send only 2 in all").first().waitFor();
  assert.equal(await stepOf(page), 2);

  await startLesson(page, "game");
  for (let payment = 1; payment <= 10; payment++) {
    await untold(page);
    await page.getByText(`#${payment} of 10`).waitFor();
    await page.locator(".offers button").first().click();
  }
  assert.match(await finding(page), /rebalance/);
  await page.getByText(/more than the optimum/).waitFor();
  await button(guide(page), "Finish").click();
  await button(guide(page), /^Open an example/).click();
  await button(page, /^Flatmates/).waitFor();
});

test("reject: only the cheapest choice meets the challenge, and a bad one is called dearer", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "reject");
  const press = async (name) => {
    await replanning(page, () => button(guide(page), name).click());
    await worked(page);
    const shown = await caseOf(page);
    const [own, locked] = [costOf(shown.plan, shown.transactions, shown.accepted), lockedBy(shown, shown.accepted)];
    assertSays(await textOf(guide(page).getByRole("status")), [locked, own - locked, own]);
  };
  for (const _ of ["reject", "accept"]) await press("Ben to Cai 25");
  await untold(page);
  await press("Ana to Cai 150");
  assertSays(await finding(page), [375, 150, 92, 300, 55]);
  await button(guide(page), "Ana’s 150").click();
  await page.locator("ds-explainer").getByText("Ana holds only 25 in the channel").waitFor();
  for (const name of ["Ana to Cai 150", "Cai to Ana 20"]) await press(name);
  assert.match(await finding(page), /rejects only Cai’s 20.* more for locked funds.*% more/);
});

test("star: its funds are a replay's, within twice those of any network", async (t) => {
  const page = await openStill(site, t, SMALL);
  const text = await openLesson(page, "star");
  const shown = await caseOf(page);
  const star = lockedBy(shown, shown.accepted);
  await replanning(page, () => button(guide(page), "Show every pair joined").click());
  const complete = (await planOf(page)).cost.capacity;
  assert.ok(complete < star && star <= 2 * complete);
  assertSays(text, [complete, 15, star, 5, star / complete]);

  await host(page).evaluate((element) =>
    element.load({ ...element.scenario, topology: "star", generator: { clusters: 1, cluster_size: 30 }, effort: 0 }),
  );
  await guide(page).getByText("This lesson is about").waitFor();
  await untold(page);
});

test("parts, rounding and reserves lead up to Algorithm 1 one step at a time", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "parts");
  for (const [part, locked] of [
    [20, 60],
    [60, 60],
    [40, 40],
  ]) {
    await untold(page);
    await replanning(page, () => guide(page).getByRole("slider").fill(String(part)));
    await worked(page);
    const lost = (100 - part) / 2;
    assertSays(await textOf(guide(page).getByRole("status")), [locked, lost, locked + lost]);
  }
  assertSays(await finding(page), [40]);
  assertSays(await bars(page), [130, 70, 100]);

  await startLesson(page, "rounding");
  const start = 50 * Math.sqrt(3);
  for (const [name, gained] of [
    [/^Accept/, -20],
    [/^Accept/, -45],
    [/^Accept/, -45],
    [/^Reject/, -5],
    [/^Accept/, -35],
  ]) {
    await untold(page);
    await button(page.locator("ds-hand-rounding"), name).click();
    const pinned = ([{ store }, text]) => store.layout.pins?.[0].text === text;
    await page.waitForFunction(pinned, [
      await host(page).elementHandle(),
      `reserve ${(start + gained).toPrecision(3)}`,
    ]);
  }
  assertSays(await finding(page), [3, 4]);
  assert.deepEqual(await guide(page).locator(".reserve .rule").allTextContents(), [
    "accept",
    "accept",
    "reject",
    "accept",
  ]);

  const text = await openLesson(page, "reserves");
  const { shares } = await caseOf(page);
  assert.equal(await guide(page).locator(".reserve .rule").count(), shares.filter((share) => share < 1).length);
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

test("price: the costs are the plans' own, at any price, and only on a star", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, "price");
  await change(page, { costs: { fee_base: 9 } });
  const text = await finding(page);
  const { plan: paper } = await caseOf(page);
  await change(page, { method: "best" });
  const { plan: best } = await caseOf(page);
  const used = Math.round((100 * paper.cost.capacity) / (paper.paper.provisioned + paper.paper.top_up));
  assertSays(text, [used, withReserves(paper), paper.cost.total, best.cost.total]);
  await change(page, { topology: "double-star", clusters: 3 });
  await guide(page).getByText("This lesson is about a finished plan on a star").waitFor();
});

test("clusters: the guarantee holds and is claimed only then, and the total is set beside the cost with reserves", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "clusters");
  await button(guide(page), "A double star").click();
  assert.match(await finding(page), /^Yes\..*its better guarantee holds/);
  const { plan: double } = await caseOf(page);
  assertSays(await textOf(guide(page).getByText("The page’s total")), [double.cost.total]);
  await button(guide(page), "the paper’s conditions").click();
  await page.getByText("The O(√p) guarantee applies").first().waitFor();
  await replanning(page, () => button(guide(page), "Show the star").click());
  await worked(page);
  assertSays(await bars(page), [withReserves((await caseOf(page)).plan), withReserves(double)]);

  await host(page).evaluate((element) => {
    const { title, method } = element.scenario;
    return element.load({ title, method, topology: "double-star", generator: { payments: 60 } });
  });
  assert.match(await finding(page), /not confirmed here/);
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
  for (const chapter of CHAPTERS) {
    for (const place of chapter.keys()) {
      await guide(page)
        .locator(".top")
        .getByText(`${place + 1} of ${chapter.length}`)
        .waitFor();
      await guide(page).locator("h2:focus").waitFor();
      await button(guide(page), /^(Next|Finish)$/).press("Enter");
    }
    await guide(page).locator("h2:focus", { hasText: "What next?" }).waitFor();
    await button(guide(page), chapter === CHAPTERS[0] ? /^Go on/ : /^Try it yourself/).press("Enter");
  }
  await guide(page).waitFor({ state: "detached" });
  assert.deepEqual([await scenarioOf(page), await stepOf(page)], [mine, 7]);
  assert.equal(await button(page, "Take the tour").and(page.locator(":focus")).count(), 1);
});

test("a link holds a lesson as the reader left it; undo follows lessons, and another scenario ends the tour", async (t) => {
  const page = await openStill(site, t, SMALL);
  await startLesson(page, "reject");
  await flip(page, 3);
  const [text, link] = [await finding(page), await host(page).evaluate((element) => element.shareLink())];
  const other = await site.open(link.slice(link.indexOf("#")));
  t.after(() => other.close());
  assert.equal(await finding(other), text);
  await button(other, "Leave the tour").click();
  await guide(other).waitFor({ state: "detached" });
  assert.equal((await scenarioOf(other)).title, "Four friends");

  await openLesson(page, "route");
  await button(page, "Undo").click();
  await guide(page).getByText("Lock more, or say no?").waitFor();
  assert.equal(await finding(page), text);
  await host(page).evaluate((element, transactions) => element.load({ transactions }), groupedPayments(5));
  await guide(page).waitFor({ state: "detached" });
});
