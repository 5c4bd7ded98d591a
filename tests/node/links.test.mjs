import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateRawSync, gzipSync } from "node:zlib";
import { fromLink, generate, read, solve, toLink } from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { cli } from "../support/cli.mjs";

// Version 1 wrote these files, and people hold others like them. Never change or remove one.
const folder = join(root, "tests/node/fixtures/v1");
const fixture = (name) => readFileSync(join(folder, name), "utf8");
const names = readdirSync(folder).flatMap((file) => /(.*)\.link$/.exec(file)?.[1] ?? []);
assert.ok(names.length > 0);

for (const name of names) {
  test(`version 1's link and file "${name}" give the same scenario, payments and costs as ever`, async () => {
    const expected = JSON.parse(fixture(`${name}.expected.json`));
    assert.deepEqual(await fromLink(fixture(`${name}.link`)), expected.scenario);
    assert.deepEqual(await fromLink(await toLink(JSON.parse(fixture(`${name}.json`)))), expected.scenario);
    for (const ending of ["link", "json"]) {
      const { scenario, transactions } = await read(fixture(`${name}.${ending}`));
      const rows = transactions.map(({ from, to, amount }) => [from, to, amount]);
      assert.deepEqual(rows.slice(0, 3), expected.first_payments);
      assert.equal(createHash("sha256").update(JSON.stringify(rows)).digest("hex"), expected.payments_sha256);
      assert.deepEqual((await solve({ ...scenario, method: "reject-all", effort: 0 })).costs, expected.costs);
    }
  });
}

test("a link written from docs/links.md alone, with another deflate, opens", async () => {
  const settings = Buffer.from('{"parties":["hub","Zoë","b"]}');
  const columns = [...[1, 2], ...[2, 1], ...[0xac, 0x02, 125], ...[0, 3]];
  const body = deflateRawSync(Buffer.from([settings.length, ...settings, 0, 2, ...columns])).toString("base64url");
  // A gzip file ends with the CRC-32 of its contents, then their length.
  const checksum = gzipSync(body).subarray(-8).readUInt32LE().toString(16).padStart(8, "0");
  const { parties, transactions } = await fromLink(`#v1.${body}${checksum}`);
  assert.deepEqual(parties, ["hub"]);
  assert.deepEqual(transactions, [
    { from: "Zoë", to: "b", amount: 300 },
    { from: "b", to: "Zoë", amount: 1.25 },
  ]);
});

test("the link command writes one line that gives the same plan as its input", async () => {
  const scenario = await generate({ payments: 60, amounts: "equal" });
  const made = cli(["link", "-", "--method", "paper"], JSON.stringify(scenario));
  assert.match(made.stdout, /^http:\/\/127\.0\.0\.1:8080\/#v1\.[\w-]+\n$/);
  assert.equal(made.stderr, "");
  assert.deepEqual(
    JSON.parse(cli(["solve", made.stdout.trim(), "--json"]).stdout),
    await solve({ ...scenario, method: "paper" }),
  );
  const cut = cli(["solve", made.stdout.slice(0, -4)]);
  assert.equal(cut.status, 2);
  assert.match(cut.stderr, /cut off/);
});

test("the link command takes a site, warns of a long link, and refuses bad flags", async () => {
  const long = cli(
    ["link", "-", "--base-url", "http://localhost/a/?embed"],
    JSON.stringify(await generate({ payments: 2000 })),
  );
  assert.ok(long.stdout.startsWith("http://localhost/a/?embed#v1."));
  assert.match(long.stderr, /chat apps.*scenario file/);
  for (const [flag, value] of [
    ["--base-url", "localhost/a"],
    ["--step", "301"],
  ]) {
    const { status, stderr } = cli(["link", "-", flag, value], '{"generator": {}}');
    assert.deepEqual([status, stderr.includes(flag)], [2, true]);
  }
});
