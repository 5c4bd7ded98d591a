// Funded channels and what moves over them, in the form that the picture takes.
import type { Pictured } from "../network/balances.js";
import type { Prepared } from "../wasm/doublestar.js";

/** A payment, or a refill, which moves funds just as a payment between a channel's two ends would. */
export interface Transfer {
  from: number;
  to: number;
  amount: number;
  accepted: boolean;
}

export interface Funded {
  parent: Uint32Array;
  own: Float64Array;
  other: Float64Array;
}

/** The share of a step that its refills take, before the payment sets out. */
const REFILLING = 0.4;

/** Only these parties are in it, numbered in their order. Each one's parent must be among them. */
export function excerpt(prepared: Prepared, parties: number[], funded: Funded, transfers: Transfer[]): Pictured {
  const places = new Map(parties.map((party, place) => [party, place]));
  const place = (party: number): number => places.get(party) ?? 0;
  const traffic = {
    names: parties.map((party) => prepared.traffic.names[party]),
    from: Uint32Array.from(transfers, ({ from }) => place(from)),
    to: Uint32Array.from(transfers, ({ to }) => place(to)),
    amount: Float64Array.from(transfers, ({ amount }) => amount),
  };
  const [own, other] = [funded.own, funded.other].map((held) => Float64Array.from(parties, (party) => held[party]));
  return {
    prepared: { settings: prepared.settings, traffic },
    accepted: Uint8Array.from(transfers, ({ accepted }) => Number(accepted)),
    solution: {
      parent: Uint32Array.from(parties, (party) => place(funded.parent[party])),
      fees: new Float64Array(transfers.length),
      summary: { connected: false },
    },
    funding: { own, other, cost: { capacity: 0 } },
  };
}

/** How many of a step's transfers are done, part of the way through it. While refills run, no payment is drawn. */
export function transfersDone(phase: number, refills: number): { done: number; bare: boolean } {
  if (refills === 0) return { done: phase, bare: false };
  if (phase <= REFILLING) return { done: (refills * phase) / REFILLING, bare: true };
  return { done: refills + Math.min((phase - REFILLING) / (1 - REFILLING), 1), bare: false };
}
