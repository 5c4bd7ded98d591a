import type { Features } from "../kit/feature.js";
import { icons } from "../ui/icons.js";

export const features: Features = {
  actions: [
    {
      id: "new",
      label: "New",
      icon: icons.plus,
      run: async (store) => (await import("./editor.js")).startBlank(store),
    },
  ],
  editor: async () => (await import("./editor.js")).panel,
};
