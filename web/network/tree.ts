import type { Funds, Network, Prepared } from "../wasm/doublestar.js";
import type { Point } from "./geometry.js";

/** Of a network with loops, no more parties than this are drawn at once. */
export const MOST_PICTURED = 200;

/** How parties are arranged in the picture. A cluster is a hub with its leaves. Channels need not follow it. */
export class Tree {
  /** -1 where there are no parties. */
  readonly root: number;
  readonly depth: Uint8Array;
  /** The root and every party with children, each after its parent. */
  readonly hubs: number[] = [];
  /** How many parties it holds. */
  readonly size: number;

  /** Everyone but the root, by parent: its leaves, then its branches. */
  private readonly children: number[];
  /** Where each party's leaves begin in `children`, at twice its index, and just after that, its branches. */
  private readonly starts: Uint32Array;
  private readonly hubFlags: Uint8Array;

  /**
   * The root is its own parent, and a party who is not in the picture has -1.
   * Where the parties stand on a `ring`, or where something else `places` them, the root is no party.
   */
  constructor(
    readonly parent: Int32Array,
    readonly ring?: readonly number[],
    readonly places?: (aspect: number) => Point[],
  ) {
    const parties = parent.length;
    const [hubFlags, starts] = [new Uint8Array(parties), new Uint32Array(2 * parties + 1)];
    const [root, depth] = [parent.findIndex((above, party) => above === party), new Uint8Array(parties)];
    const list = (party: number): number => 2 * parent[party] + hubFlags[party];
    const hangs = (party: number): boolean => party !== root && parent[party] >= 0;
    for (let party = 0; party < parties; party++) if (parent[party] >= 0) hubFlags[parent[party]] = 1;
    for (let party = 0; party < parties; party++) if (hangs(party)) starts[list(party)]++;
    for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
    const children = new Array<number>(starts[2 * parties]);
    for (let party = parties - 1; party >= 0; party--)
      if (hangs(party)) children[--starts[list(party)]] = ring?.[party] ?? party;
    if (root >= 0) this.hubs.push(root);
    for (const hub of this.hubs) {
      for (let at = starts[2 * hub]; at < starts[2 * hub + 2]; at++) {
        depth[children[at]] = depth[hub] + 1;
        if (hubFlags[children[at]]) this.hubs.push(children[at]);
      }
    }
    [this.root, this.depth, this.children, this.starts, this.hubFlags] = [root, depth, children, starts, hubFlags];
    this.size = children.length + Number(root >= 0);
  }

  /** Whether it is mostly a line of parties, and has no clusters to speak of. */
  get isStringy(): boolean {
    return this.hubs.length > 1 && 2 * this.hubs.length >= this.size && this.size <= MOST_PICTURED;
  }

  has(party: number): boolean {
    return this.parent[party] >= 0;
  }

  isHub(party: number): boolean {
    return this.hubFlags[party] === 1;
  }

  leaves(hub: number): readonly number[] {
    return this.children.slice(this.starts[2 * hub] ?? 0, this.starts[2 * hub + 1] ?? 0);
  }

  /** The parties of a hub's cluster. */
  members(hub: number): readonly number[] {
    return this.ring || this.places ? this.leaves(hub) : [hub, ...this.leaves(hub)];
  }

  /** The hubs directly below. */
  branches(hub: number): readonly number[] {
    return this.children.slice(this.starts[2 * hub + 1] ?? 0, this.starts[2 * hub + 2] ?? 0);
  }

  leafCount(hub: number): number {
    return this.starts[2 * hub + 1] - this.starts[2 * hub];
  }

  branchCount(hub: number): number {
    return this.starts[2 * hub + 2] - this.starts[2 * hub + 1];
  }

  /** The hub of a party's cluster: itself or its parent. */
  hubOf(party: number): number {
    return this.isHub(party) ? party : this.parent[party];
  }
}

/** Each party's parent, in a network that is a tree. */
export function parentsIn({ ends, root = 0 }: Network, parties: number): Int32Array {
  const parent = new Int32Array(parties).fill(-1);
  if (parties > 0) parent[root] = root;
  for (let side = 0; side < ends.length; side += 2) parent[ends[side]] = ends[side + 1];
  return parent;
}

const trees = new WeakMap<Network, Tree>();
let latest: WeakRef<Tree> | undefined;

/** Of a network that is a tree. Plans that follow each other on the same channels share one `Tree`, and so one placement. */
export function treeOf({ prepared, record: { network } }: { prepared: Prepared; record: Funds }): Tree {
  let tree = trees.get(network);
  if (!tree) {
    const [last, parent] = [latest?.deref(), parentsIn(network, prepared.traffic.names.length)];
    const same = last?.parent.length === parent.length && last.parent.every((above, party) => above === parent[party]);
    tree = same ? last : new Tree(parent);
    trees.set(network, tree);
    latest = new WeakRef(tree);
  }
  return tree;
}

/** Any other network is laid out by its channels. */
export function isDrawnInClusters(source: { prepared: Prepared; record: Funds }): boolean {
  return source.record.network.root !== undefined && !treeOf(source).isStringy;
}
