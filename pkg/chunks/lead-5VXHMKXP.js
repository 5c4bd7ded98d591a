import{a as l,b as k,d as x,f as S,i as E}from"./chunk-52ME5UVS.js";import"./chunk-QVUA5LCI.js";import"./chunk-UREJUG5L.js";import{a as w,b as v}from"./chunk-G4YA5GP3.js";import"./chunk-DS3X6NDM.js";import{e as b}from"./chunk-RIHKCUCD.js";import"./chunk-I4NNXOM3.js";import"./chunk-KKHUIO4S.js";import{d as g,e as y}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import{d as u,j as $,k as i,o as m}from"./chunk-EHWQF2GE.js";import{e as h,h as e,k as a}from"./chunk-4EBIK6PN.js";var d=class extends E{static{this.styles=[y,w,v,h`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      .fees { background: var(--ds-accept); }
      .left { font-weight: 600; }
    `]}render(){let{store:n}=this,{stated:s,error:p}=this.result??{};if(!s)return p?e`<p class="notice error">${p}</p>`:a;let{prepared:r,statement:I}=s,{plan:t,carry_all:P,years:f,interest:T}=I,o=(A,B,C)=>e`<dt><i class=${A}></i>${B}</dt><dd class="number">${l($(C,r))}</dd>`,j=e`<button class="link" @click=${()=>b(this,n,"statement")}>See the statement</button>`;return e`<div class="section" aria-busy=${this.stale}>
      <p class="answer">${k(s)}</p>
      <dl>
        ${o("fees",`Fees on ${u(t.payments)} of ${m(P.payments,"payment")}`,t.fees)}
        ${o("capacity",`${T===void 0?"Locking":"Interest on"} ${i(t.funds,r)}`,-t.locking)}
        ${o("channels",`Opening ${m(t.channels,"channel")}`,-t.opening)}
        <dt class="left"><i></i>Left</dt><dd class="number left">${l(i(t.left,r))}</dd>
      </dl>
      <p class="small muted">${x(s)} In hindsight${f?`, over ${S(f)}`:""}. ${n.shows("tabs")&&n.shows("statement")?j:a}</p>
    </div>`}};g("ds-statement-lead",d);var z=c=>e`<ds-statement-lead .store=${c}></ds-statement-lead>`;export{z as panel};
