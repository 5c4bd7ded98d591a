import{a as o,b as r,c as m}from"./chunk-N2HYEHJ4.js";import"./chunk-Y5U3LBED.js";import"./chunk-BJBD5USU.js";export{o as applyEdit,m as openPaste,r as openPaymentForm};
