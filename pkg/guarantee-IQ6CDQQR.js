import{a as P,b as L,c as A}from"./chunk-BKBE46PG.js";import{a as T}from"./chunk-HIHYZAW3.js";import{a as y,b as w,c as $,e as h,f as N,g as O,h as W,i as j,j as I}from"./chunk-SUHTYPXY.js";import{a as _}from"./chunk-IKGJQGGS.js";import{a as f}from"./chunk-IDIAFPOD.js";import{c as x}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{g}from"./chunk-JYU2U6HD.js";import{a as v,l as S,m as E}from"./chunk-4TAPGD32.js";import{b as p,d as R,e as C}from"./chunk-S7VJV7FT.js";import{c as l,e as b,h as r,k as c}from"./chunk-N7GCSWTF.js";var D=[["windows","Every window"],["whole","Whole sequence"]],q=12,n=class extends _{constructor(){super(...arguments);this.watches=["plan","status"];this.span="windows";this.relaxed=!1;this.rows=q;this.current=!1;this.task=new T(this)}static{this.styles=[C,P,b`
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
    `]}willUpdate(){let{shown:t,status:e}=this.store;if(!t||e==="solving"||!this.isConnected)return;let{packed:o,solution:s}=t;this.task.follow([s,this.relaxed],"Running the paper\u2019s method",async i=>{let a=u=>{[this.result,this.current]=[{packed:o,report:u},!0]};this.current=!1;let d=await g("checkGuarantee",[o,s.parent,this.relaxed],{signal:i,report:({fraction:u,early:m})=>m?a(m):this.task.progress(u)});a(d)})}render(){let t=this.result?.report,e=!this.current||this.store.status==="solving";return r`<div class="stack" aria-busy=${this.task.busy||this.store.status==="solving"}>
      ${t?r`<div class="stack ${e?"stale":""}">${this.summary(t)}${this.conditions(t)}</div>`:c}
      ${this.task.status()}
    </div>`}summary(t){let[e,o]=O(t),{ratios:s,guarantee:i}=t,a=d=>i==="linear"?`; at most ${h(d)}`:"";return r`<div class="top">
      <div class="stack">
        <h2>${e}</h2>
        <p class="lead">${o}</p>
        <p class="small muted">${W} ${this.store.shown?.solution.summary.connected===!1?j:c}</p>
        ${i==="square-root"?c:r`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${L([[h(s.provisioned),"total cost with its reserves, over the lower bound for any network that connects everyone"],[h(s.replayed),"total cost with only the funds that it uses, over that bound"],[h(s.capacity),`funds, over the LP\u2019s${a(s.capacity_on_a_star)}`],[h(s.rejection),`rejection cost, over the LP\u2019s${a(s.rejection_on_a_star)}`]])}
      </div>
    </div>`}conditions({conditions:{clusters:t,needed:e}}){let o=t.length-this.rows;return r`<div class="row spread options">
        ${x("Check over",D,this.span,s=>this.span=s)}
        <label class="row"><input type="checkbox" .checked=${this.relaxed} @change=${()=>this.relaxed=!this.relaxed} />
          Count only partly accepted payments</label>
      </div>
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="number wide">Parties</th><th class="number">Strength t</th>
          <th class="gauge wide">Needs 24√p = ${v(e)}</th>
          ${y.map(s=>r`<th>${w[s]}</th>`)}
        </tr></thead>
        <tbody>${t.slice(0,this.rows).map(s=>this.row(s,e))}</tbody>
      </table></div>
      ${o>0?r`<p><button type="button" class="link" @click=${()=>this.rows*=4}>Show more of the other ${S(o,"cluster")}</button></p>`:c}
      <dl class="key small muted">
        <div><dt>${w.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${v(e)}.</dd></div>
        <div><dt>${w.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${w.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`}row(t,e){let{middle:o,size:s}=t,i=t[this.span],a=this.opened?.middle===o?this.opened.condition:void 0,d=a&&i?.[a].witness,u=i?r`<td class="number">${N(i.strength)}</td>
          <td class="wide">${A(i.strength,e)}</td>
          ${y.map(m=>this.verdict(o,i,m,m===a))}`:r`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;return r`<tr><th scope="row">${this.label(o)}</th><td class="number wide">${v(s)}</td>${u}</tr>
      ${d?this.witness(a,d):c}`}verdict(t,e,o,s){let{verdict:i}=e[o];return i==="holds"?r`<td class="accept">${f.check} ${$[i]}</td>`:i!=="fails"?r`<td class="muted">${$[i]}</td>`:r`<td><button type="button" class="link" title="Show why" aria-expanded=${s} @click=${()=>{this.opened=s?void 0:{middle:t,condition:o}}}>${f.close}fails</button></td>`}witness(t,e){let o=()=>this.store.select({kind:"payment",index:e.first});return r`<tr class="witness"><td colspan="7">${this.result&&I(t,e,this.result.packed,s=>this.label(s))}
      <button type="button" class="link" @click=${o}>Go to payment ${v(e.first+1)}</button></td></tr>`}label(t){let e=this.result?.packed;return e?E(e,e.traffic.names.indexOf(t)):t}async openExample(){let{store:t}=this;await g("clusteredExample",[]).then(e=>t.load(e),e=>t.fail(e))}};l([p()],n.prototype,"result",2),l([p()],n.prototype,"span",2),l([p()],n.prototype,"relaxed",2),l([p()],n.prototype,"rows",2),l([p()],n.prototype,"opened",2);R("ds-guarantee",n);var Z=k=>r`<ds-guarantee .store=${k}></ds-guarantee>`;export{Z as panel};
