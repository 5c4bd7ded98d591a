import{a as R}from"./chunk-RPT7IXIE.js";import"./chunk-BSRJY3TV.js";import"./chunk-U6KRJTVL.js";import"./chunk-GGE7MUUY.js";import{a as F}from"./chunk-HHJ4KOYO.js";import{i as P}from"./chunk-QQHIJSJJ.js";import{a as O}from"./chunk-BQSOZEQP.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import{a as S}from"./chunk-KKHUIO4S.js";import"./chunk-GMXPGZYK.js";import{b as $,d as T,e as A}from"./chunk-L4J6OOCQ.js";import"./chunk-CM2AUCRV.js";import{g as w,k as x,o as b,p as k}from"./chunk-EHWQF2GE.js";import{c as v,e as y,h as l,k as m}from"./chunk-4EBIK6PN.js";var j={clusters:24,parties:30};function z({prepared:{traffic:c}},f){let[s,t]=[0,0].map(()=>new Float64Array(c.names.length)),e=f.parent.map((r,n)=>f.hubOf(n)),{from:d,to:o,amount:i}=c;for(let r=0;r<i.length;r++){let n=e[d[r]],a=e[o[r]];n===a?s[n]+=i[r]:(t[n]+=i[r],t[a]+=i[r])}return{inside:s,across:t}}var h=class extends S{constructor(){super(...arguments);this.listed=j.clusters;this.members=new Map;this.watches=["plan","selection","layout"]}static{this.styles=[A,y`
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 10px; padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding: 10px 12px 12px; overflow-wrap: anywhere; border-radius: 10px; background: color-mix(in srgb, var(--tint) 9%, transparent); }
      .members { gap: 4px; }
      .members button { min-height: 26px; padding: 0 9px; overflow: hidden; border-radius: 15px; font-weight: 400; }
      .members button.hub { border-color: var(--ds-ink); font-weight: 600; }
      .members button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .tools { gap: 4px; font-size: 12px; }
    `]}render(){let{shown:s}=this.store;if(!s)return m;let t=O(s.solution.parent);this.measured?.shown!==s&&(this.measured={shown:s,...z(s,t)});let e=P(t),d=t.hubs.length-this.listed;return l`<div class="stack">
      <p class="muted">A cluster is a middle node and the parties whose only channel is to it.
        ${this.store.shows("editing")?"Select a party to move it, or drag it in the picture.":m}</p>
      <ul class="cards">${t.hubs.slice(0,this.listed).map(o=>this.card(s,t,o,e(o)))}</ul>
      ${d>0?l`<p><button @click=${()=>this.listed*=3}>Show more of the other ${b(d,"cluster")}</button></p>`:m}
    </div>`}card(s,t,e,d="var(--ds-faint)"){let{store:o}=this,i=p=>k(s.prepared,p,20),r=[e,...t.leaves(e)],n=this.members.get(e)??j.parties,a=o.selection?.kind==="party"?o.selection.index:void 0,[u,g]=[this.measured?.inside[e]??0,this.measured?.across[e]??0],q=p=>l`<button class=${p===e?"hub":""} aria-pressed=${p===a}
      @click=${()=>o.select(p===a?void 0:{kind:"party",index:p})}>${i(p)}</button>`,C=()=>{this.members.set(e,n*4),this.requestUpdate()},E=a!==void 0&&t.hubOf(a)===e&&o.shows("editing");return l`<li ${F({"--tint":d})}>
      <h3>${i(e)}’s cluster <span class="muted small">${e===t.root?"at the centre":`under ${i(t.parent[e])}`}</span></h3>
      <p class="small muted">${b(r.length,"party","parties")}.
        ${u+g>0?`Of their ${x(u+g,s.prepared)} in payments, ${w(u/(u+g))} stays inside.`:"No payments."}</p>
      <div class="members row">
        ${r.slice(0,n).map(q)}
        ${r.length>n?l`<button class="quiet" @click=${C}>more…</button>`:m}
      </div>
      ${E?l`<div class="tools row">${R(o,s,a)}</div>`:m}
    </li>`}};v([$()],h.prototype,"listed",2);T("ds-clusters",h);var J=c=>l`<ds-clusters .store=${c}></ds-clusters>`;export{J as panel};
