import { html } from "lit";
import { partiesOf } from "../../../state/channels.js";
import { ledgerOf } from "../../../state/ledger.js";
import { formatNumber, partyLabel } from "../../../ui/format.js";
import { listed } from "../../listed.js";
import { watch, watchLink } from "../controls.js";
import type { Lesson } from "../lesson.js";

const GUESSES = ["More", "The same", "Less"];

export const route: Lesson = {
  id: "route",
  heading: "Paying through others",
  scenario: {
    title: "A friend in the middle",
    topology: {
      root: "Dev",
      channels: [
        ["Ana", "Dev"],
        ["Cai", "Dev"],
      ],
    },
    method: "accept-all",
    costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 0 },
    transactions: listed("Ana Cai 30, Cai Ana 50, Ana Cai 40"),
  },
  start: { playing: false },
  idea: html`<p>Two people who share no channel can still pay each other, through someone who has a channel with each.
      The one in the middle <b>forwards</b> the payment. Such channels make up Bitcoin’s <b>Lightning Network</b>.</p>`,
  challenge: {
    prompt: "Leaving aside a tiny fee: after forwarding a payment, how much does the one in the middle own?",
    guesses: GUESSES,
    solve: (store) => watch(store, 0),
  },
  premise: "a first payment that is accepted and crosses two channels",
  holds: (shown) => shown.accepted[0] === 1 && ledgerOf(shown).parts(0)[0]?.sides.length === 2,
  tell(shown) {
    const [first, second] = ledgerOf(shown)
      .parts(0)[0]
      .sides.map((side) => partiesOf(shown.record.network, side));
    const [payer, middle, payee] = [...first, second[1]].map((party) => partyLabel(shown.prepared, party));
    const amount = formatNumber(shown.prepared.traffic.amount[0]);
    return {
      right: GUESSES[1],
      finding: (
        store,
      ) => html`${middle} owns the same: ${amount} more in the channel with ${payer}, and ${amount} less in
        that with ${payee}. Money never leaves its channel, so a payment needs enough in <b>every channel on its way</b>.
        ${watchLink(store, "Watch it again", 0)}`,
    };
  },
};
