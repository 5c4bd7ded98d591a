import { html } from "lit";
import { run } from "../../../engine/engine.js";
import { openGame } from "../../../kit/game.js";
import { linkButton } from "../../../kit/pointers.js";
import type { Shown } from "../../../state/store.js";
import { withSettings } from "../../../state/workspace.js";
import { formatNumber, formatPercent } from "../../../ui/format.js";
import { sum } from "../../../ui/sum.js";
import type { Cost, PlayedPeriod } from "../../../wasm/doublestar.js";
import { costBars } from "../figures.js";
import type { Lesson } from "../lesson.js";

const PERIOD = 40;
const MOST_PERIODS = 20;
const GUESSES = ["Little", "About half", "Most"];

/** Plans each period on its own, knowing its payments, and pays for its channels anew. That is a run under the same rules. */
async function withForesight(
  { prepared, solution }: Shown,
  periods: PlayedPeriod[],
  signal: AbortSignal,
): Promise<Cost> {
  const [{ names, from, to, amount }, { costs }] = [prepared.traffic, solution.summary];
  const sum = { channels: 0, capacity: 0, rejection: 0, total: 0 };
  for (const { first, accepted } of periods) {
    const [count, end] = [accepted.length, first + accepted.length];
    const traffic = { names, from: from.slice(first, end), to: to.slice(first, end), amount: amount.slice(first, end) };
    const alone = withSettings(
      { settings: prepared.settings, traffic },
      {
        costs: { ...costs, capital: (costs.capital * count) / amount.length },
        connected: false,
        method: "best",
        effort: 0.25,
        generator: undefined,
        flips: undefined,
      },
    );
    const { cost } = await run("solve", [alone, false], { signal });
    for (const part of ["channels", "capacity", "rejection", "total"] as const) sum[part] += cost[part];
  }
  return sum;
}

export const future: Lesson = {
  id: "future",
  heading: "What the future is worth",
  source: "its first open problem",
  scenario: {
    title: "One payment at a time",
    topology: "star",
    costs: { channel: 2, capital: 1, fee_rate: 0.3, fee_base: 1 },
    generator: { seed: 1, clusters: 1, cluster_size: 5, crossing: 0, payments: 240, one_way: 0.3 },
  },
  start: { playing: true, layout: { mode: { name: "live", live: { policy: "fitted", period: PERIOD } } } },
  idea: html`<p>The paper’s plans know all the payments in advance. A <b>policy</b> knows only the past: it locks funds for
      a <b>period</b> of ${PERIOD} payments, and then takes each as it comes.</p>`,
  challenge: {
    prompt:
      "With foresight, channels cost far less than rejecting every payment. How much of that saving can a policy keep?",
    guesses: GUESSES,
  },
  premise: `generated payments for 2 to ${MOST_PERIODS} periods, at set prices and without refills`,
  holds: ({ prepared: { settings }, accepted, solution: { summary, on_tree } }) =>
    on_tree &&
    settings.generator !== undefined &&
    settings.costs?.refill_rate === undefined &&
    !summary.costs_chosen &&
    accepted.length >= 2 * PERIOD &&
    accepted.length <= MOST_PERIODS * PERIOD,
  async tell(shown, signal) {
    const { periods, cost } = await run("backtestRun", [shown.prepared, PERIOD, "fitted"], { signal });
    const reject_all = sum(periods.map(({ fees }) => sum(fees)));
    const planned = await withForesight(shown, periods, signal);
    const [saved, kept] = [reject_all - planned.total, reject_all - cost.total];
    const share = saved > 0 ? Math.max(0, kept / saved) : 0;
    const outcome =
      share > 0 ? html`so it keeps <b>${formatPercent(share)}</b> of the saving` : "so it keeps no saving";
    return {
      right: GUESSES[Math.min(2, Math.floor(3 * share))],
      finding: (
        store,
      ) => html`Rejecting everything costs ${formatNumber(reject_all)}, and planning each period with foresight
        ${formatNumber(planned.total)}. The policy in the picture costs ${formatNumber(cost.total)}, ${outcome}.
        ${cost.total > planned.total ? html`The other <b>${formatNumber(cost.total - planned.total)}</b> is what the future is worth to it.` : ""}
        ${store.shows("editing") ? linkButton("Be the policy yourself", () => openGame(store)) : ""}`,
      figure: () =>
        costBars(`Cost after the first ${PERIOD} payments, which are history`, [
          ["Rejecting all", { rejection: reject_all }],
          ["The policy", cost],
          ["With foresight", planned],
        ]),
    };
  },
};
