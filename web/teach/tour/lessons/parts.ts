import { html } from "lit";
import { live } from "lit/directives/live.js";
import { run } from "../../../engine/engine.js";
import type { Shown, Store } from "../../../state/store.js";
import { formatNumber } from "../../../ui/format.js";
import { DUST } from "../../../ui/rounding.js";
import type { Prepared } from "../../../wasm/doublestar.js";
import { listed } from "../../listed.js";
import { costBars, costSum } from "../figures.js";
import type { Lesson } from "../lesson.js";

/** The large payment stands in the scenario as two: the part that is accepted, and then the rest, which is rejected. */
const PART = 2;
const WHOLE = 100;
const STEP = 10;
const TRIED = Array.from({ length: WHOLE / STEP - 1 }, (_, index) => STEP * (index + 1));

export const parts: Lesson = {
  id: "parts",
  heading: "Accept part of a payment",
  source: "Section 4",
  scenario: {
    title: "A payment cut in two",
    topology: { root: "Ben", channels: [["Ana", "Ben"]] },
    method: "accept-all",
    flips: [{ payment: PART + 1, accept: false }],
    costs: { channel: 0, capital: 1, fee_rate: 0.5, fee_base: 0 },
    transactions: listed("Ana Ben 40, Ben Ana 40, Ana Ben 90, Ana Ben 10, Ben Ana 40, Ana Ben 40"),
  },
  start: { playing: false },
  idea: html`<p>With many payments, there are too many ways to say yes and no for any computer to try them all. So
      pretend, for a moment, that we may accept just a <b>part</b> of a payment.</p>`,
  challenge: {
    prompt: `Ana and Ben pass 40 back and forth, but once she wants to pay ${WHOLE}. What part of that is cheapest to accept?`,
  },
  premise: `a payment of ${WHOLE} that is cut in two, of which the first part is accepted`,
  holds: ({ prepared: { traffic }, solution, accepted }) =>
    solution.on_tree &&
    traffic.amount[PART] + traffic.amount[PART + 1] === WHOLE &&
    accepted[PART] > accepted[PART + 1],
  async tell(shown, signal) {
    const { prepared, solution, accepted, record } = shown;
    const costOf = async (prepared: Prepared, decisions: Uint8Array) =>
      (await run("replay", [prepared, solution.network, decisions], { signal })).cost;
    const both = (decision: number) => costOf(prepared, accepted.slice().fill(decision, PART, PART + 2));
    const [none, all] = [await both(0), await both(1)];
    let best = { part: prepared.traffic.amount[PART], cost: record.cost };
    for (const part of TRIED) {
      const cost = await costOf(cut(prepared, part), accepted);
      if (cost.total < best.cost.total * (1 - DUST)) best = { part, cost };
    }
    return {
      met: best.cost === record.cost,
      trial: (store) => slider(store, shown),
      finding: () => html`The cheapest part is <b>${formatNumber(best.part)}</b>. You could slide your way to it, and
        so can a computer, for thousands of payments at once. Its tool is called a linear program, or <b>LP</b>.`,
      figure: () =>
        costBars("Cost, if we accept", [
          ["None of it", none],
          [`${formatNumber(best.part)} of it`, best.cost],
          ["All of it", all],
        ]),
    };
  },
};

function cut({ settings, traffic }: Prepared, part: number): Prepared {
  const amount = traffic.amount.slice();
  amount.set([part, WHOLE - part], PART);
  return { settings, traffic: { ...traffic, amount } };
}

function slider(store: Store, shown: Shown): unknown {
  const wanted = store.wanted ?? shown.prepared;
  const part = wanted.traffic.amount[PART];
  const slide = ({ target }: Event): void =>
    void store.edit(cut(wanted, (target as HTMLInputElement).valueAsNumber), {
      arrive: () => store.select({ kind: "payment", index: PART }),
    });
  return html`<label class="slider">Part accepted <span class="number" aria-hidden="true">${formatNumber(part)} of ${WHOLE}</span>
      <input type="range" min=${STEP} max=${WHOLE - STEP} step=${STEP} .value=${live(String(part))} @input=${slide} />
    </label>
    ${costSum(shown)}`;
}
