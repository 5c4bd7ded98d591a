import{a as pt}from"./chunk-LRMI4QPS.js";import{a as F}from"./chunk-7UEUIRSN.js";import{b as gt,d as bt,e as yt}from"./chunk-DZNRUZR2.js";import{a as vt,b as $t}from"./chunk-2GVPVNDO.js";import{a as wt}from"./chunk-L4NI5F4P.js";import"./chunk-BNOGW64I.js";import{b as _}from"./chunk-NWYESK33.js";import"./chunk-BS36PVU7.js";import"./chunk-UABQVWVE.js";import"./chunk-G2IM4SJ5.js";import"./chunk-XGOR65VN.js";import"./chunk-T7FOUX4J.js";import{f as ot,i as j}from"./chunk-UMJG5WVM.js";import{b as R}from"./chunk-B4SQQCU6.js";import{a as kt}from"./chunk-NZB4NWKZ.js";import{a as ft,b as G,d as ht}from"./chunk-HBQ2ITE7.js";import{c as L,e as ct}from"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{i as N}from"./chunk-EKIRAGO3.js";import"./chunk-QPKF2P4V.js";import{a as mt,c as A,d as ut}from"./chunk-BFCANOLH.js";import{c as T}from"./chunk-6OLPXTSW.js";import{c as rt}from"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import{a as z,b as W,d as V,e as J}from"./chunk-K5S3DCBX.js";import{a as E}from"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{a as st,b as at}from"./chunk-PZKRWSHX.js";import{a as dt}from"./chunk-7HCY3HGA.js";import{b as I}from"./chunk-MT53VACU.js";import{a as it}from"./chunk-M5YDA5Z5.js";import{g as nt}from"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as k,e as lt}from"./chunk-QCPZ77K7.js";import{f as M}from"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{d as Q,e as x,h as X,i as Z,j as tt,k as B,l as O,m as $,p as et,q as S}from"./chunk-E2MNMILT.js";import{c as w,e as y,h as d,l as h}from"./chunk-GXSQOJDM.js";var Gt=6;function xt({prepared:p,game:{record:c,next:t}},o){let[{from:e,to:r,amount:n},a]=[p.traffic,{prepared:p,record:c}],[s,i]=[T(a),o?void 0:t],l=V(c.network).filter(m=>c.open[m]),g=i?.route.map(({side:m})=>z(m))??(o&&l.length<=Gt?l:[]),u={pictured:a,ledger:s,time:s.end,bare:!0,marked:g.map(m=>({kind:"channel",index:m})),marks:m=>({over:i&&pt(m,[e[i.payment],r[i.payment]],n[i.payment])})};return{at:m=>m>s.end-1&&m<s.end?{pictured:a,ledger:s,time:m}:u}}var Bt=y`
  .funds { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 18px; }
  .end { display: grid; grid-template-columns: minmax(0, 1fr) 5em; align-items: center; gap: 0 4px; }
  .end span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .end i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; background: var(--ds-own); }
  .end.balance_b i { background: var(--ds-other); }
  .end input[type="number"] { min-height: 26px; padding: 0 2px 0 6px; }
  .end input[type="range"] { grid-column: span 2; }
`,Nt=3,St=100;function P({prepared:p,game:c},{funds:t}){let{names:o}=p.traffic;return J(c.record.network).map(e=>{let[r,n]=e.map(l=>o[l]),a=t.find(l=>l.a===r&&l.b===n),s=t.find(l=>l.a===n&&l.b===r),i=a?.balance_a??s?.balance_b??0;return{a:r,b:n,balance_a:i,balance_b:a?.balance_b??s?.balance_a??0}})}function Ct(p,c,t){let{prepared:o}=p,{names:e,amount:r}=o.traffic,{scale:n,name:a}=Z(o),s=P(p,c),[,i]=kt(0,Nt*Math.max(...r)/n,St),l=f=>S(o,e.indexOf(f)),g=(f,b)=>{let[Y,Et]=(b==="balance_a"?[f.a,f.b]:[f.b,f.a]).map(l),[H,q]=[`${Y}\u2019s funds in the channel to ${Et}`,String(j(f[b]/n))],K=({target:Mt})=>{let D=Mt;if(!D.reportValidity())return;let Lt={...f,[b]:tt(D.valueAsNumber||0,o)},At=s.map(C=>C===f?Lt:C);t(At.filter(C=>I(C)>0))};return d`<div class="end ${b}">
      <span><i></i>${Y}</span>
      <input type="number" min="0" step="any" aria-label="${H}, as a number" ${it(q)} @change=${K} />
      <input type="range" max=${j(St*i)} step=${i} aria-label=${H} .value=${nt(q)} @input=${K} />
    </div>`},[u,m]=[Math.min(...r),Math.max(...r)].map(f=>x(f/n));return d`<p>${et(r.length,"payment")} will come, of ${u}${u===m?h:` to ${m}`}${a&&` ${a}`}.
      Lock funds at each end of each channel, without knowing who will pay whom. The least total cost wins.</p>
    <div class="funds">${s.map(f=>[g(f,"balance_a"),g(f,"balance_b")])}</div>`}var Tt=y`
  th, td { padding: 3px 0 3px 8px; border: 0; font-weight: 400; }
  tr > :first-child { padding-left: 0; }
  .yours > * { font-weight: 600; }
  .bar { width: 36%; }
  .solution { font-size: 12.5px; }
  .solution b { font-weight: 500; }
  .solution thead tr { border-bottom: 1px solid var(--ds-line); }
  .solution + .solution { margin-top: 10px; }
`,Ft={"first-come":"Accept what fits*",cap:"Cap at 80%*",refill:"Refill when it pays*"},Ut=({foresight:p})=>p.optimal?"the optimum":"the best play found";function _t({prepared:p,game:c},t,o){let e=n=>$(n,p,c),r=`${N(t.cost.total,t.reject_all,e)} opening nothing`;return o?`${r}, and ${N(t.cost.total,t.foresight.cost.total,e)} ${Ut(t)}, which knew every payment`:r}function Pt({prepared:p},c,t){let{cost:o,rivals:e,reject_all:r,foresight:n}=c,a={channels:0,capacity:0,refills:0,rejection:r,total:r},s=[["You",o],...e.map(({rule:u,cost:m})=>[Ft[u],m]),["Opening nothing",a]];t&&s.push([n.optimal?"The optimum":"Best found",n.cost]);let i=Math.max(...s.map(([,{total:u}])=>u))||1,l=([u,m])=>d`<tr class=${u==="You"?"yours":""}>
    <th scope="row">${u}</th>
    <td class="bar">${ct(m,i)}</td>
    <td class="number">${B(m.total,p)}</td>
  </tr>`,g=([,u],[,m])=>Number(E(m.total,u.total))-Number(E(u.total,m.total));return d`<table aria-label="Score">${s.sort(g).map(l)}</table>
    <p class="small muted">* The built-in policies’ ways of deciding, with your funds.
      ${t&&!n.optimal?`No play costs less than ${B(n.bound,p)}.`:h}</p>`}function Rt(p,c){let[{prepared:t,play:o},e]=[p,c.foresight.play],r=i=>S(t,t.traffic.names.indexOf(i),12),n=({balance_a:i,balance_b:l})=>d`<td>${B(i,t)} and ${B(l,t)}</td>`,a=P(p,e),s=i=>d`<thead><tr><th>${i}</th><th>You</th><th>With foresight</th></tr></thead>`;return d`<table class="solution">${s("Funds")}
      ${P(p,o).map((i,l)=>d`<tr><th scope="row">${r(i.a)} and ${r(i.b)}</th>${n(i)}${n(a[l])}</tr>`)}
    </table>
    <table class="solution">${s("Payment")}
      ${o.moves.map((i,l)=>d`<tr><th scope="row">${_(t,l)}</th><td>${G(i)}</td><td>${G(e.moves[l])}</td></tr>`)}
    </table>`}var Ot=y`
  .asked { min-height: 4.5em; }
  .asked .prose { font-size: 20px; line-height: 1.3; }
  .moves { display: flex; gap: 8px; }
  .moves button { flex: 1; flex-direction: column; gap: 0; min-width: 0; padding: 8px 4px; white-space: normal; }
  .moves [aria-disabled="true"] { opacity: 0.4; cursor: default; }
  kbd { margin-left: 4px; padding: 0 4px; border: 1px solid var(--ds-line); border-radius: 4px; color: var(--ds-muted); font: 11px var(--ds-sans); }
  @media (pointer: coarse) { kbd { display: none; } }
`,U=[{move:"accept",label:"Accept",key:"a"},{move:"refill",label:"Refill",key:"f"},{move:"reject",label:"Reject",key:"r"}];function Yt({prepared:p,game:c},{route:t,payment:o}){let e=({side:a})=>W(c.record.network,a).map(s=>S(p,s)),r=t.find(({capacity:a,lacks:s})=>s>0&&a<p.traffic.amount[o]);if(r){let a=r.capacity>0?`locks only ${O(r.capacity,p)} in all`:"is not open";return`The channel between ${e(r).join(" and ")} ${a}.`}return t.filter(({lacks:a})=>a>0).map(a=>{let[s,i]=e(a);return`${s} is ${O(a.lacks,p)} short in the channel to ${i}.`}).join(" ")||"It fits. But will you need those funds for a later one?"}function jt(p,c,t){let{prepared:o,game:e}=p,r=s=>`costs ${$(s,o,e)}`,n={accept:"is free",refill:r(c.refill_cost??0),reject:r(c.fee)},a=({move:s,label:i,key:l})=>{if(s==="refill"&&e.refill_rate===void 0)return h;let g=c.moves.includes(s);return d`<button aria-disabled=${!g} aria-keyshortcuts=${l} @click=${()=>t(s)}>
      <span><b class=${s}>${i}</b><kbd aria-hidden="true">${l.toUpperCase()}</kbd></span>
      <span class="small muted">${g?n[s]:s==="refill"&&c.moves.includes("accept")?"not needed":"not possible"}</span>
    </button>`};return d`<div class="asked" aria-live="polite" aria-atomic="true">
      <p class="prose"><span class="muted">${mt(c.payment)} of ${x(o.traffic.amount.length)}</span> ${_(o,c.payment)}.</p>
      <p class="muted">${Yt(p,c)}</p>
    </div>
    <div class="moves" role="group" aria-label="Your move">${U.map(a)}</div>`}var v=class extends st{constructor(){super(...arguments);this.begun=!1;this.revealed=!1;this.watches=["plan","status","layout"];this.scoring=new dt(this);this.busy=!1}static{this.styles=[lt,vt,$t,ft,Bt,Ot,Tt,y`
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
    `]}get stage(){let{board:t}=this;return!t||t.play.moves.length===0&&!this.begun?"funding":t.game.next?"deciding":"scored"}connectedCallback(){super.connectedCallback(),this.connection=new AbortController;let[{signal:t},o]=[this.connection,ut(this,"ds-app")];o?.addEventListener("keydown",e=>this.key(e),{signal:t}),o?.hasAttribute("fill")&&document.addEventListener("keydown",e=>e.target===document.body&&this.key(e),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort()}willUpdate(){let{board:t}=this;t&&!this.store.hasPaymentsOf(t.prepared)&&([this.board,this.begun,this.revealed]=[void 0,!1,!1]),this.busy||this.catchUp(),!(!t||this.stage!=="scored"||!this.isConnected)&&this.scoring.follow([t],"Working out the score",async o=>{this.result={board:t,score:await M("scoreGame",[t.prepared,t.game.record.network,t.play],{signal:o})}})}updated(){let{stage:t,lastStage:o}=this;this.board&&(this.lastStage=t,!(o===t||!(o||gt.isKept(this.store)))&&(this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.renderRoot.querySelector(".panel")?.focus({preventScroll:!0})))}async catchUp(){let[{shown:t,status:o},e]=[this.store,this.store.mode.play];if(!t||!e)return;let{prepared:r,solution:n}=t;if(!(r.settings.topology==="auto"&&o==="solving")&&!(this.asked?.prepared===r&&this.asked.play===e)){[this.asked,this.busy]=[{prepared:r,play:e},!0];try{let a=await M("playGame",[r,n.network,e]),s=this.board?.prepared===r?this.board:void 0,i=s?.play.funds===e.funds&&s.play.moves.length+1===e.moves.length;[this.board,this.error]=[{prepared:r,play:e,game:a},void 0],e.moves.length>0&&(this.begun=!1),this.store.mode.play&&this.setClock(e.moves.length,i)}catch(a){[this.board,this.error]=[void 0,Q(a)]}this.busy=!1,this.requestUpdate()}}setClock(t,o){let{playback:e}=this.store;e.pause(),e.seek(t-Number(o)),o&&e.forward()}setPlay(t){let{mode:o}=this.store;o.play&&this.store.arrange({mode:{...o,play:t}})}make(t){let{board:o}=this;!o||o.play!==this.store.mode.play||!o.game.next?.moves.includes(t)||this.setPlay({funds:o.play.funds,moves:[...o.play.moves,t]})}key(t){let[o]=t.composedPath(),e=o instanceof Element&&o.matches("input, textarea, select"),r=U.find(({key:n})=>n===t.key.toLowerCase());!r||e||t.repeat||t.ctrlKey||t.metaKey||t.altKey||this.stage!=="deciding"||this.store.layout.dialog||(t.preventDefault(),t.stopPropagation(),this.make(r.move))}render(){let{store:t,board:o,stage:e}=this;if(!t.shown)return h;let{title:r="Be the policy",exercise:n}=t.shown.prepared.settings,a=d`<button class="quiet" @click=${()=>yt(t)}>${R.close} Leave the game</button>`,s=A("Start again",()=>this.setPlay(rt)),i=t.mode.play?.funds.length||t.mode.play?.moves.length;return d`<div class="top row" ?hidden=${n!==void 0}>
        ${t.shows("title")?d`<h2>${r}</h2>`:h}
        ${t.shows("editing")?a:h}
      </div>
      ${this.error?d`<p class="notice error" role="alert">This game cannot be played: ${this.error} ${i?s:h}</p>`:h}
      ${o?d`<div class="table">
              <ds-network plain .store=${t} .frames=${wt([o,e],()=>xt(o,e==="funding"))}></ds-network>
              <div class="panel stack" tabindex="-1" role="group" aria-label="Game">${this[e](o)}</div>
            </div>`:h}`}funding(t){let{prepared:o,game:e}=t,{channel:r,capital:n,fee_rate:a,fee_base:s}=e.costs,{refill_rate:i,refill_base:l=0}=e,g=e.record.open.includes(1),u=this.store.shown?.solution.summary.own_fees,m=ot(o,e)?`${X(n)} of the funds`:`${x(n)} a unit`,f=b=>d`<dt>Refilling an end from the other</dt><dd class="number">${F(b,l,o,e)}</dd>`;return d`${Ct(t,this.store.mode.play??t.play,b=>this.setPlay({funds:b,moves:[]}))}
      <button class="begin ${g?"primary":""}" @click=${()=>this.begun=!0}>
        ${g?`Start, at a cost of ${$(e.record.cost.total,o,e)}`:"Start with no channel open"}
      </button>
      <div class="section cost small muted">
        <h3>${e.costs_chosen?"Invented prices":"Prices"}</h3>
        <dl>
          <dt>Opening a channel</dt><dd class="number">${$(r,o,e)}</dd>
          <dt>Locking funds</dt><dd class="number">${m}</dd>
          ${i===void 0?h:f(i)}
          <dt>Rejecting a payment</dt><dd class="number">${u?"its own fee":F(a,s,o,e)}</dd>
        </dl>
      </div>`}deciding(t){let{prepared:o,game:e,play:r}=t,n=T({prepared:o,record:e.record}).totalsAt(r.moves.length);return d`${e.next&&jt(t,e.next,a=>this.make(a))}
      <div class="section cost" role="group" aria-label="Cost">
        ${L("Your cost so far",e.record.cost.total,o,e.costs_chosen)}
        ${ht(n,o,e.refill_rate!==void 0)}
      </div>
      <p class="small">${A("Start again, with other funds",()=>this.again(t))}</p>`}scored(t){let{store:o,revealed:e,result:r}=this;if(r?.board!==t)return this.scoring.status();let{score:n}=r,{exercise:a,generator:s}=t.prepared.settings,i=e||!a,l=d`<button @click=${()=>bt(o,((s?.seed??0)+1)%2**32)}>${R.shuffle} Other payments</button>`;return d`<div class="section" role="status">
        ${L("Your cost",n.cost.total,t.prepared,t.game.costs_chosen)}
        <p class="verdict">${_t(t,n,i)}</p>
      </div>
      <div class="section">${Pt(t,n,i)}</div>
      <div class="row">
        <button class="primary" @click=${()=>this.again(t)}>Play again</button>
        ${a||!o.shows("editing")?h:l}
      </div>
      <p><button class="link" aria-expanded=${e} @click=${()=>this.revealed=!e}>${e?"Hide":"Show"} the solution</button></p>
      ${e?d`<div>${Rt(t,n)}</div>`:h}`}again({play:t}){[this.begun,this.revealed]=[!1,!1],this.setPlay({funds:t.funds,moves:[]})}};w([k()],v.prototype,"board",2),w([k()],v.prototype,"error",2),w([k()],v.prototype,"begun",2),w([k()],v.prototype,"result",2),w([k()],v.prototype,"revealed",2);var Ue=at("ds-game",v);export{Ue as panel};
