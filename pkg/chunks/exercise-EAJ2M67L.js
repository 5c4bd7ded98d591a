import{a as E,c as I,d as q,f as D,g as Y,h as X,k as Z,l as ee,m as te,n as ie}from"./chunk-JAI6TWWJ.js";import{b as ae}from"./chunk-WFD7JLTE.js";import"./chunk-4NDSFV6Z.js";import{a as se}from"./chunk-FGJ72Z44.js";import{a as ne,c as re}from"./chunk-NPXHJVDZ.js";import"./chunk-RVHWCEV3.js";import{a as le,b as A,c as ce,d as pe,e as he}from"./chunk-4FVAHTRK.js";import{b as de}from"./chunk-R3JXPOWZ.js";import"./chunk-NFXVTHCH.js";import{a as V}from"./chunk-YJNZBWFQ.js";import{Aa as J,Ca as K,Da as R,Db as oe,Ea as B,Fa as Q,Gb as me,Ib as ue,Ja as _,L as b,Mb as fe,N as G,Qa as L,R as x,Rb as ge,W,X as O,c as f,d as j,e as o,g as d,j as T,k,la as U,r as g,sa as z}from"./chunk-JNKUXR52.js";function ve({prepared:m,solution:{summary:p}},e,t){let{channel:s,capital:i,fee_rate:n,fee_base:r}=p.costs,l=r>0?` + ${x(r,m)} each`:"",c=(u,y)=>o`${u} <span class="muted">at ${y}</span>`,h={channels:c("Opening channels",`${x(s,m)} each`),capacity:c("Locking funds",`${p.interest_over==="use"?"most ":""}${b(i)} a unit`),rejection:t&&c("Rejecting",p.own_fees?"its own fee":`${b(n)} a unit${l}`)};return o`<dl>${ue(h,u=>e?A(e[u],m):"\u2013")}</dl>`}var N=new WeakMap,F=class extends re{static{this.styles=ne}firstUpdated(){this.write()}write(){let{store:p}=this,e={student:N.get(p)?.trim()||void 0,game:p.mode.play};this.writeLink(t=>oe(p,e,t))}render(){let{store:p,link:e}=this,t=i=>{N.set(p,i.target.value),this.write()},s=()=>de(this.shown,"answer.txt",new Blob([`${e}
`],{type:"text/plain"}));return o`<div class="stack">
      <label class="field"><span>Your name</span>
        <input autocomplete="name" maxlength="100" dir="auto" .value=${N.get(p)??""} @input=${t} /></label>
      ${se("Your answer","Nothing has been sent. Give this link to your lecturer.",e)}
      ${e.length>2e3?o`<p class="notice">Chat apps may cut a link this long. Hand in the file.</p>`:d}
      ${this.failureNotice()}
      <div><button ?disabled=${!e} @click=${s}>${g.download} Save it as a file</button></div>
    </div>`}},Se=Q("ds-hand-in",F);function we(m){m.openDialog({title:"Hand in",content:Se(m)})}var P=50,w=class extends B{constructor(){super(...arguments);this.watches=["plan","step","selection"];this.deciding=!1;this.locked=!1;this.decided=!1;this.first=0}static{this.styles=[L,j`
      ol { padding: 0; list-style: none; }
      li { display: flex; align-items: center; gap: 6px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
      li button.paid { flex: 1; min-width: 0; gap: 8px; padding: 2px 6px; font-weight: 400; text-align: left; white-space: normal; }
      li button.paid[aria-current="true"] { background: var(--ds-highlight); }
      .index { min-width: 2ch; color: var(--ds-muted); text-align: right; }
      .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .decision { min-width: 102px; justify-content: start; }
      .decision:disabled { opacity: 1; border-color: transparent; background: none; }
      .hinted .decision { box-shadow: 0 0 0 3px var(--ds-other); }
      .pages { justify-content: space-between; }
    `]}willUpdate(e){e.has("hinted")&&this.hinted!==void 0&&(this.first=this.hinted-this.hinted%P),this.first>=(this.store.shown?.accepted.length??0)&&(this.first=0)}render(){let{store:e,first:t}=this,{shown:s}=e;if(!s)return d;let{prepared:i,accepted:n,solution:r}=s,{from:l,to:c,amount:h}=i.traffic,u=a=>{let C=()=>{e.select({kind:"payment",index:a}),e.flip(a)},v=!i.settings.flips?.some(H=>H.payment===a&&!H.accept),[be,$e,ye]=n[a]?["accept",g.check,"Accepted"]:v?["muted",g.minus,"Does not fit"]:["reject",g.close,"Rejected"];return o`<button class="decision ${be}" role="switch" aria-checked=${v}
        aria-label="Payment ${a+1} accepted" ?disabled=${this.locked} @click=${C}>${$e} ${ye}</button>`},y=a=>o`<li class=${a===this.hinted?"hinted":""}>
      <button class="quiet paid" aria-current=${a===e.payment} @click=${()=>e.select({kind:"payment",index:a})}>
        <span class="index">${a+1}</span>
        <span class="who">${O(i,l[a])} pays ${O(i,c[a])}
          ${r.summary.own_fees?o`<span class="small muted">fee ${x(r.fees[a],i)}</span>`:d}
          ${this.decided&&!r.accepted[a]?o`<span class="small reject">rejected</span>`:d}</span>
        <b class="number">${x(h[a],i,G)}</b>
      </button>
      ${this.deciding?u(a):d}
    </li>`,S=Math.min(t+P,h.length),M=o`<div class="row pages small muted">
      ${_("Earlier payments",g.left,()=>this.first-=P,t>0)}
      ${b(t+1)} to ${b(S)} of ${b(h.length)}
      ${_("Later payments",g.right,()=>this.first+=P,S<h.length)}
    </div>`;return o`${h.length>P?M:d}
      <ol aria-label="Payments">${Array.from({length:S-t},(a,C)=>y(t+C))}</ol>`}};f([T({type:Boolean})],w.prototype,"deciding",2),f([T({type:Boolean})],w.prototype,"locked",2),f([T({type:Boolean})],w.prototype,"decided",2),f([T({attribute:!1})],w.prototype,"hinted",2),f([k()],w.prototype,"first",2);R("ds-exercise-payments",w);var ke=j`
  :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px var(--ds-gutter); --ds-natural-height: clamp(190px, 32cqw, 400px); --ds-figure-height: 0px; }
  header { display: grid; gap: 6px; }
  header :is(h2, p) { max-width: 80ch; overflow-wrap: anywhere; white-space: pre-line; }
  h2 { font-size: 19px; }
  .story { font: 15px/1.4 var(--ds-serif); }
  .question { padding-left: 12px; border-left: 3px solid var(--ds-other); font: 600 17px/1.35 var(--ds-serif); }
  ds-network { height: var(--ds-network-height, var(--ds-natural-height)); }
  .playing { flex-wrap: nowrap; min-height: 44px; }
  .play { flex: none; width: 38px; height: 38px; padding: 0; border-radius: 50%; }
  .playing p, .advice { font: 15px/1.35 var(--ds-serif); }
  .advice { min-height: 2.7em; }
  .answer { display: flex; flex-direction: column; gap: 12px; }
  .check { display: grid; gap: 8px; margin: 0 -4px; padding: 8px 4px; background: var(--ds-paper); }
  .bar { flex-wrap: nowrap; }
  .bar p { flex: 1; }
  .total { margin-left: 4px; font: 600 26px/1.2 var(--ds-serif); }
  .feedback { display: grid; gap: 6px; padding: 10px 12px; }
  .feedback p { font: 15px/1.35 var(--ds-serif); }
  .feedback.right { background: color-mix(in srgb, var(--ds-accept) 13%, var(--ds-paper)); }
  .feedback .row, footer.row { gap: 6px 16px; }
  footer { grid-column: 1 / -1; padding-top: 8px; border-top: 1px solid var(--ds-line); }
  .answer.live, .check { position: sticky; bottom: 0; z-index: 1; }
  .answer.live .check { border-top: 1px solid var(--ds-line); }
  @container (width < 640px) {
    .answer:not(.live) { display: contents; }
    .check { border-top: 1px solid var(--ds-line); }
  }
  @container (width >= 640px) {
    :host(:not([task="live"])) { grid-template-columns: minmax(0, 1fr) clamp(320px, 30cqw, 380px); grid-template-rows: auto 1fr; }
    .answer:not(.live) { grid-area: 1 / 2 / span 2; padding-left: var(--ds-gutter); border-left: 1px solid var(--ds-line); }
    ds-exercise-payments { max-height: 440px; overflow-y: auto; margin: -4px; padding: 4px; }
  }
`;var $=class extends B{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"];this.checking=new V(this)}static{this.styles=[L,ke,me]}get viewed(){return this.solution?.store??this.store}get shown(){return this.viewed.shown}get task(){let{mode:e}=this.store;return e.name==="exercise"?e.task:"decisions"}get channels(){return this.unfinished?.channels??Y(this.viewed.wanted??this.shown.prepared)}get answered(){let{viewed:e,task:t,shown:s}=this;if(t==="live")return e.mode.play?.moves.length===s.accepted.length;let i=!this.unfinished&&typeof s.prepared.settings.topology=="object";return t==="decisions"||i&&e.status==="ready"}get cost(){if(!(this.task==="live"||!this.answered))return(this.task==="decisions"?this.shown.record:this.shown.solution).cost}disconnectedCallback(){super.disconnectedCallback(),this.hideSolution()}willUpdate(){let{store:e,task:t,feedback:s}=this,{wanted:i,layout:n}=e;this.setAttribute("task",t),this.unfinished?.over!==i&&(this.unfinished=void 0),this.solution&&this.solution.over!==i&&this.hideSolution(),this.viewed.layout.theme!==n.theme&&this.viewed.arrange({theme:n.theme}),(s?.prepared!==i||s?.game!==e.mode.play||this.unfinished)&&(this.feedback=void 0)}render(){let{store:e,task:t,shown:s}=this;if(e.mode.name!=="exercise")return d;let{title:i,story:n,method:r,exercise:l}=s.prepared.settings,c=e.shows("title"),h=o`<ds-exercise-payments .store=${this.viewed} .locked=${this.solution!==void 0} .deciding=${t==="decisions"}
      .decided=${t==="channels"&&this.answered} .hinted=${this.hintedPayment}></ds-exercise-payments>
      ${ve(s,this.cost,t==="decisions"||r!=="accept-all")}`,u={decisions:()=>this.network(),channels:()=>this.ring(),live:()=>o`<slot></slot>`};return o`<header>
        ${c&&i?o`<h2 dir="auto">${i}</h2>`:d}
        ${c&&n?o`<p class="story" dir="auto">${n}</p>`:d}
        <p class="question" dir="auto">${l?.prompt||ae(t,s.prepared.settings)}</p>
        ${t==="live"&&l?.routing==="single"?o`<p class="muted">A payment must take one route. It may not be split.</p>`:d}
      </header>
      <div>${u[t]()}</div>
      <div class="answer ${t}" ?hidden=${t==="live"&&!this.answered}>${t==="live"?d:h} ${this.checkBar()}</div>
      ${e.shows("new")&&e.shows("header")?this.forLecturers():d}`}get hintedPayment(){let e=this.feedback?.hinted&&!this.solution?this.feedback.checked.hint:void 0;return e?.kind==="flip"?e.payment:void 0}network(){let e=this.viewed,{playback:t,payment:s}=e,i=t.playing?"Pause":"Play";return o`<ds-network plain .store=${e}></ds-network>
      <div class="row playing">
        <button class="play" aria-label=${i} title=${i} @click=${()=>t.toggle()}>${t.playing?g.pause:g.play}</button>
        <p>${s===void 0?fe(this.shown):ge(this.shown,s)}</p>
      </div>`}ring(){let{viewed:e,shown:t,channels:s,answered:i,refusal:n,solution:r}=this,{names:l,from:c,to:h}=t.prepared.traffic;if(l.length>E)return o`<p class="notice error">Channels can be drawn among at most ${E} parties.</p>`;let u=e.selection?.kind==="payment"?e.selection.index:void 0,y=v=>this.draw(v),S=s.map(v=>({ends:v,balances:i?Z(t,l[v[0]],l[v[1]]):void 0})),M={name:"Parties and channels",pictured:X(t.prepared,S),figures:i?"funds":void 0,paying:u===void 0?void 0:[c[u],h[u]],...!r&&{join:y,remove:y}},a=l.length-1-s.length,C=a>0?`Press two parties, or drag from one to the other, to draw a channel. Joining everyone takes ${W(a,"more","more")}.`:`Everyone is joined. ${l.length>ee?"A wider channel locks more":"A channel\u2019s figure is what it must lock"}.${r?"":" Remove one to try another."}`;return o`${ie(e,M)}
      <p class="advice ${n?"reject":""}" role="status">${n??C}</p>`}draw(e){let{store:t}=this,s=t.wanted??this.shown.prepared;if(this.refusal=q(this.channels,e,te(s)),this.refusal)return;let[i,{names:n}]=[I(this.channels,e),s.traffic];i.length<n.length-1?this.unfinished={over:s,channels:i}:t.update({topology:D(i,n)})}checkBar(){let{store:e,cost:t,answered:s,solution:i,feedback:n}=this,r=o`${i?"Its cost":"Your cost"} <b class="total">${t?A(t.total,this.shown.prepared):"\u2013"}</b>`;return o`<div class="check">
      <div class="row bar">
        <p role="status">${this.task==="live"?"Your game is complete.":r}</p>
        <button class="primary" ?disabled=${!s||i!==void 0} @click=${this.check}>Check</button>
        <button ?disabled=${!s||i!==void 0} @click=${()=>we(e)}>Hand in</button>
      </div>
      ${this.checking.status()}
      <div aria-live="polite">${i?this.aboutSolution(i):n?this.verdict(n):d}</div>
    </div>`}check(){let{task:e}=this,[t,s]=[this.store.wanted??this.shown.prepared,this.store.mode.play];this.checking.start("Checking",async i=>{let n=await z("checkAnswer",[t,s],{signal:i});this.feedback={prepared:t,game:s,checked:n};let{cost:r,best:l,optimal:c,excess:h}=n;this.dispatchEvent(new CustomEvent("check",{composed:!0,detail:{task:e,cost:r,best:l,optimal:c,excess:h}}))})}verdict(e){let{checked:t,hinted:s,prepared:i}=e,{hint:n,excess:r}=t,l=o`<button class="link" @click=${()=>this.feedback={...e,hinted:!0}}>Give me a hint</button>`,c=r>0&&this.task!=="live";return o`<div class="feedback notice ${r>0?"":"right"}">
      <p>${ce(t,this.task,i)}</p>
      ${n&&s?o`<p>${pe(n,i)}</p>`:d}
      <div class="row" ?hidden=${r<=0||s===!0&&!c}>
        ${n&&!s?l:d}
        ${c?o`<button class="link" @click=${()=>this.showSolution(e)}>Show the solution</button>`:d}
      </div>
    </div>`}showSolution({prepared:e,checked:{solution:t,optimal:s}}){let i=J(e,{...t.task==="channels"&&{topology:t.topology},...t.task==="decisions"&&{flips:t.rejected.map(n=>({payment:n,accept:!1}))}});this.checking.start("Solving",async n=>{let r=new K;if(n.addEventListener("abort",()=>r.stop()),!await r.load(i,{layout:{hidden:this.store.layout.hidden}}))throw new Error(r.error);r.subscribe(c=>this.storeChanged(c)),this.store.playback.pause(),[this.solution,this.refusal]=[{store:r,over:e,name:le(this.task,s)},void 0]})}hideSolution(){this.solution?.store.stop(),this.solution=void 0}aboutSolution({name:e}){let{store:t}=this,s=this.task==="decisions"?{method:"best",flips:void 0}:{topology:this.shown.prepared.settings.topology};return o`<div class="feedback notice">
      <p>This is ${e}.</p>
      <div class="row">
        <button class="link" @click=${this.hideSolution}>Back to my answer</button>
        ${t.shows("header")?o`<button class="link" @click=${()=>t.update({exercise:void 0,...s})}>See why, in the playground</button>`:d}
      </div>
    </div>`}forLecturers(){let{store:e}=this;return o`<footer class="row small muted">For lecturers:
      <button class="link" @click=${()=>e.arrange({mode:U})}>Copy and change</button>
      <button class="link" @click=${()=>he(e)}>Mark answers</button>
    </footer>`}};f([k()],$.prototype,"feedback",2),f([k()],$.prototype,"unfinished",2),f([k()],$.prototype,"refusal",2),f([k()],$.prototype,"solution",2);R("ds-exercise",$);var $t=(m,p)=>o`<ds-exercise .store=${m}>${p}</ds-exercise>`;export{$t as panel};
