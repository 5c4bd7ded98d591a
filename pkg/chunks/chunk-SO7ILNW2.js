import{a as r}from"./chunk-TWVZVF4S.js";import{e as o,h as t}from"./chunk-4EBIK6PN.js";var n=o`
  .refill { color: color-mix(in srgb, var(--ds-series-4) 65%, var(--ds-ink)); }
  i.refills { background: var(--ds-series-4); forced-color-adjust: none; }
`,s={accept:"accepted",reject:"rejected",refill:"refilled"};function l(e){return t`<b class=${e}>${s[e]}</b>`}function m(e){return e===r.history?t`<span class="muted">history</span>`:l(e===r.fits?"accept":e===r.refilled?"refill":"reject")}export{n as a,l as b,m as c};
