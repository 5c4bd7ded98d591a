// Edits of the channels. Each gives a scenario whose topology is a given tree.
import type { Network, Prepared } from "../wasm/doublestar.js";
import { type Pair, pairsOf, partiesOf, sideAbove } from "./channels.js";
import { type Shown, withSettings } from "./workspace.js";

export function withTree(prepared: Prepared, network: Network): Prepared {
  const { names } = prepared.traffic;
  const pairs = pairsOf(network).sort(([a], [b]) => a - b);
  return withSettings(prepared, {
    topology: { root: names[network.root], channels: pairs.map(([a, b]) => [names[a], names[b]]) },
    centre: undefined,
    clusters: undefined,
    depth: undefined,
  });
}

/** The same tree with two parties in each other's places. */
function swapped({ prepared, solution: { network } }: Shown, [a, b]: Pair): Prepared {
  const other = (party: number): number => (party === a ? b : party === b ? a : party);
  return withTree(prepared, { ends: network.ends.map(other), root: other(network.root) });
}

/** Moves a party that has nobody below it. */
export function moveParty({ prepared, solution: { network } }: Shown, party: number, hub: number): Prepared {
  return withTree(prepared, { ...network, ends: network.ends.with(sideAbove(network, party) + 1, hub) });
}

export function makeMiddle(shown: Shown, party: number): Prepared {
  const { network } = shown.solution;
  return swapped(shown, partiesOf(network, sideAbove(network, party)));
}

/** A tree that is found stays so, and is found again around its new centre. */
export function makeCentre(shown: Shown, party: number): Prepared {
  const { prepared, solution } = shown;
  if (typeof prepared.settings.topology !== "object")
    return withSettings(prepared, { centre: prepared.traffic.names[party] });
  return swapped(shown, [party, solution.network.root]);
}
