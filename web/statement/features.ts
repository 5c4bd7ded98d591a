import type { Features } from "../kit/feature.js";
import { hasStatement } from "../ui/prices.js";

export const features: Features = {
  tabs: [
    {
      id: "statement",
      label: "Statement",
      suits: ({ solution }) => hasStatement(solution),
      load: async () => (await import("./tab.js")).panel,
    },
  ],
};
