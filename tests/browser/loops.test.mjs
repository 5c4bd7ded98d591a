// Networks with loops on the page, and three tasks from courses, each set from a blank page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { run, solve } from "../../pkg/node.js";
import { ready } from "../support/browser.mjs";
import { button, fromHeader, host, painted, planOf, replanning, SMALL, scenarioOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import { assertFitsAndIsAccessible } from "../support/study.mjs";
import { assertSays, openStill, sum, textOf } from "../support/teaching.mjs";

const seek = (page, step) => host(page).evaluate((element, step) => element.seek(step), step);
const caption = (page, text) => page.locator("ds-caption").getByText(text).waitFor();
const pictureAt = (page, time) =>
  page.locator("ds-network").evaluate((view, time) => view.display.scene.moving({ ...view.drawn, time }), time);

/** Does something in the editor, where the picture is another element, and waits for its plan. */
async function editing(page, act) {
  const before = await host(page).evaluateHandle(({ store }) => ({ store, shown: store.shown }));
  await act();
  await page.waitForFunction(({ store, shown }) => store.shown !== shown && store.status === "ready", before);
}

/** Draws a ring whose channels all start with these balances, and enters payments such as "Ana Cai 8". */
async function drawRing(page, names, balances, payments) {
  await editing(page, () => fromHeader(page, "New"));
  await page.getByLabel("A new party").and(page.locator(":focus")).waitFor();
  for (const name of names) {
    await page.keyboard.type(name);
    await editing(page, () => page.keyboard.press("Enter"));
  }
  await button(page, "Channels").click();
  for (const [at, name] of names.entries()) {
    await button(page, name).click();
    await editing(page, () => button(page, names[(at + 1) % names.length]).click());
  }
  await button(page, "Balances").click();
  await button(page, `Set the balances of ${names[0]}–${names[1]}`).click();
  for (const end of [0, 1]) await page.getByLabel(`${names[end]} holds`).fill(String(balances[end]));
  await editing(page, () => button(page, "Set balances").click());
  await button(page, "Payments").click();
  for (const [from, to, amount] of payments.map((payment) => payment.split(" "))) {
    for (const name of [from, to]) await button(page, name).click();
    await page.getByLabel(`${from} pays ${to}`).fill(amount);
    await editing(page, () => button(page, "Add payment").click());
  }
}

async function linkIn(page, label) {
  const field = page.getByRole("textbox", { name: label, exact: true });
  await page.waitForFunction((field) => field.value.includes("#"), await field.elementHandle());
  return field.inputValue();
}

test("a ring of five where a payment has two routes: it splits, rejoins, and fails at a cut", async (t) => {
  const page = await openStill(site, t, SMALL);
  await drawRing(page, ["Ana", "Ben", "Cai", "Dev", "Eva"], [5, 5], ["Ana Cai 8", "Ana Cai 3"]);
  await button(page, "Done").click();
  await seek(page, 1);
  await caption(page, "accepted, split over 2 routes");
  await painted(page);
  const coins = (shapes) => shapes.filter(({ kind, stroke }) => kind === "disc" && stroke === "#fbfaf6").length;
  assert.deepEqual([coins(await pictureAt(page, 0.4)), coins(await pictureAt(page, 1))], [2, 1]);
  await seek(page, 2);
  await caption(page, "Ana can send only 2 in all");
  const lit = (await pictureAt(page, 2)).filter(({ stroke, opacity }) => stroke === "#c4302f" && opacity === 0.45);
  assert.equal(lit.length, 2);
  assert.equal(await button(page, "Accept it instead").count(), 0);
  await host(page).evaluate((element) => element.flip(1));
  await page.getByRole("alert").getByText("Payment 2 cannot be accepted").waitFor();
  await button(page, "Dismiss").click();
  await assertFitsAndIsAccessible(page);
});

test("rebalancing in a circle is set, played, handed in and marked", async (t) => {
  const page = await openStill(site, t, SMALL);
  await drawRing(page, ["Ana", "Ben", "Cai"], [3, 7], ["Ana Ben 8"]);
  await button(page, "Set as an exercise").click();
  await page.getByRole("alert").getByText("already solved").waitFor();
  await page.getByRole("radio", { name: /^Play it live/ }).check();
  await page.getByLabel("A payment may be split").uncheck();
  const exercise = await linkIn(page, "Link for the class");

  const student = await site.open(exercise.slice(exercise.indexOf("#")), { reducedMotion: "reduce" });
  t.after(() => student.close());
  await student.getByText("No single route holds enough").waitFor();
  assert.equal(await button(student, /Split/).count(), 0);
  await assertFitsAndIsAccessible(student);
  await button(student, /Rebalance 5 round Ana → Cai → Ben → Ana, then send it directly/).click();
  await button(student, "Check").click();
  await student.getByText("Right: that is the best possible").waitFor();
  await button(student, "Hand in").click();
  const answer = await linkIn(student, "Your answer");

  await page.keyboard.press("Escape");
  await fromHeader(page, "Mark answers");
  await page.getByLabel("The exercise’s own link").fill(exercise);
  await page.getByLabel("The class’s links").fill(`Ida ${answer}\nJon ${exercise}`);
  await button(page, "Mark").click();
  await page.getByText("That was reached by 1 of 2 answers").waitFor();
});

test("100 parties on a power-law graph, with given capacities and 1,000 unit payments, plot their success rate", async (t) => {
  const page = await openStill(site, t, SMALL);
  await editing(page, () => fromHeader(page, "New"));
  await replanning(page, () => button(page, "Generate payments and a network").click());
  const generator = page.locator("ds-generator");
  const type = (label, value) =>
    replanning(page, async () => {
      await generator.getByLabel(label, { exact: true }).fill(String(value));
      await page.keyboard.press("Enter");
    });
  const choose = (name, label) =>
    replanning(page, () => generator.getByLabel(name, { exact: true }).selectOption({ label }));
  await choose("Amounts", "All equal");
  await type("Mean amount", 1);
  await choose("Channels", "A power-law network");
  await type("Capacity of a channel", 4);
  await type("Groups", 1);
  await type("Parties in a group", 100);
  await type("Payments", 1000);
  await button(page, "Live").click();
  await page.getByRole("img", { name: "The success rate, payment by payment" }).waitFor();
  const scenario = await scenarioOf(page);
  const { accepted } = await run(scenario);
  assert.deepEqual([scenario.topology, accepted.length], [{ shape: "power-law", capacity: 4 }, 1000]);
  assert.ok(sum(accepted) < 990);
  assertSays(await textOf(page.locator("ds-first-come .total")), [Math.round(sum(accepted) / 10)]);
  await painted(page);
  assert.equal(await page.locator("ds-network").evaluate(({ projection }) => projection.nodes.size), 100);
});

test("the mesh is the library's, says what it saves, and funds a flip anew", async (t) => {
  const scenario = { generator: { payments: 80, clusters: 2, cluster_size: 4 } };
  const page = await openStill(site, t, scenario);
  const stars = (await planOf(page)).cost.total;
  await replanning(page, () => button(page, "Mesh").click());
  const plan = await planOf(page);
  assert.deepEqual(plan, await solve({ ...scenario, topology: "mesh" }));
  const [saved, total] = (await textOf(page.locator("ds-topology .saving")))
    .match(/[\d,.]+\d/g)
    .map((text) => Number(text.replace(",", "")));
  assert.ok(
    plan.channels.length > 7 &&
      Math.abs(saved - 100 * (1 - plan.cost.total / stars)) <= 0.5 &&
      Math.abs(total - stars) <= 0.5,
  );
  await seek(page, plan.accepted.indexOf(false) + 1);
  const loss = page.locator("ds-caption").getByText(/a loss of/);
  const foretold = (await textOf(loss)).match(/loss of ([\d.]*\d)/)[1];
  await replanning(page, () => button(page, "Accept it instead").click());
  await page.getByText(`you pay ${foretold} more`).waitFor();
});

test("Live keeps the network, the funds and the prices, travels in a link, and is left by Back", async (t) => {
  const page = await openStill(site, t, { generator: { payments: 60 }, effort: 0 });
  const [scenario, { cost }] = [await scenarioOf(page), await planOf(page)];
  await page.waitForFunction(() => location.hash !== "");
  const address = page.url();
  await button(page, "Live").click();
  const live = await run(scenario);
  assert.ok(live.cost.total > cost.total);
  assertSays(await textOf(page.getByText("It costs")), [live.cost.total, live.cost.total - cost.total]);
  assert.deepEqual(
    [await scenarioOf(page), await host(page).evaluate(({ store }) => [...store.played.accepted].map(Boolean))],
    [scenario, live.accepted],
  );
  await page.waitForURL((url) => url.href !== address);
  await page.reload();
  await page.locator("ds-first-come .total").waitFor();
  await page.goBack();
  await ready(page);
  await page.getByText("How close is that to the best?").waitFor();
});

test("a network is uploaded beside payments, or alone, and a large one shows what is near the payment", async (t) => {
  const page = await openStill(site, t, SMALL);
  const file = (text) => ({ name: "channels.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await fromHeader(page, "Upload");
  await page.getByLabel("Or paste rows").fill("from,to,amount\nAna,Cai,6");
  await button(page, "Preview").click();
  await page.getByLabel("Network file").setInputFiles(file("a,b,capacity\nIda,Jon,8\n"));
  await page.getByRole("alert").getByText(/Ana/).waitFor();
  assert.ok(await button(page, "Use these payments").isDisabled());
  await button(page, "Remove the network").click();
  await page.getByLabel("Network file").setInputFiles(file("a,b,capacity\nAna,Ben,8\nBen,Cai,8\nAna,Cai,8\n"));
  await page.getByText("3 channels among 3 parties, with balances").waitFor();
  await replanning(page, () => button(page, "Use these payments").click());
  assert.deepEqual((await planOf(page)).accepted, [true]);

  const rows = Array.from(
    { length: 900 },
    (_, at) => `n${at % 300},n${((at % 300) + [1, 17, 60][Math.floor(at / 300)]) % 300},100`,
  );
  await fromHeader(page, "Upload");
  await page.getByLabel("Network file").setInputFiles(file(["a,b,capacity", ...rows].join("\n")));
  await replanning(page, () => button(page, "Use it with generated payments").click());
  await page.getByText("Only some channels").waitFor();
  await seek(page, 5);
  await painted(page);
  const drawn = await page
    .locator("ds-network")
    .evaluate(({ projection: { nodes, shown } }) =>
      [...nodes.keys()].map((party) => shown.prepared.traffic.names[party]),
    );
  const route = (await run(await scenarioOf(page))).routes[4][0].path;
  assert.ok(
    drawn.length < 60 && [route[0], route.at(-1)].every((name) => drawn.includes(name)),
    `${route} in ${drawn}`,
  );
});

test("an exercise of decisions on given balances tells what does not fit, and is solved by a rejection", async (t) => {
  const pay = (amount) => ({ from: "a", to: "c", amount });
  const page = await openStill(site, t, {
    exercise: { task: "decisions" },
    costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 1 },
    topology: {
      channels: [
        ["a", "b", 3, 0],
        ["b", "c", 3, 0],
        ["a", "c", 3, 0],
      ],
    },
    transactions: [6, 2, 2].map(pay),
  });
  assert.equal(await page.getByText("Does not fit").count(), 2);
  await button(page, "Check").click();
  await button(page, "Give me a hint").click();
  await page.getByText("Try rejecting payment 1. That saves 1.").waitFor();
  await replanning(page, () => page.getByRole("switch", { name: "Payment 1" }).click());
  await button(page, "Check").click();
  await page.getByText("Right: that is the best possible").waitFor();
});

test("a first example that rejects everything is offered a price that makes the plan choose", async (t) => {
  const payments = ["Ana Ben 10", "Ben Cai 20", "Cai Ana 5", "Ana Cai 30"].map((text) => text.split(" "));
  const transactions = payments.map(([from, to, amount]) => ({ from, to, amount: Number(amount) }));
  const page = await openStill(site, t, {
    transactions,
    costs: { channel: 5, capital: 1, fee_rate: 0.1, fee_base: 0 },
  });
  await button(page, "Open the editor").click();
  await page.getByText("the plan rejects every payment").waitFor();
  await editing(page, () => button(page, "Find a price that makes it choose").click());
  assert.equal(new Set((await planOf(page)).accepted).size, 2);
});
