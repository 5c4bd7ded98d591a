// Which build of the wasm runs an operation. A page downloads a second one only when its reader asks for more.
import { wasmBytes } from "../api/bytes.browser.js";
import type * as core from "../wasm/core.js";
import { assetBytes, once } from "./assets.js";
import type { Build, Operation } from "./protocol.js";

const IN_CORE: readonly Operation[] = [
  "pack",
  "unpack",
  "solve",
  "replay",
  "hindsight",
  "reversals",
  "paper_trace",
  "openLink",
  "writeLink",
] satisfies (keyof typeof core)[];

/** What runs the operations that both builds have. */
let first: Build | undefined;

export const compiled: Record<Build, () => Promise<WebAssembly.Module>> = {
  core: once(async () => WebAssembly.compile(await assetBytes(new URL("./core.wasm", import.meta.url)))),
  whole: once(async () => WebAssembly.compile(await wasmBytes())),
};

/** For a page that is going to need the whole, and so should not download the core as well. */
export function skipCore(): void {
  first ??= "whole";
}

export function buildFor(operation: Operation): Build {
  const least = IN_CORE.includes(operation) ? "core" : "whole";
  first ??= least;
  return least === "core" ? first : least;
}
