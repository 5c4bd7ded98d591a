import assert from "node:assert/strict";
import { test } from "node:test";
import { button, host, openPlayground, painted, placeOf, seeded } from "../support/playground.mjs";
import { site } from "../support/site.mjs";

const inView = async (page, read) => {
  await painted(page);
  return page.locator("ds-network").evaluate(read);
};

test("at 36 parties every name is drawn and none overlaps another, wide or on a phone", async (t) => {
  const page = await openPlayground(site, t, { transactions: [] });
  for (const width of [1360, 360]) {
    await page.setViewportSize({ width, height: 800 });
    for (const topology of ["double-star", "star"]) {
      const scenario = {
        generator: { clusters: 6, cluster_size: 6, payments: 900 },
        topology,
        method: "accept-all",
        effort: 0,
      };
      await host(page).evaluate((element, scenario) => element.load(scenario), scenario);
      // Paints each name alone and counts the pixels that two of them ink.
      const { names, shared } = await inView(page, ({ display: { scene }, clientWidth, clientHeight }) => {
        const texts = [...scene.still, ...scene.moving({ time: 0 })].filter(({ kind }) => kind === "text");
        const context = new OffscreenCanvas(clientWidth, clientHeight).getContext("2d", { willReadFrequently: true });
        const inked = new Uint8Array(clientWidth * clientHeight);
        for (const { text, x, y, size, bold, angle = 0 } of texts) {
          context.reset();
          Object.assign(context, {
            font: `${bold ? 600 : 400} ${size}px ${getComputedStyle(document.querySelector("doublestar-playground").shadowRoot.querySelector("ds-app")).fontFamily}`,
            textAlign: "center",
          });
          context.translate(x, y);
          context.rotate(angle);
          context.fillText(text, 0, size * 0.35);
          const [left, top] = [Math.round(x) - 40, Math.round(y) - 40];
          const { data } = context.getImageData(left, top, 80, 80);
          for (let pixel = 0; pixel < 80 * 80; pixel++) {
            if (data[4 * pixel + 3] > 0) inked[(top + Math.floor(pixel / 80)) * clientWidth + left + (pixel % 80)]++;
          }
        }
        return {
          names: new Set(texts.map(({ text }) => text)).size,
          shared: inked.filter((count) => count > 1).length,
        };
      });
      assert.deepEqual({ width, topology, names, shared }, { width, topology, names: 36, shared: 0 });
    }
  }
});

test("any tree is drawn within the frame, with no clusters overlapping and no channels crossing", async (t) => {
  const page = await openPlayground(site, t, { transactions: [] }, { reducedMotion: "reduce" });
  const below = seeded(3);
  for (let round = 0; round < 16; round++) {
    await page.setViewportSize({ width: round % 3 ? 1360 : 360, height: 800 });
    const [count, reach] = [5 + below(60), 2 + below(30)];
    // Every fourth is a short chain of clusters.
    const chained = (party) => (party <= 2 + round / 4 ? party - 1 : party % (3 + round / 4));
    const channels = Array.from({ length: count }, (_, above) => [
      `${above + 1}`,
      `${round % 4 ? below(Math.min(above + 1, reach)) : chained(above + 1)}`,
    ]);
    await host(page).evaluate((element, topology) => element.load({ transactions: [], topology }), {
      root: "0",
      channels,
    });
    const { points, parent, patches, width, height } = await inView(
      page,
      ({ projection: { points, tree, patches, options } }) => ({
        points,
        parent: [...tree.parent],
        patches,
        ...options,
      }),
    );
    assert.ok(
      points.every(({ x, y }) => x > 0 && y > 0 && x < width && y < height),
      `round ${round}: out of frame`,
    );
    for (const a of patches) {
      for (const b of patches)
        assert.ok(a === b || Math.hypot(a.x - b.x, a.y - b.y) >= a.r + b.r, `round ${round}: overlap`);
    }
    const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
    const straddles = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < 0;
    const lines = parent.map((above, party) => [points[party], points[above]]);
    const crossing = lines.find((first) =>
      lines.some((second) => straddles(first, second) && straddles(second, first)),
    );
    assert.equal(crossing, undefined, `round ${round}`);
  }
});

test("10,000 parties fold into clusters that open on a click, and the view zooms and pans", async (t) => {
  const generator = { clusters: 100, cluster_size: 100, payments: 1000 };
  const channels = Array.from({ length: 9999 }, (_, index) => [
    `p${index + 2}`,
    `p${(index + 1) % 100 ? index + 2 - ((index + 1) % 100) : 1}`,
  ]);
  const page = await openPlayground(site, t, {
    generator,
    topology: { root: "p1", channels },
    method: "accept-all",
    effort: 0,
  });
  const counts = ({ projection }) => [projection.patches.filter(({ folded }) => folded).length, projection.nodes.size];
  assert.deepEqual(await inView(page, counts), [100, 0]);
  await page.mouse.click(...(await placeOf(page, "p501")));
  const opened = ({ projection }) => {
    const names = [...projection.nodes.keys()].map((party) => projection.shown.prepared.traffic.names[party]);
    return [names.includes("p501"), names.filter((name) => /^p5\d\d$/.test(name)).length > 20];
  };
  // Too large to be read whole, it opens on its middle node and those nearest to it.
  assert.deepEqual(await inView(page, opened), [true, true]);

  const [x, y] = await placeOf(page, "p501");
  // A drag that starts on a party or a channel would move money.
  const free = await inView(page, ({ projection }) => {
    const hub = projection.points[projection.shown.prepared.traffic.names.indexOf("p501")];
    return Array.from({ length: 300 }, (_, at) => at).find(
      (at) => !projection.hit({ x: hub.x - at, y: hub.y + 60 }, 9),
    );
  });
  await page.mouse.move(x - free, y + 60);
  await page.mouse.down();
  await page.mouse.move(x - free + 50, y + 30, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(x + 50, y - 30);
  const near = (a, b) => assert.ok(Math.hypot(a[0] - b[0], a[1] - b[1]) < 1.5, `${a} is not near ${b}`);
  near(await placeOf(page, "p501"), [x + 50, y - 30]);

  const unit = await inView(page, ({ projection }) => projection.unit);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await page.waitForFunction(
    ([view, unit]) => view.projection.unit > unit,
    [await page.locator("ds-network").elementHandle(), unit],
  );
  near(await placeOf(page, "p501"), [x + 50, y - 30]);
  await button(page, "Fold clusters").click();
  assert.equal((await inView(page, counts))[1], 0);
  await button(page, "Show the whole network").click();
  assert.deepEqual(await inView(page, counts), [100, 0]);
});

test("the list renders a few rows of 300,000 and reaches the last", async (t) => {
  const generator = { clusters: 1, cluster_size: 2, payments: 300_000 };
  const page = await openPlayground(site, t, { generator, method: "reject-all", effort: 0 });
  const rows = page.locator("ds-payments [role=row]");
  const inView = (number) =>
    page.locator(`ds-payments [aria-rowindex="${number + 1}"]`).evaluate((row) => {
      const [own, frame] = [row, row.closest(".scroller")].map((element) => element.getBoundingClientRect());
      return own.top >= frame.top - 3 && own.bottom <= frame.bottom + 3;
    });
  await page.locator("ds-payments .scroller").evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  assert.ok(await inView(300_000));
  await page.getByRole("slider", { name: "Timeline" }).fill("123456");
  assert.ok(await inView(123_456));
  assert.ok((await rows.count()) < 30);
});
