import { css } from "lit";

export const styles = css`
  .whole { gap: 16px; }
  .ways { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
  .zone {
    display: grid; place-content: center; justify-items: center; gap: 10px; min-height: 190px; padding: 20px;
    border: 1.5px dashed color-mix(in srgb, var(--ds-muted) 55%, transparent); border-radius: 10px; text-align: center;
  }
  .zone svg.icon { width: 28px; height: 28px; stroke-width: 1.1; color: var(--ds-muted); }
  .over .zone { border-color: var(--ds-accent); background: var(--ds-wash); }
  .paste { display: grid; grid-template-rows: 1fr auto; gap: 8px; justify-items: end; }
  .paste .field { width: 100%; grid-template-rows: auto 1fr; }
  textarea { width: 100%; min-height: 110px; padding: 8px 10px; resize: none; white-space: pre; }
  .network { gap: 8px 12px; }
  .network > span { flex: 1 1 20em; }
  .network.stack { padding: 12px; border-radius: 10px; background: var(--ds-wash); }
  .kinds { display: grid; grid-template-columns: auto 1fr; gap: 4px 14px; }
  .kinds dt { font-weight: 600; }

  .file strong { min-width: 0; overflow-wrap: anywhere; }
  .file .link { margin-left: auto; }
  .choices { display: grid; grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 10px; align-items: end; }
  .choices select, .choices .field input { width: 100%; height: 32px; text-overflow: ellipsis; }
  .choices .field input { padding-inline: 8px 4px; }
  .question { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; background: var(--ds-highlight); }
  .question p { flex: 1 1 280px; }
  .question button { min-width: 56px; color: var(--ds-ink); }
  label.check { grid-column: span 2; min-height: 32px; }
  .rows { overflow-x: auto; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
  .rows :is(th, td) { max-width: 24ch; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 12px; }
  .rows tbody tr:last-child td { border-bottom: 0; }
  .rows .used { background: var(--ds-wash); color: var(--ds-ink); }
  .rows th.used { font-weight: 600; }

  .outcome { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 12px 32px; padding-top: 16px; border-top: 1px solid var(--ds-line); }
  .outcome .stack { gap: 8px; }
  .outcome strong { display: block; font: 600 18px/1.3 var(--ds-serif); }
  .payments :is(th, td) { padding: 1px 0 1px 14px; border: 0; white-space: nowrap; }
  .payments :is(th, td):first-child { padding-left: 0; }
  .payments .who { width: 100%; max-width: 0; overflow: hidden; text-overflow: ellipsis; }
  .payments .number { text-align: right; }
  .notes { display: grid; gap: 4px; padding-left: 18px; overflow-wrap: anywhere; }
  .stale { opacity: 0.5; transition: opacity 0.1s 0.2s; }

  .end { position: sticky; bottom: 0; justify-content: end; margin: -10px 0; padding: 10px 0; background: var(--ds-paper); }
  .end > :first-child:not(button) { margin-right: auto; }

  @container (width < 720px) {
    .ways, .outcome { grid-template-columns: minmax(0, 1fr); }
    .choices { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .zone { min-height: 130px; }
    .payments .when { display: none; }
    .payments .when + * { padding-left: 0; }
    /* Below the controls, the reason for a refusal would be off the screen. */
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`;
