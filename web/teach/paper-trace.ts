// The trace of the paper's method, fit to be shown.
import { run } from "../engine/engine.js";
import type { PaperStep, PaperTrace, Prepared, Solution } from "../wasm/doublestar.js";

/** Less than this share of a payment, or of a pair's capacity, is rounding. */
const DUST = 1e-9;

export async function tracePaper(
  prepared: Prepared,
  { parent, shares }: Solution,
  [from, to]: [number, number],
  signal?: AbortSignal,
): Promise<PaperTrace> {
  const trace = await run("paper_trace", [prepared, parent, shares, from, to], { signal });
  const { amount } = prepared.traffic;
  const transports = trace.transports.filter((moved) => moved.amount > DUST * amount[moved.via[0][0]]);
  return { ...trace, steps: trace.steps.map(withoutDust), transports };
}

function withoutDust(step: PaperStep): PaperStep {
  const snap = (share: number): number => (share < DUST ? 0 : share > 1 - DUST ? 1 : share);
  const clean = (held: number): number => (Math.abs(held) > DUST * step.capacity ? held : 0);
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
