import{a as Ot}from"./chunk-RPT7IXIE.js";import{a as Fe}from"./chunk-7QKBWQ23.js";import{a as Pt,b as ie,c as re}from"./chunk-4JWQJYDL.js";import{a as Tt,b as Ct,c as Rt}from"./chunk-GW32S5YT.js";import{b as ke,c as Et}from"./chunk-Q4P2UGYI.js";import{a as We,b as Ye,c as Je,d as Xe,e as Qe,f as Ze,g as et}from"./chunk-EBGBCMP2.js";import{a as st,b as it}from"./chunk-AMKOF2KD.js";import{a as wt,b as F,c as xt}from"./chunk-CY22VVLZ.js";import{a as ht,c as te,d as oe,e as se,f as ut,g as ft}from"./chunk-4UPL5HKY.js";import{a as at,b as lt,d as pt}from"./chunk-RVXKPDNJ.js";import{a as $t}from"./chunk-JYLAQAKN.js";import{a as B,b as kt}from"./chunk-G4YA5GP3.js";import{a as xe}from"./chunk-YGDZMKFC.js";import{a as Be}from"./chunk-KH42OJES.js";import{a as O}from"./chunk-NYIBOB2K.js";import{a as M,b as Ve,c as Ge,d as ee,e as be}from"./chunk-GGE7MUUY.js";import{a as _e,b as u}from"./chunk-KI6JMB5L.js";import{a as St}from"./chunk-PH45OZKA.js";import{a as $e}from"./chunk-HHJ4KOYO.js";import{b as dt,c as ct,d as mt}from"./chunk-BQSOZEQP.js";import{a as gt}from"./chunk-I4NNXOM3.js";import{a as we,b as yt,d as bt,e as vt}from"./chunk-2QD7WJCN.js";import{a as x}from"./chunk-KKHUIO4S.js";import{a as tt,b as C,c as z,e as ve,f as ot}from"./chunk-O5X2LO4L.js";import{g as D}from"./chunk-GMXPGZYK.js";import{a as P,b as T,c as X,d as v,e as $}from"./chunk-L4J6OOCQ.js";import{b as rt,e as nt,f as q}from"./chunk-FESNW5RA.js";import{d as Q,e as Z,f as ge,h as Ue,j as I,k as Ke,l as qe,o as N,p as He,q as ye}from"./chunk-EHWQF2GE.js";import{c as y,d as J,e as b,h as a,k as l,m as Ne,n as ze}from"./chunk-4EBIK6PN.js";var At={actions:[{id:"new",label:"New",icon:u.plus,side:"start",run:async o=>(await import("./editor-BMEN64DY.js")).startBlank(o)}],editor:async()=>(await import("./editor-BMEN64DY.js")).panel};var Lt={exercise:async()=>(await import("./exercise-EG5BTSG4.js")).panel};async function jt(o,s){(await import("./dialog-2WPRMGVM.js")).openImport(o,s)}var Mt={actions:[{id:"upload",label:"Upload",icon:u.upload,side:"start",run:o=>jt(o)}],receive:jt};var ne=()=>import("./parts-65GZTAKE.js"),Dt={live:{picture:async()=>(await ne()).picture,timeline:async()=>(await ne()).timeline,caption:async()=>(await ne()).caption,sidebar:async()=>(await ne()).sidebar,tabs:[{id:"backtest",label:"Backtest",load:async()=>(await import("./backtest-tab-CJEBE6MM.js")).panel},{id:"payments",label:"Payments",load:async()=>(await import("./payments-tab-BT2LTQBS.js")).panel}]},game:async()=>(await import("./game-I36RR4GY.js")).panel};var go={title:"No plan yet",content:a`<p>Open a scenario first, and wait for its plan.</p>`};function Se(o){return async s=>{let{dialog:e}=await o();s.openDialog(s.shown?e(s):go)}}var It={actions:[{id:"share",label:"Share",icon:u.link,side:"end",run:Se(()=>import("./share-dialog-JC76GZI7.js"))},{id:"embed",label:"Embed",icon:u.code,side:"end",run:Se(()=>import("./embed-dialog-OFJWZHCH.js"))},{id:"export",label:"Export",icon:u.download,side:"end",run:Se(()=>import("./export-dialog-5B3RG6FK.js"))}]};var Nt={tabs:[{id:"statement",label:"Statement",suits:({solution:o})=>M(o.summary),load:async()=>(await import("./tab-DAAYSI25.js")).panel}]};var zt={tabs:[{id:"guarantee",label:"Guarantee",load:async()=>(await import("./guarantee-HKSNMG43.js")).panel},{id:"networks",label:"Networks",load:async()=>(await import("./networks-YETU7BVS.js")).panel}],views:[{id:"lightning",label:"Lightning",load:async()=>(await import("./lightning-HLDP2ZVP.js")).panel}]};var Ft={actions:[{id:"tour",label:"Take the tour",icon:u.book,side:"start",primary:!0,run:async o=>(await import("./visit-S32UPC2S.js")).openLesson(o)},{id:"examples",label:"Examples",icon:u.grid,side:"start",run:async o=>(await import("./gallery-JPSZU57K.js")).openGallery(o)}],tabs:[{id:"channels",label:"Channels",load:async()=>(await import("./channels-SH3NFBR6.js")).panel}],views:[{id:"experiment",label:"Experiment",load:async()=>(await import("./experiment-P725TGY4.js")).panel}],explainer:async()=>(await import("./explainer-T2IDX3H5.js")).panel,answer:async()=>(await import("./answer-NPX3UZOS.js")).panel,guide:async()=>(await import("./guide-ATKFCHF3.js")).panel};var A=[Nt,Ft,At,Lt,Mt,zt,Dt,It],g={actions:A.flatMap(({actions:o})=>o??[]),tabs:A.flatMap(({tabs:o})=>o??[]),views:A.flatMap(({views:o})=>o??[]),explainer:A.find(({explainer:o})=>o)?.explainer,answer:A.find(({answer:o})=>o)?.answer,guide:A.find(({guide:o})=>o)?.guide,live:A.find(({live:o})=>o)?.live,game:A.find(({game:o})=>o)?.game,editor:A.find(({editor:o})=>o)?.editor,exercise:A.find(({exercise:o})=>o)?.exercise,receive:A.find(({receive:o})=>o)?.receive};var _=class extends ze{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[$,b`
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
    </dialog>`}};y([P()],_.prototype,"heading",2),y([P({type:Boolean,reflect:!0})],_.prototype,"wide",2),y([X("dialog")],_.prototype,"dialog",2);v("ds-dialog",_);function Pe(o,s=""){let e=Object.entries(o).map(([t,i])=>`--ds-${s}${t}:${i};`);return J(e.join(""))}var Bt=b`
  :host {
    ${Pe(we.light)}
    ${Pe(yt,"series-")}
    --ds-sans: ${J(bt)};
    --ds-serif: ${J(vt)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Pe(we.dark)}
    color-scheme: dark;
  }
`;var ae=class extends x{constructor(){super(...arguments);this.message=""}static{this.styles=$}storeChanged(e){let{shown:t,selection:i,payment:r,playback:n,status:p}=this.store;if(this.store.showsPlan||(this.message=""),!(!t||!this.store.showsPlan||e==="time"||e==="layout")){if(e==="plan"||e==="status")p==="ready"&&(this.message=ut(t));else if(e==="selection"&&i&&i.kind!=="payment"){let d=i.kind==="party"?se:oe;this.message=d(t,i.index,n.step)}else if(!n.playing){let d=r!==void 0&&r<t.accepted.length;this.message=d?te(t,r):"Before the first payment."}}}render(){return a`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};y([T()],ae.prototype,"message",2);v("ds-announcer",ae);var _t=b`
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
`;function Ee(o){o.playback.pause(),o.payment!==void 0&&o.flip(o.payment)}function Te(o){let[s]=o.composedPath();return s instanceof HTMLElement?s.isContentEditable||s.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Ut(o,s){if(s.defaultPrevented||s.altKey||Te(s)||o.layout.dialog||o.layout.game||o.layout.view!=="playground")return;let e=yo(o,s);e&&(s.preventDefault(),s.stopPropagation(),e())}function yo(o,s){let{playback:e}=o,[t]=s.composedPath(),i=p=>t instanceof Element&&t.matches(p),r=s.key.length===1?s.key.toLowerCase():s.key,n=o.shows("editing");if(s.ctrlKey||s.metaKey)return!n||r!=="z"&&r!=="y"?void 0:r==="y"||s.shiftKey?()=>o.redo():()=>o.undo();if(r==="Escape")return o.selection&&(()=>o.select(void 0));if(r==="f")return n&&o.showsPlan?()=>Ee(o):void 0;if(r==="k"||r===" "&&!i("button, summary, a, [type=checkbox]"))return()=>e.toggle();if(!(i("input")||s.shiftKey)){if(r==="ArrowRight"||r==="PageDown")return()=>e.forward();if(r==="ArrowLeft"||r==="PageUp")return()=>e.back();if(r==="Home"||r==="End")return()=>e.seek(r==="End"?e.length:0)}}var Kt=new Map,U=class extends x{createRenderRoot(){return this}render(){let{load:s}=this,e=Kt.get(s);return e?e(this.store,this.content):(this.asked!==s&&this.fetch(s),this.meanwhile?this.meanwhile:this.failed!==s?l:a`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(s){this.asked=s;try{Kt.set(s,await s())}catch{this.failed=s}this.requestUpdate()}};y([P({attribute:!1})],U.prototype,"load",2),y([P({attribute:!1})],U.prototype,"meanwhile",2),y([P({attribute:!1})],U.prototype,"content",2);v("ds-lazy",U);function S(o,s,e,t){return a`<ds-lazy .store=${o} .load=${s} .meanwhile=${e} .content=${t}></ds-lazy>`}var Ce=class extends x{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[$,b`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:e}=this,{shown:t,selection:i}=e;if(!t)return l;if(!i||i.kind==="payment")return this.aboutPayment(t);let{kind:r,index:n}=i,p=r==="party"&&e.shows("editing");return a`<p class="text prose">
        ${r==="party"?xe([t,n],()=>se(t,n)):oe(t,n,e.playback.step)}
      </p>
      <div class="row">
        ${xe([t,n,p],()=>p?Ot(e,t,n):l)}
        ${C("Clear the selection",u.close,()=>e.select(void 0))}
      </div>`}aboutPayment(e){let{store:t}=this,{payment:i}=t,r=a`<p class="prose">${i===void 0?ht(e):te(e,i)}</p>`,n=d=>a`<div class="row">
      <button @pointerdown=${()=>t.playback.pause()} @click=${()=>Ee(t)}>
        ${u.flip} ${e.accepted[d]?"Reject":"Accept"} it instead
      </button>
    </div>`,p=!O(e)&&g.explainer;return a`<div class="text">${p?S(t,p,r):r}</div>
      ${i!==void 0&&t.shows("editing")?n(i):l}`}};v("ds-caption",Ce);var le=class extends x{constructor(){super(...arguments);this.introduces=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,b`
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
    `]}render(){let{store:e}=this,{shown:t}=e;if(!t)return a`<div class="top"></div>`;let{story:i,generator:r}=t.prepared.settings,n=this.introduces&&r!==void 0&&!i,{title:p,gloss:d,facts:m}=ft(t);return a`<div class="top ${n?"introduced":""}">
        <div class="title">
          <h2>${p||"Untitled"}</h2>
          <span class="muted">${d}<span class="facts">${d&&" \xB7 "}${m}</span></span>
          ${this.notes(t)}
        </div>
        <div class="history" ?hidden=${!e.shows("editing")}>
          ${e.shows("new")&&e.shows("header")?C("Open the editor",u.edit,()=>e.arrange({drawing:!0,live:void 0})):l}
          ${C("Undo",u.undo,()=>e.undo(),e.canUndo)}
          ${C("Redo",u.redo,()=>e.redo(),e.canRedo)}
        </div>
      </div>
      ${n?this.introduction():l}
      ${i?a`<p class="story own" tabindex="0" dir="auto">${i}</p>`:l}
      ${i&&g.answer&&e.showsPlan?S(e,g.answer):l}`}introduction(){let{store:e}=this,i=a`A plan that knows the payments to come weighs the two,
      after <button class="link" @click=${()=>import("./help-CTRFFYA7.js").then(({openHelp:r})=>r(e),r=>e.fail(r))}>Chatterjee et al., DISC 2025</button>.`;return a`<p class="story">On Bitcoin’s Lightning Network, people lock funds in channels so that they can pay at once.
      Locking costs money, and so does rejecting a payment. ${e.showsPlan?i:"Here a policy weighs the two without knowing the payments to come."}</p>`}notes({notes:e}){if(e.length===0)return l;let t=a`<ul>${e.map(r=>a`<li>${r}</li>`)}</ul>`;return a`<button class="link" @click=${()=>this.store.openDialog({title:"Notes on this data",content:t})}>${N(e.length,"note")}</button>`}};y([P({type:Boolean})],le.prototype,"introduces",2);v("ds-heading",le);var qt=b`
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
`;function Ht(o,s,e){let i=a`<i class="channel"><i class="bar"></i></i>${e?"Least remote and local balance needed":"A channel\u2019s funds, split between its ends"}`;return a`<ul class="legend small muted" aria-label="Legend">
    <li>${o?a`<i class="disc"></i>A cluster and its size. Press to open it`:i}</li>
    ${s?a`<li class="spare"><i class="unopened"></i>Not opened</li>`:l}
    <li class="fate"><i class="coin"></i>${e?"A forward":"Accepted"}</li>
    <li class="fate" ?hidden=${e}><i class="cross">${u.close}</i>Rejected</li>
  </ul>`}var bo={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},H=class extends x{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,qt,b`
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
    `]}render(){let{store:e}=this,{shown:t,status:i,progress:r}=e,n=r?bo[r.stage]:"Solving",p=ot(e.showsPlan?n:"Planning with foresight",r?.fraction,()=>e.cancel()),d=t?.solution.parent.length===0,m=!d&&e.layout.live&&g.live,h=e.shows("legend")&&t!==void 0&&!d;return a`${e.shows("title")?a`<ds-heading .store=${e} .introduces=${this.introduces}></ds-heading>`:l}
      <div class="frame" @fold=${({detail:c})=>this.folded=c}>
        ${m?S(e,m.picture):a`<ds-network class=${h?"explained":""} .store=${e}></ds-network>`}
        ${d?this.invitation():l}
        ${i==="solving"?a`<div class="busy">${p}</div>`:l}
      </div>
      ${h?Ht(this.folded,!e.showsPlan||ct(t),e.showsPlan&&O(t)):l}`}invitation(){let{store:e}=this,t=()=>import("./payment-forms-SE2O4K5A.js").then(({openPaymentForm:i})=>i(e),i=>e.fail(i));return a`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!e.shows("editing")}>
        <button @click=${t}>${u.plus} Enter the first</button>
        <button @click=${()=>e.load(F,{playing:!0})}>${u.shuffle} Generate some</button>
      </div>
    </div>`}};y([P({type:Boolean})],H.prototype,"introduces",2),y([T()],H.prototype,"folded",2);v("ds-figure",H);var Vt=a`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,vo=_e("M2.5 4h11M2.5 8h11M2.5 12h11"),wo=2,V=class extends x{constructor(){super(...arguments);this.fill=!1;this.open=!1;this.watches=["layout"]}static{this.styles=[$,b`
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
    `]}render(){let{store:e}=this,t=[{id:"playground",label:"Playground"},...g.views.filter(({id:f})=>e.shows(f))],i=g.actions.filter(({id:f})=>e.shows(f)),r=f=>a`<button class=${f.primary?"primary":"quiet"} title=${f.label}
      @click=${()=>this.run(f)}>${f.icon}<span class=${f.icon?"label":""}>${f.label}</span></button>`,n=f=>i.filter(E=>E.side===f&&!E.primary).map(r),p=(f,E,R)=>a`<button class="icon" aria-label=${f} title=${f} @click=${()=>this.run({run:R})}>${E}<span class="label">${f}</span></button>`,d=e.scheme==="dark"?"light":"dark",m=t.map(({id:f,label:E})=>a`<button class="quiet" aria-current=${f===e.layout.view}
        @click=${()=>this.run({run:()=>e.arrange({view:f})})}>${E}</button>`),h=i.length+t.length-1>wo,c=h?`folds ${this.open?"open":""}`:"",w=a`<button class="icon menu" aria-label="Menu" aria-expanded=${this.open} @click=${()=>this.open=!this.open}>${vo}</button>`;return a`${this.fill?a`<h1 class="brand">${Vt}</h1>`:a`<span class="brand">${Vt}</span>`}
      ${t.length>1?a`<nav class=${c} aria-label="Views">${m}</nav>`:l}
      <div class="ways">${i.filter(({primary:f})=>f).map(r)}${h?w:l}</div>
      <div class="actions start ${c}">${n("start")}</div>
      <div class="actions end ${c}">
        ${n("end")}
        ${this.fill?p(`Use the ${d} theme`,u.theme,()=>e.arrange({theme:d})):l}
        ${p("How it works",u.help,async()=>(await import("./help-CTRFFYA7.js")).openHelp(e))}
      </div>`}async run(e){this.open&&this.renderRoot.querySelector(".menu")?.focus(),this.open=!1;try{await e.run(this.store)}catch(t){this.store.fail(t)}}};y([P({type:Boolean})],V.prototype,"fill",2),y([T()],V.prototype,"open",2);v("ds-header",V);var G=40,xo=1.5,$o=4,ko=[[!0,"Their own fees"],[!1,"One fee rate"]];function Re(o){import("./price-form-YYUSCJYP.js").then(({openPriceForm:s})=>s(o)).catch(s=>o.fail(s))}var pe=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.dragged=!1;this.sliders=new Map}static{this.styles=[$,B,b`
      .heading { position: sticky; top: 0; z-index: 1; flex-wrap: nowrap; background: var(--ds-paper); }
      h3 { flex: none; }
      .heading .row { justify-content: end; row-gap: 0; }
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return l;let r=We(t.solution.summary,i),n=qe(t.funding.cost.total,t.prepared,t.solution.summary),p=this.dragged&&e.shows("summary")&&!O(t),d=z("Fees",ko,r.ownFees,c=>e.update(Xe(r,c))),m=c=>e.update(Ze(r,c.target.checked)),h=c=>e.update(Qe(r,c.target.checked?"use":void 0));return a`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>${p?`Total cost ${n}`:"Costs"}</h3>${this.note(r)}</div>
      <div class="prices">${St(Ye(r),({name:c})=>c,c=>this.price(r,c))}</div>
      ${i.traffic.fee?d:l}
      <label class="check" ?hidden=${!e.showsPlan||r.costs.interest===void 0}><input type="checkbox" .checked=${D(r.costs.interest_over==="use")} @change=${h} />Charge a channel only for its own time</label>
      <label class="check" ?hidden=${!e.showsPlan||O(t)}><input type="checkbox" .checked=${D(r.connected)} @change=${m} />Connect everyone, even at a loss</label>
    </div>`}note({prepared:e,invented:t,ownFees:i}){let{store:r}=this,n=(c,w)=>a`<button class="link small" @click=${w}>${c}</button>`,p=()=>{r.update({costs:Ge(e)})},d=n("Enter real prices",()=>Re(r));if(!ee(e))return t?a`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:n("Choose for me",p);let m=Object.keys(e.settings.costs??{}).some(c=>c!=="interest_over"),h=n(t||i||e.traffic.fee?"Reset":"Invent prices",p);return a`<span class="row">${m?h:l}${t?d:l}</span>`}price(e,{name:t,label:i,symbol:r,unit:n,scale:p}){let d=be((e.costs[t]??0)*p),m=this.sliders.get(t);(m?.price!==d||m.scale!==p)&&(m={anchor:d||et(e,t)*p,notch:d>0?0:-G,price:d,scale:p},this.sliders.set(t,m));let h=m,c=L=>Je(e,t,be(L/p)),w=L=>{h.notch=L.target.valueAsNumber,this.dragged=!0;let k=t==="interest"&&h.notch<0?$o:xo,j=h.anchor*10**(k*h.notch/G);h.price=h.notch===-G?0:h.notch===0?j:Number(j.toPrecision(2)),this.store.draft(c(h.price))},f=()=>this.store.release(),E=L=>{let k=L.target,j=k.value.trim()===""?Number.NaN:Number(k.value);k.setCustomValidity(j>=0&&j<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),k.reportValidity()&&this.store.update(c(j))},R=n?`${i}, ${n}`:i;return a`<div class="price">
      <label for=${t}>${i}${n?a`<span class="muted">, ${n}</span>`:a` <i>${r}</i>`}</label>
      <input type="text" class="number" inputmode="decimal" aria-label="${R}, as a number" ${tt(ge(d).replaceAll(",",""))} @change=${E} />
      <input type="range" id=${t} aria-label=${R} aria-valuetext=${ge(d)} min=${-G} max=${G}
        .value=${D(String(h.notch))} @input=${w}
        @change=${f} @pointerup=${f} @touchend=${f} @blur=${f} />
    </div>`}};y([T()],pe.prototype,"dragged",2);v("ds-costs",pe);var So=[["carried","As carried"],["planned","With foresight"],["live","Live"]];function Gt(o){let s=o.shown!==void 0&&Ve(o.shown.solution)&&o.shows("method"),e=s&&o.wanted?.settings.method==="accept-all"?"carried":"planned",t=o.layout.live?"live":e;return z("Knowledge of the future",So.slice(s?0:1),t,i=>{if(i!==t){if(i==="live")return o.arrange({live:{},tab:"backtest"});t==="live"&&o.arrange({live:void 0,tab:ie(o.shown?.prepared)}),i!==e&&o.update({method:i==="carried"?"accept-all":"best",flips:void 0})}})}var Po={best:"searches for the cheapest",exact:"proves it, for few payments",paper:"the published algorithm","accept-all":"locks enough","reject-all":"locks nothing"},Eo=[0,.25,1,4,16],W=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"];this.brief=!1;this.asked=!1}static{this.styles=[$,B,b`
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
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return l;let{rivals:r,summary:n}=t.solution;r.length>0&&(this.known={prepared:t.prepared,rivals:r});let p=e.status==="solving"&&this.known&&e.hasPaymentsOf(this.known.prepared)?this.known.rivals:[],d=new Map((r.length>0?r:p).map(({method:k,cost:j})=>[k,j]));d.set(n.method,n.cost);let m=Math.max(...[...d.values()].map(({total:k})=>k))||1,h=i.settings.method??"best",c=e.shows("comparison"),w=k=>{this.asked=!0,e.update({method:k})},f=k=>a`<button class="quiet" aria-pressed=${k===h}
      ?disabled=${!e.shows("method")} @click=${()=>w(k)}>
      <span>${ye[k]} <span class="small muted">${Po[k]}</span></span>
      ${c?this.bar(t,k,d.get(k),m,r.length===0&&k!==n.method):l}
    </button>`,E=Object.keys(ye).filter(k=>e.shows("method")||d.has(k)),L=a`<button class="link small" @click=${async()=>{this.asked=!0,await this.updateComplete,this.renderRoot.querySelector("[aria-pressed=true]")?.focus()}}>Show figures</button>`;return a`<div class="section">
      <div class="heading"><h3>Method${c&&M(n)?a` <span class="small muted">and total cost</span>`:l}</h3>${this.detailed?e.shows("method")?this.effort(i.settings.effort??1):l:L}</div>
      <div class="rows" role="group" aria-label="Method">${E.map(f)}</div>
      ${c&&n.paper?a`<p class="small muted">The total locks only what the payments use. With all the reserves that the paper’s proof sets aside, it would be ${I(n.cost.total-n.cost.capacity+n.paper.provisioned+n.paper.top_up,t.prepared)}.</p>`:l}
    </div>`}get detailed(){let{method:e,effort:t}=this.store.wanted?.settings??{};return!this.brief||this.asked||(e??"best")!=="best"||(t??1)!==1}bar(e,t,i,r,n){let p=w=>`${100*w/r}%`,d=a`<span class="bound" title="No plan on these channels costs less" ${$e({left:p(e.solution.summary.bounds.this_topology)})}></span>`,m=i?["channels","capacity","rejection"].map(w=>a`<i class=${w} ${$e({width:p(i[w])})}></i>`):l,h=i&&I(i.total,e.prepared,w=>(w<1e6?Q:Z)(w)),c=this.store.status==="solving"&&(t!=="exact"||this.store.wanted?.settings.method===t);return a`<span class="track ${n?"stale":""}">${m}${i&&this.detailed?d:l}</span>
      <span class="number ${i&&!n?"":"muted"} ${this.detailed?"":"unseen"}">${h??a`<span class="small">${c?"\u2026":"not run"}</span>`}</span>`}effort(e){let t=[...new Set([...Eo,e])].sort((r,n)=>r-n);return a`<label class="small muted">Effort
      <select aria-label="Effort" @change=${r=>{let n=t[r.target.selectedIndex];this.store.update({effort:n===1?void 0:n})}}>
        ${t.map(r=>a`<option .selected=${D(r===e)}>${r}×</option>`)}
      </select>
    </label>`}};y([P({type:Boolean})],W.prototype,"brief",2),y([T()],W.prototype,"asked",2);v("ds-methods",W);var To=async()=>(await import("./lead-RFZL5LIT.js")).panel;function Wt(o,s){let{prepared:e,funding:t,solution:i}=s,{summary:r}=i,n=M(r),p=Et(r),d=c=>a`<dd class="number">${I(c,e)}</dd>`,m=a`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>o.update({})}>Finish it</button></p>`,h=a`<dt><i class="rejection"></i>Fees forgone</dt>${d(t.cost.rejection)}
    <dt title=${ke(t.cost.total,r)}><i></i>Total cost, with fees forgone</dt>${d(t.cost.total)}`;return a`<div class="section" role="group" aria-label="Cost">
    ${n?S(o,To):Co(o,s)}
    ${Oo(o,s)}
    ${!s.finished&&o.status!=="solving"?m:l}
    ${n?l:Ro(s)}
    <details class="bounds" ?hidden=${O(s)}>
      <summary class="small muted">${n?"Total cost, and the least possible":"How low could it go?"} ${u.right}</summary>
      <dl class="small muted">
        ${n?h:l}
        <dt><i class="dashed"></i>No plan on ${p.this_topology} beats</dt>${d(r.bounds.this_topology)}
        <dt><i></i>Nor on ${p.any_topology}</dt>${d(r.bounds.any_topology)}
      </dl>
    </details>
  </div>`}function Co(o,{prepared:s,funding:{cost:e},solution:{summary:t}}){let i=t.costs_chosen,r=a`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${o.shows("costs")?a`<button class="link" @click=${()=>Re(o)}>Enter real prices</button>`:l}</p>`;return a`<div class="heading first"><h3>Total cost</h3>${i?a`<span class="small muted">at invented prices</span>`:l}</div>
    <p class="total">${I(e.total,s)}<small>${i?"":Ue(s).name}</small></p>
    <p class="verdict">${ke(e.total,t)}</p>
    ${i&&ee(s)?r:l}`}function Ro(o){let{prepared:s,funding:e,solution:t}=o,i=e.own.reduce((d,m,h)=>d+m+e.other[h],0),r=t.parent.filter((d,m)=>d!==m&&dt(o,m)).length,n=mt(o).rejected.at(-1)??0,p=[["channels",`Opening ${N(r,"channel")}`],["capacity",`Locking ${Ke(i,s)}${s.settings.unit?"":" in them"}`],["rejection",`Rejecting ${N(n,"payment")}`]];return a`<dl>
    ${p.map(([d,m])=>a`<dt><i class=${d}></i>${m}</dt><dd class="number">${I(e.cost[d],s)}</dd>`)}
  </dl>`}function Oo(o,s){let e=Tt(s);return e===0?l:a`<p class="duel notice">
    <span>
      ${Ct(s,"total")<0?"You beat it! ":""}With ${N(e,"decision")} flipped you pay
      ${Rt(s)}.
    </span>
    ${o.shows("editing")?a`<button class="link" @click=${()=>o.setFlips([])}>Reset</button>`:l}
  </p>`}var Ao=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]],Lo={star:"Everyone has one channel, to the same centre.","double-star":"Those who pay each other most form a small star, and one more star joins those.",hierarchy:"Stars of stars, as deep as you choose.",auto:"The cheapest tree that a search finds."};function Yt(o,s,e){let{topology:t="double-star",clusters:i,depth:r=2,centre:n}=e.settings,p=t==="double-star"||t==="hierarchy",d=Math.max(1,s.prepared.traffic.names.length),m=a`<div class="inline">
    ${ve("Clusters",i,{min:1,max:d,placeholder:"auto"},c=>o.update({clusters:c}))}
    ${t==="hierarchy"?ve("Depth",r,{min:1,max:6},c=>o.update({depth:c})):l}
  </div>`,h=c=>a`<p class="small muted">
    The centre is set to ${He(e,e.traffic.names.indexOf(c))}.
    <button class="link" @click=${()=>o.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return a`<div class="section">
    <div class="heading"><h3>Topology</h3>${p?m:l}</div>
    ${z("Topology",Ao,t,c=>o.update({topology:c}))}
    ${typeof t=="object"?l:a`<p class="small muted">${Lo[t]}</p>`}
    ${typeof t=="object"?a`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:n===void 0?l:h(n)}
  </div>`}var de=["summary","comparison","method","hindsight","topology","costs","generator"],jo=async()=>(await import("./generator-RCFEZCJA.js")).panel,Y=class extends x{constructor(){super(...arguments);this.brief=!1;this.generating=!1;this.watches=["plan","status","layout"]}static{this.styles=[$,B,kt,b`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 12px; }
    `]}render(){let{store:e}=this,{shown:t,wanted:i}=e;if(!t||!i)return l;let r=(f,E)=>e.shows(f)?E():l,n=e.layout.live&&g.live,p=n||!O(t)||!e.shows("hindsight"),d=a`<div class="group" ?hidden=${!p}>
      ${!n&&(e.shows("method")||e.shows("comparison"))?a`<ds-methods .store=${e} .brief=${this.brief}></ds-methods>`:l}
      ${r("topology",()=>Yt(e,t,i))}
    </div>`,m=M(t.solution.summary),c=!n||!t.solution.summary.costs_chosen?r("costs",()=>a`<ds-costs .store=${e}></ds-costs>`):l,w=r("generator",()=>a`<details @toggle=${()=>this.generating=!0}>
      <summary>Generate traffic ${u.right}</summary>${this.generating?S(e,jo):l}</details>`);return a`<div class="group results">
        ${r("hindsight",()=>Gt(e))}
        ${n?S(e,n.sidebar):r("summary",()=>Wt(e,t))}
      </div>
      ${m?l:d}
      <div class="group">
        ${c}
        ${m?l:w}
      </div>
      ${m?a`${d}<div class="group">${w}</div>`:l}`}};y([P({type:Boolean})],Y.prototype,"brief",2),y([T()],Y.prototype,"generating",2);v("ds-sidebar",Y);var Jt={id:"payments",label:"Payments",load:async()=>(await import("./payments-NJ2HJH4N.js")).panel},Mo={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-S5EV2HXH.js")).panel},Oe=["statement","backtest","payments","channels","clusters"],Do=["clusters","guarantee","networks"],ce=class extends x{constructor(){super(...arguments);this.watches=["plan","layout","playback"];this.needed=!1;this.sight=new IntersectionObserver(e=>{this.needed||=e.some(t=>t.isIntersecting)})}static{this.styles=[$,b`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.sight.disconnect()}willUpdate(){let{shown:e,playback:t,layout:i}=this.store;this.needed||=e!==void 0&&(!t.playing||i.tab!==Jt.id)}updated(){let e=this.renderRoot.querySelector("#panel");this.sight.disconnect(),e&&!this.needed&&this.isConnected&&this.sight.observe(e)}get sections(){let{store:e}=this,t=({id:r})=>Oe.includes(r)?Oe.indexOf(r):Oe.length,i=e.shown!==void 0&&O(e.shown)&&e.shows("statement");return(e.layout.live?g.live?.tabs??[]:[Jt,Mo,...g.tabs]).filter(({id:r,suits:n})=>e.shows(r)&&e.shown&&(n?.(e.shown)??!0)).filter(({id:r})=>!i||r===e.layout.tab||!Do.includes(r)).sort((r,n)=>t(r)-t(n))}render(){let{store:e,sections:t}=this,i=t.find(({id:r})=>r===e.layout.tab)??t[0];return!e.shown||!i?l:a`<div role="tablist" aria-label="Details" @keydown=${r=>this.key(r,t.indexOf(i))}>
        ${t.map(({id:r,label:n})=>a`<button role="tab" id=${r} aria-selected=${r===i.id} aria-controls="panel"
            tabindex=${r===i.id?0:-1} @click=${()=>e.arrange({tab:r})}>${n}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${i.id}>${this.needed?S(e,i.load):l}</div>`}key(e,t){let{sections:i}=this,r={ArrowRight:(t+1)%i.length,ArrowLeft:t-1,Home:0,End:-1}[e.key],n=r===void 0?void 0:i.at(r);n&&(e.preventDefault(),this.store.arrange({tab:n.id}),this.shadowRoot?.getElementById(n.id)?.focus())}};y([T()],ce.prototype,"needed",2);v("ds-tabs",ce);var Io=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],Ae=class extends x{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[$,b`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      [part="timeline"] { display: block; flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        [part="timeline"] { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:e}=this,{playback:t}=e,i=e.layout.live?a`<ds-lazy part="timeline" .store=${e} .load=${g.live?.timeline}></ds-lazy>`:a`<ds-timeline part="timeline" .store=${e}></ds-timeline>`,r=e.shows("timeline")?i:l;if(!e.shows("transport"))return a`${r}`;let n=t.length>0,p=t.playing&&n?"Pause":"Play",d=Io.filter(c=>c<=Math.max(4,t.length/3)),m=[...new Set([...d,t.speed])].sort((c,w)=>c-w),h=c=>t.setSpeed(m[c.target.selectedIndex]);return a`<div class="buttons" role="group" aria-label="Playback">
        ${C("To the start",u.first,()=>t.seek(0),n)}
        ${C("Step back",u.left,()=>t.back(),n)}
        <button class="play primary" aria-label=${p} title=${p} ?disabled=${!n} @click=${()=>t.toggle()}>
          ${p==="Pause"?u.pause:u.play}
        </button>
        ${C("Step forward",u.right,()=>t.forward(),n)}
        ${C("To the end",u.last,()=>t.seek(t.length),n)}
      </div>
      ${r}
      <select aria-label="Speed" title="Speed" @change=${h}>
        ${m.map(c=>a`<option .selected=${D(c===t.speed)}>${(c<1e4?Q:Z)(c)}×</option>`)}
      </select>`}};v("ds-playback-bar",Ae);var K=class extends x{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(e=>{this.onScreen=e.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[Bt,$,_t]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:e}=this.connection,t=(i,r)=>{this.addEventListener(i,r,{signal:e});let n=p=>p.target===document.body&&r(p);this.fill&&document.addEventListener(i,n,{signal:e})};t("keydown",i=>Ut(this.store,i)),t("paste",i=>this.paste(i)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:e}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:e})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(e){e.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let e=this.renderRoot.querySelector(".player");this.sightings.disconnect(),e&&this.isConnected&&this.sightings.observe(e),this.syncClock();let{view:t}=this.store.layout;t!==(this.view??t)&&this.getBoundingClientRect().top<0&&this.scrollIntoView(),this.view=t}render(){let{store:e}=this,{dialog:t,view:i,guide:r}=e.layout,n=g.views.find(({id:h})=>h===i),p=a`<button @click=${()=>e.load(F,{playing:!0})}>Open the default example</button>`,d=a`<div class="alert notice error">
      <p role="alert">${e.error}</p>
      ${e.shown?C("Dismiss",u.close,()=>e.cancel()):p}
    </div>`,m=()=>e.layout.dialog===t&&e.closeDialog();return a`<div class="shell ${r===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${e.shows("header")?a`<ds-header .store=${e} .fill=${this.fill}></ds-header>`:l}
      ${e.error===void 0?l:d}
      ${n?a`<div class="view">${S(e,n.load)}</div>`:this.playground()}
      ${this.dropping?a`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:l}
      ${t?Be(t,a`<ds-dialog heading=${t.title} ?wide=${t.wide} @close=${m}>${t.content}</ds-dialog>`):l}
    </div>`}playground(){let{store:e}=this,[t,i]=[e.layout.game&&g.game,e.layout.live&&g.live],r=e.layout.drawing?g.editor:e.exercise&&g.exercise;if(r)return a`<div class="playground"><div class="player">${S(e,r,void 0,t&&S(e,t))}</div></div>`;let n=(...p)=>!t&&p.some(d=>e.shows(d));return a`<div class="playground" ?hidden=${!e.shown&&e.status==="error"}>
      ${e.layout.guide!==void 0&&g.guide?a`<div class="guide">${S(e,g.guide)}</div>`:l}
      <div class="player">
        ${t?S(e,t):l}
        ${n("network")?a`<ds-figure .store=${e} .introduces=${this.fill&&e.layout.guide===void 0&&n("title")}></ds-figure>`:l}
        ${n("transport","timeline")?a`<ds-playback-bar .store=${e}></ds-playback-bar>`:l}
        ${n("explanation")?i?S(e,i.caption):a`<ds-caption .store=${e}></ds-caption>`:l}
      </div>
      ${n("sidebar")&&n(...de)?a`<ds-sidebar .store=${e} .brief=${this.fill}></ds-sidebar>`:l}
      ${n("tabs")?a`<ds-tabs .store=${e}></ds-tabs>`:l}
    </div>
    <ds-announcer .store=${e}></ds-announcer>`}syncClock(){let e=this.isConnected&&this.renderRoot.querySelector(".player")!==null;this.store.playback.setVisible(e&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(e){this.dropping=!e.defaultPrevented&&this.receives&&e.dataTransfer?.types.includes("Files")===!0,this.dropping&&e.preventDefault()}drop(e){this.dropping=!1;let t=[...e.dataTransfer?.files??[]];t.length>0&&this.receive(e,{files:t})}paste(e){if(Te(e)||this.store.layout.dialog)return;let[t,i]=[[...e.clipboardData?.files??[]],e.clipboardData?.getData("text")??""];(i.trim()||t.length>0)&&this.receive(e,i.trim()?{text:i}:{files:t})}get receives(){return g.receive!==void 0&&this.store.shows("upload")}receive(e,t){e.defaultPrevented||!this.receives||(e.preventDefault(),g.receive?.(this.store,t).catch(i=>this.store.fail(i)))}};y([P({type:Boolean,reflect:!0})],K.prototype,"fill",2),y([T()],K.prototype,"dropping",2),y([X("ds-dialog")],K.prototype,"modal",2);v("ds-app",K);var Xt=o=>o.map(({id:s})=>s),eo={header:Xt([...g.actions,...g.views]),network:["legend","zoom"],sidebar:de,tabs:["payments","clusters","backtest",...Xt(g.tabs)]},Qt=[...new Set([...wt,...Object.values(eo).flat()])],Zt=o=>o?.toLowerCase().match(/[^\s,]+/g)??[];function to(o,s){let e=Zt(o),t=new Set(e.length>0?e:Qt);for(let[i,r]of Object.entries(eo))if(r.some(n=>t.has(n)))t.add(i);else if(t.has(i))for(let n of r)t.add(n);return new Set([...Qt.filter(i=>!t.has(i)),...Zt(s)])}var Le=["link","src","data","settings","mode"],so=["autoplay","step","loop","speed"],je=["show","hide","theme","picture-height","site"];function me(o,s,e){throw new Error(`The attribute ${o} must be ${e}, not "${s}".`)}function oo(o,s,e){let t=o.getAttribute(s)?.trim();if(t)return Number(t)>=e&&Number(t)<1/0?Number(t):me(s,t,`a number from ${e}`)}function No(o){let s=o.getAttribute("loop")?.trim();if(s===void 0)return;if(s===""||s==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,e,t]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(s)?.map(Number)??[];return e<=t&&t>0?[Math.max(e-1,0),t]:me("loop",s,"a range such as 5-12")}function Me(o){let[s,e]=[No(o),oo(o,"step",0)];return{playing:o.hasAttribute("autoplay")&&o.getAttribute("autoplay")!=="false",loop:s,step:e&&Math.round(e),speed:oo(o,"speed",.01)}}function io(o){let s=o.getAttribute("theme")?.toLowerCase();return{hidden:to(o.getAttribute("show"),o.getAttribute("hide")),theme:s==="light"||s==="dark"?s:"auto"}}function ro(o,s){let e=o.getAttribute("mode")?.trim().toLowerCase();return e?e==="plan"?{...s,live:void 0,game:void 0}:e==="live"?{tab:"backtest",...s,live:s?.live??{},game:void 0}:e==="game"?{...s,game:s?.game??{funds:[],moves:[]}}:me("mode",e,"plan, live or game"):s}function no(o){let s=o.getAttribute("settings");if(s){try{let e=JSON.parse(s);if(e?.constructor===Object)return e}catch{}return me("settings",s,'a JSON object such as {"method": "paper"}')}}function zo({shown:o,playback:{step:s}}){if(!o||s===0)return{step:s,payment:void 0};let e=s-1,t=o.accepted[e]===1;return{step:s,payment:{...st(o.prepared.traffic,e),accepted:t}}}function ao(o,s){let e={step:0,playing:!1},t=(i,r)=>o.dispatchEvent(new CustomEvent(i,{detail:r}));return()=>{let i={...e},{shown:r,error:n,playback:p}=s,{step:d,playing:m}=p,h=o.getAttribute("state");Object.assign(e,{state:h,error:n,step:d,playing:m},h==="ready"&&{shown:r}),h==="ready"&&r!==i.shown&&t("ready"),h==="error"&&(i.state!==h||i.error!==n)&&t("error",{message:n??""}),d!==i.step&&t("step",zo(s)),m!==i.playing&&t(m?"play":"pause")}}var Fo=["payment","channel","party"];function Jn({prepared:o,speed:s,options:e}){return re({...e,shown:{prepared:o},playback:{...e,speed:s,playing:e.playing&&!gt()}})}var he=o=>Number.isSafeInteger(o)&&o>=0,lo=o=>o?.constructor===Object,Bo=o=>lo(o)&&[o.funds,o.moves].every(Array.isArray);function _o({prepared:o,view:s}){let{step:e,play:t,speed:i,loop:r,tab:n,guide:p,live:d,game:m,sweep:h}=s,{names:c,amount:w}=o.traffic,f=Fo.find(R=>he(s[R])&&s[R]<(R==="payment"?w:c).length),E=t===1||e===void 0&&f!=="payment";return{prepared:o,speed:typeof i=="number"&&i>0&&i<1/0?i:1,options:{step:f==="payment"?s.payment+1:he(e)?e:0,playing:E,loop:Array.isArray(r)&&he(r[0])&&he(r[1])?[r[0],r[1]]:void 0,selection:f&&{kind:f,index:s[f]},layout:{tab:typeof n=="string"?n:ie(o),view:g.views.find(({id:R})=>R===s.view)?.id??Pt,guide:typeof p=="string"?p:void 0,live:lo(d)?d:void 0,game:Bo(m)?m:void 0,sweep:typeof h=="string"?h:void 0}}}}async function De(o,s){return _o(await q("openLink",[o],{signal:s}))}function po(o,{prepared:s,options:e,speed:t}){t!==void 0&&o.playback.setSpeed(t);let{selection:i,playing:r,step:n}=e,p=i?.kind==="payment"&&(r||i.index+1!==n);return o.load(s,p?{...e,selection:void 0}:e)}var co=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,mo=o=>JSON.parse(JSON.stringify(o));async function ho(o,s){let{prepared:e,notes:t}=await q("read",[await $t(o,s),{}],{signal:s});return{prepared:e,options:{notes:t}}}async function ue(o,s){return typeof o!="string"?{prepared:await q("prepare",[mo(o)],{signal:s}),options:{}}:co.test(o)?De(o,s):ho(new TextEncoder().encode(o.trim()),s)}async function uo(o,s){document.readyState==="loading"&&await new Promise(r=>document.addEventListener("DOMContentLoaded",r));let[e,t,i]=["link","src","data"].map(r=>o.getAttribute(r));return e?De(e,s):t&&!co.test(t)?ho(new Uint8Array(await rt(new URL(t,o.baseURI))),s):ue(t||i||o.querySelector("script")?.textContent||F,s)}function fo(o){return!o.getAttribute("link")&&o.matches("[src], [data], :has(script)")}function Ie(o,s){if(!s)return o;let e=["parties","generator","transactions"].find(p=>p in s);if(e)throw new Error(`"${e}" is not a setting that can be changed; open another scenario instead.`);let{capital:t,interest:i}=s.costs??{},r=(t??i)!==void 0&&{capital:t,interest:i},n={...o.settings.costs,...s.costs,...r};return{...o,settings:mo({...o.settings,...s,costs:n})}}var Uo=b`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Ko({settings:o,traffic:s}){return o.generator?structuredClone(o):{...structuredClone(o),parties:[...s.names],transactions:it(s)}}var fe=class extends HTMLElement{constructor(){super();this.store=new xt;this.frame=document.createElement("div");this.announce=ao(this,this.store);this.sight=new IntersectionObserver(e=>{e.some(t=>t.isIntersecting)&&this.start()});this.markup=e=>uo(this,e);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let e=this.attachShadow({mode:"open"});e.adoptedStyleSheets=[Uo.styleSheet],e.append(this.frame),this.store.subscribe(t=>t!=="time"&&this.report())}static{this.observedAttributes=[...Le,...so,...je]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let e=this.freshCopies();return e.scenario??=e.of&&Ko(e.of.prepared),e.scenario}set scenario(e){this.open(e?t=>ue(e,t):this.markup)}get plan(){let e=this.freshCopies();return e.plan??=e.of&&Fe(e.of.prepared,e.of.solution),e.plan}get step(){return this.store.playback.step}set step(e){this.seek(e)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(e){this.onceOpen(()=>this.store.playback.seek(Math.round(e)))}flip(e){this.onceOpen(()=>this.store.flip(e))}async load(e){return this.outcome(await this.open(t=>ue(e,t)))}async update(e){await new Promise(i=>this.onceOpen(i));let{wanted:t}=this.store;return this.outcome(t!==void 0&&await this.store.edit(Ie(t,e)))}async shareLink(){return await new Promise(e=>this.onceOpen(e)),pt(this.store,re(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let e of["scenario","step"]){if(!Object.hasOwn(this,e))continue;let t=this[e];delete this[e],Object.assign(this,{[e]:t})}fo(this)&&nt(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(e,t,i){t!==i&&(je.includes(e)?this.applyLook():Le.includes(e)?(e!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(e)))}start(){this.started||this.open(this.opener)}open(e){this.sight.disconnect(),this.opening?.control.abort();let t=new AbortController,{signal:i}=t,r=async()=>{try{let{prepared:p,options:d,speed:m}=await e(i);i.throwIfAborted();let[h,c]=[Ie(p,no(this)),Me(this)],w=c.loop??d.loop,f=c.step??c.loop?.[0]??d.step,E={playing:c.playing,loop:w,step:f,layout:ro(this,d.layout)},R=po(this.store,{prepared:h,speed:c.speed??m,options:{...d,...E}});return n.reading=!1,await R}catch(p){return n.reading=!1,i.aborted||this.store.fail(p),!1}finally{this.opening===n&&(this.opening=void 0)}},n={control:t,reading:!0,done:Promise.resolve().then(r)};return[this.opener,this.opening,this.started]=[e,n,!0],this.report(),n.done}onceOpen(e){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(e):e()):e()}outcome(e){if(!e&&this.state==="error")throw new Error(this.error);return e?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(e){let{playback:t}=this.store;try{let{playing:i,step:r,loop:n,speed:p}=Me(this);e==="autoplay"&&t[i?"play":"pause"](),e==="step"&&t.seek(r??0),e==="speed"&&t.setSpeed(p??1),e==="loop"&&t.setLoop(n),e==="loop"&&t.playing&&t.play()}catch(i){this.store.fail(i)}}applyLook(){if(!this.isConnected)return;at(this.store,this.getAttribute("site"));let e=io(this),t=lt(this.store)?e.hidden:new Set([...e.hidden,"share","embed"]);this.store.arrange({...e,hidden:t});let i=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",i>0?`${i}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),Ne(a`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};v("doublestar-playground",fe);export{so as a,je as b,Jn as c,_o as d,De as e,po as f};
