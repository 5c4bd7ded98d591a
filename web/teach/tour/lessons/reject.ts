import { html } from "lit";
import type { Shown, Store } from "../../../state/store.js";
import { formatNumber, formatPercent, partyLabel } from "../../../ui/format.js";
import { DUST } from "../../../ui/rounding.js";
import type { Cost } from "../../../wasm/doublestar.js";
import { listed } from "../../listed.js";
import { rival } from "../../methods.js";
import { watch, watchLink } from "../controls.js";
import { costSum } from "../figures.js";
import type { Lesson } from "../lesson.js";

/** Each is a button. */
const MOST_PAYMENTS = 16;

export const reject: Lesson = {
  id: "reject",
  heading: "Lock more, or say no?",
  scenario: {
    title: "Four friends",
    topology: "star",
    centre: "Dev",
    method: "accept-all",
    costs: { channel: 0, capital: 1, fee_rate: 0.6, fee_base: 2 },
    transactions: listed(
      "Ana Ben 20, Ben Cai 20, Cai Ana 20, Ana Cai 150, Ana Ben 25, Ben Cai 25, Cai Dev 25, Dev Ana 25",
    ),
  },
  start: { playing: false },
  idea: html`<p>Locked money lies idle, and a rejected payment must go some other way. Both cost points, at made-up prices.
      A <b>plan</b> knows the payments to come, and locks just enough for those that it accepts.</p>`,
  challenge: {
    prompt: "Press a payment to reject it. How low can you get the cost?",
    solve: (store) => void store.update({ method: "exact", flips: undefined }),
  },
  premise: `a finished plan for 1 to ${MOST_PAYMENTS} payments`,
  holds: ({ solution, accepted }) =>
    solution.on_tree && solution.rivals.length > 0 && accepted.length > 0 && accepted.length <= MOST_PAYMENTS,
  tell(shown) {
    const all = rival(shown, "accept-all").cost;
    return {
      met: shown.record.cost.total <= rival(shown, "best").cost.total * (1 + DUST),
      trial: (store) => payments(store, shown),
      finding: (store) =>
        html`Accepting everything costs <b>${formatNumber(all.total)}</b>. ${against(store, shown, all)}`,
    };
  },
};

function payments(store: Store, shown: Shown): unknown {
  const { prepared, accepted } = shown;
  const { from, to, amount } = prepared.traffic;
  const name = (party: number): string => partyLabel(prepared, party, 14);
  const payment = (
    index: number,
  ) => html`<button aria-pressed=${!accepted[index]} @click=${() => store.flip(index).then(() => watch(store, index))}>
    <span>${name(from[index])} to ${name(to[index])}</span> <b>${formatNumber(amount[index])}</b></button>`;
  return html`${costSum(shown)}
    <div class="payments" role="group" aria-label="Reject">${[...accepted.keys()].map(payment)}</div>`;
}

function against(store: Store, { prepared, accepted, record: { cost } }: Shown, all: Cost): unknown {
  const { amount } = prepared.traffic;
  const rejected = [...accepted.keys()].filter((payment) => !accepted[payment]);
  if (rejected.length === 0) return "That is just what this plan does.";
  const largest = rejected.reduce((most, payment) => (amount[payment] > amount[most] ? payment : most));
  const payer = partyLabel(prepared, prepared.traffic.from[largest], 14);
  const link = watchLink(store, `${payer}’s ${formatNumber(amount[largest])}`, largest);
  const which = rejected.length === 1 ? "only" : `${formatNumber(rejected.length)} payments, among them`;
  const [freed, saved] = [all.capacity - cost.capacity, all.total - cost.total];
  const gap = all.total > 0 ? formatPercent(Math.abs(saved) / all.total) : formatNumber(-saved);
  const verdict = Math.abs(saved) <= all.total * DUST ? "the same" : `${gap} ${saved > 0 ? "less" : "more"}`;
  return html`This plan rejects ${which} ${link}. It pays ${formatNumber(cost.rejection)} for rejecting and
    ${freed < 0 ? "pays" : "saves"} ${formatNumber(Math.abs(freed))} ${freed < 0 ? "more for" : "on"} locked funds, so it costs <b>${verdict}</b>.`;
}
