import{d as t,f as o}from"./chunk-JNKUXR52.js";var s=t`
  svg.plot { display: block; width: 100%; overflow: visible; }
  .plot svg { overflow: visible; }
  .plot path { vector-effect: non-scaling-stroke; }
  .plot text { fill: var(--ds-muted); font-size: 11.5px; font-variant-numeric: tabular-nums; }
  .gridline { stroke: var(--ds-line); }
  .gridline.floor { stroke: var(--ds-muted); }
  .now { stroke: var(--ds-accent); stroke-width: 1.5; }
  .cross { fill: none; stroke: var(--ds-reject); stroke-width: 2; stroke-linecap: round; }
  path.halo { fill: none; stroke: var(--ds-paper); stroke-width: 4.5; stroke-linecap: round; }
  .key { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 0; list-style: none; color: var(--ds-muted); font-size: 12px; }
  .key li { display: flex; align-items: center; gap: 6px; }
  .key svg { flex: none; width: 22px; height: 12px; overflow: visible; }
`,l="M-3.5-3.5l7 7m0-7-7 7",n=e=>`${(100*e).toFixed(2)}%`;function i(e){return o`<svg viewBox="0 0 1 1" preserveAspectRatio="none">${e}</svg>`}export{s as a,l as b,n as c,i as d};
