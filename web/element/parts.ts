import { SIDEBAR_PARTS } from "../app/sidebar/sidebar.js";
import { features } from "../features.js";
import { PARTS } from "../state/store.js";

const ids = (items: { id: string }[]): string[] => items.map(({ id }) => id);

/** Parts that hold other parts. */
const GROUPS: Record<string, string[]> = {
  header: ids([...features.actions, ...features.views]),
  network: ["legend", "zoom", "toy"],
  sidebar: SIDEBAR_PARTS,
  tabs: ["payments", "clusters", "backtest", ...ids(features.tabs)],
};

const ALL_PARTS = [...new Set([...PARTS, ...Object.values(GROUPS).flat()])];

const namesIn = (list: string | null): string[] => list?.toLowerCase().match(/[^\s,]+/g) ?? [];

/**
 * What the attributes `show` and `hide` leave out. A member brings its group along, and a group named alone
 * brings all its members. Unknown names are ignored, so that a page written for a later release still works.
 */
export function hiddenParts(show: string | null, hide: string | null): Set<string> {
  const named = namesIn(show);
  const shown = new Set(named.length > 0 ? named : ALL_PARTS);
  for (const [group, members] of Object.entries(GROUPS)) {
    if (members.some((member) => shown.has(member))) shown.add(group);
    else if (shown.has(group)) for (const member of members) shown.add(member);
  }
  return new Set([...ALL_PARTS.filter((part) => !shown.has(part)), ...namesIn(hide)]);
}
