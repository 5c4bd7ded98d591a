import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fromLink, solve } from "../../pkg/node.js";
import { root } from "../../scripts/shell.mjs";
import { outputIn, scratch } from "../support/scratch.mjs";

const text = (path) => readFileSync(join(root, path), "utf8");

test("the crate is a native dependency of a project elsewhere, and agrees with the wasm", async () => {
  const project = scratch({
    "Cargo.toml": text("examples/rust/Cargo.toml").replace('"../../crate"', JSON.stringify(join(root, "crate"))),
    "Cargo.lock": text("Cargo.lock"),
    "src/main.rs": text("examples/rust/src/main.rs"),
  });
  const cargo = ["cargo", "run", "--quiet", "--offline", "--target-dir", join(root, "target/example")];
  const [, decisions, link] = outputIn(project, cargo).split("\n");
  // Ten locked, and half of 80 and 2 lost.
  assert.equal(decisions, "accepted [true, true, false] at a cost of 52");
  assert.equal((await solve(await fromLink(link))).cost.total, 52);
  assert.doesNotMatch(outputIn(project, ["cargo", "tree", "--offline"]), /wasm-bindgen/);
});
