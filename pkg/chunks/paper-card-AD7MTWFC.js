import{a as E}from"./chunk-MSNM6X35.js";import{a as T,c as f}from"./chunk-TKFW6SOL.js";import{c as S}from"./chunk-7H57LFLA.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-AZUR7YJH.js";import{h as $,k as c,p as k,q as g}from"./chunk-E2MNMILT.js";import{e as b,h as i,i as w,l as u}from"./chunk-GXSQOJDM.js";function*P(e,r){let a=typeof r=="function";if(e!==void 0){let n=-1;for(let t of e)n>-1&&(yield a?r(n):r),n++,yield t}}var j={whole:"Whole: accept",covered:"Covered: accept",weak:"Weak: reject",strong:"Strong: accept on trial"};function v(e){return e>.995&&e<1?"over 99%":e>0&&e<.001?"under 0.1%":$(e)}function R({prepared:e},{payment:r,pair:a}){let n=[e.traffic.from[r],e.traffic.to[r]],t=(o,l)=>`${g(e,o,14)}${o===n[l]?"":"\u2019s cluster"}`;return`Reserves of ${a.map(t).join(" and ")}`}function L({prepared:e},{payment:r,pair:a,rule:n,share:t,threshold:o}){let l=e.traffic.amount[r],s=`${g(e,a[0],14)}\u2019s reserve`,p=t<1?`the missing ${c(l*(1-t),e)}`:"a rounding error",m=c(o,e),d=t>0?` It keeps the LP\u2019s ${c(l*t,e)} instead.`:"";return{whole:"There is nothing to round, so the reserves stay as they are.",covered:`${s} pays ${p} and still holds at least ${m}.`,weak:`Paying ${p} would leave ${s} under ${m}.${d}`,strong:`Paying ${p} leaves ${s} under ${m}, so the payment may yet be taken back.`}[n]}function A({prepared:e},r,a){let{payment:n,undone:t,undone_at:o}=r;if(t.length>0){let l=t.map(m=>m===n?"this payment":a.payment(m)),s=t.reduce((m,d)=>m+e.traffic.amount[d],0),p=o===void 0||o===n?u:i` This one follows at ${a.payment(o)}.`;return i`That overdraws the reserve by ${c(s-r.after[0],e)}. Taking back ${P(l," and ")}
      returns ${c(s,e)}.${p}`}if(o!==void 0)return i`At ${a.payment(o)} the reserve falls below zero, so this payment is taken back and
    rejected after all.`}var H=3,C=b`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .arrow { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .arrow::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`;function B(e,r,a,n){let t=r.transports.filter(({via:s})=>s.some(([p])=>p===a));if(t.length===0)return u;let o=t.toSorted((s,p)=>p.amount-s.amount).slice(0,H),l=t.length-o.length;return i`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${g(e.prepared,t[0].node,14)}’s
      cluster uneven. Accepting more or less of a payment moves them${l>0?`, as here and on ${k(l,"other path")}`:""}:</p>
    <ul class="paths">${o.map(s=>I(e,s,a,n))}</ul>
  </div>`}function I(e,r,a,n){let{node:t,from:o,amount:l,via:s}=r,[{prepared:p},{parent:m}]=[e,S(e)],d=h=>h===t||m[h]===t?h:d(m[h]),x=h=>i`<b>${g(p,d(h),14)}</b>`,z=([h,y])=>i` <span class="leg"><span class="arrow">${c(l,p)}
    ${y?"more":"less"} of ${h===a?"this":n.payment(h)}</span>
    ${x(p.traffic[y?"to":"from"][h])}</span>`;return i`<li>${x(o)}${s.map(z)}</li>`}var ae=b`
  ${T}
  ${C}
  .paper {
    display: grid; grid-template-columns: minmax(0, 6fr) minmax(0, 7fr) minmax(0, 7fr); gap: 10px 24px; align-content: start;
    min-height: 124px; margin-top: 6px; padding: 12px 14px;
    border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface);
  }
  .paper h3 { margin-bottom: 6px; overflow-wrap: anywhere; }
  .paper .notice { grid-column: 1 / -1; padding: 6px 10px; background: var(--ds-highlight); }
  .track { fill: var(--ds-line); }
  .held { fill: var(--ds-capacity); }
  .held.short { fill: var(--ds-reject); }
  .added { fill: var(--ds-other); }
  .removed { fill: var(--ds-paper); stroke: var(--ds-capacity); stroke-dasharray: 2 2; }
  .limit { stroke: var(--ds-ink); stroke-dasharray: 3 2; }
  .halo { stroke: var(--ds-surface); stroke-width: 3; }
  .reserves { display: grid; grid-template-columns: auto auto minmax(0, 1fr) auto; align-items: center; gap: 0 7px; font-size: 12px; }
  .reserves .number, .reserves .payee { min-width: 2.2em; }
  .reserves .plot { grid-column: 3; }
  @container (width < 620px) {
    .paper { grid-template-columns: minmax(0, 6fr) minmax(0, 7fr); min-height: 190px; }
    .verdict { grid-column: 1 / -1; }
  }
  @container (width < 440px) {
    .paper { grid-template-columns: minmax(0, 1fr); min-height: 290px; }
  }
`,M=e=>Math.min(1,Math.max(0,e||0));function N(e){let r=f(e);return["halo","limit"].map(a=>w`<line class=${a} x1=${r} x2=${r} y2="20" />`)}function D({lp_share:e,share:r},a){let n=Math.min(e,r);return i`<div>
    <h3>The LP accepts ${v(e)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${$(a)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${f(n)} height="10" />
      <rect class=${r>e?"added":"removed"} x=${f(n)} y="5" width=${f(Math.abs(r-e))} height="10" />
      ${N(a)}
      <text y="33">weak</text><text x=${f(a)} y="33" text-anchor="middle">${$(a)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${r===e?u:i`<p class="small">After transport: <b>${v(r)}</b></p>`}
  </div>`}function O(e,r){let{before:a,after:n,threshold:t}=r,o=a[0]+a[1],l=[t/o,1-t/o].map(M),s=m=>m<t?"reject":"",p=(m,[d,x])=>i`<span class="muted">${m}</span>
    <span class="number ${s(d)}">${c(d,e.prepared)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${d<t?"short":""}" y="5" width=${f(M(d/o))} height="10" />
      ${l.map(N)}
    </svg>
    <span class="payee ${s(x)}">${c(x,e.prepared)}</span>`;return i`<div>
    <h3>${R(e,r)}</h3>
    <div class="reserves">
      ${p("Before",a)}${p("After",n)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${c(t,e.prepared)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${c(t,e.prepared)} at each end</text>
      </svg>
    </div>
  </div>`}function ne(e,r,a,n){let t=r?.batch.steps[r.offset];if(!r||!t)return i`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;let o=a&&A(e,t,n);return i`<section class="paper" aria-label="The paper’s method">
    ${D(t,r.batch.strong_share)}${O(e,t)}
    <div class="verdict">
      <h3 class=${t.rule==="weak"?"reject":"accept"}>${t.undone_at===void 0?j[t.rule]:"Strong: accept, then undo"}</h3>
      <p>${L(e,t)}</p>
    </div>
    ${o?i`<p class="notice heap"><b>Undo.</b> ${o}</p>`:u}
    ${a?B(e,r.batch,t.payment,n):u}
  </section>`}export{ne as paperCard,ae as paperStyles,E as tracePaper};
/*! Bundled license information:

lit-html/directives/join.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
