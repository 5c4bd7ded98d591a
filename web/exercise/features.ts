import type { Features } from "../kit/feature.js";

export const features: Features = { exercise: async () => (await import("./exercise.js")).panel };
