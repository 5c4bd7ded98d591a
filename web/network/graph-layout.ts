// Places the parties of a network with loops, so that their distances follow the hops between them.
// d3's forces do the moving, and draw from a generator with a fixed seed, so a network always looks the same.
import { forceCollide, forceLink, forceSimulation, forceX, forceY } from "d3-force";
import type { Pair } from "../state/channels.js";
import { sum } from "../ui/sum.js";
import {
  away,
  bearing,
  between,
  boundsOf,
  clamp,
  distance,
  nearestShare,
  ORIGIN,
  type Point,
  TURN,
} from "./geometry.js";

/** In units of about one party's room. */
const HOP = 3;
const ROOM = 0.85;
const CLEARANCE = 0.75;
const ROUNDS = { untangling: 45, settling: 120 };
/** Keeping parties off the channels of others takes their product in time, and with more it cannot be done anyway. */
const MOST_CLEARED = 4000;
/** How far a step of the descent may go, and how firmly a party is then held to its place. */
const PACE = { fromAStart: 0.3, last: 0.002 };
const HOLD = 0.3;
const LAST_SETTLING = 0.02;
/** A few parties show their shape, and many need all the room there is. */
const FEW = 12;
const MOST_STRETCH = { few: 1.6, many: 2.6 };

type Node = Point & { vx: number; vy: number };

const nodesAt = (points: readonly Point[]): Node[] => points.map(({ x, y }) => ({ x, y, vx: 0, vy: 0 }));

/** Parties who are not joined count as a hop farther apart than any who are. */
function hopsBetween(count: number, pairs: readonly Pair[]): number[][] {
  const peers = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of pairs)
    [peers[a], peers[b]] = [
      [...peers[a], b],
      [...peers[b], a],
    ];
  const found = peers.map((_, from) => {
    const hops = new Map([[from, 0]]);
    for (const [party, far] of hops) for (const peer of peers[party]) if (!hops.has(peer)) hops.set(peer, far + 1);
    return hops;
  });
  const apart = Math.max(...found.map((hops) => Math.max(...hops.values()))) + 1;
  return found.map((hops) => peers.map((_, to) => hops.get(to) ?? apart));
}

/**
 * Lowers the stress by stochastic descent (Zheng, Pawar and Goodman): every pair is a spring, weaker when it is long.
 * From a `start`, the steps are short, so that the parties keep their bearings.
 */
export function untangled(count: number, pairs: readonly Pair[], start?: readonly Point[]): Point[] {
  const nodes = start ? nodesAt(start) : Array.from({ length: count }, () => ({}) as Node);
  const simulation = forceSimulation(nodes).stop().alphaDecay(0).velocityDecay(0);
  const random = simulation.randomSource();
  const springs = hopsBetween(count, pairs)
    .flatMap((row, source) => row.slice(0, source).map((hops, target) => ({ source, target, hops, order: random() })))
    .sort((a, b) => a.order - b.order);
  const first = start ? PACE.fromAStart : springs.reduce((most, { hops }) => Math.max(most, hops), 1) ** 2;
  const force = forceLink<Node, (typeof springs)[number]>(springs).distance(({ hops }) => hops * HOP);
  simulation.force("springs", force);
  for (let round = 0; round < ROUNDS.untangling; round++) {
    const pace = first * (PACE.last / first) ** (round / (ROUNDS.untangling - 1));
    force.strength(({ hops }) => Math.min(1, pace / hops ** 2));
    simulation.tick();
    for (const node of nodes) node.vx = node.vy = 0;
  }
  return start || count === 0 ? nodes : levelled(nodes, pairs);
}

/** The direction, but for a turn's `fold`th part, that some lines share, and how far they do, from 0 to 1. */
function grain(lines: readonly (readonly Point[])[], fold: number): { angle: number; strength: number } {
  const weight = ([a, b]: readonly Point[]): number => distance(a, b) ** 2;
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    sum(lines.map((line) => weight(line) * part(fold * bearing(line[0], line[1])))),
  );
  return { angle: Math.atan2(y, x) / fold, strength: Math.hypot(x, y) / sum(lines.map(weight)) };
}

/** Turned so that a grid stands square and a long shape lies level. Any other gets its first party on the left. */
function levelled(points: readonly Point[], pairs: readonly Pair[]): Point[] {
  const [x, y] = (["x", "y"] as const).map((axis) => sum(points.map((point) => point[axis])) / points.length);
  const middle = { x, y };
  const square = grain(
    pairs.map((ends) => ends.map((end) => points[end])),
    4,
  );
  const long = grain(
    points.map((point) => [middle, point]),
    2,
  );
  const nearestToLong = square.angle + (Math.round((4 * (long.angle - square.angle)) / TURN) * TURN) / 4;
  const tilt = square.strength > 0.6 ? nearestToLong : long.strength > 0.1 ? long.angle : bearing(points[0], middle);
  const turned = points.map((point) => away(ORIGIN, bearing(middle, point) - tilt, distance(middle, point)));
  const [across, down] = [turned[0].x > 0 ? -1 : 1, turned[1]?.y > 0 ? -1 : 1];
  return turned.map(({ x, y }) => ({ x: x * across, y: y * down }));
}

/** Stretched towards a frame of this width over height, with room around each party. */
export function fitted(points: readonly Point[], pairs: readonly Pair[], aspect: number): Point[] {
  const { width, height } = boundsOf(points.map((point) => ({ ...point, r: ROOM })));
  const most = points.length > FEW ? MOST_STRETCH.many : MOST_STRETCH.few;
  // Stretching a line across would only bend it.
  const stretch = width > 3 * height ? 1 : clamp((aspect * height) / width, 1 / most, most);
  const places = points.map(({ x, y }) => ({ x: x * Math.max(stretch, 1), y: y / Math.min(stretch, 1) }));
  const nodes = nodesAt(places);
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - LAST_SETTLING ** (1 / ROUNDS.settling))
    .force("x", forceX((_, at) => places[at].x).strength(HOLD))
    .force("y", forceY((_, at) => places[at].y).strength(HOLD))
    .force("room", forceCollide(ROOM))
    .force("clear", nodes.length * pairs.length <= MOST_CLEARED ? () => clearChannels(nodes, pairs) : null)
    .tick(ROUNDS.settling);
  return nodes.map(({ x, y }) => ({ x, y }));
}

/** Pushes each party off the channels that pass it, since it would seem to be on them. */
function clearChannels(nodes: Node[], pairs: readonly Pair[]): void {
  for (const [a, b] of pairs.map((ends) => ends.map((end) => nodes[end]))) {
    for (const node of nodes) {
      const share = nearestShare(node, a, b);
      if (node === a || node === b || share === 0 || share === 1) continue;
      const nearest = between(a, b, share);
      const gap = distance(node, nearest);
      if (gap >= CLEARANCE) continue;
      const push = away(ORIGIN, gap > 0 ? bearing(nearest, node) : bearing(a, b) + Math.PI / 2, (CLEARANCE - gap) / 6);
      for (const [moved, weight] of [
        [node, 1],
        [a, share - 1],
        [b, -share],
      ] as const) {
        moved.vx += push.x * weight;
        moved.vy += push.y * weight;
      }
    }
  }
}
