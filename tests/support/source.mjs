// Loads modules of the page that the package does not export.
import { build } from "esbuild";
import { root } from "../../scripts/shell.mjs";

/** Everything that these files of `web/` export. */
export async function importSource(...paths) {
  const contents = paths.map((path) => `export * from "./web/${path}";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
