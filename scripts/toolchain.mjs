// Finds, and installs where missing, what building and testing need.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { adviceFor } from "./browsers.mjs";
import { attempt, findOnPath, outputOf, root, run, stop } from "./shell.mjs";

const TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUSTC = "/usr/bin/rustc";
const DEBIAN_CARGO = "/usr/bin/cargo";
const RUSTUP_PATIENCE_MS = 120_000;
// Our own folder, so that the user's wasm-bindgen of another version stays as it is.
const toolHome = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "doublestar");

/** @param {string} rustc */
const targetLibraries = (rustc) => join(outputOf([rustc, "--print", "sysroot"]), "lib/rustlib", TARGET, "lib");

/** @param {string} rustc */
const hasTarget = (rustc) => existsSync(targetLibraries(rustc));

/**
 * @param {string[]} packages
 * @param {string} advice What to do by hand where we may not install.
 */
function installDebianPackages(packages, advice) {
  if (process.getuid?.() !== 0 || !findOnPath("apt-get")) stop(advice);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run(["apt-get", "update", "-qq"], { env });
  run(["apt-get", "install", "-y", "-qq", "--no-install-recommends", ...packages], { env });
}

/** Debian's ready-made wasm standard library is too old for wasm-bindgen, so compile one. */
function buildDebianTarget() {
  installDebianPackages(
    ["rustc-web", "cargo-web", "rust-web-src"],
    `Rust's wasm target is missing. Run:\n  rustup target add ${TARGET}`,
  );
  const cwd = mkdtempSync(join(tmpdir(), "wasm-std-"));
  writeFileSync(join(cwd, "lib.rs"), "");
  writeFileSync(
    join(cwd, "Cargo.toml"),
    '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n[profile.release]\npanic = "abort"\n',
  );
  const env = { ...process.env, RUSTC: DEBIAN_RUSTC, RUSTC_BOOTSTRAP: "1", RUSTFLAGS: "-Cembed-bitcode=yes" };
  const build = ["build", "--release", "--target", TARGET, "--target-dir", "out", "-Zbuild-std=std,panic_abort"];
  run([DEBIAN_CARGO, ...build], { cwd, env });
  const built = join(cwd, "out", TARGET, "release/deps");
  const libraries = targetLibraries(DEBIAN_RUSTC);
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built).filter((name) => /^lib(?!empty-).*\.(rlib|rmeta)$/.test(name))) {
    copyFileSync(join(built, file), join(libraries, file));
  }
  rmSync(cwd, { recursive: true });
}

/** @returns {NodeJS.ProcessEnv} Settings under which cargo can build for wasm. */
function ensureWasmTarget() {
  if (!findOnPath("cargo")) stop("Rust is missing. Install it from https://rustup.rs and try again.");
  if (hasTarget("rustc")) return {};
  if (!hasTarget(DEBIAN_RUSTC)) {
    if (attempt(["rustup", "target", "add", TARGET], { timeout: RUSTUP_PATIENCE_MS })) return {};
    buildDebianTarget();
  }
  // Debian's toolchain has no wasm linker, so borrow rustup's.
  const linker = join(outputOf(["rustc", "--print", "target-libdir"]), "../bin/rust-lld");
  return {
    PATH: [dirname(DEBIAN_CARGO), process.env.PATH].join(delimiter),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
}

/** The environment in which `wasm-pack build --mode no-install` works. */
export function ensureWasmTools() {
  const env = { ...process.env, ...ensureWasmTarget() };
  env.PATH = [join(toolHome, "bin"), env.PATH].join(delimiter);
  const install = ["cargo", "install", "--debug", "--root", toolHome];
  if (!outputOf(["wasm-pack", "--version"], { env })) run([...install, "wasm-pack", "--locked"]);
  const locked = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(readFileSync(join(root, "Cargo.lock"), "utf8"))?.[1];
  if (outputOf(["wasm-bindgen", "--version"], { env }) !== `wasm-bindgen ${locked}`) {
    run([...install, "wasm-bindgen-cli", "--version", `${locked}`, "--bin", "wasm-bindgen"]);
  }
  return env;
}

export function ensureNodePackages() {
  const installed = join(root, "node_modules/.package-lock.json");
  const fresh =
    existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs;
  if (!fresh) run(["npm", "ci"]);
}

export function ensureRustLinters() {
  if (!outputOf(["cargo", "clippy", "--version"]) || !outputOf(["cargo", "fmt", "--version"])) {
    run(["rustup", "component", "add", "clippy", "rustfmt"]);
  }
}

/** @param {import("./browsers.mjs").Browser[]} browsers */
export function ensureBrowsers(browsers) {
  const missing = browsers.filter((browser) => !browser.find());
  if (missing.length === 0) return;
  installDebianPackages(
    [...missing.flatMap(({ debianPackages }) => debianPackages), "fonts-dejavu-core"],
    missing.map(adviceFor).join("\n"),
  );
  for (const browser of missing) if (!browser.find()) stop(`${browser.name} was installed, but cannot be found.`);
}
