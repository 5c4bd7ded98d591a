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

/** What stands in the window: the names of its controls, and the numbers in its words and in the picture. */
function firstScreen(page) {
  return page.evaluate(() => {
    const [controls, texts] = [[], []];
    const isSeen = (element) => {
      const { top, width, height } = element.getBoundingClientRect();
      return element.checkVisibility() && width > 1 && height > 1 && top < innerHeight;
    };
    const visit = (node) => {
      if (node instanceof Text && node.parentElement && isSeen(node.parentElement)) texts.push(node.data);
      if (node instanceof Element && node.matches("button, input, select, summary, a, [tabindex='0']") && isSeen(node))
        controls.push(node.ariaLabel ?? node.textContent.trim());
      if (node instanceof HTMLSelectElement) texts.push(node.selectedOptions[0].text);
      else for (const child of (node.shadowRoot ?? node).childNodes) visit(child);
      if (node.localName === "ds-network") texts.push(...node.display.scene.moving(node.drawn).map(({ text }) => text));
    };
    visit(document.body);
    return { controls, numbers: texts.join(" ").match(/\d[\d,.]*/g) };
  });
}

test("a laptop's first screen has at most 22 controls and 12 numbers, and a reason stays long enough to read", async (t) => {
  const page = await site.open("", { viewport: { width: 1280, height: 667 } });
  t.after(() => page.close());
  const { accepted } = await planOf(page);
  for (const payment of [accepted.indexOf(false, 20), accepted.indexOf(true, 40), accepted.indexOf(false, 200)]) {
    await host(page).evaluate(({ store }, time) => store.playback.seek(time), payment + 0.2);
    await page
      .locator("ds-explainer .words[aria-busy=false]")
      .getByText(accepted[payment] ? "accepted" : "rejected")
      .waitFor();
    const { controls, numbers } = await firstScreen(page);
    assert.ok(
      controls.length <= 22 && numbers.length <= 12,
      `${controls.length}: ${controls}; ${numbers.length}: ${numbers}`,
    );
    for (const name of [
      "Pause",
      "Double star",
      "Mesh",
      "Rejecting, per unit",
      "Generate payments",
      "Upload",
      "Take the tour",
    ])
      assert.ok(controls.includes(name), name);
  }
  // On a clock of our own, with frames a tenth of a second apart.
  const frames = await host(page).evaluate(
    ({ store: { playback } }, payment) => {
      playback.setVisible(false);
      playback.seek(payment + 0.01);
      let frames = 0;
      for (playback.lastFrame = 0; playback.step === payment + 1; playback.lastFrame = 100 * frames)
        playback.tick(100 * ++frames);
      return frames;
    },
    accepted.indexOf(false, 100),
  );
  assert.ok(frames >= 40 && frames < 50, `${frames} tenths of a second`);
});

test("a small phone's first screen says what this is and holds the picture, the play button and the reason", async (t) => {
  const page = await openStill(site, t, { generator: { payments: 60 }, effort: 0 }, PHONE);
  const introduction = page.locator("ds-heading .story");
  assert.match(await textOf(introduction), /Bitcoin’s Lightning Network.*channel.*drag from one person to another/);
  for (const part of [introduction, page.locator("ds-network"), button(page, "Play")]) await assertInView(part);
  for (const payment of [0, 10, 20, 30, 40, 50])
    await assertInView((await explained(page, payment)).locator("p").last());
  assert.equal(await page.getByText("No plan on").isVisible(), false);

  const slider = page.getByRole("slider", { name: "Rejecting, per unit" });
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
