import type { Features } from "../kit/feature.js";

export const features: Features = {
  tabs: [
    {
      id: "guarantee",
      label: "Guarantee",
      suits: ({ solution }) => solution.on_tree,
      load: async () => (await import("./guarantee.js")).panel,
    },
    {
      id: "networks",
      label: "Networks",
      suits: ({ solution }) => solution.on_tree,
      load: async () => (await import("./networks.js")).panel,
    },
  ],
  views: [{ id: "lightning", label: "Lightning", load: async () => (await import("./lightning.js")).panel }],
};
