// Looking up channels. Channel c has the sides 2c and 2c + 1, and a side pays towards the other.
import { sum } from "../ui/sum.js";
import type { Funds, Network, Settings } from "../wasm/doublestar.js";

/** Two parties, by index. */
export type Pair = readonly [number, number];

/** A channel as it is remembered while the network changes: by its first party, and if known its second. */
export interface ChannelName {
  index: number;
  peer?: number;
}

export const channelOf = (side: number): number => side >> 1;

/** The party that pays from a side, and the one that it pays. */
export const partiesOf = ({ ends }: Network, side: number): Pair => [ends[side], ends[side ^ 1]];

export const endsOf = (network: Network, channel: number): Pair => partiesOf(network, 2 * channel);

export function channelsOf({ ends }: Network): number[] {
  return Array.from({ length: ends.length / 2 }, (_, channel) => channel);
}

export const pairsOf = (network: Network): Pair[] => channelsOf(network).map((channel) => endsOf(network, channel));

/** The side from which one party pays another, or -1. */
export function sideBetween({ ends }: Network, from: number, to: number | undefined): number {
  return ends.findIndex((party, side) => party === from && ends[side ^ 1] === to);
}

/** The side at which a party is a channel's first end, or -1. In a tree, it pays its parent from there. */
export function sideAbove({ ends }: Network, party: number): number {
  return ends.findIndex((end, side) => end === party && side % 2 === 0);
}

/** The channel between the two, or else the first that starts at the one. */
export function findChannel(network: Network, { index, peer }: ChannelName): number | undefined {
  let side = sideBetween(network, index, peer);
  if (side < 0) side = sideAbove(network, index);
  return side < 0 ? undefined : channelOf(side);
}

export function channelSelection(network: Network, channel: number): ChannelName & { kind: "channel" } {
  const [index, peer] = endsOf(network, channel);
  return { kind: "channel", index, peer };
}

export type ListedChannel = [a: string, b: string] | [a: string, b: string, balance_a: number, balance_b: number];

/** The channels that a scenario lists, and its root if it names one. */
export function listedIn({ topology }: Settings): { root?: string; channels: ListedChannel[] } | undefined {
  return typeof topology === "object" && "channels" in topology ? topology : undefined;
}

/** Whether a scenario gives its channels' balances, so that only the decisions are chosen. */
export function hasGivenFunds({ topology }: Settings): boolean {
  if (typeof topology !== "object") return false;
  return "channels" in topology ? topology.channels[0]?.length === 4 : topology.capacity !== undefined;
}

export const capacityOf = ({ balances }: Funds, channel: number): number =>
  balances[2 * channel] + balances[2 * channel + 1];

export const lockedIn = ({ balances }: Funds): number => sum(balances);

export const openCount = ({ open }: Funds): number => sum(open);
