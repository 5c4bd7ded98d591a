import{a as D,b as R,c as Te,d as Ce}from"./chunk-NJTBC253.js";import{a as Pe,b as Ee}from"./chunk-MF22WLYI.js";import{a as we,b as B,c as xe}from"./chunk-T6N2MHPW.js";import{a as H}from"./chunk-YXNOJQ6Q.js";import{a as ke,b as it,c as nt,d as at,e as $e,f as Se}from"./chunk-EXLP745F.js";import{a as Wt}from"./chunk-545B57VK.js";import{a as St}from"./chunk-YFYWTTU6.js";import{a as se}from"./chunk-F6TSOUWZ.js";import{b as be}from"./chunk-LDUPLSLJ.js";import{b as xt,c as fe,d as rt,e as kt,i as ge,j as $t,l as ye,p as j,r as ve}from"./chunk-A3GLLLUU.js";import{a as wt,b as he,d as me,e as ue}from"./chunk-SFF25TKC.js";import{a as ie,b as ne}from"./chunk-EDGDZIBI.js";import{b as re,c as ot}from"./chunk-SIEKMQAI.js";import{a as ae,b as de,d as pe,e as le,h as bt,i as ce,j as $}from"./chunk-7LKQYCDZ.js";import{a as st}from"./chunk-GR66G5OE.js";import{a as _}from"./chunk-L4KL355Z.js";import{a as b}from"./chunk-IKGJQGGS.js";import{a as u}from"./chunk-IDIAFPOD.js";import{b as k,c as Vt,d as Jt,e as G,f as et}from"./chunk-JYTD2KNC.js";import{j as z}from"./chunk-CE2XY4MM.js";import{b as te,d as ee,e as oe,g as N}from"./chunk-JYU2U6HD.js";import{a as A,b as I,g as U,i as Yt,j as Zt,k as yt,l as Xt,m as Qt,n as vt}from"./chunk-4TAPGD32.js";import{a as O,b as C,c as tt,d as y,e as v}from"./chunk-S7VJV7FT.js";import{c as x,d as Q,e as f,h as d,i as gt,k as c,m as qt,n as Gt}from"./chunk-N7GCSWTF.js";function Oe({summary:r,accepted:n}){return{...r,accepted:Array.from(n,Boolean)}}var K=class extends Gt{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[v,f`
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
        <div class="top"><h2 id="heading">${this.heading}</h2>${k("Close",u.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};x([O()],K.prototype,"heading",2),x([O({type:Boolean,reflect:!0})],K.prototype,"wide",2),x([tt("dialog")],K.prototype,"dialog",2);y("ds-dialog",K);function Pt(r,n=""){let t=Object.entries(r).map(([e,o])=>`--ds-${n}${e}:${o};`);return Q(t.join(""))}var Ae=f`
  :host {
    ${Pt(wt.light)}
    ${Pt(he,"series-")}
    --ds-sans: ${Q(me)};
    --ds-serif: ${Q(ue)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Pt(wt.dark)}
    color-scheme: dark;
  }
`;var dt=class extends b{constructor(){super(...arguments);this.message=""}static{this.styles=v}storeChanged(t){let{shown:e,selection:o,payment:s,playback:i,status:a}=this.store;if(!(!e||t==="time"||t==="layout")){if(t==="plan"||t==="status")a==="ready"&&(this.message=$e(e));else if(t==="selection"&&o&&o.kind!=="payment"){let p=o.kind==="party"?at:nt;this.message=p(e,o.index,i.step)}else if(!i.playing){let p=s!==void 0&&s<e.accepted.length;this.message=p?it(e,s):"Before the first payment."}}}render(){return d`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};x([C()],dt.prototype,"message",2);y("ds-announcer",dt);var Re=f`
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
`;function Et(r){r.playback.pause(),r.payment!==void 0&&r.flip(r.payment)}function Tt(r){let[n]=r.composedPath();return n instanceof HTMLElement?n.isContentEditable||n.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Me(r,n){if(n.defaultPrevented||n.altKey||Tt(n)||r.layout.dialog||r.layout.view!=="playground")return;let t=io(r,n);t&&(n.preventDefault(),n.stopPropagation(),t())}function io(r,n){let{playback:t}=r,[e]=n.composedPath(),o=a=>e instanceof Element&&e.matches(a),s=n.key.length===1?n.key.toLowerCase():n.key,i=r.shows("editing");if(n.ctrlKey||n.metaKey)return!i||s!=="z"&&s!=="y"?void 0:s==="y"||n.shiftKey?()=>r.redo():()=>r.undo();if(s==="Escape")return r.selection&&(()=>r.select(void 0));if(s==="f")return i?()=>Et(r):void 0;if(s==="k"||s===" "&&!o("button, summary, a, [type=checkbox]"))return()=>t.toggle();if(!(o("input")||n.shiftKey)){if(s==="ArrowRight"||s==="PageDown")return()=>t.forward();if(s==="ArrowLeft"||s==="PageUp")return()=>t.back();if(s==="Home"||s==="End")return()=>t.seek(s==="End"?t.length:0)}}var Ct=class extends b{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[v,f`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:t}=this,{shown:e,selection:o}=t;if(!e)return c;if(!o||o.kind==="payment")return this.aboutPayment(e);let{kind:s,index:i}=o,a=s==="party"&&t.shows("editing");return d`<p class="text prose">
        ${s==="party"?H([e,i],()=>at(e,i)):nt(e,i,t.playback.step)}
      </p>
      <div class="row">
        ${H([e,i,a],()=>a?Ee(t,e,i):c)}
        ${k("Clear the selection",u.close,()=>t.select(void 0))}
      </div>`}aboutPayment(t){let{store:e}=this,{payment:o}=e,s=d`<p class="prose">${o===void 0?ke:it(t,o)}</p>`,i=a=>d`<div class="row">
      <button @pointerdown=${()=>e.playback.pause()} @click=${()=>Et(e)}>
        ${u.flip} ${t.accepted[a]?"Reject":"Accept"} it instead
      </button>
    </div>`;return d`<div class="text">${$.explainer?D(e,$.explainer,s):s}</div>
      ${o!==void 0&&e.shows("editing")?i(o):c}`}};y("ds-caption",Ct);var no=260;function Ot(r,n,t,e,o){let{width:s,height:i,camera:a=j}=r.options,p=xt(n.zoom*e,1,Math.max(2,no*a.zoom/r.unit)),h=(l,m)=>{let g=t[l]-m/2,P=m*(p-1)/2+m/3*Math.min(p-1,1);return xt(g+(n[l]-g)*p/n.zoom+o[l],-P,P)};return{zoom:p,x:h("x",s),y:h("y",i)}}function pt(r,n,t){let{width:e,height:o,camera:s=j}=r.options;return Ot(r,s,n,t,{x:e/2-n.x,y:o/2-n.y})}var ao=450,po=1500,lt=class{constructor(n,t){this.still=n;this.moving=t}get gliding(){return this.glide!==void 0}draw(n,t,e,o){let{scene:s}=this,i=s?.stage,a=Object.entries(t).some(([p,h])=>i?.options[p]!==h);(!s||i?.shown!==n||a||this.glide)&&(s=new be(this.stageFor(n,t,i)),this.scene=s,this.still.show(s.still,t)),this.moving.show(s.moving(e).concat(o),t)}stageFor(n,t,e){if(e&&e.shown!==n){let s=At(e.shown,n)&&e.points.length<=po&&!st();s&&e.tree.parent.some((a,p)=>a!==n.solution.parent[p])?this.glide={from:e.points,start:performance.now()}:s||(this.glide=void 0)}let o=this.glide?(performance.now()-this.glide.start)/ao:1;return o>=1&&(this.glide=void 0),new ve(n,{...t,morph:this.glide&&{from:this.glide.from,share:fe(o)}})}};function At(r,n){let[t,e]=[r.packed.traffic.names,n.packed.traffic.names];return t===e||t.length===e.length&&t.every((o,s)=>o===e[s])}var lo=6;function Le(r,n){let t=new Map,e,o=({clientX:a,clientY:p})=>{let{left:h,top:l,width:m}=r.getBoundingClientRect(),g=r.offsetWidth/m;return{x:(a-h)*g,y:(p-l)*g}};r.addEventListener("pointerdown",a=>{a.button===0&&(t.set(a.pointerId,o(a)),r.setPointerCapture(a.pointerId),e={start:o(a),mode:t.size===1?"tap":"pan"})}),r.addEventListener("pointermove",a=>{let[p,h]=[o(a),t.get(a.pointerId)];if(!h||!e)return n.hover(a.pointerType==="touch"?void 0:p);if(e.mode==="tap"){if(rt(p,e.start)<=lo)return;e.mode=a.pointerType!=="touch"&&n.grab(e.start)?"carry":"pan"}if(t.set(a.pointerId,p),e.mode==="carry")return n.carry(p);let l=[...t].find(([w])=>w!==a.pointerId)?.[1],[m,g]=l?[kt(h,l,.5),kt(p,l,.5)]:[h,p],P=l?rt(p,l)/(rt(h,l)||1):1;n.move(m,P,{x:g.x-m.x,y:g.y-m.y})});let s=a=>{if(!t.delete(a.pointerId))return;let p=a.type==="pointerup"?o(a):void 0;e?.mode==="carry"?n.release(p):e?.mode==="tap"&&p&&n.tap(p,a.pointerType==="touch"),t.size===0&&(e=void 0)};r.addEventListener("pointerup",s),r.addEventListener("pointercancel",s),r.addEventListener("pointerleave",()=>n.hover(void 0));let i={passive:!1};r.addEventListener("touchmove",a=>a.touches.length>1&&a.cancelable&&a.preventDefault(),i),r.addEventListener("wheel",a=>{if(!a.ctrlKey&&!a.metaKey)return;a.preventDefault();let p=Math.sign(a.deltaY)*Math.min(Math.abs(a.deltaY)*(a.deltaMode?16:1),40);n.move(o(a),Math.exp(-p/100),{x:0,y:0})},i)}var co=2.5,W=class{constructor(n){this.canvas=n;this.painted=new Set;n.addEventListener("contextrestored",()=>this.painted.clear())}show(n,t){let{canvas:e}=this,o=e.getContext("2d");if(!o)return;let s=Math.min(devicePixelRatio,co),[i,a]=[Math.round(t.width*s),Math.round(t.height*s)];(e.width!==i||e.height!==a)&&(Object.assign(e,{width:i,height:a}),this.painted.clear());let[p,h]=[this.painted,new Set(n)],l=[...p].filter(T=>!h.has(T)).concat(n.filter(T=>!p.has(T)));if(this.painted=h,l.length===0)return;let m=$t(l.flatMap(je)),[g,P]=[Math.floor(m.x*s),Math.floor(m.y*s)],w=[g,P,Math.ceil(m.width*s)+1,Math.ceil(m.height*s)+1];o.save(),o.beginPath(),o.rect(...w),o.clip(),o.clearRect(...w),o.scale(s,s),ye(o,n.filter(T=>ge(m,$t(je(T))))),o.restore()}};function je(r){let n=(r.weight??1)/2+3;if(r.kind==="line")return r.points.map(({x:o,y:s})=>({x:o,y:s,r:n}));let{x:t,y:e}=r;return r.kind==="disc"?[{x:t,y:e,r:n+r.r}]:r.kind==="text"?[{x:t,y:e,r:n+.6*r.size*(r.text.length+1)}]:[{x:t,y:e,r:n},{x:t+r.width,y:e+r.height,r:n}]}var V=1.6,De=80,J=class extends b{constructor(){super(...arguments);this.camera=j;this.folded=!1;this.watches=["plan","layout"];this.resizes=new ResizeObserver(([{contentRect:t}])=>{this.size={width:t.width,height:t.height},this.draw()})}static{this.styles=[v,f`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `]}get stage(){return this.display?.scene?.stage}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}storeChanged(t){super.storeChanged(t);let{shown:e,selection:o,playback:s}=this.store;t==="plan"&&e&&this.stage&&e.solution.parent!==this.stage.shown.solution.parent&&(this.pointed=this.carried=void 0,At(e,this.stage.shown)||([this.camera,this.folded]=[j,!1])),t==="selection"&&o&&o.kind!=="payment"&&this.reveal(o.index),t==="time"&&s.ticking?this.draw():(t==="time"||t==="selection"||t==="playback")&&this.drawSoon()}firstUpdated(){let[t,e]=this.renderRoot.querySelectorAll("canvas"),o=t.parentElement;this.display=new lt(new W(t),new W(e)),Le(o,{hover:s=>{let i=s&&this.stage?.hit(s,8),a=i||s&&this.stage?.patchAt(s)?.folded;o.style.cursor=a?"pointer":this.camera.zoom>1?"grab":"",!(i?.kind===this.pointed?.kind&&i?.index===this.pointed?.index)&&(this.pointed=i,this.drawSoon())},tap:(s,i)=>this.tap(s,i?18:8),move:(s,i,a)=>this.move(i,a,s),grab:s=>{let i=this.stage?.hit(s,8),a=i?.kind==="party"&&!this.stage?.tree.isHub(i.index)&&this.store.shows("editing");return this.carried=a&&this.stage?.tree.hubs.length!==1?{party:i.index,at:s}:void 0,this.carried!==void 0},carry:s=>{this.carried&&(this.carried.at=s),this.drawSoon()},release:s=>{let[{carried:i,stage:a},p]=[this,s&&this.dropTarget()];i&&a&&p&&this.store.edit(Pe(a.shown,i.party,p.hub)),this.carried=void 0,this.drawSoon()}})}updated(){this.drawSoon()}render(){let t=this.camera.zoom>1,e=d`<div class="zoom" part="zoom">
      ${t?k("Show the whole network",u.fit,()=>this.camera=j):c}
      ${k("Zoom in",u.plus,()=>this.move(V))}
      ${k("Zoom out",u.minus,()=>this.move(1/V),t)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${(this.store.shown?.solution.parent.length??0)<=12} @click=${()=>this.folded=!this.folded}>${u.fold}</button>
    </div>`;return d`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        <canvas aria-hidden="true"></canvas><canvas aria-hidden="true"></canvas>
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom")&&this.store.shown?.solution.parent.length?e:c}`}drawSoon(){this.frame??=requestAnimationFrame(()=>{this.frame=void 0,this.draw()})}draw(){let{store:t,display:e,size:o,camera:s,folded:i}=this;if(!t.shown||!e||!o?.width||!o.height)return;let{time:a,step:p,rushing:h}=t.playback,l={time:st()?p:a,marked:[t.selection,this.pointed],rushing:h};e.draw(t.shown,{...o,scheme:t.scheme,camera:s,folded:i},l,this.carriedShapes()),e.gliding&&this.drawSoon();let m=this.stage?.patches.some(({folded:g})=>g)===!0&&this.stage.nodes.size<=1;m!==this.allFolded&&this.dispatchEvent(new CustomEvent("fold",{detail:m})),this.allFolded=m}move(t,e={x:0,y:0},o){if(!this.stage||!this.store.shows("zoom"))return;let{width:s,height:i}=this.stage.options;this.camera=Ot(this.stage,this.camera,o??{x:s/2,y:i/2},t,e)}reveal(t){let e=this.stage?.shown===this.store.shown?this.stage?.points[t]:void 0;this.stage&&e&&!this.stage.inFrame(e,0)&&(this.camera=pt(this.stage,e,1))}tap(t,e){let{stage:o}=this,s=o?.patchAt(t),i=o?.hit(t,s?.folded?1:e);if(!i&&o&&s?.folded&&this.store.shows("zoom")){let a=Math.min(o.options.width,o.options.height)/(2.15*s.r);this.camera=a>1.3||this.folded?pt(o,s,a):pt(o,t,2.5),this.folded=!1}else this.select(i)}select(t){this.store.select(t),t&&this.store.arrange({tab:t.kind==="channel"?"channels":"payments"})}key(t){let{stage:e}=this;if(!e||t.ctrlKey||t.metaKey||t.altKey)return;let{selection:o}=this.store,s=o&&o.kind!=="payment"?o.index:void 0,i=h=>{let l=e.tree.hubs.flatMap(g=>[g,...e.tree.leaves(g)]),m=l.at(s===void 0?Math.min(h,0):(l.indexOf(s)+h)%l.length);m!==void 0&&this.select({kind:"party",index:m})},a=(h,l)=>()=>this.move(1,{x:h*De,y:l*De}),p={"+":()=>this.move(V),"=":()=>this.move(V),"-":()=>this.move(1/V),0:()=>this.move(0),...t.shiftKey?{ArrowLeft:a(1,0),ArrowRight:a(-1,0),ArrowUp:a(0,1),ArrowDown:a(0,-1)}:{ArrowDown:()=>i(1),ArrowUp:()=>i(-1)},Enter:()=>{s===void 0||s===e.tree.root||this.select({kind:o?.kind==="party"?"channel":"party",index:s})}};Object.hasOwn(p,t.key)&&(t.preventDefault(),t.stopPropagation(),p[t.key]())}dropTarget(){let t=this.carried&&this.stage?.patchAt(this.carried.at);return this.carried&&t?.hub!==this.stage?.tree.parent[this.carried.party]?t:void 0}carriedShapes(){let{carried:t,stage:e}=this;if(!t||!e)return[];let[o,s]=[this.dropTarget(),e.palette.accent],i=o??e.points[t.party];return[...o?[{kind:"disc",x:o.x,y:o.y,r:o.r,stroke:s,weight:2}]:[],{kind:"line",points:[i,t.at],stroke:s,weight:2,dash:[5,4]},{kind:"disc",...t.at,r:7,fill:e.palette.surface,stroke:s,weight:2.5}]}};x([C()],J.prototype,"camera",2),x([C()],J.prototype,"folded",2);y("ds-network",J);var ze=f`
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
`;function Ie(r,n){let t=d`<i class="channel"><i class="bar"></i></i>A channel’s funds, split between its ends`;return d`<ul class="legend small muted" aria-label="Legend">
    <li>${r?d`<i class="disc"></i>A cluster and its size. Press to open it`:t}</li>
    ${n?d`<li class="spare"><i class="unopened"></i>Not opened</li>`:c}
    <li><i class="coin"></i>Accepted</li>
    <li><i class="cross">${u.close}</i>Rejected</li>
  </ul>`}var ho={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},mo="Parties pay each other through channels of locked funds. Locking more costs money, but so does rejecting a payment.",Y=class extends b{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[v,ze,f`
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
    `]}render(){let{store:t}=this,{shown:e,status:o,progress:s}=t,i=et(s?ho[s.stage]:"Solving",s?.fraction,()=>t.cancel()),a=e?.solution.parent.length===0,p=e?.packed.settings.generator!==void 0,h=t.shows("legend")&&e!==void 0&&!a;return d`${t.shows("title")?this.top():c}
      ${this.introduces&&p?d`<p class="lede muted">${mo}</p>`:c}
      <div class="frame">
        <ds-network class=${h?"explained":""} .store=${t}
          @fold=${({detail:l})=>this.folded=l}></ds-network>
        ${a?this.invitation():c}
        ${o==="solving"?d`<div class="busy">${i}</div>`:c}
      </div>
      ${h?Ie(this.folded,re(e)):c}`}invitation(){let{store:t}=this,e=()=>import("./payment-forms-ZWMXW52T.js").then(({openPaymentForm:o})=>o(t),o=>t.fail(o));return d`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!t.shows("editing")}>
        <button @click=${e}>${u.plus} Enter the first</button>
        <button @click=${()=>t.load(B,{playing:!0})}>${u.shuffle} Generate some</button>
      </div>
    </div>`}top(){let{store:t}=this,{shown:e}=t;if(!e)return d`<div class="top"></div>`;let{title:o,facts:s}=Se(e),i=d`<ul>${e.notes.map(p=>d`<li>${p}</li>`)}</ul>`,a=d`<button class="link" @click=${()=>t.openDialog({title:"Notes on this data",content:i})}>${Xt(e.notes.length,"note")}</button>`;return d`<div class="top">
      <div class="title">
        <h2 title=${o}>${o||"Untitled"}</h2>
        <span class="muted">${s}</span>
        ${e.notes.length>0?a:c}
      </div>
      <div class="history" ?hidden=${!t.shows("editing")}>
        ${k("Undo",u.undo,()=>t.undo(),t.canUndo)}
        ${k("Redo",u.redo,()=>t.redo(),t.canRedo)}
      </div>
    </div>`}};x([O({type:Boolean})],Y.prototype,"introduces",2),x([C()],Y.prototype,"folded",2);y("ds-figure",Y);var Ue=d`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,ct=class extends b{constructor(){super(...arguments);this.fill=!1;this.watches=["layout"]}static{this.styles=[v,f`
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
    `]}render(){let{store:t}=this,e=[{id:"playground",label:"Playground"},...$.views.filter(({id:a})=>t.shows(a))],o=a=>$.actions.filter(p=>p.side===a&&t.shows(p.id)).map(p=>d`<button class=${p.primary?"primary":"quiet"} title=${p.label} @click=${()=>this.run(p)}>
            ${p.icon}<span class=${p.icon?"label":""}>${p.label}</span>
          </button>`),s=t.scheme==="dark"?"light":"dark",i=e.map(({id:a,label:p})=>d`<button class="quiet" aria-current=${a===t.layout.view} @click=${()=>t.arrange({view:a})}>${p}</button>`);return d`${this.fill?d`<h1 class="brand">${Ue}</h1>`:d`<span class="brand">${Ue}</span>`}
      ${e.length>1?d`<nav aria-label="Views">${i}</nav>`:c}
      <div class="actions start">${o("start")}</div>
      <div class="actions end">
        ${o("end")}
        ${this.fill?k(`Use the ${s} theme`,u.theme,()=>t.arrange({theme:s})):c}
        ${k("How it works",u.help,()=>this.run({run:async()=>(await import("./help-RJCO7B2B.js")).openHelp(t)}))}
      </div>`}async run(t){try{await t.run(this.store)}catch(e){this.store.fail(e)}}};x([O({type:Boolean})],ct.prototype,"fill",2);y("ds-header",ct);var uo=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],Rt=class extends b{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[v,R,f`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let t=this.store.wanted?.settings.generator,e=d`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${u.shuffle} Generate payments</button>
    </div>`;return d`<details><summary>Generate traffic ${u.right}</summary>${t?this.fields(t):e}</details>`}fields(t){let e=(s,i,a,p=1)=>G(s,Number(((t[i]??0)*p).toPrecision(12)),a,(h=0)=>this.generate({[i]:h/p})),o={min:0,max:100,step:"any"};return d`<div class="grid">
      ${e("Payments","payments",{min:0})}
      ${e("Levels of groups","depth",{min:1})}
      ${e("Groups","clusters",{min:1})}
      ${e("Parties in a group","cluster_size",{min:2})}
      ${e("Between groups, %","crossing",o,100)}
      ${e("One way, to shops, %","one_way",o,100)}
      ${Jt("Amounts",uo,t.amounts??"lognormal",s=>this.generate({amounts:s}))}
      ${e("Mean amount","mean_amount",{min:0,step:"any"})}
      ${e("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
      ${e("Seed","seed",{min:0,max:2**32-1})}
      <button @click=${()=>this.generate({seed:((t.seed??0)+1)%2**32})}>${u.shuffle} Draw again</button>
    </div>`}generate(t){let{generator:e,...o}=this.store.wanted?.settings??{},{method:s,effort:i,topology:a}=o,p=e&&!["clusters","cluster_size","depth"].some(m=>m in t),h={topology:typeof a=="object"?void 0:a,centre:void 0,labels:void 0},l=e?{...o,flips:void 0,...p?{}:h}:{method:s,effort:i,...h};this.store.load({...l,generator:{...e,...t}})}};y("ds-generator",Rt);var fo=5e3;function Ne({accepted:r,packed:{settings:n}}){return r.length*Math.max(n.effort??1,1)<=fo}var Z=class extends b{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[v,R,f`
      th, td { padding: 2px 0 2px 8px; border: 0; font-weight: 400; }
      th:first-child { padding-left: 0; }
      thead th { font-weight: 400; white-space: nowrap; }
      details { padding-top: 5px; border-top: 1px solid var(--ds-line); }
      summary { min-height: 24px; font-size: inherit; font-weight: 400; }
      summary .number { margin-left: auto; }
      [open] > summary { margin-bottom: 4px; }
      .stale { color: var(--ds-muted); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.stop()}willUpdate(){let{shown:t,status:e}=this.store;this.running&&this.running.shown!==t&&this.stop(),this.isConnected&&e==="ready"&&t?.finished&&this.result?.shown!==t&&!this.running&&Ne(t)&&this.check(t)}render(){let{shown:t}=this.store;if(!t||t.accepted.length===0)return c;let{result:e}=this,o=e?.shown===t,s=Ne(t)&&(t.finished||this.store.status==="solving"),i=o||s?e?.figures:void 0,a=i?U(i.same_traffic.cost.total,t.packed):s?"\u2026":d`<span class="small">not run</span>`;return d`<details>
      <summary>${_(t.solution.summary)?"Total cost without foresight":"Without foresight"} ${u.right}<span class="number ${i&&o?"":"stale"}">${a}</span></summary>
      <div class="section">
        <p class="small muted">The plan knows every payment in advance. An operator with the same funds takes each as it comes, if it fits.</p>
        ${e&&i?this.table(e.shown,i,o):this.offer(t,s)}
      </div>
    </details>`}offer(t,e){let{result:o}=this;return o?.shown===t&&o.error?d`<p class="notice error">${o.error}</p>`:e?c:this.running?et("Checking",void 0,()=>this.stop()):d`<p><button @click=${()=>this.check(t)}>Work out that cost</button></p>`}table(t,{same_traffic:e,held_out:o},s){let i=(a,...p)=>d`<tr><th scope="row">${a}</th>
      ${p.map(h=>d`<td class="number">${U(h,t.packed,l=>(l<1e7?A:I)(l))}</td>`)}</tr>`;return d`<table class=${s?"":"stale"} aria-busy=${!s}>
        <thead><tr><td></td><th class="number">Planned</th><th class="number">As they come</th></tr></thead>
        <tbody>
          ${i("All payments",t.funding.cost.total,e.cost.total)}
          ${o?i("Later half*",o.foresight.cost.total,o.first_come.cost.total):c}
        </tbody>
      </table>
      ${o?d`<p class="small muted">* Held out: the operator’s funds are planned from the earlier half alone.</p>`:c}`}async check(t){let e=new AbortController;this.running={shown:t,control:e};let o=await N("hindsight",[t.packed,t.solution.parent,t.accepted],e).then(s=>({figures:s}),s=>({error:s.message}));e.signal.aborted||([this.result,this.running]=[{shown:t,...o},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};x([C()],Z.prototype,"result",2),x([C()],Z.prototype,"running",2);y("ds-hindsight",Z);var go={best:"A search for the cheapest decisions",exact:"Branch and bound, which proves the optimum of a small scenario",paper:"The paper\u2019s rounding with reserves, funded with the least that carries it","accept-all":"Lock enough for every payment","reject-all":"Lock nothing"},yo=[0,.25,1,4,16],Mt=class extends b{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[v,R,f`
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
    `]}render(){let{store:t}=this,{shown:e,wanted:o}=t;if(!e||!o)return c;let{rivals:s,summary:i}=e.solution;s.length>0&&(this.known={traffic:e.packed.traffic,rivals:s});let a=t.status==="solving"&&this.known?.traffic===e.packed.traffic?this.known.rivals:[],p=new Map((s.length>0?s:a).map(({method:w,cost:T})=>[w,T]));p.set(i.method,i.cost);let h=Math.max(...[...p.values()].map(({total:w})=>w))||1,l=o.settings.method??"best",m=t.shows("comparison"),g=w=>d`<button class="quiet" aria-pressed=${w===l} title=${go[w]}
      ?disabled=${!t.shows("method")} @click=${()=>t.update({method:w})}>
      <span>${vt[w]}</span>
      ${m?this.bar(e,w,p.get(w),h,s.length===0&&w!==i.method):c}
    </button>`,P=Object.keys(vt).filter(w=>t.shows("method")||p.has(w));return d`<div class="section">
      <div class="heading"><h3>Method${m&&_(i)?d` <span class="small muted">and total cost</span>`:c}</h3>${t.shows("method")?this.effort(o.settings.effort??1):c}</div>
      <div class="rows" role="group" aria-label="Method">${P.map(g)}</div>
      ${m&&i.paper?d`<p class="small muted">With all its reserves locked, as the paper’s proof has it, this plan would cost ${U(i.cost.total-i.cost.capacity+i.paper.provisioned+i.paper.top_up,e.packed)}.</p>`:c}
    </div>`}bar(t,e,o,s,i){let a=g=>`${100*g/s}%`,p=d`<span class="bound" title="No plan on these channels costs less" ${St({left:a(t.solution.summary.bounds.this_topology)})}></span>`,h=o?["channels","capacity","rejection"].map(g=>d`<i class=${g} ${St({width:a(o[g])})}></i>`):c,l=o&&U(o.total,t.packed,g=>(g<1e6?A:I)(g)),m=this.store.status==="solving"&&(e!=="exact"||this.store.wanted?.settings.method===e);return d`<span class="track ${i?"stale":""}">${h}${p}</span>
      <span class="number ${o&&!i?"":"muted"}">${l??d`<span class="small">${m?"\u2026":"not run"}</span>`}</span>`}effort(t){let e=[...new Set([...yo,t])].sort((s,i)=>s-i);return d`<label class="small muted">Effort
      <select aria-label="Effort" @change=${s=>{let i=e[s.target.selectedIndex];this.store.update({effort:i===1?void 0:i})}}>
        ${e.map(s=>d`<option .selected=${z(s===t)}>${s}×</option>`)}
      </select>
    </label>`}};y("ds-methods",Mt);var vo=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]];function _e(r,n,t){let{topology:e="double-star",clusters:o,depth:s=2,centre:i}=t.settings,a=e==="double-star"||e==="hierarchy",p=Math.max(1,n.packed.traffic.names.length),h=d`<div class="inline">
    ${G("Clusters",o,{min:1,max:p,placeholder:"auto"},m=>r.update({clusters:m}))}
    ${e==="hierarchy"?G("Depth",s,{min:1,max:6},m=>r.update({depth:m})):c}
  </div>`,l=m=>d`<p class="small muted">
    The centre is set to ${Qt(t,t.traffic.names.indexOf(m))}.
    <button class="link" @click=${()=>r.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return d`<div class="section">
    <div class="heading"><h3>Topology</h3>${a?h:c}</div>
    ${Vt("Topology",vo,e,m=>r.update({topology:m}))}
    ${e==="auto"?d`<p class="small muted">The cheapest tree that a search finds.</p>`:c}
    ${typeof e=="object"?d`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:i===void 0?c:l(i)}
  </div>`}var ht=["summary","comparison","method","hindsight","topology","costs","generator"],Lt=class extends b{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[v,R,Te,f`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 7px; }
    `]}render(){let{store:t}=this,{shown:e,wanted:o}=t;if(!e||!o)return c;let s=(l,m)=>t.shows(l)?m():c,i=d`<div class="group">
      ${t.shows("method")||t.shows("comparison")?d`<ds-methods .store=${t}></ds-methods>`:c}
      ${s("topology",()=>_e(t,e,o))}
    </div>`,a=_(e.solution.summary),p=s("costs",()=>d`<ds-costs .store=${t}></ds-costs>`),h=s("generator",()=>d`<ds-generator .store=${t}></ds-generator>`);return d`<div class="group results">
        ${s("summary",()=>Ce(t,e))}
        ${s("hindsight",()=>d`<ds-hindsight .store=${t}></ds-hindsight>`)}
      </div>
      ${a?c:i}
      <div class="group">
        ${p}
        ${a?c:h}
      </div>
      ${a?d`${i}<div class="group">${h}</div>`:c}`}};y("ds-sidebar",Lt);var bo={id:"payments",label:"Payments",load:async()=>(await import("./payments-24GBVFQS.js")).panel},wo={id:"clusters",label:"Clusters",load:async()=>(await import("./clusters-TC2PWHNR.js")).panel},jt=["statement","payments","channels","clusters"],Dt=class extends b{constructor(){super(...arguments);this.watches=["plan","layout"]}static{this.styles=[v,f`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}get sections(){let{store:t}=this,e=({id:o})=>jt.includes(o)?jt.indexOf(o):jt.length;return[bo,wo,...$.tabs].filter(({id:o,suits:s})=>t.shows(o)&&t.shown&&(s?.(t.shown)??!0)).sort((o,s)=>e(o)-e(s))}render(){let{store:t,sections:e}=this,o=e.find(({id:s})=>s===t.layout.tab)??e[0];return!t.shown||!o?c:d`<div role="tablist" aria-label="Details" @keydown=${s=>this.key(s,e.indexOf(o))}>
        ${e.map(({id:s,label:i})=>d`<button role="tab" id=${s} aria-selected=${s===o.id} aria-controls="panel"
            tabindex=${s===o.id?0:-1} @click=${()=>t.arrange({tab:s})}>${i}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${o.id}>${D(t,o.load)}</div>`}key(t,e){let{sections:o}=this,s={ArrowRight:(e+1)%o.length,ArrowLeft:e-1,Home:0,End:-1}[t.key],i=s===void 0?void 0:o.at(s);i&&(t.preventDefault(),this.store.arrange({tab:i.id}),this.shadowRoot?.getElementById(i.id)?.focus())}};y("ds-tabs",Dt);var E={width:1e3,height:50,floor:25,axis:38,tick:11},xo=600,ko=200;function Be(r,n){let{capacityCost:t,rejectionCost:e}=ot(r),{from:o,to:s,amount:i}=r.packed.traffic,{channels:a,total:p}=r.funding.cost,h=i.length<=xo?i.length:ko,l=E.width/(h||1),m=S=>Math.round(S*i.length/(h||1)),g=S=>{let q=Array.from({length:h+1},(ft,M)=>{let X=p>0?E.floor*S(m(M))/p:0;return`${(M*l).toFixed(1)} ${(E.floor-X).toFixed(2)}`});return`M0 ${E.floor}L${q.join(" ")}V${E.floor}z`},P=h===i.length?Math.max(...i):void 0,w=Math.min(l*(P?.62:.8),12),[T,Kt]=["",""];for(let S=0;S<h;S++){let[q,ft]=[0,0];for(let L=m(S),ro=m(S+1);L<ro;L++)n!==void 0&&o[L]!==n&&s[L]!==n||(q++,ft+=1-r.accepted[L]);if(q===0)continue;let M=ft/q,X=E.tick*(P?.35+.65*Math.sqrt(i[S]/P):1),Ft=L=>`M${((S+.5)*l-w/2).toFixed(2)} ${E.axis}v${L.toFixed(2)}h${w}V${E.axis}z`;M<1&&(T+=Ft(-X*(1-M))),M>0&&(Kt+=Ft(Math.max(X*M,1)))}return{channels:g(()=>a),capacity:g(S=>a+t[S]),rejection:g(S=>a+t[S]+e[S]),accepts:T,rejects:Kt}}var He=2500,$o=4*86400;function So(r,n){let{packed:t,solution:e,funding:o}=r,{capacityCost:s,rejectionCost:i}=ot(r),a=Yt(o.cost.channels+s[n]+i[n],t,e.summary);return d`<span>${Zt(t,e.summary)?"Invented cost":"Cost"} so far <b>${a}</b></span>`}function Po(r){let n=r.length-1,t=r[n]-r[0]<$o?"minute":"day";return d`<div class="dates muted">
    ${[0,1,2,3,4].map(e=>d`<span>${yt(r[Math.round(n*e/4)],t)}</span>`)}
  </div>`}var zt=class extends b{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[v,f`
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
    `]}storeChanged(t){super.storeChanged(t),t==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:t,playback:e,selection:o}=this.store,s=o?.kind==="party"?o.index:void 0,{step:i,length:a,loop:p}=e,h=t?.packed.traffic.time,l=h?.[i-1];return d`<div class="readout small muted">
        <span>Payment <b>${A(i)}</b> of ${A(a)}${l===void 0?c:d`<span class="now">${yt(l,"minute")} UTC</span>`}</span>
        ${t?So(t,i):c}
      </div>
      <div class="chart">
        ${H([t,p,s],()=>t&&this.chart(t,s))}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${i} of ${a}" min="0" max=${a}
          .value=${z(String(i))} @input=${this.scrub} />
      </div>
      ${H([h],()=>h?.length?Po(h):c)}`}chart(t,e){let{loop:o,length:s}=this.store.playback,i=Be(t,e),a=p=>E.width*p/(s||1);return d`<svg viewBox="0 0 ${E.width} ${E.height}" preserveAspectRatio="none" aria-hidden="true">
      ${o&&o[1]-o[0]<s?gt`<path class="loop" d="M${a(o[0])} 0H${a(o[1])}v${E.height}H${a(o[0])}z" />`:c}
      ${["rejection","capacity","channels","accepts","rejects"].map(p=>gt`<path class=${p} d=${i[p]} />`)}
    </svg>`}placeHead(){let{time:t,length:e}=this.store.playback,o=e>0?Math.round(He*t/e)/He:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*o}% - ${2*o}px))`)}scrub(t){let e=t.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(e)}};y("ds-timeline",zt);var Eo=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],It=class extends b{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[v,f`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      ds-timeline { flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        ds-timeline { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:t}=this,{playback:e}=t,o=t.shows("timeline")?d`<ds-timeline .store=${t}></ds-timeline>`:c;if(!t.shows("transport"))return d`${o}`;let s=e.length>0,i=e.playing&&s?"Pause":"Play",a=Eo.filter(l=>l<=Math.max(4,e.length/3)),p=[...new Set([...a,e.speed])].sort((l,m)=>l-m),h=l=>e.setSpeed(p[l.target.selectedIndex]);return d`<div class="buttons" role="group" aria-label="Playback">
        ${k("To the start",u.first,()=>e.seek(0),s)}
        ${k("Step back",u.left,()=>e.back(),s)}
        <button class="play primary" aria-label=${i} title=${i} ?disabled=${!s} @click=${()=>e.toggle()}>
          ${i==="Pause"?u.pause:u.play}
        </button>
        ${k("Step forward",u.right,()=>e.forward(),s)}
        ${k("To the end",u.last,()=>e.seek(e.length),s)}
      </div>
      ${o}
      <select aria-label="Speed" title="Speed" @change=${h}>
        ${p.map(l=>d`<option .selected=${z(l===e.speed)}>${(l<1e4?A:I)(l)}×</option>`)}
      </select>`}};y("ds-transport",It);var F=class extends b{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(t=>{this.onScreen=t.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[Ae,v,Re]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:t}=this.connection,e=(o,s)=>{this.addEventListener(o,s,{signal:t});let i=a=>a.target===document.body&&s(a);this.fill&&document.addEventListener(o,i,{signal:t})};e("keydown",o=>Me(this.store,o)),e("paste",o=>this.paste(o)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:t}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:t})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(t){t.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let t=this.renderRoot.querySelector(".stage");this.sightings.disconnect(),t&&this.isConnected&&this.sightings.observe(t),this.syncClock()}render(){let{store:t}=this,{dialog:e,view:o,guide:s}=t.layout,i=$.views.find(({id:l})=>l===o),a=d`<button @click=${()=>t.load(B,{playing:!0})}>Open the default example</button>`,p=d`<div class="alert notice error">
      <p role="alert">${t.error}</p>
      ${t.shown?k("Dismiss",u.close,()=>t.cancel()):a}
    </div>`,h=()=>t.layout.dialog===e&&t.closeDialog();return d`<div class="shell ${s===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${t.shows("header")?d`<ds-header .store=${t} .fill=${this.fill}></ds-header>`:c}
      ${t.error===void 0?c:p}
      ${i?d`<div class="view">${D(t,i.load)}</div>`:this.playground()}
      ${this.dropping?d`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:c}
      ${e?Wt(e,d`<ds-dialog heading=${e.title} ?wide=${e.wide} @close=${h}>${e.content}</ds-dialog>`):c}
    </div>`}playground(){let{store:t}=this,e=(...o)=>o.some(s=>t.shows(s));return d`<div class="playground" ?hidden=${!t.shown&&t.status==="error"}>
      ${t.layout.guide!==void 0&&$.guide?d`<div class="guide">${D(t,$.guide)}</div>`:c}
      <div class="stage">
        ${e("network")?d`<ds-figure .store=${t} .introduces=${this.fill&&t.layout.guide===void 0&&e("title")}></ds-figure>`:c}
        ${e("transport","timeline")?d`<ds-transport .store=${t}></ds-transport>`:c}
        ${e("explanation")?d`<ds-caption .store=${t}></ds-caption>`:c}
      </div>
      ${e("sidebar")&&e(...ht)?d`<ds-sidebar .store=${t}></ds-sidebar>`:c}
      ${e("tabs")?d`<ds-tabs .store=${t}></ds-tabs>`:c}
    </div>
    <ds-announcer .store=${t}></ds-announcer>`}syncClock(){let t=this.isConnected&&this.renderRoot.querySelector(".stage")!==null;this.store.playback.setVisible(t&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(t){this.dropping=!t.defaultPrevented&&this.receives&&t.dataTransfer?.types.includes("Files")===!0,this.dropping&&t.preventDefault()}drop(t){this.dropping=!1;let e=[...t.dataTransfer?.files??[]];e.length>0&&this.receive(t,{files:e})}paste(t){if(Tt(t)||this.store.layout.dialog)return;let[e,o]=[[...t.clipboardData?.files??[]],t.clipboardData?.getData("text")??""];(o.trim()||e.length>0)&&this.receive(t,o.trim()?{text:o}:{files:e})}get receives(){return $.receive!==void 0&&this.store.shows("upload")}receive(t,e){t.defaultPrevented||!this.receives||(t.preventDefault(),$.receive?.(this.store,e).catch(o=>this.store.fail(o)))}};x([O({type:Boolean,reflect:!0})],F.prototype,"fill",2),x([C()],F.prototype,"dropping",2),x([tt("ds-dialog")],F.prototype,"modal",2);y("ds-app",F);var Ke=r=>r.map(({id:n})=>n),Ge={header:Ke([...$.actions,...$.views]),network:["legend","zoom"],sidebar:ht,tabs:["payments","clusters",...Ke($.tabs)]},Fe=[...new Set([...we,...Object.values(Ge).flat()])],qe=r=>r?.toLowerCase().match(/[^\s,]+/g)??[];function We(r,n){let t=qe(r),e=new Set(t.length>0?t:Fe);for(let[o,s]of Object.entries(Ge))if(s.some(i=>e.has(i)))e.add(o);else if(e.has(o))for(let i of s)e.add(i);return new Set([...Fe.filter(o=>!e.has(o)),...qe(n)])}var Ut=["link","src","data","settings"],Je=["autoplay","step","loop","speed"],Nt=["show","hide","theme","picture-height","site"];function _t(r,n,t){throw new Error(`The attribute ${r} must be ${t}, not "${n}".`)}function Ve(r,n,t){let e=r.getAttribute(n)?.trim();if(e)return Number(e)>=t&&Number(e)<1/0?Number(e):_t(n,e,`a number from ${t}`)}function To(r){let n=r.getAttribute("loop")?.trim();if(n===void 0)return;if(n===""||n==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,t,e]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(n)?.map(Number)??[];return t<=e&&e>0?[Math.max(t-1,0),e]:_t("loop",n,"a range such as 5-12")}function Bt(r){let[n,t]=[To(r),Ve(r,"step",0)];return{playing:r.hasAttribute("autoplay")&&r.getAttribute("autoplay")!=="false",loop:n,step:t&&Math.round(t),speed:Ve(r,"speed",.01)}}function Ye(r){let n=r.getAttribute("theme")?.toLowerCase();return{hidden:We(r.getAttribute("show"),r.getAttribute("hide")),theme:n==="light"||n==="dark"?n:"auto"}}function Ze(r){let n=r.getAttribute("settings");if(n){try{let t=JSON.parse(n);if(t?.constructor===Object)return t}catch{}return _t("settings",n,'a JSON object such as {"method": "paper"}')}}function Co({shown:r,playback:{step:n}}){if(!r||n===0)return{step:n,payment:void 0};let t=n-1,e=r.accepted[t]===1;return{step:n,payment:{...ie(r.packed.traffic,t),accepted:e}}}function Xe(r,n){let t={step:0,playing:!1},e=(o,s)=>r.dispatchEvent(new CustomEvent(o,{detail:s}));return()=>{let o={...t},{shown:s,error:i,playback:a}=n,{step:p,playing:h}=a,l=r.getAttribute("state");Object.assign(t,{state:l,error:i,step:p,playing:h},l==="ready"&&{shown:s}),l==="ready"&&s!==o.shown&&e("ready"),l==="error"&&(o.state!==l||o.error!==i)&&e("error",{message:i??""}),p!==o.step&&e("step",Co(n)),h!==o.playing&&e(h?"play":"pause")}}var Qe=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,to=r=>JSON.parse(JSON.stringify(r));async function eo(r,n){let t=se(r)?await N("workbookText",[r,await ee()],{signal:n}):r,{packed:e,notes:o}=await N("read",[t,{}],{signal:n});return{packed:e,options:{notes:o}}}async function mt(r,n){return typeof r!="string"?{packed:await N("pack",[to(r)],{signal:n}),options:{}}:Qe.test(r)?bt(r,n):eo(new TextEncoder().encode(r.trim()),n)}async function oo(r,n){document.readyState==="loading"&&await new Promise(s=>document.addEventListener("DOMContentLoaded",s));let[t,e,o]=["link","src","data"].map(s=>r.getAttribute(s));return t?bt(t,n):e&&!Qe.test(e)?eo(new Uint8Array(await te(new URL(e,r.baseURI))),n):mt(e||o||r.querySelector("script")?.textContent||B,n)}function so(r){return!r.getAttribute("link")&&r.matches("[src], [data], :has(script)")}function Ht(r,n){if(!n)return r;let t=["parties","generator","transactions"].find(a=>a in n);if(t)throw new Error(`"${t}" is not a setting that can be changed; open another scenario instead.`);let{capital:e,interest:o}=n.costs??{},s=(e??o)!==void 0&&{capital:e,interest:o},i={...r.settings.costs,...n.costs,...s};return{...r,settings:to({...r.settings,...n,costs:i})}}var Oo=f`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Ao({settings:r,traffic:n}){return r.generator?structuredClone(r):{...structuredClone(r),parties:[...n.names],transactions:ne(n)}}var ut=class extends HTMLElement{constructor(){super();this.store=new xe;this.frame=document.createElement("div");this.announce=Xe(this,this.store);this.sight=new IntersectionObserver(t=>{t.some(e=>e.isIntersecting)&&this.start()});this.markup=t=>oo(this,t);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let t=this.attachShadow({mode:"open"});t.adoptedStyleSheets=[Oo.styleSheet],t.append(this.frame),this.store.subscribe(e=>e!=="time"&&this.report())}static{this.observedAttributes=[...Ut,...Je,...Nt]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let t=this.freshCopies();return t.scenario??=t.of&&Ao(t.of.packed),t.scenario}set scenario(t){this.open(t?e=>mt(t,e):this.markup)}get plan(){let t=this.freshCopies();return t.plan??=t.of&&structuredClone(Oe(t.of.solution)),t.plan}get step(){return this.store.playback.step}set step(t){this.seek(t)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(t){this.onceOpen(()=>this.store.playback.seek(Math.round(t)))}flip(t){this.onceOpen(()=>this.store.flip(t))}async load(t){return this.outcome(await this.open(e=>mt(t,e)))}async update(t){await new Promise(o=>this.onceOpen(o));let{wanted:e}=this.store;return this.outcome(e!==void 0&&await this.store.edit(Ht(e,t)))}async shareLink(){return await new Promise(t=>this.onceOpen(t)),pe(this.store,le(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let t of["scenario","step"]){if(!Object.hasOwn(this,t))continue;let e=this[t];delete this[t],Object.assign(this,{[t]:e})}so(this)&&oe(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(t,e,o){e!==o&&(Nt.includes(t)?this.applyLook():Ut.includes(t)?(t!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(t)))}start(){this.started||this.open(this.opener)}open(t){this.sight.disconnect(),this.opening?.control.abort();let e=new AbortController,{signal:o}=e,s=async()=>{try{let{packed:a,options:p,speed:h}=await t(o);o.throwIfAborted();let[l,m]=[Ht(a,Ze(this)),Bt(this)],g=m.loop??p.loop,P=m.step??m.loop?.[0]??p.step,w={playing:m.playing,loop:g,step:P},T=ce(this.store,{packed:l,speed:m.speed??h,options:{...p,...w}});return i.reading=!1,await T}catch(a){return i.reading=!1,o.aborted||this.store.fail(a),!1}finally{this.opening===i&&(this.opening=void 0)}},i={control:e,reading:!0,done:Promise.resolve().then(s)};return[this.opener,this.opening,this.started]=[t,i,!0],this.report(),i.done}onceOpen(t){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(t):t()):t()}outcome(t){if(!t&&this.state==="error")throw new Error(this.error);return t?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(t){let{playback:e}=this.store;try{let{playing:o,step:s,loop:i,speed:a}=Bt(this);t==="autoplay"&&e[o?"play":"pause"](),t==="step"&&e.seek(s??0),t==="speed"&&e.setSpeed(a??1),t==="loop"&&e.setLoop(i),t==="loop"&&e.playing&&e.play()}catch(o){this.store.fail(o)}}applyLook(){if(!this.isConnected)return;ae(this.store,this.getAttribute("site"));let t=Ye(this),e=de(this.store)?t.hidden:new Set([...t.hidden,"share","embed"]);this.store.arrange({...t,hidden:e});let o=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",o>0?`${o}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),qt(d`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};y("doublestar-playground",ut);export{Je as a,Nt as b};
