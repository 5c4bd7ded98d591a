import{a as Tt}from"./chunk-COCGCASI.js";import{a as Pt,b as B,c as Et}from"./chunk-LF67LVDC.js";import{a as ze}from"./chunk-7QKBWQ23.js";import{a as wt,b as se,c as ie}from"./chunk-4JWQJYDL.js";import{a as $t,b as kt,c as St}from"./chunk-QVUA5LCI.js";import{b as $e,c as xt}from"./chunk-UREJUG5L.js";import{a as He,b as Ve,c as Ge,d as We,e as Je,f as Ye}from"./chunk-HKT56AFB.js";import{a as Ze,b as et}from"./chunk-AMKOF2KD.js";import{a as dt,b as ee,c as te,d as oe,e as ct,f as mt}from"./chunk-UY5PR2AU.js";import{a as it,b as rt,d as nt}from"./chunk-RVXKPDNJ.js";import{a as yt}from"./chunk-K6RJZFIX.js";import{a as F,b as bt}from"./chunk-G4YA5GP3.js";import{a as we}from"./chunk-YGDZMKFC.js";import{a as Fe}from"./chunk-KH42OJES.js";import{a as j,b as Z,c as ye}from"./chunk-DS3X6NDM.js";import{a as Be,b as h}from"./chunk-KI6JMB5L.js";import{a as vt}from"./chunk-PH45OZKA.js";import{a as xe}from"./chunk-HHJ4KOYO.js";import{b as at,c as pt,d as lt}from"./chunk-B4APGI6U.js";import{a as ut}from"./chunk-I4NNXOM3.js";import{a as ve,b as ht,d as ft,e as gt}from"./chunk-2QD7WJCN.js";import{a as w}from"./chunk-KKHUIO4S.js";import{a as Xe,b as T,c as N,e as be,f as Qe}from"./chunk-O5X2LO4L.js";import{g as D}from"./chunk-GMXPGZYK.js";import{a as P,b as E,c as Y,d as v,e as x}from"./chunk-L4J6OOCQ.js";import{b as tt,d as ot,e as st,f as z}from"./chunk-FESNW5RA.js";import{d as X,e as Q,f as fe,h as Ue,j as M,k as _e,l as Ke,o as I,p as qe,q as ge}from"./chunk-EHWQF2GE.js";import{c as y,d as J,e as b,h as n,k as p,m as Ie,n as Ne}from"./chunk-4EBIK6PN.js";var Rt={actions:[{id:"new",label:"New",icon:h.plus,side:"start",run:async o=>(await import("./editor-3NGFJOLL.js")).startBlank(o)}],editor:async()=>(await import("./editor-3NGFJOLL.js")).panel};var Ct={exercise:async()=>(await import("./exercise-ZMYFWIBO.js")).panel};async function Ot(o,s){(await import("./dialog-EWWGWXL5.js")).openImport(o,s)}var At={actions:[{id:"upload",label:"Upload",icon:h.upload,side:"start",run:o=>Ot(o)}],receive:Ot};var re=()=>import("./parts-P2JPML2C.js"),Lt={live:{picture:async()=>(await re()).picture,timeline:async()=>(await re()).timeline,caption:async()=>(await re()).caption,sidebar:async()=>(await re()).sidebar,tabs:[{id:"backtest",label:"Backtest",load:async()=>(await import("./backtest-tab-F6ZQ53ZA.js")).panel},{id:"payments",label:"Payments",load:async()=>(await import("./payments-tab-TIB5MVUU.js")).panel}]},game:async()=>(await import("./game-TGQNPYF3.js")).panel};var uo={title:"No plan yet",content:n`<p>Open a scenario first, and wait for its plan.</p>`};function ke(o){return async s=>{let{dialog:e}=await o();s.openDialog(s.shown?e(s):uo)}}var jt={actions:[{id:"share",label:"Share",icon:h.link,side:"end",run:ke(()=>import("./share-dialog-IJ5BSSZ2.js"))},{id:"embed",label:"Embed",icon:h.code,side:"end",run:ke(()=>import("./embed-dialog-OFJWZHCH.js"))},{id:"export",label:"Export",icon:h.download,side:"end",run:ke(()=>import("./export-dialog-HNHUPG64.js"))}]};var Mt={tabs:[{id:"statement",label:"Statement",suits:({solution:o})=>j(o.summary),load:async()=>(await import("./tab-HUOZAXO4.js")).panel}]};var Dt={tabs:[{id:"guarantee",label:"Guarantee",load:async()=>(await import("./guarantee-SARNCOGC.js")).panel},{id:"networks",label:"Networks",load:async()=>(await import("./networks-3EXIGSTA.js")).panel}],views:[{id:"lightning",label:"Lightning",load:async()=>(await import("./lightning-YQGSVNHJ.js")).panel}]};var It={actions:[{id:"tour",label:"Take the tour",icon:h.book,side:"start",primary:!0,run:async o=>(await import("./visit-ZSXXONKL.js")).openLesson(o)},{id:"examples",label:"Examples",icon:h.grid,side:"start",run:async o=>(await import("./gallery-SZW4B2XI.js")).openGallery(o)}],tabs:[{id:"channels",label:"Channels",load:async()=>(await import("./channels-H4XDC274.js")).panel}],views:[{id:"experiment",label:"Experiment",load:async()=>(await import("./experiment-6L4NOTGS.js")).panel}],explainer:async()=>(await import("./explainer-VIQFOL2F.js")).panel,answer:async()=>(await import("./answer-NG565J42.js")).panel,guide:async()=>(await import("./guide-WS45HHKG.js")).panel};var O=[Mt,It,Rt,Ct,At,Dt,Lt,jt],g={actions:O.flatMap(({actions:o})=>o??[]),tabs:O.flatMap(({tabs:o})=>o??[]),views:O.flatMap(({views:o})=>o??[]),explainer:O.find(({explainer:o})=>o)?.explainer,answer:O.find(({answer:o})=>o)?.answer,guide:O.find(({guide:o})=>o)?.guide,live:O.find(({live:o})=>o)?.live,game:O.find(({game:o})=>o)?.game,editor:O.find(({editor:o})=>o)?.editor,exercise:O.find(({exercise:o})=>o)?.exercise,receive:O.find(({receive:o})=>o)?.receive};var U=class extends Ne{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[x,b`
      dialog {
        width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 32px); padding: 0;
        border: 1px solid var(--ds-line); border-radius: 14px;
        background: var(--ds-paper); color: inherit; box-shadow: var(--ds-shadow); overscroll-behavior: contain;
      }
      :host([wide]) dialog { width: min(940px, 100vw - 16px); }
      dialog::backdrop { background: #10131a80; }
      .sheet { padding: 18px clamp(14px, 3vw, 24px) 22px; container-type: inline-size; }
      .top { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
    `]}close(){this.dialog?.close()}firstUpdated(){this.isConnected&&this.dialog?.showModal()}render(){return n`<dialog aria-labelledby="heading" @close=${()=>this.dispatchEvent(new Event("close"))}
      @mousedown=${e=>e.target===this.dialog&&this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${T("Close",h.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};y([P()],U.prototype,"heading",2),y([P({type:Boolean,reflect:!0})],U.prototype,"wide",2),y([Y("dialog")],U.prototype,"dialog",2);v("ds-dialog",U);function Se(o,s=""){let e=Object.entries(o).map(([t,i])=>`--ds-${s}${t}:${i};`);return J(e.join(""))}var Nt=b`
  :host {
    ${Se(ve.light)}
    ${Se(ht,"series-")}
    --ds-sans: ${J(ft)};
    --ds-serif: ${J(gt)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Se(ve.dark)}
    color-scheme: dark;
  }
`;var ne=class extends w{constructor(){super(...arguments);this.message=""}static{this.styles=x}storeChanged(e){let{shown:t,selection:i,payment:r,playback:a,status:l}=this.store;if(this.store.showsPlan||(this.message=""),!(!t||!this.store.showsPlan||e==="time"||e==="layout")){if(e==="plan"||e==="status")l==="ready"&&(this.message=ct(t));else if(e==="selection"&&i&&i.kind!=="payment"){let d=i.kind==="party"?oe:te;this.message=d(t,i.index,a.step)}else if(!a.playing){let d=r!==void 0&&r<t.accepted.length;this.message=d?ee(t,r):"Before the first payment."}}}render(){return n`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};y([E()],ne.prototype,"message",2);v("ds-announcer",ne);var zt=b`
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
`;function Pe(o){o.playback.pause(),o.payment!==void 0&&o.flip(o.payment)}function Ee(o){let[s]=o.composedPath();return s instanceof HTMLElement?s.isContentEditable||s.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Ft(o,s){if(s.defaultPrevented||s.altKey||Ee(s)||o.layout.dialog||o.layout.game||o.layout.view!=="playground")return;let e=ho(o,s);e&&(s.preventDefault(),s.stopPropagation(),e())}function ho(o,s){let{playback:e}=o,[t]=s.composedPath(),i=l=>t instanceof Element&&t.matches(l),r=s.key.length===1?s.key.toLowerCase():s.key,a=o.shows("editing");if(s.ctrlKey||s.metaKey)return!a||r!=="z"&&r!=="y"?void 0:r==="y"||s.shiftKey?()=>o.redo():()=>o.undo();if(r==="Escape")return o.selection&&(()=>o.select(void 0));if(r==="f")return a&&o.showsPlan?()=>Pe(o):void 0;if(r==="k"||r===" "&&!i("button, summary, a, [type=checkbox]"))return()=>e.toggle();if(!(i("input")||s.shiftKey)){if(r==="ArrowRight"||r==="PageDown")return()=>e.forward();if(r==="ArrowLeft"||r==="PageUp")return()=>e.back();if(r==="Home"||r==="End")return()=>e.seek(r==="End"?e.length:0)}}var Bt=new Map,_=class extends w{createRenderRoot(){return this}render(){let{load:s}=this,e=Bt.get(s);return e?e(this.store,this.content):(this.asked!==s&&this.fetch(s),this.meanwhile?this.meanwhile:this.failed!==s?p:n`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(s){this.asked=s;try{Bt.set(s,await s())}catch{this.failed=s}this.requestUpdate()}};y([P({attribute:!1})],_.prototype,"load",2),y([P({attribute:!1})],_.prototype,"meanwhile",2),y([P({attribute:!1})],_.prototype,"content",2);v("ds-lazy",_);function S(o,s,e,t){return n`<ds-lazy .store=${o} .load=${s} .meanwhile=${e} .content=${t}></ds-lazy>`}var Te=class extends w{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[x,b`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:e}=this,{shown:t,selection:i}=e;if(!t)return p;if(!i||i.kind==="payment")return this.aboutPayment(t);let{kind:r,index:a}=i,l=r==="party"&&e.shows("editing");return n`<p class="text prose">
        ${r==="party"?we([t,a],()=>oe(t,a)):te(t,a,e.playback.step)}
      </p>
      <div class="row">
        ${we([t,a,l],()=>l?Tt(e,t,a):p)}
        ${T("Clear the selection",h.close,()=>e.select(void 0))}
      </div>`}aboutPayment(e){let{store:t}=this,{payment:i}=t,r=n`<p class="prose">${i===void 0?dt:ee(e,i)}</p>`,a=l=>n`<div class="row">
      <button @pointerdown=${()=>t.playback.pause()} @click=${()=>Pe(t)}>
        ${h.flip} ${e.accepted[l]?"Reject":"Accept"} it instead
      </button>
    </div>`;return n`<div class="text">${g.explainer?S(t,g.explainer,r):r}</div>
      ${i!==void 0&&t.shows("editing")?a(i):p}`}};v("ds-caption",Te);var ae=class extends w{constructor(){super(...arguments);this.introduces=!1;this.watches=["plan","status","layout"]}static{this.styles=[x,b`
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
    `]}render(){let{store:e}=this,{shown:t}=e;if(!t)return n`<div class="top"></div>`;let{story:i,generator:r}=t.prepared.settings,a=this.introduces&&r!==void 0&&!i,{title:l,gloss:d,facts:c}=mt(t);return n`<div class="top ${a?"introduced":""}">
        <div class="title">
          <h2>${l||"Untitled"}</h2>
          <span class="muted">${d}<span class="facts">${d&&" \xB7 "}${c}</span></span>
          ${this.notes(t)}
        </div>
        <div class="history" ?hidden=${!e.shows("editing")}>
          ${e.shows("new")&&e.shows("header")?T("Open the editor",h.edit,()=>e.arrange({drawing:!0,live:void 0})):p}
          ${T("Undo",h.undo,()=>e.undo(),e.canUndo)}
          ${T("Redo",h.redo,()=>e.redo(),e.canRedo)}
        </div>
      </div>
      ${a?this.introduction():p}
      ${i?n`<p class="story own" tabindex="0" dir="auto">${i}</p>`:p}
      ${i&&g.answer&&e.showsPlan?S(e,g.answer):p}`}introduction(){let{store:e}=this,i=n`A plan that knows the payments to come weighs the two,
      after <button class="link" @click=${()=>import("./help-CTRFFYA7.js").then(({openHelp:r})=>r(e),r=>e.fail(r))}>Chatterjee et al., DISC 2025</button>.`;return n`<p class="story">On Bitcoin’s Lightning Network, people lock funds in channels so that they can pay at once.
      Locking costs money, and so does rejecting a payment. ${e.showsPlan?i:"Here a policy weighs the two without knowing the payments to come."}</p>`}notes({notes:e}){if(e.length===0)return p;let t=n`<ul>${e.map(r=>n`<li>${r}</li>`)}</ul>`;return n`<button class="link" @click=${()=>this.store.openDialog({title:"Notes on this data",content:t})}>${I(e.length,"note")}</button>`}};y([P({type:Boolean})],ae.prototype,"introduces",2);v("ds-heading",ae);var Ut=b`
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
`;function _t(o,s){let e=n`<i class="channel"><i class="bar"></i></i>A channel’s funds, split between its ends`;return n`<ul class="legend small muted" aria-label="Legend">
    <li>${o?n`<i class="disc"></i>A cluster and its size. Press to open it`:e}</li>
    ${s?n`<li class="spare"><i class="unopened"></i>Not opened</li>`:p}
    <li class="fate"><i class="coin"></i>Accepted</li>
    <li class="fate"><i class="cross">${h.close}</i>Rejected</li>
  </ul>`}var fo={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},q=class extends w{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[x,Ut,b`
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
    `]}render(){let{store:e}=this,{shown:t,status:i,progress:r}=e,a=r?fo[r.stage]:"Solving",l=Qe(e.showsPlan?a:"Planning with foresight",r?.fraction,()=>e.cancel()),d=t?.solution.parent.length===0,c=!d&&e.layout.live&&g.live,u=e.shows("legend")&&t!==void 0&&!d;return n`${e.shows("title")?n`<ds-heading .store=${e} .introduces=${this.introduces}></ds-heading>`:p}
      <div class="frame" @fold=${({detail:m})=>this.folded=m}>
        ${c?S(e,c.picture):n`<ds-network class=${u?"explained":""} .store=${e}></ds-network>`}
        ${d?this.invitation():p}
        ${i==="solving"?n`<div class="busy">${l}</div>`:p}
      </div>
      ${u?_t(this.folded,!e.showsPlan||pt(t)):p}`}invitation(){let{store:e}=this,t=()=>import("./payment-forms-YBJ2Q4T7.js").then(({openPaymentForm:i})=>i(e),i=>e.fail(i));return n`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!e.shows("editing")}>
        <button @click=${t}>${h.plus} Enter the first</button>
        <button @click=${()=>e.load(B,{playing:!0})}>${h.shuffle} Generate some</button>
      </div>
    </div>`}};y([P({type:Boolean})],q.prototype,"introduces",2),y([E()],q.prototype,"folded",2);v("ds-figure",q);var Kt=n`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,go=Be("M2.5 4h11M2.5 8h11M2.5 12h11"),yo=2,H=class extends w{constructor(){super(...arguments);this.fill=!1;this.open=!1;this.watches=["layout"]}static{this.styles=[x,b`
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
    `]}render(){let{store:e}=this,t=[{id:"playground",label:"Playground"},...g.views.filter(({id:f})=>e.shows(f))],i=g.actions.filter(({id:f})=>e.shows(f)),r=f=>n`<button class=${f.primary?"primary":"quiet"} title=${f.label}
      @click=${()=>this.run(f)}>${f.icon}<span class=${f.icon?"label":""}>${f.label}</span></button>`,a=f=>i.filter(R=>R.side===f&&!R.primary).map(r),l=(f,R,C)=>n`<button class="icon" aria-label=${f} title=${f} @click=${()=>this.run({run:C})}>${R}<span class="label">${f}</span></button>`,d=e.scheme==="dark"?"light":"dark",c=t.map(({id:f,label:R})=>n`<button class="quiet" aria-current=${f===e.layout.view}
        @click=${()=>this.run({run:()=>e.arrange({view:f})})}>${R}</button>`),u=i.length+t.length-1>yo,m=u?`folds ${this.open?"open":""}`:"",$=n`<button class="icon menu" aria-label="Menu" aria-expanded=${this.open} @click=${()=>this.open=!this.open}>${go}</button>`;return n`${this.fill?n`<h1 class="brand">${Kt}</h1>`:n`<span class="brand">${Kt}</span>`}
      ${t.length>1?n`<nav class=${m} aria-label="Views">${c}</nav>`:p}
      <div class="ways">${i.filter(({primary:f})=>f).map(r)}${u?$:p}</div>
      <div class="actions start ${m}">${a("start")}</div>
      <div class="actions end ${m}">
        ${a("end")}
        ${this.fill?l(`Use the ${d} theme`,h.theme,()=>e.arrange({theme:d})):p}
        ${l("How it works",h.help,async()=>(await import("./help-CTRFFYA7.js")).openHelp(e))}
      </div>`}async run(e){this.open&&this.renderRoot.querySelector(".menu")?.focus(),this.open=!1;try{await e.run(this.store)}catch(t){this.store.fail(t)}}};y([P({type:Boolean})],H.prototype,"fill",2),y([E()],H.prototype,"open",2);v("ds-header",H);var V=40,bo=1.5,vo=4,wo=[[!0,"Their own fees"],[!1,"One fee rate"]];function Re(o){import("./price-form-BXDTMUYW.js").then(({openPriceForm:s})=>s(o)).catch(s=>o.fail(s))}var pe=class extends w{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.dragged=!1;this.sliders=new Map}static{this.styles=[x,F,b`
      .heading { position: sticky; top: 0; z-index: 1; flex-wrap: nowrap; background: var(--ds-paper); }
      h3 { flex: none; }
      .heading .row { justify-content: end; row-gap: 0; }
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return p;let r=He(t.solution.summary,i),a=Ke(t.funding.cost.total,t.prepared,t.solution.summary),l=N("Fees",wo,r.ownFees,c=>e.update(We(r,c))),d=c=>e.update(Je(r,c.target.checked));return n`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>${this.dragged&&e.shows("summary")?`Total cost ${a}`:"Costs"}</h3>${this.note(r)}</div>
      <div class="prices">${vt(Ve(r),({name:c})=>c,c=>this.price(r,c))}</div>
      ${i.traffic.fee?l:p}
      <label class="check" ?hidden=${!e.showsPlan}><input type="checkbox" .checked=${D(r.connected)} @change=${d} />Connect everyone, even at a loss</label>
    </div>`}note({prepared:e,invented:t,ownFees:i}){let{store:r}=this,a=(m,$)=>n`<button class="link small" @click=${$}>${m}</button>`,l=()=>{r.update({costs:void 0})},d=a("Enter real prices",()=>Re(r));if(!Z(e))return t?n`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:a("Choose for me",l);let c=Object.keys(e.settings.costs??{}).length>0,u=a(t||i||e.traffic.fee?"Reset":"Invent prices",l);return n`<span class="row">${c?u:p}${t?d:p}</span>`}price(e,{name:t,label:i,symbol:r,unit:a,scale:l}){let d=ye((e.costs[t]??0)*l),c=this.sliders.get(t);(c?.price!==d||c.scale!==l)&&(c={anchor:d||Ye(e,t)*l,notch:d>0?0:-V,price:d,scale:l},this.sliders.set(t,c));let u=c,m=A=>Ge(e,t,ye(A/l)),$=A=>{u.notch=A.target.valueAsNumber,this.dragged=!0;let k=t==="interest"&&u.notch<0?vo:bo,L=u.anchor*10**(k*u.notch/V);u.price=u.notch===-V?0:u.notch===0?L:Number(L.toPrecision(2)),this.store.draft(m(u.price))},f=()=>this.store.release(),R=A=>{let k=A.target,L=k.value.trim()===""?Number.NaN:Number(k.value);k.setCustomValidity(L>=0&&L<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),k.reportValidity()&&this.store.update(m(L))},C=a?`${i}, ${a}`:i;return n`<div class="price">
      <label for=${t}>${i}${a?n`<span class="muted">, ${a}</span>`:n` <i>${r}</i>`}</label>
      <input type="text" class="number" inputmode="decimal" aria-label="${C}, as a number" ${Xe(fe(d).replaceAll(",",""))} @change=${R} />
      <input type="range" id=${t} aria-label=${C} aria-valuetext=${fe(d)} min=${-V} max=${V}
        .value=${D(String(u.notch))} @input=${$}
        @change=${f} @pointerup=${f} @touchend=${f} @blur=${f} />
    </div>`}};y([E()],pe.prototype,"dragged",2);v("ds-costs",pe);var xo=[[!1,"With foresight"],[!0,"Live"]];function qt(o){let s=o.layout.live!==void 0;return N("Knowledge of the future",xo,s,e=>{e!==s&&o.arrange(e?{live:{},tab:"backtest"}:{live:void 0,tab:se(o.shown?.prepared)})})}var $o={best:"searches for the cheapest",exact:"proves it, for few payments",paper:"the published algorithm","accept-all":"locks enough","reject-all":"locks nothing"},ko=[0,.25,1,4,16],G=class extends w{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.brief=!1;this.asked=!1}static{this.styles=[x,F,b`
      h3 span { font-weight: 400; }
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { position: relative; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 8px; padding: 2px 8px 0; font-weight: 400; text-align: left; white-space: normal; }
      .rows .small { font-weight: 400; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; grid-area: 2 / 1 / auto / -1; display: flex; align-items: start; height: 11px; }
      .track i { height: 6px; transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      .bound { position: absolute; top: -2px; bottom: 3px; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return p;let{rivals:r,summary:a}=t.solution;r.length>0&&(this.known={prepared:t.prepared,rivals:r});let l=e.status==="solving"&&this.known&&e.hasPaymentsOf(this.known.prepared)?this.known.rivals:[],d=new Map((r.length>0?r:l).map(({method:k,cost:L})=>[k,L]));d.set(a.method,a.cost);let c=Math.max(...[...d.values()].map(({total:k})=>k))||1,u=i.settings.method??"best",m=e.shows("comparison"),$=k=>{this.asked=!0,e.update({method:k})},f=k=>n`<button class="quiet" aria-pressed=${k===u}
      ?disabled=${!e.shows("method")} @click=${()=>$(k)}>
      <span>${ge[k]} <span class="small muted">${$o[k]}</span></span>
      ${m?this.bar(t,k,d.get(k),c,r.length===0&&k!==a.method):p}
    </button>`,R=Object.keys(ge).filter(k=>e.shows("method")||d.has(k)),A=n`<button class="link small" @click=${async()=>{this.asked=!0,await this.updateComplete,this.renderRoot.querySelector("[aria-pressed=true]")?.focus()}}>Show figures</button>`;return n`<div class="section">
      <div class="heading"><h3>Method${m&&j(a)?n` <span class="small muted">and total cost</span>`:p}</h3>${this.detailed?e.shows("method")?this.effort(i.settings.effort??1):p:A}</div>
      <div class="rows" role="group" aria-label="Method">${R.map(f)}</div>
      ${m&&a.paper?n`<p class="small muted">The total locks only what the payments use. With all the reserves that the paper’s proof sets aside, it would be ${M(a.cost.total-a.cost.capacity+a.paper.provisioned+a.paper.top_up,t.prepared)}.</p>`:p}
    </div>`}get detailed(){let{method:e,effort:t}=this.store.wanted?.settings??{};return!this.brief||this.asked||(e??"best")!=="best"||(t??1)!==1}bar(e,t,i,r,a){let l=$=>`${100*$/r}%`,d=n`<span class="bound" title="No plan on these channels costs less" ${xe({left:l(e.solution.summary.bounds.this_topology)})}></span>`,c=i?["channels","capacity","rejection"].map($=>n`<i class=${$} ${xe({width:l(i[$])})}></i>`):p,u=i&&M(i.total,e.prepared,$=>($<1e6?X:Q)($)),m=this.store.status==="solving"&&(t!=="exact"||this.store.wanted?.settings.method===t);return n`<span class="track ${a?"stale":""}">${c}${i&&this.detailed?d:p}</span>
      <span class="number ${i&&!a?"":"muted"} ${this.detailed?"":"unseen"}">${u??n`<span class="small">${m?"\u2026":"not run"}</span>`}</span>`}effort(e){let t=[...new Set([...ko,e])].sort((r,a)=>r-a);return n`<label class="small muted">Effort
      <select aria-label="Effort" @change=${r=>{let a=t[r.target.selectedIndex];this.store.update({effort:a===1?void 0:a})}}>
        ${t.map(r=>n`<option .selected=${D(r===e)}>${r}×</option>`)}
      </select>
    </label>`}};y([P({type:Boolean})],G.prototype,"brief",2),y([E()],G.prototype,"asked",2);v("ds-methods",G);var So=async()=>(await import("./lead-5VXHMKXP.js")).panel;function Ht(o,s){let{prepared:e,funding:t,solution:i}=s,{summary:r}=i,a=j(r),l=xt(r),d=m=>n`<dd class="number">${M(m,e)}</dd>`,c=n`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>o.update({})}>Finish it</button></p>`,u=n`<dt><i class="rejection"></i>Fees forgone</dt>${d(t.cost.rejection)}
    <dt title=${$e(t.cost.total,r)}><i></i>Total cost, with fees forgone</dt>${d(t.cost.total)}`;return n`<div class="section" role="group" aria-label="Cost">
    ${a?S(o,So):Po(o,s)}
    ${To(o,s)}
    ${!s.finished&&o.status!=="solving"?c:p}
    ${a?p:Eo(s)}
    <details class="bounds">
      <summary class="small muted">${a?"Total cost, and the least possible":"How low could it go?"} ${h.right}</summary>
      <dl class="small muted">
        ${a?u:p}
        <dt><i class="dashed"></i>No plan on ${l.this_topology} beats</dt>${d(r.bounds.this_topology)}
        <dt><i></i>Nor on ${l.any_topology}</dt>${d(r.bounds.any_topology)}
      </dl>
    </details>
  </div>`}function Po(o,{prepared:s,funding:{cost:e},solution:{summary:t}}){let i=t.costs_chosen,r=n`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${o.shows("costs")?n`<button class="link" @click=${()=>Re(o)}>Enter real prices</button>`:p}</p>`;return n`<div class="heading first"><h3>Total cost</h3>${i?n`<span class="small muted">at invented prices</span>`:p}</div>
    <p class="total">${M(e.total,s)}<small>${i?"":Ue(s).name}</small></p>
    <p class="verdict">${$e(e.total,t)}</p>
    ${i&&Z(s)?r:p}`}function Eo(o){let{prepared:s,funding:e,solution:t}=o,i=e.own.reduce((d,c,u)=>d+c+e.other[u],0),r=t.parent.filter((d,c)=>d!==c&&at(o,c)).length,a=lt(o).rejected.at(-1)??0,l=[["channels",`Opening ${I(r,"channel")}`],["capacity",`Locking ${_e(i,s)}${s.settings.unit?"":" in them"}`],["rejection",`Rejecting ${I(a,"payment")}`]];return n`<dl>
    ${l.map(([d,c])=>n`<dt><i class=${d}></i>${c}</dt><dd class="number">${M(e.cost[d],s)}</dd>`)}
  </dl>`}function To(o,s){let e=$t(s);return e===0?p:n`<p class="duel notice">
    <span>
      ${kt(s,"total")<0?"You beat it! ":""}With ${I(e,"decision")} flipped you pay
      ${St(s)}.
    </span>
    ${o.shows("editing")?n`<button class="link" @click=${()=>o.setFlips([])}>Reset</button>`:p}
  </p>`}var Ro=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]],Co={star:"Everyone has one channel, to the same centre.","double-star":"Those who pay each other most form a small star, and one more star joins those.",hierarchy:"Stars of stars, as deep as you choose.",auto:"The cheapest tree that a search finds."};function Vt(o,s,e){let{topology:t="double-star",clusters:i,depth:r=2,centre:a}=e.settings,l=t==="double-star"||t==="hierarchy",d=Math.max(1,s.prepared.traffic.names.length),c=n`<div class="inline">
    ${be("Clusters",i,{min:1,max:d,placeholder:"auto"},m=>o.update({clusters:m}))}
    ${t==="hierarchy"?be("Depth",r,{min:1,max:6},m=>o.update({depth:m})):p}
  </div>`,u=m=>n`<p class="small muted">
    The centre is set to ${qe(e,e.traffic.names.indexOf(m))}.
    <button class="link" @click=${()=>o.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return n`<div class="section">
    <div class="heading"><h3>Topology</h3>${l?c:p}</div>
    ${N("Topology",Ro,t,m=>o.update({topology:m}))}
    ${typeof t=="object"?p:n`<p class="small muted">${Co[t]}</p>`}
    ${typeof t=="object"?n`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:a===void 0?p:u(a)}
  </div>`}var le=["summary","comparison","method","hindsight","topology","costs","generator"],Oo=async()=>(await import("./generator-RCFEZCJA.js")).panel,W=class extends w{constructor(){super(...arguments);this.brief=!1;this.generating=!1;this.watches=["plan","status","layout"]}static{this.styles=[x,F,bt,b`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 12px; }
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return p;let r=($,f)=>e.shows($)?f():p,a=e.layout.live&&g.live,l=n`<div class="group">
      ${!a&&(e.shows("method")||e.shows("comparison"))?n`<ds-methods .store=${e} .brief=${this.brief}></ds-methods>`:p}
      ${r("topology",()=>Vt(e,t,i))}
    </div>`,d=j(t.solution.summary),u=!a||!t.solution.summary.costs_chosen?r("costs",()=>n`<ds-costs .store=${e}></ds-costs>`):p,m=r("generator",()=>n`<details @toggle=${()=>this.generating=!0}>
      <summary>Generate traffic ${h.right}</summary>${this.generating?S(e,Oo):p}</details>`);return n`<div class="group results">
        ${r("hindsight",()=>qt(e))}
        ${a?S(e,a.sidebar):r("summary",()=>Ht(e,t))}
      </div>
      ${d?p:l}
      <div class="group">
        ${u}
        ${d?p:m}
      </div>
      ${d?n`${l}<div class="group">${m}</div>`:p}`}};y([P({type:Boolean})],W.prototype,"brief",2),y([E()],W.prototype,"generating",2);v("ds-sidebar",W);var Gt={id:"payments",label:"Payments",load:async()=>(await import("./payments-Y3SKBBM2.js")).panel},Ao={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-KFYO5OKJ.js")).panel},Ce=["statement","backtest","payments","channels","clusters"],de=class extends w{constructor(){super(...arguments);this.watches=["plan","layout","playback"];this.needed=!1;this.sight=new IntersectionObserver(e=>{this.needed||=e.some(t=>t.isIntersecting)})}static{this.styles=[x,b`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.sight.disconnect()}willUpdate(){let{shown:e,playback:t,layout:i}=this.store;this.needed||=e!==void 0&&(!t.playing||i.tab!==Gt.id)}updated(){let e=this.renderRoot.querySelector("#panel");this.sight.disconnect(),e&&!this.needed&&this.isConnected&&this.sight.observe(e)}get sections(){let{store:e}=this,t=({id:i})=>Ce.includes(i)?Ce.indexOf(i):Ce.length;return(e.layout.live?g.live?.tabs??[]:[Gt,Ao,...g.tabs]).filter(({id:i,suits:r})=>e.shows(i)&&e.shown&&(r?.(e.shown)??!0)).sort((i,r)=>t(i)-t(r))}render(){let{store:e,sections:t}=this,i=t.find(({id:r})=>r===e.layout.tab)??t[0];return!e.shown||!i?p:n`<div role="tablist" aria-label="Details" @keydown=${r=>this.key(r,t.indexOf(i))}>
        ${t.map(({id:r,label:a})=>n`<button role="tab" id=${r} aria-selected=${r===i.id} aria-controls="panel"
            tabindex=${r===i.id?0:-1} @click=${()=>e.arrange({tab:r})}>${a}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${i.id}>${this.needed?S(e,i.load):p}</div>`}key(e,t){let{sections:i}=this,r={ArrowRight:(t+1)%i.length,ArrowLeft:t-1,Home:0,End:-1}[e.key],a=r===void 0?void 0:i.at(r);a&&(e.preventDefault(),this.store.arrange({tab:a.id}),this.shadowRoot?.getElementById(a.id)?.focus())}};y([E()],de.prototype,"needed",2);v("ds-tabs",de);var Lo=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],Oe=class extends w{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[x,b`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      [part="timeline"] { display: block; flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        [part="timeline"] { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:e}=this,{playback:t}=e,i=e.layout.live?n`<ds-lazy part="timeline" .store=${e} .load=${g.live?.timeline}></ds-lazy>`:n`<ds-timeline part="timeline" .store=${e}></ds-timeline>`,r=e.shows("timeline")?i:p;if(!e.shows("transport"))return n`${r}`;let a=t.length>0,l=t.playing&&a?"Pause":"Play",d=Lo.filter(m=>m<=Math.max(4,t.length/3)),c=[...new Set([...d,t.speed])].sort((m,$)=>m-$),u=m=>t.setSpeed(c[m.target.selectedIndex]);return n`<div class="buttons" role="group" aria-label="Playback">
        ${T("To the start",h.first,()=>t.seek(0),a)}
        ${T("Step back",h.left,()=>t.back(),a)}
        <button class="play primary" aria-label=${l} title=${l} ?disabled=${!a} @click=${()=>t.toggle()}>
          ${l==="Pause"?h.pause:h.play}
        </button>
        ${T("Step forward",h.right,()=>t.forward(),a)}
        ${T("To the end",h.last,()=>t.seek(t.length),a)}
      </div>
      ${r}
      <select aria-label="Speed" title="Speed" @change=${u}>
        ${c.map(m=>n`<option .selected=${D(m===t.speed)}>${(m<1e4?X:Q)(m)}×</option>`)}
      </select>`}};v("ds-playback-bar",Oe);var K=class extends w{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(e=>{this.onScreen=e.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[Nt,x,zt]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:e}=this.connection,t=(i,r)=>{this.addEventListener(i,r,{signal:e});let a=l=>l.target===document.body&&r(l);this.fill&&document.addEventListener(i,a,{signal:e})};t("keydown",i=>Ft(this.store,i)),t("paste",i=>this.paste(i)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:e}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:e})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(e){e.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let e=this.renderRoot.querySelector(".player");this.sightings.disconnect(),e&&this.isConnected&&this.sightings.observe(e),this.syncClock();let{view:t}=this.store.layout;t!==(this.view??t)&&this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.view=t}render(){let{store:e}=this,{dialog:t,view:i,guide:r}=e.layout,a=g.views.find(({id:u})=>u===i),l=n`<button @click=${()=>e.load(B,{playing:!0})}>Open the default example</button>`,d=n`<div class="alert notice error">
      <p role="alert">${e.error}</p>
      ${e.shown?T("Dismiss",h.close,()=>e.cancel()):l}
    </div>`,c=()=>e.layout.dialog===t&&e.closeDialog();return n`<div class="shell ${r===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${e.shows("header")?n`<ds-header .store=${e} .fill=${this.fill}></ds-header>`:p}
      ${e.error===void 0?p:d}
      ${a?n`<div class="view">${S(e,a.load)}</div>`:this.playground()}
      ${this.dropping?n`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:p}
      ${t?Fe(t,n`<ds-dialog heading=${t.title} ?wide=${t.wide} @close=${c}>${t.content}</ds-dialog>`):p}
    </div>`}playground(){let{store:e}=this,[t,i]=[e.layout.game&&g.game,e.layout.live&&g.live],r=e.layout.drawing?g.editor:e.exercise&&g.exercise;if(r)return n`<div class="playground"><div class="player">${S(e,r,void 0,t&&S(e,t))}</div></div>`;let a=(...l)=>!t&&l.some(d=>e.shows(d));return n`<div class="playground" ?hidden=${!e.shown&&e.status==="error"}>
      ${e.layout.guide!==void 0&&g.guide?n`<div class="guide">${S(e,g.guide)}</div>`:p}
      <div class="player">
        ${t?S(e,t):p}
        ${a("network")?n`<ds-figure .store=${e} .introduces=${this.fill&&e.layout.guide===void 0&&a("title")}></ds-figure>`:p}
        ${a("transport","timeline")?n`<ds-playback-bar .store=${e}></ds-playback-bar>`:p}
        ${a("explanation")?i?S(e,i.caption):n`<ds-caption .store=${e}></ds-caption>`:p}
      </div>
      ${a("sidebar")&&a(...le)?n`<ds-sidebar .store=${e} .brief=${this.fill}></ds-sidebar>`:p}
      ${a("tabs")?n`<ds-tabs .store=${e}></ds-tabs>`:p}
    </div>
    <ds-announcer .store=${e}></ds-announcer>`}syncClock(){let e=this.isConnected&&this.renderRoot.querySelector(".player")!==null;this.store.playback.setVisible(e&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(e){this.dropping=!e.defaultPrevented&&this.receives&&e.dataTransfer?.types.includes("Files")===!0,this.dropping&&e.preventDefault()}drop(e){this.dropping=!1;let t=[...e.dataTransfer?.files??[]];t.length>0&&this.receive(e,{files:t})}paste(e){if(Ee(e)||this.store.layout.dialog)return;let[t,i]=[[...e.clipboardData?.files??[]],e.clipboardData?.getData("text")??""];(i.trim()||t.length>0)&&this.receive(e,i.trim()?{text:i}:{files:t})}get receives(){return g.receive!==void 0&&this.store.shows("upload")}receive(e,t){e.defaultPrevented||!this.receives||(e.preventDefault(),g.receive?.(this.store,t).catch(i=>this.store.fail(i)))}};y([P({type:Boolean,reflect:!0})],K.prototype,"fill",2),y([E()],K.prototype,"dropping",2),y([Y("ds-dialog")],K.prototype,"modal",2);v("ds-app",K);var Wt=o=>o.map(({id:s})=>s),Xt={header:Wt([...g.actions,...g.views]),network:["legend","zoom"],sidebar:le,tabs:["payments","clusters","backtest",...Wt(g.tabs)]},Jt=[...new Set([...Pt,...Object.values(Xt).flat()])],Yt=o=>o?.toLowerCase().match(/[^\s,]+/g)??[];function Qt(o,s){let e=Yt(o),t=new Set(e.length>0?e:Jt);for(let[i,r]of Object.entries(Xt))if(r.some(a=>t.has(a)))t.add(i);else if(t.has(i))for(let a of r)t.add(a);return new Set([...Jt.filter(i=>!t.has(i)),...Yt(s)])}var Ae=["link","src","data","settings","mode"],eo=["autoplay","step","loop","speed"],Le=["show","hide","theme","picture-height","site"];function ce(o,s,e){throw new Error(`The attribute ${o} must be ${e}, not "${s}".`)}function Zt(o,s,e){let t=o.getAttribute(s)?.trim();if(t)return Number(t)>=e&&Number(t)<1/0?Number(t):ce(s,t,`a number from ${e}`)}function jo(o){let s=o.getAttribute("loop")?.trim();if(s===void 0)return;if(s===""||s==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,e,t]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(s)?.map(Number)??[];return e<=t&&t>0?[Math.max(e-1,0),t]:ce("loop",s,"a range such as 5-12")}function je(o){let[s,e]=[jo(o),Zt(o,"step",0)];return{playing:o.hasAttribute("autoplay")&&o.getAttribute("autoplay")!=="false",loop:s,step:e&&Math.round(e),speed:Zt(o,"speed",.01)}}function to(o){let s=o.getAttribute("theme")?.toLowerCase();return{hidden:Qt(o.getAttribute("show"),o.getAttribute("hide")),theme:s==="light"||s==="dark"?s:"auto"}}function oo(o,s){let e=o.getAttribute("mode")?.trim().toLowerCase();return e?e==="plan"?{...s,live:void 0,game:void 0}:e==="live"?{tab:"backtest",...s,live:s?.live??{},game:void 0}:e==="game"?{...s,game:s?.game??{funds:[],moves:[]}}:ce("mode",e,"plan, live or game"):s}function so(o){let s=o.getAttribute("settings");if(s){try{let e=JSON.parse(s);if(e?.constructor===Object)return e}catch{}return ce("settings",s,'a JSON object such as {"method": "paper"}')}}function Mo({shown:o,playback:{step:s}}){if(!o||s===0)return{step:s,payment:void 0};let e=s-1,t=o.accepted[e]===1;return{step:s,payment:{...Ze(o.prepared.traffic,e),accepted:t}}}function io(o,s){let e={step:0,playing:!1},t=(i,r)=>o.dispatchEvent(new CustomEvent(i,{detail:r}));return()=>{let i={...e},{shown:r,error:a,playback:l}=s,{step:d,playing:c}=l,u=o.getAttribute("state");Object.assign(e,{state:u,error:a,step:d,playing:c},u==="ready"&&{shown:r}),u==="ready"&&r!==i.shown&&t("ready"),u==="error"&&(i.state!==u||i.error!==a)&&t("error",{message:a??""}),d!==i.step&&t("step",Mo(s)),c!==i.playing&&t(c?"play":"pause")}}var Do=["payment","channel","party"];function Fn({prepared:o,speed:s,options:e}){return ie({...e,shown:{prepared:o},playback:{...e,speed:s,playing:e.playing&&!ut()}})}var me=o=>Number.isSafeInteger(o)&&o>=0,ro=o=>o?.constructor===Object,Io=o=>ro(o)&&[o.funds,o.moves].every(Array.isArray);function No({prepared:o,view:s}){let{step:e,play:t,speed:i,loop:r,tab:a,guide:l,live:d,game:c,sweep:u}=s,{names:m,amount:$}=o.traffic,f=Do.find(C=>me(s[C])&&s[C]<(C==="payment"?$:m).length),R=t===1||e===void 0&&f!=="payment";return{prepared:o,speed:typeof i=="number"&&i>0&&i<1/0?i:1,options:{step:f==="payment"?s.payment+1:me(e)?e:0,playing:R,loop:Array.isArray(r)&&me(r[0])&&me(r[1])?[r[0],r[1]]:void 0,selection:f&&{kind:f,index:s[f]},layout:{tab:typeof a=="string"?a:se(o),view:g.views.find(({id:C})=>C===s.view)?.id??wt,guide:typeof l=="string"?l:void 0,live:ro(d)?d:void 0,game:Io(c)?c:void 0,sweep:typeof u=="string"?u:void 0}}}}async function Me(o,s){return No(await z("openLink",[o],{signal:s}))}function no(o,{prepared:s,options:e,speed:t}){t!==void 0&&o.playback.setSpeed(t);let{selection:i,playing:r,step:a}=e,l=i?.kind==="payment"&&(r||i.index+1!==a);return o.load(s,l?{...e,selection:void 0}:e)}var ao=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,po=o=>JSON.parse(JSON.stringify(o));async function lo(o,s){let e=yt(o)?await z("workbookText",[o,await ot()],{signal:s}):o,{prepared:t,notes:i}=await z("read",[e,{}],{signal:s});return{prepared:t,options:{notes:i}}}async function ue(o,s){return typeof o!="string"?{prepared:await z("prepare",[po(o)],{signal:s}),options:{}}:ao.test(o)?Me(o,s):lo(new TextEncoder().encode(o.trim()),s)}async function co(o,s){document.readyState==="loading"&&await new Promise(r=>document.addEventListener("DOMContentLoaded",r));let[e,t,i]=["link","src","data"].map(r=>o.getAttribute(r));return e?Me(e,s):t&&!ao.test(t)?lo(new Uint8Array(await tt(new URL(t,o.baseURI))),s):ue(t||i||o.querySelector("script")?.textContent||B,s)}function mo(o){return!o.getAttribute("link")&&o.matches("[src], [data], :has(script)")}function De(o,s){if(!s)return o;let e=["parties","generator","transactions"].find(l=>l in s);if(e)throw new Error(`"${e}" is not a setting that can be changed; open another scenario instead.`);let{capital:t,interest:i}=s.costs??{},r=(t??i)!==void 0&&{capital:t,interest:i},a={...o.settings.costs,...s.costs,...r};return{...o,settings:po({...o.settings,...s,costs:a})}}var zo=b`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Fo({settings:o,traffic:s}){return o.generator?structuredClone(o):{...structuredClone(o),parties:[...s.names],transactions:et(s)}}var he=class extends HTMLElement{constructor(){super();this.store=new Et;this.frame=document.createElement("div");this.announce=io(this,this.store);this.sight=new IntersectionObserver(e=>{e.some(t=>t.isIntersecting)&&this.start()});this.markup=e=>co(this,e);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let e=this.attachShadow({mode:"open"});e.adoptedStyleSheets=[zo.styleSheet],e.append(this.frame),this.store.subscribe(t=>t!=="time"&&this.report())}static{this.observedAttributes=[...Ae,...eo,...Le]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let e=this.freshCopies();return e.scenario??=e.of&&Fo(e.of.prepared),e.scenario}set scenario(e){this.open(e?t=>ue(e,t):this.markup)}get plan(){let e=this.freshCopies();return e.plan??=e.of&&ze(e.of.prepared,e.of.solution),e.plan}get step(){return this.store.playback.step}set step(e){this.seek(e)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(e){this.onceOpen(()=>this.store.playback.seek(Math.round(e)))}flip(e){this.onceOpen(()=>this.store.flip(e))}async load(e){return this.outcome(await this.open(t=>ue(e,t)))}async update(e){await new Promise(i=>this.onceOpen(i));let{wanted:t}=this.store;return this.outcome(t!==void 0&&await this.store.edit(De(t,e)))}async shareLink(){return await new Promise(e=>this.onceOpen(e)),nt(this.store,ie(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let e of["scenario","step"]){if(!Object.hasOwn(this,e))continue;let t=this[e];delete this[e],Object.assign(this,{[e]:t})}mo(this)&&st(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(e,t,i){t!==i&&(Le.includes(e)?this.applyLook():Ae.includes(e)?(e!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(e)))}start(){this.started||this.open(this.opener)}open(e){this.sight.disconnect(),this.opening?.control.abort();let t=new AbortController,{signal:i}=t,r=async()=>{try{let{prepared:l,options:d,speed:c}=await e(i);i.throwIfAborted();let[u,m]=[De(l,so(this)),je(this)],$=m.loop??d.loop,f=m.step??m.loop?.[0]??d.step,R={playing:m.playing,loop:$,step:f,layout:oo(this,d.layout)},C=no(this.store,{prepared:u,speed:m.speed??c,options:{...d,...R}});return a.reading=!1,await C}catch(l){return a.reading=!1,i.aborted||this.store.fail(l),!1}finally{this.opening===a&&(this.opening=void 0)}},a={control:t,reading:!0,done:Promise.resolve().then(r)};return[this.opener,this.opening,this.started]=[e,a,!0],this.report(),a.done}onceOpen(e){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(e):e()):e()}outcome(e){if(!e&&this.state==="error")throw new Error(this.error);return e?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(e){let{playback:t}=this.store;try{let{playing:i,step:r,loop:a,speed:l}=je(this);e==="autoplay"&&t[i?"play":"pause"](),e==="step"&&t.seek(r??0),e==="speed"&&t.setSpeed(l??1),e==="loop"&&t.setLoop(a),e==="loop"&&t.playing&&t.play()}catch(i){this.store.fail(i)}}applyLook(){if(!this.isConnected)return;it(this.store,this.getAttribute("site"));let e=to(this),t=rt(this.store)?e.hidden:new Set([...e.hidden,"share","embed"]);this.store.arrange({...e,hidden:t});let i=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",i>0?`${i}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),Ie(n`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};v("doublestar-playground",he);export{eo as a,Le as b,Fn as c,No as d,Me as e,no as f};
