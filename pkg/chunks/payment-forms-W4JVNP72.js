import{a as o,b as r,c as m}from"./chunk-DI6DU4NQ.js";import"./chunk-OAIS3X5J.js";import"./chunk-6HK245XD.js";export{o as applyEdit,m as openPaste,r as openPaymentForm};
