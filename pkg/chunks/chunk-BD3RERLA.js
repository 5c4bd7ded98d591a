import{a as s,d as v,h as w,l as i}from"./chunk-WB3CGRQR.js";import{e as b,h as y}from"./chunk-4EBIK6PN.js";var I=b`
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
`;function O(e){return y`<dl class="figures">${e.map(([t,r])=>y`<div><dt>${r}</dt><dd>${t}</dd></div>`)}</dl>`}function C(e,t){let o=Math.min(100,75*Math.log1p(e??1/0)/Math.log1p(t));return y`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${o>=75?"reached":"short"} y="4" width="${o}%" height="6" rx="3" />
    <line x1="${75}%" x2="${75}%" y2="14" />
  </svg>`}var T=["closed","mixed","balanced"],A={closed:"1 Closed",mixed:"2 Mixed",balanced:"3 Balanced"},E={holds:"holds","no-violation-found":"no violation found",fails:"fails"},M={lnd:"lnd describegraph","core-lightning":"Core Lightning listchannels","time-machine":"lnresearch time machine",generated:"Generated network, not real data"},x=5;function P(e){return s(e??1/0)}function N({whole:e,windows:t}){return T.some(r=>e[r].witness??t?.[r].witness)}function _({guarantee:e,parties:t,counted:r,conditions:o}){let{clusters:n}=o,a=n.reduce((l,{size:m})=>Math.max(l,m),0),d=`${i(n.length,"cluster")} of up to ${i(a,"party","parties")}`,g=r==="partly-accepted",u=g?", by the paper\u2019s relaxation":"",p=g?`This counts only the ${i(o.payments,"payment")} that the LP accepts in part. `:"",f=n.filter(({windows:l})=>!l).length,$=f>0?`In ${i(f,"cluster")} the payments are too few to fill a window.`:"",c=`All three conditions hold for every subset and window of ${d}. ${p}${$}`.trimEnd(),h="A star would carry the O(p) guarantee, which needs no conditions.";switch(e){case"linear":return["The O(p) guarantee applies",`On a star it needs no clustering conditions. Here p is ${s(t)}.`];case"square-root":return[`The O(\u221Ap) guarantee applies${u}`,c];case"clustered":return[`The O(max(m, k)) guarantee applies${u}`,`${c} For O(\u221Ap), neither number may be much above \u221Ap, which is ${s(Math.sqrt(t))}.`];case"unconfirmed":return["No guarantee is confirmed",`No violation was found in ${d}, but there are too many subsets to check them all. ${p}`.trimEnd()];case"unmet":return["No guarantee applies",`The O(\u221Ap) guarantee needs three conditions in every cluster, and ${s(n.filter(N).length)} of ${i(n.length,"cluster")} fell short. ${p}${h}`];case"own-fees":return["No guarantee applies","The paper\u2019s theorems need every fee to be one rate on the amount plus one base, and these payments each have a fee of their own. Its method still runs, and the lower bounds still hold."];case"too-deep":return["No guarantee applies",`The paper expects a better ratio from a hierarchy, but does not say how strong its clusters must be. ${h}`]}}var D="The guarantees compare the paper\u2019s method with the paper\u2019s LP, which makes room for every payment and so can cost more than the optimum.",W="Here every channel is opened, whether or not it pays.";function j(e,t,r,o){let{subset:n,first:a,last:d,volume:g,compared_with:u,least_ratio:p}=t,f=n.length>x?` and ${s(n.length-x)} more`:"",$=`{${n.slice(0,x).map(o).join(", ")}${f}}`,[c,h,l]=[g,u,p*u].map(k=>w(k,r)),m=a===d?`In payment ${s(a+1)}`:`In payments ${s(a+1)} to ${s(d+1)}`;return{closed:`${m}, ${h} enters or leaves the cluster, so ${l} should move inside it, but ${c} does.`,mixed:`${m}, ${h} moves inside the cluster, so ${$} should trade ${l} with the rest, but trades ${c}.`,balanced:`${m}, ${$} pays the rest of the cluster ${h}, so should get ${l} back, but gets ${c}.`}[e]}function B({strong:e,strong_users:t,clusters:r,needed:o,users:n}){if(r.length===0)return"No two users have a route that is direct or over one hub, so there are no clusters.";let a=e>0?` ${e===1?"It holds":"They hold"} ${v(t/n)} of the users.`:"",d=e===1?"reaches":"reach";return`${s(e)} of ${i(r.length,"cluster")} ${d} the ratio that the paper\u2019s first condition asks for: 24\u221Ap, here ${s(o)}.${a}`}function F({notes:e,unpaired:t}){let r=`Left out ${i(t,"user")} with no direct or one-hub route to another.`,o=e.map(n=>n.replace(/\d+/g,a=>s(Number(a))));return t>0?[...o,r]:o}export{I as a,O as b,C as c,T as d,A as e,E as f,M as g,P as h,_ as i,D as j,W as k,j as l,B as m,F as n};
