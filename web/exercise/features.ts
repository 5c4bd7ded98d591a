import type { Features } from "../kit/feature.js";

export const features: Features = {
  // It shares the editor's part, as a tool for lecturers.
  actions: [
    {
      id: "new",
      label: "Mark answers",
      place: "menu",
      run: async (store) => (await import("./marking.js")).openMarking(store),
    },
  ],
  exercise: async () => (await import("./exercise.js")).panel,
};
