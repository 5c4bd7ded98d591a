// The element's attributes, methods and events, with its script served from another origin.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { fromLink, solve, toLink } from "../../pkg/node.js";
import { CSV, framesPass, settled, startHost } from "../support/embedding.mjs";

let host;
before(async () => {
  host = await startHost();
});
after(() => host.close());

const tag = (attributes = "", inside = "") => `<doublestar-playground ${attributes}>${inside}</doublestar-playground>`;
const AMOUNTS = [10, 10, 80, 5, 7];

async function figure(t, attributes = `data="${CSV}"`, inside = "") {
  const page = await host.open(t, host.script + tag(attributes, inside));
  return [await settled(page), page];
}

test("the scenario comes from a link, a URL, or inline CSV or JSON", async (t) => {
  const transactions = AMOUNTS.map((amount) => ({ from: "Ana", to: "Ben", amount }));
  const link = `${host.site}#${await toLink({ transactions })}`;
  for (const [attributes, inside] of [
    [`link="${link}"`],
    [`src="${link}"`],
    ['src="payments.csv"'],
    [`data="${CSV}"`],
    [`data='${JSON.stringify({ transactions })}'`],
    ["", `<script type="text/csv">\n    ${CSV.replaceAll("\n", "\n    ")}</script>`],
    ["", `<script type="application/json">${JSON.stringify({ transactions })}</script>`],
  ]) {
    const [element, page] = await figure(t, attributes, inside);
    const { error, scenario, plan } = await element.evaluate(({ error, scenario, plan }) => ({
      error,
      scenario,
      plan,
    }));
    assert.equal(error, undefined);
    assert.deepEqual(
      scenario.transactions.map(({ amount }) => amount),
      AMOUNTS,
    );
    assert.deepEqual(plan, await solve(scenario));
    await page.close();
  }
});

test("a scenario or attribute that cannot be used says why, in the element", async (t) => {
  for (const [attributes, cause] of [
    ['src="missing.csv"', /missing\.csv \(HTTP 404\)/],
    [`link="${(await toLink({ generator: {} })).slice(0, -3)}"`, /cut off/],
    ['data="from,to,amount\nAna,Ben,-4"', /negative/],
    ['loop="9-2"', /loop must be a range/],
    ["settings='{method: paper}'", /settings must be a JSON object/],
    [`settings='{"metod": "paper"}'`, /metod/],
  ]) {
    const [element, page] = await figure(t, attributes);
    assert.match(await element.evaluate(({ error }) => error), cause);
    await page.getByRole("alert").getByText(cause).waitFor();
    assert.deepEqual(page.faults, []);
    await page.close();
  }
});

test("mending a bad attribute opens the scenario", async (t) => {
  const [element, page] = await figure(t, `data="${CSV}" loop="9-2"`);
  await element.evaluate((element) => element.setAttribute("loop", "2-4"));
  await page.waitForSelector("doublestar-playground[state=ready]");
  assert.equal(await element.evaluate(({ step }) => step), 1);
});

test("the guide lists just the parts that there are", async (t) => {
  const guide = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const table = guide.slice(guide.search(/^\| Part +\|/m)).split("\n\n")[0];
  const listed = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const [element] = await figure(t, `data="${CSV}" show="none"`);
  assert.deepEqual(listed.sort(), await element.evaluate(({ store }) => [...store.layout.hidden].sort()));
});

test("show, hide and theme choose what is seen, and follow changes", async (t) => {
  const [element, page] = await figure(t, `data="${CSV}" show="network, costs export" theme="dark"`);
  const seen = async () => {
    await framesPass(page);
    const names = ["Export", "Share", "Play", "Paper"];
    const counts = await Promise.all(names.map((name) => page.getByRole("button", { name, exact: true }).count()));
    return names.filter((_, index) => counts[index] > 0);
  };
  assert.deepEqual(await seen(), ["Export"]);
  assert.equal(await page.getByRole("slider").count(), 4);
  assert.equal(await page.locator("ds-app").getAttribute("scheme"), "dark");
  await element.evaluate((element) => {
    element.removeAttribute("show");
    element.setAttribute("hide", "share sidebar");
    element.setAttribute("theme", "light");
  });
  assert.deepEqual(await seen(), ["Export", "Play"]);
  assert.equal(await page.locator("ds-app").getAttribute("scheme"), "light");
});

test("it waits at its step without autoplay, and with it repeats just its loop", async (t) => {
  const [paused] = await figure(t, `data="${CSV}" step="3"`);
  assert.deepEqual(await paused.evaluate(({ step, playing }) => [step, playing]), [3, false]);
  const [looping] = await figure(t, `data="${CSV}" autoplay loop="3-4" speed="8"`);
  const steps = await looping.evaluate(async (element) => {
    const steps = [];
    await new Promise((done) =>
      element.addEventListener("step", ({ detail }) => steps.push(detail.step) > 8 && done()),
    );
    return steps;
  });
  // Step 2 is the moment before payment 3 sets out.
  assert.deepEqual([...new Set(steps)].sort(), [2, 3, 4]);
});

test("methods drive it, and events tell what happened", async (t) => {
  const [element] = await figure(t, `data="${CSV}" settings='{"method": "accept-all", "costs": {"fee_base": 3}}'`);
  const told = await element.evaluate(async (element) => {
    const next = (name, act) =>
      new Promise((resolve) => {
        element.addEventListener(name, ({ detail }) => resolve(detail), { once: true });
        act();
      });
    const step = await next("step", () => element.seek(3));
    await next("ready", () => element.flip(2));
    const { flips } = element.scenario;
    const updated = await element.update({ method: "reject-all", costs: { fee_rate: 1 } });
    const link = await element.shareLink();
    await next("play", () => element.play());
    await next("pause", () => element.pause());
    const [first, second] = await Promise.all([
      element.load(new Proxy({ generator: {} }, {})),
      element.load("from,to,amount\na,b,1"),
    ]);
    let refusal;
    const error = await next("error", () => {
      refusal = element.load({ method: "guess" }).catch(({ message }) => message);
    });
    return { step, flips, updated, link, first, second, error, refusal: await refusal, kept: element.scenario };
  });
  assert.deepEqual(told.step, { step: 3, payment: { from: "Ana", to: "Ben", amount: 80, accepted: true } });
  assert.deepEqual(told.flips, [{ payment: 2, accept: false }]);
  assert.equal(told.updated.cost.rejection, 112 + 5 * 3);
  assert.ok(told.link.startsWith(`${host.site}#v1.`), told.link);
  assert.deepEqual(await solve(await fromLink(told.link)), told.updated);
  assert.deepEqual([told.first, told.second.accepted.length], [undefined, 1]);
  assert.match(told.error.message, /guess/);
  assert.equal(told.refusal, told.error.message);
  assert.equal(told.kept.transactions.length, 1);
});

test("properties set before the script has loaded take effect, and so does a later link", async (t) => {
  const early =
    'Object.assign(document.querySelector("doublestar-playground"), {scenario: {generator: {payments: 9}}, step: 4})';
  const page = await host.open(t, `${tag()}<script>${early}</script>${host.script}`);
  const element = await settled(page);
  await page.waitForFunction((element) => element.step === 4 && element.plan.accepted.length === 9, element);
  await element.evaluate(
    (element, link) => element.setAttribute("link", link),
    await toLink({ generator: { payments: 6 } }),
  );
  await page.waitForFunction((element) => element.state === "ready" && element.plan.accepted.length === 6, element);
});
