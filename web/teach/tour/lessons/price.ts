import { html, nothing } from "lit";
import { linkButton } from "../../../kit/pointers.js";
import { treeOf } from "../../../network/tree.js";
import { formatNumber, formatPercent } from "../../../ui/format.js";
import type { PaperFacts } from "../../../wasm/doublestar.js";
import { costWithReserves, rival } from "../../methods.js";
import { costBars, withReserves } from "../figures.js";
import type { Lesson } from "../lesson.js";
import { reservePins } from "../reserve-pins.js";

const GUESSES = ["Under half", "Half or more"];

export const price: Lesson = {
  id: "price",
  heading: "What a guarantee costs",
  source: "Section 4.2",
  scenario: {
    title: "Parties on a star",
    topology: "star",
    method: "paper",
    generator: { seed: 1, clusters: 1, cluster_size: 9, payments: 120, crossing: 0 },
  },
  start: { playing: false },
  idea: html`<p>Reserves buy a <b>guarantee</b>: even the worst payments cannot make the plan cost more than
      so many times the best. But every pair who pay each other must lock a reserve. The discs show how much.</p>`,
  challenge: { prompt: "How much of all that locked money do these ordinary payments need?", guesses: GUESSES },
  premise: "a finished plan on a star, that locks some funds",
  holds: ({ prepared, solution, solution: { rivals, summary } }) =>
    solution.on_tree &&
    treeOf({ prepared, record: solution }).hubs.length === 1 &&
    summary.costs.capital > 0 &&
    rivals.some(({ paper }) => paper && paper.lp_capacity > 0),
  async tell(shown, signal) {
    const pins = await reservePins(shown, signal);
    const [{ cost, paper }, best] = [rival(shown, "paper"), rival(shown, "best").cost];
    const facts = paper as PaperFacts;
    const used = cost.capacity / (facts.provisioned + facts.top_up);
    return {
      pins: () => pins,
      right: GUESSES[used < 0.5 ? 0 : 1],
      finding: (
        store,
      ) => html`They need <b>${formatPercent(used)}</b> of it. With every reserve locked, the paper’s plan
        costs ${formatNumber(costWithReserves(cost, facts))}. Locking only what is needed, as this page does, it costs
        ${formatNumber(cost.total)}. A search, which promises nothing in advance, finds a plan for
        ${formatNumber(best.total)}.
        ${store.shows("header") && store.shows("experiment") ? linkButton("See this for more parties", () => store.arrange({ view: "experiment" })) : nothing}`,
      figure: () =>
        costBars("Cost", [
          ["Every reserve", withReserves(cost, facts)],
          ["What is needed", cost],
          ["The search", best],
        ]),
    };
  },
};
