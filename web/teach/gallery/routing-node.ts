// Made-up forwards that look like a small Lightning node's: a few busy channels, and fee rates that lie far apart.
import type { Transaction } from "../../wasm/doublestar.js";

const FORWARDS = 700;
const START = Date.UTC(2025, 0, 1) / 1000;
const SECONDS = 90 * 86_400;
const MEDIAN_SAT = 60_000;

/** How often a forward comes in and goes out by each channel, and the usual fee for going out, in ppm. */
const CHANNELS: [name: string, incoming: number, outgoing: number, ppm: number][] = [
  ["Exchange", 22, 22, 520],
  ["Big router", 26, 22, 110],
  ["Wallet app", 18, 17, 240],
  ["Swap service", 7, 10, 1400],
  ["Games", 7, 7, 180],
  ["Web shop", 0, 4, 300],
  ["Mining pool", 8, 0, 0],
  ["Gift cards", 1, 3, 90],
  ["VPN", 2, 2, 40],
  ["Podcast", 1, 2, 15],
  ["Tip jar", 1, 4, 0],
  ["Home node", 5, 6, 0],
];

export function inventedForwards(seed = 20_250_101): Transaction[] {
  let state = seed;
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  /** From 1 / `most` to `most`, and mostly near 1. */
  const spread = (most: number): number => most ** (random() - random());
  const pick = (column: 1 | 2, but?: string): (typeof CHANNELS)[number] => {
    const others = CHANNELS.filter(([name]) => name !== but);
    let left = random() * others.reduce((sum, channel) => sum + channel[column], 0);
    for (const channel of others) {
      left -= channel[column];
      if (left < 0) return channel;
    }
    return others[0];
  };
  const times = Array.from({ length: FORWARDS }, () => START + Math.floor(random() * SECONDS)).sort((a, b) => a - b);
  return times.map((time) => {
    const [from] = pick(1);
    const [to, , , ppm] = pick(2, from);
    const amount = Math.round(MEDIAN_SAT * spread(30));
    // Fees are whole msat.
    return { from, to, amount, fee: Math.round((amount * ppm * spread(2)) / 1000) / 1000, time };
  });
}
