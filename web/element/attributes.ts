// What the element's attributes mean. A value that cannot be read is an error, which the element shows.
import { firstCome, modeOf, NEW_PLAY, PLAN } from "../state/mode.js";
import type { Layout, LoadOptions, Loop } from "../state/store.js";
import { hiddenParts } from "./parts.js";
import type { PlaygroundSettings } from "./public.js";

/** Changing one of these opens the scenario again. */
export const SOURCE_ATTRIBUTES = ["link", "src", "data", "settings", "mode"];
export const PLAYBACK_ATTRIBUTES = ["autoplay", "step", "loop", "speed"];
export const LOOK_ATTRIBUTES = ["show", "hide", "theme", "picture-height", "site"];

function refuse(name: string, value: string, expected: string): never {
  throw new Error(`The attribute ${name} must be ${expected}, not "${value}".`);
}

function numberOf(element: Element, name: string, least: number): number | undefined {
  const text = element.getAttribute(name)?.trim();
  if (!text) return undefined;
  return Number(text) >= least && Number(text) < Infinity ? Number(text) : refuse(name, text, `a number from ${least}`);
}

/** `loop="5-12"` repeats payments 5 to 12, counted from 1, and a bare `loop` all of them. */
function loopOf(element: Element): Loop | undefined {
  const text = element.getAttribute("loop")?.trim();
  if (text === undefined) return undefined;
  if (text === "" || text === "loop") return [0, Number.MAX_SAFE_INTEGER];
  const [, first, last] = /^(\d+)\s*[-–]\s*(\d+)$/.exec(text)?.map(Number) ?? [];
  return first <= last && last > 0 ? [Math.max(first - 1, 0), last] : refuse("loop", text, "a range such as 5-12");
}

export function playbackOf(element: Element): LoadOptions & { speed?: number } {
  const [loop, step] = [loopOf(element), numberOf(element, "step", 0)];
  // Frameworks write a boolean that is off as "false".
  const playing = element.hasAttribute("autoplay") && element.getAttribute("autoplay") !== "false";
  return { playing, loop, step: step && Math.round(step), speed: numberOf(element, "speed", 0.01) };
}

export function lookOf(element: Element): Pick<Layout, "hidden" | "theme"> {
  const theme = element.getAttribute("theme")?.toLowerCase();
  return {
    hidden: hiddenParts(element.getAttribute("show"), element.getAttribute("hide")),
    theme: theme === "light" || theme === "dark" ? theme : "auto",
  };
}

/** `mode` comes before what a link's view says, but keeps the view's policy or moves. */
export function layoutOf(element: Element, layout: LoadOptions["layout"]): LoadOptions["layout"] {
  const mode = element.getAttribute("mode")?.trim().toLowerCase();
  if (!mode) return layout;
  const { live, play, routing } = layout?.mode ?? PLAN;
  if (mode === "plan") return { ...layout, mode: PLAN };
  if (mode === "first-come") return { ...layout, mode: firstCome(routing) };
  if (mode === "live") return { tab: "backtest", ...layout, mode: modeOf(live ?? {}) };
  if (mode === "game") return { ...layout, mode: modeOf(live, play ?? NEW_PLAY) };
  return refuse("mode", mode, "plan, first-come, live or game");
}

export function settingsOf(element: Element): PlaygroundSettings | undefined {
  const text = element.getAttribute("settings");
  if (!text) return undefined;
  try {
    const settings = JSON.parse(text);
    if (settings?.constructor === Object) return settings;
  } catch {
    // Refused below, with an example.
  }
  return refuse("settings", text, 'a JSON object such as {"method": "paper"}');
}
