import type { Action, Features } from "../kit/feature.js";
import { icons } from "../ui/icons.js";

function way(id: "share" | "embed" | "export", label: string, icon: Action["icon"]): Action {
  const run: Action["run"] = async (store) => (await import("./ways.js")).openWay(store, id);
  return { id, label, icon, run, ...(id !== "share" && { place: "shared" }) };
}

export const features: Features = {
  actions: [
    way("share", "Share", icons.link),
    way("embed", "Embed", icons.code),
    way("export", "Export", icons.download),
  ],
};
