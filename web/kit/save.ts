import type { Shown } from "../state/store.js";

/** Long enough for the browser to start reading the file. */
const KEEP_MS = 60_000;

/** Downloads a file. */
export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** Downloads a file, named after the scenario. */
export function save({ prepared }: Pick<Shown, "prepared">, ending: string, content: Blob): void {
  const words = prepared.settings.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["doublestar"];
  saveAs(`${[...words.join("-")].slice(0, 40).join("")}-${ending}`, content);
}
