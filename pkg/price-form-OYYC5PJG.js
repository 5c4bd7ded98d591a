import{c as h}from"./chunk-L4KL355Z.js";import{a as b}from"./chunk-IKGJQGGS.js";import{e as u}from"./chunk-4TAPGD32.js";import{d,e as f}from"./chunk-S7VJV7FT.js";import{e as p,h as i,k as c}from"./chunk-N7GCSWTF.js";function y(a){let{name:o,scale:t}=u(a),s=o?`, ${o}`:"",{time:e,fee:r}=a.traffic,n=e&&e[e.length-1]>e[0]?{name:"interest",label:"Interest on locked funds, % a year",scale:100,usual:1}:{name:"capital",label:"Locking funds, % for the whole period",scale:100},l=[{name:"fee_rate",label:"Fee rate, ppm (10,000 is 1%)",scale:1e6},{name:"fee_base",label:`Fee per payment${s}`,scale:1/t,usual:0}];return[n,{name:"channel",label:`Opening a channel${s}`,scale:1/t,usual:0},...r?[]:l]}var m=class extends b{constructor(){super(...arguments);this.watches=[]}static{this.styles=[f,p`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 12px 16px; }
      .end { justify-content: end; }
    `]}render(){let t=this.store.wanted;if(!t)return c;let s=y(t);return i`<form class="stack" @submit=${e=>this.submit(e,s)}>
      <p class="muted">${t.traffic.fee?"Each payment earns its own fee if it is carried.":"A fee is what carrying a payment earns, or what it saves its payer."}</p>
      <div class="fields">
        ${s.map(({name:e,label:r,usual:n})=>i`<label class="field"><span>${r}</span>
            <input type="number" name=${e} min="0" step="any" required value=${n??c} /></label>`)}
      </div>
      <label class="row"><input type="checkbox" name="connected" ?checked=${t.settings.connected===!0} />Connect everyone, even at a loss</label>
      <div class="row end"><button class="primary">Use these prices</button></div>
    </form>`}submit(t,s){t.preventDefault();let e=new FormData(t.target),r=Object.fromEntries(s.map(({name:n,scale:l})=>[n,h(Number(e.get(n))/l)]));this.store.closeDialog(),this.store.update({costs:r,connected:e.has("connected")})}};d("ds-price-form",m);function x(a){a.openDialog({title:"Real prices",content:i`<ds-price-form .store=${a}></ds-price-form>`})}export{x as openPriceForm};
