import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, cli } from "../support/cli.mjs";
import { NODE, WITHOUT_FEES } from "../support/forwards.mjs";

const attempt = (line, scenario = NODE) => cli([...line.split(" "), "-"], JSON.stringify(scenario));
const printed = (line, scenario) => attempt(line, scenario).stdout;
const planOf = (flags, scenario) => JSON.parse(printed(`solve ${flags} --json`, scenario));

test("solve leads with a sentence that is true of the plan", () => {
  const untimed = { ...NODE, transactions: NODE.transactions.map(({ time, ...payment }) => payment) };
  const mostlyDear = { ...NODE, transactions: [NODE.transactions[0], ...Array(10).fill(NODE.transactions[1])] };
  for (const [line, sentence, scenario] of [
    ["solve", "At 1% a year, 2 of your 4 channels pay for their funds, on just 1 of 11 payments.", mostlyDear],
    ["solve", "At 1% a year, 2 of your 4 channels pay for their funds."],
    ["solve --channel-cost 5sat", "At 1% a year, 2 of your 4 channels cover their costs."],
    ["solve --interest 3% --method exact", "At 3% a year, none of your 4 channels pays for its funds."],
    ["solve --method reject-all", "At 1% a year, this plan opens none of your 4 channels."],
    ["solve --method accept-all", "At 1% a year, your 4 channels earn 1,969 sat less than they cost under this plan."],
    ["solve --connected yes", "At 1% a year, your 4 channels earn 30 sat more than they cost under this plan."],
    ["solve --capital-cost 1%", "At these prices, 2 of your 4 channels pay for their funds.", untimed],
    [
      "solve",
      "At 1% a year, the one channel pays for its funds.",
      { version: 1, transactions: [NODE.transactions[0], { ...NODE.transactions[1], from: "b", to: "a" }] },
    ],
  ]) {
    assert.equal(printed(line, scenario).split("\n")[0], sentence);
  }
});

test("the statement gives the account, the rates, each channel and its limits", () => {
  const text = printed("statement");
  for (const line of [
    /Funds needed +2,000 sat +202,000 sat/,
    /Fees earned +50 sat +51 sat/,
    /Left +30 sat +−1,969 sat/,
    /Break-even rate, a year +2.5% +0.025%/,
    /hindsight, on the payments that the node did carry/,
    /1% +30 sat +2 channels +█* ← this rate/,
    /longer than most +1 of 1 +1,000 +25 +0 +1,000 +2.5%/,
    /c +0 of 1 .* Its payments bring 1 sat, and carrying them costs 1,000 sat/,
  ]) {
    assert.match(text, line);
  }
  const { plan, curve } = JSON.parse(printed("statement --json"));
  assert.equal(plan.left, 30);
  assert.equal(curve.find(({ interest }) => interest === 0.01).left, 30);
});

test("the CSV has no float dust and no formula", () => {
  const transactions = [0.1, 0.2].map((amount, at) => ({ ...NODE.transactions[at], from: "a", to: "b", amount }));
  const [head, first] = printed("statement --csv", { ...NODE, transactions }).split("\n");
  assert.equal(head, "channel,a,b,open,payments,accepted,volume,fees,peer_funds,your_funds,yield,left_out");
  assert.equal(first, `"'${NODE.labels.a}",a,hub,true,2,2,0.3,25.5,0.3,0,85,`);
});

test("invented prices are called so, and never given a unit", () => {
  const report = printed("solve --interest 1% --fee-rate 200ppm", WITHOUT_FEES);
  assert.match(report, /^Total cost [\d,.]+ at invented prices/);
  assert.match(report, /not money. For real ones, give --channel-cost, --fee-base\n/);
  const statement = printed("statement", WITHOUT_FEES);
  assert.match(statement, /^At invented prices/);
  assert.doesNotMatch(statement, /(Fees earned|Left) .*sat/);
  const dragged = { ...WITHOUT_FEES, costs: { channel: 1, capital: 1, fee_rate: 1, fee_base: 1, invented: true } };
  assert.equal(planOf("--interest 1%", dragged).costs_chosen, true);
  assert.equal(planOf("--interest 1% --fee-rate 0 --fee-base 0 --channel-cost 0", dragged).costs_chosen, false);
});

test("each bound says what it holds for", () => {
  assert.match(printed("solve"), /on any subset of these channels, [\d,.]+ on any network\n/);
  assert.match(printed("solve --connected yes"), /on these channels, [\d,.]+ on any network that connects everyone/);
});

test("prices are given in their own words, and replace their counterparts", () => {
  const inWei = { ...NODE, unit: "wei", costs: { capital: 5 } };
  const { costs, own_fees } = planOf("--interest 0.07% --fee-rate 200ppm --fee-base 3 --channel-cost 0.002ETH", inWei);
  assert.deepEqual([costs, own_fees], [{ channel: 2e15, capital: 0.0007, fee_rate: 0.0002, fee_base: 3 }, false]);
  const back = planOf("--capital-cost 0.5 --own-fees", { ...NODE, costs: { interest: 0.02, fee_rate: 1 } });
  assert.deepEqual([back.costs.capital, back.interest, back.own_fees], [0.5, undefined, true]);
  assertRefused(attempt("solve --interest 1% --capital-cost 1"), /--interest or --capital-cost, not both/);
  assertRefused(attempt("solve --interest %"), /--interest needs a number, which may end in % or ppm/);
  assertRefused(attempt("solve --channel-cost 5ETH"), /may end in sat/);
  assertRefused(attempt("solve --own-fees", WITHOUT_FEES), /needs payments that have fees/);
});
