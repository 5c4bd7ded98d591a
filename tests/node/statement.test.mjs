import assert from "node:assert/strict";
import { test } from "node:test";
import { statement } from "../../pkg/node.js";
import { assertRefused, cli } from "../support/cli.mjs";
import { NODE, WITHOUT_FEES } from "../support/forwards.mjs";

const attempt = (line, scenario = NODE) => cli([...line.split(" "), "-"], JSON.stringify(scenario));
const printed = (line, scenario) => attempt(line, scenario).stdout;
const planOf = (flags, scenario) => JSON.parse(printed(`solve ${flags} --json`, scenario));

const GROUP = { ...NODE, topology: "star", centre: "b", labels: undefined };
const mostlyDear = (scenario) => ({
  ...scenario,
  transactions: [NODE.transactions[0], ...Array(10).fill(NODE.transactions[1])],
});

test("solve leads with what a node earned, and then a sentence that is true of the plan", () => {
  const untimed = { ...NODE, transactions: NODE.transactions.map(({ time, ...payment }) => payment) };
  const found = "a plan with foresight carries 1 of 2 forwards on 2 of your 4 channels, and earns";
  for (const [line, sentence, scenario] of [
    ["solve", `At 1% a year, ${found} 30 sat more than it costs.`],
    ["solve --channel-cost 5sat", `At 1% a year, ${found} 20 sat more than it costs.`],
    ["solve --capital-cost 1%", `At these prices, ${found} 30 sat more than it costs.`, untimed],
    ["solve", `At 1% a year, ${found.replace("1 of 2", "just 1 of 11")} 30 sat more than it costs.`, mostlyDear(NODE)],
    [
      "solve --interest 3% --method exact",
      "At 3% a year, no choice of forwards earns more than it costs, even with foresight.",
    ],
    ["solve --method reject-all", "At 1% a year, this plan carries no forward."],
    [
      "solve --method accept-all",
      "At 1% a year, this plan carries 2 of 2 forwards on your 4 channels, and earns 1,969 sat less than it costs.",
    ],
    [
      "solve --connected yes",
      "At 1% a year, this plan carries 1 of 2 forwards on your 4 channels, and earns 30 sat more than it costs.",
    ],
  ]) {
    const [first, second] = printed(line, scenario).split("\n");
    assert.match(first, /^Your node earned \d+ sat on \d+ forwards( in 365 days)?\.$/);
    assert.equal(second, sentence);
  }
  assert.match(
    printed("solve --interest 1% --fee-rate 1% --fee-base 0 --channel-cost 0"),
    /^At this fee rate, your node would have earned 1,010 sat/,
  );
});

test("where there is no node, the plan leads unless it carries next to nothing", () => {
  const pair = { version: 1, transactions: [NODE.transactions[0], { ...NODE.transactions[1], from: "b", to: "a" }] };
  for (const [line, lead, scenario] of [
    ["solve", /^At 1% a year, 1 of the 3 channels pays for its funds\.\n/, GROUP],
    ["solve --channel-cost 5sat", /^At 1% a year, 1 of the 3 channels covers its costs\.\n/, GROUP],
    ["solve", /^At 1% a year, the one channel pays for its funds\.\n/, pair],
    [
      "solve",
      /^At 1% a year, carrying all 11 payments earns 19,950 sat less than it costs\.\n.* just 1 of 11 /,
      mostlyDear(GROUP),
    ],
  ]) {
    assert.match(printed(line, scenario), lead);
  }
});

test("a node's statement tells what happened in every channel, and of foresight only when asked", () => {
  const text = printed("statement --interest-over use");
  for (const line of [
    /^Your node earned 51 sat on 2 forwards in 365 days/,
    /Least local balance needed +101,000 sat/,
    /Yield a year on both, while in use +0.31%/,
    /would cost 166 sat: 115\ssat more/,
    /2 channels drain: more went out than came in.\n +d +100,000 sat\n +b +1,000 sat/,
    /longer than most +1 +25 +30% +1,000 +0 +fills 1,000 +0 +1,000 +14 Nov 2023 +14 Nov 2023\n/,
    /d +1 +0.5 +0.0061% +0 +100K +drains 100K +100K +0 +13 Nov 2024 +13 Nov 2024\n/,
  ]) {
    assert.match(text, line);
  }
  assert.doesNotMatch(text, /This plan|–/);
  assert.match(printed("statement"), /over the whole period, those balances, your peers’ too, would cost 2,020 sat/);
});

test("with foresight it gives the account, the rates, each channel and its limits", () => {
  const text = printed("statement --foresight");
  for (const line of [
    /Funds needed +2,000 sat +202,000 sat/,
    /Fees earned +50 sat +51 sat/,
    /Left +30 sat +−1,969 sat/,
    /Break-even rate, a year +2.5% +0.025%/,
    /hindsight, on the forwards that the node did carry/,
    /1% +30 sat +2 channels +█* ← this rate/,
    /longer than most +1 of 1 +1,000 +25 +0 +1,000 +2.5%/,
    /c +0 of 1 .* Its forwards bring 1 sat, and this channel alone costs 1,000 sat/,
  ]) {
    assert.match(text, line);
  }
  const { plan, curve } = JSON.parse(printed("statement --json"));
  assert.equal(plan.left, 30);
  assert.equal(curve.find(({ interest }) => interest === 0.01).left, 30);
});

test("apart, three channels all lose where their two peers pay", () => {
  const legs = ["1,3,heron,otter", "3,2,otter,heron"];
  const rows = Array.from({ length: 18 }, (_, at) => `${1.74e9 + at * 1_728_000},${legs[at % 2]},1000000,1500`);
  const file = ["timestamp,chan_id_in,chan_id_out,alias_in,alias_out,amt_out,fee", ...rows].join("\n");
  const [apart, pooled] = [[], ["--by-peer"]].map((flags) => cli(["statement", "-", "--json", ...flags], file));
  assert.match(apart.stderr, /can be pooled \(--by-peer\)/);
  const [three, two] = [apart, pooled].map(({ stdout }) => JSON.parse(stdout));
  assert.deepEqual([three.channels.length, three.plan.channels, two.channels.length, two.plan.channels], [3, 0, 2, 2]);
  assert.match(cli(["statement", "-"], file).stdout, /heron \(1\) .*\n.*heron \(2\) /);
});

test("the CSV has no float dust and no formula, and its mark where a name needs one", () => {
  const transactions = [0.1, 0.2].map((amount, at) => ({ ...NODE.transactions[at], from: "a", to: "b", amount }));
  const [head, first] = printed("statement --csv", { ...NODE, transactions }).split("\n");
  assert.equal(
    head,
    "channel,a,b,open,payments,accepted,volume,fees,peer_funds,your_funds,yield,left_out,carried_in,carried_out,carried_net,carried_fees,carried_least_local,carried_least_remote,carried_first,carried_last,carried_yield",
  );
  assert.equal(
    first,
    `"'${NODE.labels.a}",a,hub,true,2,2,0.3,25.5,0.3,0,85,,0.3,0,0.3,25.5,0,0.3,1700000000,1731536000,85`,
  );
  const hidden = printed("statement --csv", { transactions: [{ from: "\u2068=1+1\u2069", to: "Zoë", amount: 5 }] });
  assert.match(hidden, /^\ufeffchannel,/);
  assert.doesNotMatch(hidden, /(^|,)"?=/m);
});

test("the library says when a statement's prices are invented", async () => {
  const chosen = await Promise.all([NODE, WITHOUT_FEES].map(async (it) => (await statement(it)).costs_chosen));
  assert.deepEqual(chosen, [false, true]);
});

test("beside a huge payment no optimum is claimed, and the report says why", () => {
  const transactions = [...NODE.transactions, { ...NODE.transactions[1], amount: 7e22, fee: 7e18 }];
  const report = printed("solve", { ...NODE, transactions });
  assert.match(report, /carries just 1 of 3 forwards .* earns 30 sat more/);
  assert.match(report, /not proven the optimum, since rounding hides the small payments/);
});

test("invented prices are called so, and never given a unit", () => {
  const report = printed("solve --interest 1% --fee-rate 200ppm", WITHOUT_FEES);
  assert.match(report, /^Total cost [\d,.]+ at invented prices/);
  assert.match(report, /not money. For real ones, give --channel-cost, --fee-base\n/);
  const statement = printed("statement --foresight", WITHOUT_FEES);
  assert.match(statement, /^At invented prices/);
  assert.doesNotMatch(statement, /(Fees earned|Left) .*sat/);
  const dragged = { ...WITHOUT_FEES, costs: { channel: 1, capital: 1, fee_rate: 1, fee_base: 1, invented: true } };
  assert.equal(planOf("--interest 1%", dragged).costs_chosen, true);
  const overUse = { ...dragged, costs: { ...dragged.costs, interest_over: "use" } };
  for (const scenario of [dragged, overUse])
    assert.equal(planOf("--interest 1% --fee-rate 0 --fee-base 0 --channel-cost 0", scenario).costs_chosen, false);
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
