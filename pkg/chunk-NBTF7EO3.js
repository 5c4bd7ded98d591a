import{g as f}from"./chunk-JYU2U6HD.js";function m({packed:n,solution:t,accepted:o,funding:a}){let e={...t.summary,accepted:Array.from(o,Boolean)},r=n.settings.flips?.filter(({payment:s})=>o[s]!==t.accepted[s]);if(!r?.length)return e;let p=new Map(n.traffic.names.map((s,c)=>[s,c])),i=e.channels.map(({a:s,b:c})=>{let l=p.get(s);return{a:s,b:c,balance_a:a.own[l],balance_b:a.other[l]}});return{...e,channels:i,cost:a.cost,optimal:!1,paper:void 0,flips:r}}function b(n){let t=e=>Array.isArray(e)&&typeof e[0]=="object"?`[
${e.map(r=>`    ${JSON.stringify(r)}`).join(`,
`)}
  ]`:JSON.stringify(e),a=Object.entries(n).filter(([,e])=>e!==void 0).map(([e,r])=>`  "${e}": ${t(r)}`);return new Blob([`{
${a.join(`,
`)}
}
`],{type:"application/json"})}function y(n){if(typeof n!="string")return String(n);let t=/^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(n)?`'${n}`:n;return/^[\w.]*$/.test(t)?t:`"${t.replaceAll('"','""')}"`}function u({packed:n},t,o,a){let e=new Map(Object.entries(n.settings.labels??{})),r=e.size>0?o:[],p=c=>[...t.map(l=>c[l]),...r.map(l=>e.get(c[l])??"")].map(y).join(","),s=`${[[...t,...r.map(c=>`label_${c}`)].join(","),...a.map(p)].join(`\r
`)}\r
`;return new Blob([/\P{ASCII}/u.test(s)?"\uFEFF":"",s],{type:"text/csv"})}function g(n){return b(m(n))}async function j({packed:n},t){return b(await f("unpack",[n,!1],{signal:t}))}function d(n){let t=m(n).channels.map(o=>({...o,capacity:o.balance_a+o.balance_b}));return u(n,["a","b","balance_a","balance_b","capacity"],["a","b"],t)}function S(n){let{names:t,from:o,to:a,amount:e}=n.packed.traffic,r=Array.from(e,(p,i)=>({payment:i+1,from:t[o[i]],to:t[a[i]],amount:p,accepted:n.accepted[i]===1}));return u(n,["payment","from","to","amount","accepted"],["from","to"],r)}export{g as a,j as b,d as c,S as d};
