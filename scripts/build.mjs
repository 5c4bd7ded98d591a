// Builds pkg/. For trying things out, --quick skips optimisation and --web keeps the last wasm.
import { parseArgs } from "node:util";
import { recordSources } from "./sources.mjs";
import { ensureNodePackages } from "./toolchain.mjs";
import { buildWasm } from "./wasm.mjs";

const { quick = false, web = false } = parseArgs({
  options: { quick: { type: "boolean" }, web: { type: "boolean" } },
}).values;
ensureNodePackages();
if (!web) buildWasm({ quick });
// Imported only now, since it needs the packages installed above.
const { bundle } = await import("./bundle.mjs");
await bundle();
if (!quick && !web) recordSources();
