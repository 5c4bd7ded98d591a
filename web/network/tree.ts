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
  private readonly below = new Map<number, { leaves: number[]; branches: number[] }>();

  constructor(readonly parent: Uint32Array) {
    this.root = parent.findIndex((above, party) => above === party);
    this.depth = new Uint8Array(parent.length);
    for (const above of parent) if (!this.below.has(above)) this.below.set(above, { leaves: [], branches: [] });
    parent.forEach((above, party) => {
      if (above !== party) this.below.get(above)?.[this.isHub(party) ? "branches" : "leaves"].push(party);
    });
    if (this.root >= 0) this.hubs.push(this.root);
    for (const hub of this.hubs) {
      for (const child of [...this.leaves(hub), ...this.branches(hub)]) this.depth[child] = this.depth[hub] + 1;
      for (const branch of this.branches(hub)) this.hubs.push(branch);
    }
  }

  isHub(party: number): boolean {
    return this.below.has(party);
  }

  leaves(hub: number): readonly number[] {
    return this.below.get(hub)?.leaves ?? [];
  }

  /** The hubs directly below. */
  branches(hub: number): readonly number[] {
    return this.below.get(hub)?.branches ?? [];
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
