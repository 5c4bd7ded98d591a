import { html } from "lit";
import { capacityOf, endsOf } from "../../../state/channels.js";
import { formatNumber, partyLabel } from "../../../ui/format.js";
import { listed } from "../../listed.js";
import "../beads.js";
import { watchLink } from "../controls.js";
import type { Lesson } from "../lesson.js";

export const dry: Lesson = {
  id: "dry",
  heading: "What a channel is for",
  source: "Section 2",
  scenario: {
    title: "Ana and Ben’s day",
    topology: { root: "Ben", channels: [["Ana", "Ben"]] },
    method: "exact",
    costs: { channel: 0, capital: 1, fee_rate: 0.5, fee_base: 0.2 },
    // The plan for these starts as the beads do, with 3 at each end.
    transactions: listed(
      "Ben Ana 3, Ana Ben 4, Ana Ben 2, Ana Ben 3, Ben Ana 4, Ana Ben 1, Ben Ana 3, Ana Ben 5, Ben Ana 2, Ana Ben 3",
    ),
  },
  start: { playing: false },
  idea: html`<p>A Bitcoin payment is slow and costs a fee. So two people lock some money in a shared <b>channel</b>,
      once. From then on they pay each other instantly, by sliding it to and fro like beads on a wire.</p>`,
  challenge: { prompt: "Let Ana keep paying. How far does she get?" },
  premise: "two parties who pay each other",
  holds: ({ prepared, accepted }) => prepared.traffic.names.length === 2 && accepted.length > 0,
  tell(shown) {
    const { prepared, record, accepted } = shown;
    const [blue, amber] = endsOf(record.network, 0).map((party) => partyLabel(prepared, party));
    const carried = prepared.traffic.amount.reduce((sum, amount, payment) => sum + amount * accepted[payment], 0);
    const capacity = capacityOf(record, 0);
    return {
      trial: (_, done) => html`<ds-beads @dry=${done}></ds-beads>`,
      finding: (store) => html`Nobody can pay more than is at their end. But money that comes back can be used again.
        The picture draws a channel as a bar, where ${blue} (blue) and ${amber} (amber) lock <b>${formatNumber(capacity)}</b> and
        pay each other <b>${formatNumber(carried)}</b> in a day. ${watchLink(store, "Watch them")}`,
    };
  },
};
