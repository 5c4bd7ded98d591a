// Channels that no run has played on, as the picture takes them.
import type { Pictured } from "../network/projection.js";
import { Tree } from "../network/tree.js";
import { type Pair, sideBetween } from "../state/channels.js";
import type { Shown } from "../state/store.js";
import type { Channel, Prepared } from "../wasm/doublestar.js";

export interface LooseChannel {
  ends: Pair;
  balances?: Pair;
  /** It is dashed. */
  unopened?: boolean;
}

/** With the parties on a ring, where nobody moves when a channel does. */
export function onRing(
  prepared: Prepared,
  channels: readonly LooseChannel[],
  order = [...prepared.traffic.names.keys()],
): Pictured {
  const middle = order.length;
  return { ...asTree(prepared, channels), tree: new Tree(new Int32Array(middle + 1).fill(middle), order) };
}

/** Each channel's first end must be its lower. */
export function asTree(prepared: Prepared, channels: readonly LooseChannel[]): Pictured {
  const ends = Uint32Array.from(channels.flatMap(({ ends }) => ends));
  const root = prepared.traffic.names.findIndex((_, party) => channels.every(({ ends }) => ends[0] !== party));
  const balances = Float64Array.from(channels.flatMap(({ balances = [0, 0] }) => balances));
  const open = Uint8Array.from(channels, ({ unopened }) => Number(!unopened));
  return { prepared, record: { network: { ends, root }, balances, open } };
}

export function numbered({ traffic: { names } }: Prepared, channels: readonly Channel[]): LooseChannel[] {
  return channels.map(({ a, b, balance_a, balance_b }) => ({
    ends: [names.indexOf(a), names.indexOf(b)],
    balances: [balance_a, balance_b],
  }));
}

/** What the solver locks at each end of the channel between two parties, if its plan has one. */
export function plannedBetween({ prepared, solution }: Shown, a: string, b: string): Pair | undefined {
  const { names } = prepared.traffic;
  const side = sideBetween(solution.network, names.indexOf(a), names.indexOf(b));
  return side < 0 ? undefined : [solution.balances[side], solution.balances[side ^ 1]];
}
