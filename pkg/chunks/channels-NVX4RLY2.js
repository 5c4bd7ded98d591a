import{a as q,b as G}from"./chunk-RAP5ZDQK.js";import{a as T,b as X,c as _}from"./chunk-QGPEUQR4.js";import{b}from"./chunk-2SFNKZIK.js";import{a as J}from"./chunk-PERVK3WC.js";import"./chunk-VUR6KBNR.js";import"./chunk-YMK4PFJN.js";import"./chunk-I4NNXOM3.js";import{a as H}from"./chunk-27YIQVMO.js";import"./chunk-7ADVI2NM.js";import{a as D,b as L,c as f,d as K}from"./chunk-OOTFWLSZ.js";import{a as M}from"./chunk-KKHUIO4S.js";import{a as A}from"./chunk-6PTKIYTA.js";import{b as F}from"./chunk-IYK6GAJC.js";import"./chunk-RYLAGH7B.js";import{a as y,b as w,g as j,h as u,l as C,m as R}from"./chunk-WB3CGRQR.js";import{a as B,d as k,e as S}from"./chunk-L4J6OOCQ.js";import{c as U,e as x,h as m,i as $,k as v}from"./chunk-4EBIK6PN.js";var E=500,te=60,N=class extends M{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[S,D,x`
      figure { padding: 8px 4px 0 40px; }
      svg.plot { height: 190px; margin-bottom: 34px; cursor: pointer; }
      .own { fill: var(--ds-own); fill-opacity: 0.42; }
      .other { fill: var(--ds-other); fill-opacity: 0.42; }
      .balance, .fractional { fill: none; stroke-linejoin: round; }
      .balance { stroke: var(--ds-ink); stroke-width: 1.6; }
      .fractional { stroke: var(--ds-ink); stroke-width: 1.2; stroke-dasharray: 2 2.5; }
      .crowded .balance { stroke-width: 0.6; }
      .crowded .fractional { stroke-width: 0.6; opacity: 0.6; }
      .strip { stroke: var(--ds-reject); }
      .held { fill: var(--ds-accent); stroke: var(--ds-paper); stroke-width: 1.5; }
      .key { margin: 0 0 3px -36px; }
      .holdings { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, max-content)); font-variant-numeric: tabular-nums; }
      .key b { color: var(--ds-ink); font-weight: 600; }
    `]}render(){let{shown:e,playback:n}=this.store;if(!e||!(this.channel<e.solution.parent.length))return v;let r=T(e,this.channel);this.history=r;let t=f(n.step/(e.accepted.length||1)),[o,s]=[this.channel,e.solution.parent[this.channel]].map(g=>R(e.prepared,g,16)),i=`${o}\u2019s balance in ${b(e,this.channel)} over time. It opens at ${u(r.opening,e.prepared)} of ${u(r.capacity,e.prepared)}, with ${C(r.rejections.length,"rejection")}.`,a=X(r,n.step),d=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return m`<figure>
      <svg class="plot ${r.payments.length>E?"crowded":""}" role="img" aria-label=${i} @click=${this.pick}>
        ${J([r],()=>this.drawing(r))}
        <line class="now" x1=${t} x2=${t} y1="-4" y2="100%" />
        <circle class="held" cx=${t} cy=${f(Q(r,a))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${o} holds <b>${u(a,e.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${s} holds <b>${u(r.capacity-a,e.prepared)}</b></li>
      </ul>
      <ul class="key">
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${L} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${d}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:n,opening:r,capacity:t,payments:o,balances:s,fractional:i,rejections:a}=e,d=n.accepted.length,g=c=>(o[c]+1)/d,h=c=>Q(e,c),[O,W]=[s,i].map(c=>re(h(r),c.map(h),g)),Y=c=>$`<svg x=${f(g(c))} y=${f(h(s[c]))}>
      <path class="halo" d=${L} /><path class="cross" d=${L} /></svg>`,Z=new Set(a.map(c=>Math.round(g(c)*E)/E)),ee=$`<path class="strip" d=${[...Z].map(c=>`M${c} 1.015v.04`).join("")} />`,z=a.length<=te,I=c=>$`<text x="-7" y=${f(h(c))} dy="4" text-anchor="end">${j(c,n.prepared,w)}</text>`;return $`<rect width="100%" height="100%" fill="transparent" />
      ${K($`
        <path class="other" d="${O}V${h(t)}H0z" /><path class="own" d="${O}V${h(0)}H0z" />
        <path class="fractional" d=${W} />
        <path class="balance" d=${O} />${z?v:ee}`)}
      ${z?a.map(Y):v}
      ${I(0)}${h(0)-h(t)>.08?I(t):v}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">Payment ${y(d)}</text>`}pick(e){let{payments:n=[],shown:r}=this.history??{};if(!r||n.length===0)return;let{left:t,width:o}=e.currentTarget.getBoundingClientRect(),s=(e.clientX-t)/o*r.accepted.length-1,i=n.reduce((a,d)=>Math.abs(d-s)<Math.abs(a-s)?d:a);this.store.select({kind:"payment",index:i})}};U([B({type:Number})],N.prototype,"channel",2);function Q({extent:[p,l]},e){return l>p?(l-e)/(l-p):1}function re(p,l,e){let n=t=>Math.round(e(t)*E),r=`M0 ${p.toFixed(4)}`;for(let t=0,o=1;o<=l.length;o++){if(o<l.length&&n(o)===n(t))continue;let s=l.slice(t,o),i=s.length>1?[Math.min(...s),Math.max(...s),l[o-1]]:s;r+=`H${e(t).toFixed(4)}${i.map(a=>`V${a.toFixed(4)}`).join("")}`,t=o}return`${r}H1`}k("ds-balance",N);var V=class extends M{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new G(this,8);this.row=0}static{this.styles=[S,q,x`
      :host { --columns: minmax(0, 1fr) 56px 4.2em 4.4em; container-type: inline-size; }
      .both { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 16px 28px; }
      .top { display: flex; align-items: start; gap: 8px; margin-bottom: 4px; }
      .top div:first-child { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .steps { display: flex; align-items: center; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .both [role="row"] { gap: 8px; }
      .scroller [role="row"] { cursor: pointer; }
      .split { display: block; width: 100%; height: 8px; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 480px) { .top { flex-direction: column; gap: 0; } }
    `]}willUpdate(){let{shown:e,selection:n}=this.store;if(!e)return;this.list?.shown!==e&&(this.list=_(e));let{names:r}=e.prepared.traffic;n?.kind==="channel"&&(this.drawn=r[n.index]),this.row=Math.max(0,this.list.order.findIndex(t=>r[t]===this.drawn)),e.finished&&(this.drawn=r[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return v;if(e.order.length===0)return m`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let n=e.order[this.row],r=m`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return m`<div class="both">
      <div>${this.heading(e,n)}<ds-balance .store=${this.store} .channel=${n}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",r,e.order.length,t=>this.line(e,t))}</div>
    </div>`}heading({shown:e,crossings:n,rejections:r},t){let o=i=>()=>this.toRejection(e,t,i),s=r[t]>0;return m`<div class="top">
      <div>
        <h3>${b(e,t)}</h3>
        <p class="muted">${P(e,t)}. It carries ${y(n[t]-r[t])} of ${C(n[t],"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${F("Previous rejection",A.left,o(-1),s)}${F("Next rejection",A.right,o(1),s)}
      </div>
    </div>`}line({shown:e,order:n,rejections:r},t){let{own:o,other:s}=e.funding,[i,a]=[n[t],b(e,n[t])],d=h=>f(h/(o[n[0]]+s[n[0]])||0),g=o[i]+s[i];return m`<div role="row" aria-rowindex=${t+2} aria-current=${t===this.row} @click=${()=>this.choose(i)}>
      <span role="cell" class=${H(e,i)?"":"muted"} title=${a}>${a}</span>
      <span role="cell" title=${P(e,i)}>
        <svg class="split" role="img" aria-label=${P(e,i)}>
          <rect class="own" width=${d(o[i])} height="8" />
          <rect class="other" x=${d(o[i])} width=${d(s[i])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${H(e,i)?j(g,e.prepared,ne):"\u2013"}</span>
      <span role="cell" class="number">${w(r[i])}</span>
    </div>`}choose(e){this.store.select({kind:"channel",index:e})}toRejection(e,n,r){let{payments:t,rejections:o}=T(e,n),s=o.map(a=>t[a]);r<0&&s.reverse();let i=this.store.payment??-1;this.store.select({kind:"payment",index:s.find(a=>(a-i)*r>0)??s[0]})}key(e){let n=this.list?.order??[],{row:r}=this,t={ArrowDown:r+1,ArrowUp:r-1,Enter:r,Home:0,End:n.length-1}[e.key];t!==void 0&&(e.preventDefault(),n[t]!==void 0&&this.choose(n[t]))}},ne=p=>(p<1e5?y:w)(p);function P(p,l){if(!H(p,l))return"Not opened";let{prepared:e,solution:n,funding:r}=p,[t,o]=[l,n.parent[l]].map(s=>R(e,s));return`${t} locks ${u(r.own[l],e)} and ${o} ${u(r.other[l],e)}`}k("ds-channels",V);var Me=p=>m`<ds-channels .store=${p}></ds-channels>`;export{Me as panel};
