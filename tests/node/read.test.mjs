import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { read } from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { assertRefused, cli } from "../support/cli.mjs";

const WORKBOOK = join(root, "tests/node/fixtures/flat.xlsx");
const TABLE = `When;Who;Whom;Net;Coin;Status
02/01/2024;a;b;1.234;X;
01/02/2024;b;a;2;X;failed
03/02/2024;a;c;3;X;
04/02/2024;a;b;4;X;
01/01/2024;a;b;5;X;
02/02/2024;a;b;6;Y;
`;

const spelt = ({ transactions }) => transactions.map(({ from, to, amount }) => `${from}>${to} ${amount}`);
const refusal = (message) => ({ name: "InputError", message });

test("the library reads text, bytes and blobs alike", async () => {
  const text = "from,to,amount\na,b,10\nb,b,1\n";
  const padded = Buffer.from(`xx${text}`);
  for (const content of [text, padded.subarray(2), new TextEncoder().encode(text).buffer, new Blob([text])]) {
    const reading = await read(content);
    assert.deepEqual(spelt(reading), ["a>b 10"]);
    assert.deepEqual(reading.notes, ["Dropped 1 payment from a party to itself (line 3)."]);
    assert.deepEqual(reading.scenario.transactions, reading.transactions);
  }
  await assert.rejects(read(text, { bussiest: 2 }), refusal(/unknown field `bussiest`/));
  await assert.rejects(read(42), refusal(/text, bytes or a Blob/));
});

test("each flag reaches the reader, as the library's options do", async () => {
  const options = { from: "who", to: "3", amount: "Net", time: "When", asset_column: "Coin", asset: "X" };
  Object.assign(options, {
    busiest: 2,
    since: "2024-01-02",
    until: "2024-02-03",
    decimal: "comma",
    dates: "day-first",
  });
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name.replace("_", "-")}`, String(value)]);
  const printed = JSON.parse(cli(["read", "-", "--json", "--failed", ...flags], TABLE).stdout);
  assert.deepEqual(spelt(printed), ["a>b 1234", "b>a 2"]);
  assert.deepEqual(printed.transactions, (await read(TABLE, { ...options, failed: true })).transactions);
});

test("fees and times reach the command line and the library", async () => {
  const table = "time,from,to,amount,fee\n1700000000.5,ch0,ch1,1000.125,1.001\n";
  const paid = { from: "ch0", to: "ch1", amount: 1000.125, time: 1700000000.5 };
  const printed = (...flags) => JSON.parse(cli(["read", "-", "--json", ...flags], table).stdout);
  assert.deepEqual(printed().transactions, [paid]);
  assert.match(printed().notes[0], /\(--hub\)/);
  assert.deepEqual(printed("--fee", "fee").transactions, [{ ...paid, fee: 1.001 }]);
  assert.deepEqual((await read(table, { hub: true })).transactions, printed("--fee", "5").transactions);
  assert.match(
    cli(["read", "-", "--hub"], table).stdout,
    /14 Nov 2023, 22:13 {2}ch0 → ch1 {2}1,000.125 sat, fee 1.001 sat/,
  );
});

test("the encoding, the reversed rows and a token's decimals can be set", () => {
  const file = Buffer.from("from,to,amount,type\n\xdf,b,1500,payment\n\xdf,b,250,charge\n", "latin1");
  assertRefused(cli(["read", "-"], file), /line 3: "charge".*\(--reverse\)/);
  const { stdout } = cli(["read", "-", "--encoding", "cp1251", "--reverse", "charge", "--decimals", "3"], file);
  assert.match(stdout, /Я → b {2}1\.5\n {2}b → Я {2}0\.25\n/);
  assert.match(cli(["read", "-"], "from,to,amount,paid in\na,b,1,EUR\n").stdout, /\(--asset-column\)/);
});

test("the report is short, and messages name flags", () => {
  const { stdout } = cli(["read", "-"], "from,to,amount\na,b,€1\na,b,€2\nb,a,$3\n");
  assert.match(stdout, /^Table: 2 payments among 2 parties, 3 EUR in all\n {2}a → b {2}1 EUR\n/);
  assert.match(stdout, /\(--asset\)/);
  assertRefused(cli(["read", "-"], TABLE), /Say which to use \(--from, --to, --amount\)/);
});

test("a file that cannot be opened is refused with the cause", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "read-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const huge = join(folder, "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 513 * 2 ** 20);
  assertRefused(cli(["read", huge]), /more than 512 MB/);
  assertRefused(cli(["read", folder]), /it is a folder/);
  assertRefused(cli(["read", join(folder, "absent.csv")]), /no such file/);
  assertRefused(cli(["read", "https://example.org/payments.csv"]), /not a doublestar link/);
});

test("a workbook is read from its first sheet of payments, and rows keep their numbers", async () => {
  const bytes = readFileSync(WORKBOOK);
  const reading = await read(bytes);
  assert.deepEqual(spelt(reading), ['Zoë>Ana "A", Jr 1500', "Kim>Zoë 1.125", "7>Kim 2.5"]);
  assert.equal(reading.scenario.unit, "EUR");
  assert.match(reading.notes.join(), /Read only "March".*to itself \(line 8\)/);
  assertRefused(cli(["read", WORKBOOK, "--sheet", "april"]), /line 4: the amount "-2" is negative/);
  await assert.rejects(read(bytes, { sheet: "Channels" }), refusal(/a spreadsheet has rounded/));
  await assert.rejects(read(bytes, { sheet: "May" }), refusal(/"About", "March"/));
});

test("a damaged or inflated workbook is refused, and the next one is read", async () => {
  const bytes = readFileSync(WORKBOOK);
  await assert.rejects(read(bytes.subarray(0, 3000)), refusal(/cut off or damaged/));
  const inflated = Buffer.from(bytes);
  const statedSize = inflated.indexOf("PK\x01\x02", 0, "latin1") + 24;
  inflated.writeUInt32LE(2 ** 30, statedSize);
  await assert.rejects(read(inflated), refusal(/512 MB unpacked/));
  for (let at = 4; at < bytes.length; at += 37) {
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 0x55;
    const outcome = await read(damaged).then(
      ({ transactions }) => transactions.length,
      ({ name }) => name,
    );
    assert.ok([3, "InputError"].includes(outcome), `byte ${at} gives ${outcome}`);
  }
  assert.equal((await read(bytes)).transactions.length, 3);
});
