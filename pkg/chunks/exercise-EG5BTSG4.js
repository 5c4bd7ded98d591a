import{c as ae}from"./chunk-CY22VVLZ.js";import{a as ie,c as ne}from"./chunk-4UPL5HKY.js";import{b as W,d as G,e as U,f as J,g as z,h as Z}from"./chunk-EQW4KTHG.js";import{a as se}from"./chunk-HZ5EAUVF.js";import{a as X}from"./chunk-R6W7HLWB.js";import{a as ee,b as te}from"./chunk-YDP2TQXF.js";import"./chunk-RVHWCEV3.js";import{b as re,c as oe}from"./chunk-RVXKPDNJ.js";import{b as ce}from"./chunk-EFPHMMIE.js";import{a as de}from"./chunk-JYLAQAKN.js";import"./chunk-NYIBOB2K.js";import"./chunk-K2EBX7C7.js";import"./chunk-TFVCBIT6.js";import"./chunk-BSRJY3TV.js";import{e as Q}from"./chunk-U6KRJTVL.js";import"./chunk-GGE7MUUY.js";import{b as g}from"./chunk-KI6JMB5L.js";import{b as H,d as le}from"./chunk-Y2X6KXVL.js";import{a as _}from"./chunk-WXY63H2H.js";import"./chunk-R6LT6VY7.js";import"./chunk-QQHIJSJJ.js";import"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import{a as P}from"./chunk-KKHUIO4S.js";import{b as Y}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as R,b as w,d as S,e as j}from"./chunk-L4J6OOCQ.js";import{f as A}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as v,f as O,g as V,j as x,l as K,o as F,p as L}from"./chunk-EHWQF2GE.js";import{c as u,e as y,h as a,k as l}from"./chunk-4EBIK6PN.js";function D(o,d){return`the best ${d?"possible":"found"}${o==="live"?" with foresight":""}`}function b(o,d){return x(o,d,e=>O(Number(e.toPrecision(7))))}function pe({excess:o,best:d,optimal:e},t,s){let r=D(t,e);return o===0?e?`Right: that is ${r}.`:`That is as good as ${r}.`:`That is ${b(Math.abs(o),s)} ${o>0?"more":"less"} than ${r}, ${b(d,s)}.`}function he(o,d){let e=s=>L(d,s),t=s=>{let r=b(Math.abs(s),d);return s<0?`That saves ${r}.`:`By itself that ${s>0?`costs ${r} more`:"saves nothing"}, but it pays together with other changes.`};switch(o.kind){case"flip":return`Try ${o.accept?"accepting":"rejecting"} payment ${v(o.payment+1)}. ${t(o.change)}`;case"swap":return`Try ${o.open.map(e).join("\u2013")} in place of ${o.close.map(e).join("\u2013")}. ${t(o.change)}`;case"funds":return`With foresight, ${e(o.party)} would lock ${o.more?"more":"less"} in the channel with ${e(o.peer)}.`;case"move":return`Your funds are right. Think again about payment ${v(o.payment+1)}.`}}function me(o,d){let e=D(o.task,o.optimal),t=o.optimal?"":` No answer can cost less than ${K(o.bound,d,o)}.`,s=o.costs_chosen?", at invented prices":"";return`T${e.slice(1)} costs ${b(o.best,d)}${s}.${t}`}var ue=y`
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 3px 12px; }
  dt::before { content: ""; display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; background: var(--colour); }
  dt.channels { --colour: var(--ds-channels); }
  dt.capacity { --colour: var(--ds-capacity); }
  dt.rejection { --colour: var(--ds-rejection); }
`;function fe({prepared:o,solution:{summary:d}},e,t){let{channel:s,capital:r,fee_rate:i,fee_base:n}=d.costs,c=n>0?` + ${x(n,o)} each`:"",h=[["channels","Opening channels",`${x(s,o)} each`],["capacity","Locking funds",`${d.interest_over==="use"?"most ":""}${v(r)} a unit`],["rejection","Rejecting",d.own_fees?"its own fee":`${v(i)} a unit${c}`]];return a`<dl>${h.slice(0,t?3:2).map(([m,f,C])=>a`<dt class=${m}>${f} <span class="muted">at ${C}</span></dt>
      <dd class="number">${e?b(e[m],o):"\u2013"}</dd>`)}</dl>`}var I=new WeakMap,q=class extends te{constructor(){super(...arguments);this.link=""}static{this.styles=ee}firstUpdated(){this.writeLink()}writeLink(){let{store:e}=this,t={student:I.get(e)?.trim()||void 0,game:e.layout.game};this.link="",this.attempt(async s=>{this.link=`${re(e)??""}#${await oe(e,t,s)}`})}render(){let{store:e,link:t}=this,s=i=>{I.set(e,i.target.value),this.writeLink()},r=()=>H(this.shown,"answer.txt",new Blob([`${t}
`],{type:"text/plain"}));return a`<div class="stack">
      <label class="field"><span>Your name</span>
        <input autocomplete="name" maxlength="100" dir="auto" .value=${I.get(e)??""} @input=${s} /></label>
      ${X("Your answer","Nothing has been sent. Give this link to your lecturer.",t)}
      ${t.length>2e3?a`<p class="notice">Chat apps may cut a link this long. Hand in the file.</p>`:l}
      ${this.failureNotice()}
      <div><button ?disabled=${!t} @click=${r}>${g.download} Save it as a file</button></div>
    </div>`}};u([w()],q.prototype,"link",2);S("ds-hand-in",q);function we(o){o.openDialog({title:"Hand in",content:a`<ds-hand-in .store=${o}></ds-hand-in>`})}function ge({excess:o=0},{best:d},e){if(o===0)return"0";let t=d>0?` (${V(Math.abs(o)/d)})`:"";return`${o>0?"+":"\u2212"}${b(Math.abs(o),e)}${t}`}async function ve(o,d){try{let{answers:e,notes:t}=await o();return{answers:e.map(s=>({text:s,file:e.length===1?d:void 0})),notes:t.map(s=>d?`In ${d}: ${s}`:s)}}catch(e){if(!(e instanceof Error)||e.name!=="InputError")throw e;return{answers:[{text:"",file:d,error:e.message}],notes:[]}}}function be(o,d){let e=(t,{file:s,error:r})=>({name:s,...t,...r&&{error:r}});return{...o,answers:o.answers.map((t,s)=>e(t,d[s]))}}function ke({answers:o,best:d,optimal:e}){let t=o.map(({name:s,cost:r,excess:i,error:n},c)=>[c+1,s,r,i,d,e,n]);return le([["answer","name","cost","excess","best","optimal","error"],...t])}var $e=new WeakMap,E=class extends P{constructor(){super(...arguments);this.watches=[];this.notes=[];this.task=new _(this)}static{this.styles=[j,y`
      textarea { width: 100%; white-space: pre; resize: vertical; }
      input[type="file"] { max-width: 100%; }
      td { overflow-wrap: anywhere; }
      td:first-child { width: 1%; color: var(--ds-muted); }
      td.number, td:first-child { white-space: nowrap; }
      .summary { justify-content: space-between; }
    `]}render(){let e=t=>$e.set(this.store,t.target.value);return a`<form class="stack" @submit=${this.submit}>
      <label class="field"><span>The class’s links, each after its student’s name if it holds none.</span>
        <textarea name="links" rows="6" spellcheck="false" .value=${$e.get(this.store)??""} @input=${e}></textarea></label>
      <div class="row summary">
        <label class="row small muted">Or files <input type="file" name="files" multiple /></label>
        <button class="primary">Mark</button>
      </div>
      ${this.task.status()}
      ${this.marks&&this.task.done?this.table(this.marks):l}
    </form>`}submit(e){e.preventDefault();let t=new FormData(e.target),s=t.getAll("files").filter(({name:i})=>i),{prepared:r}=this.store.shown;this.task.start("Marking",async i=>{let n=String(t.get("links")),[c,h]=[[],[]];for(let f of[...n.trim()?[void 0]:[],...s]){let $=await ve(async()=>A("readClassList",[await de(f??n,i),{}],{signal:i}),f?.name);c.push(...$.answers),h.push(...$.notes.map(ce))}if(c.length===0)throw new Error("Paste some links, or choose files.");let m=await A("mark",[r,c.map(({text:f})=>f)],{signal:i});[this.marks,this.notes]=[be(m,c),h]})}table(e){let t=this.store.shown,{prepared:s}=t,r=n=>n.cost===void 0?a`<td colspan="2" class="reject">Not marked: ${n.error}</td>`:a`<td class="number">${b(n.cost,s)}</td>
            <td class="number ${(n.excess??0)>0?"":"accept"}">${ge(n,e,s)}</td>`,i=e.answers.filter(({excess:n})=>n!==void 0&&n<=0).length;return a`<div class="row summary">
        <p role="status">${me(e,s)} That was reached by ${v(i)} of ${F(e.answers.length,"answer")}.</p>
        <button type="button" @click=${()=>H(t,"marks.csv",ke(e))}>${g.download} Download CSV</button>
      </div>
      ${this.notes.map(n=>a`<p class="small muted">${n}</p>`)}
      <table>
        <thead><tr><th>#</th><th>Name</th><th class="number">Cost</th><th class="number">Above the best</th></tr></thead>
        <tbody>${e.answers.map((n,c)=>a`<tr><td>${c+1}</td><td><bdi>${n.name??"\u2013"}</bdi></td>${r(n)}</tr>`)}</tbody>
      </table>`}};u([w()],E.prototype,"marks",2),u([w()],E.prototype,"notes",2);S("ds-marking",E);function ye(o){o.openDialog({title:"Mark answers",wide:!0,content:a`<ds-marking .store=${o}></ds-marking>`})}var N=50,T=class extends P{constructor(){super(...arguments);this.watches=["plan","step","selection"];this.deciding=!1;this.locked=!1;this.decided=!1;this.first=0}static{this.styles=[j,y`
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
    `]}willUpdate(e){e.has("hinted")&&this.hinted!==void 0&&(this.first=this.hinted-this.hinted%N),this.first>=(this.store.shown?.accepted.length??0)&&(this.first=0)}render(){let{store:e,first:t}=this,{shown:s}=e;if(!s)return l;let{prepared:r,accepted:i,solution:n}=s,{from:c,to:h,amount:m}=r.traffic,f=p=>{let k=()=>{e.select({kind:"payment",index:p}),e.flip(p)},[Te,Ce,Me]=i[p]?["accept",g.check,"Accepted"]:["reject",g.close,"Rejected"];return a`<button class="decision ${Te}" role="switch" aria-checked=${i[p]===1}
        aria-label="Payment ${p+1} accepted" ?disabled=${this.locked} @click=${k}>${Ce} ${Me}</button>`},C=p=>a`<li class=${p===this.hinted?"hinted":""}>
      <button class="quiet paid" aria-current=${p===e.payment} @click=${()=>e.select({kind:"payment",index:p})}>
        <span class="index">${p+1}</span>
        <span class="who">${L(r,c[p])} pays ${L(r,h[p])}
          ${n.summary.own_fees?a`<span class="small muted">fee ${x(n.fees[p],r)}</span>`:l}
          ${this.decided&&!n.accepted[p]?a`<span class="small reject">rejected</span>`:l}</span>
        <b class="number">${x(m[p],r,O)}</b>
      </button>
      ${this.deciding?f(p):l}
    </li>`,$=Math.min(t+N,m.length),B=a`<div class="row pages small muted">
      ${Y("Earlier payments",g.left,()=>this.first-=N,t>0)}
      ${v(t+1)} to ${v($)} of ${v(m.length)}
      ${Y("Later payments",g.right,()=>this.first+=N,$<m.length)}
    </div>`;return a`${m.length>N?B:l}
      <ol aria-label="Payments">${Array.from({length:$-t},(p,k)=>C(t+k))}</ol>`}};u([R({type:Boolean})],T.prototype,"deciding",2),u([R({type:Boolean})],T.prototype,"locked",2),u([R({type:Boolean})],T.prototype,"decided",2),u([R({attribute:!1})],T.prototype,"hinted",2),u([w()],T.prototype,"first",2);S("ds-exercise-payments",T);var xe=y`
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
`;var je=12,M=class extends P{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"];this.checking=new _(this)}static{this.styles=[j,xe,ue]}get viewed(){return this.solution?.store??this.store}get shown(){return this.viewed.shown}get task(){return this.store.exercise?.task??"decisions"}get channels(){return this.unfinished?.channels??U(this.viewed.wanted??this.shown.prepared)}get answered(){let{viewed:e,task:t,shown:s}=this;if(t==="live")return e.layout.game?.moves.length===s.accepted.length;let r=!this.unfinished&&typeof s.prepared.settings.topology=="object";return t==="decisions"||r&&e.status==="ready"}get cost(){if(!(this.task==="live"||!this.answered))return(this.task==="decisions"?this.shown:this.shown.solution).funding.cost}disconnectedCallback(){super.disconnectedCallback(),this.hideSolution()}willUpdate(){let{store:e,task:t,feedback:s}=this,{wanted:r,layout:i}=e;this.setAttribute("task",t),e.exercise?.task==="live"&&!i.game&&e.arrange({game:{funds:[],moves:[]}}),this.unfinished?.over!==r&&(this.unfinished=void 0),this.solution&&this.solution.over!==r&&this.hideSolution(),this.viewed.layout.theme!==i.theme&&this.viewed.arrange({theme:i.theme}),(s?.prepared!==r||s?.game!==i.game||this.unfinished)&&(this.feedback=void 0)}render(){let{store:e,task:t,shown:s}=this;if(!e.exercise)return l;let{title:r,story:i,method:n}=s.prepared.settings,c=e.shows("title"),h=a`<ds-exercise-payments .store=${this.viewed} .locked=${this.solution!==void 0} .deciding=${t==="decisions"}
      .decided=${t==="channels"&&this.answered} .hinted=${this.hintedPayment}></ds-exercise-payments>
      ${fe(s,this.cost,t==="decisions"||n!=="accept-all")}`,m={decisions:()=>this.network(),channels:()=>this.ring(),live:()=>a`<slot></slot>`};return a`<header>
        ${c&&r?a`<h2 dir="auto">${r}</h2>`:l}
        ${c&&i?a`<p class="story" dir="auto">${i}</p>`:l}
        <p class="question" dir="auto">${e.exercise.prompt||se[t].question}</p>
      </header>
      <div>${m[t]()}</div>
      <div class="answer ${t}" ?hidden=${t==="live"&&!this.answered}>${t==="live"?l:h} ${this.checkBar()}</div>
      ${e.shows("new")&&e.shows("header")?this.forLecturers():l}`}get hintedPayment(){let e=this.feedback?.hinted&&!this.solution?this.feedback.checked.hint:void 0;return e?.kind==="flip"?e.payment:void 0}network(){let e=this.viewed,{playback:t,payment:s}=e,r=t.playing?"Pause":"Play";return a`<ds-network class=${this.shown.solution.parent.length<=je?"whole":""} .store=${e}></ds-network>
      <div class="row playing">
        <button class="play" aria-label=${r} title=${r} @click=${()=>t.toggle()}>${t.playing?g.pause:g.play}</button>
        <p>${s===void 0?ie(this.shown):ne(this.shown,s)}</p>
      </div>`}ring(){let{viewed:e,shown:t,channels:s,answered:r,refusal:i,solution:n}=this,{names:c,from:h,to:m}=t.prepared.traffic;if(c.length>24)return a`<p class="notice error">Channels can be drawn among at most ${24} parties.</p>`;let f=e.selection?.kind==="payment"?e.selection.index:void 0,C=k=>this.draw(k),$={labels:z(t.prepared),channels:s.map(k=>({ends:k,drawn:!0,funds:r?Z(t,c[k[0]],c[k[1]]):void 0})),arrow:f===void 0?void 0:[h[f],m[f]],...!n&&{join:C,remove:C}},B=c.length-1-s.length,p=B>0?`Press two parties, or drag from one to the other, to draw a channel. Joining everyone takes ${F(B,"more","more")}.`:`Everyone is joined. ${c.length>J?"A wider channel locks more":"A channel\u2019s figure is what it must lock"}.${n?"":" Remove one to try another."}`;return a`<ds-ring .content=${$}></ds-ring>
      <p class="advice ${i?"reject":""}" role="status">${i??p}</p>`}draw(e){let{store:t}=this,s=t.wanted??this.shown.prepared,r=W(this.channels,e,z(s));if(this.refusal=typeof r=="string"?r:void 0,typeof r=="string")return;let{names:i}=s.traffic;r.length<i.length-1?this.unfinished={over:s,channels:r}:t.update({topology:G(r,i)})}checkBar(){let{store:e,cost:t,answered:s,solution:r,feedback:i}=this,n=a`${r?"Its cost":"Your cost"} <b class="total">${t?b(t.total,this.shown.prepared):"\u2013"}</b>`;return a`<div class="check">
      <div class="row bar">
        <p role="status">${this.task==="live"?"Your game is complete.":n}</p>
        <button class="primary" ?disabled=${!s||r!==void 0} @click=${this.check}>Check</button>
        <button ?disabled=${!s||r!==void 0} @click=${()=>we(e)}>Hand in</button>
      </div>
      ${this.checking.status()}
      <div aria-live="polite">${r?this.aboutSolution(r):i?this.verdict(i):l}</div>
    </div>`}check(){let{task:e}=this,[t,{game:s}]=[this.store.wanted??this.shown.prepared,this.store.layout];this.checking.start("Checking",async r=>{let i=await A("checkAnswer",[t,s],{signal:r});this.feedback={prepared:t,game:s,checked:i};let{cost:n,best:c,optimal:h,excess:m}=i;this.dispatchEvent(new CustomEvent("check",{composed:!0,detail:{task:e,cost:n,best:c,optimal:h,excess:m}}))})}verdict(e){let{checked:t,hinted:s,prepared:r}=e,{hint:i,excess:n}=t,c=a`<button class="link" @click=${()=>this.feedback={...e,hinted:!0}}>Give me a hint</button>`,h=n>0&&this.task!=="live";return a`<div class="feedback notice ${n>0?"":"right"}">
      <p>${pe(t,this.task,r)}</p>
      ${i&&s?a`<p>${he(i,r)}</p>`:l}
      <div class="row" ?hidden=${n<=0||s===!0&&!h}>
        ${i&&!s?c:l}
        ${h?a`<button class="link" @click=${()=>this.showSolution(e)}>Show the solution</button>`:l}
      </div>
    </div>`}showSolution({prepared:e,checked:{solution:t,optimal:s}}){let r=Q(e,{...t.task==="channels"&&{topology:t.topology},...t.task==="decisions"&&{flips:t.rejected.map(i=>({payment:i,accept:!1}))}});this.checking.start("Solving",async i=>{let n=new ae;if(i.addEventListener("abort",()=>n.stop()),!await n.load(r,{layout:{hidden:this.store.layout.hidden}}))throw new Error(n.error);n.subscribe(h=>this.storeChanged(h)),this.store.playback.pause(),[this.solution,this.refusal]=[{store:n,over:e,name:D(this.task,s)},void 0]})}hideSolution(){this.solution?.store.stop(),this.solution=void 0}aboutSolution({name:e}){let{store:t}=this,s=this.task==="decisions"?{method:"best",flips:void 0}:{topology:this.shown.prepared.settings.topology};return a`<div class="feedback notice">
      <p>This is ${e}.</p>
      <div class="row">
        <button class="link" @click=${this.hideSolution}>Back to my answer</button>
        ${t.shows("header")?a`<button class="link" @click=${()=>t.update({exercise:void 0,...s})}>See why, in the playground</button>`:l}
      </div>
    </div>`}forLecturers(){let{store:e}=this;return a`<footer class="row small muted">For lecturers:
      <button class="link" @click=${()=>e.arrange({drawing:!0,game:void 0})}>Copy and change</button>
      <button class="link" @click=${()=>ye(e)}>Mark answers</button>
    </footer>`}};u([w()],M.prototype,"feedback",2),u([w()],M.prototype,"unfinished",2),u([w()],M.prototype,"refusal",2),u([w()],M.prototype,"solution",2);S("ds-exercise",M);var Gt=(o,d)=>a`<ds-exercise .store=${o}>${d}</ds-exercise>`;export{Gt as panel};
