// Edits of the payments. Decisions made by hand follow their payments, and a given tree follows the parties.
import type { Packed, Settings, Traffic, Transaction } from "../wasm/doublestar.js";
import { withSettings } from "./workspace.js";

/** Removes `count` payments at `start`, and puts `added` there. */
export function splicePayments(packed: Packed, start: number, count: number, added: Transaction[]): Packed {
  const numbers = new Map(packed.traffic.names.map((name, party) => [name, party]));
  const number = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const spliced = <T extends Uint32Array | Float64Array>(old: T, values: number[], column: T): T => {
    column.set(old.subarray(0, start));
    column.set(values, start);
    column.set(old.subarray(start + count), start + values.length);
    return column;
  };
  const { from, to, amount } = packed.traffic;
  const length = amount.length - count + added.length;
  const ends = added.map((payment) => [number(payment.from), number(payment.to)]);
  const traffic = {
    names: [...numbers.keys()],
    from: spliced(
      from,
      ends.map(([payer]) => payer),
      new Uint32Array(length),
    ),
    to: spliced(
      to,
      ends.map(([, payee]) => payee),
      new Uint32Array(length),
    ),
    amount: spliced(
      amount,
      added.map((payment) => payment.amount),
      new Float64Array(length),
    ),
  };
  const moved = (payment: number): number | undefined => {
    if (payment >= start + count) return payment - count + added.length;
    return payment < start + added.length ? payment : undefined;
  };
  const topology = joined(packed, added);
  const edited = withSettings(rewritten(packed, traffic, moved), { topology });
  const touched = [...from.subarray(start, start + count), ...to.subarray(start, start + count)];
  return touched
    .sort((a, b) => b - a)
    .filter((party, at) => party !== touched[at - 1])
    .reduce(withoutIfIdle, edited);
}

/** Takes one payment out and puts it back so that its index is `to`. */
export function movePayment(packed: Packed, from: number, to: number): Packed {
  const shifted = <T extends Uint32Array | Float64Array>(old: T): T => {
    const column = old.slice() as T;
    if (from < to) column.copyWithin(from, from + 1, to + 1);
    else column.copyWithin(to + 1, to, from);
    column[to] = old[from];
    return column;
  };
  const { traffic } = packed;
  const columns = { from: shifted(traffic.from), to: shifted(traffic.to), amount: shifted(traffic.amount) };
  const moved = (payment: number): number => {
    const without = payment - Number(payment > from);
    return payment === from ? to : without + Number(without >= to);
  };
  return rewritten(packed, { ...traffic, ...columns }, moved);
}

function rewritten({ settings }: Packed, traffic: Traffic, moved: (payment: number) => number | undefined): Packed {
  const flips = (settings.flips ?? []).flatMap((flip) => {
    const payment = moved(flip.payment);
    return payment === undefined ? [] : { ...flip, payment };
  });
  flips.sort((a, b) => a.payment - b.payment);
  const patch = { generator: undefined, parties: undefined, flips: flips.length > 0 ? flips : undefined };
  return withSettings({ settings, traffic }, patch);
}

/** In a given tree, a new party joins the cluster of whoever it first deals with. */
function joined({ settings: { topology }, traffic }: Packed, added: Transaction[]): Settings["topology"] {
  if (typeof topology !== "object") return topology;
  const neighbours = new Map(traffic.names.map((name): [string, string[]] => [name, []]));
  const channels: [string, string][] = [];
  const open = ([a, b]: [string, string]): void => {
    channels.push([a, b]);
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  };
  topology.channels.forEach(open);
  for (const [name, partner] of added.flatMap(({ from, to }) => [
    [from, to],
    [to, from],
  ])) {
    if (neighbours.has(name)) continue;
    const near = neighbours.get(partner);
    neighbours.set(name, []);
    open([name, !near ? topology.root : near.length === 1 && partner !== topology.root ? near[0] : partner]);
  }
  return { ...topology, channels };
}

/** A party whose last payment is gone needs no channel, unless it is the centre or others hang on it. */
function withoutIfIdle(packed: Packed, party: number): Packed {
  const { settings, traffic } = packed;
  const name = traffic.names[party];
  if (traffic.from.includes(party) || traffic.to.includes(party) || settings.centre === name) return packed;
  let { topology } = settings;
  if (typeof topology === "object") {
    const channels = topology.channels.filter((ends) => !ends.includes(name));
    if (topology.root === name || channels.length < topology.channels.length - 1) return packed;
    topology = { ...topology, channels };
  }
  const renumbered = (other: number): number => other - Number(other > party);
  const [names, from, to] = [
    traffic.names.toSpliced(party, 1),
    traffic.from.map(renumbered),
    traffic.to.map(renumbered),
  ];
  return withSettings({ settings, traffic: { ...traffic, names, from, to } }, { topology });
}
