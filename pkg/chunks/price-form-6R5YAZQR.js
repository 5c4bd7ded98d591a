import{Ea as h,Fa as b,Ma as y,P as p,Qa as g,ba as d,ca as f,d as m,e as o,fa as u,g as c}from"./chunk-JNKUXR52.js";function w(t){let{name:i,scale:e}=p(t),s=i?`, ${i}`:"",a=f(t)?{name:"interest",label:"Interest on locked funds, % a year",scale:100,usual:1}:{name:"capital",label:"Locking funds, % for the whole period",scale:100},r=[{name:"fee_rate",label:"Fee rate, ppm (10,000 is 1%)",scale:1e6},{name:"fee_base",label:`Fee per payment${s}`,scale:1/e,usual:0}];return[a,{name:"channel",label:`Opening a channel${s}`,scale:1/e,usual:0},...t.traffic.fee?[]:r]}var l=class extends h{constructor(){super(...arguments);this.watches=[]}static{this.styles=[g,m`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 12px 16px; }
      .end { justify-content: end; }
    `]}render(){let e=this.store.wanted;if(!e)return c;let s=w(e);return o`<form class="stack">
      <p class="muted">${e.traffic.fee?"Each payment earns its own fee if it is carried.":"A fee is what carrying a payment earns, or what it saves its payer."}</p>
      <div class="fields">
        ${s.map(({name:a,label:r,usual:n})=>o`<label class="field"><span>${r}</span>
            <input type="number" name=${a} min="0" step="any" required value=${n??c} /></label>`)}
      </div>
      <label class="check"><input type="checkbox" name="connected" ?checked=${e.settings.connected===!0} />Connect everyone, even at a loss</label>
      <div class="row end">${y("Use these prices",a=>this.submit(a,s))}</div>
    </form>`}submit(e,s){let a=Object.fromEntries(s.map(({name:n,scale:v})=>[n,u(Number(e.get(n))/v)])),r=this.store.wanted&&d(this.store.wanted);this.store.closeDialog(),this.store.update({costs:{...a,...r},connected:e.has("connected")})}},P=b("ds-price-form",l);function D(t){t.openDialog({title:"Real prices",content:P(t)})}export{D as openPriceForm};
