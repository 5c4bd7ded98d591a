import{j as o,k as T,l as _}from"./chunk-4EBIK6PN.js";var n={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},c=e=>(...t)=>({_$litDirective$:e,values:t}),$=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,i,r){this._$Ct=t,this._$AM=i,this._$Ci=r}_$AS(t,i){return this.update(t,i)}update(t,i){return this.render(...i)}};var{I:E}=_,u=e=>e;var m=e=>e.strings===void 0,d=()=>document.createComment(""),P=(e,t,i)=>{let r=e._$AA.parentNode,a=t===void 0?e._$AB:t._$AA;if(i===void 0){let l=r.insertBefore(d(),a),A=r.insertBefore(d(),a);i=new E(l,A,e,e.options)}else{let l=i._$AB.nextSibling,A=i._$AM,p=A!==e;if(p){let s;i._$AQ?.(e),i._$AM=e,i._$AP!==void 0&&(s=e._$AU)!==A._$AU&&i._$AP(s)}if(l!==a||p){let s=i._$AA;for(;s!==l;){let f=u(s).nextSibling;u(r).insertBefore(s,a),s=f}}}return i},g=(e,t,i=e)=>(e._$AI(t,i),e),R={},v=(e,t=R)=>e._$AH=t,B=e=>e._$AH,x=e=>{e._$AR(),e._$AA.remove()};var O=c(class extends ${constructor(e){if(super(e),e.type!==n.PROPERTY&&e.type!==n.ATTRIBUTE&&e.type!==n.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!m(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[t]){if(t===o||t===T)return t;let i=e.element,r=e.name;if(e.type===n.PROPERTY){if(t===i[r])return o}else if(e.type===n.BOOLEAN_ATTRIBUTE){if(!!t===i.hasAttribute(r))return o}else if(e.type===n.ATTRIBUTE&&i.getAttribute(r)===t+"")return o;return v(e),t}});export{n as a,c as b,$ as c,m as d,P as e,g as f,v as g,B as h,x as i,O as j};
/*! Bundled license information:

lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
