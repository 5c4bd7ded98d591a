// Installs what is missing, builds, lints, type-checks and runs every test.
// --quick builds no package and runs only the tests that take seconds. --every-browser installs Firefox and WebKit.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { adviceFor, BROWSERS, CHROMIUM } from "./browsers.mjs";
import { root, run, stop } from "./shell.mjs";
import { isBuiltFromSources } from "./sources.mjs";
import { ensureBrowsers, ensureNodePackages, ensureRustLinters } from "./toolchain.mjs";

const { quick = false, "every-browser": everyBrowser = false } = parseArgs({
  options: { quick: { type: "boolean" }, "every-browser": { type: "boolean" } },
}).values;

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => `${folder}/${name}`);

const everyTest = readdirSync(join(root, "tests"))
  .filter((name) => name !== "browser")
  .concat("browser")
  .flatMap((name) => testsIn(`tests/${name}`));

/** @param {string} path */
const isQuick = (path) =>
  path.startsWith("tests/browser/") ? path.endsWith("/smoke.test.mjs") : !path.endsWith("/crate.test.mjs");

if (!quick) run([process.execPath, "scripts/build.mjs"]);
else if (!existsSync(join(root, "web/wasm"))) stop("Nothing is built yet. Run `npm run pkg` first.");
ensureNodePackages();
ensureRustLinters();
ensureBrowsers(everyBrowser ? BROWSERS : [CHROMIUM]);
run(["cargo", "fmt", "--all", "--check"]);
if (!quick)
  run(["cargo", "clippy", "--workspace", "--all-targets", "--all-features", "--locked", "--", "-D", "warnings"]);
run(["npx", "biome", "ci", "--error-on-warnings"]);
run(["npx", "tsc"]);
run(["cargo", "test", "--workspace", "--locked", ...(quick ? ["--lib"] : [])]);
run([process.execPath, "--test", "--test-concurrency=1", ...(quick ? everyTest.filter(isQuick) : everyTest)], {
  env: { ...process.env, ...(everyBrowser && { EVERY_BROWSER: "1" }) },
});

for (const browser of BROWSERS) if (!browser.find()) console.log(`Not tested: ${adviceFor(browser)}`);
if (!isBuiltFromSources()) console.log("pkg/ was tested as it stands, and is not a full build of these sources.");
