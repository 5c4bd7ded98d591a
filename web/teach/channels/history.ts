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

/** Only a plan on a tree has a fractional solution. What was carried is a fact, so none stands beside that. */
export const hasFractional = (shown: Shown): boolean => !shown.record.blockages && !showsAsCarried(shown);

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
  const shares = hasFractional(shown) ? solution.shares : accepted;
  let [place, rejected, held, inPart] = [-1, 0, opening, opening];
  ledgerOf(shown).walk((side, amount, payment) => {
    if (side >> 1 !== channel) return;
    const gain = side & 1 ? amount : -amount;
    // Several parts of one payment may cross it.
    if (payments[place] !== payment) {
      place++;
      if (!accepted[payment]) rejections[rejected++] = place;
    }
    [held, inPart] = [held + gain * accepted[payment], inPart + gain * shares[payment]];
    [payments[place], balances[place], fractional[place]] = [payment, held, inPart];
    if (inPart < extent[0]) extent[0] = inPart;
    if (inPart > extent[1]) extent[1] = inPart;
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
  const last = new Int32Array(record.open.length).fill(-1);
  ledgerOf(shown).walk((side, _, payment) => {
    if (last[channelOf(side)] === payment) return;
    last[channelOf(side)] = payment;
    crossings[channelOf(side)]++;
    rejections[channelOf(side)] += 1 - accepted[payment];
  });
  const order = channelsOf(record.network).sort((a, b) => capacityOf(record, b) - capacityOf(record, a));
  return { shown, order, crossings, rejections };
});
