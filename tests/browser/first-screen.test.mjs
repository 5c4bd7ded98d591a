import assert from "node:assert/strict";
import { test } from "node:test";
import { button, fromHeader, groupedPayments, host, planOf, replanning } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertSays, explained, openStill, textOf } from "../support/teaching.mjs";

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

async function assertInView(locator) {
  const { y, height } = await locator.boundingBox();
  assert.ok(y >= 0 && y + height <= PHONE.viewport.height, `${locator} spans ${y} to ${y + height}`);
}

test("a small phone's first screen says what this is and holds the picture, the play button and the reason", async (t) => {
  const page = await openStill(site, t, { generator: { payments: 60 }, effort: 0 }, PHONE);
  const introduction = page.locator("ds-heading .story");
  assert.match(await textOf(introduction), /Bitcoin’s Lightning Network.*knows the payments to come.*DISC 2025/);
  for (const part of [introduction, page.locator("ds-network"), button(page, "Play")]) await assertInView(part);
  for (const payment of [0, 10, 20, 30, 40, 50])
    await assertInView((await explained(page, payment)).locator("p").last());
  assert.equal(await page.getByText("No plan on").isVisible(), false);

  const slider = page.getByRole("slider", { name: "Rejecting, per payment" });
  await replanning(page, () => slider.press("End"));
  await slider.evaluate((input) => scrollBy(0, input.getBoundingClientRect().top - 80));
  const total = page.locator("ds-costs").getByText("Total cost");
  await assertInView(total);
  assertSays(await textOf(total), [(await planOf(page)).cost.total]);

  await fromHeader(page, "How it works");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await button(page, "Menu").and(page.locator(":focus[aria-expanded=false]")).waitFor();
});

test("a title and a story stay text and in view, and an embed's snippet shows them", async (t) => {
  const [title, story] = ["<img src=x> & co", `<b id=x>Who pays?</b>\n${"W".repeat(300)} ${"more ".repeat(200)}`];
  const page = await openStill(site, t, { title, story, transactions: groupedPayments(8) }, PHONE);
  await replanning(page, () => host(page).evaluate((element) => element.update({ method: "accept-all" })));
  const texts = await page.locator("ds-heading :is(h2, .story)").allTextContents();
  assert.deepEqual(texts, [title, story]);
  assert.equal(await page.locator("img, #x").count(), 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  await assertInView(button(page, "Play"));
  await fromHeader(page, "Embed");
  await page.locator("ds-embed-dialog ds-heading").getByText("Who pays?").waitFor();
});
