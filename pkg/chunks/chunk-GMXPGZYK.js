import{a as n,b as c,c as _}from"./chunk-CM2AUCRV.js";import{j as o,k as m,l as $}from"./chunk-4EBIK6PN.js";var{I:y}=$,d=e=>e;var u=e=>e.strings===void 0,f=()=>document.createComment(""),E=(e,i,t)=>{let r=e._$AA.parentNode,a=i===void 0?e._$AB:i._$AA;if(t===void 0){let l=r.insertBefore(f(),a),p=r.insertBefore(f(),a);t=new y(l,p,e,e.options)}else{let l=t._$AB.nextSibling,p=t._$AM,A=p!==e;if(A){let s;t._$AQ?.(e),t._$AM=e,t._$AP!==void 0&&(s=e._$AU)!==p._$AU&&t._$AP(s)}if(l!==a||A){let s=t._$AA;for(;s!==l;){let v=d(s).nextSibling;d(r).insertBefore(s,a),s=v}}}return t},P=(e,i,t=e)=>(e._$AI(i,t),e),R={},T=(e,i=R)=>e._$AH=i,B=e=>e._$AH,h=e=>{e._$AR(),e._$AA.remove()};var M=c(class extends _{constructor(e){if(super(e),e.type!==n.PROPERTY&&e.type!==n.ATTRIBUTE&&e.type!==n.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!u(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[i]){if(i===o||i===m)return i;let t=e.element,r=e.name;if(e.type===n.PROPERTY){if(i===t[r])return o}else if(e.type===n.BOOLEAN_ATTRIBUTE){if(!!i===t.hasAttribute(r))return o}else if(e.type===n.ATTRIBUTE&&t.getAttribute(r)===i+"")return o;return T(e),i}});export{u as a,E as b,P as c,T as d,B as e,h as f,M as g};
/*! Bundled license information:

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
