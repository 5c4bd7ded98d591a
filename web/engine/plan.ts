import type { Plan, Prepared, Solution } from "../wasm/doublestar.js";

/** A solution with its channels by name. Where they are optional, one that holds no funds is not opened. */
export function toPlan({ traffic: { names } }: Prepared, { summary, parent, accepted, funding }: Solution): Plan {
  const channels = [...parent].flatMap((above, party) => {
    const [balance_a, balance_b] = [funding.own[party], funding.other[party]];
    const opened = above !== party && (summary.connected || balance_a + balance_b > 0);
    return opened ? { a: names[party], b: names[above], balance_a, balance_b } : [];
  });
  return { ...summary, channels, accepted: Array.from(accepted, Boolean) };
}
