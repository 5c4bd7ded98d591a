import{a as b,b as g}from"./chunk-ITI4HZKV.js";import{b as v}from"./chunk-YR25JZPX.js";import{a as w,c as x}from"./chunk-ESVCDG2T.js";import{f as $}from"./chunk-UVEXOU2L.js";import"./chunk-UFCWBV5O.js";import"./chunk-BV4FLDSY.js";import"./chunk-YJNZBWFQ.js";import{Fa as f,L as m,N as c,P as d,Qa as y,R as u,X as h,d as l,e as o,g as i}from"./chunk-JNKUXR52.js";var n=class extends v{constructor(){super(...arguments);this.watches=["plan","playback"];this.rows=new g(this)}static{this.styles=[y,b,w,l`
      .list { --columns: 56px repeat(3, minmax(56px, 1fr)) 72px minmax(0, 4fr); }
      b { font-weight: 500; }
      @container (width < 760px) { .list { --columns: 40px repeat(3, minmax(0, 1fr)) 64px; } .why { display: none; } }
    `]}storeChanged(e){super.storeChanged(e),e==="step"&&!this.store.playback.rushing&&this.requestUpdate()}render(){let e=this.session.played?.liveRun;if(!e)return i;let[{step:s},r]=[this.store.playback,d(e.prepared).name],t=o`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${r&&`, ${r}`}</span>
      <span role="columnheader">Decision</span><span role="columnheader" class="why">Why</span>`;return o`<div class="list">${this.rows.render("Payments so far, the latest first",t,s,a=>this.row(e,a,s-1-a))}</div>`}row(e,s,r){let{prepared:t}=e,{from:a,to:C,amount:R}=t.traffic,p=r<e.start?"":$(e,r);return o`<div role="row" aria-rowindex=${s+2} aria-current=${s===0}>
      <span role="cell" class="muted">${m(r+1)}</span>
      ${[a,C].map(k=>o`<span role="cell">${h(t,k[r],30)}</span>`)}
      <span role="cell" class="number">${u(R[r],t,c)}</span>
      <span role="cell">${x(e.reason(r))}</span>
      <span role="cell" class="why muted" title=${p}>${p}</span>
    </div>`}},F=f("ds-live-payments",n);export{F as panel};
