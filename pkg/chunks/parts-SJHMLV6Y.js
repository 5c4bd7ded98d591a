import{a as se,b as v}from"./chunk-YR25JZPX.js";import{a as he,b as fe}from"./chunk-M4GZ27JZ.js";import{e as de}from"./chunk-EEB2WNRS.js";import{a as X,c as Z,d as ee}from"./chunk-ESVCDG2T.js";import{c as oe,d as ie,e as re,f as ne,g as ae,h as pe,i as le}from"./chunk-UVEXOU2L.js";import{a as k,c as te}from"./chunk-UFCWBV5O.js";import{a as U,c as b,e as H}from"./chunk-BV4FLDSY.js";import"./chunk-YJNZBWFQ.js";import{$b as T,Fa as f,Hb as Q,Ja as V,Ka as Y,La as q,Na as J,Nb as W,Oa as O,P as F,Q as z,Qa as g,R as S,T as N,Tb as ce,Ub as me,Vb as ue,Wb as u,Xb as ge,Yb as ve,Zb as ye,_b as be,d as h,da as D,e as i,fa as $,g as r,jb as K,na as M,oa as w,q as I,r as x,wa as G}from"./chunk-JNKUXR52.js";var _=class extends v{static{this.styles=[g,X,h`
      :host { display: flex; align-items: flex-start; gap: 16px; min-height: 52px; margin-top: 4px; }
      div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .prose { max-width: none; }
      @container (width < 560px) { :host { min-height: 92px; } .prose { font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t}=this.session;if(!t)return r;let o=this.aboutSelection(t);return i`<div aria-live=${e.playback.playing?"off":"polite"} aria-atomic="true">
        ${o?i`<p class="prose">${o}</p>`:this.aboutStep(t)}
      </div>
      ${o?V("Clear the selection",x.close,()=>e.select(void 0)):r}`}aboutSelection({liveRun:e,frames:t}){let{step:o}=this.store.playback,s=K(this.store.selection,t.at(o).pictured);return s&&(s.kind==="party"?pe:ae)(e,s.index,o)}aboutStep({liveRun:e}){let{step:t}=this.store.playback,[o,s]=[e.periodAt(t),t-1],n=()=>ie(o,e.prepared);if(t<=e.start)return i`<p class="prose">${re(e)}</p><p class="muted">${n()}</p>`;let p=s===o.first&&s>e.start;return i`<p class="prose">${U(s)} ${W(e.prepared,s)}: ${Z(e.reason(s))}.</p>
      <p class="muted">${ne(e,s)} ${p?i`<b>A new period began with it.</b> ${n()}`:r}</p>`}},Pe=f("ds-live-caption",_);var C=class extends v{static{this.styles=[g,h`
      :host { position: relative; min-height: var(--ds-network-height, var(--ds-natural-height)); }
      ds-network { position: absolute; inset: 0; }
      @container (width < 600px) { ds-network { top: 22px; } }
      .explained::part(zoom) { bottom: -32px; }
      .period {
        position: absolute; top: 0; right: 0; padding: 2px 10px; border-radius: 12px; background: var(--ds-wash);
        font-variant-numeric: tabular-nums; pointer-events: none; animation: open 1.6s ease-in;
      }
      @keyframes open { from { background: var(--ds-highlight); box-shadow: 0 0 0 2px var(--ds-accent); } }
      .status { position: absolute; top: 40%; left: 50%; translate: -50%; width: max-content; max-width: min(100%, 460px); text-align: center; }
      .working { padding: 6px 14px; border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface); animation: appear 0.5s steps(1, end); }
      @keyframes appear { from { visibility: hidden; } }
    `]}render(){let{store:e}=this,{played:t,task:o}=this.session,s=t&&oe(t.liveRun,e.playback.step),{live:n}=e.mode,p=b("Use the usual period",()=>e.arrange({mode:w({...n,period:void 0})})),l=!t&&!o.busy&&n?.period!==void 0;return i`${t?i`<ds-network class=${e.shows("legend")?"explained":""} .store=${e} .frames=${t.frames}></ds-network>`:r}
      ${s?I(s,i`<p class="period small"><b>Live</b> · ${s}</p>`):r}
      <div class="status stack">${o.status()}${l?i`<p>${p}</p>`:r}</div>`}},Re=f("ds-live-picture",C);var Se=Object.entries(k).map(([m,{label:e}])=>[m,e]),Oe=.2,L=class extends v{static{this.styles=[g,ce,me,h`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .cost { min-height: 192px; align-content: start; }
      .about { min-height: 3lh; }
      .inline select { min-height: 24px; padding: 0 4px; font-size: 12px; }
      .inline input { width: 5.6em; }
      @media (pointer: coarse) { .inline select { min-height: 36px; font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t,task:o}=this.session,s=i`<div class="section cost awaited" role="group" aria-label="Cost" aria-busy=${o.busy}>${t?this.cost(t.liveRun):r}</div>`,n=i`<button @click=${()=>de(e)}>${x.play} Be the policy: a short game</button>`;return i`${e.shows("summary")?s:r}
      ${e.shows("method")?this.policy(t):r}
      ${e.shows("costs")&&t?this.prices(t.liveRun):r}
      ${e.shows("editing")?n:r}
      ${e.shows("hindsight")?i`<p class="small">${b("Back to the plan\u2019s own funds",()=>e.arrange({mode:M()}))}</p>`:r}`}cost(e){let[{store:t},{prepared:o,terms:s}]=[this,e],{step:n,length:p}=t.playback,l=e.totalsAt(n),c=l.fees,a=b("Compare the policies",d=>H(d,t,"backtest"));return i`${Q(n<p?"Cost so far":"Cost, run live",l.total,o,s.costs_chosen)}
      <p class="verdict">${le(l.total,c,d=>N(d,o,s))} opening nothing</p>
      ${ee(l,o,s.refill_rate!==void 0)}
      <dl class="bounds small muted">
        <dt><i></i>Opening nothing</dt>
        <dd class="number">${S(c,o)}</dd>
      </dl>
      ${t.shows("tabs")&&t.shows("backtest")?i`<p class="small">${a}</p>`:r}`}policy(e){let[{store:t},{policy:o}]=[this,this.session],s=p=>t.arrange({mode:w({...t.mode.live,...p})});return i`<div class="section">
      <div class="heading"><h3>Policy</h3><div class="inline">${e?(({liveRun:p,choices:l})=>{let{period:c}=p.terms,a=[...new Set([...l,c])].map(d=>[d,te(d)]);return J("Period",a,t.mode.live?.period??c,d=>s({period:d}))})(e):r}</div></div>
      ${Y("Policy",Se,o,p=>s({policy:p}))}
      <p class="small muted about">${k[o].about}</p>
    </div>`}prices({prepared:e,terms:t}){let{store:o}=this,s=o.wanted?.settings.costs??{},n=y=>{let E=Object.entries({...s,...y}).filter(([,ke])=>ke!==void 0);o.update({costs:E.length>0?Object.fromEntries(E):void 0})},{channel:p,fee_rate:l,fee_base:c}=t.costs,a=s.refill_rate!==void 0,d=Number((l*Oe).toPrecision(2)),xe=()=>n({refill_rate:a?void 0:d,refill_base:void 0}),P=D(e,t),[j,R]=[P?1e6:1,F(e)],B={min:0,step:"any"},$e=i`<div class="inline">
      ${O(P?"Rate, ppm":"Per unit",$((s.refill_rate??0)*j),B,(y=0)=>n({refill_rate:$(y/j)}))}
      ${O(P&&R.name?`Each, ${R.name}`:"Per refill",$((s.refill_base??0)/R.scale),B,(y=0)=>n({refill_base:z(y,e)}))}
    </div>`,we=i`<p class="small muted">${s.invented?"The prices are invented.":"Prices are invented anew, from the history alone."} Opening or resizing a channel costs ${S(p,e)},
      locking a unit ${fe(e,t)}, and rejecting ${he(l,c,e,t)}.</p>`;return i`<div class="section" role="group" aria-label="Refills">
      ${q("Allow refills, at a price",a,xe)}
      ${a?$e:r}
      ${a&&this.session.policy!=="fitted"?i`<p class="small muted">Only “${k.fitted.label}” makes refills.</p>`:r}
      ${t.costs_chosen?we:r}
    </div>`}},Te=f("ds-live-sidebar",L);var _e=60,A=class extends T{static{this.styles=[T.styles,h`
      .future { background: repeating-linear-gradient(135deg, var(--ds-wash) 0 2px, var(--ds-paper) 0 7px); forced-color-adjust: none; }
      .dates :not(:first-child, :last-child) { visibility: hidden; }
      .history { fill: var(--ds-wash); }
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `]}willUpdate(){this.session??=se.join(this)}costSoFar(e){let t=this.session?.played?.liveRun;return t&&ye(t.totalsAt(e).total,t.prepared,t.terms)}chart(){let e=this.session?.played?.liveRun;return ue([e],()=>e&&Ce(e))}};function Ce(m){let{prepared:e,accepted:t,start:o,backtest:s}=m,n=a=>u.width*a/t.length,p=ge(t.length,s.cost.total,a=>a<o?G:m.totalsAt(a)),l=ve(e.traffic.amount,t,a=>a>=o),c=s.periods.length>_e?[]:s.periods;return i`<svg viewBox="0 0 ${u.width} ${u.height}" preserveAspectRatio="none" aria-hidden="true">
      ${be([...p,...l])}
      <rect class="history" width=${n(o)} height=${u.height} />
      <path class="periods" d=${c.map(({first:a})=>`M${n(a).toFixed(1)} 0V${u.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${n(o)<u.width/14?"none":r} width="${100*o/t.length}%"><text class=${n(o)<u.width/7?"tight":""} x="5" y="29">History</text></svg></svg>`}var Le=f("ds-live-timeline",A);export{Pe as caption,Re as picture,Te as sidebar,Le as timeline};
