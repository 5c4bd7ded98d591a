import{a as de,b as B,c as b,d as he}from"./chunk-2MFDJQXR.js";import{a as me,b as fe}from"./chunk-ITI4HZKV.js";import{a as ce}from"./chunk-QBDH6COH.js";import{b as H}from"./chunk-BV4FLDSY.js";import{A as se,B as ie,Da as ae,E as k,Ea as I,Fa as le,Ja as K,L as R,Lb as z,M as F,Qa as V,R as T,S as x,Vb as pe,W as E,X as P,aa as C,c as re,d as U,e as g,f as v,g as w,j as ne,r as G,u as A,w as O,x as oe,ya as L}from"./chunk-JNKUXR52.js";var D=s=>!s.record.blockages&&!z(s),ue;function W(s,a){let e=ue?.deref();if(e?.shown===s&&e.channel===a)return e;let{solution:t,accepted:n,record:r}=s,[l,o]=[r.balances[2*a],k(r,a)],c=X(s).crossings[a],[i,d]=[new Uint32Array(c),new Uint32Array(c)],[m,h]=[new Float64Array(c),new Float64Array(c)],f=[0,o],$=D(s)?t.shares:n,[y,M,S,u]=[-1,0,l,l];L(s).walk((Z,ee,j)=>{if(Z>>1!==a)return;let te=Z&1?ee:-ee;i[y]!==j&&(y++,n[j]||(d[M++]=y)),[S,u]=[S+te*n[j],u+te*$[j]],[i[y],m[y],h[y]]=[j,S,u],u<f[0]&&(f[0]=u),u>f[1]&&(f[1]=u)});let N={payments:i,balances:m,fractional:h,rejections:d.subarray(0,M)},p={shown:s,channel:a,opening:l,capacity:o,extent:f,...N};return ue=new WeakRef(p),p}var X=ce(s=>{let{accepted:a,record:e}=s,[t,n]=[0,0].map(()=>new Uint32Array(e.open.length)),r=new Int32Array(e.open.length).fill(-1);L(s).walk((o,c,i)=>{r[A(o)]!==i&&(r[A(o)]=i,t[A(o)]++,n[A(o)]+=1-a[i])});let l=oe(e.network).sort((o,c)=>k(e,c)-k(e,o));return{shown:s,order:l,crossings:t,rejections:n}});var q=500,we=60,_=class extends I{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[V,de,U`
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
    `]}render(){let{played:e,playback:t}=this.store;if(!e||!(this.channel<e.record.open.length))return w;let n=W(e,this.channel);this.history=n;let r=b(t.step/(e.accepted.length||1)),[l,o]=O(e.record.network,this.channel).map($=>P(e.prepared,$,16)),c=`${l}\u2019s balance in ${H(e,this.channel)} over time. It opens at ${x(n.opening,e.prepared)} of ${x(n.capacity,e.prepared)}, with ${E(n.rejections.length,"rejection")}.`,[i,d]=[0,1].map($=>L(e).held(2*this.channel+$,t.step)),[m,h]=C(e.solution)?["Remote would be","Local would be"]:[`${l} holds`,`${o} holds`],f=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return g`<figure>
      <svg class="plot ${n.payments.length>q?"crowded":""}" role="img" aria-label=${c} @click=${this.pick}>
        ${pe([n],()=>this.drawing(n))}
        <line class="now" x1=${r} x2=${r} y1="-4" y2="100%" />
        <circle class="held" cx=${r} cy=${b(ye(n,i))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${m} <b>${x(i,e.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${h} <b>${x(d,e.prepared)}</b></li>
      </ul>
      <ul class="key" ?hidden=${z(e)}>
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${B} /></svg>Rejected</li>
        <li ?hidden=${!D(e)}><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${f}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:t,opening:n,capacity:r,payments:l,balances:o,fractional:c,rejections:i}=e,d=t.accepted.length,m=p=>(l[p]+1)/d,h=p=>ye(e,p),[f,$]=[o,c].map(p=>be(n,p,m,h)),y=p=>v`<svg x=${b(m(p))} y=${b(h(o[p]))}>
      <path class="halo" d=${B} /><path class="cross" d=${B} /></svg>`,M=[...ge(i.length,p=>m(i[p]))].map(([p])=>J(m(i[p]))/q),S=v`<path class="strip" d=${M.map(p=>`M${p} 1.015v.04`).join("")} />`,u=i.length<=we,N=p=>v`<text x="-7" y=${b(h(p))} dy="4" text-anchor="end">${T(p,t.prepared,F)}</text>`;return v`<rect width="100%" height="100%" fill="transparent" />
      ${he(v`
        <path class="other" d="${f}V${h(r)}H0z" /><path class="own" d="${f}V${h(0)}H0z" />
        ${D(t)?v`<path class="fractional" d=${$} />`:w}
        <path class="balance" d=${f} />${u?w:S}`)}
      ${u?Array.from(i,y):w}
      ${N(0)}${h(0)-h(r)>.08?N(r):w}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">${C(t.solution)?"Forward":"Payment"} ${R(d)}</text>`}pick(e){if(!this.history?.payments.length)return;let{payments:t,shown:n}=this.history,{left:r,width:l}=e.currentTarget.getBoundingClientRect(),o=(e.clientX-r)/l*n.accepted.length-1,c=t.reduce((i,d)=>Math.abs(d-o)<Math.abs(i-o)?d:i);this.store.select({kind:"payment",index:c})}};re([ne({type:Number})],_.prototype,"channel",2);function ye({extent:[s,a]},e){return a>s?(a-e)/(a-s):1}var J=s=>Math.round(s*q);function*ge(s,a){for(let e=0;e<s;){let[t,n]=[e+1,s];for(;t<n;){let r=t+n>>1;J(a(r))===J(a(e))?t=r+1:n=r}yield[e,t],e=t}}function be(s,a,e,t){let n=`M0 ${t(s).toFixed(4)}`;for(let[r,l]of ge(a.length,e)){let o=a[l-1],c=l-r>1?[...$e(a.subarray(r,l)),o]:[o];n+=`H${e(r).toFixed(4)}${c.map(i=>`V${t(i).toFixed(4)}`).join("")}`}return`${n}H1`}function $e(s){let a=s[0],e=a;for(let t=1;t<s.length;t++)s[t]>a&&(a=s[t]),s[t]<e&&(e=s[t]);return[a,e]}ae("ds-balance",_);var Y=class extends I{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new fe(this,8);this.drawn=[];this.row=0}static{this.styles=[V,me,U`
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
    `]}willUpdate(){let{played:e,selection:t}=this.store;if(!e)return;this.list=X(e);let{names:n}=e.prepared.traffic,{network:r}=e.record,[l,o]=this.drawn.map(d=>n.indexOf(d)),c=se(r,t?.kind==="channel"?t:{index:l,peer:o});this.row=Math.max(0,this.list.order.indexOf(c??-1));let i=e.finished?this.list.order[this.row]:c;i!==void 0&&(this.drawn=O(r,i).map(d=>n[d]))}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return w;if(e.order.length===0)return g`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let t=e.order[this.row],n=g`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return g`<div class="both">
      <div>${this.heading(e,t)}<ds-balance .store=${this.store} .channel=${t}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",n,e.order.length,r=>this.line(e,r))}</div>
    </div>`}heading({shown:e,crossings:t,rejections:n},r){let l=c=>()=>this.toRejection(e,r,c),o=n[r]>0;return g`<div class="top">
      <div>
        <h3>${H(e,r)}</h3>
        <p class="muted">${Q(e,r)}. It carries ${R(t[r]-n[r])} of ${E(t[r],C(e.solution)?"forward":"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${K("Previous rejection",G.left,l(-1),o)}${K("Next rejection",G.right,l(1),o)}
      </div>
    </div>`}line({shown:e,order:t,rejections:n},r){let{record:l}=e,[o,c]=[t[r],H(e,t[r])],i=h=>b(h/k(l,t[0])||0),[d,m]=l.balances.subarray(2*o,2*o+2);return g`<div role="row" aria-rowindex=${r+2} aria-current=${r===this.row} @click=${()=>this.choose(o)}>
      <span role="cell" class=${e.record.open[o]?"":"muted"} title=${c}>${c}</span>
      <span role="cell" title=${Q(e,o)}>
        <svg class="split" role="img" aria-label=${Q(e,o)}>
          <rect class="own" width=${i(d)} height="8" />
          <rect class="other" x=${i(d)} width=${i(m)} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${e.record.open[o]?T(d+m,e.prepared,ve):"\u2013"}</span>
      <span role="cell" class="number">${F(n[o])}</span>
    </div>`}choose(e){this.list&&this.store.select(ie(this.list.shown.record.network,e))}toRejection(e,t,n){let{payments:r,rejections:l}=W(e,t),o=l.map(i=>r[i]);n<0&&o.reverse();let c=this.store.payment??-1;this.store.select({kind:"payment",index:o.find(i=>(i-c)*n>0)??o[0]})}key(e){let t=this.list?.order??[],{row:n}=this,r={ArrowDown:n+1,ArrowUp:n-1,Enter:n,Home:0,End:t.length-1}[e.key];r!==void 0&&(e.preventDefault(),t[r]!==void 0&&this.choose(t[r]))}},ve=s=>(s<1e5?R:F)(s);function Q(s,a){if(!s.record.open[a])return"Not opened";let{prepared:e,solution:t,record:n}=s,[r,l]=O(n.network,a).map(i=>P(e,i)),[o,c]=[0,1].map(i=>x(n.balances[2*a+i],e));return C(t)?`It needs at least ${c} local and ${o} remote at the start`:`${r} locks ${o} and ${l} ${c}`}var tt=le("ds-channels",Y);export{tt as panel};
