import{Ea as y,Fa as v,Na as c,Oa as f,Qa as w,Sb as b,Tb as S,d as h,e as p,g as u,r as l,ub as $}from"./chunk-JNKUXR52.js";var x=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],k=[[void 0,"Designed for them"],...Object.entries(b)],A=5,T=[["equal","All equal"],["random","Random"]],g=class extends y{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[w,S,h`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      details, .grid + button { margin-top: 10px; }
      summary { font-weight: 400; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let t=this.store.wanted?.settings.generator,e=p`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${l.shuffle} Generate payments</button>
    </div>`;return t?this.fields(t):e}fields(t){let e=(n,i,o,r=1)=>f(n,Number(((t[i]??0)*r).toPrecision(12)),o,(d=0)=>this.generate({[i]:d/r})),a={min:0,max:100,step:"any"};return p`<div class="grid">
        ${e("Groups","clusters",{min:1})}
        ${e("Parties in a group","cluster_size",{min:2})}
        ${e("Payments","payments",{min:0})}
        ${c("Amounts",x,t.amounts??"lognormal",n=>this.generate({amounts:n}))}
        ${e("Mean amount","mean_amount",{min:0,step:"any"})}
        ${this.network()}
      </div>
      <button @click=${()=>this.generate({seed:((t.seed??0)+1)%2**32})}>${l.shuffle} Draw again</button>
      <details><summary>Who pays whom ${l.right}</summary><div class="grid">
        ${e("Between groups, %","crossing",a,100)}
        ${e("One way, to shops, %","one_way",a,100)}
        ${e("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
        ${e("Levels of groups","depth",{min:1})}
        ${e("Seed","seed",{min:0,max:2**32-1})}
      </div></details>`}network(){let{store:t}=this,{topology:e,generator:a}=t.wanted?.settings??{},n=typeof e=="object"&&"shape"in e?e:void 0,i=s=>{t.wanted&&t.edit($(t.wanted,s))},o=n?n.capacity:A*(a?.mean_amount??1),r=s=>s?i({shape:s,capacity:o,capacities:n?.capacities}):void t.update({topology:void 0}),d=s=>p`
      ${f("Capacity of a channel",o,{min:0,step:"any",placeholder:"as needed"},m=>i({...s,capacity:m,...m===void 0&&{capacities:void 0}}))}
      ${o?c("Capacities",T,s.capacities??"equal",m=>i({...s,capacities:m})):u}`;return p`${c("Channels",k,n?.shape,r)}${n?d(n):u}`}generate(t){let{generator:e,...a}=this.store.wanted?.settings??{},{method:n,effort:i,topology:o}=a,r=e&&!["clusters","cluster_size","depth"].some(m=>m in t),d={topology:typeof o=="object"&&"channels"in o?void 0:o,centre:void 0,labels:void 0},s=e?{...a,flips:void 0,...r?{}:d}:{method:n,effort:i,...d};this.store.load({...s,generator:{...e,...t}})}},I=v("ds-generator",g);export{I as panel};
