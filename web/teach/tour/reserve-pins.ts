import type { Pin, Shown } from "../../state/store.js";
import { formatShort } from "../../ui/format.js";
import { wholeTrace } from "../methods.js";

/** More would cover the picture. */
const MOST_PINS = 9;

/** For the parties who keep the most: what they start with in reserve, for all whom they deal with. */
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
  const most = [...kept].sort((a, b) => b[1] - a[1]).slice(0, MOST_PINS);
  return most.map(([party, reserves]) => ({ party, text: `reserves ${formatShort(reserves)}` }));
}
