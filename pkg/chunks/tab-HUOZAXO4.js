import{a as pt,b as ht,c as B,e as mt,g as ut,h as F,i as ft}from"./chunk-52ME5UVS.js";import"./chunk-QVUA5LCI.js";import{b as dt}from"./chunk-UREJUG5L.js";import"./chunk-DS3X6NDM.js";import{b as z}from"./chunk-KI6JMB5L.js";import{a as lt,b as ct}from"./chunk-NZB4NWKZ.js";import{a as at,c as u,d as it}from"./chunk-OOTFWLSZ.js";import{a as st,d as nt}from"./chunk-Y2X6KXVL.js";import{c as ot}from"./chunk-TPX2Q2ID.js";import"./chunk-RIHKCUCD.js";import"./chunk-I4NNXOM3.js";import"./chunk-2QD7WJCN.js";import"./chunk-KKHUIO4S.js";import{b as V,f as et}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as K,b as x,d as O,e as T}from"./chunk-L4J6OOCQ.js";import{f as rt}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{b as J,c as Q,d as m,e as X,g as _,h as k,j as E,k as Z,o as tt}from"./chunk-EHWQF2GE.js";import{c as v,e as $,h as c,i as w,k as h,n as H}from"./chunk-4EBIK6PN.js";function Y({prepared:{settings:{labels:a}}},r){return J(a&&Object.hasOwn(a,r)&&a[r]||r)}function P({a,b:r},e){return e.statement.node?Y(e,a):`${Y(e,a)} \u2013 ${Y(e,r)}`}function W({prepared:a,statement:{node:r,years:e}}){let t=(s,i)=>({heading:s,value:l=>l[i],text:l=>l.accepted>0?E(l[i],a):"\u2013"}),n={heading:"Yield a year",value:s=>s.yield??-1,text:s=>s.yield===void 0?"\u2013":_(s.yield)};return[{heading:"Payments",value:({accepted:s,payments:i})=>s+i/(i+1),text:({accepted:s,payments:i})=>`${m(s)} of ${m(i)}`},t("Volume","volume"),t("Fees","fees"),...r?[t("Your funds","funds_b"),t("The peer\u2019s","funds_a")]:[t("First\u2019s funds","funds_a"),t("Second\u2019s","funds_b")],...e?[n]:[]]}function gt({statement:a}){let r=({left_out:e})=>e?.fees??0;return a.channels.toSorted((e,t)=>t.fees-e.fees||t.accepted-e.accepted||r(t)-r(e))}function vt({prepared:a,summary:r,statement:{years:e,channels:t}}){let{name:n}=k(a);return[...n?[r.costs_chosen?`Volume and funds are in ${n}.`:`Amounts are in ${n}.`]:[],"Funds are each end\u2019s at the start.","A payment\u2019s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.",...e?["Yield is that share over both ends\u2019 funds."]:[],...t.some(({left_out:s})=>s)?["A reason for leaving one out counts its payments\u2019 whole fees."]:[]].join(" ")}function yt(a,r){let{node:e}=a.statement,t=a.summary.costs_chosen?"fees_at_invented_prices":"fees";return nt([["channel","a","b","open","payments","accepted","volume",t,...e?["peer_funds","your_funds"]:["funds_a","funds_b"],"yield","left_out"],...r.map(s=>{let{a:i,b:l,open:p,payments:d,accepted:g,volume:A,fees:L,funds_a:y,funds_b:M}=s,b=[d,g,A,L,y,M,s.yield??""];return[Q(P(s,a)),i,l,p,...b,F(s,a)]})])}var U=15,I="Channel",{compare:_t}=new Intl.Collator("en",{numeric:!0}),S=class extends H{constructor(){super(...arguments);this.order={heading:"Fees",descending:!0};this.page=0;this.sorted=[]}static{this.styles=[T,$`
      .top { justify-content: space-between; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .scroll { margin: 4px 0 8px; overflow-x: auto; scrollbar-width: thin; }
      th, td { padding: 6px 8px; border-color: var(--ds-wash); vertical-align: baseline; }
      tr > :first-child { padding-left: 0; }
      thead th { padding-block: 0; border-color: var(--ds-line); }
      thead button { min-height: 30px; padding: 0; border: 0; gap: 3px; background: none !important; outline-offset: -2px; }
      [aria-sort] { color: var(--ds-ink); }
      tbody th { min-width: 12.5em; font-weight: 400; overflow-wrap: anywhere; }
      td.number { white-space: nowrap; }
      td.why { padding-left: 24px; }
      @container (width < 560px) {
        tbody th { min-width: 7.5em; }
        td.why { padding-left: 8px; font-size: 12px; }
        td.why p { max-width: calc(100cqw - 16em); min-width: 8em; }
      }
    `]}willUpdate(e){if(!e.has("stated")&&!e.has("order"))return;let{stated:t,order:n}=this,s=W(t).find(({heading:l})=>l===n.heading),i=(l,p)=>s?s.value(l)-s.value(p):_t(P(l,t),P(p,t));this.sorted=gt(t).sort((l,p)=>n.descending?i(p,l):i(l,p)),(e.has("order")||this.page*U>=this.sorted.length)&&(this.page=0)}render(){let{stated:e,sorted:t,page:n}=this,s=W(e),[i,l]=[n*U,Math.min((n+1)*U,t.length)],p=c`<span class="small muted">${m(i+1)} to ${m(l)} of ${m(t.length)}</span>
      ${V("Previous channels",z.left,()=>this.page--,n>0)}
      ${V("Next channels",z.right,()=>this.page++,l<t.length)}`;return c`<div class="row top">
        <h3>Each channel</h3>
        <div class="row">
          ${t.length>U?p:h}
          <button @click=${()=>st("statement.csv",yt(e,t))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label="Each channel"><table>
        <thead><tr>${[I,...s.map(({heading:d})=>d)].map(d=>this.heading(d))}</tr></thead>
        <tbody>${t.slice(i,l).map(d=>this.row(d,s))}</tbody>
      </table></div>
      <p class="small muted">${vt(e)}</p>`}heading(e){let{descending:t}=this.order,n=e===this.order.heading;return c`<th class=${e===I?"":"number"} aria-sort=${n?t?"descending":"ascending":h}>
      <button @click=${()=>{this.order={heading:e,descending:n?!t:e!==I}}}>${e}<span aria-hidden="true" ?hidden=${!n}>${t?"\u2193":"\u2191"}</span></button>
    </th>`}row(e,t){let n=F(e,this.stated);return c`<tr class=${e.open?"":"muted"}>
      <th scope="row">${P(e,this.stated)}</th>
      ${(n?t.slice(0,1):t).map(({text:s})=>c`<td class="number">${s(e)}</td>`)}
      ${n?c`<td class="why muted" colspan=${t.length-1}><p>${n}</p></td>`:h}
    </tr>`}};v([K({attribute:!1})],S.prototype,"stated",2),v([x()],S.prototype,"order",2),v([x()],S.prototype,"page",2);O("ds-channel-table",S);function bt(a,r,e){return Math.max(...a.map(({interest:t,left:n,funds:s})=>n-(e-t)*r*s))}var wt=$`
  .chart { padding: 14px 18px 26px 52px; }
  .chart svg.plot { height: 190px; }
  .plot svg.clipped { overflow: hidden; }
  .rule { stroke: var(--ds-line); }
  .rule.zero { stroke: var(--ds-muted); }
  .found, .all { fill: none; stroke-width: 2; stroke-linejoin: round; }
  .found { stroke: var(--ds-accept); }
  .all { stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 5 4; }
  .point { fill: var(--ds-accept); }
  .here { fill: var(--ds-paper); stroke: var(--ds-ink); stroke-width: 2; }
`,Pt=.25,$t=240;function xt({prepared:a,statement:r},e){let{plan:t,carry_all:n,years:s=0,interest:i=0}=r,l=e.filter(o=>o.interest>0),p=Math.max(0,...l.map(({left:o})=>o));if(l.length<2||p===0)return c`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;let[d,g]=[l[0].interest,l[l.length-1].interest],A=lt(0,p,3),L=ct(d,g,g/d<200?[1,3]:[1],5),y=A[A.length-1],M=-Pt*y,b=o=>Math.log(o/d)/Math.log(g/d),f=o=>Math.min((y-o)/(y-M),10),kt=o=>o.map(({interest:N,left:C},j)=>`${j?"L":"M"}${b(N).toFixed(4)} ${f(C).toFixed(4)}`).join(""),q=o=>kt(Array.from({length:$t+1},(N,C)=>{let j=d*(g/d)**(C/$t);return{interest:j,left:o(j)}})),St=q(o=>n.fees-n.opening-o*s*n.funds),At=q(o=>bt(l,s,o)),D=({interest:o,left:N,channels:C})=>`At ${_(o)}: ${pt(Z(N,a))} left, with ${tt(C,"channel")}`,Ct=o=>w`
    <line class="rule ${o===0?"zero":""}" x2="100%" y1=${u(f(o))} y2=${u(f(o))} />
    <text x="-8" y=${u(f(o))} dy="4" text-anchor="end">${E(o,a,y/k(a).scale<1e5?m:X)}</text>`,G=i>=d&&i<=g&&f(t.left)>=0&&f(t.left)<=1;return c`<div class="chart">
      <svg class="plot" role="img" aria-label="What is left at each interest rate. ${l.map(D).join(". ")}.">
        ${A.map(Ct)}
        ${L.map(o=>w`<text x=${u(b(o))} y="100%" dy="18" text-anchor="middle">${_(o)}</text>`)}
        <svg class="clipped">${it(w`<path class="all" d=${St} /><path class="found" d=${At} />`)}</svg>
        ${l.filter(({left:o})=>o>=M).map(o=>w`<circle class="point" cx=${u(b(o.interest))} cy=${u(f(o.left))} r="3"><title>${D(o)}</title></circle>`)}
        ${G?w`<circle class="here" cx=${u(b(i))} cy=${u(f(t.left))} r="5" />`:h}
      </svg>
    </div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${B}</li>
      ${G?c`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>`:h}
    </ul>`}var Rt=2e4,R=class extends ft{static{this.styles=[T,at,wt,$`
      :host { container-type: inline-size; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
      .backtest { margin-top: 10px; }
      .both { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: 20px 40px; }
      th, td { padding: 4px 0 4px 12px; border: 0; font-weight: 400; }
      td { white-space: nowrap; }
      tr > :first-child { padding-left: 0; }
      thead tr { border-bottom: 1px solid var(--ds-line); }
      .sum > * { border-top: 1px solid var(--ds-line); font-weight: 600; }
      figcaption { padding-top: 4px; color: var(--ds-muted); font-size: 12px; font-weight: 500; }
      figure { min-height: 274px; }
      figure > p, figure > .row, table + p { margin-top: 8px; }
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      .stale svg.plot { opacity: 0.4; }
      @container (width < 720px) { .both { grid-template-columns: minmax(0, 1fr); } figure { min-height: 0; } }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.running&&(this.tried=void 0),this.stop()}willUpdate(){super.willUpdate();let{shown:r,status:e}=this.store;this.running&&this.running.shown!==r&&this.stop(),this.isConnected&&e!=="solving"&&!this.stale&&this.tried!==r&&r&&r.accepted.length<=Rt&&this.trace()}render(){let{stated:r,error:e}=this.result??{};if(!r)return e?c`<p class="notice error">${e}</p>`:h;let{name:t}=k(r.prepared),n=c`<figure>
      <figcaption>What is left${t?`, in ${t},`:""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`,s=c`<button class="backtest" @click=${()=>ot(this,this.store)}>Backtest it, without foresight</button>`;return c`<div class="stack" aria-busy=${this.stale}>
      <div><h2>${ht(r)}</h2><p class="caveat muted">${ut(r)}</p>${this.store.shows("hindsight")?s:h}</div>
      <div class="both">${this.accounts(r)}${r.statement.years?n:h}</div>
      <ds-channel-table .stated=${r}></ds-channel-table>
    </div>`}accounts(r){let e=this.result?.shown.funding.cost.total??0;return c`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${B}</th></tr></thead>
        <tbody>
          ${mt(r).map(({label:t,figures:n,sum:s})=>c`<tr class=${s?"sum":""}>
              <th scope="row">${t}</th>${n.map(i=>c`<td class="number">${i}</td>`)}</tr>`)}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${dt(e,r.summary)}.</p>
    </div>`}chart(){let{curve:r,running:e,store:t}=this,n=r?.shown===t.shown;if(n&&r?.error)return c`<p class="notice error">${r.error}</p>`;let s=e!==void 0||t.status==="solving"||this.stale;return r?.points&&(n||s&&t.hasPaymentsOf(r.shown.prepared))?c`<div class=${n?"":"stale"}>${xt(r.stated,r.points)}</div>`:e?et("Trying other rates",e.fraction,()=>this.stop()):s?h:c`<p><button @click=${()=>this.trace()}>Try other rates</button></p>`}async trace(){let{shown:r,stated:e}=this.result??{};if(!r||!e?.statement.years)return;let t=new AbortController;[this.tried,this.running]=[r,{shown:r,control:t}];let n=i=>{this.running={shown:r,control:t,fraction:i}},s=await rt("rateCurve",[r.prepared,r.solution.parent,r.accepted],{signal:t.signal,report:n}).then(i=>({points:i}),i=>({error:i.message}));t.signal.aborted||([this.curve,this.running]=[{shown:r,stated:e,...s},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};v([x()],R.prototype,"curve",2),v([x()],R.prototype,"running",2);O("ds-statement",R);var ue=a=>c`<ds-statement .store=${a}></ds-statement>`;export{ue as panel};
