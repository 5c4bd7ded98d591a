import{a as y,b as ne}from"./chunk-NFXVTHCH.js";import{a as L}from"./chunk-YJNZBWFQ.js";import{Aa as Y,C as v,D as K,Da as Q,Eb as k,K as $,Ka as X,L as q,La as Z,N as G,Na as u,Oa as A,P as J,Pa as F,Qa as ee,R as W,S as P,V as _,W as f,X as V,c as h,d as B,e as r,g as d,h as H,j as D,k as g,l as z,r as S,s as C,sa as w,ub as te,yb as se}from"./chunk-JNKUXR52.js";var x=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Time or order"],["fee","Fee earned"],["asset_column","Asset column"]],j={time:"File order",fee:"None",asset_column:"None"},M=-1;function I({headings:i},s){return i[s]||`Column ${s+1}`}function ie(i,{columns:s},e,t){let n=a=>a===void 0?"none":String(a+1),o=x.find(([a])=>a!==e&&t!==void 0&&s[a]===t)?.[0],l=a=>e===a||o===a;i.choose({...o&&{[o]:n(o in j||e in j?void 0:s[e])},[e]:n(t),...l("time")&&{since:void 0,until:void 0},...(l("asset_column")||l("amount"))&&{asset:void 0}})}function he(i,s,e){let t=[[void 0,"None"],[M,"In less out"],...e],n=i.options.fee===void 0?M:s.columns.fee;return u("Fee earned",t,n,o=>o===M?i.choose({fee:void 0}):ie(i,s,"fee",o))}function oe(i,s){let e=s.headings.map((t,n)=>[n,I(s,n)]);return x.map(([t,n])=>{if(t==="fee"&&s.has_implied_fees)return he(i,s,e);let o=s.columns[t],l=j[t]??(o===void 0?"Choose\u2026":void 0),a=l?[[void 0,l],...e]:e;return u(n,a,o,c=>ie(i,s,t,c))})}var T=class{constructor(s,e){this.content=s;this.reading=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get isForwards(){return!!(this.inspection?.preview.is_forwards||this.options.hub)}choose(s){this.options={...this.options,...s},this.read()}reset(s={}){this.options={},this.choose(s)}read(){this.reading.start("Reading",async s=>{try{this.bytes??=await k(this.content,s),this.inspection=await w("inspect",[this.bytes,this.options],{signal:s}),this.failure=void 0}catch(e){if(s.aborted)return;this.inspection=void 0,this.failure=$(e)}})}};var fe=[[!0,"Yes"],[!1,"No"]],ge=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],we=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]],U=[["UTF-8","Unicode (UTF-8)"],["windows-1252","Western"],["windows-1250","Central European"],["ISO-8859-2","Central European (ISO)"],["windows-1257","Baltic"],["windows-1254","Turkish"],["windows-1253","Greek"],["windows-1251","Cyrillic"],["KOI8-U","Cyrillic (KOI8)"],["IBM866","Cyrillic (DOS)"],["windows-1255","Hebrew"],["windows-1256","Arabic"],["windows-874","Thai"],["windows-1258","Vietnamese"],["GBK","Simplified Chinese"],["Big5","Traditional Chinese"],["Shift_JIS","Japanese (Shift JIS)"],["EUC-JP","Japanese (EUC)"],["EUC-KR","Korean"]];function ae(i,{sheets:s,sheet:e,encoding:t}){if(s.length>1){let l=s.map(a=>[a,a]);return u("Sheet",l,e,a=>i.reset({sheet:a}))}if(!t)return;let o=U.some(([l])=>l===t)?U:[[t,t],...U];return u("Encoding",o,t,l=>i.choose({encoding:l,asset:void 0}))}function ye(i,{reversible:s}){let e=s.length>1?[...s,s.join(", ")]:s,t=[[void 0,"Detect"],["none","None"],...e.map(n=>[n,n])];return u("Reversed rows",t,i.options.reverse,n=>i.choose({reverse:n}))}function re(i,s,e,t=""){let n=({target:o})=>i.choose({[e]:o.value.trim()||void 0});return r`<label class="field"><span>${s}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${i.options[e]??""} @change=${n} />
  </label>`}function O(i,s,e){return Z(s,i.options[e]??!1,t=>i.choose({by_peer:e==="hub"?void 0:i.options.by_peer,[e]:t}))}function de(i){let s="Are these a routing node\u2019s forwards?";return r`<div class="question notice">
    <p><strong>${s}</strong> This table has a column of fees. Say yes if each row came in by one of your channels and went out by another.</p>
    ${X(s,fe,i.options.hub,e=>i.choose({hub:e,by_peer:void 0}))}
  </div>`}function le(i,s,e){let{options:t}=i,{assets:n,period:o,columns:l}=s,a=n.map(({id:p,name:b,payments:N})=>[p,`${q(N)} in ${b}`]),c=p=>p in t||e.includes(`\`${p}\``);return r`
    ${n.length>1?u("Asset",a,t.asset??n[0].id,p=>i.choose({asset:p,decimals:void 0})):d}
    ${A("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>i.choose({busiest:p}))}
    ${l.time===void 0?d:[re(i,"Since","since",o?.[0]),re(i,"Until","until",o?.[1])]}
    ${c("decimal")?u("Numbers",ge,t.decimal,p=>i.choose({decimal:p})):d}
    ${c("dates")?u("Dates",we,t.dates,p=>i.choose({dates:p})):d}
    ${c("decimals")?A("Token's decimals",t.decimals,{min:0,max:36,placeholder:"Detect"},p=>i.choose({decimals:p})):d}
    ${c("reverse")?ye(i,s):d}
    ${c("unsigned")?O(i,"Drop the amounts\u2019 signs","unsigned"):d}
    ${s.has_failed||t.failed?O(i,"Keep failed payments","failed"):d}
    ${c("by_peer")&&i.isForwards?O(i,"Pool each peer\u2019s channels","by_peer"):d}
    ${s.is_forwards||s.may_be_forwards?d:O(i,"These are one node's forwards","hub")}`}var be={version:1},R={each:10,least:100,most:1e3,share:.1},E=class{constructor(s,e){this.content=s;this.reading=e}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}layOver(s){this.reading.follow([this,s],"Reading",async e=>{this.result=this.failure=void 0;try{this.bytes??=await k(this.content,e);let t=s?te(s,void 0):await w("prepare",[be],{signal:e}),n=await w("readNetwork",[this.bytes,t,{}],{signal:e});this.result=s?n:await ve(n.prepared,n.notes,e)}catch(t){e.aborted||(this.failure=$(t))}})}};async function ve({settings:i,traffic:{names:s}},e,t){let n=Float64Array.from(v(i)?.channels??[],([,,c=0,p=0])=>c+p).filter(Boolean).sort(),o={clusters:1,cluster_size:s.length,crossing:0,payments:Math.max(R.least,Math.min(R.each*s.length,R.most)),mean_amount:n.length>0?Number((R.share*n[n.length>>1]).toPrecision(1)):void 0},{traffic:l}=await w("prepare",[{generator:o}],{signal:t});return{prepared:{settings:i,traffic:{...l,names:s}},notes:[...e,"The payments are generated at random among the network\u2019s parties."]}}var pe=B`
  .whole { gap: 16px; }
  .ways { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
  .zone {
    display: grid; place-content: center; justify-items: center; gap: 10px; min-height: 190px; padding: 20px;
    border: 1.5px dashed color-mix(in srgb, var(--ds-muted) 55%, transparent); border-radius: 10px; text-align: center;
  }
  .zone svg.icon { width: 28px; height: 28px; stroke-width: 1.1; color: var(--ds-muted); }
  .over .zone { border-color: var(--ds-accent); background: var(--ds-wash); }
  .paste { display: grid; grid-template-rows: 1fr auto; gap: 8px; justify-items: end; }
  .paste .field { width: 100%; grid-template-rows: auto 1fr; }
  textarea { width: 100%; min-height: 110px; padding: 8px 10px; resize: none; white-space: pre; }
  .network { gap: 8px 12px; }
  .network > span { flex: 1 1 20em; }
  .network.stack { padding: 12px; border-radius: 10px; background: var(--ds-wash); }
  .kinds { display: grid; grid-template-columns: auto 1fr; gap: 4px 14px; }
  .kinds dt { font-weight: 600; }

  .file strong { min-width: 0; overflow-wrap: anywhere; }
  .file .link { margin-left: auto; }
  .choices { display: grid; grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 10px; align-items: end; }
  .choices select, .choices .field input { width: 100%; height: 32px; text-overflow: ellipsis; }
  .choices .field input { padding-inline: 8px 4px; }
  .question { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; background: var(--ds-highlight); }
  .question p { flex: 1 1 280px; }
  .question button { min-width: 56px; color: var(--ds-ink); }
  label.check { grid-column: span 2; min-height: 32px; }
  .rows { overflow-x: auto; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
  .rows :is(th, td) { max-width: 24ch; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 12px; }
  .rows tbody tr:last-child td { border-bottom: 0; }
  .rows .used { background: var(--ds-wash); color: var(--ds-ink); }
  .rows th.used { font-weight: 600; }

  .outcome { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 12px 32px; padding-top: 16px; border-top: 1px solid var(--ds-line); }
  .outcome .stack { gap: 8px; }
  .outcome strong { display: block; font: 600 18px/1.3 var(--ds-serif); }
  .payments :is(th, td) { padding: 1px 0 1px 14px; border: 0; white-space: nowrap; }
  .payments :is(th, td):first-child { padding-left: 0; }
  .payments .who { width: 100%; max-width: 0; overflow: hidden; text-overflow: ellipsis; }
  .payments .number { text-align: right; }
  .notes { display: grid; gap: 4px; padding-left: 18px; overflow-wrap: anywhere; }
  .stale { opacity: 0.5; transition: opacity 0.1s 0.2s; }

  .end { position: sticky; bottom: 0; justify-content: end; margin: -10px 0; padding: 10px 0; background: var(--ds-paper); }
  .end > :first-child:not(button) { margin-right: auto; }

  @container (width < 720px) {
    .ways, .outcome { grid-template-columns: minmax(0, 1fr); }
    .choices { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .zone { min-height: 130px; }
    .payments .when { display: none; }
    .payments .when + * { padding-left: 0; }
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`;var $e=4,ke=11,xe=40;function ce(i){let s=x.flatMap(([n])=>i.columns[n]??[]),e=[...new Set([...s,...i.headings.keys()])].slice(0,xe),t=n=>s.includes(n)?"used":"muted";return r`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${e.map(n=>r`<th scope="col" class=${t(n)}>${I(i,n)}</th>`)}</tr></thead>
    <tbody>${i.rows.map(n=>r`<tr>${e.map(o=>r`<td class=${t(o)}>${n[o]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function Te(i,s){let{from:e,to:t,amount:n,fee:o,time:l}=i.traffic,a=p=>r`<td class="number">${W(p,i,G)}</td>`,c=p=>r`<bdi>${V(i,p,ke)}</bdi>`;return r`<tr>
    ${l?r`<td class="when muted">${_(l[s],"minute")}</td>`:d}
    <td class="who">${c(e[s])} <span class="muted">→</span> ${c(t[s])}</td>
    ${a(n[s])}${o?a(o[s]):d}
  </tr>`}function me(i,s){let{amount:e,fee:t,time:n}=i.traffic,o=se(i.traffic),l=Math.min(e.length,$e),a=J(i).name,c=s?`${f(e.length,"forward")} on ${f(o,"channel")}`:`${f(e.length,"payment")} among ${f(o,"party","parties")}`,p=[`${P(C(e),i)} in all`,t&&`${P(C(t),i)} in fees`,n?.length&&[...new Set([n[0],n[n.length-1]].map(b=>_(b)))].join(" to ")];return r`<div class="stack">
    <p role="status">
      <strong>${c}</strong>
      <span class="muted">${p.filter(Boolean).join(" \xB7 ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${n?r`<th scope="col" class="when">Time (UTC)</th>`:d}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${a&&` (${a})`}</th>
        ${t?r`<th scope="col" class="number">Fee</th>`:d}
      </tr></thead>
      <tbody>${Array.from({length:l},(b,N)=>Te(i,N))}</tbody>
    </table>
    ${e.length>l?r`<p class="muted small">and ${f(e.length-l,"more","more")}</p>`:d}
  </div>`}var Oe=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,ue=1e5,m=class extends H{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0;this.reading=new L(this);this.readingNetwork=new L(this)}static{this.styles=[ee,pe]}willUpdate(e){e.has("received")&&this.received&&this.take(this.received);let t=this.draft?.inspection?.prepared;(t||!this.draft)&&this.network?.layOver(t)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=ue&&(this.text=t),this.draft=new T(t,this.reading))}startOver(){this.reading.cancel(),this.draft=void 0}confirm({prepared:e,preview:t}){if(!e)return;let{fee:n,time:o}=e.traffic,l=this.draft?.isForwards&&n&&o,a=this.network?.result;a?this.open(a.prepared,[...t.notes,...a.notes]):this.open(l?Y(e,{method:"accept-all"}):e,t.notes)}open(e,t){this.store.closeDialog(),this.store.load(e,{notes:t.map(ne),layout:{view:"playground",guide:void 0}})}takeNetwork(e){this.network=e?new E(e,this.readingNetwork):void 0}renderNetwork(){let{network:e,draft:t}=this;if(!e)return r`<div class="row network">
        <button type="button" @click=${()=>this.renderRoot.querySelector(".network input")?.click()}>Add a network</button>
        <input type="file" hidden aria-label="Network file" @change=${({target:c})=>this.takeNetwork(c.files?.[0])} />
        <span class="muted small">Your own channels, with or without balances: a table, or a Lightning snapshot. Without one, they are designed for you.</span>
      </div>`;let{result:n,failure:o}=e,l=({settings:a,traffic:c})=>`${f(v(a)?.channels.length??0,"channel")} among ${f(c.names.length,"party","parties")}, ${K(a)?"with":"without"} balances`;return r`<div class="stack network" role="group" aria-label="Network">
      <div class="row file"><strong>${e.name}</strong><span class="muted">${n&&l(n.prepared)}</span>
        <button type="button" class="link" @click=${()=>this.takeNetwork(void 0)}>Remove the network</button></div>
      ${this.readingNetwork.busy?F("Reading",void 0,()=>this.takeNetwork(void 0)):d}
      ${o?r`<p class="notice error" role="alert">${y(o)}</p>`:d}
      ${n?.notes.length?r`<ul class="notes">${n.notes.map(a=>r`<li>${y(a)}</li>`)}</ul>`:d}
      ${n&&!t?r`<div><button type="button" class="primary" @click=${()=>this.open(n.prepared,n.notes)}>Use it with generated payments</button></div>`:d}
    </div>`}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[n,o]=[[...t?.files??[]],t?.getData("text/plain")??""],l=o!==""&&n.every(a=>a.type.startsWith("image/"));l&&o.length<=ue&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(l?{text:o}:{files:n}))}render(){return r`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return r`<div class="ways">
        <div class="zone">
          ${S.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${Oe} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      ${this.renderNetwork()}
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning, Eclair, Ride The Lightning, ldk-server, LNDg or Balance of Satoshis; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:t}=e,{busy:n}=this.reading,o=e.failure??t?.error,l=Object.values(e.options).some(p=>p!==void 0),c=r`<p>Are these rows channels? <button type="button" class="link" @click=${()=>{this.takeNetwork(e.content),this.startOver()}}>Read them as a network</button></p>`;return r`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?r`<p class="notice">One file is read at a time, and this is the first.</p>`:d}
      ${t?this.renderChoices(e,t):d}
      ${o?r`<p class="notice error" role="alert">${y(o)}</p>`:d}
      ${t?this.renderOutcome(t,n):d}
      ${t?.prepared?this.renderNetwork():d}
      ${o||t?.preview.notes.some(p=>p.includes("option `network`"))?c:d}
      <div class="row end">
        ${n&&!t?F("Reading",void 0,()=>this.startOver()):d}
        ${l?r`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:d}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${n||!t?.prepared||this.network&&!this.network.result}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:n}){let o=ae(e,t);return r`${t.may_be_forwards?de(e):d}
      ${o?r`<div class="choices">${o}</div>`:d}
      ${t.headings.length>0?r`<div class="choices" role="group" aria-label="Columns">${oe(e,t)}</div>
            ${ce(t)}
            <div class="choices" role="group" aria-label="Filters">${le(e,t,[n,...t.notes].join())}</div>`:d}`}renderOutcome({prepared:e,preview:{notes:t}},n){return e?r`<div class="outcome ${n?"stale":""}" aria-busy=${n}>
      ${me(e,this.draft?.isForwards===!0)}
      ${t.length>0?r`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(o=>r`<li>${y(o)}</li>`)}</ul></div>`:r`<p class="muted">${S.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:d}};h([D({attribute:!1})],m.prototype,"store",2),h([D({attribute:!1})],m.prototype,"received",2),h([g()],m.prototype,"draft",2),h([g()],m.prototype,"network",2),h([g()],m.prototype,"text",2),h([g()],m.prototype,"isDraggedOver",2),h([g()],m.prototype,"otherFiles",2),h([z(".zone input")],m.prototype,"picker",2);Q("ds-import",m);function ut(i,s){let e=r`<ds-import .store=${i} .received=${s}></ds-import>`;i.openDialog({title:"Your payments and network",wide:!0,content:e})}export{ut as openImport};
