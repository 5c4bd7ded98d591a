import type { Traffic } from "../wasm/doublestar.js";

interface Totals {
  /** How many pay or are paid. */
  parties: number;
  volume: number;
  fees?: number;
  /** The first and the last time. */
  period?: [number, number];
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

export function totals({ from, to, amount, fee, time }: Traffic): Totals {
  const parties = new Set(from);
  for (const payee of to) parties.add(payee);
  return {
    parties: parties.size,
    volume: sum(amount),
    fees: fee && sum(fee),
    period: time?.length ? [time[0], time[time.length - 1]] : undefined,
  };
}
