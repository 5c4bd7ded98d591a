import{a as K,b as yt,c as bt,d as W}from"./chunk-IZQCTJJN.js";import{b as mt,c as ut,d as ft}from"./chunk-VFMCTU6U.js";import{a as ht,b as gt}from"./chunk-G4YA5GP3.js";import{a as vt}from"./chunk-YGDZMKFC.js";import"./chunk-K2EBX7C7.js";import"./chunk-TFVCBIT6.js";import"./chunk-BSRJY3TV.js";import"./chunk-U6KRJTVL.js";import{e as U}from"./chunk-GGE7MUUY.js";import{b as N}from"./chunk-KI6JMB5L.js";import{a as wt}from"./chunk-NZB4NWKZ.js";import{c as $t}from"./chunk-OOTFWLSZ.js";import{a as xt}from"./chunk-HHJ4KOYO.js";import{a as lt,b as Y}from"./chunk-SO7ILNW2.js";import{d as q,e as pt,g as ct,h as dt,i as z,m as L,q as I}from"./chunk-TWVZVF4S.js";import"./chunk-FMFZME23.js";import{a as nt,c as H,d as it}from"./chunk-RIHKCUCD.js";import{a as at}from"./chunk-WXY63H2H.js";import"./chunk-R6LT6VY7.js";import"./chunk-QQHIJSJJ.js";import"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import{a as tt}from"./chunk-KKHUIO4S.js";import{a as ot}from"./chunk-O5X2LO4L.js";import{g as et}from"./chunk-GMXPGZYK.js";import{b as T,d as rt,e as st}from"./chunk-L4J6OOCQ.js";import{f as D}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as C,g as Z,h as J,i as Q,j,k as F,l as k,o as X,p as P}from"./chunk-EHWQF2GE.js";import{c as B,e as w,h as c,k as g}from"./chunk-4EBIK6PN.js";var Ot=6;function kt({prepared:l,play:m,game:t,before:o},e){let{from:r,to:i,amount:s,names:a}=l.traffic,n=a.map((d,v)=>v),p=e?void 0:t.next,y=n.filter(d=>t.own[d]+t.other[d]>0),h={pictured:q(l,n,t,[]),parties:n,time:0,channels:p?.route.map(({channel:d})=>d)??(e&&y.length<=Ot?y:[]),marks:d=>({over:p?dt(d,r[p.payment],i[p.payment],s[p.payment]):[]})};if(!o?.next)return{at:()=>h};let{payment:f,route:u}=o.next,b=m.moves[f],$=b==="refill"?u.filter(({lacks:d})=>d>0):[],R=$.map(({channel:d,upward:v,lacks:_})=>{let[G,S]=v?[d,t.parent[d]]:[t.parent[d],d];return{from:S,to:G,amount:_,accepted:!0}});R.push({from:r[f],to:i[f],amount:s[f],accepted:b!=="reject"});let M=q(l,n,o,R),E=$.map(({channel:d,lacks:v})=>({channel:d,amount:v})),O=d=>ct(d,E);return{at(d){if(d<=f||d>=f+1)return h;let{done:v,bare:_}=pt(d-f,$.length);return{pictured:M,parties:n,time:v,bare:_,marks:O}}}}var Bt=w`
  .funds { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 18px; }
  .end { display: grid; grid-template-columns: minmax(0, 1fr) 5em; align-items: center; gap: 0 4px; }
  .end span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .end i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; background: var(--ds-own); }
  .end.balance_b i { background: var(--ds-other); }
  .end input[type="number"] { min-height: 26px; padding: 0 2px 0 6px; }
  .end input[type="range"] { grid-column: span 2; }
`,Lt=3,St=100;function A({prepared:l,game:m},{funds:t}){let{names:o}=l.traffic;return o.flatMap((e,r)=>{let i=o[m.parent[r]],s=t.find(p=>p.a===e&&p.b===i),a=t.find(p=>p.a===i&&p.b===e),n=s?.balance_a??a?.balance_b??0;return e===i?[]:{a:e,b:i,balance_a:n,balance_b:s?.balance_b??a?.balance_a??0}})}function Tt(l,m,t){let{prepared:o}=l,{names:e,amount:r}=o.traffic,{scale:i,name:s}=J(o),a=A(l,m),[,n]=wt(0,Lt*Math.max(...r)/i,St),p=u=>P(o,e.indexOf(u)),y=(u,b)=>{let[$,R]=(b==="balance_a"?[u.a,u.b]:[u.b,u.a]).map(p),[M,E]=[`${$}\u2019s funds in the channel to ${R}`,String(U(u[b]/i))],O=({target:d})=>{let v=d;if(!v.reportValidity())return;let _={...u,[b]:Q(v.valueAsNumber||0,o)},G=a.map(S=>S===u?_:S);t(G.filter(({balance_a:S,balance_b:Et})=>S+Et>0))};return c`<div class="end ${b}">
      <span><i></i>${$}</span>
      <input type="number" min="0" step="any" aria-label="${M}, as a number" ${ot(E)} @change=${O} />
      <input type="range" max=${U(St*n)} step=${n} aria-label=${M} .value=${et(E)} @input=${O} />
    </div>`},[h,f]=[Math.min(...r),Math.max(...r)].map(u=>C(u/i));return c`<p>${X(r.length,"payment")} will come, of ${h}${h===f?g:` to ${f}`}${s&&` ${s}`}.
      Lock funds at each end of each channel, without knowing who will pay whom. The least total cost wins.</p>
    <div class="funds">${a.map(u=>[y(u,"balance_a"),y(u,"balance_b")])}</div>`}var Ct=w`
  th, td { padding: 3px 0 3px 8px; border: 0; font-weight: 400; }
  tr > :first-child { padding-left: 0; }
  .yours > * { font-weight: 600; }
  .stacked { width: 36%; }
  .stacked div { display: flex; height: 9px; }
  .solution { font-size: 12.5px; }
  .solution b { font-weight: 500; }
  .solution thead tr { border-bottom: 1px solid var(--ds-line); }
  .solution + .solution { margin-top: 10px; }
`,At={"first-come":"Accept what fits*",cap:"Cap at 80%*",refill:"Refill when it pays*"},Gt=["channels","capacity","refills","rejection"],Nt=({foresight:l})=>l.optimal?"the optimum":"the best play found";function Pt({prepared:l,game:m},t,o){let e=i=>k(i,l,m),r=`${I(t.cost.total,t.reject_all,e)} opening nothing`;return o?`${r}, and ${I(t.cost.total,t.foresight.cost.total,e)} ${Nt(t)}, which knew every payment`:r}function _t({prepared:l},m,t){let{cost:o,rivals:e,reject_all:r,foresight:i}=m,s={channels:0,capacity:0,refills:0,rejection:r,total:r},a=[["You",o],...e.map(({rule:h,cost:f})=>[At[h],f]),["Opening nothing",s]];t&&a.push([i.optimal?"The optimum":"Best found",i.cost]);let n=Math.max(...a.map(([,{total:h}])=>h))||1,p=([h,f])=>c`<tr class=${h==="You"?"yours":""}>
    <th scope="row">${h}</th>
    <td class="stacked"><div>${Gt.map(u=>c`<i class=${u} ${xt({width:$t(f[u]/n)})}></i>`)}</div></td>
    <td class="number">${j(f.total,l)}</td>
  </tr>`,y=([,h],[,f])=>Number(z(f.total,h.total))-Number(z(h.total,f.total));return c`<table aria-label="Score">${a.sort(y).map(p)}</table>
    <p class="small muted">* The built-in policies’ ways of deciding, with your funds.
      ${t&&!i.optimal?`No play costs less than ${j(i.bound,l)}.`:g}</p>`}function jt(l,m){let[{prepared:t,play:o},e]=[l,m.foresight.play],r=n=>P(t,t.traffic.names.indexOf(n),12),i=({balance_a:n,balance_b:p})=>c`<td>${j(n,t)} and ${j(p,t)}</td>`,s=A(l,e),a=n=>c`<thead><tr><th>${n}</th><th>You</th><th>With foresight</th></tr></thead>`;return c`<table class="solution">${a("Funds")}
      ${A(l,o).map((n,p)=>c`<tr><th scope="row">${r(n.a)} and ${r(n.b)}</th>${i(n)}${i(s[p])}</tr>`)}
    </table>
    <table class="solution">${a("Payment")}
      ${o.moves.map((n,p)=>c`<tr><th scope="row">${L(t,p)}</th><td>${Y(n)}</td><td>${Y(e.moves[p])}</td></tr>`)}
    </table>`}var Rt=w`
  .asked { min-height: 4.5em; }
  .asked .prose { font-size: 20px; line-height: 1.3; }
  .moves { display: flex; gap: 8px; }
  .moves button { flex: 1; flex-direction: column; gap: 0; min-width: 0; padding: 8px 4px; white-space: normal; }
  .moves [aria-disabled="true"] { opacity: 0.4; cursor: default; }
  kbd { margin-left: 4px; padding: 0 4px; border: 1px solid var(--ds-line); border-radius: 4px; color: var(--ds-muted); font: 11px var(--ds-sans); }
  @media (pointer: coarse) { kbd { display: none; } }
`,V=[{move:"accept",label:"Accept",key:"a"},{move:"refill",label:"Refill",key:"f"},{move:"reject",label:"Reject",key:"r"}];function Ft({prepared:l,game:m},{route:t,payment:o}){let e=({channel:s,upward:a})=>(a?[s,m.parent[s]]:[m.parent[s],s]).map(n=>P(l,n)),r=t.find(({capacity:s,lacks:a})=>a>0&&s<l.traffic.amount[o]);if(r){let s=r.capacity>0?`locks only ${F(r.capacity,l)} in all`:"is not open";return`The channel between ${e(r).join(" and ")} ${s}.`}return t.filter(({lacks:s})=>s>0).map(s=>{let[a,n]=e(s);return`${a} is ${F(s.lacks,l)} short in the channel to ${n}.`}).join(" ")||"It fits. But will you need those funds for a later one?"}function Mt(l,m,t){let{prepared:o,game:e}=l,r=a=>`costs ${k(a,o,e)}`,i={accept:"is free",refill:r(m.refill_cost??0),reject:r(m.fee)},s=({move:a,label:n,key:p})=>{if(a==="refill"&&e.refill_rate===void 0)return g;let y=m.moves.includes(a);return c`<button aria-disabled=${!y} aria-keyshortcuts=${p} @click=${()=>t(a)}>
      <span><b class=${a}>${n}</b><kbd aria-hidden="true">${p.toUpperCase()}</kbd></span>
      <span class="small muted">${y?i[a]:a==="refill"&&m.moves.includes("accept")?"not needed":"not possible"}</span>
    </button>`};return c`<div class="asked" aria-live="polite" aria-atomic="true">
      <p class="prose"><span class="muted">${nt(m.payment)} of ${C(o.traffic.amount.length)}</span> ${L(o,m.payment)}.</p>
      <p class="muted">${Ft(l,m)}</p>
    </div>
    <div class="moves" role="group" aria-label="Your move">${V.map(s)}</div>`}var Ut=12,x=class extends tt{constructor(){super(...arguments);this.begun=!1;this.revealed=!1;this.watches=["plan","status","layout"];this.scoring=new at(this);this.busy=!1}static{this.styles=[st,ht,gt,lt,Bt,Rt,Ct,w`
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
    `]}get stage(){let{board:t}=this;return!t||t.play.moves.length===0&&!this.begun?"funding":t.game.next?"deciding":"scored"}connectedCallback(){super.connectedCallback(),this.connection=new AbortController;let[{signal:t},o]=[this.connection,it(this,"ds-app")];o?.addEventListener("keydown",e=>this.key(e),{signal:t}),o?.hasAttribute("fill")&&document.addEventListener("keydown",e=>e.target===document.body&&this.key(e),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort()}willUpdate(){let{board:t}=this;t&&!this.store.hasPaymentsOf(t.prepared)&&([this.board,this.begun,this.revealed]=[void 0,!1,!1]),this.busy||this.catchUp(),!(!t||this.stage!=="scored"||!this.isConnected)&&this.scoring.follow([t],"Working out the score",async o=>{this.result={board:t,score:await D("scoreGame",[t.prepared,t.game.parent,t.play],{signal:o})}})}updated(){let{stage:t,lastStage:o}=this;this.board&&(this.lastStage=t,!(o===t||!(o||mt(this.store)))&&(this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.renderRoot.querySelector(".panel")?.focus({preventScroll:!0})))}async catchUp(){let[{shown:t,status:o},e]=[this.store,this.store.layout.game];if(!t||!e)return;let{prepared:r,solution:i}=t;if(!(r.settings.topology==="auto"&&o==="solving")&&!(this.asked?.prepared===r&&this.asked.play===e)){[this.asked,this.busy]=[{prepared:r,play:e},!0];try{let s=await D("playGame",[r,i.parent,e]),a=this.board?.prepared===r?this.board:void 0,n=a?.play.funds===e.funds&&a.play.moves.length+1===e.moves.length;[this.board,this.error]=[{prepared:r,play:e,game:s,before:n?a.game:void 0},void 0],e.moves.length>0&&(this.begun=!1),this.store.layout.game&&this.setClock(e.moves.length,n)}catch(s){[this.board,this.error]=[void 0,s instanceof Error?s.message:String(s)]}this.busy=!1,this.requestUpdate()}}setClock(t,o){let{playback:e}=this.store;e.pause(),e.seek(t-Number(o)),o&&e.forward()}setPlay(t){this.store.arrange({game:t})}make(t){let{board:o}=this;!o||o.play!==this.store.layout.game||!o.game.next?.moves.includes(t)||this.setPlay({funds:o.play.funds,moves:[...o.play.moves,t]})}key(t){let[o]=t.composedPath(),e=o instanceof Element&&o.matches("input, textarea, select"),r=V.find(({key:i})=>i===t.key.toLowerCase());!r||e||t.repeat||t.ctrlKey||t.metaKey||t.altKey||this.stage!=="deciding"||this.store.layout.dialog||(t.preventDefault(),t.stopPropagation(),this.make(r.move))}render(){let{store:t,board:o,stage:e}=this;if(!t.shown)return g;let{title:r="Be the policy",exercise:i}=t.shown.prepared.settings,s=c`<button class="quiet" @click=${()=>ft(t)}>${N.close} Leave the game</button>`,a=H("Start again",()=>this.setPlay({funds:[],moves:[]})),n=t.layout.game?.funds.length||t.layout.game?.moves.length;return c`<div class="top row" ?hidden=${i!==void 0}>
        ${t.shows("title")?c`<h2>${r}</h2>`:g}
        ${t.shows("editing")?s:g}
      </div>
      ${this.error?c`<p class="notice error" role="alert">This game cannot be played: ${this.error} ${n?a:g}</p>`:g}
      ${o?c`<div class="table">
              <ds-network class=${o.game.parent.length<=Ut?"whole":""} .store=${t} .frames=${vt([o,e],()=>kt(o,e==="funding"))}></ds-network>
              <div class="panel stack" tabindex="-1" role="group" aria-label="Game">${this[e](o)}</div>
            </div>`:g}`}funding(t){let{prepared:o,game:e}=t,{channel:r,capital:i,fee_rate:s,fee_base:a}=e.costs,{refill_rate:n,refill_base:p=0}=e,y=e.own.some((b,$)=>b+e.other[$]>0),h=this.store.shown?.solution.summary.own_fees,f=bt(o,e)?`${Z(i)} of the funds`:`${C(i)} a unit`,u=b=>c`<dt>Refilling an end from the other</dt><dd class="number">${W(b,p,o,e)}</dd>`;return c`${Tt(t,this.store.layout.game??t.play,b=>this.setPlay({funds:b,moves:[]}))}
      <button class="begin ${y?"primary":""}" @click=${()=>this.begun=!0}>
        ${y?`Start, at a cost of ${k(e.cost.total,o,e)}`:"Start with no channel open"}
      </button>
      <div class="section cost small muted">
        <h3>${e.costs_chosen?"Invented prices":"Prices"}</h3>
        <dl>
          <dt>Opening a channel</dt><dd class="number">${k(r,o,e)}</dd>
          <dt>Locking funds</dt><dd class="number">${f}</dd>
          ${n===void 0?g:u(n)}
          <dt>Rejecting a payment</dt><dd class="number">${h?"its own fee":W(s,a,o,e)}</dd>
        </dl>
      </div>`}deciding(t){let{prepared:o,game:e,play:r}=t,i=a=>r.moves.filter(n=>n===a).length,s=e.refill_rate===void 0?void 0:i("refill");return c`${e.next&&Mt(t,e.next,a=>this.make(a))}
      <div class="section cost" role="group" aria-label="Cost">
        ${K("Your cost so far",e.cost.total,o,e.costs_chosen)}
        ${yt(e.cost,o,{rejected:i("reject"),refills:s})}
      </div>
      <p class="small">${H("Start again, with other funds",()=>this.again(t))}</p>`}scored(t){let{store:o,revealed:e,result:r}=this;if(r?.board!==t)return this.scoring.status();let{score:i}=r,{exercise:s,generator:a}=t.prepared.settings,n=e||!s,p=c`<button @click=${()=>ut(o,((a?.seed??0)+1)%2**32)}>${N.shuffle} Other payments</button>`;return c`<div class="section" role="status">
        ${K("Your cost",i.cost.total,t.prepared,t.game.costs_chosen)}
        <p class="verdict">${Pt(t,i,n)}</p>
      </div>
      <div class="section">${_t(t,i,n)}</div>
      <div class="row">
        <button class="primary" @click=${()=>this.again(t)}>Play again</button>
        ${s||!o.shows("editing")?g:p}
      </div>
      <p><button class="link" aria-expanded=${e} @click=${()=>this.revealed=!e}>${e?"Hide":"Show"} the solution</button></p>
      ${e?c`<div>${jt(t,i)}</div>`:g}`}again({play:t}){[this.begun,this.revealed]=[!1,!1],this.setPlay({funds:t.funds,moves:[]})}};B([T()],x.prototype,"board",2),B([T()],x.prototype,"error",2),B([T()],x.prototype,"begun",2),B([T()],x.prototype,"result",2),B([T()],x.prototype,"revealed",2);rt("ds-game",x);var Re=l=>c`<ds-game .store=${l}></ds-game>`;export{Re as panel};
