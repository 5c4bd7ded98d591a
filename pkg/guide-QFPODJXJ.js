import{a as R,b as j,c as z,d as a,e as H,f as p,g as B}from"./chunk-AX6XMYSN.js";import{a as T}from"./chunk-5RJIG7K7.js";import"./chunk-ZGTICYVH.js";import"./chunk-TIX5AFBQ.js";import"./chunk-BLIBKKZ7.js";import{c as q,d as f}from"./chunk-XW4BHLC5.js";import{a as b}from"./chunk-545B57VK.js";import"./chunk-BZJFUCAB.js";import"./chunk-YFYWTTU6.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as S}from"./chunk-4T4GBJIE.js";import{a as L}from"./chunk-HIHYZAW3.js";import"./chunk-SUHTYPXY.js";import{a as k}from"./chunk-IKGJQGGS.js";import{a as h}from"./chunk-IDIAFPOD.js";import{b as w}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import"./chunk-4TAPGD32.js";import{b as x,d as y,e as $}from"./chunk-S7VJV7FT.js";import{c as g,e as v,h as n,k as u}from"./chunk-N7GCSWTF.js";var c=class extends k{constructor(){super(...arguments);this.task=new L(this)}static{this.styles=[$,S,T,j,R,z,v`
      :host { container-type: inline-size; }
      section { padding: 8px 18px 14px; border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface); }
      .top { display: flex; align-items: center; justify-content: space-between; margin: 0 -10px -4px -4px; }
      nav { display: flex; gap: 2px; }
      nav button.quiet { width: 28px; min-height: 28px; padding: 0; border-radius: 50%; color: var(--ds-muted); font-size: 12px; }
      nav button.quiet[aria-current="step"] { background: var(--ds-ink) !important; color: var(--ds-paper); }
      h2 { font-size: 23px; line-height: 1.15; outline: none; text-wrap: balance; }
      .idea > p, .finding { font: 16px/1.42 var(--ds-serif); overflow-wrap: anywhere; }
      .finding button { white-space: normal; text-align: left; }
      .here { padding-top: 10px; border-top: 1px solid var(--ds-line); }
      .here h3 { margin-bottom: -9px; color: var(--ds-muted); font-size: 11px; letter-spacing: 0.06em; text-transform: uppercase; }
      .told[aria-busy="true"] { opacity: 0.4; transition: opacity 0s 0.3s; }
      .turn { flex-wrap: nowrap; gap: 4px; margin-top: 4px; }
      .turn p { flex: 1; }
      @media (pointer: coarse) { nav button.quiet { width: 36px; min-height: 36px; } }
      @container (width < 360px) { section { padding-inline: 14px; } }
    `]}get lesson(){return a.find(({id:e})=>e===this.store.layout.guide)}willUpdate(){let{lesson:e,task:s}=this,{shown:t}=this.store;!e||!t||!this.isConnected||s.follow([e,t],"Working out the numbers",async o=>{if(!e.holds(t))return;let i=await e.tell(t,o);o.aborted||(this.told={lesson:e,shown:t,telling:i})})}updated(){let{store:e,lesson:s,seen:t}=this;if(!e.shown||!this.isConnected||e.layout.guide===void 0)return;let{title:o}=e.shown.packed.settings;this.seen={lesson:s,title:o};let i=t&&t.title!==o?H(e.shown.packed):s;!i||i!==s?e.arrange({guide:i?.id}):s!==t?.lesson&&(t||f(this,"ds-app")?.matches(":focus-within"))&&this.focusHeading()}focusHeading(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),this.renderRoot.querySelector(".top")?.scrollIntoView({block:"nearest"})}render(){let{lesson:e,store:s}=this;if(!e||!s.shown)return u;let t=a.indexOf(e),[o,i]=[a[t-1],a[t+1]],d=(r,l)=>n`<button class="quiet" aria-current=${r===e?"step":"false"}
      aria-label="Lesson ${l+1}: ${r.heading}" title=${r.heading} @click=${()=>p(s,r)}>${l+1}</button>`;return n`<section class="stack" aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${a.map(d)}</nav>
        ${w("Leave the tour",h.close,()=>this.leave())}
      </div>
      <h2 tabindex="-1">${e.heading}</h2>
      <div class="idea stack">${e.idea}</div>
      <div class="here stack">
        <h3>In this example</h3>
        ${b(e,e.controls?.(s))}
        ${this.findings(e,s.shown)}
      </div>
      <div class="row turn">
        <p class="small muted">In the paper: ${e.source}</p>
        ${o?n`<button class="quiet" @click=${()=>p(s,o)}>Back</button>`:u}
        <button class="primary" @click=${()=>i?p(s,i):this.leave()}>${i?n`Next ${h.right}`:"Finish"}</button>
      </div>
    </section>`}findings(e,s){let{store:t,told:o,task:i}=this,d=o?.lesson===e&&o.shown===s,r=o?.lesson===e?o.telling:void 0;if(d||i.busy||t.status==="solving")return n`<div class="told stack" aria-busy=${!d}>
        <p class="finding">${r?r.finding(t):"Working out the numbers\u2026"}</p>${r?.figure?.(t)}
      </div>`;let l=q("Reset the lesson",()=>{this.focusHeading(),p(t,e)});return e.holds(s)?n`${i.status()}<p>${l}</p>`:n`<p class="notice" role="status">This lesson is about ${e.premise}. ${l}</p>`}leave(){f(this,"ds-header")?.shadowRoot?.querySelector(".start button")?.focus(),B(this.store)}};g([x()],c.prototype,"told",2);y("ds-guide",c);var Y=m=>n`<ds-guide .store=${m}></ds-guide>`;export{Y as panel};
