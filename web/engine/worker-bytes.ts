import { once } from "./assets.js";
import type { Content } from "./content.js";
import { run } from "./engine.js";
import { isWorkbook, toBytes } from "./file-bytes.js";
import { xlsxWasmBytes } from "./wasm-bytes.browser.js";

const xlsxWasm = once(xlsxWasmBytes);

/** What the reader takes for this content. A workbook is unpacked in a worker. */
export async function workerBytes(content: Content, signal: AbortSignal): Promise<Uint8Array> {
  const bytes = await toBytes(content);
  return isWorkbook(bytes) ? run("workbookText", [bytes, await xlsxWasm()], { signal }) : bytes;
}
