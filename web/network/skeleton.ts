// Places the clusters, each as a disc around its hub.
import { packEnclose, packSiblings } from "d3-hierarchy";
import { away, bearing, boundsOf, clamp, type Disc, distance, distanceToSegment, ORIGIN, TURN } from "./geometry.js";
import type { Tree } from "./tree.js";

export type Discs = Map<number, Disc>;

/** The least room between two clusters that share a channel, and between any others. */
const LINKED_GAP = 0.9;
const GAP = 0.3;
const WIDEST_FAN = 0.36 * TURN;
const STRETCHES = [1, 1.2, 1.45, 1.75, 2.1, 2.6, 3.2];
/** At 0 a stretch lengthens the channels that lie along it; at 1 it only swings them. */
const EVENNESS = [0, 0.5, 1];
/** What room is left over goes to the channels between clusters, up to this much. */
const LAST_STRETCH = 1.35;

/** Fans the clusters out from the root, turned and stretched to fill a frame of this width over height. */
export function fanOut(tree: Tree, radius: (hub: number) => number, aspect: number): Discs {
  const { discs, firstAngle } = radial(tree, radius);
  let best = { discs, score: 0 };
  // These turns keep an even fan symmetric.
  for (const turn of [0, 0.25, 0.5, 0.75].flatMap((share) => [share * TURN - firstAngle, share * TURN])) {
    for (const [stretch, evenness] of STRETCHES.flatMap((stretch) => EVENNESS.map((evenness) => [stretch, evenness]))) {
      const [wide, tall] = aspect >= 1 ? [stretch, 1] : [1, stretch];
      const candidate: Discs = new Map();
      for (const [hub, disc] of discs) {
        const { x, y } = away(ORIGIN, bearing(ORIGIN, disc) + turn, 1);
        const reach = distance(ORIGIN, disc) / Math.hypot(x * wide, y * tall) ** evenness;
        candidate.set(hub, { x: x * wide * reach, y: y * tall * reach, r: disc.r });
      }
      tighten(tree, candidate);
      const { width, height } = boundsOf(candidate.values());
      const scale = Math.min(aspect / width, 1 / height);
      const score = scale * (width * height * scale ** 2) ** 0.2 * stretch ** (-0.25 * (1 - evenness) - 0.02);
      if (score > best.score * 1.001) best = { discs: candidate, score };
    }
  }
  const { width, height } = boundsOf(best.discs.values());
  const spare = (aspect * height) / width;
  for (const disc of best.discs.values()) {
    disc.x *= clamp(spare, 1, LAST_STRETCH);
    disc.y *= clamp(1 / spare, 1, LAST_STRETCH);
  }
  return best.discs;
}

/** Gives each cluster a wedge, and slides it out along the wedge's middle until it is clear of those before. */
function radial(tree: Tree, radius: (hub: number) => number): { discs: Discs; firstAngle: number } {
  const weights = new Map<number, number>();
  const below = (hub: number): number =>
    tree.branches(hub).reduce((sum, branch) => sum + (weights.get(branch) ?? 0), 0);
  for (const hub of tree.hubs.toReversed()) weights.set(hub, Math.max(radius(hub), below(hub)));
  const discs: Discs = new Map([[tree.root, { x: 0, y: 0, r: radius(tree.root) }]]);
  const waiting = [{ hub: tree.root, angle: TURN / 2, fan: TURN, reach: 0 }];
  for (const above of waiting) {
    let start = above.angle - above.fan / 2;
    const total = below(above.hub);
    for (const hub of tree.branches(above.hub)) {
      const wedge = (above.fan * (weights.get(hub) ?? 0)) / total;
      const [angle, r] = [start + wedge / 2, radius(hub)];
      start += wedge;
      let reach = Math.max(above.reach, (r + GAP / 2) / Math.sin(Math.min(wedge, TURN / 2) / 2));
      const at = () => away(ORIGIN, angle, reach);
      const blocked = ([other, disc]: [number, Disc]): boolean =>
        distance(disc, at()) < disc.r + r + (other === above.hub ? LINKED_GAP : GAP);
      while ([...discs].some(blocked)) reach += 0.05 + reach / 100;
      discs.set(hub, { ...at(), r });
      waiting.push({ hub, angle, fan: Math.min(wedge, WIDEST_FAN), reach });
    }
  }
  return { discs, firstAngle: waiting[1]?.angle ?? 0 };
}

/** Scales the distances until two discs, or one and another's channel, are about to touch. */
function tighten(tree: Tree, discs: Discs): void {
  let factor = 0;
  for (const [hub, disc] of discs) {
    const above = discs.get(tree.parent[hub]) ?? disc;
    for (const [, other] of discs) {
      if (other === disc) continue;
      factor = Math.max(factor, (disc.r + other.r + (other === above ? LINKED_GAP : GAP)) / distance(disc, other));
      if (other !== above) factor = Math.max(factor, Math.min(1.2, other.r / distanceToSegment(other, disc, above)));
    }
  }
  for (const disc of discs.values()) Object.assign(disc, { x: disc.x * factor, y: disc.y * factor });
}

const roomFor = (radius: number): number => radius * 1.12 + GAP;
const packedStretch = (aspect: number): number[] => [aspect, 1 / aspect].map((stretch) => clamp(stretch, 1, 1.7));

/** For more clusters than a fan can hold: each hub's branches are packed around it. */
export function packAround(tree: Tree, radius: (hub: number) => number, aspect: number): Discs {
  type Group = Disc & { hub: number; parts?: Group[] };
  const group = (hub: number): Group => {
    const own = { hub, x: 0, y: 0, r: roomFor(radius(hub)) };
    if (tree.branches(hub).length === 0) return own;
    const branches = tree.branches(hub).map(group);
    const parts = packSiblings([own, ...branches.sort((a, b) => b.r - a.r)]);
    return { ...own, r: packEnclose(parts).r, parts };
  };
  const [wide, tall] = packedStretch(aspect);
  const discs: Discs = new Map();
  const place = ({ hub, parts }: Group, x: number, y: number): void => {
    if (parts) for (const part of parts) place(part, x + part.x, y + part.y);
    else discs.set(hub, { x: x * wide, y: y * tall, r: radius(hub) });
  };
  place(group(tree.root), 0, 0);
  return discs;
}

/**
 * For thousands of clusters, given in the order of the tree's hubs: rings around the root's, from the largest to
 * the smallest. Among those of one size, each branch stays together.
 */
export function packInRings(tree: Tree, discs: Disc[], aspect: number): void {
  const { hubs, parent } = tree;
  // Numbers the hubs depth first, from how many each branch has.
  const [sizes, ranks, byRank] = [parent, parent, hubs].map(({ length }) => new Uint32Array(length));
  for (let at = hubs.length - 1; at > 0; at--) {
    ranks[hubs[at]] = sizes[parent[hubs[at]]] + 1;
    sizes[parent[hubs[at]]] += sizes[hubs[at]] + 1;
  }
  const keys = new Float64Array(hubs.length - 1);
  for (let at = 1; at < hubs.length; at++) {
    ranks[hubs[at]] += ranks[parent[hubs[at]]];
    byRank[ranks[hubs[at]]] = at;
    keys[at - 1] = (parent.length - tree.leafCount(hubs[at])) * hubs.length + ranks[hubs[at]];
  }
  const [wide, tall] = packedStretch(aspect);
  const ring = { inner: 0, outer: roomFor(discs[0].r), filled: TURN };
  const wedge = (r: number): number => 2 * Math.asin(r / (ring.inner + r));
  for (const key of keys.sort()) {
    const disc = discs[byRank[key % hubs.length]];
    const r = roomFor(disc.r);
    if (ring.filled + wedge(r) > TURN) [ring.inner, ring.filled] = [ring.outer, 0];
    const angle = ring.filled + wedge(r) / 2;
    disc.x = Math.cos(angle) * (ring.inner + r) * wide;
    disc.y = Math.sin(angle) * (ring.inner + r) * tall;
    ring.filled = 2 * angle - ring.filled;
    ring.outer = Math.max(ring.outer, ring.inner + 2 * r);
  }
}
