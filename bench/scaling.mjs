// How the solver's time and memory grow with the payments. Prints a Markdown table.
// Sizes run smallest first in one process, so its peak resident size is that of the size just solved.
import { generated, memory, printRow, startTable, time, timed, wasm } from "./solver-wasm.mjs";

const RUNS = new Map([
  [10_000, 5],
  [100_000, 3],
  [1_000_000, 1],
]);

startTable(
  "Payments",
  "Relaxation",
  "Growth",
  "`best`, with bounds",
  "Growth",
  "Above its bound",
  "Wasm memory",
  "Whole process",
);
let before;
for (const [payments, runs] of RUNS) {
  const prepared = wasm.prepare(generated(payments));
  const best = timed(runs, () => wasm.solve(prepared, false));
  const times = [timed(runs, () => wasm.relaxation(prepared, best.result.parent, false)).seconds, best.seconds];
  const { cost, bounds } = best.result.summary;
  printRow(
    payments.toLocaleString("en"),
    ...times.flatMap((seconds, index) => [time(seconds), before ? `${(seconds / before[index]).toFixed(1)}×` : ""]),
    `${(100 * (cost.total / bounds.this_topology - 1)).toFixed(1)}%`,
    ...[memory.buffer.byteLength, 1024 * process.resourceUsage().maxRSS].map(
      (bytes) => `${(bytes / 1e6).toFixed(0)} MB`,
    ),
  );
  before = times;
}
