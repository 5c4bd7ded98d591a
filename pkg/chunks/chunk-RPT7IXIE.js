import{b as u,c as f,d as b}from"./chunk-BSRJY3TV.js";import{a as v}from"./chunk-BQSOZEQP.js";import{g as p}from"./chunk-GMXPGZYK.js";import{p as d}from"./chunk-EHWQF2GE.js";import{h as t,k as i}from"./chunk-4EBIK6PN.js";var M=500;function E(l,o,e){let n=v(o.solution.parent),[c,s]=[!n.isHub(e),n.parent[e]],m=n.hubs.filter(r=>r!==s).slice(0,M),$=r=>{let a=m[r.target.selectedIndex-1];a!==void 0&&l.edit(u(o,e,a))},h=t`<select aria-label="Move to another cluster" .selectedIndex=${p(0)} @change=${$}>
    <option>Move to…</option>
    ${m.map(r=>t`<option>${d(o.prepared,r)}’s cluster</option>`)}
  </select>`;return t`${c&&m.length>0?h:i}
    ${c&&s!==n.root?t`<button @click=${()=>l.edit(f(o,e))}>Make middle node</button>`:i}
    ${e!==n.root?t`<button @click=${()=>l.edit(b(o,e))}>Make centre</button>`:i}`}export{E as a};
