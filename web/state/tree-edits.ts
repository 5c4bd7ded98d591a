// Edits of the channels. Each gives a scenario whose topology is a given tree.
import type { Prepared } from "../wasm/doublestar.js";
import { type Shown, withSettings } from "./workspace.js";

export function withTree(prepared: Prepared, parent: Uint32Array): Prepared {
  const { names } = prepared.traffic;
  const root = names[parent.findIndex((above, party) => above === party)];
  const channels = names.flatMap((name, party): [string, string][] =>
    name === root ? [] : [[name, names[parent[party]]]],
  );
  return withSettings(prepared, {
    topology: { root, channels },
    centre: undefined,
    clusters: undefined,
    depth: undefined,
  });
}

/** The same tree with two parties in each other's places. */
function swapped({ prepared, solution }: Shown, a: number, b: number): Prepared {
  const other = (party: number): number => (party === a ? b : party === b ? a : party);
  return withTree(
    prepared,
    solution.parent.map((_, party) => other(solution.parent[other(party)])),
  );
}

/** Moves a party that has nobody below it. */
export function moveParty({ prepared, solution }: Shown, party: number, hub: number): Prepared {
  return withTree(prepared, solution.parent.with(party, hub));
}

export function makeMiddle(shown: Shown, party: number): Prepared {
  return swapped(shown, party, shown.solution.parent[party]);
}

/** A tree that is found stays so, and is found again around its new centre. */
export function makeCentre(shown: Shown, party: number): Prepared {
  const { prepared, solution } = shown;
  if (typeof prepared.settings.topology !== "object")
    return withSettings(prepared, { centre: prepared.traffic.names[party] });
  return swapped(
    shown,
    party,
    solution.parent.findIndex((above, root) => above === root),
  );
}
