import{a as x}from"./chunk-YGDZMKFC.js";import{d as v}from"./chunk-B4APGI6U.js";import{a as R}from"./chunk-KKHUIO4S.js";import{g as T}from"./chunk-GMXPGZYK.js";import{d as H,e as P}from"./chunk-L4J6OOCQ.js";import{d as y,l as A,m as M,n as w}from"./chunk-EHWQF2GE.js";import{e as S,h,i as g,k as b}from"./chunk-4EBIK6PN.js";var p={width:1e3,height:50,floor:25,axis:38,tick:11},O=600,_=200;function F(n){let o=n<=O?n:_,t=r=>Math.round(r*n/(o||1));return{columns:o,pitch:p.width/(o||1),stepAt:t}}function N(n,o,t){let{columns:r,pitch:e,stepAt:s}=F(n),a=Array.from({length:r+1},(i,l)=>{let d=o>0?p.floor*t(s(l))/o:0;return`${(l*e).toFixed(1)} ${(p.floor-d).toFixed(2)}`});return`M0 ${p.floor}L${a.join(" ")}V${p.floor}z`}function D(n,o,t){let{columns:r,pitch:e,stepAt:s}=F(n.length),a=r===n.length?Math.max(...n):void 0,i=Math.min(e*(a?.62:.8),12),[l,d]=["",""];for(let u=0;u<r;u++){let[c,k]=[0,0];for(let m=s(u),L=s(u+1);m<L;m++)t(m)&&(c++,k+=1-o[m]);if(c===0)continue;let f=k/c,j=p.tick*(a?.35+.65*Math.sqrt(n[u]/a):1),C=m=>`M${((u+.5)*e-i/2).toFixed(2)} ${p.axis}v${m.toFixed(2)}h${i}V${p.axis}z`;f<1&&(l+=C(-j*(1-f))),f>0&&(d+=C(Math.max(j*f,1)))}return{accepts:l,rejects:d}}function z(n,o){let{capacityCost:t,rejectionCost:r}=v(n),{from:e,to:s,amount:a}=n.prepared.traffic,{channels:i,total:l}=n.funding.cost,d=c=>N(a.length,l,c),u=c=>o===void 0||e[c]===o||s[c]===o;return{channels:d(()=>i),capacity:d(c=>i+t[c]),rejection:d(c=>i+t[c]+r[c]),...D(a,n.accepted,u)}}var E=2500,U=4*86400;function q(n,o){let{prepared:t,solution:r,funding:e}=n,{capacityCost:s,rejectionCost:a}=v(n),i=A(e.cost.channels+s[o]+a[o],t,r.summary);return h`<span>${M(t,r.summary)?"Invented cost":"Cost"} so far <b>${i}</b></span>`}function G(n){let o=n.length-1,t=n[o]-n[0]<U?"minute":"day";return h`<div class="dates muted">
    ${[0,1,2,3,4].map(r=>h`<span>${w(n[Math.round(o*r/4)],t)}</span>`)}
  </div>`}var $=class extends R{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[P,S`
      :host { contain: layout style; }
      .readout { display: flex; justify-content: space-between; gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .readout span + span { overflow: hidden; text-overflow: ellipsis; }
      .now { margin-left: 12px; }
      .dates { display: grid; grid-template-columns: 1fr repeat(3, 2fr) 1fr; margin-top: 2px; font-size: 11px; white-space: nowrap; }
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
      .capacity { fill: var(--ds-capacity); }
      .channels { fill: var(--ds-channels); }
      .accepts { fill: var(--ds-accept); }
      .rejects { fill: var(--ds-reject); }
      .loop { fill: var(--ds-highlight); }
    `]}storeChanged(t){super.storeChanged(t),t==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:t,playback:r}=this.store,{step:e,length:s}=r,a=t?.prepared.traffic.time,i=a?.[e-1];return h`<div class="readout small muted">
        <span>Payment <b>${y(e)}</b> of ${y(s)}${i===void 0?b:h`<span class="now">${w(i,"minute")} UTC</span>`}</span>
        ${this.costSoFar(e)}
      </div>
      <div class="chart">
        ${this.chart()}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${e} of ${s}" min="0" max=${s}
          .value=${T(String(e))} @input=${this.scrub} />
      </div>
      ${x([a],()=>a?.length?G(a):b)}`}costSoFar(t){return this.store.shown&&q(this.store.shown,t)}chart(){let{shown:t,playback:r,selection:e}=this.store,s=e?.kind==="party"?e.index:void 0;return x([t,r.loop,s],()=>t&&this.planChart(t,s))}planChart(t,r){let{loop:e,length:s}=this.store.playback,a=z(t,r),i=l=>p.width*l/(s||1);return h`<svg viewBox="0 0 ${p.width} ${p.height}" preserveAspectRatio="none" aria-hidden="true">
      ${e&&e[1]-e[0]<s?g`<path class="loop" d="M${i(e[0])} 0H${i(e[1])}v${p.height}H${i(e[0])}z" />`:b}
      ${["rejection","capacity","channels","accepts","rejects"].map(l=>g`<path class=${l} d=${a[l]} />`)}
    </svg>`}placeHead(){let{time:t,length:r}=this.store.playback,e=r>0?Math.round(E*t/r)/E:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*e}% - ${2*e}px))`)}scrub(t){let r=t.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(r)}};H("ds-timeline",$);export{p as a,N as b,D as c,$ as d};
