import{a as pe,b as ce,d as me}from"./chunk-HIKONL6B.js";import{a as se,b as ne,c as oe}from"./chunk-EBGBCMP2.js";import{a as de}from"./chunk-AMKOF2KD.js";import{a as X,b as J,c as Z,d as ee,e as P,f as ae,g as q,h as le}from"./chunk-EQW4KTHG.js";import{a as U}from"./chunk-HZ5EAUVF.js";import{a as fe}from"./chunk-R6W7HLWB.js";import{a as ue,b as ge,c as z,f as ye}from"./chunk-YDP2TQXF.js";import{a as ve}from"./chunk-RVHWCEV3.js";import{b as K}from"./chunk-RVXKPDNJ.js";import{a as V}from"./chunk-KH42OJES.js";import{a as we}from"./chunk-BSRJY3TV.js";import{e as k}from"./chunk-U6KRJTVL.js";import{e as H}from"./chunk-GGE7MUUY.js";import{b as v}from"./chunk-KI6JMB5L.js";import"./chunk-E2KSYCMA.js";import{a as L}from"./chunk-KKHUIO4S.js";import{a as E,b as w,c as ie,e as I}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as $,d as C,e as _}from"./chunk-L4J6OOCQ.js";import{f as he}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as W,h as te,i as F,l as re,o as j,p as D}from"./chunk-EHWQF2GE.js";import{c as b,e as x,h as p,k as u}from"./chunk-4EBIK6PN.js";var be=new WeakMap;function R(s){let o=be.get(s.traffic.names);return o&&o.topology===s.settings.topology?o.drawn:P(s)}function O(s,o,e){let{settings:t,traffic:r}=s,n=typeof t.topology=="object"?"auto":t.topology,a=[...r.names],l=o.length>0?ee(Z(o,e,a.length),a):n;be.set(a,{topology:l,drawn:o});let i=o.length>0&&{centre:void 0,clusters:void 0,depth:void 0};return k({settings:t,traffic:{...r,names:a}},{topology:l,...i})}function Y(s,o,e={}){let t=k(s,{generator:void 0,parties:void 0,...e});return{...t,traffic:{...t.traffic,names:o}}}function xe(s,o){return O(Y(s,[...s.traffic.names,o]),R(s),P(s))}function $e({settings:{centre:s,labels:o={}}},e,t){let r=Object.entries(o).filter(([n])=>n!==e);return{centre:s===e?t:s,labels:r.length>0?Object.fromEntries(r):void 0}}function Pe(s,o,e){let{names:t}=s.traffic,r=Y(s,t.with(o,e),$e(s,t[o],e));return O(r,R(s),P(s))}function ke(s,o){let{names:e,from:t,to:r}=s.traffic,n=h=>t[h]===o||r[h]===o,a=[...t.keys()].sort((h,c)=>Number(n(h))-Number(n(c))),l=a.filter(h=>!n(h)).length,i=Te(me(s,a),l,a.length-l,[]),d=h=>h-+(h>o),m=h=>h.filter(c=>!c.includes(o)).map(([c,S])=>[d(c),d(S)]),{settings:f,traffic:g}=Y(i,e.toSpliced(o,1),$e(s,e[o])),y={settings:f,traffic:{...g,from:g.from.map(d),to:g.to.map(d)}};return O(y,m(R(s)),m(P(s)))}function Te(s,o,e,t){return pe(s,o,e,t,{keepsIdle:!0})}function M(s,o,e,t){return O(Te(s,o,e,t),R(s),P(s))}function B(s,o){return o.filter(e=>!s.some(t=>X(t,e)))}var De=[["parties","Parties"],["channels","Channels"],["payments","Payments"]],Ee={parties:"Add everyone who takes part. Press a party to rename or remove it.",channels:"Press two parties, or drag from one to the other, to draw a channel.",payments:"Press the payer and then the payee, or drag from one to the other."},Me="Ana Ben Cai Dev Eva Fay Gus Hal Ida Jon Kim Leo Mia Ned Oli Pia Quy Raj Sam Tia Uma Vic Wen Xia Yan".split(" "),A=class extends L{constructor(){super(...arguments);this.watches=["plan","status"];this.tool="parties";this.lastAmount=10}static{this.styles=[_,x`
      .tools { gap: 4px 14px; }
      .segmented { flex: 0 1 300px; }
      .advice { flex: 1 1 24em; min-height: 1.45em; }
      .sheet {
        margin-top: 10px; border: 1px solid var(--ds-line); border-radius: 12px;
        background: radial-gradient(var(--ds-line) 1px, transparent 1.2px) center / 22px 22px;
      }
      form { display: grid; gap: 6px; width: 164px; padding: 10px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-paper); box-shadow: 0 4px 18px #0002; }
      form span { overflow-wrap: anywhere; }
      form input { width: 100%; }
      form .row { flex-wrap: nowrap; gap: 4px; }
      form .primary { flex: 1; }
      .key { min-height: 1.45em; margin-top: 6px; }
      @container (width < 600px) { .segmented { flex-grow: 1; } .advice { min-height: 2.9em; } }
    `]}get prepared(){return this.store.wanted}willUpdate(){let{names:e}=this.prepared.traffic;e.length<2&&(this.tool="parties"),e.includes(this.renaming??"")||(this.renaming=void 0),this.paying?.every(t=>e.includes(t))||(this.paying=void 0)}updated(e){if(!(e.has("renaming")&&this.renaming||e.has("paying")&&this.paying))return;let r=this.renderRoot.querySelector("input");r?.focus(),r?.select()}get planned(){let{prepared:e,store:t}=this;if(typeof e.settings.topology=="object")return P(e);let{solution:r,prepared:n}=t.shown,a=i=>e.traffic.names.indexOf(n.traffic.names[i]);return Array.from(r.parent,(i,d)=>[a(d),a(i)]).filter(([i,d])=>i!==d&&i>=0&&d>=0)}render(){let{prepared:e,tool:t,renaming:r,paying:n,refusal:a}=this,{names:l,amount:i}=e.traffic,d=R(e),m=i.length>0?B(d,this.planned):[],f=([c,S])=>i.length>0?le(this.store.shown,l[c],l[S]):void 0,g=c=>this.draw(c),y={parties:{pick:c=>this.renaming=l[c]===r?void 0:l[c]},channels:{join:g,remove:g},payments:{join:([c,S])=>this.paying=[l[c],l[S]]}},h={labels:q(e),channels:[...m,...d].map(c=>({ends:c,drawn:d.includes(c),funds:f(c)})),marked:r===void 0?void 0:l.indexOf(r),arrow:n&&[l.indexOf(n[0]),l.indexOf(n[1])],...y[t]};return p`<div class="row tools">
        ${ie("What to draw",De,t,c=>this.choose(c))}
        <p class="advice ${a?"reject":"muted"}" role="status">${a??Ee[t]}</p>
      </div>
      <div class="sheet" @keydown=${c=>c.key==="Escape"&&this.closeForm()}>
        ${V(t,p`<ds-ring .content=${h}>${t==="parties"?this.nameForm():this.amountForm()}</ds-ring>`)}
      </div>
      <p class="key small muted">
        ${i.length>0&&l.length<=ae?"A channel\u2019s figure is what the plan locks in it.":u}
        ${m.length>0?"Dotted channels are filled in for you, so that everyone is joined.":u}
      </p>`}choose(e){[this.tool,this.renaming,this.paying]=[e,void 0,void 0],this.refusal=e!=="parties"&&this.prepared.traffic.names.length<2?"Add two parties first.":void 0}apply(e){this.refusal=void 0,this.store.edit(e)}draw(e){let{prepared:t}=this,r=J(R(t),e,q(t));typeof r=="string"?this.refusal=r:this.apply(O(t,r,B([e],this.planned)))}closeForm(){let e=this.prepared.traffic.names.indexOf(this.paying?.[0]??this.renaming??"");this.renderRoot.querySelector("ds-ring")?.shadowRoot?.querySelectorAll(".party")?.[e]?.focus({preventScroll:!0}),this.renaming=this.paying=this.refusal=void 0}nameForm(){let{prepared:e,renaming:t}=this,{names:r}=e.traffic,n=r.indexOf(t??"");if(n<0&&r.length>=24)return p`<p class="muted">The ring is full.</p>`;let a=Me.find(d=>!r.includes(d))??"",l=d=>{d.preventDefault();let m=d.target,f=String(new FormData(m).get("name")).trim()||t||a;if(f!==t&&r.includes(f)){this.refusal=`There is already a party named ${f}.`;return}m.reset(),this.closeForm(),this.apply(n<0?xe(e,f):Pe(e,n,f))},i=()=>this.apply(ke(e,n));return V(t,p`<form @submit=${l}>
        <label class="field"><span>${n<0?"A new party":"New name"}</span>
          <input name="name" autocomplete="off" dir="auto" placeholder=${t??a} /></label>
        <div class="row">
          <button class="primary">${n<0?"Add party":"Rename"}</button>
          ${n<0?u:w(`Remove ${t}, with its payments`,v.trash,i)}
        </div>
      </form>`)}amountForm(){let{prepared:e,paying:t}=this;if(!t)return u;let{names:r,amount:n}=e.traffic,[a,l]=t,[i,d]=t.map(f=>D(e,r.indexOf(f)));return p`<form @submit=${f=>{f.preventDefault();let g=Number(new FormData(f.target).get("amount"));if(!(g>0)){this.refusal="The amount must be above 0.";return}this.lastAmount=g,this.closeForm(),this.apply(M(e,n.length,0,[{from:a,to:l,amount:F(g,e)}]))}}>
      <label class="field"><span>${i} pays ${d}</span>
        <input name="amount" type="number" inputmode="decimal" step="any" required value=${this.lastAmount} /></label>
      <div class="row">
        <button class="primary">Add payment</button>${w("Cancel",v.close,()=>this.closeForm())}
      </div>
    </form>`}};b([$()],A.prototype,"tool",2),b([$()],A.prototype,"renaming",2),b([$()],A.prototype,"paying",2),b([$()],A.prototype,"refusal",2);C("ds-author-board",A);var Se=200,Ne=100,Fe={decisions:"On these channels, students choose which payments to reject. All start accepted.",channels:"Students draw the channels, and the funds are worked out for them.",live:"Students fund these channels, then meet each payment without knowing the next."};function Re({prepared:s,solution:o},e){let{task:t,prompt:r,acceptsAll:n,keepsChannels:a,refillRate:l}=e,i=o.parent.length>Ne?s:we(s,o.parent),d=k(i,{exercise:{task:t,prompt:r.trim()||void 0},flips:void 0});return t==="decisions"?d:t==="live"?k(d,{costs:{...s.settings.costs,refill_rate:l}}):k(d,{method:n?"accept-all":"best",...!a&&{topology:"auto"}})}var Ae=new WeakMap;function G({traffic:{names:s,amount:o}},e){return e==="live"?o.length>Se?`A game has at most ${Se} payments.`:void 0:e==="decisions"||s.length>=3&&s.length<=24?void 0:`This needs from 3 to ${24} parties.`}var N=class extends ge{constructor(){super(...arguments);this.link=""}static{this.styles=[...ue,x`
      fieldset { display: grid; gap: 6px; margin: 0; padding: 0; border: 0; }
      .task { display: flex; align-items: baseline; gap: 10px; padding: 8px 12px; border: 1px solid var(--ds-line); border-radius: 10px; cursor: pointer; }
      .task:has(:checked) { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .task:has(:disabled) { color: var(--ds-muted); cursor: default; }
      .task b { display: block; }
      .task input { margin: 0; }
      textarea { font: 16px/1.4 var(--ds-serif); resize: vertical; }
      ds-copy-field { --ds-lines: 2; }
      .ways { justify-content: space-between; }
    `]}willUpdate(){if(this.choices)return;let{exercise:e,method:t,costs:r}=this.shown.prepared.settings,n=e?.task==="channels";this.choose({task:e?.task??"decisions",prompt:e?.prompt??"",acceptsAll:!n||t==="accept-all",keepsChannels:!1,refillRate:r?.refill_rate,...Ae.get(this.shown.prepared.traffic)})}storeChanged(e){e==="plan"&&this.choices&&this.choose({})}choose(e){this.choices={...this.choices,...e},Ae.set(this.shown.prepared.traffic,this.choices),this.link="",!G(this.shown.prepared,this.choices.task)&&this.attempt(async t=>{let r=await he("writeLink",[Re(this.shown,this.choices),{}],{signal:t});this.link=`${K(this.store)??""}#${r}`})}render(){let{choices:e,link:t,store:r}=this,{prepared:n}=this.shown,a=m=>p`<label class="task">
      <input type="radio" name="task" .checked=${m===e.task} ?disabled=${G(n,m)!==void 0} @change=${()=>this.choose({task:m})} />
      <span><b>${U[m].name}</b> <span class="muted">${G(n,m)??Fe[m]}</span></span>
    </label>`,l=m=>this.choose({prompt:m.target.value}),i=ve(t.length),d=()=>this.leave(k(n,{exercise:void 0}));return p`<div class="stack">
      <fieldset aria-label="Task">${Object.keys(U).map(a)}</fieldset>
      ${this.options()}
      <label class="field"><span>Question</span>
        <textarea rows="2" dir="auto" placeholder=${U[e.task].question} .value=${e.prompt} @input=${l}></textarea></label>
      ${fe("Link for the class","The answer is hidden, not secret: whoever has the link can have it solved.",t)}
      ${i?p`<p class="notice" role="alert">${i}</p>`:u}
      ${this.failureNotice()} ${ye(K(r)??"")}
      <div class="row ways">
        <button ?disabled=${!t} @click=${()=>this.leave(Re(this.shown,e))}>See it as a student</button>
        ${n.settings.exercise?p`<button class="link" @click=${d}>Make it a plain scenario</button>`:u}
      </div>
    </div>`}options(){let{task:e,acceptsAll:t,keepsChannels:r,refillRate:n}=this.choices;return e==="decisions"?u:e==="live"?I("Refilling a channel, per unit",n,{min:0,step:"any",placeholder:"No refills"},l=>this.choose({refillRate:l})):p`<div>
      ${z("Accept every payment (or else the solver decides)",t,a=>this.choose({acceptsAll:a}))}
      ${z("Start from these channels (or else from none)",r,a=>this.choose({keepsChannels:a}))}
    </div>`}leave(e){this.store.closeDialog(),this.store.load(e,{playing:!1})}};b([$()],N.prototype,"choices",2),b([$()],N.prototype,"link",2);C("ds-exercise-form",N);function Ce(s){s.openDialog({title:"Set an exercise",content:p`<ds-exercise-form .store=${s}></ds-exercise-form>`})}var Le=60,Oe=x`
  ol { padding: 0; list-style: none; }
  li { display: flex; align-items: center; gap: 0 4px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
  li .index { min-width: 2ch; margin-right: 4px; color: var(--ds-muted); text-align: right; }
  li .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  li input { width: 78px; text-align: right; }
  li button.icon { color: var(--ds-muted); }
`;function je(s,o){let{traffic:e}=o,{length:t}=e.amount;if(t===0)return p`<p class="muted">None yet. They are paid in the order that you enter them.</p>`;let r=i=>()=>s.edit(i(s.wanted??o)),n=s.hasPaymentsOf(o)?s.shown?.solution.accepted:void 0,a=i=>{let d=i+1,m=({target:y})=>{let h=y;if(h.setCustomValidity(h.valueAsNumber>0?"":"The amount must be above 0."),!h.reportValidity())return;let c={...de(e,i),amount:F(h.valueAsNumber,o)};r(S=>M(S,i,1,[c]))()},f=r(y=>ce(y,i,i-1)),g=r(y=>M(y,i,1,[]));return p`<li>
      <span class="index">${d}</span>
      <span class="who">${D(o,e.from[i])} pays ${D(o,e.to[i])}
        ${n?.[i]===0?p`<span class="small reject">rejected</span>`:u}</span>
      <input type="number" step="any" aria-label="Amount of payment ${d}" @change=${m}
        ${E(String(e.amount[i]/te(o).scale))} />
      ${w(`Move payment ${d} earlier`,v.up,f,i>0)}
      ${w(`Delete payment ${d}`,v.trash,g)}
    </li>`},l=Math.max(0,t-Le);return p`${l>0?p`<p class="small muted">The playground’s Payments tab has the ${j(l,"earlier one")}.</p>`:u}
    <ol>${Array.from({length:t-l},(i,d)=>a(l+d))}</ol>`}var Ie={topology:"auto",costs:{channel:5,capital:1,fee_rate:.6,fee_base:0}};async function Ut(s){await s.load(Ie,{playing:!1,layout:{view:"playground",guide:void 0,drawing:!0}})}var Q=class extends L{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[_,Oe,x`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px var(--ds-gutter); align-items: start; }
      .top { display: flex; align-items: center; }
      .top button { color: var(--ds-muted); }
      .top input.title, textarea.story { width: 100%; padding: 4px 0; border-width: 0 0 1px; border-style: dashed; border-color: var(--ds-faint); border-radius: 0; background: none; }
      .top input.title { font: 600 21px/1.3 var(--ds-serif); }
      textarea.story { display: block; max-height: 160px; font: 16px/1.4 var(--ds-serif); field-sizing: content; resize: none; }
      .main { gap: 10px; }
      .side { gap: 18px; }
      section { display: grid; gap: 6px; }
      /* Reversed, it starts at its end, where new payments come. */
      .list { display: flex; flex-direction: column-reverse; max-height: 264px; overflow-y: auto; }
      .prices { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      .prices input { width: 100%; }
      .total { font: 600 26px/1.2 var(--ds-serif); }
      .ways button { flex: 1; }
      @container (width >= 900px) {
        :host { grid-template-columns: minmax(0, 1fr) 350px; }
        .side { align-self: stretch; padding: 6px 0 0 var(--ds-gutter); border-left: 1px solid var(--ds-line); }
      }
    `]}render(){let{store:e}=this,{shown:t,wanted:r}=e;if(!t||!r)return u;let{names:n,amount:a}=r.traffic,l=p`<p class="notice">Up to ${24} parties can be drawn here, and this scenario has
      ${W(n.length)}. Its channels and payments can be changed in the playground.</p>`;return p`<div class="stack main">
        ${this.words(r)}
        ${n.length>24?l:p`<ds-author-board .store=${e}></ds-author-board>`}
      </div>
      <div class="stack side">
        <section><h3>Payments</h3><div class="list"><div>${n.length>24?j(a.length,"payment"):je(e,r)}</div></div></section>
        <section><h3>Prices</h3><div class="prices">${this.prices(t,r)}</div></section>
        ${t.accepted.length>0?this.outcome(t):u}
        <div class="row ways">
          <button ?disabled=${a.length===0} @click=${()=>Ce(e)}>
            ${r.settings.exercise?"Change the exercise":"Set as an exercise"}</button>
          <button class="primary" @click=${()=>e.arrange({drawing:void 0})}>Done</button>
        </div>
      </div>`}words({settings:e}){let{store:t}=this,r=n=>a=>t.update({[n]:a.target.value.trim()||void 0});return p`<div>
      <div class="top">
        <input class="title" aria-label="Title" placeholder="Give it a title" dir="auto" ${E(e.title??"")} @change=${r("title")} />
        ${w("Undo",v.undo,()=>t.undo(),t.canUndo)}
        ${w("Redo",v.redo,()=>t.redo(),t.canRedo)}
      </div>
      <textarea class="story" rows="2" aria-label="Story" placeholder="Tell its story: who are these people, and why do they pay?" dir="auto"
        ${E(e.story??"")} @change=${r("story")}></textarea>
    </div>`}prices({solution:e},t){let r=se(e.summary,t);return ne(r).map(({name:n,label:a,unit:l,scale:i})=>I(l?`${a}, ${l}`:a,H((r.costs[n]??0)*i),{min:0,step:"any"},(d=0)=>this.store.update(oe(r,n,H(d/i)))))}outcome({prepared:e,solution:{summary:t,accepted:r}}){let n=r.length-r.reduce((a,l)=>a+l,0);return p`<div role="status">
      <h3>The plan’s cost</h3>
      <p><span class="total">${re(t.cost.total,e,t)}</span>
        <span class="muted">rejecting ${W(n)} of ${j(r.length,"payment")}</span></p>
    </div>`}};C("ds-editor",Q);var Vt=s=>p`<ds-editor .store=${s}></ds-editor>`;export{Vt as panel,Ut as startBlank};
