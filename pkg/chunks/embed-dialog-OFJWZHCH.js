import{a as h}from"./chunk-LUQSOMKM.js";import{c as P}from"./chunk-4JWQJYDL.js";import{a as y}from"./chunk-R6W7HLWB.js";import{a as T,b as O,c as f,d as A,e as b,f as C}from"./chunk-YDP2TQXF.js";import"./chunk-RVHWCEV3.js";import{b as R,c as j}from"./chunk-RVXKPDNJ.js";import"./chunk-KI6JMB5L.js";import"./chunk-KKHUIO4S.js";import{c as k}from"./chunk-O5X2LO4L.js";import"./chunk-GMXPGZYK.js";import{b as u,d as S}from"./chunk-L4J6OOCQ.js";import"./chunk-FESNW5RA.js";import"./chunk-CM2AUCRV.js";import{o as x}from"./chunk-EHWQF2GE.js";import{c as g,e as w,h as c,k as l}from"./chunk-4EBIK6PN.js";function E(p,m,e){let i=[...e,["link",m]].map(([r,t])=>t?`${r}="${h(t)}"`:r).join(" ");return`<script type="module" src="${h(new URL("pkg/playground.js",p).href)}"><\/script>
<div><doublestar-playground ${i}></doublestar-playground></div>`}function L(p,m,e,s){let i=e.map(([n,a])=>a?`&${n}=${a.replaceAll(" ",",")}`:`&${n}`),o=h(`${p}?embed${i.join("")}#${m}`),r=h(new URL("pkg/frame.js",p).href),t=`data-doublestar title="A payment channel network" width="100%" height="${s}" frameborder="0" loading="lazy"`;return`<iframe src="${o}" ${t}></iframe>
<script async src="${r}"><\/script>`}var $=[["title","Title and story"],["network","Network"],["transport timeline","Playback controls"],["explanation","Why each decision"],["summary comparison","Cost of the plan"],["topology method","Topology and method"],["costs","Cost sliders"],["tabs","Tables and charts"],["editing","Readers can edit"],["header","Toolbar"]],F=[["auto","Reader\u2019s"],["light","Light"],["dark","Dark"]],d=class extends O{constructor(){super(...arguments);this.fragment="";this.height=560;this.choice={parts:$.slice(1,4).map(([e])=>e),autoplay:!0,theme:"auto"};this.measure=new ResizeObserver(([{contentRect:e}])=>{this.height=Math.ceil(e.height)+1})}static{this.styles=[T,w`
      .columns { display: grid; grid-template-columns: 200px minmax(0, 1fr); gap: 20px; }
      .snippets { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 14px 20px; --ds-lines: 3; }
      fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
      legend { padding: 0 0 4px; font-weight: 600; }
      .preview { max-height: max(320px, 100dvh - 260px); overflow: auto; border-radius: 10px; }
      @container (width < 640px) {
        .columns, .snippets { grid-template-columns: minmax(0, 1fr); }
        .parts { display: grid; grid-template-columns: auto auto; column-gap: 8px; }
        .preview { max-height: none; }
      }
    `]}firstUpdated(){let{play:e,loop:s,view:i,guide:o,...r}=P(this.store);s&&this.choose({loop:b(this.store.playback)});let{title:t,story:n}=this.store.shown?.prepared.settings??{};(t||n)&&this.togglePart("title",!0),this.attempt(async a=>{let v=await j(this.store,r,a);if(v.length<=1e6)this.fragment=v;else throw new Error(`At ${x(v.length,"character")}, this scenario is too large to go inside a snippet. Export the scenario file, put it beside your page, and use <doublestar-playground src="scenario.json">.`)}),this.measure.observe(this.renderRoot.querySelector(".preview > div"))}disconnectedCallback(){super.disconnectedCallback(),this.measure.disconnect()}choose(e){this.choice={...this.choice,...e}}togglePart(e,s){let i=$.map(([o])=>o).filter(o=>o===e?s:this.choice.parts.includes(o));this.choose(i.length>0?{parts:i}:{})}get chosen(){let{parts:e,autoplay:s,loop:i,theme:o}=this.choice,r={show:e.join(" "),autoplay:s?"":void 0,loop:i&&`${i[0]+1}-${i[1]}`,theme:o==="auto"?void 0:o};return Object.entries(r).filter(t=>t[1]!==void 0)}options(){let{parts:e,autoplay:s,loop:i,theme:o}=this.choice,{playback:r}=this.store;return c`<div class="stack">
      <fieldset>
        <legend>Show</legend>
        <div class="parts">
          ${$.map(([t,n])=>f(n,e.includes(t),a=>this.togglePart(t,a)))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Playback</legend>
        ${f("Play when in view",s,t=>this.choose({autoplay:t}))}
        ${r.length>0?f("Loop",i!==void 0,t=>this.choose({loop:t?b(r):void 0})):l}
        ${i?A(i,r.length,t=>this.choose({loop:t})):l}
      </fieldset>
      <fieldset><legend>Theme</legend>${k("Theme",F,o,t=>this.choose({theme:t}))}</fieldset>
    </div>`}render(){let{fragment:e,chosen:s}=this,i=R(this.store)??"",{show:o,autoplay:r,loop:t,theme:n}=Object.fromEntries(s),a=c`<doublestar-playground link=${e} site=${i} show=${o} ?autoplay=${r!==void 0}
      loop=${t??l} theme=${n??l}></doublestar-playground>`;return c`${this.failureNotice()}
      <div class="stack" ?hidden=${this.failure!==void 0}>
        <div class="columns">
          ${this.options()}
          <div class="preview" role="group" aria-label="Preview" tabindex="0"><div>${e?a:l}</div></div>
        </div>
        <div class="snippets">
          ${y("Element","Your page\u2019s scripts can drive it.",e&&E(i,e,s))}
          ${y("Iframe","For sites that strip scripts.",e&&L(i,e,s,this.height))}
        </div>
        ${C(i)}
      </div>`}};g([u()],d.prototype,"fragment",2),g([u()],d.prototype,"height",2),g([u()],d.prototype,"choice",2);S("ds-embed-dialog",d);function K(p){return{title:"Embed",wide:!0,content:c`<ds-embed-dialog .store=${p}></ds-embed-dialog>`}}export{K as dialog};
