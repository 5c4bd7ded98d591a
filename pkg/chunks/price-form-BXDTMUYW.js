import{c as f}from"./chunk-DS3X6NDM.js";import{a as u}from"./chunk-KKHUIO4S.js";import{d as b,e as h}from"./chunk-L4J6OOCQ.js";import{h as d}from"./chunk-EHWQF2GE.js";import{e as p,h as i,k as l}from"./chunk-4EBIK6PN.js";function y(s){let{name:o,scale:t}=d(s),r=o?`, ${o}`:"",{time:e,fee:n}=s.traffic,a=e&&e[e.length-1]>e[0]?{name:"interest",label:"Interest on locked funds, % a year",scale:100,usual:1}:{name:"capital",label:"Locking funds, % for the whole period",scale:100},c=[{name:"fee_rate",label:"Fee rate, ppm (10,000 is 1%)",scale:1e6},{name:"fee_base",label:`Fee per payment${r}`,scale:1/t,usual:0}];return[a,{name:"channel",label:`Opening a channel${r}`,scale:1/t,usual:0},...n?[]:c]}var m=class extends u{constructor(){super(...arguments);this.watches=[]}static{this.styles=[h,p`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 12px 16px; }
      .end { justify-content: end; }
    `]}render(){let t=this.store.wanted;if(!t)return l;let r=y(t);return i`<form class="stack" @submit=${e=>this.submit(e,r)}>
      <p class="muted">${t.traffic.fee?"Each payment earns its own fee if it is carried.":"A fee is what carrying a payment earns, or what it saves its payer."}</p>
      <div class="fields">
        ${r.map(({name:e,label:n,usual:a})=>i`<label class="field"><span>${n}</span>
            <input type="number" name=${e} min="0" step="any" required value=${a??l} /></label>`)}
      </div>
      <label class="row"><input type="checkbox" name="connected" ?checked=${t.settings.connected===!0} />Connect everyone, even at a loss</label>
      <div class="row end"><button class="primary">Use these prices</button></div>
    </form>`}submit(t,r){t.preventDefault();let e=new FormData(t.target),n=Object.fromEntries(r.map(({name:a,scale:c})=>[a,f(Number(e.get(a))/c)]));this.store.closeDialog(),this.store.update({costs:n,connected:e.has("connected")})}};b("ds-price-form",m);function k(s){s.openDialog({title:"Real prices",content:i`<ds-price-form .store=${s}></ds-price-form>`})}export{k as openPriceForm};
