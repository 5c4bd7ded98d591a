// What a live run's policies and periods are called, and the way to one from another feature.
import type { Store } from "../state/store.js";
import { formatCount } from "../ui/format.js";
import type { BuiltIn, Period } from "../wasm/doublestar.js";
import { goToTab } from "./pointers.js";

export const POLICIES: Record<BuiltIn, { label: string; about: string }> = {
  fitted: {
    label: "Fitted",
    about:
      "Fits funds to past payments, refills where that is allowed and pays, and holds back where its record says it would lose.",
  },
  "last-plan": { label: "Last plan", about: "Funds the plan for the period before, and accepts whatever fits." },
  cap: { label: "Cap", about: "Funds the plan for the period before, and accepts up to 80% of a balance." },
};

/** Shows the whole live run, and takes the reader to its chart. */
export function openBacktest(from: Node, store: Store): void {
  store.playback.pause();
  store.playback.seek(store.playback.length);
  store.arrange({ mode: { name: "live", live: store.mode.live ?? {} } });
  goToTab(from, store, "backtest");
}

export function formatPeriod(period: Period): string {
  return typeof period === "number" ? formatCount(period, "payment") : formatCount(Number.parseInt(period, 10), "day");
}
