import{a as C}from"./chunk-YGDZMKFC.js";import{a as y}from"./chunk-NYIBOB2K.js";import{b as T}from"./chunk-GGE7MUUY.js";import{d as v}from"./chunk-BQSOZEQP.js";import{a as H}from"./chunk-KKHUIO4S.js";import{g as F}from"./chunk-GMXPGZYK.js";import{d as P,e as z}from"./chunk-L4J6OOCQ.js";import{d as x,l as $,m as R,n as k}from"./chunk-EHWQF2GE.js";import{e as M,h as u,i as w,k as g}from"./chunk-4EBIK6PN.js";var l={width:1e3,height:50,floor:25,axis:38,tick:11},B=600,D=200;function L(e){let s=e<=B?e:D,t=r=>Math.round(r*e/(s||1));return{columns:s,pitch:l.width/(s||1),stepAt:t}}function E(e,s,t){let{columns:r,pitch:n,stepAt:o}=L(e),i=Array.from({length:r+1},(a,p)=>{let h=s>0?l.floor*t(o(p))/s:0;return`${(p*n).toFixed(1)} ${(l.floor-h).toFixed(2)}`});return`M0 ${l.floor}L${i.join(" ")}V${l.floor}z`}function U(e,s,t){let{columns:r,pitch:n,stepAt:o}=L(e.length),i=r===e.length?Math.max(...e):void 0,a=Math.min(n*(i?.62:.8),12),[p,h]=["",""];for(let d=0;d<r;d++){let[f,b]=[0,0];for(let m=o(d),_=o(d+1);m<_;m++)t(m)&&(f++,b+=1-s[m]);if(f===0)continue;let c=b/f,S=l.tick*(i?.35+.65*Math.sqrt(e[d]/i):1),A=m=>`M${((d+.5)*n-a/2).toFixed(2)} ${l.axis}v${m.toFixed(2)}h${a}V${l.axis}z`;c<1&&(p+=A(-S*(1-c))),c>0&&(h+=A(Math.max(S*c,1)))}return{accepts:p,rejects:h}}function O(e,s){let t=v(e),{capacityCost:r,rejectionCost:n}=t,{from:o,to:i,amount:a}=e.prepared.traffic,{channels:p,total:h}=e.funding.cost,d=c=>E(a.length,h,c),f=c=>s===void 0||o[c]===s||i[c]===s,b=U(a,e.accepted,f);return y(e)?{fees:E(a.length,t.feesBy(a.length),c=>t.feesBy(c)),...b}:{channels:d(()=>p),capacity:d(c=>p+r[c]),rejection:d(c=>p+r[c]+n[c]),...b}}var N=2500,q=4*86400;function G(e,s){let{prepared:t,solution:r,funding:n}=e;if(y(e))return u`<span>Fees so far <b>${$(v(e).feesBy(s),t,r.summary)}</b></span>`;let{capacityCost:o,rejectionCost:i}=v(e),a=$(n.cost.channels+o[s]+i[s],t,r.summary);return u`<span>${R(t,r.summary)?"Invented cost":"Cost"} so far <b>${a}</b></span>`}function I(e){let s=e.length-1,t=e[s]-e[0]<q?"minute":"day";return u`<div class="dates muted">
    ${[0,1,2,3,4].map(r=>u`<span>${k(e[Math.round(s*r/4)],t)}</span>`)}
  </div>`}var j=class extends H{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[z,M`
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
      .capacity { fill: var(--ds-capacity); }
      .channels { fill: var(--ds-channels); }
      .fees { fill: var(--ds-accept); opacity: 0.45; }
      .accepts { fill: var(--ds-accept); }
      .rejects { fill: var(--ds-reject); }
      .loop { fill: var(--ds-highlight); }
    `]}storeChanged(t){super.storeChanged(t),t==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:t,playback:r}=this.store,{step:n,length:o}=r,i=t?.prepared.traffic.time,a=i?.[n-1];return u`<div class="readout small muted">
        <span>${t&&T(t.solution)?"Forward":"Payment"} <b>${x(n)}</b> of ${x(o)}${a===void 0?g:u`<span class="now">${k(a,"minute")} UTC</span>`}</span>
        ${this.costSoFar(n)}
      </div>
      <div class="chart">
        ${this.chart()}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${n} of ${o}" min="0" max=${o}
          .value=${F(String(n))} @input=${this.scrub} />
      </div>
      ${C([i],()=>i?.length?I(i):g)}`}costSoFar(t){return this.store.shown&&G(this.store.shown,t)}chart(){let{shown:t,playback:r,selection:n}=this.store,o=n?.kind==="party"?n.index:void 0;return C([t,r.loop,o],()=>t&&this.planChart(t,o))}planChart(t,r){let{loop:n,length:o}=this.store.playback,i=O(t,r),a=p=>l.width*p/(o||1);return u`<svg viewBox="0 0 ${l.width} ${l.height}" preserveAspectRatio="none" aria-hidden="true">
      ${n&&n[1]-n[0]<o?w`<path class="loop" d="M${a(n[0])} 0H${a(n[1])}v${l.height}H${a(n[0])}z" />`:g}
      ${["fees","rejection","capacity","channels","accepts","rejects"].map(p=>w`<path class=${p} d=${i[p]??""} />`)}
    </svg>`}placeHead(){let{time:t,length:r}=this.store.playback,n=r>0?Math.round(N*t/r)/N:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*n}% - ${2*n}px))`)}scrub(t){let r=t.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(r)}};P("ds-timeline",j);export{l as a,E as b,U as c,j as d};
