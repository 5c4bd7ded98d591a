// The whole Lightning study in the shipped wasm, beside NetworkX's Louvain alone on the same users' graph.
//
//   node bench/lightning.mjs SNAPSHOT
//
// SNAPSHOT is the JSON of lnd's describegraph, plain or gzipped. Set PYTHON to an interpreter that has networkx.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const RUNS = 5;
const [snapshot, role] = process.argv.slice(2);

/**
 * @typedef {{seconds: number, peak: number, pairs: number, volume: number, modularity: number}} Measurement
 * @param {string} program
 * @param {string} script
 * @returns {Measurement & {version?: string}}
 */
function measure(program, script) {
  const args = [fileURLToPath(new URL(script, import.meta.url)), snapshot, "child"];
  return JSON.parse(execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

/** From a cold start: compiling the wasm, unpacking, reading, pairing and clustering, on all threads. */
async function study() {
  const { studyLightning } = await import("../pkg/node.js");
  const start = process.cpuUsage();
  const { pairs, volume, modularity } = await studyLightning(readFileSync(snapshot));
  const { user, system } = process.cpuUsage(start);
  const peak = process.resourceUsage().maxRSS * 1024;
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, peak, pairs, volume, modularity }));
}

function compare() {
  const runs = Array.from({ length: RUNS }, () => measure(process.execPath, "lightning.mjs"));
  const ours = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
  const theirs = measure(process.env.PYTHON ?? "python3", "lightning.py");
  if (ours.pairs !== theirs.pairs || Math.abs(ours.volume / theirs.volume - 1) > 1e-9)
    throw new Error(`the graphs differ: ${JSON.stringify({ ours, theirs })}`);
  /** @type {(name: string, found: Measurement) => string} */
  const row = (name, { seconds, peak, modularity }) =>
    `| ${name} | ${seconds.toFixed(2)} s | ${(seconds / ours.seconds).toFixed(1)} | ${Math.round(peak / 1e6)} MB | ${modularity.toFixed(4)} |`;
  console.log(
    `| ${ours.pairs.toLocaleString("en")} pairs of users | CPU time | Ratio | Process's peak memory | Modularity |`,
  );
  console.log("| --- | ---: | ---: | ---: | ---: |");
  console.log(row(`doublestar, the whole study (median of ${RUNS} cold starts)`, ours));
  console.log(row(`NetworkX ${theirs.version}, Louvain alone`, theirs));
}

if (!snapshot) {
  console.error("Usage: node bench/lightning.mjs SNAPSHOT");
  process.exitCode = 2;
} else if (role === "child") await study();
else compare();
