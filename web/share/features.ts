import { html } from "lit";
import type { Action, Features, Panel } from "../kit/feature.js";
import type { Dialog, Store } from "../state/store.js";
import { icons } from "../ui/icons.js";

const NO_PLAN: Dialog = { title: "No plan yet", content: html`<p>Open a scenario first, and wait for its plan.</p>` };

function opening(
  id: string,
  label: string,
  icon: Action["icon"],
  load: () => Promise<{ panel: Panel }>,
  wide = false,
): Action {
  const run = async (store: Store): Promise<void> => {
    const { panel } = await load();
    store.openDialog(store.shown ? { title: label, wide, content: panel(store) } : NO_PLAN);
  };
  return { id, label, icon, side: "end", run };
}

export const features: Features = {
  actions: [
    opening("share", "Share", icons.link, () => import("./share-dialog.js")),
    opening("embed", "Embed", icons.code, () => import("./embed-dialog.js"), true),
    opening("export", "Export", icons.download, () => import("./export-dialog.js")),
  ],
};
