import { treeOf } from "../../network/tree.js";
import type { Shown } from "../../state/store.js";

/** What a channel's lower end holds after each payment that crosses it. */
export interface ChannelHistory {
  shown: Shown;
  channel: number;
  opening: number;
  capacity: number;
  payments: number[];
  balances: number[];
  /** Had it opened with the same balance and taken only the fractional solution's share of each payment. */
  fractional: number[];
  /** Places in `payments`. */
  rejections: number[];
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
  for (const hub of tree.hubs.filter((hub) => tree.depth[hub] >= tree.depth[channel])) {
    if (below[hub]) for (const child of [...tree.leaves(hub), ...tree.branches(hub)]) below[child] = 1;
  }
  const opening = funding.own[channel];
  const capacity = opening + funding.other[channel];
  const history: ChannelHistory = {
    ...{ shown, channel, opening, capacity, extent: [0, capacity] },
    ...{ payments: [], balances: [], fractional: [], rejections: [] },
  };
  let [balance, fractional] = [opening, opening];
  for (let payment = 0; payment < amount.length; payment++) {
    const gain = (below[to[payment]] - below[from[payment]]) * amount[payment];
    if (gain === 0) continue;
    if (accepted[payment]) balance += gain;
    else history.rejections.push(history.payments.length);
    fractional += gain * solution.shares[payment];
    history.payments.push(payment);
    history.balances.push(balance);
    history.fractional.push(fractional);
    history.extent[0] = Math.min(history.extent[0], fractional);
    history.extent[1] = Math.max(history.extent[1], fractional);
  }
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
  const funds = (channel: number): number => funding.own[channel] + funding.other[channel];
  const order = [...solution.parent.keys()].filter((party) => party !== tree.root).sort((a, b) => funds(b) - funds(a));
  return { shown, order, crossings, rejections };
}
