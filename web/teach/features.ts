import type { Features } from "../features.js";

export const features: Features = {};
