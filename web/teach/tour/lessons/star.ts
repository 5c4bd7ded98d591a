import { html } from "lit";
import { run } from "../../../engine/engine.js";
import { formatCount, formatNumber, formatRatio } from "../../../ui/format.js";
import { tabLink } from "../controls.js";
import { completeAndStar } from "../figures.js";
import type { Lesson } from "../lesson.js";

/** The complete graph is funded anew at each change, and drawn small. */
const MOST_PARTIES = 12;
const MOST_PAYMENTS = 500;

export const star: Lesson = {
  id: "star",
  heading: "A star is within twice of any network",
  source: "Section 3.2",
  scenario: {
    title: "Six parties, one centre",
    topology: "star",
    method: "accept-all",
    costs: { channel: 25 },
    generator: { seed: 6, clusters: 1, cluster_size: 6, payments: 24, crossing: 0, amounts: "uniform" },
  },
  start: { playing: true },
  idea: html`<p>Joining every pair locks the least, but each channel costs something to open. A <b>star</b> joins
      everyone to one centre, with as few channels as possible.</p>
    <p>Two hops through the centre can replace any direct channel, so a star needs at most twice the funds.</p>`,
  premise: `3 to ${MOST_PARTIES} parties, with 1 to ${formatNumber(MOST_PAYMENTS)} payments`,
  holds: ({ solution: { parent }, accepted }) =>
    parent.length > 2 && parent.length <= MOST_PARTIES && accepted.length > 0 && accepted.length <= MOST_PAYMENTS,
  async tell({ prepared }, signal) {
    const comparison = await run("compareNetworks", [prepared], { signal });
    const { complete, star, costs, break_even = 0 } = comparison;
    const fewer = formatCount(complete.channels.length - star.channels.length, "fewer channel");
    const wins = `So it wins if opening one costs over ${formatNumber(break_even)}, and here that costs ${formatNumber(costs.channel)}.`;
    return {
      finding: (
        store,
      ) => html`To accept every payment, the star locks <b>${formatRatio(star.funds / complete.funds)}</b>
        what joining every pair does, with ${fewer}. ${wins} ${tabLink(store, "Try a network of your own", "networks")}`,
      figure: () => completeAndStar(prepared, comparison),
    };
  },
};
