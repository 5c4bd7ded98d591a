import { wasmBytes } from "#wasm-bytes";
import { once } from "../engine/assets.js";
import * as wasm from "../wasm/doublestar.js";

const start = once(async () => wasm.default({ module_or_path: await wasmBytes() }));

/** The wasm's exports, to be run on the calling thread. */
export async function load(): Promise<typeof wasm> {
  await start();
  return wasm;
}
