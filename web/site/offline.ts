// What an exported HTML file runs. web/share/export/page.ts writes the markup that this reads.
import type { PlaygroundElement } from "../element/playground-element.js";
import { carryAssets } from "../engine/assets.js";
import { skipParts } from "../engine/builds.js";
import "../playground.js";
import { openLink, show } from "../element/presentation.js";

skipParts();
carryAssets(async (name) => {
  const script = document.getElementById(name);
  if (!(script instanceof HTMLScriptElement)) throw new Error(`This offline copy does not hold ${name}.`);
  const data = await fetch(script.src);
  const plain = script.type ? new Response(data.body?.pipeThrough(new DecompressionStream("gzip"))) : data;
  return plain.arrayBuffer();
});

const element = document.querySelector("doublestar-playground") as unknown as PlaygroundElement;
const store = element.takeOver();
openLink(element.getAttribute("link") ?? "").then(
  (presentation) => show(store, presentation),
  (error: unknown) => store.fail(error),
);
