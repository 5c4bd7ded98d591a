import{a as W,b as K}from"./chunk-F6TSOUWZ.js";import{a as w}from"./chunk-IDIAFPOD.js";import{d as h,e as L,f as N}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{c as B,d as I,g as O}from"./chunk-JYU2U6HD.js";import{a as _,c as j,e as U,g as z,h as k,k as T,l as y,m as H}from"./chunk-4TAPGD32.js";import{a as $,b as f,c as A,d as F,e as M}from"./chunk-S7VJV7FT.js";import{c as u,e as S,h as r,k as d,n as P}from"./chunk-N7GCSWTF.js";var g=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Time or order"],["fee","Fee earned"],["asset_column","Asset column"]],E={time:"File order",fee:"None",asset_column:"None"},R=-1,oe=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],re=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]];function C({headings:i},s){return i[s]||`Column ${s+1}`}function G(i,{sheets:s,sheet:e}){let t=s.map(n=>[n,n]);return h("Sheet",t,e,n=>i.reset({sheet:n}))}function Y(i,{columns:s},e,t){let n=l=>l===void 0?"none":String(l+1),o=g.find(([l])=>l!==e&&t!==void 0&&s[l]===t)?.[0],a=l=>e===l||o===l;i.choose({...o&&{[o]:n(o in E||e in E?void 0:s[e])},[e]:n(t),...a("time")&&{since:void 0,until:void 0},...(a("asset_column")||a("amount"))&&{asset:void 0}})}function ae(i,s,e){let t=[[void 0,"None"],[R,"In less out"],...e],n=i.options.fee===void 0?R:s.columns.fee;return h("Fee earned",t,n,o=>o===R?i.choose({fee:void 0}):Y(i,s,"fee",o))}function J(i,s){let e=s.headings.map((t,n)=>[n,C(s,n)]);return g.map(([t,n])=>{if(t==="fee"&&s.has_implied_fees)return ae(i,s,e);let o=s.columns[t],a=E[t]??(o===void 0?"Choose\u2026":void 0),l=a?[[void 0,a],...e]:e;return h(n,l,o,c=>Y(i,s,t,c))})}function V(i,s,e,t=""){let n=({target:o})=>i.choose({[e]:o.value.trim()||void 0});return r`<label class="field"><span>${s}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${i.options[e]??""} @change=${n} />
  </label>`}function q(i,s,e){let t=({target:n})=>i.choose({[e]:n.checked});return r`<label class="check"><input type="checkbox" .checked=${i.options[e]??!1} @change=${t} />${s}</label>`}function X(i,s,e){let{options:t}=i,{assets:n,period:o,columns:a}=s,l=n.map(({id:p,name:x,payments:b})=>[p,`${_(b)} in ${x}`]),c=p=>p in t||e.includes(`\`${p}\``);return r`
    ${n.length>1?h("Asset",l,t.asset??n[0].id,p=>i.choose({asset:p})):d}
    ${L("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>i.choose({busiest:p}))}
    ${a.time===void 0?d:[V(i,"Since","since",o?.[0]),V(i,"Until","until",o?.[1])]}
    ${c("decimal")?h("Numbers",oe,t.decimal,p=>i.choose({decimal:p})):d}
    ${c("dates")?h("Dates",re,t.dates,p=>i.choose({dates:p})):d}
    ${s.has_failed||t.failed?q(i,"Keep failed payments","failed"):d}
    ${s.is_forwards?d:q(i,"These are one node's forwards","hub")}`}var de=B(I),v=class{constructor(s,e){this.content=s;this.changed=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get busy(){return this.reading!==void 0}choose(s){this.options={...this.options,...s},this.read()}reset(s={}){this.options={},this.choose(s)}stop(){this.reading?.abort(),this.reading=void 0}async read(){this.stop(),this.reading=new AbortController;let{signal:s}=this.reading;this.changed();try{this.bytes??=await this.load(s),this.inspection=await O("inspect",[this.bytes,this.options],{signal:s}),this.failure=void 0}catch(e){if(s.aborted)return;this.inspection=void 0,this.failure=e instanceof Error?e.message:String(e)}this.reading=void 0,this.changed()}async load(s){let e=await K(this.content);return W(e)?O("workbookText",[e,await de()],{signal:s}):e}};var Q=S`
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
`;var Z=i=>i.reduce((s,e)=>s+e,0);function ee({from:i,to:s,amount:e,fee:t,time:n}){let o=new Set(i);for(let a of s)o.add(a);return{parties:o.size,volume:Z(e),fees:t&&Z(t),period:n?.length?[n[0],n[n.length-1]]:void 0}}var le=4,pe=15,ce=40;function te(i){let s=o=>g.find(([a])=>i.columns[a]===o)?.[1],e=g.flatMap(([o])=>i.columns[o]??[]),t=[...new Set([...e,...i.headings.keys()])].slice(0,ce),n=o=>s(o)?"used":"muted";return r`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${t.map(o=>r`<th scope="col" class=${n(o)}>${C(i,o)}</th>`)}</tr></thead>
    <tbody>${i.rows.map(o=>r`<tr>${t.map(a=>r`<td class=${n(a)}>${o[a]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function me(i,s){let{from:e,to:t,amount:n,fee:o,time:a}=i.traffic,l=p=>r`<td class="number">${z(p,i,j)}</td>`,c=p=>r`<bdi>${H(i,p,pe)}</bdi>`;return r`<tr>
    ${a?r`<td class="when muted">${T(a[s],"minute")}</td>`:d}
    <td class="who">${c(e[s])} <span class="muted">→</span> ${c(t[s])}</td>
    ${l(n[s])}${o?l(o[s]):d}
  </tr>`}function se(i){let{amount:s,fee:e,time:t}=i.traffic,{parties:n,volume:o,fees:a,period:l}=ee(i.traffic),c=Math.min(s.length,le),p=U(i).name,x=[`${k(o,i)} in all`,a!==void 0&&`${k(a,i)} in fees`,l&&[...new Set(l.map(b=>T(b)))].join(" to ")];return r`<div class="stack">
    <p role="status">
      <strong>${y(s.length,"payment")} among ${y(n,"party","parties")}</strong>
      <span class="muted">${x.filter(Boolean).join(" \xB7 ")}</span>
    </p>
    <table class="payments" aria-label="First payments">
      <thead><tr>
        ${t?r`<th scope="col" class="when">Time (UTC)</th>`:d}
        <th scope="col">Payment</th><th scope="col" class="number">Amount${p&&` (${p})`}</th>
        ${e?r`<th scope="col" class="number">Fee</th>`:d}
      </tr></thead>
      <tbody>${Array.from({length:c},(b,ne)=>me(i,ne))}</tbody>
    </table>
    ${s.length>c?r`<p class="muted small">and ${y(s.length-c,"more","more")}</p>`:d}
  </div>`}var ue=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,ie=1e5;function D(i){let s=i.replace(/ \(option `[`\w, ]+`\)/g,"");return`${s.charAt(0).toUpperCase()}${s.slice(1)}${s.endsWith(".")?"":"."}`}function he(i){return D(i.replace(/(?<=\.) [^.]* \(option `\w+`\)\.$/,""))}var m=class extends P{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0}static{this.styles=[M,Q]}disconnectedCallback(){super.disconnectedCallback(),this.draft?.stop()}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=ie&&(this.text=t),this.draft?.stop(),this.draft=new v(t,()=>this.requestUpdate()))}startOver(){this.draft?.stop(),this.draft=void 0}confirm({packed:e,preview:t}){e&&(this.store.closeDialog(),this.store.load(e,{notes:t.notes.map(he),layout:{view:"playground",guide:void 0}}))}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[n,o]=[[...t?.files??[]],t?.getData("text/plain")??""],a=o!==""&&n.every(l=>l.type.startsWith("image/"));a&&o.length<=ie&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(a?{text:o}:{files:n}))}render(){return r`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return r`<div class="ways">
        <div class="zone">
          ${w.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${ue} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning or Ride The Lightning; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:t,busy:n}=e,o=e.failure??t?.error,a=Object.values(e.options).some(l=>l!==void 0);return r`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?r`<p class="notice">One file is read at a time, and this is the first.</p>`:d}
      ${t?this.renderChoices(e,t):d}
      ${o?r`<p class="notice error" role="alert">${D(o)}</p>`:d}
      ${t?this.renderOutcome(t,n):d}
      <div class="row end">
        ${n&&!t?N("Reading",void 0,()=>this.startOver()):d}
        ${a?r`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:d}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${n||!t?.packed}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:n}){return r`${t.sheets.length>1?r`<div class="choices">${G(e,t)}</div>`:d}
      ${t.headings.length>0?r`<div class="choices" role="group" aria-label="Columns">${J(e,t)}</div>
            ${te(t)}
            <div class="choices" role="group" aria-label="Filters">${X(e,t,[n,...t.notes].join())}</div>`:d}`}renderOutcome({packed:e,preview:{notes:t}},n){return e?r`<div class="outcome ${n?"stale":""}" aria-busy=${n}>
      ${se(e)}
      ${t.length>0?r`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(o=>r`<li>${D(o)}</li>`)}</ul></div>`:r`<p class="muted">${w.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:d}};u([$({attribute:!1})],m.prototype,"store",2),u([$({attribute:!1})],m.prototype,"received",2),u([f()],m.prototype,"draft",2),u([f()],m.prototype,"text",2),u([f()],m.prototype,"isDraggedOver",2),u([f()],m.prototype,"otherFiles",2),u([A("input[type=file]")],m.prototype,"picker",2);F("ds-import",m);function Be(i,s){let e=r`<ds-import .store=${i} .received=${s}></ds-import>`;i.openDialog({title:"Your payments",wide:!0,content:e})}export{Be as openImport};
