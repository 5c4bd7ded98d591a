import{a as C}from"./chunk-QBDH6COH.js";import{Ea as O,Fa as T,O as w,Qa as A,S as k,Ta as v,W as b,X as S,c as $,d as x,e as d,g as m,hc as E,k as y,lb as P,sb as q}from"./chunk-JNKUXR52.js";var R={clusters:24,parties:30},j=C(f=>{let[{traffic:h},t]=[f.prepared,v(f)],[r,e]=[0,0].map(()=>new Float64Array(h.names.length)),a=t.parent.map((s,o)=>t.hubOf(o)),{from:n,to:c,amount:i}=h;for(let s=0;s<i.length;s++){let o=a[n[s]],p=a[c[s]];o===p?r[o]+=i[s]:(e[o]+=i[s],e[p]+=i[s])}return{inside:r,across:e}}),u=class extends O{constructor(){super(...arguments);this.listed=R.clusters;this.members=new Map;this.watches=["plan","selection","layout"]}static{this.styles=[A,x`
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 10px; padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding: 10px 12px 12px; overflow-wrap: anywhere; border-radius: 10px; background: color-mix(in srgb, var(--tint) 9%, transparent); }
      .members { gap: 4px; }
      .members button { min-height: 26px; padding: 0 9px; overflow: hidden; border-radius: 15px; font-weight: 400; }
      .members button.hub { border-color: var(--ds-ink); font-weight: 600; }
      .members button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .tools { gap: 4px; font-size: 12px; }
    `]}render(){let{shown:t}=this.store;if(!t)return m;let r=v(t),e=P(r),a=r.hubs.length-this.listed;return d`<div class="stack">
      <p class="muted">A cluster is a middle node and the parties whose only channel is to it.
        ${this.store.shows("editing")?"Select a party to move it, or drag it in the picture with Shift held.":m}</p>
      <ul class="cards">${r.hubs.slice(0,this.listed).map(n=>this.card(t,r,n,e(n)))}</ul>
      ${a>0?d`<p><button @click=${()=>this.listed*=3}>Show more of the other ${b(a,"cluster")}</button></p>`:m}
    </div>`}card(t,r,e,a="var(--ds-faint)"){let{store:n}=this,c=l=>S(t.prepared,l,20),i=[e,...r.leaves(e)],s=this.members.get(e)??R.parties,o=n.selection?.kind==="party"?n.selection.index:void 0,[p,g]=[j(t).inside[e],j(t).across[e]],z=l=>d`<button class=${l===e?"hub":""} aria-pressed=${l===o}
      @click=${()=>n.select(l===o?void 0:{kind:"party",index:l})}>${c(l)}</button>`,F=()=>{this.members.set(e,s*4),this.requestUpdate()},G=o!==void 0&&r.hubOf(o)===e&&n.shows("editing");return d`<li ${q({"--tint":a})}>
      <h3>${c(e)}’s cluster <span class="muted small">${e===r.root?"at the centre":`under ${c(r.parent[e])}`}</span></h3>
      <p class="small muted">${b(i.length,"party","parties")}.
        ${p+g>0?`Of their ${k(p+g,t.prepared)} in payments, ${w(p/(p+g))} stays inside.`:"No payments."}</p>
      <div class="members row">
        ${i.slice(0,s).map(z)}
        ${i.length>s?d`<button class="quiet" @click=${F}>more…</button>`:m}
      </div>
      ${G?d`<div class="tools row">${E(n,t,o)}</div>`:m}
    </li>`}};$([y()],u.prototype,"listed",2);var K=T("ds-clusters",u);export{K as panel};
