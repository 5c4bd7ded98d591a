import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const PAGE = new URL("../../docs/paper.md", import.meta.url);

test("the map of the paper names files and tests that exist", () => {
  const links = [...readFileSync(PAGE, "utf8").matchAll(/\[([^\]]+)\]\(([^)#]+)\)/g)];
  let tests = 0;
  for (const [, label, path] of links) {
    const content = readFileSync(new URL(path, PAGE), "utf8");
    const name = label.match(/^`(\w+)`$/)?.[1];
    if (!name) continue;
    assert.ok(new RegExp(`#\\[test\\]\\s+fn ${name}\\(`).test(content), `${path} has no test ${name}`);
    tests++;
  }
  assert.ok(tests > 0);
});
