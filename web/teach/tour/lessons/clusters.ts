import { html } from "lit";
import { run } from "../../../engine/engine.js";
import type { Shown } from "../../../state/store.js";
import { withSettings } from "../../../state/workspace.js";
import { formatNumber } from "../../../ui/format.js";
import type { PaperFacts, Solution } from "../../../wasm/doublestar.js";
import { costWithReserves } from "../../methods.js";
import { networkChoice, tabLink } from "../controls.js";
import { costBars, withReserves } from "../figures.js";
import type { Lesson } from "../lesson.js";
import { reservePins } from "../reserve-pins.js";

/** Both topologies are solved at each change. */
const MOST_PAYMENTS = 5000;
const GUESSES = ["One star", "A double star"];

export const clusters: Lesson = {
  id: "clusters",
  heading: "Clusters and the double star",
  source: "Section 5",
  basis: () => run("clusteredExample", []),
  scenario: { title: "Parties in clusters", topology: "double-star", method: "paper" },
  start: { playing: false },
  idea: html`<p>People mostly pay within their own circle, or <b>cluster</b>. On a <b>double star</b>, a payment
      within a cluster never leaves it. The discs at the parties show their reserves.</p>`,
  challenge: { prompt: "With every reserve locked, which costs less for these clusters?", guesses: GUESSES },
  premise: `the method Paper on a star or double star, with up to ${formatNumber(MOST_PAYMENTS)} payments`,
  holds: ({ prepared: { settings }, solution, accepted }) =>
    solution.summary.paper !== undefined &&
    (settings.topology === "star" || settings.topology === "double-star") &&
    accepted.length <= MOST_PAYMENTS,
  async tell(shown, signal) {
    const single = await roundedOn("star", shown, signal);
    const double = await roundedOn("double-star", shown, signal);
    const { guarantee } = await run("checkGuarantee", [shown.prepared, double.network, false], { signal });
    const right = GUESSES[double.total < single.total ? 1 : 0];
    const pins = await reservePins(shown, signal);
    const conditions = "the paper’s conditions";
    return {
      right,
      pins: () => pins,
      finding: (store) => {
        const link = tabLink(store, conditions, "guarantee") ?? conditions;
        return html`${right} costs less. ${
          guarantee === "square-root"
            ? html`These clusters keep to themselves enough to meet ${link}, so <b>its better guarantee holds</b>. With a hundred times
              as many people, a star’s guarantee gets about a hundred times looser, and this one only ten times.`
            : html`But the better guarantee for double stars is not confirmed here: see ${link}.`
        }`;
      },
      figure: () => html`${costBars("Cost, with every reserve locked", [
        [GUESSES[0], single.parts],
        [GUESSES[1], double.parts],
      ])}
        <p class="small muted">The page’s total for the plan shown is lower, ${formatNumber(shown.record.cost.total)},
          since it locks only what the payments need.</p>`,
    };
  },
  controls: (store) =>
    networkChoice(store, [
      ["star", "Show the star"],
      ["double-star", "Show the double star"],
    ]),
};

async function roundedOn(topology: "star" | "double-star", shown: Shown, signal: AbortSignal) {
  const known = shown.prepared.settings.topology === topology;
  const { network, summary }: Solution = known
    ? shown.solution
    : await run("solve", [withSettings(shown.prepared, { topology }), false], { signal });
  const facts = summary.paper as PaperFacts;
  return { network, parts: withReserves(summary.cost, facts), total: costWithReserves(summary.cost, facts) };
}
