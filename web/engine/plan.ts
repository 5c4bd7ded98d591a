import type { Channel, Funds, Plan, Prepared, Solved } from "../wasm/doublestar.js";

type Decided = Funds & { accepted: Uint8Array };

/** A solution with its record's open channels by name. The crate has its own, but an element's `plan` cannot wait. */
export function toPlan(
  { traffic: { names } }: Prepared,
  solution: Decided & Pick<Solved, "summary">,
  record: Decided = solution,
): Plan {
  const { network, balances, open, accepted } = record;
  const channels: Channel[] = [];
  for (let side = 0; side < balances.length; side += 2) {
    const [a, b] = [names[network.ends[side]], names[network.ends[side + 1]]];
    if (open[side / 2]) channels.push({ a, b, balance_a: balances[side], balance_b: balances[side + 1] });
  }
  const decisions = new Array<boolean>(accepted.length);
  for (let payment = 0; payment < accepted.length; payment++) decisions[payment] = accepted[payment] === 1;
  return { ...structuredClone(solution.summary), channels, accepted: decisions };
}
