// A statement's plan in words, for the page and the command line alike.
import {
  displayUnit,
  formatAmount,
  formatBare,
  formatCount,
  formatDate,
  formatExact,
  formatNumber,
  formatPercent,
} from "../ui/format.js";
import { areReal, type Pricing } from "../ui/prices.js";
import type { Account, ChannelAccount, Prepared } from "../wasm/doublestar.js";
import { shortPeriod } from "./carried-words.js";
import { atPrices, duration, formatRate, money, paymentWord, type Stated, withMinus } from "./stated.js";

/** A plan carries next to nothing below the first share of the payments, or below the second with a crumb of the volume. */
const FEW = { payments: 0.1, smallPayments: 0.5, crumb: 0.01 };

function carriesLittle({ statement: { plan, carry_all } }: Stated): boolean {
  const isCrumb = plan.volume < FEW.crumb * carry_all.volume;
  return plan.payments < (isCrumb ? FEW.smallPayments : FEW.payments) * carry_all.payments;
}

/** Only a search that was free to close channels says what pays. */
function isSearched({ summary, flipped }: Stated): boolean {
  return ["best", "exact"].includes(summary.method) && !summary.connected && !flipped;
}

/** "30 sat more than". */
function margin(left: number, stated: Stated): string {
  return left === 0 ? "what" : `${money(Math.abs(left), stated)} ${left > 0 ? "more" : "less"} than`;
}

/** "3 of your 29 channels". */
function opened({ statement: { plan, node, channels } }: Stated): string {
  const all = `${node ? "your" : "the"} ${channels.length === 1 ? "one channel" : formatCount(channels.length, "channel")}`;
  return plan.channels === channels.length ? all : `${formatNumber(plan.channels)} of ${all}`;
}

/** What the plan carries, and what that leaves. */
export function planSentence(stated: Stated): string {
  const { plan, carry_all } = stated.statement;
  const [at, word, searched] = [atPrices(stated), paymentWord(stated), isSearched(stated)];
  if (plan.payments === 0 && searched) {
    const found = stated.summary.optimal ? `no choice of ${word}s earns` : `the search finds no ${word}s that earn`;
    return `${at}, ${found} more than ${stated.summary.optimal ? "it costs" : "they cost"}, even with foresight.`;
  }
  const carried = `${carriesLittle(stated) ? "just " : ""}${formatNumber(plan.payments)} of ${formatCount(carry_all.payments, word)}`;
  if (plan.payments === 0) return `${at}, this plan carries no ${word}.`;
  const plainly = searched ? "a plan with foresight" : "this plan";
  return `${at}, ${plainly} carries ${carried} on ${opened(stated)}, and earns ${margin(plan.left, stated)} it costs.`;
}

/** The plan's answer. One that carries next to nothing comes only as the second sentence, unless it is a node's. */
export function planLead(stated: Stated): [headline: string, second?: string] {
  const { plan, carry_all, channels, node } = stated.statement;
  if (node) return [planSentence(stated)];
  if (channels.length === 0) return ["There are no channels: it takes two parties to open one."];
  if (carriesLittle(stated)) {
    const all = carry_all.payments === 1 ? "the one payment" : `all ${formatCount(carry_all.payments, "payment")}`;
    return [
      `${atPrices(stated)}, carrying ${all} earns ${margin(carry_all.left, stated)} it costs.`,
      planSentence(stated),
    ];
  }
  if (!isSearched(stated) || plan.left <= 0) return [planSentence(stated)];
  const [s, their] = plan.channels === 1 ? ["s", "its"] : ["", "their"];
  const pay = stated.summary.costs.channel > 0 ? `cover${s} ${their} costs` : `pay${s} for ${their} funds`;
  return [`${atPrices(stated)}, ${opened(stated)} ${pay}.`];
}

/** The heading of the account in which every payment is accepted. */
export const carryingAll = ({ statement }: Stated): string => (statement.node ? "As carried" : "Carrying everything");

/** The rate up to which all the payments together are worth their funds, if they have times. */
export function breakEven({ statement: { carry_all, years } }: Stated): string {
  if (!years || carry_all.funds === 0) return "";
  return carry_all.break_even === undefined
    ? "Carrying everything loses at any rate."
    : `Carrying everything breaks even at ${formatPercent(carry_all.break_even)} a year.`;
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
    row(node ? "Forwards" : "Payments", ({ payments }) => formatNumber(payments)),
    row("Funds needed", ({ funds }) => formatAmount(funds, prepared)),
    ...(node
      ? [row("Of which local, at the start", ({ funds, funds_b }) => formatAmount(funds_b, prepared, funds))]
      : []),
    row("Fees earned", ({ fees }) => term(fees)),
    ...(carry_all.opening > 0 ? [row("Opening channels", ({ opening }) => term(-opening))] : []),
    row(interest === undefined ? "Locking the funds" : "Interest on the funds", ({ locking }) => term(-locking)),
    { ...row("Left", ({ left }) => term(left)), sum: true },
    ...(years ? [row("Break-even rate, a year", evenRate)] : []),
  ];
}

/** Where little pays, a small gap in total cost may still be most of what could be left. */
export function mostLeft(stated: Stated): string {
  const { statement, summary } = stated;
  if (summary.optimal || summary.blurred) return "";
  const most = statement.carry_all.fees - summary.bounds.this_topology;
  return `No plan that funds these channels just once leaves more than about ${money(most, stated)}.`;
}

/** What the plan's figures do and do not say. */
export function caveat(stated: Stated): string {
  const { node, years, interest_over } = stated.statement;
  const { time } = stated.prepared.traffic;
  const dates = time?.length ? [...new Set([formatDate(time[0]), formatDate(time[time.length - 1])])].join(" to ") : "";
  const period = years ? ` in ${duration(years)} (${dates})` : "";
  const over = interest_over === "use" ? "for that channel’s own time" : "for the whole period";
  return [
    `This is hindsight, on the ${node ? "forwards that the node did carry" : `payments that were made${period}`}, and no forecast.`,
    `The plan knows them all in advance, and pays for ${node ? "both the local and the remote balance" : "the funds at both ends"} of a channel ${over}.`,
    ...(node
      ? ["It never rebalances."]
      : [
          "Funds are the least that would have carried the payments, not what the channels held.",
          "Fees count for the network as a whole, whoever owns its channels.",
          ...shortPeriod(stated),
        ]),
  ].join(" ");
}

/** Why a channel carries nothing, or nothing if it does. */
export function whyLeftOut({ left_out }: ChannelAccount, stated: Stated): string {
  if (!left_out) return "";
  const [fees, cost, word] = [money(left_out.fees, stated), money(left_out.cost, stated), paymentWord(stated)];
  return {
    "no-payments": `No ${word} crosses it`,
    "no-fees": `Its ${word}s bring no fees`,
    opening: `Its ${word}s bring ${fees}, which does not cover opening it`,
    funds: `Its ${word}s bring ${fees}, and this channel alone costs ${cost} to carry them`,
    "other-channels": `Its ${word}s need funds in other channels too`,
    rejected: `This plan rejects all its ${word}s`,
  }[left_out.reason];
}

/** Real prices in the words that people quote them in, and others as the paper has them. */
export function priceWords(prepared: Prepared, pricing: Pick<Pricing, "costs_chosen">) {
  const real = areReal(prepared, pricing);
  const unit = real ? displayUnit(prepared).name : "";
  return {
    amount: (price: number) => `${formatBare(price, prepared, formatExact)} ${unit}`.trim(),
    rate: (price: number) => (real ? `${formatExact(price * 1e6)} ppm` : `${formatExact(price)} a unit`),
    capital: (price: number) => (real ? `${formatRate(price)} of the funds` : `${formatExact(price)} a unit`),
  };
}

export function pricesInWords(prepared: Prepared, summary: Pricing): string {
  const { costs, interest, interest_over, own_fees } = summary;
  const { amount, rate, capital } = priceWords(prepared, summary);
  return [
    interest === undefined
      ? `${capital(costs.capital)} locked`
      : `${formatRate(interest)} a year${interest_over === "use" ? " over each channel’s own time" : ""}`,
    `${amount(costs.channel)} a channel`,
    own_fees
      ? `the payments’ own fees (${formatNumber(costs.fee_rate * 1e6)} ppm on average)`
      : `fees of ${rate(costs.fee_rate)} and ${amount(costs.fee_base)} a payment`,
  ].join(", ");
}
