// Compiles the crate into web/wasm, from where the TypeScript imports it.
import { rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run } from "./shell.mjs";
import { ensureWasmTools } from "./toolchain.mjs";

/** @param {{quick: boolean}} options A quick build skips the slow optimisations. */
export function buildWasm({ quick }) {
  const env = ensureWasmTools();
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // Panic messages name source files, and must not name the machine that built them.
  env.CARGO_ENCODED_RUSTFLAGS = [`--remap-path-prefix=${cargoHome}=cargo`, "-Ctarget-feature=+simd128"].join("\x1f");
  const profile = quick ? ["--dev"] : ["--release"];
  const where = ["--out-dir", join(root, "web/wasm"), "--no-pack"];
  run(
    [
      "wasm-pack",
      "--quiet",
      "build",
      "crate",
      "--target",
      "web",
      "--mode",
      "no-install",
      ...profile,
      ...where,
      "--",
      "--features",
      "wasm",
    ],
    { env },
  );
  rmSync(join(root, "web/wasm/.gitignore"), { force: true });
  const wasm = "web/wasm/doublestar_bg.wasm";
  if (!quick) run(["npx", "wasm-opt", "-O3", "--strip-debug", "--strip-producers", wasm, "-o", wasm]);
}
