// The shipped wasm with its internal exports, and the instances that the solver's benchmarks share.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { read } from "../pkg/node.js";
import * as exports from "../web/wasm/doublestar.js";

export const wasm = exports;
export const { memory } = wasm.initSync({ module: readFileSync(new URL("../pkg/doublestar.wasm", import.meta.url)) });

/**
 * A double star of 36 parties, with the costs that are chosen by default.
 * @param {number} payments
 * @param {number} seed
 */
export const generated = (payments, seed) => ({ generator: { payments, seed, clusters: 6, cluster_size: 6 } });

/**
 * The generator rounds amounts to a step, which makes the dynamic programs exact. Real amounts have none, so this
 * spreads each over its step, in thousandths of it.
 * @param {import("../web/wasm/doublestar.js").Prepared} prepared
 * @param {number} seed
 */
function withoutStep({ settings, traffic }, seed) {
  let state = seed;
  const spread = (/** @type {number} */ amount) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.round(1000 * (amount - 0.5 + state / 2_147_483_647));
  };
  return {
    settings: { ...settings, generator: undefined },
    traffic: { ...traffic, amount: traffic.amount.map(spread) },
  };
}

/** Reads `--sizes`, `--seeds` and `--stepped`, and whatever `options` adds. @param {object} [options] */
export function commandLine(options) {
  const text = /** @type {const} */ ({ type: "string" });
  return parseArgs({
    allowPositionals: true,
    options: { sizes: text, seeds: text, stepped: { type: "boolean" }, ...options },
  });
}

/**
 * A table's rows, each with its prepared scenarios: one for each seed of a size, then one for each file.
 * With files, sizes come only if they are asked for.
 * @param {{ sizes?: string, seeds?: string, stepped?: boolean }} asked
 * @param {string[]} files
 * @param {Map<number, number>} usual How many seeds each size gets.
 */
export async function* rowsOf({ sizes, seeds, stepped }, files, usual) {
  for (const size of sizes?.split(",").map(Number) ?? (files.length > 0 ? [] : usual.keys())) {
    const length = Number(seeds ?? usual.get(size) ?? 1);
    const scenarios = Array.from({ length }, (_, index) => {
      const prepared = wasm.prepare(generated(size, index + 1));
      return stepped ? prepared : withoutStep(prepared, index + 1);
    });
    yield { name: size.toLocaleString("en"), size, scenarios };
  }
  for (const file of files) {
    const { scenario, transactions } = await read(readFileSync(file));
    const name = `${transactions.length.toLocaleString("en")} in ${basename(file)}`;
    yield { name, size: transactions.length, scenarios: [wasm.prepare(scenario)] };
  }
}

/** The result of `work`, with its time. @template T @param {() => T} work */
export function timed(work) {
  const start = performance.now();
  return { result: work(), seconds: (performance.now() - start) / 1000 };
}

/**
 * The median of up to 7 runs: as many as start within a second. Every solver is timed by this one rule.
 * @template {{ seconds: number }} T
 * @param {() => T | Promise<T>} run
 */
export async function median(run) {
  const runs = [];
  while (runs.length < 7 && sum(runs.map(({ seconds }) => seconds)) < 1) runs.push(await run());
  return runs.sort((a, b) => a.seconds - b.seconds)[(runs.length - 1) >> 1];
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;

/** How far one cost is above another, as a share. @param {number} cost @param {number} base */
export const excess = (cost, base) => (cost === base ? 0 : cost / base - 1);

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(2).replace("-0.00", "0.00")}%`;

/** @param {number[]} shares */
export const meanAndWorst = (shares) => [mean(shares), Math.max(...shares)].map(percent);

/** @param {number} seconds */
export const time = (seconds) => `${Number(seconds.toPrecision(3))} s`;

/** @param {string[]} headings */
export function startTable(...headings) {
  console.log(`\n| ${headings.join(" | ")} |\n| --- |${" ---: |".repeat(headings.length - 1)}`);
}

/** @param {string[]} cells */
export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

// The engine optimises wasm only once it has run.
wasm.solve(wasm.prepare(generated(2000, 0)), false);
