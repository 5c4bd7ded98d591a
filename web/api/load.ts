import { wasmBytes } from "#wasm-bytes";
import { once } from "../engine/assets.js";
import { explainCrash } from "../engine/crash.js";
import * as wasm from "../wasm/doublestar.js";

const starter = () => once(async () => wasm.default({ module_or_path: await wasmBytes() }));
let start = starter();

/** A crash leaves the wasm's memory full or in disorder, so the next call gets a new instance. */
function guarded(operation: (...args: never[]) => unknown): typeof operation {
  return (...args) => {
    try {
      return operation(...args);
    } catch (thrown) {
      const error = explainCrash(thrown);
      if (error.name !== "InputError") start = starter();
      throw error;
    }
  };
}

const operations = Object.fromEntries(Object.entries(wasm).map(([name, operation]) => [name, guarded(operation)]));

/** The wasm's exports, to be run on the calling thread. */
export async function load(): Promise<typeof wasm> {
  await start();
  return operations as typeof wasm;
}
