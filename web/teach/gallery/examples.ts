// Stories with prices that someone might really face. Every name and amount is invented.
import { run } from "../../engine/engine.js";
import { firstCome, type Mode } from "../../state/mode.js";
import { DEFAULT_SCENARIO } from "../../state/store.js";
import type { Prepared, Scenario, Topology } from "../../wasm/doublestar.js";
import { funded, listed } from "../listed.js";
import { QUESTIONS } from "./questions.js";
import { inventedForwards } from "./routing-node.js";

export interface Example {
  title: string;
  story: string;
  /** For the thumbnail: how many branches there are at each level, or how many parties on a ring. */
  shape: number[] | { ring: number; chords?: boolean };
  /** The scenario, without its story. */
  make(): Promise<Prepared | Scenario>;
  tab?: string;
  mode?: Mode;
}

type InventedExample = Omit<Example, "make"> & {
  scenario: Omit<Scenario, "version">;
  /** For generated traffic: cluster by cluster, each with its busiest member or shop first. */
  names?: string;
  /** Makes a tree of the generator's clusters, in which each group of these sizes is led by its first member. */
  groups?: number[];
};

function invented({
  scenario: { generator, transactions, ...rest },
  names: list,
  groups,
  ...card
}: InventedExample): Example {
  const make = async (): Promise<Prepared | Scenario> => {
    const settings = { version: 1, title: `${card.title} (invented)`, ...rest };
    if (!list) return { ...settings, generator, transactions };
    const { traffic } = await run("prepare", [{ version: 1, generator }]);
    const names = list.split(",").map((name) => name.trim());
    return {
      settings: { ...settings, ...(groups && { topology: chart(names, groups) }) },
      traffic: { ...traffic, names },
    };
  };
  return { ...card, make };
}

function chart(names: string[], groups: number[]): Topology {
  const leader = (party: number): number => party - (party % (groups.find((size) => party % size > 0) ?? names.length));
  return { root: names[0], channels: names.slice(1).map((name, at) => [name, names[leader(at + 1)]]) };
}

const VILLAGE_WEEK = `Mill Aino 420, Mill Bashir 380, Mill Chen 400, Aino Grocer 150, Bashir Inn 90, Chen Grocer 170,
  Aino Baker 60, Grocer Farm 260, Bashir Grocer 140, Chen Inn 110, Chen Baker 70, Aino Inn 120, Bashir Baker 80,
  Inn Farm 240, Baker Mill 290, Aino Farm 80, Bashir Farm 60, Inn Baker 90, Grocer Mill 190, Chen Farm 40, Farm Mill 690`;

export const EXAMPLES: Example[] = [
  invented({
    title: "Two routes",
    story: QUESTIONS.ring.story,
    shape: { ring: 5 },
    scenario: {
      costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 1 },
      topology: funded("Ana Ben 5 5, Ben Cai 5 5, Cai Dev 5 5, Dev Eva 5 5, Eva Ana 5 5"),
      transactions: listed("Ana Cai 3, Ana Cai 3, Ana Cai 4, Ana Cai 1, Cai Ana 8"),
    },
  }),
  invented({
    title: "A hundred parties",
    story: QUESTIONS.hundred.story,
    shape: { ring: 9, chords: true },
    mode: firstCome(),
    scenario: {
      topology: { shape: "power-law", capacity: 4 },
      generator: {
        clusters: 1,
        cluster_size: 100,
        payments: 1000,
        amounts: "equal",
        mean_amount: 1,
        crossing: 0,
        one_way: 0,
        skew: 0,
      },
      effort: 0.25,
    },
  }),
  invented({
    title: "Flatmates",
    story: QUESTIONS.flatmates.story,
    shape: [4],
    scenario: {
      unit: "EUR",
      topology: "star",
      centre: "Noor",
      method: "exact",
      costs: { channel: 0.5, capital: 0.004, fee_rate: 0, fee_base: 0.3 },
      transactions: listed(
        `Theo Ines 14, Kofi Ines 14, Noor Ines 14, Ines Yuki 22, Theo Noor 420, Ines Noor 450, Yuki Theo 9, Kofi Noor 390,
         Yuki Noor 420, Noor Kofi 31, Ines Kofi 18, Yuki Kofi 12, Kofi Theo 26, Ines Theo 7, Theo Yuki 19, Noor Yuki 11,
         Kofi Noor 16, Theo Noor 16, Yuki Ines 28, Ines Theo 135, Kofi Ines 8, Noor Theo 24, Theo Kofi 33, Yuki Noor 6,
         Ines Yuki 17, Kofi Yuki 21`,
      ),
    },
  }),
  invented({
    title: "A village",
    story: QUESTIONS.village.story,
    shape: [7],
    scenario: {
      unit: "EUR",
      topology: "star",
      centre: "Mill",
      costs: { channel: 2, capital: 0.008, fee_rate: 0.002, fee_base: 0.1 },
      transactions: listed(Array(8).fill(VILLAGE_WEEK).join()),
    },
    tab: "channels",
  }),
  invented({
    title: "Three streets",
    story: QUESTIONS.streets.story,
    shape: [3, 5],
    names: `Bakery, Amara, Bo, Carmen, Dilan, Elif, Grocer, Farid, Greta, Hugo, Imani, Jun,
      Café, Kaja, Luis, Mei, Nils, Oona`,
    groups: [6],
    scenario: {
      unit: "EUR",
      costs: { channel: 0.5, capital: 0.025, fee_rate: 0.01, fee_base: 0.05 },
      generator: { clusters: 3, cluster_size: 6, payments: 320, one_way: 0.3, skew: 0.8, mean_amount: 12 },
    },
  }),
  invented({
    title: "A company",
    story: QUESTIONS.company.story,
    shape: [3, 3, 3],
    names: `Board, Ada, Bram, Cleo, Legal, Dara, Emil, Fern, Finance, Gita, Hans, Isla,
      Product, Joao, Kira, Lars, Design, Mona, Nico, Omar, Labs, Pim, Rosa, Sven,
      Plant, Tess, Ugo, Vera, Fleet, Wes, Xena, Yara, Stores, Zaid, Abe, Bia`,
    groups: [4, 12],
    scenario: {
      unit: "USD",
      costs: { channel: 10, capital: 0.05, fee_rate: 0.01, fee_base: 5 },
      generator: { clusters: 3, cluster_size: 4, depth: 2, payments: 720, crossing: 0.25, skew: 1.2, mean_amount: 400 },
    },
  }),
  {
    title: "A routing node",
    story: QUESTIONS.node.story,
    shape: [12],
    make: async () => ({
      version: 1,
      title: "A made-up routing node",
      unit: "sat",
      topology: "star",
      centre: "My node",
      parties: ["My node"],
      costs: { channel: 300, interest: 0.01 },
      transactions: inventedForwards(),
    }),
    tab: "statement",
  },
  invented({
    title: "A town",
    story: QUESTIONS.town.story,
    shape: [9, 3],
    scenario: {
      topology: "double-star",
      clusters: 20,
      effort: 0.25,
      generator: { clusters: 20, cluster_size: 30, payments: 6000, crossing: 0.1 },
    },
  }),
  {
    title: "The paper’s ideal",
    story: QUESTIONS.ideal.story,
    shape: [4, 3],
    make: () => run("clusteredExample", []),
    tab: "guarantee",
  },
  {
    title: "Random clusters",
    story: QUESTIONS.random.story,
    shape: [4, 4],
    make: async () => ({ ...DEFAULT_SCENARIO, title: "Random clusters" }),
  },
];
