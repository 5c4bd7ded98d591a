// A statement's table of channels: its columns, their order and its CSV.
import { csvFile } from "../ui/csv.js";
import { displayUnit, formatBare, formatNumber, formatPercent } from "../ui/format.js";
import { plainName, withoutIsolates } from "../ui/plain-text.js";
import type { ChannelAccount } from "../wasm/doublestar.js";
import { type Stated, whyLeftOut } from "./words.js";

export interface Column {
  heading: string;
  /** What it sorts by. */
  value(channel: ChannelAccount): number;
  text(channel: ChannelAccount): string;
}

function labelOf(
  {
    prepared: {
      settings: { labels },
    },
  }: Stated,
  name: string,
): string {
  return plainName((labels && Object.hasOwn(labels, name) && labels[name]) || name);
}

/** Whole, however long. A node's channels go by their peers. */
export function channelName({ a, b }: ChannelAccount, stated: Stated): string {
  return stated.statement.node ? labelOf(stated, a) : `${labelOf(stated, a)} – ${labelOf(stated, b)}`;
}

/** The columns of figures. */
export function columnsOf({ prepared, statement: { node, years } }: Stated): Column[] {
  const amount = (heading: string, field: "volume" | "fees" | "funds_a" | "funds_b"): Column => ({
    heading,
    value: (channel) => channel[field],
    text: (channel) => (channel.accepted > 0 ? formatBare(channel[field], prepared) : "–"),
  });
  const yearly: Column = {
    heading: "Yield a year",
    value: (channel) => channel.yield ?? -1,
    text: (channel) => (channel.yield === undefined ? "–" : formatPercent(channel.yield)),
  };
  return [
    {
      heading: "Payments",
      value: ({ accepted, payments }) => accepted + payments / (payments + 1),
      text: ({ accepted, payments }) => `${formatNumber(accepted)} of ${formatNumber(payments)}`,
    },
    amount("Volume", "volume"),
    amount("Fees", "fees"),
    ...(node
      ? [amount("Your funds", "funds_b"), amount("The peer’s", "funds_a")]
      : [amount("First’s funds", "funds_a"), amount("Second’s", "funds_b")]),
    ...(years ? [yearly] : []),
  ];
}

/** Those that earn most come first, and then those that had most to earn. */
export function byEarnings({ statement }: Stated): ChannelAccount[] {
  const missed = ({ left_out }: ChannelAccount): number => left_out?.fees ?? 0;
  return statement.channels.toSorted((a, b) => b.fees - a.fees || b.accepted - a.accepted || missed(b) - missed(a));
}

export function tableNote({ prepared, summary, statement: { years, channels } }: Stated): string {
  const { name } = displayUnit(prepared);
  return [
    ...(name ? [summary.costs_chosen ? `Volume and funds are in ${name}.` : `Amounts are in ${name}.`] : []),
    "Funds are each end’s at the start.",
    "A payment’s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.",
    ...(years ? ["Yield is that share over both ends’ funds."] : []),
    ...(channels.some(({ left_out }) => left_out)
      ? ["A reason for leaving one out counts its payments’ whole fees."]
      : []),
  ].join(" ");
}

/** Amounts are in the scenario's own unit, as in every other export. */
export function statementCsv(stated: Stated, channels: ChannelAccount[]): Blob {
  const { node } = stated.statement;
  const fees = stated.summary.costs_chosen ? "fees_at_invented_prices" : "fees";
  const ends = node ? ["peer_funds", "your_funds"] : ["funds_a", "funds_b"];
  return csvFile([
    ["channel", "a", "b", "open", "payments", "accepted", "volume", fees, ...ends, "yield", "left_out"],
    ...channels.map((channel) => {
      const { a, b, open, payments, accepted, volume, fees, funds_a, funds_b } = channel;
      const figures = [payments, accepted, volume, fees, funds_a, funds_b, channel.yield ?? ""];
      return [withoutIsolates(channelName(channel, stated)), a, b, open, ...figures, whyLeftOut(channel, stated)];
    }),
  ]);
}
