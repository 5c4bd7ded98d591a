import { initSync, sheets } from "../wasm/xlsx.js";

/** A workbook's sheets as text for the reader. `wasm` is pkg/xlsx.wasm, which is fetched only for a workbook. */
export function workbookText(workbook: Uint8Array, wasm: BufferSource): Uint8Array {
  initSync({ module: wasm });
  try {
    return sheets(workbook);
  } catch (thrown) {
    // Anything but a message is the parser giving up on the file, which looks the same whatever the cause.
    const message =
      typeof thrown === "string" ? thrown : "this workbook is damaged, or too large for the memory; save it as CSV";
    throw Object.assign(new Error(message), { name: "InputError" });
  }
}
