import { LOOK_ATTRIBUTES, PLAYBACK_ATTRIBUTES } from "../element/attributes.js";
import { HEIGHT, MEASURE } from "./messages.js";

/** Not `src` or `site`: an address must not make this origin fetch from, or link to, another. */
const PARAMETERS = [...PLAYBACK_ATTRIBUTES, ...LOOK_ATTRIBUTES, "settings"].filter((name) => name !== "site");

/** Takes the element's attributes from the address, and keeps the framing page told of its height. */
export function embed(element: HTMLElement): void {
  document.documentElement.className = "embedded";
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (PARAMETERS.includes(name)) element.setAttribute(name, value);
  }
  const open = (): void => element.setAttribute("link", location.hash.slice(1));
  addEventListener("hashchange", open);
  open();

  const report = (): void => parent.postMessage({ type: HEIGHT, height: element.offsetHeight + 1 }, "*");
  new ResizeObserver(report).observe(element);
  addEventListener("message", ({ source, data }) => source === parent && data?.type === MEASURE && report());
}
