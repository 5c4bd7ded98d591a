import{b as O}from"./chunk-YPYMI4G3.js";import"./chunk-7QKBWQ23.js";import{c as S}from"./chunk-4JWQJYDL.js";import"./chunk-AMKOF2KD.js";import{a as v}from"./chunk-R6W7HLWB.js";import{a as f,b as w,c as g,f as y}from"./chunk-YDP2TQXF.js";import{a as u}from"./chunk-RVHWCEV3.js";import{b as p,c as $}from"./chunk-RVXKPDNJ.js";import{b as h}from"./chunk-KI6JMB5L.js";import{b as k}from"./chunk-Y2X6KXVL.js";import"./chunk-KKHUIO4S.js";import"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as a,d as c}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{d,o as m}from"./chunk-EHWQF2GE.js";import{c as n,h as s,k as r}from"./chunk-4EBIK6PN.js";var o=class extends w{constructor(){super(...arguments);this.link="";this.view={};this.atStep=!0;this.playing=!1}static{this.styles=f}firstUpdated(){this.view=S(this.store),this.playing=this.view.play===1,this.writeLink()}writeLink(){let t=this.atStep?{}:{step:0,payment:void 0},i={...this.view,...t,play:this.playing?1:void 0};this.link="",this.attempt(async e=>{this.link=`${p(this.store)}#${await $(this.store,i,e)}`})}option(t,i){return g(t,this[i],e=>{this[i]=e,this.writeLink()})}saveScenario(){this.attempt(async t=>k(this.shown,"scenario.json",await O(this.shown,t)))}render(){let{link:t}=this,{step:i}=this.view,e=u(t.length);return s`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${t.length>1e6?r:v("Link",t?m(t.length,"character"):"Writing\u2026",t)}
      <div>
        ${i?this.option(`Open at payment ${d(i)}`,"atStep"):r}
        ${this.option("Start playing","playing")}
      </div>
      ${e?s`<p class="notice" role="alert">${e}</p>`:r}
      ${this.failureNotice()}
      ${e||this.failure?s`<div><button type="button" @click=${this.saveScenario}>${h.download} Download the scenario file</button></div>`:r}
      ${y(p(this.store)??"")}
    </div>`}};n([a()],o.prototype,"link",2),n([a()],o.prototype,"atStep",2),n([a()],o.prototype,"playing",2);c("ds-share-dialog",o);function G(l){return{title:"Share",content:s`<ds-share-dialog .store=${l}></ds-share-dialog>`}}export{G as dialog};
