import{a as z,b as C,c as E,d as p,e as N,f as u,g as B}from"./chunk-IUFI3IW7.js";import"./chunk-AVWDNIFS.js";import"./chunk-R3CGWYGB.js";import"./chunk-QYBGTIR3.js";import"./chunk-IVMQK7OH.js";import{a as H}from"./chunk-AXZBSG2P.js";import"./chunk-Q4P2UGYI.js";import"./chunk-VFMCTU6U.js";import{a as w}from"./chunk-KH42OJES.js";import"./chunk-NYIBOB2K.js";import"./chunk-U6KRJTVL.js";import"./chunk-GGE7MUUY.js";import{b as v}from"./chunk-KI6JMB5L.js";import{a as j}from"./chunk-OOTFWLSZ.js";import"./chunk-HHJ4KOYO.js";import{c as b,d as x,f as q}from"./chunk-RIHKCUCD.js";import{a as R}from"./chunk-WXY63H2H.js";import"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import{a as k}from"./chunk-KKHUIO4S.js";import{b as S}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as m,d as L,e as T}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import"./chunk-EHWQF2GE.js";import{c as f,e as y,h as r,k as d}from"./chunk-4EBIK6PN.js";var O=y`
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
  .told[aria-busy="true"] { opacity: 0.4; transition: opacity 0s 0.3s; }
  /* Next stays in sight, however long the lesson. */
  .turn { position: sticky; bottom: 0; flex-wrap: nowrap; gap: 4px; margin-top: auto; padding: 8px 0 12px; background: var(--ds-surface); box-shadow: 0 -6px 6px var(--ds-surface); }
  .turn p { flex: 1; }
  @container (width < 380px) {
    section { gap: 10px; padding-inline: 14px; }
    h2 { font-size: 20px; }
    .idea > p, .finding, .prompt { font-size: 15px; line-height: 1.36; }
  }
`;var h=class extends k{constructor(){super(...arguments);this.task=new R(this)}static{this.styles=[T,j,H,C,z,E,O]}get lesson(){return p.find(({id:e})=>e===this.store.layout.guide)}willUpdate(){let{lesson:e,task:s}=this,{shown:t}=this.store;this.tried?.lesson!==e&&(this.tried=void 0),!(!e||!t||!this.isConnected)&&s.follow([e,t],"Working out the numbers",async i=>{if(!e.holds(t))return;let o=await e.tell(t,i);i.aborted||(this.told={lesson:e,shown:t,telling:o},o.met&&(this.tried??={lesson:e}))})}updated(){let{store:e,lesson:s,seen:t}=this;if(!e.shown||!this.isConnected||e.layout.guide===void 0)return;let{title:i}=e.shown.prepared.settings;this.seen={lesson:s,title:i};let o=t&&t.title!==i?N(e.shown.prepared):s;!o||o!==s?e.arrange({guide:o?.id}):s!==t?.lesson&&(t||x(this,"ds-app")?.matches(":focus-within"))&&this.focusHeading()}focusHeading(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),this.renderRoot.querySelector(".top")?.scrollIntoView({block:"nearest"})}render(){let{lesson:e,store:s}=this;if(!e||!s.shown)return d;let t=p.indexOf(e),[i,o]=[p[t-1],p[t+1]],a=(l,n)=>r`<button class="quiet" aria-current=${l===e?"step":"false"}
      aria-label="Lesson ${n+1}: ${l.heading}" title=${l.heading} @click=${()=>u(s,l)}></button>`;return r`<section aria-label="Tour">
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
        ${i?r`<button class="quiet" @click=${()=>u(s,i)}>Back</button>`:d}
        <button class=${this.tried?"primary":""} @click=${()=>o?u(s,o):this.leave()}>${o?r`Next ${v.right}`:"Finish"}</button>
      </div>
    </section>`}body(e,s){let{store:t,told:i,task:o,tried:a}=this,l=i?.lesson===e&&i.shown===s;if(!l&&!o.busy&&t.status!=="solving")return this.lapse(e,s);let n=i?.lesson===e?i.telling:void 0,g=a?.guess===n?.right?r`<b class="accept">Yes.</b>`:r`<b class="reject">Not so.</b>`,c=r`<p class="finding" tabindex="-1">${a?.guess&&n?.right?g:d}
      ${n?n.finding(t):"Working out the numbers\u2026"}</p>`;return r`${this.challenge(e,n)}
      <div class="told stack" aria-busy=${!l}>
        ${a?r`${c}${n?.figure?.(t)}`:d}
        ${a&&e.challenge.guesses?e.controls?.(t):d}
      </div>`}challenge(e,s){let{store:t,tried:i}=this,{prompt:o,guesses:a,solve:l}=e.challenge,n=c=>r`<button aria-pressed=${c===i?.guess} @click=${()=>this.tell(e,c)}>${c}</button>`,g=()=>{l?.(t),this.tell(e)};return r`<div class="challenge stack">
      <p class="prompt">${o}</p>
      ${a?r`<div class="row guesses">${a.map(n)}</div>`:e.controls?.(t)}
      ${s?.trial?.(t,()=>this.tried??={lesson:e})}
      ${i?d:r`<p class="small">${b("Just tell me",g)}</p>`}
    </div>`}async tell(e,s){this.tried={lesson:e,guess:s},await this.updateComplete;let t=this.renderRoot.querySelector(".finding")??void 0;t?.focus({preventScroll:!0}),q(t)}lapse(e,s){let{store:t,task:i}=this,o=b("Reset the lesson",()=>{this.focusHeading(),u(t,e)});return e.holds(s)?r`${i.status()}<p>${o}</p>`:r`<p class="notice" role="status">This lesson is about ${e.premise}. ${o}</p>`}leave(){x(this,"ds-header")?.shadowRoot?.querySelector(".primary")?.focus(),B(this.store)}};f([m()],h.prototype,"told",2),f([m()],h.prototype,"tried",2);L("ds-guide",h);var ie=$=>r`<ds-guide .store=${$}></ds-guide>`;export{ie as panel};
