/** A payment's crossing of one channel, which goes by the party at its lower end. */
export interface Crossing {
  channel: number;
  from: number;
  to: number;
}

/** A solution's tree, for walking. A cluster is a hub with its leaves. */
export class Tree {
  /** -1 where there are no parties. */
  readonly root: number;
  readonly depth: Uint8Array;
  /** The root and every party with children, each after its parent. */
  readonly hubs: number[] = [];
  /** Everyone but the root, by parent: its leaves, then its branches. */
  private readonly children: number[];
  /** Where each party's leaves begin in `children`, at twice its index, and just after that, its branches. */
  private readonly starts: Uint32Array;
  private readonly hubFlags: Uint8Array;

  constructor(readonly parent: Uint32Array) {
    const parties = parent.length;
    const [hubFlags, starts] = [new Uint8Array(parties), new Uint32Array(2 * parties + 1)];
    const [children, depth] = [new Array<number>(Math.max(0, parties - 1)), new Uint8Array(parties)];
    const root = parent.findIndex((above, party) => above === party);
    const list = (party: number): number => 2 * parent[party] + hubFlags[party];
    for (let party = 0; party < parties; party++) hubFlags[parent[party]] = 1;
    for (let party = 0; party < parties; party++) if (party !== root) starts[list(party)]++;
    for (let at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
    for (let party = parties - 1; party >= 0; party--) if (party !== root) children[--starts[list(party)]] = party;
    if (root >= 0) this.hubs.push(root);
    for (const hub of this.hubs) {
      for (let at = starts[2 * hub]; at < starts[2 * hub + 2]; at++) {
        depth[children[at]] = depth[hub] + 1;
        if (hubFlags[children[at]]) this.hubs.push(children[at]);
      }
    }
    [this.root, this.depth, this.children, this.starts, this.hubFlags] = [root, depth, children, starts, hubFlags];
  }

  isHub(party: number): boolean {
    return this.hubFlags[party] === 1;
  }

  leaves(hub: number): readonly number[] {
    return this.children.slice(this.starts[2 * hub] ?? 0, this.starts[2 * hub + 1] ?? 0);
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

  /** Calls `cross` for each channel between two parties, with 1 for towards the root and -1 for away. */
  walk(from: number, to: number, cross: (channel: number, direction: number) => void): void {
    const { depth, parent } = this;
    while (from !== to) {
      if (depth[from] >= depth[to]) {
        cross(from, 1);
        from = parent[from];
      } else {
        cross(to, -1);
        to = parent[to];
      }
    }
  }

  /** The crossings in the order travelled. */
  route(from: number, to: number): Crossing[] {
    const [up, down]: Crossing[][] = [[], []];
    this.walk(from, to, (channel, direction) => {
      if (direction > 0) up.push({ channel, from: channel, to: this.parent[channel] });
      else down.unshift({ channel, from: this.parent[channel], to: channel });
    });
    return [...up, ...down];
  }
}

const trees = new WeakMap<Uint32Array, Tree>();
let latest: WeakRef<Tree> | undefined;

/** Plans that follow each other on the same channels share one `Tree`, and so one placement. */
export function treeOf(parent: Uint32Array): Tree {
  let tree = trees.get(parent);
  if (!tree) {
    const last = latest?.deref();
    const same = last?.parent.length === parent.length && last.parent.every((above, party) => above === parent[party]);
    tree = same ? last : new Tree(parent);
    trees.set(parent, tree);
    latest = new WeakRef(tree);
  }
  return tree;
}
