import{g as c}from"./chunk-GMXPGZYK.js";import{b as m,c as d}from"./chunk-CM2AUCRV.js";import{h as s,k as l}from"./chunk-4EBIK6PN.js";var p=class extends d{render(n){return l}update({element:n},[e]){let r=n;return r.value!==e&&(e!==this.last||!r.matches(":focus"))&&(r.value=e),this.last=e,l}},$=m(p);function E(t,n,e,r=!0){return s`<button type="button" class="icon" aria-label=${t} title=${t} ?disabled=${!r} @click=${e}>${n}</button>`}function R(t,n,e,r){return s`<div class="segmented" role="group" aria-label=${t}>
    ${n.map(([a,i])=>s`<button type="button" aria-pressed=${a===e} @click=${()=>r(a)}>${i}</button>`)}
  </div>`}function k(t,n,e,r){return s`<label class="field"><span>${t}</span>
    <select aria-label=${t} @change=${i=>r(n[i.target.selectedIndex][0])}>
      ${n.map(([i,o])=>s`<option .selected=${c(i===e)}>${o}</option>`)}
    </select>
  </label>`}function L(t,n,{min:e,max:r,step:a=1,placeholder:i},o){let b=g=>{let u=g.target;u.reportValidity()&&o(u.value===""?void 0:u.valueAsNumber)};return s`<label class="field"><span>${t}</span>
    <input type="number" min=${e??l} max=${r??l} step=${a} placeholder=${i??l}
      ?required=${i===void 0} ${$(String(n??""))} @change=${b} />
  </label>`}function w(t,n,e){return s`<div class="row small">
    <progress aria-label=${t} value=${n??l}></progress>
    <span class="muted">${t}</span>
    <button type="button" class="link" @click=${e}>Cancel</button>
  </div>`}export{$ as a,E as b,R as c,k as d,L as e,w as f};
