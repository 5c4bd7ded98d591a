import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compareNetworks } from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { assertRefused, cli } from "../support/cli.mjs";
import { importSource } from "../support/source.mjs";

const NAME = "x\nforged\u202e\u009b\u2067\u2028\r";
const STEERING = /\nforged|[\u202e\u009b\u2067\u2028\r]/;
const payments = [NAME, "b", NAME, "c"].map((from, at) => ({ from, to: from === NAME ? "b" : NAME, amount: 5 + at }));
const scenario = JSON.stringify({ title: NAME, unit: NAME, labels: { b: NAME }, transactions: payments });

test("names stay text in every report, in JSON and in refusals", () => {
  for (const words of [
    "read",
    "solve",
    "guarantee",
    "networks",
    "statement",
    "statement --csv",
    "backtest --period 2",
  ]) {
    const { status, stdout, stderr } = cli([...words.split(" "), "-"], scenario);
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stdout + stderr, STEERING, words);
  }
  const { stdout } = cli(["read", "-", "--json"], scenario);
  assert.doesNotMatch(stdout, STEERING);
  assert.deepEqual(JSON.parse(stdout).transactions, payments);
  const refused = cli(["solve", "-", "--centre", `${NAME}2`], scenario);
  assertRefused(refused, /x\\nforged\\u202e/);
  assert.doesNotMatch(refused.stderr, STEERING);
});

test("a name can neither break nor reverse a sentence on the page", async () => {
  const { partyLabel } = await importSource("ui/format.ts");
  const names = ["a\nb\u202ec\u200f", "דנה", "Zoë 👩‍🔬"];
  assert.deepEqual(
    names.map((_, party) => partyLabel({ settings: {}, traffic: { names } }, party)),
    ["a b\ufffdc", "\u2068דנה\u2069", names[2]],
  );
});

/** With 20 MB for the wasm. */
function cramped(args, input) {
  return spawnSync(process.execPath, ["--wasm-max-mem-pages=320", ...args], { cwd: root, input, encoding: "utf8" });
}

test("running out of memory gets a sentence, and the library works afterwards", () => {
  const large = JSON.stringify({ generator: { payments: 1_000_000 } });
  assertRefused(cramped(["pkg/cli.js", "solve", "-"], large), /^doublestar: There is not enough memory[^\n]*\n$/);
  // The first fills the memory little by little, and leaves none for the second.
  const program = `
    import { solve } from "./pkg/node.js";
    for (const payments of [150_000, 5000]) {
      const solving = solve({ generator: { payments }, method: "accept-all" });
      console.log(await solving.then(({ accepted }) => accepted.length, ({ name }) => name));
    }`;
  const { stdout, stderr } = cramped(["--input-type=module", "-e", program]);
  assert.equal(stdout, "MemoryError\n5000\n", stderr);
});

test("the wasm names no folder of the machine that built it", () => {
  for (const name of ["doublestar", "core", "xlsx"]) {
    const paths = readFileSync(join(root, `pkg/${name}.wasm`), "latin1").match(/[\w./-]{0,200}\/src\/[\w./-]+?\.rs/g);
    assert.ok(paths.some((path) => path.includes("library/core/src/")));
    const local = paths.filter(
      (path) => /\/(home|root|Users|usr|tmp|\.cargo|\.rustup)\//.test(path) || path.includes(root),
    );
    assert.deepEqual(local, []);
  }
});

test("the LP on any graph takes the most extreme amounts and costs together", async () => {
  const amounts = [1e100, 1e-100, 1, 1e90, 1e-100, 1e99, 3];
  const transactions = Array.from({ length: 40 }, (_, at) => ({
    from: `p${at % 5}`,
    to: `p${(at + 1 + (at % 4)) % 5}`,
    amount: amounts[at % 7],
  }));
  for (const capital of [1e-100, 1e100]) {
    const { complete, star } = await compareNetworks({ transactions, costs: { capital, channel: 1 / capital } });
    assert.ok(complete.funds >= 1e100 && complete.funds <= star.funds * (1 + 1e-6));
    assert.ok(Number.isFinite(complete.cost.total));
  }
});
