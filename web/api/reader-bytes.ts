import { xlsxWasmBytes } from "#wasm-bytes";
import type { Content } from "../engine/content.js";
import { isWorkbook, toBytes } from "../engine/file-bytes.js";
import { workbookText } from "../engine/workbook.js";

/** What the reader takes for this content. A workbook is unpacked on the calling thread. */
export async function readerBytes(content: Content): Promise<Uint8Array> {
  const bytes = await toBytes(content);
  return isWorkbook(bytes) ? workbookText(bytes, await xlsxWasmBytes()) : bytes;
}
