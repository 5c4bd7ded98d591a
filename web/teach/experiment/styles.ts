import { css } from "lit";
import { chartStyles } from "../../ui/charts.js";
import { shared } from "../../ui/styles.js";
import { sweepChartStyles } from "./chart.js";

export const experimentStyles = [
  shared,
  chartStyles,
  sweepChartStyles,
  css`
    :host { container-type: inline-size; }
    h2 { font-size: 26px; }
    .prose { max-width: none; margin-top: -6px; }
    .controls { align-items: end; gap: 10px 14px; }
    .controls > button { margin-left: auto; }
    .status { min-height: 20px; }
    .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 12px 16px; align-items: start; }
    .card { padding: 12px 14px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
    .card h3 { font: 600 17px/1.4 var(--ds-serif); }
    .key { gap: 4px 20px; color: var(--ds-ink); font-size: 13px; }
    .scroll { overflow-x: auto; }
    th, td { padding-inline: 6px; }
    tbody th { font-weight: 500; }
    .notes { display: grid; grid-template-columns: repeat(auto-fit, minmax(240px, 1fr)); gap: 12px 28px; margin-top: 6px; }
    dt { font-weight: 600; }
    @container (width < 760px) { .pair { grid-template-columns: minmax(0, 1fr); } }
    @container (width < 480px) {
      .controls { display: grid; grid-template-columns: 1fr 1fr; }
      .controls > :is(:first-child, label:last-of-type) { grid-column: span 2; }
      select { min-width: 0; }
      .controls > button { grid-column: span 2; margin: 0; }
      .card { padding-inline: 8px; }
      th, td { padding-inline: 1px; }
      thead th { font-size: 10.5px; }
    }
  `,
];
