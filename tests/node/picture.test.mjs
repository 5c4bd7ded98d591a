// The picture's pure parts, at the sizes where they take their shortcuts.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as wasm from "../../web/wasm/doublestar.js";
import { importSource } from "../support/source.mjs";

const { historyOf, Ledger, onRing, placeParties, Projection, Scene, Tree } = await importSource(
  "kit/loose-channels.ts",
  "network/projection.ts",
  "network/scene.ts",
  "state/ledger.ts",
  "network/placement.ts",
  "network/tree.ts",
  "teach/channels/history.ts",
);

wasm.initSync({ module: readFileSync(new URL("../../pkg/doublestar.wasm", import.meta.url)) });

function draws(seed) {
  return (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
}

/** Its root is the last party, and its hubs have from no leaves to hundreds. */
function treeOver(parties, draw) {
  const last = parties - 1;
  return Int32Array.from({ length: parties }, (_, party) => last - (party === last ? 0 : draw(1 + draw(last - party))));
}

test("thousands of clusters are packed closely, none over another, with every leaf in its own", () => {
  for (const seed of [1, 2]) {
    const draw = draws(seed);
    const parent = treeOver(6000, draw).map((above, party) => (party < 400 ? 5990 + (party % 3) : above));
    const tree = new Tree(parent);
    const { clusters, points, bounds } = placeParties(tree, 1);
    assert.ok(clusters.length > 1500);
    const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    for (const [at, cluster] of clusters.entries())
      assert.ok(clusters.every((other, place) => place >= at || apart(cluster, other) >= cluster.r + other.r));
    const byHub = new Map(clusters.map((cluster) => [cluster.hub, cluster]));
    for (const [party, above] of parent.entries()) {
      const home = byHub.get(party) ?? byHub.get(above);
      assert.ok(apart(points[party], home) < home.r);
    }
    const covered = clusters.reduce((sum, { r }) => sum + Math.PI * r * r, 0) / (bounds.width * bounds.height);
    assert.ok(covered > 0.25, `clusters cover only ${covered}`);
  }
});

test("a line of parties is not drawn in clusters, and a double star is", () => {
  assert.ok(new Tree(Int32Array.of(1, 2, 3, 4, 5, 5)).isStringy);
  assert.ok(!new Tree(Int32Array.of(2, 2, 6, 5, 5, 6, 6, 6)).isStringy);
});

test("balances at steps in any order, and a channel's history, are those of a plain replay", () => {
  const [draw, parties, length] = [draws(3), 12, 1500];
  const parent = treeOver(parties, draw);
  const from = Uint32Array.from({ length }, () => draw(parties));
  const to = from.map((payer) => (payer + 1 + draw(parties - 1)) % parties);
  const amount = Float64Array.from({ length }, () => 1 + draw(50));
  const accepted = Uint8Array.from({ length }, () => Math.min(1, draw(4)));
  const settings = { costs: { fee_rate: 1, fee_base: 0 } };
  const prepared = { settings, traffic: { names: Array.from(parent.keys(), String), from, to, amount } };
  // The root is the last party, so each other's channel has that party's number.
  const ends = Uint32Array.from([...parent.entries()].slice(0, -1).flat());
  const record = wasm.replay(prepared, { ends, root: parties - 1 }, accepted);
  const shown = { prepared, solution: { summary: {}, shares: accepted }, record, accepted };
  const below = (party, channel) => party === channel || (parent[party] !== party && below(parent[party], channel));
  const gain = (channel, at) => (below(to[at], channel) - below(from[at], channel)) * amount[at];
  const held = (channel, step) =>
    accepted.slice(0, step).reduce((sum, taken, at) => sum + taken * gain(channel, at), record.balances[2 * channel]);
  const ledger = new Ledger(prepared, record);
  for (const step of [0, 3, 700, 256, 255, 1280, 1024, 1500, 0, 1499]) {
    for (let channel = 0; channel < parties - 1; channel++)
      assert.equal(ledger.held(2 * channel, step), held(channel, step));
    const lost = accepted.slice(0, step).reduce((sum, taken, at) => sum + (1 - taken) * amount[at], 0);
    assert.equal(ledger.totalsAt(step).rejection, lost);
  }
  for (const channel of [0, 9, 10]) {
    const history = historyOf(shown, channel);
    const crossing = [...amount.keys()].filter((at) => gain(channel, at) !== 0);
    assert.deepEqual([...history.payments], crossing);
    assert.deepEqual(
      [...history.balances],
      crossing.map((at) => held(channel, at + 1)),
    );
    assert.deepEqual(
      Array.from(history.rejections, (place) => crossing[place]),
      crossing.filter((at) => !accepted[at]),
    );
  }
});

test("a payment that is refilled and then split round a loop is read and drawn so", () => {
  // Text is measured by its length where there is no canvas.
  globalThis.document = { createElement: () => ({ getContext: () => null }) };
  const prepared = {
    settings: {},
    traffic: { names: ["a", "b", "c", "d"], from: [0], to: [2], amount: Float64Array.of(9) },
  };
  const square = [0, 1, 2, 3].map((party) => ({ ends: [party, (party + 1) % 4], balances: [4, 6] }));
  const pictured = onRing(prepared, square);
  const record = {
    ...pictured.record,
    ...{ first: 0, accepted: Uint8Array.of(1), fees: [1], cost: { channels: 0, capacity: 0 } },
    ...{ routes: [0], starts: [0, 0, 1, 3, 5], sides: Uint32Array.of(1, 0, 2, 7, 5) },
    transfers: { payment: [0, 0, 0], route: [1, 2, 3], amount: [1, 3, 6], cost: [0.5, Number.NaN, Number.NaN] },
  };
  const ledger = new Ledger(prepared, record);
  assert.deepEqual(
    [0, 2, 4, 6].map((side) => ledger.held(side, 1)),
    [2, 1, 10, 10],
  );
  assert.deepEqual([ledger.totalsAt(1).refilled, ledger.totalsAt(1).total], [1, 0.5]);
  const scene = new Scene(new Projection(pictured, { width: 600, height: 400, scheme: "light" }));
  const words = (time) => scene.moving({ ledger, time }).flatMap(({ text }) => text ?? []);
  assert.equal(scene.projection.bars.size, 4);
  assert.deepEqual(words(0.2), ["refill 1"]);
  assert.deepEqual(words(0.7), ["6", "3", "refill 1"]);
  assert.deepEqual(words(1), ["9", "refill 1"]);
});
