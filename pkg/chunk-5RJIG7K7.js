import{g as y,m as w}from"./chunk-4TAPGD32.js";import{e as b,h as P,i as p}from"./chunk-N7GCSWTF.js";var v=100,R=1e-9,E=b`
  .picture line { stroke: var(--ds-capacity); stroke-linecap: round; opacity: 0.75; }
  .picture line.empty { stroke: var(--ds-faint); stroke-width: 0.4; opacity: 0.45; }
  .picture .dot { fill: var(--ds-surface); stroke: var(--ds-ink); stroke-width: 1.4; }
  .picture text { font-size: 12px; paint-order: stroke; stroke: var(--ds-surface); stroke-width: 3; stroke-linejoin: round; }
  .picture .reach { fill: transparent; }
  .picture [role="button"] { cursor: pointer; }
  .picture [role="button"]:hover .reach, .picture [aria-pressed="true"] .reach { fill: var(--ds-highlight); }
  .picture [aria-pressed="true"] .dot { fill: var(--ds-accent); stroke: var(--ds-accent); }
`;function x(e,t){return e.filter(({b:r})=>r===t).map(({a:r})=>r)}function M(e){return e.find(({b:t})=>!e.some(({a:r})=>r===t))?.b}function S(e,t=M(e)){if(t===void 0)return[];let r=x(e,t),i=r.filter(n=>x(e,n).length===0),a=r.filter(n=>!i.includes(n));return[...i.toSpliced(i.length>>1,0,t),...a.flatMap(n=>S(e,n))]}function G(e,t=[]){let r=M(t),i=(a,n)=>{let l=a===r?0:x(t,a).length>0?v*.55:v,h=2*Math.PI*n/e.length;return[a,[l*Math.sin(h),-l*Math.cos(h)]]};return new Map(e.map(i))}function V({name:e,packed:t,places:r,channels:i,widest:a,picking:n}){let l=(o,s)=>w(t,t.traffic.names.indexOf(o),s),h=({a:o,b:s,balance_a:c,balance_b:u})=>{let[[g,$],[k,f]]=[o,s].map(d=>r.get(d)??[0,0]),m=(c+u)/a||0;return p`<line class=${m>R?"":"empty"} x1=${g} y1=${$} x2=${k} y2=${f} stroke-width=${.4+7*Math.min(1,m)}>
      <title>${l(o)} locks ${y(c,t)}, ${l(s)} ${y(u,t)}</title></line>`},C=([o,[s,c]])=>{let u=Math.hypot(s,c)>v*.9,g=!u||Math.abs(s)<8?"middle":s>0?"start":"end",[$,k]=u?[s*.09,c*.15+4]:[0,18],f=p`<circle class="reach" r="13" /><circle class="dot" r="4" />
      <text x=${$} y=${k} text-anchor=${g}>${l(o,6)}</text>`;if(!n)return p`<g transform="translate(${s} ${c})">${f}</g>`;let m=d=>{d.key!=="Enter"&&d.key!==" "||(d.preventDefault(),n.pick(o))};return p`<g transform="translate(${s} ${c})" role="button" tabindex="0" aria-label=${l(o)}
      aria-pressed=${n.picked===o} @click=${()=>n.pick(o)} @keydown=${m}>${f}</g>`};return P`<svg class="picture" viewBox="-148 -128 296 256" role=${n?"group":"img"} aria-label=${e}>
    ${i.map(h)}${[...r].map(C)}
  </svg>`}export{E as a,S as b,G as c,V as d};
