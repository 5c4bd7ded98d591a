import{a as J,b as G}from"./chunk-K6RJZFIX.js";import{b as $}from"./chunk-KI6JMB5L.js";import{d as m,e as O,f as B}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as w,b as f,c as N,d as H,e as z}from"./chunk-L4J6OOCQ.js";import{c as K,d as W,f as C}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{a as F,d as j,f as M,h as U,j as _,k,n as T,o as b,p as I}from"./chunk-EHWQF2GE.js";import{c as h,e as A,h as a,k as l,n as L}from"./chunk-4EBIK6PN.js";var g=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Time or order"],["fee","Fee earned"],["asset_column","Asset column"]],E={time:"File order",fee:"None",asset_column:"None"},R=-1;function D({headings:i},s){return i[s]||`Column ${s+1}`}function V(i,{columns:s},e,t){let o=d=>d===void 0?"none":String(d+1),n=g.find(([d])=>d!==e&&t!==void 0&&s[d]===t)?.[0],r=d=>e===d||n===d;i.choose({...n&&{[n]:o(n in E||e in E?void 0:s[e])},[e]:o(t),...r("time")&&{since:void 0,until:void 0},...(r("asset_column")||r("amount"))&&{asset:void 0}})}function ae(i,s,e){let t=[[void 0,"None"],[R,"In less out"],...e],o=i.options.fee===void 0?R:s.columns.fee;return m("Fee earned",t,o,n=>n===R?i.choose({fee:void 0}):V(i,s,"fee",n))}function q(i,s){let e=s.headings.map((t,o)=>[o,D(s,o)]);return g.map(([t,o])=>{if(t==="fee"&&s.has_implied_fees)return ae(i,s,e);let n=s.columns[t],r=E[t]??(n===void 0?"Choose\u2026":void 0),d=r?[[void 0,r],...e]:e;return m(o,d,n,c=>V(i,s,t,c))})}var de=K(W),v=class{constructor(s,e){this.content=s;this.changed=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get busy(){return this.reading!==void 0}choose(s){this.options={...this.options,...s},this.read()}reset(s={}){this.options={},this.choose(s)}stop(){this.reading?.abort(),this.reading=void 0}async read(){this.stop(),this.reading=new AbortController;let{signal:s}=this.reading;this.changed();try{this.bytes??=await this.load(s),this.inspection=await C("inspect",[this.bytes,this.options],{signal:s}),this.failure=void 0}catch(e){if(s.aborted)return;this.inspection=void 0,this.failure=e instanceof Error?e.message:String(e)}this.reading=void 0,this.changed()}async load(s){let e=await G(this.content);return J(e)?C("workbookText",[e,await de()],{signal:s}):e}};var le=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],pe=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]],S=[["UTF-8","Unicode (UTF-8)"],["windows-1252","Western"],["windows-1250","Central European"],["ISO-8859-2","Central European (ISO)"],["windows-1257","Baltic"],["windows-1254","Turkish"],["windows-1253","Greek"],["windows-1251","Cyrillic"],["KOI8-U","Cyrillic (KOI8)"],["IBM866","Cyrillic (DOS)"],["windows-1255","Hebrew"],["windows-1256","Arabic"],["windows-874","Thai"],["windows-1258","Vietnamese"],["GBK","Simplified Chinese"],["Big5","Traditional Chinese"],["Shift_JIS","Japanese (Shift JIS)"],["EUC-JP","Japanese (EUC)"],["EUC-KR","Korean"]];function Q(i,{sheets:s,sheet:e,encoding:t}){if(s.length>1){let r=s.map(d=>[d,d]);return m("Sheet",r,e,d=>i.reset({sheet:d}))}if(!t)return;let n=S.some(([r])=>r===t)?S:[[t,t],...S];return m("Encoding",n,t,r=>i.choose({encoding:r,asset:void 0}))}function ce(i,{reversible:s}){let e=s.length>1?[...s,s.join(", ")]:s,t=[[void 0,"Detect"],["none","None"],...e.map(o=>[o,o])];return m("Reversed rows",t,i.options.reverse,o=>i.choose({reverse:o}))}function Y(i,s,e,t=""){let o=({target:n})=>i.choose({[e]:n.value.trim()||void 0});return a`<label class="field"><span>${s}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${i.options[e]??""} @change=${o} />
  </label>`}function X(i,s,e){let t=({target:o})=>i.choose({[e]:o.checked});return a`<label class="check"><input type="checkbox" .checked=${i.options[e]??!1} @change=${t} />${s}</label>`}function Z(i,s,e){let{options:t}=i,{assets:o,period:n,columns:r}=s,d=o.map(({id:p,name:x,payments:y})=>[p,`${j(y)} in ${x}`]),c=p=>p in t||e.includes(`\`${p}\``);return a`
    ${o.length>1?m("Asset",d,t.asset??o[0].id,p=>i.choose({asset:p,decimals:void 0})):l}
    ${O("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>i.choose({busiest:p}))}
    ${r.time===void 0?l:[Y(i,"Since","since",n?.[0]),Y(i,"Until","until",n?.[1])]}
    ${c("decimal")?m("Numbers",le,t.decimal,p=>i.choose({decimal:p})):l}
    ${c("dates")?m("Dates",pe,t.dates,p=>i.choose({dates:p})):l}
    ${c("decimals")?O("Token's decimals",t.decimals,{min:0,max:36,placeholder:"Detect"},p=>i.choose({decimals:p})):l}
    ${c("reverse")?ce(i,s):l}
    ${s.has_failed||t.failed?X(i,"Keep failed payments","failed"):l}
    ${s.is_forwards?l:X(i,"These are one node's forwards","hub")}`}var ee=A`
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
`;var te=i=>i.reduce((s,e)=>s+e,0);function se({from:i,to:s,amount:e,fee:t,time:o}){let n=new Set(i);for(let r of s)n.add(r);return{parties:n.size,volume:te(e),fees:t&&te(t),period:o?.length?[o[0],o[o.length-1]]:void 0}}var me=4,ue=11,he=40;function ie(i){let s=n=>g.find(([r])=>i.columns[r]===n)?.[1],e=g.flatMap(([n])=>i.columns[n]??[]),t=[...new Set([...e,...i.headings.keys()])].slice(0,he),o=n=>s(n)?"used":"muted";return a`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${t.map(n=>a`<th scope="col" class=${o(n)}>${D(i,n)}</th>`)}</tr></thead>
    <tbody>${i.rows.map(n=>a`<tr>${t.map(r=>a`<td class=${o(r)}>${n[r]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function fe(i,s){let{from:e,to:t,amount:o,fee:n,time:r}=i.traffic,d=p=>a`<td class="number">${_(p,i,M)}</td>`,c=p=>a`<bdi>${I(i,p,ue)}</bdi>`;return a`<tr>
    ${r?a`<td class="when muted">${T(r[s],"minute")}</td>`:l}
    <td class="who">${c(e[s])} <span class="muted">→</span> ${c(t[s])}</td>
    ${d(o[s])}${n?d(n[s]):l}
  </tr>`}function ne(i){let{amount:s,fee:e,time:t}=i.traffic,{parties:o,volume:n,fees:r,period:d}=se(i.traffic),c=Math.min(s.length,me),p=U(i).name,x=[`${k(n,i)} in all`,r!==void 0&&`${k(r,i)} in fees`,d&&[...new Set(d.map(y=>T(y)))].join(" to ")];return a`<div class="stack">
    <p role="status">
      <strong>${b(s.length,"payment")} among ${b(o,"party","parties")}</strong>
      <span class="muted">${x.filter(Boolean).join(" \xB7 ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${t?a`<th scope="col" class="when">Time (UTC)</th>`:l}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${p&&` (${p})`}</th>
        ${e?a`<th scope="col" class="number">Fee</th>`:l}
      </tr></thead>
      <tbody>${Array.from({length:c},(y,re)=>fe(i,re))}</tbody>
    </table>
    ${s.length>c?a`<p class="muted small">and ${b(s.length-c,"more","more")}</p>`:l}
  </div>`}var ge=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,oe=1e5;function P(i){let s=F(i).replace(/ \(option `[`\w, ]+`\)/g,"");return`${s.charAt(0).toUpperCase()}${s.slice(1)}${s.endsWith(".")?"":"."}`}function ye(i){return P(i.replace(/(?<=\.) [^.]* \(option `\w+`\)\.$/,""))}var u=class extends L{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0}static{this.styles=[z,ee]}disconnectedCallback(){super.disconnectedCallback(),this.draft?.stop()}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=oe&&(this.text=t),this.draft?.stop(),this.draft=new v(t,()=>this.requestUpdate()))}startOver(){this.draft?.stop(),this.draft=void 0}confirm({prepared:e,preview:t}){e&&(this.store.closeDialog(),this.store.load(e,{notes:t.notes.map(ye),layout:{view:"playground",guide:void 0}}))}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[o,n]=[[...t?.files??[]],t?.getData("text/plain")??""],r=n!==""&&o.every(d=>d.type.startsWith("image/"));r&&n.length<=oe&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(r?{text:n}:{files:o}))}render(){return a`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return a`<div class="ways">
        <div class="zone">
          ${$.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${ge} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning, Eclair, Ride The Lightning, LNDg or Balance of Satoshis; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:t,busy:o}=e,n=e.failure??t?.error,r=Object.values(e.options).some(d=>d!==void 0);return a`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?a`<p class="notice">One file is read at a time, and this is the first.</p>`:l}
      ${t?this.renderChoices(e,t):l}
      ${n?a`<p class="notice error" role="alert">${P(n)}</p>`:l}
      ${t?this.renderOutcome(t,o):l}
      <div class="row end">
        ${o&&!t?B("Reading",void 0,()=>this.startOver()):l}
        ${r?a`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:l}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${o||!t?.prepared}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:o}){let n=Q(e,t);return a`${n?a`<div class="choices">${n}</div>`:l}
      ${t.headings.length>0?a`<div class="choices" role="group" aria-label="Columns">${q(e,t)}</div>
            ${ie(t)}
            <div class="choices" role="group" aria-label="Filters">${Z(e,t,[o,...t.notes].join())}</div>`:l}`}renderOutcome({prepared:e,preview:{notes:t}},o){return e?a`<div class="outcome ${o?"stale":""}" aria-busy=${o}>
      ${ne(e)}
      ${t.length>0?a`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(n=>a`<li>${P(n)}</li>`)}</ul></div>`:a`<p class="muted">${$.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:l}};h([w({attribute:!1})],u.prototype,"store",2),h([w({attribute:!1})],u.prototype,"received",2),h([f()],u.prototype,"draft",2),h([f()],u.prototype,"text",2),h([f()],u.prototype,"isDraggedOver",2),h([f()],u.prototype,"otherFiles",2),h([N("input[type=file]")],u.prototype,"picker",2);H("ds-import",u);function qe(i,s){let e=a`<ds-import .store=${i} .received=${s}></ds-import>`;i.openDialog({title:"Your payments",wide:!0,content:e})}export{qe as openImport};
