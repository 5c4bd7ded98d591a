import assert from "node:assert/strict";
import { test } from "node:test";
import { illegible } from "../support/legibility.mjs";
import { button, fromHeader, host, replanning, SMALL } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { explained, LESSONS, openLesson, openStill } from "../support/teaching.mjs";

/** A small phone, the narrowest page with two columns, and a laptop. */
const WIDTHS = [340, 940, 1360];

/** Opens the page in the system's plain fonts, which are wider than those that it asks for first. */
async function openChecker(t) {
  const page = await openStill(site, t, SMALL);
  await page.locator("ds-app").evaluate(({ style }) => {
    style.setProperty("--ds-serif", "serif");
    style.setProperty("--ds-sans", "sans-serif");
  });
  const faults = [];
  const check = async (view, steps) =>
    faults.push(...(await illegible(page, WIDTHS, steps)).map((fault) => `${view}, ${fault}`));
  return { page, faults, check };
}

test("no text is cut, broken or covered in any lesson, at any width", async (t) => {
  const { page, faults, check } = await openChecker(t);
  for (const id of LESSONS) {
    await openLesson(page, id);
    if (id === "reserves") await explained(page, 14);
    await check(
      id,
      Array.from({ length: 60 }, (_, tenths) => tenths / 10),
    );
  }
  assert.deepEqual(faults, []);
});

test("no text is cut, broken or covered in the tabs, dialogs and views, or around a large star", async (t) => {
  const { page, faults, check } = await openChecker(t);
  await replanning(page, () => host(page).evaluate((element) => element.flip(0)));
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await page.getByRole("tabpanel").locator("ds-lazy > *").waitFor();
    await check(await tab.textContent());
  }
  for (const name of ["Upload", "Export", "How it works", "Examples"]) {
    await fromHeader(page, name);
    await page.getByRole("dialog").waitFor();
    await check(name);
    await page.keyboard.press("Escape");
  }
  for (const name of ["A company", "A routing node"]) {
    await fromHeader(page, "Examples");
    await replanning(page, () => button(page, new RegExp(`^${name}`)).click());
    await check(name);
  }
  const name = (party) => `8${party}1234x5678x1:0`;
  const transactions = Array.from({ length: 44 }, (_, at) => ({
    from: name(at + 10),
    to: name(((at + 7) % 44) + 10),
    amount: 5,
  }));
  await host(page).evaluate((element, scenario) => element.load(scenario), {
    transactions,
    topology: "star",
    effort: 0,
  });
  // A table shortens such names on purpose.
  await host(page).evaluate((element) => element.setAttribute("hide", "tabs"));
  await check("a large star");
  await fromHeader(page, "Lightning");
  await page.locator("ds-lightning tbody").first().waitFor();
  await check("Lightning");
  assert.deepEqual(faults, []);
});
