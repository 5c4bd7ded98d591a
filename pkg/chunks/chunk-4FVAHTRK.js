import{b as B,d as R}from"./chunk-R3JXPOWZ.js";import{b as A}from"./chunk-NFXVTHCH.js";import{a as L}from"./chunk-YJNZBWFQ.js";import{Ea as C,Eb as E,Fa as S,L as u,Ma as N,N as v,O as y,Qa as j,R as M,T as x,W as T,X as P,c as b,d as $,e as c,g as w,k,r as g,sa as f}from"./chunk-JNKUXR52.js";function D(e,o){return`the best ${o?"possible":"found"}${e==="live"?" with foresight":""}`}function l(e,o){return M(e,o,t=>v(Number(t.toPrecision(7))))}function q({excess:e,best:o,optimal:t},s,r){let m=D(s,t);return e===0?t?`Right: that is ${m}.`:`That is as good as ${m}.`:`That is ${l(Math.abs(e),r)} ${e>0?"more":"less"} than ${m}, ${l(o,r)}.`}function Y(e,o){let t=r=>P(o,r),s=r=>{let m=l(Math.abs(r),o);return r<0?`That saves ${m}.`:`By itself that ${r>0?`costs ${m} more`:"saves nothing"}, but it pays together with other changes.`};switch(e.kind){case"flip":return`Try ${e.accept?"accepting":"rejecting"} payment ${u(e.payment+1)}. ${s(e.change)}`;case"swap":return`Try ${e.open.map(t).join("\u2013")} in place of ${e.close.map(t).join("\u2013")}. ${s(e.change)}`;case"funds":return`With foresight, ${t(e.party)} would lock ${e.more?"more":"less"} in the channel with ${t(e.peer)}.`;case"move":return`Your funds are right. Think again about payment ${u(e.payment+1)}.`}}function F(e,o){let t=D(e.task,e.optimal),s=e.optimal?"":` No answer can cost less than ${x(e.bound,o,e)}.`,r=e.costs_chosen?", at invented prices":"";return`T${t.slice(1)} costs ${l(e.best,o)}${r}.${s}`}function H({excess:e=0},{best:o},t){if(e===0)return"0";let s=o>0?` (${y(Math.abs(e)/o)})`:"";return`${e>0?"+":"\u2212"}${l(Math.abs(e),t)}${s}`}async function V(e,o){let t=[],s=[];for(let{file:n,read:a}of e)try{let i=await a();t.push(...i.answers.map(p=>({text:p,file:i.answers.length===1?n:void 0}))),s.push(...i.notes.map(p=>n?`In ${n}: ${p}`:p))}catch(i){if(!(i instanceof Error)||i.name!=="InputError")throw i;t.push({text:"",file:n,error:i.message})}let r=await o(t.map(({text:n})=>n)),m=t.map(({file:n,error:a},i)=>({name:n,...r.answers[i],...a&&{error:a}}));return{marks:{...r,answers:m},notes:s}}function z({answers:e,best:o,optimal:t}){let s=e.map(({name:r,cost:m,excess:n,error:a},i)=>[i+1,r,m,n,o,t,a]);return R([["answer","name","cost","excess","best","optimal","error"],...s])}var I=new WeakMap,h=class extends C{constructor(){super(...arguments);this.watches=[];this.task=new L(this)}static{this.styles=[j,$`
      textarea { width: 100%; white-space: pre; resize: vertical; }
      input[type="file"] { max-width: 100%; }
      td { overflow-wrap: anywhere; }
      td:first-child { width: 1%; color: var(--ds-muted); }
      td.number, td:first-child { white-space: nowrap; }
      .summary { justify-content: space-between; }
    `]}render(){let t=r=>I.set(this.store,r.target.value),s=c`<label class="field"><span>The exercise’s own link, as you gave it to the class</span>
      <input name="exercise" required spellcheck="false" autocomplete="off" /></label>`;return c`<form class="stack">
      ${this.store.shown?.prepared.settings.exercise?w:s}
      <label class="field"><span>The class’s links, each after its student’s name if it holds none.</span>
        <textarea name="links" rows="6" spellcheck="false" .value=${I.get(this.store)??""} @input=${t}></textarea></label>
      <div class="row summary">
        <label class="row small muted">Or files <input type="file" name="files" multiple /></label>
        ${N("Mark",r=>this.submit(r))}
      </div>
      ${this.task.status()}
      ${this.marked&&this.task.done?this.table(this.marked):w}
    </form>`}submit(t){let s=t.getAll("files").filter(({name:r})=>r);this.task.start("Marking",async r=>{let m=t.get("exercise"),{prepared:n}=m?await f("openLink",[String(m).trim()],{signal:r}):this.store.shown,a=String(t.get("links")),i=[...a.trim()?[void 0]:[],...s].map(d=>({file:d?.name,read:async()=>f("readClassList",[await E(d??a,r),{}],{signal:r})})),p=await V(i,d=>{if(d.length===0)throw new Error("Paste some links, or choose files.");return f("mark",[n,d],{signal:r})});this.marked={prepared:n,...p}})}table({prepared:t,marks:s,notes:r}){let m=a=>a.cost===void 0?c`<td colspan="2" class="reject">Not marked: ${a.error}</td>`:c`<td class="number">${l(a.cost,t)}</td>
            <td class="number ${(a.excess??0)>0?"":"accept"}">${H(a,s,t)}</td>`,n=s.answers.filter(({excess:a})=>a!==void 0&&a<=0).length;return c`<div class="row summary">
        <p role="status">${F(s,t)} That was reached by ${u(n)} of ${T(s.answers.length,"answer")}.</p>
        <button type="button" @click=${()=>B({prepared:t},"marks.csv",z(s))}>${g.download} Download CSV</button>
      </div>
      ${r.map(a=>c`<p class="small muted">${A(a)}</p>`)}
      <table>
        <thead><tr><th>#</th><th>Name</th><th class="number">Cost</th><th class="number">Above the best</th></tr></thead>
        <tbody>${s.answers.map((a,i)=>c`<tr><td>${i+1}</td><td><bdi>${a.name??"\u2013"}</bdi></td>${m(a)}</tr>`)}</tbody>
      </table>`}};b([k()],h.prototype,"marked",2);var O=S("ds-marking",h);function pe(e){e.openDialog({title:"Mark answers",wide:!0,content:O(e)})}export{D as a,l as b,q as c,Y as d,pe as e};
