// Which build of the wasm runs an operation. A page downloads each only when it is needed.

import type * as analysis from "../wasm/analysis.js";
import type * as core from "../wasm/core.js";
import type * as loops from "../wasm/loops.js";
import { analysisWasmUrl, coreWasmUrl, loopsWasmUrl } from "./asset-urls.js";
import { assetBytes, once } from "./assets.js";
import type { Build, Operation } from "./protocol.js";
import { wasmBytes } from "./wasm-bytes.browser.js";

const IN_CORE: readonly Operation[] = [
  ...(["prepare", "toScenario", "solve", "solvePart", "joinBounds", "redraft"] as const),
  ...(["replay", "playOn", "reversals", "paperTrace", "openLink", "writeLink"] as const),
] satisfies (keyof typeof core)[];

const IN_LOOPS: readonly Operation[] = [
  ...(["solveOnLoops", "replayOnLoops", "playGame", "scoreGame", "checkAnswer", "mark"] as const),
] satisfies (keyof typeof loops)[];

const READING = ["read", "inspect", "readNetwork", "readClassList", "readSnapshotFile", "workbookText"] as const;

/** Does not compile if the page could call an operation that its build lacks. */
type Unplaced = Exclude<Operation, keyof (typeof core & typeof analysis & typeof loops) | (typeof READING)[number]>;
type ForLibraries = "readSnapshot" | "backtest" | "plannedStatement" | "relaxation" | OnLoops;
type OnLoops = "solveAny" | "hindsight" | "explain" | "firstCome" | "runScenario";
true satisfies Unplaced extends ForLibraries ? true : never;

/** Those that the page has, or is about to have. */
const fetched = new Set<Build>();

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
  analysis: once(async () => compile(await assetBytes(analysisWasmUrl()))),
  loops: once(async () => compile(await assetBytes(loopsWasmUrl()))),
  whole: once(async () => compile(await wasmBytes())),
};

/** For a page that is going to need the whole, and so should not download its parts as well. */
export function skipParts(): void {
  fetched.add("whole");
}

export function buildFor(operation: Operation): Build {
  const reads = (READING as readonly Operation[]).includes(operation);
  const least = IN_CORE.includes(operation)
    ? "core"
    : IN_LOOPS.includes(operation)
      ? "loops"
      : reads
        ? "whole"
        : "analysis";
  if (fetched.has("whole") && !fetched.has(least)) return "whole";
  fetched.add(least);
  return least;
}
