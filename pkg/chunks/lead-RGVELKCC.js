import{a as S,b as f,c as T,e as x,f as R,g as C,j as E,k as F,m as I,r as L}from"./chunk-ZPAGBND7.js";import"./chunk-QBDH6COH.js";import"./chunk-LXS4HVJP.js";import{a as k,b as v}from"./chunk-2GVPVNDO.js";import"./chunk-BS36PVU7.js";import"./chunk-UMJG5WVM.js";import"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{e as b}from"./chunk-BFCANOLH.js";import"./chunk-I4NNXOM3.js";import"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import{b as w}from"./chunk-PZKRWSHX.js";import"./chunk-MT53VACU.js";import"./chunk-PM37V45R.js";import{e as y}from"./chunk-QCPZ77K7.js";import"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{e as h,k as g,l as c,p}from"./chunk-E2MNMILT.js";import{e as $,h as s,l as d}from"./chunk-GXSQOJDM.js";var u=class extends L{static{this.styles=[y,k,v,$`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      .fees { background: var(--ds-accept); }
      .facts dt { padding-left: 0; text-indent: 0; }
      .left { font-weight: 600; }
    `]}renderStatement(t,r){let{store:n}=this,[e,o]=t.statement.node?[x(t),E(t)]:F(t),i=s`<button class="link" @click=${()=>b(this,n,"statement")}>See the statement</button>`,l=n.shows("tabs")&&n.shows("statement")?i:d;return s`<div class="section awaited" aria-busy=${this.stale}>
      <p class="answer">${e}</p>
      ${r?M(t,l):s`${o?s`<p>${o}</p>`:d}${N(t,l)}`}
    </div>`}};function M(a,t){let r=R(a).filter(({brief:n})=>n);return s`<dl class="facts">${r.map(({label:n,figure:e})=>s`<dt>${n}</dt><dd class="number">${e}</dd>`)}</dl>
    <p class="small muted">${C(a)} ${t}</p>`}function N(a,t){let{prepared:r,statement:n}=a,{plan:e,carry_all:o,years:i,interest:l}=n,m=(A,B,H)=>s`<dt><i class=${A}></i>${B}</dt><dd class="number">${f(g(H,r))}</dd>`;return s`<dl>
      ${m("fees",`Fees on ${h(e.payments)} of ${p(o.payments,S(a))}`,e.fees)}
      ${m("capacity",`${l===void 0?"Locking":"Interest on"} ${c(e.funds,r)}`,-e.locking)}
      ${m("channels",`Opening ${p(e.channels,"channel")}`,-e.opening)}
      <dt class="left"><i></i>Left</dt><dd class="number left">${f(c(e.left,r))}</dd>
    </dl>
    <p class="small muted">${I(a)} In hindsight${i?`, over ${T(i)}`:""}. ${t}</p>`}var K=w("ds-statement-lead",u);export{K as panel};
