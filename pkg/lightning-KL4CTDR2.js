import{b as z}from"./chunk-F6TSOUWZ.js";import{b as C,g as F}from"./chunk-SFF25TKC.js";import{a as H,b as J,c as K}from"./chunk-BKBE46PG.js";import{a as D}from"./chunk-HIHYZAW3.js";import{d as Q,f as X,k as O,l as Y}from"./chunk-SUHTYPXY.js";import{a as B}from"./chunk-IKGJQGGS.js";import{a as T}from"./chunk-IDIAFPOD.js";import"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{g as M}from"./chunk-JYU2U6HD.js";import{a as c,b as L,d as q,l as w}from"./chunk-4TAPGD32.js";import{b as R,c as _,d as U,e as W}from"./chunk-S7VJV7FT.js";import{c as x,e as k,h as n,i as S,k as h}from"./chunk-N7GCSWTF.js";var rt=300,at=60,it=12e3,nt=Math.PI*(3-Math.sqrt(5)),[N,E]=[600,440],Z=k`
  .histogram { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; gap: 5px 10px; align-items: center; }
  .histogram .hubs { fill: var(--ds-faint); }
  .histogram .users { fill: var(--ds-own); }
  .clusters .link { fill: none; stroke: var(--ds-muted); stroke-linecap: round; opacity: 0.3; }
  .clusters g { cursor: pointer; }
  .clusters .disc { fill: var(--ds-surface); stroke-opacity: 0.35; }
  .clusters .chosen .disc { stroke: var(--ds-ink); stroke-opacity: 1; stroke-width: 2; }
  .clusters g:hover .disc { stroke-opacity: 1; }
  .clusters .dots { fill: none; stroke-linecap: round; }
  .clusters text {
    font-size: 13px; font-weight: 600; text-anchor: middle; dominant-baseline: central;
    paint-order: stroke; stroke: var(--ds-surface); stroke-width: 5; stroke-linejoin: round;
  }
  @container (width < 600px) { .clusters text { font-size: 20px; } }
`;function A(d){return C[d%C.length]}function V(d){let m=Math.max(...d.map(({nodes:s})=>s)),t=({least:s,most:e,nodes:i})=>n`<span class="number muted">${s===e?s:`${L(s)}\u2013${L(e)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${e<=2?"users":"hubs"} width="${i&&Math.max(.6,100*i/m)}%" height="14" rx="2" />
      </svg>
      <span class="number">${c(i)}</span>`;return n`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${d.map(t)}
  </div>`}function tt({clusters:d}){let m=d.slice(0,rt).map(({size:r})=>r),t=Math.ceil(m.reduce((r,a)=>r+a,0)/it),s=m.map(r=>Math.ceil(r/t)),e=r=>Math.sqrt(r)+1,i=F(s.map(r=>({r:e(r)*1.22+1.2}))),p=r=>[Math.min(...i.map(a=>a[r]-a.r)),Math.max(...i.map(a=>a[r]+a.r))],[[o,y],[g,u]]=[p("x"),p("y")],l=Math.min(N/(y-o),E/(u-g),18),f=({x:r,y:a},b)=>{let v=(dt,G)=>{let[I,P]=[l*Math.sqrt(G+.5),G*nt];return`M${(I*Math.cos(P)).toFixed(1)} ${(I*Math.sin(P)).toFixed(1)}h0`};return{x:N/2+l*(r-(o+y)/2),y:E/2+l*(a-(g+u)/2),r:l*e(s[b]),dots:Array.from({length:s[b]},v).join("")}};return{discs:i.map(f),dotWidth:l*1.25,usersPerDot:t}}function et({clusters:d,links:m},{discs:t,dotWidth:s,usersPerDot:e},i,p){let o=({a:u,b:l,volume:f})=>{let[r,a]=[t[u],t[l]],b=[(r.x+a.x)/2+(r.y-a.y)/6,(r.y+a.y)/2+(a.x-r.x)/6],v=.5+11*Math.sqrt(f/m[0].volume);return S`<path class="link" d="M${r.x} ${r.y}Q${b.join(" ")} ${a.x} ${a.y}" stroke-width=${v} />`},y=({x:u,y:l,r:f,dots:r},a)=>{let{size:b,hub:v}=d[a];return S`<g class=${i.has(a)?"chosen":""} transform="translate(${u} ${l})"
      stroke=${A(a)} @click=${()=>p(a)}>
      <title>Cluster ${a+1}: ${w(b,"user")}${v?` around ${v}`:""}</title>
      <circle class="disc" r=${f} /><path class="dots" d=${r} stroke-width=${s} />
      ${f>15?S`<text>${a+1}</text>`:h}
    </g>`},g=m.filter(({a:u,b:l})=>t[u]&&t[l]).slice(0,at);return n`<svg class="clusters" viewBox="0 0 ${N} ${E}" role="img" aria-label="The clusters, which the table below lists">
      ${g.map(o)}${t.map(y)}
    </svg>
    <p class="small muted">A dot is ${e>1?`${e} users`:"a user"}.
      Lines show ${g.length<m.length?"the largest volumes":"the volume"} between clusters.
      ${t.length<d.length?`The ${t.length} largest clusters are drawn.`:h} Those ringed will be sampled.</p>`}var ot={unpacking:[.05,"Unpacking"],reading:[.25,"Reading the channels"],pairing:[.5,"Pairing the users"],clustering:[.7,"Clustering"]},lt=4,st=15,j=new WeakMap,$=class extends B{constructor(){super(...arguments);this.watches=[];this.rows=st;this.dragging=!1;this.reading=new D(this);this.sampling=new D(this);this.report=t=>s=>t.progress(...ot[s])}static{this.styles=[W,H,Z,k`
      .view { gap: 18px; }
      :host > .view { padding-inline: max(0px, 50cqw - 560px); }
      .top { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px; }
      .top > .stack { gap: 8px; }
      .degrees { grid-template-rows: auto 1fr; }
      .drop { justify-items: start; border-style: dashed; border-color: var(--ds-faint); background: none; }
      .drop.dragging { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .source { padding: 2px 10px; border-radius: 12px; background: var(--ds-highlight); overflow-wrap: anywhere; }
      .source.generated { background: color-mix(in srgb, var(--ds-other) 30%, var(--ds-paper)); }
      tbody label { display: flex; align-items: center; gap: 7px; cursor: pointer; }
      svg.key { width: 10px; height: 10px; flex: none; }
      td.hub { max-width: 220px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      td.ratio, .formula { white-space: nowrap; }
      th.gauge { width: 20%; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){!j.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}studying(t){return async s=>{this.sampling.cancel();let e=t&&{name:t.name,bytes:await z(t)},i=await M("studyLightning",[e?.bytes],{signal:s,report:this.report(this.reading)}),p=new Set(i.clusters.slice(0,lt).keys());j.set(this.store,{file:e,study:i,layout:tt(i),chosen:p}),this.rows=st}}open(t){t&&this.reading.start("Opening",this.studying(t)),this.picker&&(this.picker.value="")}drag(t){t.preventDefault(),this.dragging=t.type==="dragover"||t.type==="dragenter",t.type==="drop"&&this.open(t.dataTransfer?.files[0])}sample({file:t,chosen:s}){this.sampling.start("Sampling",async e=>{let i={signal:e,report:this.report(this.sampling)},p=await M("sampleLightning",[t?.bytes,{clusters:[...s]}],i),o=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(p,{notes:o,layout:{view:"playground"}})})}toggle({chosen:t},s){t.delete(s)||t.add(s),this.requestUpdate()}render(){let t=j.get(this.store);return n`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
        </div>
        <div class="card drop stack ${this.dragging?"dragging":""}">
          <div class="row">
            <button type="button" @click=${()=>this.picker?.click()}>${T.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${()=>this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code>, <code>lightning-cli listchannels</code> or
            lnresearch’s time machine, plain or gzipped. It stays on your machine.</p>
        </div>
      </div>
      ${this.reading.status()}${t?this.findings(t):h}
    </div>`}findings(t){let{file:s,study:e,layout:i,chosen:p}=t,{clusters:o}=e,y=()=>{this.reading.start("Generating",this.studying())};return n`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${e.format}">${s?`${s.name} \xB7 `:h}${Q[e.format]}</span>
        ${s?n`<button type="button" class="link small" @click=${y}>Show the generated network</button>`:h}</p>
      ${J([[c(e.component),"connected nodes"],[c(e.users),"users"],[c(e.pairs),"pairs of users"],[c(o.length),"clusters"],[c(e.modularity),"modularity"],[c(e.strong),`reach 24\u221Ap, and hold ${q(e.strong_users/e.users)} of the users`]])}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${o.length>0?et(e,i,p,g=>this.toggle(t,g)):n`<p>${O(e)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${V(e.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${Y(e).join(" ")}</p>
        </figure>
      </div>
      ${o.length>0?this.table(t):h}
    </div>`}table(t){let{study:s,chosen:e}=t,i=s.clusters.length-this.rows,p=({hub:o,size:y,inside:g,between:u,ratio:l,strong:f},r)=>n`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${r+1}" .checked=${e.has(r)} @change=${()=>this.toggle(t,r)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${A(r)} /></svg>${r+1}
        </label></th>
        <td class="hub wide">${o??"\u2013"}</td>
        ${[y,g,u].map(a=>n`<td class="number">${c(a)}</td>`)}
        <td class="number ratio ${f?"accept":""}">
          ${f?n`${T.check}<span class="unseen">reaches 24√p:</span>`:h} ${X(l)}</td>
        <td class="wide">${K(l,s.needed)}</td>
      </tr>`;return n`<div class="row spread">
        <p class="lead">${O(s)}</p>
        <button type="button" class="primary" ?disabled=${e.size===0||this.sampling.busy} @click=${()=>this.sample(t)}>
          ${T.play} Sample payments from ${w(e.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(o=>n`<th class="number">${o}</th>`)}
          <th class="gauge wide">Needs ${c(s.needed)}</th>
        </tr></thead>
        <tbody>${s.clusters.slice(0,this.rows).map(p)}</tbody>
      </table></div>
      ${i>0?n`<p><button type="button" class="link" @click=${()=>this.rows*=8}>Show more of the other ${w(i,"cluster")}</button></p>`:h}`}};x([R()],$.prototype,"rows",2),x([R()],$.prototype,"dragging",2),x([_("input[type=file]")],$.prototype,"picker",2);U("ds-lightning",$);var Mt=d=>n`<ds-lightning .store=${d}></ds-lightning>`;export{Mt as panel};
