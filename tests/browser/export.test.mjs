// Every export, of a scenario whose names would be markup or formulas if anything let them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { solve, toLink } from "../../pkg/node.js";
import { ready } from "../support/browser.mjs";
import { fromHeader } from "../support/playground.mjs";
import { scratch } from "../support/scratch.mjs";
import { site } from "../support/site.mjs";

const [IMG, SCRIPT, SUM, QUOTED] = ["<img src onerror=f()>", "</script><!--", "=1+1", 'Zoë, "Z"'];
const scenario = {
  title: "</title><script>f()</script>",
  topology: "star",
  centre: SUM,
  method: "accept-all",
  costs: { channel: 1, capital: 1, fee_rate: 0.5, fee_base: 2 },
  flips: [{ payment: 2, accept: false }],
  transactions: [
    { from: IMG, to: SCRIPT, amount: 10 },
    { from: SUM, to: IMG, amount: 14 },
    { from: SCRIPT, to: QUOTED, amount: 80 },
    { from: QUOTED, to: SUM, amount: 2.5 },
  ],
};

let page;
before(async () => {
  page = await site.open(`#${await toLink(scenario)}`);
  await page.locator("doublestar-playground").evaluate((element) => element.pause() || element.seek(2));
  await fromHeader(page, "Export");
});

async function exported(name, from = page) {
  const [file] = await Promise.all([
    from.waitForEvent("download"),
    from.getByRole("button", { name, exact: true }).click(),
  ]);
  assert.match(file.suggestedFilename(), /^title-script-f-script-\w+\.\w+$/);
  return readFileSync(await file.path());
}

test("the plan is exported as shown, funded for the flipped decision", async () => {
  const plan = JSON.parse(await exported("Plan JSON"));
  assert.deepEqual(plan.accepted, [true, true, false, true]);
  assert.deepEqual(plan.channels, [
    { a: IMG, b: SUM, balance_a: 10, balance_b: 4 },
    { a: SCRIPT, b: SUM, balance_a: 0, balance_b: 10 },
    { a: QUOTED, b: SUM, balance_a: 2.5, balance_b: 0 },
  ]);
  assert.deepEqual(plan.cost, { channels: 3, capacity: 26.5, rejection: 42, total: 71.5 });
  assert.deepEqual(JSON.parse(await exported("Scenario JSON")), { version: 1, ...scenario });
});

test("CSV quotes names, and keeps a spreadsheet from running one", async () => {
  assert.deepEqual(String(await exported("Channels CSV")).split("\r\n"), [
    "\ufeffa,b,balance_a,balance_b,capacity",
    `"<img src onerror=f()>","'=1+1",10,4,14`,
    `"</script><!--","'=1+1",0,10,10`,
    `"Zoë, ""Z""","'=1+1",2.5,0,2.5`,
    "",
  ]);
  assert.deepEqual(String(await exported("Decisions CSV")).split("\r\n"), [
    "\ufeffpayment,from,to,amount,accepted",
    `1,"<img src onerror=f()>","</script><!--",10,true`,
    `2,"'=1+1","<img src onerror=f()>",14,true`,
    `3,"</script><!--","Zoë, ""Z""",80,false`,
    `4,"Zoë, ""Z""","'=1+1",2.5,true`,
    "",
  ]);
});

test("names are text in the page and in the SVG", async () => {
  assert.equal(await page.locator("doublestar-playground").locator("img, script").count(), 0);
  const { tags, texts } = await page.evaluate(
    (svg) => {
      const all = [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")];
      return { tags: all.map(({ localName }) => localName), texts: all.map(({ textContent }) => textContent) };
    },
    String(await exported("SVG")),
  );
  assert.deepEqual(
    tags.filter((tag) => ["parsererror", "img", "script"].includes(tag)),
    [],
  );
  for (const text of [scenario.title, SCRIPT, SUM, QUOTED]) assert.ok(texts.includes(text), text);
  assert.ok(texts.some((text) => text.startsWith("<img")));
  assert.ok(texts.some((text) => text.startsWith("Payment 2 of 4, accepted: =1+1 pays <img")));
});

test("the SVG, the PNG and the GIF's last frame are one picture, and the GIF moves", async () => {
  await page.getByLabel("From payment").fill("1");
  await page.getByLabel("To payment").fill("2");
  const files = [await exported("SVG"), await exported("PNG"), await exported("GIF")];
  const found = await page.evaluate(
    async ([svg, png, gif]) => {
      const image = async (type, data) => {
        const image = Object.assign(new Image(), { src: `data:${type};base64,${data}` });
        await image.decode();
        return image;
      };
      const pixels = (source) => {
        const context = new OffscreenCanvas(480, 300).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(source, 0, 0, 480, 300);
        return context.getImageData(0, 0, 480, 300).data;
      };
      const decoder = new ImageDecoder({ type: "image/gif", data: Uint8Array.from(atob(gif), (c) => c.charCodeAt(0)) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
      const frame = async (frameIndex) => (await decoder.decode({ frameIndex })).image;
      const still = await image("image/png", png);
      const wanted = pixels(still);
      const unlike = (source) => pixels(source).filter((value, index) => Math.abs(value - wanted[index]) > 64).length;
      const differences = [await image("image/svg+xml", svg), await frame(frameCount - 1), await frame(10)].map(unlike);
      return { size: [still.width, still.height], frameCount, loops: repetitionCount === Infinity, differences };
    },
    files.map((file) => file.toString("base64")),
  );
  const [vector, last, early] = found.differences;
  assert.deepEqual([found.size, found.frameCount, found.loops], [[1920, 1200], 41, true]);
  assert.ok(Math.max(vector, last) * 5 < early, String(found.differences));
});

test("the HTML file works from file:// with no network, and can export itself again", async (t) => {
  const context = await site.browser.newContext({ offline: true });
  t.after(() => context.close());
  const faults = [];
  context.on("request", (request) => /^(data|blob):|copy\.html$/.test(request.url()) || faults.push(request.url()));
  context.on("weberror", (error) => faults.push(error.error()));
  let source = page;
  for (const _generation of [1, 2]) {
    const folder = scratch({ "copy.html": await exported("Offline HTML", source) });
    source = await context.newPage();
    await source.goto(pathToFileURL(join(folder, "copy.html")).href);
    const element = await ready(source);
    assert.equal(await source.title(), scenario.title);
    assert.deepEqual(await element.evaluate(({ plan, step, scenario }) => [plan, step, scenario.flips]), [
      await solve(scenario),
      2,
      scenario.flips,
    ]);
    await fromHeader(source, "Export");
  }
  const solved = await source
    .locator("doublestar-playground")
    .evaluate((element) => element.update({ method: "paper" }));
  assert.deepEqual(solved, await solve({ ...scenario, method: "paper" }));
  assert.deepEqual(faults, []);
});

test("a scenario too long to cross from its worker or be written at once is exported whole and in order", async (t) => {
  const transactions = Array.from({ length: 12_001 }, (_, at) => ({
    from: "a",
    to: at < 12_000 ? "b" : "Zoë",
    amount: at + 1,
  }));
  const link = await toLink({ title: scenario.title, method: "accept-all", effort: 0, transactions });
  const long = await site.open(`#${link}`, { reducedMotion: "reduce" });
  t.after(() => long.close());
  await fromHeader(long, "Export");
  assert.deepEqual(JSON.parse(await exported("Scenario JSON", long)).transactions, transactions);
  const lines = String(await exported("Decisions CSV", long)).split("\r\n");
  assert.equal(lines[0], "\ufeffpayment,from,to,amount,accepted");
  assert.deepEqual(
    lines.slice(1, -1).map((line) => Number(line.split(",")[3])),
    transactions.map(({ amount }) => amount),
  );
});
