import type { Shown } from "../../state/store.js";

/** Long enough for the browser to start reading the file. */
const KEEP_MS = 60_000;

/** Downloads a file, named after the scenario. */
export function save({ packed }: Shown, ending: string, content: Blob): void {
  const words = packed.settings.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["doublestar"];
  const download = `${[...words.join("-")].slice(0, 40).join("")}-${ending}`;
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
