import{ac as b,d as g,e as w,g as v,m as x,n as m,o as _,p as A,sb as a}from"./chunk-JNKUXR52.js";var n=(i,t)=>{let e=i._$AN;if(e===void 0)return!1;for(let s of e)s._$AO?.(t,!1),n(s,t);return!0},c=i=>{let t,e;do{if((t=i._$AM)===void 0)break;e=t._$AN,e.delete(i),i=t}while(e?.size===0)},y=i=>{for(let t;t=i._$AM;i=t){let e=t._$AN;if(e===void 0)t._$AN=e=new Set;else if(e.has(i))break;e.add(i),D(t)}};function S(i){this._$AN!==void 0?(c(this),this._$AM=i,y(this)):this._$AM=i}function k(i,t=!1,e=0){let s=this._$AH,h=this._$AN;if(h!==void 0&&h.size!==0)if(t)if(Array.isArray(s))for(let r=e;r<s.length;r++)n(s[r],!1),c(s[r]);else s!=null&&(n(s,!1),c(s));else n(this,i)}var D=i=>{i.type==x.CHILD&&(i._$AP??=k,i._$AQ??=S)},d=class extends _{constructor(){super(...arguments),this._$AN=void 0}_$AT(t,e,s){super._$AT(t,e,s),y(this),this.isConnected=t._$AU}_$AO(t,e=!0){t!==this.isConnected&&(this.isConnected=t,t?this.reconnected?.():this.disconnected?.()),e&&(n(this,t),c(this))}setValue(t){if(A(this._$Ct))this._$Ct._$AI(t,this);else{let e=[...this._$Ct._$AH];e[this._$Ci]=t,this._$Ct._$AI(e,this,0)}}disconnected(){}reconnected(){}};var M=()=>new f,f=class{},u=new WeakMap,T=m(class extends d{render(i){return v}update(i,[t]){let e=t!==this.G;return e&&this.rt(void 0),(e||this.lt!==this.ct)&&(this.G=t,this.ht=i.options?.host,this.rt(this.ct=i.element)),v}rt(i){if(this.G!==void 0)if(this.isConnected||(i=void 0),typeof this.G=="function"){let t=this.ht??globalThis,e=u.get(t);e===void 0&&(e=new WeakMap,u.set(t,e)),e.get(this.G)!==void 0&&this.G.call(this.ht,void 0),e.set(this.G,i),i!==void 0&&this.G.call(this.ht,i)}else this.G.value=i}get lt(){return typeof this.G=="function"?u.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var o=36,C=6,L=8e6,Y=g`
  .scroller { overflow-y: auto; overflow-anchor: none; scrollbar-width: thin; outline-offset: -2px; }
  .extent { position: relative; overflow: clip; }
  .window { position: absolute; inset-inline: 0; }
  .scroller, .head { scrollbar-gutter: stable; scrollbar-width: thin; }
  .head { overflow: hidden; color: var(--ds-muted); font-size: 12px; }
  [role="row"] {
    display: grid; grid-template-columns: var(--columns); align-items: center; gap: clamp(6px, 1.6cqw, 16px);
    height: ${o}px; padding: 0 8px; border-bottom: 1px solid var(--ds-wash);
  }
  [role="row"] > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  [role="row"] > [role="columnheader"] { line-height: 1.15; white-space: normal; }
  [role="row"] button { min-height: 28px !important; outline-offset: -2px; }
  [role="row"][aria-current="true"] { background: var(--ds-highlight); }
`,G=class{constructor(t,e=9){this.host=t;this.mostVisible=e;this.scroller=M();this.count=0;this.scrolled=0}render(t,e,s,h){this.count=s;let r=Math.min(this.scrolled,this.extent-this.height),$=r*this.pace,p=Math.max(0,Math.floor($/o)-C),R=Math.min(s-p,this.mostVisible+2*C+1),H=Array.from({length:R},(l,E)=>p+E),N=l=>{this.scrolled=l.target.scrollTop,this.host.requestUpdate()};return w`<div role="table" aria-label=${t} aria-rowcount=${s+1}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">${e}</div></div>
      <div class="scroller" role="rowgroup" tabindex="0" @scroll=${N} ${T(this.scroller)} ${a({height:`${this.height}px`})}>
        <div class="extent" ${a({height:`${this.extent}px`})}>
          <div class="window" ${a({top:`${r-$+p*o}px`})}>${b(H,l=>l,h)}</div>
        </div>
      </div>
    </div>`}reveal(t){let e=this.scrolled*this.pace,s=Math.min(t*o,Math.max(e,(t+1)*o-this.height));Math.abs(s-e)<=this.pace||!this.scroller.value||(this.scrolled=s/this.pace,this.scroller.value.scrollTop=this.scrolled,this.host.requestUpdate())}get height(){return Math.min(this.count,this.mostVisible)*o}get extent(){return Math.min(this.count*o,L)}get pace(){return(this.count*o-this.height)/(this.extent-this.height)||1}};export{Y as a,G as b};
/*! Bundled license information:

lit-html/async-directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/ref.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
