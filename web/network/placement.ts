import { away, type Box, bearing, boundsOf, type Disc, ORIGIN, type Point, TURN } from "./geometry.js";
import { fanOut, packAround, packInRings } from "./skeleton.js";
import { squeeze } from "./squeeze.js";
import type { Tree } from "./tree.js";

/** A hub and its leaves. */
export interface Cluster extends Disc {
  hub: number;
  /** From the hub to its farthest leaf. */
  reach: number;
  /** Between neighbouring leaves. */
  spacing: number;
  /** Too many leaves for one ring: they fill the disc, like a sunflower's seeds. */
  filled: boolean;
}

/** Where everything stands, in units of about one party's room. */
export interface Placement {
  /** A hub's point is its cluster. A party who is not in the picture has none. */
  points: Point[];
  clusters: Cluster[];
  bounds: Box;
  /** Clusters are packed, so the channels between them pass over others. */
  packed: boolean;
}

const SHORTEST_SPOKE = 2;
/** For a hub with one leaf, of which a searched tree has many. */
const LONE_SPOKE = 1.6;
const LEAF_SPACING = 0.7;
/** Room for labels, between a cluster's leaves and its rim. */
const RIM = 0.75;
const MOST_ON_A_RING = { alone: 130, amongOthers: 48 };
const MOST_IN_A_FAN = { tips: 40, hubs: 100 };
const MOST_SQUEEZED = 50;
/** Packing each branch by itself takes too long past this many clusters. */
const MOST_NESTED = 1500;
const SEED_PITCH = 0.62;
const SEEDS_LEFT_OUT = 5;
/** Seeds keep this far from up to so many channels that pass through them. */
const CORRIDOR = 0.42;
const MOST_CORRIDORS = 8;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function placeParties(tree: Tree, aspect: number): Placement {
  const { hubs } = tree;
  if (tree.places) return asOneCluster(tree, tree.places(aspect));
  const packed =
    hubs.length > MOST_IN_A_FAN.hubs || hubs.filter((hub) => tree.branchCount(hub) === 0).length > MOST_IN_A_FAN.tips;
  const clusters = hubs.map((hub) => measured(tree, hub, packed));
  if (hubs.length > MOST_NESTED) packInRings(tree, clusters, aspect);
  else if (hubs.length > 0) placeClusters(tree, clusters, aspect, packed);
  const points = new Array<Point>(tree.parent.length);
  for (const cluster of clusters) points[cluster.hub] = cluster;
  for (const cluster of clusters) if (cluster.reach > 0) placeLeaves(tree, cluster, points, packed);
  return { points, clusters, bounds: boundsOf(hubs.length === 1 ? dotsAt(points) : clusters), packed };
}

function asOneCluster({ root: hub }: Tree, points: Point[]): Placement {
  const bounds = boundsOf(dotsAt(points));
  const [x, y, r] = [
    bounds.x + bounds.width / 2,
    bounds.y + bounds.height / 2,
    Math.hypot(bounds.width, bounds.height),
  ];
  const cluster = { x, y, r, hub, reach: r, spacing: SHORTEST_SPOKE, filled: false };
  points[hub] = cluster;
  return { points, clusters: [cluster], bounds, packed: false };
}

function* dotsAt(points: Point[]): Generator<Disc> {
  for (const point of points) if (point) yield { x: point.x, y: point.y, r: 0.05 };
}

/** A cluster's size, before it has a place. */
function measured(tree: Tree, hub: number, packed: boolean): Cluster {
  const count = tree.leafCount(hub);
  const above = Number(hub !== tree.root);
  if (count > (tree.hubs.length === 1 ? MOST_ON_A_RING.alone : MOST_ON_A_RING.amongOthers)) {
    const corridors = Math.min((packed ? 0 : tree.branchCount(hub)) + above, MOST_CORRIDORS);
    const reach = SEED_PITCH * Math.sqrt(count + SEEDS_LEFT_OUT + corridors * CORRIDOR * Math.sqrt(count));
    return { x: 0, y: 0, r: reach + RIM, hub, reach, spacing: SEED_PITCH * Math.sqrt(Math.PI), filled: true };
  }
  const spokes = count + 2 * Math.min(tree.branchCount(hub), count) + above;
  const shortest = count === 1 && tree.hubs.length > 3 ? LONE_SPOKE : SHORTEST_SPOKE;
  const reach = count === 0 ? 0 : Math.max(shortest, (spokes * LEAF_SPACING) / TURN);
  return { x: 0, y: 0, r: reach + RIM, hub, reach, spacing: (TURN * reach) / (spokes || 1), filled: false };
}

function placeClusters(tree: Tree, clusters: Cluster[], aspect: number, packed: boolean): void {
  const { hubs } = tree;
  const radii = new Map(clusters.map(({ hub, r }) => [hub, r]));
  let discs = (packed ? packAround : fanOut)(tree, (hub) => radii.get(hub) ?? 0, aspect);
  // Three clusters fan out into a row, which suits only a wide frame.
  const loose = hubs.some((hub) => tree.depth[hub] > 1) || (hubs.length === 3 && aspect < 1.6);
  if (loose && !packed && hubs.length <= MOST_SQUEEZED) discs = squeeze(tree, discs, aspect);
  for (const cluster of clusters) Object.assign(cluster, discs.get(cluster.hub));
}

/** Leaves make way for the channels to other hubs. */
function placeLeaves(tree: Tree, cluster: Cluster, points: Point[], packed: boolean): void {
  const { hub, filled, reach } = cluster;
  const leaves = tree.leaves(hub);
  const taken = packed ? [] : tree.branches(hub).map((branch) => bearing(cluster, points[branch]));
  if (hub !== tree.root) taken.push(bearing(cluster, points[tree.parent[hub]]));
  // A lone channel reads from left to right, in the parties' order.
  if (tree.size === 2 && hub < leaves[0]) taken.push(TURN / 2);
  const places = filled
    ? seeds(cluster, leaves.length, taken.slice(-MOST_CORRIDORS))
    : freeAngles(leaves.length, taken).map((angle) => away(cluster, angle, reach));
  for (let index = 0; index < leaves.length; index++) points[leaves[index]] = places[index];
}

/** Fills a disc from its middle outward, leaving a corridor in each of some directions. */
function seeds(middle: Point, count: number, corridors: number[]): Point[] {
  const places: Point[] = [];
  const ways = corridors.map((angle) => away(ORIGIN, angle, 1));
  const blocked = ({ x, y }: Point): boolean => {
    for (const way of ways) if (x * way.x + y * way.y > 0 && Math.abs(y * way.x - x * way.y) < CORRIDOR) return true;
    return false;
  };
  for (let index = 0; places.length < count; index++) {
    const seed = away(ORIGIN, (index * GOLDEN_ANGLE) % TURN, SEED_PITCH * Math.sqrt(index + 1 + SEEDS_LEFT_OUT));
    if (blocked(seed)) continue;
    seed.x += middle.x;
    seed.y += middle.y;
    places.push(seed);
  }
  return places;
}

/** Spreads spokes as evenly as the channels that already leave a hub allow. */
function freeAngles(count: number, taken: number[]): number[] {
  if (taken.length === 0) {
    const first = count <= 2 ? TURN / 2 : -TURN / 4 - (count === 4 ? TURN / 8 : 0);
    return Array.from({ length: count }, (_, index) => first + (TURN * index) / count);
  }
  // The case of each of thousands of packed clusters.
  if (taken.length === 1) {
    const angles: number[] = [];
    while (angles.length < count) angles.push(taken[0] + (TURN * (angles.length + 1)) / (count + 1));
    return angles;
  }
  const starts = taken.toSorted((a, b) => a - b);
  const gaps = starts.map((start, index) => ({
    start,
    width: (starts[index + 1] ?? starts[0] + TURN) - start,
    spokes: 0,
  }));
  const roomAfterOneMore = ({ width, spokes }: (typeof gaps)[number]): number => width / (spokes + 2);
  for (let placed = 0; placed < count; placed++) {
    gaps.reduce((widest, gap) => (roomAfterOneMore(gap) > roomAfterOneMore(widest) + 1e-9 ? gap : widest)).spokes++;
  }
  return gaps.flatMap(({ start, width, spokes }) =>
    Array.from({ length: spokes }, (_, index) => start + (width * (index + 1)) / (spokes + 1)),
  );
}
