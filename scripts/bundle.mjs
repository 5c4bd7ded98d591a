// Bundles the TypeScript and the compiled wasm into pkg/.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.mjs";
import { root, stop } from "./shell.mjs";

/**
 * wasm-bindgen's glue names a default file that pkg/ does not have, and users' bundlers would look for it.
 * It also declines to start a second time, which is how the library recovers from a crash.
 * @type {import("esbuild").Plugin}
 */
const adaptedGlue = {
  name: "adapted-glue",
  setup: (bundler) =>
    bundler.onLoad({ filter: /[/\\]wasm[/\\]\w+\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/new URL\('\w+_bg\.wasm', import\.meta\.url\)/, "undefined")
        .replace(/async function __wbg_init\(\w+\) \{.*?\n\}/s, "const __wbg_init = __wbg_init_once;"),
    })),
};

/**
 * Styles are template strings, so minifying would keep their comments.
 * @type {import("esbuild").Plugin}
 */
const withoutStyleComments = {
  name: "without-style-comments",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^ +\/\* [^*]* \*\/\n/gm, ""),
      loader: "ts",
    })),
};

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  outdir: "pkg",
  plugins: [adaptedGlue, withoutStyleComments],
};

const ASSET_URLS = "web/engine/asset-urls.ts";

/**
 * Leaves the assets' URLs out of the chunks, where they would have to start with "../". Users of a bundler that does
 * not follow URLs copy the assets next to their bundle, and "../" would look outside it.
 * @type {import("esbuild").Plugin}
 */
const assetUrlsApart = {
  name: "asset-urls-apart",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/asset-urls\.js$/ }, () => ({ path: "../asset-urls.js", external: true })),
};

/**
 * esbuild makes a chunk for each set of importers, which would cut the first load into some fifty that gzip poorly.
 * With every part that loads on demand importing the whole playground, all that the playground needs is one chunk.
 * @type {import("esbuild").Plugin}
 */
const firstLoadInOne = {
  name: "first-load-in-one",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import"
        ? { path: relative(root, join(resolveDir, path)).replaceAll(sep, "/"), namespace: "on-demand" }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, ({ path }) => ({
      contents: `import "./web/playground.js"; export * from "./${path}";`,
      resolveDir: root,
    }));
  },
};

/**
 * Writes the entry points into pkg/, and what they share or load on demand into pkg/chunks/.
 * @param {Record<string, string>} entryPoints
 */
async function buildInChunks(entryPoints) {
  const { outputFiles } = await build({
    ...common,
    entryPoints,
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    plugins: [adaptedGlue, withoutStyleComments, assetUrlsApart, firstLoadInOne],
    write: false,
  });
  const chunks = join(root, "pkg/chunks");
  mkdirSync(chunks, { recursive: true });
  for (const { path, text } of outputFiles) {
    if (text.includes("import.meta.url")) stop(`Only ${ASSET_URLS} may use import.meta.url, but ${path} has it.`);
    // An entry point asks for the URLs itself, or the browser would learn of them one round trip later.
    const asEntry = () => `import"./asset-urls.js";${text.replaceAll('"../asset-urls.js"', '"./asset-urls.js"')}`;
    writeFileSync(path, dirname(path) === chunks ? text : asEntry());
  }
}

export async function bundle() {
  rmSync(join(root, "pkg"), { recursive: true, force: true });
  await Promise.all([
    buildInChunks({ playground: "web/playground.ts", site: "web/site/main.ts" }),
    build({ ...common, entryPoints: [ASSET_URLS] }),
    build({ ...common, entryPoints: { index: "web/api/index.ts", site: "web/site/site.css" } }),
    // Classic scripts, since browsers refuse a module worker to a sandboxed frame or a local file.
    build({ ...common, entryPoints: { worker: "web/engine/worker.ts", frame: "web/site/frame.ts" }, format: "iife" }),
    // All of the page in one piece, for the offline copy. It has no address, and finds its files by name.
    build({
      ...common,
      entryPoints: { offline: "web/site/offline.ts" },
      format: "iife",
      define: { "import.meta.url": '"file:///"' },
      // Or each line of a stack trace would spell out the whole script, as its data URL.
      footer: { js: "//# sourceURL=offline.js" },
    }),
    build({ ...common, entryPoints: { node: "web/api/index.ts", cli: "web/cli/main.ts" }, platform: "node" }),
  ]);
  for (const name of ["doublestar", "core", "analysis", "loops", "xlsx"]) {
    copyFileSync(join(root, `web/wasm/${name}_bg.wasm`), join(root, `pkg/${name}.wasm`));
  }
  chmodSync(join(root, "pkg/cli.js"), 0o755);
  writeDeclarations(["web/api/index.d.ts", "web/playground.d.ts"]);
}
