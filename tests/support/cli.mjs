import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { root } from "../../scripts/shell.mjs";

export function cli(args, input) {
  return spawnSync(process.execPath, ["pkg/cli.js", ...args], {
    cwd: root,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

export function assertRefused({ status, stdout, stderr }, message) {
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, message);
}
