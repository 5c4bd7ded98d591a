import{a as g,b as k}from"./chunk-5ZBBPZLR.js";import"./chunk-PH45OZKA.js";import"./chunk-HHJ4KOYO.js";import{a as v,c as x}from"./chunk-SO7ILNW2.js";import{b as $}from"./chunk-B4VYZ62A.js";import{n as b}from"./chunk-TWVZVF4S.js";import"./chunk-FMFZME23.js";import"./chunk-RIHKCUCD.js";import"./chunk-WXY63H2H.js";import"./chunk-R6LT6VY7.js";import"./chunk-QQHIJSJJ.js";import"./chunk-BQSOZEQP.js";import"./chunk-I4NNXOM3.js";import"./chunk-ZGWGCP6L.js";import"./chunk-2QD7WJCN.js";import"./chunk-E2KSYCMA.js";import"./chunk-KKHUIO4S.js";import"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{d as y,e as w}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d,f as c,h as u,j as h,p as f}from"./chunk-EHWQF2GE.js";import{e as i,h as s,k as m}from"./chunk-4EBIK6PN.js";var n=class extends ${constructor(){super(...arguments);this.watches=["plan","playback"];this.rows=new k(this)}static{this.styles=[w,g,v,i`
      .list { --columns: 56px repeat(3, minmax(56px, 1fr)) 72px minmax(0, 4fr); }
      b { font-weight: 500; }
      @container (width < 760px) { .list { --columns: 40px repeat(3, minmax(0, 1fr)) 64px; } .why { display: none; } }
    `]}storeChanged(e){super.storeChanged(e),e==="step"&&!this.store.playback.rushing&&this.requestUpdate()}render(){let e=this.session.played?.ledger;if(!e)return m;let[{step:t},r]=[this.store.playback,u(e.prepared).name],o=s`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${r&&`, ${r}`}</span>
      <span role="columnheader">Decision</span><span role="columnheader" class="why">Why</span>`;return s`<div class="list">${this.rows.render("Payments so far, the latest first",o,t,a=>this.row(e,a,t-1-a))}</div>`}row(e,t,r){let{prepared:o,run:a}=e,{from:C,to:R,amount:j}=o.traffic,p=r<e.start?"":b(e,r);return s`<div role="row" aria-rowindex=${t+2} aria-current=${t===0}>
      <span role="cell" class="muted">${d(r+1)}</span>
      ${[C,R].map(L=>s`<span role="cell">${f(o,L[r],30)}</span>`)}
      <span role="cell" class="number">${h(j[r],o,c)}</span>
      <span role="cell">${x(a.reason[r])}</span>
      <span role="cell" class="why muted" title=${p}>${p}</span>
    </div>`}};y("ds-live-payments",n);var F=l=>s`<ds-live-payments .store=${l}></ds-live-payments>`;export{F as panel};
