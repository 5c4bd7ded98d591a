// Solves a family of scenarios by every method, on a star and on a double star.

import { sideBySide, type Work, workersFor } from "../../engine/cores.js";
import { run } from "../../engine/engine.js";
import { withSettings } from "../../state/workspace.js";
import { writtenDown } from "../../ui/prices.js";
import type { Costs, Generator, Plan, Prepared, Solution } from "../../wasm/doublestar.js";
import { costWithReserves } from "../methods.js";
import type { Design } from "./sweep.js";

type Price = "channel" | "capital" | "fee_rate" | "fee_base";
export type Variable = "parties" | "crossing" | Price;
export const TOPOLOGIES = ["star", "double-star"] as const;
export type SweptTopology = (typeof TOPOLOGIES)[number];
export type Contender = "paper-reserves" | "paper-replayed" | "best" | "accept-all" | "reject-all";

/** One scenario on one topology. */
export interface Trial {
  /** The variable's value; for a cost, its multiple of the usual. */
  value: number;
  seed?: number;
  topology: SweptTopology;
  parties: number;
  payments: number;
  crossing?: number;
  /** With own fees there is no `fee_rate` or `fee_base`, and with `interest` no `capital`. */
  costs: Partial<Costs> & { interest?: number };
  bounds: Plan["bounds"];
  totals: Record<Contender, number>;
}

/** Generated traffic has √p clusters of √p parties, as in the paper. */
const SIDES = [2, 3, 4, 5, 6, 7, 8];
export const USUAL = { parties: 25, crossing: 0.15 };
const MULTIPLES = [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8];

export function isCost(variable: string): variable is Price {
  return variable !== "parties" && variable !== "crossing";
}

export function valuesOf(variable: string): number[] {
  if (isCost(variable)) return MULTIPLES;
  return variable === "parties" ? SIDES.map((side) => side * side) : [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
}

export async function* methodTrials(design: Design, signal: AbortSignal): AsyncGenerator<[Trial, number]> {
  const { variable, own, effort } = design;
  const trials: Work<Trial>[] = [];
  for (let seed = 1; seed <= (own ? 1 : design.seeds); seed++) {
    let usual: Promise<Solution["summary"]> | undefined = own && Promise.resolve(own.solution.summary);
    for (const value of valuesOf(variable)) {
      for (const topology of TOPOLOGIES) {
        trials.push(async (signal) => {
          let source =
            own?.prepared ??
            (await run("prepare", [{ version: 1, generator: generator(design, value, seed) }], { signal }));
          if (isCost(variable)) {
            usual ??= usualFor(source, signal);
            source = repriced(source, await usual, variable, value);
          }
          const { clusters } = source.settings.generator && !own ? source.settings.generator : source.settings;
          const prepared = withSettings(source, { topology, clusters, effort, method: "best", flips: undefined });
          return { value, topology, ...measure(prepared, await run("solve", [prepared, true], { signal })) };
        });
      }
    }
  }
  const payments = own?.accepted.length ?? Math.max(...SIDES) ** 2 * design.paymentsEach;
  for await (const trial of sideBySide(trials, workersFor(payments), signal)) yield [trial, trials.length];
}

/** The costs that suit generated traffic. Every plan states them, so the quickest will do. */
async function usualFor(source: Prepared, signal: AbortSignal): Promise<Solution["summary"]> {
  const quickest = withSettings(source, { topology: "star", method: "reject-all", effort: 0 });
  return (await run("solve", [quickest, false], { signal })).summary;
}

/** Fixes a plan's prices, with one multiplied. Own fees and an interest rate stay in use, and are what is multiplied. */
export function repriced(prepared: Prepared, usual: Solution["summary"], price: Price, multiple: number): Prepared {
  const costs = writtenDown(prepared, usual);
  const name = price === "capital" && "interest" in costs ? "interest" : price;
  if (costs[name] !== undefined) costs[name] *= multiple;
  const fee = usual.own_fees && prepared.traffic.fee?.map((fee) => (price === "fee_rate" ? fee * multiple : fee));
  return withSettings({ ...prepared, traffic: { ...prepared.traffic, ...(fee && { fee }) } }, { costs });
}

function generator({ variable, paymentsEach }: Design, value: number, seed: number): Generator {
  const { parties, crossing }: typeof USUAL = isCost(variable) ? USUAL : { ...USUAL, [variable]: value };
  const side = Math.sqrt(parties);
  return { seed, clusters: side, cluster_size: side, crossing, payments: parties * paymentsEach };
}

function measure({ settings, traffic }: Prepared, { summary, rivals }: Solution): Omit<Trial, "value" | "topology"> {
  const totals = rivals.flatMap(({ method, cost, paper }) =>
    paper
      ? [
          ["paper-reserves", costWithReserves(cost, paper)],
          ["paper-replayed", cost.total],
        ]
      : [[method, cost.total]],
  );
  return {
    seed: settings.generator?.seed,
    crossing: settings.generator?.crossing,
    parties: traffic.names.length,
    payments: traffic.amount.length,
    costs: summary.own_fees || summary.interest !== undefined ? { ...settings.costs } : summary.costs,
    bounds: summary.bounds,
    totals: Object.fromEntries(totals),
  };
}
