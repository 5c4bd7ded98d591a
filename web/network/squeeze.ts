// A fan of a deep tree leaves most of its frame empty. Squeezing it lets everything be drawn larger.
import { away, between, boundsOf, clamp, type Disc, distance, nearestShare, TURN } from "./geometry.js";
import type { Discs } from "./skeleton.js";
import type { Tree } from "./tree.js";

/** The least room between two clusters that share a channel, and between any others. */
const GAP = { linked: 1, others: 0.7 };
/** The frame shrinks by this factor in each round, and the discs get this many sweeps to make room. */
const SHRINK = 0.97;
const SWEEPS = 40;
const MOST_ROUNDS = 30;
const TOLERATED_OVERLAP = 0.06;
/** The share of its slack that a channel gives up in a sweep, which keeps a branch together. */
const PULL = 0.012;
const BEND = 0.05;

type Tie = readonly [lower: Disc, upper: Disc];

/** Shrinks the frame around the discs until they jam. No disc passes over a channel, so no channels cross. */
export function squeeze(tree: Tree, start: Discs, aspect: number): Discs {
  const box = boundsOf(start.values());
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const placed: Discs = new Map([...start].map(([hub, { x, y, r }]) => [hub, { x: x - middle.x, y: y - middle.y, r }]));
  // A straight chain would jam at once, where one that is a little bent folds up.
  for (const [hub, disc] of placed) Object.assign(disc, away(disc, TURN / 8, tree.depth[hub] % 2 ? BEND : -BEND));
  const discs = [...placed.values()];
  const ties = tree.hubs.slice(1).map((hub) => [placed.get(hub), placed.get(tree.parent[hub])] as Tie);
  let [best, height] = [start, Math.max(box.height, box.width / aspect)];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    height *= SHRINK;
    let overlap = 0;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const link of ties) settle(link, sweep < SWEEPS / 2 ? PULL : 0);
      overlap = Math.max(separate(discs), clear(discs, ties), confine(discs, aspect * height, height));
    }
    if (overlap > 5 * TOLERATED_OVERLAP) break;
    if (overlap <= TOLERATED_OVERLAP) best = structuredClone(placed);
  }
  return best;
}

/** Moves two discs `by` farther apart. */
function part(a: Disc, b: Disc, by: number): void {
  const share = by / 2 / (distance(a, b) || 1);
  const [x, y] = [(a.x - b.x) * share, (a.y - b.y) * share];
  a.x += x;
  a.y += y;
  b.x -= x;
  b.y -= y;
}

function settle([lower, upper]: Tie, pull: number): void {
  const slack = distance(lower, upper) - lower.r - upper.r - GAP.linked;
  part(lower, upper, -slack * (slack < 0 ? 1 : pull));
}

/** Pushes discs into a frame around the origin, and gives the longest push. */
function confine(discs: Disc[], width: number, height: number): number {
  let worst = 0;
  for (const disc of discs) {
    const within = (value: number, size: number): number => clamp(value, disc.r - size / 2, size / 2 - disc.r);
    const inside = { x: within(disc.x, width), y: within(disc.y, height) };
    worst = Math.max(worst, distance(disc, inside), 2 * disc.r - Math.min(width, height));
    Object.assign(disc, inside);
  }
  return worst;
}

/** Pushes discs off each other, and gives the worst overlap that it met. */
function separate(discs: Disc[]): number {
  let worst = 0;
  for (let first = 1; first < discs.length; first++) {
    for (let second = 0; second < first; second++) {
      const [a, b] = [discs[first], discs[second]];
      const overlap = a.r + b.r + GAP.others - distance(a, b);
      if (overlap > 0) part(a, b, overlap);
      worst = Math.max(worst, overlap);
    }
  }
  return worst;
}

/** Pushes discs and the channels of others off each other, and gives the worst overlap that it met. */
function clear(discs: Disc[], ties: Tie[]): number {
  let worst = 0;
  for (const [lower, upper] of ties) {
    for (const disc of discs) {
      const share = nearestShare(disc, lower, upper);
      if (disc === lower || disc === upper || share === 0 || share === 1) continue;
      const nearest = between(lower, upper, share);
      const gap = distance(disc, nearest);
      const overlap = disc.r + GAP.others / 2 - gap;
      if (overlap <= 0) continue;
      worst = Math.max(worst, overlap);
      const push = overlap / 2 / (gap || 1);
      const [x, y] = [(disc.x - nearest.x) * push, (disc.y - nearest.y) * push];
      for (const [moved, weight] of [
        [disc, 1],
        [lower, share - 1],
        [upper, -share],
      ] as const) {
        moved.x += x * weight;
        moved.y += y * weight;
      }
    }
  }
  return worst;
}
