import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { sampleLightning, studyLightning } from "../../pkg/node.js";
import { growingStar } from "../support/gossip.mjs";
import { button, fromHeader, numberIn, openPlayground, replanning, SMALL, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible, SCREENS, settled } from "../support/study.mjs";

const SNAPSHOT = readFileSync(new URL("../node/fixtures/lightning/describegraph.json", import.meta.url), "utf8");

async function openView(t, options) {
  const page = await openPlayground(site, t, SMALL, options);
  await fromHeader(page, "Lightning");
  return { page, view: await settled(page.locator("ds-lightning")) };
}

async function choose(view, name, content) {
  await view.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
  await settled(view);
}

const numbersIn = async (locator) => (await locator.allInnerTexts()).map(numberIn);

test("with no file it shows a generated network, labelled so, and samples the chosen clusters", async (t) => {
  const { page, view } = await openView(t);
  const { component, users, pairs, clusters, degrees, strong } = await studyLightning({ generated: true });
  assert.match(await view.locator(".source").innerText(), /^Generated network, not real data$/);
  assert.deepEqual((await numbersIn(view.locator(".figures dd"))).slice(0, 3), [component, users, pairs]);
  assert.deepEqual(
    await numbersIn(view.locator(".histogram svg + span")),
    degrees.map(({ nodes }) => nodes),
  );
  const [inside, between] = ["inside", "between"].map((part) => clusters.reduce((sum, each) => sum + each[part], 0));
  const answer = await view.locator(".lead b").innerText();
  assert.match(answer, /^In this made-up network, yes/);
  assert.ok(
    Math.abs(numberIn(answer.slice(answer.indexOf(":"))) - (100 * inside) / (inside + between / 2)) <= 0.5,
    answer,
  );
  const sizes = clusters.map(({ size }) => size);
  assert.deepEqual(await numbersIn(view.locator("tbody td:nth-of-type(2)")), sizes);
  const dots = await view
    .locator(".dots")
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d").split("M").length - 1));
  assert.deepEqual(dots, sizes);
  assert.equal(await view.locator("tbody .accept").count(), strong);

  await view.getByLabel("Sample cluster 1", { exact: true }).uncheck();
  await view.locator(".clusters g").nth(5).click();
  await page.setViewportSize({ width: 800, height: 400 });
  await replanning(page, () => button(view, "Sample payments from 4 clusters").click());
  assert.ok((await page.locator("ds-network").boundingBox()).y >= 0, "the network is in view");
  const { title, transactions } = await scenarioOf(page);
  assert.equal(title, "Sample of a generated network");
  assert.deepEqual(transactions, (await sampleLightning({ generated: true }, { clusters: [1, 2, 3, 5] })).transactions);
  await fromHeader(page, "Lightning");
  assert.ok(await view.getByLabel("Sample cluster 6", { exact: true }).isChecked());
});

test("a snapshot opens by picker or drop, and a wrong file leaves it in place", async (t) => {
  const { page, view } = await openView(t);
  await choose(view, "graph.json.gz", gzipSync(SNAPSHOT.replace("North", "<img src=x onerror=alert(1)>")));
  assert.match(await view.locator(".source").innerText(), /graph.json.gz · lnd describegraph/);
  assert.ok((await view.locator("td.hub").allInnerTexts()).includes("<img src=x onerror=alert(1)>"));
  for (const [content, message] of [
    ["from,to,amount\na,b,1", /^This is not a Lightning Network snapshot/],
    ['{"channels": []}', /^This snapshot has no users/],
  ]) {
    await choose(view, "other", content);
    assert.match(await view.getByRole("alert").innerText(), message);
    assert.equal(await view.locator("tbody tr").count(), 2);
  }
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.json"));
    return transfer;
  }, SNAPSHOT);
  await view.locator("h2").dispatchEvent("drop", { dataTransfer });
  await view.getByText("dropped.json").waitFor();
  assert.equal(await page.getByRole("dialog").count(), 0);
});

test("the worker that read a snapshot studies it too, so that only one grows to its size", async (t) => {
  const { page, view } = await openView(t);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.workerOf = {};
    Worker.prototype.postMessage = function (request) {
      window.workerOf[request.name] = this;
      postMessage.call(this, request);
    };
  });
  await choose(view, "graph.json", SNAPSHOT);
  await view.locator(".source.lnd").waitFor();
  assert.ok(await page.evaluate(() => "readSnapshotFile" in window.workerOf));
  assert.ok(await page.evaluate(({ workerOf } = window) => workerOf.readSnapshotFile === workerOf.studyLightning));
});

test("an archive opens at its newest update, and follows the date and the amount", async (t) => {
  const { page, view } = await openView(t);
  const users = async () => (await numbersIn((await settled(view)).locator(".figures dd")))[1];
  await choose(view, "star.gsp", growingStar());
  assert.match(await view.locator(".source").innerText(), /gossip archive at 1 Oct 2023/);
  assert.equal(await users(), 5);
  assert.match(await view.getByText(/ignores inbound fees/).innerText(), /5 of 10 enabled directions/);
  await view.getByLabel("Date of gossip").fill("2023-09-20");
  assert.match(await view.getByRole("alert").innerText(), /^No channel .* choose a moment between those$/);
  await view.getByLabel("Date of gossip").fill("2023-09-02");
  assert.equal(await users(), 3);
  await view.getByLabel("Payment in msat").fill("2000");
  await view.getByLabel("Payment in msat").press("Enter");
  await view.getByText(/2,000 msat.*None of the 6/).waitFor();
  await replanning(page, () => button(view, /^Sample payments/).click());
  assert.equal((await scenarioOf(page)).transactions[0].amount, 2000);
});

test("a study reports each stage, and can be cancelled and started again", async (t) => {
  const { view } = await openView(t);
  // Watching from inside the page, where Cancel is pressed before the worker's next message can arrive.
  const stages = await view.evaluateHandle((element) => {
    const seen = [];
    new MutationObserver(() => {
      const stage = element.shadowRoot.querySelector("progress")?.ariaLabel;
      if (!stage || seen.at(-1) === stage) return;
      seen.push(stage);
      if (seen.length === 2) element.shadowRoot.querySelector(".working button").click();
    }).observe(element.shadowRoot, { subtree: true, childList: true, attributes: true });
    return seen;
  });
  await choose(view, "graph.json", SNAPSHOT);
  assert.deepEqual(await stages.jsonValue(), ["Opening", "Reading the channels"]);
  assert.match(await view.locator(".source").innerText(), /Generated/);
  await button(view, "Start again").click();
  await view.getByText("graph.json").waitFor();
  assert.deepEqual((await stages.jsonValue()).slice(-2), ["Pairing the users", "Clustering"]);
});

for (const [screen, options] of Object.entries(SCREENS))
  test(`the view fits ${screen} and passes axe`, async (t) => {
    await assertFitsAndIsAccessible((await openView(t, options)).page);
  });
