import{a as st}from"./chunk-NZB4NWKZ.js";import{a as rt,c as k,d as ot}from"./chunk-OOTFWLSZ.js";import{b as Q,d as X}from"./chunk-Y2X6KXVL.js";import{b as tt}from"./chunk-B4VYZ62A.js";import{b as Z,i as E,r as et}from"./chunk-TWVZVF4S.js";import{a as T}from"./chunk-FMFZME23.js";import{c as Y}from"./chunk-RIHKCUCD.js";import{a as K}from"./chunk-WXY63H2H.js";import"./chunk-R6LT6VY7.js";import"./chunk-QQHIJSJJ.js";import"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import"./chunk-KKHUIO4S.js";import{c as W}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as R,d as q,e as G}from"./chunk-L4J6OOCQ.js";import{f as J}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as _,e as N,h as $,j as y,k as D,n as z,o as H,p as V}from"./chunk-EHWQF2GE.js";import{c as I,e as B,h as m,i as P,k as O}from"./chunk-4EBIK6PN.js";var nt=B`
  .chart { padding: 10px 4px 26px 54px; }
  .chart svg.plot { height: 220px; }
  .rule { stroke: var(--ds-line); }
  .line { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
  .line.chosen { stroke-width: 3; }
  .fitted { stroke: var(--ds-series-0); }
  .last-plan { stroke: var(--ds-series-1); }
  .cap { stroke: var(--ds-series-3); }
  .nothing { stroke: var(--ds-ink); }
  .bound { stroke: var(--ds-muted); stroke-dasharray: 4 4; }
`;function F({at:i,nothing:d,policies:e,bound:o}){return[...e.map(({policy:r,line:a})=>({id:r,label:T[r].label,at:i,cost:a})),{id:"nothing",label:"Opening nothing",at:i,cost:d},{id:"bound",label:"Bound, with foresight",at:o.at,cost:o.line}]}function at(i,d,e,o){let r=t=>o?d.nothing[Z(d.at,t)]:0,a=F(d).map(({id:t,at:u,cost:v})=>({id:t,at:u,values:v.map((w,j)=>w-r(u[j]))})),p=a.flatMap(({values:t})=>[...t]),c=p.reduce((t,u)=>Math.min(t,u),0),h=p.reduce((t,u)=>Math.max(t,u),0),l=st(c,h>c?h:1,4),[f,s]=[l[0],l[l.length-1]],n=Math.max(s,-f)/$(i).scale<1e5?_:N,{time:x}=i.traffic,[b,M]=[d.at[0],d.at[d.at.length-1]],A=x!==void 0&&x[M-1]>x[b-1],g=t=>A?x[t-1]:t,lt=t=>(g(t)-g(b))/(g(M)-g(b)),S=t=>(s-t)/(s-f),mt=({id:t,at:u,values:v})=>{let w=[...v].map((j,ct)=>`${lt(u[ct]).toFixed(4)} ${S(j).toFixed(4)}`);return P`<path class="line ${t} ${t===e?"chosen":""}" d="M${w.join("L")}" />`},dt=t=>P`<line class="rule" x2="100%" y1=${k(S(t))} y2=${k(S(t))} />
    <text x="-8" y=${k(S(t))} dy="4" text-anchor="end">${y(t,i,n).replace("-","\u2212")}</text>`,pt=(t,u)=>{let v=g(b)+t*(g(M)-g(b)),w=A?z(v):`${u?"":"Payment "}${_(Math.round(v))}`;return P`<text x=${k(t)} y="100%" dy="18" text-anchor=${["start","middle","end"][u]}>${w}</text>`};return m`<div class="chart"><svg class="plot" role="img" aria-label="Cost over time. The table gives where each line ends.">
    ${l.map(dt)}${[0,.5,1].map(pt)}
    ${ot(a.toSorted((t,u)=>+(t.id===e)-+(u.id===e)).map(mt))}
  </svg></div>`}var U=8,L=({balance_a:i,balance_b:d})=>i+d;function it({shown:i},{policy:d,ledger:{prepared:e,run:o}}){let r=o.next.toSorted((s,n)=>L(n)-L(s)),a=m`<h3>What “${T[d].label}” would fund next</h3>`;if(r.length===0)return m`<div class="next">${a}<p class="muted">No channel at all.</p></div>`;let p=$(e).name,c=r.reduce((s,n)=>s+L(n),0),h=(s,n)=>m`<td>${V(e,e.traffic.names.indexOf(s))}</td><td class="number">${y(n,e)}</td>`,l=s=>m`<th>${s}</th><th class="number">Holds${p&&`, ${p}`}</th>`,f=()=>{let s=r.map(n=>[n.a,n.b,n.balance_a,n.balance_b,L(n)]);i&&Q(i,"next-channels.csv",X([["a","b","balance_a","balance_b","capacity"],...s]))};return m`<div class="next">
    ${a}
    <p class="muted">${D(c,e)} in ${H(r.length,"channel")}, for one more period.
      ${r.length>U?`These are the ${U} largest.`:O} ${Y("Download as CSV",f)}</p>
    <table aria-label="Next funds">
      <thead><tr>${l("One end")}${l("Other end")}</tr></thead>
      <tbody>${r.slice(0,U).map(({a:s,b:n,balance_a:x,balance_b:b})=>m`<tr>${h(s,x)}${h(n,b)}</tr>`)}</tbody>
    </table>
  </div>`}var ht=[[!1,"Cost so far"],[!0,"Against opening nothing"]],C=class extends tt{constructor(){super(...arguments);this.relative=!1;this.watches=["plan","layout"];this.task=new K(this)}static{this.styles=[G,rt,nt,B`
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
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){let{shown:e,layout:o}=this.store;if(!e||!o.live||!this.isConnected)return;let[{prepared:r},{period:a},{task:p}]=[e,o.live,this];p.follow([r,a],"Running each policy",async c=>{let h=l=>p.progress(l);this.charted={prepared:r,chart:await J("backtestChart",[r,a],{signal:c,report:h})}})}render(){let{charted:e,task:o,relative:r}=this,{played:a,policy:p}=this.session;if(!e||!(o.busy||o.done)||!this.store.hasPaymentsOf(e.prepared))return o.status();let{prepared:c,chart:h}=e,{lead:l,rest:f}=et(c,h,p);return m`<div class="stack" aria-busy=${o.busy}>
      <div><h2>${l}</h2><p class="caveat muted">${f}</p></div>
      <div class="both">
        <figure>
          ${W("The chart shows",ht,r,s=>this.relative=s)}
          ${at(c,h,p,r)}
        </figure>
        ${this.totals(c,h)}
      </div>
      ${a?it(this.store,a):O}
    </div>`}totals(e,o){let r=o.terms.costs_chosen?"":$(e).name,a=o.nothing[o.nothing.length-1],p=({id:c,label:h,cost:l})=>{let[f,s]=[l[l.length-1],c===this.session.policy],n=E(f,a)?"\u2212":E(a,f)?"+":"";return m`<tr aria-current=${s}>
        <th scope="row"><svg aria-hidden="true"><path class="line ${c} ${s?"chosen":""}" d="M0 5H22" /></svg>${h}</th>
        <td class="number">${y(f,e)}</td>
        <td class="number">${n}${y(n?Math.abs(f-a):0,e)}</td>
      </tr>`};return m`<div>
      <table aria-label="Cost of the whole run">
        <thead><tr><td></td><th class="number">Cost${r&&`, ${r}`}</th><th class="number">Difference</th></tr></thead>
        <tbody>${F(o).map(p)}</tbody>
      </table>
      <p class="small muted">The bound is proven at each period’s end: no run on ${o.terms.given_tree?"these channels":"any network"}
        has cost less by then. It may be lower than any run can reach.</p>
    </div>`}};I([R()],C.prototype,"charted",2),I([R()],C.prototype,"relative",2);q("ds-backtest",C);var Dt=i=>m`<ds-backtest .store=${i}></ds-backtest>`;export{Dt as panel};
