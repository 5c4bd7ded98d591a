// How the solver's time, gap and memory grow with the payments. Prints a Markdown table.
//
//   node bench/scaling.mjs [--sizes 10000,100000] [--seeds N] [--stepped] [FILE ...]
//
// Sizes run smallest first in one process, so its peak resident size is that of the size just solved.
import {
  commandLine,
  excess,
  mean,
  meanAndWorst,
  memory,
  printRow,
  rowsOf,
  startTable,
  time,
  timed,
  wasm,
} from "./solver-wasm.mjs";

const SEEDS = new Map([
  [10_000, 3],
  [100_000, 3],
  [1_000_000, 1],
]);

const { values, positionals } = commandLine();
startTable(
  "Payments",
  "Seeds",
  "Relaxation",
  "`best`, with bounds",
  "For each payment",
  "Mean gap",
  "Worst gap",
  "Wasm memory",
  "Whole process",
);
for await (const { name, size, scenarios } of rowsOf(values, positionals, SEEDS)) {
  const runs = scenarios.map((prepared) => {
    const { result, seconds } = timed(() => wasm.solve(prepared, false));
    const { cost, bounds } = result.summary;
    const relaxing = timed(() => wasm.relaxation(prepared, result.network, false)).seconds;
    return { seconds, relaxing, gap: excess(cost.total, bounds.this_topology) };
  });
  const seconds = mean(runs.map(({ seconds }) => seconds));
  printRow(
    name,
    `${runs.length}`,
    time(mean(runs.map(({ relaxing }) => relaxing))),
    time(seconds),
    `${((1e6 * seconds) / size).toFixed(0)} µs`,
    ...meanAndWorst(runs.map(({ gap }) => gap)),
    ...[memory.buffer.byteLength, 1024 * process.resourceUsage().maxRSS].map(
      (bytes) => `${(bytes / 1e6).toFixed(0)} MB`,
    ),
  );
}
