import{a as ne,b as ie}from"./chunk-UY5PR2AU.js";import{b as U,d as W,e as G,f as J,g as Y,h as Z}from"./chunk-EQW4KTHG.js";import{a as te}from"./chunk-HZ5EAUVF.js";import{a as Q}from"./chunk-R6W7HLWB.js";import{a as X,b as ee}from"./chunk-YDP2TQXF.js";import"./chunk-RVHWCEV3.js";import{b as se,c as re}from"./chunk-RVXKPDNJ.js";import"./chunk-ZPGXD4GC.js";import"./chunk-EX22SB7O.js";import"./chunk-2GVGEDRG.js";import"./chunk-27JQIBCV.js";import"./chunk-DS3X6NDM.js";import{b as f}from"./chunk-KI6JMB5L.js";import{b as E,d as oe}from"./chunk-Y2X6KXVL.js";import{a as B}from"./chunk-WXY63H2H.js";import"./chunk-GWGKPGJY.js";import"./chunk-ESRPVEJM.js";import"./chunk-B4APGI6U.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import{a as C}from"./chunk-KKHUIO4S.js";import{b as I}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as O,b as v,d as y,e as j}from"./chunk-L4J6OOCQ.js";import{f as R}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as g,f as A,g as V,j as $,l as K,o as L,p as P}from"./chunk-EHWQF2GE.js";import{c as u,e as k,h as o,k as h}from"./chunk-4EBIK6PN.js";function F(n,d){return`the best ${d?"possible":"found"}${n==="live"?" with foresight":""}`}function w(n,d){return $(n,d,e=>A(Number(e.toPrecision(7))))}function ae({excess:n,best:d,optimal:e},t,s){let r=F(t,e);return n===0?e?`Right: that is ${r}.`:`That is as good as ${r}.`:`That is ${w(Math.abs(n),s)} ${n>0?"more":"less"} than ${r}, ${w(d,s)}.`}function de(n,d){let e=s=>P(d,s),t=s=>{let r=w(Math.abs(s),d);return s<0?`That saves ${r}.`:`By itself that ${s>0?`costs ${r} more`:"saves nothing"}, but it pays together with other changes.`};switch(n.kind){case"flip":return`Try ${n.accept?"accepting":"rejecting"} payment ${g(n.payment+1)}. ${t(n.change)}`;case"swap":return`Try ${n.open.map(e).join("\u2013")} in place of ${n.close.map(e).join("\u2013")}. ${t(n.change)}`;case"funds":return`With foresight, ${e(n.party)} would lock ${n.more?"more":"less"} in the channel with ${e(n.peer)}.`;case"move":return`Your funds are right. Think again about payment ${g(n.payment+1)}.`}}function ce(n,d){let e=F(n.task,n.optimal),t=n.optimal?"":` No answer can cost less than ${K(n.bound,d,n)}.`,s=n.costs_chosen?", at invented prices":"";return`T${e.slice(1)} costs ${w(n.best,d)}${s}.${t}`}var le=k`
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 3px 12px; }
  dt::before { content: ""; display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; background: var(--colour); }
  dt.channels { --colour: var(--ds-channels); }
  dt.capacity { --colour: var(--ds-capacity); }
  dt.rejection { --colour: var(--ds-rejection); }
`;function pe({prepared:n,solution:{summary:d}},e,t){let{channel:s,capital:r,fee_rate:i,fee_base:a}=d.costs,p=a>0?` + ${$(a,n)} each`:"",m=[["channels","Opening channels",`${$(s,n)} each`],["capacity","Locking funds",`${g(r)} a unit`],["rejection","Rejecting",d.own_fees?"its own fee":`${g(i)} a unit${p}`]];return o`<dl>${m.slice(0,t?3:2).map(([c,b,x])=>o`<dt class=${c}>${b} <span class="muted">at ${x}</span></dt>
      <dd class="number">${e?w(e[c],n):"\u2013"}</dd>`)}</dl>`}var z=new WeakMap,_=class extends ee{constructor(){super(...arguments);this.link=""}static{this.styles=X}firstUpdated(){this.writeLink()}writeLink(){let{store:e}=this,t={student:z.get(e)?.trim()||void 0,game:e.layout.game};this.link="",this.attempt(async s=>{this.link=`${se(e)??""}#${await re(e,t,s)}`})}render(){let{store:e,link:t}=this,s=i=>{z.set(e,i.target.value),this.writeLink()},r=()=>E(this.shown,"answer.txt",new Blob([`${t}
`],{type:"text/plain"}));return o`<div class="stack">
      <label class="field"><span>Your name</span>
        <input autocomplete="name" maxlength="100" dir="auto" .value=${z.get(e)??""} @input=${s} /></label>
      ${Q("Your answer","Nothing has been sent. Give this link to your lecturer.",t)}
      ${t.length>2e3?o`<p class="notice">Chat apps may cut a link this long. Hand in the file.</p>`:h}
      ${this.failureNotice()}
      <div><button ?disabled=${!t} @click=${r}>${f.download} Save it as a file</button></div>
    </div>`}};u([v()],_.prototype,"link",2);y("ds-hand-in",_);function he(n){n.openDialog({title:"Hand in",content:o`<ds-hand-in .store=${n}></ds-hand-in>`})}function me({excess:n=0},{best:d},e){if(n===0)return"0";let t=d>0?` (${V(Math.abs(n)/d)})`:"";return`${n>0?"+":"\u2212"}${w(Math.abs(n),e)}${t}`}function ue(n,d){return{...n,answers:n.answers.map((e,t)=>({name:d[t],...e}))}}function fe({answers:n,best:d,optimal:e}){let t=n.map(({name:s,cost:r,excess:i,error:a},p)=>[p+1,s,r,i,d,e,a]);return oe([["answer","name","cost","excess","best","optimal","error"],...t])}var ge=new WeakMap,D=class extends C{constructor(){super(...arguments);this.watches=[];this.task=new B(this)}static{this.styles=[j,k`
      textarea { width: 100%; white-space: pre; resize: vertical; }
      input[type="file"] { max-width: 100%; }
      td { overflow-wrap: anywhere; }
      td:first-child { width: 1%; color: var(--ds-muted); }
      td.number, td:first-child { white-space: nowrap; }
      .summary { justify-content: space-between; }
    `]}render(){let e=t=>ge.set(this.store,t.target.value);return o`<form class="stack" @submit=${this.submit}>
      <label class="field"><span>The class’s links, one to a line. A name may stand before each.</span>
        <textarea name="links" rows="6" spellcheck="false" .value=${ge.get(this.store)??""} @input=${e}></textarea></label>
      <div class="row summary">
        <label class="row small muted">Or files <input type="file" name="files" multiple /></label>
        <button class="primary">Mark</button>
      </div>
      ${this.task.status()}
      ${this.marks&&this.task.done?this.table(this.marks):h}
    </form>`}submit(e){e.preventDefault();let t=new FormData(e.target),s=t.getAll("files").filter(({name:i})=>i),{prepared:r}=this.store.shown;this.task.start("Marking",async i=>{let a=String(t.get("links")),p=[];for(let c of[...a.trim()?[void 0]:[],...s]){let b=await R("answersIn",[c?await c.text():a],{signal:i});p.push(...b.map(x=>({text:x,file:b.length===1?c?.name:void 0})))}if(p.length===0)throw new Error("Paste some links, or choose files.");let m=await R("mark",[r,p.map(({text:c})=>c)],{signal:i});this.marks=ue(m,p.map(({file:c})=>c))})}table(e){let t=this.store.shown,{prepared:s}=t,r=a=>a.cost===void 0?o`<td colspan="2" class="reject">Not marked: ${a.error}</td>`:o`<td class="number">${w(a.cost,s)}</td>
            <td class="number ${(a.excess??0)>0?"":"accept"}">${me(a,e,s)}</td>`,i=e.answers.filter(({excess:a})=>a!==void 0&&a<=0).length;return o`<div class="row summary">
        <p role="status">${ce(e,s)} That was reached by ${g(i)} of ${L(e.answers.length,"answer")}.</p>
        <button type="button" @click=${()=>E(t,"marks.csv",fe(e))}>${f.download} Download CSV</button>
      </div>
      <table>
        <thead><tr><th>#</th><th>Name</th><th class="number">Cost</th><th class="number">Above the best</th></tr></thead>
        <tbody>${e.answers.map((a,p)=>o`<tr><td>${p+1}</td><td><bdi>${a.name??"\u2013"}</bdi></td>${r(a)}</tr>`)}</tbody>
      </table>`}};u([v()],D.prototype,"marks",2);y("ds-marking",D);function we(n){n.openDialog({title:"Mark answers",wide:!0,content:o`<ds-marking .store=${n}></ds-marking>`})}var N=50,T=class extends C{constructor(){super(...arguments);this.watches=["plan","step","selection"];this.deciding=!1;this.decided=!1;this.first=0}static{this.styles=[j,k`
      ol { padding: 0; list-style: none; }
      li { display: flex; align-items: center; gap: 6px; padding: 2px 0; border-bottom: 1px solid var(--ds-line); }
      li button.paid { flex: 1; min-width: 0; gap: 8px; padding: 2px 6px; font-weight: 400; text-align: left; white-space: normal; }
      li button.paid[aria-current="true"] { background: var(--ds-highlight); }
      .index { min-width: 2ch; color: var(--ds-muted); text-align: right; }
      .who { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .decision { min-width: 102px; justify-content: start; }
      .hinted .decision { box-shadow: 0 0 0 3px var(--ds-other); }
      .pages { justify-content: space-between; }
    `]}willUpdate(e){e.has("hinted")&&this.hinted!==void 0&&(this.first=this.hinted-this.hinted%N),this.first>=(this.store.shown?.accepted.length??0)&&(this.first=0)}render(){let{store:e,first:t}=this,{shown:s}=e;if(!s)return h;let{prepared:r,accepted:i,solution:a}=s,{from:p,to:m,amount:c}=r.traffic,b=l=>{let q=()=>{e.select({kind:"payment",index:l}),e.flip(l)},[ke,$e,ye]=i[l]?["accept",f.check,"Accepted"]:["reject",f.close,"Rejected"];return o`<button class="decision ${ke}" role="switch" aria-checked=${i[l]===1}
        aria-label="Payment ${l+1} accepted" @click=${q}>${$e} ${ye}</button>`},x=l=>o`<li class=${l===this.hinted?"hinted":""}>
      <button class="quiet paid" aria-current=${l===e.payment} @click=${()=>e.select({kind:"payment",index:l})}>
        <span class="index">${l+1}</span>
        <span class="who">${P(r,p[l])} pays ${P(r,m[l])}
          ${a.summary.own_fees?o`<span class="small muted">fee ${$(a.fees[l],r)}</span>`:h}
          ${this.decided&&!a.accepted[l]?o`<span class="small reject">rejected</span>`:h}</span>
        <b class="number">${$(c[l],r,A)}</b>
      </button>
      ${this.deciding?b(l):h}
    </li>`,M=Math.min(t+N,c.length),H=o`<div class="row pages small muted">
      ${I("Earlier payments",f.left,()=>this.first-=N,t>0)}
      ${g(t+1)} to ${g(M)} of ${g(c.length)}
      ${I("Later payments",f.right,()=>this.first+=N,M<c.length)}
    </div>`;return o`${c.length>N?H:h}
      <ol aria-label="Payments">${Array.from({length:M-t},(l,q)=>x(t+q))}</ol>`}};u([O({type:Boolean})],T.prototype,"deciding",2),u([O({type:Boolean})],T.prototype,"decided",2),u([O({attribute:!1})],T.prototype,"hinted",2),u([v()],T.prototype,"first",2);y("ds-exercise-payments",T);var ve=k`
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
  .whole::part(zoom) { display: none; }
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
`;var Te=12,S=class extends C{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"];this.checking=new B(this)}static{this.styles=[j,ve,le]}get shown(){return this.store.shown}get task(){return this.store.exercise?.task??"decisions"}get channels(){return this.unfinished?.channels??G(this.store.wanted??this.shown.prepared)}get answered(){let{store:e,task:t,shown:s}=this;if(t==="live")return e.layout.game?.moves.length===s.accepted.length;let r=!this.unfinished&&typeof s.prepared.settings.topology=="object";return t==="decisions"||r&&e.status==="ready"}get cost(){if(!(this.task==="live"||!this.answered))return(this.task==="decisions"?this.shown:this.shown.solution).funding.cost}willUpdate(){let{store:e,task:t,feedback:s}=this,{wanted:r,layout:i}=e;this.setAttribute("task",t),e.exercise?.task==="live"&&!i.game&&e.arrange({game:{funds:[],moves:[]}}),this.unfinished?.over!==r&&(this.unfinished=void 0),this.solution?.prepared!==r&&(this.solution=void 0),(s?.prepared!==r||s?.game!==i.game||this.unfinished)&&(this.feedback=void 0)}render(){let{store:e,task:t,shown:s}=this;if(!e.exercise)return h;let{title:r,story:i,method:a}=s.prepared.settings,p=e.shows("title"),m=o`<ds-exercise-payments .store=${e} .deciding=${t==="decisions"}
      .decided=${t==="channels"&&this.answered} .hinted=${this.hintedPayment}></ds-exercise-payments>
      ${pe(s,this.cost,t==="decisions"||a!=="accept-all")}`,c={decisions:()=>this.network(),channels:()=>this.ring(),live:()=>o`<slot></slot>`};return o`<header>
        ${p&&r?o`<h2 dir="auto">${r}</h2>`:h}
        ${p&&i?o`<p class="story" dir="auto">${i}</p>`:h}
        <p class="question" dir="auto">${e.exercise.prompt||te[t].question}</p>
      </header>
      <div>${c[t]()}</div>
      <div class="answer ${t}" ?hidden=${t==="live"&&!this.answered}>${t==="live"?h:m} ${this.checkBar()}</div>
      ${e.shows("new")&&e.shows("header")?this.forLecturers():h}`}get hintedPayment(){let e=this.feedback?.hinted?this.feedback.checked.hint:void 0;return e?.kind==="flip"?e.payment:void 0}network(){let{store:e}=this,{playback:t,payment:s}=e,r=t.playing?"Pause":"Play";return o`<ds-network class=${this.shown.solution.parent.length<=Te?"whole":""} .store=${e}></ds-network>
      <div class="row playing">
        <button class="play" aria-label=${r} title=${r} @click=${()=>t.toggle()}>${t.playing?f.pause:f.play}</button>
        <p>${s===void 0?ne:ie(this.shown,s)}</p>
      </div>`}ring(){let{store:e,shown:t,channels:s,answered:r,refusal:i}=this,{names:a,from:p,to:m}=t.prepared.traffic;if(a.length>24)return o`<p class="notice error">Channels can be drawn among at most ${24} parties.</p>`;let c=e.selection?.kind==="payment"?e.selection.index:void 0,b=l=>this.draw(l),x={labels:Y(t.prepared),channels:s.map(l=>({ends:l,drawn:!0,funds:r?Z(t,a[l[0]],a[l[1]]):void 0})),arrow:c===void 0?void 0:[p[c],m[c]],join:b,remove:b},M=a.length-1-s.length,H=M>0?`Press two parties, or drag from one to the other, to draw a channel. Joining everyone takes ${L(M,"more","more")}.`:`Everyone is joined. ${a.length>J?"A wider channel locks more":"A channel\u2019s figure is what it must lock"}. Remove one to try another.`;return o`<ds-ring .content=${x}></ds-ring>
      <p class="advice ${i?"reject":""}" role="status">${i??H}</p>`}draw(e){let{store:t}=this,s=t.wanted??this.shown.prepared,r=U(this.channels,e,Y(s));if(this.refusal=typeof r=="string"?r:void 0,typeof r=="string")return;let{names:i}=s.traffic;this.solution=void 0,r.length<i.length-1?this.unfinished={over:s,channels:r}:t.update({topology:W(r,i)})}checkBar(){let{store:e,cost:t,answered:s,solution:r,feedback:i}=this,a=o`${r?"Its cost":"Your cost"} <b class="total">${t?w(t.total,this.shown.prepared):"\u2013"}</b>`;return o`<div class="check">
      <div class="row bar">
        <p role="status">${this.task==="live"?"Your game is complete.":a}</p>
        <button class="primary" ?disabled=${!s||r!==void 0} @click=${this.check}>Check</button>
        <button ?disabled=${!s||r!==void 0} @click=${()=>he(e)}>Hand in</button>
      </div>
      ${this.checking.status()}
      <div aria-live="polite">${r?this.aboutSolution(r):i?this.verdict(i):h}</div>
    </div>`}check(){let{task:e}=this,[t,{game:s}]=[this.store.wanted??this.shown.prepared,this.store.layout];this.checking.start("Checking",async r=>{let i=await R("checkAnswer",[t,s],{signal:r});this.feedback={prepared:t,game:s,checked:i};let{cost:a,best:p,optimal:m,excess:c}=i;this.dispatchEvent(new CustomEvent("check",{composed:!0,detail:{task:e,cost:a,best:p,optimal:m,excess:c}}))})}verdict(e){let{checked:t,hinted:s,prepared:r}=e,{hint:i,excess:a}=t,p=o`<button class="link" @click=${()=>this.feedback={...e,hinted:!0}}>Give me a hint</button>`,m=a>0&&this.task!=="live";return o`<div class="feedback notice ${a>0?"":"right"}">
      <p>${ae(t,this.task,r)}</p>
      ${i&&s?o`<p>${de(i,r)}</p>`:h}
      <div class="row" ?hidden=${a<=0||s===!0&&!m}>
        ${i&&!s?p:h}
        ${m?o`<button class="link" @click=${()=>this.showSolution(t)}>Show the solution</button>`:h}
      </div>
    </div>`}showSolution({solution:e,optimal:t}){let{store:s,shown:r}=this;e.task==="channels"&&s.update({topology:e.topology}),e.task==="decisions"&&s.setFlips(e.rejected.map(i=>({payment:i,accept:!1}))),this.solution={prepared:s.wanted,own:r,name:F(this.task,t)}}aboutSolution({own:e,name:t}){let{store:s}=this,r=()=>s.update({exercise:void 0,...this.task==="decisions"&&{method:"best",flips:void 0}});return o`<div class="feedback notice">
      <p>This is ${t}.</p>
      <div class="row">
        <button class="link" @click=${()=>s.restore(e)}>Back to my answer</button>
        ${s.shows("header")?o`<button class="link" @click=${r}>See why, in the playground</button>`:h}
      </div>
    </div>`}forLecturers(){let{store:e}=this;return o`<footer class="row small muted">For lecturers:
      <button class="link" @click=${()=>e.arrange({drawing:!0,game:void 0})}>Copy and change</button>
      <button class="link" @click=${()=>we(e)}>Mark answers</button>
    </footer>`}};u([v()],S.prototype,"feedback",2),u([v()],S.prototype,"unfinished",2),u([v()],S.prototype,"refusal",2),u([v()],S.prototype,"solution",2);y("ds-exercise",S);var Ft=(n,d)=>o`<ds-exercise .store=${n}>${d}</ds-exercise>`;export{Ft as panel};
