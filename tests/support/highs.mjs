// A plan's problem for HiGHS, written from the names in its channels, with none of the solver's code.
import loadHighs from "highs";

/** For each channel, the payments that cross it: their indices, and what they move from `a` to `b`. */
export function crossingsOf({ transactions }, { channels }) {
  const above = new Map(channels.map(({ a, b }) => [a, b]));
  const ancestors = (party) => (above.has(party) ? [party, ...ancestors(above.get(party))] : []);
  const lanes = new Map(channels.map(({ a }) => [a, []]));
  for (const [index, { from, to, amount }] of transactions.entries()) {
    const [up, down] = [ancestors(from), ancestors(to)];
    for (const party of up) if (!down.includes(party)) lanes.get(party).push({ index, moved: amount });
    for (const party of down) if (!up.includes(party)) lanes.get(party).push({ index, moved: -amount });
  }
  return [...lanes.values()];
}

/** In CPLEX's LP format: a balance for each crossing, chained by equalities, and a rejected share for each payment. */
function modelOf(scenario, plan, { whole, roomForLargest }) {
  const { capital, fee_rate, fee_base } = plan.costs;
  const rejected = scenario.transactions.map((_, index) => `r${index}`);
  const terms = scenario.transactions.map(({ amount }, index) => `${fee_rate * amount + fee_base} r${index}`);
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
    if (roomForLargest) bounds.push(`c${lane} >= ${Math.max(0, ...crossings.map(({ moved }) => Math.abs(moved)))}`);
  }
  const integers = whole ? ["Generals", ...rejected] : [];
  return ["Minimize", terms.join("\n + "), "Subject To", ...rows, "Bounds", ...bounds, ...integers, "End"].join("\n");
}

/** Solves on the plan's channels. The total includes opening them, and is infinite if nothing was found in time. */
export async function solveWithHighs(scenario, plan, { whole = false, roomForLargest = false, ...options } = {}) {
  const highs = await loadHighs();
  const model = modelOf(scenario, plan, { whole, roomForLargest });
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(model, { output_flag: false, ...options });
  const seconds = (performance.now() - start) / 1000;
  return { total: plan.cost.channels + ObjectiveValue, optimal: Status === "Optimal", seconds };
}
