import{d as s,k as w,o as l}from"./chunk-EHWQF2GE.js";import{e as v,h as x}from"./chunk-4EBIK6PN.js";var R=v`
  :host { container-type: inline-size; }
  .stale { opacity: 0.45; transition: opacity 0.2s 0.15s; }
  .lead { max-width: 68ch; font: 15.5px/1.5 var(--ds-serif); }
  .spread { justify-content: space-between; }
  .scroll { overflow-x: auto; position: relative; }
  .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 12px 20px; }
  .figures div { display: flex; flex-direction: column-reverse; justify-content: start; }
  .figures dd { font: 600 22px/1.25 var(--ds-serif); font-variant-numeric: tabular-nums; }
  .figures dt { color: var(--ds-muted); font-size: 12px; }
  .card { padding: 14px 16px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
  tbody th { font-weight: 500; }
  svg:not(.icon) { display: block; width: 100%; }
  svg text { fill: var(--ds-ink); }
  svg.gauge { height: 14px; min-width: 90px; overflow: visible; }
  .gauge .track { fill: var(--ds-wash); }
  .gauge .reached { fill: var(--ds-accept); }
  .gauge .short { fill: var(--ds-faint); }
  .gauge line { stroke: var(--ds-ink); stroke-width: 1.5; }
  @container (width < 600px) {
    .wide { display: none; }
    th, td { padding-inline: 5px; }
  }
`;function C(e){return x`<dl class="figures">${e.map(([t,r])=>x`<div><dt>${r}</dt><dd>${t}</dd></div>`)}</dl>`}function E(e,t){let o=Math.min(100,75*Math.log1p(e??1/0)/Math.log1p(t));return x`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${o>=75?"reached":"short"} y="4" width="${o}%" height="6" rx="3" />
    <line x1="${75}%" x2="${75}%" y2="14" />
  </svg>`}var k=["closed","mixed","balanced"],_={closed:"1 Closed",mixed:"2 Mixed",balanced:"3 Balanced"},P={holds:"holds","no-violation-found":"no violation found",fails:"fails"},$=5;function S(e){return s(e??1/0)}function T({whole:e,windows:t}){return k.some(r=>e[r].witness??t?.[r].witness)}function D({guarantee:e,parties:t,counted:r,conditions:o}){let{clusters:n}=o,c=n.reduce((a,{size:m})=>Math.max(a,m),0),u=`${l(n.length,"cluster")} of up to ${l(c,"party","parties")}`,f=r==="partly-accepted",p=f?", by the paper\u2019s relaxation":"",h=f?`This counts only the ${l(o.payments,"payment")} that the LP accepts in part. `:"",g=n.filter(({windows:a})=>!a).length,y=g>0?`In ${l(g,"cluster")} the payments are too few to fill a window.`:"",i=`All three conditions hold for every subset and window of ${u}. ${h}${y}`.trimEnd(),d="A star would carry the O(p) guarantee, which needs no conditions.";switch(e){case"linear":return["The O(p) guarantee applies",`On a star it needs no clustering conditions. Here p is ${s(t)}.`];case"square-root":return[`The O(\u221Ap) guarantee applies${p}`,i];case"clustered":return[`The O(max(m, k)) guarantee applies${p}`,`${i} For O(\u221Ap), neither number may be much above \u221Ap, which is ${s(Math.sqrt(t))}.`];case"unconfirmed":return["No guarantee is confirmed",`No violation was found in ${u}, but there are too many subsets to check them all. ${h}`.trimEnd()];case"unmet":return["No guarantee applies",`The O(\u221Ap) guarantee needs three conditions in every cluster, and ${s(n.filter(T).length)} of ${l(n.length,"cluster")} fell short. ${h}${d}`];case"own-fees":return["No guarantee applies","The paper\u2019s theorems need every fee to be one rate on the amount plus one base, and these payments each have a fee of their own. Its method still runs, and the lower bounds still hold."];case"too-deep":return["No guarantee applies",`The paper expects a better ratio from a hierarchy, but does not say how strong its clusters must be. ${d}`]}}var M="The guarantees compare the paper\u2019s method with the paper\u2019s LP, which makes room for every payment and so can cost more than the optimum.",O="Here every channel is opened, whether or not it pays.",I="Here every channel pays interest for the whole period.";function j(e){return[e?.connected===!1&&O,e?.interest_over==="use"&&I].filter(Boolean).join(" ")}function W(e,t,r,o){let{subset:n,first:c,last:u,volume:f,compared_with:p,least_ratio:h}=t,g=n.length>$?` and ${s(n.length-$)} more`:"",y=`{${n.slice(0,$).map(o).join(", ")}${g}}`,[i,d,a]=[f,p,h*p].map(b=>w(b,r)),m=c===u?`In payment ${s(c+1)}`:`In payments ${s(c+1)} to ${s(u+1)}`;return{closed:`${m}, ${d} enters or leaves the cluster, so ${a} should move inside it, but ${i} does.`,mixed:`${m}, ${d} moves inside the cluster, so ${y} should trade ${a} with the rest, but trades ${i}.`,balanced:`${m}, ${y} pays the rest of the cluster ${d}, so should get ${a} back, but gets ${i}.`}[e]}export{R as a,C as b,E as c,k as d,_ as e,P as f,S as g,D as h,M as i,j,W as k};
