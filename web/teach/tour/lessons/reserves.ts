import { html } from "lit";
import { paymentNumber } from "../../../kit/pointers.js";
import type { Store } from "../../../state/store.js";
import { formatCount, formatNumber, formatPercent } from "../../../ui/format.js";
import type { PaperStep, PaperTrace } from "../../../wasm/doublestar.js";
import { listed } from "../../listed.js";
import { wholeTrace } from "../../methods.js";
import { watch } from "../controls.js";
import type { Lesson } from "../lesson.js";
import { reserveChart } from "../reserve-chart.js";

/** The chart marks each payment, and the whole trace is held at once. */
const MOST_PAYMENTS = 500;

const GUESSES = ["Reject it", "Accept it, for now"];

export const reserves: Lesson = {
  id: "reserves",
  heading: "When the reserve runs low",
  source: "Algorithm 1",
  scenario: {
    title: "Three friends and a hub",
    topology: "star",
    centre: "Hub",
    parties: ["Hub"],
    method: "paper",
    costs: { channel: 0, capital: 1, fee_rate: 0.8, fee_base: 10 },
    transactions: listed(
      `Ana Ben 85, Ben Ana 40, Ana Ben 95, Cai Ben 70, Ben Ana 70, Ana Ben 70, Ben Ana 45, Ana Ben 75, Ben Ana 30,
       Ben Cai 65, Ana Ben 60, Ben Ana 70, Ana Ben 100, Ben Ana 65, Ana Ben 90, Cai Ana 35`,
    ),
  },
  start: { playing: false },
  idea: html`<p>The LP chose how much of each payment to accept. Rejecting one wastes little if the LP wanted only a small
      part of it, and a lot if it wanted nearly all.</p>`,
  challenge: {
    prompt: "Suppose that the reserve is low, and the LP wants nine tenths of a payment. What does the paper do?",
    guesses: GUESSES,
  },
  premise: `the method Paper, on up to ${MOST_PAYMENTS} payments`,
  holds: ({ solution, accepted }) =>
    solution.summary.paper !== undefined && accepted.length > 0 && accepted.length <= MOST_PAYMENTS,
  async tell(shown, signal) {
    const trace = await wholeTrace(shown.prepared, shown.solution, signal);
    return {
      right: GUESSES[1],
      pins(step) {
        const { pair, before, after } = trace.steps[Math.max(step - 1, 0)];
        const held = step > 0 ? after : before;
        return pair.map((party, end) => ({
          party,
          text: `reserve ${formatNumber(held[end])}`,
        }));
      },
      finding:
        () => html`It accepts <b>on trial</b>. If the reserve later falls below zero, it <b>takes back</b> the largest
        payments on trial. A plan can do that, since nothing has been paid yet. Press a rule to see it at work.`,
      figure: (store) => html`${rules(store, trace)}${reserveChart(store, shown, trace, "rules")}`,
    };
  },
};

/** Each rule is a button, which goes through the payments at which it fires. */
function rules(store: Store, { steps, strong_share }: PaperTrace): unknown {
  const strong = formatPercent(strong_share);
  const rule = (name: string, words: string, fires: (step: PaperStep) => boolean) => {
    const found = steps.filter(fires).map(({ payment }) => payment);
    const now = store.payment ?? -1;
    const next = found.find((payment) => payment > now) ?? found[0];
    const where = found.length <= 2 ? found.map(paymentNumber).join(" ") : formatCount(found.length, "time");
    return html`<button class="quiet" aria-current=${found.includes(now)} ?disabled=${found.length === 0}
      @click=${() => watch(store, next)}>
      <b>${name}</b><span>${words}</span><span class="where">${found.length > 0 ? where : "never"}</span>
    </button>`;
  };
  return html`<div class="rules" role="group" aria-label="Rules">
    ${rule("Covered", "The reserve can spare the missing part: accept.", ({ rule }) => rule === "covered")}
    ${rule("Weak", `It cannot, and the LP wants under ${strong}: reject.`, ({ rule }) => rule === "weak")}
    ${rule("Strong", "It cannot, but the LP wants more: accept on trial.", ({ rule }) => rule === "strong")}
    ${rule("Undo", "The reserve is below zero: take payments back.", ({ undone }) => undone.length > 0)}
  </div>`;
}
