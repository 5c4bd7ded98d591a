import type { TemplateResult } from "lit";
import type { LoadOptions, Store } from "../../state/store.js";
import type { Packed, Scenario, Settings, Solution, Transaction } from "../../wasm/doublestar.js";

/** A button that shows a point: the lesson's scenario, with other settings or at one payment; or a tab or view. */
export interface Stop {
  label: string;
  settings?: Partial<Settings>;
  payment?: number;
  tab?: string;
  view?: string;
}

export interface Telling {
  paragraphs: (string | TemplateResult)[];
  stops: Stop[];
  figure?: (store: Store) => TemplateResult;
}

export interface Lesson {
  /** Links hold it, so it never changes. */
  id: string;
  heading: string;
  /** Its title tells it from any other scenario. */
  scenario: Scenario & { title: string };
  start?: LoadOptions;
  /** Every number in the text comes from the scenario's solution. */
  tell(packed: Packed, solution: Solution): Promise<Telling> | Telling;
}

/** From "Ana Ben 40, Ben Ana 10". */
export function payments(list: string): Transaction[] {
  return list.split(",").map((payment) => {
    const [from, to, amount] = payment.trim().split(" ");
    return { from, to, amount: Number(amount) };
  });
}
