import{a as Re,b as De,d as Oe}from"./chunk-PA5DP3SC.js";import{a as Ce}from"./chunk-QBDH6COH.js";import{a as $,b as O,e as he,f as fe,g as A,h as xe,k as ke,l as Pe,n as $e}from"./chunk-JAI6TWWJ.js";import{a as ie,b as Me}from"./chunk-WFD7JLTE.js";import"./chunk-4NDSFV6Z.js";import{a as Fe}from"./chunk-FGJ72Z44.js";import{a as je,c as Ne,f as Ee}from"./chunk-NPXHJVDZ.js";import{a as Ie}from"./chunk-RVHWCEV3.js";import{c as M}from"./chunk-BV4FLDSY.js";import{a as W}from"./chunk-YJNZBWFQ.js";import{Aa as x,Ba as ve,C as N,Cb as Le,D as C,Da as we,Ea as X,Fa as J,Ha as B,Ja as b,Ka as be,L as oe,La as Z,Ma as V,Oa as ee,P as z,Q as E,Qa as te,T as ue,W as _,X as F,c as k,d as T,e as d,fa as S,g as h,ha as K,ia as ge,ja as Y,k as P,ka as re,la as ye,q,r as w,s as j,sa as U,ta as Q,tb as se,ub as Se,vb as Te,wb as Ae,y as me}from"./chunk-JNKUXR52.js";function _e(s,r,e,t){return s.map(n=>{let[o,i]=n.balances??[0,0],l=O(n.ends,r)||t&&o+i===0;return{ends:n.ends,balances:l?e:[S(o),S(i)]}})}function Ue(s,{ends:r,balances:e},t,n){let o=l=>d`<label class="field"><span>${F(s,r[l])} holds</span>
    <input name=${l} type="number" inputmode="decimal" min="0" step="any" required value=${S((e?.[l]??0)/z(s).scale)} /></label>`,i=l=>{let[a,p]=["0","1"].map(c=>E(Number(l.get(c)),s));t([a,p])};return d`<form>${o(0)}${o(1)}
    <div class="row">${V("Set balances",i)}${b("Cancel",w.close,n)}</div>
  </form>`}var Be=new WeakMap;function L(s){let r=Be.get(s.traffic.names);if(r&&r.topology===s.settings.topology)return r.drawn;let e=N(s.settings)?.channels??[];return A(s).map((t,n)=>{let o=e[n];return{ends:t,balances:o.length===4?[o[2],o[3]]:void 0}})}function tt(s,r,e){return s[0].balances?{channels:s.map(({ends:[t,n],balances:o=[0,0]})=>[e[t],e[n],...o])}:fe(he(s.map(({ends:t})=>t),r,e.length),e)}function R(s,r,e){let{settings:t,traffic:n}=s,o=[...n.names],i=r.length>0?tt(r,e,o):N(t)?"auto":t.topology;Be.set(o,{topology:i,drawn:r});let l=r.length>0&&{centre:void 0,clusters:void 0,depth:void 0},a=x({settings:t,traffic:{...n,names:o}},{topology:i,...l});return Q(a)?Se(a,i):a}function Ve(s,r){let e=s.filter(t=>!O(t.ends,r));return e.length<s.length?e:[...s,{ends:r,balances:s.at(-1)?.balances}]}function ae(s,r,e={}){let t=x(s,{generator:void 0,parties:void 0,...e});return{...t,traffic:{...t.traffic,names:r}}}function We(s,r){return R(ae(s,[...s.traffic.names,r]),L(s),A(s))}function He({settings:{centre:s,labels:r={}}},e,t){let n=Object.entries(r).filter(([o])=>o!==e);return{centre:s===e?t:s,labels:n.length>0?Object.fromEntries(n):void 0}}function Ge(s,r,e){let{names:t}=s.traffic,n=ae(s,t.with(r,e),He(s,t[r],e));return R(n,L(s),A(s))}function qe(s,r){let{names:e,from:t,to:n}=s.traffic,o=u=>t[u]===r||n[u]===r,i=[...t.keys()].sort((u,m)=>Number(o(u))-Number(o(m))),l=i.filter(u=>!o(u)).length,a=ze(Oe(s,i),l,i.length-l,[]),p=u=>u-+(u>r),c=u=>u.filter(m=>!m.includes(r)).map(([m,I])=>[p(m),p(I)]),f=L(s).flatMap(({ends:u,balances:m})=>c([u]).map(I=>({ends:I,balances:m}))),{settings:g,traffic:y}=ae(a,e.toSpliced(r,1),He(s,e[r])),v={settings:g,traffic:{...y,from:y.from.map(p),to:y.to.map(p)}};return R(v,f,c(A(s)))}function ze(s,r,e,t){return Re(s,r,e,t,{keepsIdle:!0})}function H(s,r,e,t){return R(ze(s,r,e,t),L(s),A(s))}function le(s,r){return r.filter(e=>!s.some(({ends:t})=>O(t,e)))}var st=[["parties","Parties"],["channels","Channels"],["balances","Balances"],["payments","Payments"]],nt={parties:"Add everyone who takes part. Press a party to rename or remove it.",channels:"Press two parties, or drag from one to the other, to draw a channel. Loops are allowed.",balances:"Press a channel to set what each end starts with. Until you do, the plan chooses.",payments:"Press the payer and then the payee, or drag from one to the other."},ot="Ana Ben Cai Dev Eva Fay Gus Hal Ida Jon Kim Leo Mia Ned Oli Pia Quy Raj Sam Tia Uma Vic Wen Xia Yan".split(" "),rt=Ce(({prepared:s,solution:r})=>r.on_tree||N(s.settings)?s:C(s.settings)?Te(s,r):se(s,r.network)),D=class extends X{constructor(){super(...arguments);this.watches=["plan","status"];this.tool="parties";this.lastAmount=10}static{this.styles=[te,T`
      .tools { gap: 4px 14px; }
      .segmented { flex: 0 1 360px; }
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
    `]}get prepared(){let{shown:e,wanted:t}=this.store;return e&&e.prepared===t?rt(e):t}willUpdate(){let{names:e}=this.prepared.traffic;e.length<2&&(this.tool="parties"),e.includes(this.renaming??"")||(this.renaming=void 0),this.paying?.every(t=>e.includes(t))||(this.paying=void 0)}updated(e){let t=["renaming","paying","funding"].some(i=>e.has(i)&&this[i]),n=this.prepared.traffic.names.length===0&&this.blank!==this.prepared.traffic;if(this.blank=this.prepared.traffic,!t&&!n)return;let o=this.renderRoot.querySelector("input");this.renderRoot.querySelector("ds-still")?.updateComplete.then(()=>{o?.focus(),o?.select()})}get planned(){let{prepared:e,store:t}=this;if(N(e.settings))return A(e);let{solution:n,prepared:o}=t.shown,i=a=>e.traffic.names.indexOf(o.traffic.names[a]);return me(n.network).map(([a,p])=>[i(a),i(p)]).filter(a=>!a.includes(-1))}get channels(){let[e,{names:t,amount:n}]=[L(this.prepared),this.prepared.traffic];return[...n.length>0?le(e,this.planned).map(i=>({ends:i,unopened:!0})):[],...e].map(i=>({...i,balances:i.balances??ke(this.store.shown,t[i.ends[0]],t[i.ends[1]])}))}render(){let{prepared:e,channels:t,tool:n,renaming:o,paying:i,refusal:l}=this,[{names:a,amount:p},c]=[e.traffic,C(e.settings)],f=()=>this.apply(R(e,t.map(({ends:m})=>({ends:m})),[])),g={parties:this.nameForm,channels:()=>h,balances:this.fundsForm,payments:this.amountForm},y=m=>this.draw(m),v={parties:{pick:m=>this.renaming=a[m]===o?void 0:a[m]},channels:{join:y,remove:y},balances:{edit:m=>this.funding=m},payments:{join:([m,I])=>this.paying=[a[m],a[I]]}},u={name:"Parties and channels",pictured:xe(e,t),figures:c?"balances":p.length>0&&t.every(({balances:m})=>m)?"funds":void 0,marked:o===void 0?void 0:a.indexOf(o),paying:i&&[a.indexOf(i[0]),a.indexOf(i[1])],...v[n]};return d`<div class="row tools">
        ${be("What to draw",st,n,m=>this.choose(m))}
        <p class="advice ${l?"reject":"muted"}" role="status">${l??nt[n]}</p>
      </div>
      <div class="sheet" @keydown=${m=>m.key==="Escape"&&this.closeForm()}>
        ${q(n,$e(this.store,u,g[n].call(this)))}
      </div>
      <p class="key small muted">
        ${c?d`Each channel’s balances are given, left end first. ${M("Let the plan choose them",f)}`:h}
        ${!c&&p.length>0&&a.length<=Pe?"A channel\u2019s figure is what the plan locks in it.":h}
        ${t.some(({unopened:m})=>m)?"Dotted channels are filled in for you, so that everyone is joined.":h}
      </p>`}choose(e){[this.tool,this.renaming,this.paying,this.funding]=[e,void 0,void 0,void 0],this.refusal=e!=="parties"&&this.prepared.traffic.names.length<2?"Add two parties first.":void 0}apply(e){this.refusal=void 0,this.store.edit(e)}draw(e){let{prepared:t}=this;this.apply(R(t,Ve(L(t),e),le([{ends:e}],this.planned)))}closeForm(){let e=this.prepared.traffic.names.indexOf(this.paying?.[0]??this.renaming??""),t=this.renderRoot.querySelector("ds-still");this.funding?t?.focusChannel(this.funding):t?.focusParty(e),this.renaming=this.paying=this.funding=this.refusal=void 0}fundsForm(){let{prepared:e,channels:t,funding:n}=this,o=n&&t.find(({ends:l})=>O(l,n));return o?q(n,Ue(e,o,l=>{this.closeForm(),this.apply(R(e,_e(t,o.ends,l,!C(e.settings)),[]))},()=>this.closeForm())):t.length===0?d`<p class="muted">Draw a channel first.</p>`:h}nameForm(){let{prepared:e,renaming:t}=this,{names:n}=e.traffic,o=n.indexOf(t??"");if(o<0&&n.length>=$)return d`<p class="muted">The ring is full.</p>`;let i=ot.find(p=>!n.includes(p))??"",l=(p,c)=>{let f=String(p.get("name")).trim()||t||i;if(f!==t&&n.includes(f)){this.refusal=`There is already a party named ${f}.`;return}c.reset(),this.closeForm(),this.apply(o<0?We(e,f):Ge(e,o,f))},a=()=>this.apply(qe(e,o));return q(t,d`<form>
        <label class="field"><span>${o<0?"A new party":"New name"}</span>
          <input name="name" autocomplete="off" dir="auto" placeholder=${t??i} /></label>
        <div class="row">
          ${V(o<0?"Add party":"Rename",l)}
          ${o<0?h:b(`Remove ${t}, with its payments`,w.trash,a)}
        </div>
      </form>`)}amountForm(){let{prepared:e,paying:t}=this;if(!t)return h;let{names:n,amount:o}=e.traffic,[i,l]=t,[a,p]=t.map(f=>F(e,n.indexOf(f))),c=f=>{let g=Number(f.get("amount"));if(!(g>0)){this.refusal="The amount must be above 0.";return}this.lastAmount=g,this.closeForm(),this.apply(H(e,o.length,0,[{from:i,to:l,amount:E(g,e)}]))};return d`<form>
      <label class="field"><span>${a} pays ${p}</span>
        <input name="amount" type="number" inputmode="decimal" step="any" required value=${this.lastAmount} /></label>
      <div class="row">
        ${V("Add payment",c)}${b("Cancel",w.close,()=>this.closeForm())}
      </div>
    </form>`}};k([P()],D.prototype,"tool",2),k([P()],D.prototype,"renaming",2),k([P()],D.prototype,"paying",2),k([P()],D.prototype,"funding",2),k([P()],D.prototype,"refusal",2);we("ds-author-board",D);var Ke=[.1,.2,.3,.4,.5,.6,.7,.8,.9,1.1,1.3,1.5,1.8,2.2],it=[.1,.2,.35,.5,.75,1,1.5],Ye=.3,at=200;async function lt(s,{prepared:r,solution:{summary:e}},t){let n=K(e,r),o={miss:1/0},[{capital:i},{amount:l}]=[e.costs,r.traffic],a=j(l)/l.length;for(let[p,c]of[...Ke.map(f=>[f,0]),...it.map(f=>[Ke[0],f])]){let f=Number((c*a*i).toPrecision(2)),g=Y({...n,costs:{...n.costs,fee_base:f}},"fee_rate",S(p*i)),y=x(r,g),{accepted:v}=await U(Q(y)?"solveOnLoops":"solve",[y,!1],{signal:t}),u=1-j(v)/v.length;u>0&&u<1&&Math.abs(u-Ye)<o.miss&&(o={miss:Math.abs(u-Ye),patch:g})}if(!o.patch)throw new Error("no price that was tried does. Add a payment that sends some money back, or a much larger one.");await s.update(o.patch)}function ne(s,r,e){let{prepared:t,solution:{accepted:n,summary:o}}=r,[i,l]=[n.length,j(n)];if(!((o.method==="best"||o.method==="exact")&&!o.own_fees&&!C(t.settings))||i<3||i>at||l>0&&l<i)return h;let p=()=>{e.start("Trying prices",c=>lt(s,r,c))};return d`<p class="notice">At these prices the plan ${l>0?"accepts":"rejects"} every payment.
    ${M("Find a price that makes it choose",p)}</p>${e.status()}`}var Qe=200,pt=100,ct={decisions:"On these channels, students choose which payments to reject. All start accepted.",channels:"Students draw the channels, and the funds are worked out for them.",live:"Students fund these channels, then meet each payment without knowing the next."},dt="On these balances, students route or reject each payment without knowing the next.";function pe({prepared:s,solution:r},e){let{task:t,prompt:n,acceptsAll:o,keepsChannels:i,splits:l,refillRate:a}=e,p=r.on_tree?s.traffic.names.length<=pt:s.settings.topology==="mesh",c=t==="live"&&!r.on_tree&&!l?"single":void 0,f={task:t,prompt:n.trim()||void 0,routing:c},g=x(p?se(s,r.network):s,{exercise:f,flips:void 0});return t==="decisions"?g:t==="live"?x(g,{costs:{...s.settings.costs,refill_rate:a}}):x(g,{method:o?"accept-all":"best",...!(i&&r.on_tree)&&{topology:"auto"}})}var Xe=new WeakMap;function ce({traffic:{names:s,amount:r}},e){return e==="live"?r.length>Qe?`A game has at most ${Qe} payments.`:void 0:e==="decisions"||s.length>=3&&s.length<=$?void 0:`This needs from 3 to ${$} parties.`}var G=class extends Ne{constructor(){super(...arguments);this.isSolved=!1;this.checking=new W(this);this.mixing=new W(this)}static{this.styles=[...je,T`
      fieldset { display: grid; gap: 6px; margin: 0; padding: 0; border: 0; }
      .task { display: flex; align-items: baseline; gap: 10px; padding: 8px 12px; border: 1px solid var(--ds-line); border-radius: 10px; cursor: pointer; }
      .task:has(:checked) { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .task:has(:disabled) { color: var(--ds-muted); cursor: default; }
      .task b { display: block; }
      .task input { margin: 0; }
      textarea { font: 16px/1.4 var(--ds-serif); resize: vertical; }
      ds-copy-field { --ds-lines: 2; }
      .ways { justify-content: space-between; }
    `]}willUpdate(){if(this.choices)return;let{exercise:e,method:t,costs:n}=this.shown.prepared.settings,o=e?.task==="channels";this.choose({task:e?.task??"decisions",prompt:e?.prompt??"",acceptsAll:!o||t==="accept-all",keepsChannels:!1,splits:e?.routing!=="single",refillRate:n?.refill_rate,...Xe.get(this.shown.prepared.traffic)})}storeChanged(e){e==="plan"&&this.choices&&this.choose({})}choose(e){this.choices={...this.choices,...e},Xe.set(this.shown.prepared.traffic,this.choices),this.link="",this.task.cancel(),this.checkStart(),!ce(this.shown.prepared,this.choices.task)&&this.writeLink(t=>U("writeLink",[pe(this.shown,this.choices),{}],{signal:t}))}checkStart(){let[{shown:e,choices:t},{task:n,acceptsAll:o,keepsChannels:i}]=[this,this.choices];this.checking.follow([e,n,o,i],"",async l=>{this.isSolved=!1,(n==="decisions"||n==="channels"&&i)&&(this.isSolved=(await U("checkAnswer",[pe(e,t),void 0],{signal:l})).excess<=0)})}render(){let{choices:e,link:t,store:n}=this,{prepared:o}=this.shown,i=c=>d`<label class="task">
      <input type="radio" name="task" .checked=${c===e.task} ?disabled=${ce(o,c)!==void 0} @change=${()=>this.choose({task:c})} />
      <span><b>${ie[c].name}</b> <span class="muted">${ce(o,c)??(c==="live"&&C(o.settings)?dt:ct[c])}</span></span>
    </label>`,l=c=>this.choose({prompt:c.target.value}),a=Ie(t.length),p=()=>this.leave(x(o,{exercise:void 0}));return d`<div class="stack">
      <fieldset aria-label="Task">${Object.keys(ie).map(i)}</fieldset>
      ${this.options()}
      ${this.isSolved?d`<p class="notice error" role="alert">This is already solved: the answer that students start from is the best found.</p>`:h}
      ${e.task==="decisions"?ne(n,this.shown,this.mixing):h}
      <label class="field"><span>Question</span>
        <textarea rows="2" dir="auto" placeholder=${Me(e.task,o.settings)} .value=${e.prompt} @input=${l}></textarea></label>
      ${Fe("Link for the class","The answer is hidden, not secret: whoever has the link can have it solved. \u201CMark answers\u201D, in the menu, takes the links that they hand in.",t)}
      ${a?d`<p class="notice" role="alert">${a}</p>`:h}
      ${this.failureNotice()} ${Ee(Le(n)??"")}
      <div class="row ways">
        <button ?disabled=${!t} @click=${()=>this.leave(pe(this.shown,e))}>See it as a student</button>
        ${o.settings.exercise?d`<button class="link" @click=${p}>Make it a plain scenario</button>`:h}
      </div>
    </div>`}options(){let{task:e,acceptsAll:t,keepsChannels:n,splits:o,refillRate:i}=this.choices,{on_tree:l}=this.shown.solution;if(e==="decisions")return h;if(e==="live"){let[a,p]=l?["Refilling a channel","No refills"]:["Rebalancing round a loop","Free"];return d`${l?h:Z("A payment may be split over routes",o,c=>this.choose({splits:c}))}
        ${ee(`${a}, per unit`,i,{min:0,step:"any",placeholder:p},c=>this.choose({refillRate:c}))}`}return d`<div>
      ${Z("Accept every payment (or else the solver decides)",t,a=>this.choose({acceptsAll:a}))}
      ${l?Z("Start from these channels (or else from none)",n,a=>this.choose({keepsChannels:a})):h}
    </div>`}leave(e){this.store.closeDialog(),this.store.load(e,{playing:!1})}};k([P()],G.prototype,"choices",2),k([P()],G.prototype,"isSolved",2);var mt=J("ds-exercise-form",G);function Je(s){s.openDialog({title:"Set an exercise",content:mt(s)})}var ht=60,Ze=T`
  ol { padding: 0; list-style: none; }
  li { display: flex; align-items: center; gap: 0 4px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
  li .index { min-width: 2ch; margin-right: 4px; color: var(--ds-muted); text-align: right; }
  li .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  li input { width: 78px; text-align: right; }
  li button.icon { color: var(--ds-muted); }
`;function et(s,r){let{traffic:e}=r,{length:t}=e.amount;if(t===0)return d`<p class="muted">None yet. They are paid in the order that you enter them.</p>`;let n=a=>()=>s.edit(a(s.wanted??r)),o=s.hasPaymentsOf(r)?s.shown?.solution.accepted:void 0,i=a=>{let p=a+1,c=({target:y})=>{let v=y;if(v.setCustomValidity(v.valueAsNumber>0?"":"The amount must be above 0."),!v.reportValidity())return;let u={...Ae(e,a),amount:E(v.valueAsNumber,r)};n(m=>H(m,a,1,[u]))()},f=n(y=>De(y,a,a-1)),g=n(y=>H(y,a,1,[]));return d`<li>
      <span class="index">${p}</span>
      <span class="who">${F(r,e.from[a])} pays ${F(r,e.to[a])}
        ${o?.[a]===0?d`<span class="small reject">rejected</span>`:h}</span>
      <input type="number" step="any" aria-label="Amount of payment ${p}" @change=${c}
        ${B(String(e.amount[a]/z(r).scale))} />
      ${b(`Move payment ${p} earlier`,w.up,f,a>0)}
      ${b(`Delete payment ${p}`,w.trash,g)}
    </li>`},l=Math.max(0,t-ht);return d`${l>0?d`<p class="small muted">The playground’s Payments tab has the ${_(l,"earlier one")}.</p>`:h}
    <ol>${Array.from({length:t-l},(a,p)=>i(l+p))}</ol>`}var ft={topology:"auto",costs:{channel:5,capital:1,fee_rate:.6,fee_base:0}};async function Xs(s){await s.load(ft,{playing:!1,layout:{view:"playground",guide:void 0,mode:ye}})}function ut(s){let{title:r,story:e}=s.wanted?.settings??{};s.load({...ve,title:r,story:e},{layout:{mode:re,generating:!0}})}var de=class extends X{constructor(){super(...arguments);this.watches=["plan","status"];this.mixing=new W(this)}static{this.styles=[te,Ze,T`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px var(--ds-gutter); align-items: start; }
      .top { display: flex; align-items: center; }
      .top button { color: var(--ds-muted); }
      .top input.title, textarea.story { width: 100%; padding: 4px 0; border-width: 0 0 1px; border-style: dashed; border-color: var(--ds-faint); border-radius: 0; background: none; }
      .top input.title { font: 600 21px/1.3 var(--ds-serif); }
      textarea.story { display: block; max-height: 160px; font: 16px/1.4 var(--ds-serif); field-sizing: content; resize: none; }
      .main { gap: 10px; }
      .side { gap: 18px; }
      section { display: grid; gap: 6px; }
      .list { display: flex; flex-direction: column-reverse; max-height: 264px; overflow-y: auto; }
      .prices { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      .prices input { width: 100%; }
      .total { font: 600 26px/1.2 var(--ds-serif); }
      .ways button { flex: 1; }
      @container (width >= 900px) {
        :host { grid-template-columns: minmax(0, 1fr) 350px; }
        .side { align-self: stretch; padding: 6px 0 0 var(--ds-gutter); border-left: 1px solid var(--ds-line); }
      }
    `]}render(){let{store:e}=this,{shown:t,wanted:n}=e;if(!t||!n)return h;let{names:o,amount:i}=n.traffic,l=d`<p class="notice">Up to ${$} parties can be drawn here, and this scenario has
      ${oe(o.length)}. Its channels and payments can be changed in the playground.</p>`,a=d`<p class="small muted">Too many to draw? ${M("Generate payments and a network",()=>ut(e))}</p>`;return d`<div class="stack main">
        ${this.words(n)}
        ${o.length>$?l:d`<ds-author-board .store=${e}></ds-author-board>`}
        ${i.length===0&&e.shows("generator")?a:h}
      </div>
      <div class="stack side">
        <section><h3>Payments</h3><div class="list"><div>${o.length>$?_(i.length,"payment"):et(e,n)}</div></div></section>
        <section><h3>Prices</h3><div class="prices">${this.prices(t,n)}</div></section>
        ${t.accepted.length>0?this.outcome(t):h}
        ${ne(e,t,this.mixing)}
        <div class="row ways">
          <button ?disabled=${i.length===0} @click=${()=>Je(e)}>
            ${n.settings.exercise?"Change the exercise":"Set as an exercise"}</button>
          <button class="primary" @click=${()=>e.arrange({mode:re})}>Done</button>
        </div>
      </div>`}words({settings:e}){let{store:t}=this,n=o=>i=>t.update({[o]:i.target.value.trim()||void 0});return d`<div>
      <div class="top">
        <input class="title" aria-label="Title" placeholder="Give it a title" dir="auto" ${B(e.title??"")} @change=${n("title")} />
        ${b("Undo",w.undo,()=>t.undo(),t.canUndo)}
        ${b("Redo",w.redo,()=>t.redo(),t.canRedo)}
      </div>
      <textarea class="story" rows="2" aria-label="Story" placeholder="Tell its story: who are these people, and why do they pay?" dir="auto"
        ${B(e.story??"")} @change=${n("story")}></textarea>
    </div>`}prices({solution:e},t){let n=K(e.summary,t);return ge(n).map(({name:o,label:i,unit:l,scale:a})=>ee(l?`${i}, ${l}`:i,S((n.costs[o]??0)*a),{min:0,step:"any"},(p=0)=>this.store.update(Y(n,o,S(p/a)))))}outcome({prepared:e,solution:{summary:t,accepted:n}}){let o=n.length-j(n);return d`<div role="status">
      <h3>The plan’s cost</h3>
      <p><span class="total">${ue(t.cost.total,e,t)}</span>
        <span class="muted">rejecting ${oe(o)} of ${_(n.length,"payment")}</span></p>
    </div>`}},Js=J("ds-editor",de);export{Js as panel,Xs as startBlank};
