import{a as ae,b as ie}from"./chunk-BLIBKKZ7.js";import{b as K}from"./chunk-BZJFUCAB.js";import{a as le}from"./chunk-YFYWTTU6.js";import{a as oe,c as x,d as W}from"./chunk-4T4GBJIE.js";import{a as re}from"./chunk-XORXRY3M.js";import{a as ne}from"./chunk-HIHYZAW3.js";import{e as D}from"./chunk-SUHTYPXY.js";import{a as se}from"./chunk-IKGJQGGS.js";import{a as X}from"./chunk-IDIAFPOD.js";import{d as S}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{g as q}from"./chunk-JYU2U6HD.js";import{a as L,d as B,i as te,l as F}from"./chunk-4TAPGD32.js";import{b as j,d as Z,e as ee}from"./chunk-S7VJV7FT.js";import{c as E,e as R,h as m,i as b,k}from"./chunk-N7GCSWTF.js";var v=[{id:"paper-reserves",label:"Paper, with reserves",colour:"series-5",mark:"M-3.4-3.4h6.8v6.8h-6.8z"},{id:"paper-replayed",label:"Paper, replayed",colour:"series-1",mark:"M0-4.6 4.6 0 0 4.6-4.6 0z"},{id:"accept-all",label:"Accept all",colour:"series-2",mark:"M0-4.4 4.4 3.4h-8.8z"},{id:"reject-all",label:"Reject all",colour:"series-4",mark:"M0 4.4 4.4-3.4h-8.8z"},{id:"best",label:"Best",colour:"series-0",mark:"M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0"}],G=[{id:"linear",label:"O(p)",of:ie},{id:"root",label:"O(\u221Ap)",of:Math.sqrt}];function pe(t,s,e,n){return s.flatMap(r=>{let o=t.filter(i=>i.value===r&&i.bounds[n]>0).map(({totals:i,bounds:p})=>i[e]/p[n]);if(o.length===0)return[];let a=o.reduce((i,p)=>i+p)/o.length;return[{value:r,mean:a,least:Math.min(...o),most:Math.max(...o)}]})}function ce({variable:t,effort:s},e){let n=e.flatMap(({value:r,topology:o,seed:a,parties:i,payments:p,crossing:c,costs:f,bounds:h,totals:l})=>v.map(({id:d})=>({variable:t,value:r,topology:o,seed:a,parties:i,payments:p,crossing:c,effort:s,...f,method:d,cost:l[d],bound_this_topology:h.this_topology,bound_any_topology:h.any_topology})));return[Object.keys(n[0]??{}),...n.map(Object.values)].map(r=>`${r.join()}
`).join("")}var de=R`
  .chart { padding: 10px 44px 44px 36px; }
  .chart svg.plot { height: 230px; }
  .chart.whole { padding-bottom: 12px; }
  .chart.close svg.plot { height: 150px; }
  .rule { stroke: var(--ds-line); }
  .rule.floor { stroke: var(--ds-ink); }
  .line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
  .band { fill: currentColor; opacity: 0.16; }
  .mark { fill: currentColor; stroke: var(--ds-surface); stroke-width: 1; }
  .guarantee { fill: none; stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 6 4; }
  .guarantee.root { stroke-dasharray: 1 4; stroke-linecap: round; stroke-width: 1.8; }
`,H=t=>[1,2,5][t%3]*10**Math.floor(t/3);function ue(t){let s=t>2e3?3:1,e=he(t,n=>H(n*s));return{kind:"whole",place:Math.log,ticks:e}}function me(t){let s=0;for(;H(s)/10<(t-1)/5;)s++;let e=H(s)/10,n=he(t,r=>(e>1?0:1)+r*e);return{kind:"close",place:r=>r,ticks:n}}function he(t,s){let e=[1];do e.push(s(e.length));while(e[e.length-1]<t);return e}var fe=t=>le({color:`var(--ds-${t})`});function Y(t,s,e,n){let{values:r,place:o,format:a}=s,{kind:i,ticks:p}=n,[c,f]=[r[0],r[r.length-1]],h=u=>(o(u)-o(c))/(o(f)-o(c)),l=u=>1-(n.place(u)-n.place(1))/(n.place(p[p.length-1])-n.place(1)),d=u=>u.map(([_,T],P)=>`${P?"L":"M"}${h(_).toFixed(4)} ${l(T).toFixed(4)}`).join(""),g=u=>b`
    <line class="rule ${u===1?"floor":""}" x2="100%" y1=${x(l(u))} y2=${x(l(u))} />
    <text x="-9" y=${x(l(u))} dy="4" text-anchor="end">${D(u)}</text>`,w=({id:u,label:_,of:T})=>b`
    ${W(b`<path class="guarantee ${u}" d=${d(r.map(P=>[P,T(s.parties(P))]))} />`)}
    <text x="100%" dx="8" y=${x(l(T(s.parties(f))))} dy="4">${_}</text>`,N=({id:u,label:_,colour:T,mark:P},ve)=>{let V=e[ve];if(V.length===0)return k;let z=C=>V.map(A=>[A.value,A[C]]);return b`<g class=${u} ${fe(T)}>
      ${W(b`<path class="band" d=${d([...z("most"),...z("least").reverse()])} /><path class="line" d=${d(z("mean"))} />`)}
      ${V.map(({value:C,mean:A})=>b`<svg x=${x(h(C))} y=${x(l(A))}>
          <path class="mark" d=${P}><title>${_} at ${a(C)}: ${D(A)}</title></path></svg>`)}
    </g>`},$=b`${r.map(u=>b`<text x=${x(h(u))} y="100%" dy="19" text-anchor="middle">${a(u)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${s.title}</text>`;return m`<div class="chart ${i}">
    <svg class="plot" role="img" aria-label="${t}: each method’s cost over the bound. The numbers follow in a table.">
      ${p.map(g)}${i==="whole"?G.map(w):$}${v.map(N)}
    </svg>
  </div>`}var ge=m`<ul class="key">
  ${v.map(({label:t,colour:s,mark:e})=>m`<li><svg aria-hidden="true" ${fe(s)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${e} /></svg>${t}</li>`)}
</ul>`;function be(t,s,e){let n=(r,o)=>m`<td class="number">${D(r.find(a=>a.value===o)?.mean)}</td>`;return m`<div class="scroll" tabindex="0" role="group" aria-label="${t}, in numbers"><table class="small">
    <thead><tr><th>${s.title}</th>${v.map(({label:r})=>m`<th class="number">${r}</th>`)}</tr></thead>
    <tbody>${s.values.map(r=>m`<tr><th scope="row">${s.format(r)}</th>${e.map(o=>n(o,r))}</tr>`)}</tbody>
  </table></div>`}var U=["star","double-star"],$e=[2,3,4,5,6,7,8],M={parties:25,crossing:.15},ke=[1/8,1/4,1/2,1,2,4,8];function y(t){return t!=="parties"&&t!=="crossing"}function I(t){return y(t)?ke:t==="parties"?$e.map(s=>s*s):[0,.1,.2,.3,.4,.5,.6]}function ye({variable:t,own:s,seeds:e}){return I(t).length*U.length*(s?1:e)}async function*we(t,s){let{variable:e,own:n,effort:r}=t;for(let o=1;o<=(n?1:t.seeds);o++){let a=n?.solution.summary,i=I(e);for(let p of y(e)?[1,...i.filter(c=>c!==1)]:i){let c=n?.packed??await q("pack",[{version:1,generator:Te(t,p,o)}],{signal:s}),f=a&&y(e)?Se(c,a,e,p):c;for(let h of U){let l=(c.settings.generator&&!n?c.settings.generator:c.settings).clusters,d=K(f,{topology:h,clusters:l,effort:r,method:"best",flips:void 0}),g=await q("solve",[d,!0],{signal:s});a??=g.summary,yield{value:p,topology:h,...Pe(d,g)}}}}}function Se(t,s,e,n){let r=(i,p=s.costs[i])=>i===e?p*n:p,o={channel:r("channel"),...s.interest===void 0?{capital:r("capital")}:{interest:r("capital",s.interest)},...!s.own_fees&&{fee_rate:r("fee_rate"),fee_base:r("fee_base")}},a=s.own_fees&&t.traffic.fee?.map(i=>r("fee_rate",i));return K({...t,traffic:{...t.traffic,...a&&{fee:a}}},{costs:o})}function Te({variable:t,paymentsEach:s},e,n){let{parties:r,crossing:o}=y(t)?M:{...M,[t]:e},a=Math.sqrt(r);return{seed:n,clusters:a,cluster_size:a,crossing:o,payments:r*s}}function Pe({settings:t,traffic:s},{summary:e,rivals:n}){let r=n.flatMap(({method:o,cost:a,paper:i})=>i?[["paper-reserves",ae(a,i)],["paper-replayed",a.total]]:[[o,a.total]]);return{seed:t.generator?.seed,crossing:t.generator?.crossing,parties:s.names.length,payments:s.amount.length,costs:e.own_fees||e.interest!==void 0?{...t.costs}:e.costs,bounds:e.bounds,totals:Object.fromEntries(r)}}var Me={parties:"Number of parties, p",crossing:"Share that crosses clusters",channel:"Cost of opening a channel",capital:"Cost of locking a unit",fee_rate:"Rejection fee per unit",fee_base:"Rejection fee per payment"},Oe=(t=!0)=>[["this_topology","These channels"],["any_topology",t?"Any network that connects everyone":"Any network"]],_e={star:"Star","double-star":"Double star"},Ae={variable:"parties",paymentsEach:50,seeds:1,effort:.25},J=new WeakMap,Q=(t,s="")=>t.map(e=>[e,`${e}${s}`]),O=class extends se{constructor(){super(...arguments);this.watches=["plan"];this.design=Ae;this.trials=[];this.bound="this_topology";this.task=new ne(this)}static{this.styles=[ee,oe,de,R`
      :host { container-type: inline-size; }
      h2 { font-size: 26px; }
      .prose { max-width: none; margin-top: -6px; }
      .controls { align-items: end; gap: 10px 14px; }
      .controls > button { margin-left: auto; }
      .status { min-height: 20px; }
      .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 12px 16px; align-items: start; }
      .card { padding: 12px 14px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
      .card h3 { font: 600 17px/1.4 var(--ds-serif); }
      .key { gap: 4px 20px; color: var(--ds-ink); font-size: 13px; }
      .scroll { overflow-x: auto; }
      th, td { padding-inline: 6px; }
      tbody th { font-weight: 500; }
      .notes { display: grid; grid-template-columns: repeat(auto-fit, minmax(240px, 1fr)); gap: 12px 28px; margin-top: 6px; }
      dt { font-weight: 600; }
      @container (width < 760px) { .pair { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 480px) {
        .controls { display: grid; grid-template-columns: 1fr 1fr; }
        .controls > :first-child { grid-column: span 2; }
        .controls > button { grid-column: span 2; margin: 0; }
        .card { padding-inline: 8px; }
        th, td { padding-inline: 1px; }
        thead th { font-size: 10.5px; }
      }
    `]}willUpdate(){this.hasUpdated||Object.assign(this,J.get(this.store));let{shown:e}=this.store,{own:n}=this.design;n&&e?.finished&&e.packed!==n.packed&&(this.design={...this.design,own:e});let{design:r}=this;J.get(this.store)?.design===r||!this.isConnected||this.task.follow([r],"Solving",async o=>{this.trials=[];for await(let a of we(r,o)){o.throwIfAborted(),this.trials=[...this.trials,a];let[i,p]=[this.trials.length,ye(r)];this.task.progress(i/p,`Solved ${i} of ${p}`)}J.set(this.store,{design:r,trials:this.trials})})}render(){let{design:e,trials:n,bound:r,task:o}=this,a=Ee(e),i=U.map(d=>{let g=n.filter($=>$.topology===d),w=v.map(({id:$})=>pe(g,a.values,$,r)),N=w.map(($,u)=>v[u].id==="paper-reserves"?[]:$);return{name:_e[d],series:w,close:N}}),p=d=>Math.max(1,...i.flatMap(g=>g[d].flat().map(({most:w})=>w))),c=a.values.map(d=>G[0].of(a.parties(d))),[f,h]=[ue(Math.max(p("series"),...c)),me(p("close"))],l=o.status();return m`<div class="stack" aria-busy=${o.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${l===k?m`<p class="small muted" role="status">${this.summary()}</p>`:l}</div>
      ${ge}
      <div class="pair">
        ${i.map(({name:d,series:g,close:w})=>m`<section class="card" aria-label=${d}>
            <h3>${d}</h3>${Y(d,a,g,f)}
            <p class="small muted">Close up, without the reserves</p>${Y(`${d}, close up`,a,w,h)}
            <details><summary class="small muted">The numbers</summary>${be(d,a,g)}</details>
          </section>`)}
      </div>
      ${Re}
    </div>`}controls(){let{design:e,store:n}=this,{variable:r,own:o,paymentsEach:a,seeds:i,effort:p}=e,c=l=>{this.design={...e,...l}},f=[[!1,"Generated"],[!0,"From the playground"]],h=()=>re(`doublestar-${r}.csv`,new Blob([ce(e,this.trials)],{type:"text/csv"}));return m`<div class="row controls">
      ${S("Sweep",Object.entries(xe(e)),r,l=>c({variable:l,own:y(l)?o:void 0}))}
      ${y(r)&&n.shown?.accepted.length?S("Payments",f,o!==void 0,l=>c({own:l?n.shown:void 0})):k}
      ${o?k:S("Payments per party",Q([5,10,20,50,100]),a,l=>c({paymentsEach:l}))}
      ${o?k:S("Seeds",Q([1,3,5,10]),i,l=>c({seeds:l}))}
      ${S("Search effort",Q([0,.25,1,4],"\xD7"),p,l=>c({effort:l}))}
      ${S("Lower bound for",Oe(o?.solution.summary.connected),this.bound,l=>this.bound=l)}
      <button ?disabled=${this.trials.length===0} @click=${h}>${X.download} Download the data</button>
    </div>`}summary(){let{variable:e,own:n,seeds:r}=this.design;if(n){let{amount:p,names:c}=n.packed.traffic,f=n.solution.summary.own_fees?" The paper\u2019s guarantees do not cover own fees.":"";return`The playground\u2019s ${F(p.length,"payment")} among ${F(c.length,"party","parties")}; ${Ce(n,e)}.${f}`}let o=e==="parties"?"\u221Ap":Math.sqrt(M.parties),a=e==="crossing"?"":`, ${B(M.crossing)} of it between clusters`,i=r>1?` Lines are means of ${r} seeds, and bands their range.`:"";return`Generated traffic among ${o} clusters of ${o} parties${a}. ${y(e)?"At 1\xD7, costs":"Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${i}`}};E([j()],O.prototype,"design",2),E([j()],O.prototype,"trials",2),E([j()],O.prototype,"bound",2);function xe({own:t}){let s=t?.solution.summary;return{...Me,...s?.interest!==void 0&&{capital:"Yearly interest rate"},...s?.own_fees&&{fee_rate:"The payments\u2019 own fees"}}}function Ce({packed:t,solution:{summary:s}},e){if(!y(e)||s.costs[e]===0)return"this cost is 0 there, so its multiples change nothing";let n=s.costs[e];return e==="capital"&&s.interest?`1\xD7 is its own ${L(100*s.interest)}% a year`:e==="fee_rate"&&s.own_fees?"1\xD7 is each payment\u2019s own fee":`1\xD7 is its own ${e==="capital"||e==="fee_rate"?L(n):te(n,t,s)}`}function Ee(t){let{variable:s,own:e}=t,n=Math.max(1,e?.packed.traffic.names.length??M.parties),r={title:xe(t)[s],values:I(s),parties:()=>n};return s==="parties"?{...r,format:L,place:Math.log,parties:o=>o}:s==="crossing"?{...r,format:B,place:o=>o}:{...r,format:o=>o<1?`1/${1/o}`:`${o}\xD7`,place:Math.log}}var Re=m`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;Z("ds-experiment",O);var at=t=>m`<ds-experiment .store=${t}></ds-experiment>`;export{at as panel};
