import{b as f,c as b,d as v}from"./chunk-UABQVWVE.js";import{c as u}from"./chunk-7H57LFLA.js";import{g as p}from"./chunk-BQKRRRFN.js";import{q as d}from"./chunk-E2MNMILT.js";import{h as t,l as i}from"./chunk-GXSQOJDM.js";var M=500;function E(l,o,e){let n=u(o),[c,s]=[!n.isHub(e),n.parent[e]],m=n.hubs.filter(r=>r!==s).slice(0,M),$=r=>{let a=m[r.target.selectedIndex-1];a!==void 0&&l.edit(f(o,e,a))},h=t`<select aria-label="Move to another cluster" .selectedIndex=${p(0)} @change=${$}>
    <option>Move to…</option>
    ${m.map(r=>t`<option>${d(o.prepared,r)}’s cluster</option>`)}
  </select>`;return t`${c&&m.length>0?h:i}
    ${c&&s!==n.root?t`<button @click=${()=>l.edit(b(o,e))}>Make middle node</button>`:i}
    ${e!==n.root?t`<button @click=${()=>l.edit(v(o,e))}>Make centre</button>`:i}`}export{E as a};
