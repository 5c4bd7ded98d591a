import{a as A,b as Yt}from"./chunk-XKQRFLJ4.js";import{a as Wt,b as Vt}from"./chunk-MIZ3FVPH.js";import{a as Ut,b as W,c as Ht}from"./chunk-34R7FWMZ.js";import{a as V}from"./chunk-PERVK3WC.js";import{a as Bt}from"./chunk-VUR6KBNR.js";import{a as Kt,b as ue,c as fe,d as ge,e as qt,f as Gt}from"./chunk-CGSSHWRN.js";import{a as dt}from"./chunk-DUQYPUP3.js";import{a as De}from"./chunk-YMK4PFJN.js";import{a as G}from"./chunk-I4NNXOM3.js";import{a as vt}from"./chunk-K6RJZFIX.js";import{b as Dt}from"./chunk-37YHBHW4.js";import{b as Oe,c as At,d as he,e as Ae,i as Lt,j as Le,l as Mt,p as H,r as zt}from"./chunk-SRKGIXQD.js";import{a as Re,b as Ct,d as Rt,e as Ot}from"./chunk-5DNQRT2O.js";import{a as Tt,b as jt}from"./chunk-AMKOF2KD.js";import{a as Pt,b as Et,c as q}from"./chunk-27YIQVMO.js";import{a as wt,b as xt,d as $t,e as kt,f as St,g as me}from"./chunk-X3AKUKQD.js";import{b as ze,c as _t,d as It,e as Nt,f as Ft}from"./chunk-M3ZN3TV2.js";import{a as O,b as N,c as Me}from"./chunk-NDG5SCN7.js";import{a as v}from"./chunk-KKHUIO4S.js";import{a as u}from"./chunk-6PTKIYTA.js";import{a as lt,b as k,c as de,d as ct,e as X,f as le}from"./chunk-IYK6GAJC.js";import{j as z}from"./chunk-RYLAGH7B.js";import{b as gt,d as yt,e as bt,f as I}from"./chunk-MRKIN6QO.js";import{a as D,b as B,c as Te,e as ce,g as R,h as mt,i as ht,j as ut,k as je,l as K,m as ft,n as Ce}from"./chunk-WB3CGRQR.js";import{a as j,b as C,c as pe,d as y,e as b}from"./chunk-L4J6OOCQ.js";import{c as x,d as ae,e as g,h as d,i as Ee,k as m,m as at,n as pt}from"./chunk-4EBIK6PN.js";function Jt({summary:i,accepted:s}){return{...i,accepted:Array.from(s,Boolean)}}async function Zt(i,s){(await import("./dialog-7F26KLGG.js")).openImport(i,s)}var Xt={actions:[{id:"upload",label:"Upload",icon:u.upload,side:"start",run:i=>Zt(i)}],receive:Zt};var Uo={title:"No plan yet",content:d`<p>Open a scenario first, and wait for its plan.</p>`};function _e(i){return async s=>{let{dialog:e}=await i();s.openDialog(s.shown?e(s):Uo)}}var Qt={actions:[{id:"share",label:"Share",icon:u.link,side:"end",run:_e(()=>import("./share-dialog-HNWGPFYO.js"))},{id:"embed",label:"Embed",icon:u.code,side:"end",run:_e(()=>import("./embed-dialog-IIHWE5ZC.js"))},{id:"export",label:"Export",icon:u.download,side:"end",run:_e(()=>import("./export-dialog-BUILOFQ4.js"))}]};var eo={tabs:[{id:"statement",label:"Statement",suits:({solution:i})=>O(i.summary),load:async()=>(await import("./tab-BJRMIFMY.js")).panel}]};var to={tabs:[{id:"guarantee",label:"Guarantee",load:async()=>(await import("./guarantee-OUZX5XAD.js")).panel},{id:"networks",label:"Networks",load:async()=>(await import("./networks-5N6TMCGZ.js")).panel}],views:[{id:"lightning",label:"Lightning",load:async()=>(await import("./lightning-FJD32VY4.js")).panel}]};var oo={actions:[{id:"tour",label:"Take the tour",icon:u.book,side:"start",primary:!0,run:async i=>(await import("./visit-G4JBBI2N.js")).openLesson(i)},{id:"examples",label:"Examples",icon:u.grid,side:"start",run:async i=>(await import("./gallery-NUPSSDCS.js")).openGallery(i)}],tabs:[{id:"channels",label:"Channels",load:async()=>(await import("./channels-NVX4RLY2.js")).panel}],views:[{id:"experiment",label:"Experiment",load:async()=>(await import("./experiment-IG4FDBIO.js")).panel}],explainer:async()=>(await import("./explainer-7UIPANT5.js")).panel,guide:async()=>(await import("./guide-J22MSRCR.js")).panel};var Y=[eo,oo,Xt,to,Qt],S={actions:Y.flatMap(({actions:i})=>i??[]),tabs:Y.flatMap(({tabs:i})=>i??[]),views:Y.flatMap(({views:i})=>i??[]),explainer:Y.find(({explainer:i})=>i)?.explainer,guide:Y.find(({guide:i})=>i)?.guide,receive:Y.find(({receive:i})=>i)?.receive};var J=class extends pt{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[b,g`
      dialog {
        width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 32px); padding: 0;
        border: 1px solid var(--ds-line); border-radius: 14px;
        background: var(--ds-paper); color: inherit; box-shadow: var(--ds-shadow); overscroll-behavior: contain;
      }
      :host([wide]) dialog { width: min(940px, 100vw - 16px); }
      dialog::backdrop { background: #10131a80; }
      .sheet { padding: 18px clamp(14px, 3vw, 24px) 22px; container-type: inline-size; }
      .top { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
    `]}close(){this.dialog?.close()}firstUpdated(){this.isConnected&&this.dialog?.showModal()}render(){return d`<dialog aria-labelledby="heading" @close=${()=>this.dispatchEvent(new Event("close"))}
      @mousedown=${e=>e.target===this.dialog&&this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${k("Close",u.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};x([j()],J.prototype,"heading",2),x([j({type:Boolean,reflect:!0})],J.prototype,"wide",2),x([pe("dialog")],J.prototype,"dialog",2);y("ds-dialog",J);function Ie(i,s=""){let e=Object.entries(i).map(([t,o])=>`--ds-${s}${t}:${o};`);return ae(e.join(""))}var ro=g`
  :host {
    ${Ie(Re.light)}
    ${Ie(Ct,"series-")}
    --ds-sans: ${ae(Rt)};
    --ds-serif: ${ae(Ot)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Ie(Re.dark)}
    color-scheme: dark;
  }
`;var ye=class extends v{constructor(){super(...arguments);this.message=""}static{this.styles=b}storeChanged(e){let{shown:t,selection:o,payment:r,playback:n,status:a}=this.store;if(!(!t||e==="time"||e==="layout")){if(e==="plan"||e==="status")a==="ready"&&(this.message=qt(t));else if(e==="selection"&&o&&o.kind!=="payment"){let p=o.kind==="party"?ge:fe;this.message=p(t,o.index,n.step)}else if(!n.playing){let p=r!==void 0&&r<t.accepted.length;this.message=p?ue(t,r):"Before the first payment."}}}render(){return d`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};x([C()],ye.prototype,"message",2);y("ds-announcer",ye);var io=g`
  :host {
    position: relative; container-type: inline-size; background: var(--ds-paper); color: var(--ds-ink);
    font: 400 13.5px/1.45 var(--ds-sans); text-align: left; letter-spacing: normal; text-transform: none; text-indent: 0; white-space: normal;
    /* Or Inter turns the 0x4 of an address into 0×4. */
    font-variant-ligatures: no-contextual;
    -webkit-font-smoothing: antialiased; -webkit-text-size-adjust: 100%;
  }
  :host([fill]) { min-height: 100vh; }
  .shell { display: flow-root; --ds-gutter: clamp(12px, 2.2cqw, 28px); --ds-natural-height: clamp(300px, 52cqw, 460px); }
  :host([fill]) .shell { --ds-natural-height: clamp(340px, 100svh - 330px, 760px); }
  :host([fill]) .guided { --ds-natural-height: clamp(300px, 100svh - 480px, 760px); }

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
    .guided ds-sidebar { grid-area: 2 / 1; width: auto; margin: 0; padding: 8px 18px 0; border: 0; }
    .guided ds-tabs { grid-column: 2; }
  }
  @container (width < 600px) {
    :host([fill]) .shell { --ds-natural-height: clamp(280px, 100cqw, 100svh - 426px); }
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
`;function Ne(i){i.playback.pause(),i.payment!==void 0&&i.flip(i.payment)}function Fe(i){let[s]=i.composedPath();return s instanceof HTMLElement?s.isContentEditable||s.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function so(i,s){if(s.defaultPrevented||s.altKey||Fe(s)||i.layout.dialog||i.layout.view!=="playground")return;let e=Ho(i,s);e&&(s.preventDefault(),s.stopPropagation(),e())}function Ho(i,s){let{playback:e}=i,[t]=s.composedPath(),o=a=>t instanceof Element&&t.matches(a),r=s.key.length===1?s.key.toLowerCase():s.key,n=i.shows("editing");if(s.ctrlKey||s.metaKey)return!n||r!=="z"&&r!=="y"?void 0:r==="y"||s.shiftKey?()=>i.redo():()=>i.undo();if(r==="Escape")return i.selection&&(()=>i.select(void 0));if(r==="f")return n?()=>Ne(i):void 0;if(r==="k"||r===" "&&!o("button, summary, a, [type=checkbox]"))return()=>e.toggle();if(!(o("input")||s.shiftKey)){if(r==="ArrowRight"||r==="PageDown")return()=>e.forward();if(r==="ArrowLeft"||r==="PageUp")return()=>e.back();if(r==="Home"||r==="End")return()=>e.seek(r==="End"?e.length:0)}}var no=new Map,Q=class extends v{createRenderRoot(){return this}render(){let{load:s}=this,e=no.get(s);return e?e(this.store):(this.asked!==s&&this.fetch(s),this.meanwhile?this.meanwhile:this.failed!==s?m:d`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(s){this.asked=s;try{no.set(s,await s())}catch{this.failed=s}this.requestUpdate()}};x([j({attribute:!1})],Q.prototype,"load",2),x([j({attribute:!1})],Q.prototype,"meanwhile",2);y("ds-lazy",Q);function _(i,s,e){return d`<ds-lazy .store=${i} .load=${s} .meanwhile=${e}></ds-lazy>`}var Ue=class extends v{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[b,g`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:e}=this,{shown:t,selection:o}=e;if(!t)return m;if(!o||o.kind==="payment")return this.aboutPayment(t);let{kind:r,index:n}=o,a=r==="party"&&e.shows("editing");return d`<p class="text prose">
        ${r==="party"?V([t,n],()=>ge(t,n)):fe(t,n,e.playback.step)}
      </p>
      <div class="row">
        ${V([t,n,a],()=>a?Vt(e,t,n):m)}
        ${k("Clear the selection",u.close,()=>e.select(void 0))}
      </div>`}aboutPayment(e){let{store:t}=this,{payment:o}=t,r=d`<p class="prose">${o===void 0?Kt:ue(e,o)}</p>`,n=a=>d`<div class="row">
      <button @pointerdown=${()=>t.playback.pause()} @click=${()=>Ne(t)}>
        ${u.flip} ${e.accepted[a]?"Reject":"Accept"} it instead
      </button>
    </div>`;return d`<div class="text">${S.explainer?_(t,S.explainer,r):r}</div>
      ${o!==void 0&&t.shows("editing")?n(o):m}`}};y("ds-caption",Ue);var Bo=260;function He(i,s,e,t,o){let{width:r,height:n,camera:a=H}=i.options,p=Oe(s.zoom*t,1,Math.max(2,Bo*a.zoom/i.unit)),l=(c,h)=>{let f=e[c]-h/2,P=h*(p-1)/2+h/3*Math.min(p-1,1);return Oe(f+(s[c]-f)*p/s.zoom+o[c],-P,P)};return{zoom:p,x:l("x",r),y:l("y",n)}}function be(i,s,e){let{width:t,height:o,camera:r=H}=i.options;return He(i,r,s,e,{x:t/2-s.x,y:o/2-s.y})}var Ko=450,qo=1500,ve=class{constructor(s,e){this.still=s;this.moving=e}get gliding(){return this.glide!==void 0}draw(s,e,t,o){let{scene:r}=this,n=r?.projection,a=Object.entries(e).some(([p,l])=>n?.options[p]!==l);(!r||n?.shown!==s||a||this.glide)&&(r=new Dt(this.projectionFor(s,e,n)),this.scene=r,this.still.show(r.still,e)),this.moving.show(r.moving(t).concat(o),e)}projectionFor(s,e,t){if(t&&t.shown!==s){let r=Be(t.shown,s)&&t.points.length<=qo&&!G();r&&t.tree.parent.some((a,p)=>a!==s.solution.parent[p])?this.glide={from:t.points,start:performance.now()}:r||(this.glide=void 0)}let o=this.glide?(performance.now()-this.glide.start)/Ko:1;return o>=1&&(this.glide=void 0),new zt(s,{...e,morph:this.glide&&{from:this.glide.from,share:At(o)}})}};function Be(i,s){let[e,t]=[i.prepared.traffic.names,s.prepared.traffic.names];return e===t||e.length===t.length&&e.every((o,r)=>o===t[r])}var Go=6;function ao(i,s){let e=new Map,t,o=({clientX:a,clientY:p})=>{let{left:l,top:c,width:h}=i.getBoundingClientRect(),f=i.offsetWidth/h;return{x:(a-l)*f,y:(p-c)*f}};i.addEventListener("pointerdown",a=>{a.button===0&&(e.set(a.pointerId,o(a)),i.setPointerCapture(a.pointerId),t={start:o(a),mode:e.size===1?"tap":"pan"})}),i.addEventListener("pointermove",a=>{let[p,l]=[o(a),e.get(a.pointerId)];if(!l||!t)return s.hover(a.pointerType==="touch"?void 0:p);if(t.mode==="tap"){if(he(p,t.start)<=Go)return;t.mode=a.pointerType!=="touch"&&s.grab(t.start)?"carry":"pan"}if(e.set(a.pointerId,p),t.mode==="carry")return s.carry(p);let c=[...e].find(([w])=>w!==a.pointerId)?.[1],[h,f]=c?[Ae(l,c,.5),Ae(p,c,.5)]:[l,p],P=c?he(p,c)/(he(l,c)||1):1;s.move(h,P,{x:f.x-h.x,y:f.y-h.y})});let r=a=>{if(!e.delete(a.pointerId))return;let p=a.type==="pointerup"?o(a):void 0;t?.mode==="carry"?s.release(p):t?.mode==="tap"&&p&&s.tap(p,a.pointerType==="touch"),e.size===0&&(t=void 0)};i.addEventListener("pointerup",r),i.addEventListener("pointercancel",r),i.addEventListener("pointerleave",()=>s.hover(void 0));let n={passive:!1};i.addEventListener("touchmove",a=>a.touches.length>1&&a.cancelable&&a.preventDefault(),n),i.addEventListener("wheel",a=>{if(!a.ctrlKey&&!a.metaKey)return;a.preventDefault();let p=Math.sign(a.deltaY)*Math.min(Math.abs(a.deltaY)*(a.deltaMode?16:1),40);s.move(o(a),Math.exp(-p/100),{x:0,y:0})},n)}var Wo=2.5,ee=class{constructor(s){this.canvas=s;this.painted=new Set;s.addEventListener("contextrestored",()=>this.painted.clear())}show(s,e){let{canvas:t}=this,o=t.getContext("2d");if(!o)return;let r=Math.min(devicePixelRatio,Wo),[n,a]=[Math.round(e.width*r),Math.round(e.height*r)];(t.width!==n||t.height!==a)&&(Object.assign(t,{width:n,height:a}),this.painted.clear());let[p,l]=[this.painted,new Set(s)],c=[...p].filter(E=>!l.has(E)).concat(s.filter(E=>!p.has(E)));if(this.painted=l,c.length===0)return;let h=Le(c.flatMap(po)),[f,P]=[Math.floor(h.x*r),Math.floor(h.y*r)],w=[f,P,Math.ceil(h.width*r)+1,Math.ceil(h.height*r)+1];o.save(),o.beginPath(),o.rect(...w),o.clip(),o.clearRect(...w),o.scale(r,r),Mt(o,s.filter(E=>Lt(h,Le(po(E))))),o.restore()}};function po(i){let s=(i.weight??1)/2+3;if(i.kind==="line")return i.points.map(({x:o,y:r})=>({x:o,y:r,r:s}));let{x:e,y:t}=i;return i.kind==="disc"?[{x:e,y:t,r:s+i.r}]:i.kind==="text"?[{x:e,y:t,r:s+.6*i.size*(i.text.length+1)}]:[{x:e,y:t,r:s},{x:e+i.width,y:t+i.height,r:s}]}var te=1.6,lo=80,oe=class extends v{constructor(){super(...arguments);this.camera=H;this.folded=!1;this.watches=["plan","layout"];this.resizes=new ResizeObserver(([{contentRect:e}])=>{this.size={width:e.width,height:e.height},this.draw()})}static{this.styles=[b,g`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `]}get projection(){return this.display?.scene?.projection}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}storeChanged(e){super.storeChanged(e);let{shown:t,selection:o,playback:r}=this.store;e==="plan"&&t&&this.projection&&t.solution.parent!==this.projection.shown.solution.parent&&(this.pointed=this.carried=void 0,Be(t,this.projection.shown)||([this.camera,this.folded]=[H,!1])),e==="selection"&&o&&o.kind!=="payment"&&this.reveal(o.index),e==="time"&&r.ticking?this.draw():(e==="time"||e==="selection"||e==="playback")&&this.drawSoon()}firstUpdated(){let[e,t]=this.renderRoot.querySelectorAll("canvas"),o=e.parentElement;this.display=new ve(new ee(e),new ee(t)),ao(o,{hover:r=>{let n=r&&this.projection?.hit(r,8),a=n||r&&this.projection?.patchAt(r)?.folded;o.style.cursor=a?"pointer":this.camera.zoom>1?"grab":"",!(n?.kind===this.pointed?.kind&&n?.index===this.pointed?.index)&&(this.pointed=n,this.drawSoon())},tap:(r,n)=>this.tap(r,n?18:8),move:(r,n,a)=>this.move(n,a,r),grab:r=>{let n=this.projection?.hit(r,8),a=n?.kind==="party"&&!this.projection?.tree.isHub(n.index)&&this.store.shows("editing");return this.carried=a&&this.projection?.tree.hubs.length!==1?{party:n.index,at:r}:void 0,this.carried!==void 0},carry:r=>{this.carried&&(this.carried.at=r),this.drawSoon()},release:r=>{let[{carried:n,projection:a},p]=[this,r&&this.dropTarget()];n&&a&&p&&this.store.edit(Wt(a.shown,n.party,p.hub)),this.carried=void 0,this.drawSoon()}})}updated(){this.drawSoon()}render(){let e=this.camera.zoom>1,t=d`<div class="zoom" part="zoom">
      ${e?k("Show the whole network",u.fit,()=>this.camera=H):m}
      ${k("Zoom in",u.plus,()=>this.move(te))}
      ${k("Zoom out",u.minus,()=>this.move(1/te),e)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${(this.store.shown?.solution.parent.length??0)<=12} @click=${()=>this.folded=!this.folded}>${u.fold}</button>
    </div>`;return d`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        <canvas aria-hidden="true"></canvas><canvas aria-hidden="true"></canvas>
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom")&&this.store.shown?.solution.parent.length?t:m}`}drawSoon(){this.frame??=requestAnimationFrame(()=>{this.frame=void 0,this.draw()})}draw(){let{store:e,display:t,size:o,camera:r,folded:n}=this;if(!e.shown||!t||!o?.width||!o.height)return;let{time:a,step:p,rushing:l}=e.playback,c={time:G()?p:a,marked:[e.selection,this.pointed],rushing:l};t.draw(e.shown,{...o,scheme:e.scheme,camera:r,folded:n},c,this.carriedShapes()),t.gliding&&this.drawSoon();let h=this.projection?.patches.some(({folded:f})=>f)===!0&&this.projection.nodes.size<=1;h!==this.allFolded&&this.dispatchEvent(new CustomEvent("fold",{detail:h})),this.allFolded=h}move(e,t={x:0,y:0},o){if(!this.projection||!this.store.shows("zoom"))return;let{width:r,height:n}=this.projection.options;this.camera=He(this.projection,this.camera,o??{x:r/2,y:n/2},e,t)}reveal(e){let t=this.projection?.shown===this.store.shown?this.projection?.points[e]:void 0;this.projection&&t&&!this.projection.inFrame(t,0)&&(this.camera=be(this.projection,t,1))}tap(e,t){let{projection:o}=this,r=o?.patchAt(e),n=o?.hit(e,r?.folded?1:t);if(!n&&o&&r?.folded&&this.store.shows("zoom")){let a=Math.min(o.options.width,o.options.height)/(2.15*r.r);this.camera=a>1.3||this.folded?be(o,r,a):be(o,e,2.5),this.folded=!1}else this.select(n)}select(e){this.store.select(e),e&&this.store.arrange({tab:e.kind==="channel"?"channels":"payments"})}key(e){let{projection:t}=this;if(!t||e.ctrlKey||e.metaKey||e.altKey)return;let{selection:o}=this.store,r=o&&o.kind!=="payment"?o.index:void 0,n=l=>{let c=t.tree.hubs.flatMap(f=>[f,...t.tree.leaves(f)]),h=c.at(r===void 0?Math.min(l,0):(c.indexOf(r)+l)%c.length);h!==void 0&&this.select({kind:"party",index:h})},a=(l,c)=>()=>this.move(1,{x:l*lo,y:c*lo}),p={"+":()=>this.move(te),"=":()=>this.move(te),"-":()=>this.move(1/te),0:()=>this.move(0),...e.shiftKey?{ArrowLeft:a(1,0),ArrowRight:a(-1,0),ArrowUp:a(0,1),ArrowDown:a(0,-1)}:{ArrowDown:()=>n(1),ArrowUp:()=>n(-1)},Enter:()=>{r===void 0||r===t.tree.root||this.select({kind:o?.kind==="party"?"channel":"party",index:r})}};Object.hasOwn(p,e.key)&&(e.preventDefault(),e.stopPropagation(),p[e.key]())}dropTarget(){let e=this.carried&&this.projection?.patchAt(this.carried.at);return this.carried&&e?.hub!==this.projection?.tree.parent[this.carried.party]?e:void 0}carriedShapes(){let{carried:e,projection:t}=this;if(!e||!t)return[];let[o,r]=[this.dropTarget(),t.palette.accent],n=o??t.points[e.party];return[...o?[{kind:"disc",x:o.x,y:o.y,r:o.r,stroke:r,weight:2}]:[],{kind:"line",points:[n,e.at],stroke:r,weight:2,dash:[5,4]},{kind:"disc",...e.at,r:7,fill:t.palette.surface,stroke:r,weight:2.5}]}};x([C()],oe.prototype,"camera",2),x([C()],oe.prototype,"folded",2);y("ds-network",oe);var co=g`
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
  @container (width < 660px) { .legend li:first-child { order: 1; flex-basis: 100%; margin-top: -4px; } }
  @container (width < 460px) { .legend li.spare { order: 2; min-height: 0; } }
`;function mo(i,s){let e=d`<i class="channel"><i class="bar"></i></i>A channel’s funds, split between its ends`;return d`<ul class="legend small muted" aria-label="Legend">
    <li>${i?d`<i class="disc"></i>A cluster and its size. Press to open it`:e}</li>
    ${s?d`<li class="spare"><i class="unopened"></i>Not opened</li>`:m}
    <li><i class="coin"></i>Accepted</li>
    <li><i class="cross">${u.close}</i>Rejected</li>
  </ul>`}var Vo={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},Yo="Parties pay each other through channels of locked funds. Locking more costs money, but so does rejecting a payment.",re=class extends v{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[b,co,g`
      :host { position: relative; }
      .top { display: flex; align-items: center; gap: 8px; min-height: 32px; }
      .title { flex: 1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; }
      h2 { max-width: 100%; overflow: hidden; font-size: 19px; text-overflow: ellipsis; white-space: nowrap; }
      .history { display: flex; color: var(--ds-muted); }
      .frame { position: relative; }
      ds-network { height: var(--ds-network-height, var(--ds-natural-height)); }
      .busy {
        position: absolute; top: 6px; left: 50%; translate: -50%; width: max-content; max-width: 100%; padding: 6px 14px;
        border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface);
        animation: appear 0.5s steps(1, end);
      }
      /* A quick solve shows no bar at all. */
      @keyframes appear { from { visibility: hidden; } }
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; }
      .empty .row { justify-content: center; }
      .lede { margin-bottom: 8px; font: 15px/20px var(--ds-serif); text-wrap: pretty; }
      @container (width < 600px) { .lede { margin: 4px 0; font-size: 14px; line-height: 18px; } }
      .explained::part(zoom) { bottom: -32px; }
    `]}render(){let{store:e}=this,{shown:t,status:o,progress:r}=e,n=le(r?Vo[r.stage]:"Solving",r?.fraction,()=>e.cancel()),a=t?.solution.parent.length===0,p=t?.prepared.settings.generator!==void 0,l=e.shows("legend")&&t!==void 0&&!a;return d`${e.shows("title")?this.top():m}
      ${this.introduces&&p?d`<p class="lede muted">${Yo}</p>`:m}
      <div class="frame">
        <ds-network class=${l?"explained":""} .store=${e}
          @fold=${({detail:c})=>this.folded=c}></ds-network>
        ${a?this.invitation():m}
        ${o==="solving"?d`<div class="busy">${n}</div>`:m}
      </div>
      ${l?mo(this.folded,Et(t)):m}`}invitation(){let{store:e}=this,t=()=>import("./payment-forms-RGNKHRYS.js").then(({openPaymentForm:o})=>o(e),o=>e.fail(o));return d`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!e.shows("editing")}>
        <button @click=${t}>${u.plus} Enter the first</button>
        <button @click=${()=>e.load(W,{playing:!0})}>${u.shuffle} Generate some</button>
      </div>
    </div>`}top(){let{store:e}=this,{shown:t}=e;if(!t)return d`<div class="top"></div>`;let{title:o,facts:r}=Gt(t),n=d`<ul>${t.notes.map(p=>d`<li>${p}</li>`)}</ul>`,a=d`<button class="link" @click=${()=>e.openDialog({title:"Notes on this data",content:n})}>${K(t.notes.length,"note")}</button>`;return d`<div class="top">
      <div class="title">
        <h2 title=${o}>${o||"Untitled"}</h2>
        <span class="muted">${r}</span>
        ${t.notes.length>0?a:m}
      </div>
      <div class="history" ?hidden=${!e.shows("editing")}>
        ${k("Undo",u.undo,()=>e.undo(),e.canUndo)}
        ${k("Redo",u.redo,()=>e.redo(),e.canRedo)}
      </div>
    </div>`}};x([j({type:Boolean})],re.prototype,"introduces",2),x([C()],re.prototype,"folded",2);y("ds-figure",re);var ho=d`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,we=class extends v{constructor(){super(...arguments);this.fill=!1;this.watches=["layout"]}static{this.styles=[b,g`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 22px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      nav, .actions { display: flex; flex-wrap: wrap; gap: 2px; }
      nav button { color: var(--ds-muted); }
      nav button[aria-current="true"] { background: var(--ds-wash); color: var(--ds-ink); }
      .start { margin-left: auto; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      .primary { margin-right: 6px; }
      @container (width < 1120px) {
        :host { column-gap: 10px; }
        .end button { padding: 0 8px; }
        .end .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (width < 900px) {
        :host { column-gap: 0; padding-block: 6px; }
        .end { margin-left: auto; }
        .start, nav { order: 1; margin: 0; }
        .start { margin-block: 2px; }
        nav { margin-right: auto; }
        .start button, nav button { padding: 0 8px; }
        :host::after { content: ""; flex-basis: 100%; }
      }
      @container (width < 600px) {
        :host { padding-block: 4px 0; row-gap: 0; }
        nav, .start { flex-basis: 100%; }
        nav button, .start button { flex: auto; }
        nav { order: 2; margin: 0 0 -1px; }
        nav button, nav button[aria-current="true"] { min-height: 34px; border-width: 0 0 2px; border-radius: 0; background: none; }
        nav button[aria-current="true"] { border-color: var(--ds-ink); }
        .end { gap: 0; }
        .end button, .end button.icon { width: 36px; }
      }
    `]}render(){let{store:e}=this,t=[{id:"playground",label:"Playground"},...S.views.filter(({id:a})=>e.shows(a))],o=a=>S.actions.filter(p=>p.side===a&&e.shows(p.id)).map(p=>d`<button class=${p.primary?"primary":"quiet"} title=${p.label} @click=${()=>this.run(p)}>
            ${p.icon}<span class=${p.icon?"label":""}>${p.label}</span>
          </button>`),r=e.scheme==="dark"?"light":"dark",n=t.map(({id:a,label:p})=>d`<button class="quiet" aria-current=${a===e.layout.view} @click=${()=>e.arrange({view:a})}>${p}</button>`);return d`${this.fill?d`<h1 class="brand">${ho}</h1>`:d`<span class="brand">${ho}</span>`}
      ${t.length>1?d`<nav aria-label="Views">${n}</nav>`:m}
      <div class="actions start">${o("start")}</div>
      <div class="actions end">
        ${o("end")}
        ${this.fill?k(`Use the ${r} theme`,u.theme,()=>e.arrange({theme:r})):m}
        ${k("How it works",u.help,()=>this.run({run:async()=>(await import("./help-KQ552HUX.js")).openHelp(e)}))}
      </div>`}async run(e){try{await e.run(this.store)}catch(t){this.store.fail(t)}}};x([j({type:Boolean})],we.prototype,"fill",2);y("ds-header",we);function uo(i,s){let{costs:e={},connected:t}=s.settings,{channel:o,capital:r,fee_rate:n,fee_base:a}={...i.costs,...e},p=s.traffic.fee!==void 0&&e.fee_rate===void 0&&e.fee_base===void 0,l=e.capital===void 0?e.interest??i.interest:void 0;return{prepared:s,costs:{channel:o,...l===void 0?{capital:r}:{interest:l},...!p&&{fee_rate:n,fee_base:a}},feeRate:n,ownFees:p,connected:t??!p,invented:i.costs_chosen}}function fo({prepared:i,costs:s,invented:e}){let{name:t,scale:o}=ce(i),r=1/o,n={name:"interest",label:"Interest",unit:"% a year",scale:100};return(e||!N(i)?[{name:"channel",label:"Opening a channel",symbol:"k",scale:r},{name:"capital",label:"Locking one unit",scale:1},n,{name:"fee_rate",label:"Rejecting, per unit",symbol:"f",scale:1},{name:"fee_base",label:"Rejecting, per payment",symbol:"m",scale:r}]:[n,{name:"capital",label:"Locking funds",unit:"% for the period",scale:100},{name:"channel",label:"Opening a channel",unit:t,scale:r},{name:"fee_rate",label:"Fee rate",unit:"ppm",scale:1e6},{name:"fee_base",label:"Fee per payment",unit:t,scale:r}]).filter(({name:p})=>p in s)}function Ke({prepared:i,costs:s,invented:e},t,o){return{costs:{...s,[t]:o,...e&&N(i)&&{invented:e}}}}function go(i,s){let{costs:e,feeRate:t,ownFees:o,connected:r,invented:n}=i;if(s===o)return{};if(!s)return{...Ke({...i,costs:{...e,fee_base:0}},"fee_rate",Number(t.toPrecision(3))),connected:r};let{fee_rate:a,fee_base:p,...l}=e;return n?{costs:void 0}:{costs:l,connected:r}}function yo({ownFees:i},s){return{connected:s===!i?void 0:s}}function bo({prepared:i,costs:s,feeRate:e,invented:t},o){let{amount:r}=i.traffic,n=r.reduce((p,l)=>p+l,0)/r.length||1;if(o==="interest")return .01;if(t||!N(i))return(s.capital||1)*{channel:n/2,capital:1,fee_rate:.3,fee_base:n/10}[o];let a=e||1e-4;return{channel:10*n*a,capital:.01,fee_rate:a,fee_base:n*a/10}[o]}var ie=40,Jo=1.5,Zo=[[!0,"Their own fees"],[!1,"One fee rate"]];function Ge(i){import("./price-form-X24JFZG6.js").then(({openPriceForm:s})=>s(i)).catch(s=>i.fail(s))}var qe=class extends v{constructor(){super(...arguments);this.watches=["plan","status"];this.sliders=new Map}static{this.styles=[b,A,g`
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; margin-top: -4px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}render(){let{store:e}=this,{shown:t,wanted:o}=e;if(!t||!o)return m;let r=uo(t.solution.summary,o),n=de("Fees",Zo,r.ownFees,p=>e.update(go(r,p))),a=p=>e.update(yo(r,p.target.checked));return d`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>Costs</h3>${this.note(r)}</div>
      <div class="prices">${Bt(fo(r),({name:p})=>p,p=>this.price(r,p))}</div>
      ${o.traffic.fee?n:m}
      <label class="check"><input type="checkbox" .checked=${z(r.connected)} @change=${a} />Connect everyone, even at a loss</label>
    </div>`}note({prepared:e,invented:t,ownFees:o}){let{store:r}=this,n=(h,f)=>d`<button class="link small" @click=${f}>${h}</button>`,a=()=>{r.update({costs:void 0})},p=n("Enter real prices",()=>Ge(r));if(!N(e))return t?d`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:n("Choose for me",a);let l=Object.keys(e.settings.costs??{}).length>0,c=n(t||o||e.traffic.fee?"Reset":"Invent prices",a);return d`<span class="row">${l?c:m}${t?p:m}</span>`}price(e,{name:t,label:o,symbol:r,unit:n,scale:a}){let p=Me((e.costs[t]??0)*a),l=this.sliders.get(t);(l?.price!==p||l.scale!==a)&&(l={anchor:p||bo(e,t)*a,notch:p>0?0:-ie,price:p,scale:a},this.sliders.set(t,l));let c=l,h=L=>Ke(e,t,Me(L/a)),f=L=>{c.notch=L.target.valueAsNumber;let $=c.anchor*10**(Jo*c.notch/ie);c.price=c.notch===-ie?0:c.notch===0?$:Number($.toPrecision(2)),this.store.draft(h(c.price))},P=()=>this.store.release(),w=L=>{let $=L.target,M=$.value.trim()===""?Number.NaN:Number($.value);$.setCustomValidity(M>=0&&M<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),$.reportValidity()&&this.store.update(h(M))},E=n?`${o}, ${n}`:o;return d`<div class="price">
      <label for=${t}>${o}${n?d`<span class="muted">, ${n}</span>`:d` <i>${r}</i>`}</label>
      <input type="text" class="number" inputmode="decimal" aria-label="${E}, as a number" ${lt(Te(p).replaceAll(",",""))} @change=${w} />
      <input type="range" id=${t} aria-label=${E} aria-valuetext=${Te(p)} min=${-ie} max=${ie}
        .value=${z(String(c.notch))} @input=${f}
        @change=${P} @pointerup=${P} @touchend=${P} @blur=${P} />
    </div>`}};y("ds-costs",qe);var Xo=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],We=class extends v{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[b,A,g`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let e=this.store.wanted?.settings.generator,t=d`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${u.shuffle} Generate payments</button>
    </div>`;return d`<details><summary>Generate traffic ${u.right}</summary>${e?this.fields(e):t}</details>`}fields(e){let t=(r,n,a,p=1)=>X(r,Number(((e[n]??0)*p).toPrecision(12)),a,(l=0)=>this.generate({[n]:l/p})),o={min:0,max:100,step:"any"};return d`<div class="grid">
      ${t("Payments","payments",{min:0})}
      ${t("Levels of groups","depth",{min:1})}
      ${t("Groups","clusters",{min:1})}
      ${t("Parties in a group","cluster_size",{min:2})}
      ${t("Between groups, %","crossing",o,100)}
      ${t("One way, to shops, %","one_way",o,100)}
      ${ct("Amounts",Xo,e.amounts??"lognormal",r=>this.generate({amounts:r}))}
      ${t("Mean amount","mean_amount",{min:0,step:"any"})}
      ${t("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
      ${t("Seed","seed",{min:0,max:2**32-1})}
      <button @click=${()=>this.generate({seed:((e.seed??0)+1)%2**32})}>${u.shuffle} Draw again</button>
    </div>`}generate(e){let{generator:t,...o}=this.store.wanted?.settings??{},{method:r,effort:n,topology:a}=o,p=t&&!["clusters","cluster_size","depth"].some(h=>h in e),l={topology:typeof a=="object"?void 0:a,centre:void 0,labels:void 0},c=t?{...o,flips:void 0,...p?{}:l}:{method:r,effort:n,...l};this.store.load({...c,generator:{...t,...e}})}};y("ds-generator",We);var Qo=5e3;function vo({accepted:i,prepared:{settings:s}}){return i.length*Math.max(s.effort??1,1)<=Qo}var se=class extends v{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[b,A,g`
      th, td { padding: 2px 0 2px 8px; border: 0; font-weight: 400; }
      th:first-child { padding-left: 0; }
      thead th { font-weight: 400; white-space: nowrap; }
      details { padding-top: 5px; border-top: 1px solid var(--ds-line); }
      summary { min-height: 24px; font-size: inherit; font-weight: 400; }
      summary .number { margin-left: auto; }
      [open] > summary { margin-bottom: 4px; }
      .stale { color: var(--ds-muted); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.stop()}willUpdate(){let{shown:e,status:t}=this.store;this.running&&this.running.shown!==e&&this.stop(),this.store.hasPaymentsOf(this.result?.shown.prepared)||(this.result=void 0),this.isConnected&&t!=="solving"&&e?.finished&&this.result?.shown!==e&&!this.running&&vo(e)&&this.check(e)}render(){let{shown:e}=this.store;if(!e||e.accepted.length===0)return m;let{result:t}=this,o=t?.shown===e,r=vo(e)&&(e.finished||this.store.status==="solving"),n=o||r?t?.figures:void 0,a=n?R(n.same_traffic.cost.total,e.prepared):r?"\u2026":d`<span class="small">not run</span>`;return d`<details>
      <summary>${O(e.solution.summary)?"Total cost without foresight":"Without foresight"} ${u.right}<span class="number ${n&&o?"":"stale"}">${a}</span></summary>
      <div class="section">
        <p class="small muted">The plan knows every payment in advance. An operator with the same funds takes each as it comes, if it fits.</p>
        ${t&&n?this.table(t.shown,n,o):this.offer(e,r)}
      </div>
    </details>`}offer(e,t){let{result:o}=this;return o?.shown===e&&o.error?d`<p class="notice error">${o.error}</p>`:t?m:this.running?le("Checking",void 0,()=>this.stop()):d`<p><button @click=${()=>this.check(e)}>Work out that cost</button></p>`}table(e,{same_traffic:t,held_out:o},r){let n=(a,...p)=>d`<tr><th scope="row">${a}</th>
      ${p.map(l=>d`<td class="number">${R(l,e.prepared,c=>(c<1e7?D:B)(c))}</td>`)}</tr>`;return d`<table class=${r?"":"stale"} aria-busy=${!r}>
        <thead><tr><td></td><th class="number">Planned</th><th class="number">As they come</th></tr></thead>
        <tbody>
          ${n("All payments",e.funding.cost.total,t.cost.total)}
          ${o?n("Later half*",o.foresight.cost.total,o.first_come.cost.total):m}
        </tbody>
      </table>
      ${o?d`<p class="small muted">* Held out: the operator’s funds are planned from the earlier half alone.</p>`:m}`}async check(e){let t=new AbortController;this.running={shown:e,control:t};let o=await I("hindsight",[e.prepared,e.solution.parent,e.accepted],t).then(r=>({figures:r}),r=>({error:r.message}));t.signal.aborted||([this.result,this.running]=[{shown:e,...o},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};x([C()],se.prototype,"result",2),x([C()],se.prototype,"running",2);y("ds-hindsight",se);var er={best:"A search for the cheapest decisions",exact:"Branch and bound, which proves the optimum of a small scenario",paper:"The paper\u2019s rounding with reserves, funded with the least that carries it","accept-all":"Lock enough for every payment","reject-all":"Lock nothing"},tr=[0,.25,1,4,16],Ve=class extends v{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[b,A,g`
      h3 span { font-weight: 400; }
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { display: grid; grid-template-columns: 70px 1fr 58px; gap: 8px; min-height: 27px; padding: 0 8px; font-weight: 400; text-align: left; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; display: flex; align-items: center; align-self: stretch; }
      .track i { height: 10px; transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      .bound { position: absolute; inset-block: 0; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `]}render(){let{store:e}=this,{shown:t,wanted:o}=e;if(!t||!o)return m;let{rivals:r,summary:n}=t.solution;r.length>0&&(this.known={prepared:t.prepared,rivals:r});let a=e.status==="solving"&&this.known&&e.hasPaymentsOf(this.known.prepared)?this.known.rivals:[],p=new Map((r.length>0?r:a).map(({method:w,cost:E})=>[w,E]));p.set(n.method,n.cost);let l=Math.max(...[...p.values()].map(({total:w})=>w))||1,c=o.settings.method??"best",h=e.shows("comparison"),f=w=>d`<button class="quiet" aria-pressed=${w===c} title=${er[w]}
      ?disabled=${!e.shows("method")} @click=${()=>e.update({method:w})}>
      <span>${Ce[w]}</span>
      ${h?this.bar(t,w,p.get(w),l,r.length===0&&w!==n.method):m}
    </button>`,P=Object.keys(Ce).filter(w=>e.shows("method")||p.has(w));return d`<div class="section">
      <div class="heading"><h3>Method${h&&O(n)?d` <span class="small muted">and total cost</span>`:m}</h3>${e.shows("method")?this.effort(o.settings.effort??1):m}</div>
      <div class="rows" role="group" aria-label="Method">${P.map(f)}</div>
      ${h&&n.paper?d`<p class="small muted">With all its reserves locked, as the paper’s proof has it, this plan would cost ${R(n.cost.total-n.cost.capacity+n.paper.provisioned+n.paper.top_up,t.prepared)}.</p>`:m}
    </div>`}bar(e,t,o,r,n){let a=f=>`${100*f/r}%`,p=d`<span class="bound" title="No plan on these channels costs less" ${De({left:a(e.solution.summary.bounds.this_topology)})}></span>`,l=o?["channels","capacity","rejection"].map(f=>d`<i class=${f} ${De({width:a(o[f])})}></i>`):m,c=o&&R(o.total,e.prepared,f=>(f<1e6?D:B)(f)),h=this.store.status==="solving"&&(t!=="exact"||this.store.wanted?.settings.method===t);return d`<span class="track ${n?"stale":""}">${l}${p}</span>
      <span class="number ${o&&!n?"":"muted"}">${c??d`<span class="small">${h?"\u2026":"not run"}</span>`}</span>`}effort(e){let t=[...new Set([...tr,e])].sort((r,n)=>r-n);return d`<label class="small muted">Effort
      <select aria-label="Effort" @change=${r=>{let n=t[r.target.selectedIndex];this.store.update({effort:n===1?void 0:n})}}>
        ${t.map(r=>d`<option .selected=${z(r===e)}>${r}×</option>`)}
      </select>
    </label>`}};y("ds-methods",Ve);var or=async()=>(await import("./lead-DTBPKESX.js")).panel;function wo(i,s){let{prepared:e,funding:t,solution:o}=s,{summary:r}=o,n=O(r),a=_t(r),p=h=>d`<dd class="number">${R(h,e)}</dd>`,l=d`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>i.update({})}>Finish it</button></p>`,c=d`<dt><i class="rejection"></i>Fees forgone</dt>${p(t.cost.rejection)}
    <dt title=${ze(t.cost.total,r)}><i></i>Total cost, with fees forgone</dt>${p(t.cost.total)}`;return d`<div class="section" role="group" aria-label="Cost">
    ${n?_(i,or):rr(i,s)}
    ${sr(i,s)}
    ${!s.finished&&i.status!=="solving"?l:m}
    ${n?m:ir(s)}
    <dl class="bounds small muted">
      ${n?c:m}
      <dt><i class="dashed"></i>No plan on ${a.this_topology} beats</dt>${p(r.bounds.this_topology)}
      <dt><i></i>Nor on ${a.any_topology}</dt>${p(r.bounds.any_topology)}
    </dl>
  </div>`}function rr(i,{prepared:s,funding:{cost:e},solution:{summary:t}}){let o=t.costs_chosen,r=d`<p class="notice small">These prices are invented to suit the payments, so this is not money.
    ${i.shows("costs")?d`<button class="link" @click=${()=>Ge(i)}>Enter real prices</button>`:m}</p>`;return d`<div class="heading first"><h3>Total cost</h3>${o?d`<span class="small muted">at invented prices</span>`:m}</div>
    <p class="total">${R(e.total,s)}<small>${o?"":ce(s).name}</small></p>
    <p class="verdict">${ze(e.total,t)}</p>
    ${o&&N(s)?r:m}`}function ir(i){let{prepared:s,funding:e,solution:t}=i,o=e.own.reduce((p,l,c)=>p+l+e.other[c],0),r=t.parent.filter((p,l)=>p!==l&&Pt(i,l)).length,n=q(i).rejected.at(-1)??0,a=[["channels",`Opening ${K(r,"channel")}`],["capacity",`Locking ${mt(o,s)}${s.settings.unit?"":" in them"}`],["rejection",`Rejecting ${K(n,"payment")}`]];return d`<dl>
    ${a.map(([p,l])=>d`<dt><i class=${p}></i>${l}</dt><dd class="number">${R(e.cost[p],s)}</dd>`)}
  </dl>`}function sr(i,s){let e=It(s);return e===0?m:d`<p class="duel notice">
    <span>
      ${Nt(s,"total")<0?"You beat it! ":""}With ${K(e,"decision")} flipped you pay
      ${Ft(s)}.
    </span>
    ${i.shows("editing")?d`<button class="link" @click=${()=>i.setFlips([])}>Reset</button>`:m}
  </p>`}var nr=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]];function xo(i,s,e){let{topology:t="double-star",clusters:o,depth:r=2,centre:n}=e.settings,a=t==="double-star"||t==="hierarchy",p=Math.max(1,s.prepared.traffic.names.length),l=d`<div class="inline">
    ${X("Clusters",o,{min:1,max:p,placeholder:"auto"},h=>i.update({clusters:h}))}
    ${t==="hierarchy"?X("Depth",r,{min:1,max:6},h=>i.update({depth:h})):m}
  </div>`,c=h=>d`<p class="small muted">
    The centre is set to ${ft(e,e.traffic.names.indexOf(h))}.
    <button class="link" @click=${()=>i.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return d`<div class="section">
    <div class="heading"><h3>Topology</h3>${a?l:m}</div>
    ${de("Topology",nr,t,h=>i.update({topology:h}))}
    ${t==="auto"?d`<p class="small muted">The cheapest tree that a search finds.</p>`:m}
    ${typeof t=="object"?d`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:n===void 0?m:c(n)}
  </div>`}var xe=["summary","comparison","method","hindsight","topology","costs","generator"],Ye=class extends v{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[b,A,Yt,g`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 7px; }
    `]}render(){let{store:e}=this,{shown:t,wanted:o}=e;if(!t||!o)return m;let r=(c,h)=>e.shows(c)?h():m,n=d`<div class="group">
      ${e.shows("method")||e.shows("comparison")?d`<ds-methods .store=${e}></ds-methods>`:m}
      ${r("topology",()=>xo(e,t,o))}
    </div>`,a=O(t.solution.summary),p=r("costs",()=>d`<ds-costs .store=${e}></ds-costs>`),l=r("generator",()=>d`<ds-generator .store=${e}></ds-generator>`);return d`<div class="group results">
        ${r("summary",()=>wo(e,t))}
        ${r("hindsight",()=>d`<ds-hindsight .store=${e}></ds-hindsight>`)}
      </div>
      ${a?m:n}
      <div class="group">
        ${p}
        ${a?m:l}
      </div>
      ${a?d`${n}<div class="group">${l}</div>`:m}`}};y("ds-sidebar",Ye);var ar={id:"payments",label:"Payments",load:async()=>(await import("./payments-KPAXOQRO.js")).panel},pr={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-3KJX726K.js")).panel},Je=["statement","payments","channels","clusters"],Ze=class extends v{constructor(){super(...arguments);this.watches=["plan","layout"]}static{this.styles=[b,g`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}get sections(){let{store:e}=this,t=({id:o})=>Je.includes(o)?Je.indexOf(o):Je.length;return[ar,pr,...S.tabs].filter(({id:o,suits:r})=>e.shows(o)&&e.shown&&(r?.(e.shown)??!0)).sort((o,r)=>t(o)-t(r))}render(){let{store:e,sections:t}=this,o=t.find(({id:r})=>r===e.layout.tab)??t[0];return!e.shown||!o?m:d`<div role="tablist" aria-label="Details" @keydown=${r=>this.key(r,t.indexOf(o))}>
        ${t.map(({id:r,label:n})=>d`<button role="tab" id=${r} aria-selected=${r===o.id} aria-controls="panel"
            tabindex=${r===o.id?0:-1} @click=${()=>e.arrange({tab:r})}>${n}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${o.id}>${_(e,o.load)}</div>`}key(e,t){let{sections:o}=this,r={ArrowRight:(t+1)%o.length,ArrowLeft:t-1,Home:0,End:-1}[e.key],n=r===void 0?void 0:o.at(r);n&&(e.preventDefault(),this.store.arrange({tab:n.id}),this.shadowRoot?.getElementById(n.id)?.focus())}};y("ds-tabs",Ze);var T={width:1e3,height:50,floor:25,axis:38,tick:11},dr=600,lr=200;function $o(i,s){let{capacityCost:e,rejectionCost:t}=q(i),{from:o,to:r,amount:n}=i.prepared.traffic,{channels:a,total:p}=i.funding.cost,l=n.length<=dr?n.length:lr,c=T.width/(l||1),h=$=>Math.round($*n.length/(l||1)),f=$=>{let M=Array.from({length:l+1},(Pe,F)=>{let ne=p>0?T.floor*$(h(F))/p:0;return`${(F*c).toFixed(1)} ${(T.floor-ne).toFixed(2)}`});return`M0 ${T.floor}L${M.join(" ")}V${T.floor}z`},P=l===n.length?Math.max(...n):void 0,w=Math.min(c*(P?.62:.8),12),[E,L]=["",""];for(let $=0;$<l;$++){let[M,Pe]=[0,0];for(let U=h($),Fo=h($+1);U<Fo;U++)s!==void 0&&o[U]!==s&&r[U]!==s||(M++,Pe+=1-i.accepted[U]);if(M===0)continue;let F=Pe/M,ne=T.tick*(P?.35+.65*Math.sqrt(n[$]/P):1),nt=U=>`M${(($+.5)*c-w/2).toFixed(2)} ${T.axis}v${U.toFixed(2)}h${w}V${T.axis}z`;F<1&&(E+=nt(-ne*(1-F))),F>0&&(L+=nt(Math.max(ne*F,1)))}return{channels:f(()=>a),capacity:f($=>a+e[$]),rejection:f($=>a+e[$]+t[$]),accepts:E,rejects:L}}var ko=2500,cr=4*86400;function mr(i,s){let{prepared:e,solution:t,funding:o}=i,{capacityCost:r,rejectionCost:n}=q(i),a=ht(o.cost.channels+r[s]+n[s],e,t.summary);return d`<span>${ut(e,t.summary)?"Invented cost":"Cost"} so far <b>${a}</b></span>`}function hr(i){let s=i.length-1,e=i[s]-i[0]<cr?"minute":"day";return d`<div class="dates muted">
    ${[0,1,2,3,4].map(t=>d`<span>${je(i[Math.round(s*t/4)],e)}</span>`)}
  </div>`}var Xe=class extends v{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[b,g`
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
    `]}storeChanged(e){super.storeChanged(e),e==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:e,playback:t,selection:o}=this.store,r=o?.kind==="party"?o.index:void 0,{step:n,length:a,loop:p}=t,l=e?.prepared.traffic.time,c=l?.[n-1];return d`<div class="readout small muted">
        <span>Payment <b>${D(n)}</b> of ${D(a)}${c===void 0?m:d`<span class="now">${je(c,"minute")} UTC</span>`}</span>
        ${e?mr(e,n):m}
      </div>
      <div class="chart">
        ${V([e,p,r],()=>e&&this.chart(e,r))}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${n} of ${a}" min="0" max=${a}
          .value=${z(String(n))} @input=${this.scrub} />
      </div>
      ${V([l],()=>l?.length?hr(l):m)}`}chart(e,t){let{loop:o,length:r}=this.store.playback,n=$o(e,t),a=p=>T.width*p/(r||1);return d`<svg viewBox="0 0 ${T.width} ${T.height}" preserveAspectRatio="none" aria-hidden="true">
      ${o&&o[1]-o[0]<r?Ee`<path class="loop" d="M${a(o[0])} 0H${a(o[1])}v${T.height}H${a(o[0])}z" />`:m}
      ${["rejection","capacity","channels","accepts","rejects"].map(p=>Ee`<path class=${p} d=${n[p]} />`)}
    </svg>`}placeHead(){let{time:e,length:t}=this.store.playback,o=t>0?Math.round(ko*e/t)/ko:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*o}% - ${2*o}px))`)}scrub(e){let t=e.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(t)}};y("ds-timeline",Xe);var ur=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],Qe=class extends v{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[b,g`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      ds-timeline { flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        ds-timeline { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:e}=this,{playback:t}=e,o=e.shows("timeline")?d`<ds-timeline .store=${e}></ds-timeline>`:m;if(!e.shows("transport"))return d`${o}`;let r=t.length>0,n=t.playing&&r?"Pause":"Play",a=ur.filter(c=>c<=Math.max(4,t.length/3)),p=[...new Set([...a,t.speed])].sort((c,h)=>c-h),l=c=>t.setSpeed(p[c.target.selectedIndex]);return d`<div class="buttons" role="group" aria-label="Playback">
        ${k("To the start",u.first,()=>t.seek(0),r)}
        ${k("Step back",u.left,()=>t.back(),r)}
        <button class="play primary" aria-label=${n} title=${n} ?disabled=${!r} @click=${()=>t.toggle()}>
          ${n==="Pause"?u.pause:u.play}
        </button>
        ${k("Step forward",u.right,()=>t.forward(),r)}
        ${k("To the end",u.last,()=>t.seek(t.length),r)}
      </div>
      ${o}
      <select aria-label="Speed" title="Speed" @change=${l}>
        ${p.map(c=>d`<option .selected=${z(c===t.speed)}>${(c<1e4?D:B)(c)}×</option>`)}
      </select>`}};y("ds-playback-bar",Qe);var Z=class extends v{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(e=>{this.onScreen=e.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[ro,b,io]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:e}=this.connection,t=(o,r)=>{this.addEventListener(o,r,{signal:e});let n=a=>a.target===document.body&&r(a);this.fill&&document.addEventListener(o,n,{signal:e})};t("keydown",o=>so(this.store,o)),t("paste",o=>this.paste(o)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:e}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:e})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(e){e.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let e=this.renderRoot.querySelector(".player");this.sightings.disconnect(),e&&this.isConnected&&this.sightings.observe(e),this.syncClock()}render(){let{store:e}=this,{dialog:t,view:o,guide:r}=e.layout,n=S.views.find(({id:c})=>c===o),a=d`<button @click=${()=>e.load(W,{playing:!0})}>Open the default example</button>`,p=d`<div class="alert notice error">
      <p role="alert">${e.error}</p>
      ${e.shown?k("Dismiss",u.close,()=>e.cancel()):a}
    </div>`,l=()=>e.layout.dialog===t&&e.closeDialog();return d`<div class="shell ${r===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${e.shows("header")?d`<ds-header .store=${e} .fill=${this.fill}></ds-header>`:m}
      ${e.error===void 0?m:p}
      ${n?d`<div class="view">${_(e,n.load)}</div>`:this.playground()}
      ${this.dropping?d`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:m}
      ${t?dt(t,d`<ds-dialog heading=${t.title} ?wide=${t.wide} @close=${l}>${t.content}</ds-dialog>`):m}
    </div>`}playground(){let{store:e}=this,t=(...o)=>o.some(r=>e.shows(r));return d`<div class="playground" ?hidden=${!e.shown&&e.status==="error"}>
      ${e.layout.guide!==void 0&&S.guide?d`<div class="guide">${_(e,S.guide)}</div>`:m}
      <div class="player">
        ${t("network")?d`<ds-figure .store=${e} .introduces=${this.fill&&e.layout.guide===void 0&&t("title")}></ds-figure>`:m}
        ${t("transport","timeline")?d`<ds-playback-bar .store=${e}></ds-playback-bar>`:m}
        ${t("explanation")?d`<ds-caption .store=${e}></ds-caption>`:m}
      </div>
      ${t("sidebar")&&t(...xe)?d`<ds-sidebar .store=${e}></ds-sidebar>`:m}
      ${t("tabs")?d`<ds-tabs .store=${e}></ds-tabs>`:m}
    </div>
    <ds-announcer .store=${e}></ds-announcer>`}syncClock(){let e=this.isConnected&&this.renderRoot.querySelector(".player")!==null;this.store.playback.setVisible(e&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(e){this.dropping=!e.defaultPrevented&&this.receives&&e.dataTransfer?.types.includes("Files")===!0,this.dropping&&e.preventDefault()}drop(e){this.dropping=!1;let t=[...e.dataTransfer?.files??[]];t.length>0&&this.receive(e,{files:t})}paste(e){if(Fe(e)||this.store.layout.dialog)return;let[t,o]=[[...e.clipboardData?.files??[]],e.clipboardData?.getData("text")??""];(o.trim()||t.length>0)&&this.receive(e,o.trim()?{text:o}:{files:t})}get receives(){return S.receive!==void 0&&this.store.shows("upload")}receive(e,t){e.defaultPrevented||!this.receives||(e.preventDefault(),S.receive?.(this.store,t).catch(o=>this.store.fail(o)))}};x([j({type:Boolean,reflect:!0})],Z.prototype,"fill",2),x([C()],Z.prototype,"dropping",2),x([pe("ds-dialog")],Z.prototype,"modal",2);y("ds-app",Z);var So=i=>i.map(({id:s})=>s),To={header:So([...S.actions,...S.views]),network:["legend","zoom"],sidebar:xe,tabs:["payments","clusters",...So(S.tabs)]},Po=[...new Set([...Ut,...Object.values(To).flat()])],Eo=i=>i?.toLowerCase().match(/[^\s,]+/g)??[];function jo(i,s){let e=Eo(i),t=new Set(e.length>0?e:Po);for(let[o,r]of Object.entries(To))if(r.some(n=>t.has(n)))t.add(o);else if(t.has(o))for(let n of r)t.add(n);return new Set([...Po.filter(o=>!t.has(o)),...Eo(s)])}var et=["link","src","data","settings"],Ro=["autoplay","step","loop","speed"],tt=["show","hide","theme","picture-height","site"];function ot(i,s,e){throw new Error(`The attribute ${i} must be ${e}, not "${s}".`)}function Co(i,s,e){let t=i.getAttribute(s)?.trim();if(t)return Number(t)>=e&&Number(t)<1/0?Number(t):ot(s,t,`a number from ${e}`)}function fr(i){let s=i.getAttribute("loop")?.trim();if(s===void 0)return;if(s===""||s==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,e,t]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(s)?.map(Number)??[];return e<=t&&t>0?[Math.max(e-1,0),t]:ot("loop",s,"a range such as 5-12")}function rt(i){let[s,e]=[fr(i),Co(i,"step",0)];return{playing:i.hasAttribute("autoplay")&&i.getAttribute("autoplay")!=="false",loop:s,step:e&&Math.round(e),speed:Co(i,"speed",.01)}}function Oo(i){let s=i.getAttribute("theme")?.toLowerCase();return{hidden:jo(i.getAttribute("show"),i.getAttribute("hide")),theme:s==="light"||s==="dark"?s:"auto"}}function Ao(i){let s=i.getAttribute("settings");if(s){try{let e=JSON.parse(s);if(e?.constructor===Object)return e}catch{}return ot("settings",s,'a JSON object such as {"method": "paper"}')}}function gr({shown:i,playback:{step:s}}){if(!i||s===0)return{step:s,payment:void 0};let e=s-1,t=i.accepted[e]===1;return{step:s,payment:{...Tt(i.prepared.traffic,e),accepted:t}}}function Lo(i,s){let e={step:0,playing:!1},t=(o,r)=>i.dispatchEvent(new CustomEvent(o,{detail:r}));return()=>{let o={...e},{shown:r,error:n,playback:a}=s,{step:p,playing:l}=a,c=i.getAttribute("state");Object.assign(e,{state:c,error:n,step:p,playing:l},c==="ready"&&{shown:r}),c==="ready"&&r!==o.shown&&t("ready"),c==="error"&&(o.state!==c||o.error!==n)&&t("error",{message:n??""}),p!==o.step&&t("step",gr(s)),l!==o.playing&&t(l?"play":"pause")}}var yr=["payment","channel","party"];function Wa({prepared:i,speed:s,options:e}){return me({...e,shown:{prepared:i},playback:{...e,speed:s,playing:e.playing&&!G()}})}var $e=i=>Number.isSafeInteger(i)&&i>=0;function br({prepared:i,view:s}){let{step:e,play:t,speed:o,loop:r,tab:n,guide:a}=s,{names:p,amount:l}=i.traffic,c=yr.find(f=>$e(s[f])&&s[f]<(f==="payment"?l:p).length),h=t===1||e===void 0&&c!=="payment";return{prepared:i,speed:typeof o=="number"&&o>0&&o<1/0?o:1,options:{step:c==="payment"?s.payment+1:$e(e)?e:0,playing:h,loop:Array.isArray(r)&&$e(r[0])&&$e(r[1])?[r[0],r[1]]:void 0,selection:c&&{kind:c,index:s[c]},layout:{tab:typeof n=="string"?n:St(i),view:S.views.find(({id:f})=>f===s.view)?.id??kt,guide:typeof a=="string"?a:void 0}}}}async function it(i,s){return br(await I("openLink",[i],{signal:s}))}function Mo(i,{prepared:s,options:e,speed:t}){t!==void 0&&i.playback.setSpeed(t);let{selection:o,playing:r,step:n}=e,a=o?.kind==="payment"&&(r||o.index+1!==n);return i.load(s,a?{...e,selection:void 0}:e)}var zo=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,Do=i=>JSON.parse(JSON.stringify(i));async function _o(i,s){let e=vt(i)?await I("workbookText",[i,await yt()],{signal:s}):i,{prepared:t,notes:o}=await I("read",[e,{}],{signal:s});return{prepared:t,options:{notes:o}}}async function ke(i,s){return typeof i!="string"?{prepared:await I("prepare",[Do(i)],{signal:s}),options:{}}:zo.test(i)?it(i,s):_o(new TextEncoder().encode(i.trim()),s)}async function Io(i,s){document.readyState==="loading"&&await new Promise(r=>document.addEventListener("DOMContentLoaded",r));let[e,t,o]=["link","src","data"].map(r=>i.getAttribute(r));return e?it(e,s):t&&!zo.test(t)?_o(new Uint8Array(await gt(new URL(t,i.baseURI))),s):ke(t||o||i.querySelector("script")?.textContent||W,s)}function No(i){return!i.getAttribute("link")&&i.matches("[src], [data], :has(script)")}function st(i,s){if(!s)return i;let e=["parties","generator","transactions"].find(a=>a in s);if(e)throw new Error(`"${e}" is not a setting that can be changed; open another scenario instead.`);let{capital:t,interest:o}=s.costs??{},r=(t??o)!==void 0&&{capital:t,interest:o},n={...i.settings.costs,...s.costs,...r};return{...i,settings:Do({...i.settings,...s,costs:n})}}var vr=g`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function wr({settings:i,traffic:s}){return i.generator?structuredClone(i):{...structuredClone(i),parties:[...s.names],transactions:jt(s)}}var Se=class extends HTMLElement{constructor(){super();this.store=new Ht;this.frame=document.createElement("div");this.announce=Lo(this,this.store);this.sight=new IntersectionObserver(e=>{e.some(t=>t.isIntersecting)&&this.start()});this.markup=e=>Io(this,e);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let e=this.attachShadow({mode:"open"});e.adoptedStyleSheets=[vr.styleSheet],e.append(this.frame),this.store.subscribe(t=>t!=="time"&&this.report())}static{this.observedAttributes=[...et,...Ro,...tt]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let e=this.freshCopies();return e.scenario??=e.of&&wr(e.of.prepared),e.scenario}set scenario(e){this.open(e?t=>ke(e,t):this.markup)}get plan(){let e=this.freshCopies();return e.plan??=e.of&&structuredClone(Jt(e.of.solution)),e.plan}get step(){return this.store.playback.step}set step(e){this.seek(e)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(e){this.onceOpen(()=>this.store.playback.seek(Math.round(e)))}flip(e){this.onceOpen(()=>this.store.flip(e))}async load(e){return this.outcome(await this.open(t=>ke(e,t)))}async update(e){await new Promise(o=>this.onceOpen(o));let{wanted:t}=this.store;return this.outcome(t!==void 0&&await this.store.edit(st(t,e)))}async shareLink(){return await new Promise(e=>this.onceOpen(e)),$t(this.store,me(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let e of["scenario","step"]){if(!Object.hasOwn(this,e))continue;let t=this[e];delete this[e],Object.assign(this,{[e]:t})}No(this)&&bt(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(e,t,o){t!==o&&(tt.includes(e)?this.applyLook():et.includes(e)?(e!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(e)))}start(){this.started||this.open(this.opener)}open(e){this.sight.disconnect(),this.opening?.control.abort();let t=new AbortController,{signal:o}=t,r=async()=>{try{let{prepared:a,options:p,speed:l}=await e(o);o.throwIfAborted();let[c,h]=[st(a,Ao(this)),rt(this)],f=h.loop??p.loop,P=h.step??h.loop?.[0]??p.step,w={playing:h.playing,loop:f,step:P},E=Mo(this.store,{prepared:c,speed:h.speed??l,options:{...p,...w}});return n.reading=!1,await E}catch(a){return n.reading=!1,o.aborted||this.store.fail(a),!1}finally{this.opening===n&&(this.opening=void 0)}},n={control:t,reading:!0,done:Promise.resolve().then(r)};return[this.opener,this.opening,this.started]=[e,n,!0],this.report(),n.done}onceOpen(e){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(e):e()):e()}outcome(e){if(!e&&this.state==="error")throw new Error(this.error);return e?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(e){let{playback:t}=this.store;try{let{playing:o,step:r,loop:n,speed:a}=rt(this);e==="autoplay"&&t[o?"play":"pause"](),e==="step"&&t.seek(r??0),e==="speed"&&t.setSpeed(a??1),e==="loop"&&t.setLoop(n),e==="loop"&&t.playing&&t.play()}catch(o){this.store.fail(o)}}applyLook(){if(!this.isConnected)return;wt(this.store,this.getAttribute("site"));let e=Oo(this),t=xt(this.store)?e.hidden:new Set([...e.hidden,"share","embed"]);this.store.arrange({...e,hidden:t});let o=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",o>0?`${o}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),at(d`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};y("doublestar-playground",Se);export{Ro as a,tt as b,Wa as c,br as d,it as e,Mo as f};
