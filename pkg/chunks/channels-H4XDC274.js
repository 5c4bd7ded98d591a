import{a as O,b as J,c as Q}from"./chunk-WN73SPIX.js";import{a as G}from"./chunk-YGDZMKFC.js";import{b as E}from"./chunk-KI6JMB5L.js";import{a as K,b as L,c as g,d as X}from"./chunk-OOTFWLSZ.js";import{a as _,b as q}from"./chunk-5ZBBPZLR.js";import"./chunk-PH45OZKA.js";import"./chunk-HHJ4KOYO.js";import{b}from"./chunk-RIHKCUCD.js";import{b as H}from"./chunk-B4APGI6U.js";import"./chunk-I4NNXOM3.js";import{a as j}from"./chunk-KKHUIO4S.js";import{b as N}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as D,d as R,e as M}from"./chunk-L4J6OOCQ.js";import"./chunk-CM2AUCRV.js";import{d as $,e as w,j as k,k as f,o as S,p as C}from"./chunk-EHWQF2GE.js";import{c as B,e as x,h as m,i as v,k as y}from"./chunk-4EBIK6PN.js";var F=500,ne=60,T=class extends j{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[M,K,x`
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
    `]}render(){let{shown:e,playback:t}=this.store;if(!e||!(this.channel<e.solution.parent.length))return y;let r=O(e,this.channel);this.history=r;let n=g(t.step/(e.accepted.length||1)),[l,i]=[this.channel,e.solution.parent[this.channel]].map(u=>C(e.prepared,u,16)),a=`${l}\u2019s balance in ${b(e,this.channel)} over time. It opens at ${f(r.opening,e.prepared)} of ${f(r.capacity,e.prepared)}, with ${S(r.rejections.length,"rejection")}.`,c=J(r,t.step),d=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return m`<figure>
      <svg class="plot ${r.payments.length>F?"crowded":""}" role="img" aria-label=${a} @click=${this.pick}>
        ${G([r],()=>this.drawing(r))}
        <line class="now" x1=${n} x2=${n} y1="-4" y2="100%" />
        <circle class="held" cx=${n} cy=${g(W(r,c))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${l} holds <b>${f(c,e.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${i} holds <b>${f(r.capacity-c,e.prepared)}</b></li>
      </ul>
      <ul class="key">
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${L} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${d}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:t,opening:r,capacity:n,payments:l,balances:i,fractional:a,rejections:c}=e,d=t.accepted.length,u=p=>(l[p]+1)/d,h=p=>W(e,p),[A,Z]=[i,a].map(p=>oe(r,p,u,h)),ee=p=>v`<svg x=${g(u(p))} y=${g(h(i[p]))}>
      <path class="halo" d=${L} /><path class="cross" d=${L} /></svg>`,te=[...Y(c.length,p=>u(c[p]))].map(([p])=>P(u(c[p]))/F),re=v`<path class="strip" d=${te.map(p=>`M${p} 1.015v.04`).join("")} />`,I=c.length<=ne,U=p=>v`<text x="-7" y=${g(h(p))} dy="4" text-anchor="end">${k(p,t.prepared,w)}</text>`;return v`<rect width="100%" height="100%" fill="transparent" />
      ${X(v`
        <path class="other" d="${A}V${h(n)}H0z" /><path class="own" d="${A}V${h(0)}H0z" />
        <path class="fractional" d=${Z} />
        <path class="balance" d=${A} />${I?y:re}`)}
      ${I?Array.from(c,ee):y}
      ${U(0)}${h(0)-h(n)>.08?U(n):y}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">Payment ${$(d)}</text>`}pick(e){if(!this.history?.payments.length)return;let{payments:t,shown:r}=this.history,{left:n,width:l}=e.currentTarget.getBoundingClientRect(),i=(e.clientX-n)/l*r.accepted.length-1,a=t.reduce((c,d)=>Math.abs(d-i)<Math.abs(c-i)?d:c);this.store.select({kind:"payment",index:a})}};B([D({type:Number})],T.prototype,"channel",2);function W({extent:[o,s]},e){return s>o?(s-e)/(s-o):1}var P=o=>Math.round(o*F);function*Y(o,s){for(let e=0;e<o;){let[t,r]=[e+1,o];for(;t<r;){let n=t+r>>1;P(s(n))===P(s(e))?t=n+1:r=n}yield[e,t],e=t}}function oe(o,s,e,t){let r=`M0 ${t(o).toFixed(4)}`;for(let[n,l]of Y(s.length,e)){let i=s[l-1],a=l-n>1?[...se(s.subarray(n,l)),i]:[i];r+=`H${e(n).toFixed(4)}${a.map(c=>`V${t(c).toFixed(4)}`).join("")}`}return`${r}H1`}function se(o){let s=o[0],e=s;for(let t=1;t<o.length;t++)o[t]>s&&(s=o[t]),o[t]<e&&(e=o[t]);return[s,e]}R("ds-balance",T);var z=class extends j{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new q(this,8);this.row=0}static{this.styles=[M,_,x`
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
    `]}willUpdate(){let{shown:e,selection:t}=this.store;if(!e)return;this.list?.shown!==e&&(this.list=Q(e));let{names:r}=e.prepared.traffic;t?.kind==="channel"&&(this.drawn=r[t.index]),this.row=Math.max(0,this.list.order.findIndex(n=>r[n]===this.drawn)),e.finished&&(this.drawn=r[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return y;if(e.order.length===0)return m`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let t=e.order[this.row],r=m`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return m`<div class="both">
      <div>${this.heading(e,t)}<ds-balance .store=${this.store} .channel=${t}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",r,e.order.length,n=>this.line(e,n))}</div>
    </div>`}heading({shown:e,crossings:t,rejections:r},n){let l=a=>()=>this.toRejection(e,n,a),i=r[n]>0;return m`<div class="top">
      <div>
        <h3>${b(e,n)}</h3>
        <p class="muted">${V(e,n)}. It carries ${$(t[n]-r[n])} of ${S(t[n],"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${N("Previous rejection",E.left,l(-1),i)}${N("Next rejection",E.right,l(1),i)}
      </div>
    </div>`}line({shown:e,order:t,rejections:r},n){let{own:l,other:i}=e.funding,[a,c]=[t[n],b(e,t[n])],d=h=>g(h/(l[t[0]]+i[t[0]])||0),u=l[a]+i[a];return m`<div role="row" aria-rowindex=${n+2} aria-current=${n===this.row} @click=${()=>this.choose(a)}>
      <span role="cell" class=${H(e,a)?"":"muted"} title=${c}>${c}</span>
      <span role="cell" title=${V(e,a)}>
        <svg class="split" role="img" aria-label=${V(e,a)}>
          <rect class="own" width=${d(l[a])} height="8" />
          <rect class="other" x=${d(l[a])} width=${d(i[a])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${H(e,a)?k(u,e.prepared,ie):"\u2013"}</span>
      <span role="cell" class="number">${w(r[a])}</span>
    </div>`}choose(e){this.store.select({kind:"channel",index:e})}toRejection(e,t,r){let{payments:n,rejections:l}=O(e,t),i=l.map(c=>n[c]);r<0&&i.reverse();let a=this.store.payment??-1;this.store.select({kind:"payment",index:i.find(c=>(c-a)*r>0)??i[0]})}key(e){let t=this.list?.order??[],{row:r}=this,n={ArrowDown:r+1,ArrowUp:r-1,Enter:r,Home:0,End:t.length-1}[e.key];n!==void 0&&(e.preventDefault(),t[n]!==void 0&&this.choose(t[n]))}},ie=o=>(o<1e5?$:w)(o);function V(o,s){if(!H(o,s))return"Not opened";let{prepared:e,solution:t,funding:r}=o,[n,l]=[s,t.parent[s]].map(i=>C(e,i));return`${n} locks ${f(r.own[s],e)} and ${l} ${f(r.other[s],e)}`}R("ds-channels",z);var Oe=o=>m`<ds-channels .store=${o}></ds-channels>`;export{Oe as panel};
