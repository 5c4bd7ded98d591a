// A plan's problem for HiGHS, written from the names in its channels, with none of the solver's code.
import loadHighs from "highs";

/** Each party's parent, by name. Where channels are optional, a plan lists only those that it opens, so the scenario gives its tree, lower ends first. */
function parentsOf({ topology }, { channels, connected }) {
  if (connected) return new Map(channels.map(({ a, b }) => [a, b]));
  if (!topology?.channels) throw new Error("with optional channels, the scenario must give its tree");
  return new Map(topology.channels);
}

/** For each channel, the payments that cross it: their indices, and what they move from `a` to `b`. */
export function crossingsOf(scenario, plan) {
  const [above, { transactions }] = [parentsOf(scenario, plan), scenario];
  const ancestors = (party) => (above.has(party) ? [party, ...ancestors(above.get(party))] : []);
  const lanes = new Map([...above.keys()].map((party) => [party, []]));
  for (const [index, { from, to, amount }] of transactions.entries()) {
    const [up, down] = [ancestors(from), ancestors(to)];
    for (const party of up) if (!down.includes(party)) lanes.get(party).push({ index, moved: amount });
    for (const party of down) if (!up.includes(party)) lanes.get(party).push({ index, moved: -amount });
  }
  return [...lanes.values()];
}

/**
 * In CPLEX's LP format: a balance for each crossing, chained by equalities, and a rejected share for each payment.
 * An optional channel is open as far as the most accepted of its payments.
 */
function modelOf(scenario, plan, { whole, roomForLargest }) {
  const { channel, capital, fee_rate, fee_base } = plan.costs;
  const rejected = scenario.transactions.map((_, index) => `r${index}`);
  const lost = ({ amount, fee }) => (plan.own_fees ? fee : fee_rate * amount + fee_base);
  const terms = scenario.transactions.map((payment, index) => `${lost(payment)} r${index}`);
  const bounds = rejected.map((share) => `0 <= ${share} <= 1`);
  const rows = [];
  for (const [lane, crossings] of crossingsOf(scenario, plan).entries()) {
    const balance = (step) => `b${lane}_${step}`;
    terms.push(`${capital} c${lane}`);
    rows.push(`${balance(0)} - c${lane} <= 0`);
    for (const [step, { index, moved }] of crossings.entries()) {
      rows.push(
        `${balance(step + 1)} - ${balance(step)} ${moved < 0 ? "-" : "+"} ${Math.abs(moved)} r${index} = ${moved}`,
      );
      rows.push(`${balance(step + 1)} - c${lane} <= 0`);
    }
    if (!plan.connected && channel > 0) {
      terms.push(`${channel} o${lane}`);
      for (const { index } of crossings) rows.push(`o${lane} + r${index} >= 1`);
    }
    if (roomForLargest) bounds.push(`c${lane} >= ${Math.max(0, ...crossings.map(({ moved }) => Math.abs(moved)))}`);
  }
  const integers = whole ? ["Generals", ...rejected] : [];
  return ["Minimize", terms.join("\n + "), "Subject To", ...rows, "Bounds", ...bounds, ...integers, "End"].join("\n");
}

/** One instance serves every solve, so that the engine has optimised its code after the first few. */
let loading;

/**
 * Solves on the plan's tree, from nothing each time. The total includes opening channels, and is infinite if nothing
 * was found in time. The seconds leave out reading the model.
 */
export async function solveWithHighs(scenario, plan, { whole = false, roomForLargest = false, ...options } = {}) {
  loading ??= loadHighs();
  const highs = await loading;
  return highs.withModel({ format: "lp", data: modelOf(scenario, plan, { whole, roomForLargest }) }, (model) => {
    model.options.set({ output_flag: false, ...options });
    const start = performance.now();
    const { modelStatus } = model.run();
    const seconds = (performance.now() - start) / 1000;
    const total = (plan.connected ? plan.cost.channels : 0) + model.getObjectiveValue();
    return { total, optimal: modelStatus === highs.constants.modelStatus.optimal, seconds };
  });
}
