// The page's way of solving, on the real wasm.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as wasm from "../../web/wasm/doublestar.js";
import { importSource } from "../support/source.mjs";

const { solveInParts } = await importSource("engine/solve-parts.ts");
wasm.initSync({ module: readFileSync(new URL("../../pkg/doublestar.wasm", import.meta.url)) });

const operations = { ...wasm };
const run = async (name, args) => operations[name](...args);
const options = { signal: new AbortController().signal, report() {} };

for (const [kind, settings] of Object.entries({
  "a double star": {},
  "a tree that is searched for": { topology: "auto" },
  "optional channels": { connected: false },
  "one channel, where both bounds meet": { generator: { payments: 60, clusters: 1, cluster_size: 2 } },
})) {
  test(`on ${kind}, every method's solution is the same on one worker and on three`, async () => {
    for (const [seed, method] of ["best", "exact", "paper", "accept-all", "reject-all"].entries()) {
      const generator = { seed, payments: 70, clusters: 2, cluster_size: 4, ...settings.generator };
      const prepared = wasm.prepare({ ...settings, generator, method, effort: 0.03 });
      const [one, three] = await Promise.all([1, 3].map((workers) => solveInParts(run, prepared, workers, options)));
      assert.deepEqual(three, one, method);
    }
  });
}
