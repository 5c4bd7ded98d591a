// Payments and balances tried by hand in the picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLink } from "../../pkg/node.js";
import {
  button,
  drawnBars,
  host,
  moved,
  painted,
  placeOf,
  planOf,
  replanning,
  scenarioOf,
  stepOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible, PHONE } from "../support/study.mjs";
import { openStill, textOf } from "../support/teaching.mjs";

const ring = ["Ana", "Ben", "Cai", "Dev"];
const RING = {
  topology: { channels: ring.map((name, at) => [name, ring[(at + 1) % 4], 5, 5]) },
  transactions: [
    { from: "Ben", to: "Ana", amount: 2 },
    { from: "Ben", to: "Cai", amount: 4 },
  ],
};

const said = (page) => textOf(page.locator("ds-by-hand").getByRole("status"));

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const at = (share) => [{ x: from[0] + share * (to[0] - from[0]), y: from[1] + share * (to[1] - from[1]) }];
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (const share of [0.25, 0.5, 0.75, 1])
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

const places = async (page, ...names) => {
  const found = [];
  for (const name of names) found.push(await placeOf(page, name));
  return found;
};
const along = ([from, to], share) => from.map((value, axis) => value + share * (to[axis] - value));

async function setAmount(page, amount, outcome) {
  await page.locator("ds-by-hand").getByLabel("Amount").fill(String(amount));
  await page.keyboard.press("Enter");
  await page.locator("ds-by-hand").getByText(outcome).waitFor();
}

test("a dragged payment finds a route, splits or fails on the balances shown, and is undone or kept", async (t) => {
  const page = await openStill(site, t, RING);
  const [before, bars] = [await scenarioOf(page), await drawnBars(page)];
  await drag(page, ...(await places(page, "Ana", "Cai")));
  await moved(page, 1);
  assert.match(await said(page), /^Ana pays Cai 2: accepted, through (Ben|Dev)\.$/);
  assert.notDeepEqual(await drawnBars(page), bars);
  await setAmount(page, 9, "Ana pays Cai 9: accepted, split over 2 routes.");
  await setAmount(page, 11, "Ana pays Cai 11: rejected. Ana can send only 10 in all.");
  await assertFitsAndIsAccessible(page);
  await button(page.locator("ds-by-hand"), "Undo").click();
  await moved(page, 0);
  assert.deepEqual([await scenarioOf(page), await drawnBars(page)], [before, bars]);

  // After the first payment Ana holds 12 and Cai can take 10. Then each move finds what the last one left.
  await host(page).evaluate((element) => element.seek(1));
  await drag(page, ...(await places(page, "Ana", "Dev")));
  await moved(page, 1);
  await setAmount(page, 11, /rejected\. .* only 10 in all/);
  await setAmount(page, 8, "accepted, split");
  await drag(page, ...(await places(page, "Ana", "Dev")));
  await moved(page, 2);
  assert.match(await said(page), /Ana pays Dev 8: rejected\. .* only 2/);
  await replanning(page, () => button(page, "Keep and plan again").click());
  const { transactions } = await scenarioOf(page);
  assert.deepEqual(transactions, [
    before.transactions[0],
    ...Array(2).fill({ from: "Ana", to: "Dev", amount: 8 }),
    before.transactions[1],
  ]);
  await replanning(page, () => button(page, "Undo").click());
  assert.deepEqual(await scenarioOf(page), before);
});

test("a dragged balance stays until the clock moves, and once kept is given", async (t) => {
  const pair = { topology: { root: "Ben", channels: [["Ana", "Ben"]] }, method: "accept-all" };
  const page = await openStill(site, t, { ...pair, transactions: [{ from: "Ana", to: "Ben", amount: 10 }] });
  const ends = await places(page, "Ana", "Ben");
  await drag(page, along(ends, 0.6), along(ends, 0.3));
  await moved(page, 1);
  assert.match(await said(page), /^Now Ana holds 3 and Ben holds 7 /);
  await button(page, "Step forward").click();
  await moved(page, 0);
  await drag(page, along(ends, 0.6), along(ends, 0.3));
  await moved(page, 1);
  await replanning(page, () => button(page, "Keep the balances").click());
  assert.deepEqual((await scenarioOf(page)).topology, { root: "Ben", channels: [["Ana", "Ben", 3, 7]] });
  assert.deepEqual([(await planOf(page)).accepted, await stepOf(page)], [[false], 0]);
});

test("both work by keys", async (t) => {
  const page = await openStill(site, t, RING);
  await page.getByRole("application").focus();
  for (const key of ["ArrowDown", "p", "ArrowDown", "p"]) await page.keyboard.press(key);
  await moved(page, 1);
  assert.equal(await said(page), "Ben pays Ana 2: accepted, directly.");
  for (const key of ["Enter", "]", "]"]) await page.keyboard.press(key);
  await page.locator("ds-by-hand").getByText("Now Ana holds 9 and Ben holds 1").waitFor();
  await page.keyboard.press("Escape");
  await moved(page, 0);
});

test("both work by touch, up and down too, in an embed that shows only the network", async (t) => {
  const page = await site.open(`?embed&show=network#${await toLink(RING)}`, { ...PHONE, reducedMotion: "reduce" });
  t.after(() => page.close());
  await painted(page);
  const corners = await places(page, ...ring);
  const upright = [0, 1].find((at) => Math.abs(corners[at][1] - corners[at + 1][1]) > 100);
  const ends = corners.slice(upright, upright + 2);
  await swipe(page, along(ends, 0.5), along(ends, 0.99));
  await moved(page, 1);
  assert.match(await said(page), new RegExp(`^Now ${ring[upright]} holds 10 `));
  await swipe(page, ends[1], ends[0]);
  await moved(page, 2);
  assert.match(await said(page), new RegExp(`^${ring[upright + 1]} pays ${ring[upright]} 2: accepted, through`));
  assert.equal(await button(page, /^Keep/).count(), 0);

  await host(page).evaluate((element) => element.setAttribute("hide", "toy"));
  await button(page, "Undo all of your moves").tap();
  await swipe(page, ends[1], ends[0]);
  await painted(page);
  assert.equal(await page.locator("ds-by-hand").count(), 0);
});
