import{a as z,b as H}from"./chunk-F6TSOUWZ.js";import{a as $}from"./chunk-IDIAFPOD.js";import{d as h,e as S,f as P}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as N,c as M,e as j,f as y,g as w}from"./chunk-3NHKMYTX.js";import{a as x,b as f,c as D,d as A,e as L}from"./chunk-S7VJV7FT.js";import{c as F,d as _,g as k}from"./chunk-JYU2U6HD.js";import{c as m,e as R,h as r,k as l,n as C}from"./chunk-N7GCSWTF.js";var g=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Order by"],["asset_column","Asset column"]],O={time:"File order",asset_column:"None"},Z=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],ee=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]];function T({headings:s},i){return s[i]||`Column ${i+1}`}function W(s,{sheets:i,sheet:e}){let t=i.map(o=>[o,o]);return h("Sheet",t,e,o=>s.reset({sheet:o}))}function te(s,{columns:i},e,t){let o=d=>d===void 0?"none":String(d+1),n=g.find(([d])=>d!==e&&t!==void 0&&i[d]===t)?.[0],a=d=>e===d||n===d;s.choose({...n&&{[n]:o(n in O||e in O?void 0:i[e])},[e]:o(t),...a("time")&&{since:void 0,until:void 0},...(a("asset_column")||a("amount"))&&{asset:void 0}})}function B(s,i){let e=i.headings.map((t,o)=>[o,T(i,o)]);return g.map(([t,o])=>{let n=i.columns[t],a=O[t]??(n===void 0?"Choose\u2026":void 0),d=a?[[void 0,a],...e]:e;return h(o,d,n,u=>te(s,i,t,u))})}function U(s,i,e,t=""){let o=({target:n})=>s.choose({[e]:n.value.trim()||void 0});return r`<label class="field"><span>${i}</span>
    <input type="text" spellcheck="false" placeholder=${t} .value=${s.options[e]??""} @change=${o} />
  </label>`}function I(s,i,e){let{options:t}=s,{assets:o,period:n,columns:a}=i,d=o.map(({id:p,name:X,payments:Q})=>[p,`${N(Q)} in ${X}`]),u=p=>p in t||e.includes(`\`${p}\``),v=({target:p})=>s.choose({failed:p.checked});return r`
    ${o.length>1?h("Asset",d,t.asset??o[0].id,p=>s.choose({asset:p})):l}
    ${S("Busiest parties",t.busiest,{min:2,max:1e6,placeholder:"All"},p=>s.choose({busiest:p}))}
    ${a.time===void 0?l:[U(s,"Since","since",n?.[0]),U(s,"Until","until",n?.[1])]}
    ${u("decimal")?h("Numbers",Z,t.decimal,p=>s.choose({decimal:p})):l}
    ${u("dates")?h("Dates",ee,t.dates,p=>s.choose({dates:p})):l}
    ${i.has_failed||t.failed?r`<label class="check"><input type="checkbox" .checked=${t.failed??!1} @change=${v} />Keep failed payments</label>`:l}`}var se=F(_),b=class{constructor(i,e){this.content=i;this.changed=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get busy(){return this.reading!==void 0}choose(i){this.options={...this.options,...i},this.read()}reset(i={}){this.options={},this.choose(i)}stop(){this.reading?.abort(),this.reading=void 0}async read(){this.stop(),this.reading=new AbortController;let{signal:i}=this.reading;this.changed();try{this.bytes??=await this.load(i),this.inspection=await k("inspect",[this.bytes,this.options],{signal:i}),this.failure=void 0}catch(e){if(i.aborted)return;this.inspection=void 0,this.failure=e instanceof Error?e.message:String(e)}this.reading=void 0,this.changed()}async load(i){let e=await H(this.content);return z(e)?k("workbookText",[e,await se()],{signal:i}):e}};var K=R`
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
  .choices { display: grid; grid-template-columns: repeat(5, minmax(0, 1fr)); gap: 10px; align-items: end; }
  .choices select, .choices .field input { width: 100%; height: 32px; text-overflow: ellipsis; }
  .choices .field input { padding-inline: 8px 4px; }
  .check { display: flex; align-items: center; gap: 6px; min-height: 32px; }
  .rows { overflow-x: auto; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
  .rows :is(th, td) { max-width: 24ch; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 12px; }
  .rows tbody tr:last-child td { border-bottom: 0; }
  .rows .used { background: var(--ds-wash); color: var(--ds-ink); }
  .rows th.used { font-weight: 600; }

  .outcome { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 32px; padding-top: 16px; border-top: 1px solid var(--ds-line); }
  .outcome .stack { gap: 8px; }
  .outcome strong { display: block; font: 600 18px/1.3 var(--ds-serif); }
  .payments { padding: 0; list-style: none; }
  .payments li { display: flex; justify-content: space-between; gap: 16px; padding: 1px 0; }
  .payments li > :first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .notes { display: grid; gap: 4px; padding-left: 18px; overflow-wrap: anywhere; }
  .stale { opacity: 0.5; transition: opacity 0.1s 0.2s; }

  .end { position: sticky; bottom: 0; justify-content: end; margin: -10px 0; padding: 10px 0; background: var(--ds-paper); }
  .end > :first-child:not(button) { margin-right: auto; }

  @container (width < 720px) {
    .ways, .outcome { grid-template-columns: minmax(0, 1fr); }
    .choices { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .zone { min-height: 130px; }
    /* Below the controls, the reason for a refusal would be off the screen. */
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`;function V({from:s,to:i,amount:e}){let t=new Set(s);for(let o of i)t.add(o);return{parties:t.size,volume:e.reduce((o,n)=>o+n,0)}}var ie=4,q=15,oe=40;function G(s){let i=n=>g.find(([a])=>s.columns[a]===n)?.[1],e=g.flatMap(([n])=>s.columns[n]??[]),t=[...new Set([...e,...s.headings.keys()])].slice(0,oe),o=n=>i(n)?"used":"muted";return r`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${t.map(n=>r`<th scope="col" class=${o(n)}>${T(s,n)}</th>`)}</tr></thead>
    <tbody>${s.rows.map(n=>r`<tr>${t.map(a=>r`<td class=${o(a)}>${n[a]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function Y(s){let{from:i,to:e,amount:t}=s.traffic,{parties:o,volume:n}=V(s.traffic),a=Array.from(t.subarray(0,ie),(u,v)=>r`<li>
      <span><bdi>${w(s,i[v],q)}</bdi> <span class="muted">→</span> <bdi>${w(s,e[v],q)}</bdi></span>
      <span class="number">${M(u)}</span>
    </li>`),d=t.length-a.length;return r`<div class="stack">
    <p role="status">
      <strong>${y(t.length,"payment")} among ${y(o,"party","parties")}</strong>
      <span class="muted">${j(n,s)} in all</span>
    </p>
    <ol class="payments" aria-label="First payments">
      ${a}${d>0?r`<li class="muted">and ${y(d,"more","more")}</li>`:l}
    </ol>
  </div>`}var ne=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,J=1e5;function E(s){let i=s.replace(/ \(option `[`\w, ]+`\)/g,"");return`${i.charAt(0).toUpperCase()}${i.slice(1)}${i.endsWith(".")?"":"."}`}function re(s){return E(s.replace(/(?<=\.) [^.]* \(option `\w+`\)\.$/,""))}var c=class extends C{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0}static{this.styles=[L,K]}disconnectedCallback(){super.disconnectedCallback(),this.draft?.stop()}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let t="files"in e?e.files[0]:e.text;t&&(this.otherFiles="files"in e?e.files.length-1:0,typeof t=="string"&&t.length<=J&&(this.text=t),this.draft?.stop(),this.draft=new b(t,()=>this.requestUpdate()))}startOver(){this.draft?.stop(),this.draft=void 0}confirm({packed:e,preview:t}){e&&(this.store.closeDialog(),this.store.load(e,{notes:t.notes.map(re),layout:{view:"playground",guide:void 0}}))}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let t="clipboardData"in e?e.clipboardData:e.dataTransfer,[o,n]=[[...t?.files??[]],t?.getData("text/plain")??""],a=n!==""&&o.every(d=>d.type.startsWith("image/"));a&&n.length<=J&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(a?{text:n}:{files:o}))}render(){return r`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:t})=>{this.text=t.value};return r`<div class="ways">
        <div class="zone">
          ${$.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${ne} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning or Ride The Lightning; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:t,busy:o}=e,n=e.failure??t?.error,a=Object.values(e.options).some(d=>d!==void 0);return r`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${t?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?r`<p class="notice">One file is read at a time, and this is the first.</p>`:l}
      ${t?this.renderChoices(e,t):l}
      ${n?r`<p class="notice error" role="alert">${E(n)}</p>`:l}
      ${t?this.renderOutcome(t,o):l}
      <div class="row end">
        ${o&&!t?P("Reading",void 0,()=>this.startOver()):l}
        ${a?r`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:l}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${o||!t?.packed}
          @click=${()=>t&&this.confirm(t)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:t,error:o}){return r`${t.sheets.length>1?r`<div class="choices">${W(e,t)}</div>`:l}
      ${t.headings.length>0?r`<div class="choices" role="group" aria-label="Columns">${B(e,t)}</div>
            ${G(t)}
            <div class="choices" role="group" aria-label="Filters">${I(e,t,[o,...t.notes].join())}</div>`:l}`}renderOutcome({packed:e,preview:{notes:t}},o){return e?r`<div class="outcome ${o?"stale":""}" aria-busy=${o}>
      ${Y(e)}
      ${t.length>0?r`<div class="stack"><h3>Notes</h3><ul class="notes">${t.map(n=>r`<li>${E(n)}</li>`)}</ul></div>`:r`<p class="muted">${$.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:l}};m([x({attribute:!1})],c.prototype,"store",2),m([x({attribute:!1})],c.prototype,"received",2),m([f()],c.prototype,"draft",2),m([f()],c.prototype,"text",2),m([f()],c.prototype,"isDraggedOver",2),m([f()],c.prototype,"otherFiles",2),m([D("input[type=file]")],c.prototype,"picker",2);A("ds-import",c);function Ne(s,i){let e=r`<ds-import .store=${s} .received=${i}></ds-import>`;s.openDialog({title:"Your payments",wide:!0,content:e})}export{Ne as openImport};
