import { away, type Box, bearing, boundsOf, type Disc, type Point, TURN } from "./geometry.js";
import { fanOut, packAround } from "./skeleton.js";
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
const SEED_PITCH = 0.62;
const SEEDS_LEFT_OUT = 5;
/** Seeds keep this far from up to so many channels that pass through them. */
const CORRIDOR = 0.42;
const MOST_CORRIDORS = 8;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function placeParties(tree: Tree, aspect: number): Placement {
  const { hubs } = tree;
  const alone = hubs.length === 1;
  const tips = hubs.filter((hub) => tree.branches(hub).length === 0).length;
  const packed = tips > MOST_IN_A_FAN.tips || hubs.length > MOST_IN_A_FAN.hubs;
  /** The hubs whose channels a hub's leaves make way for. */
  const neighbours = (hub: number): number[] => [
    ...(packed ? [] : tree.branches(hub)),
    ...(hub === tree.root ? [] : [tree.parent[hub]]),
  ];
  const measure = (hub: number): Omit<Cluster, keyof Point> => {
    const count = tree.leaves(hub).length;
    if (count > (alone ? MOST_ON_A_RING.alone : MOST_ON_A_RING.amongOthers)) {
      const corridors = Math.min(neighbours(hub).length, MOST_CORRIDORS);
      const reach = SEED_PITCH * Math.sqrt(count + SEEDS_LEFT_OUT + corridors * CORRIDOR * Math.sqrt(count));
      return { hub, reach, r: reach + RIM, spacing: SEED_PITCH * Math.sqrt(Math.PI), filled: true };
    }
    const spokes = count + 2 * Math.min(tree.branches(hub).length, count) + Number(hub !== tree.root);
    const reach =
      count === 0
        ? 0
        : Math.max(count === 1 && hubs.length > 3 ? LONE_SPOKE : SHORTEST_SPOKE, (spokes * LEAF_SPACING) / TURN);
    return { hub, reach, r: reach + RIM, spacing: (TURN * reach) / (spokes || 1), filled: false };
  };
  const points = new Array<Point>(tree.parent.length);
  if (hubs.length > 0) {
    const discs = (packed ? packAround : fanOut)(tree, (hub) => measure(hub).r, aspect);
    // Three clusters fan out into a row, which suits only a wide frame.
    const loose = hubs.some((hub) => tree.depth[hub] > 1) || (hubs.length === 3 && aspect < 1.6);
    const squeezed = loose && !packed && hubs.length <= MOST_SQUEEZED;
    for (const [hub, disc] of squeezed ? squeeze(tree, discs, aspect) : discs) points[hub] = disc;
  }
  const clusters = hubs.map((hub) => ({ ...points[hub], ...measure(hub) }));
  for (const cluster of clusters) {
    const { hub, filled, reach } = cluster;
    const leaves = tree.leaves(hub);
    const taken = neighbours(hub).map((other) => bearing(cluster, points[other]));
    // A lone channel reads from left to right, in the parties' order.
    const lone = points.length === 2 && hub === 0 ? [TURN / 2] : [];
    const places = filled
      ? seeds(cluster, leaves.length, taken.slice(-MOST_CORRIDORS))
      : freeAngles(leaves.length, [...taken, ...lone]).map((angle) => away(cluster, angle, reach));
    for (const [index, leaf] of leaves.entries()) points[leaf] = places[index];
  }
  const bounds = boundsOf(alone ? points.map(({ x, y }) => ({ x, y, r: 0.05 })) : clusters);
  return { points, clusters, bounds, packed };
}

/** Fills a disc from its middle outward, leaving a corridor in each of some directions. */
function seeds(middle: Point, count: number, corridors: number[]): Point[] {
  const places: Point[] = [];
  for (let index = 0; places.length < count; index++) {
    const [angle, reach] = [index * GOLDEN_ANGLE, SEED_PITCH * Math.sqrt(index + 1 + SEEDS_LEFT_OUT)];
    const blocks = (corridor: number): boolean =>
      Math.cos(angle - corridor) > 0 && reach * Math.abs(Math.sin(angle - corridor)) < CORRIDOR;
    if (!corridors.some(blocks)) places.push(away(middle, angle, reach));
  }
  return places;
}

/** Spreads spokes as evenly as the channels that already leave a hub allow. */
function freeAngles(count: number, taken: number[]): number[] {
  if (taken.length === 0) {
    const first = count <= 2 ? TURN / 2 : -TURN / 4 - (count === 4 ? TURN / 8 : 0);
    return Array.from({ length: count }, (_, index) => first + (TURN * index) / count);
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
