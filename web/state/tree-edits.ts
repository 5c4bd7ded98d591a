// Edits of the channels. Each gives a scenario whose topology is a given tree.
import type { Packed } from "../wasm/doublestar.js";
import { type Shown, withSettings } from "./workspace.js";

function withTree(packed: Packed, parent: Uint32Array): Packed {
  const { names } = packed.traffic;
  const root = names[parent.findIndex((above, party) => above === party)];
  const channels = names.flatMap((name, party): [string, string][] =>
    name === root ? [] : [[name, names[parent[party]]]],
  );
  return withSettings(packed, {
    topology: { root, channels },
    centre: undefined,
    clusters: undefined,
    depth: undefined,
  });
}

/** The same tree with two parties in each other's places. */
function swapped({ packed, solution }: Shown, a: number, b: number): Packed {
  const other = (party: number): number => (party === a ? b : party === b ? a : party);
  return withTree(
    packed,
    solution.parent.map((_, party) => other(solution.parent[other(party)])),
  );
}

/** Moves a party that has nobody below it. */
export function moveParty({ packed, solution }: Shown, party: number, hub: number): Packed {
  return withTree(packed, solution.parent.with(party, hub));
}

export function makeMiddle(shown: Shown, party: number): Packed {
  return swapped(shown, party, shown.solution.parent[party]);
}

/** A tree that is found stays so, and is found again around its new centre. */
export function makeCentre(shown: Shown, party: number): Packed {
  const { packed, solution } = shown;
  if (typeof packed.settings.topology !== "object")
    return withSettings(packed, { centre: packed.traffic.names[party] });
  return swapped(
    shown,
    party,
    solution.parent.findIndex((above, root) => above === root),
  );
}
