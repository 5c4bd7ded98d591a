import{a as $e,b as Se,c as Pe,d as Ee}from"./chunk-6TN3U5MM.js";import{a as we,b as ke}from"./chunk-SRWLUVTI.js";import{a as ye,b as B,c as ve}from"./chunk-J2OZHSB4.js";import{a as W}from"./chunk-YXNOJQ6Q.js";import{a as be,b as at,c as dt,d as pt,e as xe}from"./chunk-XRXG4UUN.js";import{a as Yt}from"./chunk-545B57VK.js";import{a as Et}from"./chunk-YFYWTTU6.js";import{a as re}from"./chunk-F6TSOUWZ.js";import{a as ge}from"./chunk-NN52TUT5.js";import{b as $t,c as he,d as nt,e as St,i as me,j as Pt,l as ue,p as z,r as fe}from"./chunk-DR4B4KDA.js";import{a as kt,b as pe,d as le,e as ce}from"./chunk-SFF25TKC.js";import{a as U}from"./chunk-NSICMYIV.js";import{a as se,b as ie,d as ne,e as ae,h as wt,i as de,j as S}from"./chunk-WYDYQMP3.js";import{a as it}from"./chunk-GR66G5OE.js";import{a as f}from"./chunk-IDIAFPOD.js";import{a as x}from"./chunk-IKGJQGGS.js";import{a as Jt,b as $,c as Zt,d as Xt,e as G,f as st}from"./chunk-JYTD2KNC.js";import{j as M}from"./chunk-CE2XY4MM.js";import{a as E,b as I,c as bt,e as N,f as _,g as Qt,h as xt}from"./chunk-3NHKMYTX.js";import{a as R,b as A,c as rt,d as y,e as b}from"./chunk-S7VJV7FT.js";import{b as te,d as ee,e as oe,g as H}from"./chunk-JYU2U6HD.js";import{c as w,d as ot,e as u,h as d,i as vt,k as h,m as Wt,n as Vt}from"./chunk-N7GCSWTF.js";function Ce({summary:n,accepted:s}){return{...n,accepted:Array.from(s,Boolean)}}var K=class extends Vt{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[b,u`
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
      @mousedown=${t=>t.target===this.dialog&&this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${$("Close",f.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};w([R()],K.prototype,"heading",2),w([R({type:Boolean,reflect:!0})],K.prototype,"wide",2),w([rt("dialog")],K.prototype,"dialog",2);y("ds-dialog",K);function Ct(n,s=""){let t=Object.entries(n).map(([e,o])=>`--ds-${s}${e}:${o};`);return ot(t.join(""))}var Te=u`
  :host {
    ${Ct(kt.light)}
    ${Ct(pe,"series-")}
    --ds-sans: ${ot(le)};
    --ds-serif: ${ot(ce)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Ct(kt.dark)}
    color-scheme: dark;
  }
`;var lt=class extends x{constructor(){super(...arguments);this.message=""}static{this.styles=b}storeChanged(t){let{shown:e,selection:o,payment:r,playback:i,status:a}=this.store;if(!(!e||t==="time"||t==="layout")){if(t==="plan"||t==="status")a==="ready"&&(this.message=`Total cost ${N(e.funding.cost.total,e.packed)}.`);else if(t==="selection"&&o&&o.kind!=="payment"){let p=o.kind==="party"?pt:dt;this.message=p(e,o.index,i.step)}else if(!i.playing){let p=r!==void 0&&r<e.accepted.length;this.message=p?at(e,r):"Before the first payment."}}}render(){return d`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};w([A()],lt.prototype,"message",2);y("ds-announcer",lt);var Re=u`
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
  .stage { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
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
`;function Tt(n){n.playback.pause(),n.payment!==void 0&&n.flip(n.payment)}function Rt(n){let[s]=n.composedPath();return s instanceof HTMLElement?s.isContentEditable||s.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Ae(n,s){if(s.defaultPrevented||s.altKey||Rt(s)||n.layout.dialog||n.layout.view!=="playground")return;let t=no(n,s);t&&(s.preventDefault(),s.stopPropagation(),t())}function no(n,s){let{playback:t}=n,[e]=s.composedPath(),o=a=>e instanceof Element&&e.matches(a),r=s.key.length===1?s.key.toLowerCase():s.key,i=n.shows("editing");if(s.ctrlKey||s.metaKey)return!i||r!=="z"&&r!=="y"?void 0:r==="y"||s.shiftKey?()=>n.redo():()=>n.undo();if(r==="Escape")return n.selection&&(()=>n.select(void 0));if(r==="f")return i?()=>Tt(n):void 0;if(r==="k"||r===" "&&!o("button, summary, a, [type=checkbox]"))return()=>t.toggle();if(!(o("input")||s.shiftKey)){if(r==="ArrowRight"||r==="PageDown")return()=>t.forward();if(r==="ArrowLeft"||r==="PageUp")return()=>t.back();if(r==="Home"||r==="End")return()=>t.seek(r==="End"?t.length:0)}}var Oe=new Map,V=class extends x{createRenderRoot(){return this}render(){let{load:s}=this,t=Oe.get(s);return t?t(this.store):(this.asked!==s&&this.fetch(s),this.meanwhile?this.meanwhile:this.failed!==s?h:d`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(s){this.asked=s;try{Oe.set(s,await s())}catch{this.failed=s}this.requestUpdate()}};w([R({attribute:!1})],V.prototype,"load",2),w([R({attribute:!1})],V.prototype,"meanwhile",2);y("ds-lazy",V);function D(n,s,t){return d`<ds-lazy .store=${n} .load=${s} .meanwhile=${t}></ds-lazy>`}var At=class extends x{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[b,u`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:t}=this,{shown:e,selection:o}=t;if(!e)return h;if(!o||o.kind==="payment")return this.aboutPayment(e);let{kind:r,index:i}=o,a=r==="party"&&t.shows("editing");return d`<p class="text prose">
        ${r==="party"?W([e,i],()=>pt(e,i)):dt(e,i,t.playback.step)}
      </p>
      <div class="row">
        ${W([e,i,a],()=>a?ke(t,e,i):h)}
        ${$("Clear the selection",f.close,()=>t.select(void 0))}
      </div>`}aboutPayment(t){let{store:e}=this,{payment:o}=e,r=d`<p class="prose">${o===void 0?be:at(t,o)}</p>`,i=a=>d`<div class="row">
      <button @pointerdown=${()=>e.playback.pause()} @click=${()=>Tt(e)}>
        ${f.flip} ${t.accepted[a]?"Reject":"Accept"} it instead
      </button>
    </div>`;return d`<div class="text">${S.explainer?D(e,S.explainer,r):r}</div>
      ${o!==void 0&&e.shows("editing")?i(o):h}`}};y("ds-caption",At);var ao=260;function Ot(n,s,t,e,o){let{width:r,height:i,camera:a=z}=n.options,p=$t(s.zoom*e,1,Math.max(2,ao*a.zoom/n.unit)),l=(c,m)=>{let g=t[c]-m/2,k=m*(p-1)/2+m/3*Math.min(p-1,1);return $t(g+(s[c]-g)*p/s.zoom+o[c],-k,k)};return{zoom:p,x:l("x",r),y:l("y",i)}}function ct(n,s,t){let{width:e,height:o,camera:r=z}=n.options;return Ot(n,r,s,t,{x:e/2-s.x,y:o/2-s.y})}var po=450,lo=1500,ht=class{constructor(s,t){this.still=s;this.moving=t}get gliding(){return this.glide!==void 0}draw(s,t,e,o){let{scene:r}=this,i=r?.stage,a=Object.entries(t).some(([p,l])=>i?.options[p]!==l);(!r||i?.shown!==s||a||this.glide)&&(r=new ge(this.stageFor(s,t,i)),this.scene=r,this.still.show(r.still,t)),this.moving.show(r.moving(e).concat(o),t)}stageFor(s,t,e){if(e&&e.shown!==s){let r=Mt(e.shown,s)&&e.points.length<=lo&&!it();r&&e.tree.parent.some((a,p)=>a!==s.solution.parent[p])?this.glide={from:e.points,start:performance.now()}:r||(this.glide=void 0)}let o=this.glide?(performance.now()-this.glide.start)/po:1;return o>=1&&(this.glide=void 0),new fe(s,{...t,morph:this.glide&&{from:this.glide.from,share:he(o)}})}};function Mt(n,s){let[t,e]=[n.packed.traffic.names,s.packed.traffic.names];return t===e||t.length===e.length&&t.every((o,r)=>o===e[r])}var co=6;function Me(n,s){let t=new Map,e,o=({clientX:a,clientY:p})=>{let{left:l,top:c,width:m}=n.getBoundingClientRect(),g=n.offsetWidth/m;return{x:(a-l)*g,y:(p-c)*g}};n.addEventListener("pointerdown",a=>{a.button===0&&(t.set(a.pointerId,o(a)),n.setPointerCapture(a.pointerId),e={start:o(a),mode:t.size===1?"tap":"pan"})}),n.addEventListener("pointermove",a=>{let[p,l]=[o(a),t.get(a.pointerId)];if(!l||!e)return s.hover(a.pointerType==="touch"?void 0:p);if(e.mode==="tap"){if(nt(p,e.start)<=co)return;e.mode=a.pointerType!=="touch"&&s.grab(e.start)?"carry":"pan"}if(t.set(a.pointerId,p),e.mode==="carry")return s.carry(p);let c=[...t].find(([v])=>v!==a.pointerId)?.[1],[m,g]=c?[St(l,c,.5),St(p,c,.5)]:[l,p],k=c?nt(p,c)/(nt(l,c)||1):1;s.move(m,k,{x:g.x-m.x,y:g.y-m.y})});let r=a=>{if(!t.delete(a.pointerId))return;let p=a.type==="pointerup"?o(a):void 0;e?.mode==="carry"?s.release(p):e?.mode==="tap"&&p&&s.tap(p,a.pointerType==="touch"),t.size===0&&(e=void 0)};n.addEventListener("pointerup",r),n.addEventListener("pointercancel",r),n.addEventListener("pointerleave",()=>s.hover(void 0));let i={passive:!1};n.addEventListener("touchmove",a=>a.touches.length>1&&a.cancelable&&a.preventDefault(),i),n.addEventListener("wheel",a=>{if(!a.ctrlKey&&!a.metaKey)return;a.preventDefault();let p=Math.sign(a.deltaY)*Math.min(Math.abs(a.deltaY)*(a.deltaMode?16:1),40);s.move(o(a),Math.exp(-p/100),{x:0,y:0})},i)}var ho=2.5,Y=class{constructor(s){this.canvas=s;this.painted=new Set;s.addEventListener("contextrestored",()=>this.painted.clear())}show(s,t){let{canvas:e}=this,o=e.getContext("2d");if(!o)return;let r=Math.min(devicePixelRatio,ho),[i,a]=[Math.round(t.width*r),Math.round(t.height*r)];(e.width!==i||e.height!==a)&&(Object.assign(e,{width:i,height:a}),this.painted.clear());let[p,l]=[this.painted,new Set(s)],c=[...p].filter(P=>!l.has(P)).concat(s.filter(P=>!p.has(P)));if(this.painted=l,c.length===0)return;let m=Pt(c.flatMap(Le)),[g,k]=[Math.floor(m.x*r),Math.floor(m.y*r)],v=[g,k,Math.ceil(m.width*r)+1,Math.ceil(m.height*r)+1];o.save(),o.beginPath(),o.rect(...v),o.clip(),o.clearRect(...v),o.scale(r,r),ue(o,s.filter(P=>me(m,Pt(Le(P))))),o.restore()}};function Le(n){let s=(n.weight??1)/2+3;if(n.kind==="line")return n.points.map(({x:o,y:r})=>({x:o,y:r,r:s}));let{x:t,y:e}=n;return n.kind==="disc"?[{x:t,y:e,r:s+n.r}]:n.kind==="text"?[{x:t,y:e,r:s+.6*n.size*(n.text.length+1)}]:[{x:t,y:e,r:s},{x:t+n.width,y:e+n.height,r:s}]}var J=1.6,je=80,Z=class extends x{constructor(){super(...arguments);this.camera=z;this.folded=!1;this.watches=["plan","layout"];this.resizes=new ResizeObserver(([{contentRect:t}])=>{this.size={width:t.width,height:t.height},this.draw()})}static{this.styles=[b,u`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `]}get stage(){return this.display?.scene?.stage}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}storeChanged(t){super.storeChanged(t);let{shown:e,selection:o,playback:r}=this.store;t==="plan"&&e&&this.stage&&e.solution.parent!==this.stage.shown.solution.parent&&(this.pointed=this.carried=void 0,Mt(e,this.stage.shown)||([this.camera,this.folded]=[z,!1])),t==="selection"&&o&&o.kind!=="payment"&&this.reveal(o.index),t==="time"&&r.ticking?this.draw():(t==="time"||t==="selection"||t==="playback")&&this.drawSoon()}firstUpdated(){let[t,e]=this.renderRoot.querySelectorAll("canvas"),o=t.parentElement;this.display=new ht(new Y(t),new Y(e)),Me(o,{hover:r=>{let i=r&&this.stage?.hit(r,8),a=i||r&&this.stage?.patchAt(r)?.folded;o.style.cursor=a?"pointer":this.camera.zoom>1?"grab":"",!(i?.kind===this.pointed?.kind&&i?.index===this.pointed?.index)&&(this.pointed=i,this.drawSoon())},tap:(r,i)=>this.tap(r,i?18:8),move:(r,i,a)=>this.move(i,a,r),grab:r=>{let i=this.stage?.hit(r,8),a=i?.kind==="party"&&!this.stage?.tree.isHub(i.index)&&this.store.shows("editing");return this.carried=a&&this.stage?.tree.hubs.length!==1?{party:i.index,at:r}:void 0,this.carried!==void 0},carry:r=>{this.carried&&(this.carried.at=r),this.drawSoon()},release:r=>{let[{carried:i,stage:a},p]=[this,r&&this.dropTarget()];i&&a&&p&&this.store.edit(we(a.shown,i.party,p.hub)),this.carried=void 0,this.drawSoon()}})}updated(){this.drawSoon()}render(){let t=this.camera.zoom>1,e=d`<div class="zoom" part="zoom">
      ${t?$("Show the whole network",f.fit,()=>this.camera=z):h}
      ${$("Zoom in",f.plus,()=>this.move(J))}
      ${$("Zoom out",f.minus,()=>this.move(1/J),t)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${(this.store.shown?.solution.parent.length??0)<=12} @click=${()=>this.folded=!this.folded}>${f.fold}</button>
    </div>`;return d`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        <canvas aria-hidden="true"></canvas><canvas aria-hidden="true"></canvas>
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom")&&this.store.shown?.solution.parent.length?e:h}`}drawSoon(){this.frame??=requestAnimationFrame(()=>{this.frame=void 0,this.draw()})}draw(){let{store:t,display:e,size:o,camera:r,folded:i}=this;if(!t.shown||!e||!o?.width||!o.height)return;let{time:a,step:p,rushing:l}=t.playback,c={time:it()?p:a,marked:[t.selection,this.pointed],rushing:l};e.draw(t.shown,{...o,scheme:t.scheme,camera:r,folded:i},c,this.carriedShapes()),e.gliding&&this.drawSoon();let m=this.stage?.patches.some(({folded:g})=>g)===!0&&this.stage.nodes.size<=1;m!==this.allFolded&&this.dispatchEvent(new CustomEvent("fold",{detail:m})),this.allFolded=m}move(t,e={x:0,y:0},o){if(!this.stage||!this.store.shows("zoom"))return;let{width:r,height:i}=this.stage.options;this.camera=Ot(this.stage,this.camera,o??{x:r/2,y:i/2},t,e)}reveal(t){let e=this.stage?.shown===this.store.shown?this.stage?.points[t]:void 0;this.stage&&e&&!this.stage.inFrame(e,0)&&(this.camera=ct(this.stage,e,1))}tap(t,e){let{stage:o}=this,r=o?.patchAt(t),i=o?.hit(t,r?.folded?1:e);if(!i&&o&&r?.folded&&this.store.shows("zoom")){let a=Math.min(o.options.width,o.options.height)/(2.15*r.r);this.camera=a>1.3||this.folded?ct(o,r,a):ct(o,t,2.5),this.folded=!1}else this.select(i)}select(t){this.store.select(t),t&&this.store.arrange({tab:t.kind==="channel"?"channels":"payments"})}key(t){let{stage:e}=this;if(!e||t.ctrlKey||t.metaKey||t.altKey)return;let{selection:o}=this.store,r=o&&o.kind!=="payment"?o.index:void 0,i=l=>{let c=e.tree.hubs.flatMap(g=>[g,...e.tree.leaves(g)]),m=c.at(r===void 0?Math.min(l,0):(c.indexOf(r)+l)%c.length);m!==void 0&&this.select({kind:"party",index:m})},a=(l,c)=>()=>this.move(1,{x:l*je,y:c*je}),p={"+":()=>this.move(J),"=":()=>this.move(J),"-":()=>this.move(1/J),0:()=>this.move(0),...t.shiftKey?{ArrowLeft:a(1,0),ArrowRight:a(-1,0),ArrowUp:a(0,1),ArrowDown:a(0,-1)}:{ArrowDown:()=>i(1),ArrowUp:()=>i(-1)},Enter:()=>{r===void 0||r===e.tree.root||this.select({kind:o?.kind==="party"?"channel":"party",index:r})}};Object.hasOwn(p,t.key)&&(t.preventDefault(),t.stopPropagation(),p[t.key]())}dropTarget(){let t=this.carried&&this.stage?.patchAt(this.carried.at);return this.carried&&t?.hub!==this.stage?.tree.parent[this.carried.party]?t:void 0}carriedShapes(){let{carried:t,stage:e}=this;if(!t||!e)return[];let[o,r]=[this.dropTarget(),e.palette.accent],i=o??e.points[t.party];return[...o?[{kind:"disc",x:o.x,y:o.y,r:o.r,stroke:r,weight:2}]:[],{kind:"line",points:[i,t.at],stroke:r,weight:2,dash:[5,4]},{kind:"disc",...t.at,r:7,fill:e.palette.surface,stroke:r,weight:2.5}]}};w([A()],Z.prototype,"camera",2),w([A()],Z.prototype,"folded",2);y("ds-network",Z);var ze=u`
  .legend { container-type: inline-size; display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 0; list-style: none; }
  .legend li { display: flex; align-items: center; gap: 6px; }
  .legend li + li { min-height: 32px; }
  .legend i { flex: none; forced-color-adjust: none; }
  .channel { display: flex; align-items: center; gap: 1px; }
  .channel::before, .channel::after { content: ""; width: 7px; height: 7px; border: 1.5px solid var(--ds-ink); border-radius: 50%; }
  .channel::after { background: var(--ds-ink); }
  .bar { width: 36px; height: 6px; background: linear-gradient(90deg, var(--ds-own) 20px, var(--ds-ink) 0 22px, var(--ds-other) 0); }
  .disc { width: 16px; height: 16px; border-radius: 50%; background: color-mix(in srgb, var(--ds-series-0) 30%, transparent); }
  .coin { width: 11px; height: 11px; border-radius: 50%; background: var(--ds-accept); }
  .cross { display: flex; border-radius: 2px; background: var(--ds-reject); color: var(--ds-paper); }
  .cross svg.icon { width: 12px; height: 12px; stroke-width: 2.2; }
  /* The zoom buttons stand at the end of the first line. */
  @container (width < 660px) { .legend li:first-child { order: 1; flex-basis: 100%; margin-top: -4px; } }
`;function De(n){let s=d`<i class="channel"><i class="bar"></i></i>A channel’s funds, split between its ends`;return d`<ul class="legend small muted" aria-label="Legend">
    <li>${n?d`<i class="disc"></i>A cluster and its size. Press to open it`:s}</li>
    <li><i class="coin"></i>Accepted</li>
    <li><i class="cross">${f.close}</i>Rejected</li>
  </ul>`}var mo={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},uo="Parties pay each other through channels of locked funds. Locking more costs money, but so does rejecting a payment.",X=class extends x{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[b,ze,u`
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
    `]}render(){let{store:t}=this,{shown:e,status:o,progress:r}=t,i=st(r?mo[r.stage]:"Solving",r?.fraction,()=>t.cancel()),a=e?.solution.parent.length===0,p=e?.packed.settings.generator!==void 0,l=t.shows("legend")&&e!==void 0&&!a;return d`${t.shows("title")?this.top():h}
      ${this.introduces&&p?d`<p class="lede muted">${uo}</p>`:h}
      <div class="frame">
        <ds-network class=${l?"explained":""} .store=${t}
          @fold=${({detail:c})=>this.folded=c}></ds-network>
        ${a?this.invitation():h}
        ${o==="solving"?d`<div class="busy">${i}</div>`:h}
      </div>
      ${l?De(this.folded):h}`}invitation(){let{store:t}=this,e=()=>import("./payment-forms-65FARVJK.js").then(({openPaymentForm:o})=>o(t),o=>t.fail(o));return d`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!t.shows("editing")}>
        <button @click=${e}>${f.plus} Enter the first</button>
        <button @click=${()=>t.load(B,{playing:!0})}>${f.shuffle} Generate some</button>
      </div>
    </div>`}top(){let{store:t}=this,{shown:e}=t;if(!e)return d`<div class="top"></div>`;let{title:o,facts:r}=xe(e),i=d`<ul>${e.notes.map(p=>d`<li>${p}</li>`)}</ul>`,a=d`<button class="link" @click=${()=>t.openDialog({title:"Notes on this data",content:i})}>${_(e.notes.length,"note")}</button>`;return d`<div class="top">
      <div class="title">
        <h2 title=${o}>${o||"Untitled"}</h2>
        <span class="muted">${r}</span>
        ${e.notes.length>0?a:h}
      </div>
      <div class="history" ?hidden=${!t.shows("editing")}>
        ${$("Undo",f.undo,()=>t.undo(),t.canUndo)}
        ${$("Redo",f.redo,()=>t.redo(),t.canRedo)}
      </div>
    </div>`}};w([R({type:Boolean})],X.prototype,"introduces",2),w([A()],X.prototype,"folded",2);y("ds-figure",X);var Ie=d`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,mt=class extends x{constructor(){super(...arguments);this.fill=!1;this.watches=["layout"]}static{this.styles=[b,u`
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
    `]}render(){let{store:t}=this,e=[{id:"playground",label:"Playground"},...S.views.filter(({id:a})=>t.shows(a))],o=a=>S.actions.filter(p=>p.side===a&&t.shows(p.id)).map(p=>d`<button class=${p.primary?"primary":"quiet"} title=${p.label} @click=${()=>this.run(p)}>
            ${p.icon}<span class=${p.icon?"label":""}>${p.label}</span>
          </button>`),r=t.scheme==="dark"?"light":"dark",i=e.map(({id:a,label:p})=>d`<button class="quiet" aria-current=${a===t.layout.view} @click=${()=>t.arrange({view:a})}>${p}</button>`);return d`${this.fill?d`<h1 class="brand">${Ie}</h1>`:d`<span class="brand">${Ie}</span>`}
      ${e.length>1?d`<nav aria-label="Views">${i}</nav>`:h}
      <div class="actions start">${o("start")}</div>
      <div class="actions end">
        ${o("end")}
        ${this.fill?$(`Use the ${r} theme`,f.theme,()=>t.arrange({theme:r})):h}
        ${$("How it works",f.help,()=>this.run({run:async()=>(await import("./help-RJCO7B2B.js")).openHelp(t)}))}
      </div>`}async run(t){try{await t.run(this.store)}catch(e){this.store.fail(e)}}};w([R({type:Boolean})],mt.prototype,"fill",2);y("ds-header",mt);var O=u`
  .section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 7px; }
  .heading { display: flex; flex-wrap: wrap; min-height: 24px; align-items: baseline; justify-content: space-between; gap: 0 8px; }
  .inline { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 10px; }
  .inline .field { display: flex; align-items: center; gap: 6px; }
  .inline input { width: 4.9em; min-height: 24px !important; padding: 0 2px 0 7px !important; font-size: 12px; }
  @media (pointer: coarse) { .inline input { font-size: 16px; } summary { min-height: 36px !important; } }
  summary { display: flex; align-items: center; gap: 4px; list-style: none; font-size: 13px; font-weight: 600; }
  summary::-webkit-details-marker { display: none; }
  summary svg.icon { width: 12px; color: var(--ds-muted); transition: rotate 0.15s; }
  [open] > summary svg.icon { rotate: 90deg; }
  [open] > summary { margin-bottom: 8px; }
  .channels { background: var(--ds-channels); }
  .capacity { background: var(--ds-capacity); }
  .rejection { background: var(--ds-rejection); }
  .channels, .capacity, .rejection { forced-color-adjust: none; }
`;var fo=[["channel","Opening a channel","k"],["capital","Locking one unit",""],["fee_rate","Rejecting, per unit","f"],["fee_base","Rejecting, per payment","m"]],Q=40,go=1.5,Lt=class extends x{constructor(){super(...arguments);this.watches=["plan","status"];this.sliders=new Map}static{this.styles=[b,O,u`
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; margin-top: -4px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}get costs(){let{shown:t,wanted:e}=this.store;return t&&{...t.solution.summary.costs,...e?.settings.costs}}render(){let{store:t,costs:e}=this;if(!e)return h;let o=t.shown?.solution.summary.costs_chosen?d`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:d`<button class="link small" @click=${()=>t.update({costs:void 0})}>Choose for me</button>`;return d`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>Costs</h3>${o}</div>
      <div class="prices">${fo.map(([r,i,a])=>this.price(e,r,i,a))}</div>
    </div>`}price(t,e,o,r){let i=t[e],a=this.sliders.get(e);a?.price!==i&&(a={anchor:i||this.typical(t,e),notch:i>0?0:-Q,price:i},this.sliders.set(e,a));let p=a,l=k=>({costs:{...t,[e]:k}}),c=k=>{p.notch=k.target.valueAsNumber;let v=p.anchor*10**(go*p.notch/Q);p.price=p.notch===-Q?0:p.notch===0?v:Number(v.toPrecision(2)),this.store.draft(l(p.price))},m=()=>this.store.release(),g=k=>{let v=k.target,P=v.value.trim()===""?Number.NaN:Number(v.value);v.setCustomValidity(P>=0&&P<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),v.reportValidity()&&this.store.update(l(P))};return d`<div class="price">
      <label for=${e}>${o} <i>${r}</i></label>
      <input type="text" class="number" inputmode="decimal" aria-label="${o}, as a number" ${Jt(bt(i).replaceAll(",",""))} @change=${g} />
      <input type="range" id=${e} aria-label=${o} aria-valuetext=${bt(i)} min=${-Q} max=${Q}
        .value=${M(String(p.notch))} @input=${c}
        @change=${m} @pointerup=${m} @touchend=${m} @blur=${m} />
    </div>`}typical({capital:t},e){let o=this.store.shown?.packed.traffic.amount??new Float64Array,r=o.reduce((i,a)=>i+a,0)/o.length||1;return(t||1)*{channel:r/2,capital:1,fee_rate:.3,fee_base:r/10}[e]}};y("ds-costs",Lt);var yo=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],jt=class extends x{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[b,O,u`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let t=this.store.wanted?.settings.generator,e=d`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${f.shuffle} Generate payments</button>
    </div>`;return d`<details><summary>Generate traffic ${f.right}</summary>${t?this.fields(t):e}</details>`}fields(t){let e=(r,i,a,p=1)=>G(r,Number(((t[i]??0)*p).toPrecision(12)),a,(l=0)=>this.generate({[i]:l/p})),o={min:0,max:100,step:"any"};return d`<div class="grid">
      ${e("Payments","payments",{min:0})}
      ${e("Levels of groups","depth",{min:1})}
      ${e("Groups","clusters",{min:1})}
      ${e("Parties in a group","cluster_size",{min:2})}
      ${e("Between groups, %","crossing",o,100)}
      ${e("One way, to shops, %","one_way",o,100)}
      ${Xt("Amounts",yo,t.amounts??"lognormal",r=>this.generate({amounts:r}))}
      ${e("Mean amount","mean_amount",{min:0,step:"any"})}
      ${e("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
      ${e("Seed","seed",{min:0,max:2**32-1})}
      <button @click=${()=>this.generate({seed:((t.seed??0)+1)%2**32})}>${f.shuffle} Draw again</button>
    </div>`}generate(t){let{generator:e,...o}=this.store.wanted?.settings??{},{method:r,effort:i,topology:a}=o,p=e&&!["clusters","cluster_size","depth"].some(m=>m in t),l={topology:typeof a=="object"?void 0:a,centre:void 0,labels:void 0},c=e?{...o,flips:void 0,...p?{}:l}:{method:r,effort:i,...l};this.store.load({...c,generator:{...e,...t}})}};y("ds-generator",jt);var vo=5e3;function Ne({accepted:n,packed:{settings:s}}){return n.length*Math.max(s.effort??1,1)<=vo}var tt=class extends x{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[b,O,u`
      th, td { padding: 2px 0 2px 8px; border: 0; font-weight: 400; }
      th:first-child { padding-left: 0; }
      thead th { font-weight: 400; white-space: nowrap; }
      details { padding-top: 5px; border-top: 1px solid var(--ds-line); }
      summary { min-height: 24px; font-size: inherit; font-weight: 400; }
      summary .number { margin-left: auto; }
      [open] > summary { margin-bottom: 4px; }
      .stale { color: var(--ds-muted); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.stop()}willUpdate(){let{shown:t,status:e}=this.store;this.running&&this.running.shown!==t&&this.stop(),this.isConnected&&e==="ready"&&t?.finished&&this.result?.shown!==t&&!this.running&&Ne(t)&&this.check(t)}render(){let{shown:t}=this.store;if(!t||t.accepted.length===0)return h;let{result:e}=this,o=e?.shown===t,r=Ne(t)&&(t.finished||this.store.status==="solving"),i=o||r?e?.figures:void 0,a=i?E(i.same_traffic.cost.total):r?"\u2026":d`<span class="small">not run</span>`;return d`<details>
      <summary>Without foresight ${f.right}<span class="number ${i&&o?"":"stale"}">${a}</span></summary>
      <div class="section">
        <p class="small muted">The plan knows every payment in advance. An operator with the same funds takes each as it comes, if it fits.</p>
        ${e&&i?this.table(e.shown,i,o):this.offer(t,r)}
      </div>
    </details>`}offer(t,e){let{result:o}=this;return o?.shown===t&&o.error?d`<p class="notice error">${o.error}</p>`:e?h:this.running?st("Checking",void 0,()=>this.stop()):d`<p><button @click=${()=>this.check(t)}>Work out that cost</button></p>`}table(t,{same_traffic:e,held_out:o},r){let i=(a,...p)=>d`<tr><th scope="row">${a}</th>
      ${p.map(l=>d`<td class="number">${(l<1e7?E:I)(l)}</td>`)}</tr>`;return d`<table class=${r?"":"stale"} aria-busy=${!r}>
        <thead><tr><td></td><th class="number">Planned</th><th class="number">As they come</th></tr></thead>
        <tbody>
          ${i("All payments",t.funding.cost.total,e.cost.total)}
          ${o?i("Later half*",o.foresight.cost.total,o.first_come.cost.total):h}
        </tbody>
      </table>
      ${o?d`<p class="small muted">* Held out: the operator’s funds are planned from the earlier half alone.</p>`:h}`}async check(t){let e=new AbortController;this.running={shown:t,control:e};let o=await H("hindsight",[t.packed,t.solution.parent,t.accepted],e).then(r=>({figures:r}),r=>({error:r.message}));e.signal.aborted||([this.result,this.running]=[{shown:t,...o},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};w([A()],tt.prototype,"result",2),w([A()],tt.prototype,"running",2);y("ds-hindsight",tt);var bo={best:"A search for the cheapest decisions",exact:"Branch and bound, which proves the optimum of a small scenario",paper:"The paper\u2019s rounding with reserves, funded with the least that carries it","accept-all":"Lock enough for every payment","reject-all":"Lock nothing"},xo=[0,.25,1,4,16],zt=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[b,O,u`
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
    `]}render(){let{store:t}=this,{shown:e,wanted:o}=t;if(!e||!o)return h;let{rivals:r,summary:i}=e.solution;r.length>0&&(this.known={traffic:e.packed.traffic,rivals:r});let a=t.status==="solving"&&this.known?.traffic===e.packed.traffic?this.known.rivals:[],p=new Map((r.length>0?r:a).map(({method:v,cost:P})=>[v,P]));p.set(i.method,i.cost);let l=Math.max(...[...p.values()].map(({total:v})=>v))||1,c=o.settings.method??"best",m=t.shows("comparison"),g=v=>d`<button class="quiet" aria-pressed=${v===c} title=${bo[v]}
      ?disabled=${!t.shows("method")} @click=${()=>t.update({method:v})}>
      <span>${xt[v]}</span>
      ${m?this.bar(e,v,p.get(v),l,r.length===0&&v!==i.method):h}
    </button>`,k=Object.keys(xt).filter(v=>t.shows("method")||p.has(v));return d`<div class="section">
      <div class="heading"><h3>Method</h3>${t.shows("method")?this.effort(o.settings.effort??1):h}</div>
      <div class="rows" role="group" aria-label="Method">${k.map(g)}</div>
      ${m&&i.paper?d`<p class="small muted">With all its reserves locked, as the paper’s proof has it, this plan would cost ${E(i.cost.total-i.cost.capacity+i.paper.provisioned+i.paper.top_up)}.</p>`:h}
    </div>`}bar(t,e,o,r,i){let a=g=>`${100*g/r}%`,p=d`<span class="bound" title="No plan on these channels costs less" ${Et({left:a(t.solution.summary.bounds.this_topology)})}></span>`,l=o?["channels","capacity","rejection"].map(g=>d`<i class=${g} ${Et({width:a(o[g])})}></i>`):h,c=o&&(o.total<1e6?E:I)(o.total),m=this.store.status==="solving"&&(e!=="exact"||this.store.wanted?.settings.method===e);return d`<span class="track ${i?"stale":""}">${l}${p}</span>
      <span class="number ${o&&!i?"":"muted"}">${c??d`<span class="small">${m?"\u2026":"not run"}</span>`}</span>`}effort(t){let e=[...new Set([...xo,t])].sort((r,i)=>r-i);return d`<label class="small muted">Effort
      <select aria-label="Effort" @change=${r=>{let i=e[r.target.selectedIndex];this.store.update({effort:i===1?void 0:i})}}>
        ${e.map(r=>d`<option .selected=${M(r===t)}>${r}×</option>`)}
      </select>
    </label>`}};y("ds-methods",zt);var _e=u`
  .total { margin-top: -6px; font: 600 36px/1.15 var(--ds-serif); font-variant-numeric: lining-nums tabular-nums; letter-spacing: -0.01em; overflow-wrap: anywhere; }
  .total small { margin-left: 6px; color: var(--ds-muted); font-size: 17px; font-weight: 400; letter-spacing: 0; }
  .verdict { margin-top: -6px; font: 15px/1.3 var(--ds-serif); text-wrap: balance; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  dt .dashed { height: 11px; border-left: 1px dashed var(--ds-ink); border-radius: 0; translate: 4px 1px; }
  .bounds { padding-top: 6px; border-top: 1px solid var(--ds-line); }
  .duel { display: flex; align-items: baseline; justify-content: space-between; gap: 10px; background: var(--ds-highlight); }
`;function He(n,s){let{packed:t,funding:e,solution:o}=s,{cost:r}=e,{bounds:i}=o.summary,a=e.own.reduce((m,g,k)=>m+g+e.other[k],0),p=U(s).rejected.at(-1)??0,l=[["channels",`Opening ${_(o.summary.channels.length,"channel")}`],["capacity",`Locking ${N(a,t)}${t.settings.unit?"":" in them"}`],["rejection",`Rejecting ${_(p,"payment")}`]],c=d`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>n.update({})}>Finish it</button></p>`;return d`<div class="section" role="group" aria-label="Cost">
    <h3>Total cost</h3>
    <p class="total">${E(r.total)}<small>${t.settings.unit}</small></p>
    <p class="verdict">${$e(r.total,o.summary)}</p>
    ${wo(n,s)}
    ${!s.finished&&n.status!=="solving"?c:h}
    <dl>
      ${l.map(([m,g])=>d`<dt><i class=${m}></i>${g}</dt><dd class="number">${E(r[m])}</dd>`)}
    </dl>
    <dl class="bounds small muted">
      <dt><i class="dashed"></i>No plan on these channels beats</dt><dd class="number">${E(i.this_topology)}</dd>
      <dt><i></i>No plan on any network beats</dt><dd class="number">${E(i.any_topology)}</dd>
    </dl>
  </div>`}function wo(n,s){let t=Se(s);return t===0?h:d`<p class="duel notice">
    <span>
      ${Pe(s,"total")<0?"You beat it! ":""}With ${_(t,"decision")} flipped you pay
      ${Ee(s)}.
    </span>
    ${n.shows("editing")?d`<button class="link" @click=${()=>n.setFlips([])}>Reset</button>`:h}
  </p>`}var ko=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]];function Ue(n,s,t){let{topology:e="double-star",clusters:o,depth:r=2,centre:i}=t.settings,a=e==="double-star"||e==="hierarchy",p=Math.max(1,s.packed.traffic.names.length),l=d`<div class="inline">
    ${G("Clusters",o,{min:1,max:p,placeholder:"auto"},m=>n.update({clusters:m}))}
    ${e==="hierarchy"?G("Depth",r,{min:1,max:6},m=>n.update({depth:m})):h}
  </div>`,c=m=>d`<p class="small muted">
    The centre is set to ${Qt(t,t.traffic.names.indexOf(m))}.
    <button class="link" @click=${()=>n.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return d`<div class="section">
    <div class="heading"><h3>Topology</h3>${a?l:h}</div>
    ${Zt("Topology",ko,e,m=>n.update({topology:m}))}
    ${e==="auto"?d`<p class="small muted">The cheapest tree that a search finds.</p>`:h}
    ${typeof e=="object"?d`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:i===void 0?h:c(i)}
  </div>`}var ut=["summary","comparison","method","hindsight","topology","costs","generator"],Dt=class extends x{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[b,O,_e,u`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 7px; }
    `]}render(){let{store:t}=this,{shown:e,wanted:o}=t;if(!e||!o)return h;let r=(i,a)=>t.shows(i)?a():h;return d`<div class="group results">
        ${r("summary",()=>He(t,e))}
        ${r("hindsight",()=>d`<ds-hindsight .store=${t}></ds-hindsight>`)}
      </div>
      <div class="group">
        ${t.shows("method")||t.shows("comparison")?d`<ds-methods .store=${t}></ds-methods>`:h}
        ${r("topology",()=>Ue(t,e,o))}
      </div>
      <div class="group">
        ${r("costs",()=>d`<ds-costs .store=${t}></ds-costs>`)}
        ${r("generator",()=>d`<ds-generator .store=${t}></ds-generator>`)}
      </div>`}};y("ds-sidebar",Dt);var $o={id:"payments",label:"Payments",load:async()=>(await import("./payments-23VY6BIS.js")).panel},So={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-SOBARTXT.js")).panel},It=class extends x{constructor(){super(...arguments);this.watches=["plan","layout"]}static{this.styles=[b,u`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}get sections(){let[t,e]=[!0,!1].map(o=>S.tabs.filter(({id:r})=>r==="channels"===o));return[$o,...t,So,...e].filter(({id:o})=>this.store.shows(o))}render(){let{store:t,sections:e}=this,o=e.find(({id:r})=>r===t.layout.tab)??e[0];return!t.shown||!o?h:d`<div role="tablist" aria-label="Details" @keydown=${r=>this.key(r,e.indexOf(o))}>
        ${e.map(({id:r,label:i})=>d`<button role="tab" id=${r} aria-selected=${r===o.id} aria-controls="panel"
            tabindex=${r===o.id?0:-1} @click=${()=>t.arrange({tab:r})}>${i}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${o.id}>${D(t,o.load)}</div>`}key(t,e){let{sections:o}=this,r={ArrowRight:(e+1)%o.length,ArrowLeft:e-1,Home:0,End:-1}[t.key],i=r===void 0?void 0:o.at(r);i&&(t.preventDefault(),this.store.arrange({tab:i.id}),this.shadowRoot?.getElementById(i.id)?.focus())}};y("ds-tabs",It);var T={width:1e3,height:50,floor:25,axis:38,tick:11},Po=600,Eo=200;function Be(n,s){let{capacityCost:t,rejectionCost:e}=U(n),{from:o,to:r,amount:i}=n.packed.traffic,{channels:a,total:p}=n.funding.cost,l=i.length<=Po?i.length:Eo,c=T.width/(l||1),m=C=>Math.round(C*i.length/(l||1)),g=C=>{let q=Array.from({length:l+1},(yt,L)=>{let et=p>0?T.floor*C(m(L))/p:0;return`${(L*c).toFixed(1)} ${(T.floor-et).toFixed(2)}`});return`M0 ${T.floor}L${q.join(" ")}V${T.floor}z`},k=l===i.length?Math.max(...i):void 0,v=Math.min(c*(k?.62:.8),12),[P,qt]=["",""];for(let C=0;C<l;C++){let[q,yt]=[0,0];for(let j=m(C),io=m(C+1);j<io;j++)s!==void 0&&o[j]!==s&&r[j]!==s||(q++,yt+=1-n.accepted[j]);if(q===0)continue;let L=yt/q,et=T.tick*(k?.35+.65*Math.sqrt(i[C]/k):1),Gt=j=>`M${((C+.5)*c-v/2).toFixed(2)} ${T.axis}v${j.toFixed(2)}h${v}V${T.axis}z`;L<1&&(P+=Gt(-et*(1-L))),L>0&&(qt+=Gt(Math.max(et*L,1)))}return{channels:g(()=>a),capacity:g(C=>a+t[C]),rejection:g(C=>a+t[C]+e[C]),accepts:P,rejects:qt}}var Ke=2500,Nt=class extends x{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[b,u`
      :host { contain: layout style; }
      .readout { display: flex; justify-content: space-between; gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .readout span + span { overflow: hidden; text-overflow: ellipsis; }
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
    `]}storeChanged(t){super.storeChanged(t),t==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:t,playback:e,selection:o}=this.store,r=o?.kind==="party"?o.index:void 0,{step:i,length:a,loop:p}=e,l=t&&U(t),c=t&&l&&t.funding.cost.channels+l.capacityCost[i]+l.rejectionCost[i];return d`<div class="readout small muted">
        <span>Payment <b>${E(i)}</b> of ${E(a)}</span>
        ${t?d`<span>Cost so far <b>${N(c??0,t.packed)}</b></span>`:h}
      </div>
      <div class="chart">
        ${W([t,p,r],()=>t&&this.chart(t,r))}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${i} of ${a}" min="0" max=${a}
          .value=${M(String(i))} @input=${this.scrub} />
      </div>`}chart(t,e){let{loop:o,length:r}=this.store.playback,i=Be(t,e),a=p=>T.width*p/(r||1);return d`<svg viewBox="0 0 ${T.width} ${T.height}" preserveAspectRatio="none" aria-hidden="true">
      ${o&&o[1]-o[0]<r?vt`<path class="loop" d="M${a(o[0])} 0H${a(o[1])}v${T.height}H${a(o[0])}z" />`:h}
      ${["rejection","capacity","channels","accepts","rejects"].map(p=>vt`<path class=${p} d=${i[p]} />`)}
    </svg>`}placeHead(){let{time:t,length:e}=this.store.playback,o=e>0?Math.round(Ke*t/e)/Ke:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*o}% - ${2*o}px))`)}scrub(t){let e=t.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(e)}};y("ds-timeline",Nt);var Co=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],_t=class extends x{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[b,u`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      ds-timeline { flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        ds-timeline { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:t}=this,{playback:e}=t,o=t.shows("timeline")?d`<ds-timeline .store=${t}></ds-timeline>`:h;if(!t.shows("transport"))return d`${o}`;let r=e.length>0,i=e.playing&&r?"Pause":"Play",a=Co.filter(c=>c<=Math.max(4,e.length/3)),p=[...new Set([...a,e.speed])].sort((c,m)=>c-m),l=c=>e.setSpeed(p[c.target.selectedIndex]);return d`<div class="buttons" role="group" aria-label="Playback">
        ${$("To the start",f.first,()=>e.seek(0),r)}
        ${$("Step back",f.left,()=>e.back(),r)}
        <button class="play primary" aria-label=${i} title=${i} ?disabled=${!r} @click=${()=>e.toggle()}>
          ${i==="Pause"?f.pause:f.play}
        </button>
        ${$("Step forward",f.right,()=>e.forward(),r)}
        ${$("To the end",f.last,()=>e.seek(e.length),r)}
      </div>
      ${o}
      <select aria-label="Speed" title="Speed" @change=${l}>
        ${p.map(c=>d`<option .selected=${M(c===e.speed)}>${(c<1e4?E:I)(c)}×</option>`)}
      </select>`}};y("ds-transport",_t);var F=class extends x{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(t=>{this.onScreen=t.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[Te,b,Re]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:t}=this.connection,e=(o,r)=>{this.addEventListener(o,r,{signal:t});let i=a=>a.target===document.body&&r(a);this.fill&&document.addEventListener(o,i,{signal:t})};e("keydown",o=>Ae(this.store,o)),e("paste",o=>this.paste(o)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:t}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(t){t.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let t=this.renderRoot.querySelector(".stage");this.sightings.disconnect(),t&&this.isConnected&&this.sightings.observe(t),this.syncClock()}render(){let{store:t}=this,{dialog:e,view:o,guide:r}=t.layout,i=S.views.find(({id:c})=>c===o),a=d`<button @click=${()=>t.load(B,{playing:!0})}>Open the default example</button>`,p=d`<div class="alert notice error">
      <p role="alert">${t.error}</p>
      ${t.shown?$("Dismiss",f.close,()=>t.cancel()):a}
    </div>`,l=()=>t.layout.dialog===e&&t.closeDialog();return d`<div class="shell ${r===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${t.shows("header")?d`<ds-header .store=${t} .fill=${this.fill}></ds-header>`:h}
      ${t.error===void 0?h:p}
      ${i?d`<div class="view">${D(t,i.load)}</div>`:this.playground()}
      ${this.dropping?d`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:h}
      ${e?Yt(e,d`<ds-dialog heading=${e.title} ?wide=${e.wide} @close=${l}>${e.content}</ds-dialog>`):h}
    </div>`}playground(){let{store:t}=this,e=(...o)=>o.some(r=>t.shows(r));return d`<div class="playground" ?hidden=${!t.shown&&t.status==="error"}>
      ${t.layout.guide!==void 0&&S.guide?d`<div class="guide">${D(t,S.guide)}</div>`:h}
      <div class="stage">
        ${e("network")?d`<ds-figure .store=${t} .introduces=${this.fill&&t.layout.guide===void 0&&e("title")}></ds-figure>`:h}
        ${e("transport","timeline")?d`<ds-transport .store=${t}></ds-transport>`:h}
        ${e("explanation")?d`<ds-caption .store=${t}></ds-caption>`:h}
      </div>
      ${e("sidebar")&&e(...ut)?d`<ds-sidebar .store=${t}></ds-sidebar>`:h}
      ${e("tabs")?d`<ds-tabs .store=${t}></ds-tabs>`:h}
    </div>
    <ds-announcer .store=${t}></ds-announcer>`}syncClock(){let t=this.isConnected&&this.renderRoot.querySelector(".stage")!==null;this.store.playback.setVisible(t&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(t){this.dropping=!t.defaultPrevented&&this.receives&&t.dataTransfer?.types.includes("Files")===!0,this.dropping&&t.preventDefault()}drop(t){this.dropping=!1;let e=[...t.dataTransfer?.files??[]];e.length>0&&this.receive(t,{files:e})}paste(t){if(Rt(t)||this.store.layout.dialog)return;let[e,o]=[[...t.clipboardData?.files??[]],t.clipboardData?.getData("text")??""];(o.trim()||e.length>0)&&this.receive(t,o.trim()?{text:o}:{files:e})}get receives(){return S.receive!==void 0&&this.store.shows("upload")}receive(t,e){t.defaultPrevented||!this.receives||(t.preventDefault(),S.receive?.(this.store,e).catch(o=>this.store.fail(o)))}};w([R({type:Boolean,reflect:!0})],F.prototype,"fill",2),w([A()],F.prototype,"dropping",2),w([rt("ds-dialog")],F.prototype,"modal",2);y("ds-app",F);var Fe=n=>n.map(({id:s})=>s),We={header:Fe([...S.actions,...S.views]),network:["legend","zoom"],sidebar:ut,tabs:["payments","clusters",...Fe(S.tabs)]},qe=[...new Set([...ye,...Object.values(We).flat()])],Ge=n=>n?.toLowerCase().match(/[^\s,]+/g)??[];function Ve(n,s){let t=Ge(n),e=new Set(t.length>0?t:qe);for(let[o,r]of Object.entries(We))if(r.some(i=>e.has(i)))e.add(o);else if(e.has(o))for(let i of r)e.add(i);return new Set([...qe.filter(o=>!e.has(o)),...Ge(s)])}var Ht=["link","src","data","settings"],Je=["autoplay","step","loop","speed"],Ut=["show","hide","theme","picture-height","site"];function Bt(n,s,t){throw new Error(`The attribute ${n} must be ${t}, not "${s}".`)}function Ye(n,s,t){let e=n.getAttribute(s)?.trim();if(e)return Number(e)>=t&&Number(e)<1/0?Number(e):Bt(s,e,`a number from ${t}`)}function To(n){let s=n.getAttribute("loop")?.trim();if(s===void 0)return;if(s===""||s==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,t,e]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(s)?.map(Number)??[];return t<=e&&e>0?[Math.max(t-1,0),e]:Bt("loop",s,"a range such as 5-12")}function Kt(n){let[s,t]=[To(n),Ye(n,"step",0)];return{playing:n.hasAttribute("autoplay")&&n.getAttribute("autoplay")!=="false",loop:s,step:t&&Math.round(t),speed:Ye(n,"speed",.01)}}function Ze(n){let s=n.getAttribute("theme")?.toLowerCase();return{hidden:Ve(n.getAttribute("show"),n.getAttribute("hide")),theme:s==="light"||s==="dark"?s:"auto"}}function Xe(n){let s=n.getAttribute("settings");if(s){try{let t=JSON.parse(s);if(t?.constructor===Object)return t}catch{}return Bt("settings",s,'a JSON object such as {"method": "paper"}')}}function Ro({shown:n,playback:{step:s}}){if(!n||s===0)return{step:s,payment:void 0};let{names:t,from:e,to:o,amount:r}=n.packed.traffic,i=s-1,a=n.accepted[i]===1;return{step:s,payment:{from:t[e[i]],to:t[o[i]],amount:r[i],accepted:a}}}function Qe(n,s){let t={step:0,playing:!1},e=(o,r)=>n.dispatchEvent(new CustomEvent(o,{detail:r}));return()=>{let o={...t},{shown:r,error:i,playback:a}=s,{step:p,playing:l}=a,c=n.getAttribute("state");Object.assign(t,{state:c,error:i,step:p,playing:l},c==="ready"&&{shown:r}),c==="ready"&&r!==o.shown&&e("ready"),c==="error"&&(o.state!==c||o.error!==i)&&e("error",{message:i??""}),p!==o.step&&e("step",Ro(s)),l!==o.playing&&e(l?"play":"pause")}}var to=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,eo=n=>JSON.parse(JSON.stringify(n));async function oo(n,s){let t=re(n)?await H("workbookText",[n,await ee()],{signal:s}):n,{packed:e,notes:o}=await H("read",[t,{}],{signal:s});return{packed:e,options:{notes:o}}}async function ft(n,s){return typeof n!="string"?{packed:await H("pack",[eo(n)],{signal:s}),options:{}}:to.test(n)?wt(n,s):oo(new TextEncoder().encode(n.trim()),s)}async function ro(n,s){document.readyState==="loading"&&await new Promise(r=>document.addEventListener("DOMContentLoaded",r));let[t,e,o]=["link","src","data"].map(r=>n.getAttribute(r));return t?wt(t,s):e&&!to.test(e)?oo(new Uint8Array(await te(new URL(e,n.baseURI))),s):ft(e||o||n.querySelector("script")?.textContent||B,s)}function so(n){return!n.getAttribute("link")&&n.matches("[src], [data], :has(script)")}function Ft(n,s){if(!s)return n;let t=["parties","generator","transactions"].find(o=>o in s);if(t)throw new Error(`"${t}" is not a setting that can be changed; open another scenario instead.`);let e={...n.settings.costs,...s.costs};return{...n,settings:eo({...n.settings,...s,costs:e})}}var Ao=u`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Oo({settings:n,traffic:{names:s,from:t,to:e,amount:o}}){if(n.generator)return structuredClone(n);let r=Array.from(o,(i,a)=>({from:s[t[a]],to:s[e[a]],amount:i}));return{...structuredClone(n),parties:[...s],transactions:r}}var gt=class extends HTMLElement{constructor(){super();this.store=new ve;this.frame=document.createElement("div");this.announce=Qe(this,this.store);this.sight=new IntersectionObserver(t=>{t.some(e=>e.isIntersecting)&&this.start()});this.markup=t=>ro(this,t);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let t=this.attachShadow({mode:"open"});t.adoptedStyleSheets=[Ao.styleSheet],t.append(this.frame),this.store.subscribe(e=>e!=="time"&&this.report())}static{this.observedAttributes=[...Ht,...Je,...Ut]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let t=this.freshCopies();return t.scenario??=t.of&&Oo(t.of.packed),t.scenario}set scenario(t){this.open(t?e=>ft(t,e):this.markup)}get plan(){let t=this.freshCopies();return t.plan??=t.of&&structuredClone(Ce(t.of.solution)),t.plan}get step(){return this.store.playback.step}set step(t){this.seek(t)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(t){this.onceOpen(()=>this.store.playback.seek(Math.round(t)))}flip(t){this.onceOpen(()=>this.store.flip(t))}async load(t){return this.outcome(await this.open(e=>ft(t,e)))}async update(t){await new Promise(o=>this.onceOpen(o));let{wanted:e}=this.store;return this.outcome(e!==void 0&&await this.store.edit(Ft(e,t)))}async shareLink(){return await new Promise(t=>this.onceOpen(t)),ne(this.store,ae(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let t of["scenario","step"]){if(!Object.hasOwn(this,t))continue;let e=this[t];delete this[t],Object.assign(this,{[t]:e})}so(this)&&oe(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(t,e,o){e!==o&&(Ut.includes(t)?this.applyLook():Ht.includes(t)?(t!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(t)))}start(){this.started||this.open(this.opener)}open(t){this.sight.disconnect(),this.opening?.control.abort();let e=new AbortController,{signal:o}=e,r=async()=>{try{let{packed:a,options:p,speed:l}=await t(o);o.throwIfAborted();let[c,m]=[Ft(a,Xe(this)),Kt(this)],g=m.loop??p.loop,k=m.step??m.loop?.[0]??p.step,v={playing:m.playing,loop:g,step:k},P=de(this.store,{packed:c,speed:m.speed??l,options:{...p,...v}});return i.reading=!1,await P}catch(a){return i.reading=!1,o.aborted||this.store.fail(a),!1}finally{this.opening===i&&(this.opening=void 0)}},i={control:e,reading:!0,done:Promise.resolve().then(r)};return[this.opener,this.opening,this.started]=[t,i,!0],this.report(),i.done}onceOpen(t){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(t):t()):t()}outcome(t){if(!t&&this.state==="error")throw new Error(this.error);return t?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(t){let{playback:e}=this.store;try{let{playing:o,step:r,loop:i,speed:a}=Kt(this);t==="autoplay"&&e[o?"play":"pause"](),t==="step"&&e.seek(r??0),t==="speed"&&e.setSpeed(a??1),t==="loop"&&e.setLoop(i),t==="loop"&&e.playing&&e.play()}catch(o){this.store.fail(o)}}applyLook(){if(!this.isConnected)return;se(this.store,this.getAttribute("site"));let t=Ze(this),e=ie(this.store)?t.hidden:new Set([...t.hidden,"share","embed"]);this.store.arrange({...t,hidden:e});let o=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",o>0?`${o}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),Wt(d`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};y("doublestar-playground",gt);export{Je as a,Ut as b};
