import{a as Z,b as X,c as V,g as tt}from"./chunk-WZOPU4NL.js";import{b as M}from"./chunk-KI6JMB5L.js";import{a as E}from"./chunk-WXY63H2H.js";import{b as Y}from"./chunk-ZGWGCP6L.js";import{b as P}from"./chunk-2QD7WJCN.js";import{a as z}from"./chunk-KKHUIO4S.js";import{a as H,e as J}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as k,c as U,d as K,e as Q}from"./chunk-L4J6OOCQ.js";import{f as D}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{b as B,d as p,e as N,f as q,g as T,n as R,o as $}from"./chunk-EHWQF2GE.js";import{c as x,e as C,h as u,i as L,k as g}from"./chunk-4EBIK6PN.js";var pt=300,ht=60,mt=12e3,gt=Math.PI*(3-Math.sqrt(5)),[A,F]=[600,440],et=C`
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
`;function W(r){return P[r%P.length]}function st(r){let n=Math.max(...r.map(({nodes:e})=>e)),t=({least:e,most:s,nodes:a})=>u`<span class="number muted">${e===s?e:`${N(e)}\u2013${N(s)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${s<=2?"users":"hubs"} width="${a&&Math.max(.6,100*a/n)}%" height="14" rx="2" />
      </svg>
      <span class="number">${p(a)}</span>`;return u`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${r.map(t)}
  </div>`}function rt({clusters:r}){let n=r.slice(0,pt).map(({size:i})=>i),t=Math.ceil(n.reduce((i,o)=>i+o,0)/mt),e=n.map(i=>Math.ceil(i/t)),s=i=>Math.sqrt(i)+1,a=Y(e.map(i=>({r:s(i)*1.22+1.2}))),d=i=>[Math.min(...a.map(o=>o[i]-o.r)),Math.max(...a.map(o=>o[i]+o.r))],[[l,m],[f,c]]=[d("x"),d("y")],h=Math.min(A/(m-l),F/(c-f),18),b=({x:i,y:o},v)=>{let w=(wt,j)=>{let[O,G]=[h*Math.sqrt(j+.5),j*gt];return`M${(O*Math.cos(G)).toFixed(1)} ${(O*Math.sin(G)).toFixed(1)}h0`};return{x:A/2+h*(i-(l+m)/2),y:F/2+h*(o-(f+c)/2),r:h*s(e[v]),dots:Array.from({length:e[v]},w).join("")}};return{discs:a.map(b),dotWidth:h*1.25,usersPerDot:t}}function at({clusters:r,links:n},{discs:t,dotWidth:e,usersPerDot:s},a,d){let l=({a:c,b:h,volume:b})=>{let[i,o]=[t[c],t[h]],v=[(i.x+o.x)/2+(i.y-o.y)/6,(i.y+o.y)/2+(o.x-i.x)/6],w=.5+11*Math.sqrt(b/n[0].volume);return L`<path class="link" d="M${i.x} ${i.y}Q${v.join(" ")} ${o.x} ${o.y}" stroke-width=${w} />`},m=({x:c,y:h,r:b,dots:i},o)=>{let{size:v,hub:w}=r[o];return L`<g class=${a.has(o)?"chosen":""} transform="translate(${c} ${h})"
      stroke=${W(o)} @click=${()=>d(o)}>
      <title>Cluster ${o+1}: ${$(v,"user")}${w?` around ${w}`:""}</title>
      <circle class="disc" r=${b} /><path class="dots" d=${i} stroke-width=${e} />
      ${b>15?L`<text>${o+1}</text>`:g}
    </g>`},f=n.filter(({a:c,b:h})=>t[c]&&t[h]).slice(0,ht);return u`<svg class="clusters" viewBox="0 0 ${A} ${F}" role="img" aria-label="The clusters, which the table below lists">
      ${f.map(l)}${t.map(m)}
    </svg>
    <p class="small muted">A dot is ${s>1?`${s} users`:"a user"}.
      Lines show ${f.length<n.length?"the largest volumes":"the volume"} between clusters.
      ${t.length<r.length?`The ${t.length} largest clusters are drawn.`:g} Those ringed will be sampled.</p>`}var ft={lnd:"lnd describegraph","core-lightning":"Core Lightning listchannels","time-machine":"lnresearch time machine","gossip-archive":"lnresearch gossip archive","gossip-store":"Core Lightning gossip_store",generated:"Generated network, not real data"},it=1e6;function nt({format:r,at:n}){return`${ft[r]}${n===void 0?"":` at ${R(n,"minute")} UTC`}`}function ot(r,n){if(Math.max(r,n)<2*it)return"Reading the channels";let[t,e]=[r,n].map(s=>p(Math.round(s/it)));return`Reading ${t}${n>=r?` of ${e}`:""} MB`}function lt({amount:r,directions:n,refusing:t}){let e=`Fees are for a payment of ${q(r)} msat. Like the paper, the study ignores inbound fees and each channel\u2019s minimum and maximum payment.`;if(t===void 0)return[e];let s=$(n,"enabled direction");if(t===0)return[e,`None of the ${s} has a limit that rules this payment out.`];let a=t<n&&t/n>.99?"over 99%":T(t/n);return[e,`${p(t)} of ${s} (${a}) would refuse this payment.`]}function I({strong:r,strong_users:n,clusters:t,needed:e,users:s}){if(t.length===0)return"No two users have a route that is direct or over one hub, so there are no clusters.";let a=r>0?` ${r===1?"It holds":"They hold"} ${T(n/s)} of the users.`:"",d=r===1?"reaches":"reach";return`${p(r)} of ${$(t.length,"cluster")} ${d} the ratio that the paper\u2019s first condition asks for: 24\u221Ap, here ${p(e)}.${a}`}function dt({notes:r,unpaired:n}){let t=`Left out ${$(n,"user")} with no direct or one-hub route to another.`,e=r.map(s=>s.replace(/(?<=^| )\d+(?=[ ,])/g,a=>p(Number(a))));return n>0?[...e,t]:e}var bt={pairing:[.2,"Pairing the users"],clustering:[.5,"Clustering"]},$t=4,ct=15,ut=/ \(option `\w+`\)/,yt={min:1,max:1e15,placeholder:"100"},vt="2016-01-01",S=new WeakMap;function _(r){return r.replace(ut,"").replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g,n=>`${R(Date.parse(n)/1e3,"minute")} UTC`)}var y=class extends z{constructor(){super(...arguments);this.watches=[];this.rows=ct;this.dragging=!1;this.reading=new E(this);this.sampling=new E(this);this.report=t=>e=>t.progress(...bt[e])}static{this.styles=[Q,Z,et,C`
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
    `]}connectedCallback(){super.connectedCallback();let t=S.get(this.store);t&&([this.file,this.at,this.amount]=[t.loaded?.file,t.loaded?.at,t.study.amount])}willUpdate(){!S.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}async load(t,e){let[{at:s},a]=[this,S.get(this.store)];if(a?.loaded?.file===t&&(a.loaded.at===s||a.study.at===void 0))return{...a.loaded,at:s};let d=l=>this.reading.progress(l/t.size,ot(l,t.size));this.loading=e;try{return{file:t,at:s,snapshot:await D("readSnapshotFile",[t,{at:s}],{signal:e,report:d})}}finally{this.loading===e&&(this.loading=void 0)}}studying(t){return async e=>{this.sampling.cancel();try{let s=t&&await this.load(t,e),a={signal:e,report:this.report(this.reading)},d=await D("studyLightning",[s?.snapshot,{amount:this.amount}],a),l=new Set(d.clusters.slice(0,$t).keys());S.set(this.store,{loaded:s,study:d,placement:rt(d),chosen:l}),this.rows=ct}catch(s){throw s instanceof Error?new Error(_(s.message)):s}}}study(t){this.file=t,this.reading.start(t?"Opening":"Generating",this.studying(t))}open(t){t&&this.study(t),this.picker&&(this.picker.value="")}chooseDate(t){let e=t.target;e.validity.valid&&(this.at=e.value||void 0,this.file&&this.study(this.file))}chooseAmount(t){if(this.amount=t,this.loading)return;let e=S.get(this.store)?.loaded;this.at=e?e.at:this.at,this.study(e?.file)}drag(t){t.preventDefault(),this.dragging=t.type==="dragover"||t.type==="dragenter",t.type==="drop"&&this.open(t.dataTransfer?.files[0])}sample({loaded:t,study:e,chosen:s}){this.sampling.start("Sampling",async a=>{let d={signal:a,report:this.report(this.sampling)},l=await D("sampleLightning",[t?.snapshot,{amount:e.amount},{clusters:[...s]}],d),m=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(l,{notes:m,layout:{view:"playground"}})})}toggle({chosen:t},e){t.delete(e)||t.add(e),this.requestUpdate()}render(){let t=S.get(this.store);return u`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
          ${t?u`<p class="muted">${lt(t.study).join(" ")}</p>`:g}
        </div>
        <div class="card drop stack ${this.dragging?"dragging":""}">
          <div class="row">
            <button type="button" @click=${()=>this.picker?.click()}>${M.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${()=>this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code> or <code>lightning-cli listchannels</code>,
            a <code>gossip_store</code>, or one of lnresearch’s archives of any size. Without a date, gossip is read to its newest update. The file stays on your machine.</p>
          <div class="settings">
            <label class="field"><span>Date of gossip, in UTC</span>
              <input type="date" min=${vt} max="2100-01-01" ${H(this.at??"")} @change=${this.chooseDate} /></label>
            ${J("Payment in msat",this.amount,yt,e=>this.chooseAmount(e))}
          </div>
        </div>
      </div>
      ${this.reading.status()}${t?this.findings(t):g}
    </div>`}findings(t){let{loaded:e,study:s,placement:a,chosen:d}=t,{clusters:l}=s,m=dt(s),f=m.filter(c=>ut.test(c));return u`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${s.format}">${e?`${B(e.file.name)} \xB7 `:g}${nt(s)}</span>
        ${e?u`<button type="button" class="link small" @click=${()=>this.study(void 0)}>Show the generated network</button>`:g}</p>
      ${X([[p(s.component),"connected nodes"],[p(s.users),"users"],[p(s.pairs),"pairs of users"],[p(l.length),"clusters"],[p(s.modularity),"modularity"],[p(s.strong),`reach 24\u221Ap, and hold ${T(s.strong_users/s.users)} of the users`]])}
      ${f.map(c=>u`<p class="notice">${_(c)}</p>`)}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${l.length>0?at(s,a,d,c=>this.toggle(t,c)):u`<p>${I(s)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${st(s.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${_(m.filter(c=>!f.includes(c)).join(" "))}</p>
        </figure>
      </div>
      ${l.length>0?this.table(t):g}
    </div>`}table(t){let{study:e,chosen:s}=t,a=e.clusters.length-this.rows,d=({hub:l,size:m,inside:f,between:c,ratio:h,strong:b},i)=>u`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${i+1}" .checked=${s.has(i)} @change=${()=>this.toggle(t,i)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${W(i)} /></svg>${i+1}
        </label></th>
        <td class="hub wide">${l??"\u2013"}</td>
        ${[m,f,c].map(o=>u`<td class="number">${p(o)}</td>`)}
        <td class="number ratio ${b?"accept":""}">
          ${b?u`${M.check}<span class="unseen">reaches 24√p:</span>`:g} ${tt(h)}</td>
        <td class="wide">${V(h,e.needed)}</td>
      </tr>`;return u`<div class="row spread">
        <p class="lead">${I(e)}</p>
        <button type="button" class="primary" ?disabled=${s.size===0||this.sampling.busy} @click=${()=>this.sample(t)}>
          ${M.play} Sample payments from ${$(s.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(l=>u`<th class="number">${l}</th>`)}
          <th class="gauge wide">Needs ${p(e.needed)}</th>
        </tr></thead>
        <tbody>${e.clusters.slice(0,this.rows).map(d)}</tbody>
      </table></div>
      ${a>0?u`<p><button type="button" class="link" @click=${()=>this.rows*=8}>Show more of the other ${$(a,"cluster")}</button></p>`:g}`}};x([k()],y.prototype,"rows",2),x([k()],y.prototype,"dragging",2),x([k()],y.prototype,"at",2),x([k()],y.prototype,"amount",2),x([U("input[type=file]")],y.prototype,"picker",2);K("ds-lightning",y);var zt=r=>u`<ds-lightning .store=${r}></ds-lightning>`;export{zt as panel};
