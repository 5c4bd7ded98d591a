import{g as p}from"./chunk-BQKRRRFN.js";import{b as m,c as d}from"./chunk-CM2AUCRV.js";import{h as a,l as o}from"./chunk-GXSQOJDM.js";var c=class extends d{render(n){return o}update({element:n},[e]){let r=n;return r.value!==e&&(e!==this.last||!r.matches(":focus"))&&(r.value=e),this.last=e,o}},b=m(c);var k=(t,n="")=>t.map(e=>[e,`${e}${n}`]);function E(t,n,e,r=!0){return a`<button type="button" class="icon" aria-label=${t} title=${t} ?disabled=${!r} @click=${e}>${n}</button>`}function R(t,n,e,r){return a`<div class="segmented" role="group" aria-label=${t}>
    ${n.map(([i,s])=>a`<button type="button" aria-pressed=${i===e} @click=${()=>r(i)}>${s}</button>`)}
  </div>`}function L(t,n,e){let r=i=>e(i.target.checked);return a`<label class="check"><input type="checkbox" .checked=${p(n)} @change=${r} />${t}</label>`}function H(t,n){return a`<button class="primary" @click=${r=>{r.preventDefault();let{form:i}=r.currentTarget;i?.reportValidity()&&n(new FormData(i),i)}}>${t}</button>`}function M(t,n,e,r){return a`<label class="field"><span>${t}</span>
    <select aria-label=${t} @change=${s=>r(n[s.target.selectedIndex][0])}>
      ${n.map(([s,l])=>a`<option .selected=${p(s===e)}>${l}</option>`)}
    </select>
  </label>`}function O(t,n,{min:e,max:r,step:i=1,placeholder:s},l){let $=g=>{let u=g.target;u.reportValidity()&&l(u.value===""?void 0:u.valueAsNumber)};return a`<label class="field"><span>${t}</span>
    <input type="number" min=${e??o} max=${r??o} step=${i} placeholder=${s??o}
      ?required=${s===void 0} ${b(String(n??""))} @change=${$} />
  </label>`}function w(t,n,e){return a`<div class="row small">
    <progress aria-label=${t} value=${n??o}></progress>
    <span class="muted">${t}</span>
    <button type="button" class="link" @click=${e}>Cancel</button>
  </div>`}export{b as a,k as b,E as c,R as d,L as e,H as f,M as g,O as h,w as i};
