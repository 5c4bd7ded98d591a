import { html, nothing } from "lit";
import { run } from "../../../engine/engine.js";
import { withSettings } from "../../../state/workspace.js";
import { formatCount, formatNumber, formatRatio } from "../../../ui/format.js";
import { networkChoice, tabLink } from "../controls.js";
import type { Lesson } from "../lesson.js";

/** The complete graph is funded anew at each change. */
const MOST_PARTIES = 12;
const MOST_PAYMENTS = 500;

const GUESSES = ["Twice at most", "Any amount"];

export const star: Lesson = {
  id: "star",
  heading: "Why the paper starts from a star",
  source: "Section 3.2",
  scenario: {
    title: "Six parties, one centre",
    topology: "star",
    method: "accept-all",
    costs: { channel: 25 },
    generator: { seed: 6, clusters: 1, cluster_size: 6, payments: 24, crossing: 0, amounts: "uniform" },
  },
  start: { playing: false },
  idea: html`<p>This page builds on a research paper from the conference DISC 2025. Opening a channel costs a fee, so the
      paper opens as few as possible: a <b>star</b>. But then most payments need money in two channels.</p>`,
  challenge: { prompt: "Compared with joining every pair, how much might a star have to lock?", guesses: GUESSES },
  premise: `3 to ${MOST_PARTIES} parties, with 1 to ${formatNumber(MOST_PAYMENTS)} payments`,
  holds: ({
    prepared: {
      traffic: { names },
    },
    accepted,
  }) => names.length > 2 && names.length <= MOST_PARTIES && accepted.length > 0 && accepted.length <= MOST_PAYMENTS,
  async tell({ prepared, solution }, signal) {
    const { complete, star } = await run("compareNetworks", [withSettings(prepared, { topology: "star" })], { signal });
    return {
      right: GUESSES[0],
      finding: (store) => html`Two steps through the centre can replace any direct channel, so a star needs at most
        twice the money. Here, joining every pair locks ${formatNumber(complete.funds)} in ${formatCount(complete.channels.length, "channel")},
        where a bare line holds nothing. The star locks ${formatNumber(star.funds)} in ${formatNumber(star.channels.length)},
        which is <b>${formatRatio(star.funds / complete.funds)}</b> as much.
        ${solution.on_tree ? tabLink(store, "Try a network of your own", "networks") : nothing}`,
    };
  },
  controls(store) {
    const names = store.wanted?.traffic.names ?? [];
    const channels = names.flatMap((a, at) => names.slice(0, at).map((b): [string, string] => [a, b]));
    return networkChoice(store, [
      ["star", "Show the star"],
      [{ channels }, "Show every pair joined"],
    ]);
  },
};
