import{a as ie,b as le}from"./chunk-LE2RKGX4.js";import{b as K}from"./chunk-D2WD3GDD.js";import{a as pe}from"./chunk-YMK4PFJN.js";import{a as oe,b as ne}from"./chunk-NZB4NWKZ.js";import{a as re,c as x,d as W}from"./chunk-OOTFWLSZ.js";import{a as te}from"./chunk-BCHFFTEW.js";import{a as ae}from"./chunk-LYCIGUKK.js";import{a as se}from"./chunk-KKHUIO4S.js";import{a as Q}from"./chunk-6PTKIYTA.js";import{d as k}from"./chunk-IYK6GAJC.js";import"./chunk-RYLAGH7B.js";import{f as q}from"./chunk-MRKIN6QO.js";import{a as L,d as B,i as ee,l as F,o as D}from"./chunk-WB3CGRQR.js";import{b as E,d as X,e as Z}from"./chunk-L4J6OOCQ.js";import{c as R,e as j,h as u,i as b,k as S}from"./chunk-4EBIK6PN.js";var v=[{id:"paper-reserves",label:"Paper, with reserves",colour:"series-5",mark:"M-3.4-3.4h6.8v6.8h-6.8z"},{id:"paper-replayed",label:"Paper, replayed",colour:"series-1",mark:"M0-4.6 4.6 0 0 4.6-4.6 0z"},{id:"accept-all",label:"Accept all",colour:"series-2",mark:"M0-4.4 4.4 3.4h-8.8z"},{id:"reject-all",label:"Reject all",colour:"series-4",mark:"M0 4.4 4.4-3.4h-8.8z"},{id:"best",label:"Best",colour:"series-0",mark:"M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0"}],G=[{id:"linear",label:"O(p)",of:le},{id:"root",label:"O(\u221Ap)",of:Math.sqrt}];function ce(s,t,e,n){return t.flatMap(r=>{let o=s.filter(i=>i.value===r&&i.bounds[n]>0).map(({totals:i,bounds:p})=>i[e]/p[n]);if(o.length===0)return[];let a=o.reduce((i,p)=>i+p)/o.length;return[{value:r,mean:a,least:Math.min(...o),most:Math.max(...o)}]})}function de({variable:s,effort:t},e){let n=e.flatMap(({value:r,topology:o,seed:a,parties:i,payments:p,crossing:c,costs:f,bounds:h,totals:l})=>v.map(({id:d})=>({variable:s,value:r,topology:o,seed:a,parties:i,payments:p,crossing:c,effort:t,...f,method:d,cost:l[d],bound_this_topology:h.this_topology,bound_any_topology:h.any_topology})));return[Object.keys(n[0]??{}),...n.map(Object.values)].map(r=>`${r.join()}
`).join("")}var me=j`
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
`,ue=s=>pe({color:`var(--ds-${s})`});function H(s,t,e,n){let{values:r,place:o,format:a}=t,{kind:i,ticks:p}=n,[c,f]=[r[0],r[r.length-1]],h=m=>(o(m)-o(c))/(o(f)-o(c)),l=m=>1-(n.place(m)-n.place(1))/(n.place(p[p.length-1])-n.place(1)),d=m=>m.map(([_,T],P)=>`${P?"L":"M"}${h(_).toFixed(4)} ${l(T).toFixed(4)}`).join(""),g=m=>b`
    <line class="rule ${m===1?"floor":""}" x2="100%" y1=${x(l(m))} y2=${x(l(m))} />
    <text x="-9" y=${x(l(m))} dy="4" text-anchor="end">${D(m)}</text>`,w=({id:m,label:_,of:T})=>b`
    ${W(b`<path class="guarantee ${m}" d=${d(r.map(P=>[P,T(t.parties(P))]))} />`)}
    <text x="100%" dx="8" y=${x(l(T(t.parties(f))))} dy="4">${_}</text>`,N=({id:m,label:_,colour:T,mark:P},ve)=>{let V=e[ve];if(V.length===0)return S;let z=M=>V.map(A=>[A.value,A[M]]);return b`<g class=${m} ${ue(T)}>
      ${W(b`<path class="band" d=${d([...z("most"),...z("least").reverse()])} /><path class="line" d=${d(z("mean"))} />`)}
      ${V.map(({value:M,mean:A})=>b`<svg x=${x(h(M))} y=${x(l(A))}>
          <path class="mark" d=${P}><title>${_} at ${a(M)}: ${D(A)}</title></path></svg>`)}
    </g>`},$=b`${r.map(m=>b`<text x=${x(h(m))} y="100%" dy="19" text-anchor="middle">${a(m)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${t.title}</text>`;return u`<div class="chart ${i}">
    <svg class="plot" role="img" aria-label="${s}: each method’s cost over the bound. The numbers follow in a table.">
      ${p.map(g)}${i==="whole"?G.map(w):$}${v.map(N)}
    </svg>
  </div>`}var he=u`<ul class="key">
  ${v.map(({label:s,colour:t,mark:e})=>u`<li><svg aria-hidden="true" ${ue(t)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${e} /></svg>${s}</li>`)}
</ul>`;function fe(s,t,e){let n=(r,o)=>u`<td class="number">${D(r.find(a=>a.value===o)?.mean)}</td>`;return u`<div class="scroll" tabindex="0" role="group" aria-label="${s}, in numbers"><table class="small">
    <thead><tr><th>${t.title}</th>${v.map(({label:r})=>u`<th class="number">${r}</th>`)}</tr></thead>
    <tbody>${t.values.map(r=>u`<tr><th scope="row">${t.format(r)}</th>${e.map(o=>n(o,r))}</tr>`)}</tbody>
  </table></div>`}function ge(s){let t=Math.max(s,2),e=ne(1,10*t,s>2e3?[1]:[1,2,5],20);return{kind:"whole",place:Math.log,ticks:e.slice(0,e.findIndex(n=>n>=t)+1)}}function be(s){let t=oe(1,Math.max(s,1.1),4).filter(e=>e>1);return{kind:"close",place:e=>e,ticks:[1,...t]}}var I=["star","double-star"],$e=[2,3,4,5,6,7,8],C={parties:25,crossing:.15},Se=[1/8,1/4,1/2,1,2,4,8];function y(s){return s!=="parties"&&s!=="crossing"}function U(s){return y(s)?Se:s==="parties"?$e.map(t=>t*t):[0,.1,.2,.3,.4,.5,.6]}function ye({variable:s,own:t,seeds:e}){return U(s).length*I.length*(t?1:e)}async function*we(s,t){let{variable:e,own:n,effort:r}=s;for(let o=1;o<=(n?1:s.seeds);o++){let a=n?.solution.summary,i=U(e);for(let p of y(e)?[1,...i.filter(c=>c!==1)]:i){let c=n?.prepared??await q("prepare",[{version:1,generator:Te(s,p,o)}],{signal:t}),f=a&&y(e)?ke(c,a,e,p):c;for(let h of I){let l=(c.settings.generator&&!n?c.settings.generator:c.settings).clusters,d=K(f,{topology:h,clusters:l,effort:r,method:"best",flips:void 0}),g=await q("solve",[d,!0],{signal:t});a??=g.summary,yield{value:p,topology:h,...Pe(d,g)}}}}}function ke(s,t,e,n){let r=(i,p=t.costs[i])=>i===e?p*n:p,o={channel:r("channel"),...t.interest===void 0?{capital:r("capital")}:{interest:r("capital",t.interest)},...!t.own_fees&&{fee_rate:r("fee_rate"),fee_base:r("fee_base")}},a=t.own_fees&&s.traffic.fee?.map(i=>r("fee_rate",i));return K({...s,traffic:{...s.traffic,...a&&{fee:a}}},{costs:o})}function Te({variable:s,paymentsEach:t},e,n){let{parties:r,crossing:o}=y(s)?C:{...C,[s]:e},a=Math.sqrt(r);return{seed:n,clusters:a,cluster_size:a,crossing:o,payments:r*t}}function Pe({settings:s,traffic:t},{summary:e,rivals:n}){let r=n.flatMap(({method:o,cost:a,paper:i})=>i?[["paper-reserves",ie(a,i)],["paper-replayed",a.total]]:[[o,a.total]]);return{seed:s.generator?.seed,crossing:s.generator?.crossing,parties:t.names.length,payments:t.amount.length,costs:e.own_fees||e.interest!==void 0?{...s.costs}:e.costs,bounds:e.bounds,totals:Object.fromEntries(r)}}var Ce={parties:"Number of parties, p",crossing:"Share that crosses clusters",channel:"Cost of opening a channel",capital:"Cost of locking a unit",fee_rate:"Rejection fee per unit",fee_base:"Rejection fee per payment"},Oe=(s=!0)=>[["this_topology","These channels"],["any_topology",s?"Any network that connects everyone":"Any network"]],_e={star:"Star","double-star":"Double star"},Ae={variable:"parties",paymentsEach:50,seeds:1,effort:.25},Y=new WeakMap,J=(s,t="")=>s.map(e=>[e,`${e}${t}`]),O=class extends se{constructor(){super(...arguments);this.watches=["plan"];this.design=Ae;this.trials=[];this.bound="this_topology";this.task=new ae(this)}static{this.styles=[Z,re,me,j`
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
        .controls > :is(:first-child, label:last-of-type) { grid-column: span 2; }
        select { min-width: 0; }
        .controls > button { grid-column: span 2; margin: 0; }
        .card { padding-inline: 8px; }
        th, td { padding-inline: 1px; }
        thead th { font-size: 10.5px; }
      }
    `]}willUpdate(){this.hasUpdated||Object.assign(this,Y.get(this.store));let{shown:e}=this.store,{own:n}=this.design;n&&e?.finished&&e.prepared!==n.prepared&&(this.design={...this.design,own:e});let{design:r}=this;Y.get(this.store)?.design===r||!this.isConnected||this.task.follow([r],"Solving",async o=>{this.trials=[];for await(let a of we(r,o)){o.throwIfAborted(),this.trials=[...this.trials,a];let[i,p]=[this.trials.length,ye(r)];this.task.progress(i/p,`Solved ${i} of ${p}`)}Y.set(this.store,{design:r,trials:this.trials})})}render(){let{design:e,trials:n,bound:r,task:o}=this,a=Re(e),i=I.map(d=>{let g=n.filter($=>$.topology===d),w=v.map(({id:$})=>ce(g,a.values,$,r)),N=w.map(($,m)=>v[m].id==="paper-reserves"?[]:$);return{name:_e[d],series:w,close:N}}),p=d=>Math.max(1,...i.flatMap(g=>g[d].flat().map(({most:w})=>w))),c=a.values.map(d=>G[0].of(a.parties(d))),[f,h]=[ge(Math.max(p("series"),...c)),be(p("close"))],l=o.status();return u`<div class="stack" aria-busy=${o.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${l===S?u`<p class="small muted" role="status">${this.summary()}</p>`:l}</div>
      ${he}
      <div class="pair">
        ${i.map(({name:d,series:g,close:w})=>u`<section class="card" aria-label=${d}>
            <h3>${d}</h3>${H(d,a,g,f)}
            <p class="small muted">Close up, without the reserves</p>${H(`${d}, close up`,a,w,h)}
            <details><summary class="small muted">The numbers</summary>${fe(d,a,g)}</details>
          </section>`)}
      </div>
      ${je}
    </div>`}controls(){let{design:e,store:n}=this,{variable:r,own:o,paymentsEach:a,seeds:i,effort:p}=e,c=l=>{this.design={...e,...l}},f=[[!1,"Generated"],[!0,"From the playground"]],h=()=>te(`doublestar-${r}.csv`,new Blob([de(e,this.trials)],{type:"text/csv"}));return u`<div class="row controls">
      ${k("Sweep",Object.entries(xe(e)),r,l=>c({variable:l,own:y(l)?o:void 0}))}
      ${y(r)&&n.shown?.accepted.length?k("Payments",f,o!==void 0,l=>c({own:l?n.shown:void 0})):S}
      ${o?S:k("Payments per party",J([5,10,20,50,100]),a,l=>c({paymentsEach:l}))}
      ${o?S:k("Seeds",J([1,3,5,10]),i,l=>c({seeds:l}))}
      ${k("Search effort",J([0,.25,1,4],"\xD7"),p,l=>c({effort:l}))}
      ${k("Lower bound for",Oe(o?.solution.summary.connected),this.bound,l=>this.bound=l)}
      <button ?disabled=${this.trials.length===0} @click=${h}>${Q.download} Download the data</button>
    </div>`}summary(){let{variable:e,own:n,seeds:r}=this.design;if(n){let{amount:p,names:c}=n.prepared.traffic,f=n.solution.summary.own_fees?" The paper\u2019s guarantees do not cover own fees.":"";return`The playground\u2019s ${F(p.length,"payment")} among ${F(c.length,"party","parties")}; ${Me(n,e)}.${f}`}let o=e==="parties"?"\u221Ap":Math.sqrt(C.parties),a=e==="crossing"?"":`, ${B(C.crossing)} of it between clusters`,i=r>1?` Lines are means of ${r} seeds, and bands their range.`:"";return`Generated traffic among ${o} clusters of ${o} parties${a}. ${y(e)?"At 1\xD7, costs":"Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${i}`}};R([E()],O.prototype,"design",2),R([E()],O.prototype,"trials",2),R([E()],O.prototype,"bound",2);function xe({own:s}){let t=s?.solution.summary;return{...Ce,...t?.interest!==void 0&&{capital:"Yearly interest rate"},...t?.own_fees&&{fee_rate:"The payments\u2019 own fees"}}}function Me({prepared:s,solution:{summary:t}},e){if(!y(e)||t.costs[e]===0)return"this cost is 0 there, so its multiples change nothing";let n=t.costs[e];return e==="capital"&&t.interest?`1\xD7 is its own ${L(100*t.interest)}% a year`:e==="fee_rate"&&t.own_fees?"1\xD7 is each payment\u2019s own fee":`1\xD7 is its own ${e==="capital"||e==="fee_rate"?L(n):ee(n,s,t)}`}function Re(s){let{variable:t,own:e}=s,n=Math.max(1,e?.prepared.traffic.names.length??C.parties),r={title:xe(s)[t],values:U(t),parties:()=>n};return t==="parties"?{...r,format:L,place:Math.log,parties:o=>o}:t==="crossing"?{...r,format:B,place:o=>o}:{...r,format:o=>o<1?`1/${1/o}`:`${o}\xD7`,place:Math.log}}var je=u`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;X("ds-experiment",O);var pt=s=>u`<ds-experiment .store=${s}></ds-experiment>`;export{pt as panel};
