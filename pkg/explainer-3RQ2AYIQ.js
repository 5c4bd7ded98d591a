import{a as j,b as W,c as C,e as F,f as G}from"./chunk-XW4BHLC5.js";import{a as J}from"./chunk-EXLP745F.js";import{a as K}from"./chunk-SIEKMQAI.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as V,c as v}from"./chunk-4T4GBJIE.js";import{a as U}from"./chunk-IKGJQGGS.js";import{g as A}from"./chunk-JYU2U6HD.js";import{d as T,g as f,h as k,i as I,j as q,l as R,m as b}from"./chunk-4TAPGD32.js";import{d as D,e as _}from"./chunk-S7VJV7FT.js";import{e as x,h as c,i as z,k as h}from"./chunk-N7GCSWTF.js";var S=class{constructor(s){this.host=s;this.known=new Map;this.busy=!1}at(s,e,n,r){s!==this.subject&&([this.subject,this.known,this.error]=[s,new Map,void 0]);let[o,i]=[e,Math.min(e+64,n-1)].map(p=>p-p%512);for(let p of this.known.keys())Math.abs(p-o)>512&&this.known.delete(p);let a=[o,i].find(p=>!this.known.has(p));a!==void 0&&!this.busy&&!this.error&&this.receive(a,r(a,a+512));let l=this.known.get(o);return l&&{batch:l,offset:e-o}}async receive(s,e){let{known:n}=this;this.busy=!0;try{n.set(s,await e)}catch(r){n===this.known&&(this.error=r instanceof Error?r.message:String(r))}this.busy=!1,this.host.requestUpdate()}};function*Q(t,s){let e=typeof s=="function";if(t!==void 0){let n=-1;for(let r of t)n>-1&&(yield e?s(n):s),n++,yield r}}var X={whole:"Whole: accept",covered:"Covered: accept",weak:"Weak: reject",strong:"Strong: accept for now"};function M(t){return t>.995&&t<1?"over 99%":t>0&&t<.001?"under 0.1%":T(t)}function Y({packed:t},{payment:s,pair:e}){let n=[t.traffic.from[s],t.traffic.to[s]],r=(o,i)=>`${b(t,o,14)}${o===n[i]?"":"\u2019s cluster"}`;return`Reserves of ${e.map(r).join(" and ")}`}function Z({packed:t},{payment:s,pair:e,rule:n,share:r,threshold:o}){let i=t.traffic.amount[s],a=`${b(t,e[0],14)}\u2019s reserve`,[l,p]=[`the missing ${f(i*(1-r),t)}`,f(o,t)],m=r>0?` It keeps the LP\u2019s ${f(i*r,t)} instead.`:"";return{whole:"There is nothing to round, so the reserves stay as they are.",covered:`${a} pays ${l} and still holds at least ${p}.`,weak:`Paying ${l} would leave ${a} under ${p}.${m}`,strong:`Paying ${l} leaves ${a} under ${p}, so the payment goes on the heap.`}[n]}function ee({packed:t},s,e){let{payment:n,undone:r,undone_at:o}=s;if(r.length>0){let i=r.map(p=>p===n?"this payment":e.payment(p)),a=r.reduce((p,m)=>p+t.traffic.amount[m],0),l=o===void 0||o===n?h:c` This one follows at ${e.payment(o)}.`;return c`That overdraws the reserve by ${f(a-s.after[0],t)}. Rejecting ${Q(i," and ")} from the heap
      gives ${f(a,t)} back.${l}`}if(o!==void 0)return c`At ${e.payment(o)} the reserve falls below zero, so this payment is taken off the heap and
    rejected after all.`}var he=3,te=x`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .hop { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .hop::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`;function re(t,s,e,n){let r=s.transports.filter(({via:a})=>a.some(([l])=>l===e));if(r.length===0)return h;let o=r.toSorted((a,l)=>l.amount-a.amount).slice(0,he),i=r.length-o.length;return c`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${b(t.packed,r[0].node,14)}’s
      cluster uneven. Accepting more or less of a payment moves them${i>0?`, as here and on ${R(i,"other path")}`:""}:</p>
    <ul class="paths">${o.map(a=>ue(t,a,e,n))}</ul>
  </div>`}function ue({packed:t,solution:s},e,n,r){let{node:o,from:i,amount:a,via:l}=e,p=d=>d===o||s.parent[d]===o?d:p(s.parent[d]),m=d=>c`<b>${b(t,p(d),14)}</b>`,u=([d,g])=>c` <span class="leg"><span class="hop">${f(a,t)}
    ${g?"more":"less"} of ${d===n?"this":r.payment(d)}</span>
    ${m(t.traffic[g?"to":"from"][d])}</span>`;return c`<li>${m(i)}${l.map(u)}</li>`}var oe=x`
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
`,ne=t=>Math.min(1,Math.max(0,t||0));function se(t){let s=v(t);return["halo","limit"].map(e=>z`<line class=${e} x1=${s} x2=${s} y2="20" />`)}function fe({lp_share:t,share:s},e){let n=Math.min(t,s);return c`<div>
    <h3>The LP accepts ${M(t)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${T(e)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${v(n)} height="10" />
      <rect class=${s>t?"added":"removed"} x=${v(n)} y="5" width=${v(Math.abs(s-t))} height="10" />
      ${se(e)}
      <text y="33">weak</text><text x=${v(e)} y="33" text-anchor="middle">${T(e)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${s===t?h:c`<p class="small">After transport: <b>${M(s)}</b></p>`}
  </div>`}function $e(t,s){let{before:e,after:n,threshold:r}=s,o=e[0]+e[1],i=[r/o,1-r/o].map(ne),a=p=>p<r?"reject":"",l=(p,[m,u])=>c`<span class="muted">${p}</span>
    <span class="number ${a(m)}">${f(m,t.packed)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${m<r?"short":""}" y="5" width=${v(ne(m/o))} height="10" />
      ${i.map(se)}
    </svg>
    <span class="payee ${a(u)}">${f(u,t.packed)}</span>`;return c`<div>
    <h3>${Y(t,s)}</h3>
    <div class="reserves">
      ${l("Before",e)}${l("After",n)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${f(r,t.packed)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${f(r,t.packed)} at each end</text>
      </svg>
    </div>
  </div>`}function ae(t,s,e,n){let r=s?.batch.steps[s.offset];if(!s||!r)return c`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;let o=e&&ee(t,r,n);return c`<section class="paper" aria-label="The paper’s method">
    ${fe(r,s.batch.strong_share)}${$e(t,r)}
    <div class="verdict">
      <h3 class=${r.rule==="weak"?"reject":"accept"}>${r.undone_at===void 0?X[r.rule]:"Strong: accept, then undo"}</h3>
      <p>${Z(t,r)}</p>
    </div>
    ${o?c`<p class="notice heap"><b>Undo.</b> ${o}</p>`:h}
    ${e?re(t,s.batch,r.payment,n):h}
  </section>`}function ie({packed:t,accepted:s,solution:e},n){let{from:r,to:o,amount:i}=t.traffic,[a,l]=[r,o].map(g=>b(t,g[n])),[p,m]=s[n]?["accept","accepted"]:["reject","rejected"],u=s[n]===e.accepted[n]?h:" by hand",d=`${j(n)} ${a} pays ${l} ${k(i[n],t)}`;return c`${d}: <b class=${p}>${m}</b>${u}.`}function pe({packed:t,accepted:s,solution:{summary:e}},n,r){let{funds:o,capacity:i,rejection:a,channels:l,opened:p,total:m}=r,u=$=>I(Math.abs($),t,e),d=$=>` (${$>0?"costing":"saving"} ${u($)})`,[g,ce]=[k(Math.abs(o),t),R(Math.abs(p),"channel")],me=`${o>0?`lock ${g} more`:`free ${g}`}${i===o||i===0?"":d(i)}`,de=`${p>0?"open":"close"} ${ce}${l===0?"":d(l)}`,[w,y]=[1,-1].map($=>[p*$>0&&de,o*$>0&&me].filter(Boolean).join(" and ")),P=q(t,e)?", at invented prices":"",B=`${m===0?"no gain or loss":`a ${m>0?"loss":"gain"} of ${u(m)}`}${P}`,N=e.own_fees?`its fee of ${u(a)}`:`${u(a)} in fees`;if(s[n]){let $=a===0?"lose no fee":`cost ${N}`;if(!w&&!y)return`Rejecting it would ${$} and free no funds${P}.`;let E=w?`${$} and ${w}`:$;return`Rejecting it would ${y?`${y} ${a===0?"and":"but"} ${E}`:E}: ${B}.`}let L=a===0?"earn no fee":`${e.own_fees?"earn":"save"} ${N}`;if(!w&&!y)return`Accepting it would ${L} and lock no more${P}.`;let O=y?`${L} and ${y}`:L;return`Accepting it would ${w?`${w} ${a===0?"but":"to"} ${O}`:O}: ${B}.`}function le(t,s,e,n){let{packed:r}=t;if(!e.bottleneck)return"No channel is a bottleneck: each would need the same funds either way.";let{channel:o,funds:i,drained:a,short:l,at:p}=e.bottleneck,m=c`The bottleneck is ${n.channel(o)}`;if(!K(t,o))return c`${m}, which is not opened.`;if(i<0){let d=e.funds-i,g=d>-i*1e-6?`, while the rest of the route would need ${k(d,r)} more`:"";return c`${m}, which would need ${k(-i,r)} less${g}.`}let u=p===s?"at once":c`at payment ${n.payment(p)}`;return c`${m}, where ${b(r,a)} would be ${k(l,r)} short ${u}.`}var ge=10,H=class extends U{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"];this.reversals=new S(this);this.traces=new S(this);this.revealing=!1;this.links={payment:e=>C(j(e),()=>{this.renderRoot.querySelector(".words")?.focus({preventScroll:!0}),this.store.select({kind:"payment",index:e})}),channel:e=>{let{store:n}=this,r=W(n.shown,e);return!n.shows("tabs")||!n.shows("channels")?r:C(r,()=>{n.playback.pause(),F(this,n,"channels"),n.select({kind:"channel",index:e})})}}}static{this.styles=[_,V,oe,te,x`
      :host { container-type: inline-size; scroll-margin: 12px; }
      /* Room for a long reason, so that what follows stays put during playback. */
      .words { min-height: 72px; outline: none; }
      .prose { max-width: none; line-height: 1.4; }
      .prose b { font-weight: 600; }
      .prose + p { margin-top: 3px; }
      @container (width < 620px) { .words { min-height: 92px; } .prose { font-size: 16px; } }
      @container (width < 420px) { .words { min-height: 112px; } }
    `]}reveal(){this.revealing=!0,this.requestUpdate()}updated(){!this.revealing||this.renderRoot.querySelector("[aria-busy=true]")||(this.revealing=!1,G(this))}render(){let{shown:e,payment:n,playback:r}=this.store;if(!e)return h;if(n===void 0||n>=e.accepted.length)return c`<div class="words"><p class="prose">${J}</p></div>`;let o=!r.playing||r.speed<=ge,i=o?this.reversal(e,n):void 0,a=this.reversals.error??this.traces.error,l=o?a&&`The reason could not be worked out: ${a}`:"Pause or slow down to see why.";return c`<div class="words" tabindex="-1" aria-busy=${!i&&!l}>
        <p class="prose">${ie(e,n)}
          <span aria-live=${r.playing?"off":"polite"}>${i?pe(e,n,i):h}</span></p>
        <p class="muted">${l||i&&le(e,n,i,this.links)}</p>
      </div>
      ${e.solution.summary.paper&&o?this.paper(e,n):h}`}reversal(e,n){let{packed:r,solution:o,accepted:i}=e,a=this.reversals.at(e,n,i.length,(l,p)=>A("reversals",[r,o.parent,i,l,p]));return a?.batch[a.offset]}paper(e,n){let{packed:r,solution:o}=e,i=this.traces.at(o,n,o.accepted.length,(a,l)=>A("paper_trace",[r,o.parent,o.shares,a,l]));return!i&&this.traces.error?h:ae(e,i,!this.store.playback.playing,this.links)}};D("ds-explainer",H);var Ye=t=>c`<ds-explainer .store=${t}></ds-explainer>`;export{H as Explainer,Ye as panel};
/*! Bundled license information:

lit-html/directives/join.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
