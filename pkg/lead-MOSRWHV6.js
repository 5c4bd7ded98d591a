import{e as x}from"./chunk-XW4BHLC5.js";import{b as S,c as E}from"./chunk-NJTBC253.js";import"./chunk-WZMEJCN4.js";import"./chunk-SIEKMQAI.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as l,b as w,d as b,f as v,i as k}from"./chunk-GPXDG5SF.js";import"./chunk-BM4ZDV3X.js";import"./chunk-L4KL355Z.js";import"./chunk-IKGJQGGS.js";import"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import{a as g,g as y,h as i,l as m}from"./chunk-4TAPGD32.js";import{d as u,e as $}from"./chunk-S7VJV7FT.js";import{e as h,h as t,k as a}from"./chunk-N7GCSWTF.js";var d=class extends k{static{this.styles=[$,S,E,h`
      /* Room is kept, so that a slider below stays under the finger as the wording changes. */
      :host { min-height: 204px; }
      .answer { min-height: 3.6em; font: 600 21px/1.2 var(--ds-serif); font-variant-numeric: lining-nums; overflow-wrap: anywhere; }
      .fees { background: var(--ds-accept); }
      .left { font-weight: 600; }
    `]}render(){let{store:n}=this,{stated:s,error:f}=this.result??{};if(!s)return f?t`<p class="notice error">${f}</p>`:a;let{packed:r,statement:I}=s,{plan:e,carry_all:P,years:p,interest:T}=I,o=(A,B,C)=>t`<dt><i class=${A}></i>${B}</dt><dd class="number">${l(y(C,r))}</dd>`,j=t`<button class="link" @click=${()=>x(this,n,"statement")}>See the statement</button>`;return t`<div class="section" aria-busy=${this.stale}>
      <p class="answer">${w(s)}</p>
      <dl>
        ${o("fees",`Fees on ${g(e.payments)} of ${m(P.payments,"payment")}`,e.fees)}
        ${o("capacity",`${T===void 0?"Locking":"Interest on"} ${i(e.funds,r)}`,-e.locking)}
        ${o("channels",`Opening ${m(e.channels,"channel")}`,-e.opening)}
        <dt class="left"><i></i>Left</dt><dd class="number left">${l(i(e.left,r))}</dd>
      </dl>
      <p class="small muted">${b(s)} In hindsight${p?`, over ${v(p)}`:""}. ${n.shows("tabs")&&n.shows("statement")?j:a}</p>
    </div>`}};u("ds-statement-lead",d);var D=c=>t`<ds-statement-lead .store=${c}></ds-statement-lead>`;export{D as panel};
