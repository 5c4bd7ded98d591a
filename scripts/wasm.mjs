// Compiles the crates into web/wasm, from where the TypeScript imports them.
import { copyFileSync, existsSync, realpathSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { outputOf, root, run } from "./shell.mjs";
import { ensureWasmTools } from "./toolchain.mjs";

/** A page waits for the smaller builds, so their libraries are built for size, and the crate without the unrolling of level 3. */
const SMALL = ['"*".opt-level="s"', "doublestar.opt-level=2"].flatMap((setting) => [
  "--config",
  `profile.release.package.${setting}`,
]);

/** Like functions stay apart and lie side by side, which gzip packs 3% smaller. */
const COMPRESSIBLE = ["--one-caller-inline-max-function-size", "0", "--reorder-functions-by-name"];

/**
 * Builds the whole crate, the three parts of it that a page loads while it reads no file, and the xlsx reader.
 * @param {{quick: boolean}} options A quick build is not optimised, has the whole for each part, and keeps the last reader.
 */
export function buildWasm({ quick }) {
  const env = ensureWasmTools();
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // Panic messages name source files, and must not name the machine that built them.
  const hidden = [`${cargoHome}=cargo`];
  // Where the standard library's source is installed, the compiler names that copy of it.
  const standardLibrary = join(outputOf(["rustc", "--print", "sysroot"], { env }), "lib/rustlib/src/rust");
  if (existsSync(standardLibrary)) hidden.push(`${standardLibrary}=rust`, `${realpathSync(standardLibrary)}=rust`);
  const remaps = hidden.map((paths) => `--remap-path-prefix=${paths}`);
  env.CARGO_ENCODED_RUSTFLAGS = [...remaps, "-Ctarget-feature=+simd128"].join("\x1f");
  /**
   * @param {string} folder
   * @param {string} name
   * @param {string[]} cargoFlags
   * @param {string[]} [optimising] More flags for wasm-opt.
   */
  const compile = (folder, name, cargoFlags, optimising = []) => {
    const how = ["--target", "web", "--mode", "no-install", quick ? "--dev" : "--release"];
    const where = ["--out-dir", join(root, "web/wasm"), "--out-name", name, "--no-pack"];
    run(["wasm-pack", "--quiet", "build", folder, ...how, ...where, "--", ...cargoFlags], { env });
    const wasm = `web/wasm/${name}_bg.wasm`;
    if (!quick) run(["npx", "wasm-opt", "-O3", ...optimising, "--strip-debug", "--strip-producers", wasm, "-o", wasm]);
  };
  compile("crate", "doublestar", ["--features", "wasm"]);
  for (const part of ["core", "analysis", "loops"]) {
    if (!quick) compile("crate", part, ["--features", `wasm-${part}`, ...SMALL], COMPRESSIBLE);
    for (const ending of quick ? [".js", ".d.ts", "_bg.wasm"] : []) {
      copyFileSync(join(root, `web/wasm/doublestar${ending}`), join(root, `web/wasm/${part}${ending}`));
    }
  }
  if (!quick || !existsSync(join(root, "web/wasm/xlsx_bg.wasm"))) compile("crate/xlsx", "xlsx", []);
  rmSync(join(root, "web/wasm/.gitignore"), { force: true });
}
