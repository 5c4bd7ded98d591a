import { css } from "lit";

/** What the sidebar's sections have in common. */
export const sectionStyles = css`
  .section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 7px; }
  .heading { display: flex; flex-wrap: wrap; min-height: 24px; align-items: baseline; justify-content: space-between; gap: 0 8px; }
  .inline { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 10px; }
  .inline .field { display: flex; align-items: center; gap: 6px; }
  .inline input { width: 4.9em; min-height: 24px !important; padding: 0 2px 0 7px !important; font-size: 12px; }
  @media (pointer: coarse) { .inline input { font-size: 16px; } summary { min-height: 36px !important; } }
  summary { display: flex; align-items: center; gap: 4px; list-style: none; font-size: 13px; font-weight: 600; }
  summary::-webkit-details-marker { display: none; }
  summary svg.icon { width: 12px; color: var(--ds-muted); transition: rotate 0.15s; }
  [open] > summary svg.icon { rotate: 90deg; }
  [open] > summary { margin-bottom: 8px; }
  .check { display: flex; align-items: center; gap: 7px; cursor: pointer; }
  .check input { margin: 0; }
  .channels { background: var(--ds-channels); }
  .capacity { background: var(--ds-capacity); }
  .rejection { background: var(--ds-rejection); }
  .channels, .capacity, .rejection { forced-color-adjust: none; }
`;
