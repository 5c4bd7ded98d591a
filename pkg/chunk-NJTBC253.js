import{a as J}from"./chunk-WZMEJCN4.js";import{a as V,c as D}from"./chunk-SIEKMQAI.js";import{b as O,c as B,d as W,e as Y,f as G}from"./chunk-BM4ZDV3X.js";import{a as q,b as u,c as N}from"./chunk-L4KL355Z.js";import{a as S}from"./chunk-IKGJQGGS.js";import{a as M,c as H}from"./chunk-JYTD2KNC.js";import{j as E}from"./chunk-CE2XY4MM.js";import{c as C,e as w,g as P,h as U,l as k}from"./chunk-4TAPGD32.js";import{a as T,d as $,e as A}from"./chunk-S7VJV7FT.js";import{c as j,e as y,h as c,k as d}from"./chunk-N7GCSWTF.js";var K=y`
  .section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 7px; }
  .heading { display: flex; flex-wrap: wrap; min-height: 24px; align-items: baseline; justify-content: space-between; gap: 0 8px; }
  .inline { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 10px; }
  .inline .field { display: flex; align-items: center; gap: 6px; }
  .inline input { width: 4.9em; min-height: 24px !important; padding: 0 2px 0 7px !important; font-size: 12px; }
  @media (pointer: coarse) { .inline input { font-size: 16px; } summary { min-height: 36px !important; } }
  summary { display: flex; align-items: center; gap: 4px; list-style: none; font-size: 13px; font-weight: 600; }
  summary::-webkit-details-marker { display: none; }
  summary svg.icon { width: 12px; color: var(--ds-muted); transition: rotate 0.15s; }
  [open] > summary svg.icon { rotate: 90deg; }
  [open] > summary { margin-bottom: 8px; }
  .check { display: flex; align-items: center; gap: 7px; cursor: pointer; }
  .check input { margin: 0; }
  .channels { background: var(--ds-channels); }
  .capacity { background: var(--ds-capacity); }
  .rejection { background: var(--ds-rejection); }
  .channels, .capacity, .rejection { forced-color-adjust: none; }
`;var Q=new Map,b=class extends S{createRenderRoot(){return this}render(){let{load:e}=this,t=Q.get(e);return t?t(this.store):(this.asked!==e&&this.fetch(e),this.meanwhile?this.meanwhile:this.failed!==e?d:c`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(e){this.asked=e;try{Q.set(e,await e())}catch{this.failed=e}this.requestUpdate()}};j([T({attribute:!1})],b.prototype,"load",2),j([T({attribute:!1})],b.prototype,"meanwhile",2);$("ds-lazy",b);function X(n,e,t){return c`<ds-lazy .store=${n} .load=${e} .meanwhile=${t}></ds-lazy>`}function Z(n,e){let{costs:t={},connected:r}=e.settings,{channel:o,capital:i,fee_rate:a,fee_base:l}={...n.costs,...t},s=e.traffic.fee!==void 0&&t.fee_rate===void 0&&t.fee_base===void 0,p=t.capital===void 0?t.interest??n.interest:void 0;return{packed:e,costs:{channel:o,...p===void 0?{capital:i}:{interest:p},...!s&&{fee_rate:a,fee_base:l}},feeRate:a,ownFees:s,connected:r??!s,invented:n.costs_chosen}}function ee({packed:n,costs:e,invented:t}){let{name:r,scale:o}=w(n),i=1/o,a={name:"interest",label:"Interest",unit:"% a year",scale:100};return(t||!u(n)?[{name:"channel",label:"Opening a channel",symbol:"k",scale:i},{name:"capital",label:"Locking one unit",scale:1},a,{name:"fee_rate",label:"Rejecting, per unit",symbol:"f",scale:1},{name:"fee_base",label:"Rejecting, per payment",symbol:"m",scale:i}]:[a,{name:"capital",label:"Locking funds",unit:"% for the period",scale:100},{name:"channel",label:"Opening a channel",unit:r,scale:i},{name:"fee_rate",label:"Fee rate",unit:"ppm",scale:1e6},{name:"fee_base",label:"Fee per payment",unit:r,scale:i}]).filter(({name:s})=>s in e)}function z({packed:n,costs:e,invented:t},r,o){return{costs:{...e,[r]:o,...t&&u(n)&&{invented:t}}}}function te(n,e){let{costs:t,feeRate:r,ownFees:o,connected:i,invented:a}=n;if(e===o)return{};if(!e)return{...z({...n,costs:{...t,fee_base:0}},"fee_rate",Number(r.toPrecision(3))),connected:i};let{fee_rate:l,fee_base:s,...p}=t;return a?{costs:void 0}:{costs:p,connected:i}}function ne({ownFees:n},e){return{connected:e===!n?void 0:e}}function se({packed:n,costs:e,feeRate:t,invented:r},o){let{amount:i}=n.traffic,a=i.reduce((s,p)=>s+p,0)/i.length||1;if(o==="interest")return .01;if(r||!u(n))return(e.capital||1)*{channel:a/2,capital:1,fee_rate:.3,fee_base:a/10}[o];let l=t||1e-4;return{channel:10*a*l,capital:.01,fee_rate:l,fee_base:a*l/10}[o]}var x=40,re=1.5,oe=[[!0,"Their own fees"],[!1,"One fee rate"]];function F(n){import("./price-form-OYYC5PJG.js").then(({openPriceForm:e})=>e(n)).catch(e=>n.fail(e))}var L=class extends S{constructor(){super(...arguments);this.watches=["plan","status"];this.sliders=new Map}static{this.styles=[A,K,y`
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; margin-top: -4px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}render(){let{store:t}=this,{shown:r,wanted:o}=t;if(!r||!o)return d;let i=Z(r.solution.summary,o),a=H("Fees",oe,i.ownFees,s=>t.update(te(i,s))),l=s=>t.update(ne(i,s.target.checked));return c`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>Costs</h3>${this.note(i)}</div>
      <div class="prices">${J(ee(i),({name:s})=>s,s=>this.price(i,s))}</div>
      ${o.traffic.fee?a:d}
      <label class="check"><input type="checkbox" .checked=${E(i.connected)} @change=${l} />Connect everyone, even at a loss</label>
    </div>`}note({packed:t,invented:r,ownFees:o}){let{store:i}=this,a=(h,R)=>c`<button class="link small" @click=${R}>${h}</button>`,l=()=>{i.update({costs:void 0})},s=a("Enter real prices",()=>F(i));if(!u(t))return r?c`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:a("Choose for me",l);let p=Object.keys(t.settings.costs??{}).length>0,m=a(r||o||t.traffic.fee?"Reset":"Invent prices",l);return c`<span class="row">${p?m:d}${r?s:d}</span>`}price(t,{name:r,label:o,symbol:i,unit:a,scale:l}){let s=N((t.costs[r]??0)*l),p=this.sliders.get(r);(p?.price!==s||p.scale!==l)&&(p={anchor:s||se(t,r)*l,notch:s>0?0:-x,price:s,scale:l},this.sliders.set(r,p));let m=p,h=g=>z(t,r,N(g/l)),R=g=>{m.notch=g.target.valueAsNumber;let f=m.anchor*10**(re*m.notch/x);m.price=m.notch===-x?0:m.notch===0?f:Number(f.toPrecision(2)),this.store.draft(h(m.price))},v=()=>this.store.release(),ie=g=>{let f=g.target,_=f.value.trim()===""?Number.NaN:Number(f.value);f.setCustomValidity(_>=0&&_<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),f.reportValidity()&&this.store.update(h(_))},I=a?`${o}, ${a}`:o;return c`<div class="price">
      <label for=${r}>${o}${a?c`<span class="muted">, ${a}</span>`:c` <i>${i}</i>`}</label>
      <input type="text" class="number" inputmode="decimal" aria-label="${I}, as a number" ${M(C(s).replaceAll(",",""))} @change=${ie} />
      <input type="range" id=${r} aria-label=${I} aria-valuetext=${C(s)} min=${-x} max=${x}
        .value=${E(String(m.notch))} @input=${R}
        @change=${v} @pointerup=${v} @touchend=${v} @blur=${v} />
    </div>`}};$("ds-costs",L);var De=y`
  .heading.first { min-height: 0; }
  .total { margin-top: -6px; font: 600 36px/1.15 var(--ds-serif); font-variant-numeric: lining-nums tabular-nums; letter-spacing: -0.01em; overflow-wrap: anywhere; }
  .total small { margin-left: 6px; color: var(--ds-muted); font-size: 17px; font-weight: 400; letter-spacing: 0; }
  .verdict { margin-top: -6px; font: 15px/1.3 var(--ds-serif); text-wrap: balance; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt { padding-left: 16px; text-indent: -16px; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  dt .dashed { height: 11px; border-left: 1px dashed var(--ds-ink); border-radius: 0; translate: 4px 1px; }
  .bounds { padding-top: 6px; border-top: 1px solid var(--ds-line); }
  .duel { display: flex; align-items: baseline; justify-content: space-between; gap: 10px; background: var(--ds-highlight); }
`,ae=async()=>(await import("./lead-MOSRWHV6.js")).panel;function qe(n,e){let{packed:t,funding:r,solution:o}=e,{summary:i}=o,a=q(i),l=B(i),s=h=>c`<dd class="number">${P(h,t)}</dd>`,p=c`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>n.update({})}>Finish it</button></p>`,m=c`<dt><i class="rejection"></i>Fees forgone</dt>${s(r.cost.rejection)}
    <dt title=${O(r.cost.total,i)}><i></i>Total cost, with fees forgone</dt>${s(r.cost.total)}`;return c`<div class="section" role="group" aria-label="Cost">
    ${a?X(n,ae):ce(n,e)}
    ${pe(n,e)}
    ${!e.finished&&n.status!=="solving"?p:d}
    ${a?d:le(e)}
    <dl class="bounds small muted">
      ${a?m:d}
      <dt><i class="dashed"></i>No plan on ${l.this_topology} beats</dt>${s(i.bounds.this_topology)}
      <dt><i></i>Nor on ${l.any_topology}</dt>${s(i.bounds.any_topology)}
    </dl>
  </div>`}function ce(n,{packed:e,funding:{cost:t},solution:{summary:r}}){let o=r.costs_chosen,i=c`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${n.shows("costs")?c`<button class="link" @click=${()=>F(n)}>Enter real prices</button>`:d}</p>`;return c`<div class="heading first"><h3>Total cost</h3>${o?c`<span class="small muted">at invented prices</span>`:d}</div>
    <p class="total">${P(t.total,e)}<small>${o?"":w(e).name}</small></p>
    <p class="verdict">${O(t.total,r)}</p>
    ${o&&u(e)?i:d}`}function le(n){let{packed:e,funding:t,solution:r}=n,o=t.own.reduce((s,p,m)=>s+p+t.other[m],0),i=r.parent.filter((s,p)=>s!==p&&V(n,p)).length,a=D(n).rejected.at(-1)??0,l=[["channels",`Opening ${k(i,"channel")}`],["capacity",`Locking ${U(o,e)}${e.settings.unit?"":" in them"}`],["rejection",`Rejecting ${k(a,"payment")}`]];return c`<dl>
    ${l.map(([s,p])=>c`<dt><i class=${s}></i>${p}</dt><dd class="number">${P(t.cost[s],e)}</dd>`)}
  </dl>`}function pe(n,e){let t=W(e);return t===0?d:c`<p class="duel notice">
    <span>
      ${Y(e,"total")<0?"You beat it! ":""}With ${k(t,"decision")} flipped you pay
      ${G(e)}.
    </span>
    ${n.shows("editing")?c`<button class="link" @click=${()=>n.setFlips([])}>Reset</button>`:d}
  </p>`}export{X as a,K as b,De as c,qe as d};
