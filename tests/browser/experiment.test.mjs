import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { solve } from "../../pkg/node.js";
import { button, costOf, fromHeader, groupedPayments, host, SMALL } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertSays, numbersIn, openExperiment, openStill, sum } from "../support/teaching.mjs";

const METHODS = ["paper-reserves", "paper-replayed", "accept-all", "reject-all", "best"];

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download the data").click()]);
  const [head, ...rows] = readFileSync(await download.path(), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) =>
    Object.fromEntries(head.map((name, at) => [name, /^[\d.]+$/.test(row[at]) ? Number(row[at]) : row[at]])),
  );
}

const costsIn = ({ channel, capital, fee_rate, fee_base }) => ({ channel, capital, fee_rate, fee_base });

/** Where a line's marks, or a guarantee's corners, stand on the chart's own axis. */
function plotted(chart, selector, logarithmic) {
  return chart.evaluate(
    (chart, [selector, logarithmic]) => {
      const height = (element) => Number.parseFloat(element.getAttribute("y")) / 100;
      const top = [...chart.querySelectorAll("text[text-anchor=end]")].find((tick) => height(tick) === 0);
      const most = Number.parseFloat(top.textContent);
      const heights = [...chart.querySelectorAll(selector)].flatMap((element) =>
        element.matches("path")
          ? [...element.getAttribute("d").matchAll(/ ([\d.]+)/g)].map(([, y]) => Number(y))
          : [height(element)],
      );
      return heights.map((y) => (logarithmic ? most ** (1 - y) : 1 + (most - 1) * (1 - y)).toFixed(3)).join(" ");
    },
    [selector, logarithmic],
  );
}

test("the charts, the tables and the download agree, and a row can be solved again", async (t) => {
  const page = await openStill(site, t, SMALL);
  const view = await openExperiment(page, { Seeds: "3" });
  const rows = await downloaded(page);
  const values = [4, 9, 16, 25, 36, 49, 64];
  assert.equal(rows.length, values.length * 2 * 3 * METHODS.length);
  assert.ok(rows.every((row) => row.cost >= row.bound_this_topology * (1 - 1e-9) && row.parties === row.value));

  for (const [label, bound] of [
    ["Any network that connects everyone", "bound_any_topology"],
    ["These channels", "bound_this_topology"],
  ]) {
    await view.getByLabel("Lower bound for").selectOption({ label });
    for (const [name, topology] of [
      ["Star", "star"],
      ["Double star", "double-star"],
    ]) {
      const card = view.getByRole("region", { name, exact: true });
      for (const [column, method] of METHODS.entries()) {
        const trials = (value) =>
          rows.filter((row) => row.topology === topology && row.method === method && row.value === value);
        const means = values.map((value) => sum(trials(value).map((row) => row.cost / row[bound])) / 3);
        assertSays((await card.locator(`td:nth-child(${column + 2})`).allTextContents()).join(" "), means);
        assertSays(await plotted(card.locator(".whole"), `.${method} > svg[y]`, true), means);
        assertSays(await plotted(card.locator(".close"), `.${method} > svg[y]`, false), column === 0 ? [] : means);
      }
      assertSays(
        await plotted(card.locator(".whole"), ".linear", true),
        values.map((p) => 1 + (p - 1) * Math.sqrt(3)),
      );
      assertSays(await plotted(card.locator(".whole"), ".root", true), values.map(Math.sqrt));
    }
  }

  const row = rows.findLast(({ value, method }) => value === 16 && method === "paper-reserves");
  const { seed, payments, crossing, topology, effort } = row;
  const generator = { seed, payments, crossing, clusters: 4, cluster_size: 4 };
  const { cost, paper } = await solve({
    generator,
    topology,
    effort,
    clusters: 4,
    costs: costsIn(row),
    method: "paper",
  });
  assert.ok(Math.abs(cost.channels + cost.rejection + paper.provisioned + paper.top_up - row.cost) < 1e-6);
});

test("a cost is swept over the playground's own payments, and follows when they change", async (t) => {
  const costs = { channel: 2, capital: 1, fee_rate: 0.4, fee_base: 3 };
  const page = await openStill(site, t, { transactions: groupedPayments(30), costs, topology: "star" });
  const view = await openExperiment(page, { Sweep: "Rejection fee per unit" });
  for (const transactions of [groupedPayments(30), groupedPayments(45)]) {
    const scenario = { transactions, costs, topology: "star", method: "accept-all" };
    const { channels } = await host(page).evaluate((element, scenario) => element.load(scenario), scenario);
    await view.getByText(`The playground’s ${transactions.length} payments`).waitFor();
    const rows = (await downloaded(page)).filter(
      ({ topology, method }) => topology === "star" && method.endsWith("-all"),
    );
    assert.equal(rows.length, 14);
    for (const row of rows) {
      assert.deepEqual(costsIn(row), { ...costs, fee_rate: 0.4 * row.value });
      const decisions = transactions.map(() => row.method === "accept-all");
      assert.ok(Math.abs(row.cost - costOf({ channels, costs: costsIn(row) }, transactions, decisions)) < 1e-6);
    }
  }
});

test("the crossing share is swept, a finished sweep is kept, and a long one can be cancelled", async (t) => {
  const page = await openStill(site, t, SMALL);
  const view = await openExperiment(page, { Sweep: "Share that crosses clusters" });
  const rows = await downloaded(page);
  assert.deepEqual([...new Set(rows.map(({ crossing }) => crossing))], [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  assert.deepEqual(
    numbersIn((await view.locator("tbody").first().locator("th").allTextContents()).join(" ")),
    [0, 10, 20, 30, 40, 50, 60],
  );
  await fromHeader(page, "Playground");
  await fromHeader(page, "Experiment");
  assert.deepEqual(await downloaded(page), rows);

  for (const [name, label] of [
    ["Seeds", "10"],
    ["Search effort", "4×"],
    ["Payments per party", "100"],
  ]) {
    await view.getByLabel(name, { exact: true }).selectOption({ label });
  }
  await button(view, "Cancel").click();
  await button(view, "Start again").waitFor();
  assert.equal(await view.locator("[aria-busy=true]").count(), 0);
});

test("trials run on every core, and give the same data as on one", async (t) => {
  const results = [];
  for (const cores of [1, 5]) {
    const page = await openStill(site, t, SMALL);
    await page.evaluate((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    // Counted in the page, since a busy machine may end one worker before it reports another.
    await page.evaluate(() => {
      const [{ postMessage, terminate }, working] = [Worker.prototype, new Set()];
      Worker.prototype.postMessage = function (...message) {
        window.most = Math.max(window.most ?? 0, working.add(this).size);
        postMessage.apply(this, message);
      };
      Worker.prototype.terminate = function () {
        working.delete(this);
        terminate.call(this);
      };
    });
    await openExperiment(page, { Sweep: "Cost of locking a unit" });
    results.push({ rows: await downloaded(page), most: await page.evaluate(() => window.most) });
  }
  assert.deepEqual(results[1].rows, results[0].rows);
  assert.ok(results[1].most >= 5, `at most ${results[1].most} workers ran`);
});
