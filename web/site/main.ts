// What index.html runs: the playground as a page of its own or, with `?embed`, as a figure in an iframe.
import type { PlaygroundElement } from "../element/playground-element.js";
import "../playground.js";
import { Address } from "./address.js";
import { embed } from "./embedded.js";

const element = document.querySelector("doublestar-playground") as unknown as PlaygroundElement;

element.setAttribute("site", location.origin + location.pathname);
if (new URLSearchParams(location.search).has("embed")) embed(element);
else {
  const [store, plainTitle] = [element.takeOver(), document.title];
  new Address(store).follow();
  element.addEventListener("ready", () => {
    const title = store.shown?.prepared.settings.title;
    document.title = title ? `${title} · doublestar` : plainTitle;
  });
}
