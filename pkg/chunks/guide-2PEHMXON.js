import{a as H,b as j,c as z,d as p,e as C,f as u,g as E}from"./chunk-T4ASXR5I.js";import"./chunk-AVWDNIFS.js";import"./chunk-JY3L4A7X.js";import"./chunk-7MXN2IGI.js";import"./chunk-QBDH6COH.js";import"./chunk-47BUWNVC.js";import"./chunk-LRMI4QPS.js";import"./chunk-DZNRUZR2.js";import{a as w}from"./chunk-R77ZUZMW.js";import"./chunk-G2IM4SJ5.js";import"./chunk-XGOR65VN.js";import"./chunk-T7FOUX4J.js";import"./chunk-UMJG5WVM.js";import{b as v}from"./chunk-B4SQQCU6.js";import{a as q}from"./chunk-TKFW6SOL.js";import"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{c as x,d as b,f as R}from"./chunk-BFCANOLH.js";import"./chunk-6OLPXTSW.js";import"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{a as y,b as k}from"./chunk-PZKRWSHX.js";import{a as T}from"./chunk-7HCY3HGA.js";import"./chunk-MT53VACU.js";import{c as S}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as m,e as L}from"./chunk-QCPZ77K7.js";import"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import"./chunk-E2MNMILT.js";import{c as f,e as $,h as n,l as d}from"./chunk-GXSQOJDM.js";var N=$`
  :host { container-type: inline-size; }
  section {
    display: flex; flex-direction: column; gap: 12px; min-height: var(--ds-guide-height, 0); padding: 6px 18px 0;
    border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface);
  }
  .top { display: flex; align-items: center; gap: 6px; margin: 0 -10px -8px 0; }
  nav { flex: 1; display: flex; min-width: 0; }
  nav button.quiet { flex: 1; min-width: 0; min-height: 28px; padding: 0 2px; border: 0; }
  nav button::before { content: ""; flex: 1; height: 4px; border-radius: 2px; background: var(--ds-ink); forced-color-adjust: none; }
  nav [aria-current="step"] ~ button::before { background: var(--ds-line); }
  h2 { font-size: 23px; line-height: 1.15; outline: none; text-wrap: balance; }
  .idea > p, .finding, .prompt { font: 16px/1.42 var(--ds-serif); overflow-wrap: anywhere; }
  .prompt { font-weight: 600; }
  .challenge { gap: 10px; padding: 12px; border-radius: 12px; background: var(--ds-wash); }
  .guesses button { flex: auto; white-space: normal; }
  .guesses button[aria-pressed="true"] { border-color: var(--ds-ink); box-shadow: inset 0 0 0 1px var(--ds-ink); }
  .finding { outline: none; scroll-margin-bottom: 72px; }
  /* Next stays in sight, however long the lesson. */
  .turn { position: sticky; bottom: 0; flex-wrap: nowrap; gap: 4px; margin-top: auto; padding: 8px 0 12px; background: var(--ds-surface); box-shadow: 0 -6px 6px var(--ds-surface); }
  .turn p { flex: 1; }
  @container (width < 380px) {
    section { gap: 10px; padding-inline: 14px; }
    h2 { font-size: 20px; }
    .idea > p, .finding, .prompt { font-size: 15px; line-height: 1.36; }
  }
`;var h=class extends y{constructor(){super(...arguments);this.task=new T(this)}static{this.styles=[L,q,j,H,z,N]}get lesson(){return p.find(({id:e})=>e===this.store.layout.guide)}willUpdate(){let{lesson:e,task:s}=this,{shown:t}=this.store;this.tried?.lesson!==e&&(this.tried=void 0),!(!e||!t||!this.isConnected)&&s.follow([e,t],"Working out the numbers",async i=>{if(!e.holds(t))return;let o=await e.tell(t,i);i.aborted||(this.told={lesson:e,shown:t,telling:o},o.met&&(this.tried??={lesson:e}))})}updated(){let{store:e,lesson:s,seen:t}=this;if(!e.shown||!this.isConnected||e.layout.guide===void 0)return;let{title:i}=e.shown.prepared.settings;this.seen={lesson:s,title:i};let o=t&&t.title!==i?C(e.shown.prepared):s;!o||o!==s?e.arrange({guide:o?.id}):s!==t?.lesson&&(t||b(this,"ds-app")?.matches(":focus-within"))&&this.focusHeading()}focusHeading(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),this.renderRoot.querySelector(".top")?.scrollIntoView({block:"nearest"})}render(){let{lesson:e,store:s}=this;if(!e||!s.shown)return d;let t=p.indexOf(e),[i,o]=[p[t-1],p[t+1]],a=(l,r)=>n`<button class="quiet" aria-current=${l===e?"step":"false"}
      aria-label="Lesson ${r+1}: ${l.heading}" title=${l.heading} @click=${()=>u(s,l)}></button>`;return n`<section aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${p.map(a)}</nav>
        <span class="small muted">${t+1} of ${p.length}</span>
        ${S("Leave the tour",v.close,()=>this.leave())}
      </div>
      <h2 tabindex="-1">${e.heading}</h2>
      <div class="idea stack">${e.idea}</div>
      ${w(e,this.body(e,s.shown))}
      <div class="row turn">
        <p class="small muted">In the paper: ${e.source}</p>
        ${i?n`<button class="quiet" @click=${()=>u(s,i)}>Back</button>`:d}
        <button class=${this.tried?"primary":""} @click=${()=>o?u(s,o):this.leave()}>${o?n`Next ${v.right}`:"Finish"}</button>
      </div>
    </section>`}body(e,s){let{store:t,told:i,task:o,tried:a}=this,l=i?.lesson===e&&i.shown===s;if(!l&&!o.busy&&t.status!=="solving")return this.lapse(e,s);let r=i?.lesson===e?i.telling:void 0,g=a?.guess===r?.right?n`<b class="accept">Yes.</b>`:n`<b class="reject">Not so.</b>`,c=n`<p class="finding" tabindex="-1">${a?.guess&&r?.right?g:d}
      ${r?r.finding(t):"Working out the numbers\u2026"}</p>`;return n`${this.challenge(e,r)}
      <div class="told stack awaited" aria-busy=${!l}>
        ${a?n`${c}${r?.figure?.(t)}`:d}
        ${a&&e.challenge.guesses?e.controls?.(t):d}
      </div>`}challenge(e,s){let{store:t,tried:i}=this,{prompt:o,guesses:a,solve:l}=e.challenge,r=c=>n`<button aria-pressed=${c===i?.guess} @click=${()=>this.tell(e,c)}>${c}</button>`,g=()=>{l?.(t),this.tell(e)};return n`<div class="challenge stack">
      <p class="prompt">${o}</p>
      ${a?n`<div class="row guesses">${a.map(r)}</div>`:e.controls?.(t)}
      ${s?.trial?.(t,()=>this.tried??={lesson:e})}
      ${i?d:n`<p class="small">${x("Just tell me",g)}</p>`}
    </div>`}async tell(e,s){this.tried={lesson:e,guess:s},await this.updateComplete;let t=this.renderRoot.querySelector(".finding")??void 0;t?.focus({preventScroll:!0}),R(t)}lapse(e,s){let{store:t,task:i}=this,o=x("Reset the lesson",()=>{this.focusHeading(),u(t,e)});return e.holds(s)?n`${i.status()}<p>${o}</p>`:n`<p class="notice" role="status">This lesson is about ${e.premise}. ${o}</p>`}leave(){b(this,"ds-header")?.shadowRoot?.querySelector(".primary")?.focus(),E(this.store)}};f([m()],h.prototype,"told",2),f([m()],h.prototype,"tried",2);var ee=k("ds-guide",h);export{ee as panel};
