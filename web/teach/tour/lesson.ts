import type { TemplateResult } from "lit";
import type { LoadOptions, Shown, Store } from "../../state/store.js";
import type { Scenario } from "../../wasm/doublestar.js";

/** What a lesson says about the scenario shown, which the reader may have changed in any way. */
export interface Telling {
  finding(store: Store): unknown;
  figure?(store: Store): unknown;
}

export interface Lesson {
  /** Links hold it, so it never changes. */
  id: string;
  heading: string;
  /** Where the paper treats it. */
  source: string;
  /** Its title tells it from any other scenario. */
  scenario: Omit<Scenario, "version"> & { title: string };
  start: LoadOptions;
  tab?: string;
  /** True of every scenario, so it holds none of their numbers. */
  idea: TemplateResult;
  /** What `tell` takes for granted, in words that follow "This lesson is about". */
  premise: string;
  holds(shown: Shown): boolean;
  tell(shown: Shown, signal: AbortSignal): Promise<Telling> | Telling;
  controls?(store: Store): unknown;
}
