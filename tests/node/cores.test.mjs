import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { importSource } from "../support/source.mjs";

const { sideBySide, workersFor } = await importSource("engine/cores.ts");

/** Five pieces of work that end only when told to, and what has been heard of them. */
function started(width, signal = new AbortController().signal) {
  const [running, heard] = [new Map(), []];
  const work = (name) => (signal) =>
    new Promise((resolve, reject) => {
      running.set(name, (error) => (error ? reject(error) : resolve(name)));
      signal.addEventListener("abort", () => running.delete(name) && reject(signal.reason));
    });
  const ending = (async () => {
    for await (const name of sideBySide([..."abcde"].map(work), width, signal)) heard.push(name);
  })().catch((error) => error);
  const end = async (name, error) => {
    running.get(name)(error);
    running.delete(name);
    await settle();
  };
  return { end, ending, state: () => [[...running.keys()].join(""), heard.join("")] };
}

test("a slow piece of work holds back later results, but no worker", async () => {
  const { end, ending, state } = started(2);
  assert.deepEqual(state(), ["ab", ""]);
  await end("b");
  await end("c");
  assert.deepEqual(state(), ["ad", ""]);
  await end("a");
  assert.deepEqual(state(), ["de", "abc"]);
  await end("e");
  await end("d");
  assert.deepEqual([await ending, state()], [undefined, ["", "abcde"]]);
});

test("a failure comes in its turn, and ends the rest", async () => {
  const { end, ending, state } = started(3);
  await end("b", new Error("crashed"));
  await end("a");
  assert.deepEqual([(await ending).message, state()], ["crashed", ["", "a"]]);
});

test("aborting ends what runs, and starts no more", async () => {
  const control = new AbortController();
  const { ending, state } = started(3, control.signal);
  control.abort();
  assert.deepEqual([(await ending).name, state()], ["AbortError", ["", ""]]);
});

test("every core gets a worker, unless their copies of the payments would be too large", () => {
  assert.deepEqual(
    [0, 300, 500_000, 2_000_000].map((payments) => workersFor(payments, 8)),
    [8, 8, 4, 1],
  );
});
