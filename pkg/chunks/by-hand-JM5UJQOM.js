import{a as o,b as r,c as m,d as p,e as t}from"./chunk-JZBYXMC3.js";import"./chunk-PA5DP3SC.js";import"./chunk-JNKUXR52.js";export{p as hasShifted,t as keep,o as make,r as resend,m as undoMove};
