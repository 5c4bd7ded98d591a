import { html } from "lit";
import { run } from "../../../engine/engine.js";
import { lockedIn } from "../../../state/channels.js";
import { withSettings } from "../../../state/workspace.js";
import { formatNumber } from "../../../ui/format.js";
import { networkChoice } from "../controls.js";
import type { Lesson } from "../lesson.js";

/** Both networks are solved at each change. */
const MOST_PAYMENTS = 1000;
const GUESSES = ["One star", "A double star"];

export const hubs: Lesson = {
  id: "hubs",
  heading: "Who should have a channel with whom?",
  scenario: {
    title: "Three circles of friends",
    topology: "star",
    method: "accept-all",
    costs: { channel: 0, capital: 1, fee_rate: 0.6, fee_base: 2 },
    generator: { seed: 2, clusters: 3, cluster_size: 4, payments: 90, crossing: 0.05, one_way: 0 },
  },
  start: { playing: false },
  idea: html`<p>In a <b>star</b>, everyone has one channel, to the same centre. But people mostly pay their own friends.
      A <b>double star</b> gives each circle of friends its own small star, and then joins their middles.</p>`,
  challenge: {
    prompt: "Both open the same number of channels. Which needs less money locked here?",
    guesses: GUESSES,
    solve: (store) => void store.update({ topology: "double-star" }),
  },
  premise: `a star or a double star, with 1 to ${formatNumber(MOST_PAYMENTS)} payments`,
  holds: ({ prepared: { settings }, accepted }) =>
    (settings.topology === "star" || settings.topology === "double-star") &&
    accepted.length > 0 &&
    accepted.length <= MOST_PAYMENTS,
  async tell({ prepared }, signal) {
    const lockedOn = async (topology: "star" | "double-star"): Promise<number> =>
      lockedIn(await run("solve", [withSettings(prepared, { topology }), false], { signal }));
    const [single, double] = [await lockedOn("star"), await lockedOn("double-star")];
    return {
      right: GUESSES[double < single ? 1 : 0],
      finding:
        () => html`The star locks <b>${formatNumber(single)}</b>, and the double star <b>${formatNumber(double)}</b>.
        The one in the middle of a small star needs funds only for what enters or leaves the whole circle, and friends
        mostly settle among themselves.`,
    };
  },
  controls: (store) =>
    networkChoice(store, [
      ["star", "Show the star"],
      ["double-star", "Show the double star"],
    ]),
};
