import { html } from "lit";
import { paymentNumber } from "../../../kit/pointers.js";
import type { Shown, Store } from "../../../state/store.js";
import { formatNumber, partyLabel } from "../../../ui/format.js";
import { balanceAt, historyOf } from "../../channels/history.js";
import { listed } from "../../listed.js";
import "../beads.js";
import { choice, paymentLink } from "../controls.js";
import type { Lesson } from "../lesson.js";

export const dry: Lesson = {
  id: "dry",
  heading: "One channel runs dry",
  source: "Section 2",
  scenario: {
    title: "Ana and Ben’s day",
    topology: { root: "Ben", channels: [["Ana", "Ben"]] },
    method: "exact",
    costs: { channel: 0, capital: 1, fee_rate: 0.5, fee_base: 2 },
    transactions: listed(
      `Ana Ben 40, Ben Ana 10, Ana Ben 30, Ana Ben 24, Ben Ana 35, Ben Ana 25, Ana Ben 45, Ana Ben 15, Ben Ana 40,
       Ana Ben 20`,
    ),
  },
  start: { playing: true, loop: [0, 10] },
  tab: "channels",
  idea: html`<p>Paying on a blockchain is slow. So two people lock some money in a <b>channel</b>, once, and then pay
      each other by sliding it to and fro, like beads on a wire.</p>
    <ds-beads></ds-beads>`,
  premise: "two parties who pay each other",
  holds: ({ prepared, accepted }) => prepared.traffic.names.length === 2 && accepted.length > 0,
  tell(shown) {
    const { prepared, solution, accepted } = shown;
    const channel = solution.parent[0] === 0 ? 1 : 0;
    const pair = [0, 1].map((party) => partyLabel(prepared, party)).join(" and ");
    const carried = prepared.traffic.amount.reduce((sum, amount, payment) => sum + amount * accepted[payment], 0);
    const { capacity } = historyOf(shown, channel);
    return {
      finding: (store) => html`${pair} lock <b>${formatNumber(capacity)}</b>, and with that they
        pay each other <b>${formatNumber(carried)}</b>. ${firstRejection(store, shown, channel)}`,
    };
  },
  controls: (store) =>
    choice(store, "method", "What to lock", [
      ["exact", "The cheapest plan"],
      ["accept-all", "Never run dry"],
    ]),
};

function firstRejection(store: Store, shown: Shown, channel: number): unknown {
  const { prepared, accepted } = shown;
  const payment = accepted.indexOf(0);
  if (payment < 0) return "That is enough for every one of them.";
  const [payer, amount] = [prepared.traffic.from[payment], prepared.traffic.amount[payment]];
  const history = historyOf(shown, channel);
  const held = payer === channel ? balanceAt(history, payment) : history.capacity - balanceAt(history, payment);
  const link = paymentLink(store, `payment ${paymentNumber(payment)}`, payment);
  return html`At ${link}, ${partyLabel(prepared, payer)} holds ${held > 0 ? formatNumber(held) : "nothing"} and wants to pay
    ${formatNumber(amount)}, ${held < amount * (1 - 1e-9) ? "so" : "yet"} it is rejected.`;
}
