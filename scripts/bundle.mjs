// Bundles the TypeScript and the compiled wasm into pkg/.
import { chmodSync, copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./shell.mjs";

/** @type {import("esbuild").BuildOptions} */
const common = { absWorkingDir: root, bundle: true, minify: true, format: "esm", target: "es2022", outdir: "pkg" };

export async function bundle() {
  rmSync(join(root, "pkg"), { recursive: true, force: true });
  await Promise.all([
    build({ ...common, entryPoints: { playground: "web/playground.ts" }, splitting: true }),
    build({ ...common, entryPoints: { worker: "web/engine/worker.ts", index: "web/api/index.ts" } }),
    build({ ...common, entryPoints: { node: "web/api/index.ts", cli: "web/cli/main.ts" }, platform: "node" }),
  ]);
  copyFileSync(join(root, "web/wasm/doublestar_bg.wasm"), join(root, "pkg/doublestar.wasm"));
  chmodSync(join(root, "pkg/cli.js"), 0o755);
}
