import{a as d}from"./chunk-KKHUIO4S.js";import{e as c}from"./chunk-O5X2LO4L.js";import{g as u}from"./chunk-GMXPGZYK.js";import{b as m,e as f}from"./chunk-L4J6OOCQ.js";import{c as p,e as h,h as a,k as s}from"./chunk-4EBIK6PN.js";var y=[f,h`
    .check { display: flex; align-items: center; gap: 7px; min-height: 24px; cursor: pointer; }
    .check input { margin: 0; }
    .range { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
    .range input { width: 100%; }
  `],l=class extends d{constructor(){super(...arguments);this.watches=["plan"]}get shown(){return this.store.shown}async attempt(r){this.cancel(),this.work=new AbortController;let{signal:o}=this.work;this.failure=void 0;try{await r(o)}catch(t){o.aborted||(this.failure=t instanceof Error?t.message:String(t))}}cancel(){this.work?.abort()}failureNotice(){return this.failure?a`<p class="notice error" role="alert">${this.failure}</p>`:s}disconnectedCallback(){super.disconnectedCallback(),this.cancel()}};p([m()],l.prototype,"failure",2);function M(e,n,r){let o=t=>r(t.target.checked);return a`<label class="check"><input type="checkbox" .checked=${u(n)} @change=${o} />${e}</label>`}function L([e,n],r,o){let t={min:1,max:r};return a`<div class="range">
    ${c("From payment",e+1,t,(i=1)=>o([i-1,Math.max(i,n)]))}
    ${c("To payment",n,t,(i=1)=>o([Math.min(e,i-1),i]))}
  </div>`}function S({loop:e,step:n,length:r}){if(e&&e[0]<Math.min(e[1],r))return[e[0],Math.min(e[1],r)];let t=Math.min(Math.max(n-1,0)+8,r);return[Math.max(t-8,0),t]}function T(e){return/^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])[:/]/.test(e)?a`<p class="small muted">This playground runs on your own machine, so the address works only here.
    For other people, host the site, or export it as one HTML file.</p>`:s}export{y as a,l as b,M as c,L as d,S as e,T as f};
