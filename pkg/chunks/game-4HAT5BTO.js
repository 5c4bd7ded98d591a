import{a as Rt}from"./chunk-NZB4NWKZ.js";import{a as ht}from"./chunk-4NDSFV6Z.js";import{a as q}from"./chunk-M4GZ27JZ.js";import{c as vt,f as $t,g as wt}from"./chunk-EEB2WNRS.js";import{a as bt,b as H,d as yt}from"./chunk-ESVCDG2T.js";import{i as I}from"./chunk-UVEXOU2L.js";import"./chunk-UFCWBV5O.js";import{a as at,c as N,d as nt}from"./chunk-BV4FLDSY.js";import{a as ut}from"./chunk-YJNZBWFQ.js";import{D as R,Ea as dt,Fa as pt,Ga as ct,Ha as mt,Hb as Y,K as tt,Kb as gt,L as B,Nb as L,O as et,P as ot,Q as rt,Qa as ft,R as C,S as T,T as v,Tb as xt,Ub as kt,Vb as St,W as st,X as x,c as k,d as y,da as it,e as c,fa as F,g as h,k as S,ma as lt,r as A,sa as G,t as W,u as V,ua as U,v as J,x as Q,y as X,ya as E,z as Z}from"./chunk-JNKUXR52.js";var It=6;function Bt({prepared:i,game:{record:d,next:t}},o,e){let[{from:a,to:s,amount:r},p]=[i.traffic,{prepared:i,record:d}],[n,l]=[E(p),o?void 0:t],g=Q(d.network).filter(u=>d.open[u]),b=u=>i.traffic.names.indexOf(u),w=[...e?.rebalances??[],...e?.routes??[]].flatMap(({path:u})=>u.slice(1).map((O,P)=>Z(d.network,b(u[P]),b(O)))),f=(l&&[...l.route.map(({side:u})=>u),...w])?.map(V)??(o&&g.length<=It?g:[]),j={pictured:p,ledger:n,time:n.end,bare:!0,marked:f.map(u=>({kind:"channel",index:u})),marks:u=>({over:l&&ht(u,[a[l.payment],s[l.payment]],r[l.payment])})};return{at:u=>u>n.end-1&&u<n.end?{pictured:p,ledger:n,time:u}:j}}var Tt=y`
  .funds { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 18px; }
  .end { display: grid; grid-template-columns: minmax(0, 1fr) 5em; align-items: center; gap: 0 4px; }
  .end span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .end i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; background: var(--ds-own); }
  .end.balance_b i { background: var(--ds-other); }
  .end input[type="number"] { min-height: 26px; padding: 0 2px 0 6px; }
  .end input[type="range"] { grid-column: span 2; }
`,qt=3,Ct=100;function M({prepared:i,game:d},{funds:t}){let{names:o}=i.traffic;return X(d.record.network).map(e=>{let[a,s]=e.map(l=>o[l]),r=t.find(l=>l.a===a&&l.b===s),p=t.find(l=>l.a===s&&l.b===a),n=r?.balance_a??p?.balance_b??0;return{a,b:s,balance_a:n,balance_b:r?.balance_b??p?.balance_a??0}})}function jt(i,d,t){let{prepared:o}=i,{names:e,amount:a}=o.traffic,{scale:s,name:r}=ot(o),p=M(i,d),[,n]=Rt(0,qt*Math.max(...a)/s,Ct),l=m=>x(o,e.indexOf(m)),g=(m,f)=>{let[j,u]=(f==="balance_a"?[m.a,m.b]:[m.b,m.a]).map(l),[O,P]=[`${j}\u2019s funds in the channel to ${u}`,String(F(m[f]/s))],z=({target:Ut})=>{let D=Ut;if(!D.reportValidity())return;let Yt={...m,[f]:rt(D.valueAsNumber||0,o)},Ht=p.map(_=>_===m?Yt:_);t(Ht.filter(_=>W(_)>0))};return c`<div class="end ${f}">
      <span><i></i>${j}</span>
      <input type="number" min="0" step="any" aria-label="${O}, as a number" ${mt(P)} @change=${z} />
      <input type="range" max=${F(Ct*n)} step=${n} aria-label=${O} .value=${ct(P)} @input=${z} />
    </div>`},[b,w]=[Math.min(...a),Math.max(...a)].map(m=>B(m/s));return c`<p>${st(a.length,"payment")} will come, of ${b}${b===w?h:` to ${w}`}${r&&` ${r}`}.
      Lock funds at each end of each channel, without knowing who will pay whom. The least total cost wins.</p>
    <div class="funds">${p.map(m=>[g(m,"balance_a"),g(m,"balance_b")])}</div>`}var Ot=y`
  .offers { display: grid; gap: 6px; }
  .offers button { justify-content: start; gap: 8px; padding: 8px 12px; font-weight: 400; text-align: left; white-space: normal; }
  .offers .what { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  .offers kbd { margin: 0; }
`;function Pt({offers:i=[]}){if(i.length===0)return"It does not fit, whichever way it goes.";let{rebalances:d=[],routes:t}=i[0].routed;return d.length>0||t.length>1?"No single route holds enough.":"It fits. But will you need those funds for a later one?"}function Kt({prepared:i},{rebalances:d=[],routes:t}){let o=s=>s.map(r=>x(i,i.traffic.names.indexOf(r))),e=({path:s})=>s.length>2?`through ${o(s.slice(1,-1)).join(", ")}`:"directly",a=({amount:s})=>T(s,i);if(d.length>0){let s=d.map(r=>`${a(r)} round ${o(r.path).join(" \u2192 ")}`);return c`<b class="refill">Rebalance</b> ${s.join(" and ")}, then send it ${e(t[0])}`}return t.length===1?c`<b class="accept">Send</b> it ${e(t[0])}`:c`<b class="accept">Split</b> it: ${t.map(s=>`${a(s)} ${e(s)}`).join("; ")}`}function _t(i,d,t,o){let e=r=>c`<span class="small muted">${r>0?`costs ${v(r,i.prepared,i.game)}`:"free"}</span>`,a=(r,p,n,l)=>c`<button aria-keyshortcuts=${r} @click=${()=>t(l??"reject")} @pointerenter=${()=>o(l)}
      @pointerleave=${()=>o(void 0)} @focus=${()=>o(l)} @blur=${()=>o(void 0)}>
      <kbd aria-hidden="true">${r.toUpperCase()}</kbd><span class="what">${p}</span>${e(n)}
    </button>`,s=({routed:r,cost:p},n)=>a(String(n+1),Kt(i,r),p,r);return c`<div class="offers" role="group" aria-label="Your move">
    ${d.offers?.map(s)}${a("r",c`<b class="reject">Reject</b> it`,d.fee)}
  </div>`}var Et=y`
  th, td { padding: 3px 0 3px 8px; border: 0; font-weight: 400; }
  tr > :first-child { padding-left: 0; }
  .yours > * { font-weight: 600; }
  .bar { width: 36%; }
  .solution { font-size: 12.5px; }
  .solution b { font-weight: 500; }
  .solution thead tr { border-bottom: 1px solid var(--ds-line); }
  .solution + .solution { margin-top: 10px; }
`,zt={"first-come":"Accept what fits*",cap:"Cap at 80%*",refill:"Refill when it pays*"},Lt=({settings:i})=>R(i)?"Rejecting everything":"Opening nothing",Dt=({foresight:i})=>i.optimal?"the optimum":"the best play found";function Mt({prepared:i,game:d},t,o){let e=s=>v(s,i,d),a=`${I(t.cost.total,t.reject_all,e)} ${Lt(i).toLowerCase()}`;return o?`${a}, and ${I(t.cost.total,t.foresight.cost.total,e)} ${Dt(t)}, which knew every payment`:a}function At({prepared:i},d,t){let{cost:o,rivals:e,reject_all:a,foresight:s}=d,{channels:r,capacity:p}=R(i.settings)?o:{channels:0,capacity:0},n={channels:r,capacity:p,refills:0,rejection:a-r-p,total:a},l=[["You",o],...e.map(({rule:m,cost:f})=>[zt[m],f]),[Lt(i),n]];t&&l.push([s.optimal?"The optimum":"Best found",s.cost]);let g=Math.max(...l.map(([,{total:m}])=>m))||1,b=([m,f])=>c`<tr class=${m==="You"?"yours":""}>
    <th scope="row">${m}</th>
    <td class="bar">${gt(f,g)}</td>
    <td class="number">${C(f.total,i)}</td>
  </tr>`,w=([,m],[,f])=>Number(U(f.total,m.total))-Number(U(m.total,f.total));return c`<table aria-label="Score">${l.sort(w).map(b)}</table>
    <p class="small muted">* A fixed rule, with the same funds as you.
      ${t&&!s.optimal?`No play costs less than ${C(s.bound,i)}.`:h}</p>`}function Nt(i,d){let[{prepared:t,play:o},e]=[i,d.foresight.play],a=n=>x(t,t.traffic.names.indexOf(n),12),s=({balance_a:n,balance_b:l})=>c`<td>${C(n,t)} and ${C(l,t)}</td>`,r=M(i,e),p=n=>c`<thead><tr><th>${n}</th><th>You</th><th>With foresight</th></tr></thead>`;return c`<table class="solution" ?hidden=${R(t.settings)}>${p("Funds")}
      ${M(i,o).map((n,l)=>c`<tr><th scope="row">${a(n.a)} and ${a(n.b)}</th>${s(n)}${s(r[l])}</tr>`)}
    </table>
    <table class="solution">${p("Payment")}
      ${o.moves.map((n,l)=>c`<tr><th scope="row">${L(t,l)}</th><td>${H(n)}</td><td>${H(e.moves[l])}</td></tr>`)}
    </table>`}var Ft=y`
  .asked { min-height: 4.5em; }
  .asked .prose { font-size: 20px; line-height: 1.3; }
  .moves { display: flex; gap: 8px; }
  .moves button { flex: 1; flex-direction: column; gap: 0; min-width: 0; padding: 8px 4px; white-space: normal; }
  .moves [aria-disabled="true"] { opacity: 0.4; cursor: default; }
  kbd { margin-left: 4px; padding: 0 4px; border: 1px solid var(--ds-line); border-radius: 4px; color: var(--ds-muted); font: 11px var(--ds-sans); }
  @media (pointer: coarse) { kbd { display: none; } }
`,K=[{move:"accept",label:"Accept",key:"a"},{move:"refill",label:"Refill",key:"f"},{move:"reject",label:"Reject",key:"r"}];function Wt({prepared:i,game:d},{route:t,payment:o}){let e=({side:r})=>J(d.record.network,r).map(p=>x(i,p)),a=t.find(({capacity:r,lacks:p})=>p>0&&r<i.traffic.amount[o]);if(a){let r=a.capacity>0?`locks only ${T(a.capacity,i)} in all`:"is not open";return`The channel between ${e(a).join(" and ")} ${r}.`}return t.filter(({lacks:r})=>r>0).map(r=>{let[p,n]=e(r);return`${p} is ${T(r.lacks,i)} short in the channel to ${n}.`}).join(" ")||"It fits. But will you need those funds for a later one?"}function Gt(i,d,t,o){let{prepared:e,game:a}=i,s=n=>`costs ${v(n,e,a)}`,r={accept:"is free",refill:s(d.refill_cost??0),reject:s(d.fee)},p=({move:n,label:l,key:g})=>{if(n==="refill"&&a.refill_rate===void 0)return h;let b=d.moves.includes(n);return c`<button aria-disabled=${!b} aria-keyshortcuts=${g} @click=${()=>t(n)}>
      <span><b class=${n}>${l}</b><kbd aria-hidden="true">${g.toUpperCase()}</kbd></span>
      <span class="small muted">${b?r[n]:n==="refill"&&d.moves.includes("accept")?"not needed":"not possible"}</span>
    </button>`};return c`<div class="asked" aria-live="polite" aria-atomic="true">
      <p class="prose"><span class="muted">${at(d.payment)} of ${B(e.traffic.amount.length)}</span> ${L(e,d.payment)}.</p>
      <p class="muted">${d.offers?Pt(d):Wt(i,d)}</p>
    </div>
    ${d.offers?_t(i,d,t,o):c`<div class="moves" role="group" aria-label="Your move">${K.map(p)}</div>`}`}var $=class extends dt{constructor(){super(...arguments);this.begun=!1;this.revealed=!1;this.watches=["plan","status","layout"];this.scoring=new ut(this);this.busy=!1}static{this.styles=[ft,xt,kt,bt,Tt,Ft,Ot,Et,y`
      :host { container-type: inline-size; }
      .top { flex-wrap: nowrap; justify-content: space-between; min-height: 32px; margin-bottom: 8px; }
      h2 { font-size: 19px; overflow-wrap: anywhere; }
      .table { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px var(--ds-gutter); }
      ds-network { height: var(--ds-network-height, clamp(220px, 62cqw, 340px)); }
      .panel { gap: 14px; outline: none; }
      .cost { padding-top: 12px; border-top: 1px solid var(--ds-line); }
      .verdict { text-wrap: pretty; }
      .begin { min-height: 40px; }
      @container (width >= 720px) {
        .table { grid-template-columns: minmax(0, 1fr) clamp(320px, 30cqw, 400px); }
        ds-network { position: sticky; top: 8px; height: var(--ds-network-height, max(var(--ds-natural-height), var(--ds-figure-height, 0px))); }
      }
    `]}get stage(){let{board:t}=this;return!t||t.play.moves.length===0&&!this.begun&&!R(t.prepared.settings)?"funding":t.game.next?"deciding":"scored"}connectedCallback(){super.connectedCallback(),this.connection=new AbortController;let[{signal:t},o]=[this.connection,nt(this,"ds-app")];o?.addEventListener("keydown",e=>this.key(e),{signal:t}),o?.hasAttribute("fill")&&document.addEventListener("keydown",e=>e.target===document.body&&this.key(e),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort()}willUpdate(){let{board:t}=this;t&&!this.store.hasPaymentsOf(t.prepared)&&([this.board,this.begun,this.revealed]=[void 0,!1,!1]),this.busy||this.catchUp(),!(!t||this.stage!=="scored"||!this.isConnected)&&this.scoring.follow([t],"Working out the score",async o=>{this.result={board:t,score:await G("scoreGame",[t.prepared,t.game.record.network,t.play],{signal:o})}})}updated(){let{stage:t,lastStage:o}=this;this.board&&(this.lastStage=t,!(o===t||!(o||vt.isKept(this.store)))&&(this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.renderRoot.querySelector(".panel")?.focus({preventScroll:!0})))}async catchUp(){let[{shown:t,status:o},e]=[this.store,this.store.mode.play];if(!t||!e)return;let{prepared:a,solution:s}=t;if(!((a.settings.topology==="auto"||a.settings.topology==="mesh")&&o==="solving")&&!(this.asked?.prepared===a&&this.asked.play===e)){[this.asked,this.busy]=[{prepared:a,play:e},!0];try{let r=await G("playGame",[a,s.network,e]),p=this.board?.prepared===a?this.board:void 0,n=p?.play.funds===e.funds&&p.play.moves.length+1===e.moves.length;[this.board,this.error]=[{prepared:a,play:e,game:r},void 0],e.moves.length>0&&(this.begun=!1),this.store.mode.play&&this.setClock(e.moves.length,n)}catch(r){[this.board,this.error]=[void 0,tt(r)]}this.busy=!1,this.requestUpdate()}}setClock(t,o){let{playback:e}=this.store;e.pause(),e.seek(t-Number(o)),o&&e.forward()}setPlay(t){let{mode:o}=this.store;o.play&&this.store.arrange({mode:{...o,play:t}})}make(t){let{board:o}=this;!o||o.play!==this.store.mode.play||typeof t=="string"&&!o.game.next?.moves.includes(t)||(this.pointed=void 0,this.setPlay({funds:o.play.funds,moves:[...o.play.moves,t]}))}key(t){let[o]=t.composedPath(),e=o instanceof Element&&o.matches("input, textarea, select"),s=this.board?.game.next?.offers?.[Number(t.key)-1]?.routed??K.find(({key:r})=>r===t.key.toLowerCase())?.move;!s||e||t.repeat||t.ctrlKey||t.metaKey||t.altKey||this.stage!=="deciding"||this.store.layout.dialog||(t.preventDefault(),t.stopPropagation(),this.make(s))}render(){let{store:t,board:o,stage:e}=this;if(!t.shown)return h;let{title:a="Be the policy",exercise:s}=t.shown.prepared.settings,r=s!==void 0||t.layout.guide!==void 0,p=c`<button class="quiet" @click=${()=>wt(t)}>${A.close} Leave the game</button>`,n=N("Start again",()=>this.setPlay(lt)),l=t.mode.play?.funds.length||t.mode.play?.moves.length;return c`<div class="top row" ?hidden=${r}>
        ${t.shows("title")?c`<h2>${a}</h2>`:h}
        ${t.shows("editing")?p:h}
      </div>
      ${this.error?c`<p class="notice error" role="alert">This game cannot be played: ${this.error} ${l?n:h}</p>`:h}
      ${o?c`<div class="table">
              <ds-network plain .store=${t} .frames=${St([o,e,this.pointed],()=>Bt(o,e==="funding",this.pointed))}></ds-network>
              <div class="panel stack" tabindex="-1" role="group" aria-label="Game">${this[e](o)}</div>
            </div>`:h}`}funding(t){let{prepared:o,game:e}=t,{channel:a,capital:s,fee_rate:r,fee_base:p}=e.costs,{refill_rate:n,refill_base:l=0}=e,g=e.record.open.includes(1),b=this.store.shown?.solution.summary.own_fees,w=it(o,e)?`${et(s)} of the funds`:`${B(s)} a unit`,m=f=>c`<dt>${e.record.blockages?"Rebalancing round a loop":"Refilling an end from the other"}</dt><dd class="number">${q(f,l,o,e)}</dd>`;return c`${jt(t,this.store.mode.play??t.play,f=>this.setPlay({funds:f,moves:[]}))}
      <button class="begin ${g?"primary":""}" @click=${()=>this.begun=!0}>
        ${g?`Start, at a cost of ${v(e.record.cost.total,o,e)}`:"Start with no channel open"}
      </button>
      <div class="section cost small muted">
        <h3>${e.costs_chosen?"Invented prices":"Prices"}</h3>
        <dl>
          <dt>Opening a channel</dt><dd class="number">${v(a,o,e)}</dd>
          <dt>Locking funds</dt><dd class="number">${w}</dd>
          ${n===void 0?h:m(n)}
          <dt>Rejecting a payment</dt><dd class="number">${b?"its own fee":q(r,p,o,e)}</dd>
        </dl>
      </div>`}deciding(t){let{prepared:o,game:e,play:a}=t,s=E({prepared:o,record:e.record}).totalsAt(a.moves.length);return c`${e.next&&Gt(t,e.next,r=>this.make(r),r=>this.pointed=r)}
      <div class="section cost" role="group" aria-label="Cost">
        ${Y("Your cost so far",e.record.cost.total,o,e.costs_chosen)}
        ${yt(s,o,e.refill_rate!==void 0,e.record.blockages!==void 0)}
      </div>
      <p class="small">${N(R(o.settings)?"Start again":"Start again, with other funds",()=>this.again(t))}</p>`}scored(t){let{store:o,revealed:e,result:a}=this;if(a?.board!==t)return this.scoring.status();let{score:s}=a,{exercise:r,generator:p}=t.prepared.settings,n=e||!r,l=c`<button @click=${()=>$t(o,((p?.seed??0)+1)%2**32)}>${A.shuffle} Other payments</button>`;return c`<div class="section" role="status">
        ${Y("Your cost",s.cost.total,t.prepared,t.game.costs_chosen)}
        <p class="verdict">${Mt(t,s,n)}</p>
      </div>
      <div class="section">${At(t,s,n)}</div>
      <div class="row">
        <button class="primary" @click=${()=>this.again(t)}>Play again</button>
        ${r||o.layout.guide!==void 0||!o.shows("editing")?h:l}
      </div>
      <p><button class="link" aria-expanded=${e} @click=${()=>this.revealed=!e}>${e?"Hide":"Show"} the solution</button></p>
      ${e?c`<div>${Nt(t,s)}</div>`:h}`}again({play:t}){[this.begun,this.revealed]=[!1,!1],this.setPlay({funds:t.funds,moves:[]})}};k([S()],$.prototype,"board",2),k([S()],$.prototype,"error",2),k([S()],$.prototype,"begun",2),k([S()],$.prototype,"result",2),k([S()],$.prototype,"revealed",2),k([S()],$.prototype,"pointed",2);var to=pt("ds-game",$);export{to as panel};
