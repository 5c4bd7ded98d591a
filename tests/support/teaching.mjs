// Reads the numbers in the teaching views, and works them out again without the product's code.
import assert from "node:assert/strict";
import { button, fromHeader, gainsByStep, host, openPlayground } from "./playground.mjs";

/** With reduced motion nothing starts to play, which leaves a slow machine's cores to the test. */
export const openStill = (site, test, scenario, options) =>
  openPlayground(site, test, scenario, { reducedMotion: "reduce", ...options });

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const textOf = async (locator) => (await locator.textContent()).replace(/\s+/g, " ").trim();

/** Numbers that stand alone, so not those in a name such as `a1`. */
export const numbersIn = (text) =>
  (text.match(/(?<![\w.,])\d[\d,]*(\.\d+)?/g) ?? []).map((number) => Number(number.replaceAll(",", "")));

/** The page rounds to three digits, or to a whole number from 100 up. */
export function assertSays(text, expected) {
  const found = numbersIn(text);
  const near = (value, at) => Math.abs(found[at] - value) <= Math.min(0.5, 0.005 * Math.abs(value)) + 1e-6;
  assert.ok(found.length === expected.length && expected.every(near), `"${text}" should say ${expected.join(", ")}`);
}

/** The scenario's payments, generated or not, with its plan and the decisions after any flips. */
export function caseOf(page) {
  return host(page).evaluate(({ plan, store: { shown } }) => {
    const { names, from, to, amount } = shown.prepared.traffic;
    const transactions = Array.from(amount, (amount, at) => ({ from: names[from[at]], to: names[to[at]], amount }));
    return { plan, transactions, accepted: [...shown.accepted].map(Boolean), shares: [...shown.solution.shares] };
  });
}

/** By its lower end, the least that each channel must lock. */
export function fundsOf(channels, transactions, accepted) {
  const range = (sums) => sums.reduce((a, b) => Math.max(a, b)) - sums.reduce((a, b) => Math.min(a, b));
  return Object.fromEntries(
    Object.entries(gainsByStep(channels, transactions, accepted)).map(([a, sums]) => [a, range(sums)]),
  );
}

export const inPart = (transactions, shares) =>
  transactions.map((payment, at) => ({ ...payment, amount: payment.amount * shares[at] }));

/** Goes to a payment, and waits for its reason. */
export async function explained(page, payment) {
  await host(page).evaluate((element, step) => element.seek(step), payment + 1);
  const opening = new RegExp(`^\\s*#${(payment + 1).toLocaleString("en")} `);
  await page.locator("ds-explainer .words[aria-busy=false]").filter({ hasText: opening }).waitFor();
  if (await page.locator("ds-explainer .paper").count()) await page.locator("ds-explainer section.paper").waitFor();
  return page.locator("ds-explainer");
}

export const CHAPTERS = [
  ["dry", "route", "reject", "hubs", "loops", "game"],
  ["star", "parts", "rounding", "reserves", "price", "clusters", "future"],
];
export const LESSONS = CHAPTERS.flat();

/** Waits until the lesson speaks of the plan shown. */
export const worked = (page) =>
  page.locator("[state=ready] ds-guide .told[aria-busy=false]").waitFor({ state: "attached" });

export async function finding(page) {
  await page.locator("ds-guide .finding").waitFor();
  await worked(page);
  return textOf(page.locator("ds-guide .finding"));
}

/** Opens a lesson, with its challenge still to try. */
export async function startLesson(page, id) {
  if ((await page.locator("ds-guide").count()) === 0) await button(page, "Take the tour").click();
  await worked(page);
  const goTo = async (chapter, id) => {
    await button(page, new RegExp(`^Lesson ${chapter.indexOf(id) + 1}:`)).click();
    await arrived(id);
  };
  const arrived = async (id) => {
    await page.waitForFunction(([{ store }, id]) => store.layout.guide === id, [await host(page).elementHandle(), id]);
    await worked(page);
  };
  const now = await host(page).evaluate(({ store }) => store.layout.guide);
  const [from, to] = [now, id].map((lesson) => CHAPTERS.find((chapter) => chapter.includes(lesson)));
  if (from !== to) {
    const onward = to === CHAPTERS[1];
    await goTo(from, from.at(onward ? -1 : 0));
    await button(page.locator("ds-guide"), onward ? "Finish" : "Back").click();
    if (onward) await button(page, /^Go on/).click();
    await arrived(to.at(onward ? 0 : -1));
  }
  await goTo(to, id);
}

/** Opens a lesson and asks to be told. */
export async function openLesson(page, id) {
  await startLesson(page, id);
  await button(page, "Just tell me").click();
  return finding(page);
}

/** Opens the experiment with a design that is quick to solve. */
export async function openExperiment(page, choices = {}) {
  await fromHeader(page, "Experiment");
  // It opens on the reader's own payments, where there are any.
  const isGenerated = await host(page).evaluate(({ scenario }) => scenario.generator !== undefined);
  const quick = { "Search effort": "0×", ...(isGenerated && { "Payments per party": "5" }) };
  for (const [name, label] of Object.entries({ ...quick, ...choices })) {
    await page.locator("ds-experiment").getByLabel(name, { exact: true }).selectOption({ label });
  }
  await page.locator("ds-experiment [aria-busy=false]").waitFor();
  return page.locator("ds-experiment");
}
