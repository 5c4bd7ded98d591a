import{L as o,S as w,W as s,d as v,e as f,g as b}from"./chunk-JNKUXR52.js";var E=v`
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
`;function A(e){return f`<dl class="figures">${e.map(([t,r])=>f`<div><dt>${r}</dt><dd>${t}</dd></div>`)}</dl>`}function L(e,t){let a=Math.min(100,75*Math.log1p(e??1/0)/Math.log1p(t));return f`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${a>=75?"reached":"short"} y="4" width="${a}%" height="6" rx="3" />
    <line x1="${75}%" x2="${75}%" y2="14" />
  </svg>`}function S(e,t){return e<=0?b:f`<p><button type="button" class="link" @click=${t}>Show more of the other ${s(e,"cluster")}</button></p>`}var T=["closed","mixed","balanced"],D={closed:"1 Closed",mixed:"2 Mixed",balanced:"3 Balanced"},M={holds:"holds","no-violation-found":"no violation found",fails:"fails"},$=5;function j(e){return o(e??1/0)}function O({whole:e,windows:t}){return T.some(r=>e[r].witness??t?.[r].witness)}function W({guarantee:e,parties:t,counted:r,conditions:a}){let{clusters:n}=a,u=n.reduce((i,{size:m})=>Math.max(i,m),0),c=`${s(n.length,"cluster")} of up to ${s(u,"party","parties")}`,g=r==="partly-accepted",p=g?", by the paper\u2019s relaxation":"",h=g?`This counts only the ${s(a.payments,"payment")} that the LP accepts in part. `:"",y=n.filter(({windows:i})=>!i).length,x=y>0?`In ${s(y,"cluster")} the payments are too few to fill a window.`:"",l=`All three conditions hold for every subset and window of ${c}. ${h}${x}`.trimEnd(),d="A star would carry the O(p) guarantee, which needs no conditions.";switch(e){case"linear":return["The O(p) guarantee applies",`On a star it needs no clustering conditions. Here p is ${o(t)}.`];case"square-root":return[`The O(\u221Ap) guarantee applies${p}`,l];case"clustered":return[`The O(max(m, k)) guarantee applies${p}`,`${l} For O(\u221Ap), neither number may be much above \u221Ap, which is ${o(Math.sqrt(t))}.`];case"unconfirmed":return["No guarantee is confirmed",`No violation was found in ${c}, but there are too many subsets to check them all. ${h}`.trimEnd()];case"unmet":return["No guarantee applies",`The O(\u221Ap) guarantee needs three conditions in every cluster, and ${o(n.filter(O).length)} of ${s(n.length,"cluster")} fell short. ${h}${d}`];case"own-fees":return["No guarantee applies","The paper\u2019s theorems need every fee to be one rate on the amount plus one base, and these payments each have a fee of their own. Its method still runs, and the lower bounds still hold."];case"too-deep":return["No guarantee applies",`The paper expects a better ratio from a hierarchy, but does not say how strong its clusters must be. ${d}`]}}var B="The guarantees compare the paper\u2019s method with the paper\u2019s LP, which makes room for every payment and so can cost more than the optimum.",I="Here every channel is opened, whether or not it pays.",C="Here every channel pays interest for the whole period.";function H(e){return[e?.connected===!1&&I,e?.interest_over==="use"&&C].filter(Boolean).join(" ")}function V(e,t,r,a){let{subset:n,first:u,last:c,volume:g,compared_with:p,least_ratio:h}=t,y=n.length>$?` and ${o(n.length-$)} more`:"",x=`{${n.slice(0,$).map(a).join(", ")}${y}}`,[l,d,i]=[g,p,h*p].map(k=>w(k,r)),m=u===c?`In payment ${o(u+1)}`:`In payments ${o(u+1)} to ${o(c+1)}`;return{closed:`${m}, ${d} enters or leaves the cluster, so ${i} should move inside it, but ${l} does.`,mixed:`${m}, ${d} moves inside the cluster, so ${x} should trade ${i} with the rest, but trades ${l}.`,balanced:`${m}, ${x} pays the rest of the cluster ${d}, so should get ${i} back, but gets ${l}.`}[e]}export{E as a,A as b,L as c,S as d,T as e,D as f,M as g,j as h,W as i,B as j,H as k,V as l};
