// Exercises to solve, and to copy and change. Each is harder than the one before.
import type { Scenario } from "../../wasm/doublestar.js";
import { funded, listed } from "../listed.js";

function star(root: string, ...others: string[]): Scenario["topology"] {
  return { root, channels: others.map((party) => [party, root]) };
}

const costs = { channel: 5, capital: 1, fee_rate: 0.6, fee_base: 0 };

export const EXERCISES: Scenario[] = [
  {
    title: "Rent day",
    story:
      "Ana and Ben share a flat and a channel. The channel must hold enough for every payment that they accept, and money locked in it has a price. So has a rejected payment, which must be made some other way.",
    exercise: { task: "decisions", prompt: "One payment is not worth its funds. Which?" },
    costs,
    topology: star("Ana", "Ben"),
    transactions: listed("Ana Ben 10, Ben Ana 10, Ana Ben 20, Ben Ana 20, Ben Ana 200"),
  },
  {
    title: "A loan and some shopping",
    story: "Cai lends Dev money and is paid back. Then Cai goes shopping at Dev’s stall.",
    exercise: { task: "decisions", prompt: "Is it always the largest payment that should go? Find the cheapest plan." },
    costs,
    topology: star("Cai", "Dev"),
    transactions: listed("Cai Dev 90, Dev Cai 90, Cai Dev 30, Cai Dev 50, Cai Dev 60, Dev Cai 20"),
  },
  {
    title: "Four friends",
    story:
      "Three channels are enough to join four friends, since a payment can pass through others. But it needs funds in every channel on its way.",
    exercise: { task: "channels", prompt: "Every payment must go through. Which three channels lock the least?" },
    costs,
    method: "accept-all",
    topology: "auto",
    parties: ["Eva", "Fay", "Gus", "Hal"],
    transactions: listed("Eva Fay 40, Fay Eva 40, Eva Hal 10, Hal Gus 60, Eva Fay 30, Fay Gus 20, Gus Hal 50"),
  },
  {
    title: "Through the café",
    story:
      "Three regulars each have a channel with the café. When they pay each other, the money crosses two channels.",
    exercise: { task: "decisions", prompt: "Find the cheapest plan. Some changes pay only together with another." },
    costs,
    topology: star("Café", "Ida", "Jon", "Kim"),
    transactions: listed(
      "Ida Café 20, Café Ida 20, Jon Kim 80, Kim Jon 80, Kim Café 15, Café Kim 15, Ida Jon 20, Jon Café 20, Ida Café 50, Café Jon 10",
    ),
  },
  {
    title: "Two villages",
    story: "Six neighbours live in two villages, and mostly pay those nearby. Nobody has told you who lives where.",
    exercise: { task: "channels", prompt: "Every payment must go through. Which five channels lock the least?" },
    costs,
    method: "accept-all",
    topology: "auto",
    parties: ["Leo", "Mia", "Ned", "Oli", "Pia", "Raj"],
    transactions: listed(
      "Leo Oli 50, Mia Ned 40, Oli Pia 30, Raj Ned 60, Pia Mia 10, Oli Leo 20, Ned Mia 40, Pia Oli 70, Ned Raj 30, Raj Leo 10, Leo Pia 20, Mia Raj 20",
    ),
  },
  {
    title: "Market day",
    story:
      "You fund the channels of a baker, who buys flour from a miller and sells bread to an inn. Most payments are of 10 to 30, and a little money flows back.",
    exercise: { task: "live", prompt: "Without knowing what comes next, how close can you get to someone who does?" },
    costs: { channel: 5, capital: 0.5, fee_rate: 0.8, fee_base: 0, refill_rate: 0.3, refill_base: 2 },
    topology: star("Baker", "Inn", "Mill"),
    transactions: listed(
      "Inn Baker 20, Baker Mill 30, Inn Baker 10, Baker Inn 15, Inn Baker 25, Mill Baker 10, Inn Mill 80, Baker Mill 20, Inn Baker 20, Baker Mill 25",
    ),
  },
  {
    title: "Rebalancing in a circle",
    story:
      "Ana owes Ben more than her end of their channel holds. But she can pay herself, round the circle: out through Cai, and back in from Ben. Nobody is richer or poorer for it, and her funds are then where she needs them.",
    exercise: {
      task: "live",
      routing: "single",
      prompt: "Rebalancing is free, but it cannot give Ana more to spend. How few payments must you reject?",
    },
    costs: { channel: 0, capital: 0, fee_rate: 0, fee_base: 1 },
    topology: funded("Ana Ben 2 8, Ben Cai 4 6, Cai Ana 4 6"),
    transactions: listed("Ana Ben 7, Ben Ana 9, Ana Cai 9, Ana Ben 4, Ana Cai 5"),
  },
];
