// The solver beside HiGHS and minilp, all in wasm, on the same instances. Prints Markdown tables.
//
//   node bench/solver.mjs [--table NAME] [--sizes 300,1000] [--seeds N] [--stepped] [--minilp] [FILE ...]
//
// The tables are relaxation, plans, integers and dragging, and on request auto. A file is any that `read` takes.
// Generated amounts have no common step, unless `--stepped` leaves them as the generator rounds them.
// All solvers are warm, and start from nothing. HiGHS's time leaves out reading its model, while ours includes
// taking in the payments and building the lanes.
import { solveWithHighs } from "../tests/support/highs.mjs";
import {
  commandLine,
  excess,
  generated,
  mean,
  meanAndWorst,
  median,
  percent,
  printRow,
  rowsOf,
  startTable,
  time,
  timed,
  wasm,
} from "./solver-wasm.mjs";

/** @typedef {import("../web/wasm/doublestar.js").Prepared} Prepared */
/** @typedef {import("../web/wasm/doublestar.js").Solution} Solution */

const SIZES = [300, 1000, 10_000];
const TIME_FOR_HIGHS = 20;
/** Past these, one solve takes minutes. `--minilp` lifts the first. */
const MOST_PAYMENTS = { minilp: 3000, highs: 30_000 };
const HIGHS_SOLVERS = [{ solver: "simplex" }, { solver: "ipm", run_crossover: "off" }];
/** A drag halves or doubles the price of capital, in this many moves. */
const MOVES = 4;

/** @param {Prepared} prepared @param {object} settings */
const withSettings = (prepared, settings) => ({ ...prepared, settings: { ...prepared.settings, ...settings } });

/** HiGHS on a solution's tree. @param {Prepared} prepared @param {Solution} solution */
function highsFor(prepared, { network: { ends }, summary }) {
  const { names } = prepared.traffic;
  const channels = [...ends].flatMap((party, side) => (side % 2 ? [] : [[names[party], names[ends[side + 1]]]]));
  const scenario = { ...wasm.toScenario(prepared, true), topology: { channels } };
  const plan = { ...summary, channels: channels.map(([a, b]) => ({ a, b })) };
  return (/** @type {object} */ options) => solveWithHighs(scenario, plan, options);
}

/** The seconds that each solver takes, once they are seen to agree. @param {Prepared} prepared @param {boolean} withMinilp */
async function relax(prepared, withMinilp) {
  const solution = wasm.solve(withSettings(prepared, { effort: 0 }), false);
  const [highs, { connected, cost }] = [highsFor(prepared, solution), solution.summary];
  const ours = (/** @type {boolean} */ bySimplex) =>
    median(() => timed(() => wasm.relaxation(prepared, solution.network, bySimplex)));
  const prices = await ours(false);
  const others = [];
  for (const options of HIGHS_SOLVERS) {
    const { total, seconds } = await median(() => highs(options));
    others.push({ result: [total - (connected ? cost.channels : 0)], seconds });
  }
  if (withMinilp) others.push(await ours(true));
  const [low, high] = prices.result;
  for (const optimum of others.map(({ result }) => result[0])) {
    const agrees = low <= optimum * (1 + 1e-6) && optimum <= high * (1 + 1e-6) && high <= low * 1.001;
    if (!agrees) throw new Error(`the prices give ${low} to ${high}, and another solver ${optimum}`);
  }
  return [prices, ...others].map(({ seconds }) => seconds);
}

/** The same prices, with that of capital multiplied. @param {Prepared} prepared @param {Solution} solution @param {number} multiple */
function repriced(prepared, { summary: { costs, interest, own_fees } }, multiple) {
  const { channel, capital, fee_rate, fee_base } = costs;
  const locking = interest === undefined ? { capital: capital * multiple } : { interest: interest * multiple };
  return withSettings(prepared, { costs: { channel, ...locking, ...(!own_fees && { fee_rate, fee_base }) } });
}

/** As on the page: each move starts from the plan before. @param {Prepared} prepared */
function drags(prepared) {
  const first = wasm.solve(prepared, false);
  return [1 / 2, 2].map((end) => {
    const { result: last, seconds } = timed(() => {
      let shown = first;
      for (let move = 1; move <= MOVES; move++) {
        const moved = withSettings(repriced(prepared, first, end ** (move / MOVES)), { effort: 0 });
        shown = wasm.redraft(moved, shown.network, shown.accepted, false);
      }
      return shown;
    });
    const final = timed(() => wasm.solve(repriced(prepared, first, end), false));
    return [seconds / MOVES, final.seconds, excess(last.summary.cost.total, final.result.summary.cost.total)];
  });
}

/** @param {number[][]} rows */
const columnsOf = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

const { values, positionals } = commandLine({ table: { type: "string" }, minilp: { type: "boolean" } });
const asked = /** @type {typeof values & { table?: string, minilp?: boolean }} */ (values);

/** @type {Record<string, { seeds: number, usesHighs?: true, headings: string[], cells(scenarios: Prepared[], size: number): Promise<string[]> }>} */
const TABLES = {
  relaxation: {
    seeds: 3,
    usesHighs: true,
    headings: [
      "Duals",
      "HiGHS simplex",
      "HiGHS interior",
      "minilp",
      "Faster than HiGHS",
      "At the least",
      "Faster than minilp",
    ],
    async cells(scenarios, size) {
      const runs = [];
      for (const prepared of scenarios) runs.push(await relax(prepared, asked.minilp || size <= MOST_PAYMENTS.minilp));
      const [prices, simplex, interior, minilp] = columnsOf(runs).map(mean);
      const least = Math.min(...runs.map(([prices, simplex, interior]) => Math.min(simplex, interior) / prices));
      const ratios = [Math.min(simplex, interior) / prices, least, minilp / prices];
      return [
        ...[prices, simplex, interior, minilp].map((seconds) => (seconds ? time(seconds) : "not run")),
        ...ratios.map((ratio) => (ratio ? `${ratio.toFixed(ratio < 10 ? 1 : 0)}×` : "")),
      ];
    },
  },
  plans: {
    seeds: 8,
    headings: ["`best`, with bounds", "Mean gap", "Worst gap"],
    async cells(scenarios) {
      const runs = scenarios.map((prepared) => timed(() => wasm.solve(prepared, false).summary));
      const gaps = runs.map(({ result: { cost, bounds } }) => excess(cost.total, bounds.this_topology));
      return [time(mean(runs.map(({ seconds }) => seconds))), ...meanAndWorst(gaps)];
    },
  },
  integers: {
    seeds: 3,
    usesHighs: true,
    headings: ["`best`, with bounds", "HiGHS's time", "HiGHS's plan above `best`", "At the least"],
    async cells(scenarios) {
      const runs = [];
      for (const prepared of scenarios) {
        const { result, seconds } = await median(() => timed(() => wasm.solve(prepared, false)));
        const highs = await highsFor(prepared, result)({ whole: true, time_limit: TIME_FOR_HIGHS * seconds });
        runs.push([seconds, highs.seconds, excess(highs.total, result.summary.cost.total)]);
      }
      const [ours, theirs, above] = columnsOf(runs);
      const shares = [mean(above), Math.min(...above)];
      return [
        time(mean(ours)),
        time(mean(theirs)),
        ...shares.map((share) => (share < Infinity ? percent(share) : "none found")),
      ];
    },
  },
  dragging: {
    seeds: 3,
    headings: ["One move", "The final plan", "Dragged plan above the final, mean", "Worst"],
    async cells(scenarios) {
      const [move, final, above] = columnsOf(scenarios.flatMap(drags));
      return [time(mean(move)), time(mean(final)), ...meanAndWorst(above)];
    },
  },
  auto: {
    seeds: 3,
    headings: ["Time over the double star's", "Mean saving", "Least", "Most"],
    async cells(scenarios) {
      const runs = scenarios.map((prepared) => {
        const [plain, auto] = ["double-star", "auto"].map((topology) =>
          timed(() => wasm.solve(withSettings(prepared, { topology }), false).summary.cost.total),
        );
        return [auto.seconds / plain.seconds, -excess(auto.result, plain.result)];
      });
      const [times, savings] = columnsOf(runs);
      return [
        `${mean(times).toFixed(1)}×`,
        ...[mean(savings), Math.min(...savings), Math.max(...savings)].map(percent),
      ];
    },
  },
};

/** The engine optimises wasm only once it has run. */
async function warmUp() {
  const prepared = wasm.prepare(generated(400, 0));
  for (let round = 0; round < 2; round++) await relax(prepared, true);
  await highsFor(prepared, wasm.solve(prepared, false))({ whole: true, time_limit: 1 });
}

const names = asked.table ? [asked.table] : Object.keys(TABLES).filter((name) => name !== "auto");
if (!names.every((name) => Object.hasOwn(TABLES, name)))
  throw new Error(`the tables are ${Object.keys(TABLES).join(", ")}`);
if (names.some((name) => TABLES[name].usesHighs)) await warmUp();
for (const { seeds, usesHighs, headings, cells } of names.map((name) => TABLES[name])) {
  startTable("Payments", "Seeds", ...headings);
  for await (const { name, size, scenarios } of rowsOf(
    asked,
    positionals,
    new Map(SIZES.map((size) => [size, seeds])),
  )) {
    const skipped = usesHighs && size > MOST_PAYMENTS.highs;
    printRow(name, `${scenarios.length}`, ...(skipped ? headings.map(() => "not run") : await cells(scenarios, size)));
  }
}
