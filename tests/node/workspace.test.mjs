// The workspace's states, driven by an engine that answers only when told to.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { importSource } from "../support/source.mjs";

const { Workspace } = await importSource("state/workspace.ts");

const scenario = (title) => ({ settings: { title }, traffic: { amount: Float64Array.of(1, 2, 3) } });
const funded = (total) => ({ cost: { total } });
const solution = (total) => ({
  network: { ends: Uint32Array.of(1, 0), root: 0 },
  accepted: Uint8Array.of(1, 1, 0),
  cost: { total },
  on_tree: true,
});
const refusal = (message) => Object.assign(new Error(message), { name: "InputError" });

class Bench extends Workspace {
  /** Those still unanswered, oldest first. */
  calls = [];
  /** The total of each plan that listeners have heard of. */
  totals = [];

  constructor(cores = 1) {
    super(
      (name, args, { signal, report } = {}) =>
        new Promise((resolve, reject) => {
          const call = { name, args, report, resolve, reject };
          this.calls.push(call);
          signal?.addEventListener("abort", () => {
            this.calls = this.calls.filter((other) => other !== call);
            reject(signal.reason);
          });
        }),
      cores,
    );
  }

  notify(change) {
    if (change === "plan") this.totals.push(this.total);
  }

  adopt() {}

  get total() {
    return this.shown?.record.cost.total;
  }

  get pending() {
    return this.calls.map(({ name }) => name);
  }

  load(source, arrive) {
    return this.solve(source, { notes: [], edit: {}, arrive });
  }

  async answer(result, at = 0) {
    const [{ resolve, reject }] = this.calls.splice(at, 1);
    (result instanceof Error ? reject : resolve)(result);
    await settle();
  }

  /** An early plan from the oldest call. */
  improve(total) {
    this.calls[0].report({ stage: "searching", fraction: 0.5, solution: solution(total) });
  }
}

/** A workspace that has shown plans with these totals, each as a step of undo. */
async function showing(...totals) {
  const bench = new Bench();
  for (const total of totals) {
    bench.load(scenario(`costs ${total}`));
    await bench.answer(solution(total));
  }
  return bench;
}

function undoAll(bench) {
  const totals = [];
  while (bench.canUndo) {
    bench.undo();
    totals.push(bench.total);
  }
  return totals;
}

test("a scenario is prepared, then shown as its plans improve, and arrives once", async () => {
  const bench = new Bench();
  let arrivals = 0;
  const loading = bench.load({ generator: {} }, () => arrivals++);
  assert.deepEqual([bench.status, bench.pending, bench.wanted], ["solving", ["prepare"], undefined]);
  await bench.answer(scenario("first"));
  assert.deepEqual([bench.pending, bench.wanted.settings.title], [["solve"], "first"]);
  bench.improve(12);
  assert.deepEqual([bench.status, bench.shown.finished, bench.progress.fraction], ["solving", false, 0.5]);
  await bench.answer(solution(10));
  assert.deepEqual([bench.status, bench.shown.finished, bench.progress], ["ready", true, undefined]);
  assert.deepEqual([await loading, bench.totals, arrivals, bench.canUndo], [true, [12, 10], 1, false]);
});

test("a new request ends the one before, whether it is being prepared or solved", async () => {
  const bench = await showing(10);
  const unprepared = bench.load({ generator: {} });
  const unsolved = bench.load(scenario("second"), assert.fail);
  const last = bench.load(scenario("third"));
  assert.deepEqual(bench.pending, ["solve"]);
  await bench.answer(solution(30));
  assert.deepEqual(await Promise.all([unprepared, unsolved, last]), [false, false, true]);
  assert.deepEqual([bench.status, bench.shown.prepared.settings.title, bench.totals], ["ready", "third", [10, 30]]);
});

test("changes made while solving add up", async () => {
  const bench = await showing(10);
  bench.update({ method: "paper" });
  bench.update({ effort: 2, title: undefined });
  assert.deepEqual(bench.calls[0].args[0].settings, { method: "paper", effort: 2 });
  assert.deepEqual(bench.shown.prepared.settings, { title: "costs 10" });
});

test("a drag solves one move at a time, skips to the latest, and is one step of undo", async () => {
  const bench = await showing(10);
  const asked = () => bench.calls.map(({ args: [{ settings }] }) => [settings.costs.channel, settings.effort]);
  for (const channel of [1, 2, 3]) bench.draft({ costs: { channel } });
  assert.deepEqual([asked(), bench.wanted.settings.costs.channel], [[[1, 0]], 3]);
  await bench.answer(solution(11));
  assert.deepEqual([asked(), bench.shown.prepared.settings.costs.channel], [[[3, 0]], 1]);
  await bench.answer(solution(13));
  assert.deepEqual([asked(), bench.status, bench.shown.finished], [[], "solving", false]);
  bench.draft({ costs: { channel: 4 } });
  assert.deepEqual(asked(), [[4, 0]]);
  bench.release();
  assert.deepEqual(asked(), [[4, undefined]]);
  await bench.answer(solution(14));
  bench.release();
  assert.deepEqual([asked(), bench.status, bench.totals], [[], "ready", [10, 11, 13, 14]]);
  assert.deepEqual(undoAll(bench), [10]);
});

test("a drag starts from the last plan, unless other channels have been asked for since", async () => {
  const bench = await showing(10);
  for (const channel of [1, 2]) {
    const { network, accepted } = bench.shown.solution;
    bench.draft({ costs: { channel } });
    const [{ name, args }] = bench.calls;
    assert.ok(name === "redraft" && args[1] === network && args[2] === accepted);
    await bench.answer(solution(11));
  }
  bench.release();
  bench.update({ topology: "star" });
  bench.draft({ costs: { channel: 3 } });
  assert.deepEqual(bench.pending, ["solve"]);
});

const parts = (bench) => bench.calls.map(({ args: [, part] }) => part);

test("with cores for it a solve runs in parts, and its plan is shown before the rest has come", async () => {
  const bench = new Bench(4);
  bench.load(scenario("first"));
  assert.deepEqual(parts(bench), ["plan", "rivals", "any-topology"]);
  await bench.answer(7, 2);
  await bench.answer({ ...solution(10), summary: { bounds: { this_topology: 9 } }, rivals: ["best"] });
  assert.deepEqual([bench.total, bench.shown.finished, bench.shown.solution.rivals], [10, false, []]);
  await bench.answer(["paper"]);
  assert.deepEqual(bench.calls[0].args, [10, 9, 7]);
  await bench.answer("joined");
  assert.deepEqual(bench.shown.solution, { ...solution(10), summary: { bounds: "joined" }, rivals: ["best", "paper"] });
  assert.equal(bench.status, "ready");
});

test("the other parts wait for a tree that is searched for, and for a free core", async () => {
  const bench = new Bench(4);
  bench.load({ ...scenario(), settings: { topology: "auto" } });
  assert.deepEqual(parts(bench), ["plan"]);
  await bench.answer(solution(10));
  assert.deepEqual(
    bench.calls.map(({ args: [, , network] }) => network),
    [solution(10).network, solution(10).network],
  );
  const small = new Bench(2);
  small.load(scenario("first"));
  assert.deepEqual(parts(small), ["plan", "rivals"]);
});

test("cancelling ends every part, and so does a refusal", async () => {
  const bench = new Bench(4);
  bench.load(scenario("first"));
  bench.cancel();
  assert.deepEqual(bench.pending, []);
  bench.load(scenario("second"));
  await bench.answer(refusal("no such party"));
  assert.deepEqual([bench.error, bench.pending], ["no such party", []]);
});

test("a flip is replayed and not solved, and flipping back restores the solver's plan", async () => {
  const bench = await showing(10);
  bench.flip(2);
  assert.deepEqual([bench.pending, bench.status], [["replay"], "ready"]);
  await bench.answer(funded(15));
  assert.deepEqual(
    [[...bench.shown.accepted], [...bench.shown.solution.accepted]],
    [
      [1, 1, 1],
      [1, 1, 0],
    ],
  );
  await bench.flip(2);
  assert.deepEqual([bench.total, bench.wanted.settings.flips], [10, undefined]);
  assert.deepEqual(undoAll(bench), [15, 10]);
});

test("a slow replay gives way to a later flip, and to undo", async () => {
  const bench = await showing(9, 10);
  bench.flip(2);
  bench.flip(0);
  await bench.answer(funded(20), 1);
  await bench.answer(funded(15));
  assert.deepEqual([bench.total, [...bench.shown.accepted]], [20, [0, 1, 1]]);
  bench.flip(1);
  bench.undo();
  await bench.answer(funded(25));
  assert.deepEqual(bench.totals, [9, 10, 20, 10]);
});

test("a flip of an early plan is laid over the last, even as solving ends", async () => {
  const bench = await showing(10);
  bench.update({ effort: 2 });
  bench.improve(9);
  bench.flip(2);
  await bench.answer(solution(8));
  bench.flip(0);
  for (const total of [1, 2, 3]) await bench.answer(funded(total));
  assert.deepEqual([bench.status, bench.shown.finished, [...bench.shown.accepted]], ["ready", true, [0, 1, 1]]);
  assert.deepEqual(bench.totals, [10, 9, 3]);
});

for (const [doing, start] of Object.entries({
  preparing: (bench) => bench.load({ generator: {} }),
  solving: (bench) => bench.update({ effort: 2 }),
  dragging: (bench) => bench.draft({ effort: 2 }),
})) {
  const assertUnchanged = (bench, status) => {
    assert.deepEqual([bench.status, bench.pending, bench.totals], [status, [], [9, 10]]);
    assert.equal(bench.wanted, bench.shown.prepared);
    assert.deepEqual(undoAll(bench), [9]);
  };

  for (const way of ["undo", "cancel"]) {
    test(`${way} while ${doing} only withdraws the request`, async () => {
      const bench = await showing(9, 10);
      const request = start(bench);
      bench[way]();
      assert.ok(!(await request));
      assertUnchanged(bench, "ready");
    });
  }

  test(`a failure while ${doing} is told, and changes nothing`, async () => {
    const bench = await showing(9, 10);
    start(bench);
    await bench.answer(refusal("no such party"));
    assert.equal(bench.error, "no such party");
    assertUnchanged(bench, "error");
  });
}

test("once an early plan is shown, undo goes back past it and redo returns to it", async () => {
  const bench = await showing(10);
  bench.update({ effort: 2 });
  bench.improve(9);
  bench.undo();
  assert.deepEqual([bench.total, bench.pending, bench.canUndo], [10, [], false]);
  bench.redo();
  assert.deepEqual([bench.total, bench.status, bench.shown.finished], [9, "ready", false]);
});

test("cancelling keeps an early plan, and with no plan at all is an error", async () => {
  const bench = new Bench();
  bench.load(scenario("first"));
  bench.cancel();
  assert.deepEqual([bench.status, bench.error, bench.wanted], ["error", "Solving was cancelled.", undefined]);
  bench.load(scenario("second"));
  bench.improve(9);
  bench.cancel();
  assert.deepEqual([bench.status, bench.error, bench.total, bench.pending], ["ready", undefined, 9, []]);
});

test("a crash is explained, and cancelling dismisses it", async () => {
  const bench = await showing(10);
  bench.update({ effort: 2 });
  await bench.answer(new Error("unreachable"));
  assert.match(bench.error, /^The solver stopped unexpectedly \(unreachable\)/);
  bench.cancel();
  assert.deepEqual([bench.status, bench.error, bench.total], ["ready", undefined, 10]);
});

test("the first edit of the payments fixes the prices that were scaled to them, and a change of method does not", async () => {
  const costs = { channel: 5, capital: 1, fee_rate: 0.6, fee_base: 2 };
  const pricesAfter = async (settings, edit) => {
    const bench = new Bench();
    void bench.edit({ ...scenario(), settings });
    bench.calls.shift().resolve({ ...solution(1), summary: { costs, costs_chosen: true } });
    await settle();
    void edit(bench);
    return bench.wanted.settings.costs;
  };
  const pay = (bench) => bench.edit({ ...bench.wanted, traffic: { amount: Float64Array.of(1, 2, 3, 4) } });
  assert.deepEqual(await pricesAfter({}, pay), costs);
  assert.deepEqual(await pricesAfter({ unit: "sat" }, pay), { ...costs, invented: true });
  const { capital, ...others } = costs;
  assert.deepEqual(await pricesAfter({ costs: { interest: 0.1 } }, pay), { ...others, interest: 0.1 });
  assert.equal(await pricesAfter({}, (bench) => bench.update({ method: "paper" })), undefined);
});
