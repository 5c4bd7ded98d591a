import{a as v}from"./chunk-WGYCNSKP.js";import"./chunk-MFQJUOIN.js";import{a as h}from"./chunk-LFCKBDBG.js";import{a as S,b as T,c as f,d as O,e as y,f as A}from"./chunk-5JHUTT5A.js";import{b as C,c as R,e as j}from"./chunk-7LKQYCDZ.js";import"./chunk-GR66G5OE.js";import"./chunk-L4KL355Z.js";import"./chunk-IKGJQGGS.js";import"./chunk-IDIAFPOD.js";import{c as w}from"./chunk-JYTD2KNC.js";import"./chunk-CE2XY4MM.js";import"./chunk-JYU2U6HD.js";import{l as k}from"./chunk-4TAPGD32.js";import{b as u,d as x}from"./chunk-S7VJV7FT.js";import{c as g,e as $,h as c,k as l}from"./chunk-N7GCSWTF.js";function E(a,m,e){let i=[...e,["link",m]].map(([r,t])=>t?`${r}="${h(t)}"`:r).join(" ");return`<script type="module" src="${h(new URL("pkg/playground.js",a).href)}"><\/script>
<div><doublestar-playground ${i}></doublestar-playground></div>`}function L(a,m,e,s){let i=e.map(([n,p])=>p?`&${n}=${p.replaceAll(" ",",")}`:`&${n}`),o=h(`${a}?embed${i.join("")}#${m}`),r=h(new URL("pkg/frame.js",a).href),t=`data-doublestar title="A payment channel network" width="100%" height="${s}" frameborder="0" loading="lazy"`;return`<iframe src="${o}" ${t}></iframe>
<script async src="${r}"><\/script>`}var b=[["network","Network"],["transport timeline","Playback controls"],["explanation","Why each decision"],["summary comparison","Cost of the plan"],["topology method","Topology and method"],["costs","Cost sliders"],["tabs","Tables and charts"],["editing","Readers can edit"],["header","Toolbar"]],N=[["auto","Reader\u2019s"],["light","Light"],["dark","Dark"]],d=class extends T{constructor(){super(...arguments);this.fragment="";this.height=560;this.choice={parts:b.slice(0,3).map(([e])=>e),autoplay:!0,theme:"auto"};this.measure=new ResizeObserver(([{contentRect:e}])=>{this.height=Math.ceil(e.height)+1})}static{this.styles=[S,$`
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
    `]}firstUpdated(){let{play:e,loop:s,view:i,guide:o,...r}=j(this.store);s&&this.choose({loop:y(this.store.playback)}),this.attempt(async t=>{let n=await R(this.store,r,t);if(n.length<=1e6)this.fragment=n;else throw new Error(`At ${k(n.length,"character")}, this scenario is too large to go inside a snippet. Export the scenario file, put it beside your page, and use <doublestar-playground src="scenario.json">.`)}),this.measure.observe(this.renderRoot.querySelector(".preview > div"))}disconnectedCallback(){super.disconnectedCallback(),this.measure.disconnect()}choose(e){this.choice={...this.choice,...e}}togglePart(e,s){let i=b.map(([o])=>o).filter(o=>o===e?s:this.choice.parts.includes(o));this.choose(i.length>0?{parts:i}:{})}get chosen(){let{parts:e,autoplay:s,loop:i,theme:o}=this.choice,r={show:e.join(" "),autoplay:s?"":void 0,loop:i&&`${i[0]+1}-${i[1]}`,theme:o==="auto"?void 0:o};return Object.entries(r).filter(t=>t[1]!==void 0)}options(){let{parts:e,autoplay:s,loop:i,theme:o}=this.choice,{playback:r}=this.store;return c`<div class="stack">
      <fieldset>
        <legend>Show</legend>
        <div class="parts">
          ${b.map(([t,n])=>f(n,e.includes(t),p=>this.togglePart(t,p)))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Playback</legend>
        ${f("Play when in view",s,t=>this.choose({autoplay:t}))}
        ${r.length>0?f("Loop",i!==void 0,t=>this.choose({loop:t?y(r):void 0})):l}
        ${i?O(i,r.length,t=>this.choose({loop:t})):l}
      </fieldset>
      <fieldset><legend>Theme</legend>${w("Theme",N,o,t=>this.choose({theme:t}))}</fieldset>
    </div>`}render(){let{fragment:e,chosen:s}=this,i=C(this.store)??"",{show:o,autoplay:r,loop:t,theme:n}=Object.fromEntries(s),p=c`<doublestar-playground link=${e} site=${i} show=${o} ?autoplay=${r!==void 0}
      loop=${t??l} theme=${n??l}></doublestar-playground>`;return c`${this.failureNotice()}
      <div class="stack" ?hidden=${this.failure!==void 0}>
        <div class="columns">
          ${this.options()}
          <div class="preview" role="group" aria-label="Preview" tabindex="0"><div>${e?p:l}</div></div>
        </div>
        <div class="snippets">
          ${v("Element","Your page\u2019s scripts can drive it.",e&&E(i,e,s))}
          ${v("Iframe","For sites that strip scripts.",e&&L(i,e,s,this.height))}
        </div>
        ${A(i)}
      </div>`}};g([u()],d.prototype,"fragment",2),g([u()],d.prototype,"height",2),g([u()],d.prototype,"choice",2);x("ds-embed-dialog",d);function J(a){return{title:"Embed",wide:!0,content:c`<ds-embed-dialog .store=${a}></ds-embed-dialog>`}}export{J as dialog};
