// What a node carried, in words, for the page and the command line alike.
import { formatAmount, formatCount, formatDate, formatNumber, formatPercent } from "../ui/format.js";
import type { ChannelAccount } from "../wasm/doublestar.js";
import { atPrices, channelNamer, duration, money, type Stated } from "./stated.js";

/** A yearly rate from less than this many years is mostly extrapolation. */
const SHORT = 1 / 12;
/** So many of the channels that drain, and of those that fill, are named. */
const MOST_NAMED = 3;

/** Only the forwards' own fees were really earned. */
export function carriedHeadline(stated: Stated): string {
  const { carry_all, years, costs_chosen } = stated.statement;
  const { prepared, summary } = stated;
  const forwards = `${formatCount(carry_all.payments, "forward")}${years ? ` in ${duration(years)}` : ""}`;
  if (summary.own_fees) return `Your node earned ${formatAmount(carry_all.fees, prepared)} on ${forwards}.`;
  const at = costs_chosen ? "At invented prices" : "At this fee rate";
  return `${at}, your node would have earned ${money(carry_all.fees, stated)} on ${forwards}.`;
}

/** The `brief` ones are those that the sidebar has room for. */
export function carriedFacts(stated: Stated): { label: string; figure: string; brief?: boolean }[] {
  const { prepared, statement, summary } = stated;
  const { carry_all, channels } = statement;
  const { time } = prepared.traffic;
  const funds = (value: number): string => formatAmount(value, prepared, carry_all.funds);
  const rate = summary.own_fees || !statement.costs_chosen ? statement.yield : undefined;
  const dated = (label: string, at: number) => (time ? [{ label, figure: formatDate(time[at]) }] : []);
  return [
    { label: "Channels that forwarded", figure: formatNumber(channels.filter(({ payments }) => payments > 0).length) },
    { label: "Volume forwarded", figure: formatAmount(carry_all.volume, prepared), brief: true },
    ...dated("First forward", 0),
    ...dated("Last forward", carry_all.payments - 1),
    { label: "Least local balance needed", figure: funds(carry_all.funds_b), brief: true },
    { label: "Least remote balance needed", figure: funds(carry_all.funds_a), brief: true },
    ...(rate === undefined
      ? []
      : [{ label: "Yield a year on both, while in use", figure: formatPercent(rate), brief: true }]),
  ];
}

/** What the prices make of those balances. */
export function carriedCost(stated: Stated): string {
  const { carry_all, interest_over } = stated.statement;
  const over = interest_over === "use" ? "over each channel’s own time" : "over the whole period";
  const opening = carry_all.opening > 0 ? " with opening the channels," : "";
  const margin = `${money(Math.abs(carry_all.left), stated)} ${carry_all.left > 0 ? "less" : "more"} than`;
  const cost = money(carry_all.locking + carry_all.opening, stated);
  return `${atPrices(stated)} ${over}, those balances, your peers’ too,${opening} would cost ${cost}: ${carry_all.left === 0 ? "as much as" : margin} the fees.`;
}

export interface Drift {
  /** "3 channels drain: more went out than came in." */
  sentence: string;
  /** Those that moved most, with how far their local balance fell or rose. */
  leading: { name: string; amount: number }[];
}

/** Which channels drain, and which fill. Either is left out if none does. */
export function drifts(stated: Stated): Partial<Record<"drains" | "fills", Drift>> {
  const name = channelNamer(stated);
  const drift = (sign: number, verb: string, meaning: string): Drift | undefined => {
    const moved = ({ carried }: ChannelAccount): number => sign * carried.net;
    const channels = stated.statement.channels.filter((each) => moved(each) > 0).sort((a, b) => moved(b) - moved(a));
    if (channels.length === 0) return undefined;
    return {
      sentence: `${formatCount(channels.length, `channel ${verb}s`, `channels ${verb}`)}: ${meaning}.${channels.length > MOST_NAMED ? " Most of all:" : ""}`,
      leading: channels.slice(0, MOST_NAMED).map((each) => ({ name: name(each), amount: moved(each) })),
    };
  };
  return {
    drains: drift(-1, "drain", "more went out than came in"),
    fills: drift(1, "fill", "more came in than went out"),
  };
}

export function shortPeriod({ statement: { years } }: Stated): string[] {
  return years && years < SHORT ? ["So short a period says little about a year."] : [];
}

/** What the figures do and do not say. */
export function carriedCaveat(stated: Stated): string {
  return [
    "The file does not say what your channels held.",
    "The balances here are the least at the start that carry its forwards with no rebalancing: a real channel held more, or was rebalanced.",
    "Their sums count channels that may never have been open together.",
    "Rebalancing, your own payments and the forwards that you missed are not counted.",
    ...shortPeriod(stated),
  ].join(" ");
}
