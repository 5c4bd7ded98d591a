import{a as ot,b as at,c as T,e as it,g as dt,h as F,i as pt}from"./chunk-GQVW2AU7.js";import{a as lt,b as ct}from"./chunk-NZB4NWKZ.js";import{a as rt,c as u,d as st}from"./chunk-OOTFWLSZ.js";import{b as nt}from"./chunk-M3ZN3TV2.js";import"./chunk-NDG5SCN7.js";import{a as et}from"./chunk-Q7FDZNNV.js";import{a as tt}from"./chunk-BCHFFTEW.js";import"./chunk-KKHUIO4S.js";import{a as L}from"./chunk-6PTKIYTA.js";import{b as z,f as K}from"./chunk-IYK6GAJC.js";import"./chunk-RYLAGH7B.js";import{f as Z}from"./chunk-MRKIN6QO.js";import{a as m,b as J,d as P,e as C,g as O,h as Q,l as X}from"./chunk-WB3CGRQR.js";import{a as I,b as S,d as j,e as E}from"./chunk-L4J6OOCQ.js";import{c as v,e as w,h as l,i as x,k as h,n as H}from"./chunk-4EBIK6PN.js";function V({prepared:{settings:{labels:d}}},r){return d&&Object.hasOwn(d,r)&&d[r]||r}function R({a:d,b:r},e){return e.statement.node?V(e,d):`${V(e,d)} \u2013 ${V(e,r)}`}function Y({prepared:d,statement:{node:r,years:e}}){let t=(s,o)=>({heading:s,value:a=>a[o],text:a=>a.accepted>0?O(a[o],d):"\u2013"}),n={heading:"Yield a year",value:s=>s.yield??-1,text:s=>s.yield===void 0?"\u2013":P(s.yield)};return[{heading:"Payments",value:({accepted:s,payments:o})=>s+o/(o+1),text:({accepted:s,payments:o})=>`${m(s)} of ${m(o)}`},t("Volume","volume"),t("Fees","fees"),...r?[t("Your funds","funds_b"),t("The peer\u2019s","funds_a")]:[t("First\u2019s funds","funds_a"),t("Second\u2019s","funds_b")],...e?[n]:[]]}function ht({statement:d}){let r=({left_out:e})=>e?.fees??0;return d.channels.toSorted((e,t)=>t.fees-e.fees||t.accepted-e.accepted||r(t)-r(e))}function mt({prepared:d,summary:r,statement:{years:e,channels:t}}){let{name:n}=C(d);return[...n?[r.costs_chosen?`Volume and funds are in ${n}.`:`Amounts are in ${n}.`]:[],"Funds are each end\u2019s at the start.","A payment\u2019s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.",...e?["Yield is that share over both ends\u2019 funds."]:[],...t.some(({left_out:s})=>s)?["A reason for leaving one out counts its payments\u2019 whole fees."]:[]].join(" ")}function ut(d,r){let{node:e}=d.statement,t=d.summary.costs_chosen?"fees_at_invented_prices":"fees";return et([["channel","a","b","open","payments","accepted","volume",t,...e?["peer_funds","your_funds"]:["funds_a","funds_b"],"yield","left_out"],...r.map(s=>{let{a:o,b:a,open:p,payments:c,accepted:g,volume:A,fees:B,funds_a:y,funds_b:N}=s,$=[c,g,A,B,y,N,s.yield??""];return[R(s,d),o,a,p,...$,F(s,d)]})])}var U=15,W="Channel",{compare:wt}=new Intl.Collator("en",{numeric:!0}),k=class extends H{constructor(){super(...arguments);this.order={heading:"Fees",descending:!0};this.page=0;this.sorted=[]}static{this.styles=[E,w`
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
    `]}willUpdate(e){if(!e.has("stated")&&!e.has("order"))return;let{stated:t,order:n}=this,s=Y(t).find(({heading:a})=>a===n.heading),o=(a,p)=>s?s.value(a)-s.value(p):wt(R(a,t),R(p,t));this.sorted=ht(t).sort((a,p)=>n.descending?o(p,a):o(a,p)),(e.has("order")||this.page*U>=this.sorted.length)&&(this.page=0)}render(){let{stated:e,sorted:t,page:n}=this,s=Y(e),[o,a]=[n*U,Math.min((n+1)*U,t.length)],p=l`<span class="small muted">${m(o+1)} to ${m(a)} of ${m(t.length)}</span>
      ${z("Previous channels",L.left,()=>this.page--,n>0)}
      ${z("Next channels",L.right,()=>this.page++,a<t.length)}`;return l`<div class="row top">
        <h3>Each channel</h3>
        <div class="row">
          ${t.length>U?p:h}
          <button @click=${()=>tt("statement.csv",ut(e,t))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label="Each channel"><table>
        <thead><tr>${[W,...s.map(({heading:c})=>c)].map(c=>this.heading(c))}</tr></thead>
        <tbody>${t.slice(o,a).map(c=>this.row(c,s))}</tbody>
      </table></div>
      <p class="small muted">${mt(e)}</p>`}heading(e){let{descending:t}=this.order,n=e===this.order.heading;return l`<th class=${e===W?"":"number"} aria-sort=${n?t?"descending":"ascending":h}>
      <button @click=${()=>{this.order={heading:e,descending:n?!t:e!==W}}}>${e}<span aria-hidden="true" ?hidden=${!n}>${t?"\u2193":"\u2191"}</span></button>
    </th>`}row(e,t){let n=F(e,this.stated);return l`<tr class=${e.open?"":"muted"}>
      <th scope="row">${R(e,this.stated)}</th>
      ${(n?t.slice(0,1):t).map(({text:s})=>l`<td class="number">${s(e)}</td>`)}
      ${n?l`<td class="why muted" colspan=${t.length-1}><p>${n}</p></td>`:h}
    </tr>`}};v([I({attribute:!1})],k.prototype,"stated",2),v([S()],k.prototype,"order",2),v([S()],k.prototype,"page",2);j("ds-channel-table",k);var gt=w`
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
`,xt=.25,ft=80;function vt({prepared:d,statement:r},e){let{plan:t,carry_all:n,years:s=0,interest:o=0}=r,a=e.filter(i=>i.interest>0),p=Math.max(0,...a.map(({left:i})=>i));if(a.length<2||p===0)return l`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;let[c,g]=[a[0].interest,a[a.length-1].interest],A=lt(0,p,3),B=ct(c,g,g/c<200?[1,3]:[1],5),y=A[A.length-1],N=-xt*y,$=i=>Math.log(i/c)/Math.log(g/c),f=i=>Math.min((y-i)/(y-N),10),q=i=>i.map(({interest:_,left:b},bt)=>`${bt?"L":"M"}${$(_).toFixed(4)} ${f(b).toFixed(4)}`).join(""),yt=Array.from({length:ft+1},(i,_)=>{let b=c*(g/c)**(_/ft);return{interest:b,left:n.fees-n.opening-b*s*n.funds}}),D=({interest:i,left:_,channels:b})=>`At ${P(i)}: ${ot(Q(_,d))} left, with ${X(b,"channel")}`,$t=i=>x`
    <line class="rule ${i===0?"zero":""}" x2="100%" y1=${u(f(i))} y2=${u(f(i))} />
    <text x="-8" y=${u(f(i))} dy="4" text-anchor="end">${O(i,d,y/C(d).scale<1e5?m:J)}</text>`,G=o>=c&&o<=g&&f(t.left)>=0&&f(t.left)<=1;return l`<div class="chart">
      <svg class="plot" role="img" aria-label="What is left at each interest rate. ${a.map(D).join(". ")}.">
        ${A.map($t)}
        ${B.map(i=>x`<text x=${u($(i))} y="100%" dy="18" text-anchor="middle">${P(i)}</text>`)}
        <svg class="clipped">${st(x`<path class="all" d=${q(yt)} /><path class="found" d=${q(a)} />`)}</svg>
        ${a.filter(({left:i})=>i>=N).map(i=>x`<circle class="point" cx=${u($(i.interest))} cy=${u(f(i.left))} r="3"><title>${D(i)}</title></circle>`)}
        ${G?x`<circle class="here" cx=${u($(o))} cy=${u(f(t.left))} r="5" />`:h}
      </svg>
    </div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${T}</li>
      ${G?l`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>`:h}
    </ul>`}var St=2e4,M=class extends pt{static{this.styles=[E,rt,gt,w`
      :host { container-type: inline-size; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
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
    `]}disconnectedCallback(){super.disconnectedCallback(),this.running&&(this.tried=void 0),this.stop()}willUpdate(){super.willUpdate();let{shown:r,status:e}=this.store;this.running&&this.running.shown!==r&&this.stop(),this.isConnected&&e!=="solving"&&!this.stale&&this.tried!==r&&r&&r.accepted.length<=St&&this.trace()}render(){let{stated:r,error:e}=this.result??{};if(!r)return e?l`<p class="notice error">${e}</p>`:h;let{name:t}=C(r.prepared),n=l`<figure>
      <figcaption>What is left${t?`, in ${t},`:""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`;return l`<div class="stack" aria-busy=${this.stale}>
      <div><h2>${at(r)}</h2><p class="caveat muted">${dt(r)}</p></div>
      <div class="both">${this.accounts(r)}${r.statement.years?n:h}</div>
      <ds-channel-table .stated=${r}></ds-channel-table>
    </div>`}accounts(r){let e=this.result?.shown.funding.cost.total??0;return l`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${T}</th></tr></thead>
        <tbody>
          ${it(r).map(({label:t,figures:n,sum:s})=>l`<tr class=${s?"sum":""}>
              <th scope="row">${t}</th>${n.map(o=>l`<td class="number">${o}</td>`)}</tr>`)}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${nt(e,r.summary)}.</p>
    </div>`}chart(){let{curve:r,running:e,store:t}=this,n=r?.shown===t.shown;if(n&&r?.error)return l`<p class="notice error">${r.error}</p>`;let s=e!==void 0||t.status==="solving"||this.stale;return r?.points&&(n||s&&t.hasPaymentsOf(r.shown.prepared))?l`<div class=${n?"":"stale"}>${vt(r.stated,r.points)}</div>`:e?K("Trying other rates",e.fraction,()=>this.stop()):s?h:l`<p><button @click=${()=>this.trace()}>Try other rates</button></p>`}async trace(){let{shown:r,stated:e}=this.result??{};if(!r||!e?.statement.years)return;let t=new AbortController;[this.tried,this.running]=[r,{shown:r,control:t}];let n=o=>{this.running={shown:r,control:t,fraction:o}},s=await Z("rateCurve",[r.prepared,r.solution.parent,r.accepted],{signal:t.signal,report:n}).then(o=>({points:o}),o=>({error:o.message}));t.signal.aborted||([this.curve,this.running]=[{shown:r,stated:e,...s},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};v([S()],M.prototype,"curve",2),v([S()],M.prototype,"running",2);j("ds-statement",M);var ne=d=>l`<ds-statement .store=${d}></ds-statement>`;export{ne as panel};
