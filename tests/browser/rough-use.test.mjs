import assert from "node:assert/strict";
import { test } from "node:test";
import { ready } from "../support/browser.mjs";
import {
  costOf,
  groupedPayments,
  host,
  numberIn,
  openPlayground,
  painted,
  planOf,
  scenarioOf,
  seeded,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";

/** Presses controls in the page without waiting for plans, so that requests overtake each other. */
async function mash(element, choices) {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((found) => [found, ...(found.shadowRoot ? within(found.shadowRoot) : [])]);
  const kinds = [
    /^Undo/,
    /^Redo/,
    /^Cancel|^Finish it|^Reset|^Choose for me/,
    /^Star|^Double star|^Hierarchy|^Auto/,
    /^Best|^Paper|^Accept all|^Reject all/,
    /flip payment/,
    /^Delete the/,
    /^Move the payment/,
    /^Make /,
    /^Step|^To the|^Play$/,
  ];
  const pressed = [];
  for (const [kind, which, wait] of choices) {
    const { store } = element;
    const buttons = within(element.shadowRoot).filter((found) => found.matches("button:enabled"));
    const name = (button) => button.ariaLabel ?? button.textContent.trim();
    const fitting = buttons.filter((button) => kinds[kind]?.test(name(button)));
    const button = fitting[which % fitting.length];
    if (button) pressed.push(name(button));
    if (button) button.click();
    else store.select({ kind: "party", index: which % store.shown.prepared.traffic.names.length });
    for (let frame = 0; frame < wait; frame++) await new Promise(requestAnimationFrame);
  }
  return pressed;
}

test("after any quick run of edits, undos and cancels, the total shown is that of the scenario shown", async (t) => {
  const page = await openPlayground(site, t, { transactions: groupedPayments(24), effort: 0.25 });
  const below = seeded(11);
  const pressed = [];
  for (let round = 0; round < 8; round++) {
    pressed.push(
      ...(await host(page).evaluate(
        mash,
        Array.from({ length: 15 }, () => [below(11), below(100), below(4)]),
      )),
    );
    await host(page).evaluate((element) => element.pause());
    await page.locator("doublestar-playground:not([state=solving])").waitFor();
    assert.equal(await host(page).evaluate(({ error }) => error), undefined, `${pressed}`);
    await page.waitForFunction(() => {
      const { wanted, shown } = document.querySelector("doublestar-playground").store;
      return wanted === shown.prepared;
    });
    await painted(page);
    const [plan, { transactions, flips = [] }] = [await planOf(page), await scenarioOf(page)];
    const accepted = plan.accepted.map(
      (planned, index) => flips.find(({ payment }) => payment === index)?.accept ?? planned,
    );
    const shown = numberIn(await page.locator("ds-sidebar .total").textContent());
    assert.ok(Math.abs(shown - costOf(plan, transactions, accepted)) <= 0.5, `${pressed}`);
  }
  assert.ok(new Set(pressed).size > 15, `${pressed}`);
});

test("extreme amounts, long names and a lone party are written sensibly and fit a phone", async (t) => {
  const page = await openPlayground(site, t, { transactions: [] }, { viewport: { width: 360, height: 740 } });
  const name = (party) => `${party} ${"W".repeat(150)}`;
  const paying = (...amounts) =>
    amounts.map((amount, index) => ({ from: name(index % 5), to: name((index + 1) % 5), amount }));
  for (const scenario of [
    { transactions: paying(1e77, 1e-9, 3e76, 5, 2e77, 1e-9), title: "W".repeat(100), unit: "W".repeat(20) },
    { transactions: paying(1e-9, 2e-9, 3e-9) },
    { transactions: paying(999e9, 1, 2), method: "accept-all", costs: { channel: 0, fee_rate: 0, fee_base: 1e-30 } },
    { transactions: paying(1, 2, 3), costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 0 } },
    { transactions: [], parties: [name(0)] },
  ]) {
    await host(page).evaluate((element, scenario) => element.load(scenario), scenario);
    await ready(page);
    for (const [tab, selection] of [
      ["payments", undefined],
      ["payments", { kind: "party", index: 0 }],
      ["clusters", { kind: "party", index: 0 }],
    ]) {
      await host(page).evaluate(
        ({ store }, [tab, selection]) => {
          store.playback.seek(2);
          store.select(selection);
          store.arrange({ tab });
        },
        [tab, selection],
      );
      await page.locator(`ds-${tab}`).waitFor();
      await painted(page);
      assert.doesNotMatch(await host(page).ariaSnapshot(), /NaN|undefined|∞|Infinity|\d(,\d{3}){5}/);
      assert.equal(
        await page.evaluate(() => document.documentElement.scrollWidth),
        360,
        `${tab} of ${JSON.stringify(scenario).slice(-120)}`,
      );
    }
  }
});
