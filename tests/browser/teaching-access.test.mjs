import assert from "node:assert/strict";
import { test } from "node:test";
import { button, fromHeader, host, SMALL, stepOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible, SCREENS } from "../support/study.mjs";
import {
  explained,
  finding,
  LESSONS,
  openExperiment,
  openLesson,
  openStill,
  startLesson,
} from "../support/teaching.mjs";

const PHONE = SCREENS["a dark phone"];

for (const [name, options] of Object.entries(SCREENS)) {
  test(`every lesson, the gallery and the experiment fit and pass axe on ${name}`, async (t) => {
    const page = await openStill(site, t, SMALL, options);
    for (const id of LESSONS) {
      await openLesson(page, id);
      // This one shows the notes on the paper's card.
      const stop = id === "reserves" && /^Undo \w/;
      if (stop) {
        await button(page.locator("ds-guide"), stop).click();
        await explained(page, (await stepOf(page)) - 1);
      }
      await assertFitsAndIsAccessible(page);
    }
    await fromHeader(page, "Examples");
    await button(page, /^Flatmates/).waitFor();
    await assertFitsAndIsAccessible(page);
    await page.keyboard.press("Escape");
    const view = await openExperiment(page);
    await view.getByText("The numbers").first().click();
    await assertFitsAndIsAccessible(page);
  });
}

test("on a phone, the picture stays in view and plays what a lesson's link names, and Next brings the new lesson", async (t) => {
  const page = await openStill(site, t, SMALL, PHONE);
  const inView = (locator) =>
    locator.evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    });
  await startLesson(page, "reject");
  assert.equal(await host(page).evaluate(({ playing }) => playing), false);
  await button(page, "Just tell me").tap();
  await finding(page);
  await button(page, "Ana’s 150").tap();
  await page.waitForFunction(({ store }) => store.playback.time === 4, await host(page).elementHandle());
  assert.ok((await page.evaluate(() => scrollY)) > 0 && (await inView(page.locator("ds-network"))));
  await button(page.locator("ds-guide"), "Next").tap();
  assert.ok(await inView(page.locator("ds-guide h2:focus", { hasText: "Who should have" })));
  await openLesson(page, "reserves");
  await page.evaluate(() => scrollTo(0, 0));
  assert.ok((await page.locator("ds-guide").boundingBox()).height > PHONE.viewport.height);
  assert.ok(await inView(button(page.locator("ds-guide"), "Next")), "Next stays in sight in a long lesson");
});

test("hostile and very long names stay text, and widen nothing", async (t) => {
  const page = await openStill(site, t, SMALL, PHONE);
  const labels = { Ana: "<img src=x>", Ben: `"><b id=x>${"W".repeat(300)}`, Cai: "</svg><img>", Hub: "&lt;‮" };
  const saysIt = (selector) => page.locator(selector).getByText("<img src=x>").first().waitFor();
  for (const id of ["dry", "reject", "reserves"]) {
    await openLesson(page, id);
    await host(page).evaluate((element, labels) => {
      const known = Object.entries(labels).filter(([name]) => element.scenario.parties.includes(name));
      return element.update({ labels: Object.fromEntries(known) });
    }, labels);
    await host(page).evaluate((element) => element.seek(1));
    await page.getByRole("tab", { name: "Channels" }).click();
    for (const selector of ["ds-guide", "ds-caption", "ds-channels"]) await saysIt(selector);
    assert.equal(await page.locator("img, #x").count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});
