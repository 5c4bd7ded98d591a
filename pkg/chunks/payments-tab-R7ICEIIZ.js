import{a as b,b as g}from"./chunk-HJEVKEDP.js";import"./chunk-4CBLVHZG.js";import{a as w,c as v}from"./chunk-HBQ2ITE7.js";import"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{b as x}from"./chunk-T7KDUHMW.js";import{f as $}from"./chunk-EKIRAGO3.js";import"./chunk-QPKF2P4V.js";import"./chunk-BFCANOLH.js";import"./chunk-6OLPXTSW.js";import"./chunk-YTJIH7AB.js";import"./chunk-J7TTPA7P.js";import"./chunk-2WXWJ74O.js";import"./chunk-7H57LFLA.js";import"./chunk-I4NNXOM3.js";import"./chunk-K5S3DCBX.js";import"./chunk-AXR4Q4ZH.js";import"./chunk-5DNQRT2O.js";import{b as f}from"./chunk-PZKRWSHX.js";import"./chunk-7HCY3HGA.js";import"./chunk-MT53VACU.js";import"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{e as y}from"./chunk-QCPZ77K7.js";import"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{e as m,g as c,i as d,k as u,q as h}from"./chunk-E2MNMILT.js";import{e as l,h as o,l as i}from"./chunk-GXSQOJDM.js";var n=class extends x{constructor(){super(...arguments);this.watches=["plan","playback"];this.rows=new g(this)}static{this.styles=[y,b,w,l`
      .list { --columns: 56px repeat(3, minmax(56px, 1fr)) 72px minmax(0, 4fr); }
      b { font-weight: 500; }
      @container (width < 760px) { .list { --columns: 40px repeat(3, minmax(0, 1fr)) 64px; } .why { display: none; } }
    `]}storeChanged(e){super.storeChanged(e),e==="step"&&!this.store.playback.rushing&&this.requestUpdate()}render(){let e=this.session.played?.liveRun;if(!e)return i;let[{step:s},r]=[this.store.playback,d(e.prepared).name],t=o`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${r&&`, ${r}`}</span>
      <span role="columnheader">Decision</span><span role="columnheader" class="why">Why</span>`;return o`<div class="list">${this.rows.render("Payments so far, the latest first",t,s,a=>this.row(e,a,s-1-a))}</div>`}row(e,s,r){let{prepared:t}=e,{from:a,to:C,amount:R}=t.traffic,p=r<e.start?"":$(e,r);return o`<div role="row" aria-rowindex=${s+2} aria-current=${s===0}>
      <span role="cell" class="muted">${m(r+1)}</span>
      ${[a,C].map(k=>o`<span role="cell">${h(t,k[r],30)}</span>`)}
      <span role="cell" class="number">${u(R[r],t,c)}</span>
      <span role="cell">${v(e.reason(r))}</span>
      <span role="cell" class="why muted" title=${p}>${p}</span>
    </div>`}},F=f("ds-live-payments",n);export{F as panel};
