import { css } from "lit";

/**
 * For every element: `static override styles = [shared, css`...`]`. It styles plain buttons, fields and tables, and:
 * `button.primary`, `button.quiet`, `button.icon`, `button.link`, `.segmented`, `.field`, `.row`, `.stack`,
 * `.prose`, `.muted`, `.small`, `.number`, `.notice`, `.notice.error`, `.accept`, `.reject`, `.unseen`.
 * The shell is a size container, so `@container (width < 720px)` means a phone or a narrow embed.
 */
export const shared = css`
  :host { display: block; }
  :host([hidden]), [hidden] { display: none !important; }
  *, *::before, *::after { box-sizing: border-box; }
  :focus-visible { outline: 2px solid var(--ds-accent); outline-offset: 2px; }
  h1, h2, h3, p, ul, ol, dl, dd, figure { margin: 0; }
  h2 { font: 600 22px/1.25 var(--ds-serif); }
  h3 { font-size: 13px; font-weight: 600; }
  a { color: var(--ds-accent); }
  code, pre, textarea { font: 12.5px/1.5 var(--ds-mono); }
  svg.icon {
    width: 16px; height: 16px; flex: none; vertical-align: -3px;
    fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round;
  }

  button, select, input, textarea { color: inherit; accent-color: var(--ds-accent); }
  button, select, input { font: inherit; }
  button, select, textarea, input:not([type="range"], [type="checkbox"], [type="radio"], [type="file"]) {
    min-height: 32px; max-width: 100%; padding: 4px 10px;
    border: 1px solid var(--ds-line); border-radius: var(--ds-radius); background: var(--ds-surface);
  }
  button {
    display: inline-flex; align-items: center; justify-content: center; gap: 6px;
    font-weight: 500; white-space: nowrap; cursor: pointer; touch-action: manipulation;
  }
  button:disabled { opacity: 0.4; cursor: default; }
  button.quiet, button.icon { border-color: transparent; background: none; }
  button.icon { width: 32px; padding: 0; flex: none; }
  button.primary { border-color: transparent; background: var(--ds-ink); color: var(--ds-paper); }
  button.link {
    min-height: 0; padding: 0; border: 0; background: none; color: var(--ds-accent); font-weight: inherit;
    text-align: left; text-decoration: underline; text-underline-offset: 2px; white-space: normal;
  }
  @media (hover: hover) {
    button:enabled:hover:not(.primary, .link, [aria-pressed="true"]) { background: var(--ds-wash); }
    button.primary:enabled:hover { opacity: 0.88; }
  }
  input[type="range"] {
    width: 100%; height: 18px; margin: 0; appearance: none; touch-action: pan-y; cursor: pointer;
    background: linear-gradient(var(--ds-line) 0 0) center / 100% 3px no-repeat;
  }
  ::-webkit-slider-thumb { appearance: none; width: 14px; height: 14px; border-radius: 50%; background: var(--ds-ink); }
  ::-moz-range-thumb { width: 14px; height: 14px; border: 0; border-radius: 50%; background: var(--ds-ink); }
  ::placeholder { color: var(--ds-muted); }
  progress { width: 110px; accent-color: var(--ds-accent); }
  summary { cursor: pointer; }

  .segmented { display: flex; padding: 2px; border-radius: calc(var(--ds-radius) + 2px); background: var(--ds-wash); }
  .segmented button { flex: auto; min-height: 28px; padding: 2px 7px; border: 0; background: none; color: var(--ds-muted); }
  .segmented button[aria-pressed="true"] {
    background: var(--ds-surface); color: var(--ds-ink); box-shadow: 0 0 0 1px var(--ds-line), 0 1px 2px #0002;
  }

  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 6px 10px; border-bottom: 1px solid var(--ds-line); text-align: left; }
  thead th { color: var(--ds-muted); font-size: 12px; font-weight: 500; }
  .number { text-align: right; font-variant-numeric: tabular-nums; }

  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
  label.check { display: flex; align-items: center; gap: 7px; min-height: 24px; cursor: pointer; }
  .check input { margin: 0; }
  .field { display: grid; gap: 4px; min-width: 0; }
  .field > span:first-child { color: var(--ds-muted); font-size: 12px; }
  .prose { max-width: 70ch; font: 17px/1.5 var(--ds-serif); }
  .muted { color: var(--ds-muted); }
  .small { font-size: 12px; }
  .accept { color: var(--ds-accept); }
  .reject { color: var(--ds-reject); }
  .notice { padding: 8px 12px; border-radius: var(--ds-radius); background: var(--ds-wash); overflow-wrap: anywhere; }
  .notice.error { background: color-mix(in srgb, var(--ds-reject) 11%, var(--ds-paper)); }
  /* What was worked out for an earlier plan fades, unless its successor comes at once. */
  .awaited[aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

  @media (pointer: coarse) {
    button:not(.link), select, .segmented button { min-height: 38px; }
    button.icon { width: 38px; }
    input[type="range"] { height: 32px; }
    ::-webkit-slider-thumb { width: 22px; height: 22px; }
    /* Smaller text makes iOS zoom in on focus. */
    input, select, textarea { font-size: 16px; }
  }
  @media (forced-colors: active) {
    [aria-pressed="true"], [aria-selected="true"] { outline: 2px solid; }
    input[type="range"] { appearance: auto; }
  }
  @media (prefers-reduced-motion: reduce) {
    *, *::before, *::after { animation: none !important; transition: none !important; }
  }
`;
