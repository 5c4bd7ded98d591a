// A statement's tables of channels: what a node carried, and what a plan would have.
import { displayUnit, formatBare, formatDate, formatNumber, formatPercent, formatShort } from "../ui/format.js";
import type { Carried, ChannelAccount } from "../wasm/doublestar.js";
import { paymentWord, type Stated } from "./stated.js";
import { whyLeftOut } from "./words.js";

export interface Column {
  heading: string;
  /** What it sorts by. */
  value(channel: ChannelAccount): number;
  text(channel: ChannelAccount): string;
}

export interface Table {
  title: string;
  columns: Column[];
  /** Those that earn most come first. */
  channels: ChannelAccount[];
  /** Why a channel has no figures past its first column, or nothing if it has them. */
  excuse(channel: ChannelAccount): string;
  note: string;
}

function yieldColumn(of: (channel: ChannelAccount) => number | undefined): Column {
  const text = (rate: number | undefined): string => (rate === undefined ? "–" : formatPercent(rate));
  return { heading: "Yield a year", value: (channel) => of(channel) ?? -1, text: (channel) => text(of(channel)) };
}

function unitNote({ prepared, statement, summary }: Stated): string[] {
  const { name } = displayUnit(prepared);
  const invented = statement.costs_chosen && !summary.own_fees;
  if (invented) return [`${name ? `Volume and balances are in ${name}. ` : ""}Fees and yields are invented.`];
  return name ? [`Amounts are in ${name}.`] : [];
}

export function carriedTable(stated: Stated): Table {
  const { prepared, statement } = stated;
  // Ten columns leave room for only three digits.
  const short = (value: number): string => formatBare(value, prepared, formatShort);
  const column = (heading: string, field: keyof Carried, format = short): Column => ({
    heading,
    value: ({ carried }) => carried[field] ?? 0,
    text: ({ carried }) => format(carried[field] ?? 0),
  });
  const drift = (net: number): string =>
    net === 0 ? "even" : `${net < 0 ? "drains" : "fills"} ${short(Math.abs(net))}`;
  const dated = [column("First", "first", formatDate), column("Last", "last", formatDate)];
  return {
    title: "Each channel",
    columns: [
      column("Forwards", "payments", formatNumber),
      column("Fees", "fees", (fees) => formatBare(fees, prepared)),
      ...(statement.years ? [yieldColumn(({ carried }) => carried.yield)] : []),
      column("Inbound", "volume_in"),
      column("Outbound", "volume_out"),
      column("Net", "net", drift),
      column("Least local", "funds_b"),
      column("Least remote", "funds_a"),
      ...(prepared.traffic.time ? dated : []),
    ],
    channels: statement.channels.toSorted((a, b) => b.carried.fees - a.carried.fees || b.payments - a.payments),
    excuse: ({ payments }) => (payments === 0 ? "No forward came in or went out by it" : ""),
    note: [
      ...unitNote(stated),
      "A forward counts in its inbound and its outbound channel, and each gets half of its fee.",
      ...(statement.years
        ? [
            "Yield is those fees over the least local and remote balance together, for the channel’s own time: from its first forward to its last, but at least 30 days, or the whole period if that is shorter.",
          ]
        : []),
    ].join(" "),
  };
}

export function planTable(stated: Stated): Table {
  const { prepared, statement } = stated;
  const { node, years, channels } = statement;
  const word = paymentWord(stated);
  const amount = (heading: string, field: "volume" | "fees" | "funds_a" | "funds_b"): Column => ({
    heading,
    value: (channel) => channel[field],
    text: (channel) => (channel.accepted > 0 ? formatBare(channel[field], prepared) : "–"),
  });
  const missed = ({ left_out }: ChannelAccount): number => left_out?.fees ?? 0;
  return {
    title: node ? "Each channel in this plan" : "Each channel",
    columns: [
      {
        heading: node ? "Forwards" : "Payments",
        value: ({ accepted, payments }) => accepted + payments / (payments + 1),
        text: ({ accepted, payments }) => `${formatNumber(accepted)} of ${formatNumber(payments)}`,
      },
      amount("Volume", "volume"),
      amount("Fees", "fees"),
      ...(node
        ? [amount("Local", "funds_b"), amount("Remote", "funds_a")]
        : [amount("First’s funds", "funds_a"), amount("Second’s", "funds_b")]),
      ...(years ? [yieldColumn((channel) => channel.yield)] : []),
    ],
    channels: channels.toSorted((a, b) => b.fees - a.fees || b.accepted - a.accepted || missed(b) - missed(a)),
    excuse: (channel) => whyLeftOut(channel, stated),
    note: [
      ...unitNote(stated),
      "Balances are each end’s at the start.",
      `A ${word}’s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.`,
      ...(years ? ["Yield is that share over both ends’ funds, for the time that the channel is charged."] : []),
      ...(channels.some(({ left_out }) => left_out)
        ? [`A reason for leaving one out counts its ${word}s’ whole fees.`]
        : []),
    ].join(" "),
  };
}
