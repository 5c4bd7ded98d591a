import{a as me,b as he}from"./chunk-7UEUIRSN.js";import{c as le}from"./chunk-DZNRUZR2.js";import{a as u,b as ue,c as ge,d as ve,e as ye,f as T}from"./chunk-TGEIWXYK.js";import{a as de,b as ce}from"./chunk-2GVPVNDO.js";import{a as fe}from"./chunk-L4NI5F4P.js";import{a as B}from"./chunk-R77ZUZMW.js";import"./chunk-BNOGW64I.js";import{b as J}from"./chunk-NWYESK33.js";import"./chunk-BS36PVU7.js";import"./chunk-UABQVWVE.js";import"./chunk-G2IM4SJ5.js";import"./chunk-XGOR65VN.js";import"./chunk-T7FOUX4J.js";import{f as U,i as $}from"./chunk-UMJG5WVM.js";import{b}from"./chunk-B4SQQCU6.js";import{a as W,c as X,d as Z}from"./chunk-HBQ2ITE7.js";import{c as Y}from"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{a as te,b as v}from"./chunk-T7KDUHMW.js";import{c as se,d as oe,e as ie,f as re,g as ne,h as ae,i as pe}from"./chunk-EKIRAGO3.js";import{a as k,c as ee}from"./chunk-QPKF2P4V.js";import{a as K,c as w,e as Q}from"./chunk-BFCANOLH.js";import{a as q}from"./chunk-6OLPXTSW.js";import{d as x}from"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import{p as V}from"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{b as f}from"./chunk-PZKRWSHX.js";import"./chunk-7HCY3HGA.js";import"./chunk-MT53VACU.js";import{c as H,d as D,e as M,g as G,h as O}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{e as g}from"./chunk-QCPZ77K7.js";import"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{i as F,j as z,k as S,m as N}from"./chunk-E2MNMILT.js";import{e as h,h as i,l as r}from"./chunk-GXSQOJDM.js";var _=class extends v{static{this.styles=[g,W,h`
      :host { display: flex; align-items: flex-start; gap: 16px; min-height: 52px; margin-top: 4px; }
      div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .prose { max-width: none; }
      @container (width < 560px) { :host { min-height: 92px; } .prose { font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t}=this.session;if(!t)return r;let o=this.aboutSelection(t);return i`<div aria-live=${e.playback.playing?"off":"polite"} aria-atomic="true">
        ${o?i`<p class="prose">${o}</p>`:this.aboutStep(t)}
      </div>
      ${o?H("Clear the selection",b.close,()=>e.select(void 0)):r}`}aboutSelection({liveRun:e,frames:t}){let{step:o}=this.store.playback,s=V(this.store.selection,t.at(o).pictured);return s&&(s.kind==="party"?ae:ne)(e,s.index,o)}aboutStep({liveRun:e}){let{step:t}=this.store.playback,[o,s]=[e.periodAt(t),t-1],n=()=>oe(o,e.prepared);if(t<=e.start)return i`<p class="prose">${ie(e)}</p><p class="muted">${n()}</p>`;let p=s===o.first&&s>e.start;return i`<p class="prose">${K(s)} ${J(e.prepared,s)}: ${X(e.reason(s))}.</p>
      <p class="muted">${re(e,s)} ${p?i`<b>A new period began with it.</b> ${n()}`:r}</p>`}},ke=f("ds-live-caption",_);var C=class extends v{static{this.styles=[g,h`
      :host { position: relative; min-height: var(--ds-network-height, var(--ds-natural-height)); }
      ds-network { position: absolute; inset: 0; }
      .explained::part(zoom) { bottom: -32px; }
      .period {
        position: absolute; top: 0; right: 0; padding: 2px 10px; border-radius: 12px; background: var(--ds-wash);
        font-variant-numeric: tabular-nums; pointer-events: none; animation: open 1.6s ease-in;
      }
      @keyframes open { from { background: var(--ds-highlight); box-shadow: 0 0 0 2px var(--ds-accent); } }
      .status { position: absolute; top: 40%; left: 50%; translate: -50%; width: max-content; max-width: min(100%, 460px); text-align: center; }
      .working { padding: 6px 14px; border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface); animation: appear 0.5s steps(1, end); }
      @keyframes appear { from { visibility: hidden; } }
    `]}render(){let{store:e}=this,{played:t,task:o}=this.session,s=t&&se(t.liveRun,e.playback.step),{live:n}=e.mode,p=w("Use the usual period",()=>e.arrange({mode:x({...n,period:void 0})})),l=!t&&!o.busy&&n?.period!==void 0;return i`${t?i`<ds-network class=${e.shows("legend")?"explained":""} .store=${e} .frames=${t.frames}></ds-network>`:r}
      ${s?B(s,i`<p class="period small"><b>Live</b> · ${s}</p>`):r}
      <div class="status stack">${o.status()}${l?i`<p>${p}</p>`:r}</div>`}},Pe=f("ds-live-picture",C);var Re=Object.entries(k).map(([m,{label:e}])=>[m,e]),Se=.2,L=class extends v{static{this.styles=[g,de,ce,h`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .cost { min-height: 192px; align-content: start; }
      .about { min-height: 3lh; }
      .inline select { min-height: 24px; padding: 0 4px; font-size: 12px; }
      .inline input { width: 5.6em; }
      @media (pointer: coarse) { .inline select { min-height: 36px; font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t,task:o}=this.session,s=i`<div class="section cost awaited" role="group" aria-label="Cost" aria-busy=${o.busy}>${t?this.cost(t.liveRun):r}</div>`,n=i`<button @click=${()=>le(e)}>${b.play} Be the policy: a short game</button>`;return i`${e.shows("summary")?s:r}
      ${e.shows("method")?this.policy(t):r}
      ${e.shows("costs")&&t?this.prices(t.liveRun):r}
      ${e.shows("editing")?n:r}`}cost(e){let[{store:t},{prepared:o,terms:s}]=[this,e],{step:n,length:p}=t.playback,l=e.totalsAt(n),c=l.fees,a=w("Compare the policies",d=>Q(d,t,"backtest"));return i`${Y(n<p?"Cost so far":"Cost, run live",l.total,o,s.costs_chosen)}
      <p class="verdict">${pe(l.total,c,d=>N(d,o,s))} opening nothing</p>
      ${Z(l,o,s.refill_rate!==void 0)}
      <dl class="bounds small muted">
        <dt><i></i>Opening nothing</dt>
        <dd class="number">${S(c,o)}</dd>
      </dl>
      ${t.shows("tabs")&&t.shows("backtest")?i`<p class="small">${a}</p>`:r}`}policy(e){let[{store:t},{policy:o}]=[this,this.session],s=p=>t.arrange({mode:x({...t.mode.live,...p})});return i`<div class="section">
      <div class="heading"><h3>Policy</h3><div class="inline">${e?(({liveRun:p,choices:l})=>{let{period:c}=p.terms,a=[...new Set([...l,c])].map(d=>[d,ee(d)]);return G("Period",a,t.mode.live?.period??c,d=>s({period:d}))})(e):r}</div></div>
      ${D("Policy",Re,o,p=>s({policy:p}))}
      <p class="small muted about">${k[o].about}</p>
    </div>`}prices({prepared:e,terms:t}){let{store:o}=this,s=o.wanted?.settings.costs??{},n=y=>{let I=Object.entries({...s,...y}).filter(([,we])=>we!==void 0);o.update({costs:I.length>0?Object.fromEntries(I):void 0})},{channel:p,fee_rate:l,fee_base:c}=t.costs,a=s.refill_rate!==void 0,d=Number((l*Se).toPrecision(2)),be=()=>n({refill_rate:a?void 0:d,refill_base:void 0}),P=U(e,t),[j,R]=[P?1e6:1,F(e)],E={min:0,step:"any"},$e=i`<div class="inline">
      ${O(P?"Rate, ppm":"Per unit",$((s.refill_rate??0)*j),E,(y=0)=>n({refill_rate:$(y/j)}))}
      ${O(P&&R.name?`Each, ${R.name}`:"Per refill",$((s.refill_base??0)/R.scale),E,(y=0)=>n({refill_base:z(y,e)}))}
    </div>`,xe=i`<p class="small muted">${s.invented?"The prices are invented.":"Prices are invented anew, from the history alone."} Opening or resizing a channel costs ${S(p,e)},
      locking a unit ${he(e,t)}, and rejecting ${me(l,c,e,t)}.</p>`;return i`<div class="section" role="group" aria-label="Refills">
      ${M("Allow refills, at a price",a,be)}
      ${a?$e:r}
      ${a&&this.session.policy!=="fitted"?i`<p class="small muted">Only “${k.fitted.label}” makes refills.</p>`:r}
      ${t.costs_chosen?xe:r}
    </div>`}},Oe=f("ds-live-sidebar",L);var Te=60,A=class extends T{static{this.styles=[T.styles,h`
      .future { background: repeating-linear-gradient(135deg, var(--ds-wash) 0 2px, var(--ds-paper) 0 7px); forced-color-adjust: none; }
      .dates :not(:first-child, :last-child) { visibility: hidden; }
      .history { fill: var(--ds-wash); }
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `]}willUpdate(){this.session??=te.join(this)}costSoFar(e){let t=this.session?.played?.liveRun;return t&&ve(t.totalsAt(e).total,t.prepared,t.terms)}chart(){let e=this.session?.played?.liveRun;return fe([e],()=>e&&_e(e))}};function _e(m){let{prepared:e,accepted:t,start:o,backtest:s}=m,n=a=>u.width*a/t.length,p=ue(t.length,s.cost.total,a=>a<o?q:m.totalsAt(a)),l=ge(e.traffic.amount,t,a=>a>=o),c=s.periods.length>Te?[]:s.periods;return i`<svg viewBox="0 0 ${u.width} ${u.height}" preserveAspectRatio="none" aria-hidden="true">
      ${ye([...p,...l])}
      <rect class="history" width=${n(o)} height=${u.height} />
      <path class="periods" d=${c.map(({first:a})=>`M${n(a).toFixed(1)} 0V${u.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${n(o)<u.width/14?"none":r} width="${100*o/t.length}%"><text class=${n(o)<u.width/7?"tight":""} x="5" y="29">History</text></svg></svg>`}var Ce=f("ds-live-timeline",A);export{ke as caption,Pe as picture,Oe as sidebar,Ce as timeline};
