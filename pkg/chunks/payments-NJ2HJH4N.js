import{a as z,b as w,c as G}from"./chunk-I6NYGSMW.js";import{a as K,b as k,c as N,d as V}from"./chunk-GW32S5YT.js";import"./chunk-Q4P2UGYI.js";import{a as B,b as _}from"./chunk-HIKONL6B.js";import"./chunk-AMKOF2KD.js";import"./chunk-U6KRJTVL.js";import"./chunk-GGE7MUUY.js";import{b as l}from"./chunk-KI6JMB5L.js";import{a as H,b as I}from"./chunk-5ZBBPZLR.js";import"./chunk-PH45OZKA.js";import"./chunk-HHJ4KOYO.js";import{a as U}from"./chunk-KKHUIO4S.js";import{b as y}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{d as M,e as O}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as S,f as F,h as q,j as R,n as D,o as L,p as g}from"./chunk-EHWQF2GE.js";import{e as E,h as r,k as d}from"./chunk-4EBIK6PN.js";var T=class extends U{constructor(){super(...arguments);this.watches=["plan","selection","playback","layout"];this.rows=new I(this);this.pointedAt=!1}static{this.styles=[O,H,E`
      .list { --columns: var(--index,) var(--date,) repeat(2, minmax(0, 1fr)) var(--sums) var(--decision); }
      .list { --index: 72px; --sums: minmax(0, 1fr); --decision: 128px; }
      .dated { --index: 52px; --date: 142px; --decision: 108px; }
      .priced { --sums: minmax(0, 1fr) minmax(0, 0.7fr); }
      .date { color: var(--ds-muted); font-variant-numeric: tabular-nums; }
      .tools { gap: 2px; margin-bottom: 2px; }
      .tools p { flex: 1 1 12em; min-width: 0; overflow-wrap: anywhere; }
      .scroller [role="row"] { cursor: pointer; }
      .index { padding: 0 !important; color: var(--ds-muted); font-weight: 400; font-variant-numeric: tabular-nums; }
      .decision { padding: 0 6px !important; font-weight: 400; }
      .decision:disabled { opacity: 1; }
      .decision.reject { font-weight: 600; }
      .last { text-align: right; }
      .flipped { box-shadow: inset 0 0 0 1px currentColor; }
      /* The timeline has the current payment's date. */
      @container (width < 760px) { .dated { --date: initial; } .date { display: none; } }
      @container (width < 560px) {
        .list { --index: 48px; --decision: 38px; }
        .priced { --index: initial; --sums: 88px 56px; }
        .priced [role="row"] > :first-child { display: none; }
        .word { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        .tools p { flex-basis: 100%; min-height: 2lh; align-content: center; }
        .tools button.quiet { padding: 0 6px; }
      }
    `]}storeChanged(t){super.storeChanged(t),t==="step"&&!this.store.playback.rushing&&this.requestUpdate()}willUpdate(){let{selection:t,shown:e}=this.store,i=e?.prepared.traffic.names??[];t?.kind==="party"?this.party=i[t.index]:t?.kind!=="payment"&&(this.party=void 0)}updated(){let{payment:t,shown:e,playback:i}=this.store,o=`${t} ${this.party}`;if(o===this.revealed||!e||i.playing&&this.pointedAt)return;this.revealed=o;let n=this.payments(e);this.rows.reveal(Math.max(0,n?n.findLastIndex(s=>s<=(t??0)):t??0))}render(){let{store:t}=this,{shown:e}=t;if(!e)return d;let{prepared:i}=e,o=this.payments(e),n=o?.length??e.accepted.length,[{time:s},{own_fees:p},a]=[i.traffic,e.solution.summary,q(i).name],b=r`<span role="columnheader">#</span>${s?r`<span role="columnheader" class="date">Time, UTC</span>`:d}<span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${a&&`, ${a}`}</span>
      ${p?r`<span role="columnheader" class="number">Fee${a&&`, ${a}`}</span>`:d}
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`,$=r`${L(n,"payment")} to or from ${g(i,i.traffic.names.indexOf(this.party??""))}.
      <button class="link" @click=${()=>t.select(void 0)}>Show all</button>`,u=t.shows("editing"),v=e.solution.summary.optimal?"These decisions are proven the cheapest. Flip one to see what it costs.":"Flip a decision: can you beat the algorithm?",m=c=>V(k(e,c),i),x=k(e,"channels")===0?"Locking":`Opening ${m("channels")}, locking`,f=r`${x} ${m("capacity")}, rejecting ${m("rejection")}: ${N(e)}.`;return r`<div class="tools row">
        <p class="muted">${o?$:d} ${K(e)>0?f:u&&!o?v:d}</p>
        ${u?this.tools(e):d}
      </div>
      <div class="list ${s?"dated":""} ${p?"priced":""}" @keydown=${this.key} @pointerenter=${()=>this.pointedAt=!0} @pointerleave=${()=>this.pointedAt=!1}>
        ${n>0?this.rows.render("Payments",b,n,c=>this.row(e,c,o?.[c]??c)):d}
      </div>`}payments({prepared:{traffic:t}}){let{party:e}=this,i=e===void 0?-1:t.names.indexOf(e);if(!(e===void 0||i<0)){if(this.listed?.traffic!==t||this.listed.party!==e){let o=[];t.from.forEach((n,s)=>{(n===i||t.to[s]===i)&&o.push(s)}),this.listed={traffic:t,party:e,payments:o}}return this.listed.payments}}tools(t){let{store:e}=this,{length:i}=t.accepted,o=e.playback.playing&&e.playback.length>0?void 0:e.payment,n=o!==void 0,s=o??0,p=a=>()=>z(e,_(t.prepared,s,a),a);return r`${y("Edit the payment",l.edit,()=>w(e,s),n)}
      ${y("Move the payment earlier",l.up,p(s-1),n&&s>0)}
      ${y("Move the payment later",l.down,p(s+1),n&&s<i-1)}
      ${y("Delete the payment",l.trash,()=>e.edit(B(t.prepared,s,1,[])),n)}
      <button class="quiet" aria-label="Add a payment" @click=${()=>w(e)}>${l.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${()=>G(e)}>${l.copy} Paste</button>`}row({prepared:t,accepted:e,solution:i},o,n){let{store:s}=this,{from:p,to:a,amount:b,time:$}=t.traffic,u=n===s.payment,[v,m,x]=e[n]?["accept","Accepted",l.check]:["reject","Rejected",l.close],f=e[n]!==i.accepted[n],c=S(n+1),J=()=>s.shows("editing")&&w(s,n),C=h=>{let j=R(h,t,F);return r`<span role="cell" class="number" title=${j}>${j}</span>`},P=h=>r`<span role="cell" title=${t.traffic.names[h]}>${g(t,h,30)}</span>`;return r`<div role="row" aria-rowindex=${o+2} aria-current=${u} @dblclick=${J}
      @click=${()=>s.select({kind:"payment",index:n})}>
      <span role="cell" class="index">${c}</span>
      ${$?r`<span role="cell" class="date">${D($[n],"minute")}</span>`:d}
      ${P(p[n])}${P(a[n])}
      ${C(b[n])}${i.summary.own_fees?C(i.fees[n]):d}
      <span role="cell" class="last">
        <button class="decision quiet ${v} ${f?"flipped":""}" tabindex=${u?0:-1} ?disabled=${!s.shows("editing")}
          aria-label="${m}${f?" by hand":""}: flip payment ${c}" title=${f?"Flipped by hand":"Flip this decision"}
          @click=${()=>s.flip(n)} @dblclick=${h=>h.stopPropagation()}>
          <span class="word">${m}</span>${x}
        </button>
      </span>
    </div>`}key(t){let{shown:e,payment:i=-1}=this.store,o={ArrowDown:1,ArrowUp:-1}[t.key];if(!e||o===void 0)return;t.preventDefault();let n=this.payments(e),s=o>0?n?.find(a=>a>i):n?.findLast(a=>a<i),p=n?s:i+o;p===void 0||p<0||p>=e.accepted.length||(this.renderRoot.querySelector(".scroller")?.focus(),this.store.select({kind:"payment",index:p}))}};M("ds-payments",T);var re=A=>r`<ds-payments .store=${A}></ds-payments>`;export{re as panel};
