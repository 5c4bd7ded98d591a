import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { toLink } from "../../pkg/node.js";
import { ready } from "../support/browser.mjs";
import { button, fromHeader, host, openPlayground, SMALL, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { importSource } from "../support/source.mjs";
import { assertFitsAndIsAccessible } from "../support/study.mjs";

const { EXERCISES } = await importSource("teach/gallery/exercises.ts");
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

async function linkIn(page, label) {
  const field = page.getByRole("textbox", { name: label });
  await field.evaluate(async (field) => {
    while (!field.value) await new Promise(requestAnimationFrame);
  });
  return field.inputValue();
}

async function handIn(page, name) {
  await button(page, "Hand in").click();
  await page.getByLabel("Your name").fill(name);
  const link = await linkIn(page, "Your answer");
  await button(page, "Close").click();
  return link;
}

async function marksOf(page, links) {
  await button(page, "Mark answers").click();
  await page.getByLabel("The class’s links").fill(links.join("\n"));
  await button(page, "Mark").click();
  await page.locator("ds-marking table").waitFor();
  const rows = await page.locator("ds-marking tbody tr").all();
  return Promise.all(rows.map(async (row) => (await row.locator("td").allInnerTexts()).slice(1)));
}

const ownCost = (page, cost) => page.locator("ds-exercise .total", { hasText: new RegExp(`^${cost}$`) }).waitFor();

test("a lecturer builds an exercise on a blank page, a student answers on a phone, and the lecturer marks it", async (t) => {
  const page = await openPlayground(site, t, SMALL);
  await fromHeader(page, "New");
  for (const name of ["Ana", "Ben", "Cai", "<i>Shp"]) {
    await page.getByLabel("A new party").fill(name);
    await page.keyboard.press("Enter");
  }
  await button(page, "<i>Shp").click();
  await page.keyboard.type("<i>Shop\n");
  await button(page, "Channels").click();
  await button(page, "Ana").dragTo(button(page, "<i>Shop"));
  for (const name of ["Ben", "<i>Shop"]) await button(page, name).click();
  for (const name of ["Cai", "Ben"]) await button(page, name).press("Enter");
  await button(page, "Payments").click();
  for (const [from, to, amount] of [
    ["Ana", "<i>Shop", 10],
    ["<i>Shop", "Ana", 10],
    ["Cai", "Ana", 100],
  ]) {
    await button(page, from).dragTo(button(page, to));
    await page.keyboard.type(`${amount}\n`);
  }
  await page.getByLabel("Title").fill("Market");
  await page.getByLabel("Story").fill("Cai owes <b>a lot</b>.");
  await assertFitsAndIsAccessible(page);
  await button(page, "Set as an exercise").click();
  await ready(page);
  await page.getByLabel("Question").fill("Which should go?");
  const exercise = await linkIn(page, "Link for the class");
  await button(page, "See it as a student").click();

  const phone = await site.open(new URL(exercise).hash, PHONE);
  t.after(() => phone.close());
  for (const text of ["Market", "Cai owes <b>a lot</b>.", "Which should go?"]) await phone.getByText(text).waitFor();
  // Three channels at 5, each with 100 and one with 10 more; or else only that 10, and 60 in fees.
  await ownCost(phone, 325);
  await button(phone, "Menu").tap();
  assert.doesNotMatch(await phone.locator("body").ariaSnapshot(), /\b85\b|optim|Export|Experiment/);
  await button(phone, "Menu").tap();
  const hasty = await handIn(phone, "Hasty");
  await host(phone).evaluate((element) => element.addEventListener("check", ({ detail }) => (window.told = detail)));
  await button(phone, "Check").tap();
  await phone.getByText("That is 240 more than the best possible, 85.").waitFor();
  await button(phone, "Give me a hint").tap();
  await phone.getByText("Try rejecting payment 3. That saves 240.").waitFor();
  await phone.getByRole("switch", { name: "Payment 3" }).tap();
  await ownCost(phone, 85);
  await button(phone, "Check").tap();
  await phone.getByText("Right: that is the best possible.").waitFor();
  const told = await phone.evaluate(() => window.told);
  assert.deepEqual(told, { task: "decisions", cost: 85, best: 85, optimal: true, excess: 0 });
  await assertFitsAndIsAccessible(phone);
  const careful = await handIn(phone, "<b>Careful");

  const answered = await scenarioOf(phone);
  const cheat = await toLink({ ...answered, costs: { ...answered.costs, fee_rate: 0.1 } });
  assert.deepEqual(await marksOf(page, [hasty, careful, `Sly, ${cheat}`]), [
    ["Hasty", "325", "+240 (282%)"],
    ["<b>Careful", "85", "0"],
    ["Sly", "Not marked: its price of rejecting a payment differs from the exercise's"],
  ]);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download CSV").click()]);
  assert.match(await readFile(await download.path(), "utf8"), /\n1,Hasty,325,240,85,true,\r\n2,"<b>Careful",85,0,/);
});

test("a student draws channels, sees the solution only on asking, and gets their own answer back", async (t) => {
  const page = await site.open(`#${await toLink(EXERCISES[2])}`);
  t.after(() => page.close());
  await ownCost(page, "–");
  assert.ok(await button(page, "Check").isDisabled());
  for (const name of ["Fay", "Gus", "Hal"]) await button(page, "Eva").dragTo(button(page, name));
  await ownCost(page, 195);
  await button(page, "Check").click();
  await button(page, "Show the solution").click();
  await ownCost(page, 145);
  await button(page, "Back to my answer").click();
  await ownCost(page, 195);
  await assertFitsAndIsAccessible(page);
  const star = await handIn(page, "Star");
  await button(page, /^Remove the channel Eva–Hal/).click();
  await ownCost(page, "–");
  assert.deepEqual(await marksOf(page, [star]), [["Star", "195", "+50 (34%)"]]);
});

test("a game that is played to its end is checked and marked", async (t) => {
  const page = await site.open(`#${await toLink(EXERCISES[5])}`);
  t.after(() => page.close());
  await page.locator("ds-game").waitFor();
  assert.equal(await button(page, "Hand in").count(), 0);
  const game = { funds: [], moves: EXERCISES[5].transactions.map(() => "reject") };
  await host(page).evaluate(({ store }, play) => store.arrange({ mode: { ...store.mode, play } }), game);
  await button(page, "Check").click();
  await page.getByText(/more than the best possible with foresight/).waitFor();
  const [[, cost]] = await marksOf(page, [await handIn(page, "Idle")]);
  assert.equal(Number(cost), 0.8 * 255);
});

test("a copied exercise can lose a party, and undo brings it back with its payments and channels", async (t) => {
  const page = await openPlayground(site, t, EXERCISES[3]);
  const before = await scenarioOf(page);
  await button(page, "Copy and change").click();
  await button(page, "Café").click();
  await button(page, /^Remove Café/).click();
  await ready(page);
  const { parties, transactions, topology } = await scenarioOf(page);
  assert.deepEqual([parties, transactions.length, topology], [["Ida", "Jon", "Kim"], 3, "auto"]);
  await button(page, "Undo").click();
  assert.deepEqual(await scenarioOf(page), before);
});

test("the solution never becomes the student's answer, even after a reload", async (t) => {
  const page = await site.open(`#${await toLink(EXERCISES[0])}`);
  t.after(() => page.close());
  await page.getByRole("switch", { name: "Payment 1 " }).click();
  await page.waitForFunction((before) => location.hash !== before, `#${await toLink(EXERCISES[0])}`);
  const own = await page.locator("ds-exercise .total").textContent();
  await button(page, "Check").click();
  await button(page, "Show the solution").click();
  await ownCost(page, 145);
  assert.ok(await page.getByRole("switch", { name: "Payment 5 " }).isDisabled());
  assert.deepEqual((await scenarioOf(page)).flips, [{ payment: 0, accept: false }]);
  await page.reload();
  await ownCost(page, own);
  assert.deepEqual((await marksOf(page, [await handIn(page, "Eva")]))[0].slice(0, 2), ["Eva", own]);
});

test("the page reads a class list in any encoding, and marks the rest beside a file that it cannot read", async (t) => {
  const link = await toLink(EXERCISES[0]);
  const page = await site.open(`#${link}`);
  t.after(() => page.close());
  await button(page, "Mark answers").click();
  await page.getByLabel("Or files").setInputFiles([
    { name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(`Name;Link\rZoë;${link}\rJosé;${link}`, "latin1") },
    { name: "late.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7") },
  ]);
  await button(page, "Mark").click();
  await page.getByText('class.csv: Took the first line for a header: "Name;Link".').waitFor();
  assert.deepEqual(await page.locator("ds-marking tbody bdi").allTextContents(), ["Zoë", "José", "late.pdf"]);
  await page.getByText("Not marked: this file is a PDF document").waitFor();
});

test("under topology auto, a game is played on the plan's channels", async (t) => {
  const transactions = [
    ["a", "c", 20],
    ["a", "b", 10],
    ["c", "a", 20],
    ["c", "d", 20],
  ].map(([from, to, amount]) => ({ from, to, amount }));
  const costs = { channel: 5, capital: 1, fee_rate: 3, fee_base: 0 };
  const page = await site.open(
    `#${await toLink({ topology: "auto", costs, transactions, exercise: { task: "live" } })}`,
  );
  t.after(() => page.close());
  await button(page, "Start with no channel open").waitFor();
  const [played, planned] = await page
    .locator("ds-game")
    .evaluate(({ board, store }) => [board.game.record, store.shown.solution].map(({ network }) => [...network.ends]));
  assert.deepEqual(played, planned);
});
