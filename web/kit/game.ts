// Entering and leaving the game.

import { modeOf, NEW_PLAY } from "../state/mode.js";
import type { Store } from "../state/store.js";
import type { Scenario } from "../wasm/doublestar.js";
import { WayBack } from "./way-back.js";

/** Beyond these, a game is a chore. */
const SMALL = { parties: 8, payments: 30 };

const TRAFFIC = {
  clusters: 1,
  cluster_size: 4,
  payments: 14,
  crossing: 0,
  one_way: 0.2,
  amounts: "uniform",
  mean_amount: 20,
} as const;

/** The seed of a game in which one payment must split, and accepting whatever fits is not the best. */
export const FIRST_ON_LOOPS = 20;

export const wayBack = new WayBack();

/** Few enough payments that the optimum is proven, at prices that make each move the right one at times. */
export function gameScenario(seed: number, onLoops: boolean): Scenario {
  const costs = { channel: 4, capital: 0.6, fee_rate: 0.6, fee_base: 2, refill_rate: 0.3, refill_base: 3 };
  return {
    version: 1,
    title: "Be the policy",
    topology: onLoops ? { shape: "ring", capacity: 40 } : "star",
    costs: onLoops ? { channel: 0, capital: 0, fee_rate: 0.5, fee_base: 5 } : costs,
    generator: { ...TRAFFIC, ...(onLoops && { cluster_size: 5, payments: 10 }), seed },
  };
}

/** Plays on the scenario shown if that is small, and otherwise on one made for the game. */
export function openGame(store: Store): void {
  const { shown, mode } = store;
  if (!shown) return;
  const { names, amount } = shown.prepared.traffic;
  wayBack.keep(store);
  if (names.length > SMALL.parties || amount.length > SMALL.payments)
    dealGame(store, shown.solution.on_tree ? 1 : FIRST_ON_LOOPS);
  else store.arrange({ mode: modeOf(mode.live, NEW_PLAY) });
}

/** It is on loops if the scenario shown is. */
export function dealGame(store: Store, seed: number): void {
  void store.load(gameScenario(seed, store.shown?.solution.on_tree === false), {
    playing: false,
    layout: { mode: modeOf(undefined, NEW_PLAY), guide: undefined },
  });
}

/** Someone who came by a game's link has nothing to go back to, and keeps its scenario. */
export function leaveGame(store: Store): void {
  if (!wayBack.take(store)) store.arrange({ mode: modeOf(store.mode.live) });
}
