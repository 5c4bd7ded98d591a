// What the tests of the paper's studies share.
import assert from "node:assert/strict";
import axe from "axe-core";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, colorScheme: "dark" };
export const SCREENS = { "a light, wide screen": {}, "a dark phone": PHONE };

/** Waits until a study's element has no work left. */
export async function settled(element) {
  await element.evaluate(async (view) => {
    do await new Promise(requestAnimationFrame);
    while (
      view.isUpdatePending ||
      view.shadowRoot.querySelector("[aria-busy=true]") ||
      view.shadowRoot.getAnimations().length > 0
    );
  });
  return element;
}

export async function assertFitsAndIsAccessible(page) {
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= page.viewportSize().width);
  const hidden = await page
    .locator(".scroll")
    .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).length);
  assert.equal(hidden, 0, "no table scrolls sideways");
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`),
    [],
  );
}
