import { html } from "lit";
import type { Action, Features } from "../kit/feature.js";
import type { Dialog, Store } from "../state/store.js";
import { icons } from "../ui/icons.js";

const NO_PLAN: Dialog = { title: "No plan yet", content: html`<p>Open a scenario first, and wait for its plan.</p>` };

function opening(load: () => Promise<{ dialog(store: Store): Dialog }>): Action["run"] {
  return async (store) => {
    const { dialog } = await load();
    store.openDialog(store.shown ? dialog(store) : NO_PLAN);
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
