import{a as C,d as g}from"./chunk-QCPZ77K7.js";import{c as f,h as m,i as $,j as b,o as v}from"./chunk-GXSQOJDM.js";var S=Symbol.for(""),x=e=>{if(e?.r===S)return e?._$litStatic$},k=e=>({_$litStatic$:e,r:S});var y=new Map,l=e=>(s,...t)=>{let i=t.length,u,o,a=[],p=[],n,r=0,d=!1;for(;r<i;){for(n=s[r];r<i&&(o=t[r],(u=x(o))!==void 0);)n+=u+s[++r],d=!0;r!==i&&p.push(o),a.push(n),r++}if(r===i&&a.push(s[i]),d){let h=a.join("$$lit$$");(s=y.get(h))===void 0&&(a.raw=a,y.set(h,s=a)),t=p}return e(s,...t)},w=l(m),P=l($),U=l(b);var c=class extends v{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"]}storeChanged(t){this.watches.includes(t)&&this.requestUpdate()}connectedCallback(){super.connectedCallback(),this.listen(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.unsubscribe?.()}update(t){t.has("store")&&this.isConnected&&this.listen(),super.update(t)}listen(){this.unsubscribe?.(),this.unsubscribe=this.store?.subscribe(t=>this.storeChanged(t))}};f([C({attribute:!1})],c.prototype,"store",2);function M(e,s){g(e,s);let t=k(e);return i=>w`<${t} .store=${i}></${t}>`}export{c as a,M as b};
/*! Bundled license information:

lit-html/static.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
