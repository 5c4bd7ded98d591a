// A statement in words, for the page and the command line alike.
import {
  displayUnit,
  formatAmount,
  formatBare,
  formatCost,
  formatCount,
  formatDate,
  formatExact,
  formatNumber,
  formatPercent,
} from "../ui/format.js";
import { looksReal, type Pricing, type Summary } from "../ui/prices.js";
import { SAME } from "../ui/verdict.js";
import type { Account, ChannelAccount, Prepared, Statement } from "../wasm/doublestar.js";

/** A statement, with what it is of. */
export interface Stated {
  prepared: Prepared;
  summary: Summary;
  statement: Statement;
  /** Whether some decisions were reversed by hand. */
  flipped: boolean;
}

/** With a true minus sign. */
export const withMinus = (figure: string): string => figure.replace(/^-/, "−");

const money = (value: number, { prepared, summary }: Stated): string => withMinus(formatCost(value, prepared, summary));

/** A rate that the reader set, in full: 1.25%. */
export const formatRate = (rate: number): string => `${formatExact(rate * 100)}%`;

/** A channel can pay by carrying next to nothing, so below this share of the payments the answer says so. */
const FEW = 0.1;

/** The answer, in one sentence. Only a search that was free to close channels says which of them pay. */
export function headline(stated: Stated): string {
  const { summary, statement, flipped } = stated;
  const { plan, interest, node, channels } = statement;
  if (channels.length === 0) return "There are no channels: it takes two parties to open one.";
  const at = `At ${summary.costs_chosen ? "invented prices" : interest === undefined ? "these prices" : `${formatRate(interest)} a year`}`;
  const all = `${node ? "your" : "the"} ${channels.length === 1 ? "one channel" : formatCount(channels.length, "channel")}`;
  const searched = ["best", "exact"].includes(summary.method) && !summary.connected && !flipped;
  const pay = (one: boolean): string => {
    const [s, their] = one ? ["s", "its"] : ["", "their"];
    return summary.costs.channel > 0 ? `cover${s} ${their} costs` : `pay${s} for ${their} funds`;
  };
  if (plan.channels === 0) {
    if (!searched || channels.length === 1)
      return `${at}, this plan opens ${channels.length === 1 ? "no channel" : `none of ${all}`}.`;
    const proven = summary.optimal || summary.cost.total <= summary.bounds.this_topology * (1 + SAME);
    return `${at}, ${proven ? "none" : "the search finds none"} of ${all} ${proven ? "" : "that "}${pay(true)}.`;
  }
  const opened = plan.channels === channels.length ? all : `${formatNumber(plan.channels)} of ${all}`;
  const one = plan.channels === 1;
  const { payments } = statement.carry_all;
  const few =
    plan.payments < FEW * payments
      ? `, on just ${formatNumber(plan.payments)} of ${formatCount(payments, "payment")}`
      : "";
  if (searched && plan.left > 0) return `${at}, ${opened} ${pay(one)}${few}.`;
  const [earn, cost] = one ? ["earns", "it costs"] : ["earn", "they cost"];
  const margin =
    plan.left === 0 ? "what" : `${money(Math.abs(plan.left), stated)} ${plan.left > 0 ? "more" : "less"} than`;
  return `${at}, ${opened} ${earn} ${margin} ${cost} under this plan.`;
}

/** The heading of the account in which every payment is accepted. */
export const carryingAll = "Carrying everything";

/** The rate up to which all the payments together are worth their funds, if they have times. */
export function breakEven({ statement: { carry_all, years } }: Stated): string {
  if (!years || carry_all.funds === 0) return "";
  return carry_all.break_even === undefined
    ? `${carryingAll} loses at any rate.`
    : `${carryingAll} breaks even at ${formatPercent(carry_all.break_even)} a year.`;
}

/** The plan's account beside that of carrying everything, as rows of a label and two figures. */
export function accountRows(stated: Stated): { label: string; figures: string[]; sum?: boolean }[] {
  const { prepared, statement } = stated;
  const { plan, carry_all, node, years, interest } = statement;
  const row = (label: string, figure: (account: Account) => string) => ({
    label,
    figures: [plan, carry_all].map(figure),
  });
  // The terms of a sum share a unit, so none turns into BTC.
  const term = (value: number): string =>
    withMinus(stated.summary.costs_chosen ? formatBare(value, prepared) : formatAmount(value, prepared, 0));
  const evenRate = ({ break_even }: Account): string => (break_even === undefined ? "–" : formatPercent(break_even));
  return [
    row("Channels", ({ channels }) => formatNumber(channels)),
    row("Payments", ({ payments }) => formatNumber(payments)),
    row("Funds needed", ({ funds }) => formatAmount(funds, prepared)),
    ...(node ? [row("Yours, at the start", ({ funds, funds_b }) => formatAmount(funds_b, prepared, funds))] : []),
    row("Fees earned", ({ fees }) => term(fees)),
    ...(carry_all.opening > 0 ? [row("Opening channels", ({ opening }) => term(-opening))] : []),
    row(interest === undefined ? "Locking the funds" : "Interest on the funds", ({ locking }) => term(-locking)),
    { ...row("Left", ({ left }) => term(left)), sum: true },
    ...(years ? [row("Break-even rate, a year", evenRate)] : []),
  ];
}

/** "6.2 days". */
export function duration(years: number): string {
  const days = years * 365;
  const [count, unit] =
    days >= 730
      ? [years, "year"]
      : days >= 2
        ? [days, "day"]
        : days * 24 >= 2
          ? [days * 24, "hour"]
          : [days * 1440, "minute"];
  const figure = formatNumber(Number(count.toFixed(1)) || count);
  return `${figure} ${unit}${figure === "1" ? "" : "s"}`;
}

/** A yearly rate from less than this many years is mostly extrapolation. */
const SHORT = 1 / 12;

/** What the figures do and do not say. */
export function caveat({ prepared, statement: { node, years } }: Stated): string {
  const { time } = prepared.traffic;
  const dates = time?.length ? [...new Set([formatDate(time[0]), formatDate(time[time.length - 1])])].join(" to ") : "";
  const period = years ? ` in ${duration(years)} (${dates})` : "";
  return [
    `This is hindsight, on the payments that ${node ? "the node did carry" : "were made"}${period}, and no forecast.`,
    `The plan knows them all in advance, and pays for the funds at both ends of a channel${node ? ", the peer’s too," : ""} for the whole period.`,
    "Funds are the least that would have carried the payments, not what the channels held.",
    ...(node ? [] : ["Fees count for the network as a whole, whoever owns its channels."]),
    ...(years && years < SHORT ? ["So short a period says little about a year."] : []),
  ].join(" ");
}

/** Why a channel carries nothing, or nothing if it does. */
export function whyLeftOut({ left_out }: ChannelAccount, stated: Stated): string {
  if (!left_out) return "";
  const [fees, cost] = [money(left_out.fees, stated), money(left_out.cost, stated)];
  return {
    "no-payments": "No payment crosses it",
    "no-fees": "Its payments bring no fees",
    opening: `Its payments bring ${fees}, which does not cover opening it`,
    funds: `Its payments bring ${fees}, and carrying them costs ${cost}`,
    "other-channels": "Its payments need funds in other channels too",
    rejected: "This plan rejects all its payments",
  }[left_out.reason];
}

/** Real prices in the words that people quote them in, and others as the paper has them. */
export function pricesInWords(prepared: Prepared, summary: Pricing): string {
  const { costs, interest, own_fees, costs_chosen } = summary;
  const real = !costs_chosen && looksReal(prepared);
  const amount = (price: number): string =>
    `${formatBare(price, prepared, formatExact)} ${real ? displayUnit(prepared).name : ""}`.trim();
  const capital = real
    ? `${formatRate(costs.capital)} of the funds locked`
    : `${formatExact(costs.capital)} a unit locked`;
  const rate = real ? `${formatExact(costs.fee_rate * 1e6)} ppm` : `${formatExact(costs.fee_rate)} a unit`;
  return [
    interest === undefined ? capital : `${formatRate(interest)} a year`,
    `${amount(costs.channel)} a channel`,
    own_fees
      ? `the payments’ own fees (${formatNumber(costs.fee_rate * 1e6)} ppm on average)`
      : `fees of ${rate} and ${amount(costs.fee_base)} a payment`,
  ].join(", ");
}
