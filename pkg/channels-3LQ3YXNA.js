import{a as q,b as G}from"./chunk-FFB25PWC.js";import{a as T,b as X,c as _}from"./chunk-TIX5AFBQ.js";import{b}from"./chunk-XW4BHLC5.js";import{a as J}from"./chunk-YXNOJQ6Q.js";import"./chunk-WZMEJCN4.js";import"./chunk-YFYWTTU6.js";import{a as H}from"./chunk-SIEKMQAI.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as D,b as L,c as f,d as K}from"./chunk-4T4GBJIE.js";import{a as M}from"./chunk-IKGJQGGS.js";import{a as A}from"./chunk-IDIAFPOD.js";import{b as F}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as y,b as w,g as j,h as u,l as C,m as R}from"./chunk-4TAPGD32.js";import{a as B,d as k,e as S}from"./chunk-S7VJV7FT.js";import{c as U,e as x,h as m,i as $,k as v}from"./chunk-N7GCSWTF.js";var E=500,et=60,N=class extends M{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[S,D,x`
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
    `]}render(){let{shown:t,playback:n}=this.store;if(!t||!(this.channel<t.solution.parent.length))return v;let r=T(t,this.channel);this.history=r;let e=f(n.step/(t.accepted.length||1)),[s,o]=[this.channel,t.solution.parent[this.channel]].map(g=>R(t.packed,g,16)),i=`${s}\u2019s balance in ${b(t,this.channel)} over time. It opens at ${u(r.opening,t.packed)} of ${u(r.capacity,t.packed)}, with ${C(r.rejections.length,"rejection")}.`,a=X(r,n.step),d=t.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return m`<figure>
      <svg class="plot ${r.payments.length>E?"crowded":""}" role="img" aria-label=${i} @click=${this.pick}>
        ${J([r],()=>this.drawing(r))}
        <line class="now" x1=${e} x2=${e} y1="-4" y2="100%" />
        <circle class="held" cx=${e} cy=${f(Q(r,a))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${s} holds <b>${u(a,t.packed)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${o} holds <b>${u(r.capacity-a,t.packed)}</b></li>
      </ul>
      <ul class="key">
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${L} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${d}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(t){let{shown:n,opening:r,capacity:e,payments:s,balances:o,fractional:i,rejections:a}=t,d=n.accepted.length,g=c=>(s[c]+1)/d,h=c=>Q(t,c),[O,W]=[o,i].map(c=>rt(h(r),c.map(h),g)),Y=c=>$`<svg x=${f(g(c))} y=${f(h(o[c]))}>
      <path class="halo" d=${L} /><path class="cross" d=${L} /></svg>`,Z=new Set(a.map(c=>Math.round(g(c)*E)/E)),tt=$`<path class="strip" d=${[...Z].map(c=>`M${c} 1.015v.04`).join("")} />`,z=a.length<=et,I=c=>$`<text x="-7" y=${f(h(c))} dy="4" text-anchor="end">${j(c,n.packed,w)}</text>`;return $`<rect width="100%" height="100%" fill="transparent" />
      ${K($`
        <path class="other" d="${O}V${h(e)}H0z" /><path class="own" d="${O}V${h(0)}H0z" />
        <path class="fractional" d=${W} />
        <path class="balance" d=${O} />${z?v:tt}`)}
      ${z?a.map(Y):v}
      ${I(0)}${h(0)-h(e)>.08?I(e):v}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">Payment ${y(d)}</text>`}pick(t){let{payments:n=[],shown:r}=this.history??{};if(!r||n.length===0)return;let{left:e,width:s}=t.currentTarget.getBoundingClientRect(),o=(t.clientX-e)/s*r.accepted.length-1,i=n.reduce((a,d)=>Math.abs(d-o)<Math.abs(a-o)?d:a);this.store.select({kind:"payment",index:i})}};U([B({type:Number})],N.prototype,"channel",2);function Q({extent:[p,l]},t){return l>p?(l-t)/(l-p):1}function rt(p,l,t){let n=e=>Math.round(t(e)*E),r=`M0 ${p.toFixed(4)}`;for(let e=0,s=1;s<=l.length;s++){if(s<l.length&&n(s)===n(e))continue;let o=l.slice(e,s),i=o.length>1?[Math.min(...o),Math.max(...o),l[s-1]]:o;r+=`H${t(e).toFixed(4)}${i.map(a=>`V${a.toFixed(4)}`).join("")}`,e=s}return`${r}H1`}k("ds-balance",N);var V=class extends M{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new G(this,8);this.row=0}static{this.styles=[S,q,x`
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
    `]}willUpdate(){let{shown:t,selection:n}=this.store;if(!t)return;this.list?.shown!==t&&(this.list=_(t));let{names:r}=t.packed.traffic;n?.kind==="channel"&&(this.drawn=r[n.index]),this.row=Math.max(0,this.list.order.findIndex(e=>r[e]===this.drawn)),t.finished&&(this.drawn=r[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:t}=this;if(!t)return v;if(t.order.length===0)return m`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let n=t.order[this.row],r=m`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return m`<div class="both">
      <div>${this.heading(t,n)}<ds-balance .store=${this.store} .channel=${n}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",r,t.order.length,e=>this.line(t,e))}</div>
    </div>`}heading({shown:t,crossings:n,rejections:r},e){let s=i=>()=>this.toRejection(t,e,i),o=r[e]>0;return m`<div class="top">
      <div>
        <h3>${b(t,e)}</h3>
        <p class="muted">${P(t,e)}. It carries ${y(n[e]-r[e])} of ${C(n[e],"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${F("Previous rejection",A.left,s(-1),o)}${F("Next rejection",A.right,s(1),o)}
      </div>
    </div>`}line({shown:t,order:n,rejections:r},e){let{own:s,other:o}=t.funding,[i,a]=[n[e],b(t,n[e])],d=h=>f(h/(s[n[0]]+o[n[0]])||0),g=s[i]+o[i];return m`<div role="row" aria-rowindex=${e+2} aria-current=${e===this.row} @click=${()=>this.choose(i)}>
      <span role="cell" class=${H(t,i)?"":"muted"} title=${a}>${a}</span>
      <span role="cell" title=${P(t,i)}>
        <svg class="split" role="img" aria-label=${P(t,i)}>
          <rect class="own" width=${d(s[i])} height="8" />
          <rect class="other" x=${d(s[i])} width=${d(o[i])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${H(t,i)?j(g,t.packed,nt):"\u2013"}</span>
      <span role="cell" class="number">${w(r[i])}</span>
    </div>`}choose(t){this.store.select({kind:"channel",index:t})}toRejection(t,n,r){let{payments:e,rejections:s}=T(t,n),o=s.map(a=>e[a]);r<0&&o.reverse();let i=this.store.payment??-1;this.store.select({kind:"payment",index:o.find(a=>(a-i)*r>0)??o[0]})}key(t){let n=this.list?.order??[],{row:r}=this,e={ArrowDown:r+1,ArrowUp:r-1,Enter:r,Home:0,End:n.length-1}[t.key];e!==void 0&&(t.preventDefault(),n[e]!==void 0&&this.choose(n[e]))}},nt=p=>(p<1e5?y:w)(p);function P(p,l){if(!H(p,l))return"Not opened";let{packed:t,solution:n,funding:r}=p,[e,s]=[l,n.parent[l]].map(o=>R(t,o));return`${e} locks ${u(r.own[l],t)} and ${s} ${u(r.other[l],t)}`}k("ds-channels",V);var Mt=p=>m`<ds-channels .store=${p}></ds-channels>`;export{Mt as panel};
