import assert from "node:assert/strict";
import { test } from "node:test";
import { button, gainsByStep, groupedPayments, host, replanning, SMALL, stepOf } from "../support/playground.mjs";
import { site } from "../support/site.mjs";
import {
  assertSays,
  caseOf,
  explained,
  fundsOf,
  inPart,
  numbersIn,
  openLesson,
  openStill,
  sum,
  textOf,
} from "../support/teaching.mjs";

const COSTS = { channel: 1, capital: 0.5, fee_rate: 0.25, fee_base: 2 };

/** Checks a payment's reason against two replays, and says which kind it was. */
async function checkReason(page, { plan: { channels, costs }, transactions, accepted }, payment) {
  const explainer = await explained(page, payment);
  const [sentence, tradeOff] = await Promise.all([0, 1].map((at) => textOf(explainer.locator(".words p").nth(at))));
  const [decision, cause] = sentence.split(/(?<=\.) /);
  const { from, to, amount } = transactions[payment];
  assert.match(decision, new RegExp(` ${from} pays ${to} ${amount}: ${accepted[payment] ? "accepted" : "rejected"}`));

  const reversed = accepted.with(payment, !accepted[payment]);
  const [now, then] = [accepted, reversed].map((decisions) => fundsOf(channels, transactions, decisions));
  const changes = channels.map(({ a }) => then[a] - now[a]);
  const [funds, fee] = [sum(changes), costs.fee_rate * amount + costs.fee_base];
  const total = costs.capital * funds + (accepted[payment] ? fee : -fee);
  const parts = funds === 0 ? [] : [Math.abs(funds), Math.abs(costs.capital * funds)];
  const inOrder = funds < 0 === accepted[payment] ? [...parts, fee] : [fee, ...parts];
  assertSays(tradeOff, funds === 0 || total === 0 ? inOrder : [...inOrder, Math.abs(total)]);
  if (funds !== 0) assert.match(tradeOff, funds > 0 ? /lock [\d,]+ more/ : /free \d/);
  if (funds !== 0 && total !== 0) assert.match(tradeOff, total > 0 ? /a loss of/ : /a gain of/);

  const kind = `${accepted[payment] ? "accepted" : "rejected"} ${Math.sign(funds)}`;
  /** What an end of a channel would hold after `count` payments, with the funds as they are. */
  const held = ({ a }, end, decisions, count) =>
    netGain(channels, a, transactions, accepted).opening[end === a ? 0 : 1] +
    (end === a ? 1 : -1) * netGain(channels, a, transactions.slice(0, count), decisions).last;
  const dry = routeOf(channels, from, to).find(([channel, end]) => held(channel, end, accepted, payment) < amount);
  if (dry) {
    const [{ a, b }, end] = dry;
    const has = held(dry[0], end, accepted, payment);
    assert.equal(
      cause.replace(/(?<=\d),/g, ""),
      `${end} holds ${has > 0 ? `only ${has}` : "nothing"} in the channel ${a}–${b}.`,
    );
    return [kind, "dry"];
  }
  const extreme = (funds < 0 ? Math.min : Math.max)(...changes);
  const named = channels.findIndex(({ a, b }) => cause.includes(` ${a}–${b}`));
  if (extreme === 0 || (extreme < 0 && !accepted[payment])) {
    assert.match(cause, accepted[payment] ? /locked anyway/ : /There are funds for it/);
    return [kind];
  }
  assert.equal(changes[named], extreme, cause);
  if (extreme < 0) {
    assert.match(cause, funds < extreme ? /extra funds above all in/ : /extra funds in/);
    return [kind];
  }
  const [, drained] = cause.match(
    accepted[payment]
      ? /^It replenishes .* without it, (\w+) would/
      : /^It fits now, but the plan foresees that it would leave (\w+)/,
  );
  const [short, at] = numbersIn(cause);
  assert.equal(held(channels[named], drained, reversed, at), -short, cause);
  return [kind, accepted[payment] ? "refills" : "short later"];
}

/** Each channel from one party to another, with its paying end. */
function routeOf(channels, from, to) {
  const toRoot = (party) =>
    channels.filter(({ a }) => a === party).flatMap((channel) => [channel, ...toRoot(channel.b)]);
  const [up, down] = [toRoot(from), toRoot(to).reverse()];
  return [
    ...up.filter((channel) => !down.includes(channel)).map((channel) => [channel, channel.a]),
    ...down.filter((channel) => !up.includes(channel)).map((channel) => [channel, channel.b]),
  ];
}

function netGain(channels, end, transactions, accepted) {
  const sums = gainsByStep(channels, transactions, accepted)[end];
  return {
    last: sums.at(-1),
    opening: [-sums.reduce((a, b) => Math.min(a, b)), sums.reduce((a, b) => Math.max(a, b))],
  };
}

test("each reason is the difference between two replays, also after decisions by hand", async (t) => {
  const transactions = groupedPayments(36);
  // Decisions that no solver would make reach every kind of sentence.
  const flips = [...transactions.keys()].filter((at) => at % 3 === 0).map((payment) => ({ payment, accept: false }));
  const scenario = { transactions, costs: COSTS, topology: "double-star", method: "accept-all", flips };
  const page = await openStill(site, t, scenario);
  const shown = await caseOf(page);
  const kinds = new Set();
  for (const payment of transactions.keys())
    for (const kind of await checkReason(page, shown, payment)) kinds.add(kind);
  assert.equal(kinds.size, 9, [...kinds].join());

  await replanning(page, () => button(page, "Reject it instead").click());
  await checkReason(page, await caseOf(page), 35);
  assert.match(await textOf(page.locator("ds-explainer .prose")), /rejected by hand\./);
});

test("a reason's links lead to the payment and the channel that it names", async (t) => {
  const transactions = [
    { from: "Ana", to: "Ben", amount: 10 },
    { from: "Ana", to: "Ben", amount: 30 },
  ];
  const topology = { root: "Ben", channels: [["Ana", "Ben"]] };
  const flips = [{ payment: 0, accept: false }];
  const page = await openStill(site, t, { transactions, topology, method: "accept-all", flips });
  const explainer = await explained(page, 0);
  await button(explainer, "#2").press("Enter");
  assert.equal(await stepOf(page), 2);
  assert.equal(await explainer.locator(".words:focus").count(), 1);
  await button(await explained(page, 1), "Ana–Ben").press("Enter");
  await page.locator("ds-channels h3", { hasText: "Ana–Ben" }).waitFor();
});

/** Algorithm 1 as the paper prints it, but with a payment that the LP accepts whole kept out of the heap. */
function rounded({ plan: { channels }, transactions, shares }) {
  const ranges = fundsOf(
    channels,
    inPart(transactions, shares),
    shares.map(() => true),
  );
  const capacity = (party) =>
    Math.max(
      ranges[party],
      ...transactions.filter(({ from, to }) => from === party || to === party).map(({ amount }) => amount),
    );
  const sides = {};
  return transactions.map(({ from, to, amount }, payment) => {
    const m = Math.min(capacity(from), capacity(to));
    const threshold = ((Math.sqrt(3) - 1) / 2) * m;
    const [own, other] = [from + to, to + from].map(
      (key) => (sides[key] ??= { held: (Math.sqrt(3) / 2) * m, heap: [] }),
    );
    const move = (gain) => ([own.held, other.held] = [own.held + gain, other.held - gain]);
    const [before, taken, undone] = [[own.held, other.held], shares[payment] * amount, []];
    let rule = shares[payment] < Math.sqrt(3) / (Math.sqrt(3) + 1) ? "Weak" : "Strong";
    if (own.held - (amount - taken) >= threshold) rule = "Covered";
    if (shares[payment] === 1) rule = "Whole";
    move(rule === "Weak" ? taken : taken - amount);
    if (rule === "Strong") own.heap.push(payment);
    own.heap.sort((a, b) => transactions[a].amount - transactions[b].amount);
    for (const overdrawn = own.held < 0; overdrawn && own.held < threshold; ) {
      undone.push(own.heap.pop());
      move(transactions[undone.at(-1)].amount);
    }
    for (const side of [own, other]) if (side.held >= threshold) side.heap = [];
    return { rule, threshold, before, after: [own.held, other.held], undone };
  });
}

test("the paper's card follows Algorithm 1 through every rule", async (t) => {
  const page = await openStill(site, t, SMALL);
  await openLesson(page, "reserves");
  const shown = await caseOf(page);
  const steps = rounded(shown);
  for (const [payment, { rule, threshold, before, after, undone }] of steps.entries()) {
    const card = (await explained(page, payment)).locator(".paper");
    assertSays(await textOf(card.locator("h3").first()), [Math.round(100 * shown.shares[payment])]);
    const reserves = await card
      .locator(".reserves")
      .evaluate((grid) => [...grid.children].map((cell) => cell.textContent));
    assertSays(reserves.join(" "), [...before, ...after, threshold]);
    assert.match(await textOf(card.locator(".verdict")), new RegExp(`^${rule}:`));
    const undoneAt = steps.findIndex((step) => step.undone.includes(payment));
    const returned = sum(undone.map((index) => shown.transactions[index].amount));
    const noted =
      undone.length > 0
        ? [returned - after[0], ...undone.map((index) => index + 1), returned]
        : undoneAt < 0
          ? []
          : [undoneAt + 1];
    assertSays((await card.locator(".heap").allTextContents()).join(), noted);
    assert.equal(shown.accepted[payment], rule !== "Weak" && undoneAt < 0);
  }
  assert.equal(new Set(steps.map(({ rule }) => rule)).size, 4);
  assert.ok(steps.some(({ undone }) => undone.length > 0));
});

test("a transport's path follows real payments, and accounts for the change in the LP's share", async (t) => {
  const generator = { seed: 1, clusters: 5, cluster_size: 5, payments: 600, crossing: 0.25, amounts: "uniform" };
  const page = await openStill(site, t, { generator, method: "paper", topology: "double-star" });
  const { transactions, shares } = await caseOf(page);
  const card = page.locator("ds-explainer .paper");
  // The linear program leaves rounding dust in some shares, which is no quantity.
  const dusty = [...shares.keys()].filter((at) => [shares[at], 1 - shares[at]].some((part) => part > 0 && part < 1e-9));
  for (const at of [6, ...dusty.slice(0, 3)])
    assert.doesNotMatch(await textOf((await explained(page, at)).locator(".paper")), /\de-\d/);
  // The sum needs a payment all of whose paths are drawn.
  let payment = 0;
  await explained(page, payment);
  while ((await card.locator(".transport", { hasNotText: "other path" }).count()) === 0)
    await explained(page, ++payment);
  const paths = await card
    .locator(".paths li")
    .evaluateAll((items) =>
      items.map((item) => [...item.querySelectorAll("b, .arrow")].map((part) => part.textContent.replace(/\s+/g, " "))),
    );
  let moved = 0;
  for (const path of paths) {
    for (let at = 1; at < path.length; at += 2) {
      const [amount, number = payment + 1] = numbersIn(path[at]);
      const { from, to } = transactions[number - 1];
      const raised = path[at].includes("more");
      assert.deepEqual([path[at - 1], path[at + 1]], raised ? [from, to] : [to, from]);
      if (number === payment + 1) moved += raised ? amount : -amount;
    }
  }
  const [afterwards] = numbersIn(await textOf(card.getByText(/After transport|The LP accepts/).last()));
  assert.ok(Math.abs(afterwards - 100 * (shares[payment] + moved / transactions[payment].amount)) <= 1);
});

test("among 100,000 payments, reasons are true and come in batches, and the channel chart stays small", async (t) => {
  const generator = { clusters: 1, cluster_size: 3, payments: 100_000, crossing: 0 };
  const page = await openStill(site, t, { generator, costs: COSTS, topology: "star", method: "paper", effort: 0 });
  await page.getByRole("tab", { name: "Channels" }).click();
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.asked = [];
    Worker.prototype.postMessage = function (request) {
      window.asked.push(request.name);
      postMessage.call(this, request);
    };
  });
  const shown = await caseOf(page);
  for (const payment of [99_999, 51_200]) await checkReason(page, shown, payment);
  const requests = () => page.evaluate(() => window.asked.filter((name) => /reversals|paperTrace/.test(name)).length);
  const before = await requests();
  for (let payment = 51_201; payment < 51_600; payment += 57) await explained(page, payment);
  await host(page).evaluate(({ store: { playback } }) => {
    playback.setSpeed(1000);
    playback.play();
  });
  await page.getByText("Pause or slow down to see why.").waitFor();
  await page.waitForFunction(() => document.querySelector("doublestar-playground").step > 53_000);
  assert.ok(before > 0);
  assert.equal(await requests(), before);
  const drawn = await page.locator("ds-balance .plot").evaluate((plot) => plot.outerHTML.length);
  assert.ok(drawn < 100_000, `${drawn} characters`);
});
