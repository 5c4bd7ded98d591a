import { css, html, nothing, type TemplateResult } from "lit";
import { formatCount } from "../ui/format.js";

export const studyStyles = css`
  :host { container-type: inline-size; }
  .stale { opacity: 0.45; transition: opacity 0.2s 0.15s; }
  .lead { max-width: 68ch; font: 15.5px/1.5 var(--ds-serif); }
  .spread { justify-content: space-between; }
  .scroll { overflow-x: auto; position: relative; }
  .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 12px 20px; }
  .figures div { display: flex; flex-direction: column-reverse; justify-content: start; }
  .figures dd { font: 600 22px/1.25 var(--ds-serif); font-variant-numeric: tabular-nums; }
  .figures dt { color: var(--ds-muted); font-size: 12px; }
  .card { padding: 14px 16px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
  tbody th { font-weight: 500; }
  svg:not(.icon) { display: block; width: 100%; }
  svg text { fill: var(--ds-ink); }
  svg.gauge { height: 14px; min-width: 90px; overflow: visible; }
  .gauge .track { fill: var(--ds-wash); }
  .gauge .reached { fill: var(--ds-accept); }
  .gauge .short { fill: var(--ds-faint); }
  .gauge line { stroke: var(--ds-ink); stroke-width: 1.5; }
  @container (width < 600px) {
    .wide { display: none; }
    th, td { padding-inline: 5px; }
  }
`;

/** Numbers, each above its meaning. */
export function figures(items: readonly (readonly [value: string, meaning: string])[]): TemplateResult {
  return html`<dl class="figures">${items.map(([value, meaning]) => html`<div><dt>${meaning}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** A strength on a logarithmic scale, with a mark at the strength needed. */
export function gauge(strength: number | undefined, needed: number): TemplateResult {
  const mark = 75;
  const length = Math.min(100, (mark * Math.log1p(strength ?? Infinity)) / Math.log1p(needed));
  return html`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${length >= mark ? "reached" : "short"} y="4" width="${length}%" height="6" rx="3" />
    <line x1="${mark}%" x2="${mark}%" y2="14" />
  </svg>`;
}

/** Under a table of clusters that leaves some out. */
export function moreClusters(hidden: number, show: () => void): unknown {
  if (hidden <= 0) return nothing;
  return html`<p><button type="button" class="link" @click=${show}>Show more of the other ${formatCount(hidden, "cluster")}</button></p>`;
}
