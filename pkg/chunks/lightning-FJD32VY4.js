import{b as z}from"./chunk-K6RJZFIX.js";import{b as L,g as F}from"./chunk-5DNQRT2O.js";import{a as H,b as J,c as K,g as Q,h as X,m as N,n as Y}from"./chunk-BD3RERLA.js";import{a as D}from"./chunk-LYCIGUKK.js";import{a as B}from"./chunk-KKHUIO4S.js";import{a as T}from"./chunk-6PTKIYTA.js";import"./chunk-IYK6GAJC.js";import"./chunk-RYLAGH7B.js";import{f as M}from"./chunk-MRKIN6QO.js";import{a as p,b as R,d as q,l as w}from"./chunk-WB3CGRQR.js";import{b as C,c as O,d as U,e as W}from"./chunk-L4J6OOCQ.js";import{c as x,e as k,h as n,i as S,k as h}from"./chunk-4EBIK6PN.js";var re=300,ae=60,ie=12e3,ne=Math.PI*(3-Math.sqrt(5)),[P,E]=[600,440],Z=k`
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
`;function A(d){return L[d%L.length]}function V(d){let m=Math.max(...d.map(({nodes:s})=>s)),e=({least:s,most:t,nodes:i})=>n`<span class="number muted">${s===t?s:`${R(s)}\u2013${R(t)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${t<=2?"users":"hubs"} width="${i&&Math.max(.6,100*i/m)}%" height="14" rx="2" />
      </svg>
      <span class="number">${p(i)}</span>`;return n`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${d.map(e)}
  </div>`}function ee({clusters:d}){let m=d.slice(0,re).map(({size:r})=>r),e=Math.ceil(m.reduce((r,a)=>r+a,0)/ie),s=m.map(r=>Math.ceil(r/e)),t=r=>Math.sqrt(r)+1,i=F(s.map(r=>({r:t(r)*1.22+1.2}))),c=r=>[Math.min(...i.map(a=>a[r]-a.r)),Math.max(...i.map(a=>a[r]+a.r))],[[o,b],[g,u]]=[c("x"),c("y")],l=Math.min(P/(b-o),E/(u-g),18),f=({x:r,y:a},y)=>{let v=(de,G)=>{let[I,_]=[l*Math.sqrt(G+.5),G*ne];return`M${(I*Math.cos(_)).toFixed(1)} ${(I*Math.sin(_)).toFixed(1)}h0`};return{x:P/2+l*(r-(o+b)/2),y:E/2+l*(a-(g+u)/2),r:l*t(s[y]),dots:Array.from({length:s[y]},v).join("")}};return{discs:i.map(f),dotWidth:l*1.25,usersPerDot:e}}function te({clusters:d,links:m},{discs:e,dotWidth:s,usersPerDot:t},i,c){let o=({a:u,b:l,volume:f})=>{let[r,a]=[e[u],e[l]],y=[(r.x+a.x)/2+(r.y-a.y)/6,(r.y+a.y)/2+(a.x-r.x)/6],v=.5+11*Math.sqrt(f/m[0].volume);return S`<path class="link" d="M${r.x} ${r.y}Q${y.join(" ")} ${a.x} ${a.y}" stroke-width=${v} />`},b=({x:u,y:l,r:f,dots:r},a)=>{let{size:y,hub:v}=d[a];return S`<g class=${i.has(a)?"chosen":""} transform="translate(${u} ${l})"
      stroke=${A(a)} @click=${()=>c(a)}>
      <title>Cluster ${a+1}: ${w(y,"user")}${v?` around ${v}`:""}</title>
      <circle class="disc" r=${f} /><path class="dots" d=${r} stroke-width=${s} />
      ${f>15?S`<text>${a+1}</text>`:h}
    </g>`},g=m.filter(({a:u,b:l})=>e[u]&&e[l]).slice(0,ae);return n`<svg class="clusters" viewBox="0 0 ${P} ${E}" role="img" aria-label="The clusters, which the table below lists">
      ${g.map(o)}${e.map(b)}
    </svg>
    <p class="small muted">A dot is ${t>1?`${t} users`:"a user"}.
      Lines show ${g.length<m.length?"the largest volumes":"the volume"} between clusters.
      ${e.length<d.length?`The ${e.length} largest clusters are drawn.`:h} Those ringed will be sampled.</p>`}var oe={unpacking:[.05,"Unpacking"],reading:[.25,"Reading the channels"],pairing:[.5,"Pairing the users"],clustering:[.7,"Clustering"]},le=4,se=15,j=new WeakMap,$=class extends B{constructor(){super(...arguments);this.watches=[];this.rows=se;this.dragging=!1;this.reading=new D(this);this.sampling=new D(this);this.report=e=>s=>e.progress(...oe[s])}static{this.styles=[W,H,Z,k`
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
    `]}willUpdate(){!j.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}studying(e){return async s=>{this.sampling.cancel();let t=e&&{name:e.name,bytes:await z(e)},i=await M("studyLightning",[t?.bytes],{signal:s,report:this.report(this.reading)}),c=new Set(i.clusters.slice(0,le).keys());j.set(this.store,{file:t,study:i,placement:ee(i),chosen:c}),this.rows=se}}open(e){e&&this.reading.start("Opening",this.studying(e)),this.picker&&(this.picker.value="")}drag(e){e.preventDefault(),this.dragging=e.type==="dragover"||e.type==="dragenter",e.type==="drop"&&this.open(e.dataTransfer?.files[0])}sample({file:e,chosen:s}){this.sampling.start("Sampling",async t=>{let i={signal:t,report:this.report(this.sampling)},c=await M("sampleLightning",[e?.bytes,{clusters:[...s]}],i),o=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(c,{notes:o,layout:{view:"playground"}})})}toggle({chosen:e},s){e.delete(s)||e.add(s),this.requestUpdate()}render(){let e=j.get(this.store);return n`<div class="view stack" aria-busy=${this.reading.busy}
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
      ${this.reading.status()}${e?this.findings(e):h}
    </div>`}findings(e){let{file:s,study:t,placement:i,chosen:c}=e,{clusters:o}=t,b=()=>{this.reading.start("Generating",this.studying())};return n`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${t.format}">${s?`${s.name} \xB7 `:h}${Q[t.format]}</span>
        ${s?n`<button type="button" class="link small" @click=${b}>Show the generated network</button>`:h}</p>
      ${J([[p(t.component),"connected nodes"],[p(t.users),"users"],[p(t.pairs),"pairs of users"],[p(o.length),"clusters"],[p(t.modularity),"modularity"],[p(t.strong),`reach 24\u221Ap, and hold ${q(t.strong_users/t.users)} of the users`]])}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${o.length>0?te(t,i,c,g=>this.toggle(e,g)):n`<p>${N(t)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${V(t.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${Y(t).join(" ")}</p>
        </figure>
      </div>
      ${o.length>0?this.table(e):h}
    </div>`}table(e){let{study:s,chosen:t}=e,i=s.clusters.length-this.rows,c=({hub:o,size:b,inside:g,between:u,ratio:l,strong:f},r)=>n`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${r+1}" .checked=${t.has(r)} @change=${()=>this.toggle(e,r)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${A(r)} /></svg>${r+1}
        </label></th>
        <td class="hub wide">${o??"\u2013"}</td>
        ${[b,g,u].map(a=>n`<td class="number">${p(a)}</td>`)}
        <td class="number ratio ${f?"accept":""}">
          ${f?n`${T.check}<span class="unseen">reaches 24√p:</span>`:h} ${X(l)}</td>
        <td class="wide">${K(l,s.needed)}</td>
      </tr>`;return n`<div class="row spread">
        <p class="lead">${N(s)}</p>
        <button type="button" class="primary" ?disabled=${t.size===0||this.sampling.busy} @click=${()=>this.sample(e)}>
          ${T.play} Sample payments from ${w(t.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(o=>n`<th class="number">${o}</th>`)}
          <th class="gauge wide">Needs ${p(s.needed)}</th>
        </tr></thead>
        <tbody>${s.clusters.slice(0,this.rows).map(c)}</tbody>
      </table></div>
      ${i>0?n`<p><button type="button" class="link" @click=${()=>this.rows*=8}>Show more of the other ${w(i,"cluster")}</button></p>`:h}`}};x([C()],$.prototype,"rows",2),x([C()],$.prototype,"dragging",2),x([O("input[type=file]")],$.prototype,"picker",2);U("ds-lightning",$);var Me=d=>n`<ds-lightning .store=${d}></ds-lightning>`;export{Me as panel};
