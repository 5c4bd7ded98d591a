import type { Action, Features } from "../features.js";
import type { Dialog, Store } from "../state/store.js";
import { icons } from "../ui/icons.js";

/** Each way out needs something to give out. */
function opening(load: () => Promise<{ dialog(store: Store): Dialog }>): Action["run"] {
  return async (store) => {
    const { dialog } = await load();
    if (store.shown) store.openDialog(dialog(store));
  };
}

export const features: Features = {
  actions: [
    { id: "share", label: "Share", icon: icons.link, side: "end", run: opening(() => import("./share-dialog.js")) },
    { id: "embed", label: "Embed", icon: icons.code, side: "end", run: opening(() => import("./embed-dialog.js")) },
    {
      id: "export",
      label: "Export",
      icon: icons.download,
      side: "end",
      run: opening(() => import("./export-dialog.js")),
    },
  ],
};
