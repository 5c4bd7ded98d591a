import{a as X,b as V,c as tt,d as et,h as st}from"./chunk-UKNQJFXP.js";import{a as A}from"./chunk-YJNZBWFQ.js";import{Ea as H,Fa as J,Ha as K,I as q,L as h,M as P,N as z,O as v,Oa as Q,Qa as Y,V as D,W as y,c as S,d as L,db as E,e as u,f as M,g as $,hb as Z,k as T,l as B,r as R,s as C,sa as N}from"./chunk-JNKUXR52.js";var gt=300,ft=60,$t=12e3,yt=Math.PI*(3-Math.sqrt(5)),[F,W]=[600,440],rt=L`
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
`;function I(a){return E[a%E.length]}function at(a){let r=Math.max(...a.map(({nodes:e})=>e)),t=({least:e,most:s,nodes:n})=>u`<span class="number muted">${e===s?e:`${P(e)}\u2013${P(s)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${s<=2?"users":"hubs"} width="${n&&Math.max(.6,100*n/r)}%" height="14" rx="2" />
      </svg>
      <span class="number">${h(n)}</span>`;return u`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${a.map(t)}
  </div>`}function nt({clusters:a}){let r=a.slice(0,gt).map(({size:l})=>l),t=Math.ceil(C(r)/$t),e=r.map(l=>Math.ceil(l/t)),s=l=>Math.sqrt(l)+1,n=Z(e.map(l=>({r:s(l)*1.22+1.2}))),i=l=>[Math.min(...n.map(d=>d[l]-d.r)),Math.max(...n.map(d=>d[l]+d.r))],[[c,p],[g,o]]=[i("x"),i("y")],m=Math.min(F/(p-c),W/(o-g),18),f=({x:l,y:d},w)=>{let x=(kt,j)=>{let[G,U]=[m*Math.sqrt(j+.5),j*yt];return`M${(G*Math.cos(U)).toFixed(1)} ${(G*Math.sin(U)).toFixed(1)}h0`};return{x:F/2+m*(l-(c+p)/2),y:W/2+m*(d-(g+o)/2),r:m*s(e[w]),dots:Array.from({length:e[w]},x).join("")}};return{discs:n.map(f),dotWidth:m*1.25,usersPerDot:t}}function it({clusters:a,links:r},{discs:t,dotWidth:e,usersPerDot:s},n,i){let c=({a:o,b:m,volume:f})=>{let[l,d]=[t[o],t[m]],w=[(l.x+d.x)/2+(l.y-d.y)/6,(l.y+d.y)/2+(d.x-l.x)/6],x=.5+11*Math.sqrt(f/r[0].volume);return M`<path class="link" d="M${l.x} ${l.y}Q${w.join(" ")} ${d.x} ${d.y}" stroke-width=${x} />`},p=({x:o,y:m,r:f,dots:l},d)=>{let{size:w,hub:x}=a[d];return M`<g class=${n.has(d)?"chosen":""} transform="translate(${o} ${m})"
      stroke=${I(d)} @click=${()=>i(d)}>
      <title>Cluster ${d+1}: ${y(w,"user")}${x?` around ${x}`:""}</title>
      <circle class="disc" r=${f} /><path class="dots" d=${l} stroke-width=${e} />
      ${f>15?M`<text>${d+1}</text>`:$}
    </g>`},g=r.filter(({a:o,b:m})=>t[o]&&t[m]).slice(0,ft);return u`<svg class="clusters" viewBox="0 0 ${F} ${W}" role="img" aria-label="The clusters, which the table below lists">
      ${g.map(c)}${t.map(p)}
    </svg>
    <p class="small muted">A dot is ${s>1?`${s} users`:"a user"}.
      Lines show ${g.length<r.length?"the largest volumes":"the volume"} between clusters.
      ${t.length<a.length?`The ${t.length} largest clusters are drawn.`:$} Those ringed will be sampled.</p>`}var bt={lnd:"lnd describegraph","core-lightning":"Core Lightning listchannels","time-machine":"lnresearch time machine","gossip-archive":"lnresearch gossip archive","gossip-store":"Core Lightning gossip_store",generated:"Generated network, not real data"},ot=1e6;function lt({format:a,at:r}){return`${bt[a]}${r===void 0?"":` at ${D(r,"minute")} UTC`}`}function dt(a,r){if(Math.max(a,r)<2*ot)return"Reading the channels";let[t,e]=[a,r].map(s=>h(Math.round(s/ot)));return`Reading ${t}${r>=a?` of ${e}`:""} MB`}function ct({amount:a,directions:r,refusing:t}){let e=`Fees are for a payment of ${z(a)} msat. Like the paper, the study ignores inbound fees and each channel\u2019s minimum and maximum payment.`;if(t===void 0)return[e];let s=y(r,"enabled direction");if(t===0)return[e,`None of the ${s} has a limit that rules this payment out.`];let n=t<r&&t/r>.99?"over 99%":v(t/r);return[e,`${h(t)} of ${s} (${n}) would refuse this payment.`]}function ut({clusters:a,strong_users:r,users:t,format:e}){let[s,n]=[C(a.map(o=>o.inside)),C(a.map(o=>o.between))/2],[i,c]=[s/(s+n)||0,e==="generated"?"In this made-up network":"In this snapshot"],p=`${v(i)} of the estimated volume stays within a cluster`;if(i<.5)return`${c}, hardly: only ${p}.`;let g=`${v(r/t)} of the users are in clusters as closed as the paper\u2019s guarantee asks`;return`${c}, yes: ${p}. ${r<t/2?"But only":"And"} ${g}.`}function O({strong:a,strong_users:r,clusters:t,needed:e,users:s}){if(t.length===0)return"No two users have a route that is direct or over one hub, so there are no clusters.";let n=a>0?` ${a===1?"It holds":"They hold"} ${v(r/s)} of the users.`:"",i=a===1?"reaches":"reach";return`${h(a)} of ${y(t.length,"cluster")} ${i} the ratio that the paper\u2019s first condition asks for: 24\u221Ap, here ${h(e)}.${n}`}function ht({notes:a,unpaired:r}){let t=`Left out ${y(r,"user")} with no direct or one-hub route to another.`,e=a.map(s=>s.replace(/(?<=^| )\d+(?=[ ,])/g,n=>h(Number(n))));return r>0?[...e,t]:e}var vt={pairing:[.2,"Pairing the users"],clustering:[.5,"Clustering"]},wt=4,pt=15,mt=/ \(option `\w+`\)/,xt={min:1,max:1e15,placeholder:"100"},St="2016-01-01",k=new WeakMap;function _(a){return a.replace(mt,"").replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g,r=>`${D(Date.parse(r)/1e3,"minute")} UTC`)}var b=class extends H{constructor(){super(...arguments);this.watches=[];this.rows=pt;this.dragging=!1;this.reading=new A(this);this.sampling=new A(this);this.report=t=>e=>t.progress(...vt[e])}static{this.styles=[Y,X,rt,L`
      .view { gap: 18px; }
      :host > .view { padding-inline: max(0px, 50cqw - 560px); }
      .top { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px; }
      .top > .stack { gap: 8px; }
      .degrees { grid-template-rows: auto 1fr; }
      .drop { justify-items: start; border-style: dashed; border-color: var(--ds-faint); background: none; }
      .drop.dragging { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .settings { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); align-items: end; gap: 12px; width: 100%; }
      .settings input { width: 100%; }
      .source { padding: 2px 10px; border-radius: 12px; background: var(--ds-highlight); overflow-wrap: anywhere; }
      .source.generated { background: color-mix(in srgb, var(--ds-other) 30%, var(--ds-paper)); }
      tbody label { display: flex; align-items: center; gap: 7px; cursor: pointer; }
      svg.key { width: 10px; height: 10px; flex: none; }
      td.hub { max-width: 220px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      td.ratio, .formula { white-space: nowrap; }
      th.gauge { width: 20%; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
    `]}connectedCallback(){super.connectedCallback();let t=k.get(this.store);t&&([this.file,this.at,this.amount]=[t.loaded?.file,t.loaded?.at,t.study.amount])}willUpdate(){!k.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}async load(t,e){let[{at:s},n]=[this,k.get(this.store)];if(n?.loaded?.file===t&&(n.loaded.at===s||n.study.at===void 0))return{...n.loaded,at:s};let i=c=>this.reading.progress(c/t.size,dt(c,t.size));this.loading=e;try{return{file:t,at:s,snapshot:await N("readSnapshotFile",[t,{at:s}],{signal:e,report:i})}}finally{this.loading===e&&(this.loading=void 0)}}studying(t){return async e=>{this.sampling.cancel();try{let s=t&&await this.load(t,e),n={signal:e,report:this.report(this.reading)},i=await N("studyLightning",[s?.snapshot,{amount:this.amount}],n),c=new Set(i.clusters.slice(0,wt).keys());k.set(this.store,{loaded:s,study:i,placement:nt(i),chosen:c}),this.rows=pt}catch(s){throw s instanceof Error?new Error(_(s.message)):s}}}study(t){this.file=t,this.reading.start(t?"Opening":"Generating",this.studying(t))}open(t){t&&this.study(t),this.picker&&(this.picker.value="")}chooseDate(t){let e=t.target;e.validity.valid&&(this.at=e.value||void 0,this.file&&this.study(this.file))}chooseAmount(t){if(this.amount=t,this.loading)return;let e=k.get(this.store)?.loaded;this.at=e?e.at:this.at,this.study(e?.file)}drag(t){t.preventDefault(),this.dragging=t.type==="dragover"||t.type==="dragenter",t.type==="drop"&&this.open(t.dataTransfer?.files[0])}sample({loaded:t,study:e,chosen:s}){this.sampling.start("Sampling",async n=>{let i={signal:n,report:this.report(this.sampling)},c=await N("sampleLightning",[t?.snapshot,{amount:e.amount},{clusters:[...s]}],i),p=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(c,{notes:p,layout:{view:"playground"}})})}toggle({chosen:t},e){t.delete(e)||t.add(e),this.requestUpdate()}render(){let t=k.get(this.store);return u`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          ${t?u`<p class="lead"><b>${ut(t.study)}</b></p>`:$}
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
          ${t?u`<p class="muted">${ct(t.study).join(" ")}</p>`:$}
        </div>
        <div class="card drop stack ${this.dragging?"dragging":""}">
          <div class="row">
            <button type="button" @click=${()=>this.picker?.click()}>${R.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${()=>this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code> or <code>lightning-cli listchannels</code>,
            a <code>gossip_store</code>, or one of lnresearch’s archives of any size. Without a date, gossip is read to its newest update. The file stays on your machine.</p>
          <div class="settings">
            <label class="field"><span>Date of gossip, in UTC</span>
              <input type="date" min=${St} max="2100-01-01" ${K(this.at??"")} @change=${this.chooseDate} /></label>
            ${Q("Payment in msat",this.amount,xt,e=>this.chooseAmount(e))}
          </div>
        </div>
      </div>
      ${this.reading.status()}${t?this.findings(t):$}
    </div>`}findings(t){let{loaded:e,study:s,placement:n,chosen:i}=t,{clusters:c}=s,p=ht(s),g=p.filter(o=>mt.test(o));return u`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${s.format}">${e?`${q(e.file.name)} \xB7 `:$}${lt(s)}</span>
        ${e?u`<button type="button" class="link small" @click=${()=>this.study(void 0)}>Show the generated network</button>`:$}</p>
      ${V([[h(s.component),"connected nodes"],[h(s.users),"users"],[h(s.pairs),"pairs of users"],[h(c.length),"clusters"],[h(s.modularity),"modularity"],[h(s.strong),`reach 24\u221Ap, and hold ${v(s.strong_users/s.users)} of the users`]])}
      ${g.map(o=>u`<p class="notice">${_(o)}</p>`)}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${c.length>0?it(s,n,i,o=>this.toggle(t,o)):u`<p>${O(s)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${at(s.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${_(p.filter(o=>!g.includes(o)).join(" "))}</p>
        </figure>
      </div>
      ${c.length>0?this.table(t):$}
    </div>`}table(t){let{study:e,chosen:s}=t,n=({hub:i,size:c,inside:p,between:g,ratio:o,strong:m},f)=>u`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${f+1}" .checked=${s.has(f)} @change=${()=>this.toggle(t,f)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${I(f)} /></svg>${f+1}
        </label></th>
        <td class="hub wide">${i??"\u2013"}</td>
        ${[c,p,g].map(l=>u`<td class="number">${h(l)}</td>`)}
        <td class="number ratio ${m?"accept":""}">
          ${m?u`${R.check}<span class="unseen">reaches 24√p:</span>`:$} ${st(o)}</td>
        <td class="wide">${tt(o,e.needed)}</td>
      </tr>`;return u`<div class="row spread">
        <p class="lead">${O(e)}</p>
        <button type="button" class="primary" ?disabled=${s.size===0||this.sampling.busy} @click=${()=>this.sample(t)}>
          ${R.play} Sample payments from ${y(s.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(i=>u`<th class="number">${i}</th>`)}
          <th class="gauge wide">Needs ${h(e.needed)}</th>
        </tr></thead>
        <tbody>${e.clusters.slice(0,this.rows).map(n)}</tbody>
      </table></div>
      ${et(e.clusters.length-this.rows,()=>this.rows*=8)}`}};S([T()],b.prototype,"rows",2),S([T()],b.prototype,"dragging",2),S([T()],b.prototype,"at",2),S([T()],b.prototype,"amount",2),S([B("input[type=file]")],b.prototype,"picker",2);var Qt=J("ds-lightning",b);export{Qt as panel};
