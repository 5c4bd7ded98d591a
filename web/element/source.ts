// From wherever an element's scenario is to the scenario itself.
import { xlsxWasmBytes } from "../api/bytes.browser.js";
import { download } from "../engine/assets.js";
import { run } from "../engine/engine.js";
import { isWorkbook } from "../import/bytes.js";
import { type Opened, openLink } from "../share/view.js";
import { DEFAULT_SCENARIO } from "../state/store.js";
import { withSettings } from "../state/workspace.js";
import type { Packed, Scenario } from "../wasm/doublestar.js";
import { settingsOf } from "./attributes.js";
import type { PlaygroundSettings } from "./public.js";

const LINK = /^\s*(\S*#)?v\d+\.[\w-]*\s*$/;

async function openBytes(bytes: Uint8Array, signal: AbortSignal): Promise<Opened> {
  const text = isWorkbook(bytes) ? await run("workbookText", [bytes, await xlsxWasmBytes()], { signal }) : bytes;
  const { packed, notes } = await run("read", [text, {}], { signal });
  return { packed, options: { notes } };
}

/** Takes a scenario, a share link or the text of a file. */
export async function openSource(source: Scenario | string, signal: AbortSignal): Promise<Opened> {
  if (typeof source !== "string") return { packed: await run("pack", [source], { signal }), options: {} };
  return LINK.test(source) ? openLink(source, signal) : openBytes(new TextEncoder().encode(source.trim()), signal);
}

/** Opens what the element's attributes name, or else the text inside it, or else the default example. */
export async function openMarkup(element: Element, signal: AbortSignal): Promise<Opened> {
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const settings = settingsOf(element);
  const [link, src, data] = ["link", "src", "data"].map((name) => element.getAttribute(name));
  const inline = data || element.querySelector("script")?.textContent;
  let opened: Opened;
  if (link) opened = await openLink(link, signal);
  else if (src && !LINK.test(src))
    opened = await openBytes(new Uint8Array(await download(new URL(src, element.baseURI))), signal);
  else opened = await openSource(src || inline || DEFAULT_SCENARIO, signal);
  return settings ? { ...opened, packed: overlaid(opened.packed, settings) } : opened;
}

export function overlaid(packed: Packed, settings: PlaygroundSettings): Packed {
  const fixed = ["parties", "generator", "transactions"].find((name) => name in settings);
  if (fixed) throw new Error(`"${fixed}" is not a setting that can be changed; open another scenario instead.`);
  return withSettings(packed, { ...settings, costs: { ...packed.settings.costs, ...settings.costs } });
}
