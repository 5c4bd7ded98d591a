import{a as k}from"./chunk-L4NI5F4P.js";import{a as v}from"./chunk-BS36PVU7.js";import{b as R}from"./chunk-UMJG5WVM.js";import{c as b}from"./chunk-6OLPXTSW.js";import{a as F}from"./chunk-PZKRWSHX.js";import{g as H}from"./chunk-BQKRRRFN.js";import{d as T,e as z}from"./chunk-QCPZ77K7.js";import{e as w,m as x,n as M,o as $}from"./chunk-E2MNMILT.js";import{e as j,h as d,i as y,l as f}from"./chunk-GXSQOJDM.js";var p={width:1e3,height:50,floor:25,axis:38,tick:11},B=600,D=200;function E(e){let o=e<=B?e:D,t=s=>Math.round(s*e/(o||1));return{columns:o,pitch:p.width/(o||1),stepAt:t}}function L(e,o,t){let{columns:s,pitch:r,stepAt:n}=E(e),a=Array.from({length:s+1},(i,l)=>{let c=o>0?p.floor*t(n(l))/o:0;return`${(l*r).toFixed(1)} ${(p.floor-c).toFixed(2)}`});return`M0 ${p.floor}L${a.join(" ")}V${p.floor}z`}function U(e,o,t){let s=["channels","capacity","refills","rejection"],r=n=>a=>{let i=t(a);return s.slice(0,n+1).reduce((l,c)=>l+i[c],0)};return s.map((n,a)=>[n,L(e,o,r(a))]).reverse()}function q(e,o,t){let{columns:s,pitch:r,stepAt:n}=E(e.length),a=s===e.length?Math.max(...e):void 0,i=Math.min(r*(a?.62:.8),12),[l,c]=["",""];for(let u=0;u<s;u++){let[g,C]=[0,0];for(let m=n(u),N=n(u+1);m<N;m++)t(m)&&(g++,C+=1-o[m]);if(g===0)continue;let h=C/g,P=p.tick*(a?.35+.65*Math.sqrt(e[u]/a):1),S=m=>`M${((u+.5)*r-i/2).toFixed(2)} ${p.axis}v${m.toFixed(2)}h${i}V${p.axis}z`;h<1&&(l+=S(-P*(1-h))),h>0&&(c+=S(Math.max(P*h,1)))}return[["accepts",l],["rejects",c]]}function O(e,o){let[t,{from:s,to:r,amount:n}]=[b(e),e.prepared.traffic],a=c=>o===void 0||s[c]===o||r[c]===o,i=c=>t.totalsAt(c).fees;return[...v(e)?[["fees",L(n.length,i(n.length),i)]]:U(n.length,e.record.cost.total,c=>t.totalsAt(c)),...q(n,e.accepted,a)]}var _=2500,G=4*86400;function I(e,o,t){return d`<span>${M(o,t)?"Invented cost":"Cost"} so far <b>${x(e,o,t)}</b></span>`}function V(e,o){let[{prepared:t,solution:s},{fees:r,total:n}]=[e,b(e).totalsAt(o)];return v(e)?d`<span>Fees so far <b>${x(r,t,s.summary)}</b></span>`:I(n,t,s.summary)}var K=e=>e.map(([o,t])=>y`<path class=${o} d=${t} />`);function X(e){let o=e.length-1,t=e[o]-e[0]<G?"minute":"day";return d`<div class="dates muted">
    ${[0,1,2,3,4].map(s=>d`<span>${$(e[Math.round(o*s/4)],t)}</span>`)}
  </div>`}var A=class extends F{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[z,j`
      :host { contain: layout style; }
      .readout { display: flex; justify-content: space-between; gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .readout span + span { overflow: hidden; text-overflow: ellipsis; }
      .now { margin-left: 12px; }
      .dates { container-type: inline-size; display: grid; grid-template-columns: 1fr repeat(3, 2fr) 1fr; margin-top: 2px; font-size: 11px; white-space: nowrap; }
      .dates span { display: flex; justify-content: center; min-width: 0; }
      .dates :first-child { justify-content: start; }
      .dates :last-child { justify-content: end; }
      @container (width < 560px) { .now { display: none; } .dates :nth-child(even) { visibility: hidden; } }
      b { color: var(--ds-ink); font-weight: 600; }
      .chart { position: relative; height: 50px; margin-top: 3px; border-radius: 2px; }
      .chart:has(:focus-visible) { outline: 2px solid var(--ds-accent); outline-offset: 3px; }
      svg, .window, .future, .chart input { position: absolute; inset: 0; width: 100%; height: 100%; }
      .window { overflow: hidden; }
      .future { border-left: 2px solid var(--ds-ink); background: color-mix(in srgb, var(--ds-paper) 48%, transparent); will-change: transform; }
      input { appearance: none; opacity: 0; cursor: ew-resize; }
      input::-webkit-slider-thumb { appearance: none; width: 2px; height: 50px; }
      input::-moz-range-thumb { width: 2px; height: 50px; border: 0; }
      .rejection { fill: var(--ds-rejection); }
      .refills { fill: var(--ds-series-4); }
      .capacity { fill: var(--ds-capacity); }
      .channels { fill: var(--ds-channels); }
      .fees { fill: var(--ds-accept); opacity: 0.45; }
      .accepts { fill: var(--ds-accept); }
      .rejects { fill: var(--ds-reject); }
      .loop { fill: var(--ds-highlight); }
    `]}storeChanged(t){super.storeChanged(t),t==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:t,playback:s}=this.store,{step:r,length:n}=s,a=t?.prepared.traffic.time,i=a?.[r-1];return d`<div class="readout small muted">
        <span>${t&&R(t.solution)?"Forward":"Payment"} <b>${w(r)}</b> of ${w(n)}${i===void 0?f:d`<span class="now">${$(i,"minute")} UTC</span>`}</span>
        ${this.costSoFar(r)}
      </div>
      <div class="chart">
        ${this.chart()}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${r} of ${n}" min="0" max=${n}
          .value=${H(String(r))} @input=${this.scrub} />
      </div>
      ${k([a],()=>a?.length?X(a):f)}`}costSoFar(t){return this.store.shown&&V(this.store.shown,t)}chart(){let{shown:t,playback:s,selection:r}=this.store,n=r?.kind==="party"?r.index:void 0;return k([t,s.loop,n],()=>t&&this.planChart(t,n))}planChart(t,s){let{loop:r,length:n}=this.store.playback,a=i=>p.width*i/(n||1);return d`<svg viewBox="0 0 ${p.width} ${p.height}" preserveAspectRatio="none" aria-hidden="true">
      ${r&&r[1]-r[0]<n?y`<path class="loop" d="M${a(r[0])} 0H${a(r[1])}v${p.height}H${a(r[0])}z" />`:f}
      ${K(O(t,s))}
    </svg>`}placeHead(){let{time:t,length:s}=this.store.playback,r=s>0?Math.round(_*t/s)/_:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*r}% - ${2*r}px))`)}scrub(t){let s=t.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(s)}};T("ds-timeline",A);export{p as a,U as b,q as c,I as d,K as e,A as f};
