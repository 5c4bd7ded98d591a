import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { sampleLightning, studyLightning } from "../../pkg/node.js";
import { assertRefused, cli } from "../support/cli.mjs";
import { growingStar, HEADER, update } from "../support/gossip.mjs";
import { scratch } from "../support/scratch.mjs";

const ARCHIVE = growingStar();
const path = join(scratch({ "star.gsp": ARCHIVE }), "star.gsp");

test("an archive is studied at its newest update or at a date, for any amount", async () => {
  const newest = await studyLightning(gzipSync(ARCHIVE));
  assert.deepEqual(
    [newest.format, newest.at, newest.users, newest.amount, newest.directions, newest.refusing],
    ["gossip-archive", Date.parse("2023-10-01") / 1000, 5, 100, 10, 5],
  );
  const options = { at: "2023-09-10", amount: 2000 };
  const earlier = await studyLightning(ARCHIVE, options);
  assert.deepEqual([earlier.users, earlier.refusing], [3, 0]);
  assert.ok(Math.abs(earlier.volume - 3 / 41) < 1e-12);
  const flags = ["--at", "2023-09-10", "--amount", "2sat"];
  assert.deepEqual(JSON.parse(cli(["lightning", path, ...flags, "--json"]).stdout), earlier);
  const sample = await sampleLightning(ARCHIVE, { clusters: [0] }, options);
  assert.equal(sample.transactions[0].amount, 2000);
  assert.deepEqual(JSON.parse(cli(["lightning", "-", ...flags, "--sample", "1"], ARCHIVE).stdout), sample);
});

test("the report gives the moment and what the method ignores, and a refusal names its flag", () => {
  const { stdout } = cli(["lightning", path]);
  assert.match(stdout, /^lnresearch gossip archive at 1 Oct 2023, 00:00 UTC: 6 connected nodes/);
  assert.match(stdout, /ignores inbound fees.*\n5 of 10 enabled directions \(50%\) would refuse/);
  assert.match(stdout, /run from 2023-09-01T00:00:00Z to 2023-10-01T00:00:00Z/);
  assertRefused(cli(["lightning", path, "--at", "2023-09-20"]), /no channel .* 14 days up to 2023-09-20.*\(--at\)/);
  assertRefused(cli(["lightning", "-"], ARCHIVE.subarray(0, -1)), /message 21, at byte \d+, is cut off/);
  assertRefused(cli(["lightning", "no-such.gsp"]), /no-such\.gsp: there is no such file/);
});

test("chunks are taken past the limit on whole files, and throwing from them cancels", async () => {
  const repeated = Buffer.concat(Array(50_000).fill(update(1, 0, { date: "2023-01-01" })));
  const chunks = [ARCHIVE.subarray(0, 9), new Uint8Array(), ARCHIVE.subarray(9), ...Array(80).fill(repeated)];
  assert.ok(80 * repeated.length > 512 * 2 ** 20);
  assert.equal((await studyLightning({ chunks })).users, 5);

  const stop = new Error("stop");
  let closed = 0;
  function* ending(last) {
    try {
      yield HEADER;
      yield last();
    } finally {
      closed++;
    }
  }
  const cancel = () => assert.fail(stop);
  await assert.rejects(studyLightning({ chunks: ending(cancel) }), (error) => error === stop);
  await assert.rejects(studyLightning({ chunks: ending(() => new Uint8Array(99)) }), /message 1, at byte 4/);
  assert.equal(closed, 2);
  await assert.rejects(studyLightning({ chunks: ["text"] }), { name: "InputError" });
});
