import type { Traffic } from "../wasm/doublestar.js";

/** How many parties pay or are paid, and how much in all. */
export function totals({ from, to, amount }: Traffic): { parties: number; volume: number } {
  const parties = new Set(from);
  for (const payee of to) parties.add(payee);
  return { parties: parties.size, volume: amount.reduce((sum, value) => sum + value, 0) };
}
