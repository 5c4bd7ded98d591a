import{a as o,b as r,c as m,d as p,e as t}from"./chunk-URR7N5P4.js";import"./chunk-OAIS3X5J.js";import"./chunk-6HK245XD.js";export{p as hasShifted,t as keep,o as make,r as resend,m as undoMove};
