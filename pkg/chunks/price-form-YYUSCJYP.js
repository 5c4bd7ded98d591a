import{c as f,e as u}from"./chunk-GGE7MUUY.js";import{a as h}from"./chunk-KKHUIO4S.js";import{d as b,e as y}from"./chunk-L4J6OOCQ.js";import{h as d}from"./chunk-EHWQF2GE.js";import{e as p,h as o,k as l}from"./chunk-4EBIK6PN.js";function v(s){let{name:c,scale:t}=d(s),r=c?`, ${c}`:"",{time:e,fee:a}=s.traffic,n=e&&e[e.length-1]>e[0]?{name:"interest",label:"Interest on locked funds, % a year",scale:100,usual:1}:{name:"capital",label:"Locking funds, % for the whole period",scale:100},i=[{name:"fee_rate",label:"Fee rate, ppm (10,000 is 1%)",scale:1e6},{name:"fee_base",label:`Fee per payment${r}`,scale:1/t,usual:0}];return[n,{name:"channel",label:`Opening a channel${r}`,scale:1/t,usual:0},...a?[]:i]}var m=class extends h{constructor(){super(...arguments);this.watches=[]}static{this.styles=[y,p`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr)); gap: 12px 16px; }
      .end { justify-content: end; }
    `]}render(){let t=this.store.wanted;if(!t)return l;let r=v(t);return o`<form class="stack" @submit=${e=>this.submit(e,r)}>
      <p class="muted">${t.traffic.fee?"Each payment earns its own fee if it is carried.":"A fee is what carrying a payment earns, or what it saves its payer."}</p>
      <div class="fields">
        ${r.map(({name:e,label:a,usual:n})=>o`<label class="field"><span>${a}</span>
            <input type="number" name=${e} min="0" step="any" required value=${n??l} /></label>`)}
      </div>
      <label class="row"><input type="checkbox" name="connected" ?checked=${t.settings.connected===!0} />Connect everyone, even at a loss</label>
      <div class="row end"><button class="primary">Use these prices</button></div>
    </form>`}submit(t,r){t.preventDefault();let e=new FormData(t.target),a=Object.fromEntries(r.map(({name:i,scale:g})=>[i,u(Number(e.get(i))/g)])),n=this.store.wanted&&f(this.store.wanted);this.store.closeDialog(),this.store.update({costs:{...a,...n},connected:e.has("connected")})}};b("ds-price-form",m);function E(s){s.openDialog({title:"Real prices",content:o`<ds-price-form .store=${s}></ds-price-form>`})}export{E as openPriceForm};
