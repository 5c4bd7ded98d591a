// Runs every policy live, at each of some periods or refill prices.

import { sideBySide, workersFor } from "../../engine/cores.js";
import { run } from "../../engine/engine.js";
import type { Shown } from "../../state/store.js";
import { withSettings } from "../../state/workspace.js";
import { writtenDown } from "../../ui/prices.js";
import type { BuiltIn, Period, Prepared, Terms } from "../../wasm/doublestar.js";
import type { Design } from "./sweep.js";

export interface LiveTrial {
  seed?: number;
  /** Its place among the values swept, and how many there are. */
  column: number;
  columns: number;
  terms: Terms;
  /** The refill price as a multiple of the fee rate, where that is swept. */
  multiple?: number;
  nothing: number;
  totals: Record<BuiltIn | "bound", number>;
}

/** Few parties and many payments, some of them one way, so that there is something to learn and to refill. */
export const LIVE_TRAFFIC = { clusters: 1, cluster_size: 6, crossing: 0, payments: 1200, one_way: 0.3 };
const MULTIPLES = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2];
const MOST_PERIODS = 7;

/** Invented prices follow the first period, and would move with it. */
function withFixedPrices(prepared: Prepared, terms: Terms): Prepared {
  if (!terms.costs_chosen) return prepared;
  const { refill_rate, refill_base } = prepared.settings.costs ?? {};
  const fixed = writtenDown(prepared, { ...terms, interest: undefined });
  return withSettings(prepared, { costs: { ...fixed, refill_rate, refill_base, invented: true } });
}

async function trialsOf(source: Prepared, variable: string, signal: AbortSignal) {
  const { usual, choices } = await run("backtestPeriods", [source], { signal });
  const { terms } = await run("backtestRun", [withSettings(source, { effort: 0 }), usual, "cap"], { signal });
  const prepared = withFixedPrices(source, terms);
  const points: { prepared: Prepared; period: Period; multiple?: number }[] =
    variable === "period"
      ? choices
          .filter((period) => typeof period === typeof usual)
          .slice(-MOST_PERIODS)
          .map((period) => ({ prepared, period }))
      : MULTIPLES.map((multiple) => {
          const costs = { ...prepared.settings.costs, refill_rate: multiple * terms.costs.fee_rate };
          return { prepared: withSettings(prepared, { costs }), period: usual, multiple };
        });
  return points.map(({ prepared, period, multiple }, column) => async (signal: AbortSignal): Promise<LiveTrial> => {
    const { terms, nothing, policies, bound } = await run("backtestChart", [prepared, period], { signal });
    const totals = Object.fromEntries([
      ...policies.map(({ policy, cost }) => [policy, cost.total]),
      ["bound", bound.line.at(-1)],
    ]);
    return {
      seed: source.settings.generator?.seed,
      column,
      columns: points.length,
      terms,
      multiple,
      nothing: nothing.at(-1) ?? 0,
      totals,
    };
  });
}

export async function* policyTrials(
  { variable, own, seeds }: Design,
  signal: AbortSignal,
): AsyncGenerator<[LiveTrial, number]> {
  for (let seed = 1; seed <= (own ? 1 : seeds); seed++) {
    const generated = { version: 1, topology: "star", generator: { ...LIVE_TRAFFIC, seed } } as const;
    const source = (own && onATree(own)) ?? (await run("prepare", [generated], { signal }));
    const works = await trialsOf(source, variable, signal);
    for await (const trial of sideBySide(works, workersFor(source.traffic.amount.length), signal))
      yield [trial, works.length * (own ? 1 : seeds)];
  }
}

/** Policies run only on trees, so in place of loops they get the default. */
const onATree = ({ prepared, solution }: Shown): Prepared =>
  solution.on_tree ? prepared : withSettings(prepared, { topology: undefined });
