import{a as ot,b as at,c as F,e as it,g as lt,h as U,i as ct}from"./chunk-GPXDG5SF.js";import{a as rt,c as u,d as nt}from"./chunk-4T4GBJIE.js";import{b as st}from"./chunk-BM4ZDV3X.js";import{a as tt}from"./chunk-6XZB2XJT.js";import{a as et}from"./chunk-XORXRY3M.js";import"./chunk-L4KL355Z.js";import"./chunk-IKGJQGGS.js";import{a as L}from"./chunk-IDIAFPOD.js";import{b as V,f as q}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{g as Z}from"./chunk-JYU2U6HD.js";import{a as m,b as J,d as P,e as k,g as T,h as Q,l as X}from"./chunk-4TAPGD32.js";import{a as K,b as C,d as E,e as O}from"./chunk-S7VJV7FT.js";import{c as v,e as x,h as c,i as S,k as h,n as I}from"./chunk-N7GCSWTF.js";function z({packed:{settings:{labels:a}}},e){return a&&Object.hasOwn(a,e)&&a[e]||e}function R({a,b:e},r){return r.statement.node?z(r,a):`${z(r,a)} \u2013 ${z(r,e)}`}function Y({packed:a,statement:{node:e,years:r}}){let t=(n,i)=>({heading:n,value:s=>s[i],text:s=>s.accepted>0?T(s[i],a):"\u2013"}),o={heading:"Yield a year",value:n=>n.yield??-1,text:n=>n.yield===void 0?"\u2013":P(n.yield)};return[{heading:"Payments",value:({accepted:n,payments:i})=>n+i/(i+1),text:({accepted:n,payments:i})=>`${m(n)} of ${m(i)}`},t("Volume","volume"),t("Fees","fees"),...e?[t("Your funds","funds_b"),t("The peer\u2019s","funds_a")]:[t("First\u2019s funds","funds_a"),t("Second\u2019s","funds_b")],...r?[o]:[]]}function dt({statement:a}){let e=({left_out:r})=>r?.fees??0;return a.channels.toSorted((r,t)=>t.fees-r.fees||t.accepted-r.accepted||e(t)-e(r))}function pt({packed:a,summary:e,statement:{years:r}}){let{name:t}=k(a);return[...t?[e.costs_chosen?`Volume and funds are in ${t}.`:`Amounts are in ${t}.`]:[],"Funds are each end\u2019s at the start.","A payment\u2019s fee is split evenly among the channels that it crosses, so a channel may be worth more than its share.",...r?["Yield is that share over both ends\u2019 funds."]:[]].join(" ")}function ht(a,e){let{node:r}=a.statement,t=a.summary.costs_chosen?"fees_at_invented_prices":"fees";return tt([["channel","a","b","open","payments","accepted","volume",t,...r?["peer_funds","your_funds"]:["funds_a","funds_b"],"yield","left_out"],...e.map(n=>{let{a:i,b:s,open:d,payments:p,accepted:y,volume:$,fees:_,funds_a:M,funds_b:j}=n,b=[p,y,$,_,M,j,n.yield??""];return[R(n,a),i,s,d,...b,U(n,a)]})])}var B=15,W="Channel",{compare:$t}=new Intl.Collator("en",{numeric:!0}),A=class extends I{constructor(){super(...arguments);this.order={heading:"Fees",descending:!0};this.page=0;this.sorted=[]}static{this.styles=[O,x`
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
      td.why { min-width: 22em; padding-left: 24px; }
    `]}willUpdate(r){if(!r.has("stated")&&!r.has("order"))return;let{stated:t,order:o}=this,n=Y(t).find(({heading:s})=>s===o.heading),i=(s,d)=>n?n.value(s)-n.value(d):$t(R(s,t),R(d,t));this.sorted=dt(t).sort((s,d)=>o.descending?i(d,s):i(s,d)),(r.has("order")||this.page*B>=this.sorted.length)&&(this.page=0)}render(){let{stated:r,sorted:t,page:o}=this,n=Y(r),[i,s]=[o*B,Math.min((o+1)*B,t.length)],d=c`<span class="small muted">${m(i+1)} to ${m(s)} of ${m(t.length)}</span>
      ${V("Previous channels",L.left,()=>this.page--,o>0)}
      ${V("Next channels",L.right,()=>this.page++,s<t.length)}`;return c`<div class="row top">
        <h3>Each channel</h3>
        <div class="row">
          ${t.length>B?d:h}
          <button @click=${()=>et("statement.csv",ht(r,t))}>Save as CSV</button>
        </div>
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label="Each channel"><table>
        <thead><tr>${[W,...n.map(({heading:p})=>p)].map(p=>this.heading(p))}</tr></thead>
        <tbody>${t.slice(i,s).map(p=>this.row(p,n))}</tbody>
      </table></div>
      <p class="small muted">${pt(r)}</p>`}heading(r){let{descending:t}=this.order,o=r===this.order.heading;return c`<th class=${r===W?"":"number"} aria-sort=${o?t?"descending":"ascending":h}>
      <button @click=${()=>{this.order={heading:r,descending:o?!t:r!==W}}}>${r}<span aria-hidden="true" ?hidden=${!o}>${t?"\u2193":"\u2191"}</span></button>
    </th>`}row(r,t){let o=U(r,this.stated);return c`<tr class=${r.open?"":"muted"}>
      <th scope="row">${R(r,this.stated)}</th>
      ${(o?t.slice(0,1):t).map(({text:n})=>c`<td class="number">${n(r)}</td>`)}
      ${o?c`<td class="why muted" colspan=${t.length-1}>${o}</td>`:h}
    </tr>`}};v([K({attribute:!1})],A.prototype,"stated",2),v([C()],A.prototype,"order",2),v([C()],A.prototype,"page",2);E("ds-channel-table",A);var ut=x`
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
`,bt=.25,mt=80;function wt(a){let e=10**Math.floor(Math.log10(a));return e*([1,2,5].find(r=>r*e>=a)??10)}function xt(a,e){let[r,t]=[Math.floor(Math.log10(a)),Math.ceil(Math.log10(e))],[o,n]=[e/a<200?[1,3]:[1],Math.ceil((t-r)/6)||1],i=[];for(let s=r;s<=t;s+=n)i.push(...o.map(d=>+`${d}e${s}`));return i.filter(s=>s>=a&&s<=e)}function ft({packed:a,statement:e},r){let{plan:t,carry_all:o,years:n=0,interest:i=0}=e,s=r.filter(l=>l.interest>0),d=Math.max(0,...s.map(({left:l})=>l));if(s.length<2||d===0)return c`<p class="muted">No plan was found that leaves anything, at any of the rates tried.</p>`;let[p,y]=[s[0].interest,s[s.length-1].interest],$=wt(d/4),_=Math.ceil(d/$),[M,j]=[_*$,-bt*_*$],b=l=>Math.log(l/p)/Math.log(y/p),f=l=>Math.min((M-l)/(M-j),10),D=l=>l.map(({interest:g,left:w},yt)=>`${yt?"L":"M"}${b(g).toFixed(4)} ${f(w).toFixed(4)}`).join(""),gt=Array.from({length:mt+1},(l,g)=>{let w=p*(y/p)**(g/mt);return{interest:w,left:o.fees-o.opening-w*n*o.funds}}),G=({interest:l,left:g,channels:w})=>`At ${P(l)}: ${ot(Q(g,a))} left, with ${X(w,"channel")}`,vt=l=>S`
    <line class="rule ${l===0?"zero":""}" x2="100%" y1=${u(f(l))} y2=${u(f(l))} />
    <text x="-8" y=${u(f(l))} dy="4" text-anchor="end">${T(l,a,M/k(a).scale<1e5?m:J)}</text>`,H=i>=p&&i<=y&&f(t.left)>=0&&f(t.left)<=1;return c`<div class="chart">
      <svg class="plot" role="img" aria-label="What is left at each interest rate. ${s.map(G).join(". ")}.">
        ${Array.from({length:_+1},(l,g)=>vt(g*$))}
        ${xt(p,y).map(l=>S`<text x=${u(b(l))} y="100%" dy="18" text-anchor="middle">${P(l)}</text>`)}
        <svg class="clipped">${nt(S`<path class="all" d=${D(gt)} /><path class="found" d=${D(s)} />`)}</svg>
        ${s.filter(({left:l})=>l>=j).map(l=>S`<circle class="point" cx=${u(b(l.interest))} cy=${u(f(l.left))} r="3"><title>${G(l)}</title></circle>`)}
        ${H?S`<circle class="here" cx=${u(b(i))} cy=${u(f(t.left))} r="5" />`:h}
      </svg>
    </div>
    <ul class="key">
      <li><svg aria-hidden="true"><path class="found" d="M0 6h22" /></svg>Best plan found at each rate</li>
      <li><svg aria-hidden="true"><path class="all" d="M0 6h22" /></svg>${F}</li>
      ${H?c`<li><svg aria-hidden="true"><circle class="here" cx="14" cy="6" r="5" /></svg>This plan</li>`:h}
    </ul>`}var St=2e4,N=class extends ct{static{this.styles=[O,rt,ut,x`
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
      .stale svg.plot { opacity: 0.4; }
      @container (width < 720px) { .both { grid-template-columns: minmax(0, 1fr); } figure { min-height: 0; } }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.running&&(this.tried=void 0),this.stop()}willUpdate(){super.willUpdate();let{shown:e,status:r}=this.store;this.running&&this.running.shown!==e&&this.stop(),this.isConnected&&r!=="solving"&&!this.stale&&this.tried!==e&&e&&e.accepted.length<=St&&this.trace()}render(){let{stated:e,error:r}=this.result??{};if(!e)return r?c`<p class="notice error">${r}</p>`:h;let{name:t}=k(e.packed),o=c`<figure>
      <figcaption>What is left${t?`, in ${t},`:""} against the yearly interest rate</figcaption>${this.chart()}
    </figure>`;return c`<div class="stack" aria-busy=${this.stale}>
      <div><h2>${at(e)}</h2><p class="caveat muted">${lt(e)}</p></div>
      <div class="both">${this.accounts(e)}${e.statement.years?o:h}</div>
      <ds-channel-table .stated=${e}></ds-channel-table>
    </div>`}accounts(e){let r=this.result?.shown.funding.cost.total??0;return c`<div>
      <table>
        <thead><tr><td></td><th class="number">This plan</th><th class="number">${F}</th></tr></thead>
        <tbody>
          ${it(e).map(({label:t,figures:o,sum:n})=>c`<tr class=${n?"sum":""}>
              <th scope="row">${t}</th>${o.map(i=>c`<td class="number">${i}</td>`)}</tr>`)}
        </tbody>
      </table>
      <p class="small muted">This plan’s total cost, with the fees that it forgoes: ${st(r,e.summary)}.</p>
    </div>`}chart(){let{curve:e,running:r,store:t}=this,o=e?.shown===t.shown;if(o&&e?.error)return c`<p class="notice error">${e.error}</p>`;let n=r!==void 0||t.status==="solving"||this.stale;return e?.points&&(o||n&&e.shown.packed.traffic===t.shown?.packed.traffic)?c`<div class=${o?"":"stale"}>${ft(e.stated,e.points)}</div>`:r?q("Trying other rates",r.fraction,()=>this.stop()):n?h:c`<p><button @click=${()=>this.trace()}>Try other rates</button></p>`}async trace(){let{shown:e,stated:r}=this.result??{};if(!e||!r?.statement.years)return;let t=new AbortController;[this.tried,this.running]=[e,{shown:e,control:t}];let o=i=>{this.running={shown:e,control:t,fraction:i}},n=await Z("rateCurve",[e.packed,e.solution.parent,e.accepted],{signal:t.signal,report:o}).then(i=>({points:i}),i=>({error:i.message}));t.signal.aborted||([this.curve,this.running]=[{shown:e,stated:r,...n},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};v([C()],N.prototype,"curve",2),v([C()],N.prototype,"running",2);E("ds-statement",N);var ne=a=>c`<ds-statement .store=${a}></ds-statement>`;export{ne as panel};
