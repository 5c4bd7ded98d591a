import{a as _,b as q}from"./chunk-GSQCM4YT.js";import{a as M,b as K,c as X}from"./chunk-TIX5AFBQ.js";import{b as $}from"./chunk-SUPTEC42.js";import{a as U,b as R,c as g,d as D}from"./chunk-4T4GBJIE.js";import{a as B}from"./chunk-YXNOJQ6Q.js";import"./chunk-YFYWTTU6.js";import"./chunk-YIH6W57E.js";import"./chunk-GR66G5OE.js";import{a as E}from"./chunk-IDIAFPOD.js";import{a as C}from"./chunk-IKGJQGGS.js";import{b as N}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as u,b as y,e as O,f as S,g as j}from"./chunk-3NHKMYTX.js";import{a as I,d as b,e as k}from"./chunk-S7VJV7FT.js";import{c as z,e as x,h as m,i as w,k as v}from"./chunk-N7GCSWTF.js";var H=500,Z=60,L=class extends C{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[k,U,x`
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
    `]}render(){let{shown:t,playback:n}=this.store;if(!t||!(this.channel<t.solution.parent.length))return v;let r=M(t,this.channel);this.history=r;let e=g(n.step/(t.accepted.length||1)),[s,o]=[this.channel,t.solution.parent[this.channel]].map(f=>j(t.packed,f,16)),i=`${s}\u2019s balance in ${$(t,this.channel)} over time. It opens at ${u(r.opening)} of ${u(r.capacity)}, with ${S(r.rejections.length,"rejection")}.`,a=K(r,n.step),d=t.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return m`<figure>
      <svg class="plot ${r.payments.length>H?"crowded":""}" role="img" aria-label=${i} @click=${this.pick}>
        ${B([r],()=>this.drawing(r))}
        <line class="now" x1=${e} x2=${e} y1="-4" y2="100%" />
        <circle class="held" cx=${e} cy=${g(G(r,a))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${s} holds <b>${u(a)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${o} holds <b>${u(r.capacity-a)}</b></li>
      </ul>
      <ul class="key">
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${R} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${d}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(t){let{shown:n,opening:r,capacity:e,payments:s,balances:o,fractional:i,rejections:a}=t,d=n.accepted.length,f=l=>(s[l]+1)/d,h=l=>G(t,l),[T,J]=[o,i].map(l=>tt(h(r),l.map(h),f)),Q=l=>w`<svg x=${g(f(l))} y=${g(h(o[l]))}>
      <path class="halo" d=${R} /><path class="cross" d=${R} /></svg>`,W=new Set(a.map(l=>Math.round(f(l)*H)/H)),Y=w`<path class="strip" d=${[...W].map(l=>`M${l} 1.015v.04`).join("")} />`,A=a.length<=Z,V=l=>w`<text x="-7" y=${g(h(l))} dy="4" text-anchor="end">${y(l)}</text>`;return w`<rect width="100%" height="100%" fill="transparent" />
      ${D(w`
        <path class="other" d="${T}V${h(e)}H0z" /><path class="own" d="${T}V${h(0)}H0z" />
        <path class="fractional" d=${J} />
        <path class="balance" d=${T} />${A?v:Y}`)}
      ${A?a.map(Q):v}
      ${V(0)}${h(0)-h(e)>.08?V(e):v}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">Payment ${u(d)}</text>`}pick(t){let{payments:n=[],shown:r}=this.history??{};if(!r||n.length===0)return;let{left:e,width:s}=t.currentTarget.getBoundingClientRect(),o=(t.clientX-e)/s*r.accepted.length-1,i=n.reduce((a,d)=>Math.abs(d-o)<Math.abs(a-o)?d:a);this.store.select({kind:"payment",index:i})}};z([I({type:Number})],L.prototype,"channel",2);function G({extent:[c,p]},t){return p>c?(p-t)/(p-c):1}function tt(c,p,t){let n=e=>Math.round(t(e)*H),r=`M0 ${c.toFixed(4)}`;for(let e=0,s=1;s<=p.length;s++){if(s<p.length&&n(s)===n(e))continue;let o=p.slice(e,s),i=o.length>1?[Math.min(...o),Math.max(...o),p[s-1]]:o;r+=`H${t(e).toFixed(4)}${i.map(a=>`V${a.toFixed(4)}`).join("")}`,e=s}return`${r}H1`}b("ds-balance",L);var P=class extends C{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new q(this,8);this.row=0}static{this.styles=[k,_,x`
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
    `]}willUpdate(){let{shown:t,selection:n}=this.store;if(!t)return;this.list?.shown!==t&&(this.list=X(t));let{names:r}=t.packed.traffic;n?.kind==="channel"&&(this.drawn=r[n.index]),this.row=Math.max(0,this.list.order.findIndex(e=>r[e]===this.drawn)),t.finished&&(this.drawn=r[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:t}=this;if(!t)return v;if(t.order.length===0)return m`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let n=t.order[this.row],r=m`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return m`<div class="both">
      <div>${this.heading(t,n)}<ds-balance .store=${this.store} .channel=${n}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",r,t.order.length,e=>this.line(t,e))}</div>
    </div>`}heading({shown:t,crossings:n,rejections:r},e){let s=i=>()=>this.toRejection(t,e,i),o=r[e]>0;return m`<div class="top">
      <div>
        <h3>${$(t,e)}</h3>
        <p class="muted">${F(t,e)}. It carries ${u(n[e]-r[e])} of ${S(n[e],"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${N("Previous rejection",E.left,s(-1),o)}${N("Next rejection",E.right,s(1),o)}
      </div>
    </div>`}line({shown:t,order:n,rejections:r},e){let{own:s,other:o}=t.funding,[i,a]=[n[e],$(t,n[e])],d=h=>g(h/(s[n[0]]+o[n[0]])||0),f=s[i]+o[i];return m`<div role="row" aria-rowindex=${e+2} aria-current=${e===this.row} @click=${()=>this.choose(i)}>
      <span role="cell" title=${a}>${a}</span>
      <span role="cell" title=${F(t,i)}>
        <svg class="split" role="img" aria-label=${F(t,i)}>
          <rect class="own" width=${d(s[i])} height="8" />
          <rect class="other" x=${d(s[i])} width=${d(o[i])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${(f<1e5?u:y)(f)}</span>
      <span role="cell" class="number">${y(r[i])}</span>
    </div>`}choose(t){this.store.select({kind:"channel",index:t})}toRejection(t,n,r){let{payments:e,rejections:s}=M(t,n),o=s.map(a=>e[a]);r<0&&o.reverse();let i=this.store.payment??-1;this.store.select({kind:"payment",index:o.find(a=>(a-i)*r>0)??o[0]})}key(t){let n=this.list?.order??[],{row:r}=this,e={ArrowDown:r+1,ArrowUp:r-1,Enter:r,Home:0,End:n.length-1}[t.key];e!==void 0&&(t.preventDefault(),n[e]!==void 0&&this.choose(n[e]))}};function F({packed:c,solution:p,funding:t},n){let[r,e]=[n,p.parent[n]].map(s=>j(c,s));return`${r} locks ${O(t.own[n],c)} and ${e} ${O(t.other[n],c)}`}b("ds-channels",P);var St=c=>m`<ds-channels .store=${c}></ds-channels>`;export{St as panel};
