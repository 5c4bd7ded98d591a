const YEAR = 365 * 86400;

/**
 * A year of a routing node, small enough to work out by hand. At 1%, the first forward locks 2,000 sat for
 * 20 and earns 50. The second locks 200,000 for 2,000 and earns 1.
 */
export const NODE = {
  version: 1,
  unit: "sat",
  topology: { root: "hub", channels: ["a", "b", "c", "d"].map((peer) => [peer, "hub"]) },
  labels: { a: "=A peer whose name is a good deal longer than most" },
  transactions: [
    { from: "a", to: "b", amount: 1000, fee: 50, time: 1_700_000_000 },
    { from: "c", to: "d", amount: 100_000, fee: 1, time: 1_700_000_000 + YEAR },
  ],
};

export const WITHOUT_FEES = { ...NODE, transactions: NODE.transactions.map(({ fee, ...payment }) => payment) };
