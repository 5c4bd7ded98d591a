import{a as H,b as P}from"./chunk-VQO5LJJI.js";import{a as T,c as f}from"./chunk-2MFDJQXR.js";import{O as $,R as c,Ta as S,W as k,X as g,d as b,e as i,f as w,g as u}from"./chunk-JNKUXR52.js";function*j(e,r){let a=typeof r=="function";if(e!==void 0){let o=-1;for(let t of e)o>-1&&(yield a?r(o):r),o++,yield t}}var R={whole:"Whole: accept",covered:"Covered: accept",weak:"Weak: reject",strong:"Strong: accept on trial"};function v(e){return e>.995&&e<1?"over 99%":e>0&&e<.001?"under 0.1%":$(e)}function L({prepared:e},{payment:r,pair:a}){let o=[e.traffic.from[r],e.traffic.to[r]],t=(n,m)=>`${g(e,n,14)}${n===o[m]?"":"\u2019s cluster"}`;return`Reserves of ${a.map(t).join(" and ")}`}function A({prepared:e},{payment:r,pair:a,rule:o,share:t,threshold:n}){let m=e.traffic.amount[r],s=`${g(e,a[0],14)}\u2019s reserve`,p=t<1?`the missing ${c(m*(1-t),e)}`:"a rounding error",l=c(n,e),h=t>0?` It keeps the LP\u2019s ${c(m*t,e)} instead.`:"";return{whole:"There is nothing to round, so the reserves stay as they are.",covered:`${s} pays ${p} and still holds at least ${l}.`,weak:`Paying ${p} would leave ${s} under ${l}.${h}`,strong:`Paying ${p} leaves ${s} under ${l}, so the payment may yet be taken back.`}[o]}function B({prepared:e},r,a){let{payment:o,undone:t,undone_at:n}=r;if(t.length>0){let m=t.map(l=>l===o?"this payment":a.payment(l)),s=P(e,r),p=n===void 0||n===o?u:i` This one follows at ${a.payment(n)}.`;return i`That overdraws the reserve by ${c(s-r.after[0],e)}. Taking back ${j(m," and ")}
      returns ${c(s,e)}.${p}`}if(n!==void 0)return i`At ${a.payment(n)} the reserve falls below zero, so this payment is taken back and
    rejected after all.`}var I=3,C=b`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .arrow { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .arrow::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`;function M(e,r,a,o){let t=r.transports.filter(({via:s})=>s.some(([p])=>p===a));if(t.length===0)return u;let n=t.toSorted((s,p)=>p.amount-s.amount).slice(0,I),m=t.length-n.length;return i`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${g(e.prepared,t[0].node,14)}’s
      cluster uneven. Accepting more or less of a payment moves them${m>0?`, as here and on ${k(m,"other path")}`:""}:</p>
    <ul class="paths">${n.map(s=>D(e,s,a,o))}</ul>
  </div>`}function D(e,r,a,o){let{node:t,from:n,amount:m,via:s}=r,[{prepared:p},{parent:l}]=[e,S(e)],h=d=>d===t||l[d]===t?d:h(l[d]),x=d=>i`<b>${g(p,h(d),14)}</b>`,E=([d,y])=>i` <span class="leg"><span class="arrow">${c(m,p)}
    ${y?"more":"less"} of ${d===a?"this":o.payment(d)}</span>
    ${x(p.traffic[y?"to":"from"][d])}</span>`;return i`<li>${x(n)}${s.map(E)}</li>`}var ne=b`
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
`,N=e=>Math.min(1,Math.max(0,e||0));function z(e){let r=f(e);return["halo","limit"].map(a=>w`<line class=${a} x1=${r} x2=${r} y2="20" />`)}function O({lp_share:e,share:r},a){let o=Math.min(e,r);return i`<div>
    <h3>The LP accepts ${v(e)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${$(a)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${f(o)} height="10" />
      <rect class=${r>e?"added":"removed"} x=${f(o)} y="5" width=${f(Math.abs(r-e))} height="10" />
      ${z(a)}
      <text y="33">weak</text><text x=${f(a)} y="33" text-anchor="middle">${$(a)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${r===e?u:i`<p class="small">After transport: <b>${v(r)}</b></p>`}
  </div>`}function V(e,r){let{before:a,after:o,threshold:t}=r,n=a[0]+a[1],m=[t/n,1-t/n].map(N),s=l=>l<t?"reject":"",p=(l,[h,x])=>i`<span class="muted">${l}</span>
    <span class="number ${s(h)}">${c(h,e.prepared)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${h<t?"short":""}" y="5" width=${f(N(h/n))} height="10" />
      ${m.map(z)}
    </svg>
    <span class="payee ${s(x)}">${c(x,e.prepared)}</span>`;return i`<div>
    <h3>${L(e,r)}</h3>
    <div class="reserves">
      ${p("Before",a)}${p("After",o)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${c(t,e.prepared)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${c(t,e.prepared)} at each end</text>
      </svg>
    </div>
  </div>`}function se(e,r,a,o){let t=r?.batch.steps[r.offset];if(!r||!t)return i`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;let n=a&&B(e,t,o);return i`<section class="paper" aria-label="The paper’s method">
    ${O(t,r.batch.strong_share)}${V(e,t)}
    <div class="verdict">
      <h3 class=${t.rule==="weak"?"reject":"accept"}>${t.undone_at===void 0?R[t.rule]:"Strong: accept, then undo"}</h3>
      <p>${A(e,t)}</p>
    </div>
    ${n?i`<p class="notice heap"><b>Undo.</b> ${n}</p>`:u}
    ${a?M(e,r.batch,t.payment,o):u}
  </section>`}export{se as paperCard,ne as paperStyles,H as tracePaper};
/*! Bundled license information:

lit-html/directives/join.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
