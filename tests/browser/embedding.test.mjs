// The element and the iframe as guests in other people's pages.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { toLink } from "../../pkg/node.js";
import { CSV, framesPass, settled, startHost } from "../support/embedding.mjs";
import { fromHeader } from "../support/playground.mjs";

let host;
before(async () => {
  host = await startHost();
});
after(() => host.close());

const figure = (attributes = "") => `<doublestar-playground data="${CSV}" ${attributes}></doublestar-playground>`;
const GAP = '<div style="height: 4000px"></div>';
const stateOf = async (page, selector) =>
  (await settled(page, selector)).evaluate(({ state, error }) => error ?? state);
const wasmRequests = () => host.requests.filter((url) => url.endsWith(".wasm"));

test("several are independent, start only in view and share one wasm, with the script loaded twice", async (t) => {
  const again = host.script.replace("playground.js", "playground.js?again");
  const page = await host.open(t, host.script + again + GAP + figure("id=a") + GAP + figure("id=b"));
  await page.waitForSelector("#b[state]");
  await framesPass(page);
  assert.deepEqual(wasmRequests(), []);
  await page.locator("#a").scrollIntoViewIfNeeded();
  assert.equal(await stateOf(page, "#a"), "ready");
  await page.evaluate(async () => a.seek(2) || (await a.update({ method: "reject-all" })));
  assert.equal(await page.evaluate(() => b.plan), undefined);
  await page.locator("#b").scrollIntoViewIfNeeded();
  assert.equal(await stateOf(page, "#b"), "ready");
  assert.deepEqual(await page.evaluate(() => [a.step, a.plan.method, b.step, b.plan.method]), [
    2,
    "reject-all",
    0,
    "best",
  ]);
  assert.equal(wasmRequests().length, 1);
  assert.deepEqual(page.faults, []);
});

test("a page downloads the smaller wasm, or just the larger if any of its figures names a file", async (t) => {
  const linked = `<doublestar-playground link="${await toLink({ generator: { payments: 9 } })}"></doublestar-playground>`;
  for (const [markup, wasm] of [
    [linked + GAP + linked, "core.wasm"],
    [linked + GAP + figure(), "doublestar.wasm"],
  ]) {
    const page = await host.open(t, host.script + markup);
    for (const selector of ["doublestar-playground:first-of-type", "doublestar-playground:last-of-type"]) {
      await page.locator(selector).scrollIntoViewIfNeeded();
      assert.equal(await stateOf(page, selector), "ready");
    }
    assert.deepEqual(wasmRequests(), [`/some/path/pkg/${wasm}`]);
  }
});

test("a statement, a live run, an exercise and a study fetch no reader, and each part stays small", async (t) => {
  const paid = (from, to, time) => ({ from, to, amount: 9, fee: 1, time });
  const transactions = [paid("a", "b", 0), paid("b", "a", 9e6), paid("a", "b", 2e7)];
  const linked = async (scenario, more = "") =>
    host.open(
      t,
      `${host.script}<doublestar-playground ${more} link="${await toLink(scenario)}"></doublestar-playground>`,
    );
  for (const [scenario, attributes, use, part = "analysis"] of [
    [{ transactions }, "", (page) => page.locator("ds-statement table").first().waitFor()],
    [{ generator: {} }, 'mode="live"', (page) => page.getByText("payments are history").waitFor()],
    [
      { transactions, exercise: { task: "decisions" } },
      "",
      (page) =>
        page
          .getByRole("button", { name: "Check" })
          .click()
          .then(() => page.locator(".feedback").waitFor()),
      "loops",
    ],
    [
      { generator: {} },
      'show="lightning"',
      (page) => fromHeader(page, "Lightning").then(() => page.locator("svg.clusters").waitFor()),
    ],
  ]) {
    const page = await linked(scenario, attributes);
    // A link's view is applied with its first plan, and would undo an earlier press.
    await settled(page);
    await use(page);
    assert.deepEqual(wasmRequests(), ["/some/path/pkg/core.wasm", `/some/path/pkg/${part}.wasm`]);
  }
  for (const name of ["core", "analysis", "loops", "xlsx"])
    assert.ok(gzipSync(readFileSync(new URL(`../../pkg/${name}.wasm`, import.meta.url))).length < 450_000, name);
});

test("it leaves the host's address, storage, keys and styles alone, and takes none of its styles", async (t) => {
  const style = "<style>body { letter-spacing: 9px; text-transform: uppercase } canvas { display: none }</style>";
  const page = await host.open(t, `${style}<button id="own">Own</button>${figure()}`);
  const hostState = () =>
    page.evaluate(() => ({
      address: [location.href, history.length, history.state, document.title],
      stored: [localStorage.length, sessionStorage.length, document.cookie],
      sheets: [
        document.styleSheets.length,
        document.adoptedStyleSheets.length,
        document.documentElement.attributes.length,
      ],
      look: [own, document.body].map((element) =>
        ["font", "color", "background", "margin"].map((name) => getComputedStyle(element)[name]),
      ),
    }));
  const untouched = await hostState();
  await page.addScriptTag({ type: "module", url: `${host.site}pkg/playground.js` });
  const element = await settled(page);
  for (const key of ["ArrowRight", "End", "PageDown", "Space"]) await page.keyboard.press(key);
  assert.deepEqual(await element.evaluate(({ step, playing }) => [step, playing]), [0, false]);
  await element.evaluate((element) => element.update({ method: "paper" }));
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText(/\d characters/).waitFor();
  assert.deepEqual(await hostState(), untouched);
  const inherited = await page
    .locator("ds-app")
    .evaluate((app) => [getComputedStyle(app).letterSpacing, getComputedStyle(app).textTransform]);
  assert.deepEqual(inherited, ["normal", "none"]);
});

test("removing it at any moment is harmless, and it works when put back", async (t) => {
  const page = await host.open(t, host.script + figure('autoplay loop speed="8"'));
  const element = await settled(page);
  await element.evaluate((element) => element.remove());
  await framesPass(page);
  const stopped = await element.evaluate(({ step }) => step);
  await framesPass(page, 30);
  assert.equal(await element.evaluate(({ step }) => step), stopped);
  await element.evaluate((element) => document.body.append(element));
  await page.waitForFunction(([element, stopped]) => element.step !== stopped, [element, stopped]);

  const outcomes = await page.evaluate(async () => {
    const fresh = document.createElement("doublestar-playground");
    const errors = [];
    fresh.addEventListener("error", ({ detail }) => errors.push(detail.message));
    document.body.replaceChildren(fresh);
    const loading = fresh.load({ generator: { payments: 11 } });
    fresh.remove();
    const abandoned = await loading;
    document.body.append(fresh);
    await new Promise((resolve) => fresh.addEventListener("ready", resolve));
    return [abandoned, fresh.plan.accepted.length, errors];
  });
  assert.deepEqual(outcomes, [undefined, 11, []]);
  assert.deepEqual(page.faults, []);
});

const guide = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const policy = () => /^Content-Security-Policy: (.*)$/m.exec(guide)[1].replaceAll("https://YOUR-SITE/", host.site);

test("every part works under the strict policy in the guide", async (t) => {
  const page = await host.open(t, host.script + figure(), { "content-security-policy": `${policy()}; img-src 'self'` });
  assert.equal(await stateOf(page), "ready");
  for (const tab of await page.getByRole("tab").all()) await tab.click();
  await fromHeader(page, "Embed");
  await page.waitForSelector("ds-embed-dialog doublestar-playground[state=ready]");
  await page.keyboard.press("Escape");
  await fromHeader(page, "Export");
  for (const name of ["PNG", "Offline HTML"]) {
    await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  }
  assert.deepEqual(page.faults, []);
});

test("a policy that lacks something gets a message that names it", async (t) => {
  for (const [lacking, named] of [
    [/worker-src[^;]*/, /worker-src/],
    [/connect-src[^;]*/, /connect-src/],
    [/'wasm-unsafe-eval'/, /wasm-unsafe-eval/],
  ]) {
    const page = await host.open(t, host.script + figure(), {
      "content-security-policy": policy().replace(lacking, ""),
    });
    assert.match(await stateOf(page), named);
  }
});

test("the site itself needs no blob or inline allowance", async (t) => {
  const page = await host.open(t, "");
  await page.route(host.site, async (route) => {
    const headers = { "content-type": "text/html", "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'" };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await page.goto(host.site);
  assert.equal(await stateOf(page), "ready");
  assert.deepEqual(page.faults, []);
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`an iframe takes its settings from the address and reports its height ${sandbox}`, async (t) => {
    const address = `${host.site}?embed&show=network,transport&theme=dark&step=7#${await toLink({ generator: { payments: 12 } })}`;
    const markup = `<iframe data-doublestar src="${address}" width="100%" height="90" frameborder="0" ${sandbox}></iframe>`;
    const page = await host.open(t, markup);
    const frame = await (await page.waitForSelector("iframe")).contentFrame();
    const element = await settled(frame);
    assert.deepEqual(await element.evaluate(({ error, step, plan }) => [error, step, plan?.accepted.length]), [
      undefined,
      7,
      12,
    ]);
    assert.equal(await frame.getByRole("button", { name: "Share" }).count(), 0);
    const fits = () =>
      frame.waitForFunction(
        (element) => Math.abs(innerHeight - element.offsetHeight) <= 1 && innerHeight > 200,
        element,
      );
    // The helper arrives after the frame's first report.
    await page.addScriptTag({ url: `${host.site}pkg/frame.js` });
    await fits();
    await element.evaluate((element) => element.setAttribute("picture-height", "200"));
    await fits();
    assert.deepEqual(page.faults, []);
  });
}

test("a form works in a frame that may not submit", async (t) => {
  const link = await toLink({ unit: "sat", generator: { payments: 12 } });
  const markup = `<iframe src="${host.site}?embed#${link}" width="1000" height="900" sandbox="allow-scripts"></iframe>`;
  const frame = await (await (await host.open(t, markup)).waitForSelector("iframe")).contentFrame();
  const element = await settled(frame);
  await frame.getByRole("button", { name: "Enter real prices" }).first().click();
  await frame.getByLabel("Locking funds, % for the whole period").fill("2");
  await frame.getByLabel("Fee rate, ppm").fill("500");
  await frame.getByLabel("Fee rate, ppm").press("Enter");
  await frame.waitForFunction(({ plan }) => plan.costs.capital === 0.02 && !plan.costs_chosen, element);
});

test("in slides, the figure fills its frame and hands the keys back after a click", async (t) => {
  const address = `${host.site}?embed&slides&show=network,transport#${await toLink({ generator: { payments: 12 } })}`;
  const page = await host.open(t, `<iframe src="${address}" width="900" height="700" frameborder="0"></iframe>`);
  const iframe = await page.waitForSelector("iframe");
  const frame = await iframe.contentFrame();
  const element = await settled(frame);
  for (const height of [700, 300]) {
    await iframe.evaluate((iframe, height) => iframe.setAttribute("height", height), height);
    await frame.waitForFunction(([element, height]) => Math.abs(height - element.offsetHeight) <= 1, [element, height]);
  }
  await page.evaluate(() => addEventListener("keydown", ({ key }) => (window.heard = key)));
  await frame.getByRole("button", { name: "To the end" }).click();
  await page.waitForFunction(() => document.activeElement === document.body);
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual(
    [await page.evaluate(() => window.heard), await element.evaluate(({ step }) => step)],
    ["ArrowLeft", 12],
  );
  assert.deepEqual(page.faults, []);
});

test("the Embed dialog's preview follows its choices, and both snippets work in another page", async (t) => {
  const page = await host.open(t, host.script + figure(`settings='{"method": "paper"}'`));
  const expected = await (await settled(page)).evaluate(({ plan }) => plan);
  // A selected payment must not hold the figure still.
  await page.locator("doublestar-playground").evaluate(({ store }) => store.select({ kind: "payment", index: 3 }));
  await fromHeader(page, "Embed");
  await page.getByRole("checkbox", { name: "Price sliders" }).check();
  await page.getByRole("checkbox", { name: "Loop" }).check();
  await page.getByLabel("From payment").fill("2");
  await page.locator("ds-embed-dialog").getByRole("button", { name: "Dark", exact: true }).click();
  await page.waitForSelector("ds-embed-dialog doublestar-playground[state=ready][theme=dark][loop='2-5'][show~=costs]");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const snippets = [];
  for (const name of ["Element", "Iframe"]) {
    await page.getByRole("button", { name: `Copy ${name}` }).click();
    await page.getByRole("button", { name: `Copied ${name}` }).waitFor();
    snippets.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  await page.close();
  for (const snippet of snippets) {
    const post = await host.open(t, snippet);
    const where = snippet.includes("<iframe") ? await (await post.waitForSelector("iframe")).contentFrame() : post;
    await where.waitForSelector("doublestar-playground[theme=dark][loop='2-5']");
    assert.deepEqual(await (await settled(where)).evaluate(({ plan, playing }) => [plan, playing]), [expected, true]);
    await post.close();
  }
});
