// Runs every policy live, at each of some periods or refill prices.
import { sideBySide, workersFor } from "../../engine/cores.js";
import { run } from "../../engine/engine.js";
import { withSettings } from "../../state/workspace.js";
import type { BuiltIn, Period, Prepared, Terms } from "../../wasm/doublestar.js";

export const LIVE_VARIABLES = { period: "Live: length of a period", refill_rate: "Live: price of a refill" };
export type LiveVariable = keyof typeof LIVE_VARIABLES;

export interface LiveDesign {
  variable: LiveVariable;
  /** A scenario to use in place of generated traffic. */
  own?: Prepared;
  seeds: number;
}

export interface LiveTrial {
  seed?: number;
  /** Its place among the values swept. */
  column: number;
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

export function isLiveVariable(name: string | undefined): name is LiveVariable {
  return name !== undefined && Object.hasOwn(LIVE_VARIABLES, name);
}

/** Invented prices follow the first period, and would move with it. */
function withFixedPrices(prepared: Prepared, { costs, costs_chosen, own_fees }: Terms): Prepared {
  if (!costs_chosen) return prepared;
  const { refill_rate, refill_base } = prepared.settings.costs ?? {};
  const fixed = own_fees ? { channel: costs.channel, capital: costs.capital } : costs;
  return withSettings(prepared, { costs: { ...fixed, refill_rate, refill_base, invented: true } });
}

async function trialsOf(source: Prepared, variable: LiveVariable, signal: AbortSignal) {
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
    return { seed: source.settings.generator?.seed, column, terms, multiple, nothing: nothing.at(-1) ?? 0, totals };
  });
}

/** Yields each trial with the number of values swept, a seed's whole curve before the next's. */
export async function* liveSweep(
  { variable, own, seeds }: LiveDesign,
  signal: AbortSignal,
): AsyncGenerator<{ trial: LiveTrial; columns: number }> {
  for (let seed = 1; seed <= (own ? 1 : seeds); seed++) {
    const generated = { version: 1, topology: "star", generator: { ...LIVE_TRAFFIC, seed } } as const;
    const source = own ?? (await run("prepare", [generated], { signal }));
    const works = await trialsOf(source, variable, signal);
    for await (const trial of sideBySide(works, workersFor(source.traffic.amount.length), signal))
      yield { trial, columns: works.length };
  }
}
