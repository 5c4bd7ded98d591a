import type { Pin, Shown } from "../../state/store.js";
import { wholeTrace } from "../methods.js";

/** What each party starts with in reserve, for all whom it deals with. */
export async function reservePins({ prepared, solution }: Shown, signal: AbortSignal): Promise<Pin[]> {
  if (!solution.summary.paper) return [];
  const [{ steps }, seen, kept] = [
    await wholeTrace(prepared, solution, signal),
    new Set<string>(),
    new Map<number, number>(),
  ];
  for (const { pair, before } of steps) {
    const key = String(pair.toSorted());
    if (!seen.has(key))
      for (const [end, party] of pair.entries()) kept.set(party, (kept.get(party) ?? 0) + before[end]);
    seen.add(key);
  }
  const most = [...kept.values()].reduce((most, reserves) => Math.max(most, reserves), 0);
  return [...kept].map(([party, reserves]) => ({ party, share: reserves / most }));
}
