import{b as M,c as U,d as j,e as R}from"./chunk-JZBYXMC3.js";import"./chunk-PA5DP3SC.js";import{Ea as b,Fa as x,Ja as v,Nb as k,Oa as $,P as h,Pb as A,Q as f,Qa as w,Qb as H,S as u,X as g,d as m,e as r,fa as y,g as s,r as d,w as c}from"./chunk-JNKUXR52.js";var l=class extends b{constructor(){super(...arguments);this.watches=["layout"]}static{this.styles=[w,m`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 16px; min-height: 76px; padding: 8px 8px 8px 14px; border-radius: 12px; background: var(--ds-highlight); }
      .prose { flex: 1 1 20em; min-width: 0; max-width: none; line-height: 1.35; overflow-wrap: anywhere; }
      .row { gap: 6px; }
      .field { display: flex; align-items: center; gap: 6px; }
      .field input { width: 5.5em; }
      @container (width < 560px) { .prose { font-size: 15px; } }
    `]}render(){let{store:e}=this,t=(e.layout.byHand??[]).at(-1);if(!t)return s;let[a,n]=j(e)?["Keep the balances","Plays all the payments again, starting from these balances"]:["Keep and plan again","Adds what you sent to the payments, and plans again"];return r`<p class="prose" role="status">${t.channel===void 0?this.sent(t):T(t,t.channel)}</p>
      <div class="row" role="group" aria-label="Your move">
        ${t.channel===void 0?this.amount(t):s}
        <button @click=${()=>U(e)}>${d.undo} Undo</button>
        ${e.shows("editing")?r`<button title=${n} @click=${()=>R(e)}>${a}</button>`:s}
        ${v("Undo all of your moves",d.close,()=>e.arrange({byHand:void 0}))}
      </div>`}sent(e){let o=e.record.accepted[0]?r`<b class="accept">accepted</b>, ${A(e,0)}.`:r`<b class="reject">rejected</b>. ${H(e,0,this.store.mode.routing!=="single")}`;return r`${k(e.prepared,0)}: ${o}`}amount({prepared:e}){let{name:o,scale:t}=h(e),a=(n=0)=>{n>0&&M(this.store,f(n,e))};return $(o?`Amount, ${o}`:"Amount",y(e.traffic.amount[0]/t),{min:0,step:"any"},a)}};function T({prepared:i,record:p},e){let[o,t]=c(p.network,e).map((a,n)=>`${g(i,a)} holds ${u(p.balances[2*e+n],i)}`);return`Now ${o} and ${t} in their channel. Drag from one party to another to try a payment.`}var P=x("ds-by-hand",l);export{P as panel};
