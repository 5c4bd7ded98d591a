import { wholeWasmUrl, xlsxWasmUrl } from "./asset-urls.js";
import { assetBytes } from "./assets.js";

/** Fetched as bytes, since streaming compilation fails where a host sends the wrong MIME type. */
export function wasmBytes(): Promise<BufferSource> {
  return assetBytes(wholeWasmUrl());
}

export function xlsxWasmBytes(): Promise<BufferSource> {
  return assetBytes(xlsxWasmUrl());
}
