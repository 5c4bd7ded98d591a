// Gathers the static site into a folder, site/ by default. It copies what is built, and needs only Node.
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { root, stop } from "./shell.mjs";

const PUBLISHED = ["index.html", "icon.svg", "scenario.schema.json", "LICENSE", "examples/article", "pkg"];
const NOT_FOR_BROWSERS = ["cli.js", "node.js", "types", "sources.sha256"].map((name) => join("pkg", name));

const named = process.argv[2];
const folder = named ? resolve(process.env.INIT_CWD ?? ".", named) : join(root, "site");
if (!existsSync(join(root, "pkg/doublestar.wasm"))) stop("pkg/ is not built. Run `npm run pkg`.");
// Only our own folder is ever emptied.
if (!named) rmSync(folder, { recursive: true, force: true });
else if (existsSync(folder) && readdirSync(folder).length > 0) stop(`${folder} is not empty. Name a new folder.`);

for (const path of PUBLISHED) {
  const filter = (/** @type {string} */ file) => !NOT_FOR_BROWSERS.includes(relative(root, file));
  cpSync(join(root, path), join(folder, path), { recursive: true, filter });
}
// Without this, publishing from a branch runs the site through Jekyll.
writeFileSync(join(folder, ".nojekyll"), "");
console.log(`The site is in ${folder}`);
