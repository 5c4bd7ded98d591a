import type { Topology, Transaction } from "../wasm/doublestar.js";

/** From "Ana Ben 40, Ben Ana 10". */
export function listed(payments: string): Transaction[] {
  return payments.split(",").map((payment) => {
    const [from, to, amount] = payment.trim().split(" ");
    return { from, to, amount: Number(amount) };
  });
}

/** From "Ana Ben 3 1, Ben Cai 0 4": two parties, and what each holds. */
export function funded(channels: string): Topology {
  const fields = channels.split(",").map((channel) => channel.trim().split(" "));
  return {
    channels: fields.map(([a, b, held, other]): [string, string, number, number] => [
      a,
      b,
      Number(held),
      Number(other),
    ]),
  };
}
