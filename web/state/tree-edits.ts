// Edits of the channels. Each gives a scenario whose topology is given.
import { tidy } from "../ui/prices.js";
import type { Funds, Network, Prepared, Settings } from "../wasm/doublestar.js";
import { type Pair, pairsOf, partiesOf, sideAbove } from "./channels.js";
import { type Shown, withSettings } from "./workspace.js";

/** The network need not be a tree. */
export function withChannels(prepared: Prepared, network: Network): Prepared {
  const [{ names }, { root }] = [prepared.traffic, network];
  const pairs = pairsOf(network).sort(([a], [b]) => a - b);
  return withSettings(prepared, {
    topology: {
      ...(root !== undefined && { root: names[root] }),
      channels: pairs.map(([a, b]) => [names[a], names[b]]),
    },
    centre: undefined,
    clusters: undefined,
    depth: undefined,
  });
}

/** The same tree with two parties in each other's places. */
function swapped({ prepared, solution: { network } }: Shown, [a, b]: Pair): Prepared {
  const other = (party: number): number => (party === a ? b : party === b ? a : party);
  return withChannels(prepared, { ends: network.ends.map(other), root: other(network.root ?? 0) });
}

/** Moves a party that has nobody below it. */
export function moveParty({ prepared, solution: { network } }: Shown, party: number, hub: number): Prepared {
  return withChannels(prepared, { ...network, ends: network.ends.with(sideAbove(network, party) + 1, hub) });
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
  return swapped(shown, [party, solution.network.root ?? 0]);
}

/** With a topology that the solvers for trees may be unable to take, and without the settings that only those have. */
export function beyondTrees(prepared: Prepared, topology: Settings["topology"]): Prepared {
  const { method, costs: { interest_over, ...costs } = {} } = prepared.settings;
  return withSettings(prepared, {
    topology,
    ...(method === "paper" && { method: undefined }),
    ...(interest_over && { costs }),
  });
}

/** The open channels, with these balances given. */
export function withFunds(prepared: Prepared, { network, balances, open }: Funds): Prepared {
  const { names } = prepared.traffic;
  const channels = pairsOf(network).flatMap(([a, b], at): [string, string, number, number][] =>
    open[at] ? [[names[a], names[b], tidy(balances[2 * at]), tidy(balances[2 * at + 1])]] : [],
  );
  return beyondTrees(withChannels(prepared, network), {
    ...(network.root !== undefined && { root: names[network.root] }),
    channels,
  });
}
