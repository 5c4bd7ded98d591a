import { css } from "lit";

export const exerciseStyles = css`
  :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px var(--ds-gutter); --ds-natural-height: clamp(190px, 32cqw, 400px); --ds-figure-height: 0px; }
  header { display: grid; gap: 6px; }
  header :is(h2, p) { max-width: 80ch; overflow-wrap: anywhere; white-space: pre-line; }
  h2 { font-size: 19px; }
  .story { font: 15px/1.4 var(--ds-serif); }
  .question { padding-left: 12px; border-left: 3px solid var(--ds-other); font: 600 17px/1.35 var(--ds-serif); }
  ds-network { height: var(--ds-network-height, var(--ds-natural-height)); }
  .playing { flex-wrap: nowrap; min-height: 44px; }
  .play { flex: none; width: 38px; height: 38px; padding: 0; border-radius: 50%; }
  .playing p, .advice { font: 15px/1.35 var(--ds-serif); }
  .advice { min-height: 2.7em; }
  .answer { display: flex; flex-direction: column; gap: 12px; }
  .check { display: grid; gap: 8px; margin: 0 -4px; padding: 8px 4px; background: var(--ds-paper); }
  .bar { flex-wrap: nowrap; }
  .bar p { flex: 1; }
  .total { margin-left: 4px; font: 600 26px/1.2 var(--ds-serif); }
  .feedback { display: grid; gap: 6px; padding: 10px 12px; }
  .feedback p { font: 15px/1.35 var(--ds-serif); }
  .feedback.right { background: color-mix(in srgb, var(--ds-accept) 13%, var(--ds-paper)); }
  .feedback .row, footer.row { gap: 6px 16px; }
  footer { grid-column: 1 / -1; padding-top: 8px; border-top: 1px solid var(--ds-line); }
  /* The cost and the verdict stay in sight while the answer changes. */
  .answer.live, .check { position: sticky; bottom: 0; z-index: 1; }
  .answer.live .check { border-top: 1px solid var(--ds-line); }
  @container (width < 640px) {
    .answer:not(.live) { display: contents; }
    .check { border-top: 1px solid var(--ds-line); }
  }
  @container (width >= 640px) {
    :host(:not([task="live"])) { grid-template-columns: minmax(0, 1fr) clamp(320px, 30cqw, 380px); grid-template-rows: auto 1fr; }
    .answer:not(.live) { grid-area: 1 / 2 / span 2; padding-left: var(--ds-gutter); border-left: 1px solid var(--ds-line); }
    ds-exercise-payments { max-height: 440px; overflow-y: auto; margin: -4px; padding: 4px; }
  }
`;
