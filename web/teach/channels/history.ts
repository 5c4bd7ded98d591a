import { showsAsCarried } from "../../kit/as-carried.js";
import { capacityOf, channelOf, channelsOf } from "../../state/channels.js";
import { ledgerOf } from "../../state/ledger.js";
import type { Shown } from "../../state/store.js";
import { remembered } from "../../ui/remembered.js";

/** What a channel's first end holds after each payment that crosses it. */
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
  const { solution, accepted, record } = shown;
  const [opening, capacity] = [record.balances[2 * channel], capacityOf(record, channel)];
  const count = listChannels(shown).crossings[channel];
  const [payments, rejections] = [new Uint32Array(count), new Uint32Array(count)];
  const [balances, fractional] = [new Float64Array(count), new Float64Array(count)];
  const extent: [number, number] = [0, capacity];
  // What was carried is a fact, so no solution stands beside it.
  const shares = showsAsCarried(shown) ? accepted : solution.shares;
  let [place, rejected] = [0, 0];
  ledgerOf(shown).walk((side, amount, payment) => {
    if (side >> 1 !== channel) return;
    const gain = side & 1 ? amount : -amount;
    if (!accepted[payment]) rejections[rejected++] = place;
    payments[place] = payment;
    balances[place] = (place > 0 ? balances[place - 1] : opening) + gain * accepted[payment];
    fractional[place] = (place > 0 ? fractional[place - 1] : opening) + gain * shares[payment];
    if (fractional[place] < extent[0]) extent[0] = fractional[place];
    if (fractional[place] > extent[1]) extent[1] = fractional[place];
    place++;
  });
  const lines = { payments, balances, fractional, rejections: rejections.subarray(0, rejected) };
  const history = { shown, channel, opening, capacity, extent, ...lines };
  latest = new WeakRef(history);
  return history;
}

/** Every channel, with the best funded first, and by channel the payments that cross it and are rejected there. */
export interface ChannelList {
  shown: Shown;
  order: number[];
  crossings: Uint32Array;
  rejections: Uint32Array;
}

export const listChannels = remembered((shown: Shown): ChannelList => {
  const { accepted, record } = shown;
  const [crossings, rejections] = [0, 0].map(() => new Uint32Array(record.open.length));
  ledgerOf(shown).walk((side, _, payment) => {
    crossings[channelOf(side)]++;
    rejections[channelOf(side)] += 1 - accepted[payment];
  });
  const order = channelsOf(record.network).sort((a, b) => capacityOf(record, b) - capacityOf(record, a));
  return { shown, order, crossings, rejections };
});
