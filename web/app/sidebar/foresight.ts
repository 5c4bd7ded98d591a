import type { TemplateResult } from "lit";
import { firstTab } from "../../link/view.js";
import type { Store } from "../../state/store.js";
import { type Options, segmented } from "../../ui/controls.js";

const WAYS: Options<boolean> = [
  [false, "With foresight"],
  [true, "Live"],
];

/** Between the plan, which knows every payment, and a policy that takes them as they come. */
export function foresightSwitch(store: Store): TemplateResult {
  const isLive = store.layout.live !== undefined;
  return segmented("Knowledge of the future", WAYS, isLive, (live) => {
    if (live !== isLive)
      store.arrange(live ? { live: {}, tab: "backtest" } : { live: undefined, tab: firstTab(store.shown?.prepared) });
  });
}
