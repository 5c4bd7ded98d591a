// How the policies do on generated traffic, and how a backtest's time grows. Prints Markdown tables.
// `quality` or `time` as an argument runs only that part.
import { generated, memory, printRow, startTable, time, wasm } from "./solver-wasm.mjs";

const SEEDS = [1, 2, 3, 4, 5];
const PERIOD = 1000;
const POLICIES = /** @type {const} */ (["fitted", "last-plan", "cap"]);
const PRICES = { channel: 0, capital: 4, fee_rate: 0.2, fee_base: 1 };
const REFILLS = { refill_rate: 0.03, refill_base: 2 };

/** @typedef {import("../web/wasm/doublestar.js").Scenario} Scenario */

/** @param {number} seed @param {object} settings */
const generator = (seed, settings = {}) => ({ seed, payments: 4 * PERIOD, clusters: 4, cluster_size: 4, ...settings });

/** @param {object} settings */
const listed = (settings) => wasm.toScenario(wasm.prepare({ generator: settings }), true).transactions ?? [];

/** @type {Record<string, (seed: number) => Scenario>} */
const TRAFFIC = {
  Steady: (seed) => ({ generator: generator(seed), costs: PRICES }),
  "Steady, refills": (seed) => ({ generator: generator(seed), costs: { ...PRICES, ...REFILLS } }),
  Shops: (seed) => ({ generator: generator(seed, { one_way: 0.4 }), costs: PRICES }),
  "Shops, refills": (seed) => ({ generator: generator(seed, { one_way: 0.4 }), costs: { ...PRICES, ...REFILLS } }),
  "Mixed fees": (seed) => {
    // The amounts of another seed serve as fee rates, with a mean of 0.2.
    const rates = listed(generator(seed + 100, { amounts: "pareto", mean_amount: 0.2 }));
    const withFee = listed(generator(seed)).map((paid, index) => ({ ...paid, fee: paid.amount * rates[index].amount }));
    return { transactions: withFee, costs: { capital: PRICES.capital } };
  },
  Shifting: (seed) => {
    // A few parties make most payments, and they are others in every period.
    const payments = listed(generator(seed, { clusters: 1, cluster_size: 100, skew: 1.5 }));
    const renamed = (/** @type {string} */ name, /** @type {number} */ index) =>
      `p${(Number(name.slice(1)) + 25 * Math.floor(index / PERIOD)) % 100}`;
    const moved = payments.map((paid, at) => ({ ...paid, from: renamed(paid.from, at), to: renamed(paid.to, at) }));
    return { transactions: moved, costs: PRICES, topology: "star" };
  },
};

/** @param {number[]} shares */
function spread(shares) {
  const [mean, least, most] = [
    shares.reduce((a, b) => a + b) / shares.length,
    Math.min(...shares),
    Math.max(...shares),
  ];
  return `${Math.round(100 * mean)} (${Math.round(100 * least)}–${Math.round(100 * most)})`;
}

function quality() {
  startTable("Traffic", ...POLICIES.map((policy) => `\`${policy}\``), "Bound");
  for (const [name, scenarioOf] of Object.entries(TRAFFIC)) {
    const rows = SEEDS.map((seed) => {
      const { policies, bound, nothing } = wasm.backtestChart(wasm.prepare(scenarioOf(seed)), PERIOD);
      return [...policies, bound].map(({ line }) => line[line.length - 1] / nothing[nothing.length - 1]);
    });
    printRow(name, ...rows[0].map((_, column) => spread(rows.map((row) => row[column]))));
  }
}

function growth() {
  startTable("Payments", "Periods of 1,000", "Growth", "Ten periods", "Growth", "Wasm memory");
  let before;
  for (const payments of [10_000, 100_000, 1_000_000]) {
    const costs = { ...PRICES, ...REFILLS, channel: 30 };
    const times = [PERIOD, payments / 10].map((period) => {
      const prepared = wasm.prepare({ ...generated(payments), costs: { ...costs, capital: payments / PERIOD } });
      const start = process.cpuUsage();
      wasm.backtest(prepared, period, "fitted");
      return process.cpuUsage(start).user / 1e6;
    });
    printRow(
      payments.toLocaleString("en"),
      ...times.flatMap((seconds, index) => [time(seconds), before ? `${(seconds / before[index]).toFixed(1)}×` : ""]),
      `${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`,
    );
    before = times;
  }
}

// The engine optimises wasm only once it has run.
wasm.backtest(wasm.prepare(TRAFFIC["Shops, refills"](0)), PERIOD, "fitted");
if (process.argv[2] !== "time") quality();
if (process.argv[2] !== "quality") growth();
