import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  button,
  groupedPayments,
  host,
  openPlayground,
  painted,
  placeOf,
  replanning,
  SMALL,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`)),
    [],
  );
}

for (const [name, options] of Object.entries({
  "light and wide": {},
  "dark on a phone": { ...PHONE, colorScheme: "dark" },
})) {
  test(`axe finds nothing serious, ${name}`, async (t) => {
    const page = await openPlayground(site, t, undefined, options);
    await page.getByText("Generate payments").click();
    await replanning(page, () => button(page, /flip payment 2$/).click());
    await assertAccessible(page);
    await page.getByRole("tab", { name: "Clusters" }).click();
    await button(page.locator("ds-clusters"), "Ben").click();
    await assertAccessible(page);
    await page.getByRole("tab", { name: "Payments" }).click();
    await button(page, "Add a payment").click();
    await assertAccessible(page);
  });
}

test("the keyboard reaches parties, channels, tabs and rows, and each step is announced", async (t) => {
  const transactions = groupedPayments(20);
  const page = await openPlayground(site, t, { transactions });
  const hears = async (key, text) => {
    await page.keyboard.press(key);
    await page.locator("ds-announcer [aria-live]").filter({ hasText: text }).waitFor();
  };
  const payment = (number) =>
    new RegExp(`#${number} ${transactions[number - 1].from} pays ${transactions[number - 1].to} .*(accepted|rejected)`);
  await page.getByRole("application", { name: "Network" }).focus();
  await hears("ArrowRight", payment(1));
  await hears("ArrowDown", "the centre");
  await page.keyboard.press("ArrowDown");
  await hears("Enter", "The channel between");
  await page.keyboard.press("Escape");
  await page.getByRole("tab", { selected: true }).focus();
  await page.keyboard.press("Home");
  await page.locator("ds-payments .scroller").focus();
  await hears("ArrowDown", payment(2));
  await hears("f", "Total cost");

  await button(page, "Add a payment").focus();
  await page.keyboard.press("Enter");
  await button(page, "Cancel").focus();
  await page.keyboard.press("Enter");
  await page.locator("ds-payments button:focus").filter({ hasText: "Add" }).waitFor();
});

test("on a phone nothing overflows, a swipe over the picture scrolls, a pinch zooms and a tap selects", async (t) => {
  const page = await openPlayground(site, t, undefined, PHONE);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.touchscreen.tap(...(await placeOf(page, "Ben")));
  await page
    .locator("ds-caption")
    .getByText(/^\s*Ben/)
    .first()
    .waitFor();

  const session = await page.context().newCDPSession(page);
  const touch = async (fingersAt) => {
    for (let move = 0; move <= 8; move++) {
      const touchPoints = fingersAt(move).map(([x, y], id) => ({ x, y, id }));
      await session.send("Input.dispatchTouchEvent", { type: move === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const { y, height } = await page.locator("ds-network").boundingBox();
  const middle = y + height / 2;
  await touch((move) => [
    [160 - 8 * move, middle],
    [200 + 8 * move, middle],
  ]);
  await button(page, "Show the whole network").waitFor();
  assert.deepEqual(await page.evaluate(() => [scrollY, visualViewport.scale]), [0, 1]);
  await touch((move) => [[180, middle - 18 * move]]);
  await page.waitForFunction(() => scrollY > 50);
});

test("the theme follows the system until one is chosen, in the picture too", async (t) => {
  const page = await openPlayground(site, t, SMALL);
  const brightness = async () => {
    await painted(page);
    return page
      .locator("ds-network")
      .evaluate((view) => [
        Number(getComputedStyle(view).color.match(/\d+/)[0]) > 128,
        Number.parseInt(view.projection.palette.ink.slice(1, 3), 16) > 128,
      ]);
  };
  assert.deepEqual(await brightness(), [false, false]);
  await page.emulateMedia({ colorScheme: "dark" });
  await button(page, "Menu").click();
  await button(page, "Use the light theme").waitFor();
  assert.deepEqual(await brightness(), [true, true]);
  await button(page, "Use the light theme").click();
  assert.deepEqual(await brightness(), [false, false]);
});

/** CIE 1976 coordinates of an sRGB colour. */
function lab(channels) {
  const [r, g, b] = channels.map((value) => (value > 10 ? ((value / 255 + 0.055) / 1.055) ** 2.4 : value / 3295));
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map(Math.cbrt);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

test("colours that must be told apart stay apart under Chromium's three kinds of colour blindness", async (t) => {
  const pairs = ["own other", "accept reject", "channels capacity", "capacity rejection", "channels rejection"];
  const names = pairs.flatMap((pair) => pair.split(" "));
  const page = await openPlayground(site, t, { transactions: [] }, { viewport: { width: 200, height: 200 } });
  await page.locator("ds-app").evaluate(({ shadowRoot }, names) => {
    const stops = names.map((name, index) => `var(--ds-${name}) ${10 * index}px ${10 * index + 10}px`);
    const strip = shadowRoot.appendChild(document.createElement("div"));
    strip.style.cssText = `position: fixed; inset: 0; background: linear-gradient(90deg, ${stops})`;
  }, names);
  const session = await page.context().newCDPSession(page);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`ds-app[scheme=${colorScheme}]`).waitFor();
    for (const type of ["protanopia", "deuteranopia", "tritanopia"]) {
      await session.send("Emulation.setEmulatedVisionDeficiency", { type });
      const { data } = await session.send("Page.captureScreenshot");
      const row = await page.evaluate(
        async (png) => {
          const context = new OffscreenCanvas(200, 1).getContext("2d");
          context.drawImage(await createImageBitmap(new Blob([new Uint8Array(png)])), 0, 0);
          return [...context.getImageData(0, 0, 200, 1).data];
        },
        [...Buffer.from(data, "base64")],
      );
      pairs.forEach((pair, index) => {
        const [a, b] = [5, 15].map((x) => 4 * (20 * index + x)).map((at) => lab(row.slice(at, at + 3)));
        const difference = Math.hypot(...a.map((value, axis) => value - b[axis]));
        assert.ok(difference >= 20, `${pair}, ${colorScheme}, ${type}: ${difference}`);
      });
    }
  }
});

test("with reduced motion it waits to be played, and then shows only settled steps", async (t) => {
  const page = await site.open("", { reducedMotion: "reduce" });
  t.after(() => page.close());
  assert.equal(await host(page).evaluate(({ playing }) => playing), false);
  const pictureAt = async (time) => {
    // Always from the start, since the edge of a repainted area is smoothed a little differently.
    for (const each of [0, time]) {
      await host(page).evaluate(({ store }, time) => store.playback.seek(time), each);
      await painted(page);
    }
    return page
      .locator("ds-network canvas")
      .last()
      .evaluate((canvas) => canvas.toDataURL());
  };
  assert.ok((await pictureAt(2.3)) === (await pictureAt(3)));
  assert.ok((await pictureAt(3.3)) !== (await pictureAt(3)));
});
