// Channels as someone draws them, until they join everyone.

import type { Pair } from "../state/channels.js";
import { listedIn } from "../state/channels.js";
import type { Prepared, Settings } from "../wasm/doublestar.js";

/** More parties than this do not fit on the ring. */
export const MOST_DRAWN = 24;

export const samePair = ([a, b]: Pair, [c, d]: Pair): boolean => (a === c && b === d) || (a === d && b === c);

/** The parties from one to another, both included, if the channels join them. */
function pathBetween(channels: readonly Pair[], from: number, to: number): number[] | undefined {
  const paths = new Map([[from, [from]]]);
  for (const [party, path] of paths) {
    for (const [a, b] of channels) {
      const next = a === party ? b : b === party ? a : undefined;
      if (next !== undefined && !paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return paths.get(to);
}

/** Closes the channel if it is there, and else opens it. */
export function toggled(channels: readonly Pair[], pair: Pair): Pair[] {
  const others = channels.filter((channel) => !samePair(channel, pair));
  return others.length < channels.length ? others : [...channels, pair];
}

/** Why a tree cannot have a channel, if that would close a loop. */
export function loopRefusal(channels: readonly Pair[], pair: Pair, labels: readonly string[]): string | undefined {
  const path = pathBetween(channels, ...pair)?.map((party) => labels[party]);
  if (!path || path.length === 2) return undefined;
  return `${path[0]} already reaches ${path.at(-1)} through ${path.slice(1, -1).join(", ")}. Remove a channel on that route first.`;
}

/** Adds what it takes to join all parties, from `spares` as far as they go. */
export function completed(channels: readonly Pair[], spares: readonly Pair[], parties: number): Pair[] {
  const tree = [...channels];
  const toFirst = Array.from({ length: parties }, (_, party): Pair => [party, 0]);
  for (const pair of [...spares, ...toFirst]) if (!pathBetween(tree, ...pair)) tree.push(pair);
  return tree;
}

/** Channels that join everyone, as a setting. Its root is the party with most channels, which the picture puts in the middle. */
export function asTopology(tree: readonly Pair[], names: readonly string[]): Settings["topology"] {
  const degrees = names.map((_, party) => tree.filter((pair) => pair.includes(party)).length);
  const root = names[degrees.indexOf(Math.max(...degrees))];
  return { root, channels: tree.map(([a, b]) => [names[a], names[b]]) };
}

/** None, where a scenario leaves its channels to be found. */
export function givenChannels({ settings, traffic: { names } }: Prepared): Pair[] {
  return listedIn(settings)?.channels.map(([a, b]) => [names.indexOf(a), names.indexOf(b)]) ?? [];
}
