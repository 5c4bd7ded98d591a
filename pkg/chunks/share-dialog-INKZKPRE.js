import{b as S}from"./chunk-KEMSOVXP.js";import"./chunk-E5U6ZGJA.js";import{c as k}from"./chunk-N6TJSS3Z.js";import{a as d}from"./chunk-MXWCN3NA.js";import{a as w,c as y,f as g}from"./chunk-PFSO6TNQ.js";import{a as u}from"./chunk-RVHWCEV3.js";import{b as v,c as f}from"./chunk-J3L4A3DT.js";import"./chunk-CSVWZHDH.js";import{b as p}from"./chunk-B4SQQCU6.js";import{b as $}from"./chunk-L5BDVLAM.js";import{b as m}from"./chunk-PZKRWSHX.js";import"./chunk-7HCY3HGA.js";import"./chunk-MT53VACU.js";import{e as c}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{b as a}from"./chunk-QCPZ77K7.js";import"./chunk-HW3BDB2V.js";import"./chunk-CM2AUCRV.js";import{e as l,p as h}from"./chunk-E2MNMILT.js";import{c as n,h as r,l as o}from"./chunk-GXSQOJDM.js";var s=class extends y{constructor(){super(...arguments);this.view={};this.atStep=!0;this.playing=!1}static{this.styles=w}firstUpdated(){this.view=k(this.store),this.playing=this.view.play===1,this.write()}write(){let t=this.atStep?{}:{step:0,payment:void 0},i={...this.view,...t,play:this.playing?1:void 0};this.writeLink(e=>f(this.store,i,e))}option(t,i){return c(t,this[i],e=>{this[i]=e,this.write()})}saveScenario(){this.attempt(async t=>$(this.shown,"scenario.json",await S(this.shown,t)))}render(){let{link:t}=this,{step:i}=this.view,e=u(t.length);return r`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${t.length>1e6?o:d("Link",t?h(t.length,"character"):"Writing\u2026",t)}
      <div>
        ${i?this.option(`Open at payment ${l(i)}`,"atStep"):o}
        ${this.option("Start playing","playing")}
      </div>
      ${e?r`<p class="notice" role="alert">${e}</p>`:o}
      ${this.failureNotice()}
      ${e||this.failure?r`<div><button type="button" @click=${this.saveScenario}>${p.download} Download the scenario file</button></div>`:o}
      ${g(v(this.store)??"")}
    </div>`}};n([a()],s.prototype,"atStep",2),n([a()],s.prototype,"playing",2);var J=m("ds-share-dialog",s);export{J as panel};
