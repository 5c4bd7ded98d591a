import{a as o,b as r,c as m,d as p,e as t}from"./chunk-VEBSA5FY.js";import"./chunk-Y5U3LBED.js";import"./chunk-BJBD5USU.js";export{p as hasShifted,t as keep,o as make,r as resend,m as undoMove};
