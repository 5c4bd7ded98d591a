import type { Features, Received } from "../kit/feature.js";
import type { Store } from "../state/store.js";
import { icons } from "../ui/icons.js";

async function open(store: Store, received?: Received): Promise<void> {
  (await import("./dialog.js")).openImport(store, received);
}

export const features: Features = {
  actions: [{ id: "upload", label: "Upload", icon: icons.upload, run: (store) => open(store) }],
  receive: open,
};
