import{a as O,b as W,c as Y}from"./chunk-R3CGWYGB.js";import{a as X}from"./chunk-YGDZMKFC.js";import{a as P}from"./chunk-NYIBOB2K.js";import{b as v}from"./chunk-GGE7MUUY.js";import{b as E}from"./chunk-KI6JMB5L.js";import{a as _,b as H,c as y,d as q}from"./chunk-OOTFWLSZ.js";import{a as J,b as Q}from"./chunk-5ZBBPZLR.js";import"./chunk-PH45OZKA.js";import"./chunk-HHJ4KOYO.js";import{b as k}from"./chunk-RIHKCUCD.js";import{b as A}from"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import{a as L}from"./chunk-KKHUIO4S.js";import{b as F}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{a as K,d as M,e as N}from"./chunk-L4J6OOCQ.js";import"./chunk-CM2AUCRV.js";import{d as b,e as x,j as C,k as m,o as j,p as R}from"./chunk-EHWQF2GE.js";import{c as G,e as S,h as u,i as $,k as g}from"./chunk-4EBIK6PN.js";var I=500,se=60,T=class extends L{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[N,_,S`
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
    `]}render(){let{shown:e,playback:t}=this.store;if(!e||!(this.channel<e.solution.parent.length))return g;let r=O(e,this.channel);this.history=r;let n=y(t.step/(e.accepted.length||1)),[l,i]=[this.channel,e.solution.parent[this.channel]].map(w=>R(e.prepared,w,16)),a=`${l}\u2019s balance in ${k(e,this.channel)} over time. It opens at ${m(r.opening,e.prepared)} of ${m(r.capacity,e.prepared)}, with ${j(r.rejections.length,"rejection")}.`,c=W(r,t.step),[p,f]=v(e.solution)?["Remote would be","Local would be"]:[`${l} holds`,`${i} holds`],h=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return u`<figure>
      <svg class="plot ${r.payments.length>I?"crowded":""}" role="img" aria-label=${a} @click=${this.pick}>
        ${X([r],()=>this.drawing(r))}
        <line class="now" x1=${n} x2=${n} y1="-4" y2="100%" />
        <circle class="held" cx=${n} cy=${y(Z(r,c))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${p} <b>${m(c,e.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${f} <b>${m(r.capacity-c,e.prepared)}</b></li>
      </ul>
      <ul class="key" ?hidden=${P(e)}>
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${H} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${h}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:t,opening:r,capacity:n,payments:l,balances:i,fractional:a,rejections:c}=e,p=t.accepted.length,f=d=>(l[d]+1)/p,h=d=>Z(e,d),[w,te]=[i,a].map(d=>ie(r,d,f,h)),re=d=>$`<svg x=${y(f(d))} y=${y(h(i[d]))}>
      <path class="halo" d=${H} /><path class="cross" d=${H} /></svg>`,ne=[...ee(c.length,d=>f(c[d]))].map(([d])=>V(f(c[d]))/I),oe=$`<path class="strip" d=${ne.map(d=>`M${d} 1.015v.04`).join("")} />`,B=c.length<=se,D=d=>$`<text x="-7" y=${y(h(d))} dy="4" text-anchor="end">${C(d,t.prepared,x)}</text>`;return $`<rect width="100%" height="100%" fill="transparent" />
      ${q($`
        <path class="other" d="${w}V${h(n)}H0z" /><path class="own" d="${w}V${h(0)}H0z" />
        ${P(t)?g:$`<path class="fractional" d=${te} />`}
        <path class="balance" d=${w} />${B?g:oe}`)}
      ${B?Array.from(c,re):g}
      ${D(0)}${h(0)-h(n)>.08?D(n):g}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">${v(t.solution)?"Forward":"Payment"} ${b(p)}</text>`}pick(e){if(!this.history?.payments.length)return;let{payments:t,shown:r}=this.history,{left:n,width:l}=e.currentTarget.getBoundingClientRect(),i=(e.clientX-n)/l*r.accepted.length-1,a=t.reduce((c,p)=>Math.abs(p-i)<Math.abs(c-i)?p:c);this.store.select({kind:"payment",index:a})}};G([K({type:Number})],T.prototype,"channel",2);function Z({extent:[o,s]},e){return s>o?(s-e)/(s-o):1}var V=o=>Math.round(o*I);function*ee(o,s){for(let e=0;e<o;){let[t,r]=[e+1,o];for(;t<r;){let n=t+r>>1;V(s(n))===V(s(e))?t=n+1:r=n}yield[e,t],e=t}}function ie(o,s,e,t){let r=`M0 ${t(o).toFixed(4)}`;for(let[n,l]of ee(s.length,e)){let i=s[l-1],a=l-n>1?[...ae(s.subarray(n,l)),i]:[i];r+=`H${e(n).toFixed(4)}${a.map(c=>`V${t(c).toFixed(4)}`).join("")}`}return`${r}H1`}function ae(o){let s=o[0],e=s;for(let t=1;t<o.length;t++)o[t]>s&&(s=o[t]),o[t]<e&&(e=o[t]);return[s,e]}M("ds-balance",T);var U=class extends L{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new Q(this,8);this.row=0}static{this.styles=[N,J,S`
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
    `]}willUpdate(){let{shown:e,selection:t}=this.store;if(!e)return;this.list?.shown!==e&&(this.list=Y(e));let{names:r}=e.prepared.traffic;t?.kind==="channel"&&(this.drawn=r[t.index]),this.row=Math.max(0,this.list.order.findIndex(n=>r[n]===this.drawn)),e.finished&&(this.drawn=r[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return g;if(e.order.length===0)return u`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let t=e.order[this.row],r=u`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return u`<div class="both">
      <div>${this.heading(e,t)}<ds-balance .store=${this.store} .channel=${t}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",r,e.order.length,n=>this.line(e,n))}</div>
    </div>`}heading({shown:e,crossings:t,rejections:r},n){let l=a=>()=>this.toRejection(e,n,a),i=r[n]>0;return u`<div class="top">
      <div>
        <h3>${k(e,n)}</h3>
        <p class="muted">${z(e,n)}. It carries ${b(t[n]-r[n])} of ${j(t[n],v(e.solution)?"forward":"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${F("Previous rejection",E.left,l(-1),i)}${F("Next rejection",E.right,l(1),i)}
      </div>
    </div>`}line({shown:e,order:t,rejections:r},n){let{own:l,other:i}=e.funding,[a,c]=[t[n],k(e,t[n])],p=h=>y(h/(l[t[0]]+i[t[0]])||0),f=l[a]+i[a];return u`<div role="row" aria-rowindex=${n+2} aria-current=${n===this.row} @click=${()=>this.choose(a)}>
      <span role="cell" class=${A(e,a)?"":"muted"} title=${c}>${c}</span>
      <span role="cell" title=${z(e,a)}>
        <svg class="split" role="img" aria-label=${z(e,a)}>
          <rect class="own" width=${p(l[a])} height="8" />
          <rect class="other" x=${p(l[a])} width=${p(i[a])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${A(e,a)?C(f,e.prepared,le):"\u2013"}</span>
      <span role="cell" class="number">${x(r[a])}</span>
    </div>`}choose(e){this.store.select({kind:"channel",index:e})}toRejection(e,t,r){let{payments:n,rejections:l}=O(e,t),i=l.map(c=>n[c]);r<0&&i.reverse();let a=this.store.payment??-1;this.store.select({kind:"payment",index:i.find(c=>(c-a)*r>0)??i[0]})}key(e){let t=this.list?.order??[],{row:r}=this,n={ArrowDown:r+1,ArrowUp:r-1,Enter:r,Home:0,End:t.length-1}[e.key];n!==void 0&&(e.preventDefault(),t[n]!==void 0&&this.choose(t[n]))}},le=o=>(o<1e5?b:x)(o);function z(o,s){if(!A(o,s))return"Not opened";let{prepared:e,solution:t,funding:r}=o,[n,l]=[s,t.parent[s]].map(i=>R(e,i));return v(t)?`It needs at least ${m(r.other[s],e)} local and ${m(r.own[s],e)} remote at the start`:`${n} locks ${m(r.own[s],e)} and ${l} ${m(r.other[s],e)}`}M("ds-channels",U);var Fe=o=>u`<ds-channels .store=${o}></ds-channels>`;export{Fe as panel};
