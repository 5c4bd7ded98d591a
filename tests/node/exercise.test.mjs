import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { mark, solve, toLink } from "../../pkg/node.js";
import { assertRefused, cli } from "../support/cli.mjs";
import { scratch } from "../support/scratch.mjs";
import { importSource } from "../support/source.mjs";

const { EXERCISES } = await importSource("teach/gallery/exercises.ts");
const [rent] = EXERCISES;
const right = { ...rent, flips: [{ payment: 4, accept: false }] };

test("each exercise of the gallery has a proven best, and needs thought", async () => {
  assert.equal(EXERCISES.length, 7);
  for (const exercise of EXERCISES) {
    const { best, optimal } = await mark(exercise, []);
    const obvious = await solve({ ...exercise, method: "accept-all", ...(exercise.parties && { topology: "star" }) });
    assert.ok(optimal && best < obvious.cost.total, `${exercise.title}: ${best} and ${obvious.cost.total}`);
  }
});

test("the article's exercise is the gallery's first", () => {
  const written = readFileSync(new URL("../../examples/article/rent.json", import.meta.url), "utf8");
  assert.deepEqual(JSON.parse(written), rent);
});

test("the library marks scenarios and links, and tells what it cannot", async () => {
  const { best, answers } = await mark(await toLink(rent), [rent, await toLink(right), "soon", null]);
  assert.deepEqual([best, ...answers.map(({ cost }) => cost)], [145, 225, 145, undefined, undefined]);
  assert.match(answers[2].error, /neither a doublestar link nor a scenario/);
  await assert.rejects(mark({ ...rent, exercise: undefined }, []), { name: "InputError", message: /not an exercise/ });
});

test("the command marks links and files in order, as a table or as CSV", async () => {
  const [exercise, answer] = await Promise.all([rent, right].map(toLink));
  const list = join(scratch({ "class.txt": `=Ann, https://example.org/#${answer}\nBo ${exercise}\n` }), "class.txt");
  const args = ["mark", exercise, list, "missing.json", answer.slice(0, -3), answer];
  const rows = cli([...args, "--csv"]).stdout.split("\n");
  assert.deepEqual(rows.slice(0, 3), [
    "answer,name,cost,excess,best,optimal,error",
    `1,"'=Ann",145,0,145,true,`,
    "2,Bo,225,80,145,true,",
  ]);
  assert.match(rows[3], /^3,missing.json,,,.*no such file/);
  assert.match(rows[4], /^4,,,,.*cut off/);
  assert.equal(rows[5], "5,,145,0,145,true,");
  assert.match(cli(args).stdout, /^The best possible costs 145\.\n.*\n.*\n2 +Bo +225 +\+80 \(55%\)\n/);
  assertRefused(cli(["mark", exercise]), /EXERCISE and at least one ANSWER/);
});

test("the command reads a class list as a spreadsheet saves it, and keeps its names in the CSV", async () => {
  const [exercise, answer] = await Promise.all([rent, right].map(toLink));
  const sheet = `Name;Link\rZoë;${answer}\rJosé;${exercise}\r`;
  for (const bytes of [Buffer.from(sheet, "latin1"), Buffer.from(`\ufeff${sheet}`, "utf16le")]) {
    const { stdout, stderr } = cli(["mark", exercise, "-", "--csv"], bytes);
    assert.equal(
      stdout,
      '\ufeffanswer,name,cost,excess,best,optimal,error\n1,"Zoë",145,0,145,true,\n2,"José",225,80,145,true,\n',
    );
    assert.match(stderr, /first line for a header: "Name;Link"/);
  }
});
