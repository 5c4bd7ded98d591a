import type { Transaction } from "../wasm/doublestar.js";

/** From "Ana Ben 40, Ben Ana 10". */
export function listed(payments: string): Transaction[] {
  return payments.split(",").map((payment) => {
    const [from, to, amount] = payment.trim().split(" ");
    return { from, to, amount: Number(amount) };
  });
}
