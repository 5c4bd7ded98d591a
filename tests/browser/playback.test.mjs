import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  costOf,
  drawnBars,
  gainsByStep,
  groupedPayments,
  host,
  numberIn,
  openPlayground,
  painted,
  planOf,
  replanning,
  stepOf,
} from "../support/playground.mjs";
import { site } from "../support/site.mjs";

async function assertBalances(page, plan, gains, step) {
  const bars = await drawnBars(page);
  let [seen, all] = [0, 0];
  for (const { a, balance_a, balance_b } of plan.channels) {
    const strip = bars[a];
    if (balance_a + balance_b === 0) {
      assert.match(strip, /^\?+$/);
      continue;
    }
    const split = (strip.length * (balance_a + gains[a][step])) / (balance_a + balance_b);
    const message = `${a} at step ${step} should split at ${split}: ${strip}`;
    assert.doesNotMatch(strip.slice(Math.ceil(split) + 1), /a/, message);
    assert.doesNotMatch(strip.slice(0, Math.max(0, Math.floor(split) - 1)), /b/, message);
    seen += strip.replaceAll("?", "").length;
    all += strip.length;
  }
  assert.ok(seen > 0.8 * all, "the bars are mostly uncovered");
}

test("it opens on a solved double star, playing, with a mix of decisions at chosen costs", async (t) => {
  const page = await site.open();
  t.after(() => page.close());
  const plan = await planOf(page);
  assert.ok(new Set(plan.channels.map(({ b }) => b)).size > 2);
  assert.deepEqual(new Set(plan.accepted), new Set([true, false]));
  await button(page, "All prices").click();
  await page.getByText("chosen to suit these payments").waitFor();
  await page.waitForFunction(() => document.querySelector("doublestar-playground").step > 1);
});

test("an uploaded file plays, and the balances drawn equal an independent replay", async (t) => {
  const page = await openPlayground(site, t, { transactions: [] });
  const transactions = groupedPayments(700);
  const csv = `from,to,amount\n${transactions.map(({ from, to, amount }) => `${from},${to},${amount}`).join("\n")}`;
  await button(page, "Upload").click();
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "payments.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await replanning(page, () => page.locator("ds-dialog button.primary").click());
  const plan = await planOf(page);
  assert.equal(plan.accepted.length, 700);
  const gains = gainsByStep(plan.channels, transactions, plan.accepted);

  await host(page).evaluate((element) => element.play());
  await page.getByLabel("Speed").selectOption("10×");
  await page.waitForFunction(() => document.querySelector("doublestar-playground").step > 8);
  await button(page, "Pause").click();
  await assertBalances(page, plan, gains, await stepOf(page));

  // Forwards and backwards, across the checkpoints of the balances.
  for (const step of [700, 257, 256, 600, 0, 513, 31]) {
    await page.getByRole("slider", { name: "Timeline" }).fill(String(step));
    await assertBalances(page, plan, gains, step);
    // The funds are locked from the start, so only the rejections are still to come.
    const rejectedSoFar = plan.accepted.map((accepted, at) => accepted || at >= step);
    const fees = costOf({ ...plan, channels: [] }, transactions, rejectedSoFar);
    const expected = plan.cost.channels + plan.cost.capacity + fees;
    assert.ok(
      Math.abs(numberIn(await page.getByText(step > 0 ? "Cost so far" : "Cost up front").textContent()) - expected) <=
        0.5,
    );
  }
});

test("a three-level hierarchy under the paper's method is drawn as an independent replay has it", async (t) => {
  const parties = ["a", "b", "c"].flatMap((group) => [0, 1, 2, 3].map((member) => group + member));
  const above = { a1: "a0", a2: "a0", a3: "a2", b0: "a0", b1: "b0", b2: "b0", b3: "b0", c0: "b0" };
  const channels = parties.slice(1).map((party) => [party, above[party] ?? "c0"]);
  const transactions = groupedPayments(120);
  const page = await openPlayground(site, t, { transactions, topology: { root: "a0", channels }, method: "paper" });
  const plan = await planOf(page);
  const gains = gainsByStep(plan.channels, transactions, plan.accepted);
  for (const step of [0, 47, 120]) {
    await page.getByRole("slider", { name: "Timeline" }).fill(String(step));
    await assertBalances(page, plan, gains, step);
  }
});

test("buttons and keys step both ways, and playback stops at the end or loops", async (t) => {
  const page = await openPlayground(site, t, { transactions: groupedPayments(40) });
  for (const [name, step] of [
    ["To the end", 40],
    ["Step back", 39],
    ["To the start", 0],
    ["Step forward", 1],
    ["Step forward", 2],
  ]) {
    await button(page, name).click();
    assert.equal(await stepOf(page), step);
  }
  await page.evaluate(() => document.activeElement.blur());
  for (const [key, step] of [
    ["PageDown", 3],
    ["ArrowRight", 4],
    ["PageUp", 3],
    ["Home", 0],
    ["End", 40],
    ["ArrowLeft", 39],
  ]) {
    await page.keyboard.press(key);
    assert.equal(await stepOf(page), step);
  }
  await page.keyboard.press("Space");
  await page.waitForFunction(() => {
    const { step, playing } = document.querySelector("doublestar-playground");
    return step === 40 && !playing;
  });

  const steps = await host(page).evaluate(({ store }) => {
    const seen = [];
    store.playback.setLoop([5, 8]);
    store.playback.setSpeed(4);
    store.playback.play();
    return new Promise((resolve) =>
      store.subscribe((change) => change === "step" && seen.push(store.playback.step) === 9 && resolve([...seen])),
    );
  });
  assert.deepEqual(new Set(steps), new Set([5, 6, 7, 8]));
});

test("a payment crosses its channels one after another, and a rejected one is crossed out", async (t) => {
  const transactions = [
    { from: "a", to: "c", amount: 10 },
    { from: "a", to: "c", amount: 500 },
  ];
  const topology = {
    root: "b",
    channels: [
      ["a", "b"],
      ["c", "b"],
    ],
  };
  const page = await openPlayground(site, t, { transactions, topology, costs: { fee_rate: 0, fee_base: 100 } });
  const owned = async (time) => {
    await host(page).evaluate(({ store }, time) => store.playback.seek(time), time);
    const bars = await drawnBars(page);
    return ["a", "c"].map((party) => Math.round(bars[party].replace(/[^a]/g, "").length / bars[party].length));
  };
  assert.deepEqual(
    [await owned(0), await owned(0.43), await owned(1), await owned(2)],
    [
      [1, 0],
      [0, 0],
      [0, 1],
      [0, 1],
    ],
  );
  const texts = await page
    .locator("ds-network")
    .evaluate((view) => view.display.scene.moving(view.planFrame(view.store.shown, 2)).map(({ text }) => text));
  assert.ok(texts.includes("500 is rejected"));
});

test("repainting only what has changed leaves no trace", async (t) => {
  const page = await openPlayground(site, t, { transactions: groupedPayments(20) }, { deviceScaleFactor: 1.5 });
  const differing = await page.locator("ds-network").evaluate((view) => {
    const canvas = view.shadowRoot.querySelectorAll("canvas")[1];
    const context = canvas.getContext("2d", { willReadFrequently: true });
    const pixels = () => context.getImageData(0, 0, canvas.width, canvas.height).data;
    for (let time = 0; time < 19; time += 0.13) {
      view.store.playback.seek(time);
      view.store.select(time % 4 < 1 ? { kind: "party", index: Math.floor(time / 2) } : undefined);
      view.draw();
    }
    const patched = pixels();
    canvas.width = 0;
    view.draw();
    const whole = pixels();
    const alphas = (data) => data.filter((_, at) => at % 4 === 3);
    const [before, after] = [alphas(patched), alphas(whole)];
    return [after.some((alpha) => alpha > 0), after.filter((alpha, at) => Math.abs(alpha - before[at]) > 80).length];
  });
  assert.deepEqual(differing, [true, 0]);
});

test("paused or out of view, it asks for no frames and sets no timers", async (t) => {
  const page = await openPlayground(site, t, undefined, { viewport: { width: 380, height: 600 } });
  // Counts what the page schedules during 30 frames, once it has been quiet for 10 or has had 600 to settle.
  const scheduled = () =>
    page.evaluate(async () => {
      const real = { requestAnimationFrame, setTimeout, setInterval };
      const frame = () => new Promise((resolve) => real.requestAnimationFrame.call(window, resolve));
      let count = 0;
      for (const [name, schedule] of Object.entries(real))
        window[name] = (...args) => ++count && schedule.apply(window, args);
      const during = async (frames) => {
        const before = count;
        for (let done = 0; done < frames; done++) await frame();
        return count - before;
      };
      for (let tries = 0; tries < 12 && (await during(10)) > 0; ) tries++;
      const result = await during(30);
      Object.assign(window, real);
      return result;
    });
  assert.equal(await scheduled(), 0);
  await button(page, "Play").click();
  assert.ok((await scheduled()) >= 25);
  await page.getByRole("table", { name: "Payments" }).scrollIntoViewIfNeeded();
  assert.equal(await scheduled(), 0);
  const step = await stepOf(page);
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForFunction((step) => document.querySelector("doublestar-playground").step > step, step);
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await painted(page);
  assert.equal(await scheduled(), 0);
});
