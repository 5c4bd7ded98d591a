import { wasmBytes } from "#wasm-bytes";
import * as wasm from "../wasm/doublestar.js";

let loading: Promise<unknown> | undefined;

/** The wasm's exports, to be run on the calling thread. */
export async function load(): Promise<typeof wasm> {
  loading ??= wasm.default({ module_or_path: wasmBytes() }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  await loading;
  return wasm;
}
