import type { Shown } from "../state/store.js";
import { isNode } from "../ui/prices.js";

/** Whether the page shows a node's forwards as they were carried, and no plan. */
export function showsAsCarried({ prepared, solution }: Shown): boolean {
  if (!isNode(solution) || solution.summary.method !== "accept-all") return false;
  return (prepared.settings.flips ?? []).every(({ accept }) => accept);
}
