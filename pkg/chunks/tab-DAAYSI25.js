import{a as z,b as ht,c as ut,e as O,f as ft,g as gt,i as vt,j as bt,k as yt,l as $t,m as U,o as wt,p as xt,q as St,r as H,s as kt}from"./chunk-22UFCPN3.js";import"./chunk-GW32S5YT.js";import{b as mt}from"./chunk-Q4P2UGYI.js";import"./chunk-GGE7MUUY.js";import{b as q}from"./chunk-KI6JMB5L.js";import{a as dt,b as ct}from"./chunk-NZB4NWKZ.js";import{a as it,c as f,d as lt}from"./chunk-OOTFWLSZ.js";import{a as st,d as at}from"./chunk-Y2X6KXVL.js";import{a as pt}from"./chunk-HHJ4KOYO.js";import{c as ot}from"./chunk-FMFZME23.js";import"./chunk-RIHKCUCD.js";import"./chunk-I4NNXOM3.js";import"./chunk-2QD7WJCN.js";import"./chunk-KKHUIO4S.js";import{b as K,f as rt}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as I,b as k,d as F,e as B}from"./chunk-L4J6OOCQ.js";import{f as nt}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{c as tt,d as v,e as E,g as T,h as C,j as _,k as L,n as G,o as et}from"./chunk-EHWQF2GE.js";import{c as b,e as y,h as o,i as S,k as h,n as Z}from"./chunk-4EBIK6PN.js";function Ct(i,t){let[{node:e,costs_chosen:r},n]=[i.statement,O(i)],l=r?"fees_at_invented_prices":"fees",p=e?["peer_funds","your_funds"]:["funds_a","funds_b"],s=[["in","volume_in"],["out","volume_out"],["net","net"],[l,"fees"],[e?"least_local":"funds_b","funds_b"],[e?"least_remote":"funds_a","funds_a"],["first","first"],["last","last"],["yield","yield"]],m=["channel","a","b","open","payments","accepted","volume",l,...p,"yield","left_out"];return at([[...m,...s.map(([a])=>`carried_${a}`)],...t.map(a=>{let{a:c,b:u,open:W,payments:w,accepted:P,volume:x,fees:g,funds_a:Y,funds_b:j}=a;return[tt(n(a)),c,u,W,w,P,x,g,Y,j,a.yield,H(a,i),...s.map(([,D])=>a.carried[D])]})])}var V=15,J="Channel",{compare:zt}=new Intl.Collator("en",{numeric:!0}),$=class extends Z{constructor(){super(...arguments);this.order={heading:"Fees",descending:!0};this.page=0;this.sorted=[]}static{this.styles=[B,y`
      .top { justify-content: space-between; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .scroll { margin: 4px 0 8px; overflow-x: auto; scrollbar-width: thin; }
      table { font-size: 13px; }
      th, td { padding: 6px; border-color: var(--ds-wash); vertical-align: baseline; }
      tr > :first-child { position: sticky; left: 0; padding-left: 0; background: var(--ds-paper); }
      thead th { padding-block: 0; border-color: var(--ds-line); }
      thead button { min-height: 30px; padding: 0; border: 0; gap: 3px; background: none !important; font-size: 12px; white-space: normal; text-align: inherit; outline-offset: -2px; }
      [aria-sort] { color: var(--ds-ink); }
      tbody th { min-width: 9em; font-weight: 400; overflow-wrap: anywhere; }
      td.number { white-space: nowrap; }
      td.why { padding-left: 24px; }
      @container (width < 560px) {
        tbody th { min-width: 7.5em; }
        td.why { padding-left: 8px; font-size: 12px; }
        td.why p { max-width: calc(100cqw - 16em); min-width: 8em; }
      }
    `]}willUpdate(e){if(!e.has("stated")&&!e.has("order"))return;let{stated:r,order:n}=this;[this.table,this.name]=[this.tabulate(r),O(r)];let l=this.table.columns.find(({heading:s})=>s===n.heading),p=(s,m)=>l?l.value(s)-l.value(m):zt(this.name(s),this.name(m));this.sorted=this.table.channels.toSorted((s,m)=>n.descending?p(m,s):p(s,m)),(e.has("order")||this.page*V>=this.sorted.length)&&(this.page=0)}render(){let{stated:e,sorted:r,page:n}=this,{title:l,columns:p,note:s}=this.table,[m,a]=[n*V,Math.min((n+1)*V,r.length)],c=o`<span class="small muted">${v(m+1)} to ${v(a)} of ${v(r.length)}</span>
      ${K("Previous channels",q.left,()=>this.page--,n>0)}
      ${K("Next channels",q.right,()=>this.page++,a<r.length)}`;return o`<div class="row top">
        <h3>${l}</h3>
        <div class="row">
          ${r.length>V?c:h}
          <button @click=${()=>st("statement.csv",Ct(e,r))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${l}><table>
        <thead><tr>${[J,...p.map(({heading:u})=>u)].map(u=>this.heading(u))}</tr></thead>
        <tbody>${r.slice(m,a).map(u=>this.row(u))}</tbody>
      </table></div>
      <p class="small muted">${s}</p>`}heading(e){let{descending:r}=this.order,n=e===this.order.heading;return o`<th class=${e===J?"":"number"} aria-sort=${n?r?"descending":"ascending":h}>
      <button @click=${()=>{this.order={heading:e,descending:n?!r:e!==J}}}>${e}<span aria-hidden="true" ?hidden=${!n}>${r?"\u2193":"\u2191"}</span></button>
    </th>`}row(e){let[{columns:r},n]=[this.table,this.table.excuse(e)];return o`<tr class=${n?"muted":""}>
      <th scope="row">${this.name(e)}</th>
      ${(n?r.slice(0,1):r).map(({text:l})=>o`<td class="number">${l(e)}</td>`)}
      ${n?o`<td class="why muted" colspan=${r.length-1}><p>${n}</p></td>`:h}
    </tr>`}};b([I({attribute:!1})],$.prototype,"stated",2),b([I({attribute:!1})],$.prototype,"tabulate",2),b([k()],$.prototype,"order",2),b([k()],$.prototype,"page",2);F("ds-channel-table",$);function _t(i){let t=e=>e===void 0?"\u2013":T(e);return{heading:"Yield a year",value:e=>i(e)??-1,text:e=>t(i(e))}}function At({prepared:i,statement:t,summary:e}){let{name:r}=C(i);return t.costs_chosen&&!e.own_fees?[`${r?`Volume and balances are in ${r}. `:""}Fees and yields are invented.`]:r?[`Amounts are in ${r}.`]:[]}function Tt(i){let{prepared:t,statement:e}=i,r=s=>_(s,t,E),n=(s,m,a=r)=>({heading:s,value:({carried:c})=>c[m]??0,text:({carried:c})=>a(c[m]??0)}),l=s=>s===0?"even":`${s<0?"drains":"fills"} ${r(Math.abs(s))}`,p=[n("First","first",G),n("Last","last",G)];return{title:"Each channel",columns:[n("Forwards","payments",v),n("Fees","fees",s=>_(s,t)),...e.years?[_t(({carried:s})=>s.yield)]:[],n("Inbound","volume_in"),n("Outbound","volume_out"),n("Net","net",l),n("Least local","funds_b"),n("Least remote","funds_a"),...t.traffic.time?p:[]],channels:e.channels.toSorted((s,m)=>m.carried.fees-s.carried.fees||m.payments-s.payments),excuse:({payments:s})=>s===0?"No forward came in or went out by it":"",note:[...At(i),"A forward counts in its inbound and its outbound channel, and each gets half of its fee.",...e.years?["Yield is those fees over the least local and remote balance together, for the channel\u2019s own time: from its first forward to its last, but at least 30 days, or the whole period if that is shorter."]:[]].join(" ")}}function Rt(i){let{prepared:t,statement:e}=i,{node:r,years:n,channels:l}=e,p=ht(i),s=(a,c)=>({heading:a,value:u=>u[c],text:u=>u.accepted>0?_(u[c],t):"\u2013"}),m=({left_out:a})=>a?.fees??0;return{title:r?"Each channel in this plan":"Each channel",columns:[{heading:r?"Forwards":"Payments",value:({accepted:a,payments:c})=>a+c/(c+1),text:({accepted:a,payments:c})=>`${v(a)} of ${v(c)}`},s("Volume","volume"),s("Fees","fees"),...r?[s("Local","funds_b"),s("Remote","funds_a")]:[s("First\u2019s funds","funds_a"),s("Second\u2019s","funds_b")],...n?[_t(a=>a.yield)]:[]],channels:l.toSorted((a,c)=>c.fees-a.fees||c.accepted-a.accepted||m(c)-m(a)),excuse:a=>H(a,i),note:[...At(i),"Balances are each end\u2019s at the start.",`A ${p}\u2019s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.`,...n?["Yield is that share over both ends\u2019 funds, for the time that the channel is charged."]:[],...l.some(({left_out:a})=>a)?[`A reason for leaving one out counts its ${p}s\u2019 whole fees.`]:[]].join(" ")}}var Pt=y`
  .drifts { display: grid; grid-template-columns: fit-content(45%) minmax(0, 1fr) auto; gap: 2px 12px; align-items: center; align-content: start; }
  .drifts p { grid-column: 1 / -1; padding: 4px 0 2px; }
  .drifts span + p { margin-top: 8px; }
  .drifts .name { overflow-wrap: anywhere; }
  .drifts i { display: block; min-width: 2px; height: 8px; border-radius: 2px; forced-color-adjust: none; }
  .drains { background: var(--ds-own); }
  .fills { background: var(--ds-other); }
`;function Ot(i){let{drains:t,fills:e}=vt(i),r=Math.max(...[t,e].map(l=>l?.leading[0].amount??0)),n=(l,p,{sentence:s,leading:m})=>o`<p>${s}</p>
    ${m.map(({name:a,amount:c})=>o`<span class="name muted">${a}</span>
        <i class=${l} ${pt({width:f(c/r)})}></i>
        <span class="number">${p}${L(c,i.prepared,r)}</span>`)}`;return o`<div class="drifts">
    ${t?n("drains","\u2212",t):o`<p>Every channel ends with the balances that it began with.</p>`}
    ${e?n("fills","+",e):h}
  </div>`}function jt(i){return o`<div><h2>${ft(i)}</h2><p class="caveat muted">${bt(i)}</p></div>
    <div class="both">
      <table aria-label="Your node">
        ${gt(i).map(({label:t,figure:e})=>o`<tr><th scope="row">${t}</th><td class="number">${e}</td></tr>`)}
      </table>
      ${Ot(i)}
    </div>
    <ds-channel-table .stated=${i} .tabulate=${Tt}></ds-channel-table>`}function Mt(i,t){return Math.max(...i.map(({interest:e,left:r,fund_years:n})=>r-(t-e)*n))}var Et=y`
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
`,Ut=.25,Nt=240;function Lt(i,t){let{prepared:e,statement:r}=i,{plan:n,carry_all:l,interest:p=0}=r,s=t.filter(d=>d.interest>0),m=Math.max(0,...s.map(({left:d})=>d));if(s.length<2||m===0)return o`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;let[a,c]=[s[0].interest,s[s.length-1].interest],u=dt(0,m,3),W=ct(a,c,c/a<200?[1,3]:[1],5),w=u[u.length-1],P=-Ut*w,x=d=>Math.log(d/a)/Math.log(c/a),g=d=>Math.min((w-d)/(w-P),10),Y=d=>d.map(({interest:M,left:A},N)=>`${N?"L":"M"}${x(M).toFixed(4)} ${g(A).toFixed(4)}`).join(""),j=d=>Y(Array.from({length:Nt+1},(M,A)=>{let N=a*(c/a)**(A/Nt);return{interest:N,left:d(N)}})),D=j(d=>l.fees-l.opening-d*(l.fund_years??0)),Ft=j(d=>Mt(s,d)),Q=({interest:d,left:M,channels:A})=>`At ${T(d)}: ${ut(L(M,e))} left, with ${et(A,"channel")}`,Bt=d=>S`
    <line class="rule ${d===0?"zero":""}" x2="100%" y1=${f(g(d))} y2=${f(g(d))} />
    <text x="-8" y=${f(g(d))} dy="4" text-anchor="end">${_(d,e,w/C(e).scale<1e5?v:E)}</text>`,X=p>=a&&p<=c&&g(n.left)>=0&&g(n.left)<=1;return o`<div class="chart">
      <svg class="plot" role="img" aria-label="What is left at each interest rate. ${s.map(Q).join(". ")}.">
        ${u.map(Bt)}
        ${W.map(d=>S`<text x=${f(x(d))} y="100%" dy="18" text-anchor="middle">${T(d)}</text>`)}
        <svg class="clipped">${lt(S`<path class="all" d=${D} /><path class="found" d=${Ft} />`)}</svg>
        ${s.filter(({left:d})=>d>=P).map(d=>S`<circle class="point" cx=${f(x(d.interest))} cy=${f(g(d.left))} r="3"><title>${Q(d)}</title></circle>`)}
        ${X?S`<circle class="here" cx=${f(x(p))} cy=${f(g(n.left))} r="5" />`:h}
      </svg>
    </div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${U(i)}</li>
      ${X?o`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>`:h}
    </ul>`}var Ht=2e4,R=class extends kt{static{this.styles=[B,it,Et,Pt,y`
      :host { container-type: inline-size; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
      .ways { margin-top: 10px; }
      .plan { outline: none; }
      .second { padding-top: 20px; border-top: 1px solid var(--ds-line); }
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
    `]}disconnectedCallback(){super.disconnectedCallback(),this.running&&(this.tried=void 0),this.stop()}willUpdate(){super.willUpdate();let{shown:t,status:e}=this.store;this.running&&this.running.shown!==t&&this.stop();let r=this.isConnected&&e!=="solving"&&!this.stale&&this.tried!==t,n=this.result?.stated&&!z(this.result.stated);r&&n&&t&&t.accepted.length<=Ht&&this.trace()}render(){let{stated:t,error:e}=this.result??{};if(!t)return e?o`<p class="notice error">${e}</p>`:h;let{node:r}=t.statement;return o`<div class="stack" aria-busy=${this.stale}>
      ${r?jt(t):h}
      <div class="plan ${r?"second":""}" tabindex="-1">${z(t)?this.offer():this.planHead(t)}</div>
      ${z(t)?h:this.plan(t)}
    </div>`}offer(){let{store:t}=this,e=()=>{this.renderRoot.querySelector(".plan")?.focus({preventScroll:!0}),t.update({method:"best"})};return o`<h2>What else could it have done?</h2>
      <p class="caveat muted">A plan that knows every forward in advance shows which were worth their funds. A backtest runs a policy that sees only the past.</p>
      <div class="row ways">
        ${t.shows("method")?o`<button @click=${e}>Plan it, with foresight</button>`:h}${this.backtest()}
      </div>`}backtest(){let t=()=>ot(this,this.store);return this.store.shows("hindsight")?o`<button @click=${t}>Backtest it, without foresight</button>`:h}planHead(t){let[e,r]=t.statement.node?[yt(t)]:$t(t);return o`<h2>${e}</h2>${r?o`<p class="caveat">${r}</p>`:h}
      <p class="caveat muted">${St(t)}</p><div class="row ways">${this.backtest()}</div>`}plan(t){let{name:e}=C(t.prepared),r=o`<figure>
      <figcaption>What is left${e?`, in ${e},`:""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`;return o`<div class="both">${this.accounts(t)}${t.statement.years?r:h}</div>
      <ds-channel-table .stated=${t} .tabulate=${Rt}></ds-channel-table>`}accounts(t){let e=this.result?.shown.funding.cost.total??0;return o`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${U(t)}</th></tr></thead>
        <tbody>
          ${wt(t).map(({label:r,figures:n,sum:l})=>o`<tr class=${l?"sum":""}>
              <th scope="row">${r}</th>${n.map(p=>o`<td class="number">${p}</td>`)}</tr>`)}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${mt(e,t.summary)}. ${xt(t)}</p>
    </div>`}chart(){let{curve:t,running:e,store:r}=this,n=t?.shown===r.shown;if(n&&t?.error)return o`<p class="notice error">${t.error}</p>`;let l=e!==void 0||r.status==="solving"||this.stale;return t?.points&&(n||l&&r.hasPaymentsOf(t.shown.prepared))?o`<div class=${n?"":"stale"}>${Lt(t.stated,t.points)}</div>`:e?rt("Trying other rates",e.fraction,()=>this.stop()):l?h:o`<p><button @click=${()=>this.trace()}>Try other rates</button></p>`}async trace(){let{shown:t,stated:e}=this.result??{};if(!t||!e?.statement.years)return;let r=new AbortController;[this.tried,this.running]=[t,{shown:t,control:r}];let n=p=>{this.running={shown:t,control:r,fraction:p}},l=await nt("rateCurve",[t.prepared,t.solution.parent,t.accepted],{signal:r.signal,report:n}).then(p=>({points:p}),p=>({error:p.message}));r.signal.aborted||([this.curve,this.running]=[{shown:t,stated:e,...l},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};b([k()],R.prototype,"curve",2),b([k()],R.prototype,"running",2);F("ds-statement",R);var Ve=i=>o`<ds-statement .store=${i}></ds-statement>`;export{Ve as panel};
