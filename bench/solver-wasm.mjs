// The shipped wasm with its internal exports, and the instances that the solver's benchmarks share.
import { readFileSync } from "node:fs";
import * as exports from "../web/wasm/doublestar.js";

export const wasm = exports;
export const { memory } = wasm.initSync({ module: readFileSync(new URL("../pkg/doublestar.wasm", import.meta.url)) });

/** A double star of 36 parties, with the costs that are chosen by default. @param {number} payments */
export const generated = (payments) => ({ generator: { payments, clusters: 6, cluster_size: 6 } });

/**
 * The result of `work`, with the median time of some runs.
 * @template T
 * @param {number} runs
 * @param {() => T} work
 */
export function timed(runs, work) {
  const all = Array.from({ length: runs }, () => {
    const start = performance.now();
    return { result: work(), seconds: (performance.now() - start) / 1000 };
  });
  return all.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** @param {number} seconds */
export const time = (seconds) => `${Number(seconds.toPrecision(3))} s`;

/** @param {string[]} headings */
export function startTable(...headings) {
  console.log(`\n| ${headings.join(" | ")} |\n| --- |${" ---: |".repeat(headings.length - 1)}`);
}

/** @param {string[]} cells */
export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

// The engine optimises wasm only once it has run.
wasm.solve(wasm.prepare(generated(2000)), false);
