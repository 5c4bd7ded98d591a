import{a as f}from"./chunk-IDIAFPOD.js";import{a as P,b as T,c as A}from"./chunk-BKBE46PG.js";import{a as L}from"./chunk-HIHYZAW3.js";import{a as y,b as w,c as $,e as c,f as W,g as N,h as O,i as j}from"./chunk-3VQRDH5X.js";import{a as _}from"./chunk-IKGJQGGS.js";import{c as x}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as v,f as S,g as E}from"./chunk-3NHKMYTX.js";import{b as p,d as R,e as C}from"./chunk-S7VJV7FT.js";import{g}from"./chunk-JYU2U6HD.js";import{c as l,e as k,h as r,k as u}from"./chunk-N7GCSWTF.js";var I=[["windows","Every window"],["whole","Whole sequence"]],q=12,n=class extends _{constructor(){super(...arguments);this.watches=["plan","status"];this.span="windows";this.relaxed=!1;this.rows=q;this.current=!1;this.task=new L(this)}static{this.styles=[C,P,k`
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
    `]}willUpdate(){let{shown:t,status:e}=this.store;if(!t||e==="solving"||!this.isConnected)return;let{packed:o,solution:s}=t;this.task.follow([s,this.relaxed],"Running the paper\u2019s method",async i=>{let a=h=>{[this.result,this.current]=[{packed:o,report:h},!0]};this.current=!1;let d=await g("checkGuarantee",[o,s.parent,this.relaxed],{signal:i,report:({fraction:h,early:m})=>m?a(m):this.task.progress(h)});a(d)})}render(){let t=this.result?.report,e=!this.current||this.store.status==="solving";return r`<div class="stack" aria-busy=${this.task.busy||this.store.status==="solving"}>
      ${t?r`<div class="stack ${e?"stale":""}">${this.summary(t)}${this.conditions(t)}</div>`:u}
      ${this.task.status()}
    </div>`}summary(t){let[e,o]=N(t),{ratios:s,guarantee:i}=t,a=d=>i==="linear"?`; at most ${c(d)}`:"";return r`<div class="top">
      <div class="stack">
        <h2>${e}</h2>
        <p class="lead">${o}</p>
        <p class="small muted">${O}</p>
        ${i==="square-root"?u:r`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${T([[c(s.provisioned),"total cost with its reserves, over the lower bound for any network"],[c(s.replayed),"total cost with only the funds that it uses, over that bound"],[c(s.capacity),`funds, over the LP\u2019s${a(s.capacity_on_a_star)}`],[c(s.rejection),`rejection cost, over the LP\u2019s${a(s.rejection_on_a_star)}`]])}
      </div>
    </div>`}conditions({conditions:{clusters:t,needed:e}}){let o=t.length-this.rows;return r`<div class="row spread options">
        ${x("Check over",I,this.span,s=>this.span=s)}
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
      ${o>0?r`<p><button type="button" class="link" @click=${()=>this.rows*=4}>Show more of the other ${S(o,"cluster")}</button></p>`:u}
      <dl class="key small muted">
        <div><dt>${w.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${v(e)}.</dd></div>
        <div><dt>${w.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${w.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`}row(t,e){let{middle:o,size:s}=t,i=t[this.span],a=this.opened?.middle===o?this.opened.condition:void 0,d=a&&i?.[a].witness,h=i?r`<td class="number">${W(i.strength)}</td>
          <td class="wide">${A(i.strength,e)}</td>
          ${y.map(m=>this.verdict(o,i,m,m===a))}`:r`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;return r`<tr><th scope="row">${this.label(o)}</th><td class="number wide">${v(s)}</td>${h}</tr>
      ${d?this.witness(a,d):u}`}verdict(t,e,o,s){let{verdict:i}=e[o];return i==="holds"?r`<td class="accept">${f.check} ${$[i]}</td>`:i!=="fails"?r`<td class="muted">${$[i]}</td>`:r`<td><button type="button" class="link" title="Show why" aria-expanded=${s} @click=${()=>{this.opened=s?void 0:{middle:t,condition:o}}}>${f.close}fails</button></td>`}witness(t,e){let o=()=>this.store.select({kind:"payment",index:e.first});return r`<tr class="witness"><td colspan="7">${j(t,e,s=>this.label(s))}
      <button type="button" class="link" @click=${o}>Go to payment ${v(e.first+1)}</button></td></tr>`}label(t){let e=this.result?.packed;return e?E(e,e.traffic.names.indexOf(t)):t}async openExample(){let{store:t}=this;await g("clusteredExample",[]).then(e=>t.load(e),e=>t.fail(e))}};l([p()],n.prototype,"result",2),l([p()],n.prototype,"span",2),l([p()],n.prototype,"relaxed",2),l([p()],n.prototype,"rows",2),l([p()],n.prototype,"opened",2);R("ds-guarantee",n);var Y=b=>r`<ds-guarantee .store=${b}></ds-guarantee>`;export{Y as panel};
