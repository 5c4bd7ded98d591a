import type { Channel } from "../wasm/doublestar.js";

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export const namedCapacity = ({ balance_a, balance_b }: Channel): number => balance_a + balance_b;
