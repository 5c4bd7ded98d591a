// Which build of the wasm runs an operation. A page downloads a second one only when its reader asks for more.

import type * as core from "../wasm/core.js";
import { coreWasmUrl } from "./asset-urls.js";
import { assetBytes, once } from "./assets.js";
import type { Build, Operation } from "./protocol.js";
import { wasmBytes } from "./wasm-bytes.browser.js";

const IN_CORE: readonly Operation[] = [
  "prepare",
  "toScenario",
  "solve",
  "solvePart",
  "joinParts",
  "redraft",
  "replay",
  "reversals",
  "paper_trace",
  "openLink",
  "writeLink",
] satisfies (keyof typeof core)[];

/** What runs the operations that both builds have. */
let first: Build | undefined;

/** The browser's own message asks for 'unsafe-eval', which allows far more than is needed. */
function compile(bytes: BufferSource): Promise<WebAssembly.Module> {
  return WebAssembly.compile(bytes).catch((error: Error) => {
    if (!/Content.Security|CSP/i.test(error.message)) throw error;
    throw new Error(
      "The solver could not start. A Content-Security-Policy must allow it: script-src 'wasm-unsafe-eval'",
    );
  });
}

export const compiled: Record<Build, () => Promise<WebAssembly.Module>> = {
  core: once(async () => compile(await assetBytes(coreWasmUrl()))),
  whole: once(async () => compile(await wasmBytes())),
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
