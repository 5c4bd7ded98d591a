import { html } from "lit";
import { make } from "../../../kit/by-hand.js";
import type { Store } from "../../../state/store.js";
import { partyLabel } from "../../../ui/format.js";
import { listed } from "../../listed.js";
import type { Lesson } from "../lesson.js";

/** The channel runs dry by the fourth. */
const PRESSES = 4;

const pay = (store: Store, from: number): Promise<void> => make(store, { kind: "send", from, to: 1 - from }, 1);

export const dry: Lesson = {
  id: "dry",
  heading: "What a channel is for",
  scenario: {
    title: "Ana and Ben’s day",
    topology: { root: "Ben", channels: [["Ana", "Ben", 3, 3]] },
    method: "accept-all",
    costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 0 },
    transactions: listed("Ana Ben 2, Ben Ana 4, Ana Ben 3, Ana Ben 3, Ben Ana 2, Ana Ben 4, Ben Ana 3"),
  },
  start: { playing: false },
  idea: html`<p>A Bitcoin payment is slow and costs a fee. So two people lock some money in a shared <b>channel</b>,
      once. The bar shows how much of it is at each end. They can then pay each other instantly, by shifting it.</p>`,
  challenge: {
    prompt: "Let Ana keep paying. How far does she get?",
    solve(store) {
      for (let press = 0; press < PRESSES; press++) void pay(store, 0);
    },
  },
  premise: "two parties who pay each other",
  holds: ({ prepared, accepted }) => prepared.traffic.names.length === 2 && accepted.length > 0,
  tell: ({ prepared }) => ({
    trial: (store) => html`<div class="pay">
      ${[0, 1].map((from) => html`<button @click=${() => pay(store, from)}>${partyLabel(prepared, from, 14)} pays 1</button>`)}
    </div>`,
    isMetIn: ({ layout }) => layout.byHand?.some(({ record }) => record.accepted[0] === 0) === true,
    finding: () => html`Nobody can pay more than is at their own end, which is called their <b>outbound liquidity</b>.
      Nor can they receive more than is at the other end, their <b>inbound liquidity</b>. A payment in the other direction
      makes room again.`,
  }),
};
