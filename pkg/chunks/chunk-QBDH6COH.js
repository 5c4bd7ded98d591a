function u(s){let t=new WeakMap;return e=>(t.has(e)?t:t.set(e,s(e))).get(e)}export{u as a};
