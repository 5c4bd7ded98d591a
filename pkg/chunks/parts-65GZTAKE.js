import{a as de,b as ce,c as me,d as ue,e as fe}from"./chunk-IZQCTJJN.js";import{a as ae}from"./chunk-VFMCTU6U.js";import{a as g,b as ve,c as ge,d as I}from"./chunk-36RERGHG.js";import{a as le,b as pe}from"./chunk-G4YA5GP3.js";import{a as he}from"./chunk-YGDZMKFC.js";import{a as U}from"./chunk-KH42OJES.js";import"./chunk-NYIBOB2K.js";import"./chunk-K2EBX7C7.js";import"./chunk-TFVCBIT6.js";import"./chunk-BSRJY3TV.js";import"./chunk-U6KRJTVL.js";import{e as j}from"./chunk-GGE7MUUY.js";import{b as P}from"./chunk-KI6JMB5L.js";import{a as C,c as Q}from"./chunk-SO7ILNW2.js";import{a as X,b}from"./chunk-B4VYZ62A.js";import{j as Z,k as ee,l as te,m as se,n as ie,o as oe,p as re,q as ne}from"./chunk-TWVZVF4S.js";import{a as T,d as W}from"./chunk-FMFZME23.js";import{a as J,c as S,e as K}from"./chunk-RIHKCUCD.js";import"./chunk-WXY63H2H.js";import"./chunk-R6LT6VY7.js";import"./chunk-QQHIJSJJ.js";import{d as q}from"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import"./chunk-KKHUIO4S.js";import{b as G,c as V,d as Y,e as O}from"./chunk-O5X2LO4L.js";import{g as M}from"./chunk-GMXPGZYK.js";import{d as v,e as y}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{h as H,i as N,j as _,l as R,m as D}from"./chunk-EHWQF2GE.js";import{e as h,h as o,i as z,k as n}from"./chunk-4EBIK6PN.js";var A=class extends b{static{this.styles=[y,C,h`
      :host { display: flex; align-items: flex-start; gap: 16px; min-height: 52px; margin-top: 4px; }
      div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .prose { max-width: none; }
      @container (width < 560px) { :host { min-height: 92px; } .prose { font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t}=this.session;if(!t)return n;let s=this.aboutSelection(t);return o`<div aria-live=${e.playback.playing?"off":"polite"} aria-atomic="true">
        ${s?o`<p class="prose">${s}</p>`:this.aboutStep(t)}
      </div>
      ${s?G("Clear the selection",P.close,()=>e.select(void 0)):n}`}aboutSelection({ledger:e,frames:t}){let[{selection:s},{step:i}]=[this.store,this.store.playback];if(!s||s.kind==="payment")return;let{pictured:r,parties:a,time:d}=t.at(i),c=a.indexOf(s.index);if(!(c<0))return s.kind==="party"||r.solution.parent[c]===c?re(e,s.index,i):oe(e,s.index,i,q(r).ends(c,d))}aboutStep({ledger:e}){let{step:t}=this.store.playback,[s,i]=[e.periodAt(t),t-1],r=()=>ee(s,e.prepared);if(t<=e.start)return o`<p class="prose">${te(e)}</p><p class="muted">${r()}</p>`;let a=i===s.first&&i>e.start;return o`<p class="prose">${J(i)} ${se(e.prepared,i)}: ${Q(e.run.reason[i])}.</p>
      <p class="muted">${ie(e,i)} ${a?o`<b>A new period began with it.</b> ${r()}`:n}</p>`}};v("ds-live-caption",A);var xe=l=>o`<ds-live-caption .store=${l}></ds-live-caption>`;var L=class extends b{static{this.styles=[y,h`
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
    `]}render(){let{store:e}=this,{played:t,task:s}=this.session,i=t&&Z(t.ledger,e.playback.step),{live:r}=e.layout,a=S("Use the usual period",()=>e.arrange({live:{...r,period:void 0}})),d=!t&&!s.busy&&r?.period!==void 0;return o`${t?o`<ds-network class=${e.shows("legend")?"explained":""} .store=${e} .frames=${t.frames}></ds-network>`:n}
      ${i?U(i,o`<p class="period small"><b>Live</b> · ${i}</p>`):n}
      <div class="status stack">${s.status()}${d?o`<p>${a}</p>`:n}</div>`}};v("ds-live-picture",L);var ke=l=>o`<ds-live-picture .store=${l}></ds-live-picture>`;var we=Object.entries(T).map(([l,{label:e}])=>[l,e]),Pe=.2,B=class extends b{static{this.styles=[y,le,pe,C,h`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
      .cost { min-height: 192px; align-content: start; }
      [aria-busy="true"] { opacity: 0.45; transition: opacity 0s 0.3s; }
      .about { min-height: 3lh; }
      .inline select { min-height: 24px; padding: 0 4px; font-size: 12px; }
      .inline input { width: 5.6em; }
      @media (pointer: coarse) { .inline select { min-height: 36px; font-size: 16px; } }
    `]}render(){let{store:e}=this,{played:t,task:s}=this.session,i=o`<div class="section cost" role="group" aria-label="Cost" aria-busy=${s.busy}>${t?this.cost(t.ledger):n}</div>`,r=o`<button @click=${()=>ae(e)}>${P.play} Be the policy: a short game</button>`;return o`${e.shows("summary")?i:n}
      ${e.shows("method")?this.policy(t):n}
      ${e.shows("costs")&&t?this.prices(t.ledger):n}
      ${e.shows("editing")?r:n}`}cost(e){let[{store:t},{prepared:s},{terms:i}]=[this,e,e.run],{step:r,length:a}=t.playback,[d,c]=[e.costAt(r),e.nothingAt(r)],m=i.refill_rate===void 0?void 0:e.refillCount(r),u=S("Compare the policies",p=>K(p,t,"backtest"));return o`${de(r<a?"Cost so far":"Cost, run live",d.total,s,i.costs_chosen)}
      <p class="verdict">${ne(d.total,c,p=>R(p,s,i))} opening nothing</p>
      ${ce(d,s,{rejected:e.rejectedCount(r),refills:m})}
      <dl class="bounds small muted">
        <dt><i></i>Opening nothing</dt>
        <dd class="number">${_(c,s)}</dd>
      </dl>
      ${t.shows("tabs")&&t.shows("backtest")?o`<p class="small">${u}</p>`:n}`}policy(e){let[{store:t},{policy:s}]=[this,this.session],i=a=>t.arrange({live:{...t.layout.live,...a}});return o`<div class="section">
      <div class="heading"><h3>Policy</h3><div class="inline">${e?(({ledger:a,choices:d})=>{let{period:c}=a.run.terms,m=[...new Set([...d,c])].map(u=>[u,W(u)]);return Y("Period",m,t.layout.live?.period??c,u=>i({period:u}))})(e):n}</div></div>
      ${V("Policy",we,s,a=>i({policy:a}))}
      <p class="small muted about">${T[s].about}</p>
    </div>`}prices({prepared:e,run:{terms:t}}){let{store:s}=this,i=s.wanted?.settings.costs??{},r=x=>{let F=Object.entries({...i,...x}).filter(([,$e])=>$e!==void 0);s.update({costs:F.length>0?Object.fromEntries(F):void 0})},{channel:a,fee_rate:d,fee_base:c}=t.costs,m=i.refill_rate!==void 0,u=Number((d*Pe).toPrecision(2)),p=()=>r({refill_rate:m?void 0:u,refill_base:void 0}),f=me(e,t),[k,$]=[f?1e6:1,H(e)],w={min:0,step:"any"},ye=o`<div class="inline">
      ${O(f?"Rate, ppm":"Per unit",j((i.refill_rate??0)*k),w,(x=0)=>r({refill_rate:j(x/k)}))}
      ${O(f&&$.name?`Each, ${$.name}`:"Per refill",j((i.refill_base??0)/$.scale),w,(x=0)=>r({refill_base:N(x,e)}))}
    </div>`,be=o`<p class="small muted">${i.invented?"The prices are invented.":"Prices are invented anew, from the history alone."} Opening or resizing a channel costs ${_(a,e)},
      locking a unit ${fe(e,t)}, and rejecting ${ue(d,c,e,t)}.</p>`;return o`<div class="section" role="group" aria-label="Refills">
      <label class="check"><input type="checkbox" .checked=${M(m)} @change=${p} />Allow refills, at a price</label>
      ${m?ye:n}
      ${m&&this.session.policy!=="fitted"?o`<p class="small muted">Only “${T.fitted.label}” makes refills.</p>`:n}
      ${t.costs_chosen?be:n}
    </div>`}};v("ds-live-sidebar",B);var Re=l=>o`<ds-live-sidebar .store=${l}></ds-live-sidebar>`;var je=60,E=class extends I{static{this.styles=[I.styles,h`
      .future { background: repeating-linear-gradient(135deg, var(--ds-wash) 0 2px, var(--ds-paper) 0 7px); forced-color-adjust: none; }
      .dates :not(:first-child, :last-child) { visibility: hidden; }
      .history { fill: var(--ds-wash); }
      .refills { fill: var(--ds-series-4); }
      .periods { stroke: var(--ds-faint); vector-effect: non-scaling-stroke; }
      text { fill: var(--ds-muted); font-size: 11px; }
      @container (width < 900px) { text.tight { display: none; } }
    `]}willUpdate(){this.session??=X.join(this)}costSoFar(e){let t=this.session?.played?.ledger;if(!t)return n;let[{prepared:s},{terms:i}]=[t,t.run];return o`<span>${D(s,i)?"Invented cost":"Cost"} so far
      <b>${R(t.costAt(e).total,s,i)}</b></span>`}chart(){let e=this.session?.played?.ledger;return he([e],()=>e&&Se(e))}};function Se(l){let{prepared:e,accepted:t,start:s,run:i}=l,r=p=>g.width*p/t.length,a=["channels","capacity","refills","rejection"],d=p=>f=>{let k=l.costAt(f);return f<s?0:a.slice(0,p+1).reduce(($,w)=>$+k[w],0)},{accepts:c,rejects:m}=ge(e.traffic.amount,t,p=>p>=s),u=i.periods.length>je?[]:i.periods;return o`<svg viewBox="0 0 ${g.width} ${g.height}" preserveAspectRatio="none" aria-hidden="true">
      ${a.map((p,f)=>z`<path class=${p} d=${ve(t.length,i.cost.total,d(f))} />`).reverse()}
      <path class="accepts" d=${c} /><path class="rejects" d=${m} />
      <rect class="history" width=${r(s)} height=${g.height} />
      <path class="periods" d=${u.map(({first:p})=>`M${r(p).toFixed(1)} 0V${g.height}`).join("")} />
    </svg>
    <svg aria-hidden="true"><svg display=${r(s)<g.width/14?"none":n} width="${100*s/t.length}%"><text class=${r(s)<g.width/7?"tight":""} x="5" y="29">History</text></svg></svg>`}v("ds-live-timeline",E);var Ce=l=>o`<ds-live-timeline .store=${l}></ds-live-timeline>`;export{xe as caption,ke as picture,Re as sidebar,Ce as timeline};
