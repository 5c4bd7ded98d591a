import{a as m}from"./chunk-LUQSOMKM.js";import{a as b}from"./chunk-FGJ72Z44.js";import{a as O,b as P,d as R,e as y,f as j}from"./chunk-NPXHJVDZ.js";import"./chunk-RVHWCEV3.js";import"./chunk-YJNZBWFQ.js";import{Cb as A,Db as S,Fa as k,Ka as T,La as f,W as x,bc as E,c as h,d as w,e as g,g as p,k as u}from"./chunk-JNKUXR52.js";function L(l,c,e){let i=[...e,["link",c]].map(([o,t])=>t?`${o}="${m(t)}"`:o).join(" ");return`<script type="module" src="${m(new URL("pkg/playground.js",l).href)}"><\/script>
<div><doublestar-playground ${i}></doublestar-playground></div>`}function C(l,c,e,r){let i=e.map(([n,a])=>a?`&${n}=${a.replaceAll(" ",",")}`:`&${n}`),s=m(`${l}?embed${i.join("")}#${c}`),o=m(new URL("pkg/frame.js",l).href),t=`data-doublestar title="A payment channel network" width="100%" height="${r}" frameborder="0" loading="lazy"`;return`<iframe src="${s}" ${t}></iframe>
<script async src="${o}"><\/script>`}var $=[["title","Title and story"],["network","Network"],["transport timeline","Playback controls"],["explanation","Why each decision"],["summary comparison","Cost of the plan"],["topology method","Choice of network and method"],["costs","Price sliders"],["tabs","Tables and charts"],["editing","Readers can edit"],["header","Toolbar"]],F=[["auto","Reader\u2019s"],["light","Light"],["dark","Dark"]],d=class extends P{constructor(){super(...arguments);this.fragment="";this.height=560;this.embedding={parts:$.slice(1,4).map(([e])=>e),autoplay:!0,theme:"auto"};this.measure=new ResizeObserver(([{contentRect:e}])=>{this.height=Math.ceil(e.height)+1})}static{this.styles=[O,w`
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
    `]}firstUpdated(){let{play:e,loop:r,view:i,guide:s,...o}=E(this.store);r&&this.choose({loop:y(this.store.playback)});let{title:t,story:n}=this.store.shown?.prepared.settings??{};(t||n)&&this.togglePart("title",!0),this.attempt(async a=>{let v=await S(this.store,o,a);if(v.length<=1e6)this.fragment=v;else throw new Error(`At ${x(v.length,"character")}, this scenario is too large to go inside a snippet. Export the scenario file, put it beside your page, and use <doublestar-playground src="scenario.json">.`)}),this.measure.observe(this.renderRoot.querySelector(".preview > div"))}disconnectedCallback(){super.disconnectedCallback(),this.measure.disconnect()}choose(e){this.embedding={...this.embedding,...e}}togglePart(e,r){let i=$.map(([s])=>s).filter(s=>s===e?r:this.embedding.parts.includes(s));this.choose(i.length>0?{parts:i}:{})}get elementAttributes(){let{parts:e,autoplay:r,loop:i,theme:s}=this.embedding,o={show:e.join(" "),autoplay:r?"":void 0,loop:i&&`${i[0]+1}-${i[1]}`,theme:s==="auto"?void 0:s};return Object.entries(o).filter(t=>t[1]!==void 0)}options(){let{parts:e,autoplay:r,loop:i,theme:s}=this.embedding,{playback:o}=this.store;return g`<div class="stack">
      <fieldset>
        <legend>Show</legend>
        <div class="parts">
          ${$.map(([t,n])=>f(n,e.includes(t),a=>this.togglePart(t,a)))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Playback</legend>
        ${f("Play when in view",r,t=>this.choose({autoplay:t}))}
        ${o.length>0?f("Loop",i!==void 0,t=>this.choose({loop:t?y(o):void 0})):p}
        ${i?R(i,o.length,t=>this.choose({loop:t})):p}
      </fieldset>
      <fieldset><legend>Theme</legend>${T("Theme",F,s,t=>this.choose({theme:t}))}</fieldset>
    </div>`}render(){let{fragment:e,elementAttributes:r}=this,i=A(this.store)??"",{show:s,autoplay:o,loop:t,theme:n}=Object.fromEntries(r),a=g`<doublestar-playground link=${e} site=${i} show=${s} ?autoplay=${o!==void 0}
      loop=${t??p} theme=${n??p}></doublestar-playground>`;return g`${this.failureNotice()}
      <div class="stack" ?hidden=${this.failure!==void 0}>
        <div class="columns">
          ${this.options()}
          <div class="preview" role="group" aria-label="Preview" tabindex="0"><div>${e?a:p}</div></div>
        </div>
        <div class="snippets">
          ${b("Element","Your page\u2019s scripts can drive it.",e&&L(i,e,r))}
          ${b("Iframe","For sites that strip scripts.",e&&C(i,e,r,this.height))}
        </div>
        ${j(i)}
      </div>`}};h([u()],d.prototype,"fragment",2),h([u()],d.prototype,"height",2),h([u()],d.prototype,"embedding",2);var K=k("ds-embed-dialog",d);export{K as panel};
