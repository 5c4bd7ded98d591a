import{a as y}from"./chunk-YFYWTTU6.js";import{a as A,b as $,c as _,d as N,e as g,f,g as L,h as S,i as b}from"./chunk-CE2XY4MM.js";import{e as H,h as D,j as E,k as G}from"./chunk-N7GCSWTF.js";var x=(t,e)=>{let s=t._$AN;if(s===void 0)return!1;for(let r of s)r._$AO?.(e,!1),x(r,e);return!0},M=t=>{let e,s;do{if((e=t._$AM)===void 0)break;s=e._$AN,s.delete(t),t=e}while(s?.size===0)},V=t=>{for(let e;e=t._$AM;t=e){let s=e._$AN;if(s===void 0)e._$AN=s=new Set;else if(s.has(t))break;s.add(t),B(e)}};function j(t){this._$AN!==void 0?(M(this),this._$AM=t,V(this)):this._$AM=t}function Q(t,e=!1,s=0){let r=this._$AH,i=this._$AN;if(i!==void 0&&i.size!==0)if(e)if(Array.isArray(r))for(let n=s;n<r.length;n++)x(r[n],!1),M(r[n]);else r!=null&&(x(r,!1),M(r));else x(this,t)}var B=t=>{t.type==A.CHILD&&(t._$AP??=Q,t._$AQ??=j)},C=class extends _{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,s,r){super._$AT(e,s,r),V(this),this.isConnected=e._$AU}_$AO(e,s=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),s&&(x(this,e),M(this))}setValue(e){if(N(this._$Ct))this._$Ct._$AI(e,this);else{let s=[...this._$Ct._$AH];s[this._$Ci]=e,this._$Ct._$AI(s,this,0)}}disconnected(){}reconnected(){}};var I=()=>new P,P=class{},R=new WeakMap,O=$(class extends C{render(t){return G}update(t,[e]){let s=e!==this.G;return s&&this.rt(void 0),(s||this.lt!==this.ct)&&(this.G=e,this.ht=t.options?.host,this.rt(this.ct=t.element)),G}rt(t){if(this.G!==void 0)if(this.isConnected||(t=void 0),typeof this.G=="function"){let e=this.ht??globalThis,s=R.get(e);s===void 0&&(s=new WeakMap,R.set(e,s)),s.get(this.G)!==void 0&&this.G.call(this.ht,void 0),s.set(this.G,t),t!==void 0&&this.G.call(this.ht,t)}else this.G.value=t}get lt(){return typeof this.G=="function"?R.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var W=(t,e,s)=>{let r=new Map;for(let i=e;i<=s;i++)r.set(t[i],i);return r},q=$(class extends _{constructor(t){if(super(t),t.type!==A.CHILD)throw Error("repeat() can only be used in text expressions")}dt(t,e,s){let r;s===void 0?s=e:e!==void 0&&(r=e);let i=[],n=[],h=0;for(let c of t)i[h]=r?r(c,h):h,n[h]=s(c,h),h++;return{values:n,keys:i}}render(t,e,s){return this.dt(t,e,s).values}update(t,[e,s,r]){let i=S(t),{values:n,keys:h}=this.dt(e,s,r);if(!Array.isArray(i))return this.ut=h,n;let c=this.ut??=[],p=[],m,w,o=0,a=i.length-1,l=0,d=n.length-1;for(;o<=a&&l<=d;)if(i[o]===null)o++;else if(i[a]===null)a--;else if(c[o]===h[l])p[l]=f(i[o],n[l]),o++,l++;else if(c[a]===h[d])p[d]=f(i[a],n[d]),a--,d--;else if(c[o]===h[d])p[d]=f(i[o],n[d]),g(t,p[d+1],i[o]),o++,d--;else if(c[a]===h[l])p[l]=f(i[a],n[l]),g(t,i[o],i[a]),a--,l++;else if(m===void 0&&(m=W(h,l,d),w=W(c,o,a)),m.has(c[o]))if(m.has(c[a])){let u=w.get(h[l]),T=u!==void 0?i[u]:null;if(T===null){let k=g(t,i[o]);f(k,n[l]),p[l]=k}else p[l]=f(T,n[l]),g(t,i[o],T),i[u]=null;l++}else b(i[a]),a--;else b(i[o]),o++;for(;l<=d;){let u=g(t,p[d+1]);f(u,n[l]),p[l++]=u}for(;o<=a;){let u=i[o++];u!==null&&b(u)}return this.ut=h,L(t,p),E}});var v=36,z=6,F=8e6,gt=H`
  .scroller { overflow-y: auto; overflow-anchor: none; scrollbar-width: thin; outline-offset: -2px; }
  .extent { position: relative; overflow: clip; }
  .window { position: absolute; inset-inline: 0; }
  .scroller, .head { scrollbar-gutter: stable; scrollbar-width: thin; }
  .head { overflow: hidden; color: var(--ds-muted); font-size: 12px; }
  [role="row"] {
    display: grid; grid-template-columns: var(--columns); align-items: center; gap: clamp(6px, 1.6cqw, 16px);
    height: ${v}px; padding: 0 8px; border-bottom: 1px solid var(--ds-wash);
  }
  [role="row"] > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  [role="row"] button { min-height: 28px !important; outline-offset: -2px; }
  [role="row"][aria-current="true"] { background: var(--ds-highlight); }
`,U=class{constructor(e,s=9){this.host=e;this.mostVisible=s;this.scroller=I();this.count=0;this.scrolled=0}render(e,s,r,i){this.count=r;let n=Math.min(this.scrolled,this.extent-this.height),h=n*this.pace,c=Math.max(0,Math.floor(h/v)-z),p=Math.min(r-c,this.mostVisible+2*z+1),m=Array.from({length:p},(o,a)=>c+a),w=o=>{this.scrolled=o.target.scrollTop,this.host.requestUpdate()};return D`<div role="table" aria-label=${e} aria-rowcount=${r+1}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">${s}</div></div>
      <div class="scroller" role="rowgroup" tabindex="0" @scroll=${w} ${O(this.scroller)} ${y({height:`${this.height}px`})}>
        <div class="extent" ${y({height:`${this.extent}px`})}>
          <div class="window" ${y({top:`${n-h+c*v}px`})}>${q(m,o=>o,i)}</div>
        </div>
      </div>
    </div>`}reveal(e){let s=this.scrolled*this.pace,r=Math.min(e*v,Math.max(s,(e+1)*v-this.height));Math.abs(r-s)<=this.pace||!this.scroller.value||(this.scrolled=r/this.pace,this.scroller.value.scrollTop=this.scrolled,this.host.requestUpdate())}get height(){return Math.min(this.count,this.mostVisible)*v}get extent(){return Math.min(this.count*v,F)}get pace(){return(this.count*v-this.height)/(this.extent-this.height)||1}};export{gt as a,U as b};
/*! Bundled license information:

lit-html/async-directive.js:
lit-html/directives/repeat.js:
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
