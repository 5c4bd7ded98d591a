import{a as g}from"./chunk-YJNZBWFQ.js";import{Cb as x,Ea as u,K as f,Oa as l,Qa as w,c as m,d as c,e as s,g as p,k as h}from"./chunk-JNKUXR52.js";var $=[w,c`
    .range { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
    .range input { width: 100%; }
  `],a=class extends u{constructor(){super(...arguments);this.watches=["plan"];this.task=new g(this)}get shown(){return this.store.shown}attempt(e,o=""){this.failure=void 0,this.task.start(o,r=>e(r).catch(n=>{r.aborted||(this.failure=f(n))}))}failureNotice(){return this.failure?s`<p class="notice error" role="alert">${this.failure}</p>`:p}};m([h()],a.prototype,"failure",2);var d=class extends a{constructor(){super(...arguments);this.link=""}writeLink(e){this.link="",this.attempt(async o=>{this.link=`${x(this.store)??""}#${await e(o)}`})}};m([h()],d.prototype,"link",2);function F([t,i],e,o){let r={min:1,max:e};return s`<div class="range">
    ${l("From payment",t+1,r,(n=1)=>o([n-1,Math.max(n,i)]))}
    ${l("To payment",i,r,(n=1)=>o([Math.min(t,n-1),n]))}
  </div>`}function A({loop:t,step:i,length:e}){if(t&&t[0]<Math.min(t[1],e))return[t[0],Math.min(t[1],e)];let r=Math.min(Math.max(i-1,0)+8,e);return[Math.max(r-8,0),r]}function C(t){return/^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])[:/]/.test(t)?s`<p class="small muted">This playground runs on your own machine, so the address works only here.
    For other people, host the site, or export it as one HTML file.</p>`:p}export{$ as a,a as b,d as c,F as d,A as e,C as f};
