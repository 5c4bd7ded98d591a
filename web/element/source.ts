// From wherever an element's scenario is to the scenario itself.

import { download } from "../engine/assets.js";
import { run } from "../engine/engine.js";
import { workerBytes } from "../engine/worker-bytes.js";
import { isLink } from "../link/text.js";
import { DEFAULT_SCENARIO } from "../state/store.js";
import type { Prepared, Scenario } from "../wasm/doublestar.js";
import { openLink, type Presentation } from "./presentation.js";
import type { PlaygroundSettings } from "./public.js";

/** A framework's reactive proxies cannot be posted to a worker. */
const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value));

async function openBytes(bytes: Uint8Array, signal: AbortSignal): Promise<Presentation> {
  const { prepared, notes } = await run("read", [await workerBytes(bytes, signal), {}], { signal });
  return { prepared, options: { notes } };
}

/** Takes a scenario, a share link or the text of a file. */
export async function openSource(source: Scenario | string, signal: AbortSignal): Promise<Presentation> {
  if (typeof source !== "string") return { prepared: await run("prepare", [plain(source)], { signal }), options: {} };
  return isLink(source) ? openLink(source, signal) : openBytes(new TextEncoder().encode(source.trim()), signal);
}

/** Opens what the element's attributes name, or else the text inside it, or else the default example. */
export async function openMarkup(element: Element, signal: AbortSignal): Promise<Presentation> {
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const [link, src, data] = ["link", "src", "data"].map((name) => element.getAttribute(name));
  if (link) return openLink(link, signal);
  if (src && !isLink(src)) return openBytes(new Uint8Array(await download(new URL(src, element.baseURI))), signal);
  return openSource(src || data || element.querySelector("script")?.textContent || DEFAULT_SCENARIO, signal);
}

/** Whether `openMarkup` would have to read a file. */
export function namesFile(element: Element): boolean {
  return !element.getAttribute("link") && element.matches("[src], [data], :has(script)");
}

export function overlaid(prepared: Prepared, settings: PlaygroundSettings | undefined): Prepared {
  if (!settings) return prepared;
  const fixed = ["parties", "generator", "transactions"].find((name) => name in settings);
  if (fixed) throw new Error(`"${fixed}" is not a setting that can be changed; open another scenario instead.`);
  // These are two ways to give one price, so either replaces both.
  const { capital, interest } = settings.costs ?? {};
  const locking = (capital ?? interest) !== undefined && { capital, interest };
  const costs = { ...prepared.settings.costs, ...settings.costs, ...locking };
  return { ...prepared, settings: plain({ ...prepared.settings, ...settings, costs }) };
}
