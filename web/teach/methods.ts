// What a solution tells about the methods.
import type { Shown } from "../state/store.js";
import type { Cost, Method, PaperFacts, PaperTrace, Prepared, Rival, Solution } from "../wasm/doublestar.js";
import { tracePaper } from "./paper-trace.js";

/** What the paper's plan costs with all its reserves locked, as its proofs have it. */
export function costWithReserves({ channels, rejection }: Cost, { provisioned, top_up }: PaperFacts): number {
  return channels + provisioned + top_up + rejection;
}

/** On a star, the most that the paper's method locks, as a multiple of what its LP does. */
export const starGuarantee = (parties: number): number => 1 + (parties - 1) * Math.sqrt(3);

/** Only for a solution that compares the methods. */
export function rival({ solution }: Shown, method: Method): Rival {
  return solution.rivals.find((each) => each.method === method) as Rival;
}

export function wholeTrace(prepared: Prepared, solution: Solution, signal: AbortSignal): Promise<PaperTrace> {
  return tracePaper(prepared, solution, [0, solution.shares.length], signal);
}
