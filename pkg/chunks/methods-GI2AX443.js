import{$ as v,Ea as x,Fa as $,Ga as y,Gb as M,Kb as E,L as b,M as w,Qa as k,R as h,Tb as R,Y as m,d as g,e as n,g as p,sb as S}from"./chunk-JNKUXR52.js";var C={best:"a search",exact:"a proof, for few payments",paper:"the published algorithm","accept-all":"whatever can be carried","reject-all":"carry nothing"},L=[0,.25,1,4,16],u=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[k,R,M,g`
      h3 span { font-weight: 400; }
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { position: relative; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 8px; padding: 2px 8px 0; font-weight: 400; text-align: left; white-space: normal; }
      .rows .small { font-weight: 400; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; grid-area: 2 / 1 / auto / -1; height: 11px; }
      .stacked { height: 6px; }
      .track i { transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      span.bound { position: absolute; top: -2px; bottom: 3px; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `]}render(){let{store:o}=this,{shown:a,wanted:r}=o;if(!a||!r)return p;let{rivals:s,summary:t}=a.solution;s.length>0&&(this.known={prepared:a.prepared,rivals:s});let f=o.status==="solving"&&this.known&&o.hasPaymentsOf(this.known.prepared)?this.known.rivals:[],l=new Map((s.length>0?s:f).map(({method:e,cost:j})=>[e,j]));l.set(t.method,t.cost);let d=Math.max(...[...l.values()].map(({total:e})=>e))||1,c=r.settings.method??"best",i=o.shows("comparison"),T=e=>{o.update({method:e})},O=e=>n`<button class="quiet" aria-pressed=${e===c}
      ?disabled=${!o.shows("method")} @click=${()=>T(e)}>
      <span>${m[e]} <span class="small muted">(${C[e]})</span></span>
      ${i?this.bar(a,e,l.get(e),d,s.length===0&&e!==t.method):p}
    </button>`,P=Object.keys(m).filter(e=>o.shows("method")&&(e!=="paper"||a.solution.on_tree)||l.has(e));return n`<div class="section">
      <div class="heading"><h3>Method${i&&v(a.solution)?n` <span class="small muted">and total cost</span>`:p}</h3>${o.shows("method")?this.effort(r.settings.effort??1):p}</div>
      <div class="rows" role="group" aria-label="Method">${P.map(O)}</div>
      ${i&&t.paper?n`<p class="small muted">The total locks only what the payments use. With all the reserves that the paper’s proof sets aside, it would be ${h(t.cost.total-t.cost.capacity+t.paper.provisioned+t.paper.top_up,a.prepared)}.</p>`:p}
    </div>`}bar(o,a,r,s,t){let l=n`<span class="bound" title="No plan on these channels costs less" ${S({left:(i=>`${100*i/s}%`)(o.solution.summary.bounds.this_topology)})}></span>`,d=r&&h(r.total,o.prepared,i=>(i<1e6?b:w)(i)),c=this.store.status==="solving"&&(a!=="exact"||this.store.wanted?.settings.method===a);return n`<span class="track ${t?"stale":""}">${r&&E(r,s)}${r?l:p}</span>
      <span class="number ${r&&!t?"":"muted"}">${d??n`<span class="small">${c?"\u2026":"not run"}</span>`}</span>`}effort(o){let a=[...new Set([...L,o])].sort((s,t)=>s-t);return n`<label class="small muted">Effort
      <select aria-label="Effort" @change=${s=>{let t=a[s.target.selectedIndex];this.store.update({effort:t===1?void 0:t})}}>
        ${a.map(s=>n`<option .selected=${y(s===o)}>${s}×</option>`)}
      </select>
    </label>`}},W=$("ds-methods",u);export{W as panel};
