import{a as S,b as x,c as f,d as T,f as R,g as C,h as A,k as E,l as F,n as I,s as L}from"./chunk-22UFCPN3.js";import"./chunk-GW32S5YT.js";import"./chunk-Q4P2UGYI.js";import{a as k,b as v}from"./chunk-G4YA5GP3.js";import"./chunk-GGE7MUUY.js";import{e as b}from"./chunk-RIHKCUCD.js";import"./chunk-I4NNXOM3.js";import"./chunk-KKHUIO4S.js";import{d as g,e as w}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import{d as h,j as y,k as c,o as p}from"./chunk-EHWQF2GE.js";import{e as $,h as n,k as l}from"./chunk-4EBIK6PN.js";var u=class extends L{static{this.styles=[w,k,v,$`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      .fees { background: var(--ds-accept); }
      .facts dt { padding-left: 0; text-indent: 0; }
      .left { font-weight: 600; }
    `]}render(){let{store:a}=this,{stated:t,error:r}=this.result??{};if(!t)return r?n`<p class="notice error">${r}</p>`:l;let[e,o]=t.statement.node?[R(t),E(t)]:F(t),i=n`<button class="link" @click=${()=>b(this,a,"statement")}>See the statement</button>`,d=a.shows("tabs")&&a.shows("statement")?i:l;return n`<div class="section" aria-busy=${this.stale}>
      <p class="answer">${e}</p>
      ${S(t)?H(t,d):n`${o?n`<p>${o}</p>`:l}${M(t,d)}`}
    </div>`}};function H(s,a){let t=C(s).filter(({brief:r})=>r);return n`<dl class="facts">${t.map(({label:r,figure:e})=>n`<dt>${r}</dt><dd class="number">${e}</dd>`)}</dl>
    <p class="small muted">${A(s)} ${a}</p>`}function M(s,a){let{prepared:t,statement:r}=s,{plan:e,carry_all:o,years:i,interest:d}=r,m=(P,j,B)=>n`<dt><i class=${P}></i>${j}</dt><dd class="number">${f(y(B,t))}</dd>`;return n`<dl>
      ${m("fees",`Fees on ${h(e.payments)} of ${p(o.payments,x(s))}`,e.fees)}
      ${m("capacity",`${d===void 0?"Locking":"Interest on"} ${c(e.funds,t)}`,-e.locking)}
      ${m("channels",`Opening ${p(e.channels,"channel")}`,-e.opening)}
      <dt class="left"><i></i>Left</dt><dd class="number left">${f(c(e.left,t))}</dd>
    </dl>
    <p class="small muted">${I(s)} In hindsight${i?`, over ${T(i)}`:""}. ${a}</p>`}g("ds-statement-lead",u);var Q=s=>n`<ds-statement-lead .store=${s}></ds-statement-lead>`;export{Q as panel};
