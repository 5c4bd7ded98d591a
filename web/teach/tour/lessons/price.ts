import { html, nothing } from "lit";
import { linkButton } from "../../../kit/pointers.js";
import { treeOf } from "../../../network/tree.js";
import { formatNumber, formatRatio } from "../../../ui/format.js";
import type { PaperFacts } from "../../../wasm/doublestar.js";
import { costWithReserves, rival, starGuarantee } from "../../methods.js";
import { choice } from "../controls.js";
import { costBars, withReserves } from "../figures.js";
import type { Lesson } from "../lesson.js";

export const price: Lesson = {
  id: "price",
  heading: "What the guarantee costs in practice",
  source: "Section 4.2",
  scenario: {
    title: "Parties on a star",
    topology: "star",
    method: "paper",
    generator: { seed: 1, clusters: 1, cluster_size: 9, payments: 120, crossing: 0 },
  },
  start: { playing: true },
  idea: html`<p>A guarantee must hold for the worst payments there could be, so it pays for reserves that ordinary ones
      may never touch. To see how much, compare with a <b>lower bound</b>: a cost that no plan on these channels can beat.</p>`,
  premise: "a finished plan on a star, where locking and rejecting both have a cost",
  holds: ({ solution: { parent, rivals, summary } }) =>
    treeOf(parent).hubs.length === 1 &&
    summary.bounds.this_topology > 0 &&
    rivals.some(({ paper }) => paper && paper.lp_capacity > 0),
  tell(shown) {
    const [{ cost, paper }, best] = [rival(shown, "paper"), rival(shown, "best").cost];
    const facts = paper as PaperFacts;
    const [parties, bound] = [shown.solution.parent.length, shown.solution.summary.bounds.this_topology];
    const over = (total: number): string => formatRatio(total / bound);
    return {
      finding: (store) => html`With ${formatNumber(parties)} parties, the paper’s method may lock up to
        ${formatRatio(starGuarantee(parties))} what its LP does. It locks
        ${formatRatio((facts.provisioned + facts.top_up) / facts.lp_capacity)}, and so costs
        <b>${over(costWithReserves(cost, facts))}</b> the bound. Replayed with only the funds they use, the same decisions cost
        <b>${over(cost.total)}</b>. Best, a search with no such guarantee, reaches <b>${over(best.total)}</b>.
        ${store.shows("header") && store.shows("experiment") ? linkButton("See this for more parties", () => store.arrange({ view: "experiment" })) : nothing}`,
      figure: () =>
        costBars("Cost", [
          ["Paper, with reserves", withReserves(cost, facts)],
          ["Paper, replayed", cost],
          ["Best", best],
          ["Lower bound", { bound }],
        ]),
    };
  },
  controls: (store) =>
    choice(store, "method", "Plan shown", [
      ["paper", "Show Paper"],
      ["best", "Show Best"],
    ]),
};
