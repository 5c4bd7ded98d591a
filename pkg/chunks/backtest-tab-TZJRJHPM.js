import{a as Y,b as Z}from"./chunk-4EKGULE7.js";import{a as Q,d as X}from"./chunk-TKFW6SOL.js";import{a as tt}from"./chunk-NZB4NWKZ.js";import{b as W,d as q}from"./chunk-WUF3TGJE.js";import{b as J}from"./chunk-HJFCK3Q2.js";import{j as K}from"./chunk-22WUBI7G.js";import{a as k}from"./chunk-DP2RPN43.js";import{c as G}from"./chunk-LHSR74VS.js";import{b as V}from"./chunk-LUOICFZO.js";import"./chunk-YTJIH7AB.js";import"./chunk-ZJNYVLP7.js";import"./chunk-PPJ6KMYB.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import"./chunk-VXNGRJRX.js";import{a as O}from"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{b as U}from"./chunk-PZKRWSHX.js";import{a as H}from"./chunk-7HCY3HGA.js";import"./chunk-4LI5RYS4.js";import{d as D}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as B,e as F}from"./chunk-QCPZ77K7.js";import{f as z}from"./chunk-AZUR7YJH.js";import"./chunk-CM2AUCRV.js";import{e as M,i as w,k as g,l as j,o as _,p as E,q as N}from"./chunk-E2MNMILT.js";import{c as P,e as v,h as p,i as L,l as $}from"./chunk-GXSQOJDM.js";var et=v`
  .chart { padding: 10px 4px 26px 54px; }
  .chart svg.plot { height: 220px; }
  .line { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
  .line.chosen { stroke-width: 3; }
  .fitted { stroke: var(--ds-series-0); }
  .last-plan { stroke: var(--ds-series-1); }
  .cap { stroke: var(--ds-series-3); }
  .nothing { stroke: var(--ds-ink); }
  .bound { stroke: var(--ds-muted); stroke-dasharray: 4 4; }
`;function T({at:h,nothing:i,policies:e,bound:r}){return[...e.map(({policy:t,line:a})=>({id:t,label:k[t].label,at:h,cost:a})),{id:"nothing",label:"Opening nothing",at:h,cost:i},{id:"bound",label:"Bound, with foresight",at:r.at,cost:r.line}]}function rt(h,i,e,r){let{time:t}=h.traffic,a=[i.at[0],i.at[i.at.length-1]],l=t!==void 0&&t[a[1]-1]>t[a[0]-1],m=n=>l?t[n-1]:n,d=n=>r?i.nothing[V(i.at,n)]:0,c=T(i).map(({id:n,at:f,cost:S})=>({id:n,spots:Array.from(f,(I,at)=>[m(I),S[at]-d(I)])})).sort((n,f)=>+(n.id===e)-+(f.id===e)),u=c.flatMap(({spots:n})=>n.map(([,f])=>f)),[o,s]=[Math.min,Math.max].map(n=>u.reduce((f,S)=>n(f,S),0)),[b,y]=a.map(m),st={ticks:[b,(b+y)/2,y],format:n=>l?_(n):`${n===b?"Payment ":""}${M(Math.round(n))}`},A=new Z(st,Y(tt(o,s>o?s:1,4),h)),nt=c.map(({id:n,spots:f})=>L`<path class="line ${n} ${n===e?"chosen":""}" d=${A.through(f)} />`);return p`<div class="chart">${A.render("Cost over time. The table gives where each line ends.",X(nt),{within:!0})}</div>`}var R=8,C=({balance_a:h,balance_b:i})=>h+i;function ot({shown:h},{policy:i,liveRun:{prepared:e,backtest:r}}){let t=r.next.toSorted((o,s)=>C(s)-C(o)),a=p`<h3>What “${k[i].label}” would fund next</h3>`;if(t.length===0)return p`<div class="next">${a}<p class="muted">No channel at all.</p></div>`;let l=w(e).name,m=t.reduce((o,s)=>o+C(s),0),d=(o,s)=>p`<td>${N(e,e.traffic.names.indexOf(o))}</td><td class="number">${g(s,e)}</td>`,c=o=>p`<th>${o}</th><th class="number">Holds${l&&`, ${l}`}</th>`,u=()=>{let o=t.map(s=>[s.a,s.b,s.balance_a,s.balance_b,C(s)]);h&&W(h,"next-channels.csv",q([["a","b","balance_a","balance_b","capacity"],...o]))};return p`<div class="next">
    ${a}
    <p class="muted">${j(m,e)} in ${E(t.length,"channel")}, for one more period.
      ${t.length>R?`These are the ${R} largest.`:$} ${G("Download as CSV",u)}</p>
    <table aria-label="Next funds">
      <thead><tr>${c("One end")}${c("Other end")}</tr></thead>
      <tbody>${t.slice(0,R).map(({a:o,b:s,balance_a:b,balance_b:y})=>p`<tr>${d(o,b)}${d(s,y)}</tr>`)}</tbody>
    </table>
  </div>`}var it=[[!1,"Cost so far"],[!0,"Against opening nothing"]],x=class extends J{constructor(){super(...arguments);this.relative=!1;this.watches=["plan","layout"];this.task=new H(this)}static{this.styles=[F,Q,et,v`
      :host { container-type: inline-size; min-height: 380px; }
      .stack { gap: 20px; }
      .caveat { max-width: 92ch; margin-top: 4px; }
      .both { display: grid; grid-template-columns: minmax(0, 3fr) minmax(330px, 2fr); gap: 12px 36px; align-items: start; }
      .segmented { width: fit-content; margin-bottom: 6px; font-size: 12px; }
      th, td { padding: 5px 0 5px 12px; border: 0; font-weight: 400; overflow-wrap: anywhere; }
      td.number { white-space: nowrap; }
      tr > :first-child { padding-left: 0; }
      thead tr { border-bottom: 1px solid var(--ds-line); }
      th svg { width: 22px; height: 10px; margin-right: 8px; }
      tr[aria-current="true"] > * { font-weight: 600; }
      table + p { margin-top: 8px; }
      .next tr > :nth-child(3) { padding-left: 32px; }
      .next { display: grid; gap: 6px; max-width: 640px; }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){let{shown:e,mode:r}=this.store;if(!e||!r.live||!this.isConnected)return;let[{prepared:t},{period:a},{task:l}]=[e,r.live,this];l.follow([t,a],"Running each policy",async m=>{let d=await z("backtestChart",[t,a],{signal:m,report:l.progress});this.charted={prepared:t,chart:d}})}render(){let{charted:e,task:r,relative:t}=this,{played:a,policy:l}=this.session;if(!e||!(r.busy||r.done)||!this.store.hasPaymentsOf(e.prepared))return r.status();let{prepared:m,chart:d}=e,{lead:c,rest:u}=K(m,d,l);return p`<div class="stack awaited" aria-busy=${r.busy}>
      <div><h2>${c}</h2><p class="caveat muted">${u}</p></div>
      <div class="both">
        <figure>
          ${D("The chart shows",it,t,o=>this.relative=o)}
          ${rt(m,d,l,t)}
        </figure>
        ${this.totals(m,d)}
      </div>
      ${a?ot(this.store,a):$}
    </div>`}totals(e,r){let t=r.terms.costs_chosen?"":w(e).name,a=r.nothing[r.nothing.length-1],l=({id:m,label:d,cost:c})=>{let[u,o]=[c[c.length-1],m===this.session.policy],s=O(u,a)?"\u2212":O(a,u)?"+":"";return p`<tr aria-current=${o}>
        <th scope="row"><svg aria-hidden="true"><path class="line ${m} ${o?"chosen":""}" d="M0 5H22" /></svg>${d}</th>
        <td class="number">${g(u,e)}</td>
        <td class="number">${s}${g(s?Math.abs(u-a):0,e)}</td>
      </tr>`};return p`<div>
      <table aria-label="Cost of the whole run">
        <thead><tr><td></td><th class="number">Cost${t&&`, ${t}`}</th><th class="number">Difference</th></tr></thead>
        <tbody>${T(r).map(l)}</tbody>
      </table>
      <p class="small muted">The bound is proven at each period’s end: no run on ${r.terms.given_tree?"these channels":"any network"}
        has cost less by then. It may be lower than any run can reach.</p>
    </div>`}};P([B()],x.prototype,"charted",2),P([B()],x.prototype,"relative",2);var Et=U("ds-backtest",x);export{Et as panel};
