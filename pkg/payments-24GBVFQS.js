import{a as N,b as V,c as z,d as w,e as G}from"./chunk-644SSY4K.js";import{a as I,b as K}from"./chunk-FFB25PWC.js";import"./chunk-WZMEJCN4.js";import"./chunk-BZJFUCAB.js";import"./chunk-YFYWTTU6.js";import"./chunk-EDGDZIBI.js";import{d as B,e as k,f as _,g as H}from"./chunk-BM4ZDV3X.js";import{a as O}from"./chunk-IKGJQGGS.js";import{a as p}from"./chunk-IDIAFPOD.js";import{b as y}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import{a as F,c as R,e as D,g as L,k as U,l as M,m as g}from"./chunk-4TAPGD32.js";import{d as S,e as q}from"./chunk-S7VJV7FT.js";import{e as E,h as r,k as l}from"./chunk-N7GCSWTF.js";var A=class extends O{constructor(){super(...arguments);this.watches=["plan","selection","playback","layout"];this.rows=new K(this);this.pointedAt=!1}static{this.styles=[q,I,E`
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
    `]}storeChanged(t){super.storeChanged(t),t==="step"&&!this.store.playback.rushing&&this.requestUpdate()}willUpdate(){let{selection:t,shown:e}=this.store,i=e?.packed.traffic.names??[];t?.kind==="party"?this.party=i[t.index]:t?.kind!=="payment"&&(this.party=void 0)}updated(){let{payment:t,shown:e,playback:i}=this.store,o=`${t} ${this.party}`;if(o===this.revealed||!e||i.playing&&this.pointedAt)return;this.revealed=o;let n=this.payments(e);this.rows.reveal(Math.max(0,n?n.findLastIndex(s=>s<=(t??0)):t??0))}render(){let{store:t}=this,{shown:e}=t;if(!e)return l;let{packed:i}=e,o=this.payments(e),n=o?.length??e.accepted.length,[{time:s},{own_fees:d},a]=[i.traffic,e.solution.summary,D(i).name],b=r`<span role="columnheader">#</span>${s?r`<span role="columnheader" class="date">Time, UTC</span>`:l}<span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${a&&`, ${a}`}</span>
      ${d?r`<span role="columnheader" class="number">Fee${a&&`, ${a}`}</span>`:l}
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`,$=r`${M(n,"payment")} to or from ${g(i,i.traffic.names.indexOf(this.party??""))}.
      <button class="link" @click=${()=>t.select(void 0)}>Show all</button>`,u=t.shows("editing"),v="Flip a decision: can you beat the algorithm?",m=c=>H(k(e,c),i),x=k(e,"channels")===0?"Locking":`Opening ${m("channels")}, locking`,f=r`${x} ${m("capacity")}, rejecting ${m("rejection")}: ${_(e)}.`;return r`<div class="tools row">
        <p class="muted">${o?$:l} ${B(e)>0?f:u&&!o?v:l}</p>
        ${u?this.tools(e):l}
      </div>
      <div class="list ${s?"dated":""} ${d?"priced":""}" @keydown=${this.key} @pointerenter=${()=>this.pointedAt=!0} @pointerleave=${()=>this.pointedAt=!1}>
        ${n>0?this.rows.render("Payments",b,n,c=>this.row(e,c,o?.[c]??c)):l}
      </div>`}payments({packed:{traffic:t}}){let{party:e}=this,i=e===void 0?-1:t.names.indexOf(e);if(!(e===void 0||i<0)){if(this.listed?.traffic!==t||this.listed.party!==e){let o=[];t.from.forEach((n,s)=>{(n===i||t.to[s]===i)&&o.push(s)}),this.listed={traffic:t,party:e,payments:o}}return this.listed.payments}}tools(t){let{store:e}=this,{length:i}=t.accepted,o=e.playback.playing&&e.playback.length>0?void 0:e.payment,n=o!==void 0,s=o??0,d=a=>()=>z(e,V(t.packed,s,a),a);return r`${y("Edit the payment",p.edit,()=>w(e,s),n)}
      ${y("Move the payment earlier",p.up,d(s-1),n&&s>0)}
      ${y("Move the payment later",p.down,d(s+1),n&&s<i-1)}
      ${y("Delete the payment",p.trash,()=>e.edit(N(t.packed,s,1,[])),n)}
      <button class="quiet" aria-label="Add a payment" @click=${()=>w(e)}>${p.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${()=>G(e)}>${p.copy} Paste</button>`}row({packed:t,accepted:e,solution:i},o,n){let{store:s}=this,{from:d,to:a,amount:b,time:$}=t.traffic,u=n===s.payment,[v,m,x]=e[n]?["accept","Accepted",p.check]:["reject","Rejected",p.close],f=e[n]!==i.accepted[n],c=F(n+1),J=()=>s.shows("editing")&&w(s,n),P=h=>{let j=L(h,t,R);return r`<span role="cell" class="number" title=${j}>${j}</span>`},T=h=>r`<span role="cell" title=${t.traffic.names[h]}>${g(t,h,30)}</span>`;return r`<div role="row" aria-rowindex=${o+2} aria-current=${u} @dblclick=${J}
      @click=${()=>s.select({kind:"payment",index:n})}>
      <span role="cell" class="index">${c}</span>
      ${$?r`<span role="cell" class="date">${U($[n],"minute")}</span>`:l}
      ${T(d[n])}${T(a[n])}
      ${P(b[n])}${i.summary.own_fees?P(i.fees[n]):l}
      <span role="cell" class="last">
        <button class="decision quiet ${v} ${f?"flipped":""}" tabindex=${u?0:-1} ?disabled=${!s.shows("editing")}
          aria-label="${m}${f?" by hand":""}: flip payment ${c}" title=${f?"Flipped by hand":"Flip this decision"}
          @click=${()=>s.flip(n)} @dblclick=${h=>h.stopPropagation()}>
          <span class="word">${m}</span>${x}
        </button>
      </span>
    </div>`}key(t){let{shown:e,payment:i=-1}=this.store,o={ArrowDown:1,ArrowUp:-1}[t.key];if(!e||o===void 0)return;t.preventDefault();let n=this.payments(e),s=o>0?n?.find(a=>a>i):n?.findLast(a=>a<i),d=n?s:i+o;d===void 0||d<0||d>=e.accepted.length||(this.renderRoot.querySelector(".scroller")?.focus(),this.store.select({kind:"payment",index:d}))}};S("ds-payments",A);var re=C=>r`<ds-payments .store=${C}></ds-payments>`;export{re as panel};
