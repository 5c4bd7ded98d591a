// What was worked out for one scenario never stands beside another.
import assert from "node:assert/strict";
import { test } from "node:test";
import { groupedPayments, host, replanning } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { openStill } from "../support/teaching.mjs";

const priced = (count) => ({
  effort: 0,
  costs: { channel: 0, interest: 0.01 },
  transactions: groupedPayments(count).map((payment, day) => ({ ...payment, fee: 1, time: 1.7e9 + day * 86_400 })),
});

/** From now on these operations never answer, so that the page stays as it is while it waits for them. */
const withhold = (page, names) =>
  page.evaluate((names) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (!names.includes(request.name)) post.call(this, request);
    };
  }, names);

/** The figures that each tab works out after the plan has come. */
const FIGURES = {
  Statement: ["ds-statement-lead dl", "ds-statement ds-channel-table"],
  Guarantee: ["ds-guarantee .figures"],
  Networks: ["ds-networks .cards"],
};

for (const [tab, selectors] of Object.entries(FIGURES)) {
  test(`figures stay through a change of price, and go with their scenario: ${tab}`, async (t) => {
    const page = await openStill(site, t, priced(12));
    await page.getByRole("tab", { name: tab }).click();
    for (const selector of selectors) await page.locator(selector).waitFor({ state: "attached" });
    const present = async () => {
      const counts = await Promise.all(selectors.map((selector) => page.locator(selector).count()));
      return selectors.filter((_, at) => counts[at] > 0);
    };
    await withhold(page, ["statement", "checkGuarantee", "networkExcerpt"]);

    await replanning(page, () => host(page).evaluate((element) => element.update({ costs: { channel: 0.1 } })));
    assert.deepEqual(await present(), selectors);

    await replanning(page, () => host(page).evaluate((element, next) => element.load(next), priced(20)));
    assert.deepEqual(await present(), []);
  });
}
