import { css } from "lit";
import { costStyles } from "./cost-parts.js";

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
`;

/** For whatever stands at the head of the sidebar. */
export const summaryStyles = css`
  ${costStyles}
  .heading.first { min-height: 0; }
  .total { margin-top: -6px; font: 600 36px/1.15 var(--ds-serif); font-variant-numeric: lining-nums tabular-nums; letter-spacing: -0.01em; overflow-wrap: anywhere; }
  .total.long { font-size: 26px; }
  .total small { margin-left: 6px; color: var(--ds-muted); font-size: 17px; font-weight: 400; letter-spacing: 0; }
  .verdict { margin-top: -6px; font: 15px/1.3 var(--ds-serif); text-wrap: balance; }
  .meaning { margin: -4px 0 2px; font: 15px/1.3 var(--ds-serif); }
  .proof { padding-top: 4px; row-gap: 10px; }
  .proof .verdict::first-letter { text-transform: uppercase; }
  .section > details { margin-top: 4px; }
  dt .dashed { height: 11px; border-left: 1px dashed var(--ds-ink); border-radius: 0; translate: 4px 1px; }
  .bounds summary { min-height: 24px; font-size: 12px; font-weight: 400; }
  .bounds[open] summary { margin-bottom: 2px; }
  .duel { display: flex; align-items: baseline; justify-content: space-between; gap: 10px; background: var(--ds-highlight); }
  .duel button { flex: none; }
`;
