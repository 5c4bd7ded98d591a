import{c as G}from"./chunk-CSVWZHDH.js";import{a as C,b as X}from"./chunk-T7TLUNO2.js";import{a as Q}from"./chunk-5QENE2TU.js";import{e as V}from"./chunk-T7FOUX4J.js";import"./chunk-UMJG5WVM.js";import{b as k}from"./chunk-B4SQQCU6.js";import{a as Y}from"./chunk-7HCY3HGA.js";import{a as T}from"./chunk-MT53VACU.js";import{d as K,e as z,g as m,h as D,i as q}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{a as $,b as g,c as L,d as H,e as J}from"./chunk-QCPZ77K7.js";import{f as W}from"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{d as A,e as j,g as M,i as I,k as U,l as O,o as R,p as f,q as B}from"./chunk-E2MNMILT.js";import{c as h,e as N,h as r,l as d,o as F}from"./chunk-GXSQOJDM.js";var b=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Time or order"],["fee","Fee earned"],["asset_column","Asset column"]],S={time:"File order",fee:"None",asset_column:"None"},E=-1;function P({headings:s},i){return s[i]||`Column ${i+1}`}function Z(s,{columns:i},e,t){let n=l=>l===void 0?"none":String(l+1),o=b.find(([l])=>l!==e&&t!==void 0&&i[l]===t)?.[0],a=l=>e===l||o===l;s.choose({...o&&{[o]:n(o in S||e in S?void 0:i[e])},[e]:n(t),...a("time")&&{since:void 0,until:void 0},...(a("asset_column")||a("amount"))&&{asset:void 0}})}function le(s,i,e){let t=[[void 0,"None"],[E,"In less out"],...e],n=s.options.fee===void 0?E:i.columns.fee;return m("Fee earned",t,n,o=>o===E?s.choose({fee:void 0}):Z(s,i,"fee",o))}function ee(s,i){let e=i.headings.map((t,n)=>[n,P(i,n)]);return b.map(([t,n])=>{if(t==="fee"&&i.has_implied_fees)return le(s,i,e);let o=i.columns[t],a=S[t]??(o===void 0?"Choose\u2026":void 0),l=a?[[void 0,a],...e]:e;return m(n,l,o,c=>Z(s,i,t,c))})}var v=class{constructor(i,e){this.content=i;this.reading=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get isForwards(){return!!(this.inspection?.preview.is_forwards||this.options.hub)}choose(i){this.options={...this.options,...i},this.read()}reset(i={}){this.options={},this.choose(i)}read(){this.reading.start("Reading",async i=>{try{this.bytes??=await Q(this.content,i),this.inspection=await W("inspect",[this.bytes,this.options],{signal:i}),this.failure=void 0}catch(e){if(i.aborted)return;this.inspection=void 0,this.failure=A(e)}})}};var pe=[[!0,"Yes"],[!1,"No"]],ce=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],me=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]],_=[["UTF-8","Unicode (UTF-8)"],["windows-1252","Western"],["windows-1250","Central European"],["ISO-8859-2","Central European (ISO)"],["windows-1257","Baltic"],["windows-1254","Turkish"],["windows-1253","Greek"],["windows-1251","Cyrillic"],["KOI8-U","Cyrillic (KOI8)"],["IBM866","Cyrillic (DOS)"],["windows-1255","Hebrew"],["windows-1256","Arabic"],["windows-874","Thai"],["windows-1258","Vietnamese"],["GBK","Simplified Chinese"],["Big5","Traditional Chinese"],["Shift_JIS","Japanese (Shift JIS)"],["EUC-JP","Japanese (EUC)"],["EUC-KR","Korean"]];function se(s,{sheets:i,sheet:e,encoding:t}){if(i.length>1){let a=i.map(l=>[l,l]);return m("Sheet",a,e,l=>s.reset({sheet:l}))}if(!t)return;let o=_.some(([a])=>a===t)?_:[[t,t],..._];return m("Encoding",o,t,a=>s.choose({encoding:a,asset:void 0}))}function ue(s,{reversible:i}){let e=i.length>1?[...i,i.join(", ")]:i,t=[[void 0,"Detect"],["none","None"],...e.map(n=>[n,n])];return m("Reversed rows",t,s.options.reverse,n=>s.choose({reverse:n}))}function te(s,i,e,t=""){let n=({target:o})=>s.choose({[e]:o.value.trim()||void 0});return r`<label class="field"><span>${i}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${s.options[e]??""} @change=${n} />
  </label>`}function w(s,i,e){return z(i,s.options[e]??!1,t=>s.choose({by_peer:e==="hub"?void 0:s.options.by_peer,[e]:t}))}function ie(s){let i="Are these a routing node\u2019s forwards?";return r`<div class="question notice">
    <p><strong>${i}</strong> This table has a column of fees. Say yes if each row came in by one of your channels and went out by another.</p>
    ${K(i,pe,s.options.hub,e=>s.choose({hub:e,by_peer:void 0}))}
  </div>`}function ne(s,i,e){let{options:t}=s,{assets:n,period:o,columns:a}=i,l=n.map(({id:p,name:y,payments:x})=>[p,`${j(x)} in ${y}`]),c=p=>p in t||e.includes(`\`${p}\``);return r`
    ${n.length>1?m("Asset",l,t.asset??n[0].id,p=>s.choose({asset:p,decimals:void 0})):d}
    ${D("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>s.choose({busiest:p}))}
    ${a.time===void 0?d:[te(s,"Since","since",o?.[0]),te(s,"Until","until",o?.[1])]}
    ${c("decimal")?m("Numbers",ce,t.decimal,p=>s.choose({decimal:p})):d}
    ${c("dates")?m("Dates",me,t.dates,p=>s.choose({dates:p})):d}
    ${c("decimals")?D("Token's decimals",t.decimals,{min:0,max:36,placeholder:"Detect"},p=>s.choose({decimals:p})):d}
    ${c("reverse")?ue(s,i):d}
    ${c("unsigned")?w(s,"Drop the amounts\u2019 signs","unsigned"):d}
    ${i.has_failed||t.failed?w(s,"Keep failed payments","failed"):d}
    ${c("by_peer")&&s.isForwards?w(s,"Pool each peer\u2019s channels","by_peer"):d}
    ${i.is_forwards||i.may_be_forwards?d:w(s,"These are one node's forwards","hub")}`}var oe=N`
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
    /* Below the controls, the reason for a refusal would be off the screen. */
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`;var he=4,fe=11,ge=40;function re(s){let i=b.flatMap(([n])=>s.columns[n]??[]),e=[...new Set([...i,...s.headings.keys()])].slice(0,ge),t=n=>i.includes(n)?"used":"muted";return r`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${e.map(n=>r`<th scope="col" class=${t(n)}>${P(s,n)}</th>`)}</tr></thead>
    <tbody>${s.rows.map(n=>r`<tr>${e.map(o=>r`<td class=${t(o)}>${n[o]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function ye(s,i){let{from:e,to:t,amount:n,fee:o,time:a}=s.traffic,l=p=>r`<td class="number">${U(p,s,M)}</td>`,c=p=>r`<bdi>${B(s,p,fe)}</bdi>`;return r`<tr>
    ${a?r`<td class="when muted">${R(a[i],"minute")}</td>`:d}
    <td class="who">${c(e[i])} <span class="muted">→</span> ${c(t[i])}</td>
    ${l(n[i])}${o?l(o[i]):d}
  </tr>`}function ae(s,i){let{amount:e,fee:t,time:n}=s.traffic,o=G(s.traffic),a=Math.min(e.length,he),l=I(s).name,c=i?`${f(e.length,"forward")} on ${f(o,"channel")}`:`${f(e.length,"payment")} among ${f(o,"party","parties")}`,p=[`${O(T(e),s)} in all`,t&&`${O(T(t),s)} in fees`,n?.length&&[...new Set([n[0],n[n.length-1]].map(y=>R(y)))].join(" to ")];return r`<div class="stack">
    <p role="status">
      <strong>${c}</strong>
      <span class="muted">${p.filter(Boolean).join(" \xB7 ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${n?r`<th scope="col" class="when">Time (UTC)</th>`:d}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${l&&` (${l})`}</th>
        ${t?r`<th scope="col" class="number">Fee</th>`:d}
      </tr></thead>
      <tbody>${Array.from({length:a},(y,x)=>ye(s,x))}</tbody>
    </table>
    ${e.length>a?r`<p class="muted small">and ${f(e.length-a,"more","more")}</p>`:d}
  </div>`}var be=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,de=1e5,u=class extends F{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0;this.reading=new Y(this)}static{this.styles=[J,oe]}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=de&&(this.text=t),this.draft=new v(t,this.reading))}startOver(){this.reading.cancel(),this.draft=void 0}confirm({prepared:e,preview:t}){if(!e)return;let{fee:n,time:o}=e.traffic,a=this.draft?.isForwards&&n&&o;this.store.closeDialog(),this.store.load(a?V(e,{method:"accept-all"}):e,{notes:t.notes.map(X),layout:{view:"playground",guide:void 0}})}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[n,o]=[[...t?.files??[]],t?.getData("text/plain")??""],a=o!==""&&n.every(l=>l.type.startsWith("image/"));a&&o.length<=de&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(a?{text:o}:{files:n}))}render(){return r`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return r`<div class="ways">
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
      </dl>`}renderDraft(e){let{inspection:t}=e,{busy:n}=this.reading,o=e.failure??t?.error,a=Object.values(e.options).some(l=>l!==void 0);return r`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?r`<p class="notice">One file is read at a time, and this is the first.</p>`:d}
      ${t?this.renderChoices(e,t):d}
      ${o?r`<p class="notice error" role="alert">${C(o)}</p>`:d}
      ${t?this.renderOutcome(t,n):d}
      <div class="row end">
        ${n&&!t?q("Reading",void 0,()=>this.startOver()):d}
        ${a?r`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:d}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${n||!t?.prepared}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:n}){let o=se(e,t);return r`${t.may_be_forwards?ie(e):d}
      ${o?r`<div class="choices">${o}</div>`:d}
      ${t.headings.length>0?r`<div class="choices" role="group" aria-label="Columns">${ee(e,t)}</div>
            ${re(t)}
            <div class="choices" role="group" aria-label="Filters">${ne(e,t,[n,...t.notes].join())}</div>`:d}`}renderOutcome({prepared:e,preview:{notes:t}},n){return e?r`<div class="outcome ${n?"stale":""}" aria-busy=${n}>
      ${ae(e,this.draft?.isForwards===!0)}
      ${t.length>0?r`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(o=>r`<li>${C(o)}</li>`)}</ul></div>`:r`<p class="muted">${k.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:d}};h([$({attribute:!1})],u.prototype,"store",2),h([$({attribute:!1})],u.prototype,"received",2),h([g()],u.prototype,"draft",2),h([g()],u.prototype,"text",2),h([g()],u.prototype,"isDraggedOver",2),h([g()],u.prototype,"otherFiles",2),h([L("input[type=file]")],u.prototype,"picker",2);H("ds-import",u);function Qe(s,i){let e=r`<ds-import .store=${s} .received=${i}></ds-import>`;s.openDialog({title:"Your payments",wide:!0,content:e})}export{Qe as openImport};
