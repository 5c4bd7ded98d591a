import{e as s,h as e}from"./chunk-N7GCSWTF.js";var d=s`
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
`;function l(t){return e`<dl class="figures">${t.map(([i,r])=>e`<div><dt>${r}</dt><dd>${i}</dd></div>`)}</dl>`}function o(t,i){let a=Math.min(100,75*Math.log1p(t??1/0)/Math.log1p(i));return e`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${a>=75?"reached":"short"} y="4" width="${a}%" height="6" rx="3" />
    <line x1="${75}%" x2="${75}%" y2="14" />
  </svg>`}export{d as a,l as b,o as c};
