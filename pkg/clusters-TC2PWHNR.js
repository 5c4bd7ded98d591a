import{b as F}from"./chunk-MF22WLYI.js";import"./chunk-BZJFUCAB.js";import{a as E}from"./chunk-YFYWTTU6.js";import{s as O}from"./chunk-A3GLLLUU.js";import"./chunk-SFF25TKC.js";import"./chunk-SIEKMQAI.js";import{a as P}from"./chunk-YIH6W57E.js";import{a as A}from"./chunk-IKGJQGGS.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import{d as k,h as S,l as b,m as T}from"./chunk-4TAPGD32.js";import{b as y,d as w,e as x}from"./chunk-S7VJV7FT.js";import{c as v,e as $,h as n,k as m}from"./chunk-N7GCSWTF.js";var R={clusters:24,parties:30};function z({packed:{traffic:i}},f){let[t,s]=[0,0].map(()=>new Float64Array(i.names.length)),e=f.parent.map((o,r)=>f.hubOf(r));return i.amount.forEach((o,r)=>{let[a,l]=[e[i.from[r]],e[i.to[r]]];if(a===l)t[a]+=o;else for(let p of[a,l])s[p]+=o}),{inside:t,across:s}}var h=class extends A{constructor(){super(...arguments);this.listed=R.clusters;this.members=new Map;this.watches=["plan","selection","layout"]}static{this.styles=[x,$`
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 10px; padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding: 10px 12px 12px; overflow-wrap: anywhere; border-radius: 10px; background: color-mix(in srgb, var(--tint) 9%, transparent); }
      .members { gap: 4px; }
      .members button { min-height: 26px; padding: 0 9px; overflow: hidden; border-radius: 15px; font-weight: 400; }
      .members button.hub { border-color: var(--ds-ink); font-weight: 600; }
      .members button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .tools { gap: 4px; font-size: 12px; }
    `]}render(){let{shown:t}=this.store;if(!t)return m;let s=P(t.solution.parent);this.measured?.shown!==t&&(this.measured={shown:t,...z(t,s)});let e=O(s),o=s.hubs.length-this.listed;return n`<div class="stack">
      <p class="muted">A cluster is a middle node and the parties whose only channel is to it.
        ${this.store.shows("editing")?"Select a party to move it, or drag it in the picture.":m}</p>
      <ul class="cards">${s.hubs.slice(0,this.listed).map(r=>this.card(t,s,r,e.get(r)))}</ul>
      ${o>0?n`<p><button @click=${()=>this.listed*=3}>Show more of the other ${b(o,"cluster")}</button></p>`:m}
    </div>`}card(t,s,e,o="var(--ds-faint)"){let{store:r}=this,a=d=>T(t.packed,d,20),l=[e,...s.leaves(e)],p=this.members.get(e)??R.parties,c=r.selection?.kind==="party"?r.selection.index:void 0,[u,g]=[this.measured?.inside[e]??0,this.measured?.across[e]??0],j=d=>n`<button class=${d===e?"hub":""} aria-pressed=${d===c}
      @click=${()=>r.select(d===c?void 0:{kind:"party",index:d})}>${a(d)}</button>`,q=()=>{this.members.set(e,p*4),this.requestUpdate()},C=c!==void 0&&s.hubOf(c)===e&&r.shows("editing");return n`<li ${E({"--tint":o})}>
      <h3>${a(e)}’s cluster <span class="muted small">${e===s.root?"at the centre":`under ${a(s.parent[e])}`}</span></h3>
      <p class="small muted">${b(l.length,"party","parties")}.
        ${u+g>0?`Of their ${S(u+g,t.packed)} in payments, ${k(u/(u+g))} stays inside.`:"No payments."}</p>
      <div class="members row">
        ${l.slice(0,p).map(j)}
        ${l.length>p?n`<button class="quiet" @click=${q}>more…</button>`:m}
      </div>
      ${C?n`<div class="tools row">${F(r,t,c)}</div>`:m}
    </li>`}};v([y()],h.prototype,"listed",2);w("ds-clusters",h);var J=i=>n`<ds-clusters .store=${i}></ds-clusters>`;export{J as panel};
