// The command line on generated gossip archives of two sizes, plain and packed. It needs Linux, `bzip2` and 2 GB of disk.
//
//   node bench/lightning-archive.mjs
//
// The network has the mainnet's size. Its signatures are random, as real ones are, which is what makes bzip2 slow.
// Three days of updates repeat, so that each is packed only once, as one stream of many.
import { execFileSync, spawnSync } from "node:child_process";
import { randomFillSync } from "node:crypto";
import { appendFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/shell.mjs";
import { announcement, HEADER, update } from "../tests/support/gossip.mjs";
import { scratch } from "../tests/support/scratch.mjs";

const [HUBS, USERS, CHANNELS] = [5_000, 7_000, 60_000];
const DAYS = ["2023-09-01", "2023-09-02", "2023-09-03"];
const SIZES = [0.1e9, 1e9];
/** Linux's own figure for the peak, since `maxRSS` starts from that of the parent process. */
const USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from "node:fs";
  process.on("exit", () => {
    const [, kilobytes] = /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"));
    const { user, system } = process.cpuUsage();
    console.error(JSON.stringify({ seconds: (user + system) / 1e6, peak: kilobytes * 1024 }));
  });`)}`;

/** Each user is on one of 400 hubs, and the hubs are in a ring with chords. @param {number} channel */
function endsOf(channel) {
  if (channel < USERS) return [channel % 400, HUBS + channel];
  return [channel % HUBS, (channel + Math.floor(channel / HUBS) ** 2) % HUBS];
}

/** The announcements, and then each day's updates. */
function parts() {
  const channels = [...Array(CHANNELS).keys()];
  const announced = channels.map((channel) => announcement(channel, endsOf(channel), randomFillSync));
  const updates = (/** @type {string} */ date) =>
    channels.flatMap((channel) => [0, 1].map((end) => update(channel, end, { date, rate: channel }, randomFillSync)));
  return [[HEADER, ...announced], ...DAYS.map(updates)].map((messages) => Buffer.concat(messages));
}

/** @param {string} path @returns {{seconds: number, peak: number}} */
function measure(path) {
  const args = ["--import", USAGE, "pkg/cli.js", "lightning", path, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  if (status !== 0 || JSON.parse(stdout).users !== USERS) throw new Error(`the study went wrong: ${stderr}`);
  return JSON.parse(stderr);
}

const megabytes = (/** @type {number} */ bytes) => `${Math.round(bytes / 1e6).toLocaleString("en")} MB`;
const plain = parts();
const packed = plain.map((input) => execFileSync("bzip2", { input, maxBuffer: 2 ** 26 }));
const path = join(scratch(), "archive");
console.log("| Archive | File | CPU time | Ratio | Peak memory |\n| --- | ---: | ---: | ---: | ---: |");
let first;
for (const [name, [announced, ...days]] of Object.entries({ plain, bzip2: packed })) {
  for (const size of SIZES) {
    const rounds = Math.ceil((size - plain[0].length) / plain[1].length);
    appendFileSync(path, announced);
    for (let round = 0; round < rounds; round++) appendFileSync(path, days[round % days.length]);
    const { seconds, peak } = measure(path);
    first ??= seconds;
    const [unpacked, file] = [plain[0].length + rounds * plain[1].length, statSync(path).size].map(megabytes);
    console.log(
      `| ${unpacked}, ${name} | ${file} | ${seconds.toFixed(1)} s | ${(seconds / first).toFixed(1)} | ${megabytes(peak)} |`,
    );
    rmSync(path);
  }
}
