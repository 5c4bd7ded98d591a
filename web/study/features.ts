import { showsAsCarried } from "../kit/duel.js";
import type { Features, Section } from "../kit/feature.js";

/** They study other networks and decisions than a node had. */
const suits: Section["suits"] = (shown) => !showsAsCarried(shown);

export const features: Features = {
  tabs: [
    { id: "guarantee", label: "Guarantee", suits, load: async () => (await import("./guarantee.js")).panel },
    { id: "networks", label: "Networks", suits, load: async () => (await import("./networks.js")).panel },
  ],
  views: [{ id: "lightning", label: "Lightning", load: async () => (await import("./lightning.js")).panel }],
};
