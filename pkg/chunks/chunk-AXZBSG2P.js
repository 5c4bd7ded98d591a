import{j as y,p as M}from"./chunk-EHWQF2GE.js";import{e as b,h as w,i as u}from"./chunk-4EBIK6PN.js";var v=100,P=1e-9,O=b`
  .picture line { stroke: var(--ds-capacity); stroke-linecap: round; opacity: 0.75; }
  .picture line.empty { stroke: var(--ds-faint); stroke-width: 0.4; opacity: 0.45; }
  .picture .dot { fill: var(--ds-surface); stroke: var(--ds-ink); stroke-width: 1.4; }
  .picture text { font-size: 12px; paint-order: stroke; stroke: var(--ds-surface); stroke-width: 3; stroke-linejoin: round; }
  .picture .reach { fill: transparent; }
  .picture [role="button"] { cursor: pointer; }
  .picture [role="button"]:hover .reach, .picture [aria-pressed="true"] .reach { fill: var(--ds-highlight); }
  .picture [aria-pressed="true"] .dot { fill: var(--ds-accent); stroke: var(--ds-accent); }
`;function x(e,t){return e.filter(({b:r})=>r===t).map(({a:r})=>r)}function S(e){return e.find(({b:t})=>!e.some(({a:r})=>r===t))?.b}function R(e,t=S(e)){if(t===void 0)return[];let r=x(e,t),o=r.filter(n=>x(e,n).length===0),i=r.filter(n=>!o.includes(n));return[...o.toSpliced(o.length>>1,0,t),...i.flatMap(n=>R(e,n))]}function E(e,t=[]){let r=S(t),o=(i,n)=>{let l=i===r?0:x(t,i).length>0?v*.55:v,m=2*Math.PI*n/e.length;return[i,[l*Math.sin(m),-l*Math.cos(m)]]};return new Map(e.map(o))}function G({name:e,prepared:t,places:r,channels:o,widest:i,picking:n}){let l=(a,s)=>M(t,t.traffic.names.indexOf(a),s),m=({a,b:s,balance_a:c,balance_b:d})=>{let[[g,$],[k,h]]=[a,s].map(p=>r.get(p)??[0,0]),f=(c+d)/i||0;return u`<line class=${f>P?"":"empty"} x1=${g} y1=${$} x2=${k} y2=${h} stroke-width=${.4+7*Math.min(1,f)}>
      <title>${l(a)} locks ${y(c,t)}, ${l(s)} ${y(d,t)}</title></line>`},C=([a,[s,c]])=>{let d=Math.hypot(s,c)>v*.9,g=!d||Math.abs(s)<8?"middle":s>0?"start":"end",[$,k]=d?[s*.09,c*.15+4]:[0,18],h=u`<circle class="reach" r="13" /><circle class="dot" r="4" />
      <text x=${$} y=${k} text-anchor=${g}>${l(a,6)}</text>`;if(!n)return u`<g transform="translate(${s} ${c})">${h}</g>`;let f=p=>{p.key!=="Enter"&&p.key!==" "||(p.preventDefault(),n.pick(a))};return u`<g transform="translate(${s} ${c})" role="button" tabindex="0" aria-label=${l(a)}
      aria-pressed=${n.picked===a} @click=${()=>n.pick(a)} @keydown=${f}>${h}</g>`};return w`<svg class="picture" viewBox="-148 -128 296 256" role=${n?"group":"img"} aria-label=${e}>
    ${o.map(m)}${[...r].map(C)}
  </svg>`}export{O as a,R as b,E as c,G as d};
