// The solver beside HiGHS and minilp, all in wasm, on the same instances. Prints Markdown tables.
//
//   node bench/solver.mjs [SCENARIO.json ...]
//
// HiGHS is timed from the text of its model, by dual simplex and by interior point without crossover.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { solveWithHighs } from "../tests/support/highs.mjs";
import { generated, printRow, startTable, time, timed, wasm } from "./solver-wasm.mjs";

const TIME_FOR_HIGHS = 20;

const files = process.argv.slice(2).map((file) => [basename(file), JSON.parse(readFileSync(file, "utf8"))]);
const named =
  files.length > 0 ? files : [300, 1000, 10_000].map((size) => [size.toLocaleString("en"), generated(size)]);
const instances = named.map(([name, settings]) => {
  const prepared = wasm.prepare(settings);
  const { result, seconds } = timed(3, () => wasm.solve(prepared, false));
  return {
    name,
    prepared,
    scenario: wasm.toScenario(prepared, true),
    parent: result.parent,
    plan: result.summary,
    seconds,
  };
});

/** @param {number} ratio */
const excess = (ratio) =>
  Number.isFinite(ratio) ? `${(100 * (ratio - 1)).toFixed(2).replace("-0.00", "0.00")}%` : "none found";

startTable(
  "Payments",
  "Prices",
  "HiGHS simplex",
  "HiGHS interior",
  "minilp",
  "Faster than HiGHS",
  "Faster than minilp",
);
for (const instance of instances) {
  const { name, prepared, scenario, parent, plan } = instance;
  const prices = timed(7, () => wasm.relaxation(prepared, parent, false));
  const simplex = await solveWithHighs(scenario, plan, { solver: "simplex" });
  const interior = await solveWithHighs(scenario, plan, { solver: "ipm", run_crossover: "off" });
  const minilp = timed(1, () => wasm.relaxation(prepared, parent, true));
  const [bound, cost] = prices.result;
  for (const optimum of [simplex.total - plan.cost.channels, interior.total - plan.cost.channels, minilp.result[0]]) {
    const agrees = bound <= optimum * (1 + 1e-6) && optimum <= cost * (1 + 1e-6) && cost <= bound * 1.001;
    if (!agrees) throw new Error(`${name}: the prices give ${bound} to ${cost}, and another solver ${optimum}`);
  }
  instance.relaxation = simplex.total;
  const ratios = [Math.min(simplex.seconds, interior.seconds), minilp.seconds].map((other) => other / prices.seconds);
  const times = [prices, simplex, interior, minilp].map(({ seconds }) => time(seconds));
  printRow(name, ...times, ...ratios.map((ratio) => `${ratio.toFixed(0)}×`));
}

startTable(
  "Payments",
  "`best`, with bounds",
  "Above the relaxation",
  "Above its bound",
  "HiGHS's time",
  "HiGHS's plan above `best`",
);
for (const { name, scenario, plan, seconds, relaxation } of instances) {
  const highs = await solveWithHighs(scenario, plan, { whole: true, time_limit: TIME_FOR_HIGHS * seconds });
  const gaps = [relaxation, plan.bounds.this_topology].map((bound) => excess(plan.cost.total / bound));
  printRow(name, time(seconds), ...gaps, time(highs.seconds), excess(highs.total / plan.cost.total));
}
