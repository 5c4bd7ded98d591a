import type { Channel, Plan, Prepared, Solution } from "../wasm/doublestar.js";

/** A copy of a solution, with its channels by name. Where they are optional, one that holds no funds is not opened. */
export function toPlan({ traffic: { names } }: Prepared, { summary, parent, accepted, funding }: Solution): Plan {
  const channels: Channel[] = [];
  parent.forEach((above, party) => {
    const channel = {
      a: names[party],
      b: names[above],
      balance_a: funding.own[party],
      balance_b: funding.other[party],
    };
    if (above !== party && (summary.connected || channel.balance_a + channel.balance_b > 0)) channels.push(channel);
  });
  const decisions = new Array<boolean>(accepted.length);
  for (let payment = 0; payment < accepted.length; payment++) decisions[payment] = accepted[payment] === 1;
  return { ...structuredClone(summary), channels, accepted: decisions };
}
