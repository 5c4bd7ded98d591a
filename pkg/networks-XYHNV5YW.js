import{a as E,b as L,c as y,d as j}from"./chunk-UICPSMFO.js";import{a as _}from"./chunk-BKBE46PG.js";import{a as S}from"./chunk-HIHYZAW3.js";import{e as O}from"./chunk-3VQRDH5X.js";import{a as N}from"./chunk-IKGJQGGS.js";import{e as R}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import{a as l,f as T}from"./chunk-3NHKMYTX.js";import{b as $,d as C,e as M}from"./chunk-S7VJV7FT.js";import{g as k}from"./chunk-JYU2U6HD.js";import{c as w,e as F,h as c,k as u}from"./chunk-N7GCSWTF.js";var x=24;function D(m){let b=m.map((t,s)=>[t,m[(s+1)%m.length]]);return m.length>2?b:b.slice(1)}var h=class extends N{constructor(){super(...arguments);this.watches=["plan","status"];this.parties=x;this.pairs=[];this.comparing=new S(this);this.funding=new S(this)}static{this.styles=[M,_,E,F`
      .cards { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 12px; }
      .card { gap: 6px; padding: 12px; }
      .card > .row { min-height: 22px; }
      .card dl { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; }
      .card dl > :nth-last-child(-n + 2) { font-weight: 600; }
      .swatch { display: inline-block; width: 8px; height: 8px; margin-right: 6px; border-radius: 2px; }
      .opening { fill: var(--ds-channels); background: var(--ds-channels); }
      .locking { fill: var(--ds-capacity); background: var(--ds-capacity); }
      .badge { padding: 0 8px; border-radius: 9px; background: var(--ds-highlight); color: var(--ds-accent); font-size: 12px; }
      .top { align-items: end; gap: 12px 24px; }
      .field, .field input { width: 120px; }
      @container (width < 900px) { .cards { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
      @container (width < 480px) { .cards { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){let{shown:t,status:s}=this.store;if(!t||s==="solving"||!this.isConnected)return;let e=t.packed,{centre:a,clusters:n}=e.settings,{channel:i,capital:d}=t.solution.summary.costs,g=[e.traffic,i,d,a,n,this.parties];this.comparing.follow(g,"Solving the LP on the complete graph",v=>this.compare(e,v));let{result:p,pairs:f}=this;p&&this.funding.follow([p,f],"Solving the LP",async v=>{this.own=await k("fundNetwork",[p.packed,f],{signal:v})})}async compare(t,s){let e=await k("networkExcerpt",[t,this.parties],{signal:s}),a=await k("compareNetworks",[e],{signal:s}),n=L(a.double_star.channels),i=this.result?.order;(i?.length!==n.length||n.some(d=>!i.includes(d)))&&([this.pairs,this.own,this.picked]=[D(n),void 0,void 0]),this.result={whole:t,packed:e,comparison:a,order:n}}render(){let{result:t,comparing:s,funding:e,store:a}=this,n=a.status==="solving";return c`<div class="stack" aria-busy=${n||s.busy||e.busy}>
      ${t?c`${this.introduction(t)}<div class="cards ${n||!s.done?"stale":""}">${this.cards(t)}</div>`:u}
      ${s.status()}
    </div>`}introduction({whole:t,packed:s,comparison:{costs:e,break_even:a}}){let[n,i]=[t.traffic,s.traffic],d=p=>{this.store.update({costs:{...this.store.wanted?.settings.costs,channel:p}})},g=i.names.length<n.names.length||i.amount.length<n.amount.length;return c`<div class="row spread top">
        <p class="lead">To accept every payment, no network locks less than the complete graph, and a star locks at most twice as much.
          ${a?`Here the star is the cheaper of the two once a channel costs more than ${l(a)}.`:u}</p>
        <div class="row">
          ${R("Cost of a channel",e.channel,{min:0,step:"any"},d)}
          ${R("Busiest parties",Math.min(this.parties,Math.max(2,n.names.length)),{min:2,max:x},p=>this.parties=p??x)}
        </div>
      </div>
      ${g?c`<p class="notice small">This is ${l(i.amount.length)} of ${T(n.amount.length,"payment")}:
              the first among the busiest ${l(i.names.length)} of ${l(n.names.length)} parties.
              The LP takes at most ${x} parties and 5,000 payments.</p>`:u}`}cards({packed:t,order:s,comparison:{complete:e,star:a,double_star:n}}){let i=this.funding.done||this.funding.busy?this.own:void 0,d=[e,a,n,...i?[i]:[]],g=d.map(({cost:o})=>o.total),p=Math.max(...d.flatMap(({channels:o})=>o.map(r=>r.balance_a+r.balance_b))),f=(o,r,P="",B)=>c`<section class="card stack" aria-label=${o.name}>
        <div class="row spread"><h3>${o.name}</h3>
          ${r?.cost.total===Math.min(...g)?c`<span class="badge">cheapest</span>`:u}</div>
        ${j({...o,packed:t,widest:p})}
        ${r?this.costs(r,Math.max(...g)):u}
        ${r&&e.funds>0?c`<p class="small muted">${this.funds(r,e,P)}</p>`:u}
        ${B}
      </section>`,v=(o,r,P)=>f({name:o,places:y(s,r.channels),channels:r.channels},r,P),A=this.funding.done&&i?i.channels:this.pairs.map(([o,r])=>({a:o,b:r,balance_a:0,balance_b:0})),z={picked:this.picked,pick:o=>this.pick(o)};return c`${f({name:"Complete graph",places:y(s),channels:e.channels},e)}
      ${v("Star",a,"; never above 2\xD7")}${v("Double star",n,"; never above 4\xD7")}
      ${f({name:"Your own",places:y(s),channels:A,picking:z},i,"",c`<p class="small">Pick two parties to open or close a channel.</p>${this.funding.status()}`)}`}costs({channels:t,funds:s,cost:e},a){let[n,i]=[e.channels,e.capacity].map(d=>100*d/a||0);return c`<svg height="8" aria-hidden="true">
        <rect class="opening" width="${n}%" height="8" /><rect class="locking" x="${n}%" width="${i}%" height="8" />
      </svg>
      <dl>
        <dt><span class="swatch opening"></span>${T(t.length,"channel")}</dt><dd class="number">${l(e.channels)}</dd>
        <dt><span class="swatch locking"></span>${l(s)} locked</dt><dd class="number">${l(e.capacity)}</dd>
        <dt>Total cost</dt><dd class="number">${l(e.total)}</dd>
      </dl>`}funds(t,s,e){return t.optimal?t===s?"The least funds of any network.":`${O(t.funds/s.funds)} the complete graph\u2019s funds${e}.`:`Not proven least: it needs ${l(t.lower_bound)} or more.`}pick(t){let s=this.picked;if(this.picked=s===void 0?t:void 0,s===void 0||s===t)return;let e=this.pairs.filter(a=>!(a.includes(s)&&a.includes(t)));this.pairs=e.length<this.pairs.length?e:[...e,[s,t]]}};w([$()],h.prototype,"result",2),w([$()],h.prototype,"parties",2),w([$()],h.prototype,"pairs",2),w([$()],h.prototype,"own",2),w([$()],h.prototype,"picked",2);C("ds-networks",h);var Z=m=>c`<ds-networks .store=${m}></ds-networks>`;export{Z as panel};
