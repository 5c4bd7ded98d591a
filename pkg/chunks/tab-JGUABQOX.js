import{a as ut,b as ft,d as M,e as gt,f as vt,h as bt,i as wt,k as yt,l as N,n as $t,o as xt,p as St,q as E,r as kt}from"./chunk-6D6NFNQT.js";import{a as ct,b as dt}from"./chunk-VB2UCZ25.js";import{a as ot,c as it,d as lt}from"./chunk-2MFDJQXR.js";import{a as pt,b as mt}from"./chunk-NZB4NWKZ.js";import"./chunk-QBDH6COH.js";import{a as rt,d as st}from"./chunk-R3JXPOWZ.js";import{b as nt}from"./chunk-UFCWBV5O.js";import"./chunk-BV4FLDSY.js";import{a as tt}from"./chunk-YJNZBWFQ.js";import{Da as X,Fa as Z,J as G,Ja as Y,L as g,Lb as at,M as K,O as A,P as T,Qa as j,R,S as P,V as W,W as J,c as v,cc as ht,d as f,e as o,f as S,g as h,h as q,j as H,k,r as V,sa as Q,sb as et}from"./chunk-JNKUXR52.js";function At(i,p){let[{node:t,costs_chosen:e},r]=[i.statement,M(i)],n=e?"fees_at_invented_prices":"fees",d=t?["peer_funds","your_funds"]:["funds_a","funds_b"],s=[["in","volume_in"],["out","volume_out"],["net","net"],[n,"fees"],[t?"least_local":"funds_b","funds_b"],[t?"least_remote":"funds_a","funds_a"],["first","first"],["last","last"],["yield","yield"]],c=["channel","a","b","open","payments","accepted","volume",n,...d,"yield","left_out"];return st([[...c,...s.map(([a])=>`carried_${a}`)],...p.map(a=>{let{a:l,b:u,open:B,payments:y,accepted:$,volume:w,fees:_,funds_a:O,funds_b:U}=a;return[G(r(a)),l,u,B,y,$,w,_,O,U,a.yield,E(a,i),...s.map(([,C])=>a.carried[C])]})])}var L=15,D="Channel",{compare:zt}=new Intl.Collator("en",{numeric:!0}),b=class extends q{constructor(){super(...arguments);this.order={heading:"Fees",descending:!0};this.page=0;this.sorted=[]}static{this.styles=[j,f`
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
    `]}willUpdate(t){if(!t.has("stated")&&!t.has("order"))return;let{stated:e,order:r}=this;[this.table,this.name]=[this.tabulate(e),M(e)];let n=this.table.columns.find(({heading:s})=>s===r.heading),d=(s,c)=>n?n.value(s)-n.value(c):zt(this.name(s),this.name(c));this.sorted=this.table.channels.toSorted((s,c)=>r.descending?d(c,s):d(s,c)),(t.has("order")||this.page*L>=this.sorted.length)&&(this.page=0)}render(){let{stated:t,sorted:e,page:r}=this,{title:n,columns:d,note:s}=this.table,[c,a]=[r*L,Math.min((r+1)*L,e.length)],l=o`<span class="small muted">${g(c+1)} to ${g(a)} of ${g(e.length)}</span>
      ${Y("Previous channels",V.left,()=>this.page--,r>0)}
      ${Y("Next channels",V.right,()=>this.page++,a<e.length)}`;return o`<div class="row top">
        <h3>${n}</h3>
        <div class="row">
          ${e.length>L?l:h}
          <button @click=${()=>rt("statement.csv",At(t,e))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label=${n}><table>
        <thead><tr>${[D,...d.map(({heading:u})=>u)].map(u=>this.heading(u))}</tr></thead>
        <tbody>${e.slice(c,a).map(u=>this.row(u))}</tbody>
      </table></div>
      <p class="small muted">${s}</p>`}heading(t){let{descending:e}=this.order,r=t===this.order.heading;return o`<th class=${t===D?"":"number"} aria-sort=${r?e?"descending":"ascending":h}>
      <button @click=${()=>{this.order={heading:t,descending:r?!e:t!==D}}}>${t}<span aria-hidden="true" ?hidden=${!r}>${e?"\u2193":"\u2191"}</span></button>
    </th>`}row(t){let[{columns:e},r]=[this.table,this.table.excuse(t)];return o`<tr class=${r?"muted":""}>
      <th scope="row">${this.name(t)}</th>
      ${(r?e.slice(0,1):e).map(({text:n})=>o`<td class="number">${n(t)}</td>`)}
      ${r?o`<td class="why muted" colspan=${e.length-1}><p>${r}</p></td>`:h}
    </tr>`}};v([H({attribute:!1})],b.prototype,"stated",2),v([H({attribute:!1})],b.prototype,"tabulate",2),v([k()],b.prototype,"order",2),v([k()],b.prototype,"page",2);X("ds-channel-table",b);function _t(i){let p=t=>t===void 0?"\u2013":A(t);return{heading:"Yield a year",value:t=>i(t)??-1,text:t=>p(i(t))}}function Ct({prepared:i,statement:p,summary:t}){let{name:e}=T(i);return p.costs_chosen&&!t.own_fees?[`${e?`Volume and balances are in ${e}. `:""}Fees and yields are invented.`]:e?[`Amounts are in ${e}.`]:[]}function Tt(i){let{prepared:p,statement:t}=i,e=s=>R(s,p,K),r=(s,c,a=e)=>({heading:s,value:({carried:l})=>l[c]??0,text:({carried:l})=>a(l[c]??0)}),n=s=>s===0?"even":`${s<0?"drains":"fills"} ${e(Math.abs(s))}`,d=[r("First","first",W),r("Last","last",W)];return{title:"Each channel",columns:[r("Forwards","payments",g),r("Fees","fees",s=>R(s,p)),...t.years?[_t(({carried:s})=>s.yield)]:[],r("Inbound","volume_in"),r("Outbound","volume_out"),r("Net","net",n),r("Least local","funds_b"),r("Least remote","funds_a"),...p.traffic.time?d:[]],channels:t.channels.toSorted((s,c)=>c.carried.fees-s.carried.fees||c.payments-s.payments),excuse:({payments:s})=>s===0?"No forward came in or went out by it":"",note:[...Ct(i),"A forward counts in its inbound and its outbound channel, and each gets half of its fee.",...t.years?["Yield is those fees over the least local and remote balance together, for the channel\u2019s own time: from its first forward to its last, but at least 30 days, or the whole period if that is shorter."]:[]].join(" ")}}function Rt(i){let{prepared:p,statement:t}=i,{node:e,years:r,channels:n}=t,d=ut(i),s=(a,l)=>({heading:a,value:u=>u[l],text:u=>u.accepted>0?R(u[l],p):"\u2013"}),c=({left_out:a})=>a?.fees??0;return{title:e?"Each channel in this plan":"Each channel",columns:[{heading:e?"Forwards":"Payments",value:({accepted:a,payments:l})=>a+l/(l+1),text:({accepted:a,payments:l})=>`${g(a)} of ${g(l)}`},s("Volume","volume"),s("Fees","fees"),...e?[s("Local","funds_b"),s("Remote","funds_a")]:[s("First\u2019s funds","funds_a"),s("Second\u2019s","funds_b")],...r?[_t(a=>a.yield)]:[]],channels:n.toSorted((a,l)=>l.fees-a.fees||l.accepted-a.accepted||c(l)-c(a)),excuse:a=>E(a,i),note:[...Ct(i),"Balances are each end\u2019s at the start.",`A ${d}\u2019s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.`,...r?["Yield is that share over both ends\u2019 funds, for the time that the channel is charged."]:[],...n.some(({left_out:a})=>a)?[`A reason for leaving one out counts its ${d}s\u2019 whole fees.`]:[]].join(" ")}}var Pt=f`
  .drifts { display: grid; grid-template-columns: fit-content(45%) minmax(0, 1fr) auto; gap: 2px 12px; align-items: center; align-content: start; }
  .drifts p { grid-column: 1 / -1; padding: 4px 0 2px; }
  .drifts span + p { margin-top: 8px; }
  .drifts .name { overflow-wrap: anywhere; }
  .drifts i { display: block; min-width: 2px; height: 8px; border-radius: 2px; forced-color-adjust: none; }
  .drains { background: var(--ds-own); }
  .fills { background: var(--ds-other); }
`;function Ht(i){let{drains:p,fills:t}=bt(i),e=Math.max(...[p,t].map(n=>n?.leading[0].amount??0)),r=(n,d,{sentence:s,leading:c})=>o`<p>${s}</p>
    ${c.map(({name:a,amount:l})=>o`<span class="name muted">${a}</span>
        <i class=${n} ${et({width:it(l/e)})}></i>
        <span class="number">${d}${P(l,i.prepared,e)}</span>`)}`;return o`<div class="drifts">
    ${p?r("drains","\u2212",p):o`<p>Every channel ends with the balances that it began with.</p>`}
    ${t?r("fills","+",t):h}
  </div>`}function jt(i){return o`<div><h2>${gt(i)}</h2><p class="caveat muted">${wt(i)}</p></div>
    <div class="both">
      <table aria-label="Your node">
        ${vt(i).map(({label:p,figure:t})=>o`<tr><th scope="row">${p}</th><td class="number">${t}</td></tr>`)}
      </table>
      ${Ht(i)}
    </div>
    <ds-channel-table .stated=${i} .tabulate=${Tt}></ds-channel-table>`}function Mt(i,p){return Math.max(...i.map(({interest:t,left:e,fund_years:r})=>e-(p-t)*r))}var Et=f`
  .chart { padding: 14px 18px 26px 52px; }
  .chart svg.plot { height: 190px; }
  .plot svg.clipped { overflow: hidden; }
  .found, .all { fill: none; stroke-width: 2; stroke-linejoin: round; }
  .found { stroke: var(--ds-accept); }
  .all { stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 5 4; }
  .point { fill: var(--ds-accept); }
  .here { fill: var(--ds-paper); stroke: var(--ds-ink); stroke-width: 2; }
`,Vt=.25,Nt=240;function Lt(i,p){let{prepared:t,statement:e}=i,{plan:r,carry_all:n,interest:d=0}=e,s=p.filter(m=>m.interest>0),c=Math.max(0,...s.map(({left:m})=>m));if(s.length<2||c===0)return o`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;let[a,l]=[s[0].interest,s[s.length-1].interest],u=pt(0,c,3),B=mt(a,l,l/a<200?[1,3]:[1],5),y=u[u.length-1],$=-Vt*y,w=new dt({ticks:B,range:[a,l],place:Math.log,format:A},{...ct(u,t),range:[$,y]}),_=m=>{let z=Array.from({length:Nt+1},(x,Ut)=>a*(l/a)**(Ut/Nt));return w.through(z.map(x=>[x,m(x)]))},O=_(m=>n.fees-n.opening-m*(n.fund_years??0)),U=_(m=>Mt(s,m)),C=({interest:m,left:z,channels:x})=>`At ${A(m)}: ${ft(P(z,t))} left, with ${J(x,"channel")}`,I=d>=a&&d<=l&&r.left>=$&&r.left<=y,Bt=m=>w.at([m.interest,m.left],S`<circle class="point" r="3"><title>${C(m)}</title></circle>`),Ot=S`<svg class="clipped">${lt(S`<path class="all" d=${O} /><path class="found" d=${U} />`)}</svg>
    ${s.filter(({left:m})=>m>=$).map(Bt)}
    ${I?w.at([d,r.left],S`<circle class="here" r="5" />`):h}`;return o`<div class="chart">${w.render(`What is left at each interest rate. ${s.map(C).join(". ")}.`,Ot,{floor:0})}</div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${N(i)}</li>
      ${I?o`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>`:h}
    </ul>`}var Wt=2e4,Ft="Trying other rates",F=class extends kt{constructor(){super(...arguments);this.tracing=new tt(this)}static{this.styles=[j,ot,Et,Pt,f`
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
      figure > p, figure > .working, table + p { margin-top: 8px; }
      .stale svg.plot { opacity: 0.4; }
      @container (width < 720px) { .both { grid-template-columns: minmax(0, 1fr); } figure { min-height: 0; } }
    `]}willUpdate(){super.willUpdate();let{shown:t,status:e}=this.store;this.stale&&this.tracing.cancel(),!(!t||this.stale||e==="solving"||!this.isConnected)&&this.tracing.follow([t],Ft,async r=>{!at(t)&&t.accepted.length<=Wt&&await this.trace(r)})}renderStatement(t,e){let{node:r}=t.statement;return o`<div class="stack awaited" aria-busy=${this.stale}>
      ${r?jt(t):h}
      <div class="plan ${r?"second":""}" tabindex="-1">${e?this.offer():this.planHead(t)}</div>
      ${e?h:this.plan(t)}
    </div>`}offer(){let{store:t}=this,e=()=>{this.renderRoot.querySelector(".plan")?.focus({preventScroll:!0}),t.update({method:"best"})};return o`<h2>What else could it have done?</h2>
      <p class="caveat muted">A plan that knows every forward in advance shows which were worth their funds. A backtest runs a policy that sees only the past.</p>
      <div class="row ways">
        ${t.shows("method")?o`<button @click=${e}>Plan it, with foresight</button>`:h}${this.backtest()}
      </div>`}backtest(){let t=()=>nt(this,this.store);return this.store.shows("hindsight")?o`<button @click=${t}>Backtest it, without foresight</button>`:h}planHead(t){let[e,r]=yt(t);return o`<h2>${e}</h2>${r?o`<p class="caveat">${r}</p>`:h}
      <p class="caveat muted">${St(t)}</p><div class="row ways">${this.backtest()}</div>`}plan(t){let{name:e}=T(t.prepared),r=o`<figure>
      <figcaption>What is left${e?`, in ${e},`:""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`;return o`<div class="both">${this.accounts(t)}${t.statement.years?r:h}</div>
      <ds-channel-table .stated=${t} .tabulate=${Rt}></ds-channel-table>`}accounts(t){let e=this.result?.shown.record.cost.total??0;return o`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${N(t)}</th></tr></thead>
        <tbody>
          ${$t(t).map(({label:r,figures:n,sum:d})=>o`<tr class=${d?"sum":""}>
              <th scope="row">${r}</th>${n.map(s=>o`<td class="number">${s}</td>`)}</tr>`)}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${ht(e,t.summary)}. ${xt(t)}</p>
    </div>`}chart(){let{curve:t,tracing:e,store:r}=this,n=t?.shown===r.shown;if(n&&t?.error)return o`<p class="notice error">${t.error}</p>`;let d=e.busy||r.status==="solving"||this.stale;return t?.points&&(n||d&&r.hasPaymentsOf(t.shown.prepared))?o`<div class=${n?"":"stale"}>${Lt(t.stated,t.points)}</div>`:e.busy?e.status():d?h:o`<p><button @click=${()=>e.start(Ft,c=>this.trace(c))}>Try other rates</button></p>`}async trace(t){let{shown:e,stated:r}=this.result??{};if(!e||!r?.statement.years)return;let n={signal:t,report:this.tracing.progress},d=await Q("rateCurve",[e.prepared,e.solution.network,e.accepted],n).then(s=>({points:s}),s=>({error:s.message}));t.aborted||(this.curve={shown:e,stated:r,...d})}};v([k()],F.prototype,"curve",2);var De=Z("ds-statement",F);export{De as panel};
