import{a as o,b as r,c as m,d as p,e as t}from"./chunk-GP7NXQN5.js";import"./chunk-IPRWKELZ.js";import"./chunk-VDBTBLBV.js";export{p as hasShifted,t as keep,o as make,r as resend,m as undoMove};
