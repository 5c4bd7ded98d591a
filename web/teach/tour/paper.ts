// The lessons on the paper's method.
import { html } from "lit";
import { run } from "../../engine/engine.js";
import { withSettings } from "../../state/workspace.js";
import { formatRatio } from "../../study/words.js";
import { formatCount, formatNumber, formatPercent } from "../../ui/format.js";
import type { Packed, PaperFacts, PaperStep, PaperTrace, Solution } from "../../wasm/doublestar.js";
import { costWithReserves, paymentNumber } from "../parts.js";
import { rival } from "./basics.js";
import { costBars } from "./figures.js";
import { type Lesson, payments, type Stop } from "./lesson.js";

function traceOf(packed: Packed, { parent, shares }: Solution): Promise<PaperTrace> {
  return run("paper_trace", [packed, parent, shares, 0, shares.length]);
}

/** The paper's cost in parts, with all its reserves locked. */
function withReserves({ summary: { cost, paper } }: Solution) {
  const { lp_capacity, provisioned, top_up } = paper as PaperFacts;
  return { ...cost, capacity: lp_capacity, reserves: provisioned + top_up - lp_capacity };
}

export const rounding: Lesson = {
  id: "reserves",
  heading: "Rounding with reserves",
  scenario: {
    version: 1,
    title: "Three parties and a hub",
    topology: "star",
    centre: "Hub",
    parties: ["Hub"],
    method: "paper",
    costs: { channel: 0, capital: 1, fee_rate: 0.8, fee_base: 10 },
    transactions: payments(
      `Cai Ben 35, Ana Ben 90, Ben Ana 65, Ana Ben 60, Ben Ana 25, Ana Ben 75, Ben Ana 25, Cai Ben 40, Ana Ben 60,
       Ben Ana 75, Ana Ben 85, Ben Cai 45, Ben Ana 30, Ana Ben 80`,
    ),
  },
  start: { playing: false, selection: { kind: "payment", index: 1 } },
  async tell(packed, solution) {
    const { steps, strong_share } = await traceOf(packed, solution);
    const partial = steps.filter(({ share }) => share > 0 && share < 1);
    const stop = (label: string, test: (step: PaperStep) => boolean): Stop[] =>
      partial
        .filter(test)
        .slice(0, 1)
        .map(({ payment }) => ({ label: `${paymentNumber(payment)} ${label}`, payment }));
    const stops = [
      ...stop("weak", ({ rule }) => rule === "weak"),
      ...stop("covered", ({ rule }) => rule === "covered"),
      ...stop("strong", ({ rule }) => rule === "strong"),
      ...stop("undoes a decision", ({ undone }) => undone.length > 0),
    ];
    return {
      paragraphs: [
        html`Finding the best rejections is NP-hard. So the paper first solves a linear program (LP) that may accept
          <i>part</i> of a payment, as it does for ${partial.length} of these ${steps.length}. Each pair then rounds, with a
          <b>reserve</b> of extra funds to make up the difference.`,
        `While the reserve covers the missing part, accept. When it is short, reject weak payments (under ${formatPercent(strong_share)}) and accept strong ones for now, on a heap. If it goes below zero, undo the largest of those.`,
      ],
      stops,
    };
  },
};

export const clusters: Lesson = {
  id: "clusters",
  heading: "Clusters and the double star",
  scenario: {
    version: 1,
    title: "Four clusters of four",
    topology: "double-star",
    clusters: 4,
    method: "paper",
    generator: { seed: 1, clusters: 4, cluster_size: 4, payments: 240, crossing: 0.25, amounts: "uniform" },
  },
  start: { playing: true },
  async tell(packed, solution) {
    const settings = { topology: "star" } as const;
    const star = await run("solve", [withSettings(packed, settings), false]);
    const [trace, starTrace] = await Promise.all([traceOf(packed, solution), traceOf(packed, star)]);
    const pairs = ({ steps }: PaperTrace): number => new Set(steps.map(({ pair }) => pair.toSorted().join())).size;
    const [double, single] = [solution, star].map(withReserves);
    const { transports } = trace;
    const [largest] = transports.toSorted((a, b) => b.amount - a.amount);
    return {
      paragraphs: [
        html`On a star, every pair that trades needs reserves: ${pairs(starTrace)} pairs here. But most payments stay within
          a cluster. A <b>double star</b> rounds between whole clusters first and then inside each, with only ${pairs(trace)} pairs, so
          reserves fall from ${formatNumber(single.reserves)} to ${formatNumber(double.reserves)}.`,
        html`The first round leaves some members short, so reserves are <b>transported</b> to them by accepting more or less
          of their cluster’s payments: ${formatCount(transports.length, "time")} here.`,
      ],
      stops: [
        ...(largest ? [{ label: "See a transport", payment: largest.via[0][0] }] : []),
        { label: "As one star", settings },
      ],
      figure: () =>
        costBars([
          ["Star", single],
          ["Double star", double],
        ]),
    };
  },
};

export const price: Lesson = {
  id: "price",
  heading: "What the guarantee costs in practice",
  scenario: {
    version: 1,
    title: "Nine parties on a star",
    topology: "star",
    method: "paper",
    generator: { seed: 1, clusters: 1, cluster_size: 9, payments: 120, crossing: 0 },
  },
  start: { playing: true },
  async tell(packed, solution) {
    const { cost, paper, bounds } = solution.summary;
    const { ratios } = await run("checkGuarantee", [packed, solution.parent, false]);
    const [best, all] = [rival(solution, "best").cost, rival(solution, "accept-all").cost];
    const over = (total: number): string => formatRatio(total / bounds.this_topology);
    return {
      paragraphs: [
        html`On a star of ${packed.traffic.names.length} parties, the paper promises to lock at most
          ${formatRatio(ratios.capacity_on_a_star)} what its LP does, whatever the payments. Here it locks ${formatRatio(ratios.capacity)}, and
          costs ${over(costWithReserves(cost, paper as PaperFacts))} the proven lower bound.`,
        html`Most of those reserves are never touched: funded with only what they use, the same decisions cost ${over(cost.total)}.
          A search that promises nothing in advance reaches <b>${over(best.total)}</b>, which is why it is the default.`,
      ],
      stops: [
        { label: "The paper’s plan" },
        { label: "The search’s plan", settings: { method: "best" } },
        { label: "Run an experiment", view: "experiment" },
      ],
      figure: () =>
        costBars([
          ["Paper, reserves", withReserves(solution)],
          ["Accept all", all],
          ["Paper, replayed", cost],
          ["Best", best],
        ]),
    };
  },
};
