import { css } from "lit";

export const appStyles = css`
  :host {
    position: relative; container-type: inline-size; background: var(--ds-paper); color: var(--ds-ink);
    font: 400 13.5px/1.45 var(--ds-sans); text-align: left; letter-spacing: normal; text-transform: none; text-indent: 0; white-space: normal;
    /* Or Inter turns the 0x4 of an address into 0×4. */
    font-variant-ligatures: no-contextual;
    -webkit-font-smoothing: antialiased; -webkit-text-size-adjust: 100%;
  }
  :host([fill]) { min-height: 100vh; }
  .shell { display: flow-root; --ds-gutter: clamp(12px, 2.2cqw, 28px); --ds-natural-height: clamp(300px, 52cqw, 460px); }
  /* A low embed would cut its menu off. */
  .shell:has(ds-header[open]) { min-height: 400px; }
  :host([fill]) .shell { --ds-natural-height: 300px; --ds-figure-height: min(100svh - 226px, 860px); }

  .playground, .view { max-width: 1760px; margin: 0 auto; padding: 12px var(--ds-gutter) 20px; }
  .view { max-width: 1240px; padding-top: 24px; }
  .playground { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 0; }
  .stage { display: contents; }
  .player { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
  ds-caption { margin-top: 4px; }
  ds-sidebar { padding-top: 16px; border-top: 1px solid var(--ds-line); }
  @container (width >= 900px) {
    .playground:has(> ds-sidebar) { grid-template-columns: minmax(0, 1fr) auto; grid-template-rows: auto 1fr; }
    ds-sidebar {
      grid-area: 1 / 2 / span 2; width: 300px; margin-left: var(--ds-gutter); padding: 6px 0 0 var(--ds-gutter);
      border-top: 0; border-left: 1px solid var(--ds-line); box-sizing: content-box;
    }
    .guided .playground:has(.guide) { grid-template-columns: clamp(330px, 31cqw, 480px) minmax(0, 1fr); grid-template-rows: auto 1fr; gap: 20px var(--ds-gutter); }
    /* A lesson and its picture have the first screen to themselves. */
    :host([fill]) .guided { --ds-guide-height: min(100svh - 76px, 1000px); --ds-figure-height: min(100svh - 360px, 740px); }
    /* The picture follows a long lesson down the page, as far as their common box goes. */
    .guided .stage:has(.guide) { display: grid; grid-column: 1 / -1; grid-template-columns: inherit; gap: inherit; }
    .guided .player { position: sticky; top: 8px; align-self: start; }
    .guided ds-sidebar { grid-area: 2 / 1; width: auto; margin: 0; padding: 8px 18px 0; border: 0; }
    .guided ds-tabs { grid-column: 2; }
  }
  /* The picture stays in view above a lesson. */
  @container (width < 900px) {
    .guided .playground { display: flex; flex-direction: column; gap: 8px; }
    :host .guided .stage > .player { display: contents; }
    .guided ds-figure { position: sticky; top: 0; z-index: 2; order: -1; background: var(--ds-paper); --ds-figure-height: 0px; --ds-natural-height: clamp(170px, 30svh, 320px); }
  }
  @container (width < 600px) {
    :host([fill]) .shell { --ds-natural-height: 220px; --ds-figure-height: min(100svh - 228px, 100cqw + 160px); }
    .playground { padding-top: 6px; }
    /* The reason comes before the timeline, so that it is on the first screen with the picture and the play button. */
    :host([fill]) .player { grid-template-columns: minmax(0, 1fr) auto; gap: 2px 8px; }
    :host([fill]) .player > *, :host([fill]) ds-playback-bar::part(timeline) { grid-column: 1 / -1; }
    :host([fill]) .shell:not(.guided) ds-playback-bar { display: contents; }
    :host([fill]) .shell:not(.guided) ds-playback-bar::part(timeline) { order: 1; margin-top: 8px; }
  }

  .alert { position: sticky; top: 8px; z-index: 2; display: flex; flex-wrap: wrap; align-items: center; gap: 8px; margin: 10px var(--ds-gutter) 0; min-height: 44px; box-shadow: 0 0 0 1px color-mix(in srgb, var(--ds-reject) 35%, var(--ds-paper)), 0 4px 14px #0001; }
  .alert:has(+ [hidden]) { margin-bottom: 10px; }
  :host([fill]) .alert:has(+ [hidden]) { max-width: min(560px, 100% - 24px); margin: 22vh auto 0; padding: 22px 24px; gap: 16px; font: 18px/1.4 var(--ds-serif); }
  .alert button { font: 500 13.5px var(--ds-sans); }
  .alert p { flex: 1 1 16em; min-width: 0; }
  .alert p::first-letter { text-transform: uppercase; }
  .drop { position: absolute; inset: 8px; z-index: 3; border: 2px dashed var(--ds-accent); border-radius: 14px; background: color-mix(in srgb, var(--ds-paper) 88%, transparent); pointer-events: none; }
  .drop p { position: sticky; top: 40vh; margin-top: 15%; font: 22px var(--ds-serif); text-align: center; }
  ds-dialog { position: absolute; }
`;
