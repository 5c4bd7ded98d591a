import{a as Pe,b as _e}from"./chunk-QYBGTIR3.js";import"./chunk-IVMQK7OH.js";import{b as J,c as Q,e as C}from"./chunk-U6KRJTVL.js";import{c as ve}from"./chunk-GGE7MUUY.js";import{b as W}from"./chunk-KI6JMB5L.js";import{a as te,b as ke}from"./chunk-NZB4NWKZ.js";import{a as Se,c as w,d as z}from"./chunk-OOTFWLSZ.js";import{a as Z,d as $e}from"./chunk-Y2X6KXVL.js";import{a as Te}from"./chunk-HHJ4KOYO.js";import{a as ee,d as xe}from"./chunk-FMFZME23.js";import"./chunk-RIHKCUCD.js";import{a as X}from"./chunk-WXY63H2H.js";import"./chunk-I4NNXOM3.js";import"./chunk-2QD7WJCN.js";import{a as H}from"./chunk-KKHUIO4S.js";import{d as P}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as de,b as L,d as Y,e as we}from"./chunk-L4J6OOCQ.js";import{f as R}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as D,g as N,l as ye,o as B,r as K}from"./chunk-EHWQF2GE.js";import{c as k,e as V,h as u,i as y,k as S}from"./chunk-4EBIK6PN.js";var _={square:"M-3.4-3.4h6.8v6.8h-6.8z",diamond:"M0-4.6 4.6 0 0 4.6-4.6 0z",up:"M0-4.4 4.4 3.4h-8.8z",down:"M0 4.4 4.4-3.4h-8.8z",disc:"M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0"},E=[{id:"paper-reserves",label:"Paper, with reserves",colour:"series-5",mark:_.square},{id:"paper-replayed",label:"Paper, replayed",colour:"series-1",mark:_.diamond},{id:"accept-all",label:"Accept all",colour:"series-2",mark:_.up},{id:"reject-all",label:"Reject all",colour:"series-4",mark:_.down},{id:"best",label:"Best",colour:"series-0",mark:_.disc}],re=[{id:"linear",label:"O(p)",of:_e},{id:"root",label:"O(\u221Ap)",of:Math.sqrt}];function me(r,t){if(t.length===0)return[];let e=t.reduce((o,s)=>o+s)/t.length;return[{value:r,mean:e,least:Math.min(...t),most:Math.max(...t)}]}function Le(r,t,e,o){return t.flatMap(s=>{let n=r.filter(a=>a.value===s&&a.bounds[o]>0).map(({totals:a,bounds:i})=>a[e]/i[o]);return me(s,n)})}function Re({variable:r,effort:t},e){let o=e.flatMap(({value:s,topology:n,seed:a,parties:i,payments:p,crossing:c,costs:h,bounds:b,totals:d})=>E.map(({id:v})=>({variable:r,value:s,topology:n,seed:a,parties:i,payments:p,crossing:c,effort:t,...h,method:v,cost:d[v],bound_this_topology:b.this_topology,bound_any_topology:b.any_topology})));return[Object.keys(o[0]??{}),...o.map(Object.values)].map(s=>`${s.join()}
`).join("")}var Oe=V`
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
`,se=r=>Te({color:`var(--ds-${r})`});function ue(r,t,e,o){let{values:s,place:n,format:a}=t,{kind:i,ticks:p}=o,[c,h]=[s[0],s[s.length-1]],b=m=>(n(m)-n(c))/(n(h)-n(c)),d=m=>1-(o.place(m)-o.place(1))/(o.place(p[p.length-1])-o.place(1)),v=m=>m.map(([x,A],T)=>`${T?"L":"M"}${b(x).toFixed(4)} ${d(A).toFixed(4)}`).join(""),l=m=>y`
    <line class="rule ${m===1?"floor":""}" x2="100%" y1=${w(d(m))} y2=${w(d(m))} />
    <text x="-9" y=${w(d(m))} dy="4" text-anchor="end">${K(m)}</text>`,f=({id:m,label:x,of:A})=>y`
    ${z(y`<path class="guarantee ${m}" d=${v(s.map(T=>[T,A(t.parties(T))]))} />`)}
    <text x="100%" dx="8" y=${w(d(A(t.parties(h))))} dy="4">${x}</text>`,g=({id:m,label:x,colour:A,mark:T},j)=>{let pe=e[j];if(pe.length===0)return S;let ce=q=>pe.map(U=>[U.value,U[q]]);return y`<g class=${m} ${se(A)}>
      ${z(y`<path class="band" d=${v([...ce("most"),...ce("least").reverse()])} /><path class="line" d=${v(ce("mean"))} />`)}
      ${pe.map(({value:q,mean:U})=>y`<svg x=${w(b(q))} y=${w(d(U))}>
          <path class="mark" d=${T}><title>${x} at ${a(q)}: ${K(U)}</title></path></svg>`)}
    </g>`},$=y`${s.map(m=>y`<text x=${w(b(m))} y="100%" dy="19" text-anchor="middle">${a(m)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${t.title}</text>`;return u`<div class="chart ${i}">
    <svg class="plot" role="img" aria-label="${r}: each method’s cost over the bound. The numbers follow in a table.">
      ${p.map(l)}${i==="whole"?re.map(f):$}${E.map(g)}
    </svg>
  </div>`}var oe=r=>u`<ul class="key">
  ${r.map(({label:t,colour:e,mark:o})=>u`<li><svg aria-hidden="true" ${se(e)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${o} /></svg>${t}</li>`)}
</ul>`;function Ae(r,t,e){let o=(s,n)=>u`<td class="number">${K(s.find(a=>a.value===n)?.mean)}</td>`;return u`<div class="scroll" tabindex="0" role="group" aria-label="${r}, in numbers"><table class="small">
    <thead><tr><th>${t.title}</th>${E.map(({label:s})=>u`<th class="number">${s}</th>`)}</tr></thead>
    <tbody>${t.values.map(s=>u`<tr><th scope="row">${t.format(s)}</th>${e.map(n=>o(n,s))}</tr>`)}</tbody>
  </table></div>`}var M=[{id:"fitted",label:ee.fitted.label,colour:"series-0",mark:_.disc},{id:"last-plan",label:ee["last-plan"].label,colour:"series-1",mark:_.diamond},{id:"cap",label:ee.cap.label,colour:"series-3",mark:_.square},{id:"bound",label:"Bound, with foresight",colour:"muted",mark:_.up}];function Ce(r,t,e){let o=M.map(({id:l})=>t.flatMap((f,g)=>me(g,e.filter($=>$.column===g&&$.nothing>0).map(({totals:$,nothing:m})=>$[l]/m)))),s=o.flat(),n=te(Math.min(.9,...s.map(({least:l})=>l)),Math.max(1,...s.map(({most:l})=>l)),5),[a,i]=[n[0],n[n.length-1]],p=l=>t.length>1?l/(t.length-1):.5,c=l=>(i-l)/(i-a),h=(l,f)=>y`<line class="rule ${f}" x2="100%" y1=${w(c(l))} y2=${w(c(l))} />`,b=l=>y`${h(l,"")}<text x="-9" y=${w(c(l))} dy="4" text-anchor="end">${N(l)}</text>`,d=({id:l,colour:f,mark:g},$)=>{let m=o[$],x=T=>m.map(j=>`${p(j.value).toFixed(4)} ${c(j[T]).toFixed(4)}`),A=y`<path class="band" d="M${[...x("most"),...x("least").reverse()].join("L")}" /><path class="line" d="M${x("mean").join("L")}" />`;return y`<g class=${l} ${se(f)}>${m.length>0?z(A):""}
      ${m.map(({value:T,mean:j})=>y`<svg x=${w(p(T))} y=${w(c(j))}><path class="mark" d=${g} /></svg>`)}</g>`},v=(l,f)=>{let g=l.find(({value:$})=>$===f)?.mean;return u`<td class="number">${g===void 0?"\u2013":`${(100*g).toFixed(1)}%`}</td>`};return u`${oe(M)}
    <div class="pair">
      <div class="card chart live"><svg class="plot" role="img" aria-label="Each policy’s cost as a share of opening nothing. The numbers follow in a table.">
        ${n.map(b)}${h(1,"floor")}${M.map(d)}
        ${t.map((l,f)=>y`<text x=${w(p(f))} y="100%" dy="19" text-anchor="middle">${l}</text>`)}
        <text x="50%" y="100%" dy="38" text-anchor="middle">${r}</text>
      </svg></div>
      <div class="card scroll" tabindex="0" role="group" aria-label="In numbers"><table class="small">
        <thead><tr><th>${r}</th>${M.map(({label:l})=>u`<th class="number">${l}</th>`)}</tr></thead>
        <tbody>${t.map((l,f)=>u`<tr><th scope="row">${l}</th>${o.map(g=>v(g,f))}</tr>`)}</tbody>
      </table></div>
    </div>`}var he={period:"Live: length of a period",refill_rate:"Live: price of a refill"},ne={clusters:1,cluster_size:6,crossing:0,payments:1200,one_way:.3},Ne=[1/16,1/8,1/4,1/2,1,2],Be=7;function fe(r){return r!==void 0&&Object.hasOwn(he,r)}function ze(r,{costs:t,costs_chosen:e,own_fees:o}){if(!e)return r;let{refill_rate:s,refill_base:n}=r.settings.costs??{},a=o?{channel:t.channel,capital:t.capital}:t;return C(r,{costs:{...a,refill_rate:s,refill_base:n,invented:!0}})}async function qe(r,t,e){let{usual:o,choices:s}=await R("backtestPeriods",[r],{signal:e}),{terms:n}=await R("backtestRun",[C(r,{effort:0}),o,"cap"],{signal:e}),a=ze(r,n);return(t==="period"?s.filter(p=>typeof p==typeof o).slice(-Be).map(p=>({prepared:a,period:p})):Ne.map(p=>{let c={...a.settings.costs,refill_rate:p*n.costs.fee_rate};return{prepared:C(a,{costs:c}),period:o,multiple:p}})).map(({prepared:p,period:c,multiple:h},b)=>async d=>{let{terms:v,nothing:l,policies:f,bound:g}=await R("backtestChart",[p,c],{signal:d}),$=Object.fromEntries([...f.map(({policy:m,cost:x})=>[m,x.total]),["bound",g.line.at(-1)]]);return{seed:r.settings.generator?.seed,column:b,terms:v,multiple:h,nothing:l.at(-1)??0,totals:$}})}async function*Ee({variable:r,own:t,seeds:e},o){for(let s=1;s<=(t?1:e);s++){let n={version:1,topology:"star",generator:{...ne,seed:s}},a=t??await R("prepare",[n],{signal:o}),i=await qe(a,r,o);for await(let p of Q(i,J(a.traffic.amount.length),o))yield{trial:p,columns:i.length}}}var ae=[we,Se,Oe,V`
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
  `];var We=[[!1,"Generated"],[!0,"From the playground"]],Ke=[1,3,5,10].map(r=>[r,String(r)]),O=class extends H{constructor(){super(...arguments);this.variable="period";this.mine=!1;this.seeds=3;this.trials=[];this.columns=0;this.watches=["plan"];this.task=new X(this)}static{this.styles=[ae,V`.chart.live { padding: 20px 32px 56px 56px; } .chart.live svg.plot { height: 280px; }`]}willUpdate(){let{variable:e,seeds:o,task:s}=this,n=this.mine?this.store.shown?.prepared:void 0;this.isConnected&&s.follow([e,n,o],"Running live",async a=>{[this.trials,this.columns]=[[],0];for await(let{trial:i,columns:p}of Ee({variable:e,own:n,seeds:o},a)){a.throwIfAborted(),[this.trials,this.columns]=[[...this.trials,i],p];let c=p*(n?1:o);s.progress(this.trials.length/c,`Ran ${this.trials.length} of ${c}`)}})}render(){let{trials:e,task:o,mine:s}=this,n=o.status(),a=Array.from({length:this.columns},(i,p)=>e[p]?He(e[p]):"");return u`<div class="stack" aria-busy=${o.busy}>
      <h2>What does each policy cost without foresight?</h2>
      <p class="prose">Each point is a cost as a share of opening nothing. Above 100%, funding nothing would have been better.</p>
      <div class="row controls">
        ${this.chooser}
        ${this.store.shown?.accepted.length?P("Payments",We,s,i=>this.mine=i):S}
        ${s?S:P("Seeds",Ke,this.seeds,i=>this.seeds=i)}
        <button ?disabled=${e.length===0} @click=${()=>this.download()}>${W.download} Download the data</button>
      </div>
      <div class="status">${n===S?u`<p class="small muted" role="status">${this.summary()}</p>`:n}</div>
      ${e.length>0?Ce(this.axisTitle(e[0]),a,e):S}
    </div>`}axisTitle({terms:e}){return this.variable==="period"?typeof e.period=="number"?"Payments in a period":"Days in a period":`Refill rate over the ${e.own_fees?"mean ":""}fee rate`}summary(){let[{mine:e,seeds:o},s]=[this,this.trials[0]?.terms];if(!s)return"";let n=e?"The playground\u2019s payments":`${B(ne.payments,"generated payment")} among ${ne.cluster_size} parties on a star`,a=this.variable==="period"?`with${s.refill_rate===void 0?"out":""} refills. The first period is history, so a longer one leaves fewer payments to play`:`in periods of ${xe(s.period)}`,i=!e&&o>1?` Lines are means of ${o} seeds, and bands their range.`:"";return`${n}${s.costs_chosen?", at invented prices":""}, ${a}.${i}`}download(){let e=["channel","capital","fee_rate","fee_base"],o=["seed","period",...e,"refill_rate","refill_base","opening_nothing",...M.map(({id:n})=>n)],s=this.trials.map(({seed:n,terms:a,nothing:i,totals:p})=>[n,a.period,...e.map(c=>a.costs[c]),a.refill_rate,a.refill_base,i,...M.map(({id:c})=>p[c])]);Z(`doublestar-${this.variable}.csv`,$e([o,...s]))}};k([de()],O.prototype,"variable",2),k([de({attribute:!1})],O.prototype,"chooser",2),k([L()],O.prototype,"mine",2),k([L()],O.prototype,"seeds",2),k([L()],O.prototype,"trials",2),k([L()],O.prototype,"columns",2);function He({terms:r,multiple:t}){return t===void 0?D(Number.parseInt(String(r.period),10)):t<1?`1/${1/t}`:`${t}\xD7`}Y("ds-live-experiment",O);function Ie(r){let t=Math.max(r,2),e=ke(1,10*t,r>2e3?[1]:[1,2,5],20);return{kind:"whole",place:Math.log,ticks:e.slice(0,e.findIndex(o=>o>=t)+1)}}function Me(r){let t=te(1,Math.max(r,1.1),4).filter(e=>e>1);return{kind:"close",place:e=>e,ticks:[1,...t]}}var ie=["star","double-star"],je=[2,3,4,5,6,7,8],F={parties:25,crossing:.15},Ye=[1/8,1/4,1/2,1,2,4,8];function I(r){return r!=="parties"&&r!=="crossing"}function le(r){return I(r)?Ye:r==="parties"?je.map(t=>t*t):[0,.1,.2,.3,.4,.5,.6]}function Ve({variable:r,own:t,seeds:e}){return le(r).length*ie.length*(t?1:e)}function De(r,t){let{variable:e,own:o,effort:s}=r,n=[];for(let i=1;i<=(o?1:r.seeds);i++){let p=o&&Promise.resolve(o.solution.summary);for(let c of le(e))for(let h of ie)n.push(async b=>{let d=o?.prepared??await R("prepare",[{version:1,generator:Xe(r,c,i)}],{signal:b});I(e)&&(p??=Je(d,b),d=Qe(d,await p,e,c));let{clusters:v}=d.settings.generator&&!o?d.settings.generator:d.settings,l=C(d,{topology:h,clusters:v,effort:s,method:"best",flips:void 0});return{value:c,topology:h,...Ze(l,await R("solve",[l,!0],{signal:b}))}})}let a=o?.accepted.length??Math.max(...je)**2*r.paymentsEach;return Q(n,J(a),t)}async function Je(r,t){let e=C(r,{topology:"star",method:"reject-all",effort:0});return(await R("solve",[e,!1],{signal:t})).summary}function Qe(r,t,e,o){let s=(i,p=t.costs[i])=>i===e?p*o:p,n={channel:s("channel"),...t.interest===void 0?{capital:s("capital")}:{interest:s("capital",t.interest)},...ve(r),...!t.own_fees&&{fee_rate:s("fee_rate"),fee_base:s("fee_base")}},a=t.own_fees&&r.traffic.fee?.map(i=>s("fee_rate",i));return C({...r,traffic:{...r.traffic,...a&&{fee:a}}},{costs:n})}function Xe({variable:r,paymentsEach:t},e,o){let{parties:s,crossing:n}=I(r)?F:{...F,[r]:e},a=Math.sqrt(s);return{seed:o,clusters:a,cluster_size:a,crossing:n,payments:s*t}}function Ze({settings:r,traffic:t},{summary:e,rivals:o}){let s=o.flatMap(({method:n,cost:a,paper:i})=>i?[["paper-reserves",Pe(a,i)],["paper-replayed",a.total]]:[[n,a.total]]);return{seed:r.generator?.seed,crossing:r.generator?.crossing,parties:t.names.length,payments:t.amount.length,costs:e.own_fees||e.interest!==void 0?{...r.costs}:e.costs,bounds:e.bounds,totals:Object.fromEntries(s)}}var Ge={parties:"Number of parties, p",crossing:"Share that crosses clusters",channel:"Cost of opening a channel",capital:"Cost of locking a unit",fee_rate:"Rejection fee per unit",fee_base:"Rejection fee per payment"},et=(r=!0)=>[["this_topology","These channels"],["any_topology",r?"Any network that connects everyone":"Any network"]],tt={star:"Star","double-star":"Double star"},Fe={variable:"parties",paymentsEach:50,seeds:1,effort:.25},ge=new WeakMap,be=(r,t="")=>r.map(e=>[e,`${e}${t}`]),G=class extends H{constructor(){super(...arguments);this.watches=["plan","layout"];this.design=Fe;this.trials=[];this.bound="this_topology";this.task=new X(this)}static{this.styles=ae}willUpdate(){this.hasUpdated||Object.assign(this,ge.get(this.store));let{shown:e,layout:o}=this.store;if(fe(o.sweep)){this.task.busy&&(this.design={...this.design}),this.task.cancel();return}let s=Object.keys(Ge).find(i=>i===o.sweep)??Fe.variable;s!==this.design.variable&&(this.design={...this.design,variable:s,own:I(s)?this.design.own:void 0});let{own:n}=this.design;n&&e?.finished&&e.prepared!==n.prepared&&(this.design={...this.design,own:e});let{design:a}=this;ge.get(this.store)?.design===a||!this.isConnected||this.task.follow([a],"Solving",async i=>{this.trials=[];for await(let p of De(a,i)){i.throwIfAborted(),this.trials=[...this.trials,p];let[c,h]=[this.trials.length,Ve(a)];this.task.progress(c/h,`Solved ${c} of ${h}`)}ge.set(this.store,{design:a,trials:this.trials})})}render(){let{design:e,trials:o,bound:s,task:n}=this,{sweep:a}=this.store.layout;if(fe(a))return u`<ds-live-experiment .store=${this.store} .variable=${a} .chooser=${this.chooser(a)}></ds-live-experiment>`;let i=st(e),p=ie.map(l=>{let f=o.filter(m=>m.topology===l),g=E.map(({id:m})=>Le(f,i.values,m,s)),$=g.map((m,x)=>E[x].id==="paper-reserves"?[]:m);return{name:tt[l],series:g,close:$}}),c=l=>Math.max(1,...p.flatMap(f=>f[l].flat().map(({most:g})=>g))),h=i.values.map(l=>re[0].of(i.parties(l))),[b,d]=[Ie(Math.max(c("series"),...h)),Me(c("close"))],v=n.status();return u`<div class="stack" aria-busy=${n.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${v===S?u`<p class="small muted" role="status">${this.summary()}</p>`:v}</div>
      ${oe(E)}
      <div class="pair">
        ${p.map(({name:l,series:f,close:g})=>u`<section class="card" aria-label=${l}>
            <h3>${l}</h3>${ue(l,i,f,b)}
            <p class="small muted">Close up, without the reserves</p>${ue(`${l}, close up`,i,g,d)}
            <details><summary class="small muted">The numbers</summary>${Ae(l,i,f)}</details>
          </section>`)}
      </div>
      ${ot}
    </div>`}chooser(e){let o=Object.entries({...Ue(this.design),...he});return P("Sweep",o,e,async s=>{this.store.arrange({sweep:s}),await this.updateComplete;let n=this.renderRoot.querySelector("ds-live-experiment");await n?.updateComplete,(n??this).renderRoot.querySelector("select")?.focus()})}controls(){let{design:e,store:o}=this,{variable:s,own:n,paymentsEach:a,seeds:i,effort:p}=e,c=d=>{this.design={...e,...d}},h=[[!1,"Generated"],[!0,"From the playground"]],b=()=>Z(`doublestar-${s}.csv`,new Blob([Re(e,this.trials)],{type:"text/csv"}));return u`<div class="row controls">
      ${this.chooser(s)}
      ${I(s)&&o.shown?.accepted.length?P("Payments",h,n!==void 0,d=>c({own:d?o.shown:void 0})):S}
      ${n?S:P("Payments per party",be([5,10,20,50,100]),a,d=>c({paymentsEach:d}))}
      ${n?S:P("Seeds",be([1,3,5,10]),i,d=>c({seeds:d}))}
      ${P("Search effort",be([0,.25,1,4],"\xD7"),p,d=>c({effort:d}))}
      ${P("Lower bound for",et(n?.solution.summary.connected),this.bound,d=>this.bound=d)}
      <button ?disabled=${this.trials.length===0} @click=${b}>${W.download} Download the data</button>
    </div>`}summary(){let{variable:e,own:o,seeds:s}=this.design;if(o){let{amount:p,names:c}=o.prepared.traffic,h=o.solution.summary.own_fees?" The paper\u2019s guarantees do not cover own fees.":"";return`The playground\u2019s ${B(p.length,"payment")} among ${B(c.length,"party","parties")}; ${rt(o,e)}.${h}`}let n=e==="parties"?"\u221Ap":Math.sqrt(F.parties),a=e==="crossing"?"":`, ${N(F.crossing)} of it between clusters`,i=s>1?` Lines are means of ${s} seeds, and bands their range.`:"";return`Generated traffic among ${n} clusters of ${n} parties${a}. ${I(e)?"At 1\xD7, costs":"Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${i}`}};k([L()],G.prototype,"design",2),k([L()],G.prototype,"trials",2),k([L()],G.prototype,"bound",2);function Ue({own:r}){let t=r?.solution.summary;return{...Ge,...t?.interest!==void 0&&{capital:"Yearly interest rate"},...t?.own_fees&&{fee_rate:"The payments\u2019 own fees"}}}function rt({prepared:r,solution:{summary:t}},e){if(!I(e)||t.costs[e]===0)return"this cost is 0 there, so its multiples change nothing";let o=t.costs[e];return e==="capital"&&t.interest?`1\xD7 is its own ${D(100*t.interest)}% a year`:e==="fee_rate"&&t.own_fees?"1\xD7 is each payment\u2019s own fee":`1\xD7 is its own ${e==="capital"||e==="fee_rate"?D(o):ye(o,r,t)}`}function st(r){let{variable:t,own:e}=r,o=Math.max(1,e?.prepared.traffic.names.length??F.parties),s={title:Ue(r)[t],values:le(t),parties:()=>o};return t==="parties"?{...s,format:D,place:Math.log,parties:n=>n}:t==="crossing"?{...s,format:N,place:n=>n}:{...s,format:n=>n<1?`1/${1/n}`:`${n}\xD7`,place:Math.log}}var ot=u`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;Y("ds-experiment",G);var fr=r=>u`<ds-experiment .store=${r}></ds-experiment>`;export{fr as panel};
