import{b}from"./chunk-EDGDZIBI.js";import{a as m}from"./chunk-SIEKMQAI.js";import{a as p}from"./chunk-6XZB2XJT.js";import{g as f}from"./chunk-JYU2U6HD.js";function u(t){let{packed:e,solution:o,accepted:s,funding:n}=t,a={...o.summary,accepted:Array.from(s,Boolean)},r=e.settings.flips?.filter(({payment:i})=>s[i]!==o.accepted[i]);if(!r?.length)return a;let{names:c}=e.traffic,w=[...o.parent].flatMap((i,l)=>i!==l&&m(t,l)?{a:c[l],b:c[i],balance_a:n.own[l],balance_b:n.other[l]}:[]);return{...a,channels:w,cost:n.cost,optimal:!1,paper:void 0,flips:r}}function d(t){let e=n=>Array.isArray(n)&&typeof n[0]=="object"?`[
${n.map(a=>`    ${JSON.stringify(a)}`).join(`,
`)}
  ]`:JSON.stringify(n),s=Object.entries(t).filter(([,n])=>n!==void 0).map(([n,a])=>`  "${n}": ${e(a)}`);return new Blob([`{
${s.join(`,
`)}
}
`],{type:"application/json"})}function g({packed:t},e,o,s){let n=new Map(Object.entries(t.settings.labels??{})),a=n.size>0?o:[];return[[...e,...a.map(r=>`label_${r}`)],...s.map(r=>[...e.map(c=>r[c]),...a.map(c=>n.get(r[c]))])]}function B(t){return d(u(t))}async function _({packed:t},e){return d(await f("unpack",[t,!1],{signal:e}))}function O(t){let e=u(t).channels.map(o=>({...o,capacity:o.balance_a+o.balance_b}));return p(g(t,["a","b","balance_a","balance_b","capacity"],["a","b"],e))}function $(t){let{traffic:e}=t.packed,o=b(e).map((n,a)=>({...n,payment:a+1,accepted:t.accepted[a]===1})),s=["fee","time"].filter(n=>e[n]);return p(g(t,["payment","from","to","amount","accepted",...s],["from","to"],o),!0)}export{B as a,_ as b,O as c,$ as d};
