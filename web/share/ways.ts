// The ways to take a scenario away. Each dialog leads to the others.
import { html, nothing } from "lit";
import type { Dialog, Store } from "../state/store.js";
import { segmented } from "../ui/controls.js";
import { cssProperties } from "../ui/css-properties.js";

const WAYS = {
  share: { title: "Share", label: "Link", load: () => import("./share-dialog.js") },
  embed: { title: "Embed", label: "Embed", load: () => import("./embed-dialog.js") },
  export: { title: "Export", label: "Export", load: () => import("./export-dialog.js") },
};
type Way = keyof typeof WAYS;

const NO_PLAN: Dialog = { title: "No plan yet", content: html`<p>Open a scenario first, and wait for its plan.</p>` };

export async function openWay(store: Store, way: Way): Promise<void> {
  const [{ title }, { panel }] = [WAYS[way], await WAYS[way].load()];
  const offered = (Object.keys(WAYS) as Way[])
    .filter((id) => store.shows(id))
    .map((id) => [id, WAYS[id].label] as const);
  const choose = (other: Way): void => {
    if (other !== way) openWay(store, other).catch((error: unknown) => store.fail(error));
  };
  const choice = html`<div ${cssProperties({ "max-width": "320px", "margin-bottom": "16px" })}>${segmented("Way to share", offered, way, choose)}</div>`;
  const content = html`${offered.length > 1 ? choice : nothing}${panel(store)}`;
  store.openDialog(store.shown ? { title, wide: way === "embed", content } : NO_PLAN);
}
