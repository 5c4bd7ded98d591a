// The trace of the paper's method, fit to be shown.

import { run } from "../engine/engine.js";
import { DUST, withoutDust } from "../ui/rounding.js";
import { sum } from "../ui/sum.js";
import type { PaperStep, PaperTrace, Prepared, Solution } from "../wasm/doublestar.js";

export async function tracePaper(
  prepared: Prepared,
  { network, shares }: Solution,
  [from, to]: [number, number],
  signal?: AbortSignal,
): Promise<PaperTrace> {
  const trace = await run("paperTrace", [prepared, network, shares, from, to], { signal });
  const { amount } = prepared.traffic;
  const transports = trace.transports.filter((moved) => moved.amount > DUST * amount[moved.via[0][0]]);
  return { ...trace, steps: trace.steps.map(cleaned), transports };
}

/** What the payments that a step takes back return to the reserve. */
export const returnedBy = ({ traffic }: Prepared, { undone }: PaperStep): number =>
  sum(undone.map((payment) => traffic.amount[payment]));

function cleaned(step: PaperStep): PaperStep {
  const snap = (share: number): number => (share < DUST ? 0 : share > 1 - DUST ? 1 : share);
  const clean = (held: number): number => withoutDust(held, step.capacity);
  const [lp_share, share] = [snap(step.lp_share), snap(step.share)];
  const settled = share === 1 && step.undone.length === 0 && step.undone_at === undefined;
  return {
    ...step,
    lp_share,
    share: Math.abs(share - lp_share) < DUST ? lp_share : share,
    rule: settled ? "whole" : step.rule,
    before: [clean(step.before[0]), clean(step.before[1])],
    after: [clean(step.after[0]), clean(step.after[1])],
  };
}
