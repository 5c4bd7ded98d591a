import{a as x,b as M,c as R,e as E,f as O}from"./chunk-SUPTEC42.js";import{a as z,c as $}from"./chunk-4T4GBJIE.js";import{a as B}from"./chunk-XRXG4UUN.js";import"./chunk-NSICMYIV.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as H}from"./chunk-IKGJQGGS.js";import{a as h,d as w,e as T,f as N,g}from"./chunk-3NHKMYTX.js";import{d as L,e as C}from"./chunk-S7VJV7FT.js";import{g as S}from"./chunk-JYU2U6HD.js";import{e as v,h as c,i as A,k as u}from"./chunk-N7GCSWTF.js";var y=class{constructor(s){this.host=s;this.known=new Map;this.busy=!1}at(s,t,r,e){s!==this.subject&&([this.subject,this.known,this.error]=[s,new Map,void 0]);let[o,p]=[t,Math.min(t+64,r-1)].map(l=>l-l%512);for(let l of this.known.keys())Math.abs(l-o)>512&&this.known.delete(l);let a=[o,p].find(l=>!this.known.has(l));a!==void 0&&!this.busy&&!this.error&&this.receive(a,e(a,a+512));let i=this.known.get(o);return i&&{batch:i,offset:t-o}}async receive(s,t){let{known:r}=this;this.busy=!0;try{r.set(s,await t)}catch(e){r===this.known&&(this.error=e instanceof Error?e.message:String(e))}this.busy=!1,this.host.requestUpdate()}};function*D(n,s){let t=typeof s=="function";if(n!==void 0){let r=-1;for(let e of n)r>-1&&(yield t?s(r):s),r++,yield e}}var I={whole:"Whole: accept",covered:"Covered: accept",weak:"Weak: reject",strong:"Strong: accept for now"};function j(n){return n>.995&&n<1?"over 99%":n>0&&n<.001?"under 0.1%":w(n)}function q({packed:n},{payment:s,pair:t}){let r=[n.traffic.from[s],n.traffic.to[s]],e=(o,p)=>`${g(n,o,14)}${o===r[p]?"":"\u2019s cluster"}`;return`Reserves of ${t.map(e).join(" and ")}`}function U({packed:n},{payment:s,pair:t,rule:r,share:e,threshold:o}){let p=n.traffic.amount[s],a=`${g(n,t[0],14)}\u2019s reserve`,[i,l]=[`the missing ${h(p*(1-e))}`,h(o)],d=e>0?` It keeps the LP\u2019s ${h(p*e)} instead.`:"";return{whole:"There is nothing to round, so the reserves stay as they are.",covered:`${a} pays ${i} and still holds at least ${l}.`,weak:`Paying ${i} would leave ${a} under ${l}.${d}`,strong:`Paying ${i} leaves ${a} under ${l}, so the payment goes on the heap.`}[r]}function _({packed:n},s,t){let{payment:r,undone:e,undone_at:o}=s;if(e.length>0){let p=e.map(l=>l===r?"this payment":t.payment(l)),a=e.reduce((l,d)=>l+n.traffic.amount[d],0),i=o===void 0||o===r?u:c` This one follows at ${t.payment(o)}.`;return c`That overdraws the reserve by ${h(a-s.after[0])}. Rejecting ${D(p," and ")} from the heap
      gives ${h(a)} back.${i}`}if(o!==void 0)return c`At ${t.payment(o)} the reserve falls below zero, so this payment is taken off the heap and
    rejected after all.`}var Z=3,K=v`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .hop { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .hop::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`;function V(n,s,t,r){let e=s.transports.filter(({via:a})=>a.some(([i])=>i===t));if(e.length===0)return u;let o=e.toSorted((a,i)=>i.amount-a.amount).slice(0,Z),p=e.length-o.length;return c`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${g(n.packed,e[0].node,14)}’s
      cluster uneven. Accepting more or less of a payment moves them${p>0?`, as here and on ${N(p,"other path")}`:""}:</p>
    <ul class="paths">${o.map(a=>ee(n,a,t,r))}</ul>
  </div>`}function ee({packed:n,solution:s},t,r,e){let{node:o,from:p,amount:a,via:i}=t,l=m=>m===o||s.parent[m]===o?m:l(s.parent[m]),d=m=>c`<b>${g(n,l(m),14)}</b>`,f=([m,b])=>c` <span class="leg"><span class="hop">${h(a)}
    ${b?"more":"less"} of ${m===r?"this":e.payment(m)}</span>
    ${d(n.traffic[b?"to":"from"][m])}</span>`;return c`<li>${d(p)}${i.map(f)}</li>`}var F=v`
  .paper {
    display: grid; grid-template-columns: minmax(0, 5fr) minmax(0, 7fr) minmax(0, 7fr); gap: 10px 24px; align-content: start;
    min-height: 124px; margin-top: 6px; padding: 12px 14px;
    border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface);
  }
  .paper h3 { margin-bottom: 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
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
    .paper { grid-template-columns: minmax(0, 5fr) minmax(0, 7fr); min-height: 190px; }
    .verdict { grid-column: 1 / -1; }
  }
  @container (width < 440px) {
    .paper { grid-template-columns: minmax(0, 1fr); min-height: 290px; }
  }
`,W=n=>Math.min(1,Math.max(0,n||0));function G(n){let s=$(n);return["halo","limit"].map(t=>A`<line class=${t} x1=${s} x2=${s} y2="20" />`)}function te({lp_share:n,share:s},t){let r=Math.min(n,s);return c`<div>
    <h3>The LP accepts ${j(n)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${w(t)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${$(r)} height="10" />
      <rect class=${s>n?"added":"removed"} x=${$(r)} y="5" width=${$(Math.abs(s-n))} height="10" />
      ${G(t)}
      <text y="33">weak</text><text x=${$(t)} y="33" text-anchor="middle">${w(t)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${s===n?u:c`<p class="small">After transport: <b>${j(s)}</b></p>`}
  </div>`}function re(n,s){let{before:t,after:r,threshold:e}=s,o=t[0]+t[1],p=[e/o,1-e/o].map(W),a=l=>l<e?"reject":"",i=(l,[d,f])=>c`<span class="muted">${l}</span>
    <span class="number ${a(d)}">${h(d)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${d<e?"short":""}" y="5" width=${$(W(d/o))} height="10" />
      ${p.map(G)}
    </svg>
    <span class="payee ${a(f)}">${h(f)}</span>`;return c`<div>
    <h3>${q(n,s)}</h3>
    <div class="reserves">
      ${i("Before",t)}${i("After",r)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${h(e)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${h(e)} at each end</text>
      </svg>
    </div>
  </div>`}function J(n,s,t,r){let e=s?.batch.steps[s.offset];if(!s||!e)return c`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;let o=t&&_(n,e,r);return c`<section class="paper" aria-label="The paper’s method">
    ${te(e,s.batch.strong_share)}${re(n,e)}
    <div class="verdict">
      <h3 class=${e.rule==="weak"?"reject":"accept"}>${e.undone_at===void 0?I[e.rule]:"Strong: accept, then undo"}</h3>
      <p>${U(n,e)}</p>
    </div>
    ${o?c`<p class="notice heap"><b>Undo.</b> ${o}</p>`:u}
    ${t?V(n,s.batch,e.payment,r):u}
  </section>`}function Q({packed:n,accepted:s,solution:t},r){let{from:e,to:o,amount:p}=n.traffic,[a,i]=[e,o].map(b=>g(n,b[r])),[l,d]=s[r]?["accept","accepted"]:["reject","rejected"],f=s[r]===t.accepted[r]?u:" by hand",m=`${x(r)} ${a} pays ${i} ${T(p[r],n)}`;return c`${m}: <b class=${l}>${d}</b>${f}.`}function X({packed:n,accepted:s},t,r){let{funds:e,capacity:o,rejection:p,total:a}=r,i=k=>T(Math.abs(k),n),l=k=>o===e?"":` (${k} ${i(o)})`,[d,f]=[`lock ${i(e)} more${l("costing")}`,`free ${i(e)}${l("saving")}`],m=`${i(p)} in fees`,b=a===0?"no gain or loss":`a ${a>0?"loss":"gain"} of ${i(a)}`;return s[t]?e===0?`Rejecting it would cost ${m} and free no funds.`:`Rejecting it would ${e<0?`${f} but cost ${m}`:`cost ${m} and ${d}`}: ${b}.`:e===0?`Accepting it would save ${m} and lock no more.`:`Accepting it would ${e>0?`${d} to save ${m}`:`save ${m} and ${f}`}: ${b}.`}function Y({packed:n},s,t,r){if(!t.bottleneck)return"No channel is a bottleneck: each would need the same funds either way.";let{channel:e,funds:o,drained:p,short:a,at:i}=t.bottleneck,l=c`The bottleneck is ${r.channel(e)}`;if(o<0){let f=t.funds-o,m=f>-o*1e-6?`, while the rest of the route would need ${h(f)} more`:"";return c`${l}, which would need ${h(-o)} less${m}.`}let d=i===s?"at once":c`at payment ${r.payment(i)}`;return c`${l}, where ${g(n,p)} would be ${h(a)} short ${d}.`}var ne=10,P=class extends H{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"];this.reversals=new y(this);this.traces=new y(this);this.revealing=!1;this.links={payment:t=>R(x(t),()=>{this.renderRoot.querySelector(".words")?.focus({preventScroll:!0}),this.store.select({kind:"payment",index:t})}),channel:t=>{let{store:r}=this,e=M(r.shown,t);return!r.shows("tabs")||!r.shows("channels")?e:R(e,()=>{r.playback.pause(),E(this,r,"channels"),r.select({kind:"channel",index:t})})}}}static{this.styles=[C,z,F,K,v`
      :host { container-type: inline-size; scroll-margin: 12px; }
      /* Room for a long reason, so that what follows stays put during playback. */
      .words { min-height: 72px; outline: none; }
      .prose { max-width: none; line-height: 1.4; }
      .prose b { font-weight: 600; }
      .prose + p { margin-top: 3px; }
      @container (width < 620px) { .words { min-height: 92px; } .prose { font-size: 16px; } }
      @container (width < 420px) { .words { min-height: 112px; } }
    `]}reveal(){this.revealing=!0,this.requestUpdate()}updated(){!this.revealing||this.renderRoot.querySelector("[aria-busy=true]")||(this.revealing=!1,O(this))}render(){let{shown:t,payment:r,playback:e}=this.store;if(!t)return u;if(r===void 0||r>=t.accepted.length)return c`<div class="words"><p class="prose">${B}</p></div>`;let o=!e.playing||e.speed<=ne,p=o?this.reversal(t,r):void 0,a=this.reversals.error??this.traces.error,i=o?a&&`The reason could not be worked out: ${a}`:"Pause or slow down to see why.";return c`<div class="words" tabindex="-1" aria-busy=${!p&&!i}>
        <p class="prose">${Q(t,r)}
          <span aria-live=${e.playing?"off":"polite"}>${p?X(t,r,p):u}</span></p>
        <p class="muted">${i||p&&Y(t,r,p,this.links)}</p>
      </div>
      ${t.solution.summary.paper&&o?this.paper(t,r):u}`}reversal(t,r){let{packed:e,solution:o,accepted:p}=t,a=this.reversals.at(t,r,p.length,(i,l)=>S("reversals",[e,o.parent,p,i,l]));return a?.batch[a.offset]}paper(t,r){let{packed:e,solution:o}=t,p=this.traces.at(o,r,o.accepted.length,(a,i)=>S("paper_trace",[e,o.parent,o.shares,a,i]));return!p&&this.traces.error?u:J(t,p,!this.store.playback.playing,this.links)}};L("ds-explainer",P);var ze=n=>c`<ds-explainer .store=${n}></ds-explainer>`;export{P as Explainer,ze as panel};
/*! Bundled license information:

lit-html/directives/join.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
