import{a as zt}from"./chunk-63DSGSVE.js";import{a as _e}from"./chunk-E5U6ZGJA.js";import{a as jt,b as re,c as ie}from"./chunk-N6TJSS3Z.js";import{a as Se,b as Mt}from"./chunk-XVEBXCTO.js";import{a as Dt,b as It,c as Nt}from"./chunk-LXS4HVJP.js";import{a as Xe,b as Qe,c as Ze,d as et,e as tt,f as ot,g as st}from"./chunk-KOCC62TS.js";import{a as Ct,b as F,c as Rt}from"./chunk-2XB4AVKB.js";import{a as yt,b as bt,d as vt}from"./chunk-J3L4A3DT.js";import{a as ht,b as ut}from"./chunk-CSVWZHDH.js";import{a as Ot}from"./chunk-5QENE2TU.js";import{a as B,b as At}from"./chunk-2GVPVNDO.js";import{a as ke}from"./chunk-L4NI5F4P.js";import{a as Ue}from"./chunk-R77ZUZMW.js";import{a as Pt,d as oe,e as se,f as Et,g as Tt}from"./chunk-NWYESK33.js";import{a as O}from"./chunk-BS36PVU7.js";import{a as j,b as Ye,c as Je,d as te,i as ve}from"./chunk-UMJG5WVM.js";import{a as Ke,b as u}from"./chunk-B4SQQCU6.js";import{a as Lt}from"./chunk-4CBLVHZG.js";import{b as wt,c as xt,d as $t,e as kt}from"./chunk-SRF6LRJO.js";import{a as mt}from"./chunk-52WBI5VM.js";import{c as St}from"./chunk-6OLPXTSW.js";import{a as q,b as rt,c as it,d as M}from"./chunk-YTJIH7AB.js";import{a as pt}from"./chunk-I4NNXOM3.js";import{l as qe,m as He}from"./chunk-K5S3DCBX.js";import{a as $e,b as lt,d as dt,e as ct}from"./chunk-5DNQRT2O.js";import{a as x}from"./chunk-PZKRWSHX.js";import{a as nt,c as C,d as z,e as we,h as xe,i as at}from"./chunk-M5YDA5Z5.js";import{g as N}from"./chunk-BQKRRRFN.js";import{a as P,b as T,c as Q,d as w,e as $}from"./chunk-QCPZ77K7.js";import{b as ft,e as gt,f as H}from"./chunk-HW3BDB2V.js";import{e as Z,f as ee,g as ye,k as D,l as Ve,m as Ge,p as I,q as We,r as be}from"./chunk-E2MNMILT.js";import{c as g,d as X,e as v,h as a,l as p,n as Fe,o as Be}from"./chunk-GXSQOJDM.js";var Ft={actions:[{id:"new",label:"New",icon:u.plus,side:"start",run:async o=>(await import("./editor-DMOAGB3V.js")).startBlank(o)}],editor:async()=>(await import("./editor-DMOAGB3V.js")).panel};var Bt={exercise:async()=>(await import("./exercise-4CLEDRZ3.js")).panel};async function _t(o,r){(await import("./dialog-IG4H2L6N.js")).openImport(o,r)}var Ut={actions:[{id:"upload",label:"Upload",icon:u.upload,side:"start",run:o=>_t(o)}],receive:_t};var ne=()=>import("./parts-ALOE6GW2.js"),Kt={live:{picture:async()=>(await ne()).picture,timeline:async()=>(await ne()).timeline,caption:async()=>(await ne()).caption,sidebar:async()=>(await ne()).sidebar,tabs:[{id:"backtest",label:"Backtest",load:async()=>(await import("./backtest-tab-D3EIZF5M.js")).panel},{id:"payments",label:"Payments",load:async()=>(await import("./payments-tab-R7ICEIIZ.js")).panel}]},game:async()=>(await import("./game-V7GR4Z4O.js")).panel};var ko={title:"No plan yet",content:a`<p>Open a scenario first, and wait for its plan.</p>`};function Pe(o,r,e,t,s=!1){return{id:o,label:r,icon:e,side:"end",run:async n=>{let{panel:l}=await t();n.openDialog(n.shown?{title:r,wide:s,content:l(n)}:ko)}}}var qt={actions:[Pe("share","Share",u.link,()=>import("./share-dialog-INKZKPRE.js")),Pe("embed","Embed",u.code,()=>import("./embed-dialog-UXTJJIWH.js"),!0),Pe("export","Export",u.download,()=>import("./export-dialog-KSACMQHC.js"))]};var Ht={tabs:[{id:"statement",label:"Statement",suits:({solution:o})=>j(o.summary),load:async()=>(await import("./tab-TPG7NWXP.js")).panel}]};var Vt={tabs:[{id:"guarantee",label:"Guarantee",load:async()=>(await import("./guarantee-RRR2SXRD.js")).panel},{id:"networks",label:"Networks",load:async()=>(await import("./networks-J2QPRZ52.js")).panel}],views:[{id:"lightning",label:"Lightning",load:async()=>(await import("./lightning-KB5CDXWR.js")).panel}]};var Gt={actions:[{id:"tour",label:"Take the tour",icon:u.book,side:"start",primary:!0,run:async o=>(await import("./visit-4G3QJ4C3.js")).openLesson(o)},{id:"examples",label:"Examples",icon:u.grid,side:"start",run:async o=>(await import("./gallery-BVDJVJC3.js")).openGallery(o)}],tabs:[{id:"channels",label:"Channels",load:async()=>(await import("./channels-IVAAYHS4.js")).panel}],views:[{id:"experiment",label:"Experiment",load:async()=>(await import("./experiment-E7KYB6W6.js")).panel}],explainer:async()=>(await import("./explainer-32AT6JHA.js")).panel,answer:async()=>(await import("./answer-MDM4QSQ4.js")).panel,guide:async()=>(await import("./guide-2PEHMXON.js")).panel};var ae=[Ht,Gt,Ft,Bt,Ut,Vt,Kt,qt],y={...ae.reduce((o,r)=>Object.assign(o,r),{}),actions:ae.flatMap(({actions:o})=>o??[]),tabs:ae.flatMap(({tabs:o})=>o??[]),views:ae.flatMap(({views:o})=>o??[])};var _=class extends Be{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[$,v`
      dialog {
        width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 32px); padding: 0;
        border: 1px solid var(--ds-line); border-radius: 14px;
        background: var(--ds-paper); color: inherit; box-shadow: var(--ds-shadow); overscroll-behavior: contain;
      }
      :host([wide]) dialog { width: min(940px, 100vw - 16px); }
      dialog::backdrop { background: #10131a80; }
      .sheet { padding: 18px clamp(14px, 3vw, 24px) 22px; container-type: inline-size; }
      .top { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
    `]}close(){this.dialog?.close()}firstUpdated(){this.isConnected&&this.dialog?.showModal()}render(){return a`<dialog aria-labelledby="heading" @close=${()=>this.dispatchEvent(new Event("close"))}
      @mousedown=${e=>e.target===this.dialog&&this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${C("Close",u.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};g([P()],_.prototype,"heading",2),g([P({type:Boolean,reflect:!0})],_.prototype,"wide",2),g([Q("dialog")],_.prototype,"dialog",2);w("ds-dialog",_);function Ee(o,r=""){let e=Object.entries(o).map(([t,s])=>`--ds-${r}${t}:${s};`);return X(e.join(""))}var Wt=v`
  :host {
    ${Ee($e.light)}
    ${Ee(lt,"series-")}
    --ds-sans: ${X(dt)};
    --ds-serif: ${X(ct)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Ee($e.dark)}
    color-scheme: dark;
  }
`;var pe=class extends x{constructor(){super(...arguments);this.message=""}static{this.styles=$}storeChanged(e){let{shown:t,selection:s,payment:i,playback:n,status:l}=this.store,{live:d,play:m}=this.store.mode;if((d||m)&&(this.message=""),!(!t||d||m||e==="time"||e==="layout")){if(e==="plan"||e==="status")l==="ready"&&(this.message=Et(t));else if(e==="selection"&&s&&s.kind!=="payment")this.message=se(t,s,n.step);else if(!n.playing){let h=i!==void 0&&i<t.accepted.length;this.message=h?oe(t,i):"Before the first payment."}}}render(){return a`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};g([T()],pe.prototype,"message",2);w("ds-announcer",pe);var Yt=v`
  :host {
    position: relative; container-type: inline-size; background: var(--ds-paper); color: var(--ds-ink);
    font: 400 13.5px/1.45 var(--ds-sans); text-align: left; letter-spacing: normal; text-transform: none; text-indent: 0; white-space: normal;
    /* Or Inter turns the 0x4 of an address into 0×4. */
    font-variant-ligatures: no-contextual;
    -webkit-font-smoothing: antialiased; -webkit-text-size-adjust: 100%;
  }
  :host([fill]) { min-height: 100vh; }
  .shell { display: flow-root; --ds-gutter: clamp(12px, 2.2cqw, 28px); --ds-natural-height: clamp(300px, 52cqw, 460px); }
  :host([fill]) .shell { --ds-natural-height: 300px; --ds-figure-height: min(100svh - 240px, 860px); }

  .playground, .view { max-width: 1760px; margin: 0 auto; padding: 12px var(--ds-gutter) 20px; }
  .view { max-width: 1240px; padding-top: 24px; }
  .playground { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 0; }
  .player { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
  ds-caption { margin-top: 4px; }
  ds-sidebar { padding-top: 16px; border-top: 1px solid var(--ds-line); }
  @container (width >= 900px) {
    .playground:has(> ds-sidebar) { grid-template-columns: minmax(0, 1fr) auto; grid-template-rows: auto 1fr; }
    ds-sidebar {
      grid-area: 1 / 2 / span 2; width: 300px; margin-left: var(--ds-gutter); padding: 6px 0 0 var(--ds-gutter);
      border-top: 0; border-left: 1px solid var(--ds-line); box-sizing: content-box;
    }
    .guided .playground:has(> .guide) { grid-template-columns: clamp(330px, 31cqw, 480px) minmax(0, 1fr); grid-template-rows: auto 1fr; gap: 20px var(--ds-gutter); }
    /* A lesson and its picture have the first screen to themselves. */
    :host([fill]) .guided { --ds-guide-height: min(100svh - 76px, 1000px); --ds-figure-height: min(100svh - 360px, 740px); }
    .guided ds-sidebar { grid-area: 2 / 1; width: auto; margin: 0; padding: 8px 18px 0; border: 0; }
    .guided ds-tabs { grid-column: 2; }
  }
  @container (width < 600px) {
    :host([fill]) .shell { --ds-natural-height: 220px; --ds-figure-height: min(100svh - 228px, 100cqw + 160px); }
    .playground { padding-top: 6px; }
    /* The reason comes before the timeline, so that it is on the first screen with the picture and the play button. */
    :host([fill]) .player { grid-template-columns: minmax(0, 1fr) auto; gap: 2px 8px; }
    :host([fill]) .player > *, :host([fill]) ds-playback-bar::part(timeline) { grid-column: 1 / -1; }
    :host([fill]) ds-playback-bar { display: contents; }
    :host([fill]) ds-playback-bar::part(timeline) { order: 1; margin-top: 8px; }
  }

  .alert { position: sticky; top: 8px; z-index: 2; display: flex; flex-wrap: wrap; align-items: center; gap: 8px; margin: 10px var(--ds-gutter) 0; min-height: 44px; box-shadow: 0 0 0 1px color-mix(in srgb, var(--ds-reject) 35%, var(--ds-paper)), 0 4px 14px #0001; }
  .alert:has(+ [hidden]) { margin-bottom: 10px; }
  :host([fill]) .alert:has(+ [hidden]) { max-width: min(560px, 100% - 24px); margin: 22vh auto 0; padding: 22px 24px; gap: 16px; font: 18px/1.4 var(--ds-serif); }
  .alert button { font: 500 13.5px var(--ds-sans); }
  .alert p { flex: 1 1 16em; min-width: 0; }
  .alert p::first-letter { text-transform: uppercase; }
  .drop { position: absolute; inset: 8px; z-index: 3; border: 2px dashed var(--ds-accent); border-radius: 14px; background: color-mix(in srgb, var(--ds-paper) 88%, transparent); pointer-events: none; }
  .drop p { position: sticky; top: 40vh; margin-top: 15%; font: 22px var(--ds-serif); text-align: center; }
  ds-dialog { position: absolute; }
`;function Te(o){o.playback.pause(),o.payment!==void 0&&o.flip(o.payment)}function Ce(o){let[r]=o.composedPath();return r instanceof HTMLElement?r.isContentEditable||r.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Jt(o,r){if(r.defaultPrevented||r.altKey||Ce(r)||o.layout.dialog||o.mode.play||o.layout.view!=="playground")return;let e=So(o,r);e&&(r.preventDefault(),r.stopPropagation(),e())}function So(o,r){let{playback:e}=o,[t]=r.composedPath(),s=l=>t instanceof Element&&t.matches(l),i=r.key.length===1?r.key.toLowerCase():r.key,n=o.shows("editing");if(r.ctrlKey||r.metaKey)return!n||i!=="z"&&i!=="y"?void 0:i==="y"||r.shiftKey?()=>o.redo():()=>o.undo();if(i==="Escape")return o.selection&&(()=>o.select(void 0));if(i==="f")return n&&!o.mode.live?()=>Te(o):void 0;if(i==="k"||i===" "&&!s("button, summary, a, [type=checkbox]"))return()=>e.toggle();if(!(s("input")||r.shiftKey)){if(i==="ArrowRight"||i==="PageDown")return()=>e.forward();if(i==="ArrowLeft"||i==="PageUp")return()=>e.back();if(i==="Home"||i==="End")return()=>e.seek(i==="End"?e.length:0)}}var Xt=new Map,U=class extends x{createRenderRoot(){return this}render(){let{load:r}=this,e=Xt.get(r);return e?e(this.store,this.content):(this.asked!==r&&this.fetch(r),this.meanwhile?this.meanwhile:this.failed!==r?p:a`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(r){this.asked=r;try{Xt.set(r,await r())}catch{this.failed=r}this.requestUpdate()}};g([P({attribute:!1})],U.prototype,"load",2),g([P({attribute:!1})],U.prototype,"meanwhile",2),g([P({attribute:!1})],U.prototype,"content",2);w("ds-lazy",U);function S(o,r,e,t){return a`<ds-lazy .store=${o} .load=${r} .meanwhile=${e} .content=${t}></ds-lazy>`}var Re=class extends x{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[$,v`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:e}=this,{shown:t,selection:s}=e;if(!t)return p;if(!s||s.kind==="payment")return this.aboutPayment(t);let{kind:i,index:n}=s,l=i==="party"&&e.shows("editing");return a`<p class="text prose">
        ${ke([t,s,i==="channel"&&e.playback.step],()=>se(t,s,e.playback.step))}
      </p>
      <div class="row">
        ${ke([t,n,l],()=>l?zt(e,t,n):p)}
        ${C("Clear the selection",u.close,()=>e.select(void 0))}
      </div>`}aboutPayment(e){let{store:t}=this,{payment:s}=t,i=a`<p class="prose">${s===void 0?Pt(e):oe(e,s)}</p>`,n=d=>a`<div class="row">
      <button @pointerdown=${()=>t.playback.pause()} @click=${()=>Te(t)}>
        ${u.flip} ${e.accepted[d]?"Reject":"Accept"} it instead
      </button>
    </div>`,l=!O(e)&&y.explainer;return a`<div class="text">${l?S(t,l,i):i}</div>
      ${s!==void 0&&t.shows("editing")?n(s):p}`}};w("ds-caption",Re);var le=class extends x{constructor(){super(...arguments);this.introduces=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,v`
      .top { display: flex; align-items: start; gap: 8px; min-height: 32px; }
      .title { flex: 1; align-self: center; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; }
      h2 { min-width: 0; font-size: 19px; overflow-wrap: anywhere; }
      .history { display: flex; color: var(--ds-muted); }
      .story, .answer { max-width: 108ch; margin-bottom: 6px; font: 15px/20px var(--ds-serif); overflow-wrap: anywhere; text-wrap: pretty; }
      /* A long story scrolls, so that the picture stays in view. */
      .own { max-height: 160px; overflow-y: auto; white-space: pre-line; }
      @container (width < 600px) {
        .top, .history button.icon { min-height: 30px; }
        .title { column-gap: 8px; }
        h2 { font-size: 17px; }
        .title .muted { font-size: 12px; }
        .introduced .facts { display: none; }
        .story, .answer { margin: 2px 0; font-size: 13.5px; line-height: 17px; }
        .own { max-height: 136px; }
      }
    `]}render(){let{store:e}=this,{shown:t}=e;if(!t)return a`<div class="top"></div>`;let{story:s,generator:i}=t.prepared.settings,n=this.introduces&&i!==void 0&&!s,{title:l,gloss:d,facts:m}=Tt(t);return a`<div class="top ${n?"introduced":""}">
        <div class="title">
          <h2>${l||"Untitled"}</h2>
          <span class="muted">${d}<span class="facts">${d&&" \xB7 "}${m}</span></span>
          ${this.notes(t)}
        </div>
        <div class="history" ?hidden=${!e.shows("editing")}>
          ${e.shows("new")&&e.shows("header")?C("Open the editor",u.edit,()=>e.arrange({mode:rt})):p}
          ${C("Undo",u.undo,()=>e.undo(),e.canUndo)}
          ${C("Redo",u.redo,()=>e.redo(),e.canRedo)}
        </div>
      </div>
      ${n?this.introduction():p}
      ${s?a`<p class="story own" tabindex="0" dir="auto">${s}</p>`:p}
      ${s&&y.answer&&e.mode.name==="plan"?S(e,y.answer):p}`}introduction(){let{store:e}=this,s=a`A plan that knows the payments to come weighs the two,
      after <button class="link" @click=${()=>import("./help-F4ZB25JH.js").then(({openHelp:i})=>i(e),i=>e.fail(i))}>Chatterjee et al., DISC 2025</button>.`;return a`<p class="story">On Bitcoin’s Lightning Network, people lock funds in channels so that they can pay at once.
      Locking costs money, and so does rejecting a payment. ${e.mode.name==="plan"?s:"Here a policy weighs the two without knowing the payments to come."}</p>`}notes({notes:e}){if(e.length===0)return p;let t=a`<ul>${e.map(i=>a`<li>${i}</li>`)}</ul>`;return a`<button class="link" @click=${()=>this.store.openDialog({title:"Notes on this data",content:t})}>${I(e.length,"note")}</button>`}};g([P({type:Boolean})],le.prototype,"introduces",2);w("ds-heading",le);var Qt=v`
  .legend { container-type: inline-size; display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 0; list-style: none; }
  .legend li { display: flex; align-items: center; gap: 6px; }
  .legend li + li { min-height: 32px; }
  .legend i { flex: none; forced-color-adjust: none; }
  .channel { display: flex; align-items: center; gap: 1px; }
  .channel::before, .channel::after { content: ""; width: 7px; height: 7px; border: 1.5px solid var(--ds-ink); border-radius: 50%; }
  .channel::after { background: var(--ds-ink); }
  .bar { width: 36px; height: 6px; background: linear-gradient(90deg, var(--ds-own) 20px, var(--ds-ink) 0 22px, var(--ds-other) 0); }
  .disc { width: 16px; height: 16px; border-radius: 50%; background: color-mix(in srgb, var(--ds-series-0) 30%, transparent); }
  .unopened { width: 22px; border-top: 1px dashed var(--ds-faint); }
  .coin { width: 11px; height: 11px; border-radius: 50%; background: var(--ds-accept); }
  .cross { display: flex; border-radius: 2px; background: var(--ds-reject); color: var(--ds-paper); }
  .cross svg.icon { width: 12px; height: 12px; stroke-width: 2.2; }
  /* The zoom buttons stand at the end of the first line. */
  @container (460px <= width < 660px) { .legend li:first-child { order: 1; flex-basis: 100%; margin-top: -4px; } }
  /* A payment's own tag tells its fate, so a phone does without those two marks. */
  @container (width < 460px) {
    .legend li:first-child { flex-basis: 100%; min-height: 32px; padding-right: 116px; line-height: 1.2; }
    .legend li.spare { min-height: 0; }
    .legend li.fate { display: none; }
  }
`;function Zt(o,r,e){let s=a`<i class="channel"><i class="bar"></i></i>${e?"Least remote and local balance needed":"A channel\u2019s funds, split between its ends"}`;return a`<ul class="legend small muted" aria-label="Legend">
    <li>${o?a`<i class="disc"></i>A cluster and its size. Press to open it`:s}</li>
    ${r?a`<li class="spare"><i class="unopened"></i>Not opened</li>`:p}
    <li class="fate"><i class="coin"></i>${e?"A forward":"Accepted"}</li>
    <li class="fate" ?hidden=${e}><i class="cross">${u.close}</i>Rejected</li>
  </ul>`}var Po={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},V=class extends x{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,Qt,v`
      /* The picture takes up what the words leave, whatever their font. */
      :host { position: relative; display: flex; flex-direction: column; min-height: var(--ds-figure-height, 0); }
      .frame { position: relative; flex: 1; display: grid; }
      ds-lazy { display: grid; }
      ds-network { min-height: var(--ds-network-height, var(--ds-natural-height)); }
      .busy {
        position: absolute; top: 6px; left: 50%; translate: -50%; width: max-content; max-width: 100%; padding: 6px 14px;
        border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface);
        animation: appear 0.5s steps(1, end);
      }
      /* A quick solve shows no bar at all. */
      @keyframes appear { from { visibility: hidden; } }
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; }
      .empty .row { justify-content: center; }
      .explained::part(zoom) { bottom: -32px; }
    `]}render(){let{store:e}=this,{shown:t,status:s,progress:i}=e,n=e.mode.name==="plan",l=i?Po[i.stage]:"Solving",d=at(n?l:"Planning with foresight",i?.fraction,()=>e.cancel()),m=t?.prepared.traffic.names.length===0,h=!m&&e.mode.live&&y.live,c=e.shows("legend")&&t!==void 0&&!m;return a`${e.shows("title")?a`<ds-heading .store=${e} .introduces=${this.introduces}></ds-heading>`:p}
      <div class="frame" @fold=${({detail:b})=>this.folded=b}>
        ${h?S(e,h.picture):a`<ds-network class=${c?"explained":""} .store=${e}></ds-network>`}
        ${m?this.invitation():p}
        ${s==="solving"?a`<div class="busy">${d}</div>`:p}
      </div>
      ${c?Zt(this.folded,!n||t.record.open.includes(0),n&&O(t)):p}`}invitation(){let{store:e}=this,t=()=>import("./payment-forms-R4PHU23L.js").then(({openPaymentForm:s})=>s(e),s=>e.fail(s));return a`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!e.shows("editing")}>
        <button @click=${t}>${u.plus} Enter the first</button>
        <button @click=${()=>e.load(F,{playing:!0})}>${u.shuffle} Generate some</button>
      </div>
    </div>`}};g([P({type:Boolean})],V.prototype,"introduces",2),g([T()],V.prototype,"folded",2);w("ds-figure",V);var eo=a`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,Eo=Ke("M2.5 4h11M2.5 8h11M2.5 12h11"),To=2,G=class extends x{constructor(){super(...arguments);this.fill=!1;this.open=!1;this.watches=["layout"]}static{this.styles=[$,v`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 18px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      nav, .actions { display: flex; flex-wrap: wrap; gap: 2px; }
      nav button { color: var(--ds-muted); }
      nav button[aria-current="true"] { background: var(--ds-wash); color: var(--ds-ink); }
      .ways { display: flex; gap: 8px; margin-left: auto; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      button.menu, .end .icon .label { display: none; }
      .ways + .start { margin-left: -10px; }
      @container (width < 1340px) {
        :host { column-gap: 10px; }
        .ways + .start { margin-left: -4px; }
        .actions button, nav button { padding: 0 8px; }
        .end .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (920px <= width < 1100px) {
        .start .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (width < 920px) {
        :host { gap: 0 4px; padding-block: 4px; }
        button.menu { display: inline-flex; }
        .menu[aria-expanded="true"] { background: var(--ds-wash); }
        .folds:is(nav, .actions) { display: none; order: 1; flex-basis: 100%; margin: 4px 0 0; padding-top: 4px; border-top: 1px solid var(--ds-line); }
        .folds.open:has(button) { display: grid; grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); }
        .folds:is(nav, .actions) button { justify-content: start; width: auto; padding: 0 8px; color: var(--ds-ink); }
        .folds.end button .label { display: inline; position: static; width: auto; clip-path: none; }
      }
      @container (width < 400px) {
        .brand { gap: 5px; font-size: 17px; }
        .ways { gap: 2px; }
        .primary svg { display: none; }
      }
    `]}render(){let{store:e}=this,t=[{id:"playground",label:"Playground"},...y.views.filter(({id:f})=>e.shows(f))],s=y.actions.filter(({id:f})=>e.shows(f)),i=f=>a`<button class=${f.primary?"primary":"quiet"} title=${f.label}
      @click=${()=>this.run(f)}>${f.icon}<span class=${f.icon?"label":""}>${f.label}</span></button>`,n=f=>s.filter(E=>E.side===f&&!E.primary).map(i),l=(f,E,R)=>a`<button class="icon" aria-label=${f} title=${f} @click=${()=>this.run({run:R})}>${E}<span class="label">${f}</span></button>`,d=e.scheme==="dark"?"light":"dark",m=t.map(({id:f,label:E})=>a`<button class="quiet" aria-current=${f===e.layout.view}
        @click=${()=>this.run({run:()=>e.arrange({view:f})})}>${E}</button>`),h=s.length+t.length-1>To,c=h?`folds ${this.open?"open":""}`:"",b=a`<button class="icon menu" aria-label="Menu" aria-expanded=${this.open} @click=${()=>this.open=!this.open}>${Eo}</button>`;return a`${this.fill?a`<h1 class="brand">${eo}</h1>`:a`<span class="brand">${eo}</span>`}
      ${t.length>1?a`<nav class=${c} aria-label="Views">${m}</nav>`:p}
      <div class="ways">${s.filter(({primary:f})=>f).map(i)}${h?b:p}</div>
      <div class="actions start ${c}">${n("start")}</div>
      <div class="actions end ${c}">
        ${n("end")}
        ${this.fill?l(`Use the ${d} theme`,u.theme,()=>e.arrange({theme:d})):p}
        ${l("How it works",u.help,async()=>(await import("./help-F4ZB25JH.js")).openHelp(e))}
      </div>`}async run(e){this.open&&this.renderRoot.querySelector(".menu")?.focus(),this.open=!1;try{await e.run(this.store)}catch(t){this.store.fail(t)}}};g([P({type:Boolean})],G.prototype,"fill",2),g([T()],G.prototype,"open",2);w("ds-header",G);var W=40,Co=1.5,Ro=4,Oo=[[!0,"Their own fees"],[!1,"One fee rate"]];function Oe(o){import("./price-form-XTTC7N6O.js").then(({openPriceForm:r})=>r(o)).catch(r=>o.fail(r))}var de=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.dragged=!1;this.sliders=new Map}static{this.styles=[$,B,v`
      .heading { position: sticky; top: 0; z-index: 1; flex-wrap: nowrap; background: var(--ds-paper); }
      h3 { flex: none; }
      .heading .row { justify-content: end; row-gap: 0; }
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}render(){let{store:e}=this,{shown:t,wanted:s}=e;if(!t||!s)return p;let i=Xe(t.solution.summary,s),n=Ge(t.record.cost.total,t.prepared,t.solution.summary),l=this.dragged&&e.shows("summary")&&!O(t),d=z("Fees",Oo,i.ownFees,b=>e.update(et(i,b))),m=e.mode.name==="plan",h=b=>e.update(ot(i,b)),c=b=>e.update(tt(i,b?"use":void 0));return a`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>${l?`Total cost ${n}`:"Costs"}</h3>${this.note(i)}</div>
      <div class="prices">${Lt(Qe(i),({name:b})=>b,b=>this.price(i,b))}</div>
      ${s.traffic.fee?d:p}
      ${m&&i.costs.interest!==void 0?we("Charge a channel only for its own time",i.costs.interest_over==="use",c):p}
      ${m&&!O(t)?we("Connect everyone, even at a loss",i.connected,h):p}
    </div>`}note({prepared:e,invented:t,ownFees:s}){let{store:i}=this,n=(c,b)=>a`<button class="link small" @click=${b}>${c}</button>`,l=()=>{i.update({costs:Je(e)})},d=n("Enter real prices",()=>Oe(i));if(!te(e))return t?a`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:n("Choose for me",l);let m=Object.keys(e.settings.costs??{}).some(c=>c!=="interest_over"),h=n(t||s||e.traffic.fee?"Reset":"Invent prices",l);return a`<span class="row">${m?h:p}${t?d:p}</span>`}price(e,{name:t,label:s,symbol:i,unit:n,scale:l}){let d=ve((e.costs[t]??0)*l),m=this.sliders.get(t);(m?.price!==d||m.scale!==l)&&(m={anchor:d||st(e,t)*l,notch:d>0?0:-W,price:d,scale:l},this.sliders.set(t,m));let h=m,c=A=>Ze(e,t,ve(A/l)),b=A=>{h.notch=A.target.valueAsNumber,this.dragged=!0;let k=t==="interest"&&h.notch<0?Ro:Co,L=h.anchor*10**(k*h.notch/W);h.price=h.notch===-W?0:h.notch===0?L:Number(L.toPrecision(2)),this.store.draft(c(h.price))},f=()=>this.store.release(),E=A=>{let k=A.target,L=k.value.trim()===""?Number.NaN:Number(k.value);k.setCustomValidity(L>=0&&L<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),k.reportValidity()&&this.store.update(c(L))},R=n?`${s}, ${n}`:s;return a`<div class="price">
      <label for=${t}>${s}${n?a`<span class="muted">, ${n}</span>`:a` <i>${i}</i>`}</label>
      <input type="text" class="number" inputmode="decimal" aria-label="${R}, as a number" ${nt(ye(d).replaceAll(",",""))} @change=${E} />
      <input type="range" id=${t} aria-label=${R} aria-valuetext=${ye(d)} min=${-W} max=${W}
        .value=${N(String(h.notch))} @input=${b}
        @change=${f} @pointerup=${f} @touchend=${f} @blur=${f} />
    </div>`}};g([T()],de.prototype,"dragged",2);w("ds-costs",de);var Ao=[["carried","As carried"],["planned","With foresight"],["live","Live"]];function to(o){let r=o.shown!==void 0&&Ye(o.shown.solution)&&o.shows("method"),e=r&&o.wanted?.settings.method==="accept-all"?"carried":"planned",t=o.mode.live?"live":e;return z("Knowledge of the future",Ao.slice(r?0:1),t,s=>{if(s!==t){if(s==="live")return o.arrange({mode:M({}),tab:"backtest"});t==="live"&&o.arrange({mode:q,tab:re(o.shown?.prepared)}),s!==e&&o.update({method:s==="carried"?"accept-all":"best",flips:void 0})}})}var Lo={best:"searches for the cheapest",exact:"proves it, for few payments",paper:"the published algorithm","accept-all":"locks enough","reject-all":"locks nothing"},jo=[0,.25,1,4,16],Y=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.brief=!1;this.asked=!1}static{this.styles=[$,B,wt,v`
      h3 span { font-weight: 400; }
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { position: relative; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 8px; padding: 2px 8px 0; font-weight: 400; text-align: left; white-space: normal; }
      .rows .small { font-weight: 400; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; grid-area: 2 / 1 / auto / -1; height: 11px; }
      .stacked { height: 6px; }
      .track i { transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      span.bound { position: absolute; top: -2px; bottom: 3px; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `]}render(){let{store:e}=this,{shown:t,wanted:s}=e;if(!t||!s)return p;let{rivals:i,summary:n}=t.solution;i.length>0&&(this.known={prepared:t.prepared,rivals:i});let l=e.status==="solving"&&this.known&&e.hasPaymentsOf(this.known.prepared)?this.known.rivals:[],d=new Map((i.length>0?i:l).map(({method:k,cost:L})=>[k,L]));d.set(n.method,n.cost);let m=Math.max(...[...d.values()].map(({total:k})=>k))||1,h=s.settings.method??"best",c=e.shows("comparison"),b=k=>{this.asked=!0,e.update({method:k})},f=k=>a`<button class="quiet" aria-pressed=${k===h}
      ?disabled=${!e.shows("method")} @click=${()=>b(k)}>
      <span>${be[k]} <span class="small muted">${Lo[k]}</span></span>
      ${c?this.bar(t,k,d.get(k),m,i.length===0&&k!==n.method):p}
    </button>`,E=Object.keys(be).filter(k=>e.shows("method")||d.has(k)),A=a`<button class="link small" @click=${async()=>{this.asked=!0,await this.updateComplete,this.renderRoot.querySelector("[aria-pressed=true]")?.focus()}}>Show figures</button>`;return a`<div class="section">
      <div class="heading"><h3>Method${c&&j(n)?a` <span class="small muted">and total cost</span>`:p}</h3>${this.detailed?e.shows("method")?this.effort(s.settings.effort??1):p:A}</div>
      <div class="rows" role="group" aria-label="Method">${E.map(f)}</div>
      ${c&&n.paper?a`<p class="small muted">The total locks only what the payments use. With all the reserves that the paper’s proof sets aside, it would be ${D(n.cost.total-n.cost.capacity+n.paper.provisioned+n.paper.top_up,t.prepared)}.</p>`:p}
    </div>`}get detailed(){let{method:e,effort:t}=this.store.wanted?.settings??{};return!this.brief||this.asked||(e??"best")!=="best"||(t??1)!==1}bar(e,t,s,i,n){let d=a`<span class="bound" title="No plan on these channels costs less" ${mt({left:(c=>`${100*c/i}%`)(e.solution.summary.bounds.this_topology)})}></span>`,m=s&&D(s.total,e.prepared,c=>(c<1e6?Z:ee)(c)),h=this.store.status==="solving"&&(t!=="exact"||this.store.wanted?.settings.method===t);return a`<span class="track ${n?"stale":""}">${s&&kt(s,i)}${s&&this.detailed?d:p}</span>
      <span class="number ${s&&!n?"":"muted"} ${this.detailed?"":"unseen"}">${m??a`<span class="small">${h?"\u2026":"not run"}</span>`}</span>`}effort(e){let t=[...new Set([...jo,e])].sort((i,n)=>i-n);return a`<label class="small muted">Effort
      <select aria-label="Effort" @change=${i=>{let n=t[i.target.selectedIndex];this.store.update({effort:n===1?void 0:n})}}>
        ${t.map(i=>a`<option .selected=${N(i===e)}>${i}×</option>`)}
      </select>
    </label>`}};g([P({type:Boolean})],Y.prototype,"brief",2),g([T()],Y.prototype,"asked",2);w("ds-methods",Y);var Mo=async()=>(await import("./lead-RGVELKCC.js")).panel;function oo(o,r){let{prepared:e,record:t,solution:s}=r,{summary:i}=s,n=j(i),l=Mt(i),d=c=>a`<dd class="number">${D(c,e)}</dd>`,m=a`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>o.update({})}>Finish it</button></p>`,h=a`<dt><i class="rejection"></i>Fees forgone</dt>${d(t.cost.rejection)}
    <dt title=${Se(t.cost.total,i)}><i></i>Total cost, with fees forgone</dt>${d(t.cost.total)}`;return a`<div class="section" role="group" aria-label="Cost">
    ${n?S(o,Mo):Do(o,r)}
    ${No(o,r)}
    ${!r.finished&&o.status!=="solving"?m:p}
    ${n?p:Io(r)}
    <details class="bounds" ?hidden=${O(r)}>
      <summary class="small muted">${n?"Total cost, and the least possible":"How low could it go?"} ${u.right}</summary>
      <dl class="small muted">
        ${n?h:p}
        <dt><i class="dashed"></i>No plan on ${l.this_topology} beats</dt>${d(i.bounds.this_topology)}
        <dt><i></i>Nor on ${l.any_topology}</dt>${d(i.bounds.any_topology)}
      </dl>
    </details>
  </div>`}function Do(o,{prepared:r,record:{cost:e},solution:{summary:t}}){let s=t.costs_chosen,i=a`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${o.shows("costs")?a`<button class="link" @click=${()=>Oe(o)}>Enter real prices</button>`:p}</p>`;return a`${xt("Total cost",e.total,r,s)}
    <p class="verdict">${Se(e.total,t)}</p>
    ${s&&te(r)?i:p}`}function Io(o){let{prepared:r,record:e,accepted:t}=o,[s,i]=[qe(e),He(e)],{rejected:n}=St(o).totalsAt(t.length),l={channels:`Opening ${I(i,"channel")}`,capacity:`Locking ${Ve(s,r)}${r.settings.unit?"":" in them"}`,rejection:`Rejecting ${I(n,"payment")}`};return a`<dl>${$t(l,d=>D(e.cost[d],r))}</dl>`}function No(o,r){let e=Dt(r);return e===0?p:a`<p class="duel notice">
    <span>
      ${It(r,"total")<0?"You beat it! ":""}With ${I(e,"decision")} flipped you pay
      ${Nt(r)}.
    </span>
    ${o.shows("editing")?a`<button class="link" @click=${()=>o.setFlips([])}>Reset</button>`:p}
  </p>`}var zo=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]],Fo={star:"Everyone has one channel, to the same centre.","double-star":"Those who pay each other most form a small star, and one more star joins those.",hierarchy:"Stars of stars, as deep as you choose.",auto:"The cheapest tree that a search finds."};function so(o,r,e){let{topology:t="double-star",clusters:s,depth:i=2,centre:n}=e.settings,l=t==="double-star"||t==="hierarchy",d=Math.max(1,r.prepared.traffic.names.length),m=a`<div class="inline">
    ${xe("Clusters",s,{min:1,max:d,placeholder:"auto"},c=>o.update({clusters:c}))}
    ${t==="hierarchy"?xe("Depth",i,{min:1,max:6},c=>o.update({depth:c})):p}
  </div>`,h=c=>a`<p class="small muted">
    The centre is set to ${We(e,e.traffic.names.indexOf(c))}.
    <button class="link" @click=${()=>o.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return a`<div class="section">
    <div class="heading"><h3>Topology</h3>${l?m:p}</div>
    ${z("Topology",zo,t,c=>o.update({topology:c}))}
    ${typeof t=="object"?p:a`<p class="small muted">${Fo[t]}</p>`}
    ${typeof t=="object"?a`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:n===void 0?p:h(n)}
  </div>`}var ce=["summary","comparison","method","hindsight","topology","costs","generator"],Bo=async()=>(await import("./generator-XTHBRWZG.js")).panel,J=class extends x{constructor(){super(...arguments);this.brief=!1;this.generating=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,B,At,v`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 12px; }
    `]}render(){let{store:e}=this,{shown:t,wanted:s}=e;if(!t||!s)return p;let i=(f,E)=>e.shows(f)?E():p,n=e.mode.live&&y.live,l=n||!O(t)||!e.shows("hindsight"),d=a`<div class="group" ?hidden=${!l}>
      ${!n&&(e.shows("method")||e.shows("comparison"))?a`<ds-methods .store=${e} .brief=${this.brief}></ds-methods>`:p}
      ${i("topology",()=>so(e,t,s))}
    </div>`,m=j(t.solution.summary),c=!n||!t.solution.summary.costs_chosen?i("costs",()=>a`<ds-costs .store=${e}></ds-costs>`):p,b=i("generator",()=>a`<details @toggle=${()=>this.generating=!0}>
      <summary>Generate traffic ${u.right}</summary>${this.generating?S(e,Bo):p}</details>`);return a`<div class="group results">
        ${i("hindsight",()=>to(e))}
        ${n?S(e,n.sidebar):i("summary",()=>oo(e,t))}
      </div>
      ${m?p:d}
      <div class="group">
        ${c}
        ${m?p:b}
      </div>
      ${m?a`${d}<div class="group">${b}</div>`:p}`}};g([P({type:Boolean})],J.prototype,"brief",2),g([T()],J.prototype,"generating",2);w("ds-sidebar",J);var ro={id:"payments",label:"Payments",load:async()=>(await import("./payments-2ABKZGZ7.js")).panel},_o={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-75OYELCF.js")).panel},Ae=["statement","backtest","payments","channels","clusters"],Uo=["clusters","guarantee","networks"],me=class extends x{constructor(){super(...arguments);this.watches=["plan","layout","playback"];this.needed=!1;this.sight=new IntersectionObserver(e=>{this.needed||=e.some(t=>t.isIntersecting)})}static{this.styles=[$,v`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.sight.disconnect()}willUpdate(){let{shown:e,playback:t,layout:s}=this.store;this.needed||=e!==void 0&&(!t.playing||s.tab!==ro.id)}updated(){let e=this.renderRoot.querySelector("#panel");this.sight.disconnect(),e&&!this.needed&&this.isConnected&&this.sight.observe(e)}get sections(){let{store:e}=this,t=({id:i})=>Ae.includes(i)?Ae.indexOf(i):Ae.length,s=e.shown!==void 0&&O(e.shown)&&e.shows("statement");return(e.mode.live?y.live?.tabs??[]:[ro,_o,...y.tabs]).filter(({id:i,suits:n})=>e.shows(i)&&e.shown&&(n?.(e.shown)??!0)).filter(({id:i})=>!s||i===e.layout.tab||!Uo.includes(i)).sort((i,n)=>t(i)-t(n))}render(){let{store:e,sections:t}=this,s=t.find(({id:i})=>i===e.layout.tab)??t[0];return!e.shown||!s?p:a`<div role="tablist" aria-label="Details" @keydown=${i=>this.key(i,t.indexOf(s))}>
        ${t.map(({id:i,label:n})=>a`<button role="tab" id=${i} aria-selected=${i===s.id} aria-controls="panel"
            tabindex=${i===s.id?0:-1} @click=${()=>e.arrange({tab:i})}>${n}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${s.id}>${this.needed?S(e,s.load):p}</div>`}key(e,t){let{sections:s}=this,i={ArrowRight:(t+1)%s.length,ArrowLeft:t-1,Home:0,End:-1}[e.key],n=i===void 0?void 0:s.at(i);n&&(e.preventDefault(),this.store.arrange({tab:n.id}),this.shadowRoot?.getElementById(n.id)?.focus())}};g([T()],me.prototype,"needed",2);w("ds-tabs",me);var Ko=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],Le=class extends x{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[$,v`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      [part="timeline"] { display: block; flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        [part="timeline"] { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:e}=this,{playback:t}=e,s=e.mode.live?a`<ds-lazy part="timeline" .store=${e} .load=${y.live?.timeline}></ds-lazy>`:a`<ds-timeline part="timeline" .store=${e}></ds-timeline>`,i=e.shows("timeline")?s:p;if(!e.shows("transport"))return a`${i}`;let n=t.length>0,l=t.playing&&n?"Pause":"Play",d=Ko.filter(c=>c<=Math.max(4,t.length/3)),m=[...new Set([...d,t.speed])].sort((c,b)=>c-b),h=c=>t.setSpeed(m[c.target.selectedIndex]);return a`<div class="buttons" role="group" aria-label="Playback">
        ${C("To the start",u.first,()=>t.seek(0),n)}
        ${C("Step back",u.left,()=>t.back(),n)}
        <button class="play primary" aria-label=${l} title=${l} ?disabled=${!n} @click=${()=>t.toggle()}>
          ${l==="Pause"?u.pause:u.play}
        </button>
        ${C("Step forward",u.right,()=>t.forward(),n)}
        ${C("To the end",u.last,()=>t.seek(t.length),n)}
      </div>
      ${i}
      <select aria-label="Speed" title="Speed" @change=${h}>
        ${m.map(c=>a`<option .selected=${N(c===t.speed)}>${(c<1e4?Z:ee)(c)}×</option>`)}
      </select>`}};w("ds-playback-bar",Le);var K=class extends x{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(e=>{this.onScreen=e.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[Wt,$,Yt]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:e}=this.connection,t=(s,i)=>{this.addEventListener(s,i,{signal:e});let n=l=>l.target===document.body&&i(l);this.fill&&document.addEventListener(s,n,{signal:e})};t("keydown",s=>Jt(this.store,s)),t("paste",s=>this.paste(s)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:e}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:e})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(e){e.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let e=this.renderRoot.querySelector(".player");this.sightings.disconnect(),e&&this.isConnected&&this.sightings.observe(e),this.syncClock();let{view:t}=this.store.layout;t!==(this.view??t)&&this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.view=t}render(){let{store:e}=this,{dialog:t,view:s,guide:i}=e.layout,n=y.views.find(({id:h})=>h===s),l=a`<button @click=${()=>e.load(F,{playing:!0})}>Open the default example</button>`,d=a`<div class="alert notice error">
      <p role="alert">${e.error}</p>
      ${e.shown?C("Dismiss",u.close,()=>e.cancel()):l}
    </div>`,m=()=>e.layout.dialog===t&&e.closeDialog();return a`<div class="shell ${i===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${e.shows("header")?a`<ds-header .store=${e} .fill=${this.fill}></ds-header>`:p}
      ${e.error===void 0?p:d}
      ${n?a`<div class="view">${S(e,n.load)}</div>`:this.playground()}
      ${this.dropping?a`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:p}
      ${t?Ue(t,a`<ds-dialog heading=${t.title} ?wide=${t.wide} @close=${m}>${t.content}</ds-dialog>`):p}
    </div>`}playground(){let{store:e}=this,{mode:t}=e,[s,i]=[t.play&&y.game,t.live&&y.live],n=(t.name==="editor"||t.name==="exercise")&&y[t.name];if(n)return a`<div class="playground"><div class="player">${S(e,n,void 0,s&&S(e,s))}</div></div>`;let l=(...d)=>!s&&d.some(m=>e.shows(m));return a`<div class="playground" ?hidden=${!e.shown&&e.status==="error"}>
      ${e.layout.guide!==void 0&&y.guide?a`<div class="guide">${S(e,y.guide)}</div>`:p}
      <div class="player">
        ${s?S(e,s):p}
        ${l("network")?a`<ds-figure .store=${e} .introduces=${this.fill&&e.layout.guide===void 0&&l("title")}></ds-figure>`:p}
        ${l("transport","timeline")?a`<ds-playback-bar .store=${e}></ds-playback-bar>`:p}
        ${l("explanation")?i?S(e,i.caption):a`<ds-caption .store=${e}></ds-caption>`:p}
      </div>
      ${l("sidebar")&&l(...ce)?a`<ds-sidebar .store=${e} .brief=${this.fill}></ds-sidebar>`:p}
      ${l("tabs")?a`<ds-tabs .store=${e}></ds-tabs>`:p}
    </div>
    <ds-announcer .store=${e}></ds-announcer>`}syncClock(){let e=this.isConnected&&this.renderRoot.querySelector(".player")!==null;this.store.playback.setVisible(e&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(e){this.dropping=!e.defaultPrevented&&this.receives&&e.dataTransfer?.types.includes("Files")===!0,this.dropping&&e.preventDefault()}drop(e){this.dropping=!1;let t=[...e.dataTransfer?.files??[]];t.length>0&&this.receive(e,{files:t})}paste(e){if(Ce(e)||this.store.layout.dialog)return;let[t,s]=[[...e.clipboardData?.files??[]],e.clipboardData?.getData("text")??""];(s.trim()||t.length>0)&&this.receive(e,s.trim()?{text:s}:{files:t})}get receives(){return y.receive!==void 0&&this.store.shows("upload")}receive(e,t){e.defaultPrevented||!this.receives||(e.preventDefault(),y.receive?.(this.store,t).catch(s=>this.store.fail(s)))}};g([P({type:Boolean,reflect:!0})],K.prototype,"fill",2),g([T()],K.prototype,"dropping",2),g([Q("ds-dialog")],K.prototype,"modal",2);w("ds-app",K);var io=o=>o.map(({id:r})=>r),po={header:io([...y.actions,...y.views]),network:["legend","zoom"],sidebar:ce,tabs:["payments","clusters","backtest",...io(y.tabs)]},no=[...new Set([...Ct,...Object.values(po).flat()])],ao=o=>o?.toLowerCase().match(/[^\s,]+/g)??[];function lo(o,r){let e=ao(o),t=new Set(e.length>0?e:no);for(let[s,i]of Object.entries(po))if(i.some(n=>t.has(n)))t.add(s);else if(t.has(s))for(let n of i)t.add(n);return new Set([...no.filter(s=>!t.has(s)),...ao(r)])}var je=["link","src","data","settings","mode"],mo=["autoplay","step","loop","speed"],Me=["show","hide","theme","picture-height","site"];function he(o,r,e){throw new Error(`The attribute ${o} must be ${e}, not "${r}".`)}function co(o,r,e){let t=o.getAttribute(r)?.trim();if(t)return Number(t)>=e&&Number(t)<1/0?Number(t):he(r,t,`a number from ${e}`)}function qo(o){let r=o.getAttribute("loop")?.trim();if(r===void 0)return;if(r===""||r==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,e,t]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(r)?.map(Number)??[];return e<=t&&t>0?[Math.max(e-1,0),t]:he("loop",r,"a range such as 5-12")}function De(o){let[r,e]=[qo(o),co(o,"step",0)];return{playing:o.hasAttribute("autoplay")&&o.getAttribute("autoplay")!=="false",loop:r,step:e&&Math.round(e),speed:co(o,"speed",.01)}}function ho(o){let r=o.getAttribute("theme")?.toLowerCase();return{hidden:lo(o.getAttribute("show"),o.getAttribute("hide")),theme:r==="light"||r==="dark"?r:"auto"}}function uo(o,r){let e=o.getAttribute("mode")?.trim().toLowerCase();if(!e)return r;let{live:t,play:s}=r?.mode??q;return e==="plan"?{...r,mode:q}:e==="live"?{tab:"backtest",...r,mode:M(t??{})}:e==="game"?{...r,mode:M(t,s??it)}:he("mode",e,"plan, live or game")}function fo(o){let r=o.getAttribute("settings");if(r){try{let e=JSON.parse(r);if(e?.constructor===Object)return e}catch{}return he("settings",r,'a JSON object such as {"method": "paper"}')}}function Ho({shown:o,playback:{step:r}}){if(!o||r===0)return{step:r,payment:void 0};let e=r-1,t=o.accepted[e]===1;return{step:r,payment:{...ht(o.prepared.traffic,e),accepted:t}}}function go(o,r){let e={step:0,playing:!1},t=(s,i)=>o.dispatchEvent(new CustomEvent(s,{detail:i}));return()=>{let s={...e},{shown:i,error:n,playback:l}=r,{step:d,playing:m}=l,h=o.getAttribute("state");Object.assign(e,{state:h,error:n,step:d,playing:m},h==="ready"&&{shown:i}),h==="ready"&&i!==s.shown&&t("ready"),h==="error"&&(s.state!==h||s.error!==n)&&t("error",{message:n??""}),d!==s.step&&t("step",Ho(r)),m!==s.playing&&t(m?"play":"pause")}}var Vo=["payment","channel","party"];function la({prepared:o,speed:r,options:e}){return ie({...e,shown:{prepared:o},playback:{...e,speed:r,playing:e.playing&&!pt()}})}var ue=o=>Number.isSafeInteger(o)&&o>=0,yo=o=>o?.constructor===Object,Go=o=>yo(o)&&[o.funds,o.moves].every(Array.isArray);function Wo({prepared:o,view:r}){let{step:e,play:t,speed:s,loop:i,tab:n,guide:l,live:d,game:m,sweep:h}=r,{names:c,amount:b}=o.traffic,f=Vo.find(R=>ue(r[R])&&r[R]<(R==="payment"?b:c).length),E=t===1||e===void 0&&f!=="payment";return{prepared:o,speed:typeof s=="number"&&s>0&&s<1/0?s:1,options:{step:f==="payment"?r.payment+1:ue(e)?e:0,playing:E,loop:Array.isArray(i)&&ue(i[0])&&ue(i[1])?[i[0],i[1]]:void 0,selection:f&&{kind:f,index:r[f]},layout:{tab:typeof n=="string"?n:re(o),view:y.views.find(({id:R})=>R===r.view)?.id??jt,guide:typeof l=="string"?l:void 0,mode:M(yo(d)?d:void 0,Go(m)?m:void 0),sweep:typeof h=="string"?h:void 0}}}}async function Ie(o,r){return Wo(await H("openLink",[o],{signal:r}))}function bo(o,{prepared:r,options:e,speed:t}){t!==void 0&&o.playback.setSpeed(t);let{selection:s,playing:i,step:n}=e,l=s?.kind==="payment"&&(i||s.index+1!==n);return o.load(r,l?{...e,selection:void 0}:e)}var Yo=o=>/#v\d+\.|^\s*v\d+\.[\w-]{8}/.test(o),Ne=o=>Yo(o)&&!/\s/.test(o.trim());var vo=o=>JSON.parse(JSON.stringify(o));async function wo(o,r){let{prepared:e,notes:t}=await H("read",[await Ot(o,r),{}],{signal:r});return{prepared:e,options:{notes:t}}}async function fe(o,r){return typeof o!="string"?{prepared:await H("prepare",[vo(o)],{signal:r}),options:{}}:Ne(o)?Ie(o,r):wo(new TextEncoder().encode(o.trim()),r)}async function xo(o,r){document.readyState==="loading"&&await new Promise(i=>document.addEventListener("DOMContentLoaded",i));let[e,t,s]=["link","src","data"].map(i=>o.getAttribute(i));return e?Ie(e,r):t&&!Ne(t)?wo(new Uint8Array(await ft(new URL(t,o.baseURI))),r):fe(t||s||o.querySelector("script")?.textContent||F,r)}function $o(o){return!o.getAttribute("link")&&o.matches("[src], [data], :has(script)")}function ze(o,r){if(!r)return o;let e=["parties","generator","transactions"].find(l=>l in r);if(e)throw new Error(`"${e}" is not a setting that can be changed; open another scenario instead.`);let{capital:t,interest:s}=r.costs??{},i=(t??s)!==void 0&&{capital:t,interest:s},n={...o.settings.costs,...r.costs,...i};return{...o,settings:vo({...o.settings,...r,costs:n})}}var Jo=v`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Xo({settings:o,traffic:r}){return o.generator?structuredClone(o):{...structuredClone(o),parties:[...r.names],transactions:ut(r)}}var ge=class extends HTMLElement{constructor(){super();this.store=new Rt;this.frame=document.createElement("div");this.announce=go(this,this.store);this.sight=new IntersectionObserver(e=>{e.some(t=>t.isIntersecting)&&this.start()});this.markup=e=>xo(this,e);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let e=this.attachShadow({mode:"open"});e.adoptedStyleSheets=[Jo.styleSheet],e.append(this.frame),this.store.subscribe(t=>t!=="time"&&this.report())}static{this.observedAttributes=[...je,...mo,...Me]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let e=this.freshCopies();return e.scenario??=e.of&&Xo(e.of.prepared),e.scenario}set scenario(e){this.open(e?t=>fe(e,t):this.markup)}get plan(){let e=this.freshCopies();return e.plan??=e.of&&_e(e.of.prepared,e.of.solution),e.plan}get step(){return this.store.playback.step}set step(e){this.seek(e)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(e){this.onceOpen(()=>this.store.playback.seek(Math.round(e)))}flip(e){this.onceOpen(()=>this.store.flip(e))}async load(e){return this.outcome(await this.open(t=>fe(e,t)))}async update(e){await new Promise(s=>this.onceOpen(s));let{wanted:t}=this.store;return this.outcome(t!==void 0&&await this.store.edit(ze(t,e)))}async shareLink(){return await new Promise(e=>this.onceOpen(e)),vt(this.store,ie(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let e of["scenario","step"]){if(!Object.hasOwn(this,e))continue;let t=this[e];delete this[e],Object.assign(this,{[e]:t})}$o(this)&&gt(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(e,t,s){t!==s&&(Me.includes(e)?this.applyLook():je.includes(e)?(e!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(e)))}start(){this.started||this.open(this.opener)}open(e){this.sight.disconnect(),this.opening?.control.abort();let t=new AbortController,{signal:s}=t,i=async()=>{try{let{prepared:l,options:d,speed:m}=await e(s);s.throwIfAborted();let[h,c]=[ze(l,fo(this)),De(this)],b=c.loop??d.loop,f=c.step??c.loop?.[0]??d.step,E={playing:c.playing,loop:b,step:f,layout:uo(this,d.layout)},R=bo(this.store,{prepared:h,speed:c.speed??m,options:{...d,...E}});return n.reading=!1,await R}catch(l){return n.reading=!1,s.aborted||this.store.fail(l),!1}finally{this.opening===n&&(this.opening=void 0)}},n={control:t,reading:!0,done:Promise.resolve().then(i)};return[this.opener,this.opening,this.started]=[e,n,!0],this.report(),n.done}onceOpen(e){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(e):e()):e()}outcome(e){if(!e&&this.state==="error")throw new Error(this.error);return e?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(e){let{playback:t}=this.store;try{let{playing:s,step:i,loop:n,speed:l}=De(this);e==="autoplay"&&t[s?"play":"pause"](),e==="step"&&t.seek(i??0),e==="speed"&&t.setSpeed(l??1),e==="loop"&&t.setLoop(n),e==="loop"&&t.playing&&t.play()}catch(s){this.store.fail(s)}}applyLook(){if(!this.isConnected)return;yt(this.store,this.getAttribute("site"));let e=ho(this),t=bt(this.store)?e.hidden:new Set([...e.hidden,"share","embed"]);this.store.arrange({...e,hidden:t});let s=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",s>0?`${s}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),Fe(a`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};w("doublestar-playground",ge);export{mo as a,Me as b,la as c,Wo as d,Ie as e,bo as f};
