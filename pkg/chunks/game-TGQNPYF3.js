import{a as K,b as yt,c as bt,d as W}from"./chunk-7XUE65MN.js";import{b as mt,c as ut,d as ft}from"./chunk-VFMCTU6U.js";import{a as ht,b as gt}from"./chunk-G4YA5GP3.js";import{a as vt}from"./chunk-YGDZMKFC.js";import"./chunk-ZPGXD4GC.js";import"./chunk-EX22SB7O.js";import"./chunk-2GVGEDRG.js";import"./chunk-27JQIBCV.js";import{c as U}from"./chunk-DS3X6NDM.js";import{b as N}from"./chunk-KI6JMB5L.js";import{a as wt}from"./chunk-NZB4NWKZ.js";import{c as $t}from"./chunk-OOTFWLSZ.js";import{a as xt}from"./chunk-HHJ4KOYO.js";import{a as lt,b as Y}from"./chunk-ZSRLUIPB.js";import{d as q,e as pt,g as ct,h as dt,i as z,m as L,q as I}from"./chunk-QQ6OU32J.js";import"./chunk-TPX2Q2ID.js";import{a as nt,c as H,d as it}from"./chunk-RIHKCUCD.js";import{a as at}from"./chunk-WXY63H2H.js";import"./chunk-GWGKPGJY.js";import"./chunk-ESRPVEJM.js";import"./chunk-B4APGI6U.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import{a as tt}from"./chunk-KKHUIO4S.js";import{a as ot}from"./chunk-O5X2LO4L.js";import{g as et}from"./chunk-GMXPGZYK.js";import{b as T,d as rt,e as st}from"./chunk-L4J6OOCQ.js";import{f as D}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as C,g as Z,h as J,i as Q,j,k as F,l as k,o as X,p as P}from"./chunk-EHWQF2GE.js";import{c as B,e as w,h as c,k as g}from"./chunk-4EBIK6PN.js";var Ot=6;function kt({prepared:l,play:m,game:t,before:e},o){let{from:r,to:s,amount:i,names:n}=l.traffic,a=n.map((d,v)=>v),p=o?void 0:t.next,y=a.filter(d=>t.own[d]+t.other[d]>0),h={pictured:q(l,a,t,[]),parties:a,time:0,channels:p?.route.map(({channel:d})=>d)??(o&&y.length<=Ot?y:[]),marks:d=>({over:p?dt(d,r[p.payment],s[p.payment],i[p.payment]):[]})};if(!e?.next)return{at:()=>h};let{payment:f,route:u}=e.next,b=m.moves[f],$=b==="refill"?u.filter(({lacks:d})=>d>0):[],R=$.map(({channel:d,upward:v,lacks:_})=>{let[G,S]=v?[d,t.parent[d]]:[t.parent[d],d];return{from:S,to:G,amount:_,accepted:!0}});R.push({from:r[f],to:s[f],amount:i[f],accepted:b!=="reject"});let M=q(l,a,e,R),E=$.map(({channel:d,lacks:v})=>({channel:d,amount:v})),O=d=>ct(d,E);return{at(d){if(d<=f||d>=f+1)return h;let{done:v,bare:_}=pt(d-f,$.length);return{pictured:M,parties:a,time:v,bare:_,marks:O}}}}var Bt=w`
  .funds { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 18px; }
  .end { display: grid; grid-template-columns: minmax(0, 1fr) 5em; align-items: center; gap: 0 4px; }
  .end span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .end i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; background: var(--ds-own); }
  .end.balance_b i { background: var(--ds-other); }
  .end input[type="number"] { min-height: 26px; padding: 0 2px 0 6px; }
  .end input[type="range"] { grid-column: span 2; }
`,Lt=3,St=100;function A({prepared:l,game:m},{funds:t}){let{names:e}=l.traffic;return e.flatMap((o,r)=>{let s=e[m.parent[r]],i=t.find(p=>p.a===o&&p.b===s),n=t.find(p=>p.a===s&&p.b===o),a=i?.balance_a??n?.balance_b??0;return o===s?[]:{a:o,b:s,balance_a:a,balance_b:i?.balance_b??n?.balance_a??0}})}function Tt(l,m,t){let{prepared:e}=l,{names:o,amount:r}=e.traffic,{scale:s,name:i}=J(e),n=A(l,m),[,a]=wt(0,Lt*Math.max(...r)/s,St),p=u=>P(e,o.indexOf(u)),y=(u,b)=>{let[$,R]=(b==="balance_a"?[u.a,u.b]:[u.b,u.a]).map(p),[M,E]=[`${$}\u2019s funds in the channel to ${R}`,String(U(u[b]/s))],O=({target:d})=>{let v=d;if(!v.reportValidity())return;let _={...u,[b]:Q(v.valueAsNumber||0,e)},G=n.map(S=>S===u?_:S);t(G.filter(({balance_a:S,balance_b:Et})=>S+Et>0))};return c`<div class="end ${b}">
      <span><i></i>${$}</span>
      <input type="number" min="0" step="any" aria-label="${M}, as a number" ${ot(E)} @change=${O} />
      <input type="range" max=${U(St*a)} step=${a} aria-label=${M} .value=${et(E)} @input=${O} />
    </div>`},[h,f]=[Math.min(...r),Math.max(...r)].map(u=>C(u/s));return c`<p>${X(r.length,"payment")} will come, of ${h}${h===f?g:` to ${f}`}${i&&` ${i}`}.
      Lock funds at each end of each channel, without knowing who will pay whom. The least total cost wins.</p>
    <div class="funds">${n.map(u=>[y(u,"balance_a"),y(u,"balance_b")])}</div>`}var Ct=w`
  th, td { padding: 3px 0 3px 8px; border: 0; font-weight: 400; }
  tr > :first-child { padding-left: 0; }
  .yours > * { font-weight: 600; }
  .stacked { width: 36%; }
  .stacked div { display: flex; height: 9px; }
  .solution { font-size: 12.5px; }
  .solution b { font-weight: 500; }
  .solution thead tr { border-bottom: 1px solid var(--ds-line); }
  .solution + .solution { margin-top: 10px; }
`,At={"first-come":"Accept what fits*",cap:"Cap at 80%*",refill:"Refill when it pays*"},Gt=["channels","capacity","refills","rejection"],Nt=({foresight:l})=>l.optimal?"the optimum":"the best play found";function Pt({prepared:l,game:m},t,e){let o=s=>k(s,l,m),r=`${I(t.cost.total,t.reject_all,o)} opening nothing`;return e?`${r}, and ${I(t.cost.total,t.foresight.cost.total,o)} ${Nt(t)}, which knew every payment`:r}function _t({prepared:l},m,t){let{cost:e,rivals:o,reject_all:r,foresight:s}=m,i={channels:0,capacity:0,refills:0,rejection:r,total:r},n=[["You",e],...o.map(({rule:h,cost:f})=>[At[h],f]),["Opening nothing",i]];t&&n.push([s.optimal?"The optimum":"Best found",s.cost]);let a=Math.max(...n.map(([,{total:h}])=>h))||1,p=([h,f])=>c`<tr class=${h==="You"?"yours":""}>
    <th scope="row">${h}</th>
    <td class="stacked"><div>${Gt.map(u=>c`<i class=${u} ${xt({width:$t(f[u]/a)})}></i>`)}</div></td>
    <td class="number">${j(f.total,l)}</td>
  </tr>`,y=([,h],[,f])=>Number(z(f.total,h.total))-Number(z(h.total,f.total));return c`<table aria-label="Score">${n.sort(y).map(p)}</table>
    <p class="small muted">* The built-in policies’ ways of deciding, with your funds.
      ${t&&!s.optimal?`No play costs less than ${j(s.bound,l)}.`:g}</p>`}function jt(l,m){let[{prepared:t,play:e},o]=[l,m.foresight.play],r=a=>P(t,t.traffic.names.indexOf(a),12),s=({balance_a:a,balance_b:p})=>c`<td>${j(a,t)} and ${j(p,t)}</td>`,i=A(l,o),n=a=>c`<thead><tr><th>${a}</th><th>You</th><th>With foresight</th></tr></thead>`;return c`<table class="solution">${n("Funds")}
      ${A(l,e).map((a,p)=>c`<tr><th scope="row">${r(a.a)} and ${r(a.b)}</th>${s(a)}${s(i[p])}</tr>`)}
    </table>
    <table class="solution">${n("Payment")}
      ${e.moves.map((a,p)=>c`<tr><th scope="row">${L(t,p)}</th><td>${Y(a)}</td><td>${Y(o.moves[p])}</td></tr>`)}
    </table>`}var Rt=w`
  .asked { min-height: 4.5em; }
  .asked .prose { font-size: 20px; line-height: 1.3; }
  .moves { display: flex; gap: 8px; }
  .moves button { flex: 1; flex-direction: column; gap: 0; min-width: 0; padding: 8px 4px; white-space: normal; }
  .moves [aria-disabled="true"] { opacity: 0.4; cursor: default; }
  kbd { margin-left: 4px; padding: 0 4px; border: 1px solid var(--ds-line); border-radius: 4px; color: var(--ds-muted); font: 11px var(--ds-sans); }
  @media (pointer: coarse) { kbd { display: none; } }
`,V=[{move:"accept",label:"Accept",key:"a"},{move:"refill",label:"Refill",key:"f"},{move:"reject",label:"Reject",key:"r"}];function Ft({prepared:l,game:m},{route:t,payment:e}){let o=({channel:i,upward:n})=>(n?[i,m.parent[i]]:[m.parent[i],i]).map(a=>P(l,a)),r=t.find(({capacity:i,lacks:n})=>n>0&&i<l.traffic.amount[e]);if(r){let i=r.capacity>0?`locks only ${F(r.capacity,l)} in all`:"is not open";return`The channel between ${o(r).join(" and ")} ${i}.`}return t.filter(({lacks:i})=>i>0).map(i=>{let[n,a]=o(i);return`${n} is ${F(i.lacks,l)} short in the channel to ${a}.`}).join(" ")||"It fits. But will you need those funds for a later one?"}function Mt(l,m,t){let{prepared:e,game:o}=l,r=n=>`costs ${k(n,e,o)}`,s={accept:"is free",refill:r(m.refill_cost??0),reject:r(m.fee)},i=({move:n,label:a,key:p})=>{if(n==="refill"&&o.refill_rate===void 0)return g;let y=m.moves.includes(n);return c`<button aria-disabled=${!y} aria-keyshortcuts=${p} @click=${()=>t(n)}>
      <span><b class=${n}>${a}</b><kbd aria-hidden="true">${p.toUpperCase()}</kbd></span>
      <span class="small muted">${y?s[n]:n==="refill"&&m.moves.includes("accept")?"not needed":"not possible"}</span>
    </button>`};return c`<div class="asked" aria-live="polite" aria-atomic="true">
      <p class="prose"><span class="muted">${nt(m.payment)} of ${C(e.traffic.amount.length)}</span> ${L(e,m.payment)}.</p>
      <p class="muted">${Ft(l,m)}</p>
    </div>
    <div class="moves" role="group" aria-label="Your move">${V.map(i)}</div>`}var Ut=12,x=class extends tt{constructor(){super(...arguments);this.begun=!1;this.revealed=!1;this.watches=["plan","layout"];this.scoring=new at(this);this.busy=!1}static{this.styles=[st,ht,gt,lt,Bt,Rt,Ct,w`
      .top { flex-wrap: nowrap; justify-content: space-between; min-height: 32px; margin-bottom: 8px; }
      h2 { font-size: 19px; overflow-wrap: anywhere; }
      .table { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px var(--ds-gutter); }
      ds-network { height: var(--ds-network-height, clamp(220px, 62cqw, 340px)); }
      .whole::part(zoom) { display: none; }
      .panel { gap: 14px; outline: none; }
      .cost { padding-top: 12px; border-top: 1px solid var(--ds-line); }
      .verdict { text-wrap: pretty; }
      .begin { min-height: 40px; }
      @container (width >= 720px) {
        .table { grid-template-columns: minmax(0, 1fr) clamp(320px, 30cqw, 400px); }
        ds-network { position: sticky; top: 8px; height: var(--ds-network-height, max(var(--ds-natural-height), var(--ds-figure-height, 0px))); }
      }
    `]}get stage(){let{board:t}=this;return!t||t.play.moves.length===0&&!this.begun?"funding":t.game.next?"deciding":"scored"}connectedCallback(){super.connectedCallback(),this.connection=new AbortController;let[{signal:t},e]=[this.connection,it(this,"ds-app")];e?.addEventListener("keydown",o=>this.key(o),{signal:t}),e?.hasAttribute("fill")&&document.addEventListener("keydown",o=>o.target===document.body&&this.key(o),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort()}willUpdate(){let{board:t}=this;t&&!this.store.hasPaymentsOf(t.prepared)&&([this.board,this.begun,this.revealed]=[void 0,!1,!1]),this.busy||this.catchUp(),!(!t||this.stage!=="scored"||!this.isConnected)&&this.scoring.follow([t],"Working out the score",async e=>{this.result={board:t,score:await D("scoreGame",[t.prepared,t.play],{signal:e})}})}updated(){let{stage:t,lastStage:e}=this;this.board&&(this.lastStage=t,!(e===t||!(e||mt(this.store)))&&(this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.renderRoot.querySelector(".panel")?.focus({preventScroll:!0})))}async catchUp(){let[t,e]=[this.store.shown?.prepared,this.store.layout.game];if(!(!t||!e||this.asked?.prepared===t&&this.asked.play===e)){[this.asked,this.busy]=[{prepared:t,play:e},!0];try{let o=await D("playGame",[t,e]),r=this.board?.prepared===t?this.board:void 0,s=r?.play.funds===e.funds&&r.play.moves.length+1===e.moves.length;[this.board,this.error]=[{prepared:t,play:e,game:o,before:s?r.game:void 0},void 0],e.moves.length>0&&(this.begun=!1),this.store.layout.game&&this.setClock(e.moves.length,s)}catch(o){[this.board,this.error]=[void 0,o instanceof Error?o.message:String(o)]}this.busy=!1,this.requestUpdate()}}setClock(t,e){let{playback:o}=this.store;o.pause(),o.seek(t-Number(e)),e&&o.forward()}setPlay(t){this.store.arrange({game:t})}make(t){let{board:e}=this;!e||e.play!==this.store.layout.game||!e.game.next?.moves.includes(t)||this.setPlay({funds:e.play.funds,moves:[...e.play.moves,t]})}key(t){let[e]=t.composedPath(),o=e instanceof Element&&e.matches("input, textarea, select"),r=V.find(({key:s})=>s===t.key.toLowerCase());!r||o||t.repeat||t.ctrlKey||t.metaKey||t.altKey||this.stage!=="deciding"||this.store.layout.dialog||(t.preventDefault(),t.stopPropagation(),this.make(r.move))}render(){let{store:t,board:e,stage:o}=this;if(!t.shown)return g;let{title:r="Be the policy",exercise:s}=t.shown.prepared.settings,i=c`<button class="quiet" @click=${()=>ft(t)}>${N.close} Leave the game</button>`,n=H("Start again",()=>this.setPlay({funds:[],moves:[]})),a=t.layout.game?.funds.length||t.layout.game?.moves.length;return c`<div class="top row" ?hidden=${s!==void 0}>
        ${t.shows("title")?c`<h2>${r}</h2>`:g}
        ${t.shows("editing")?i:g}
      </div>
      ${this.error?c`<p class="notice error" role="alert">This game cannot be played: ${this.error} ${a?n:g}</p>`:g}
      ${e?c`<div class="table">
              <ds-network class=${e.game.parent.length<=Ut?"whole":""} .store=${t} .frames=${vt([e,o],()=>kt(e,o==="funding"))}></ds-network>
              <div class="panel stack" tabindex="-1" role="group" aria-label="Game">${this[o](e)}</div>
            </div>`:g}`}funding(t){let{prepared:e,game:o}=t,{channel:r,capital:s,fee_rate:i,fee_base:n}=o.costs,{refill_rate:a,refill_base:p=0}=o,y=o.own.some((b,$)=>b+o.other[$]>0),h=this.store.shown?.solution.summary.own_fees,f=bt(e,o)?`${Z(s)} of the funds`:`${C(s)} a unit`,u=b=>c`<dt>Refilling an end from the other</dt><dd class="number">${W(b,p,e,o)}</dd>`;return c`${Tt(t,this.store.layout.game??t.play,b=>this.setPlay({funds:b,moves:[]}))}
      <button class="begin ${y?"primary":""}" @click=${()=>this.begun=!0}>
        ${y?`Start, at a cost of ${k(o.cost.total,e,o)}`:"Start with no channel open"}
      </button>
      <div class="section cost small muted">
        <h3>${o.costs_chosen?"Invented prices":"Prices"}</h3>
        <dl>
          <dt>Opening a channel</dt><dd class="number">${k(r,e,o)}</dd>
          <dt>Locking funds</dt><dd class="number">${f}</dd>
          ${a===void 0?g:u(a)}
          <dt>Rejecting a payment</dt><dd class="number">${h?"its own fee":W(i,n,e,o)}</dd>
        </dl>
      </div>`}deciding(t){let{prepared:e,game:o,play:r}=t,s=n=>r.moves.filter(a=>a===n).length,i=o.refill_rate===void 0?void 0:s("refill");return c`${o.next&&Mt(t,o.next,n=>this.make(n))}
      <div class="section cost" role="group" aria-label="Cost">
        ${K("Your cost so far",o.cost.total,e,o.costs_chosen)}
        ${yt(o.cost,e,{rejected:s("reject"),refills:i})}
      </div>
      <p class="small">${H("Start again, with other funds",()=>this.again(t))}</p>`}scored(t){let{store:e,revealed:o,result:r}=this;if(r?.board!==t)return this.scoring.status();let{score:s}=r,{exercise:i,generator:n}=t.prepared.settings,a=o||!i,p=c`<button @click=${()=>ut(e,((n?.seed??0)+1)%2**32)}>${N.shuffle} Other payments</button>`;return c`<div class="section" role="status">
        ${K("Your cost",s.cost.total,t.prepared,t.game.costs_chosen)}
        <p class="verdict">${Pt(t,s,a)}</p>
      </div>
      <div class="section">${_t(t,s,a)}</div>
      <div class="row">
        <button class="primary" @click=${()=>this.again(t)}>Play again</button>
        ${i||!e.shows("editing")?g:p}
      </div>
      <p><button class="link" aria-expanded=${o} @click=${()=>this.revealed=!o}>${o?"Hide":"Show"} the solution</button></p>
      ${o?c`<div>${jt(t,s)}</div>`:g}`}again({play:t}){[this.begun,this.revealed]=[!1,!1],this.setPlay({funds:t.funds,moves:[]})}};B([T()],x.prototype,"board",2),B([T()],x.prototype,"error",2),B([T()],x.prototype,"begun",2),B([T()],x.prototype,"result",2),B([T()],x.prototype,"revealed",2);rt("ds-game",x);var Re=l=>c`<ds-game .store=${l}></ds-game>`;export{Re as panel};
