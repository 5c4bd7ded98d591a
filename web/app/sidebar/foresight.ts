import type { TemplateResult } from "lit";
import { firstTab } from "../../link/view.js";
import { firstCome, PLAN } from "../../state/mode.js";
import type { Store } from "../../state/store.js";
import { type Options, segmented } from "../../ui/controls.js";
import { isNode } from "../../ui/prices.js";

type Way = "carried" | "planned" | "live";

const WAYS: Options<Way> = [
  ["carried", "As carried"],
  ["planned", "With foresight"],
  ["live", "Live"],
];

/** Between what a node did, the plan, which knows every payment, and taking them as they come. */
export function foresightSwitch(store: Store): TemplateResult {
  const node = store.shown !== undefined && isNode(store.shown.solution) && store.shows("method");
  const offline: Way = node && store.wanted?.settings.method === "accept-all" ? "carried" : "planned";
  const now = store.mode.live || store.mode.routing ? "live" : offline;
  return segmented("Knowledge of the future", WAYS.slice(node ? 0 : 1), now, (way) => {
    if (way === now) return;
    if (way === "live") return store.arrange({ mode: firstCome(), tab: "payments" });
    if (now === "live") store.arrange({ mode: PLAN, tab: firstTab(store.shown?.prepared) });
    if (way !== offline) void store.update({ method: way === "carried" ? "accept-all" : "best", flips: undefined });
  });
}
