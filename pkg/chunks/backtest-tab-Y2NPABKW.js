import{a as Z,b as tt}from"./chunk-VB2UCZ25.js";import{a as X,d as Y}from"./chunk-2MFDJQXR.js";import{a as et}from"./chunk-NZB4NWKZ.js";import{b as G,e as J}from"./chunk-R3JXPOWZ.js";import{b as K}from"./chunk-YR25JZPX.js";import{j as Q}from"./chunk-UVEXOU2L.js";import{a as C}from"./chunk-UFCWBV5O.js";import{c as F}from"./chunk-BV4FLDSY.js";import{a as q}from"./chunk-YJNZBWFQ.js";import{Fa as H,Ka as V,L as j,P as k,Qa as W,R as b,S as E,V as N,W as U,X as D,c as P,d as y,e as l,f as L,g as $,k as B,s as M,sa as _,t as w,ua as O,xa as z}from"./chunk-JNKUXR52.js";var rt=y`
  .chart { padding: 10px 4px 26px 54px; }
  .chart svg.plot { height: 220px; }
  .line { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
  .line.chosen { stroke-width: 3; }
  .fitted { stroke: var(--ds-series-0); }
  .last-plan { stroke: var(--ds-series-1); }
  .cap { stroke: var(--ds-series-3); }
  .nothing { stroke: var(--ds-ink); }
  .bound { stroke: var(--ds-muted); stroke-dasharray: 4 4; }
`;function T({at:f,nothing:p,policies:e,bound:r}){return[...e.map(({policy:t,line:s})=>({id:t,label:C[t].label,at:f,cost:s})),{id:"nothing",label:"Opening nothing",at:f,cost:p},{id:"bound",label:"Bound, with foresight",at:r.at,cost:r.line}]}function ot(f,p,e,r){let{time:t}=f.traffic,s=[p.at[0],p.at[p.at.length-1]],a=t!==void 0&&t[s[1]-1]>t[s[0]-1],i=o=>a?t[o-1]:o,m=o=>r?p.nothing[z(p.at,o)]:0,h=T(p).map(({id:o,at:u,cost:S})=>({id:o,spots:Array.from(u,(I,it)=>[i(I),S[it]-m(I)])})).sort((o,u)=>+(o.id===e)-+(u.id===e)),c=h.flatMap(({spots:o})=>o.map(([,u])=>u)),[n,d]=[Math.min,Math.max].map(o=>c.reduce((u,S)=>o(u,S),0)),[g,v]=s.map(i),nt={ticks:[g,(g+v)/2,v],format:o=>a?N(o):`${o===g?"Payment ":""}${j(Math.round(o))}`},A=new tt(nt,Z(et(n,d>n?d:1,4),f)),at=h.map(({id:o,spots:u})=>L`<path class="line ${o} ${o===e?"chosen":""}" d=${A.through(u)} />`);return l`<div class="chart">${A.render("Cost over time. The table gives where each line ends.",Y(at),{within:!0})}</div>`}var R=8;function st({shown:f},{policy:p,liveRun:{prepared:e,backtest:r}}){let t=r.next.toSorted((n,d)=>w(d)-w(n)),s=l`<h3>What “${C[p].label}” would fund next</h3>`;if(t.length===0)return l`<div class="next">${s}<p class="muted">No channel at all.</p></div>`;let a=k(e).name,i=M(t.map(w)),m=(n,d)=>l`<td>${D(e,e.traffic.names.indexOf(n))}</td><td class="number">${b(d,e)}</td>`,h=n=>l`<th>${n}</th><th class="number">Holds${a&&`, ${a}`}</th>`,c=()=>{f&&G(f,"next-channels.csv",J(t))};return l`<div class="next">
    ${s}
    <p class="muted">${E(i,e)} in ${U(t.length,"channel")}, for one more period.
      ${t.length>R?`These are the ${R} largest.`:$} ${F("Download as CSV",c)}</p>
    <table aria-label="Next funds">
      <thead><tr>${h("One end")}${h("Other end")}</tr></thead>
      <tbody>${t.slice(0,R).map(({a:n,b:d,balance_a:g,balance_b:v})=>l`<tr>${m(n,g)}${m(d,v)}</tr>`)}</tbody>
    </table>
  </div>`}var lt=[[!1,"Cost so far"],[!0,"Against opening nothing"]],x=class extends K{constructor(){super(...arguments);this.relative=!1;this.watches=["plan","layout"];this.task=new q(this)}static{this.styles=[W,X,rt,y`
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
    `]}willUpdate(){let{shown:e,mode:r}=this.store;if(!e||!r.live||!this.isConnected)return;let[{prepared:t},{period:s},{task:a}]=[e,r.live,this];a.follow([t,s],"Running each policy",async i=>{let m=await _("backtestChart",[t,s],{signal:i,report:a.progress});this.charted={prepared:t,chart:m}})}render(){let{charted:e,task:r,relative:t}=this,{played:s,policy:a}=this.session;if(!e||!(r.busy||r.done)||!this.store.hasPaymentsOf(e.prepared))return r.status();let{prepared:i,chart:m}=e,{lead:h,rest:c}=Q(i,m,a);return l`<div class="stack awaited" aria-busy=${r.busy}>
      <div><h2>${h}</h2><p class="caveat muted">${c}</p></div>
      <div class="both">
        <figure>
          ${V("The chart shows",lt,t,n=>this.relative=n)}
          ${ot(i,m,a,t)}
        </figure>
        ${this.totals(i,m)}
      </div>
      ${s?st(this.store,s):$}
    </div>`}totals(e,r){let t=r.terms.costs_chosen?"":k(e).name,s=r.nothing[r.nothing.length-1],a=({id:i,label:m,cost:h})=>{let[c,n]=[h[h.length-1],i===this.session.policy],d=O(c,s)?"\u2212":O(s,c)?"+":"";return l`<tr aria-current=${n}>
        <th scope="row"><svg aria-hidden="true"><path class="line ${i} ${n?"chosen":""}" d="M0 5H22" /></svg>${m}</th>
        <td class="number">${b(c,e)}</td>
        <td class="number">${d}${b(d?Math.abs(c-s):0,e)}</td>
      </tr>`};return l`<div>
      <table aria-label="Cost of the whole run">
        <thead><tr><td></td><th class="number">Cost${t&&`, ${t}`}</th><th class="number">Difference</th></tr></thead>
        <tbody>${T(r).map(a)}</tbody>
      </table>
      <p class="small muted">The bound is proven at each period’s end: no run on ${r.terms.given_tree?"these channels":"any network"}
        has cost less by then. It may be lower than any run can reach.</p>
    </div>`}};P([B()],x.prototype,"charted",2),P([B()],x.prototype,"relative",2);var Dt=H("ds-backtest",x);export{Dt as panel};
