import{a as ye,b as ve,d as we}from"./chunk-GVXZW33H.js";import{a as ne,b as ie,c as oe}from"./chunk-KOCC62TS.js";import{a as _}from"./chunk-HZ5EAUVF.js";import{a as xe}from"./chunk-MXWCN3NA.js";import{a as $e,c as ke,f as Se}from"./chunk-PFSO6TNQ.js";import{a as w,b as J,c as Z,d as ee,e as te,f as P}from"./chunk-ZO62GQFW.js";import{a as ce,d as me,e as he,f as fe,g as ue}from"./chunk-47BUWNVC.js";import"./chunk-LRMI4QPS.js";import{a as Te}from"./chunk-RVHWCEV3.js";import{b as Pe}from"./chunk-J3L4A3DT.js";import{a as ge}from"./chunk-CSVWZHDH.js";import{a as V}from"./chunk-R77ZUZMW.js";import{a as Re}from"./chunk-UABQVWVE.js";import"./chunk-G2IM4SJ5.js";import"./chunk-XGOR65VN.js";import{e as $}from"./chunk-T7FOUX4J.js";import{i as H}from"./chunk-UMJG5WVM.js";import{b as v}from"./chunk-B4SQQCU6.js";import"./chunk-52WBI5VM.js";import{a as ae,b as le}from"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import{e as X}from"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{a as L,b as M}from"./chunk-PZKRWSHX.js";import"./chunk-7HCY3HGA.js";import{a as Q}from"./chunk-MT53VACU.js";import{a as D,c as b,d as pe,e as q,f as z,h as F}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as T,d as de,e as I}from"./chunk-QCPZ77K7.js";import{f as be}from"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{e as W,i as re,j as E,m as se,p as C,q as j}from"./chunk-E2MNMILT.js";import{c as S,e as x,h as c,l as f}from"./chunk-GXSQOJDM.js";var Oe=new WeakMap;function R(n){let r=Oe.get(n.traffic.names);return r&&r.topology===n.settings.topology?r.drawn:P(n)}function A(n,r,e){let{settings:t,traffic:s}=n,i=typeof t.topology=="object"?"auto":t.topology,d=[...s.names],l=r.length>0?te(ee(r,e,d.length),d):i;Oe.set(d,{topology:l,drawn:r});let o=r.length>0&&{centre:void 0,clusters:void 0,depth:void 0};return $({settings:t,traffic:{...s,names:d}},{topology:l,...o})}function K(n,r,e={}){let t=$(n,{generator:void 0,parties:void 0,...e});return{...t,traffic:{...t.traffic,names:r}}}function Ae(n,r){return A(K(n,[...n.traffic.names,r]),R(n),P(n))}function Ce({settings:{centre:n,labels:r={}}},e,t){let s=Object.entries(r).filter(([i])=>i!==e);return{centre:n===e?t:n,labels:s.length>0?Object.fromEntries(s):void 0}}function je(n,r,e){let{names:t}=n.traffic,s=K(n,t.with(r,e),Ce(n,t[r],e));return A(s,R(n),P(n))}function De(n,r){let{names:e,from:t,to:s}=n.traffic,i=m=>t[m]===r||s[m]===r,d=[...t.keys()].sort((m,p)=>Number(i(m))-Number(i(p))),l=d.filter(m=>!i(m)).length,o=Ne(we(n,d),l,d.length-l,[]),a=m=>m-+(m>r),g=m=>m.filter(p=>!p.includes(r)).map(([p,k])=>[a(p),a(k)]),{settings:h,traffic:u}=K(o,e.toSpliced(r,1),Ce(n,e[r])),y={settings:h,traffic:{...u,from:u.from.map(a),to:u.to.map(a)}};return A(y,g(R(n)),g(P(n)))}function Ne(n,r,e,t){return ye(n,r,e,t,{keepsIdle:!0})}function N(n,r,e,t){return A(Ne(n,r,e,t),R(n),P(n))}function B(n,r){return r.filter(e=>!n.some(t=>J(t,e)))}var Ue=[["parties","Parties"],["channels","Channels"],["payments","Payments"]],Ve={parties:"Add everyone who takes part. Press a party to rename or remove it.",channels:"Press two parties, or drag from one to the other, to draw a channel.",payments:"Press the payer and then the payee, or drag from one to the other."},We="Ana Ben Cai Dev Eva Fay Gus Hal Ida Jon Kim Leo Mia Ned Oli Pia Quy Raj Sam Tia Uma Vic Wen Xia Yan".split(" "),O=class extends L{constructor(){super(...arguments);this.watches=["plan","status"];this.tool="parties";this.lastAmount=10}static{this.styles=[I,x`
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
    `]}get prepared(){return this.store.wanted}willUpdate(){let{names:e}=this.prepared.traffic;e.length<2&&(this.tool="parties"),e.includes(this.renaming??"")||(this.renaming=void 0),this.paying?.every(t=>e.includes(t))||(this.paying=void 0)}updated(e){if(!(e.has("renaming")&&this.renaming||e.has("paying")&&this.paying))return;let s=this.renderRoot.querySelector("input");s?.focus(),s?.select()}get planned(){let{prepared:e,store:t}=this;if(typeof e.settings.topology=="object")return P(e);let{solution:s,prepared:i}=t.shown,d=o=>e.traffic.names.indexOf(i.traffic.names[o]);return X(s.network).map(([o,a])=>[d(o),d(a)]).filter(o=>!o.includes(-1))}render(){let{prepared:e,tool:t,renaming:s,paying:i,refusal:d}=this,{names:l,amount:o}=e.traffic,a=R(e),g=o.length>0?B(a,this.planned):[],h=[...g,...a].map(p=>{let k=me(this.store.shown,l[p[0]],l[p[1]]);return{ends:p,balances:k,unopened:!a.includes(p)}}),u=p=>this.draw(p),y={parties:{pick:p=>this.renaming=l[p]===s?void 0:l[p]},channels:{join:u,remove:u},payments:{join:([p,k])=>this.paying=[l[p],l[k]]}},m={name:"Parties and channels",pictured:ce(e,h),figures:o.length>0&&h.every(({balances:p})=>p),marked:s===void 0?void 0:l.indexOf(s),paying:i&&[l.indexOf(i[0]),l.indexOf(i[1])],...y[t]};return c`<div class="row tools">
        ${pe("What to draw",Ue,t,p=>this.choose(p))}
        <p class="advice ${d?"reject":"muted"}" role="status">${d??Ve[t]}</p>
      </div>
      <div class="sheet" @keydown=${p=>p.key==="Escape"&&this.closeForm()}>
        ${V(t,ue(this.store,m,t==="parties"?this.nameForm():this.amountForm()))}
      </div>
      <p class="key small muted">
        ${o.length>0&&l.length<=he?"A channel\u2019s figure is what the plan locks in it.":f}
        ${g.length>0?"Dotted channels are filled in for you, so that everyone is joined.":f}
      </p>`}choose(e){[this.tool,this.renaming,this.paying]=[e,void 0,void 0],this.refusal=e!=="parties"&&this.prepared.traffic.names.length<2?"Add two parties first.":void 0}apply(e){this.refusal=void 0,this.store.edit(e)}draw(e){let{prepared:t}=this,s=Z(R(t),e,fe(t));typeof s=="string"?this.refusal=s:this.apply(A(t,s,B([e],this.planned)))}closeForm(){let e=this.prepared.traffic.names.indexOf(this.paying?.[0]??this.renaming??"");this.renderRoot.querySelector("ds-still")?.focusParty(e),this.renaming=this.paying=this.refusal=void 0}nameForm(){let{prepared:e,renaming:t}=this,{names:s}=e.traffic,i=s.indexOf(t??"");if(i<0&&s.length>=w)return c`<p class="muted">The ring is full.</p>`;let d=We.find(a=>!s.includes(a))??"",l=(a,g)=>{let h=String(a.get("name")).trim()||t||d;if(h!==t&&s.includes(h)){this.refusal=`There is already a party named ${h}.`;return}g.reset(),this.closeForm(),this.apply(i<0?Ae(e,h):je(e,i,h))},o=()=>this.apply(De(e,i));return V(t,c`<form>
        <label class="field"><span>${i<0?"A new party":"New name"}</span>
          <input name="name" autocomplete="off" dir="auto" placeholder=${t??d} /></label>
        <div class="row">
          ${z(i<0?"Add party":"Rename",l)}
          ${i<0?f:b(`Remove ${t}, with its payments`,v.trash,o)}
        </div>
      </form>`)}amountForm(){let{prepared:e,paying:t}=this;if(!t)return f;let{names:s,amount:i}=e.traffic,[d,l]=t,[o,a]=t.map(h=>j(e,s.indexOf(h))),g=h=>{let u=Number(h.get("amount"));if(!(u>0)){this.refusal="The amount must be above 0.";return}this.lastAmount=u,this.closeForm(),this.apply(N(e,i.length,0,[{from:d,to:l,amount:E(u,e)}]))};return c`<form>
      <label class="field"><span>${o} pays ${a}</span>
        <input name="amount" type="number" inputmode="decimal" step="any" required value=${this.lastAmount} /></label>
      <div class="row">
        ${z("Add payment",g)}${b("Cancel",v.close,()=>this.closeForm())}
      </div>
    </form>`}};S([T()],O.prototype,"tool",2),S([T()],O.prototype,"renaming",2),S([T()],O.prototype,"paying",2),S([T()],O.prototype,"refusal",2);de("ds-author-board",O);var Ee=200,He=100,qe={decisions:"On these channels, students choose which payments to reject. All start accepted.",channels:"Students draw the channels, and the funds are worked out for them.",live:"Students fund these channels, then meet each payment without knowing the next."};function Le({prepared:n,solution:r},e){let{task:t,prompt:s,acceptsAll:i,keepsChannels:d,refillRate:l}=e,o=n.traffic.names.length>He?n:Re(n,r.network),a=$(o,{exercise:{task:t,prompt:s.trim()||void 0},flips:void 0});return t==="decisions"?a:t==="live"?$(a,{costs:{...n.settings.costs,refill_rate:l}}):$(a,{method:i?"accept-all":"best",...!d&&{topology:"auto"}})}var Me=new WeakMap;function Y({traffic:{names:n,amount:r}},e){return e==="live"?r.length>Ee?`A game has at most ${Ee} payments.`:void 0:e==="decisions"||n.length>=3&&n.length<=w?void 0:`This needs from 3 to ${w} parties.`}var U=class extends ke{static{this.styles=[...$e,x`
      fieldset { display: grid; gap: 6px; margin: 0; padding: 0; border: 0; }
      .task { display: flex; align-items: baseline; gap: 10px; padding: 8px 12px; border: 1px solid var(--ds-line); border-radius: 10px; cursor: pointer; }
      .task:has(:checked) { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .task:has(:disabled) { color: var(--ds-muted); cursor: default; }
      .task b { display: block; }
      .task input { margin: 0; }
      textarea { font: 16px/1.4 var(--ds-serif); resize: vertical; }
      ds-copy-field { --ds-lines: 2; }
      .ways { justify-content: space-between; }
    `]}willUpdate(){if(this.choices)return;let{exercise:r,method:e,costs:t}=this.shown.prepared.settings,s=r?.task==="channels";this.choose({task:r?.task??"decisions",prompt:r?.prompt??"",acceptsAll:!s||e==="accept-all",keepsChannels:!1,refillRate:t?.refill_rate,...Me.get(this.shown.prepared.traffic)})}storeChanged(r){r==="plan"&&this.choices&&this.choose({})}choose(r){this.choices={...this.choices,...r},Me.set(this.shown.prepared.traffic,this.choices),this.link="",this.task.cancel(),!Y(this.shown.prepared,this.choices.task)&&this.writeLink(e=>be("writeLink",[Le(this.shown,this.choices),{}],{signal:e}))}render(){let{choices:r,link:e,store:t}=this,{prepared:s}=this.shown,i=a=>c`<label class="task">
      <input type="radio" name="task" .checked=${a===r.task} ?disabled=${Y(s,a)!==void 0} @change=${()=>this.choose({task:a})} />
      <span><b>${_[a].name}</b> <span class="muted">${Y(s,a)??qe[a]}</span></span>
    </label>`,d=a=>this.choose({prompt:a.target.value}),l=Te(e.length),o=()=>this.leave($(s,{exercise:void 0}));return c`<div class="stack">
      <fieldset aria-label="Task">${Object.keys(_).map(i)}</fieldset>
      ${this.options()}
      <label class="field"><span>Question</span>
        <textarea rows="2" dir="auto" placeholder=${_[r.task].question} .value=${r.prompt} @input=${d}></textarea></label>
      ${xe("Link for the class","The answer is hidden, not secret: whoever has the link can have it solved.",e)}
      ${l?c`<p class="notice" role="alert">${l}</p>`:f}
      ${this.failureNotice()} ${Se(Pe(t)??"")}
      <div class="row ways">
        <button ?disabled=${!e} @click=${()=>this.leave(Le(this.shown,r))}>See it as a student</button>
        ${s.settings.exercise?c`<button class="link" @click=${o}>Make it a plain scenario</button>`:f}
      </div>
    </div>`}options(){let{task:r,acceptsAll:e,keepsChannels:t,refillRate:s}=this.choices;return r==="decisions"?f:r==="live"?F("Refilling a channel, per unit",s,{min:0,step:"any",placeholder:"No refills"},d=>this.choose({refillRate:d})):c`<div>
      ${q("Accept every payment (or else the solver decides)",e,i=>this.choose({acceptsAll:i}))}
      ${q("Start from these channels (or else from none)",t,i=>this.choose({keepsChannels:i}))}
    </div>`}leave(r){this.store.closeDialog(),this.store.load(r,{playing:!1})}};S([T()],U.prototype,"choices",2);var ze=M("ds-exercise-form",U);function Fe(n){n.openDialog({title:"Set an exercise",content:ze(n)})}var Ke=60,Ie=x`
  ol { padding: 0; list-style: none; }
  li { display: flex; align-items: center; gap: 0 4px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
  li .index { min-width: 2ch; margin-right: 4px; color: var(--ds-muted); text-align: right; }
  li .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  li input { width: 78px; text-align: right; }
  li button.icon { color: var(--ds-muted); }
`;function _e(n,r){let{traffic:e}=r,{length:t}=e.amount;if(t===0)return c`<p class="muted">None yet. They are paid in the order that you enter them.</p>`;let s=o=>()=>n.edit(o(n.wanted??r)),i=n.hasPaymentsOf(r)?n.shown?.solution.accepted:void 0,d=o=>{let a=o+1,g=({target:y})=>{let m=y;if(m.setCustomValidity(m.valueAsNumber>0?"":"The amount must be above 0."),!m.reportValidity())return;let p={...ge(e,o),amount:E(m.valueAsNumber,r)};s(k=>N(k,o,1,[p]))()},h=s(y=>ve(y,o,o-1)),u=s(y=>N(y,o,1,[]));return c`<li>
      <span class="index">${a}</span>
      <span class="who">${j(r,e.from[o])} pays ${j(r,e.to[o])}
        ${i?.[o]===0?c`<span class="small reject">rejected</span>`:f}</span>
      <input type="number" step="any" aria-label="Amount of payment ${a}" @change=${g}
        ${D(String(e.amount[o]/re(r).scale))} />
      ${b(`Move payment ${a} earlier`,v.up,h,o>0)}
      ${b(`Delete payment ${a}`,v.trash,u)}
    </li>`},l=Math.max(0,t-Ke);return c`${l>0?c`<p class="small muted">The playground’s Payments tab has the ${C(l,"earlier one")}.</p>`:f}
    <ol>${Array.from({length:t-l},(o,a)=>d(l+a))}</ol>`}var Be={topology:"auto",costs:{channel:5,capital:1,fee_rate:.6,fee_base:0}};async function Jt(n){await n.load(Be,{playing:!1,layout:{view:"playground",guide:void 0,mode:le}})}var G=class extends L{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[I,Ie,x`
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
    `]}render(){let{store:e}=this,{shown:t,wanted:s}=e;if(!t||!s)return f;let{names:i,amount:d}=s.traffic,l=c`<p class="notice">Up to ${w} parties can be drawn here, and this scenario has
      ${W(i.length)}. Its channels and payments can be changed in the playground.</p>`;return c`<div class="stack main">
        ${this.words(s)}
        ${i.length>w?l:c`<ds-author-board .store=${e}></ds-author-board>`}
      </div>
      <div class="stack side">
        <section><h3>Payments</h3><div class="list"><div>${i.length>w?C(d.length,"payment"):_e(e,s)}</div></div></section>
        <section><h3>Prices</h3><div class="prices">${this.prices(t,s)}</div></section>
        ${t.accepted.length>0?this.outcome(t):f}
        <div class="row ways">
          <button ?disabled=${d.length===0} @click=${()=>Fe(e)}>
            ${s.settings.exercise?"Change the exercise":"Set as an exercise"}</button>
          <button class="primary" @click=${()=>e.arrange({mode:ae})}>Done</button>
        </div>
      </div>`}words({settings:e}){let{store:t}=this,s=i=>d=>t.update({[i]:d.target.value.trim()||void 0});return c`<div>
      <div class="top">
        <input class="title" aria-label="Title" placeholder="Give it a title" dir="auto" ${D(e.title??"")} @change=${s("title")} />
        ${b("Undo",v.undo,()=>t.undo(),t.canUndo)}
        ${b("Redo",v.redo,()=>t.redo(),t.canRedo)}
      </div>
      <textarea class="story" rows="2" aria-label="Story" placeholder="Tell its story: who are these people, and why do they pay?" dir="auto"
        ${D(e.story??"")} @change=${s("story")}></textarea>
    </div>`}prices({solution:e},t){let s=ne(e.summary,t);return ie(s).map(({name:i,label:d,unit:l,scale:o})=>F(l?`${d}, ${l}`:d,H((s.costs[i]??0)*o),{min:0,step:"any"},(a=0)=>this.store.update(oe(s,i,H(a/o)))))}outcome({prepared:e,solution:{summary:t,accepted:s}}){let i=s.length-Q(s);return c`<div role="status">
      <h3>The plan’s cost</h3>
      <p><span class="total">${se(t.cost.total,e,t)}</span>
        <span class="muted">rejecting ${W(i)} of ${C(s.length,"payment")}</span></p>
    </div>`}},Zt=M("ds-editor",G);export{Zt as panel,Jt as startBlank};
