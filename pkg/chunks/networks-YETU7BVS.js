import{a as z,b as H,c as x,d as I}from"./chunk-AXZBSG2P.js";import{a as j,j as B}from"./chunk-WZOPU4NL.js";import{a as F}from"./chunk-WXY63H2H.js";import{a as A}from"./chunk-KKHUIO4S.js";import{e as C}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as $,d as E,e as U}from"./chunk-L4J6OOCQ.js";import{f as k}from"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d as w,h as N,i as O,j as y,k as T,l as _,m as D,o as S,r as L}from"./chunk-EHWQF2GE.js";import{c as v,e as M,h as d,k as h}from"./chunk-4EBIK6PN.js";var b=24;function J(g){let P=g.map((t,e)=>[t,g[(e+1)%g.length]]);return g.length>2?P:P.slice(1)}var u=class extends A{constructor(){super(...arguments);this.watches=["plan","status"];this.parties=b;this.pairs=[];this.comparing=new F(this);this.funding=new F(this)}static{this.styles=[U,j,z,M`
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
    `]}willUpdate(){let{shown:t,status:e}=this.store;if(!t||e==="solving"||!this.isConnected)return;let s=t.prepared,{centre:n,clusters:a}=s.settings,{channel:i,capital:c}=t.solution.summary.costs,p=[s.traffic,i,c,n,a,this.parties];this.comparing.follow(p,"Solving the LP on the complete graph",m=>this.compare(s,m));let{result:f,pairs:l}=this;f&&this.funding.follow([f,l],"Solving the LP",async m=>{this.own=await k("fundNetwork",[f.prepared,l],{signal:m})})}async compare(t,e){let s=await k("networkExcerpt",[t,this.parties],{signal:e}),n=await k("compareNetworks",[s],{signal:e}),a=H(n.double_star.channels),i=this.result?.order;(i?.length!==a.length||a.some(c=>!i.includes(c)))&&([this.pairs,this.own,this.picked]=[J(a),void 0,void 0]),this.store.hasPaymentsOf(this.result?.whole)||(this.own=void 0),this.result={whole:t,prepared:s,comparison:n,order:a}}render(){let{result:t,comparing:e,funding:s,store:n}=this,a=n.status==="solving",i=c=>a||e.busy||e.done?d`<div class="cards ${a||e.busy?"stale":""}">${this.cards(c)}</div>`:h;return d`<div class="stack" aria-busy=${a||e.busy||s.busy}>
      ${t&&n.hasPaymentsOf(t.whole)?d`${this.introduction(t)}${i(t)}`:h}
      ${e.status()}
    </div>`}introduction({whole:t,prepared:e,comparison:{costs:s,break_even:n}}){let[a,i]=[t.traffic,e.traffic],c=l=>{let m=l===void 0?void 0:O(l,t);this.store.update({costs:{...this.store.wanted?.settings.costs,channel:m}})},p=this.store.shown?.solution.summary??{costs_chosen:!0,connected:!0},f=i.names.length<a.names.length||i.amount.length<a.amount.length;return d`<div class="row spread top">
        <p class="lead">To accept every payment, no network locks less than the complete graph, and a star locks at most twice as much.
          ${n?`Here the star is the cheaper of the two once a channel costs more than ${_(n,t,p)}.`:h}
          ${B(p)} ${D(t,p)?"The prices are invented.":h}</p>
        <div class="row">
          ${C("Cost of a channel",s.channel/N(t).scale,{min:0,step:"any"},c)}
          ${C("Busiest parties",Math.min(this.parties,Math.max(2,a.names.length)),{min:2,max:b},l=>this.parties=l??b)}
        </div>
      </div>
      ${f?d`<p class="notice small">This is ${w(i.amount.length)} of ${S(a.amount.length,"payment")}:
              the first among the busiest ${w(i.names.length)} of ${w(a.names.length)} parties.
              The LP takes at most ${b} parties and 5,000 payments.</p>`:h}`}cards({prepared:t,order:e,comparison:{complete:s,star:n,double_star:a}}){let i=this.funding.done||this.funding.busy?this.own:void 0,c=[s,n,a,...i?[i]:[]],p=c.map(({cost:o})=>o.total),f=Math.max(...c.flatMap(({channels:o})=>o.map(r=>r.balance_a+r.balance_b))),l=(o,r,R="",G)=>d`<section class="card stack" aria-label=${o.name}>
        <div class="row spread"><h3>${o.name}</h3>
          ${r?.cost.total===Math.min(...p)?d`<span class="badge">cheapest</span>`:h}</div>
        ${I({...o,prepared:t,widest:f})}
        ${r?this.costs(t,r,Math.max(...p)):h}
        ${r&&s.funds>0?d`<p class="small muted">${this.funds(t,r,s,R)}</p>`:h}
        ${G}
      </section>`,m=(o,r,R)=>l({name:o,places:x(e,r.channels),channels:r.channels},r,R),Y=this.funding.done&&i?i.channels:this.pairs.map(([o,r])=>({a:o,b:r,balance_a:0,balance_b:0})),q={picked:this.picked,pick:o=>this.pick(o)};return d`${l({name:"Complete graph",places:x(e),channels:s.channels},s)}
      ${m("Star",n,"; never above 2\xD7")}${m("Double star",a,"; never above 4\xD7")}
      ${l({name:"Your own",places:x(e),channels:Y,picking:q},i,"",d`<p class="small">Pick two parties to open or close a channel.</p>${this.funding.status()}`)}`}costs(t,{channels:e,funds:s,cost:n},a){let[i,c]=[n.channels,n.capacity].map(p=>100*p/a||0);return d`<svg height="8" aria-hidden="true">
        <rect class="opening" width="${i}%" height="8" /><rect class="locking" x="${i}%" width="${c}%" height="8" />
      </svg>
      <dl>
        <dt><span class="swatch opening"></span>${S(e.length,"channel")}</dt><dd class="number">${y(n.channels,t)}</dd>
        <dt><span class="swatch locking"></span>${T(s,t)} locked</dt><dd class="number">${y(n.capacity,t)}</dd>
        <dt>Total cost</dt><dd class="number">${y(n.total,t)}</dd>
      </dl>`}funds(t,e,s,n){return e.optimal?e===s?"The least funds of any network.":`${L(e.funds/s.funds)} the complete graph\u2019s funds${n}.`:`Not proven least: it needs ${T(e.lower_bound,t)} or more.`}pick(t){let e=this.picked;if(this.picked=e===void 0?t:void 0,e===void 0||e===t)return;let s=this.pairs.filter(n=>!(n.includes(e)&&n.includes(t)));this.pairs=s.length<this.pairs.length?s:[...s,[e,t]]}};v([$()],u.prototype,"result",2),v([$()],u.prototype,"parties",2),v([$()],u.prototype,"pairs",2),v([$()],u.prototype,"own",2),v([$()],u.prototype,"picked",2);E("ds-networks",u);var rt=g=>d`<ds-networks .store=${g}></ds-networks>`;export{rt as panel};
