import{a as p}from"./chunk-52WBI5VM.js";import{i,k as d}from"./chunk-E2MNMILT.js";import{e as o,h as r,l as n}from"./chunk-GXSQOJDM.js";var c=["channels","capacity","reserves","refills","rejection","bound"],x=o`
  i.channels { background: var(--ds-channels); }
  i.capacity { background: var(--ds-capacity); }
  i.reserves { background: var(--ds-other); }
  i.refills { background: var(--ds-series-4); }
  i.rejection { background: var(--ds-rejection); }
  i.bound { box-shadow: inset 0 0 0 1px var(--ds-ink); }
  dt i, .stacked i { forced-color-adjust: none; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt { padding-left: 16px; text-indent: -16px; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  .stacked { display: flex; height: 9px; }
`;function f(e,s,a,t){return r`<div class="heading first"><h3>${e}</h3>${t?r`<span class="small muted">at invented prices</span>`:n}</div>
    <p class="total">${d(s,a)}<small>${t?"":i(a).name}</small></p>`}function h(e,s){return Object.keys(e).filter(t=>e[t]).map(t=>r`<dt><i class=${t}></i>${e[t]}</dt><dd class="number">${s(t)}</dd>`)}function g(e,s){let a=t=>r`<i class=${t} ${p({width:`${100*(e[t]??0)/s||0}%`})}></i>`;return r`<span class="stacked">${c.map(a)}</span>`}export{c as a,x as b,f as c,h as d,g as e};
