// Serves the checkout on this machine only. It needs nothing but Node.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, stop } from "./shell.mjs";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function staticFiles(folder) {
  return async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname).replace(
        /\/$/,
        "/index.html",
      );
      if (/[/\\]\./.test(path)) throw new Error("hidden or outside the folder");
      const body = await readFile(join(folder, path));
      // Pages of other origins may embed the playground, but not read the rest of the checkout.
      if (/^\/(pkg|examples)\//.test(path)) response.setHeader("access-control-allow-origin", "*");
      response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain; charset=utf-8" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 8080);
  createServer(staticFiles(root))
    .on("error", (error) => stop(`Cannot serve on port ${port} (${error.message}). Set PORT to another.`))
    .listen(port, "127.0.0.1", () => console.log(`doublestar is at http://127.0.0.1:${port}/`));
}
