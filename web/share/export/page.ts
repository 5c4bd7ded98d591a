// The playground as one HTML file. web/site/offline.ts is what runs in it.
import { offlineScriptUrl, wholeWasmUrl, workerUrl, xlsxWasmUrl } from "../../engine/asset-urls.js";
import { assetBytes } from "../../engine/assets.js";
import { fragmentOf, siteOf } from "../../link/site.js";
import type { View } from "../../link/view.js";
import type { Store } from "../../state/store.js";
import { escapeHtml } from "../escape.js";

/** In base64, in which nothing can end a script element or an attribute. */
function dataUrl(content: BlobPart, type: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([content], { type }));
  });
}

/** A browser neither loads nor runs a script of an unknown type, so the element only holds the file. */
async function assetScript([name, url]: [string, URL]): Promise<string> {
  const type = "application/gzip";
  const packed = new Response(new Blob([await assetBytes(url)]).stream().pipeThrough(new CompressionStream("gzip")));
  return `<script id="${name}" type="${type}" src="${await dataUrl(await packed.blob(), type)}"></script>`;
}

export async function offlinePage(store: Store, view: View, signal: AbortSignal): Promise<Blob> {
  const files = {
    "doublestar.wasm": wholeWasmUrl(),
    "xlsx.wasm": xlsxWasmUrl(),
    "worker.js": workerUrl(),
  };
  const [fragment, script, ...assets] = await Promise.all([
    fragmentOf(store, view, signal),
    assetBytes(offlineScriptUrl()).then((bytes) => dataUrl(bytes, "text/javascript")),
    ...Object.entries(files).map(assetScript),
  ]);
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(store.shown?.prepared.settings.title ?? "doublestar")}</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 }</style>
<main><doublestar-playground site="${escapeHtml(siteOf(store) ?? "")}" link="${fragment}">This page needs JavaScript.</doublestar-playground></main>
${assets.join("\n")}
<script id="offline.js" src="${script}"></script>
</html>
`;
  return new Blob([page], { type: "text/html" });
}
