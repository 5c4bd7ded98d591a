import{a as Q,k as V}from"./chunk-UKNQJFXP.js";import{c as A,h as F,i as O,j as y,n as Y}from"./chunk-JAI6TWWJ.js";import"./chunk-4NDSFV6Z.js";import{a as M}from"./chunk-YJNZBWFQ.js";import{Ea as _,Fa as z,Gb as q,Ib as G,Kb as K,L as x,Oa as N,P as B,Q as E,Qa as H,R as S,S as T,T as U,Ta as I,U as D,W as C,Z as J,c as v,d as L,e as l,g as p,k as $,sa as b,t as j}from"./chunk-JNKUXR52.js";var P=24;function X(g){let R=g.map((t,e)=>[t,g[(e+1)%g.length]]);return g.length>2?R:R.slice(1)}var f=class extends _{constructor(){super(...arguments);this.watches=["plan","status"];this.parties=P;this.pairs=[];this.comparing=new M(this);this.funding=new M(this)}static{this.styles=[H,Q,q,L`
      .cards { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 12px; }
      .card { gap: 6px; padding: 12px; }
      .card > .row { min-height: 22px; }
      ds-still { --ds-network-height: 240px; }
      .card dl > :nth-last-child(-n + 2) { font-weight: 600; }
      .badge { padding: 0 8px; border-radius: 9px; background: var(--ds-highlight); color: var(--ds-accent); font-size: 12px; }
      .top { align-items: end; gap: 12px 24px; }
      .field, .field input { width: 120px; }
      @container (width < 900px) { .cards { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
      @container (width < 480px) { .cards { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){let{shown:t,status:e}=this.store;if(!t||e==="solving"||!this.isConnected)return;let s=t.prepared,{centre:n,clusters:a}=s.settings,{channel:r,capital:i}=t.solution.summary.costs,m=[s.traffic,r,i,n,a,this.parties];this.comparing.follow(m,"Solving the LP on the complete graph",u=>this.compare(s,u));let{result:h,pairs:c}=this;h&&this.funding.follow([h,c],"Solving the LP",async u=>{let{names:w}=h.prepared.traffic;this.own=await b("fundNetwork",[h.prepared,c.map(([o,d])=>[w[o],w[d]])],{signal:u})})}async compare(t,e){let s=await b("networkExcerpt",[t,this.parties],{signal:e}),n=await b("compareNetworks",[s],{signal:e}),a=I(O(s,y(s,n.double_star.channels))),r=a.hubs.flatMap(i=>[i,...a.leaves(i)]);JSON.stringify(this.result?.prepared.traffic.names)!==JSON.stringify(s.traffic.names)&&([this.pairs,this.own]=[X(r),void 0]),this.store.hasPaymentsOf(this.result?.whole)||(this.own=void 0),this.result={whole:t,prepared:s,comparison:n,order:r}}render(){let{result:t,comparing:e,funding:s,store:n}=this,a=n.status==="solving",r=i=>a||e.busy||e.done?l`<div class="cards ${a||e.busy?"stale":""}">${this.cards(i)}</div>`:p;return l`<div class="stack" aria-busy=${a||e.busy||s.busy}>
      ${t&&n.hasPaymentsOf(t.whole)?l`${this.introduction(t)}${r(t)}`:p}
      ${e.status()}
    </div>`}introduction({whole:t,prepared:e,comparison:{costs:s,break_even:n}}){let[a,r]=[t.traffic,e.traffic],i=c=>{let u=c===void 0?void 0:E(c,t);this.store.update({costs:{...this.store.wanted?.settings.costs,channel:u}})},m=this.store.shown?.solution.summary??{costs_chosen:!0,connected:!0},h=r.names.length<a.names.length||r.amount.length<a.amount.length;return l`<div class="row spread top">
        <p class="lead">To accept every payment, no network locks less than the complete graph, and a star locks at most twice as much.
          ${n?`Here the star is the cheaper of the two once a channel costs more than ${U(n,t,m)}.`:p}
          ${V(m)} ${D(t,m)?"The prices are invented.":p}</p>
        <div class="row">
          ${N("Cost of a channel",s.channel/B(t).scale,{min:0,step:"any"},i)}
          ${N("Busiest parties",Math.min(this.parties,Math.max(2,a.names.length)),{min:2,max:P},c=>this.parties=c??P)}
        </div>
      </div>
      ${h?l`<p class="notice small">This is ${x(r.amount.length)} of ${C(a.amount.length,"payment")}:
              the first among the busiest ${x(r.names.length)} of ${x(a.names.length)} parties.
              The LP takes at most ${P} parties and 5,000 payments.</p>`:p}`}cards({prepared:t,order:e,comparison:{complete:s,star:n,double_star:a}}){let r=this.funding.done||this.funding.busy?this.own:void 0,i=[s,n,a,...r?[r]:[]],m=i.map(({cost:o})=>o.total),h=Math.max(...i.flatMap(({channels:o})=>o.map(j))),c=(o,d,k="",W)=>l`<section class="card stack" aria-label=${o.name}>
        <div class="row spread"><h3>${o.name}</h3>
          ${d?.cost.total===Math.min(...m)?l`<span class="badge">cheapest</span>`:p}</div>
        ${Y(this.store,{...o,pictured:{...o.pictured,widest:h}})}
        ${d?this.costs(t,d,Math.max(...m)):p}
        ${d&&s.funds>0?l`<p class="small muted">${this.funds(t,d,s,k)}</p>`:p}
        ${W}
      </section>`,u=(o,d,k)=>c({name:o,pictured:O(t,y(t,d.channels))},d,k),w=this.funding.done&&r?y(t,r.channels):this.pairs.map(o=>({ends:o}));return l`${c({name:"Complete graph",pictured:F(t,y(t,s.channels),e)},s)}
      ${u("Star",n,"; never above 2\xD7")}${u("Double star",a,"; never above 4\xD7")}
      ${c({name:"Your own",pictured:F(t,w,e),join:o=>this.pairs=A(this.pairs,o)},r,"",l`<p class="small">Pick two parties to open or close a channel.</p>${this.funding.status()}`)}`}costs(t,{channels:e,funds:s,cost:n},a){let r={channels:C(e.length,"channel"),capacity:`${T(s,t)} locked`};return l`${K(n,a)}
    <dl>
      ${G(r,i=>S(n[i],t))}
      <dt>Total cost</dt><dd class="number">${S(n.total,t)}</dd>
      </dl>`}funds(t,e,s,n){return e.optimal?e===s?"The least funds of any network.":`${J(e.funds/s.funds)} the complete graph\u2019s funds${n}.`:`Not proven least: it needs ${T(e.lower_bound,t)} or more.`}};v([$()],f.prototype,"result",2),v([$()],f.prototype,"parties",2),v([$()],f.prototype,"pairs",2),v([$()],f.prototype,"own",2);var ft=z("ds-networks",f);export{ft as panel};
