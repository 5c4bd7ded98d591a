import{c as fe}from"./chunk-2XB4AVKB.js";import{a as le}from"./chunk-HZ5EAUVF.js";import{a as ne}from"./chunk-MXWCN3NA.js";import{a as de,c as ce}from"./chunk-PFSO6TNQ.js";import{a as Y,c as U,e as V,f as K}from"./chunk-ZO62GQFW.js";import{a as ee,d as te,e as se,f as re,g as oe}from"./chunk-47BUWNVC.js";import"./chunk-LRMI4QPS.js";import"./chunk-RVHWCEV3.js";import{c as ae}from"./chunk-J3L4A3DT.js";import{b as we}from"./chunk-T7TLUNO2.js";import{a as ge}from"./chunk-5QENE2TU.js";import"./chunk-BNOGW64I.js";import{a as me,d as ue}from"./chunk-NWYESK33.js";import"./chunk-BS36PVU7.js";import"./chunk-UABQVWVE.js";import"./chunk-G2IM4SJ5.js";import"./chunk-XGOR65VN.js";import{e as ie}from"./chunk-T7FOUX4J.js";import"./chunk-UMJG5WVM.js";import{b as f}from"./chunk-B4SQQCU6.js";import{b as H,d as ve}from"./chunk-L5BDVLAM.js";import{b as pe,d as he}from"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import"./chunk-6OLPXTSW.js";import{b as X}from"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{a as C,b as _}from"./chunk-PZKRWSHX.js";import{a as F}from"./chunk-7HCY3HGA.js";import"./chunk-MT53VACU.js";import{c as W,f as Z}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{a as R,b as k,d as O,e as M}from"./chunk-QCPZ77K7.js";import{f as B}from"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{e as g,g as N,h as J,k as b,m as Q,p as A,q as L}from"./chunk-E2MNMILT.js";import{c as u,e as T,h as a,l as p}from"./chunk-GXSQOJDM.js";function D(o,c){return`the best ${c?"possible":"found"}${o==="live"?" with foresight":""}`}function w(o,c){return b(o,c,e=>N(Number(e.toPrecision(7))))}function ke({excess:o,best:c,optimal:e},t,r){let s=D(t,e);return o===0?e?`Right: that is ${s}.`:`That is as good as ${s}.`:`That is ${w(Math.abs(o),r)} ${o>0?"more":"less"} than ${s}, ${w(c,r)}.`}function be(o,c){let e=r=>L(c,r),t=r=>{let s=w(Math.abs(r),c);return r<0?`That saves ${s}.`:`By itself that ${r>0?`costs ${s} more`:"saves nothing"}, but it pays together with other changes.`};switch(o.kind){case"flip":return`Try ${o.accept?"accepting":"rejecting"} payment ${g(o.payment+1)}. ${t(o.change)}`;case"swap":return`Try ${o.open.map(e).join("\u2013")} in place of ${o.close.map(e).join("\u2013")}. ${t(o.change)}`;case"funds":return`With foresight, ${e(o.party)} would lock ${o.more?"more":"less"} in the channel with ${e(o.peer)}.`;case"move":return`Your funds are right. Think again about payment ${g(o.payment+1)}.`}}function $e(o,c){let e=D(o.task,o.optimal),t=o.optimal?"":` No answer can cost less than ${Q(o.bound,c,o)}.`,r=o.costs_chosen?", at invented prices":"";return`T${e.slice(1)} costs ${w(o.best,c)}${r}.${t}`}function ye({prepared:o,solution:{summary:c}},e,t){let{channel:r,capital:s,fee_rate:n,fee_base:d}=c.costs,i=d>0?` + ${b(d,o)} each`:"",l=(v,S)=>a`${v} <span class="muted">at ${S}</span>`,m={channels:l("Opening channels",`${b(r,o)} each`),capacity:l("Locking funds",`${c.interest_over==="use"?"most ":""}${g(s)} a unit`),rejection:t&&l("Rejecting",c.own_fees?"its own fee":`${g(n)} a unit${i}`)};return a`<dl>${he(m,v=>e?w(e[v],o):"\u2013")}</dl>`}var z=new WeakMap,G=class extends ce{static{this.styles=de}firstUpdated(){this.write()}write(){let{store:c}=this,e={student:z.get(c)?.trim()||void 0,game:c.mode.play};this.writeLink(t=>ae(c,e,t))}render(){let{store:c,link:e}=this,t=s=>{z.set(c,s.target.value),this.write()},r=()=>H(this.shown,"answer.txt",new Blob([`${e}
`],{type:"text/plain"}));return a`<div class="stack">
      <label class="field"><span>Your name</span>
        <input autocomplete="name" maxlength="100" dir="auto" .value=${z.get(c)??""} @input=${t} /></label>
      ${ne("Your answer","Nothing has been sent. Give this link to your lecturer.",e)}
      ${e.length>2e3?a`<p class="notice">Chat apps may cut a link this long. Hand in the file.</p>`:p}
      ${this.failureNotice()}
      <div><button ?disabled=${!e} @click=${r}>${f.download} Save it as a file</button></div>
    </div>`}},Ee=_("ds-hand-in",G);function xe(o){o.openDialog({title:"Hand in",content:Ee(o)})}function Se({excess:o=0},{best:c},e){if(o===0)return"0";let t=c>0?` (${J(Math.abs(o)/c)})`:"";return`${o>0?"+":"\u2212"}${w(Math.abs(o),e)}${t}`}async function Te(o,c){let e=[],t=[];for(let{file:n,read:d}of o)try{let i=await d();e.push(...i.answers.map(l=>({text:l,file:i.answers.length===1?n:void 0}))),t.push(...i.notes.map(l=>n?`In ${n}: ${l}`:l))}catch(i){if(!(i instanceof Error)||i.name!=="InputError")throw i;e.push({text:"",file:n,error:i.message})}let r=await c(e.map(({text:n})=>n)),s=e.map(({file:n,error:d},i)=>({name:n,...r.answers[i],...d&&{error:d}}));return{marks:{...r,answers:s},notes:t}}function Ce({answers:o,best:c,optimal:e}){let t=o.map(({name:r,cost:s,excess:n,error:d},i)=>[i+1,r,s,n,c,e,d]);return ve([["answer","name","cost","excess","best","optimal","error"],...t])}var Me=new WeakMap,I=class extends C{constructor(){super(...arguments);this.watches=[];this.task=new F(this)}static{this.styles=[M,T`
      textarea { width: 100%; white-space: pre; resize: vertical; }
      input[type="file"] { max-width: 100%; }
      td { overflow-wrap: anywhere; }
      td:first-child { width: 1%; color: var(--ds-muted); }
      td.number, td:first-child { white-space: nowrap; }
      .summary { justify-content: space-between; }
    `]}render(){let e=t=>Me.set(this.store,t.target.value);return a`<form class="stack">
      <label class="field"><span>The class’s links, each after its student’s name if it holds none.</span>
        <textarea name="links" rows="6" spellcheck="false" .value=${Me.get(this.store)??""} @input=${e}></textarea></label>
      <div class="row summary">
        <label class="row small muted">Or files <input type="file" name="files" multiple /></label>
        ${Z("Mark",t=>this.submit(t))}
      </div>
      ${this.task.status()}
      ${this.marked&&this.task.done?this.table(this.marked.marks,this.marked.notes):p}
    </form>`}submit(e){let t=e.getAll("files").filter(({name:s})=>s),{prepared:r}=this.store.shown;this.task.start("Marking",async s=>{let n=String(e.get("links")),d=[...n.trim()?[void 0]:[],...t].map(i=>({file:i?.name,read:async()=>B("readClassList",[await ge(i??n,s),{}],{signal:s})}));this.marked=await Te(d,i=>{if(i.length===0)throw new Error("Paste some links, or choose files.");return B("mark",[r,i],{signal:s})})})}table(e,t){let r=this.store.shown,{prepared:s}=r,n=i=>i.cost===void 0?a`<td colspan="2" class="reject">Not marked: ${i.error}</td>`:a`<td class="number">${w(i.cost,s)}</td>
            <td class="number ${(i.excess??0)>0?"":"accept"}">${Se(i,e,s)}</td>`,d=e.answers.filter(({excess:i})=>i!==void 0&&i<=0).length;return a`<div class="row summary">
        <p role="status">${$e(e,s)} That was reached by ${g(d)} of ${A(e.answers.length,"answer")}.</p>
        <button type="button" @click=${()=>H(r,"marks.csv",Ce(e))}>${f.download} Download CSV</button>
      </div>
      ${t.map(i=>a`<p class="small muted">${we(i)}</p>`)}
      <table>
        <thead><tr><th>#</th><th>Name</th><th class="number">Cost</th><th class="number">Above the best</th></tr></thead>
        <tbody>${e.answers.map((i,l)=>a`<tr><td>${l+1}</td><td><bdi>${i.name??"\u2013"}</bdi></td>${n(i)}</tr>`)}</tbody>
      </table>`}};u([k()],I.prototype,"marked",2);var Ne=_("ds-marking",I);function Pe(o){o.openDialog({title:"Mark answers",wide:!0,content:Ne(o)})}var E=50,$=class extends C{constructor(){super(...arguments);this.watches=["plan","step","selection"];this.deciding=!1;this.locked=!1;this.decided=!1;this.first=0}static{this.styles=[M,T`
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
    `]}willUpdate(e){e.has("hinted")&&this.hinted!==void 0&&(this.first=this.hinted-this.hinted%E),this.first>=(this.store.shown?.accepted.length??0)&&(this.first=0)}render(){let{store:e,first:t}=this,{shown:r}=e;if(!r)return p;let{prepared:s,accepted:n,solution:d}=r,{from:i,to:l,amount:m}=s.traffic,v=h=>{let j=()=>{e.select({kind:"payment",index:h}),e.flip(h)},[y,Re,Le]=n[h]?["accept",f.check,"Accepted"]:["reject",f.close,"Rejected"];return a`<button class="decision ${y}" role="switch" aria-checked=${n[h]===1}
        aria-label="Payment ${h+1} accepted" ?disabled=${this.locked} @click=${j}>${Re} ${Le}</button>`},S=h=>a`<li class=${h===this.hinted?"hinted":""}>
      <button class="quiet paid" aria-current=${h===e.payment} @click=${()=>e.select({kind:"payment",index:h})}>
        <span class="index">${h+1}</span>
        <span class="who">${L(s,i[h])} pays ${L(s,l[h])}
          ${d.summary.own_fees?a`<span class="small muted">fee ${b(d.fees[h],s)}</span>`:p}
          ${this.decided&&!d.accepted[h]?a`<span class="small reject">rejected</span>`:p}</span>
        <b class="number">${b(m[h],s,N)}</b>
      </button>
      ${this.deciding?v(h):p}
    </li>`,P=Math.min(t+E,m.length),q=a`<div class="row pages small muted">
      ${W("Earlier payments",f.left,()=>this.first-=E,t>0)}
      ${g(t+1)} to ${g(P)} of ${g(m.length)}
      ${W("Later payments",f.right,()=>this.first+=E,P<m.length)}
    </div>`;return a`${m.length>E?q:p}
      <ol aria-label="Payments">${Array.from({length:P-t},(h,j)=>S(t+j))}</ol>`}};u([R({type:Boolean})],$.prototype,"deciding",2),u([R({type:Boolean})],$.prototype,"locked",2),u([R({type:Boolean})],$.prototype,"decided",2),u([R({attribute:!1})],$.prototype,"hinted",2),u([k()],$.prototype,"first",2);O("ds-exercise-payments",$);var je=T`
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
  /* The cost and the verdict stay in sight while the answer changes. */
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
`;var x=class extends C{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"];this.checking=new F(this)}static{this.styles=[M,je,pe]}get viewed(){return this.solution?.store??this.store}get shown(){return this.viewed.shown}get task(){let{mode:e}=this.store;return e.name==="exercise"?e.task:"decisions"}get channels(){return this.unfinished?.channels??K(this.viewed.wanted??this.shown.prepared)}get answered(){let{viewed:e,task:t,shown:r}=this;if(t==="live")return e.mode.play?.moves.length===r.accepted.length;let s=!this.unfinished&&typeof r.prepared.settings.topology=="object";return t==="decisions"||s&&e.status==="ready"}get cost(){if(!(this.task==="live"||!this.answered))return(this.task==="decisions"?this.shown.record:this.shown.solution).cost}disconnectedCallback(){super.disconnectedCallback(),this.hideSolution()}willUpdate(){let{store:e,task:t,feedback:r}=this,{wanted:s,layout:n}=e;this.setAttribute("task",t),this.unfinished?.over!==s&&(this.unfinished=void 0),this.solution&&this.solution.over!==s&&this.hideSolution(),this.viewed.layout.theme!==n.theme&&this.viewed.arrange({theme:n.theme}),(r?.prepared!==s||r?.game!==e.mode.play||this.unfinished)&&(this.feedback=void 0)}render(){let{store:e,task:t,shown:r}=this;if(e.mode.name!=="exercise")return p;let{title:s,story:n,method:d,exercise:i}=r.prepared.settings,l=e.shows("title"),m=a`<ds-exercise-payments .store=${this.viewed} .locked=${this.solution!==void 0} .deciding=${t==="decisions"}
      .decided=${t==="channels"&&this.answered} .hinted=${this.hintedPayment}></ds-exercise-payments>
      ${ye(r,this.cost,t==="decisions"||d!=="accept-all")}`,v={decisions:()=>this.network(),channels:()=>this.ring(),live:()=>a`<slot></slot>`};return a`<header>
        ${l&&s?a`<h2 dir="auto">${s}</h2>`:p}
        ${l&&n?a`<p class="story" dir="auto">${n}</p>`:p}
        <p class="question" dir="auto">${i?.prompt||le[t].question}</p>
      </header>
      <div>${v[t]()}</div>
      <div class="answer ${t}" ?hidden=${t==="live"&&!this.answered}>${t==="live"?p:m} ${this.checkBar()}</div>
      ${e.shows("new")&&e.shows("header")?this.forLecturers():p}`}get hintedPayment(){let e=this.feedback?.hinted&&!this.solution?this.feedback.checked.hint:void 0;return e?.kind==="flip"?e.payment:void 0}network(){let e=this.viewed,{playback:t,payment:r}=e,s=t.playing?"Pause":"Play";return a`<ds-network plain .store=${e}></ds-network>
      <div class="row playing">
        <button class="play" aria-label=${s} title=${s} @click=${()=>t.toggle()}>${t.playing?f.pause:f.play}</button>
        <p>${r===void 0?me(this.shown):ue(this.shown,r)}</p>
      </div>`}ring(){let{viewed:e,shown:t,channels:r,answered:s,refusal:n,solution:d}=this,{names:i,from:l,to:m}=t.prepared.traffic;if(i.length>Y)return a`<p class="notice error">Channels can be drawn among at most ${Y} parties.</p>`;let v=e.selection?.kind==="payment"?e.selection.index:void 0,S=y=>this.draw(y),P=r.map(y=>({ends:y,balances:s?te(t,i[y[0]],i[y[1]]):void 0})),q={name:"Parties and channels",pictured:ee(t.prepared,P),figures:s,paying:v===void 0?void 0:[l[v],m[v]],...!d&&{join:S,remove:S}},h=i.length-1-r.length,j=h>0?`Press two parties, or drag from one to the other, to draw a channel. Joining everyone takes ${A(h,"more","more")}.`:`Everyone is joined. ${i.length>se?"A wider channel locks more":"A channel\u2019s figure is what it must lock"}.${d?"":" Remove one to try another."}`;return a`${oe(e,q)}
      <p class="advice ${n?"reject":""}" role="status">${n??j}</p>`}draw(e){let{store:t}=this,r=t.wanted??this.shown.prepared,s=U(this.channels,e,re(r));if(this.refusal=typeof s=="string"?s:void 0,typeof s=="string")return;let{names:n}=r.traffic;s.length<n.length-1?this.unfinished={over:r,channels:s}:t.update({topology:V(s,n)})}checkBar(){let{store:e,cost:t,answered:r,solution:s,feedback:n}=this,d=a`${s?"Its cost":"Your cost"} <b class="total">${t?w(t.total,this.shown.prepared):"\u2013"}</b>`;return a`<div class="check">
      <div class="row bar">
        <p role="status">${this.task==="live"?"Your game is complete.":d}</p>
        <button class="primary" ?disabled=${!r||s!==void 0} @click=${this.check}>Check</button>
        <button ?disabled=${!r||s!==void 0} @click=${()=>xe(e)}>Hand in</button>
      </div>
      ${this.checking.status()}
      <div aria-live="polite">${s?this.aboutSolution(s):n?this.verdict(n):p}</div>
    </div>`}check(){let{task:e}=this,[t,r]=[this.store.wanted??this.shown.prepared,this.store.mode.play];this.checking.start("Checking",async s=>{let n=await B("checkAnswer",[t,r],{signal:s});this.feedback={prepared:t,game:r,checked:n};let{cost:d,best:i,optimal:l,excess:m}=n;this.dispatchEvent(new CustomEvent("check",{composed:!0,detail:{task:e,cost:d,best:i,optimal:l,excess:m}}))})}verdict(e){let{checked:t,hinted:r,prepared:s}=e,{hint:n,excess:d}=t,i=a`<button class="link" @click=${()=>this.feedback={...e,hinted:!0}}>Give me a hint</button>`,l=d>0&&this.task!=="live";return a`<div class="feedback notice ${d>0?"":"right"}">
      <p>${ke(t,this.task,s)}</p>
      ${n&&r?a`<p>${be(n,s)}</p>`:p}
      <div class="row" ?hidden=${d<=0||r===!0&&!l}>
        ${n&&!r?i:p}
        ${l?a`<button class="link" @click=${()=>this.showSolution(e)}>Show the solution</button>`:p}
      </div>
    </div>`}showSolution({prepared:e,checked:{solution:t,optimal:r}}){let s=ie(e,{...t.task==="channels"&&{topology:t.topology},...t.task==="decisions"&&{flips:t.rejected.map(n=>({payment:n,accept:!1}))}});this.checking.start("Solving",async n=>{let d=new fe;if(n.addEventListener("abort",()=>d.stop()),!await d.load(s,{layout:{hidden:this.store.layout.hidden}}))throw new Error(d.error);d.subscribe(l=>this.storeChanged(l)),this.store.playback.pause(),[this.solution,this.refusal]=[{store:d,over:e,name:D(this.task,r)},void 0]})}hideSolution(){this.solution?.store.stop(),this.solution=void 0}aboutSolution({name:e}){let{store:t}=this,r=this.task==="decisions"?{method:"best",flips:void 0}:{topology:this.shown.prepared.settings.topology};return a`<div class="feedback notice">
      <p>This is ${e}.</p>
      <div class="row">
        <button class="link" @click=${this.hideSolution}>Back to my answer</button>
        ${t.shows("header")?a`<button class="link" @click=${()=>t.update({exercise:void 0,...r})}>See why, in the playground</button>`:p}
      </div>
    </div>`}forLecturers(){let{store:e}=this;return a`<footer class="row small muted">For lecturers:
      <button class="link" @click=${()=>e.arrange({mode:X})}>Copy and change</button>
      <button class="link" @click=${()=>Pe(e)}>Mark answers</button>
    </footer>`}};u([k()],x.prototype,"feedback",2),u([k()],x.prototype,"unfinished",2),u([k()],x.prototype,"refusal",2),u([k()],x.prototype,"solution",2);O("ds-exercise",x);var Zt=(o,c)=>a`<ds-exercise .store=${o}>${c}</ds-exercise>`;export{Zt as panel};
