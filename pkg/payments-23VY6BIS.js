import{a as F,b as L}from"./chunk-GSQCM4YT.js";import{a as D,b as M,c as U,d as f,e as O}from"./chunk-VQOCI3EJ.js";import{b as B,c as w,d as H,e as v}from"./chunk-6TN3U5MM.js";import"./chunk-YFYWTTU6.js";import"./chunk-BZJFUCAB.js";import{a as l}from"./chunk-IDIAFPOD.js";import{a as R}from"./chunk-IKGJQGGS.js";import{b as m}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as S,c as T,f as q,g as b}from"./chunk-3NHKMYTX.js";import{d as j,e as E}from"./chunk-S7VJV7FT.js";import"./chunk-JYU2U6HD.js";import{e as C,h as p,k as d}from"./chunk-N7GCSWTF.js";var g=class extends R{constructor(){super(...arguments);this.watches=["plan","selection","playback","layout"];this.rows=new L(this);this.pointedAt=!1}static{this.styles=[E,F,C`
      :host { --columns: 72px minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1fr) 128px; }
      .tools { gap: 2px; margin-bottom: 2px; }
      .tools p { flex: 1 1 12em; min-width: 0; overflow-wrap: anywhere; }
      .scroller [role="row"] { cursor: pointer; }
      .index { padding: 0 !important; color: var(--ds-muted); font-weight: 400; font-variant-numeric: tabular-nums; }
      .decision { padding: 0 6px !important; font-weight: 400; }
      .decision:disabled { opacity: 1; }
      .decision.reject { font-weight: 600; }
      .last { text-align: right; }
      .flipped { box-shadow: inset 0 0 0 1px currentColor; }
      @container (width < 560px) {
        :host { --columns: 48px minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1fr) 38px; }
        .word { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        .tools p { flex-basis: 100%; min-height: 2lh; align-content: center; }
        .tools button.quiet { padding: 0 6px; }
      }
    `]}storeChanged(t){super.storeChanged(t),t==="step"&&!this.store.playback.rushing&&this.requestUpdate()}willUpdate(){let{selection:t,shown:e}=this.store,o=e?.packed.traffic.names??[];t?.kind==="party"?this.party=o[t.index]:t?.kind!=="payment"&&(this.party=void 0)}updated(){let{payment:t,shown:e,playback:o}=this.store,i=`${t} ${this.party}`;if(i===this.revealed||!e||o.playing&&this.pointedAt)return;this.revealed=i;let n=this.payments(e);this.rows.reveal(Math.max(0,n?n.findLastIndex(s=>s<=(t??0)):t??0))}render(){let{store:t}=this,{shown:e}=t;if(!e)return d;let{packed:o}=e,i=this.payments(e),n=i?.length??e.accepted.length,s=p`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${o.settings.unit?`, ${o.settings.unit}`:""}</span>
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`,r=p`${q(n,"payment")} to or from ${b(o,o.traffic.names.indexOf(this.party??""))}.
      <button class="link" @click=${()=>t.select(void 0)}>Show all</button>`,a=t.shows("editing"),y="Flip a decision: can you beat the algorithm?",h=p`Locking ${v(w(e,"capacity"))}, rejecting ${v(w(e,"rejection"))}: ${H(e)}.`;return p`<div class="tools row">
        <p class="muted">${i?r:d} ${B(e)>0?h:a&&!i?y:d}</p>
        ${a?this.tools(e):d}
      </div>
      <div @keydown=${this.key} @pointerenter=${()=>this.pointedAt=!0} @pointerleave=${()=>this.pointedAt=!1}>
        ${n>0?this.rows.render("Payments",s,n,c=>this.row(e,c,i?.[c]??c)):d}
      </div>`}payments({packed:{traffic:t}}){let{party:e}=this,o=e===void 0?-1:t.names.indexOf(e);if(!(e===void 0||o<0)){if(this.listed?.traffic!==t||this.listed.party!==e){let i=[];t.from.forEach((n,s)=>{(n===o||t.to[s]===o)&&i.push(s)}),this.listed={traffic:t,party:e,payments:i}}return this.listed.payments}}tools(t){let{store:e}=this,{length:o}=t.accepted,i=e.playback.playing&&e.playback.length>0?void 0:e.payment,n=i!==void 0,s=i??0,r=a=>()=>U(e,M(t.packed,s,a),a);return p`${m("Edit the payment",l.edit,()=>f(e,s),n)}
      ${m("Move the payment earlier",l.up,r(s-1),n&&s>0)}
      ${m("Move the payment later",l.down,r(s+1),n&&s<o-1)}
      ${m("Delete the payment",l.trash,()=>e.edit(D(t.packed,s,1,[])),n)}
      <button class="quiet" aria-label="Add a payment" @click=${()=>f(e)}>${l.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${()=>O(e)}>${l.copy} Paste</button>`}row({packed:t,accepted:e,solution:o},i,n){let{store:s}=this,{from:r,to:a,amount:y}=t.traffic,h=n===s.payment,[c,k,I]=e[n]?["accept","Accepted",l.check]:["reject","Rejected",l.close],$=e[n]!==o.accepted[n],A=S(n+1),K=()=>s.shows("editing")&&f(s,n),P=u=>p`<span role="cell" title=${t.traffic.names[u]}>${b(t,u,30)}</span>`;return p`<div role="row" aria-rowindex=${i+2} aria-current=${h} @dblclick=${K}
      @click=${()=>s.select({kind:"payment",index:n})}>
      <span role="cell" class="index">${A}</span>
      ${P(r[n])}${P(a[n])}
      <span role="cell" class="number">${T(y[n])}</span>
      <span role="cell" class="last">
        <button class="decision quiet ${c} ${$?"flipped":""}" tabindex=${h?0:-1} ?disabled=${!s.shows("editing")}
          aria-label="${k}${$?" by hand":""}: flip payment ${A}" title=${$?"Flipped by hand":"Flip this decision"}
          @click=${()=>s.flip(n)} @dblclick=${u=>u.stopPropagation()}>
          <span class="word">${k}</span>${I}
        </button>
      </span>
    </div>`}key(t){let{shown:e,payment:o=-1}=this.store,i={ArrowDown:1,ArrowUp:-1}[t.key];if(!e||i===void 0)return;t.preventDefault();let n=this.payments(e),s=i>0?n?.find(a=>a>o):n?.findLast(a=>a<o),r=n?s:o+i;r===void 0||r<0||r>=e.accepted.length||(this.renderRoot.querySelector(".scroller")?.focus(),this.store.select({kind:"payment",index:r}))}};j("ds-payments",g);var te=x=>p`<ds-payments .store=${x}></ds-payments>`;export{te as panel};
