// For a page that embeds the playground in iframes: fits each `<iframe data-doublestar>` to its contents.
import { HEIGHT, MEASURE } from "./messages.js";

const frames = (): HTMLIFrameElement[] => [...document.querySelectorAll<HTMLIFrameElement>("iframe[data-doublestar]")];

addEventListener("message", ({ source, data }) => {
  if (data?.type !== HEIGHT || !(data.height > 1)) return;
  const frame = frames().find((frame) => frame.contentWindow === source);
  if (frame) frame.style.height = `${Number(data.height)}px`;
});

// A frame may have reported before this script arrived.
for (const frame of frames()) frame.contentWindow?.postMessage({ type: MEASURE }, "*");
