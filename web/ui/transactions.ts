import type { Traffic, Transaction } from "../wasm/doublestar.js";
import { sum } from "./sum.js";

/** One payment as a scenario file has it. */
export function transactionAt({ names, from, to, amount, fee, time }: Traffic, payment: number): Transaction {
  return {
    from: names[from[payment]],
    to: names[to[payment]],
    amount: amount[payment],
    ...(fee && { fee: fee[payment] }),
    ...(time && { time: time[payment] }),
  };
}

export function transactionsOf(traffic: Traffic): Transaction[] {
  return Array.from(traffic.amount, (_, payment) => transactionAt(traffic, payment));
}

/** How many pay or are paid. */
export function activeParties({ from, to }: Traffic): number {
  const parties = new Set(from);
  for (const payee of to) parties.add(payee);
  return parties.size;
}

/** What the payments' own fees come to for each unit paid. */
export function meanFeeRate({ amount, fee }: Traffic): number {
  return fee?.length ? sum(fee) / sum(amount) : 0;
}

/** A fee for a payment that comes without one, to the three digits that a guess deserves. */
export function usualFee(amount: number, rate: number): number {
  return Number((amount * rate).toPrecision(3));
}

/** A time that fits a payment put at this index: that of the one before it, if there is one. */
export function usualTime({ time }: Traffic, index: number): number {
  return time?.[Math.max(0, index - 1)] ?? Math.floor(Date.now() / 1000);
}
