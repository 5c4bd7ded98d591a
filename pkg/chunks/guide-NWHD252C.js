import{a as q,b as E,c as N,d as u,e as x,f as z,g as p,h as A}from"./chunk-NTBQGDWA.js";import"./chunk-JZBYXMC3.js";import"./chunk-TAUZ7Y2W.js";import"./chunk-3BCHXS5B.js";import"./chunk-VQO5LJJI.js";import{a as j}from"./chunk-2MFDJQXR.js";import"./chunk-PA5DP3SC.js";import"./chunk-QBDH6COH.js";import"./chunk-EEB2WNRS.js";import{c as $,d as v,f as L}from"./chunk-BV4FLDSY.js";import{a as O}from"./chunk-YJNZBWFQ.js";import{Ea as R,Fa as C,Ja as H,Qa as P,c as g,d as S,e as n,g as d,k as m,q as T,r as w}from"./chunk-JNKUXR52.js";function B(c,k,e){let t=u.at(u.indexOf(k)+1),s=(o,a,l)=>n`<button @click=${l}><b>${o}</b><span class="muted">${a}</span></button>`,i=async()=>{e(),await import("./gallery-PV3WKZKM.js").then(({openGallery:o})=>o(c),o=>c.fail(o))};return n`<div class="idea"><p>${t?"A channel carries only what its paying end holds. Less money need be locked if the channels are well placed, if they form loops, and if the right payments are rejected.":"The paper solves a linear program, rounds it with reserves, and proves what that can cost at most."}</p></div>
    <div class="onward" role="group" aria-label="What next">
      ${s("Try it yourself","Send payments, switch to a mesh, or upload your own.",e)}
      ${c.shows("header")&&c.shows("examples")?s("Open an example or an exercise","Flatmates, a village, a company.",i):""}
      ${t?s(`Go on: ${t.name.toLowerCase()}`,`${t.lessons.length} more lessons on the research paper behind this page, with a little mathematics.`,()=>p(c,t.lessons[0])):""}
    </div>`}var W=S`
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
  .onward { display: grid; gap: 8px; padding-bottom: 16px; }
  .onward button { display: grid; justify-content: start; gap: 0; padding: 10px 14px; border-radius: 12px; font-weight: 400; text-align: left; white-space: normal; }
  .onward b { font: 600 16px/1.35 var(--ds-serif); }
  .finding { outline: none; scroll-margin: 34svh 0 72px; }
  .turn { position: sticky; bottom: 0; flex-wrap: nowrap; gap: 4px; margin-top: auto; padding: 8px 0 12px; background: var(--ds-surface); box-shadow: 0 -6px 6px var(--ds-surface); }
  .turn p { flex: 1; }
  @container (width < 380px) {
    section { gap: 10px; padding-inline: 14px; }
    h2 { font-size: 20px; }
    .idea > p, .finding, .prompt { font-size: 15px; line-height: 1.36; }
  }
`;var f=class extends R{constructor(){super(...arguments);this.task=new O(this)}static{this.styles=[P,j,E,q,N,W]}get lesson(){return x.find(({id:e})=>e===this.store.layout.guide)}get telling(){let{told:e}=this;return e&&e.lesson===this.lesson&&e.shown===this.store.shown?e.telling:void 0}disconnectedCallback(){super.disconnectedCallback(),this.store.layout.pins&&this.store.arrange({pins:void 0})}willUpdate(){let{lesson:e,task:t}=this,{shown:s}=this.store;this.tried?.lesson!==e&&(this.tried=void 0),this.finished!==e&&(this.finished=void 0),!(!e||!s||!this.isConnected)&&(this.telling?.isMetIn?.(this.store)&&(this.tried??={lesson:e}),t.follow([e,s],"Working out the numbers",async i=>{if(!e.holds(s))return;let r=await e.tell(s,i);i.aborted||(this.told={lesson:e,shown:s,telling:r},r.met&&(this.tried??={lesson:e}))}))}updated(e){e.has("tried")&&this.tried&&L(this.renderRoot.querySelector(".finding")??void 0);let{store:t,lesson:s,seen:i}=this;if(!t.shown||!this.isConnected||t.layout.guide===void 0)return;let r=this.telling?.pins?.(t.playback.step);JSON.stringify(r)!==JSON.stringify(t.layout.pins)&&t.arrange({pins:r});let{title:o}=t.shown.prepared.settings;this.seen={lesson:s,title:o};let a=i&&i.title!==o?z(t.shown.prepared):s;!a||a!==s?t.arrange({guide:a?.id}):s!==i?.lesson&&(i||v(this,"ds-app")?.matches(":focus-within"))&&this.focusHeading()}focusHeading(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0});let e=v(this,".playground");e&&e.getBoundingClientRect().top<0&&e.scrollIntoView()}render(){let{lesson:e,store:t}=this;if(!e||!t.shown)return d;let s=u.find(({lessons:h})=>h.includes(e))??u[0],[{lessons:i},r]=[s,s.lessons.indexOf(e)],[o,a]=[x[x.indexOf(e)-1],i[r+1]],l=(h,I)=>n`<button class="quiet" aria-current=${h===e?"step":"false"}
      aria-label="Lesson ${I+1}: ${h.heading}" title=${h.heading} @click=${()=>p(t,h)}></button>`,b=async()=>{this.finished=e,await this.updateComplete,this.focusHeading()},y=n`<div class="idea stack">${e.idea}</div>
      ${T(e,this.body(e,t.shown))}
      <div class="row turn">
        <p class="small muted">${e.source&&`In the paper: ${e.source}`}</p>
        ${o?n`<button class="quiet" @click=${()=>p(t,o)}>Back</button>`:d}
        <button class=${this.tried?"primary":""} @click=${()=>a?p(t,a):b()}>${a?n`Next ${w.right}`:"Finish"}</button>
      </div>`;return n`<section aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${i.map(l)}</nav>
        <span class="small muted">${r+1} of ${i.length}</span>
        ${H("Leave the tour",w.close,()=>this.leave())}
      </div>
      <h2 tabindex="-1">${this.finished?"What next?":e.heading}</h2>
      ${this.finished?B(t,s,()=>this.leave()):y}
    </section>`}body(e,t){let{store:s,told:i,task:r,tried:o}=this,a=i?.lesson===e&&i.shown===t;if(!a&&!r.busy&&s.status!=="solving")return this.lapse(e,t);let l=i?.lesson===e?i.telling:void 0,b=o?.guess===l?.right?n`<b class="accept">Yes.</b>`:n`<b class="reject">Not so.</b>`,y=n`<p class="finding" tabindex="-1">${o?.guess&&l?.right?b:d}
      ${l?l.finding(s):"Working out the numbers\u2026"}</p>`;return n`${this.challenge(e,l)}
      <div class="told stack awaited" aria-busy=${!a}>
        ${o?n`${y}${l?.figure?.(s)}`:d}
        ${o&&e.challenge.guesses?e.controls?.(s):d}
      </div>`}challenge(e,t){let{store:s,tried:i}=this,{prompt:r,guesses:o}=e.challenge,a=l=>n`<button aria-pressed=${l===i?.guess} @click=${()=>this.tell(e,l)}>${l}</button>`;return n`<div class="challenge stack">
      <p class="prompt">${r}</p>
      ${o?n`<div class="row guesses">${o.map(a)}</div>`:e.controls?.(s)}
      ${t?.trial?.(s,()=>this.tried??={lesson:e})}
      ${i?d:n`<p class="small">${$("Just tell me",()=>this.tell(e))}</p>`}
    </div>`}async tell(e,t){this.tried||e.challenge.solve?.(this.store),this.tried={lesson:e,guess:t},await this.updateComplete,this.renderRoot.querySelector(".finding")?.focus({preventScroll:!0})}lapse(e,t){let{store:s,task:i}=this,r=$("Reset the lesson",()=>{this.focusHeading(),p(s,e)});return e.holds(t)?n`${i.status()}<p>${r}</p>`:n`<p class="notice" role="status">This lesson is about ${e.premise}. ${r}</p>`}leave(){v(this,"ds-header")?.shadowRoot?.querySelector(".primary")?.focus(),A(this.store)}};g([m()],f.prototype,"told",2),g([m()],f.prototype,"tried",2),g([m()],f.prototype,"finished",2);var le=C("ds-guide",f);export{le as panel};
