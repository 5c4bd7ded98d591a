import type { Features } from "../kit/feature.js";
import { icons } from "../ui/icons.js";

export const features: Features = {
  actions: [
    {
      id: "tour",
      label: "Take the tour",
      icon: icons.book,
      primary: true,
      run: async (store) => (await import("./tour/visit.js")).openLesson(store),
    },
    {
      id: "examples",
      label: "Examples",
      icon: icons.grid,
      run: async (store) => (await import("./gallery/gallery.js")).openGallery(store),
    },
  ],
  tabs: [{ id: "channels", label: "Channels", load: async () => (await import("./channels/channels.js")).panel }],
  views: [
    { id: "experiment", label: "Experiment", load: async () => (await import("./experiment/experiment.js")).panel },
  ],
  explainers: {
    tree: async () => (await import("./explain/explainer.js")).panel,
    loops: async () => (await import("./explain/on-loops.js")).panel,
  },
  answer: async () => (await import("./gallery/answer.js")).panel,
  guide: async () => (await import("./tour/guide.js")).panel,
};
