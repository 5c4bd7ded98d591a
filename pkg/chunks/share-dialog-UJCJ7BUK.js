import{b as S}from"./chunk-Z7M3AMAA.js";import{a as d}from"./chunk-FGJ72Z44.js";import{a as w,c as y,f as g}from"./chunk-NPXHJVDZ.js";import{a as u}from"./chunk-RVHWCEV3.js";import{b as $}from"./chunk-R3JXPOWZ.js";import"./chunk-YJNZBWFQ.js";import{Cb as v,Db as f,Fa as m,L as l,La as c,W as h,bc as k,c as n,e as s,g as o,k as a,r as p}from"./chunk-JNKUXR52.js";var r=class extends y{constructor(){super(...arguments);this.view={};this.atStep=!0;this.playing=!1}static{this.styles=w}firstUpdated(){this.view=k(this.store),this.playing=this.view.play===1,this.write()}write(){let t=this.atStep?{}:{step:0,payment:void 0},i={...this.view,...t,play:this.playing?1:void 0};this.writeLink(e=>f(this.store,i,e))}option(t,i){return c(t,this[i],e=>{this[i]=e,this.write()})}saveScenario(){this.attempt(async t=>$(this.shown,"scenario.json",await S(this.shown,t)))}render(){let{link:t}=this,{step:i}=this.view,e=u(t.length);return s`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${t.length>1e6?o:d("Link",t?h(t.length,"character"):"Writing\u2026",t)}
      <div>
        ${i?this.option(`Open at payment ${l(i)}`,"atStep"):o}
        ${this.option("Start playing","playing")}
      </div>
      ${e?s`<p class="notice" role="alert">${e}</p>`:o}
      ${this.failureNotice()}
      ${e||this.failure?s`<div><button type="button" @click=${this.saveScenario}>${p.download} Download the scenario file</button></div>`:o}
      ${g(v(this.store)??"")}
    </div>`}};n([a()],r.prototype,"atStep",2),n([a()],r.prototype,"playing",2);var J=m("ds-share-dialog",r);export{J as panel};
