import { showsAsCarried } from "../../kit/as-carried.js";
import { treeOf } from "../../network/tree.js";
import type { Shown } from "../../state/store.js";

/** What a channel's lower end holds after each payment that crosses it. */
export interface ChannelHistory {
  shown: Shown;
  channel: number;
  opening: number;
  capacity: number;
  payments: Uint32Array;
  balances: Float64Array;
  /** Had it opened with the same balance and taken only the fractional solution's share of each payment. */
  fractional: Float64Array;
  /** Places in `payments`. */
  rejections: Uint32Array;
  /** The least and the most of all these balances. */
  extent: [number, number];
}

let latest: WeakRef<ChannelHistory> | undefined;

export function historyOf(shown: Shown, channel: number): ChannelHistory {
  const known = latest?.deref();
  if (known?.shown === shown && known.channel === channel) return known;
  const { prepared, solution, accepted, funding } = shown;
  const { from, to, amount } = prepared.traffic;
  const tree = treeOf(solution.parent);
  const below = new Uint8Array(solution.parent.length);
  below[channel] = 1;
  for (const hub of tree.hubs) below[hub] |= below[tree.parent[hub]];
  for (let party = 0; party < below.length; party++) below[party] |= below[tree.parent[party]];
  const opening = funding.own[channel];
  const capacity = opening + funding.other[channel];
  let count = 0;
  for (let payment = 0; payment < amount.length; payment++) count += below[to[payment]] ^ below[from[payment]];
  const [payments, rejections] = [new Uint32Array(count), new Uint32Array(count)];
  const [balances, fractional] = [new Float64Array(count), new Float64Array(count)];
  const extent: [number, number] = [0, capacity];
  // What was carried is a record, so no solution stands beside it.
  const shares = showsAsCarried(shown) ? accepted : solution.shares;
  let rejected = 0;
  for (let payment = 0, place = 0; place < count; payment++) {
    const gain = (below[to[payment]] - below[from[payment]]) * amount[payment];
    if (gain === 0) continue;
    if (!accepted[payment]) rejections[rejected++] = place;
    payments[place] = payment;
    balances[place] = (place > 0 ? balances[place - 1] : opening) + gain * accepted[payment];
    fractional[place] = (place > 0 ? fractional[place - 1] : opening) + gain * shares[payment];
    if (fractional[place] < extent[0]) extent[0] = fractional[place];
    if (fractional[place] > extent[1]) extent[1] = fractional[place];
    place++;
  }
  const lines = { payments, balances, fractional, rejections: rejections.subarray(0, rejected) };
  const history = { shown, channel, opening, capacity, extent, ...lines };
  latest = new WeakRef(history);
  return history;
}

/** What the lower end holds once `step` payments are settled. */
export function balanceAt({ payments, balances, opening, capacity }: ChannelHistory, step: number): number {
  let [settled, beyond] = [0, payments.length];
  while (settled < beyond) {
    const middle = (settled + beyond) >> 1;
    if (payments[middle] < step) settled = middle + 1;
    else beyond = middle;
  }
  const balance = balances[settled - 1] ?? opening;
  // Sums of decimals miss either end by a little.
  return [0, capacity].find((end) => Math.abs(balance - end) <= capacity * 1e-9) ?? balance;
}

/** Every channel, with the best funded first, and by channel the payments that cross it and are rejected there. */
export interface ChannelList {
  shown: Shown;
  order: number[];
  crossings: Uint32Array;
  rejections: Uint32Array;
}

export function listChannels(shown: Shown): ChannelList {
  const { prepared, solution, accepted, funding } = shown;
  const { from, to } = prepared.traffic;
  const tree = treeOf(solution.parent);
  const [crossings, rejections] = [0, 0].map(() => new Uint32Array(solution.parent.length));
  let payment = 0;
  const cross = (channel: number): void => {
    crossings[channel]++;
    rejections[channel] += 1 - accepted[payment];
  };
  for (; payment < accepted.length; payment++) tree.walk(from[payment], to[payment], cross);
  const funds = funding.own.map((own, channel) => own + funding.other[channel]);
  const order: number[] = [];
  for (let party = 0; party < funds.length; party++) if (party !== tree.root) order.push(party);
  return { shown, order: order.sort((a, b) => funds[b] - funds[a]), crossings, rejections };
}
