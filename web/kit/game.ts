// Entering and leaving the game. The reader's own scenario waits for them meanwhile.
import { modeOf, NEW_PLAY } from "../state/mode.js";
import type { Store } from "../state/store.js";
import type { Scenario } from "../wasm/doublestar.js";

/** Beyond these, a game is a chore. */
const SMALL = { parties: 6, payments: 30 };

const TRAFFIC = {
  clusters: 1,
  cluster_size: 4,
  payments: 14,
  crossing: 0,
  one_way: 0.2,
  amounts: "uniform",
  mean_amount: 20,
} as const;

const waysBack = new WeakMap<Store, () => void>();

/** Few enough payments that the optimum is proven, at prices that make each move the right one at times. */
function gameScenario(seed: number): Scenario {
  return {
    version: 1,
    title: "Be the policy",
    topology: "star",
    costs: { channel: 4, capital: 0.6, fee_rate: 0.6, fee_base: 2, refill_rate: 0.3, refill_base: 3 },
    generator: { ...TRAFFIC, seed },
  };
}

/** Plays on the scenario shown if that is small, and otherwise on one made for the game. */
export function openGame(store: Store): void {
  const { shown, layout } = store;
  if (!shown) return;
  const { names, amount } = shown.prepared.traffic;
  const { step } = store.playback;
  waysBack.set(store, () => {
    if (store.shown?.prepared !== shown.prepared) store.restore(shown);
    store.arrange({ mode: modeOf(layout.mode.live), tab: layout.tab, guide: layout.guide });
    store.playback.seek(step);
  });
  if (names.length > SMALL.parties || amount.length > SMALL.payments) dealGame(store, 1);
  else store.arrange({ mode: modeOf(layout.mode.live, NEW_PLAY) });
}

/** Whether the reader came to the game from this page, and not by a link or an attribute. */
export function hasWayBack(store: Store): boolean {
  return waysBack.has(store);
}

export function dealGame(store: Store, seed: number): void {
  void store.load(gameScenario(seed), {
    playing: false,
    layout: { mode: modeOf(undefined, NEW_PLAY), guide: undefined },
  });
}

/** Someone who came by a game's link has nothing to go back to, and keeps its scenario. */
export function leaveGame(store: Store): void {
  const back = waysBack.get(store);
  waysBack.delete(store);
  if (back) back();
  else store.arrange({ mode: modeOf(store.mode.live) });
}
