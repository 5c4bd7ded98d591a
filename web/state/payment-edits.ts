// Edits of the payments. Decisions made by hand follow their payments, and given channels follow the parties.

import { meanFeeRate, usualFee, usualTime } from "../ui/transactions.js";
import type { Prepared, Settings, Traffic, Transaction } from "../wasm/doublestar.js";
import { hasGivenFunds, listedIn } from "./channels.js";
import { withSettings } from "./workspace.js";

type Values = Uint32Array | Float64Array;

/**
 * Removes `count` payments at `start`, and puts `added` there. Where the payments have fees or times, one that comes
 * without gets the usual. Times that are given may leave the payments out of order: see `timeOrder`.
 */
export function splicePayments(
  prepared: Prepared,
  start: number,
  count: number,
  added: Transaction[],
  { keepsIdle = false } = {},
): Prepared {
  const numbers = new Map(prepared.traffic.names.map((name, party) => [name, party]));
  const number = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const { from, to, amount, fee, time } = prepared.traffic;
  const length = amount.length - count + added.length;
  const spliced = <T extends Values>(
    old: T,
    Kind: new (length: number) => T,
    of: (added: Transaction) => number,
  ): T => {
    const column = new Kind(length);
    column.set(old.subarray(0, start));
    column.set(added.map(of), start);
    column.set(old.subarray(start + count), start + added.length);
    return column;
  };
  // Numbers new parties in the order in which they appear.
  for (const payment of added) [payment.from, payment.to].forEach(number);
  const [rate, when] = [meanFeeRate(prepared.traffic), usualTime(prepared.traffic, start)];
  const traffic = {
    names: [...numbers.keys()],
    from: spliced(from, Uint32Array, (payment) => number(payment.from)),
    to: spliced(to, Uint32Array, (payment) => number(payment.to)),
    amount: spliced(amount, Float64Array, (payment) => payment.amount),
    ...(fee && { fee: spliced(fee, Float64Array, (payment) => payment.fee ?? usualFee(payment.amount, rate)) }),
    ...(time && { time: spliced(time, Float64Array, (payment) => payment.time ?? when) }),
  };
  const moved = (payment: number): number | undefined => {
    if (payment >= start + count) return payment - count + added.length;
    return payment < start + added.length ? payment : undefined;
  };
  const topology = joined(prepared, added);
  const edited = withSettings(rewritten(prepared, traffic, moved), { topology });
  if (keepsIdle) return edited;
  const touched = [...from.subarray(start, start + count), ...to.subarray(start, start + count)];
  return touched
    .sort((a, b) => b - a)
    .filter((party, at) => party !== touched[at - 1])
    .reduce(withoutIfIdle, edited);
}

/** Takes one payment out and puts it back so that its index is `to`. Its time becomes the nearest that fits there. */
export function movePayment(prepared: Prepared, from: number, to: number): Prepared {
  const order = new Uint32Array(prepared.traffic.amount.length);
  for (let place = 0; place < order.length; place++) order[place] = place;
  if (from < to) order.copyWithin(from, from + 1, to + 1);
  else order.copyWithin(to + 1, to, from);
  order[to] = from;
  const edited = reordered(prepared, order);
  const { time } = edited.traffic;
  if (time) time[to] = Math.min(Math.max(time[to], time[to - 1] ?? -Infinity), time[to + 1] ?? Infinity);
  return edited;
}

/** The payments' indices by time. Those of one moment, or without times, stay as they are. */
export function timeOrder({ traffic: { amount, time } }: Prepared): number[] {
  const order = [...amount.keys()];
  return time ? order.sort((a, b) => time[a] - time[b]) : order;
}

/** `order` lists the payments' old indices. */
export function reordered(prepared: Prepared, order: ArrayLike<number>): Prepared {
  const { names, from, to, amount, fee, time } = prepared.traffic;
  const sorted = <T extends Values>(old: T): T => {
    const column = old.slice() as T;
    for (let place = 0; place < order.length; place++) column[place] = old[order[place]];
    return column;
  };
  const traffic = {
    ...{ names, from: sorted(from), to: sorted(to), amount: sorted(amount) },
    ...(fee && { fee: sorted(fee) }),
    ...(time && { time: sorted(time) }),
  };
  const places = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return rewritten(prepared, traffic, (payment) => places[payment]);
}

function rewritten({ settings }: Prepared, traffic: Traffic, moved: (payment: number) => number | undefined): Prepared {
  const flips = (settings.flips ?? []).flatMap((flip) => {
    const payment = moved(flip.payment);
    return payment === undefined ? [] : { ...flip, payment };
  });
  flips.sort((a, b) => a.payment - b.payment);
  const patch = { generator: undefined, parties: undefined, flips: flips.length > 0 ? flips : undefined };
  return withSettings({ settings, traffic }, patch);
}

/** Among given channels, a new party joins the cluster of whoever it first deals with. It gets no given funds. */
function joined({ settings, traffic }: Prepared, added: Transaction[]): Settings["topology"] {
  const topology = listedIn(settings);
  if (!topology || hasGivenFunds(settings)) return settings.topology;
  const root = topology.root ?? traffic.names[0] ?? added[0]?.to;
  const neighbours = new Map(traffic.names.map((name): [string, string[]] => [name, []]));
  const channels: [string, string][] = [];
  const open = ([a, b]: [string, string]): void => {
    channels.push([a, b]);
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  };
  for (const [a, b] of topology.channels) open([a, b]);
  for (const [name, partner] of added.flatMap(({ from, to }) => [
    [from, to],
    [to, from],
  ])) {
    if (neighbours.has(name)) continue;
    const near = neighbours.get(partner);
    neighbours.set(name, []);
    if (name !== root) open([name, !near ? root : near.length === 1 && partner !== root ? near[0] : partner]);
  }
  return { ...topology, channels };
}

/** A party whose last payment is gone needs no channel, unless it is the centre or others hang on it. */
function withoutIfIdle(prepared: Prepared, party: number): Prepared {
  const { settings, traffic } = prepared;
  const name = traffic.names[party];
  if (traffic.from.includes(party) || traffic.to.includes(party) || settings.centre === name) return prepared;
  const tree = listedIn(settings);
  // Given funds are paid for whoever uses them, and a generated network turns on its parties.
  if (hasGivenFunds(settings) || (!tree && typeof settings.topology === "object")) return prepared;
  const channels = (tree?.channels.filter((ends) => !ends.includes(name)) ?? []) as [string, string][];
  if (tree && (tree.root === name || channels.length < tree.channels.length - 1)) return prepared;
  const topology = tree ? { ...tree, channels } : settings.topology;
  const renumbered = (other: number): number => other - Number(other > party);
  const names = traffic.names.toSpliced(party, 1);
  const [from, to] = [traffic.from.map(renumbered), traffic.to.map(renumbered)];
  return withSettings({ settings, traffic: { ...traffic, names, from, to } }, { topology });
}
