import{a as oe,b as ae}from"./chunk-BLIBKKZ7.js";import{a as ie,c as v,d as K}from"./chunk-4T4GBJIE.js";import{a as ne}from"./chunk-YFYWTTU6.js";import{b as re}from"./chunk-BZJFUCAB.js";import{a as te}from"./chunk-XORXRY3M.js";import{a as X}from"./chunk-IDIAFPOD.js";import{a as se}from"./chunk-HIHYZAW3.js";import{e as D}from"./chunk-3VQRDH5X.js";import{a as ee}from"./chunk-IKGJQGGS.js";import{d as S}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as z,d as B,f as F}from"./chunk-3NHKMYTX.js";import{b as L,d as Y,e as Z}from"./chunk-S7VJV7FT.js";import{g as q}from"./chunk-JYU2U6HD.js";import{c as j,e as R,h,i as b,k}from"./chunk-N7GCSWTF.js";var $=[{id:"paper-reserves",label:"Paper, with reserves",colour:"series-5",mark:"M-3.4-3.4h6.8v6.8h-6.8z"},{id:"paper-replayed",label:"Paper, replayed",colour:"series-1",mark:"M0-4.6 4.6 0 0 4.6-4.6 0z"},{id:"accept-all",label:"Accept all",colour:"series-2",mark:"M0-4.4 4.4 3.4h-8.8z"},{id:"reject-all",label:"Reject all",colour:"series-4",mark:"M0 4.4 4.4-3.4h-8.8z"},{id:"best",label:"Best",colour:"series-0",mark:"M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0"}],G=[{id:"linear",label:"O(p)",of:ae},{id:"root",label:"O(\u221Ap)",of:Math.sqrt}];function le(s,o,e,r){return o.flatMap(t=>{let a=s.filter(l=>l.value===t&&l.bounds[r]>0).map(({totals:l,bounds:p})=>l[e]/p[r]);if(a.length===0)return[];let n=a.reduce((l,p)=>l+p)/a.length;return[{value:t,mean:n,least:Math.min(...a),most:Math.max(...a)}]})}function pe({variable:s,effort:o},e){let r=e.flatMap(({value:t,topology:a,seed:n,parties:l,payments:p,crossing:d,costs:f,bounds:u,totals:i})=>$.map(({id:c})=>({variable:s,value:t,topology:a,seed:n,parties:l,payments:p,crossing:d,effort:o,...f,method:c,cost:i[c],bound_this_topology:u.this_topology,bound_any_topology:u.any_topology})));return[Object.keys(r[0]??{}),...r.map(Object.values)].map(t=>`${t.join()}
`).join("")}var ce=R`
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
`,W=s=>[1,2,5][s%3]*10**Math.floor(s/3);function de(s){let o=s>2e3?3:1,e=ue(s,r=>W(r*o));return{kind:"whole",place:Math.log,ticks:e}}function me(s){let o=0;for(;W(o)/10<(s-1)/5;)o++;let e=W(o)/10,r=ue(s,t=>(e>1?0:1)+t*e);return{kind:"close",place:t=>t,ticks:r}}function ue(s,o){let e=[1];do e.push(o(e.length));while(e[e.length-1]<s);return e}var he=s=>ne({color:`var(--ds-${s})`});function H(s,o,e,r){let{values:t,place:a,format:n}=o,{kind:l,ticks:p}=r,[d,f]=[t[0],t[t.length-1]],u=m=>(a(m)-a(d))/(a(f)-a(d)),i=m=>1-(r.place(m)-r.place(1))/(r.place(p[p.length-1])-r.place(1)),c=m=>m.map(([A,T],M)=>`${M?"L":"M"}${u(A).toFixed(4)} ${i(T).toFixed(4)}`).join(""),g=m=>b`
    <line class="rule ${m===1?"floor":""}" x2="100%" y1=${v(i(m))} y2=${v(i(m))} />
    <text x="-9" y=${v(i(m))} dy="4" text-anchor="end">${D(m)}</text>`,x=({id:m,label:A,of:T})=>b`
    ${K(b`<path class="guarantee ${m}" d=${c(t.map(M=>[M,T(o.parties(M))]))} />`)}
    <text x="100%" dx="8" y=${v(i(T(o.parties(f))))} dy="4">${A}</text>`,N=({id:m,label:A,colour:T,mark:M},ve)=>{let _=e[ve];if(_.length===0)return k;let V=E=>_.map(C=>[C.value,C[E]]);return b`<g class=${m} ${he(T)}>
      ${K(b`<path class="band" d=${c([...V("most"),...V("least").reverse()])} /><path class="line" d=${c(V("mean"))} />`)}
      ${_.map(({value:E,mean:C})=>b`<svg x=${v(u(E))} y=${v(i(C))}>
          <path class="mark" d=${M}><title>${A} at ${n(E)}: ${D(C)}</title></path></svg>`)}
    </g>`},w=b`${t.map(m=>b`<text x=${v(u(m))} y="100%" dy="19" text-anchor="middle">${n(m)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${o.title}</text>`;return h`<div class="chart ${l}">
    <svg class="plot" role="img" aria-label="${s}: each method’s cost over the bound. The numbers follow in a table.">
      ${p.map(g)}${l==="whole"?G.map(x):w}${$.map(N)}
    </svg>
  </div>`}var fe=h`<ul class="key">
  ${$.map(({label:s,colour:o,mark:e})=>h`<li><svg aria-hidden="true" ${he(o)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${e} /></svg>${s}</li>`)}
</ul>`;function ge(s,o,e){let r=(t,a)=>h`<td class="number">${D(t.find(n=>n.value===a)?.mean)}</td>`;return h`<div class="scroll" tabindex="0" role="group" aria-label="${s}, in numbers"><table class="small">
    <thead><tr><th>${o.title}</th>${$.map(({label:t})=>h`<th class="number">${t}</th>`)}</tr></thead>
    <tbody>${o.values.map(t=>h`<tr><th scope="row">${o.format(t)}</th>${e.map(a=>r(a,t))}</tr>`)}</tbody>
  </table></div>`}var I=["star","double-star"],$e=[2,3,4,5,6,7,8],O={parties:25,crossing:.15},we=[1/8,1/4,1/2,1,2,4,8];function y(s){return s!=="parties"&&s!=="crossing"}function U(s){return y(s)?we:s==="parties"?$e.map(o=>o*o):[0,.1,.2,.3,.4,.5,.6]}function be({variable:s,own:o,seeds:e}){return U(s).length*I.length*(o?1:e)}async function*ye(s,o){let{variable:e,own:r,effort:t}=s;for(let a=1;a<=(r?1:s.seeds);a++){let n=r?.solution.summary.costs,l=U(e);for(let p of y(e)?[1,...l.filter(d=>d!==1)]:l){let d=r?.packed??await q("pack",[{version:1,generator:ke(s,p,a)}],{signal:o}),f=n&&y(e)?{...n,[e]:n[e]*p}:void 0;for(let u of I){let i=(d.settings.generator&&!r?d.settings.generator:d.settings).clusters,c=re(d,{topology:u,clusters:i,costs:f,effort:t,method:"best",flips:void 0}),g=await q("solve",[c,!0],{signal:o});n??=g.summary.costs,yield{value:p,topology:u,...Se(c,g)}}}}}function ke({variable:s,paymentsEach:o},e,r){let{parties:t,crossing:a}=y(s)?O:{...O,[s]:e},n=Math.sqrt(t);return{seed:r,clusters:n,cluster_size:n,crossing:a,payments:t*o}}function Se({settings:s,traffic:o},{summary:e,rivals:r}){let t=r.flatMap(({method:a,cost:n,paper:l})=>l?[["paper-reserves",oe(n,l)],["paper-replayed",n.total]]:[[a,n.total]]);return{seed:s.generator?.seed,crossing:s.generator?.crossing,parties:o.names.length,payments:o.amount.length,costs:e.costs,bounds:e.bounds,totals:Object.fromEntries(t)}}var xe={parties:"Number of parties, p",crossing:"Share that crosses clusters",channel:"Cost of opening a channel",capital:"Cost of locking a unit",fee_rate:"Rejection fee per unit",fee_base:"Rejection fee per payment"},Te=[["this_topology","These channels"],["any_topology","Any network"]],Me={star:"Star","double-star":"Double star"},Oe={variable:"parties",paymentsEach:50,seeds:1,effort:.25},J=new WeakMap,Q=(s,o="")=>s.map(e=>[e,`${e}${o}`]),P=class extends ee{constructor(){super(...arguments);this.watches=["plan"];this.design=Oe;this.trials=[];this.bound="this_topology";this.task=new se(this)}static{this.styles=[Z,ie,ce,R`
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
    `]}willUpdate(){this.hasUpdated||Object.assign(this,J.get(this.store));let{shown:e}=this.store,{own:r}=this.design;r&&e?.finished&&e.packed!==r.packed&&(this.design={...this.design,own:e});let{design:t}=this;J.get(this.store)?.design===t||!this.isConnected||this.task.follow([t],"Solving",async a=>{this.trials=[];for await(let n of ye(t,a)){a.throwIfAborted(),this.trials=[...this.trials,n];let[l,p]=[this.trials.length,be(t)];this.task.progress(l/p,`Solved ${l} of ${p}`)}J.set(this.store,{design:t,trials:this.trials})})}render(){let{design:e,trials:r,bound:t,task:a}=this,n=Pe(e),l=I.map(c=>{let g=r.filter(w=>w.topology===c),x=$.map(({id:w})=>le(g,n.values,w,t)),N=x.map((w,m)=>$[m].id==="paper-reserves"?[]:w);return{name:Me[c],series:x,close:N}}),p=c=>Math.max(1,...l.flatMap(g=>g[c].flat().map(({most:x})=>x))),d=n.values.map(c=>G[0].of(n.parties(c))),[f,u]=[de(Math.max(p("series"),...d)),me(p("close"))],i=a.status();return h`<div class="stack" aria-busy=${a.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${i===k?h`<p class="small muted" role="status">${this.summary()}</p>`:i}</div>
      ${fe}
      <div class="pair">
        ${l.map(({name:c,series:g,close:x})=>h`<section class="card" aria-label=${c}>
            <h3>${c}</h3>${H(c,n,g,f)}
            <p class="small muted">Close up, without the reserves</p>${H(`${c}, close up`,n,x,u)}
            <details><summary class="small muted">The numbers</summary>${ge(c,n,g)}</details>
          </section>`)}
      </div>
      ${Ae}
    </div>`}controls(){let{design:e,store:r}=this,{variable:t,own:a,paymentsEach:n,seeds:l,effort:p}=e,d=i=>{this.design={...e,...i}},f=[[!1,"Generated"],[!0,"From the playground"]],u=()=>te(`doublestar-${t}.csv`,new Blob([pe(e,this.trials)],{type:"text/csv"}));return h`<div class="row controls">
      ${S("Sweep",Object.entries(xe),t,i=>d({variable:i,own:y(i)?a:void 0}))}
      ${y(t)&&r.shown?.accepted.length?S("Payments",f,a!==void 0,i=>d({own:i?r.shown:void 0})):k}
      ${a?k:S("Payments per party",Q([5,10,20,50,100]),n,i=>d({paymentsEach:i}))}
      ${a?k:S("Seeds",Q([1,3,5,10]),l,i=>d({seeds:i}))}
      ${S("Search effort",Q([0,.25,1,4],"\xD7"),p,i=>d({effort:i}))}
      ${S("Lower bound for",Te,this.bound,i=>this.bound=i)}
      <button ?disabled=${this.trials.length===0} @click=${u}>${X.download} Download the data</button>
    </div>`}summary(){let{variable:e,own:r,seeds:t}=this.design;if(r){let{amount:p,names:d}=r.packed.traffic,f=y(e)?r.solution.summary.costs[e]:0,u=f>0?`1\xD7 is its own ${z(f)}`:"this cost is 0 there, so its multiples change nothing";return`The playground\u2019s ${F(p.length,"payment")} among ${F(d.length,"party","parties")}; ${u}.`}let a=e==="parties"?"\u221Ap":Math.sqrt(O.parties),n=e==="crossing"?"":`, ${B(O.crossing)} of it between clusters`,l=t>1?` Lines are means of ${t} seeds, and bands their range.`:"";return`Generated traffic among ${a} clusters of ${a} parties${n}. ${y(e)?"At 1\xD7, costs":"Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${l}`}};j([L()],P.prototype,"design",2),j([L()],P.prototype,"trials",2),j([L()],P.prototype,"bound",2);function Pe({variable:s,own:o}){let e=Math.max(1,o?.packed.traffic.names.length??O.parties),r={title:xe[s],values:U(s),parties:()=>e};return s==="parties"?{...r,format:z,place:Math.log,parties:t=>t}:s==="crossing"?{...r,format:B,place:t=>t}:{...r,format:t=>t<1?`1/${1/t}`:`${t}\xD7`,place:Math.log}}var Ae=h`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;Y("ds-experiment",P);var st=s=>h`<ds-experiment .store=${s}></ds-experiment>`;export{st as panel};
