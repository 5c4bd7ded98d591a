import{a as X,b as V,c as tt,d as et,h as st}from"./chunk-2ZXB73ZY.js";import{b as M}from"./chunk-B4SQQCU6.js";import{b as P,g as Z}from"./chunk-5DNQRT2O.js";import{a as H,b as J}from"./chunk-PZKRWSHX.js";import{a as E}from"./chunk-7HCY3HGA.js";import{a as B}from"./chunk-MT53VACU.js";import{a as K,h as Q}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as k,c as U,e as Y}from"./chunk-QCPZ77K7.js";import{f as D}from"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{b as q,e as u,f as N,g as z,h as T,o as R,p as v}from"./chunk-E2MNMILT.js";import{c as x,e as C,h as p,i as L,l as b}from"./chunk-GXSQOJDM.js";var mt=300,gt=60,ft=12e3,bt=Math.PI*(3-Math.sqrt(5)),[A,F]=[600,440],rt=C`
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
`;function W(i){return P[i%P.length]}function at(i){let r=Math.max(...i.map(({nodes:e})=>e)),t=({least:e,most:s,nodes:a})=>p`<span class="number muted">${e===s?e:`${N(e)}\u2013${N(s)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${s<=2?"users":"hubs"} width="${a&&Math.max(.6,100*a/r)}%" height="14" rx="2" />
      </svg>
      <span class="number">${u(a)}</span>`;return p`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${i.map(t)}
  </div>`}function it({clusters:i}){let r=i.slice(0,mt).map(({size:n})=>n),t=Math.ceil(B(r)/ft),e=r.map(n=>Math.ceil(n/t)),s=n=>Math.sqrt(n)+1,a=Z(e.map(n=>({r:s(n)*1.22+1.2}))),l=n=>[Math.min(...a.map(o=>o[n]-o.r)),Math.max(...a.map(o=>o[n]+o.r))],[[c,g],[f,d]]=[l("x"),l("y")],h=Math.min(A/(g-c),F/(d-f),18),m=({x:n,y:o},$)=>{let w=(St,O)=>{let[j,G]=[h*Math.sqrt(O+.5),O*bt];return`M${(j*Math.cos(G)).toFixed(1)} ${(j*Math.sin(G)).toFixed(1)}h0`};return{x:A/2+h*(n-(c+g)/2),y:F/2+h*(o-(f+d)/2),r:h*s(e[$]),dots:Array.from({length:e[$]},w).join("")}};return{discs:a.map(m),dotWidth:h*1.25,usersPerDot:t}}function nt({clusters:i,links:r},{discs:t,dotWidth:e,usersPerDot:s},a,l){let c=({a:d,b:h,volume:m})=>{let[n,o]=[t[d],t[h]],$=[(n.x+o.x)/2+(n.y-o.y)/6,(n.y+o.y)/2+(o.x-n.x)/6],w=.5+11*Math.sqrt(m/r[0].volume);return L`<path class="link" d="M${n.x} ${n.y}Q${$.join(" ")} ${o.x} ${o.y}" stroke-width=${w} />`},g=({x:d,y:h,r:m,dots:n},o)=>{let{size:$,hub:w}=i[o];return L`<g class=${a.has(o)?"chosen":""} transform="translate(${d} ${h})"
      stroke=${W(o)} @click=${()=>l(o)}>
      <title>Cluster ${o+1}: ${v($,"user")}${w?` around ${w}`:""}</title>
      <circle class="disc" r=${m} /><path class="dots" d=${n} stroke-width=${e} />
      ${m>15?L`<text>${o+1}</text>`:b}
    </g>`},f=r.filter(({a:d,b:h})=>t[d]&&t[h]).slice(0,gt);return p`<svg class="clusters" viewBox="0 0 ${A} ${F}" role="img" aria-label="The clusters, which the table below lists">
      ${f.map(c)}${t.map(g)}
    </svg>
    <p class="small muted">A dot is ${s>1?`${s} users`:"a user"}.
      Lines show ${f.length<r.length?"the largest volumes":"the volume"} between clusters.
      ${t.length<i.length?`The ${t.length} largest clusters are drawn.`:b} Those ringed will be sampled.</p>`}var vt={lnd:"lnd describegraph","core-lightning":"Core Lightning listchannels","time-machine":"lnresearch time machine","gossip-archive":"lnresearch gossip archive","gossip-store":"Core Lightning gossip_store",generated:"Generated network, not real data"},ot=1e6;function lt({format:i,at:r}){return`${vt[i]}${r===void 0?"":` at ${R(r,"minute")} UTC`}`}function dt(i,r){if(Math.max(i,r)<2*ot)return"Reading the channels";let[t,e]=[i,r].map(s=>u(Math.round(s/ot)));return`Reading ${t}${r>=i?` of ${e}`:""} MB`}function ct({amount:i,directions:r,refusing:t}){let e=`Fees are for a payment of ${z(i)} msat. Like the paper, the study ignores inbound fees and each channel\u2019s minimum and maximum payment.`;if(t===void 0)return[e];let s=v(r,"enabled direction");if(t===0)return[e,`None of the ${s} has a limit that rules this payment out.`];let a=t<r&&t/r>.99?"over 99%":T(t/r);return[e,`${u(t)} of ${s} (${a}) would refuse this payment.`]}function I({strong:i,strong_users:r,clusters:t,needed:e,users:s}){if(t.length===0)return"No two users have a route that is direct or over one hub, so there are no clusters.";let a=i>0?` ${i===1?"It holds":"They hold"} ${T(r/s)} of the users.`:"",l=i===1?"reaches":"reach";return`${u(i)} of ${v(t.length,"cluster")} ${l} the ratio that the paper\u2019s first condition asks for: 24\u221Ap, here ${u(e)}.${a}`}function ut({notes:i,unpaired:r}){let t=`Left out ${v(r,"user")} with no direct or one-hub route to another.`,e=i.map(s=>s.replace(/(?<=^| )\d+(?=[ ,])/g,a=>u(Number(a))));return r>0?[...e,t]:e}var yt={pairing:[.2,"Pairing the users"],clustering:[.5,"Clustering"]},$t=4,pt=15,ht=/ \(option `\w+`\)/,wt={min:1,max:1e15,placeholder:"100"},xt="2016-01-01",S=new WeakMap;function _(i){return i.replace(ht,"").replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g,r=>`${R(Date.parse(r)/1e3,"minute")} UTC`)}var y=class extends H{constructor(){super(...arguments);this.watches=[];this.rows=pt;this.dragging=!1;this.reading=new E(this);this.sampling=new E(this);this.report=t=>e=>t.progress(...yt[e])}static{this.styles=[Y,X,rt,C`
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
    `]}connectedCallback(){super.connectedCallback();let t=S.get(this.store);t&&([this.file,this.at,this.amount]=[t.loaded?.file,t.loaded?.at,t.study.amount])}willUpdate(){!S.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}async load(t,e){let[{at:s},a]=[this,S.get(this.store)];if(a?.loaded?.file===t&&(a.loaded.at===s||a.study.at===void 0))return{...a.loaded,at:s};let l=c=>this.reading.progress(c/t.size,dt(c,t.size));this.loading=e;try{return{file:t,at:s,snapshot:await D("readSnapshotFile",[t,{at:s}],{signal:e,report:l})}}finally{this.loading===e&&(this.loading=void 0)}}studying(t){return async e=>{this.sampling.cancel();try{let s=t&&await this.load(t,e),a={signal:e,report:this.report(this.reading)},l=await D("studyLightning",[s?.snapshot,{amount:this.amount}],a),c=new Set(l.clusters.slice(0,$t).keys());S.set(this.store,{loaded:s,study:l,placement:it(l),chosen:c}),this.rows=pt}catch(s){throw s instanceof Error?new Error(_(s.message)):s}}}study(t){this.file=t,this.reading.start(t?"Opening":"Generating",this.studying(t))}open(t){t&&this.study(t),this.picker&&(this.picker.value="")}chooseDate(t){let e=t.target;e.validity.valid&&(this.at=e.value||void 0,this.file&&this.study(this.file))}chooseAmount(t){if(this.amount=t,this.loading)return;let e=S.get(this.store)?.loaded;this.at=e?e.at:this.at,this.study(e?.file)}drag(t){t.preventDefault(),this.dragging=t.type==="dragover"||t.type==="dragenter",t.type==="drop"&&this.open(t.dataTransfer?.files[0])}sample({loaded:t,study:e,chosen:s}){this.sampling.start("Sampling",async a=>{let l={signal:a,report:this.report(this.sampling)},c=await D("sampleLightning",[t?.snapshot,{amount:e.amount},{clusters:[...s]}],l),g=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(c,{notes:g,layout:{view:"playground"}})})}toggle({chosen:t},e){t.delete(e)||t.add(e),this.requestUpdate()}render(){let t=S.get(this.store);return p`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
          ${t?p`<p class="muted">${ct(t.study).join(" ")}</p>`:b}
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
              <input type="date" min=${xt} max="2100-01-01" ${K(this.at??"")} @change=${this.chooseDate} /></label>
            ${Q("Payment in msat",this.amount,wt,e=>this.chooseAmount(e))}
          </div>
        </div>
      </div>
      ${this.reading.status()}${t?this.findings(t):b}
    </div>`}findings(t){let{loaded:e,study:s,placement:a,chosen:l}=t,{clusters:c}=s,g=ut(s),f=g.filter(d=>ht.test(d));return p`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${s.format}">${e?`${q(e.file.name)} \xB7 `:b}${lt(s)}</span>
        ${e?p`<button type="button" class="link small" @click=${()=>this.study(void 0)}>Show the generated network</button>`:b}</p>
      ${V([[u(s.component),"connected nodes"],[u(s.users),"users"],[u(s.pairs),"pairs of users"],[u(c.length),"clusters"],[u(s.modularity),"modularity"],[u(s.strong),`reach 24\u221Ap, and hold ${T(s.strong_users/s.users)} of the users`]])}
      ${f.map(d=>p`<p class="notice">${_(d)}</p>`)}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${c.length>0?nt(s,a,l,d=>this.toggle(t,d)):p`<p>${I(s)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${at(s.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${_(g.filter(d=>!f.includes(d)).join(" "))}</p>
        </figure>
      </div>
      ${c.length>0?this.table(t):b}
    </div>`}table(t){let{study:e,chosen:s}=t,a=({hub:l,size:c,inside:g,between:f,ratio:d,strong:h},m)=>p`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${m+1}" .checked=${s.has(m)} @change=${()=>this.toggle(t,m)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${W(m)} /></svg>${m+1}
        </label></th>
        <td class="hub wide">${l??"\u2013"}</td>
        ${[c,g,f].map(n=>p`<td class="number">${u(n)}</td>`)}
        <td class="number ratio ${h?"accept":""}">
          ${h?p`${M.check}<span class="unseen">reaches 24√p:</span>`:b} ${st(d)}</td>
        <td class="wide">${tt(d,e.needed)}</td>
      </tr>`;return p`<div class="row spread">
        <p class="lead">${I(e)}</p>
        <button type="button" class="primary" ?disabled=${s.size===0||this.sampling.busy} @click=${()=>this.sample(t)}>
          ${M.play} Sample payments from ${v(s.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(l=>p`<th class="number">${l}</th>`)}
          <th class="gauge wide">Needs ${u(e.needed)}</th>
        </tr></thead>
        <tbody>${e.clusters.slice(0,this.rows).map(a)}</tbody>
      </table></div>
      ${et(e.clusters.length-this.rows,()=>this.rows*=8)}`}};x([k()],y.prototype,"rows",2),x([k()],y.prototype,"dragging",2),x([k()],y.prototype,"at",2),x([k()],y.prototype,"amount",2),x([U("input[type=file]")],y.prototype,"picker",2);var Jt=J("ds-lightning",y);export{Jt as panel};
