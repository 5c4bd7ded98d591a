import{a as me,b as he}from"./chunk-CTYOTBJV.js";import{c as le}from"./chunk-DZNRUZR2.js";import{a as u,b as ue,c as ge,d as ve,e as ye,f as O}from"./chunk-E273DPAR.js";import{a as de,b as ce}from"./chunk-2GVPVNDO.js";import{a as fe}from"./chunk-L4NI5F4P.js";import{a as B}from"./chunk-R77ZUZMW.js";import"./chunk-RMGOXCVN.js";import{b as J}from"./chunk-DOXBI57O.js";import"./chunk-SVC4GVVF.js";import"./chunk-EDDXLCFF.js";import"./chunk-YPP2QZLE.js";import"./chunk-3ADXCDS6.js";import"./chunk-UQHAQ2TH.js";import{f as U,i as x}from"./chunk-MNFXWSK2.js";import{b}from"./chunk-B4SQQCU6.js";import{a as W,c as X,d as Z}from"./chunk-DEQ3JFDN.js";import{c as Y}from"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{a as te,b as v}from"./chunk-HJFCK3Q2.js";import{c as se,d as oe,e as ie,f as re,g as ne,h as ae,i as pe}from"./chunk-22WUBI7G.js";import{a as k,c as ee}from"./chunk-DP2RPN43.js";import{a as K,c as w,e as Q}from"./chunk-LHSR74VS.js";import{a as q}from"./chunk-LUOICFZO.js";import{d as $}from"./chunk-YTJIH7AB.js";import"./chunk-ZJNYVLP7.js";import"./chunk-PPJ6KMYB.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import{h as V}from"./chunk-VXNGRJRX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{b as f}from"./chunk-PZKRWSHX.js";import"./chunk-7HCY3HGA.js";import"./chunk-4LI5RYS4.js";import{c as H,d as D,e as M,g as G,h as T}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{e as g}from"./chunk-QCPZ77K7.js";import"./chunk-AZUR7YJH.js";import"./chunk-CM2AUCRV.js";import{i as F,j as z,k as S,m as N}from"./chunk-E2MNMILT.js";import{e as h,h as i,l as n}from"./chunk-GXSQOJDM.js";var _=class extends v{static{this.styles=[g,W,h`
      :host { display: flex; align-items: flex-start; gap: 16px; min-height: 52px; margin-top: 4px; }
      div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .prose { max-width: none; }
      @container (width < 560px) { :host { min-height: 92px; } .prose { font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t}=this.session;if(!t)return n;let s=this.aboutSelection(t);return i`<div aria-live=${e.playback.playing?"off":"polite"} aria-atomic="true">
        ${s?i`<p class="prose">${s}</p>`:this.aboutStep(t)}
      </div>
      ${s?H("Clear the selection",b.close,()=>e.select(void 0)):n}`}aboutSelection({liveRun:e,frames:t}){let[{selection:s},{step:o}]=[this.store,this.store.playback];if(!s||s.kind==="payment")return;let{tree:r,record:a}=t.at(o).pictured;if(!r?.has(s.index))return;let l=s.kind==="channel"?V(a.network,s):void 0;return l===void 0?ae(e,s.index,o):ne(e,l,o)}aboutStep({liveRun:e}){let{step:t}=this.store.playback,[s,o]=[e.periodAt(t),t-1],r=()=>oe(s,e.prepared);if(t<=e.start)return i`<p class="prose">${ie(e)}</p><p class="muted">${r()}</p>`;let a=o===s.first&&o>e.start;return i`<p class="prose">${K(o)} ${J(e.prepared,o)}: ${X(e.reason(o))}.</p>
      <p class="muted">${re(e,o)} ${a?i`<b>A new period began with it.</b> ${r()}`:n}</p>`}},ke=f("ds-live-caption",_);var C=class extends v{static{this.styles=[g,h`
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
    `]}render(){let{store:e}=this,{played:t,task:s}=this.session,o=t&&se(t.liveRun,e.playback.step),{live:r}=e.mode,a=w("Use the usual period",()=>e.arrange({mode:$({...r,period:void 0})})),l=!t&&!s.busy&&r?.period!==void 0;return i`${t?i`<ds-network class=${e.shows("legend")?"explained":""} .store=${e} .frames=${t.frames}></ds-network>`:n}
      ${o?B(o,i`<p class="period small"><b>Live</b> · ${o}</p>`):n}
      <div class="status stack">${s.status()}${l?i`<p>${a}</p>`:n}</div>`}},Pe=f("ds-live-picture",C);var Re=Object.entries(k).map(([m,{label:e}])=>[m,e]),Se=.2,L=class extends v{static{this.styles=[g,de,ce,h`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .cost { min-height: 192px; align-content: start; }
      .about { min-height: 3lh; }
      .inline select { min-height: 24px; padding: 0 4px; font-size: 12px; }
      .inline input { width: 5.6em; }
      @media (pointer: coarse) { .inline select { min-height: 36px; font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t,task:s}=this.session,o=i`<div class="section cost awaited" role="group" aria-label="Cost" aria-busy=${s.busy}>${t?this.cost(t.liveRun):n}</div>`,r=i`<button @click=${()=>le(e)}>${b.play} Be the policy: a short game</button>`;return i`${e.shows("summary")?o:n}
      ${e.shows("method")?this.policy(t):n}
      ${e.shows("costs")&&t?this.prices(t.liveRun):n}
      ${e.shows("editing")?r:n}`}cost(e){let[{store:t},{prepared:s,terms:o}]=[this,e],{step:r,length:a}=t.playback,l=e.totalsAt(r),c=l.fees,p=w("Compare the policies",d=>Q(d,t,"backtest"));return i`${Y(r<a?"Cost so far":"Cost, run live",l.total,s,o.costs_chosen)}
      <p class="verdict">${pe(l.total,c,d=>N(d,s,o))} opening nothing</p>
      ${Z(l,s,o.refill_rate!==void 0)}
      <dl class="bounds small muted">
        <dt><i></i>Opening nothing</dt>
        <dd class="number">${S(c,s)}</dd>
      </dl>
      ${t.shows("tabs")&&t.shows("backtest")?i`<p class="small">${p}</p>`:n}`}policy(e){let[{store:t},{policy:s}]=[this,this.session],o=a=>t.arrange({mode:$({...t.mode.live,...a})});return i`<div class="section">
      <div class="heading"><h3>Policy</h3><div class="inline">${e?(({liveRun:a,choices:l})=>{let{period:c}=a.terms,p=[...new Set([...l,c])].map(d=>[d,ee(d)]);return G("Period",p,t.mode.live?.period??c,d=>o({period:d}))})(e):n}</div></div>
      ${D("Policy",Re,s,a=>o({policy:a}))}
      <p class="small muted about">${k[s].about}</p>
    </div>`}prices({prepared:e,terms:t}){let{store:s}=this,o=s.wanted?.settings.costs??{},r=y=>{let I=Object.entries({...o,...y}).filter(([,we])=>we!==void 0);s.update({costs:I.length>0?Object.fromEntries(I):void 0})},{channel:a,fee_rate:l,fee_base:c}=t.costs,p=o.refill_rate!==void 0,d=Number((l*Se).toPrecision(2)),be=()=>r({refill_rate:p?void 0:d,refill_base:void 0}),P=U(e,t),[j,R]=[P?1e6:1,F(e)],E={min:0,step:"any"},xe=i`<div class="inline">
      ${T(P?"Rate, ppm":"Per unit",x((o.refill_rate??0)*j),E,(y=0)=>r({refill_rate:x(y/j)}))}
      ${T(P&&R.name?`Each, ${R.name}`:"Per refill",x((o.refill_base??0)/R.scale),E,(y=0)=>r({refill_base:z(y,e)}))}
    </div>`,$e=i`<p class="small muted">${o.invented?"The prices are invented.":"Prices are invented anew, from the history alone."} Opening or resizing a channel costs ${S(a,e)},
      locking a unit ${he(e,t)}, and rejecting ${me(l,c,e,t)}.</p>`;return i`<div class="section" role="group" aria-label="Refills">
      ${M("Allow refills, at a price",p,be)}
      ${p?xe:n}
      ${p&&this.session.policy!=="fitted"?i`<p class="small muted">Only “${k.fitted.label}” makes refills.</p>`:n}
      ${t.costs_chosen?$e:n}
    </div>`}},Te=f("ds-live-sidebar",L);var Oe=60,A=class extends O{static{this.styles=[O.styles,h`
      .future { background: repeating-linear-gradient(135deg, var(--ds-wash) 0 2px, var(--ds-paper) 0 7px); forced-color-adjust: none; }
      .dates :not(:first-child, :last-child) { visibility: hidden; }
      .history { fill: var(--ds-wash); }
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `]}willUpdate(){this.session??=te.join(this)}costSoFar(e){let t=this.session?.played?.liveRun;return t&&ve(t.totalsAt(e).total,t.prepared,t.terms)}chart(){let e=this.session?.played?.liveRun;return fe([e],()=>e&&_e(e))}};function _e(m){let{prepared:e,accepted:t,start:s,backtest:o}=m,r=p=>u.width*p/t.length,a=ue(t.length,o.cost.total,p=>p<s?q:m.totalsAt(p)),l=ge(e.traffic.amount,t,p=>p>=s),c=o.periods.length>Oe?[]:o.periods;return i`<svg viewBox="0 0 ${u.width} ${u.height}" preserveAspectRatio="none" aria-hidden="true">
      ${ye([...a,...l])}
      <rect class="history" width=${r(s)} height=${u.height} />
      <path class="periods" d=${c.map(({first:p})=>`M${r(p).toFixed(1)} 0V${u.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${r(s)<u.width/14?"none":n} width="${100*s/t.length}%"><text class=${r(s)<u.width/7?"tight":""} x="5" y="29">History</text></svg></svg>`}var Ce=f("ds-live-timeline",A);export{ke as caption,Pe as picture,Te as sidebar,Ce as timeline};
