// The lessons that need no mathematics.
import { html } from "lit";
import { run } from "../../engine/engine.js";
import { formatRatio } from "../../study/words.js";
import { formatCount, formatNumber, formatPercent } from "../../ui/format.js";
import type { Method, Rival, Solution } from "../../wasm/doublestar.js";
import "../channels/balance-chart.js";
import { paymentNumber } from "../parts.js";
import { completeAndStar, costBars } from "./figures.js";
import { type Lesson, payments } from "./lesson.js";

export function rival({ rivals }: Solution, method: Method): Rival {
  return rivals.find((each) => each.method === method) as Rival;
}

export const runsDry: Lesson = {
  id: "dry",
  heading: "One channel runs dry",
  scenario: {
    version: 1,
    title: "Ana and Ben",
    topology: { root: "Ben", channels: [["Ana", "Ben"]] },
    method: "exact",
    costs: { channel: 0, capital: 1, fee_rate: 0.5, fee_base: 2 },
    transactions: payments(
      `Ana Ben 40, Ben Ana 10, Ana Ben 30, Ana Ben 24, Ben Ana 35, Ben Ana 25, Ana Ben 45, Ana Ben 15, Ben Ana 40,
       Ana Ben 20`,
    ),
  },
  start: { playing: true, loop: [0, 10] },
  tell({ traffic }, { accepted, funding }) {
    const [ana, dry] = [traffic.names.indexOf("Ana"), accepted.indexOf(0)];
    const [funds, amount] = [funding.own[ana] + funding.other[ana], traffic.amount[dry]].map(formatNumber);
    const carried = traffic.amount.reduce((sum, amount, payment) => sum + amount * accepted[payment], 0);
    return {
      paragraphs: [
        html`Ana and Ben lock ${funds} in a <b>channel</b>. Paying slides funds from one end to the other, like beads on a
          wire, with no bank or blockchain involved. Going back and forth, those ${funds} carry ${formatNumber(carried)}.`,
        `But nobody can send more than their end holds. By payment ${paymentNumber(dry)} Ana’s end has run dry, so her ${amount} is rejected.`,
      ],
      stops: [
        { label: "See it run dry", payment: dry },
        { label: "Lock enough for everything", settings: { method: "accept-all" }, payment: dry },
      ],
      figure: (store) => html`<ds-balance plain .store=${store} .channel=${indexOf(store.shown?.packed, "Ana")}></ds-balance>`,
    };
  },
};

function indexOf(packed: { traffic: { names: string[] } } | undefined, name: string): number {
  return Math.max(0, packed?.traffic.names.indexOf(name) ?? 0);
}

export const rejectingPays: Lesson = {
  id: "reject",
  heading: "Rejecting can pay",
  scenario: {
    version: 1,
    title: "Four friends",
    topology: "star",
    centre: "Dev",
    method: "exact",
    costs: { channel: 0, capital: 1, fee_rate: 0.6, fee_base: 2 },
    transactions: payments(
      `Ana Ben 20, Ben Cai 20, Cai Ana 20, Ben Ana 15, Ana Cai 150, Ana Ben 25, Cai Dev 10, Ben Cai 25, Cai Ana 15,
       Dev Ana 10, Ana Ben 20, Ben Cai 20, Cai Ana 20, Ana Dev 15`,
    ),
  },
  start: { playing: true, loop: [0, 14] },
  tell({ traffic }, solution) {
    const [all, none] = [rival(solution, "accept-all").cost, rival(solution, "reject-all").cost];
    const { cost } = solution.funding;
    const whale = traffic.amount.indexOf(Math.max(...traffic.amount));
    const rejected = formatCount(rival(solution, "exact").rejected, "payment");
    return {
      paragraphs: [
        `A payment can cross several channels, and needs funds in each. Locked funds cost money, but so does each rejection, in fees.`,
        html`Accepting everything here costs ${formatNumber(all.total)}, mostly to carry one payment of
          ${formatNumber(traffic.amount[whale])}. Rejecting ${rejected} costs ${formatNumber(cost.rejection)} in fees and frees
          ${formatNumber(all.capacity - cost.capacity)}, so the best plan is <b>${formatPercent(1 - cost.total / all.total)} cheaper</b>.`,
      ],
      stops: [
        { label: "Reject the large one", payment: whale },
        { label: "Accept everything", settings: { method: "accept-all" }, payment: whale },
      ],
      figure: () =>
        costBars([
          ["Accept all", all],
          ["Best plan", cost],
          ["Reject all", none],
        ]),
    };
  },
};

export const starSuffices: Lesson = {
  id: "star",
  heading: "A star is within twice of any network",
  scenario: {
    version: 1,
    title: "Six parties, one centre",
    topology: "star",
    method: "accept-all",
    costs: { channel: 25 },
    generator: { seed: 6, clusters: 1, cluster_size: 6, payments: 24, crossing: 0, amounts: "uniform" },
  },
  start: { playing: true },
  async tell(packed) {
    const comparison = await run("compareNetworks", [packed]);
    const { complete, star, break_even = 0 } = comparison;
    return {
      paragraphs: [
        html`Which channels should be opened? To accept everything, no network locks less than the one that joins every
          pair: ${formatNumber(complete.funds)} here. A <b>star</b> locks ${formatNumber(star.funds)}, or
          ${formatRatio(star.funds / complete.funds)} that, and never over twice, since no route has more than two hops.`,
        `It also opens ${star.channels.length} channels, not ${complete.channels.length}, so it wins once opening one costs more than ${formatNumber(break_even)}.`,
      ],
      stops: [{ label: "Try a network of your own", tab: "networks" }],
      figure: () => completeAndStar(packed, comparison),
    };
  },
};
