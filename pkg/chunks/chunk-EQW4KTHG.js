import{b as O}from"./chunk-KI6JMB5L.js";import{a as f,e as N,f as w,g as x,h as $}from"./chunk-E2KSYCMA.js";import{a as j,b as y,d as _,e as B}from"./chunk-L4J6OOCQ.js";import{a as S,b as T,c as z}from"./chunk-CM2AUCRV.js";import{e as E,j as A,p as L}from"./chunk-EHWQF2GE.js";import{c as m,e as C,h as g,i as v,j as R,k as b,n as M}from"./chunk-4EBIK6PN.js";var K=([r,i],[t,e])=>r===t&&i===e||r===e&&i===t;function D(r,i,t){let e=new Map([[i,[i]]]);for(let[n,s]of e)for(let[o,c]of r){let a=o===n?c:c===n?o:void 0;a!==void 0&&!e.has(a)&&e.set(a,[...s,a])}return e.get(t)}function Y(r,i,t){let e=r.filter(s=>!K(s,i));if(e.length<r.length)return e;let n=D(r,...i)?.map(s=>t[s]);return n?`${n[0]} already reaches ${n.at(-1)} through ${n.slice(1,-1).join(", ")}. Remove a channel on that route first.`:[...r,i]}function Z(r,i,t){let e=[...r],n=Array.from({length:t},(s,o)=>[o,0]);for(let s of[...i,...n])D(e,...s)||e.push(s);return e}function J(r,i){let t=i.map((n,s)=>r.filter(o=>o.includes(s)).length);return{root:i[t.indexOf(Math.max(...t))],channels:r.map(([n,s])=>[i[n],i[s]])}}function X({settings:{topology:r},traffic:{names:i}}){return typeof r=="object"?r.channels.map(([t,e])=>[i.indexOf(t),i.indexOf(e)]):[]}var G="important",V=" !"+G,U=T(class extends z{constructor(r){if(super(r),r.type!==S.ATTRIBUTE||r.name!=="style"||r.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(r){return Object.keys(r).reduce((i,t)=>{let e=r[t];return e==null?i:i+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${e};`},"")}update(r,[i]){let{style:t}=r.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(i)),this.render(i);for(let e of this.ft)i[e]==null&&(this.ft.delete(e),e.includes("-")?t.removeProperty(e):t[e]=null);for(let e in i){let n=i[e];if(n!=null){this.ft.add(e);let s=typeof n=="string"&&n.endsWith(V);e.includes("-")||s?t.setProperty(e,s?n.slice(0,-11):n,s?G:""):t[e]=n}}return R}});var q=10,W=8;function mt(r){return r.traffic.names.map((i,t)=>L(r,t,14))}function gt({prepared:r,solution:i},t,e){let{parent:n,funding:s}=i,[o,c]=[t,e].map(l=>r.traffic.names.indexOf(l)),a=n[o]===c?o:n[c]===o?c:void 0;if(a===void 0)return;let p=s.own.map((l,d)=>l+s.other[d]);return{text:A(p[a],r,E),share:p[a]/Math.max(...p)||0}}var u=class extends M{constructor(){super(...arguments);this.size={width:0,height:0};this.dragged=!1;this.resizes=new ResizeObserver(([{contentRect:t}])=>{this.size=t})}static{this.styles=[B,C`
      :host { position: relative; height: var(--ds-network-height, clamp(290px, 40cqw, 440px)); user-select: none; }
      svg.lines { position: absolute; width: 100%; height: 100%; fill: none; stroke-linecap: round; stroke-linejoin: round; }
      .channel { stroke: var(--ds-capacity); }
      .channel.undrawn { stroke: var(--ds-faint); stroke-dasharray: 2 7; }
      .arrow { stroke: var(--ds-accept); stroke-width: 2.5; }
      .band { stroke: var(--ds-accent); stroke-width: 2.5; stroke-dasharray: 6 6; }
      .party, .tag, .middle { position: absolute; translate: -50% -50%; }
      button.party { min-width: 46px; min-height: 42px; padding: 0 12px; border: 1.6px solid var(--ds-ink); border-radius: 21px; font-weight: 600; touch-action: none; }
      button.party[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .crowded button.party { min-width: 34px; min-height: 30px; padding: 0 6px; font-size: 11.5px; }
      .tag, button.tag:not(.link) {
        display: flex; align-items: center; gap: 4px; min-height: 26px; padding: 0 7px; border: 1px solid var(--ds-line); border-radius: 13px;
        background: var(--ds-surface); font-size: 12px; font-weight: 500;
      }
      span.tag { pointer-events: none; }
      .tag svg.icon { width: 12px; height: 12px; color: var(--ds-muted); }
      .middle { top: 50%; left: 50%; user-select: text; }
    `]}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}willUpdate(){(!this.content.join||(this.first??0)>=this.content.labels.length)&&(this.first=void 0)}get points(){let{labels:t}=this.content,{width:e,height:n}=this.size,s=16+4*Math.max(3,...t.map(({length:p})=>p)),[o,c]=[Math.min(e/2-s,n*.8),n/2-26],a=t.length===2?-f/2:-f/4-(t.length%2?0:f/2/t.length);return t.map((p,l)=>{let d=a+f*l/t.length,h=t.length===3?c/4:0;return{x:e/2+o*Math.cos(d),y:n/2+c*Math.sin(d)+h}})}render(){let{points:t,drag:e}=this,{labels:n,channels:s,arrow:o,marked:c}=this.content,a=({ends:[l,d],drawn:h,funds:k})=>v`<path class="channel ${h?"":"undrawn"}" d=${P(t[l],t[d])}
        stroke-width=${h?2.5+7*(k?.share??0):2.5} />`,p=(l,d)=>g`<button class="party" data-party=${d} style=${F(t[d])} dir="auto"
        aria-pressed=${d===(e?.at?e.from:this.first??c)}
        @click=${()=>this.press(d)} @pointerdown=${h=>this.grab(h,d)}>${l}</button>`;return g`<div class=${n.length>q?"crowded":""} role="group" aria-label="Parties and channels"
      @pointermove=${this.move} @pointerup=${this.release} @pointercancel=${()=>this.drag=void 0} @keydown=${this.key}>
      <svg class="lines" aria-hidden="true" @click=${()=>this.first=void 0}>
        ${s.map(a)}
        ${o?Q(t[o[0]],t[o[1]]):b}
        ${e?.at?v`<path class="band" d=${P(t[e.from],e.at)} />`:b}
      </svg>
      ${n.map(p)}
      ${s.map(l=>this.tag(l,t))}
    </div>
    <div class="middle"><slot></slot></div>`}tag({ends:t,drawn:e,funds:n},s){let{labels:o,remove:c}=this.content,[a,p]=t.toSorted((H,I)=>H-I),l=F(w(s[a],s[p],2*(p-a)===o.length&&p>1?.33:.5)),d=o.length>q?void 0:n?.text;if(!e||!c)return d?g`<span class="tag" style=${l}>${d}</span>`:b;let h=`Remove the channel ${o[a]}\u2013${o[p]}${n?`, which locks ${n.text}`:""}`;return g`<button class="tag" style=${l} aria-label=${h} title=${h} @click=${()=>{this.renderRoot.querySelectorAll(".party")[a].focus({preventScroll:!0}),c(t)}}>${d}${O.trash}</button>`}press(t){let{first:e,dragged:n}=this,{join:s,pick:o}=this.content;if(!n){if(!s){o?.(t);return}this.first=e===void 0?t:void 0,e!==void 0&&e!==t&&s([e,t])}}key(t){this.dragged=!1,t.key==="Escape"&&(this.first=void 0)}pointOf({clientX:t,clientY:e}){let{left:n,top:s,width:o}=this.getBoundingClientRect();return{x:(t-n)*this.size.width/o,y:(e-s)*this.size.width/o}}grab(t,e){this.dragged=!1,!(!this.content.join||t.button!==0)&&(t.currentTarget.setPointerCapture(t.pointerId),this.drag={from:e,start:this.pointOf(t)})}move(t){let[{drag:e},n]=[this,this.pointOf(t)];e&&(e.at||N(n,e.start)>W)&&(this.drag={...e,at:n})}release({clientX:t,clientY:e}){let{drag:n}=this;this.drag=void 0;let s=this.shadowRoot?.elementFromPoint(t,e)?.closest(".party")?.dataset.party;!n?.at||Number(s)===n.from||([this.dragged,this.first]=[!0,void 0],s!==void 0&&this.content.join?.([n.from,Number(s)]))}};m([j({attribute:!1})],u.prototype,"content",2),m([y()],u.prototype,"size",2),m([y()],u.prototype,"first",2),m([y()],u.prototype,"drag",2);var P=(...r)=>`M${r.map(({x:i,y:t})=>`${i} ${t}`).join("L")}`,F=({x:r,y:i})=>U({left:`${r}px`,top:`${i}px`});function Q(r,i){let t=$(w(r,i,.5),x(r,i)+f/4,46),e=$(i,x(i,t),36),[n,s]=[.5,-.5].map(o=>$(e,x(i,t)+o,11));return v`<path class="arrow" d="M${r.x} ${r.y}Q${t.x} ${t.y} ${e.x} ${e.y}${P(n,e,s)}" />`}_("ds-ring",u);export{K as a,Y as b,Z as c,J as d,X as e,q as f,mt as g,gt as h};
/*! Bundled license information:

lit-html/directives/style-map.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
