import { type CSSResult, css, unsafeCSS } from "lit";
import { PALETTES, SANS, SERIES, SERIF } from "./palette.js";

function properties(colours: object, prefix = ""): CSSResult {
  const lines = Object.entries(colours).map(([name, colour]) => `--ds-${prefix}${name}:${colour};`);
  return unsafeCSS(lines.join(""));
}

/** Set once, on `ds-app`; everything inside inherits them. */
export const tokens = css`
  :host {
    ${properties(PALETTES.light)}
    ${properties(SERIES, "series-")}
    --ds-sans: ${unsafeCSS(SANS)};
    --ds-serif: ${unsafeCSS(SERIF)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${properties(PALETTES.dark)}
    color-scheme: dark;
  }
`;
