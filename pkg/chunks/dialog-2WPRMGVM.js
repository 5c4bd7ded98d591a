import{a as C,b as V}from"./chunk-EFPHMMIE.js";import{a as G}from"./chunk-JYLAQAKN.js";import{e as q}from"./chunk-U6KRJTVL.js";import"./chunk-GGE7MUUY.js";import{b as k}from"./chunk-KI6JMB5L.js";import{c as B,d as u,e as R,f as H}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as $,b as g,c as L,d as z,e as K}from"./chunk-L4J6OOCQ.js";import{f as J}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as A,f as j,h as M,j as I,k as T,n as O,o as f,p as U}from"./chunk-EHWQF2GE.js";import{c as h,e as N,h as a,k as d,n as F}from"./chunk-4EBIK6PN.js";var y=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Time or order"],["fee","Fee earned"],["asset_column","Asset column"]],D={time:"File order",fee:"None",asset_column:"None"},E=-1;function S({headings:s},n){return s[n]||`Column ${n+1}`}function W(s,{columns:n},e,t){let o=l=>l===void 0?"none":String(l+1),i=y.find(([l])=>l!==e&&t!==void 0&&n[l]===t)?.[0],r=l=>e===l||i===l;s.choose({...i&&{[i]:o(i in D||e in D?void 0:n[e])},[e]:o(t),...r("time")&&{since:void 0,until:void 0},...(r("asset_column")||r("amount"))&&{asset:void 0}})}function le(s,n,e){let t=[[void 0,"None"],[E,"In less out"],...e],o=s.options.fee===void 0?E:n.columns.fee;return u("Fee earned",t,o,i=>i===E?s.choose({fee:void 0}):W(s,n,"fee",i))}function Y(s,n){let e=n.headings.map((t,o)=>[o,S(n,o)]);return y.map(([t,o])=>{if(t==="fee"&&n.has_implied_fees)return le(s,n,e);let i=n.columns[t],r=D[t]??(i===void 0?"Choose\u2026":void 0),l=r?[[void 0,r],...e]:e;return u(o,l,i,c=>W(s,n,t,c))})}var v=class{constructor(n,e){this.content=n;this.changed=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get busy(){return this.reading!==void 0}get isForwards(){return!!(this.inspection?.preview.is_forwards||this.options.hub)}choose(n){this.options={...this.options,...n},this.read()}reset(n={}){this.options={},this.choose(n)}stop(){this.reading?.abort(),this.reading=void 0}async read(){this.stop(),this.reading=new AbortController;let{signal:n}=this.reading;this.changed();try{this.bytes??=await G(this.content,n),this.inspection=await J("inspect",[this.bytes,this.options],{signal:n}),this.failure=void 0}catch(e){if(n.aborted)return;this.inspection=void 0,this.failure=e instanceof Error?e.message:String(e)}this.reading=void 0,this.changed()}};var pe=[[!0,"Yes"],[!1,"No"]],ce=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],ue=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]],P=[["UTF-8","Unicode (UTF-8)"],["windows-1252","Western"],["windows-1250","Central European"],["ISO-8859-2","Central European (ISO)"],["windows-1257","Baltic"],["windows-1254","Turkish"],["windows-1253","Greek"],["windows-1251","Cyrillic"],["KOI8-U","Cyrillic (KOI8)"],["IBM866","Cyrillic (DOS)"],["windows-1255","Hebrew"],["windows-1256","Arabic"],["windows-874","Thai"],["windows-1258","Vietnamese"],["GBK","Simplified Chinese"],["Big5","Traditional Chinese"],["Shift_JIS","Japanese (Shift JIS)"],["EUC-JP","Japanese (EUC)"],["EUC-KR","Korean"]];function X(s,{sheets:n,sheet:e,encoding:t}){if(n.length>1){let r=n.map(l=>[l,l]);return u("Sheet",r,e,l=>s.reset({sheet:l}))}if(!t)return;let i=P.some(([r])=>r===t)?P:[[t,t],...P];return u("Encoding",i,t,r=>s.choose({encoding:r,asset:void 0}))}function me(s,{reversible:n}){let e=n.length>1?[...n,n.join(", ")]:n,t=[[void 0,"Detect"],["none","None"],...e.map(o=>[o,o])];return u("Reversed rows",t,s.options.reverse,o=>s.choose({reverse:o}))}function Q(s,n,e,t=""){let o=({target:i})=>s.choose({[e]:i.value.trim()||void 0});return a`<label class="field"><span>${n}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${s.options[e]??""} @change=${o} />
  </label>`}function w(s,n,e){let t=({target:o})=>s.choose({by_peer:e==="hub"?void 0:s.options.by_peer,[e]:o.checked});return a`<label class="check"><input type="checkbox" .checked=${s.options[e]??!1} @change=${t} />${n}</label>`}function Z(s){let n="Are these a routing node\u2019s forwards?";return a`<div class="question notice">
    <p><strong>${n}</strong> This table has a column of fees. Say yes if each row came in by one of your channels and went out by another.</p>
    ${B(n,pe,s.options.hub,e=>s.choose({hub:e,by_peer:void 0}))}
  </div>`}function ee(s,n,e){let{options:t}=s,{assets:o,period:i,columns:r}=n,l=o.map(({id:p,name:b,payments:x})=>[p,`${A(x)} in ${b}`]),c=p=>p in t||e.includes(`\`${p}\``);return a`
    ${o.length>1?u("Asset",l,t.asset??o[0].id,p=>s.choose({asset:p,decimals:void 0})):d}
    ${R("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>s.choose({busiest:p}))}
    ${r.time===void 0?d:[Q(s,"Since","since",i?.[0]),Q(s,"Until","until",i?.[1])]}
    ${c("decimal")?u("Numbers",ce,t.decimal,p=>s.choose({decimal:p})):d}
    ${c("dates")?u("Dates",ue,t.dates,p=>s.choose({dates:p})):d}
    ${c("decimals")?R("Token's decimals",t.decimals,{min:0,max:36,placeholder:"Detect"},p=>s.choose({decimals:p})):d}
    ${c("reverse")?me(s,n):d}
    ${c("unsigned")?w(s,"Drop the amounts\u2019 signs","unsigned"):d}
    ${n.has_failed||t.failed?w(s,"Keep failed payments","failed"):d}
    ${c("by_peer")&&s.isForwards?w(s,"Pool each peer\u2019s channels","by_peer"):d}
    ${n.is_forwards||n.may_be_forwards?d:w(s,"These are one node's forwards","hub")}`}var te=N`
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
  .check { grid-column: span 2; display: flex; align-items: center; gap: 6px; min-height: 32px; }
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
    /* Below the controls, the reason for a refusal would be off the screen. */
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`;var se=s=>s.reduce((n,e)=>n+e,0);function ne({from:s,to:n,amount:e,fee:t,time:o}){let i=new Set(s);for(let r of n)i.add(r);return{parties:i.size,volume:se(e),fees:t&&se(t),period:o?.length?[o[0],o[o.length-1]]:void 0}}var he=4,fe=11,ge=40;function ie(s){let n=i=>y.find(([r])=>s.columns[r]===i)?.[1],e=y.flatMap(([i])=>s.columns[i]??[]),t=[...new Set([...e,...s.headings.keys()])].slice(0,ge),o=i=>n(i)?"used":"muted";return a`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${t.map(i=>a`<th scope="col" class=${o(i)}>${S(s,i)}</th>`)}</tr></thead>
    <tbody>${s.rows.map(i=>a`<tr>${t.map(r=>a`<td class=${o(r)}>${i[r]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function ye(s,n){let{from:e,to:t,amount:o,fee:i,time:r}=s.traffic,l=p=>a`<td class="number">${I(p,s,j)}</td>`,c=p=>a`<bdi>${U(s,p,fe)}</bdi>`;return a`<tr>
    ${r?a`<td class="when muted">${O(r[n],"minute")}</td>`:d}
    <td class="who">${c(e[n])} <span class="muted">→</span> ${c(t[n])}</td>
    ${l(o[n])}${i?l(i[n]):d}
  </tr>`}function oe(s,n){let{amount:e,fee:t,time:o}=s.traffic,{parties:i,volume:r,fees:l,period:c}=ne(s.traffic),p=Math.min(e.length,he),b=M(s).name,x=n?`${f(e.length,"forward")} on ${f(i,"channel")}`:`${f(e.length,"payment")} among ${f(i,"party","parties")}`,ae=[`${T(r,s)} in all`,l!==void 0&&`${T(l,s)} in fees`,c&&[...new Set(c.map(_=>O(_)))].join(" to ")];return a`<div class="stack">
    <p role="status">
      <strong>${x}</strong>
      <span class="muted">${ae.filter(Boolean).join(" \xB7 ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${o?a`<th scope="col" class="when">Time (UTC)</th>`:d}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${b&&` (${b})`}</th>
        ${t?a`<th scope="col" class="number">Fee</th>`:d}
      </tr></thead>
      <tbody>${Array.from({length:p},(_,de)=>ye(s,de))}</tbody>
    </table>
    ${e.length>p?a`<p class="muted small">and ${f(e.length-p,"more","more")}</p>`:d}
  </div>`}var be=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,re=1e5,m=class extends F{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0}static{this.styles=[K,te]}disconnectedCallback(){super.disconnectedCallback(),this.draft?.stop()}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=re&&(this.text=t),this.draft?.stop(),this.draft=new v(t,()=>this.requestUpdate()))}startOver(){this.draft?.stop(),this.draft=void 0}confirm({prepared:e,preview:t}){if(!e)return;let{fee:o,time:i}=e.traffic,r=this.draft?.isForwards&&o&&i;this.store.closeDialog(),this.store.load(r?q(e,{method:"accept-all"}):e,{notes:t.notes.map(V),layout:{view:"playground",guide:void 0}})}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[o,i]=[[...t?.files??[]],t?.getData("text/plain")??""],r=i!==""&&o.every(l=>l.type.startsWith("image/"));r&&i.length<=re&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(r?{text:i}:{files:o}))}render(){return a`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return a`<div class="ways">
        <div class="zone">
          ${k.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${be} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning, Eclair, Ride The Lightning, ldk-server, LNDg or Balance of Satoshis; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:t,busy:o}=e,i=e.failure??t?.error,r=Object.values(e.options).some(l=>l!==void 0);return a`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?a`<p class="notice">One file is read at a time, and this is the first.</p>`:d}
      ${t?this.renderChoices(e,t):d}
      ${i?a`<p class="notice error" role="alert">${C(i)}</p>`:d}
      ${t?this.renderOutcome(t,o):d}
      <div class="row end">
        ${o&&!t?H("Reading",void 0,()=>this.startOver()):d}
        ${r?a`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:d}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${o||!t?.prepared}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:o}){let i=X(e,t);return a`${t.may_be_forwards?Z(e):d}
      ${i?a`<div class="choices">${i}</div>`:d}
      ${t.headings.length>0?a`<div class="choices" role="group" aria-label="Columns">${Y(e,t)}</div>
            ${ie(t)}
            <div class="choices" role="group" aria-label="Filters">${ee(e,t,[o,...t.notes].join())}</div>`:d}`}renderOutcome({prepared:e,preview:{notes:t}},o){return e?a`<div class="outcome ${o?"stale":""}" aria-busy=${o}>
      ${oe(e,this.draft?.isForwards===!0)}
      ${t.length>0?a`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(i=>a`<li>${C(i)}</li>`)}</ul></div>`:a`<p class="muted">${k.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:d}};h([$({attribute:!1})],m.prototype,"store",2),h([$({attribute:!1})],m.prototype,"received",2),h([g()],m.prototype,"draft",2),h([g()],m.prototype,"text",2),h([g()],m.prototype,"isDraggedOver",2),h([g()],m.prototype,"otherFiles",2),h([L("input[type=file]")],m.prototype,"picker",2);z("ds-import",m);function We(s,n){let e=a`<ds-import .store=${s} .received=${n}></ds-import>`;s.openDialog({title:"Your payments",wide:!0,content:e})}export{We as openImport};
