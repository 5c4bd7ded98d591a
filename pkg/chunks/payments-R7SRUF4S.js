import{a as V,b as w,c as z}from"./chunk-5HKSP4XX.js";import{a as _,b as H}from"./chunk-ITI4HZKV.js";import{a as O,b as B}from"./chunk-PA5DP3SC.js";import{Ea as L,Fa as U,Ja as y,L as E,N as S,P as F,Qa as M,R as q,V as R,W as D,X as g,d as j,dc as I,e as l,ec as k,fc as K,g as d,gc as N,r as p}from"./chunk-JNKUXR52.js";var P=class extends L{constructor(){super(...arguments);this.watches=["plan","selection","playback","layout"];this.rows=new H(this);this.pointedAt=!1}static{this.styles=[M,_,j`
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
      @container (width < 760px) { .dated { --date: initial; } .date { display: none; } }
      @container (width < 560px) {
        .list { --index: 48px; --decision: 38px; }
        .priced { --index: initial; --sums: 88px 56px; }
        .priced [role="row"] > :first-child { display: none; }
        .word { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        .tools p { flex-basis: 100%; min-height: 2lh; align-content: center; }
        .tools button.quiet { padding: 0 6px; }
      }
    `]}storeChanged(t){super.storeChanged(t),t==="step"&&!this.store.playback.rushing&&this.requestUpdate()}willUpdate(){let{selection:t,shown:e}=this.store,i=e?.prepared.traffic.names??[];t?.kind==="party"?this.party=i[t.index]:t?.kind!=="payment"&&(this.party=void 0)}updated(){let{payment:t,shown:e,playback:i}=this.store,o=`${t} ${this.party}`;if(o===this.revealed||!e||i.playing&&this.pointedAt)return;this.revealed=o;let n=this.payments(e);this.rows.reveal(Math.max(0,n?n.findLastIndex(s=>s<=(t??0)):t??0))}render(){let{store:t}=this,{played:e}=t;if(!e)return d;let{prepared:i}=e,o=this.payments(e),n=o?.length??e.accepted.length,[{time:s},{own_fees:r},a]=[i.traffic,e.solution.summary,F(i).name],b=l`<span role="columnheader">#</span>${s?l`<span role="columnheader" class="date">Time, UTC</span>`:d}<span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${a&&`, ${a}`}</span>
      ${r?l`<span role="columnheader" class="number">Fee${a&&`, ${a}`}</span>`:d}
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`,$=l`${D(n,"payment")} to or from ${g(i,i.traffic.names.indexOf(this.party??""))}.
      <button class="link" @click=${()=>t.select(void 0)}>Show all</button>`,u=t.shows("editing"),v=e.solution.summary.optimal?"These decisions are proven the cheapest. Flip one to see what it costs.":"Flip a decision: can you beat the algorithm?",m=c=>N(k(e,c),i),x=k(e,"channels")===0?"Locking":`Opening ${m("channels")}, locking`,f=l`${x} ${m("capacity")}, rejecting ${m("rejection")}: ${K(e)}.`;return l`<div class="tools row">
        <p class="muted">${o?$:d} ${this.isPlanned?I(e)>0?f:u&&!o?v:d:d}</p>
        ${u?this.tools(e):d}
      </div>
      <div class="list ${s?"dated":""} ${r?"priced":""}" @keydown=${this.key} @pointerenter=${()=>this.pointedAt=!0} @pointerleave=${()=>this.pointedAt=!1}>
        ${n>0?this.rows.render("Payments",b,n,c=>this.row(e,c,o?.[c]??c)):d}
      </div>`}get isPlanned(){return this.store.mode.name==="plan"}payments({prepared:{traffic:t}}){let{party:e}=this,i=e===void 0?-1:t.names.indexOf(e);if(!(e===void 0||i<0)){if(this.listed?.traffic!==t||this.listed.party!==e){let o=[];t.from.forEach((n,s)=>{(n===i||t.to[s]===i)&&o.push(s)}),this.listed={traffic:t,party:e,payments:o}}return this.listed.payments}}tools(t){let{store:e}=this,{length:i}=t.accepted,o=e.playback.playing&&e.playback.length>0?void 0:e.payment,n=o!==void 0,s=o??0,r=a=>()=>V(e,B(t.prepared,s,a),a);return l`${y("Edit the payment",p.edit,()=>w(e,s),n)}
      ${y("Move the payment earlier",p.up,r(s-1),n&&s>0)}
      ${y("Move the payment later",p.down,r(s+1),n&&s<i-1)}
      ${y("Delete the payment",p.trash,()=>e.edit(O(t.prepared,s,1,[])),n)}
      <button class="quiet" aria-label="Add a payment" @click=${()=>w(e)}>${p.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${()=>z(e)}>${p.copy} Paste</button>`}row({prepared:t,accepted:e,solution:i},o,n){let{store:s}=this,{from:r,to:a,amount:b,time:$}=t.traffic,u=n===s.payment,[v,m,x]=e[n]?["accept","Accepted",p.check]:["reject","Rejected",p.close],f=this.isPlanned&&e[n]!==i.accepted[n],c=E(n+1),G=()=>s.shows("editing")&&w(s,n),A=h=>{let T=q(h,t,S);return l`<span role="cell" class="number" title=${T}>${T}</span>`},C=h=>l`<span role="cell" title=${t.traffic.names[h]}>${g(t,h,30)}</span>`;return l`<div role="row" aria-rowindex=${o+2} aria-current=${u} @dblclick=${G}
      @click=${()=>s.select({kind:"payment",index:n})}>
      <span role="cell" class="index">${c}</span>
      ${$?l`<span role="cell" class="date">${R($[n],"minute")}</span>`:d}
      ${C(r[n])}${C(a[n])}
      ${A(b[n])}${i.summary.own_fees?A(i.fees[n]):d}
      <span role="cell" class="last">
        <button class="decision quiet ${v} ${f?"flipped":""}" tabindex=${u?0:-1} ?disabled=${!s.shows("editing")||!this.isPlanned}
          aria-label="${m}${f?" by hand":""}: flip payment ${c}" title=${f?"Flipped by hand":"Flip this decision"}
          @click=${()=>s.flip(n)} @dblclick=${h=>h.stopPropagation()}>
          <span class="word">${m}</span>${x}
        </button>
      </span>
    </div>`}key(t){let{shown:e,payment:i=-1}=this.store,o={ArrowDown:1,ArrowUp:-1}[t.key];if(!e||o===void 0)return;t.preventDefault();let n=this.payments(e),s=o>0?n?.find(a=>a>i):n?.findLast(a=>a<i),r=n?s:i+o;r===void 0||r<0||r>=e.accepted.length||(this.renderRoot.querySelector(".scroller")?.focus(),this.store.select({kind:"payment",index:r}))}},ae=U("ds-payments",P);export{ae as panel};
