import type { Features } from "../kit/feature.js";

const parts = () => import("./parts.js");

export const features: Features = {
  firstCome: async () => (await import("./first-come.js")).panel,
  live: {
    picture: async () => (await parts()).picture,
    timeline: async () => (await parts()).timeline,
    caption: async () => (await parts()).caption,
    sidebar: async () => (await parts()).sidebar,
    tabs: [
      { id: "backtest", label: "Backtest", load: async () => (await import("./backtest-tab.js")).panel },
      { id: "payments", label: "Payments", load: async () => (await import("./payments-tab.js")).panel },
    ],
  },
  game: async () => (await import("./game/game.js")).panel,
};
