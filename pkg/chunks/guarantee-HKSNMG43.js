import{a as O,b as T,c as L,d as y,e as f,f as $,g as W,h as A,i as j,j as I,k as N}from"./chunk-WZOPU4NL.js";import{b as w}from"./chunk-KI6JMB5L.js";import{a as P}from"./chunk-WXY63H2H.js";import{a as C}from"./chunk-KKHUIO4S.js";import{c as S}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as p,d as E,e as _}from"./chunk-L4J6OOCQ.js";import{f as g}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as v,o as x,p as R,r as c}from"./chunk-EHWQF2GE.js";import{c as l,e as k,h as o,k as m}from"./chunk-4EBIK6PN.js";var q=[["windows","Every window"],["whole","Whole sequence"]],D=12,n=class extends C{constructor(){super(...arguments);this.watches=["plan","status"];this.scope="windows";this.relaxed=!1;this.rows=D;this.current=!1;this.task=new P(this)}static{this.styles=[_,O,k`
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
    `]}willUpdate(){let{shown:e,status:t}=this.store;if(this.store.hasPaymentsOf(this.result?.prepared)||(this.result=void 0),!e||t==="solving"||!this.isConnected)return;let{prepared:r,solution:s}=e;this.task.follow([s,this.relaxed],"Running the paper\u2019s method",async i=>{let a=h=>{[this.result,this.current]=[{prepared:r,report:h},!0]};this.current=!1;let d=await g("checkGuarantee",[r,s.parent,this.relaxed],{signal:i,report:({fraction:h,early:u})=>u?a(u):this.task.progress(h)});a(d)})}render(){let e=this.store.status==="solving",t=e||this.task.busy,r=this.current||t?this.result?.report:void 0,s=!this.current||e;return o`<div class="stack" aria-busy=${t}>
      ${r?o`<div class="stack ${s?"stale":""}">${this.summary(r)}${this.conditions(r)}</div>`:m}
      ${this.task.status()}
    </div>`}summary(e){let[t,r]=A(e),{ratios:s,guarantee:i}=e,a=d=>i==="linear"?`; at most ${c(d)}`:"";return o`<div class="top">
      <div class="stack">
        <h2>${t}</h2>
        <p class="lead">${r}</p>
        <p class="small muted">${j} ${I(this.store.shown?.solution.summary)}</p>
        ${i==="square-root"?m:o`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${T([[c(s.provisioned),"total cost with its reserves, over the lower bound for any network that connects everyone"],[c(s.replayed),"total cost with only the funds that it uses, over that bound"],[c(s.capacity),`funds, over the LP\u2019s${a(s.capacity_on_a_star)}`],[c(s.rejection),`rejection cost, over the LP\u2019s${a(s.rejection_on_a_star)}`]])}
      </div>
    </div>`}conditions({conditions:{clusters:e,needed:t}}){let r=e.length-this.rows;return o`<div class="row spread options">
        ${S("Check over",q,this.scope,s=>this.scope=s)}
        <label class="row"><input type="checkbox" .checked=${this.relaxed} @change=${()=>this.relaxed=!this.relaxed} />
          Count only partly accepted payments</label>
      </div>
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="number wide">Parties</th><th class="number">Strength t</th>
          <th class="gauge wide">Needs 24√p = ${v(t)}</th>
          ${y.map(s=>o`<th>${f[s]}</th>`)}
        </tr></thead>
        <tbody>${e.slice(0,this.rows).map(s=>this.row(s,t))}</tbody>
      </table></div>
      ${r>0?o`<p><button type="button" class="link" @click=${()=>this.rows*=4}>Show more of the other ${x(r,"cluster")}</button></p>`:m}
      <dl class="key small muted">
        <div><dt>${f.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${v(t)}.</dd></div>
        <div><dt>${f.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${f.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`}row(e,t){let{middle:r,size:s}=e,i=e[this.scope],a=this.opened?.middle===r?this.opened.condition:void 0,d=a&&i?.[a].witness,h=i?o`<td class="number">${W(i.strength)}</td>
          <td class="wide">${L(i.strength,t)}</td>
          ${y.map(u=>this.verdict(r,i,u,u===a))}`:o`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;return o`<tr><th scope="row">${this.label(r)}</th><td class="number wide">${v(s)}</td>${h}</tr>
      ${d?this.witness(a,d):m}`}verdict(e,t,r,s){let{verdict:i}=t[r];return i==="holds"?o`<td class="accept">${w.check} ${$[i]}</td>`:i!=="fails"?o`<td class="muted">${$[i]}</td>`:o`<td><button type="button" class="link" title="Show why" aria-expanded=${s} @click=${()=>{this.opened=s?void 0:{middle:e,condition:r}}}>${w.close}fails</button></td>`}witness(e,t){let r=()=>this.store.select({kind:"payment",index:t.first});return o`<tr class="witness"><td colspan="7">${this.result&&N(e,t,this.result.prepared,s=>this.label(s))}
      <button type="button" class="link" @click=${r}>Go to payment ${v(t.first+1)}</button></td></tr>`}label(e){let t=this.result?.prepared;return t?R(t,t.traffic.names.indexOf(e)):e}async openExample(){let{store:e}=this;await g("clusteredExample",[]).then(t=>e.load(t),t=>e.fail(t))}};l([p()],n.prototype,"result",2),l([p()],n.prototype,"scope",2),l([p()],n.prototype,"relaxed",2),l([p()],n.prototype,"rows",2),l([p()],n.prototype,"opened",2);E("ds-guarantee",n);var Z=b=>o`<ds-guarantee .store=${b}></ds-guarantee>`;export{Z as panel};
