var t=(e,o)=>e<o*.999999999,n=(e,o)=>Math.abs(e)>o*1e-9?e:0;export{t as a,n as b};
