// Records which sources pkg/ was built from. Run by itself, it fails if they have changed since.
// It compares sources, since the built bytes differ between toolchains.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, stop } from "./shell.mjs";

const SOURCES = ["Cargo.lock", "Cargo.toml", "package-lock.json", "tsconfig.json", "crate", "scripts", "web"];
const NOT_BUILT_IN = /^web\/wasm$|\/(target|tests|fuzz|examples|tests\.rs|\..*)$/;
const record = join(root, "pkg/sources.sha256");

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (NOT_BUILT_IN.test(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

function hashOfSources() {
  const hash = createHash("sha256");
  for (const path of SOURCES.flatMap(filesUnder)) hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  return `${hash.digest("hex")}\n`;
}

export function recordSources() {
  writeFileSync(record, hashOfSources());
}

export function isBuiltFromSources() {
  return existsSync(record) && readFileSync(record, "utf8") === hashOfSources();
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !isBuiltFromSources()) {
  stop("pkg/ was not built in full from these sources. Run `npm run pkg` and commit pkg/.");
}
