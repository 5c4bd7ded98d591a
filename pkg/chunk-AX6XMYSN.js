import{c as ye,d as be}from"./chunk-5RJIG7K7.js";import{a as R}from"./chunk-ZGTICYVH.js";import{a as ee,b as te}from"./chunk-TIX5AFBQ.js";import{a as we,b as $e,c as L,d as K}from"./chunk-BLIBKKZ7.js";import{a as C,c as z,d as xe,e as ke}from"./chunk-XW4BHLC5.js";import{b as ve}from"./chunk-BZJFUCAB.js";import{a as Y}from"./chunk-YFYWTTU6.js";import{a as fe}from"./chunk-YIH6W57E.js";import{b as Z,c as b,d as ge}from"./chunk-4T4GBJIE.js";import{e as T}from"./chunk-SUHTYPXY.js";import{a as X}from"./chunk-IDIAFPOD.js";import{c as de}from"./chunk-JYTD2KNC.js";import{j as le}from"./chunk-CE2XY4MM.js";import{g as E}from"./chunk-JYU2U6HD.js";import{a as l,b as ue,d as H,l as w,m as k}from"./chunk-4TAPGD32.js";import{b as Q,d as me,e as he}from"./chunk-S7VJV7FT.js";import{c as U,e as $,h as c,i as x,k as y,n as ce}from"./chunk-N7GCSWTF.js";var tt=$`
  .slider { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; font-weight: 500; }
  .slider input { grid-column: span 2; }
`;function N(e,t,n,o){let s=r=>{e.update({[t]:r,flips:void 0})};return de(n,o,e.wanted?.settings[t],s)}function Se(e,t,n,o,s){if(!e.shown)return y;let r={...e.shown.solution.summary.costs,...e.wanted?.settings.costs},i=({type:p,target:a})=>{let d={costs:{...r,[t]:a.valueAsNumber},flips:void 0};e[p==="input"?"draft":"update"](d)};return c`<label class="slider">${n} <span class="number" aria-hidden="true">${l(r[t])}</span>
    <input type="range" max=${o} step=${s} aria-valuetext=${l(r[t])}
      .value=${le(String(r[t]))} @input=${i} @change=${i} />
  </label>`}function oe(e,t,n){t.select({kind:"payment",index:n}),xe(e,"ds-caption")?.shadowRoot?.querySelector("ds-explainer")?.reveal()}function M(e,t,n){return z(t,o=>oe(o,e,n))}function q(e,t,n){return e.shows("tabs")&&e.shows(n)?z(t,o=>ke(o,e,n)):void 0}var pt=$`
  .bars { display: grid; grid-template-columns: auto minmax(40px, 1fr) auto; align-items: center; gap: 6px 10px; font-size: 12px; }
  figcaption + .bars { margin-top: 4px; }
  .bars > div { display: contents; }
  .bars .track { display: flex; }
  .bars i { height: 11px; forced-color-adjust: none; }
  i.channels { background: var(--ds-channels); }
  i.capacity { background: var(--ds-capacity); }
  i.rejection { background: var(--ds-rejection); }
  i.bound { box-shadow: inset 0 0 0 1px var(--ds-ink); }
  i.reserves { background: var(--ds-other); }
  .swatches { margin-top: 8px; gap: 2px 12px; }
  .swatches i { width: 9px; height: 9px; border-radius: 2px; forced-color-adjust: none; }
  .rules { display: grid; margin: -6px -8px 0; }
  .rules button { display: grid; grid-template-columns: 4.9em 1fr auto; align-items: baseline; gap: 8px; padding: 3px 7px; font-size: 12.5px; font-weight: 400; line-height: 1.3; text-align: left; white-space: normal; }
  .rules button[aria-current="true"] { background: var(--ds-highlight); }
  .rules button:disabled { opacity: 1; color: var(--ds-muted); }
  .rules button:enabled .where { color: var(--ds-accent); text-decoration: underline; text-underline-offset: 2px; }
  .networks { display: grid; grid-template-columns: 1fr 1fr; font-size: 12px; text-align: center; }
  .networks svg { display: block; width: 100%; height: 138px; }
  .networks .picture text { font-size: 19px; fill: var(--ds-muted); }
`,re={channels:"Opening",capacity:"Locking",reserves:"Reserves",rejection:"Rejecting",bound:""};function G(e,{lp_capacity:t,provisioned:n,top_up:o}){return{...e,capacity:t,reserves:n+o-t}}function O(e,t){let n=Object.keys(re).filter(r=>t.some(([,i])=>i[r])),o=t.map(([,r])=>n.reduce((i,p)=>i+(r[p]??0),0)),s=(r=0)=>Y({width:b(r/Math.max(...o))});return c`<figure><figcaption class="small muted">${e}</figcaption><div class="bars">
      ${t.map(([r,i],p)=>c`<div><span>${r}</span>
          <span class="track">${n.map(a=>c`<i class=${a} ${s(i[a])}></i>`)}</span>
          <span class="number">${l(o[p])}</span></div>`)}
    </div>
    <ul class="key swatches">${n.filter(r=>re[r]).map(r=>c`<li><i class=${r}></i>${re[r]}</li>`)}</ul></figure>`}function Ae(e,{complete:t,star:n}){let o=n.channels.map(({a:p})=>p),s=o.toSpliced(Math.ceil(o.length/2),0,n.channels[0].b),r=.7*Math.max(...n.channels.map(({balance_a:p,balance_b:a})=>p+a)),i=(p,{channels:a,funds:d},m)=>c`<div>
    ${be({name:p,packed:e,channels:a,widest:r,places:ye(s,m?a:[])})}
    <p><b>${p}</b></p><p>${w(a.length,"channel")} lock <b>${l(d)}</b></p>
  </div>`;return c`<div class="networks">${i("Every pair joined",t,!1)}${i("Star",n,!0)}</div>`}var Pe=5e3,Te={id:"clusters",heading:"Clusters and the double star",source:"Section 5, Algorithm 2",scenario:{title:"Parties in clusters",topology:"double-star",method:"paper",generator:{seed:1,clusters:5,cluster_size:5,payments:600,crossing:.25,amounts:"uniform"}},start:{playing:!0},idea:c`<p>On a star of <i>p</i> parties, every pair that trades needs a reserve, so the paper’s method can cost
      O(<i>p</i>) times what its LP does.</p>
    <p>But people mostly pay within a <b>cluster</b>. A <b>double star</b> rounds between whole clusters first, then
      inside each. With tight enough clusters, the factor falls to O(√<i>p</i>).</p>`,premise:`the method Paper on a star or double star, with up to ${l(Pe)} payments`,holds:({packed:{settings:e},solution:t,accepted:n})=>t.summary.paper!==void 0&&(e.topology==="star"||e.topology==="double-star")&&n.length<=Pe,async tell(e,t){let n=await je("star",e,t),o=await je("double-star",e,t),{guarantee:s}=await E("checkGuarantee",[e.packed,o.solution.parent,!1],{signal:t}),{transports:r}=o.trace,[i]=e.solution===o.solution?r.toSorted((d,m)=>m.amount-d.amount):[],p="the proof\u2019s conditions",a=w(r.length,"time");return{finding:d=>c`A star needs reserves for <b>${Be(n.trace)}</b>, and a double star for
        <b>${Be(o.trace)}</b>. Between its two rounds it <b>transports</b> reserves to members who are short,
        ${a} in all.
        ${s==="unmet"?c`These clusters fail ${q(d,p,"guarantee")??p}.`:y}
        ${i?M(d,"See a transport",i.via[0][0]):y}`,figure:()=>O("Cost, with every reserve locked",[["Star",n.cost],["Double star",o.cost]])}},controls:e=>N(e,"topology","Channels",[["star","Star"],["double-star","Double star"]])};async function je(e,t,n){let o=ve(t.packed,{topology:e}),r=t.packed.settings.topology===e?t.solution:await E("solve",[o,!1],{signal:n}),{cost:i,paper:p}=r.summary;return{solution:r,trace:await K(o,r,n),cost:G(i,p)}}function Be({steps:e}){return w(new Set(e.map(({pair:t})=>t.toSorted().join())).size,"pair")}var F=6,ne=["Ana","Ben"],W=class extends ce{constructor(){super(...arguments);this.held=[F/2,F/2]}static{this.styles=[he,$`
      :host { display: grid; gap: 10px; padding: 12px; border-radius: 12px; background: var(--ds-wash); }
      .channel { display: grid; grid-template-columns: auto 1fr auto; align-items: center; gap: 8px; }
      .end { min-width: 28px; font-size: 12px; line-height: 1.15; text-align: center; }
      .end b { display: block; font: 600 20px/1.15 var(--ds-serif); }
      .wire {
        --bead: 19px; position: relative; height: 30px; border: solid var(--ds-ink); border-width: 0 3px;
        background: linear-gradient(var(--ds-faint) 0 0) center / 100% 2px no-repeat; forced-color-adjust: none;
      }
      i {
        position: absolute; top: 3px; left: calc(var(--place) * var(--bead) + 1px); width: 18px; height: 24px;
        border-radius: 9px; background: var(--ds-own); transition: left 0.35s ease-in-out, background 0.35s;
      }
      i.far { left: calc(100% - (${F} - var(--place)) * var(--bead)); background: var(--ds-other); }
      .pay { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      p { min-height: 2.9em; }
    `]}render(){let{held:n}=this,o=r=>c`<span class="end ${n[r]?"":"reject"}">${ne[r]} <b>${n[r]}</b></span>`,s=(r,i)=>c`<i class=${i<n[0]?"":"far"} ${Y({"--place":String(i)})}></i>`;return c`<div class="channel">${o(0)}<div class="wire">${Array.from({length:F},s)}</div>${o(1)}</div>
      <div class="pay">
        <button @click=${()=>this.pay(0)}>Ana pays 1 ${X.right}</button>
        <button @click=${()=>this.pay(1)}>${X.left} Ben pays 1</button>
      </div>
      <p role="status">${this.outcome()}</p>`}outcome(){let{held:n,last:o}=this;if(!o)return"Try it: keep paying one way, and see what happens.";let[s,r]=[ne[o.payer],ne[1-o.payer]];return o.accepted?c`<b class="accept">Accepted.</b> ${s} has ${n[o.payer]||"nothing"} left. The channel still holds ${F} in all.`:c`<b class="reject">Rejected.</b> ${s}’s end has run dry. Only a payment from ${r} can refill it.`}pay(n){let o=this.held[n]>0;o&&(this.held=this.held.map((s,r)=>s+(r===n?-1:1))),this.last={payer:n,accepted:o}}};U([Q()],W.prototype,"held",2),U([Q()],W.prototype,"last",2);me("ds-beads",W);var Le={id:"dry",heading:"One channel runs dry",source:"Section 2",scenario:{title:"Ana and Ben\u2019s day",topology:{root:"Ben",channels:[["Ana","Ben"]]},method:"exact",costs:{channel:0,capital:1,fee_rate:.5,fee_base:2},transactions:R(`Ana Ben 40, Ben Ana 10, Ana Ben 30, Ana Ben 24, Ben Ana 35, Ben Ana 25, Ana Ben 45, Ana Ben 15, Ben Ana 40,
       Ana Ben 20`)},start:{playing:!0,loop:[0,10]},tab:"channels",idea:c`<p>Paying on a blockchain is slow. So two people lock some money in a <b>channel</b>, once, and then pay
      each other by sliding it to and fro, like beads on a wire.</p>
    <ds-beads></ds-beads>`,premise:"two parties who pay each other",holds:({packed:e,accepted:t})=>e.traffic.names.length===2&&t.length>0,tell(e){let{packed:t,solution:n,accepted:o}=e,s=n.parent[0]===0?1:0,r=[0,1].map(a=>k(t,a)).join(" and "),i=t.traffic.amount.reduce((a,d,m)=>a+d*o[m],0),{capacity:p}=ee(e,s);return{finding:a=>c`${r} lock <b>${l(p)}</b>, and with that they
        pay each other <b>${l(i)}</b>. ${He(a,e,s)}`}},controls:e=>N(e,"method","What to lock",[["exact","The cheapest plan"],["accept-all","Never run dry"]])};function He(e,t,n){let{packed:o,accepted:s}=t,r=s.indexOf(0);if(r<0)return"That is enough for every one of them.";let[i,p]=[o.traffic.from[r],o.traffic.amount[r]],a=ee(t,n),d=i===n?te(a,r):a.capacity-te(a,r),m=M(e,`payment ${C(r)}`,r);return c`At ${m}, ${k(o,i)} holds ${d>0?l(d):"nothing"} and wants to pay
    ${l(p)}, ${d<p*(1-1e-9)?"so":"yet"} it is rejected.`}var Ce={id:"price",heading:"What the guarantee costs in practice",source:"Section 4.2",scenario:{title:"Parties on a star",topology:"star",method:"paper",generator:{seed:1,clusters:1,cluster_size:9,payments:120,crossing:0}},start:{playing:!0},idea:c`<p>A guarantee must hold for the worst payments there could be, so it pays for reserves that ordinary ones
      may never touch. To see how much, compare with a <b>lower bound</b>: a cost that no plan on these channels can beat.</p>`,premise:"a finished plan on a star, where locking and rejecting both have a cost",holds:({solution:{parent:e,rivals:t,summary:n}})=>fe(e).hubs.length===1&&n.bounds.this_topology>0&&t.some(({paper:o})=>o&&o.lp_capacity>0),tell(e){let[{cost:t,paper:n},o]=[L(e,"paper"),L(e,"best").cost],s=n,[r,i]=[e.solution.parent.length,e.solution.summary.bounds.this_topology],p=a=>T(a/i);return{finding:a=>c`With ${l(r)} parties, the paper’s method may lock up to
        ${T($e(r))} what its LP does. It locks
        ${T((s.provisioned+s.top_up)/s.lp_capacity)}, and so costs
        <b>${p(we(t,s))}</b> the bound. Replayed with only the funds they use, the same decisions cost
        <b>${p(t.total)}</b>. Best, a search with no such guarantee, reaches <b>${p(o.total)}</b>.
        ${a.shows("header")&&a.shows("experiment")?z("See this for more parties",()=>a.arrange({view:"experiment"})):y}`,figure:()=>O("Cost",[["Paper, with reserves",G(t,s)],["Paper, replayed",t],["Best",o],["Lower bound",{bound:i}]])}},controls:e=>N(e,"method","Plan shown",[["paper","Show Paper"],["best","Show Best"]])};var Re={id:"reject",heading:"Rejecting can pay",source:"Section 2",scenario:{title:"Four friends",topology:"star",centre:"Dev",method:"exact",costs:{channel:0,capital:1,fee_rate:.6,fee_base:2},transactions:R(`Ana Ben 20, Ben Cai 20, Cai Ana 20, Ben Ana 15, Ana Cai 150, Ana Ben 25, Cai Dev 10, Ben Cai 25, Cai Ana 15,
       Dev Ana 10, Ana Ben 20, Ben Cai 20, Cai Ana 20, Ana Dev 15`)},start:{playing:!0,loop:[0,14]},idea:c`<p>People who share no channel pay through others, and then every channel on the way needs the funds.</p>
    <p>Locked money has a cost, since it can do nothing else. Rejecting a payment has one too: a lost fee. A <b>plan</b>
      knows the payments to come, and weighs the two.</p>`,premise:"a finished plan for some payments",holds:({solution:e,accepted:t})=>e.rivals.length>0&&t.length>0,tell(e){let[t,n]=[L(e,"accept-all").cost,L(e,"reject-all").cost];return{finding:o=>c`Accepting everything costs <b>${l(t.total)}</b>. ${Ke(o,e,t)}`,figure:()=>O("Cost",[["Accept all",t],["This plan",e.funding.cost],["Reject all",n]])}},controls:e=>Se(e,"fee_rate","Fee lost on each unit rejected",2.4,.05)};function Ke(e,{packed:t,accepted:n,funding:{cost:o}},s){let{amount:r}=t.traffic,i=[...n.keys()].filter(A=>!n[A]);if(i.length===0)return"That is just what this plan does.";let p=i.reduce((A,_)=>r[_]>r[A]?_:A),a=k(t,t.traffic.from[p],14),d=M(e,`${a}\u2019s ${l(r[p])}`,p),m=i.length===1?"only":`${l(i.length)} payments, among them`,[v,f]=[s.capacity-o.capacity,s.total-o.total],S=s.total>0?H(Math.abs(f)/s.total):l(-f),g=Math.abs(f)<=s.total*1e-9?"the same":`${S} ${f>0?"less":"more"}`;return c`This plan rejects ${m} ${d}. It loses ${l(o.rejection)} in fees and
    ${v<0?"pays":"saves"} ${l(Math.abs(v))} ${v<0?"more for":"on"} locked funds, so it costs <b>${g}</b>.`}var Zt=$`
  .reserve svg.plot { height: 100px; margin: 6px 0 12px; }
  .reserve .axes { padding-left: 30px; }
  .reserve .rule { fill: var(--ds-ink); font-size: 11px; }
  .reserve .short { fill: var(--ds-reject); opacity: 0.1; }
  .reserve .level { stroke: var(--ds-muted); }
  .reserve .threshold { stroke-dasharray: 3 3; }
  .reserve .held { fill: none; stroke: var(--ds-capacity); stroke-width: 2; stroke-linejoin: round; }
  .reserve circle { fill: var(--ds-accept); stroke: var(--ds-surface); }
`,Ye=6;function qe(e){let t=e.filter(({rule:o})=>o!=="whole").map(({pair:o})=>o),n=([o,s])=>t.filter(([r,i])=>r===o&&i===s).length;return t.length>0?t.reduce((o,s)=>n(s)>n(o)?s:o):void 0}var se=new WeakMap;function Ne(e,{packed:t,solution:n},{steps:o}){se.has(o)||se.set(o,qe(o));let s=se.get(o);if(!s)return y;let r=o.filter(h=>h.pair.every(u=>s.includes(u))),i=r.map(({payment:h,pair:[u],after:P,undone:j,rule:D})=>{let B=u===s[0]?0:1,I=j.reduce((De,Ie)=>De+t.traffic.amount[Ie],0),J=j.length===1?`undo ${C(j[0])}`:j.length>0?"undo":D;return{payment:h,name:J,marked:B===0&&D!=="whole",dip:P[B]+(B?I:-I),held:P[B]}}),{before:p,threshold:a,capacity:d}=r[0],m=[-.2*a,p[0],...i.flatMap(({dip:h,held:u})=>[h,u])],[v,f]=[Math.min(...m),Math.max(...m)],S=h=>(h+.5)/o.length,g=h=>(f-h)/(f-v),A=i.map(({payment:h,dip:u,held:P})=>`H${S(h)}V${g(u)}V${g(P)}`).join(""),_=i.filter(({marked:h})=>h),We=({payment:h,name:u,dip:P})=>{let j=x`<path class="halo" d=${Z} /><path class="cross" d=${Z} />`,[D,B,I]=u==="weak"?[0,-9,"middle"]:S(h)<.2?[2,16,"start"]:[-8,4,"end"],J=x`<text class="rule" x=${D} y=${B} text-anchor=${I}>${u}</text>`;return x`<svg x=${b(S(h))} y=${b(g(P))}>
      ${n.accepted[h]?x`<circle r="4" />`:j}${_.length<=Ye?J:y}</svg>`},ie=(h,u)=>x`
    <line class="level ${h}" x2="100%" y1=${b(g(u))} y2=${b(g(u))} />
    <text x="-4" y=${b(g(u))} dy="4" text-anchor="end">${ue(u)}</text>`,V=e.payment===void 0?void 0:b(S(e.payment)),pe=`${k(t,s[0],14)}\u2019s reserve for paying ${k(t,s[1],14)}`;return c`<figure class="reserve">
    <div class="axes"><svg class="plot" role="img" aria-label="${pe}, over time. It starts at ${l(p[0])}, and its threshold is ${l(a)}">
      <rect class="short" y=${b(g(a))} width="100%" height=${b(1-g(a))} />
      ${ie("threshold",a)}${ie("",0)}
      ${V?x`<line class="now" x1=${V} x2=${V} y1="-4" y2="100%" />`:y}
      ${ge(x`<path class="held" d="M0 ${g(p[0])}${A}H1" />`)}
      ${_.map(We)}
    </svg></div>
    <figcaption class="small muted">${pe} starts at M·√3/2, and its dashed threshold is M·(√3 − 1)/2.
      M is the pair’s capacity in the LP, here ${l(d)}.</figcaption>
  </figure>`}var Me=500,Oe={id:"reserves",heading:"Rounding with reserves",source:"Section 4, Algorithm 1",scenario:{title:"Three friends and a hub",topology:"star",centre:"Hub",parties:["Hub"],method:"paper",costs:{channel:0,capital:1,fee_rate:.8,fee_base:10},transactions:R(`Ana Ben 85, Ben Ana 40, Ana Ben 95, Cai Ben 70, Ben Ana 70, Ana Ben 70, Ben Ana 45, Ana Ben 75, Ben Ana 30,
       Ben Cai 65, Ana Ben 60, Ben Ana 70, Ana Ben 100, Ben Ana 65, Ana Ben 90, Cai Ana 35`)},start:{playing:!1,selection:{kind:"payment",index:0}},idea:c`<p>Finding the best rejections is NP-hard. So the paper solves a linear program (LP) that may accept
      <i>part</i> of a payment, and rounds each part to yes or no. Every pair keeps a <b>reserve</b> of extra funds to make up the
      difference.</p>`,premise:`the method Paper, on up to ${Me} payments`,holds:({solution:e,accepted:t})=>e.summary.paper!==void 0&&t.length>0&&t.length<=Me,async tell(e,t){let n=await K(e.packed,e.solution,t),o=n.steps.filter(({rule:r})=>r!=="whole").length,s=`${l(o)} of ${w(n.steps.length,"payment")}`;return{finding:()=>o>0?`These rules settle what the LP leaves open, here ${s}:`:"The LP accepts every payment in full, so there is nothing to round.",figure:r=>c`${Ge(r,n)}${Ne(r,e,n)}`}}};function Ge(e,{steps:t,strong_share:n}){let o=H(n),s=(r,i,p)=>{let a=t.filter(p).map(({payment:f})=>f),d=e.payment??-1,m=a.find(f=>f>d)??a[0],v=a.length<=2?a.map(C).join(" "):w(a.length,"time");return c`<button class="quiet" aria-current=${a.includes(d)} ?disabled=${a.length===0}
      @click=${f=>oe(f.target,e,m)}>
      <b>${r}</b><span>${i}</span><span class="where">${a.length>0?v:"never"}</span>
    </button>`};return c`<div class="rules" role="group" aria-label="Rules">
    ${s("Covered","The reserve can pay the missing part and stay above a threshold: accept.",({rule:r})=>r==="covered")}
    ${s("Weak",`It cannot, and the LP accepts under ${o}: reject.`,({rule:r})=>r==="weak")}
    ${s("Strong","It cannot, but the LP accepts more: accept for now, and put it on a heap.",({rule:r})=>r==="strong")}
    ${s("Undo","The reserve falls below zero: reject from the heap until it is above the threshold.",({undone:r})=>r.length>0)}
  </div>`}var _e=12,Ee=500,ze={id:"star",heading:"A star is within twice of any network",source:"Section 3.2",scenario:{title:"Six parties, one centre",topology:"star",method:"accept-all",costs:{channel:25},generator:{seed:6,clusters:1,cluster_size:6,payments:24,crossing:0,amounts:"uniform"}},start:{playing:!0},idea:c`<p>Joining every pair locks the least, but each channel costs something to open. A <b>star</b> joins
      everyone to one centre, with as few channels as possible.</p>
    <p>Two hops through the centre can replace any direct channel, so a star needs at most twice the funds.</p>`,premise:`3 to ${_e} parties, with 1 to ${l(Ee)} payments`,holds:({solution:{parent:e},accepted:t})=>e.length>2&&e.length<=_e&&t.length>0&&t.length<=Ee,async tell({packed:e},t){let n=await E("compareNetworks",[e],{signal:t}),{complete:o,star:s,costs:r,break_even:i=0}=n,p=w(o.channels.length-s.channels.length,"fewer channel"),a=`So it wins if opening one costs over ${l(i)}, and here that costs ${l(r.channel)}.`;return{finding:d=>c`To accept every payment, the star locks <b>${T(s.funds/o.funds)}</b>
        what joining every pair does, with ${p}. ${a} ${q(d,"Try a network of your own","networks")}`,figure:()=>Ae(e,n)}}};var Fe=[Le,Re,ze,Oe,Te,Ce],ae=new WeakMap;function Ve(e){return Fe.find(({scenario:t})=>t.title===e?.settings.title)}async function ko(e,{id:t,scenario:n,start:o,tab:s="payments"}=Fe[0]){Ve(e.wanted)||Je(e),e.playback.setSpeed(1),await e.load({version:1,...n},{...o,layout:{view:"playground",tab:s,guide:t}})}function Je(e){let{shown:t,wanted:n,status:o,selection:s,layout:r}=e,{step:i,playing:p,speed:a,loop:d}=e.playback;n&&ae.set(e,()=>{let{playback:m}=e,v={guide:void 0,tab:r.tab};if(m.setSpeed(a),!t||o==="solving")return void e.load(n,{notes:t?.notes,playing:p,layout:v});e.select(void 0),e.restore(t),e.arrange(v),m.pause(),m.setLoop(d),m.seek(i),e.select(s),p&&m.play()})}function So(e){let t=ae.get(e);ae.delete(e),t?t():e.arrange({guide:void 0})}export{tt as a,pt as b,Zt as c,Fe as d,Ve as e,ko as f,So as g};
