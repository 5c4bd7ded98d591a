// Writes the package's TypeScript declarations into pkg/types.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root, run } from "./shell.mjs";

/**
 * wasm-bindgen's declarations, less the loader's, whose types a project for Node alone does not have.
 * @param {string} path
 */
const generated = (path) => readFileSync(join(root, path), "utf8").split("export type InitInput")[0];

/** @param {string[]} entries Only these files and what they import are kept. */
export function writeDeclarations(entries) {
  const all = mkdtempSync(join(tmpdir(), "declarations-"));
  const only = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--noEmit", "false"];
  run(["npx", "tsc", ...only, "--rootDir", ".", "--outDir", all]);
  const wanted = new Set(entries.map((entry) => join(entry)));
  for (const path of wanted) {
    const text = existsSync(join(all, path)) ? readFileSync(join(all, path), "utf8") : generated(path);
    for (const [, stem] of text.matchAll(/"(\.[^"]+)\.js"/g)) wanted.add(join(dirname(path), `${stem}.d.ts`));
    mkdirSync(join(root, "pkg/types", dirname(path)), { recursive: true });
    writeFileSync(join(root, "pkg/types", path), text);
  }
  rmSync(all, { recursive: true });
}
