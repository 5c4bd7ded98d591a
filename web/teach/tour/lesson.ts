import type { TemplateResult } from "lit";
import type { LoadOptions, Pin, Shown, Store } from "../../state/store.js";
import type { Scenario } from "../../wasm/doublestar.js";

/** What a lesson says about the scenario shown, which the reader may have changed in any way. */
export interface Telling {
  finding(store: Store): unknown;
  figure?(store: Store): unknown;
  /** What the reader tries it on. It calls `done` when they have seen the point. */
  trial?(store: Store, done: () => void): unknown;
  /** Whether the scenario shown meets the challenge. */
  met?: boolean;
  /** Whether what the reader has done in the picture does. */
  isMetIn?(store: Store): boolean;
  /** What it writes into the picture, once so many payments are settled. */
  pins?(step: number): Pin[];
  /** The one of the challenge's guesses that the numbers bear out. */
  right?: string;
}

/** What the reader is asked first. The finding stays hidden until they have tried. */
export interface Challenge {
  prompt: string;
  guesses?: readonly string[];
  /** Shows the answer in the picture, when the reader guesses or asks to be told. */
  solve?(store: Store): void;
}

export interface Lesson {
  /** Links hold it, so it never changes. */
  id: string;
  heading: string;
  /** Where the paper treats it. */
  source?: string;
  /** Its title tells it from any other scenario. */
  scenario: Omit<Scenario, "version"> & { title: string };
  /** Fetches a scenario for `scenario` to be laid over. */
  basis?(): Promise<Scenario>;
  start: LoadOptions;
  tab?: string;
  /** True of every scenario, so it holds none of their numbers. */
  idea: TemplateResult;
  challenge: Challenge;
  /** What `tell` takes for granted, in words that follow "This lesson is about". */
  premise: string;
  holds(shown: Shown): boolean;
  tell(shown: Shown, signal: AbortSignal): Promise<Telling> | Telling;
  /** Shown at once, or else after the guess. */
  controls?(store: Store): unknown;
}
