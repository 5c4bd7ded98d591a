// The picture of a network that is not drawn in clusters: all of it if it is small, and else what lies around the payment.
import { channelsOf, endsOf, type Pair, pairsOf } from "../state/channels.js";
import type { Ledger } from "../state/ledger.js";
import { remembered } from "../ui/remembered.js";
import type { Network } from "../wasm/doublestar.js";
import type { Point } from "./geometry.js";
import { fitted, untangled } from "./graph-layout.js";
import { placeParties } from "./placement.js";
import type { Pictured } from "./projection.js";
import { MOST_PICTURED, parentsIn, Tree } from "./tree.js";

/** A larger mesh has too little in common with its double star. */
const MOST_NEAR_STARS = 40;
const AROUND = { parties: 36, forEach: 4, parts: 6 };

/** Plans that follow each other on the same channels share one layout. */
let latest: WeakRef<{ key: string; tree: Tree }> | undefined;
const layouts = new WeakMap<Network, { key: string; tree: Tree }>();

/** With only some of `count` parties, for each of whom `places` gives a point. */
function arranged(count: number, parties: readonly number[], places: (aspect: number) => Point[]): Tree {
  const parent = new Int32Array(count + 1).fill(-1);
  for (const party of [...parties, count]) parent[party] = count;
  return new Tree(parent, undefined, (aspect) => {
    const points: Point[] = [];
    for (const [at, point] of places(aspect).entries()) points[parties[at]] = point;
    return points;
  });
}

function whole({ prepared, record: { network } }: Pictured, stars: Network | undefined): Tree {
  const count = prepared.traffic.names.length;
  const key = `${count} ${network.ends} ${stars?.ends}`;
  const known = layouts.get(network) ?? latest?.deref();
  const [pairs, parties] = [pairsOf(network), [...prepared.traffic.names.keys()]];
  let shape: Point[] | undefined;
  const places = (aspect: number): Point[] => {
    if (stars && count <= MOST_NEAR_STARS)
      return fitted(
        untangled(count, pairs, placeParties(new Tree(parentsIn(stars, count)), aspect).points),
        pairs,
        aspect,
      );
    shape ??= untangled(count, pairs);
    return fitted(shape, pairs, aspect);
  };
  const layout = known?.key === key ? known : { key, tree: arranged(count, parties, places) };
  layouts.set(network, layout);
  latest = new WeakRef(layout);
  return layout.tree;
}

/** For each party, those that it has channels with, the busiest first. */
const peersIn = remembered((network: Network): Map<number, number[]> => {
  const peers = new Map<number, number[]>();
  for (const [side, party] of network.ends.entries()) {
    if (!peers.has(party)) peers.set(party, []);
    peers.get(party)?.push(network.ends[side ^ 1]);
  }
  const degree = (party: number): number => peers.get(party)?.length ?? 0;
  for (const list of peers.values()) list.sort((a, b) => degree(b) - degree(a));
  return peers;
});

/** Some parties, and a few of the peers of each. */
function neighbourhood({ prepared, record: { network } }: Pictured, middle: readonly number[]): Tree {
  const [peers, parties] = [peersIn(network), new Set(middle)];
  const each = Math.max(AROUND.forEach, Math.floor(AROUND.parties / 2 / parties.size));
  for (let rank = 0; rank < each; rank++) {
    for (const party of middle) {
      const peer = peers.get(party)?.findLast((peer) => !parties.has(peer));
      if (peer !== undefined && parties.size < AROUND.parties) parties.add(peer);
    }
  }
  const places = new Map([...parties].map((party, at) => [party, at]));
  const pairs = channelsOf(network).flatMap((channel): Pair[] => {
    const [a, b] = endsOf(network, channel).map((party) => places.get(party));
    return a === undefined || b === undefined ? [] : [[a, b]];
  });
  const shape = untangled(parties.size, pairs);
  return arranged(prepared.traffic.names.length, [...parties], (aspect) => fitted(shape, pairs, aspect));
}

/** The payer and the payee, and who is on the payment's routes or at its cut. */
function concerned(ledger: Ledger, payment: number): number[] {
  const [{ from, to }, { ends }] = [ledger.prepared.traffic, ledger.record.network];
  const sides = ledger
    .parts(payment)
    .slice(0, AROUND.parts)
    .flatMap(({ sides }) => sides);
  sides.push(...(ledger.cut(payment)?.sides.slice(0, AROUND.parts) ?? []));
  const all = new Set([from[payment], to[payment], ...sides.flatMap((side) => [ends[side], ends[side ^ 1]])]);
  return [...all].slice(0, MOST_PICTURED);
}

/** Gives the same picture for as long as the same parties are in it. */
export class GraphPicture {
  private last?: { of: Pictured; key: string; pictured: Pictured };

  /** A mesh is drawn near its double `stars`. A large network shows `party`, or else the payment at this time. */
  of(
    source: Pictured,
    { ledger, time, party, stars }: { ledger?: Ledger; time: number; party?: number; stars?: Network },
  ): Pictured {
    const isWhole = source.prepared.traffic.names.length <= MOST_PICTURED;
    const payment = ledger && Math.min(Math.max(Math.ceil(time), 1), ledger.end) - 1;
    const paid = () => (ledger && payment !== undefined && payment >= 0 ? concerned(ledger, payment) : undefined);
    const middle = isWhole ? [] : party === undefined ? paid() : [party];
    const [{ last }, key] = [this, String(middle)];
    if (last?.of === source && (last.key === key || !middle)) return last.pictured;
    const { prepared, record } = source;
    const tree = isWhole ? whole(source, stars) : neighbourhood(source, middle ?? [0]);
    this.last = { of: source, key, pictured: { prepared, record, tree } };
    return this.last.pictured;
  }
}
