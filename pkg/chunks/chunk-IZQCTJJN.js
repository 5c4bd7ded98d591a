import{d}from"./chunk-GGE7MUUY.js";import{d as a,h as p,j as m,k as u,l as f,o as c}from"./chunk-EHWQF2GE.js";import{h as s,k as i}from"./chunk-4EBIK6PN.js";function b(n,t,e,r){return s`<div class="heading first"><h3>${n}</h3>${r?s`<span class="small muted">at invented prices</span>`:i}</div>
    <p class="total">${m(t,e)}<small>${r?"":p(e).name}</small></p>`}function y(n,t,e){let r=(o,l)=>s`<dt><i class=${o}></i>${l}</dt><dd class="number">${m(n[o],t)}</dd>`;return s`<dl>
    ${r("channels","Opening channels")}${r("capacity","Locking funds")}
    ${e.refills===void 0?i:r("refills",`Refilling ${c(e.refills,"time")}`)}
    ${r("rejection",`Rejecting ${c(e.rejected,"payment")}`)}
  </dl>`}function $(n,{costs_chosen:t}){return!t&&d(n)}function j(n,t,e,r){let o=$(e,r),l=o?`${a(n*1e6)} ppm`:`${a(n)} a unit`;return t===0?l:`${l}, plus ${o?u(t,e):f(t,e,r)}`}function x({traffic:n},{interest:t,period:e,costs:r}){return t!==void 0?`${a(100*t)}% a year`:typeof e!="number"?`${a(r.capital)} over all periods`:`${a(r.capital*e/n.amount.length)} a period`}export{b as a,y as b,$ as c,j as d,x as e};
