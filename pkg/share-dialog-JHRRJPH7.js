import{a as v}from"./chunk-WGYCNSKP.js";import{a as k}from"./chunk-MFQJUOIN.js";import{b as u}from"./chunk-BQWEIKOH.js";import"./chunk-EDGDZIBI.js";import"./chunk-SIEKMQAI.js";import"./chunk-YIH6W57E.js";import{a as f,b as w,c as g,f as y}from"./chunk-5JHUTT5A.js";import{b as p,c as S,e as O}from"./chunk-7LKQYCDZ.js";import"./chunk-GR66G5OE.js";import"./chunk-6XZB2XJT.js";import{b as $}from"./chunk-XORXRY3M.js";import"./chunk-L4KL355Z.js";import"./chunk-IKGJQGGS.js";import{a as h}from"./chunk-IDIAFPOD.js";import"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import{a as m,l as c}from"./chunk-4TAPGD32.js";import{b as a,d}from"./chunk-S7VJV7FT.js";import{c as n,h as s,k as r}from"./chunk-N7GCSWTF.js";var o=class extends w{constructor(){super(...arguments);this.link="";this.view={};this.atStep=!0;this.playing=!1}static{this.styles=f}firstUpdated(){this.view=O(this.store),this.playing=this.view.play===1,this.writeLink()}writeLink(){let t=this.atStep?{}:{step:0,payment:void 0},i={...this.view,...t,play:this.playing?1:void 0};this.link="",this.attempt(async e=>{this.link=`${p(this.store)}#${await S(this.store,i,e)}`})}option(t,i){return g(t,this[i],e=>{this[i]=e,this.writeLink()})}saveScenario(){this.attempt(async t=>$(this.shown,"scenario.json",await u(this.shown,t)))}render(){let{link:t}=this,{step:i}=this.view,e=k(t.length);return s`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${t.length>1e6?r:v("Link",t?c(t.length,"character"):"Writing\u2026",t)}
      <div>
        ${i?this.option(`Open at payment ${m(i)}`,"atStep"):r}
        ${this.option("Start playing","playing")}
      </div>
      ${e?s`<p class="notice" role="alert">${e}</p>`:r}
      ${this.failureNotice()}
      ${e||this.failure?s`<div><button type="button" @click=${this.saveScenario}>${h.download} Download the scenario file</button></div>`:r}
      ${y(p(this.store)??"")}
    </div>`}};n([a()],o.prototype,"link",2),n([a()],o.prototype,"atStep",2),n([a()],o.prototype,"playing",2);d("ds-share-dialog",o);function G(l){return{title:"Share",content:s`<ds-share-dialog .store=${l}></ds-share-dialog>`}}export{G as dialog};
