import{e as x}from"./chunk-2SFNKZIK.js";import{a as S,b as E}from"./chunk-XKQRFLJ4.js";import"./chunk-I4NNXOM3.js";import{a as l,b,d as w,f as v,i as k}from"./chunk-GQVW2AU7.js";import"./chunk-M3ZN3TV2.js";import"./chunk-NDG5SCN7.js";import"./chunk-KKHUIO4S.js";import"./chunk-MRKIN6QO.js";import{a as g,g as y,h as i,l as m}from"./chunk-WB3CGRQR.js";import{d as u,e as $}from"./chunk-L4J6OOCQ.js";import{e as h,h as e,k as a}from"./chunk-4EBIK6PN.js";var d=class extends k{static{this.styles=[$,S,E,h`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 20px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      .fees { background: var(--ds-accept); }
      .left { font-weight: 600; }
    `]}render(){let{store:n}=this,{stated:s,error:p}=this.result??{};if(!s)return p?e`<p class="notice error">${p}</p>`:a;let{prepared:r,statement:I}=s,{plan:t,carry_all:P,years:f,interest:T}=I,o=(A,B,C)=>e`<dt><i class=${A}></i>${B}</dt><dd class="number">${l(y(C,r))}</dd>`,j=e`<button class="link" @click=${()=>x(this,n,"statement")}>See the statement</button>`;return e`<div class="section" aria-busy=${this.stale}>
      <p class="answer">${b(s)}</p>
      <dl>
        ${o("fees",`Fees on ${g(t.payments)} of ${m(P.payments,"payment")}`,t.fees)}
        ${o("capacity",`${T===void 0?"Locking":"Interest on"} ${i(t.funds,r)}`,-t.locking)}
        ${o("channels",`Opening ${m(t.channels,"channel")}`,-t.opening)}
        <dt class="left"><i></i>Left</dt><dd class="number left">${l(i(t.left,r))}</dd>
      </dl>
      <p class="small muted">${w(s)} In hindsight${f?`, over ${v(f)}`:""}. ${n.shows("tabs")&&n.shows("statement")?j:a}</p>
    </div>`}};u("ds-statement-lead",d);var z=c=>e`<ds-statement-lead .store=${c}></ds-statement-lead>`;export{z as panel};
