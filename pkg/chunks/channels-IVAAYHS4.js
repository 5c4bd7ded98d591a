import{a as de}from"./chunk-QBDH6COH.js";import{a as ie}from"./chunk-L4NI5F4P.js";import{a as F}from"./chunk-BS36PVU7.js";import{b as k}from"./chunk-UMJG5WVM.js";import{b as W}from"./chunk-B4SQQCU6.js";import{a as ae,b as z,c as w,d as le}from"./chunk-TKFW6SOL.js";import{a as ce,b as pe}from"./chunk-HJEVKEDP.js";import"./chunk-4CBLVHZG.js";import"./chunk-52WBI5VM.js";import{b as H}from"./chunk-BFCANOLH.js";import{c as R}from"./chunk-6OLPXTSW.js";import"./chunk-I4NNXOM3.js";import{a as _,c as j,d as te,h as re,i as ne,k as x}from"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import{a as P,b as se}from"./chunk-PZKRWSHX.js";import"./chunk-MT53VACU.js";import{c as G}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{a as ee,d as oe,e as V}from"./chunk-QCPZ77K7.js";import"./chunk-CM2AUCRV.js";import{e as A,f as O,k as U,l as v,p as T,q as E}from"./chunk-E2MNMILT.js";import{c as Z,e as N,h as y,i as $,l as g}from"./chunk-GXSQOJDM.js";var me;function I(s,l){let e=me?.deref();if(e?.shown===s&&e.channel===l)return e;let{solution:t,accepted:n,record:r}=s,[i,o]=[r.balances[2*l],x(r,l)],c=K(s).crossings[l],[a,m]=[new Uint32Array(c),new Uint32Array(c)],[f,d]=[new Float64Array(c),new Float64Array(c)],u=[0,o],b=F(s)?n:t.shares,[h,L]=[0,0];R(s).walk((S,p,M)=>{if(S>>1!==l)return;let Y=S&1?p:-p;n[M]||(m[L++]=h),a[h]=M,f[h]=(h>0?f[h-1]:i)+Y*n[M],d[h]=(h>0?d[h-1]:i)+Y*b[M],d[h]<u[0]&&(u[0]=d[h]),d[h]>u[1]&&(u[1]=d[h]),h++});let D={payments:a,balances:f,fractional:d,rejections:m.subarray(0,L)},C={shown:s,channel:l,opening:i,capacity:o,extent:u,...D};return me=new WeakRef(C),C}var K=de(s=>{let{accepted:l,record:e}=s,[t,n]=[0,0].map(()=>new Uint32Array(e.open.length));R(s).walk((i,o,c)=>{t[_(i)]++,n[_(i)]+=1-l[c]});let r=te(e.network).sort((i,o)=>x(e,o)-x(e,i));return{shown:s,order:r,crossings:t,rejections:n}});var X=500,ue=60,B=class extends P{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[V,ae,N`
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
    `]}render(){let{shown:e,playback:t}=this.store;if(!e||!(this.channel<e.record.open.length))return g;let n=I(e,this.channel);this.history=n;let r=w(t.step/(e.accepted.length||1)),[i,o]=j(e.record.network,this.channel).map(b=>E(e.prepared,b,16)),c=`${i}\u2019s balance in ${H(e,this.channel)} over time. It opens at ${v(n.opening,e.prepared)} of ${v(n.capacity,e.prepared)}, with ${T(n.rejections.length,"rejection")}.`,[a,m]=[0,1].map(b=>R(e).held(2*this.channel+b,t.step)),[f,d]=k(e.solution)?["Remote would be","Local would be"]:[`${i} holds`,`${o} holds`],u=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return y`<figure>
      <svg class="plot ${n.payments.length>X?"crowded":""}" role="img" aria-label=${c} @click=${this.pick}>
        ${ie([n],()=>this.drawing(n))}
        <line class="now" x1=${r} x2=${r} y1="-4" y2="100%" />
        <circle class="held" cx=${r} cy=${w(he(n,a))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${f} <b>${v(a,e.prepared)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${d} <b>${v(m,e.prepared)}</b></li>
      </ul>
      <ul class="key" ?hidden=${F(e)}>
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${z} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${u}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:t,opening:n,capacity:r,payments:i,balances:o,fractional:c,rejections:a}=e,m=t.accepted.length,f=p=>(i[p]+1)/m,d=p=>he(e,p),[u,b]=[o,c].map(p=>ye(n,p,f,d)),h=p=>$`<svg x=${w(f(p))} y=${w(d(o[p]))}>
      <path class="halo" d=${z} /><path class="cross" d=${z} /></svg>`,L=[...fe(a.length,p=>f(a[p]))].map(([p])=>q(f(a[p]))/X),D=$`<path class="strip" d=${L.map(p=>`M${p} 1.015v.04`).join("")} />`,C=a.length<=ue,S=p=>$`<text x="-7" y=${w(d(p))} dy="4" text-anchor="end">${U(p,t.prepared,O)}</text>`;return $`<rect width="100%" height="100%" fill="transparent" />
      ${le($`
        <path class="other" d="${u}V${d(r)}H0z" /><path class="own" d="${u}V${d(0)}H0z" />
        ${F(t)?g:$`<path class="fractional" d=${b} />`}
        <path class="balance" d=${u} />${C?g:D}`)}
      ${C?Array.from(a,h):g}
      ${S(0)}${d(0)-d(r)>.08?S(r):g}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">${k(t.solution)?"Forward":"Payment"} ${A(m)}</text>`}pick(e){if(!this.history?.payments.length)return;let{payments:t,shown:n}=this.history,{left:r,width:i}=e.currentTarget.getBoundingClientRect(),o=(e.clientX-r)/i*n.accepted.length-1,c=t.reduce((a,m)=>Math.abs(m-o)<Math.abs(a-o)?m:a);this.store.select({kind:"payment",index:c})}};Z([ee({type:Number})],B.prototype,"channel",2);function he({extent:[s,l]},e){return l>s?(l-e)/(l-s):1}var q=s=>Math.round(s*X);function*fe(s,l){for(let e=0;e<s;){let[t,n]=[e+1,s];for(;t<n;){let r=t+n>>1;q(l(r))===q(l(e))?t=r+1:n=r}yield[e,t],e=t}}function ye(s,l,e,t){let n=`M0 ${t(s).toFixed(4)}`;for(let[r,i]of fe(l.length,e)){let o=l[i-1],c=i-r>1?[...ge(l.subarray(r,i)),o]:[o];n+=`H${e(r).toFixed(4)}${c.map(a=>`V${t(a).toFixed(4)}`).join("")}`}return`${n}H1`}function ge(s){let l=s[0],e=l;for(let t=1;t<s.length;t++)s[t]>l&&(l=s[t]),s[t]<e&&(e=s[t]);return[l,e]}oe("ds-balance",B);var Q=class extends P{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new pe(this,8);this.drawn=[];this.row=0}static{this.styles=[V,ce,N`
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
    `]}willUpdate(){let{shown:e,selection:t}=this.store;if(!e)return;this.list=K(e);let{names:n}=e.prepared.traffic,{network:r}=e.record,[i,o]=this.drawn.map(m=>n.indexOf(m)),c=re(r,t?.kind==="channel"?t:{index:i,peer:o});this.row=Math.max(0,this.list.order.indexOf(c??-1));let a=e.finished?this.list.order[this.row]:c;a!==void 0&&(this.drawn=j(r,a).map(m=>n[m]))}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return g;if(e.order.length===0)return y`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let t=e.order[this.row],n=y`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return y`<div class="both">
      <div>${this.heading(e,t)}<ds-balance .store=${this.store} .channel=${t}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",n,e.order.length,r=>this.line(e,r))}</div>
    </div>`}heading({shown:e,crossings:t,rejections:n},r){let i=c=>()=>this.toRejection(e,r,c),o=n[r]>0;return y`<div class="top">
      <div>
        <h3>${H(e,r)}</h3>
        <p class="muted">${J(e,r)}. It carries ${A(t[r]-n[r])} of ${T(t[r],k(e.solution)?"forward":"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${G("Previous rejection",W.left,i(-1),o)}${G("Next rejection",W.right,i(1),o)}
      </div>
    </div>`}line({shown:e,order:t,rejections:n},r){let{record:i}=e,[o,c]=[t[r],H(e,t[r])],a=d=>w(d/x(i,t[0])||0),[m,f]=i.balances.subarray(2*o,2*o+2);return y`<div role="row" aria-rowindex=${r+2} aria-current=${r===this.row} @click=${()=>this.choose(o)}>
      <span role="cell" class=${e.record.open[o]?"":"muted"} title=${c}>${c}</span>
      <span role="cell" title=${J(e,o)}>
        <svg class="split" role="img" aria-label=${J(e,o)}>
          <rect class="own" width=${a(m)} height="8" />
          <rect class="other" x=${a(m)} width=${a(f)} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${e.record.open[o]?U(m+f,e.prepared,we):"\u2013"}</span>
      <span role="cell" class="number">${O(n[o])}</span>
    </div>`}choose(e){this.list&&this.store.select(ne(this.list.shown.record.network,e))}toRejection(e,t,n){let{payments:r,rejections:i}=I(e,t),o=i.map(a=>r[a]);n<0&&o.reverse();let c=this.store.payment??-1;this.store.select({kind:"payment",index:o.find(a=>(a-c)*n>0)??o[0]})}key(e){let t=this.list?.order??[],{row:n}=this,r={ArrowDown:n+1,ArrowUp:n-1,Enter:n,Home:0,End:t.length-1}[e.key];r!==void 0&&(e.preventDefault(),t[r]!==void 0&&this.choose(t[r]))}},we=s=>(s<1e5?A:O)(s);function J(s,l){if(!s.record.open[l])return"Not opened";let{prepared:e,solution:t,record:n}=s,[r,i]=j(n.network,l).map(a=>E(e,a)),[o,c]=[0,1].map(a=>v(n.balances[2*l+a],e));return k(t)?`It needs at least ${c} local and ${o} remote at the start`:`${r} locks ${o} and ${i} ${c}`}var Ye=se("ds-channels",Q);export{Ye as panel};
