import{a as y}from"./chunk-RM2ARTE2.js";import{a as f}from"./chunk-RVHWCEV3.js";import{b as O}from"./chunk-5AIRK6KD.js";import"./chunk-AMKOF2KD.js";import"./chunk-27YIQVMO.js";import"./chunk-7ADVI2NM.js";import{a as u,b as $,c as k,f as S}from"./chunk-CH73VVBH.js";import{b as p,c as w,g}from"./chunk-X3AKUKQD.js";import"./chunk-Q7FDZNNV.js";import{b as v}from"./chunk-BCHFFTEW.js";import"./chunk-KKHUIO4S.js";import{a as h}from"./chunk-6PTKIYTA.js";import"./chunk-IYK6GAJC.js";import"./chunk-RYLAGH7B.js";import"./chunk-MRKIN6QO.js";import{a as m,l as c}from"./chunk-WB3CGRQR.js";import{b as a,d}from"./chunk-L4J6OOCQ.js";import{c as n,h as s,k as r}from"./chunk-4EBIK6PN.js";var o=class extends ${constructor(){super(...arguments);this.link="";this.view={};this.atStep=!0;this.playing=!1}static{this.styles=u}firstUpdated(){this.view=g(this.store),this.playing=this.view.play===1,this.writeLink()}writeLink(){let t=this.atStep?{}:{step:0,payment:void 0},i={...this.view,...t,play:this.playing?1:void 0};this.link="",this.attempt(async e=>{this.link=`${p(this.store)}#${await w(this.store,i,e)}`})}option(t,i){return k(t,this[i],e=>{this[i]=e,this.writeLink()})}saveScenario(){this.attempt(async t=>v(this.shown,"scenario.json",await O(this.shown,t)))}render(){let{link:t}=this,{step:i}=this.view,e=f(t.length);return s`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${t.length>1e6?r:y("Link",t?c(t.length,"character"):"Writing\u2026",t)}
      <div>
        ${i?this.option(`Open at payment ${m(i)}`,"atStep"):r}
        ${this.option("Start playing","playing")}
      </div>
      ${e?s`<p class="notice" role="alert">${e}</p>`:r}
      ${this.failureNotice()}
      ${e||this.failure?s`<div><button type="button" @click=${this.saveScenario}>${h.download} Download the scenario file</button></div>`:r}
      ${S(p(this.store)??"")}
    </div>`}};n([a()],o.prototype,"link",2),n([a()],o.prototype,"atStep",2),n([a()],o.prototype,"playing",2);d("ds-share-dialog",o);function G(l){return{title:"Share",content:s`<ds-share-dialog .store=${l}></ds-share-dialog>`}}export{G as dialog};
