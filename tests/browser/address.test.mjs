// The hosted page's address and its Share dialog.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fromLink, generate, toLink } from "../../pkg/node.js";
import { ready } from "../support/browser.mjs";
import { site } from "../support/site.mjs";

const SMALL = `#${await toLink({ generator: { payments: 20 } })}`;

/** With reduced motion, nothing plays unasked. */
async function visit(t, fragment = "", reducedMotion = "reduce") {
  const page = await site.newPage({ reducedMotion });
  t.after(() => page.close());
  await page.goto(site.url + fragment);
  return page;
}

const playground = (page) => page.locator("main > doublestar-playground");

/** Acts, and waits for the address to follow. */
async function change(page, act, argument) {
  const before = page.url();
  await playground(page).evaluate(act, argument);
  await page.waitForURL((url) => url.href !== before);
  return page.url();
}

const showing = (page, method, payments) =>
  page.waitForFunction(
    ([method, payments]) => {
      const { state, plan } = document.querySelector("doublestar-playground");
      return state === "ready" && plan.method === method && plan.accepted.length === payments;
    },
    [method, payments],
  );

const everything = ({ scenario, plan, step, playing, store }) => [
  scenario,
  plan,
  step,
  playing,
  store.selection,
  store.layout.tab,
];

test("the address holds the scenario with its flips, the step and the view, and no server sees it", async (t) => {
  const page = await visit(t, SMALL);
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await ready(page);
  await playground(page).evaluate(async (element) => {
    await element.load("from,to,amount\nZoë,Ben,10.5\nBen,Cai,3\nCai,Zoë,1e9");
    await new Promise((resolve) => element.addEventListener("ready", resolve) || element.flip(1));
    element.seek(2);
    element.store.select({ kind: "party", index: 1 });
    element.store.arrange({ tab: "channels" });
  });
  const link = await playground(page).evaluate((element) => element.shareLink());
  await page.waitForURL(link);
  const reopened = await visit(t, new URL(link).hash);
  await ready(reopened);
  assert.deepEqual(await playground(reopened).evaluate(everything), await playground(page).evaluate(everything));
  assert.equal((await fromLink(link)).flips.length, 1);
  assert.deepEqual(
    asked.filter((url) => !url.startsWith(`${site.url}pkg/`) && !url.endsWith("icon.svg")),
    [],
  );
});

test("Back and Forward move between scenarios, and steps add no entries", async (t) => {
  const page = await visit(t, "", "no-preference");
  await ready(page);
  const paper = await change(page, (element) => element.pause() || element.update({ method: "paper" }));
  assert.ok(new URL(paper).hash.length < 200, paper);
  await change(page, (element) => element.load({ generator: { payments: 20 } }));
  await change(page, (element) => element.seek(5));
  await change(page, (element) => element.seek(9));
  await page.goBack();
  await showing(page, "paper", 300);
  await page.goBack();
  await showing(page, "best", 300);
  await page.goForward();
  await showing(page, "paper", 300);
  await page.goForward();
  await showing(page, "best", 20);
  assert.equal(await playground(page).evaluate(({ step }) => step), 9);
});

test("a cut-off, damaged or newer link says so, loads nothing, and offers the default example", async (t) => {
  const link = await toLink({ generator: { payments: 20 } });
  for (const [fragment, cause] of [
    [link.slice(0, -1), /cut off/],
    [`${link.slice(0, 9)}${link[9] === "A" ? "B" : "A"}${link.slice(10)}`, /damaged/],
    [link.replace("v1", "v4"), /newer/],
    ["section", /not a doublestar link/],
  ]) {
    const page = await visit(t, `#${fragment}`);
    await page.getByRole("alert").getByText(cause).waitFor();
    assert.equal(await playground(page).evaluate(({ plan }) => plan), undefined);
    await page.getByRole("button", { name: /default example/ }).click();
    await showing(page, "best", 300);
    await page.waitForURL((url) => url.hash !== `#${fragment}`);
    await page.close();
  }
});

test("a link to loops opens, as does one to a tree without a root", async (t) => {
  const generator = { payments: 20, clusters: 1, cluster_size: 3 };
  await showing(await visit(t, `#${await toLink({ generator, topology: "mesh" })}`), "best", 20);
  const channels = [
    ["Ana", "Ben"],
    ["Ben", "Cai"],
  ];
  await showing(await visit(t, `#${await toLink({ generator, topology: { channels } })}`), "best", 20);
});

test("version 1's links open at their step and view, and name the tab", async (t) => {
  const folder = new URL("../node/fixtures/v1/", import.meta.url);
  const fixture = (name) => readFileSync(new URL(name, folder), "utf8");
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".link"))) {
    const { scenario, view } = JSON.parse(fixture(file.replace(/link$/, "expected.json")));
    const page = await visit(t, new URL(fixture(file)).hash);
    const shown = await (await ready(page)).evaluate(({ step, store: { playback, layout, selection } }) => ({
      step,
      speed: playback.speed,
      loop: playback.loop,
      tab: layout.tab,
      view: layout.view,
      ...(selection && { [selection.kind]: selection.index }),
    }));
    const { play, guide, ...expected } = view;
    assert.deepEqual(shown, { step: 0, speed: 1, loop: undefined, tab: "payments", view: "playground", ...expected });
    assert.ok((await page.title()).startsWith(scenario.title ?? "doublestar"), file);
    await page.close();
  }
});

test("a link with spaces from being wrapped opens, and one that would take long can be cancelled", async (t) => {
  const link = await toLink({ effort: 1000, generator: { payments: 5000 } });
  const page = await visit(t, `#${link.slice(0, 30)}  ${link.slice(30)}`);
  await page.waitForFunction(() => document.querySelector("doublestar-playground").plan);
  await page.getByRole("button", { name: "Cancel" }).click();
  await showing(page, "best", 5000);
});

test("a link that took the tab down is not opened again unasked", async (t) => {
  const link = await toLink({ generator: { payments: 20 } });
  const page = await visit(t, "icon.svg");
  await page.evaluate((mark) => sessionStorage.setItem("doublestar:opening", mark), link.slice(-8));
  await page.goto(`${site.url}#${link}`);
  await page.getByText("did not finish opening").waitFor();
  await page.reload();
  await showing(page, "best", 20);
  await page.reload();
  await showing(page, "best", 20);
});

test("a scenario too large for an address leaves it, and Back still reaches it", async (t) => {
  const page = await visit(t, SMALL);
  await ready(page);
  const large = await change(page, (element) => {
    const noise = () => btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(30_000))));
    const transactions = Array.from({ length: 15 }, () => ({ from: noise(), to: noise(), amount: 1 }));
    return element.load({ method: "accept-all", transactions }).then(() => {});
  });
  assert.equal(large, site.url);
  await page.goBack();
  await showing(page, "best", 20);
  await page.goForward();
  await showing(page, "accept-all", 15);
  await page.reload();
  await page.getByText("too large to keep in the address").waitFor();
});

test("Share gives the link, and for a long one warns and offers the scenario file", async (t) => {
  const page = await visit(t, SMALL);
  await ready(page);
  const share = async () => {
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText(/^[\d,]+ characters$/).waitFor();
    return fromLink(await page.getByRole("textbox", { name: "Link" }).inputValue());
  };
  assert.deepEqual(await share(), await playground(page).evaluate(({ scenario }) => scenario));
  assert.equal(await page.getByText("chat apps").count(), 0);
  await page.keyboard.press("Escape");

  const long = { ...(await generate({ payments: 3000 })), method: "accept-all" };
  await playground(page).evaluate((element, long) => element.load(long), long);
  assert.deepEqual(await share(), long);
  await page.getByText("chat apps").waitFor();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "scenario file" }).click(),
  ]);
  assert.deepEqual(JSON.parse(readFileSync(await file.path(), "utf8")), long);
});
