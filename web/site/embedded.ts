import { LOOK_ATTRIBUTES, PLAYBACK_ATTRIBUTES } from "../element/attributes.js";
import { CHECK, HEIGHT, MEASURE } from "./messages.js";

/** Not `src` or `site`: an address must not make this origin fetch from, or link to, another. */
const PARAMETERS = [...PLAYBACK_ATTRIBUTES, ...LOOK_ATTRIBUTES, "settings"].filter((name) => name !== "site");

const LOWEST_PICTURE = 120;

/** Takes the element's attributes from the address, and fits the frame to the figure or the figure to the frame. */
export function embed(element: HTMLElement): void {
  document.documentElement.className = "embedded";
  const parameters = new URLSearchParams(location.search);
  for (const [name, value] of parameters) {
    if (PARAMETERS.includes(name)) element.setAttribute(name, value);
  }
  const open = (): void => element.setAttribute("link", location.hash.slice(1));
  addEventListener("hashchange", open);
  open();

  if (parameters.has("slides")) handKeysBack();
  if (parameters.has("slides") || parameters.has("fit")) fitFrame(element);
  else reportHeight(element);
}

function reportHeight(element: HTMLElement): void {
  element.addEventListener("check", (event) =>
    parent.postMessage({ type: CHECK, ...(event as CustomEvent).detail }, "*"),
  );

  const report = (): void => parent.postMessage({ type: HEIGHT, height: element.offsetHeight + 1 }, "*");
  new ResizeObserver(report).observe(element);
  addEventListener("message", ({ source, data }) => source === parent && data?.type === MEASURE && report());
}

/** The picture takes up whatever height the other parts leave. */
function fitFrame(element: HTMLElement): void {
  let height = LOWEST_PICTURE;
  const fit = (): void => {
    height = Math.min(
      Math.max(height + innerHeight - Math.ceil(element.getBoundingClientRect().height), LOWEST_PICTURE),
      innerHeight,
    );
    element.setAttribute("picture-height", String(height));
  };
  element.setAttribute("picture-height", String(height));
  // Resizing the element from within its own observer would be reported as an error.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(element);
  addEventListener("resize", fit);
}

/** A click would leave the focus in the frame, where the deck cannot hear its keys. Fields and dialogs keep it. */
function handKeysBack(): void {
  addEventListener("click", (event) => {
    const typing = event
      .composedPath()
      .some(
        (node) =>
          node instanceof Element && node.matches("dialog, select, textarea, input:not([type=range], [type=checkbox])"),
      );
    // A click that a key made has no count.
    if (event.detail > 0 && !typing) parent.focus();
  });
}
