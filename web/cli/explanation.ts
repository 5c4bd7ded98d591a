// Why a decision stands, in a few lines.
import { formatAmount, formatBare, formatNumber, partyLabel } from "../ui/format.js";
import type { Explanation, Prepared, Shortage } from "../wasm/doublestar.js";
import { channelLines } from "./report.js";

const NAMED_PARTIES = 8;

/** Such as "Ana pays Ben 5". */
export function paymentWords(prepared: Prepared, payment: number): string {
  const { from, to, amount } = prepared.traffic;
  const [payer, payee] = [from[payment], to[payment]].map((party) => partyLabel(prepared, party));
  return `${payer} pays ${payee} ${formatAmount(amount[payment], prepared)}`;
}

function shortageLines(prepared: Prepared, own: number, { payment, parties, channels, held }: Shortage): string[] {
  const { names, from } = prepared.traffic;
  const which = payment === own ? "it" : `payment ${formatNumber(payment + 1)} (${paymentWords(prepared, payment)})`;
  const others = parties.filter((name) => name !== names[from[payment]]);
  const named = others.slice(0, NAMED_PARTIES).map((name) => partyLabel(prepared, names.indexOf(name)));
  const rest = others.length > named.length ? ` and ${formatNumber(others.length - named.length)} more` : "";
  const payer = partyLabel(prepared, from[payment]);
  const holders =
    others.length > 0 ? `${payer} can reach ${named.join(", ")}${rest}, and together they hold` : `${payer} holds`;
  return [
    `With that reversed, the plan's funds would not carry ${which}.`,
    `${holders} ${held > 0 ? `only ${formatAmount(held, prepared)}` : "nothing"} towards everyone else${channels.length > 0 ? ":" : "."}`,
    ...channelLines(prepared, channels),
  ];
}

export function explanationLines(prepared: Prepared, payment: number, explanation: Explanation): string[] {
  const { accepted, cost, reversed, shortage } = explanation;
  const [then, now] = [reversed?.total ?? 0, cost.total].map((total) => formatBare(total, prepared));
  return [
    `Payment ${formatNumber(payment + 1)} is ${accepted ? "accepted" : "rejected"}: ${paymentWords(prepared, payment)}.`,
    ...(shortage ? shortageLines(prepared, payment, shortage) : ["The plan's funds would do with that reversed."]),
    reversed
      ? `${accepted ? "Rejecting" : "Accepting"} it would make the total ${then}, in place of ${now}.`
      : "So this decision cannot be reversed by itself.",
  ];
}
