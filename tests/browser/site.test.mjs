// The gathered site, served under a sub-path as GitHub Pages serves a project's.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { staticFiles } from "../../scripts/serve.mjs";
import { root } from "../../scripts/shell.mjs";
import { launch, ready, serve } from "../support/browser.mjs";
import { outputIn, scratch } from "../support/scratch.mjs";

const FIRST_LOAD_BYTES = 400_000;

const folder = scratch();
const gather = () => outputIn(root, [process.execPath, "scripts/site.mjs", join(folder, "project")]);
const served = [];
let server;
let browser;
before(async () => {
  gather();
  const files = staticFiles(folder);
  const logged = (request, response) => {
    served.push(request.url.replace(/\/$/, "/index.html"));
    files(request, response);
  };
  [server, browser] = await Promise.all([serve(logged), launch()]);
});
after(async () => {
  await browser.close();
  server.close();
});

async function open(t, path) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(`${server.url}project/`) || faults.push(request.url()));
  page.on("response", (response) => response.ok() || faults.push(response.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  served.length = 0;
  await page.goto(`${server.url}project/${path}`);
  return page;
}

test("the first load is within its budget, with everything that the playing page asks for", async (t) => {
  const page = await open(t, "");
  await page.waitForFunction((element) => element.step > 1, await ready(page));
  await page.waitForLoadState("networkidle");
  assert.deepEqual(
    served.filter((path) => path.endsWith(".wasm")),
    ["/project/pkg/core.wasm"],
  );
  const bytes = [...new Set(served)].reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0);
  t.diagnostic(`first load: ${bytes} bytes gzipped`);
  assert.ok(bytes <= FIRST_LOAD_BYTES, `${bytes} bytes`);

  assert.equal(await page.locator("ds-payments").count(), 0);
  await page.mouse.wheel(0, 400);
  await page.locator("ds-payments").waitFor();
});

test("the page has a title, a description and an icon, and the schema stands beside it", async (t) => {
  const page = await open(t, "");
  await ready(page);
  assert.match(await page.title(), /doublestar/);
  assert.match(await page.locator("meta[name=description]").getAttribute("content"), /payment channel/);
  await page.evaluate(() =>
    Object.assign(new Image(), { src: document.querySelector("link[rel=icon]").href }).decode(),
  );
  assert.ok(existsSync(join(folder, "project/scenario.schema.json")));
});

test("gathering never overwrites a folder that holds something", () => {
  assert.throws(gather, /is not empty/);
});

test("the example article's figures load, and its prose drives the first", async (t) => {
  const page = await open(t, "examples/article/");
  await page.locator("#total", { hasText: /^90$/ }).waitFor();
  await page.getByRole("link", { name: "one large payment" }).click();
  await page.locator("#caption", { hasText: "Ana pays Ben 80." }).waitFor();
  await page.getByRole("link", { name: "reject whatever" }).click();
  await page.locator("#total", { hasText: /^52$/ }).waitFor();
  await page.locator("#rent").scrollIntoViewIfNeeded();
  await page.getByRole("switch", { name: "Payment 5" }).click();
  await page.getByRole("button", { name: "Check" }).click();
  await page.locator("#progress", { hasText: "Solved." }).waitFor();
  for (const id of ["#clusters", "#market"]) {
    await page.locator(id).scrollIntoViewIfNeeded();
    await page.waitForSelector(`${id}[state=ready]`);
  }
});
