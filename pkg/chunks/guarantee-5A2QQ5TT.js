import{a as P,b as O,c as T,d as L,e as y,f as v,g as $,h as W,i as A,j as I,k as N,l as j}from"./chunk-UKNQJFXP.js";import{a as _}from"./chunk-YJNZBWFQ.js";import{Ea as k,Fa as R,Ka as C,L as u,La as S,Qa as E,X as x,Z as c,c as l,d as b,e as i,g as w,k as p,r as f,sa as g}from"./chunk-JNKUXR52.js";var q=[["windows","Every window"],["whole","Whole sequence"]],D=12,n=class extends k{constructor(){super(...arguments);this.watches=["plan","status"];this.scope="windows";this.relaxed=!1;this.rows=D;this.current=!1;this.task=new _(this)}static{this.styles=[E,P,b`
      .top { display: grid; grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr); gap: 16px 36px; align-items: start; }
      .top .stack { gap: 8px; }
      .figures { grid-template-columns: 1fr 1fr; }
      td button[aria-expanded] { display: inline; color: var(--ds-reject); }
      td button svg.icon { margin-right: 4px; }
      .options { margin-top: 12px; }
      td.accept { white-space: nowrap; }
      th.gauge { width: 22%; }
      tr.witness td { background: var(--ds-wash); overflow-wrap: anywhere; }
      .key { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 8px 24px; }
      .key dt { color: var(--ds-ink); font-weight: 600; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 600px) { td svg.icon { display: none; } thead th { vertical-align: bottom; } }
    `]}willUpdate(){let{shown:e,status:s}=this.store;if(this.store.hasPaymentsOf(this.result?.prepared)||(this.result=void 0),!e||s==="solving"||!this.isConnected)return;let{prepared:t,solution:r}=e;this.task.follow([r,this.relaxed],"Running the paper\u2019s method",async o=>{let a=h=>{[this.result,this.current]=[{prepared:t,report:h},!0]};this.current=!1;let d=await g("checkGuarantee",[t,r.network,this.relaxed],{signal:o,report:({fraction:h,early:m})=>m?a(m):this.task.progress(h)});a(d)})}render(){let e=this.store.status==="solving",s=e||this.task.busy,t=this.current||s?this.result?.report:void 0,r=!this.current||e;return i`<div class="stack" aria-busy=${s}>
      ${t?i`<div class="stack ${r?"stale":""}">${this.summary(t)}${this.conditions(t)}</div>`:w}
      ${this.task.status()}
    </div>`}summary(e){let[s,t]=A(e),{ratios:r,guarantee:o}=e,a=d=>o==="linear"?`; at most ${c(d)}`:"";return i`<div class="top">
      <div class="stack">
        <h2>${s}</h2>
        <p class="lead">${t}</p>
        <p class="small muted">${I} ${N(this.store.shown?.solution.summary)}</p>
        ${o==="square-root"?w:i`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${O([[c(r.provisioned),"total cost with its reserves, over the lower bound for any network that connects everyone"],[c(r.replayed),"total cost with only the funds that it uses, over that bound"],[c(r.capacity),`funds, over the LP\u2019s${a(r.capacity_on_a_star)}`],[c(r.rejection),`rejection cost, over the LP\u2019s${a(r.rejection_on_a_star)}`]])}
      </div>
    </div>`}conditions({conditions:{clusters:e,needed:s}}){return i`<div class="row spread options">
        ${C("Check over",q,this.scope,t=>this.scope=t)}
        ${S("Count only partly accepted payments",this.relaxed,t=>this.relaxed=t)}
      </div>
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="number wide">Parties</th><th class="number">Strength t</th>
          <th class="gauge wide">Needs 24√p = ${u(s)}</th>
          ${y.map(t=>i`<th>${v[t]}</th>`)}
        </tr></thead>
        <tbody>${e.slice(0,this.rows).map(t=>this.row(t,s))}</tbody>
      </table></div>
      ${L(e.length-this.rows,()=>this.rows*=4)}
      <dl class="key small muted">
        <div><dt>${v.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${u(s)}.</dd></div>
        <div><dt>${v.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${v.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`}row(e,s){let{middle:t,size:r}=e,o=e[this.scope],a=this.opened?.middle===t?this.opened.condition:void 0,d=a&&o?.[a].witness,h=o?i`<td class="number">${W(o.strength)}</td>
          <td class="wide">${T(o.strength,s)}</td>
          ${y.map(m=>this.verdict(t,o,m,m===a))}`:i`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;return i`<tr><th scope="row">${this.label(t)}</th><td class="number wide">${u(r)}</td>${h}</tr>
      ${d?this.witness(a,d):w}`}verdict(e,s,t,r){let{verdict:o}=s[t];return o==="holds"?i`<td class="accept">${f.check} ${$[o]}</td>`:o!=="fails"?i`<td class="muted">${$[o]}</td>`:i`<td><button type="button" class="link" title="Show why" aria-expanded=${r} @click=${()=>this.opened=r?void 0:{middle:e,condition:t}}>${f.close}fails</button></td>`}witness(e,s){let t=()=>this.store.select({kind:"payment",index:s.first});return i`<tr class="witness"><td colspan="7">${this.result&&j(e,s,this.result.prepared,r=>this.label(r))}
      <button type="button" class="link" @click=${t}>Go to payment ${u(s.first+1)}</button></td></tr>`}label(e){let s=this.result?.prepared;return s?x(s,s.traffic.names.indexOf(e)):e}async openExample(){let e=await g("clusteredExample",[]).catch(s=>this.store.fail(s));e&&await this.store.load(e)}};l([p()],n.prototype,"result",2),l([p()],n.prototype,"scope",2),l([p()],n.prototype,"relaxed",2),l([p()],n.prototype,"rows",2),l([p()],n.prototype,"opened",2);var Z=R("ds-guarantee",n);export{Z as panel};
