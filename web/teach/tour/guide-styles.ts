import { css } from "lit";

export const guideStyles = css`
  :host { container-type: inline-size; }
  section {
    display: flex; flex-direction: column; gap: 12px; min-height: var(--ds-guide-height, 0); padding: 6px 18px 0;
    border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface);
  }
  .top { display: flex; align-items: center; gap: 6px; margin: 0 -10px -8px 0; }
  nav { flex: 1; display: flex; min-width: 0; }
  nav button.quiet { flex: 1; min-width: 0; min-height: 28px; padding: 0 2px; border: 0; }
  nav button::before { content: ""; flex: 1; height: 4px; border-radius: 2px; background: var(--ds-ink); forced-color-adjust: none; }
  nav [aria-current="step"] ~ button::before { background: var(--ds-line); }
  h2 { font-size: 23px; line-height: 1.15; outline: none; text-wrap: balance; }
  .idea > p, .finding, .prompt { font: 16px/1.42 var(--ds-serif); overflow-wrap: anywhere; }
  .prompt { font-weight: 600; }
  .challenge { gap: 10px; padding: 12px; border-radius: 12px; background: var(--ds-wash); }
  .guesses button { flex: auto; white-space: normal; }
  .guesses button[aria-pressed="true"] { border-color: var(--ds-ink); box-shadow: inset 0 0 0 1px var(--ds-ink); }
  .onward { display: grid; gap: 8px; padding-bottom: 16px; }
  .onward button { display: grid; justify-content: start; gap: 0; padding: 10px 14px; border-radius: 12px; font-weight: 400; text-align: left; white-space: normal; }
  .onward b { font: 600 16px/1.35 var(--ds-serif); }
  .finding { outline: none; scroll-margin: 34svh 0 72px; }
  /* Next stays in sight, however long the lesson. */
  .turn { position: sticky; bottom: 0; flex-wrap: nowrap; gap: 4px; margin-top: auto; padding: 8px 0 12px; background: var(--ds-surface); box-shadow: 0 -6px 6px var(--ds-surface); }
  .turn p { flex: 1; }
  @container (width < 380px) {
    section { gap: 10px; padding-inline: 14px; }
    h2 { font-size: 20px; }
    .idea > p, .finding, .prompt { font-size: 15px; line-height: 1.36; }
  }
`;
