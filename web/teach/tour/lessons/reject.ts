import { html } from "lit";
import type { Shown, Store } from "../../../state/store.js";
import { formatNumber, formatPercent, partyLabel } from "../../../ui/format.js";
import type { Cost } from "../../../wasm/doublestar.js";
import { listed } from "../../listed.js";
import { rival } from "../../methods.js";
import { paymentLink, priceSlider } from "../controls.js";
import { costBars } from "../figures.js";
import type { Lesson } from "../lesson.js";

export const reject: Lesson = {
  id: "reject",
  heading: "Rejecting can pay",
  source: "Section 2",
  scenario: {
    title: "Four friends",
    topology: "star",
    centre: "Dev",
    method: "exact",
    costs: { channel: 0, capital: 1, fee_rate: 0.6, fee_base: 2 },
    transactions: listed(
      `Ana Ben 20, Ben Cai 20, Cai Ana 20, Ben Ana 15, Ana Cai 150, Ana Ben 25, Cai Dev 10, Ben Cai 25, Cai Ana 15,
       Dev Ana 10, Ana Ben 20, Ben Cai 20, Cai Ana 20, Ana Dev 15`,
    ),
  },
  start: { playing: true, loop: [0, 14] },
  idea: html`<p>People who share no channel pay through others, and then every channel on the way needs the funds.</p>
    <p>Locked money has a cost, since it can do nothing else. Rejecting a payment has one too: a lost fee. A <b>plan</b>
      knows the payments to come, and weighs the two.</p>`,
  premise: "a finished plan for some payments",
  holds: ({ solution, accepted }) => solution.rivals.length > 0 && accepted.length > 0,
  tell(shown) {
    const [all, none] = [rival(shown, "accept-all").cost, rival(shown, "reject-all").cost];
    return {
      finding: (store) =>
        html`Accepting everything costs <b>${formatNumber(all.total)}</b>. ${against(store, shown, all)}`,
      figure: () =>
        costBars("Cost", [
          ["Accept all", all],
          ["This plan", shown.funding.cost],
          ["Reject all", none],
        ]),
    };
  },
  controls: (store) => priceSlider(store, "fee_rate", "Fee lost on each unit rejected", 2.4, 0.05),
};

function against(store: Store, { prepared, accepted, funding: { cost } }: Shown, all: Cost): unknown {
  const { amount } = prepared.traffic;
  const rejected = [...accepted.keys()].filter((payment) => !accepted[payment]);
  if (rejected.length === 0) return "That is just what this plan does.";
  const largest = rejected.reduce((most, payment) => (amount[payment] > amount[most] ? payment : most));
  const payer = partyLabel(prepared, prepared.traffic.from[largest], 14);
  const link = paymentLink(store, `${payer}’s ${formatNumber(amount[largest])}`, largest);
  const which = rejected.length === 1 ? "only" : `${formatNumber(rejected.length)} payments, among them`;
  const [freed, saved] = [all.capacity - cost.capacity, all.total - cost.total];
  const gap = all.total > 0 ? formatPercent(Math.abs(saved) / all.total) : formatNumber(-saved);
  const verdict = Math.abs(saved) <= all.total * 1e-9 ? "the same" : `${gap} ${saved > 0 ? "less" : "more"}`;
  return html`This plan rejects ${which} ${link}. It loses ${formatNumber(cost.rejection)} in fees and
    ${freed < 0 ? "pays" : "saves"} ${formatNumber(Math.abs(freed))} ${freed < 0 ? "more for" : "on"} locked funds, so it costs <b>${verdict}</b>.`;
}
