// Which hosted playground each element's links lead to.
import { scriptUrl } from "../engine/asset-urls.js";
import { run } from "../engine/engine.js";
import type { Store } from "../state/store.js";
import type { View } from "./view.js";

const sites = new WeakMap<Store, string>();

/** The site that this script came from. A copy inside someone's own bundle has none. */
const OWN_SITE = /^(https?:[^?#]*\/)pkg\/[^/]*$/.exec(scriptUrl())?.[1];

export function setSite(store: Store, address: string | null | undefined): void {
  sites.delete(store);
  if (!address) return;
  try {
    const { protocol, origin, pathname } = new URL(address, document.baseURI);
    if (protocol.startsWith("http")) sites.set(store, origin + pathname.replace(/\/index\.html$/, "/"));
  } catch {
    // It is no address. Safari 16 has no `URL.canParse` to say so first.
  }
}

export function siteOf(store: Store): string | undefined {
  return sites.get(store) ?? OWN_SITE;
}

/** The part after `#` of a link to the scenario that is shown. */
export async function fragmentOf(store: Store, view: View, signal?: AbortSignal): Promise<string> {
  if (!store.shown) throw new Error(store.error ?? "There is no scenario to link to yet.");
  return run("writeLink", [store.shown.prepared, view], { signal });
}

export async function shareLink(store: Store, view: View): Promise<string> {
  return `${siteOf(store) ?? ""}#${await fragmentOf(store, view)}`;
}
