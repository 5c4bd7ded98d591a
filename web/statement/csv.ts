import { csvFile } from "../ui/csv.js";
import { withoutIsolates } from "../ui/plain-text.js";
import type { Carried, ChannelAccount } from "../wasm/doublestar.js";
import { channelNamer, type Stated } from "./stated.js";
import { whyLeftOut } from "./words.js";

/** Programs rely on the places of the plan's columns, so what was carried follows them. Amounts are in the scenario's unit. */
export function statementCsv(stated: Stated, channels: ChannelAccount[]): Blob {
  const [{ node, costs_chosen }, name] = [stated.statement, channelNamer(stated)];
  const fees = costs_chosen ? "fees_at_invented_prices" : "fees";
  const ends = node ? ["peer_funds", "your_funds"] : ["funds_a", "funds_b"];
  const carried: [string, keyof Carried][] = [
    ["in", "volume_in"],
    ["out", "volume_out"],
    ["net", "net"],
    [fees, "fees"],
    [node ? "least_local" : "funds_b", "funds_b"],
    [node ? "least_remote" : "funds_a", "funds_a"],
    ["first", "first"],
    ["last", "last"],
    ["yield", "yield"],
  ];
  const planned = ["channel", "a", "b", "open", "payments", "accepted", "volume", fees, ...ends, "yield", "left_out"];
  return csvFile([
    [...planned, ...carried.map(([heading]) => `carried_${heading}`)],
    ...channels.map((channel) => {
      const { a, b, open, payments, accepted, volume, fees, funds_a, funds_b } = channel;
      return [
        ...[withoutIsolates(name(channel)), a, b, open, payments, accepted, volume, fees, funds_a, funds_b],
        ...[channel.yield, whyLeftOut(channel, stated), ...carried.map(([, field]) => channel.carried[field])],
      ];
    }),
  ]);
}
