// From trials to the lines of a chart, and to a file.
import type { Plan } from "../../wasm/doublestar.js";
import { starGuarantee } from "../methods.js";
import type { Contender, Design, Trial } from "./sweep.js";

export type Bound = keyof Plan["bounds"];

/** Each line has a mark of its own shape, so that colour is never all that tells them apart. */
export const MARKS = {
  square: "M-3.4-3.4h6.8v6.8h-6.8z",
  diamond: "M0-4.6 4.6 0 0 4.6-4.6 0z",
  up: "M0-4.4 4.4 3.4h-8.8z",
  down: "M0 4.4 4.4-3.4h-8.8z",
  disc: "M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0",
};

export const LINES: { id: Contender; label: string; colour: string; mark: string }[] = [
  { id: "paper-reserves", label: "Paper, with reserves", colour: "series-5", mark: MARKS.square },
  { id: "paper-replayed", label: "Paper, replayed", colour: "series-1", mark: MARKS.diamond },
  { id: "accept-all", label: "Accept all", colour: "series-2", mark: MARKS.up },
  { id: "reject-all", label: "Reject all", colour: "series-4", mark: MARKS.down },
  { id: "best", label: "Best", colour: "series-0", mark: MARKS.disc },
];

/** The paper's guarantees, by the number of parties. */
export const GUARANTEES = [
  { id: "linear", label: "O(p)", of: starGuarantee },
  { id: "root", label: "O(√p)", of: Math.sqrt },
];

/** A method's cost over the bound at one value, across the seeds. */
export interface SweepPoint {
  value: number;
  mean: number;
  least: number;
  most: number;
}

/** No ratios give no point. */
export function spreadOf(value: number, ratios: number[]): SweepPoint[] {
  if (ratios.length === 0) return [];
  const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
  return [{ value, mean, least: Math.min(...ratios), most: Math.max(...ratios) }];
}

/** A bound of zero gives no ratio, and so no point. */
export function pointsOf(trials: readonly Trial[], values: number[], method: Contender, bound: Bound): SweepPoint[] {
  return values.flatMap((value) => {
    const ratios = trials
      .filter((trial) => trial.value === value && trial.bounds[bound] > 0)
      .map(({ totals, bounds }) => totals[method] / bounds[bound]);
    return spreadOf(value, ratios);
  });
}

/** One row for each method in each trial, with all that it takes to solve it again. */
export function toCsv({ variable, effort }: Design, trials: readonly Trial[]): string {
  const rows = trials.flatMap(({ value, topology, seed, parties, payments, crossing, costs, bounds, totals }) =>
    LINES.map(({ id }) => ({
      ...{ variable, value, topology, seed, parties, payments, crossing, effort, ...costs },
      method: id,
      cost: totals[id],
      bound_this_topology: bounds.this_topology,
      bound_any_topology: bounds.any_topology,
    })),
  );
  return [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].map((row) => `${row.join()}\n`).join("");
}
