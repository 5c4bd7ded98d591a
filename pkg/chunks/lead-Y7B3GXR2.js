import{a as S,b as f,c as x,e as T,f as R,g as C,j as E,k as F,m as I,r as L}from"./chunk-6D6NFNQT.js";import"./chunk-QBDH6COH.js";import{e as y}from"./chunk-BV4FLDSY.js";import{Fa as b,L as h,Qa as w,R as g,S as c,Tb as k,Ub as v,W as p,d as $,e as s,g as d}from"./chunk-JNKUXR52.js";var u=class extends L{static{this.styles=[w,k,v,$`
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      .fees { background: var(--ds-accept); }
      .facts dt { padding-left: 0; text-indent: 0; }
      .left { font-weight: 600; }
    `]}renderStatement(t,a){let{store:n}=this,[e,o]=t.statement.node?[T(t),E(t)]:F(t),i=s`<button class="link" @click=${()=>y(this,n,"statement")}>See the statement</button>`,l=n.shows("tabs")&&n.shows("statement")?i:d;return s`<div class="section awaited" aria-busy=${this.stale}>
      <p class="answer">${e}</p>
      ${a?M(t,l):s`${o?s`<p>${o}</p>`:d}${N(t,l)}`}
    </div>`}};function M(r,t){let a=R(r).filter(({brief:n})=>n);return s`<dl class="facts">${a.map(({label:n,figure:e})=>s`<dt>${n}</dt><dd class="number">${e}</dd>`)}</dl>
    <p class="small muted">${C(r)} ${t}</p>`}function N(r,t){let{prepared:a,statement:n}=r,{plan:e,carry_all:o,years:i,interest:l}=n,m=(A,B,H)=>s`<dt><i class=${A}></i>${B}</dt><dd class="number">${f(g(H,a))}</dd>`;return s`<dl>
      ${m("fees",`Fees on ${h(e.payments)} of ${p(o.payments,S(r))}`,e.fees)}
      ${m("capacity",`${l===void 0?"Locking":"Interest on"} ${c(e.funds,a)}`,-e.locking)}
      ${m("channels",`Opening ${p(e.channels,"channel")}`,-e.opening)}
      <dt class="left"><i></i>Left</dt><dd class="number left">${f(c(e.left,a))}</dd>
    </dl>
    <p class="small muted">${I(r)} In hindsight${i?`, over ${x(i)}`:""}. ${t}</p>`}var K=b("ds-statement-lead",u);export{K as panel};
