// Installs what is missing, builds, lints, type-checks and runs every test.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.mjs";
import { ensureChromium, ensureRustLinters } from "./toolchain.mjs";

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => `${folder}/${name}`);

run([process.execPath, "scripts/build.mjs"]);
ensureRustLinters();
ensureChromium();
run(["cargo", "fmt", "--all", "--check"]);
run(["cargo", "clippy", "--workspace", "--all-targets", "--all-features", "--locked", "--", "-D", "warnings"]);
run(["npx", "biome", "ci", "--error-on-warnings"]);
run(["npx", "tsc"]);
run(["cargo", "test", "--workspace", "--locked"]);
run([process.execPath, "--test", "--test-concurrency=1", ...testsIn("tests/node"), ...testsIn("tests/browser")]);
