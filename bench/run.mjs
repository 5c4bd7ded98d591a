// Builds, then runs every benchmark in turn. Routing and the Lightning study run only if given a snapshot.

import { CHROMIUM } from "../scripts/browsers.mjs";
import { run } from "../scripts/shell.mjs";
import { ensureBrowsers } from "../scripts/toolchain.mjs";

const snapshot = process.argv[2];
run([process.execPath, "scripts/build.mjs"]);
ensureBrowsers([CHROMIUM]);
for (const name of ["solver", "loops", "scaling", "backtest", "read", "page"])
  run([process.execPath, `bench/${name}.mjs`]);
if (snapshot) {
  run([process.execPath, "bench/routing.mjs", snapshot]);
  run([process.execPath, "bench/lightning.mjs", snapshot]);
  run([process.execPath, "bench/lightning-archive.mjs"]);
}
