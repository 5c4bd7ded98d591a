import { html } from "lit";
import { linkButton } from "../../../kit/pointers.js";
import type { Store } from "../../../state/store.js";
import { formatNumber } from "../../../ui/format.js";
import { sum } from "../../../ui/sum.js";
import { listed } from "../../listed.js";
import { wholeTrace } from "../../methods.js";
import { watch } from "../controls.js";
import "../hand-rounding.js";
import type { Lesson } from "../lesson.js";
import { reserveChart } from "../reserve-chart.js";

/** The reader rounds them one by one. */
const MOST_PAYMENTS = 30;

async function watchAll(store: Store): Promise<void> {
  await store.setFlips([]);
  store.playback.seek(0);
  store.playback.play();
}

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
  idea: html`<p>A real payment arrives whole or not at all, so each part must be <b>rounded</b> up or down. For that, the
      paper locks extra money, a <b>reserve</b>. The bar shows only the money that the payments turn out to need.</p>`,
  challenge: {
    prompt: "The LP accepts some of Ana’s payments only in part. Accept as many of them as her reserve allows.",
  },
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
      return { payment, amount, part: amount * share };
    });
    const rounds = { reserve: own[0].before[0], payments };
    const show =
      (store: Store) =>
      async ({ detail: ups }: CustomEvent<boolean[]>) => {
        await store.setFlips(ups.map((accept, at) => ({ payment: payments[at].payment, accept })));
        if (ups.length > 0) watch(store, payments[ups.length - 1].payment);
        else store.playback.seek(0);
      };
    const kept = own.filter(({ payment }) => solution.accepted[payment]).length;
    return {
      trial: (store, done) =>
        html`<ds-hand-rounding .rounds=${rounds} @done=${done} @round=${show(store)}></ds-hand-rounding>`,
      pins(step) {
        const settled = payments.filter(({ payment }) => payment < step);
        const held = sum(settled.map(({ payment, amount, part }) => part - amount * shown.accepted[payment]));
        return [{ party: own[0].pair[0], text: `reserve ${formatNumber(rounds.reserve + held)}` }];
      },
      finding: (
        store,
      ) => html`The paper accepts while the reserve stays above a safety line, its <b>threshold</b>. Rejecting
        fills the reserve up again. So it accepts ${formatNumber(kept)} of these ${formatNumber(own.length)}.
        ${linkButton("Watch the paper’s decisions", () => watchAll(store))}`,
      figure: (store) => reserveChart(store, shown, trace, "decisions"),
    };
  },
};
