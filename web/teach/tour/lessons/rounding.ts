import { html } from "lit";
import { formatNumber } from "../../../ui/format.js";
import { listed } from "../../listed.js";
import { wholeTrace } from "../../methods.js";
import "../hand-rounding.js";
import type { Lesson } from "../lesson.js";
import { reserveChart } from "../reserve-chart.js";

/** The reader rounds them one by one. */
const MOST_PAYMENTS = 30;

export const rounding: Lesson = {
  id: "rounding",
  heading: "A reserve pays the difference",
  source: "Algorithm 1",
  scenario: {
    title: "One channel, one reserve",
    topology: "star",
    centre: "Ben",
    method: "paper",
    costs: { channel: 0, capital: 1, fee_rate: 0.5, fee_base: 10 },
    // Each of Ana's is larger than the last, so the LP has one optimum: to accept as much of each as fits.
    transactions: listed(
      "Ana Ben 40, Ana Ben 80, Ben Ana 60, Ana Ben 85, Ben Ana 40, Ana Ben 90, Ben Ana 70, Ana Ben 100",
    ),
  },
  start: { playing: false },
  idea: html`<p>Real payments cannot be cut, so each part must be <b>rounded</b> to all or nothing. For that, the paper
      behind this page locks a little extra money: a <b>reserve</b>.</p>`,
  challenge: { prompt: "Accept as many of these as the reserve allows." },
  premise: `the method Paper, for two parties with up to ${MOST_PAYMENTS} payments`,
  holds: ({ solution, accepted }) =>
    solution.summary.paper !== undefined && solution.open.length === 1 && accepted.length <= MOST_PAYMENTS,
  async tell(shown, signal) {
    const { prepared, solution } = shown;
    const trace = await wholeTrace(prepared, solution, signal);
    const cut = trace.steps.filter(({ rule }) => rule !== "whole");
    if (cut.length === 0)
      return { met: true, finding: () => "The LP accepts every payment whole, so there is nothing to round." };
    const own = cut.filter(({ pair }) => pair[0] === cut[0].pair[0]);
    const payments = own.map(({ payment, share }) => {
      const amount = prepared.traffic.amount[payment];
      return { amount, part: amount * share };
    });
    const rounds = { reserve: own[0].before[0], payments };
    const kept = own.filter(({ payment }) => solution.accepted[payment]).length;
    return {
      trial: (_, done) => html`<ds-hand-rounding .rounds=${rounds} @done=${done}></ds-hand-rounding>`,
      finding: () => html`The paper accepts while the reserve stays above a safety line, its <b>threshold</b>. Rejecting
        fills the reserve up again. So it accepts ${formatNumber(kept)} of these ${formatNumber(own.length)}.`,
      figure: (store) => reserveChart(store, shown, trace, "decisions"),
    };
  },
};
