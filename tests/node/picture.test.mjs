// The picture's pure parts, at the sizes where they take their shortcuts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../support/source.mjs";

const { Balances, historyOf, placeParties, Tree } = await importSource(
  "network/balances.ts",
  "network/placement.ts",
  "network/tree.ts",
  "teach/channels/history.ts",
);

function draws(seed) {
  return (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
}

/** Its root is the last party, and its hubs have from no leaves to hundreds. */
function treeOver(parties, draw) {
  const last = parties - 1;
  return Uint32Array.from(
    { length: parties },
    (_, party) => last - (party === last ? 0 : draw(1 + draw(last - party))),
  );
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

test("balances at steps in any order, and a channel's history, are those of a plain replay", () => {
  const [draw, parties, length] = [draws(3), 12, 1500];
  const parent = treeOver(parties, draw);
  const from = Uint32Array.from({ length }, () => draw(parties));
  const to = from.map((payer) => (payer + 1 + draw(parties - 1)) % parties);
  const amount = Float64Array.from({ length }, () => 1 + draw(50));
  const accepted = Uint8Array.from({ length }, () => Math.min(1, draw(4)));
  const own = new Float64Array(parties).fill(100);
  const shown = {
    prepared: { traffic: { names: [...parent], from, to, amount } },
    solution: { parent, summary: {}, fees: amount, shares: accepted },
    funding: { own, other: own, cost: {} },
    accepted,
  };
  const below = (party, channel) => party === channel || (parent[party] !== party && below(parent[party], channel));
  const gain = (channel, at) => (below(to[at], channel) - below(from[at], channel)) * amount[at];
  const held = (channel, step) =>
    accepted.slice(0, step).reduce((sum, taken, at) => sum + taken * gain(channel, at), 100);
  const balances = new Balances(shown);
  for (const step of [0, 3, 700, 256, 255, 1280, 1024, 1500, 0, 1499]) {
    for (let channel = 0; channel < parties - 1; channel++)
      assert.equal(balances.at(channel, step), held(channel, step));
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
