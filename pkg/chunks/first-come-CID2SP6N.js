import{b as U}from"./chunk-VB2UCZ25.js";import{a as H,c as K,d as L}from"./chunk-2MFDJQXR.js";import{e as I}from"./chunk-EEB2WNRS.js";import{i as _}from"./chunk-UVEXOU2L.js";import"./chunk-UFCWBV5O.js";import"./chunk-BV4FLDSY.js";import{D as k,Ea as j,Fa as C,Jb as G,Ka as A,L as S,M as x,O as y,Qa as E,T as R,Tb as N,Ub as D,Vb as F,W as T,d as w,e as p,f as g,g as i,na as M,oa as O,r as $,sb as P,ya as v}from"./chunk-JNKUXR52.js";var Y=[["split","May split"],["single","One route each"]],h={most:40,shortest:20},b=class extends j{constructor(){super(...arguments);this.watches=["plan","layout","step"]}static{this.styles=[E,N,D,H,w`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
      .chart { position: relative; margin: 6px 2px 22px 38px; }
      .chart svg.plot { height: 84px; }
      .chart i { position: absolute; inset-block: 0; border-left: 1.5px solid var(--ds-accent); }
      .so-far, .lately { fill: none; stroke: var(--ds-accept); stroke-width: 2.5; stroke-linejoin: round; }
      .lately { stroke: var(--ds-faint); stroke-width: 1.2; }
      .ways { display: grid; gap: 6px; }
    `]}render(){let{store:t}=this,{shown:o,played:s,mode:m}=t;if(!o||!s||s===o)return i;let c=A("Routing",Y,m.routing,l=>t.arrange({mode:M(l)})),r=p`<button @click=${()=>t.arrange({mode:O({}),tab:"backtest"})}>Choose the funds live too</button>`,n=p`<button @click=${()=>I(t)}>${$.play} Decide yourself: a short game</button>`;return p`${t.shows("summary")&&s.accepted.length>0?this.outcome(o,s):i}
      ${t.shows("method")&&s.record.network.root===void 0?c:i}
      <div class="ways">
        ${t.shows("editing")?n:i}
        ${t.shows("method")&&o.solution.on_tree?r:i}
      </div>`}outcome(t,o){let{prepared:s,record:m,solution:c,accepted:r}=o,n=1-v(o).totalsAt(r.length).rejected/r.length,l=f=>R(f,s,c.summary),e=k(s.settings)?"":" The funds are still those chosen with foresight.",a=n<1&&n>.99?"Over 99%":y(n);return p`<div class="section" role="group" aria-label="Success">
      <div class="heading first"><h3>Success rate</h3></div>
      <p class="total">${a}</p>
      <p class="meaning">of the ${T(r.length,"payment")} go through when nobody looks ahead, and each is
        accepted if it fits.${e}</p>
      <figure>
        <div class="chart">${F([o],()=>z(o))}<i ${P({left:K(this.store.playback.step/r.length)})}></i></div>
        ${r.length>=2*h.shortest?q:i}
      </figure>
      <p>It costs <b>${l(m.cost.total)}</b>${c.summary.costs_chosen?" at invented prices":""}:
        ${_(m.cost.total,t.record.cost.total,l)} with foresight.</p>
      ${G(o)}
    </div>`}},q=p`<ul class="key">
  <li><svg aria-hidden="true"><path class="so-far" d="M0 6h22" /></svg>All payments so far</li>
  <li><svg aria-hidden="true"><path class="lately" d="M0 6h22" /></svg>Recent payments</li>
</ul>`;function z(d){let[u,{length:t}]=[v(d),d.accepted],o=(e,a)=>[a,1-(u.totalsAt(a).rejected-u.totalsAt(e).rejected)/(a-e)],s=e=>Array.from({length:e},(a,f)=>Math.round((f+1)*t/e)),m=s(Math.min(t,3*h.most)).map(e=>o(0,e)),c=s(Math.min(h.most,Math.floor(t/h.shortest))),r=c.map((e,a)=>o(c[a-1]??0,e)),n=new U({ticks:[0,t],format:e=>e>0?`${(e<1e5?S:x)(e)} payments`:"0"},{ticks:[0,.5,1],format:y}),l=g`${r.length>1?g`<path class="lately" d=${n.through(r)} />`:i}<path class="so-far" d=${n.through(m)} />`;return n.render("The success rate, payment by payment",L(l),{within:!0})}var lt=C("ds-first-come",b);export{lt as panel};
