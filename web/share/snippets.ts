// The markup that embeds a playground.
import { escapeHtml } from "./escape.js";

/** The element's attributes, other than `link`. An empty value stands for a switch that is on. */
export type Attributes = [name: string, value: string][];

export function elementSnippet(site: string, fragment: string, attributes: Attributes): string {
  const all: Attributes = [...attributes, ["link", fragment]];
  const text = all.map(([name, value]) => (value ? `${name}="${escapeHtml(value)}"` : name)).join(" ");
  const script = escapeHtml(new URL("pkg/playground.js", site).href);
  // In a div, since Markdown would put an unknown tag inside a paragraph.
  return `<script type="module" src="${script}"></script>\n<div><doublestar-playground ${text}></doublestar-playground></div>`;
}

/** The height holds until the frame reports its own, and for good where the host strips scripts. */
export function iframeSnippet(site: string, fragment: string, attributes: Attributes, height: number): string {
  const query = attributes.map(([name, value]) => (value ? `&${name}=${value.replaceAll(" ", ",")}` : `&${name}`));
  const address = escapeHtml(`${site}?embed${query.join("")}#${fragment}`);
  const script = escapeHtml(new URL("pkg/frame.js", site).href);
  const frame = `data-doublestar title="A payment channel network" width="100%" height="${height}" frameborder="0" loading="lazy"`;
  return `<iframe src="${address}" ${frame}></iframe>\n<script async src="${script}"></script>`;
}
