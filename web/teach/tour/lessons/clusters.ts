import { html, nothing } from "lit";
import { run } from "../../../engine/engine.js";
import type { Shown } from "../../../state/store.js";
import { withSettings } from "../../../state/workspace.js";
import { formatCount, formatNumber } from "../../../ui/format.js";
import type { PaperFacts, PaperTrace, Solution } from "../../../wasm/doublestar.js";
import { wholeTrace } from "../../methods.js";
import { choice, paymentLink, tabLink } from "../controls.js";
import { costBars, withReserves } from "../figures.js";
import type { Lesson } from "../lesson.js";

/** The whole trace is held at once, for both topologies. */
const MOST_PAYMENTS = 5000;

export const clusters: Lesson = {
  id: "clusters",
  heading: "Clusters and the double star",
  source: "Section 5, Algorithm 2",
  scenario: {
    title: "Parties in clusters",
    topology: "double-star",
    method: "paper",
    generator: { seed: 1, clusters: 5, cluster_size: 5, payments: 600, crossing: 0.25, amounts: "uniform" },
  },
  start: { playing: true },
  idea: html`<p>On a star of <i>p</i> parties, every pair that trades needs a reserve, so the paper’s method can cost
      O(<i>p</i>) times what its LP does.</p>
    <p>But people mostly pay within a <b>cluster</b>. A <b>double star</b> rounds between whole clusters first, then
      inside each. With tight enough clusters, the factor falls to O(√<i>p</i>).</p>`,
  premise: `the method Paper on a star or double star, with up to ${formatNumber(MOST_PAYMENTS)} payments`,
  holds: ({ prepared: { settings }, solution, accepted }) =>
    solution.summary.paper !== undefined &&
    (settings.topology === "star" || settings.topology === "double-star") &&
    accepted.length <= MOST_PAYMENTS,
  async tell(shown, signal) {
    const single = await roundedOn("star", shown, signal);
    const double = await roundedOn("double-star", shown, signal);
    const { guarantee } = await run("checkGuarantee", [shown.prepared, double.solution.parent, false], { signal });
    const { transports } = double.trace;
    const [largest] = shown.solution === double.solution ? transports.toSorted((a, b) => b.amount - a.amount) : [];
    const conditions = "the proof’s conditions";
    const times = formatCount(transports.length, "time");
    return {
      finding: (store) => html`A star needs reserves for <b>${pairs(single.trace)}</b>, and a double star for
        <b>${pairs(double.trace)}</b>. Between its two rounds it <b>transports</b> reserves to members who are short,
        ${times} in all.
        ${guarantee === "unmet" ? html`These clusters fail ${tabLink(store, conditions, "guarantee") ?? conditions}.` : nothing}
        ${largest ? paymentLink(store, "See a transport", largest.via[0][0]) : nothing}`,
      figure: () =>
        costBars("Cost, with every reserve locked", [
          ["Star", single.cost],
          ["Double star", double.cost],
        ]),
    };
  },
  controls: (store) =>
    choice(store, "topology", "Channels", [
      ["star", "Star"],
      ["double-star", "Double star"],
    ]),
};

async function roundedOn(topology: "star" | "double-star", shown: Shown, signal: AbortSignal) {
  const prepared = withSettings(shown.prepared, { topology });
  const known = shown.prepared.settings.topology === topology;
  const solution: Solution = known ? shown.solution : await run("solve", [prepared, false], { signal });
  const { cost, paper } = solution.summary;
  return {
    solution,
    trace: await wholeTrace(prepared, solution, signal),
    cost: withReserves(cost, paper as PaperFacts),
  };
}

function pairs({ steps }: PaperTrace): string {
  return formatCount(new Set(steps.map(({ pair }) => pair.toSorted().join())).size, "pair");
}
