import { assetBytes } from "../engine/assets.js";

/** Fetched as bytes, since streaming compilation fails where a host sends the wrong MIME type. */
export function wasmBytes(): Promise<BufferSource> {
  return assetBytes(new URL("./doublestar.wasm", import.meta.url));
}

export function xlsxWasmBytes(): Promise<BufferSource> {
  return assetBytes(new URL("./xlsx.wasm", import.meta.url));
}
