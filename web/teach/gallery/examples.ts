// Stories told with generated traffic. Every name and amount is invented.
import { run } from "../../engine/engine.js";
import { DEFAULT_SCENARIO } from "../../state/store.js";
import type { Packed, Scenario } from "../../wasm/doublestar.js";

export interface Example {
  title: string;
  story: string;
  /** For the thumbnail: how many branches there are at each level. */
  shape: number[];
  make(): Promise<Packed | Scenario>;
  tab?: string;
}

/** Generates traffic and gives its parties names: cluster by cluster, each with its busiest member or shop first. */
function invented(names: string, { generator, title, ...settings }: Omit<Scenario, "version">): () => Promise<Packed> {
  return async () => {
    const { traffic } = await run("pack", [{ version: 1, generator }]);
    return {
      settings: { version: 1, title: `${title} (invented)`, ...settings },
      traffic: { ...traffic, names: names.split(",").map((name) => name.trim()) },
    };
  };
}

export const EXAMPLES: Example[] = [
  {
    title: "Flatmates",
    story: "Five people split a month of groceries and bills. It is small enough to prove the cheapest plan, so try to beat it.",
    shape: [4],
    make: invented("Noor, Theo, Ines, Kofi, Yuki", {
      title: "Flatmates",
      unit: "EUR",
      topology: "star",
      method: "exact",
      generator: { seed: 4, clusters: 1, cluster_size: 5, payments: 30, crossing: 0, mean_amount: 20 },
    }),
  },
  {
    title: "Market day",
    story: "On three streets, neighbours mostly pay their own shop. Money that flows one way never refills a channel.",
    shape: [3, 5],
    make: invented(
      `Bakery, Amara, Bo, Carmen, Dilan, Elif, Grocer, Farid, Greta, Hugo, Imani, Jun,
       Café, Kaja, Luis, Mei, Nils, Oona`,
      {
        title: "Market day",
        unit: "EUR",
        topology: "double-star",
        clusters: 3,
        generator: { clusters: 3, cluster_size: 6, payments: 320, one_way: 0.3, skew: 1.2, mean_amount: 12 },
      },
    ),
  },
  {
    title: "A company",
    story: "Teams bill their own people often, other teams sometimes and other divisions rarely. The channels follow that chart.",
    shape: [3, 3, 3],
    make: invented(
      `Sales, Ada, Bram, Cleo, Retail, Dara, Emil, Fern, Export, Gita, Hans, Isla,
       Product, Joao, Kira, Lars, Design, Mona, Nico, Omar, Labs, Pim, Rosa, Sven,
       Plant, Tess, Ugo, Vera, Fleet, Wes, Xena, Yara, Stores, Zaid, Abe, Bia`,
      {
        title: "A company",
        unit: "USD",
        topology: "hierarchy",
        clusters: 3,
        depth: 2,
        generator: { clusters: 3, cluster_size: 4, depth: 2, payments: 720, crossing: 0.25, skew: 1.2, mean_amount: 400 },
      },
    ),
  },
  {
    title: "A routing node",
    story: "A Lightning node forwards between twelve peers. Locked funds cost 0.2% a month, so which forwards earn their keep?",
    shape: [12],
    make: invented(
      "Exchange, Wallet app, Swap service, Big router, Games, Tip jar, Web shop, Podcast, Mining pool, Gift cards, Home node, VPN, My node",
      {
        title: "A routing node",
        unit: "sat",
        topology: "star",
        centre: "My node",
        costs: { channel: 500, capital: 0.002, fee_rate: 0.001, fee_base: 1 },
        generator: {
          ...{ seed: 2, clusters: 1, cluster_size: 12, payments: 600, crossing: 0 },
          ...{ amounts: "pareto", mean_amount: 120_000, one_way: 0.12, skew: 0.8 },
        },
      },
    ),
  },
  {
    title: "The paper’s ideal",
    story: "Four circles pass money round and hardly deal with each other, which is what the O(√p) guarantee takes.",
    shape: [4, 3],
    make: () => run("clusteredExample", []),
    tab: "guarantee",
  },
  {
    title: "Random clusters",
    story: "The scenario that the playground opens on. Change its size, amounts and crossing share under Generate traffic.",
    shape: [4, 4],
    make: async () => DEFAULT_SCENARIO,
  },
];
