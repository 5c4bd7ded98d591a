import { xlsxWasmBytes } from "#wasm-bytes";
import { isWorkbook, toBytes } from "./bytes.js";
import type { Content } from "./content.js";
import { workbookText } from "./workbook.js";

/** What the reader takes for this content. A workbook is unpacked on the calling thread. */
export async function readerBytes(content: Content): Promise<Uint8Array> {
  const bytes = await toBytes(content);
  return isWorkbook(bytes) ? workbookText(bytes, await xlsxWasmBytes()) : bytes;
}
