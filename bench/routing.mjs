// Payments on a given network with no foresight, beside NetworkX by the same rule.
//
//   node bench/routing.mjs NETWORK
//
// NETWORK is any file of funded channels that `--network` reads. Set PYTHON to an interpreter that has networkx.
// We are timed from the scenario to every payment's routes, through the JavaScript library. NetworkX is given its CPU
// time for the payments alone, which leaves out reading them and building its graph.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { generate, readNetwork, run } from "../pkg/node.js";
import { median, percent, printRow, startTable, time } from "./solver-wasm.mjs";

const SIZES = [100_000, 300_000, 1_000_000];
const MEAN_AMOUNT = 50_000;

/** Between random parties, with lognormal amounts. @param {string[]} parties @param {number} payments */
async function traffic(parties, payments) {
  const settings = { payments, clusters: 1, cluster_size: parties.length, mean_amount: MEAN_AMOUNT };
  const { transactions = [], parties: own = [] } = await generate(settings);
  const names = [...new Set([...own, ...transactions.flatMap(({ from, to }) => [from, to])])];
  const renamed = new Map(names.map((name, at) => [name, parties[at]]));
  return transactions.map(({ from, to, amount }) => ({
    from: renamed.get(from) ?? from,
    to: renamed.get(to) ?? to,
    amount,
  }));
}

/** @param {object} scenario @returns {{version: string, seconds: number, rate: number, search: string}} */
function inNetworkX(scenario) {
  const script = fileURLToPath(new URL("routing.py", import.meta.url));
  const options = /** @type {const} */ ({ input: JSON.stringify(scenario), encoding: "utf8" });
  return JSON.parse(execFileSync(process.env.PYTHON ?? "python3", [script], options));
}

/** @param {string} file */
async function compare(file) {
  const { scenario: network } = await readNetwork(readFileSync(file));
  const { channels } = /** @type {{channels: [string, string][]}} */ (network.topology);
  const parties = [...new Set(channels.flatMap((channel) => channel.slice(0, 2)))];
  const count = new Intl.NumberFormat("en").format;
  startTable(
    `${count(parties.length)} parties, ${count(channels.length)} channels`,
    "Payments",
    "Fit",
    "Time",
    "For each payment",
    "Ratio",
  );
  let first = 0;
  /** @param {string} name @param {number} size @param {{seconds: number, rate: number}} measured */
  const print = (name, size, { seconds, rate }) => {
    first ||= seconds / size;
    printRow(
      name,
      count(size),
      percent(rate),
      time(seconds),
      `${((1e6 * seconds) / size).toFixed(1)} µs`,
      (seconds / size / first).toFixed(2),
    );
  };
  for (const size of SIZES) {
    const scenario = { topology: network.topology, transactions: await traffic(parties, size) };
    for (const routing of /** @type {const} */ (["single", "split"])) {
      const measured = await median(async () => {
        const start = performance.now();
        const { success } = await run(scenario, { routing });
        return { seconds: (performance.now() - start) / 1000, rate: success[success.length - 1].so_far };
      });
      print(`\`${routing}\``, size, measured);
    }
    if (size !== SIZES[0]) continue;
    const theirs = inNetworkX(scenario);
    print(`NetworkX ${theirs.version}, single routes by \`${theirs.search}\``, size, theirs);
  }
}

if (process.argv[2]) await compare(process.argv[2]);
else {
  console.error("Usage: node bench/routing.mjs NETWORK");
  process.exitCode = 2;
}
