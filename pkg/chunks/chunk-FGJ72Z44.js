import{Da as p,Qa as m,c as t,d as l,e as s,h as c,j as i,k as n,l as d,r as a}from"./chunk-JNKUXR52.js";var u=2500,e=class extends c{constructor(){super(...arguments);this.label="";this.hint="";this.text=""}static{this.styles=[m,l`
      .stack { gap: 6px; }
      .row { flex-wrap: nowrap; }
      .row > div { flex: 1; }
      button { min-width: 92px; }
      textarea {
        width: 100%; max-height: calc(var(--ds-lines, 5) * 1lh + 10px); padding: 8px 10px; field-sizing: content;
        resize: none; background: var(--ds-wash);
      }
      .unbroken { word-break: break-all; }
    `]}async copy(){try{await navigator.clipboard.writeText(this.text),this.outcome="Copied"}catch{this.field.select(),this.outcome=document.execCommand("copy")?"Copied":"Selected: copy it by hand"}clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.outcome=void 0},u)}render(){return s`<div class="stack">
      <div class="row">
        <div><h3>${this.label}</h3><p class="small muted">${this.hint}</p></div>
        <button type="button" class="primary" ?disabled=${!this.text} @click=${this.copy}>
          ${this.outcome==="Copied"?a.check:a.copy}
          <span aria-live="polite">${this.outcome??"Copy"}</span><span class="unseen">${this.label}</span>
        </button>
      </div>
      <textarea class=${this.text.includes(" ")?"":"unbroken"} readonly rows="4" spellcheck="false" aria-label=${this.label} .value=${this.text}
        @click=${()=>this.field.select()}></textarea>
    </div>`}};t([i()],e.prototype,"label",2),t([i()],e.prototype,"hint",2),t([i()],e.prototype,"text",2),t([n()],e.prototype,"outcome",2),t([d("textarea")],e.prototype,"field",2);p("ds-copy-field",e);function w(r,o,h){return s`<ds-copy-field .label=${r} .hint=${o} .text=${h}></ds-copy-field>`}export{w as a};
