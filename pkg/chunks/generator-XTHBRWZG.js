import{a as h}from"./chunk-2GVPVNDO.js";import{b as l}from"./chunk-B4SQQCU6.js";import"./chunk-SRF6LRJO.js";import"./chunk-52WBI5VM.js";import{a as u,b as c}from"./chunk-PZKRWSHX.js";import{g as f,h as g}from"./chunk-M5YDA5Z5.js";import"./chunk-BQKRRRFN.js";import"./chunk-PM37V45R.js";import{e as y}from"./chunk-QCPZ77K7.js";import"./chunk-CM2AUCRV.js";import"./chunk-E2MNMILT.js";import{e as p,h as m}from"./chunk-GXSQOJDM.js";var $=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],d=class extends u{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[y,h,p`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let t=this.store.wanted?.settings.generator,e=m`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${l.shuffle} Generate payments</button>
    </div>`;return t?this.fields(t):e}fields(t){let e=(n,o,r,i=1)=>g(n,Number(((t[o]??0)*i).toPrecision(12)),r,(a=0)=>this.generate({[o]:a/i})),s={min:0,max:100,step:"any"};return m`<div class="grid">
      ${e("Payments","payments",{min:0})}
      ${e("Levels of groups","depth",{min:1})}
      ${e("Groups","clusters",{min:1})}
      ${e("Parties in a group","cluster_size",{min:2})}
      ${e("Between groups, %","crossing",s,100)}
      ${e("One way, to shops, %","one_way",s,100)}
      ${f("Amounts",$,t.amounts??"lognormal",n=>this.generate({amounts:n}))}
      ${e("Mean amount","mean_amount",{min:0,step:"any"})}
      ${e("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
      ${e("Seed","seed",{min:0,max:2**32-1})}
      <button @click=${()=>this.generate({seed:((t.seed??0)+1)%2**32})}>${l.shuffle} Draw again</button>
    </div>`}generate(t){let{generator:e,...s}=this.store.wanted?.settings??{},{method:n,effort:o,topology:r}=s,i=e&&!["clusters","cluster_size","depth"].some(b=>b in t),a={topology:typeof r=="object"?void 0:r,centre:void 0,labels:void 0},v=e?{...s,flips:void 0,...i?{}:a}:{method:n,effort:o,...a};this.store.load({...v,generator:{...e,...t}})}},O=c("ds-generator",d);export{O as panel};
