// Reading is linear: CPU time of the shipped wasm at 100,000 and 1,000,000 rows, as a Markdown table.
import { gzipSync } from "node:zlib";
import { read } from "../pkg/node.js";

const SIZES = [100_000, 1_000_000];
const ROWS_PER_PARTY = 20;
const REPEATS = 3;

/** @typedef {{from: number, to: number, cents: number, seconds: number}} Row */

/** Rows in no order of time, so that sorting is measured too. @param {number} count @returns {Row[]} */
function rowsOf(count) {
  let state = 1;
  /** @param {number} bound */
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const parties = count / ROWS_PER_PARTY;
  return Array.from({ length: count }, () => {
    const from = below(parties);
    return { from, to: (from + 1 + below(parties - 1)) % parties, cents: 1 + below(1e6), seconds: 17e8 + below(3e7) };
  });
}

/** @param {number} party */
const address = (party) => `0x${party.toString(16).padStart(40, "0")}`;
/** @param {string} header @param {(row: Row) => string} line @returns {(rows: Row[]) => string} */
const lines = (header, line) => (rows) => `${header}${rows.map(line).join("\n")}\n`;
const plain = lines("from,to,amount\n", ({ from, to, cents }) => `p${from},p${to},${cents / 100}`);

/** @type {Record<string, (rows: Row[]) => string | Buffer>} */
const FORMATS = {
  CSV: plain,
  "CSV, gzipped": (rows) => gzipSync(plain(rows)),
  "CSV with dates and decimal commas": lines("Date;Sender;Receiver;Amount\n", ({ from, to, cents, seconds }) =>
    [new Date(seconds * 1000).toISOString(), `p${from}`, `p${to}`, `${cents / 100}`.replace(".", ",")].join(";"),
  ),
  "JSON Lines of Ethereum addresses": lines("", ({ from, to, cents, seconds }) =>
    JSON.stringify({ from_address: address(from), to_address: address(to), value: cents, block_timestamp: seconds }),
  ),
  "lnd forwards with fees, checked for repeats": lines(
    "timestamp_ns,chan_id_in,chan_id_out,amt_out_msat,fee_msat\n",
    ({ from, to, cents, seconds }) => `${seconds}000000001,${from + 1},${to + 1},${cents},${cents % 1000}`,
  ),
  "Core Lightning forwards": (rows) =>
    JSON.stringify({
      forwards: rows.map(({ from, to, cents, seconds }) => ({
        in_channel: `${from}x1x0`,
        out_channel: `${to}x1x0`,
        out_msat: `${cents}msat`,
        status: "settled",
        received_time: seconds,
      })),
    }),
};

/** The least CPU time of a few runs, in seconds. @param {Buffer} bytes @param {number} count */
async function secondsToRead(bytes, count) {
  let least = Infinity;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const start = process.cpuUsage();
    const { transactions } = await read(bytes);
    const { user, system } = process.cpuUsage(start);
    if (transactions.length !== count) throw new Error(`read ${transactions.length} of ${count} payments`);
    least = Math.min(least, (user + system) / 1e6);
  }
  return least;
}

const tables = SIZES.map(rowsOf);
console.log(
  "| File | MB at 1,000,000 rows | 100,000 rows | 1,000,000 rows | Ratio |\n| --- | ---: | ---: | ---: | ---: |",
);
for (const [name, write] of Object.entries(FORMATS)) {
  const files = tables.map((rows) => Buffer.from(write(rows)));
  const small = await secondsToRead(files[0], SIZES[0]);
  const large = await secondsToRead(files[1], SIZES[1]);
  const cells = [(files[1].length / 1e6).toFixed(0), `${small.toFixed(2)} s`, `${large.toFixed(2)} s`];
  console.log(`| ${name} | ${cells.join(" | ")} | ${(large / small).toFixed(1)} |`);
}
