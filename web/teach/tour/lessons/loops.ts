import { html, nothing } from "lit";
import { describeArrival, describeWay } from "../../../kit/sentences.js";
import { funded, listed } from "../../listed.js";
import { watch, watchLink } from "../controls.js";
import type { Lesson } from "../lesson.js";

const GUESSES = ["She can", "She cannot"];

export const loops: Lesson = {
  id: "loops",
  heading: "More than one way",
  scenario: {
    title: "Four in a ring",
    topology: funded("Ana Ben 5 5, Ben Cai 5 5, Cai Dev 5 5, Dev Ana 5 5"),
    method: "accept-all",
    costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 0 },
    transactions: listed("Ana Cai 8, Ana Cai 4, Cai Ana 6"),
  },
  start: { playing: false },
  idea: html`<p>One more channel closes a <b>loop</b>, and then there are two routes between any two people.
      A network with loops is called a <b>mesh</b>.</p>`,
  challenge: {
    prompt: "No end of any channel holds more than 5. Can Ana pay Cai 8?",
    guesses: GUESSES,
    solve: (store) => watch(store, 0),
  },
  premise: "channels that form a loop, and a first payment of 8",
  holds: ({ prepared, record }) => record.network.root === undefined && prepared.traffic.amount[0] === 8,
  tell(shown) {
    const { prepared, accepted } = shown;
    const stopped = accepted.indexOf(0, 1);
    return {
      right: GUESSES[1 - accepted[0]],
      finding: (
        store,
      ) => html`${describeArrival(prepared, 0)}${accepted[0] ? html`, <b>${describeWay(shown, 0)}</b>` : " in vain"}.
        ${watchLink(store, "Watch it again", 0)}. Routes share their funds in this way, so a mesh can do with less locked.
        ${stopped < 0 ? nothing : html`A payment fails only when all its routes together hold too little. ${watchLink(store, "Watch one fail", stopped)}.`}`,
    };
  },
};
