import { readFile } from "node:fs/promises";

export function wasmBytes(): Promise<BufferSource> {
  return readFile(new URL("./doublestar.wasm", import.meta.url));
}

export function xlsxWasmBytes(): Promise<BufferSource> {
  return readFile(new URL("./xlsx.wasm", import.meta.url));
}
